//! The heads of loops: what stays in registers around one.
//!
//! A head is translated before its body, from *loop assumptions*: which registers and cells the body
//! changes, and their types. The first pass assumes that nothing changes. Each back edge is checked against
//! the signature that the head got, and its *back-edge state* weakens the assumptions for the next pass.
//!
//! Only a pass in which every back edge fits is kept. So by induction on the iterations, the signature holds
//! whenever the head is reached, and the body need not check the types and pointers that it names.
//!
//! The step budget is checked on back edges alone. `Region::longest`, the most steps on any path without
//! one, is subtracted on entry. So while the budget is not negative, the next check can be reached.

use std::collections::{BTreeMap, BTreeSet};

use pilha_isa::meaning::Relation;
use pilha_isa::space::{Register, Space};

use super::facts::Facts;
use super::hoisting::{Hoisted, InvariantLoads};
use super::loop_ranges::CounterRange;
use super::signature::{Binding, CellType, Signature, SignatureCell, Source};
use super::state::{FrameState, PathState, Place, PromotedCell};
use super::{Continues, PASSES_WITH_CARRIED_CELLS, Translator};
use crate::interval::Interval;
use crate::ir::{BlockId, ExitReason, Speculation};
use crate::job::Job;
use crate::options::Optimisation;
use crate::profile::Seen;
use crate::region::Node;

const MOST_CARRIED_CELLS: usize = 24;
/// A cell that only some iterations use is carried only while registers are likely to be free.
const MOST_CELLS_WITH_PARTIAL: usize = 7;

/// What is known of a promoted cell on the back edges.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct BackEdgeState {
    cell_type: CellType,
    is_dirty: bool,
}

/// What earlier passes found out about a loop. Places are named as in a signature.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct LoopAssumptions {
    /// Whether a pass has seen the body yet.
    is_informed: bool,
    /// Registers that the body changes.
    varying: [bool; Register::COUNT],
    /// Pointers that do not keep their distance from the top.
    unrelated: [bool; Register::COUNT],
    /// Cells that the body reads before it writes them.
    carried: BTreeMap<Place, BackEdgeState>,
    /// Cells that the body changes.
    stored: BTreeSet<Place>,
    /// Those of them that get a new value, rather than only come back through an inner loop's parameters.
    pub written: BTreeSet<Place>,
    /// Cells that some back edge does not have in a register.
    dropped: BTreeSet<Place>,
    /// For carried cells that the body changes.
    pub ranges: BTreeMap<Place, CounterRange>,
    pub invariant: [InvariantLoads; Space::COUNT],
}

impl LoopAssumptions {
    /// A recursion's pointers are taken to vary if the profile has seen them do so, which saves a pass.
    pub fn first(node: &Node, job: &Job) -> Self {
        let site = job.profile.site(node.address).filter(|_| node.is_head && node.starts_recursion);
        let varying = site.map(|site| site.registers.map(|seen| seen == Seen::Varies));
        LoopAssumptions { varying: varying.unwrap_or_default(), ..LoopAssumptions::default() }
    }
}

/// A loop as this pass has entered it.
pub struct LoopHead {
    block: BlockId,
    signature: Signature,
    /// The frame at the head, whose windows name the places that the body uses.
    frame: FrameState,
    pub hoisted: Hoisted,
    /// Cells that the body has had to load.
    loaded: BTreeSet<Place>,
    /// What all back edges so far have had in registers.
    back_edge: Option<BTreeMap<Place, BackEdgeState>>,
    /// The hull of the bounds that they have brought.
    brought: BTreeMap<Place, Interval>,
    /// Changed cells that a join in the body has had to store, since only some of its paths used them.
    partial: BTreeMap<Place, BackEdgeState>,
    /// The assumptions for the next pass.
    revised: LoopAssumptions,
}

