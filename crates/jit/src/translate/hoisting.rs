//! Moves checks and heap loads that are the same in every turn of a loop to before it.
//!
//! A check that fails there only sends the loop to the interpreter, which may find nothing wrong.

use pilha_isa::meaning::Binary;
use pilha_isa::space::Space;

use super::Translator;
use super::flow::{Facts, Flow, Loaded};
use crate::ir::{Address, BlockId, ExitId, Statement};
use crate::values::{Format, Value};

/// Which loads a loop's stores leave alone.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Unchanged {
    #[default]
    All,
    /// The loop stores to the elements of arrays, which will hardly include an array's length.
    Headers,
    Nothing,
}

/// Consecutive cells, whose first address and number are the same in every turn.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Stretch {
    start: Value,
    count: Value,
}

/// What has been moved to before one loop.
#[derive(Default)]
pub struct Hoisted {
    /// The block before the loop and its exit, if anything may move there.
    pub before: Option<(BlockId, ExitId)>,
    facts: Facts,
    loaded: Vec<Loaded>,
    stored: Vec<(Space, Stretch)>,
    /// What this pass has found the body to leave alone.
    unchanged: [Unchanged; Space::COUNT],
}

impl Hoisted {
    pub fn new(before: Option<(BlockId, ExitId)>) -> Self {
        Hoisted { before, ..Hoisted::default() }
    }

    /// Narrows the plan for each space in which a load was moved that should not have been.
    pub fn revise(&self, planned: &mut [Unchanged; Space::COUNT], is_header: impl Fn(Space, Value) -> bool) {
        for load in &self.loaded {
            let found = self.unchanged[load.space as usize];
            if found == Unchanged::Nothing
                || (found == Unchanged::Headers && !is_header(load.space, load.address))
            {
                planned[load.space as usize] = found;
            }
        }
    }
}

impl Translator<'_> {
    fn hoisted(&mut self, head: usize) -> Option<&mut Hoisted> {
        self.heads[head].as_mut().map(|head| &mut head.hoisted)
    }

    /// Whether the address is where an array would have its length.
    pub(super) fn is_header(&self, space: Space, address: Value) -> bool {
        let (root, offset) = self.graph.values.split(address);
        let length_at = self.job.machine.layout().space(space).length_at;
        root.is_none_or(|root| self.graph.values.is_plain(root) && offset == length_at)
    }

    /// The innermost loop, with the block and the exit before it, if the value is the same in all its turns.
    fn before_loop(&self, value: Value) -> Option<(usize, BlockId, ExitId)> {
        let head = self.region.nodes[self.node]
            .head
            .filter(|&head| self.graph.values.born(value) <= 2 * head as u32)?;
        self.heads[head].as_ref()?.hoisted.before.map(|(block, exit)| (head, block, exit))
    }

    /// Returns whether the condition now holds throughout the loop.
    pub(super) fn hoist_guard(&mut self, condition: Value) -> bool {
        let Some((head, block, exit)) = self.before_loop(condition) else { return false };
        let statement = self.guard_statement(condition, exit);
        let (Some(head), values) = (&mut self.heads[head], &mut self.graph.values) else { return false };
        let known = head.hoisted.facts.resolve(condition, values);
        if values.bits(known).is_none() {
            head.hoisted.facts.learn(condition, true, values);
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

    fn hoist_apartness(&mut self, address: Value, stretch: Stretch) -> bool {
        let distance = self.values().binary(Binary::Subtract, address, stretch.start);
        self.hoist_below(distance, stretch.count, false)
    }

    /// For an index that the program has checked against a length, checks the bounds of the whole array instead.
    pub(super) fn hoist_bounds(
        &mut self,
        flow: &Flow,
        space: Space,
        address: Value,
    ) -> Option<(Address, Stretch)> {
        let (index, stretch) =
            flow.facts.bounds(&self.graph.values).into_iter().find_map(|(index, count)| {
                let start = self.values().binary(Binary::Subtract, address, index);
                // A constant bound is that of the whole heap, which no other cell is apart from.
                let is_array = self.graph.values.bits(count).is_none() && self.before_loop(index).is_none();
                self.before_loop(start)
                    .and(self.before_loop(count))
                    .filter(|_| is_array)
                    .map(|_| (index, Stretch { start, count }))
            })?;
        let end = self.graph.values.integer(self.job.lengths[space as usize] + 1);
        let room = self.values().binary(Binary::Subtract, end, stretch.start);
        let fits = self.hoist_below(stretch.start, end, true) && self.hoist_below(stretch.count, room, true);
        fits.then_some((
            Address { space, origin: Some(stretch.start), index: Some(index), offset: 0 },
            stretch,
        ))
    }

    pub(super) fn hoist_load(&mut self, space: Space, address: Value, format: Format) -> Option<Value> {
        let (head, block, _) = self.before_loop(address).filter(|_| space.is_open_to_services())?;
        match self.lessons.plans[head].unchanged[space as usize] {
            Unchanged::Headers if !self.is_header(space, address) => return None,
            Unchanged::Nothing => return None,
            Unchanged::All | Unchanged::Headers => {}
        }
        if let Some(known) =
            self.hoisted(head)?.loaded.iter().find(|known| known.space == space && known.address == address)
        {
            return Some(known.value);
        }
        let length = self.graph.values.integer(self.job.lengths[space as usize]);
        let stored = self.hoisted(head)?.stored.clone();
        let mut stretches = stored.into_iter().filter(|&(stored, _)| stored == space);
        if !self.hoist_below(address, length, true)
            || !stretches.all(|(_, stretch)| self.hoist_apartness(address, stretch))
        {
            return None;
        }
        let value = self.graph.values.leaf(format, 2 * head as u32);
        self.graph.blocks[block]
            .statements
            .push(Statement::Load(value, Address { space, origin: None, index: Some(address), offset: 0 }));
        self.hoisted(head)?.loaded.push(Loaded { space, address, value });
        Some(value)
    }

    /// Notes a store with a computed address: within a stretch for the innermost loop, or anywhere.
    pub(super) fn note_clobber(&mut self, space: Space, mut within: Option<Stretch>) {
        for head in self.loops() {
            let loaded = self.hoisted(head).map(|hoisted| hoisted.loaded.clone()).unwrap_or_default();
            let mut addresses = loaded.iter().filter(|load| load.space == space).map(|load| load.address);
            let stretch = within
                .take()
                .filter(|&stretch| addresses.all(|address| self.hoist_apartness(address, stretch)));
            let Some(hoisted) = self.hoisted(head) else { continue };
            hoisted.stored.extend(stretch.map(|stretch| (space, stretch)));
            let unchanged = &mut hoisted.unchanged[space as usize];
            *unchanged =
                (*unchanged).max(if stretch.is_some() { Unchanged::Headers } else { Unchanged::Nothing });
        }
    }
}
