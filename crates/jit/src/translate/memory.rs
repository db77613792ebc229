//! Loads and stores: promoted cells, and the alias guard that keeps computed addresses clear of them.
//!
//! # Terms
//!
//! A *place* is a constant address, or a constant offset in a stack window. Any other address is
//! *computed*. A cell at a place is *promoted* when it is first accessed: its value becomes an SSA value.
//! It is *dirty* while memory has an older value. To *flush* it is to store it, and to *evict* it is to
//! flush and forget it. Every side exit stores the dirty cells.
//!
//! # Assumptions
//!
//! 1. Every promoted cell exists: `0 <= address < length`, where `length` is the memory's size at compile
//!    time. `cover` sees to it before a cell is promoted, and a memory is never smaller when code is entered.
//! 2. The places of one space are distinct cells, and their order as `Place`s is that of their addresses.
//!    Places of one sort differ by constants, and a window lies above its floor. See `windows`.
//! 3. Only native code touches a space with promoted cells. Spaces that services can reach have no places.
//!
//! # The alias guard
//!
//! A promoted cell *conflicts* with a computed store, which would make its value stale. It conflicts with
//! a computed load only if it is dirty. The profile picks two conflicting cells, `below < above`, and the
//! access is guarded by
//!
//! ```text
//! address - start  <u  end - start      start = below + 1, or 0;  end = above, or length
//! ```
//!
//! By 1 and 2, `0 <= start <= end <= length`, so the right side does not wrap, and the comparison holds
//! exactly if `start <= address < end`. Two things follow.
//!
//! - The access is in bounds. **Nothing else checks this**: the pointer is made from `start` and the left side.
//! - It meets no conflicting cell. By 2, those up to `below` or from `above` on are outside the range, and
//!   those in between were flushed for a load, or evicted for a store.
//!
//! A wrong profile picks a range that the address is not in, and the guard fails. The only computed
//! accesses without this guard are those that `hoisting` checks before their loop.
//!
//! # Loads and stores that are removed
//!
//! What a computed load or store has shown of a cell is reused until a store that may be to that cell, or any
//! service that can reach its space; and not around a back edge. Values never change, so the same address value is
//! the same cell. Two addresses differ if they are a constant apart, or if their ranges do not meet.
//!
//! A dirty cell above a stack's top is dropped only if the layout promises that nothing can read it.

use pilha_isa::meaning::Binary;
use pilha_isa::space::Space;

use super::hoisting::ArrayRange;
use super::state::{Checkpoint, FrameState, Loaded, PathState, Place, PromotedCell};
use super::{Continues, Translator};
use crate::ir::{Address, ExitReason, Statement};
use crate::options::Optimisation;
use crate::profile::AddressProfile;
use crate::values::{Format, Value};

/// Each side exit writes every dirty cell, so their number multiplies the code's size.
const MOST_DIRTY_CELLS: usize = 12;
/// In a recursion most are links, which take no register, and the next call often replaces them.
const MOST_DIRTY_CELLS_IN_RECURSION: usize = 36;
const MOST_PROMOTED_CELLS: usize = 48;
const MOST_LOADED: usize = 12;

/// What the profile says of one access, and the stack's top that its offsets count from.
#[derive(Clone, Copy)]
pub struct AccessProfile {
    pub addresses: Option<AddressProfile>,
    pub top: Option<Value>,
}

