//! Moves guards and heap loads that are the same in every iteration to the loop's *preheader*, the block
//! from which its head is entered.
//!
//! A value is *invariant* if all its leaves are defined before the head, which `Values::defined_at` tells.
//! A loop has a preheader only if its head dominates it, so no path into the body avoids the hoisted code.
//!
//! - *Guards.* An invariant condition that holds in the preheader holds throughout. If it fails there, the
//!   interpreter runs the loop from its head, and may find nothing wrong.
//! - *Bounds.* Where the path knows `index <u count`, and `count` and `start = address - index` are invariant,
//!   the preheader guards `start <=u length` and `count <=u length - start`. Then `start + index` is in
//!   bounds. This replaces the alias guard only in the spaces of services, which have no promoted cells.
//! - *Loads.* An invariant address is checked and loaded in the preheader, which is right if nothing in the
//!   loop writes that cell. Every computed store and every service reports to `note_clobber`, for each loop
//!   around it. For a store within an `ArrayRange`, only arrays' lengths may be hoisted, and the preheader guards
//!   that each lies outside the range, whichever of the two was met first. Any other store, or a service, may
//!   write anything. If a load was hoisted that may not be, `Hoisted::revise` weakens the assumptions and the
//!   pass is thrown away.
//!
//! Whether an address looks like an array's length only predicts that such a guard will pass.

use pilha_isa::meaning::Binary;
use pilha_isa::space::Space;

use super::Translator;
use super::facts::Facts;
use super::range_hoisting::CheckedRange;
use super::state::{Loaded, PathState};
use crate::ir::{Address, BlockId, ExitId, Statement};
use crate::options::Optimisation;
use crate::values::{Format, Value};

/// Which loads a loop's stores leave alone.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum InvariantLoads {
    #[default]
    All,
    /// The loop stores to the elements of arrays, which will hardly include an array's length.
    Lengths,
    Nothing,
}

/// Consecutive cells, whose first address and number are the same in every iteration.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct ArrayRange {
    start: Value,
    count: Value,
}

/// What has been moved to before one loop.
#[derive(Default)]
pub struct Hoisted {
    /// The preheader and its side exit, if anything may move there.
    pub preheader: Option<(BlockId, ExitId)>,
    /// The side exit for checks that are made for a counter's whole range, if the loop may have those.
    pub range_exit: Option<ExitId>,
    pub checked: Vec<CheckedRange>,
    /// What is known at the preheader's end.
    pub facts: Facts,
    loaded: Vec<Loaded>,
    stored: Vec<(Space, ArrayRange)>,
    /// What this pass has found the body to leave alone.
    invariant: [InvariantLoads; Space::COUNT],
}

impl Hoisted {
    pub fn new(preheader: Option<(BlockId, ExitId)>, range_exit: Option<ExitId>, facts: Facts) -> Self {
        Hoisted { preheader, range_exit, facts, ..Hoisted::default() }
    }

    /// Weakens the assumptions for each space in which a load was moved that should not have been.
    pub fn revise(
        &self,
        assumed: &mut [InvariantLoads; Space::COUNT],
        is_array_length: impl Fn(Space, Value) -> bool,
    ) {
        for load in &self.loaded {
            let found = self.invariant[load.space as usize];
            if found == InvariantLoads::Nothing
                || (found == InvariantLoads::Lengths && !is_array_length(load.space, load.address))
            {
                assumed[load.space as usize] = found;
            }
        }
    }
}