impl Translator<'_> {
    fn assumptions(&self) -> &LoopAssumptions {
        &self.fixpoint.assumptions[self.node]
    }

    pub(super) fn varies_in_loop(&self, frame: &FrameState, place: Place) -> bool {
        self.assumptions().stored.contains(&self.signature_place(frame, place))
            || self.gains_window(frame, place.space)
    }

    pub(super) fn gains_window(&self, frame: &FrameState, space: Space) -> bool {
        frame.windows[space as usize].is_none()
            && self.pointers.top(space).is_some_and(|top| self.assumptions().varying[top])
    }

    /// Loads what the loop will read, and writes back and forgets what it will not.
    pub(super) fn prepare_for_loop(&mut self, state: &mut PathState) -> Continues {
        let (assumptions, address) = (self.assumptions().clone(), self.address());
        let mut kept = Vec::new();
        for (&place, back_edge) in &assumptions.carried {
            let Some(place) = self.path_place(&state.frame, place) else { continue };
            let value = self.read_place(state, place)?;
            if self.cell_type(&state.facts, value) == CellType::Any
                && self.job.profile.trusts(Speculation::Preheader(address))
            {
                self.guard_type(
                    state,
                    value,
                    back_edge.cell_type,
                    ExitReason::Speculation(Speculation::Preheader(address)),
                )?;
            }
            kept.push((place, back_edge.is_dirty));
        }
        // A constant or a link costs no register, and an inlined return may need it after the loop.
        let keeps_free_cells = assumptions.is_informed && self.fixpoint.passes < PASSES_WITH_CARRIED_CELLS;
        for cell in &state.frame.cells {
            let is_free = self.graph.values.bits(cell.value).is_some()
                || self.place_of(&state.frame, cell.place.space, cell.value).is_some();
            let has_moved = self.pointers.top(cell.place.space).is_some_and(|top| assumptions.varying[top]);
            let is_touched = self.varies_in_loop(&state.frame, cell.place)
                || assumptions.dropped.contains(&self.signature_place(&state.frame, cell.place));
            if keeps_free_cells && is_free && !has_moved && !is_touched {
                kept.push((cell.place, false));
            }
        }
        self.flush(state, |cell| !kept.contains(&(cell.place, true)));
        state.frame.cells.retain(|cell| kept.iter().any(|&(place, _)| place == cell.place));
        state.begin(address);
        Ok(())
    }

    pub(super) fn enter_loop(&mut self, mut state: PathState) -> Continues<PathState> {
        let (node, address) = (&self.region.nodes[self.node], self.address());
        let signature = self.loop_signature(&mut state);
        let speculation = Speculation::Preheader(address);
        let (mut preheader, mut range_exit) = (None, None);
        if node.dominates_loop
            && self.job.profile.trusts(speculation)
            && self.job.allows(Optimisation::Hoisting)
        {
            preheader = Some((
                state.block,
                self.exit_at(&state.frame, address, ExitReason::Speculation(speculation)),
            ));
            let speculation = Speculation::RangeChecks(address);
            if self.job.profile.trusts(speculation) && self.job.allows(Optimisation::RangeHoisting) {
                range_exit = Some(self.exit_at(&state.frame, address, ExitReason::Speculation(speculation)));
            }
        }
        let facts = if node.dominates_loop { state.facts.clone() } else { Facts::default() };
        let block = self.new_block();
        self.jump_to(&mut state, &signature, block, ExitReason::Guard)?;
        self.clock += 1;
        let hoisted = Hoisted::new(preheader, range_exit, state.facts);
        let mut state = self.instantiate(&signature, Source::Parameters(block), facts);
        let (frame, revised) = (state.frame.clone(), self.assumptions().clone());
        let head = LoopHead {
            block,
            signature,
            frame,
            hoisted,
            loaded: BTreeSet::new(),
            back_edge: None,
            brought: BTreeMap::new(),
            partial: BTreeMap::new(),
            revised,
        };
        self.heads[self.node] = Some(head);
        self.normalise(&mut state, address)?;
        Ok(state)
    }

    /// Also flushes each cell that the signature will not hold dirty, before the preheader's exit is made.
    fn loop_signature(&mut self, state: &mut PathState) -> Signature {
        let (assumptions, has_doubles) = (self.assumptions().clone(), self.fixpoint.has_doubles);
        let registers = std::array::from_fn(|index| {
            let (value, top) = (
                state.frame.registers[index],
                self.pointers.top_for(index).filter(|&top| assumptions.varying[top]),
            );
            if !assumptions.varying[index] {
                return Binding::Same(value);
            }
            match top.and_then(|top| Some((top, self.distance_from_top(state, top, value)?))) {
                Some((top, distance)) if !assumptions.unrelated[index] => Binding::FromTop(top, distance),
                _ => Binding::Parameter(CellType::INTEGER),
            }
        });
        let stays = |space: Space| {
            self.region.nodes[self.node].dominates_loop
                && self.pointers.top(space).is_none_or(|top| !assumptions.varying[top])
        };
        let windows = Space::ALL.map(|space| state.frame.windows[space as usize].filter(|_| stays(space)));
        let mut cells: Vec<SignatureCell> = Vec::new();
        for (&place, back_edge) in &assumptions.carried {
            let Some(&cell) = self.path_place(&state.frame, place).and_then(|place| state.frame.cell(place))
            else {
                continue;
            };
            let is_in_window = self.pointers.top(place.space).is_some_and(|top| assumptions.varying[top])
                || state.frame.windows[place.space as usize].is_some();
            let cell_type = self
                .cell_type(&state.facts, cell.value)
                .join(back_edge.cell_type, has_doubles)
                .varying(has_doubles);
            let binding = if assumptions.stored.contains(&place) {
                Binding::Parameter(cell_type)
            } else {
                Binding::Same(cell.value)
            };
            if is_in_window || !place.in_window {
                let range = self.range_at_head(state, &cell, binding);
                cells.push(SignatureCell { place, binding, range, is_dirty: back_edge.is_dirty });
            }
        }
        for cell in &state.frame.cells {
            let place = self.signature_place(&state.frame, cell.place);
            if !self.gains_window(&state.frame, place.space)
                && !assumptions.carried.contains_key(&place)
                && !assumptions.stored.contains(&place)
            {
                cells.push(SignatureCell {
                    place,
                    binding: Binding::Same(cell.value),
                    range: Interval::ANY,
                    is_dirty: false,
                });
            }
        }
        let dirty: Vec<_> = cells
            .iter()
            .filter(|cell| cell.is_dirty)
            .filter_map(|cell| self.path_place(&state.frame, cell.place))
            .collect();
        self.flush(state, |cell| !dirty.contains(&cell.place));
        Signature { registers, windows, cells, uncharged_steps: 0 }
    }

    /// Takes a back edge, after checking the budget.
    pub(super) fn close_loop(&mut self, mut state: PathState, node: usize) -> Continues {
        let Some(mut head) = self.heads[node].take() else { return Ok(()) };
        let fits = self.check_back_edge(&state, &mut head);
        let (signature, block) = (head.signature.clone(), head.block);
        self.heads[node] = Some(head);
        if !fits {
            self.must_repeat = true;
            return Ok(());
        }
        self.jump_to(&mut state, &signature, block, ExitReason::Guard)?;
        // Checked last, so that its exit has little to write and the check can be the jump itself.
        state.begin(self.region.nodes[node].address);
        let has_budget = self.values().compare(state.frame.budget, Relation::GreaterOrEqual, 0);
        self.guard_here(&mut state, has_budget, ExitReason::Budget)
    }

    /// Whether the path fits the head's signature. Either way, notes its back-edge state for the next pass.
    fn check_back_edge(&mut self, state: &PathState, head: &mut LoopHead) -> bool {
        let (mut fits, assumptions, has_doubles) = (true, &mut head.revised, self.fixpoint.has_doubles);
        for (index, &value) in state.frame.registers.iter().enumerate() {
            match head.signature.registers[index] {
                Binding::Same(same) if same != value => assumptions.varying[index] = true,
                Binding::FromTop(top, distance)
                    if self.distance_from_top(state, top, value) != Some(distance) =>
                {
                    assumptions.unrelated[index] = true
                }
                _ => continue,
            }
            fits = false;
        }
        let mut back_edge = BTreeMap::new();
        let wanted: Vec<Place> =
            head.loaded.iter().copied().chain(head.signature.cells.iter().map(|cell| cell.place)).collect();
        for place in wanted {
            if let Some(&cell) =
                self.path_place(&state.frame, place).and_then(|place| state.frame.cell(place))
            {
                let cell_type = self.cell_type(&state.facts, cell.value).varying(has_doubles);
                let range = self.known_range(state, cell.value);
                head.brought.entry(place).and_modify(|all| *all = all.hull(range)).or_insert(range);
                back_edge.insert(place, (cell.value, BackEdgeState { cell_type, is_dirty: cell.is_dirty }));
            }
        }
        for cell in &head.signature.cells {
            if let Some(&brought) = head.brought.get(&cell.place)
                && !brought.is_within(cell.range)
            {
                assumptions
                    .ranges
                    .entry(cell.place)
                    .and_modify(|counter| counter.weaken(cell.range, brought));
                assumptions.written.insert(cell.place);
                fits = false;
            }
            match (cell.binding, back_edge.get(&cell.place)) {
                (Binding::Same(same), Some(&(value, _))) if same == value => continue,
                (Binding::Parameter(cell_type), Some((_, now)))
                    if cell_type.join(now.cell_type, has_doubles) == cell_type =>
                {
                    continue;
                }
                (_, Some(_)) => assumptions.stored.insert(cell.place),
                (_, None) => assumptions.dropped.insert(cell.place),
            };
            fits = false;
        }
        let mut common = BTreeMap::new();
        for (place, (_, now)) in back_edge {
            let Some(earlier_edges) = &head.back_edge else {
                common.insert(place, now);
                continue;
            };
            if let Some(before) = earlier_edges.get(&place) {
                let cell_type = before.cell_type.join(now.cell_type, has_doubles);
                common.insert(place, BackEdgeState { cell_type, is_dirty: before.is_dirty && now.is_dirty });
            }
        }
        head.back_edge = Some(common);
        fits
    }

    /// Makes the assumptions for the next pass, and asks for one if they differ.
    pub(super) fn revise_assumptions(&mut self) {
        let mut windows_move = false;
        for (index, head) in std::mem::take(&mut self.heads).into_iter().enumerate() {
            let Some(LoopHead { mut revised, loaded, back_edge, hoisted, brought, partial, .. }) = head
            else {
                continue;
            };
            hoisted.revise(&mut revised.invariant, |space, address| self.is_array_length(space, address));
            for (place, now) in back_edge.into_iter().flatten() {
                let has_room = revised.carried.len() < MOST_CARRIED_CELLS;
                match revised.carried.get_mut(&place) {
                    Some(before) => {
                        *before = BackEdgeState {
                            cell_type: before.cell_type.join(now.cell_type, self.fixpoint.has_doubles),
                            is_dirty: before.is_dirty || now.is_dirty,
                        }
                    }
                    None if has_room && loaded.contains(&place) => _ = revised.carried.insert(place, now),
                    None => {}
                }
            }
            for (place, now) in partial {
                if revised.carried.len() < MOST_CELLS_WITH_PARTIAL && loaded.contains(&place) {
                    revised.carried.entry(place).or_insert(now);
                }
            }
            for (place, range) in brought.into_iter().filter(|(place, _)| revised.carried.contains_key(place))
            {
                revised.ranges.entry(place).or_insert(CounterRange::first_seen(range));
            }
            revised.carried.retain(|place, _| {
                !revised.dropped.contains(place) && self.fixpoint.passes < PASSES_WITH_CARRIED_CELLS
            });
            if self.region.nodes[index].starts_recursion {
                // Each iteration has another frame, and the next pass would only find that its cells differ.
                revised.stored.extend(revised.carried.keys().filter(|place| place.in_window));
            }
            revised.is_informed = true;
            let assumptions = &mut self.fixpoint.assumptions[index];
            if self.pointers.stacks().any(|(_, top)| assumptions.varying[top] != revised.varying[top]) {
                windows_move = true;
            }
            if *assumptions != revised {
                self.must_repeat = true;
            }
            *assumptions = revised;
        }
        // Places were named by windows that the next pass will not have.
        if windows_move {
            for assumptions in &mut self.fixpoint.assumptions {
                *assumptions = LoopAssumptions {
                    varying: assumptions.varying,
                    unrelated: assumptions.unrelated,
                    ..LoopAssumptions::default()
                };
            }
        }
    }

    /// The heads of the loops around the current node that this pass has entered, innermost first.
    pub(super) fn loops(&self) -> Vec<usize> {
        self.region.loops_around(self.node).filter(|&head| self.heads[head].is_some()).collect()
    }

    /// A path's place as a loop's assumptions name it, unless the path has moved on to another root.
    fn place_in_loop(&self, head: &LoopHead, frame: &FrameState, place: Place) -> Option<Place> {
        let root = |frame| self.window_root(frame, place.space);
        (!place.in_window || root(frame) == root(&head.frame))
            .then(|| self.signature_place(&head.frame, place))
    }

    pub(super) fn note_load(&mut self, frame: &FrameState, place: Place) {
        let Some(&index) = self.loops().first() else { return };
        let place = self.heads[index].as_ref().and_then(|head| self.place_in_loop(head, frame, place));
        // A cell that is read after a return is a caller's, and the outermost call has no such cell.
        let window = |frame: &FrameState| place.and_then(|place| frame.windows[place.space as usize]);
        let is_recursion = self.region.nodes[index].is_in_recursion && !self.job.profile.wants_narrow_windows;
        if let Some(head) = &mut self.heads[index]
            && (!is_recursion || window(frame) == window(&head.frame))
        {
            head.loaded.extend(place);
        }
    }

    /// Notes a dirty cell that a join is about to store and forget.
    pub(super) fn note_partial(&mut self, state: &PathState, cell: &PromotedCell) {
        let Some(&index) = self.loops().first() else { return };
        let cell_type = self.cell_type(&state.facts, cell.value).varying(self.fixpoint.has_doubles);
        let place =
            self.heads[index].as_ref().and_then(|head| self.place_in_loop(head, &state.frame, cell.place));
        if let Some((head, place)) = self.heads[index].as_mut().zip(place)
            && !self.region.nodes[index].is_in_recursion
        {
            head.partial.insert(place, BackEdgeState { cell_type, is_dirty: true });
        }
    }

    pub(super) fn note_store(&mut self, frame: &FrameState, place: Place) {
        for index in self.loops() {
            let place = self.heads[index].as_ref().and_then(|head| self.place_in_loop(head, frame, place));
            if let Some(head) = &mut self.heads[index] {
                head.revised.stored.extend(place);
                head.revised.written.extend(place);
            }
        }
    }
}
