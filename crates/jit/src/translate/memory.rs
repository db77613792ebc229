//! Loads and stores. A cell at a known place lives in a register; one with a computed address is
//! accessed in memory, behind a guard that it is none of those.

use pilha_isa::meaning::Binary;
use pilha_isa::space::Space;

use super::flow::{Flow, Frame, Loaded, Place, Slot};
use super::hoisting::Stretch;
use super::{Continues, Translator};
use crate::ir::{Address, Reason, Statement};
use crate::profile::{Footprint, Interval};
use crate::values::{Format, Value};

/// Further from its window than this, an offset is more likely wild than a variable's.
const FURTHEST_OFFSET: i32 = 1 << 22;
/// Addresses are encoded as 32-bit displacements in bytes.
const HIGHEST_CONSTANT_ADDRESS: i32 = 1 << 27;
const MOST_LOADED: usize = 12;

/// What the profile says of one access, and the stack's top that its offsets count from.
#[derive(Clone, Copy)]
pub struct Expectation {
    pub footprint: Option<Footprint>,
    pub top: Option<Value>,
}

impl Translator<'_> {
    pub(super) fn slot_address(&self, frame: &Frame, place: Place) -> Address {
        let origin = frame.windows[place.space as usize]
            .filter(|_| place.in_window)
            .map(|window| self.graph.windows[window].root);
        Address { space: place.space, origin, index: None, offset: place.offset }
    }

    pub(super) fn cell_format(&self, space: Space) -> Format {
        if self.job.machine.layout().space(space).integers_only { Format::Integer } else { Format::Cell }
    }

    pub(super) fn place_of(&self, frame: &Frame, space: Space, address: Value) -> Option<Place> {
        let window = frame.windows[space as usize].map(|window| self.graph.windows[window].root);
        match self.graph.values.split(address) {
            _ if space.is_open_to_services() => None,
            (None, offset)
                if (window.is_none() || !self.job.profile.is_cramped)
                    && offset < HIGHEST_CONSTANT_ADDRESS =>
            {
                Some(Place { space, in_window: false, offset })
            }
            (root @ Some(_), offset)
                if root == window && (-FURTHEST_OFFSET..FURTHEST_OFFSET).contains(&offset) =>
            {
                Some(Place { space, in_window: true, offset })
            }
            _ => None,
        }
    }

    /// Makes the place one that is known to exist. Returns false for a constant address that does not.
    pub(super) fn cover(&mut self, frame: &Frame, place: Place) -> bool {
        let exists = place.in_window || (0..self.job.lengths[place.space as usize]).contains(&place.offset);
        if let Some(window) = frame.windows[place.space as usize]
            .filter(|_| exists)
            .map(|window| &mut self.graph.windows[window])
        {
            let point = Interval::point(place.offset);
            match place.in_window {
                true => window.offsets = Some(window.offsets.map_or(point, |offsets| offsets.hull(point))),
                false => window.floor = window.floor.max(place.offset + 1),
            }
        }
        exists
    }

    fn reach_place(&mut self, flow: &mut Flow, place: Place) -> Continues {
        if self.cover(&flow.frame, place) { Ok(()) } else { Err(self.give_up(flow, Reason::Guard)) }
    }

    pub(super) fn read_slot(&mut self, flow: &mut Flow, place: Place) -> Continues<Value> {
        let used = self.node as u32;
        let slot = match flow.frame.slot(place) {
            Some(&slot) => Slot { used, ..slot },
            None => {
                self.reach_place(flow, place)?;
                self.note_miss(&flow.frame, place);
                let value = self.leaf(self.cell_format(place.space));
                self.emit(flow, Statement::Load(value, self.slot_address(&flow.frame, place)));
                Slot { place, value, is_dirty: false, used }
            }
        };
        flow.frame.put(slot);
        Ok(slot.value)
    }

    /// Writes the chosen dirty slots to memory.
    pub(super) fn flush(&mut self, flow: &mut Flow, chosen: impl Fn(&Slot) -> bool) {
        for index in 0..flow.frame.slots.len() {
            let slot = flow.frame.slots[index];
            if !slot.is_dirty || !chosen(&slot) {
                continue;
            }
            self.emit(flow, Statement::Store(self.slot_address(&flow.frame, slot.place), slot.value));
            flow.frame.slots[index].is_dirty = false;
            // Memory is now ahead of older exits, and of the instruction's start if the value is newer.
            flow.exit = None;
            flow.start.take_if(|start| {
                start.frame.slot(slot.place).is_none_or(|before| before.value != slot.value)
            });
        }
    }

    pub(super) fn evict(&mut self, flow: &mut Flow, chosen: impl Fn(&Slot) -> bool) {
        self.flush(flow, &chosen);
        flow.frame.slots.retain(|slot| !chosen(slot));
    }

    pub(super) fn reach(
        &mut self,
        flow: &mut Flow,
        space: Space,
        address: Value,
        expected: Expectation,
    ) -> Continues {
        match self.place_of(&flow.frame, space, address) {
            Some(place) => self.reach_place(flow, place),
            // Checked as a store is, so that the store that follows needs no guard.
            None => self.computed_address(flow, space, address, expected, true).map(drop),
        }
    }

    pub(super) fn load(
        &mut self,
        flow: &mut Flow,
        space: Space,
        address: Value,
        expected: Expectation,
    ) -> Continues<Value> {
        if let Some(place) = self.place_of(&flow.frame, space, address) {
            return self.read_slot(flow, place);
        }
        if let Some(known) = flow.loaded.iter().find(|known| known.space == space && known.address == address)
        {
            return Ok(known.value);
        }
        let format = self.cell_format(space);
        let value = match self.hoist_load(space, address, format) {
            Some(value) => value,
            None => {
                let (cell, _) = self.computed_address(flow, space, address, expected, false)?;
                let value = self.leaf(format);
                self.emit(flow, Statement::Load(value, cell));
                value
            }
        };
        flow.loaded.drain(..flow.loaded.len().saturating_sub(MOST_LOADED));
        flow.loaded.push(Loaded { space, address, value });
        Ok(value)
    }

    pub(super) fn store(
        &mut self,
        flow: &mut Flow,
        space: Space,
        address: Value,
        value: Value,
        expected: Expectation,
    ) -> Continues {
        let value = if self.cell_format(space) == Format::Integer { self.values().low(value) } else { value };
        flow.loaded.retain(|known| known.space != space);
        if let Some(place) = self.place_of(&flow.frame, space, address) {
            self.reach_place(flow, place)?;
            self.note_store(&flow.frame, place);
            let is_dirty = flow.frame.slot(place).is_none_or(|old| old.is_dirty || old.value != value);
            flow.frame.put(Slot { place, value, is_dirty, used: self.node as u32 });
            return Ok(());
        }
        let (cell, stretch) = self.computed_address(flow, space, address, expected, true)?;
        self.note_clobber(space, stretch);
        self.emit(flow, Statement::Store(cell, value));
        flow.commit();
        Ok(())
    }

    /// Where a slot lies in relation to the addresses that an access has had.
    fn side(
        &self,
        frame: &Frame,
        place: Place,
        footprint: Footprint,
        top: Option<Value>,
    ) -> std::cmp::Ordering {
        let window = frame.windows[place.space as usize].map(|window| self.graph.windows[window].root);
        let (position, range) = match top.map(|top| self.graph.values.split(top)) {
            _ if !place.in_window => (place.offset, footprint.absolute),
            Some((root, offset)) if root == window => (place.offset.wrapping_sub(offset), footprint.from_top),
            _ => return std::cmp::Ordering::Equal,
        };
        position.cmp(&position.clamp(range.low, range.high))
    }

    /// Guards that the address lies in the gap between the slots on either side of those it has had.
    /// That one comparison is also the check of its bounds. A load minds only dirty slots.
    fn computed_address(
        &mut self,
        flow: &mut Flow,
        space: Space,
        address: Value,
        expected: Expectation,
        stores: bool,
    ) -> Continues<(Address, Option<Stretch>)> {
        if space.is_open_to_services()
            && let Some((cell, stretch)) = self.hoist_bounds(flow, space, address)
        {
            return Ok((cell, Some(stretch)));
        }
        let minds = |slot: &Slot| slot.place.space == space && (stores || slot.is_dirty);
        let places: Vec<Place> =
            flow.frame.slots.iter().filter(|slot| minds(slot)).map(|slot| slot.place).collect();
        let (mut below, mut above) = (None, None);
        if !space.is_open_to_services() {
            let Some(footprint) = expected.footprint else { return Err(self.give_up(flow, Reason::Guard)) };
            let side = |place: &Place| self.side(&flow.frame, *place, footprint, expected.top);
            below = places.iter().copied().rfind(|place| side(place).is_lt());
            above = places.iter().copied().find(|place| Some(*place) > below && side(place).is_gt());
        }
        let is_in_gap = |slot: &Slot| {
            minds(slot) && Some(slot.place) > below && above.is_none_or(|above| slot.place < above)
        };
        if stores {
            self.evict(flow, is_in_gap)
        } else {
            self.flush(flow, is_in_gap)
        }

        let first = below.map_or(Place { space, in_window: false, offset: 0 }, |place| Place {
            offset: place.offset + 1,
            ..place
        });
        let end =
            above.unwrap_or(Place { space, in_window: false, offset: self.job.lengths[space as usize] });
        let [start, end] = [first, end].map(|place| self.place_value(&flow.frame, place));
        let [index, count] = [address, end].map(|value| self.values().binary(Binary::Subtract, value, start));
        let is_inside = self.values().binary(Binary::Below, index, count);
        self.guard(flow, is_inside)?;
        Ok((Address { index: Some(index), ..self.slot_address(&flow.frame, first) }, None))
    }

    pub(super) fn place_value(&mut self, frame: &Frame, place: Place) -> Value {
        match self.slot_address(frame, place).origin {
            Some(root) => self.values().plus(root, place.offset),
            None => self.values().integer(place.offset),
        }
    }
}