impl Translator<'_> {
    pub(super) fn hoisted(&mut self, head: usize) -> Option<&mut Hoisted> {
        self.heads[head].as_mut().map(|head| &mut head.hoisted)
    }

    /// Whether the address is where an array would have its length.
    pub(super) fn is_array_length(&self, space: Space, address: Value) -> bool {
        let (root, offset) = self.graph.values.split(address);
        let length_at = self.job.machine.layout().space(space).length_at;
        root.is_none_or(|root| self.graph.values.is_plain(root) && offset == length_at)
    }

    /// The innermost loop, with its preheader and the side exit there, if the value is invariant in it.
    pub(super) fn preheader_for(&self, value: Value) -> Option<(usize, BlockId, ExitId)> {
        let head = self.region.nodes[self.node]
            .head
            .filter(|&head| self.graph.values.defined_at(value) <= 2 * head as u32)?;
        self.heads[head].as_ref()?.hoisted.preheader.map(|(block, exit)| (head, block, exit))
    }

    /// Returns whether the condition now holds throughout the loop.
    pub(super) fn hoist_guard(&mut self, condition: Value) -> bool {
        let Some((head, block, exit)) = self.preheader_for(condition) else { return false };
        self.guard_in_preheader(head, block, condition, exit)
    }

    pub(super) fn guard_in_preheader(
        &mut self,
        head: usize,
        block: BlockId,
        condition: Value,
        exit: ExitId,
    ) -> bool {
        let statement = self.guard_statement(condition, exit);
        let (Some(head), values) = (&mut self.heads[head], &mut self.graph.values) else { return false };
        let known = head.hoisted.facts.resolve(condition, values);
        if values.bits(known).is_none() {
            head.hoisted.facts.learn(condition, true, values);
            if self.job.allows(Optimisation::PathRanges) {
                head.hoisted.facts.ranges.learn(condition, true, values);
            }
            self.graph.blocks[block].statements.push(statement);
        }
        // Two paths may each expect the opposite of the other.
        values.bits(known) != Some(0)
    }

    fn hoist_below(&mut self, left: Value, right: Value, holds: bool) -> bool {
        let below = self.values().binary(Binary::Below, left, right);
        let condition = if holds { below } else { self.values().not(below) };
        self.hoist_guard(condition)
    }

    fn hoist_disjointness(&mut self, address: Value, range: ArrayRange) -> bool {
        let distance = self.values().binary(Binary::Subtract, address, range.start);
        self.hoist_below(distance, range.count, false)
    }

    /// For an index that the program has checked against a length, checks the bounds of the whole array instead.
    pub(super) fn hoist_bounds(
        &mut self,
        state: &PathState,
        space: Space,
        address: Value,
    ) -> Option<(Address, ArrayRange)> {
        let (index, range) =
            state.facts.bounds(&self.graph.values).into_iter().find_map(|(index, count)| {
                let start = self.values().binary(Binary::Subtract, address, index);
                // A constant bound is that of the whole heap, which no other cell is apart from.
                let is_array = self.graph.values.bits(count).is_none() && self.preheader_for(index).is_none();
                self.preheader_for(start)
                    .and(self.preheader_for(count))
                    .filter(|_| is_array)
                    .map(|_| (index, ArrayRange { start, count }))
            })?;
        let end = self.graph.values.integer(self.job.lengths[space as usize] + 1);
        let room = self.values().binary(Binary::Subtract, end, range.start);
        let fits = self.hoist_below(range.start, end, true) && self.hoist_below(range.count, room, true);
        fits.then_some((Address { space, origin: Some(range.start), index: Some(index), offset: 0 }, range))
    }

    pub(super) fn hoist_load(&mut self, space: Space, address: Value, format: Format) -> Option<Value> {
        let (head, block, _) = self.preheader_for(address).filter(|_| space.is_open_to_services())?;
        match self.fixpoint.assumptions[head].invariant[space as usize] {
            InvariantLoads::Lengths if !self.is_array_length(space, address) => return None,
            InvariantLoads::Nothing => return None,
            InvariantLoads::All | InvariantLoads::Lengths => {}
        }
        if let Some(known) =
            self.hoisted(head)?.loaded.iter().find(|known| known.space == space && known.address == address)
        {
            return Some(known.value);
        }
        let length = self.graph.values.integer(self.job.lengths[space as usize]);
        let stored = self.hoisted(head)?.stored.clone();
        let mut ranges = stored.into_iter().filter(|&(stored, _)| stored == space);
        if !self.hoist_below(address, length, true)
            || !ranges.all(|(_, range)| self.hoist_disjointness(address, range))
        {
            return None;
        }
        debug_assert!(self.region.nodes[head].dominates_loop, "a loop with a side entry has no preheader");
        let value = self.graph.values.leaf(format, 2 * head as u32);
        self.graph.blocks[block]
            .statements
            .push(Statement::Load(value, Address { space, origin: None, index: Some(address), offset: 0 }));
        self.hoisted(head)?.loaded.push(Loaded { space, address, value });
        Some(value)
    }

    /// Notes a store with a computed address: within an array for the innermost loop, or anywhere.
    pub(super) fn note_clobber(&mut self, space: Space, mut within: Option<ArrayRange>) {
        for head in self.loops() {
            let loaded = self.hoisted(head).map(|hoisted| hoisted.loaded.clone()).unwrap_or_default();
            // If any other load was hoisted, `Hoisted::revise` throws this pass away.
            let is_length = |load: &&Loaded| load.space == space && self.is_array_length(space, load.address);
            let lengths: Vec<Value> = loaded.iter().filter(is_length).map(|load| load.address).collect();
            // Only the innermost loop keeps the array's range the same.
            let mut range = within.take();
            if let Some(array) = range
                && !lengths.into_iter().all(|address| self.hoist_disjointness(address, array))
            {
                range = None;
            }
            let Some(hoisted) = self.hoisted(head) else { continue };
            hoisted.stored.extend(range.map(|range| (space, range)));
            let invariant = &mut hoisted.invariant[space as usize];
            *invariant = (*invariant).max(if range.is_some() {
                InvariantLoads::Lengths
            } else {
                InvariantLoads::Nothing
            });
        }
    }
}