impl Translator<'_> {
    pub(super) fn place_address(&self, frame: &FrameState, place: Place) -> Address {
        let origin = self.window_root(frame, place.space).filter(|_| place.in_window);
        debug_assert_eq!(origin.is_some(), place.in_window, "a place in a window needs one that is open");
        Address { space: place.space, origin, index: None, offset: place.offset }
    }

    pub(super) fn cell_format(&self, space: Space) -> Format {
        if self.job.machine.layout().space(space).integers_only { Format::Integer } else { Format::Cell }
    }

    pub(super) fn reach_place(&mut self, state: &mut PathState, place: Place) -> Continues {
        if self.cover(&state.frame, place) { Ok(()) } else { Err(self.bail_out(state, ExitReason::Guard)) }
    }

    pub(super) fn read_place(&mut self, state: &mut PathState, place: Place) -> Continues<Value> {
        let used = self.node as u32;
        let cell = match state.frame.cell(place) {
            Some(&cell) => PromotedCell { used, ..cell },
            None => {
                self.reach_place(state, place)?;
                self.note_load(&state.frame, place);
                let value = self.leaf(self.cell_format(place.space));
                self.emit(state, Statement::Load(value, self.place_address(&state.frame, place)));
                PromotedCell { place, value, is_dirty: false, used }
            }
        };
        state.frame.put(cell);
        Ok(cell.value)
    }

    /// Writes the chosen dirty cells to memory.
    pub(super) fn flush(&mut self, state: &mut PathState, chosen: impl Fn(&PromotedCell) -> bool) {
        for index in 0..state.frame.cells.len() {
            let cell = state.frame.cells[index];
            if !cell.is_dirty || !chosen(&cell) {
                continue;
            }
            self.emit(state, Statement::Store(self.place_address(&state.frame, cell.place), cell.value));
            state.frame.cells[index].is_dirty = false;
            // Memory is now ahead of older exits, and of the instruction's start if the value is newer.
            state.exit = None;
            let before = state.checkpoint.as_ref().and_then(|checkpoint| checkpoint.frame.cell(cell.place));
            if before.is_none_or(|before| before.value != cell.value) {
                state.checkpoint = None;
            }
        }
    }

    pub(super) fn evict(&mut self, state: &mut PathState, chosen: impl Fn(&PromotedCell) -> bool) {
        self.flush(state, &chosen);
        state.frame.cells.retain(|cell| !chosen(cell));
    }

    pub(super) fn reach(
        &mut self,
        state: &mut PathState,
        space: Space,
        address: Value,
        expected: AccessProfile,
    ) -> Continues {
        match self.place_of(&state.frame, space, address) {
            Some(place) => self.reach_place(state, place),
            // Checked as a store is, so that the store that follows needs no guard.
            None => self.computed_address(state, space, address, expected, true).map(drop),
        }
    }

    pub(super) fn load(
        &mut self,
        state: &mut PathState,
        space: Space,
        address: Value,
        expected: AccessProfile,
    ) -> Continues<Value> {
        if let Some(place) = self.place_of(&state.frame, space, address) {
            return self.read_place(state, place);
        }
        if let Some(known) =
            state.loaded.iter().find(|known| known.space == space && known.address == address)
        {
            return Ok(known.value);
        }
        let format = self.cell_format(space);
        let value = match self.hoist_load(space, address, format) {
            Some(value) => value,
            None => {
                let (cell, _) = self.computed_address(state, space, address, expected, false)?;
                let value = self.leaf(format);
                self.emit(state, Statement::Load(value, cell));
                value
            }
        };
        self.remember(state, Loaded { space, address, value });
        Ok(value)
    }

    fn remember(&self, state: &mut PathState, cell: Loaded) {
        if self.job.allows(Optimisation::LoadElimination) {
            state.loaded.drain(..state.loaded.len().saturating_sub(MOST_LOADED));
            state.loaded.push(cell);
        }
    }

    /// Forgets the computed cells that a store to this address may change.
    fn forget_aliases(&self, state: &mut PathState, space: Space, address: Value) {
        let (values, ranges) = (&self.graph.values, &state.facts.ranges);
        let differs = |other: Value| match values.distance(address, other) {
            Some(distance) => distance != 0,
            None => ranges.of(address, values).intersection(ranges.of(other, values)).is_none(),
        };
        state.loaded.retain(|known| known.space != space || differs(known.address));
    }

    pub(super) fn store(
        &mut self,
        state: &mut PathState,
        space: Space,
        address: Value,
        value: Value,
        expected: AccessProfile,
    ) -> Continues {
        let value = if self.cell_format(space) == Format::Integer { self.values().low(value) } else { value };
        self.forget_aliases(state, space, address);
        if let Some(place) = self.place_of(&state.frame, space, address) {
            self.reach_place(state, place)?;
            self.note_store(&state.frame, place);
            let is_dirty = state.frame.cell(place).is_none_or(|old| old.is_dirty || old.value != value);
            state.frame.put(PromotedCell { place, value, is_dirty, used: self.node as u32 });
            return Ok(());
        }
        let (cell, range) = self.computed_address(state, space, address, expected, true)?;
        self.note_clobber(space, range);
        self.emit(state, Statement::Store(cell, value));
        self.remember(state, Loaded { space, address, value });
        state.commit();
        Ok(())
    }

    /// Where a promoted cell lies in relation to the addresses that an access has had.
    fn side(
        &self,
        frame: &FrameState,
        place: Place,
        addresses: AddressProfile,
        top: Option<Value>,
    ) -> std::cmp::Ordering {
        let window = self.window_root(frame, place.space);
        let (position, range) = match top.map(|top| self.graph.values.split(top)) {
            _ if !place.in_window => (place.offset, addresses.absolute),
            Some((root, offset)) if root == window => (place.offset.wrapping_sub(offset), addresses.from_top),
            _ => return std::cmp::Ordering::Equal,
        };
        position.cmp(&position.clamp(range.low, range.high))
    }

    /// Emits the alias guard, which is also the only check of the bounds. See the top of this file.
    fn computed_address(
        &mut self,
        state: &mut PathState,
        space: Space,
        address: Value,
        expected: AccessProfile,
        stores: bool,
    ) -> Continues<(Address, Option<ArrayRange>)> {
        if space.is_open_to_services()
            && let Some((cell, range)) = self.hoist_bounds(state, space, address)
        {
            return Ok((cell, Some(range)));
        }
        let may_conflict = |cell: &PromotedCell| cell.place.space == space && (stores || cell.is_dirty);
        let places: Vec<Place> =
            state.frame.cells.iter().filter(|cell| may_conflict(cell)).map(|cell| cell.place).collect();
        let (mut below, mut above) = (None, None);
        if !space.is_open_to_services() {
            let Some(addresses) = expected.addresses else {
                return Err(self.bail_out(state, ExitReason::Guard));
            };
            let side = |place: &Place| self.side(&state.frame, *place, addresses, expected.top);
            below = places.iter().copied().rfind(|place| side(place).is_lt());
            above = places.iter().copied().find(|place| Some(*place) > below && side(place).is_gt());
        }
        let is_in_range = |cell: &PromotedCell| {
            may_conflict(cell) && Some(cell.place) > below && above.is_none_or(|above| cell.place < above)
        };
        if stores {
            self.evict(state, is_in_range)
        } else {
            self.flush(state, is_in_range)
        }

        debug_assert!(state.frame.cells.is_sorted_by(|lower, higher| lower.place < higher.place));
        debug_assert!(!state.frame.cells.iter().any(is_in_range), "no cell in the guarded range may alias");

        let first = below.map_or(Place { space, in_window: false, offset: 0 }, |place| Place {
            offset: place.offset + 1,
            ..place
        });
        let end =
            above.unwrap_or(Place { space, in_window: false, offset: self.job.lengths[space as usize] });
        debug_assert!(
            first <= end || (first.in_window && above.is_none()),
            "the guarded range is not reversed"
        );
        let [start, end] = [first, end].map(|place| self.place_value(&state.frame, place));
        let [index, count] = [address, end].map(|value| self.values().binary(Binary::Subtract, value, start));
        let is_inside = self.values().binary(Binary::Below, index, count);
        self.guard(state, is_inside)?;
        Ok((Address { index: Some(index), ..self.place_address(&state.frame, first) }, None))
    }

    /// The first cell above the top of the operands' stack.
    pub(super) fn first_popped(&self, frame: &FrameState) -> Option<Place> {
        let stack = self.job.machine.layout().stack;
        let top = self.place_of(frame, stack.space, frame.registers[stack.pointer.0])?;
        Some(Place { offset: top.offset + stack.to_free, ..top })
    }

    /// Drops the stores to cells above the top, on a machine that cannot read them.
    pub(super) fn forget_popped(&mut self, frame: &mut FrameState) {
        if self.job.machine.layout().forgets_popped
            && self.job.allows(Optimisation::DeadStores)
            && let Some(first) = self.first_popped(frame)
        {
            frame.cells.retain(|cell| !cell.place.follows(first));
        }
    }

    /// Stores the cells above the stacks' tops. Those that the instruction has written wait, so that it keeps its checkpoint.
    pub(super) fn flush_popped(&mut self, state: &mut PathState) {
        let Some(Checkpoint { frame: before, .. }) = state.checkpoint.clone() else { return };
        for (space, top) in self.pointers.stacks() {
            let Some(top) = self.place_of(&state.frame, space, state.frame.registers[top]) else { continue };
            self.flush(state, |cell| {
                cell.place.space == space
                    && cell.place > top
                    && before.cell(cell.place).is_some_and(|old| old.value == cell.value)
            });
        }
    }

    /// Between instructions, writes back and forgets the least recently used cells if there are too many.
    pub(super) fn limit_promoted_cells(&mut self, state: &mut PathState) {
        if !self.job.allows(Optimisation::Promotion) {
            return self.evict(state, |_| true);
        }
        let oldest_kept = |cells: &[PromotedCell], most: usize, dirty_only: bool| {
            let counted = || cells.iter().filter(|cell| cell.is_dirty || !dirty_only);
            (counted().count() > most).then(|| {
                let mut ages: Vec<_> = counted().map(|cell| (cell.used, cell.place)).collect();
                ages.sort_unstable();
                ages[ages.len() - most * 2 / 3]
            })
        };
        let is_in_recursion = self.region.nodes[self.node].is_in_recursion;
        let most_dirty = if is_in_recursion { MOST_DIRTY_CELLS_IN_RECURSION } else { MOST_DIRTY_CELLS };
        if let Some(age) = oldest_kept(&state.frame.cells, most_dirty, true) {
            self.flush(state, |cell| (cell.used, cell.place) < age);
        }
        if let Some(age) = oldest_kept(&state.frame.cells, MOST_PROMOTED_CELLS, false) {
            self.evict(state, |cell| (cell.used, cell.place) < age);
        }
    }

    fn place_value(&mut self, frame: &FrameState, place: Place) -> Value {
        match self.place_address(frame, place).origin {
            Some(root) => self.values().plus(root, place.offset),
            None => self.values().integer(place.offset),
        }
    }
}
