//! What holds whenever an instruction is about to run. Its size is bounded, which keeps `check` linear.
//!
//! A position counts cells of the stack from the procedure's first; a caller's cells are negative.

use pilha_isa::frame_model::LinkRole;
use pilha_isa::space::Space;

use super::value::{Half, Kind, Value};

const MOST_OPERANDS: usize = 16;
const MOST_VARIABLES: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Frame {
    pub cells: i32,
    pub opened_at: u32,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Facts {
    pub depth: i32,
    /// The finding since which the depth is only that of one path. What follows from it is not reported.
    pub dispute: Option<u32>,
    /// Every way here takes a jump against its constant condition.
    pub is_excluded: bool,
    /// The topmost values by position, ascending.
    pub operands: Vec<(i32, Value)>,
    /// The types of the variables stored last.
    pub variables: Vec<(Space, Half, Value)>,
    /// The positions below this are no operands.
    pub floor: i32,
    /// The instruction that set the floor.
    pub floor_set_at: Option<u32>,
    /// Cells from the floor to here were claimed without a value: variables, or room for a result.
    pub claimed: i32,
    /// The procedure may still be popping arguments that it did not declare.
    pub takes_arguments: bool,
    pub frame: Option<Frame>,
    /// For each link of the frame, by its role, an instruction that overwrote it.
    pub overwritten: [Option<u32>; LinkRole::COUNT],
    /// The instruction that popped the return address from among the operands.
    pub return_popped_at: Option<u32>,
    /// The lowest store above the top whose cell is not claimed yet: its position and its address.
    pub loose: Option<(i32, u32)>,
    /// Lowering the top has left values above it, up to this position. Compilers pass and copy values so.
    pub intact: i32,
    /// The instruction before was a call, whose frame still lies above the top.
    pub follows_call: bool,
}

impl Facts {
    pub fn operand(&self, position: i32) -> Option<Value> {
        self.operands.iter().find(|&&(at, _)| at == position).map(|&(_, value)| value)
    }

    pub fn top(&self) -> Option<Value> {
        self.operand(self.depth - 1)
    }

    pub fn push(&mut self, position: i32, value: Value) {
        self.operands.retain(|&(at, _)| at < position);
        if self.operands.len() == MOST_OPERANDS {
            self.operands.remove(0);
        }
        self.operands.push((position, value));
    }

    pub fn variable(&self, space: Space, address: Half) -> Option<Value> {
        self.variables.iter().find(|known| (known.0, known.1) == (space, address)).map(|known| known.2)
    }

    pub fn forget_variable(&mut self, space: Space, address: Half) {
        self.variables.retain(|known| (known.0, known.1) != (space, address));
    }

    pub fn set_variable(&mut self, space: Space, address: Half, value: Value) {
        self.forget_variable(space, address);
        if self.variables.len() == MOST_VARIABLES {
            // A return address in a register is needed again, however long ago it was put there.
            let oldest = usize::from(self.variables[0].2.kind == Kind::ReturnAddress);
            self.variables.remove(oldest);
        }
        self.variables.push((space, address, Value { low: Half::Unknown, is_unused: false, ..value }));
    }

    /// Any cell of the space may have been overwritten.
    pub fn blur(&mut self, space: Space) {
        self.variables.retain(|known| known.0 != space);
        if space == Space::Stack {
            self.operands.iter_mut().for_each(|(_, value)| *value = value.blurred());
        }
    }

    pub fn dispute(&mut self, finding: u32) {
        self.dispute = Some(finding);
        self.operands.clear();
        self.blur(Space::Stack);
    }

    /// Keeps what also holds of `other`.
    pub fn weaken(&mut self, other: &Facts) {
        self.operands
            .retain_mut(|(at, value)| other.operand(*at).map(|same| *value = value.or(same)).is_some());
        self.variables.retain_mut(|(space, address, value)| {
            other.variable(*space, *address).map(|same| *value = value.or(same)).is_some()
        });
        self.dispute = self.dispute.or(other.dispute);
        self.is_excluded &= other.is_excluded;
        self.floor = self.floor.min(other.floor);
        self.claimed = self.claimed.min(other.claimed);
        self.takes_arguments |= other.takes_arguments;
        for (own, others) in self.overwritten.iter_mut().zip(other.overwritten) {
            *own = own.or(others);
        }
        self.return_popped_at = self.return_popped_at.or(other.return_popped_at);
        self.loose = self.loose.or(other.loose);
        self.intact = self.intact.max(other.intact);
        self.follows_call |= other.follows_call;
    }
}
