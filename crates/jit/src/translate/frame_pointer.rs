//! A frame pointer that the machine keeps in a cell. It is translated as a register, and so gets a stack window.
//!
//! An entry loads the register from the cell. Each load and store of the cell then uses the register instead, and each
//! side exit stores it back, and leaves the machine's own register 0, as it was. That is right for any cell that exists
//! and holds only integers, as long as nothing else touches it: no service can reach its space, and an access to that
//! space is left to the interpreter unless its address is a constant.

use pilha_exec::recorder::{MicroOperation, Temporary};
use pilha_isa::meaning::{Binary, Relation};

use super::state::PathState;
use super::{Continues, Translator};
use crate::convention::FramePointer;
use crate::ir::{Address, ExitReason, SideExit, Statement};
use crate::job::Job;
use crate::options::Optimisation;
use crate::values::{Format, Value};

/// The convention's frame pointer, if the argument above holds for it.
pub fn usable(job: &Job) -> Option<FramePointer> {
    job.profile.convention.frame_pointer.filter(|&FramePointer { space, address, .. }| {
        (0..job.lengths[space as usize]).contains(&address)
            && job.machine.layout().space(space).integers_only
            && !space.is_open_to_services()
    })
}

fn cell(pointer: FramePointer) -> Address {
    Address { space: pointer.space, origin: None, index: None, offset: pointer.address }
}

impl Translator<'_> {
    pub(super) fn load_frame_pointer(&mut self, state: &mut PathState) {
        if let Some(pointer) = self.frame_pointer {
            let value = self.leaf(Format::Integer);
            self.emit(state, Statement::Load(value, cell(pointer)));
            state.frame.registers[pointer.register] = value;
        }
    }

    pub(super) fn store_frame_pointer(&mut self, exit: &mut SideExit) {
        if let Some(pointer) = self.frame_pointer {
            let value = std::mem::replace(&mut exit.registers[pointer.register], self.values().integer(0));
            exit.stores.push((cell(pointer), value));
        }
    }

    /// Does an operation on the frame pointer's cell, and gives the pointer. `None` for any other operation.
    pub(super) fn access_frame_pointer(
        &mut self,
        state: &mut PathState,
        operation: MicroOperation,
        of: impl Fn(Temporary) -> Value,
    ) -> Continues<Option<Value>> {
        let Some(FramePointer { space: own, address: own_address, register, .. }) = self.frame_pointer else {
            return Ok(None);
        };
        let address = match operation {
            MicroOperation::Load(space, address) | MicroOperation::Store(space, address, _)
                if space == own =>
            {
                self.graph.values.as_integer(of(address))
            }
            MicroOperation::Fill(block, _) if block.space == own => None,
            MicroOperation::Copy(source, block) if source.space == own || block.space == own => None,
            _ => return Ok(None),
        };
        if address.ok_or_else(|| self.bail_out(state, ExitReason::Guard))? != own_address {
            return Ok(None);
        }
        if let MicroOperation::Store(.., value) = operation {
            state.frame.registers[register] =
                self.moved(state, state.frame.registers[register], of(value))?;
        }
        Ok(Some(state.frame.registers[register]))
    }

    /// After a return the pointer is loaded from the frame. A guard that it has moved as usual keeps it in its window.
    fn moved(&mut self, state: &mut PathState, old: Value, new: Value) -> Continues<Value> {
        let new = self.values().low(new);
        let usual =
            self.job.profile.frame_move(self.address()).filter(|_| {
                self.job.allows(Optimisation::Speculation) && self.graph.values.bits(new).is_none()
            });
        let Some(distance) = usual else { return Ok(new) };
        let likely = self.values().plus(old, distance);
        let is_right = self.values().binary(Binary::Compare(Relation::Equal), new, likely);
        self.guard_here(state, is_right, ExitReason::Guard)?;
        Ok(likely)
    }
}
