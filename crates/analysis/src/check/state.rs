//! The abstract state: what holds whenever an instruction is about to run. Its size is bounded, which keeps `check` linear.
//!
//! A position counts cells of the stack from the procedure's first; a caller's cells are negative.

use std::rc::Rc;

use pilha_isa::frame_model::LinkRole;
use pilha_isa::space::Space;

use super::frames::OpenFrames;
use super::value::{Half, Kind, Value};

const MOST_OPERANDS: usize = 16;
const MOST_VARIABLES: usize = 8;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct AbstractState {
    /// The height of the stack. Paths that meet must agree on it, or else there is a conflict.
    pub depth: i32,
    /// The address of the finding since which the depth is only that of one path. What follows from it is not
    /// reported. Only a return that drops the whole frame ends it.
    pub conflict: Option<u32>,
    /// Every path here takes a jump against its constant condition. A join with any other path clears it.
    pub is_infeasible: bool,
    /// The topmost values by position, ascending.
    pub operands: Vec<(i32, Value)>,
    /// The types of the variables stored last. Most instructions store none, so their states share the list.
    pub variables: Rc<Vec<(Space, Half, Value)>>,
    /// The positions below this are no operands.
    pub floor: i32,
    /// The instruction that set the floor.
    pub floor_set_at: Option<u32>,
    /// Cells from the floor to here were claimed without a value: variables, or room for a result.
    pub claimed: i32,
    /// The procedure may still be popping arguments that it did not declare. Its first push ends that.
    pub takes_arguments: bool,
    /// The open frames, where frames have a stack of their own.
    pub frames: OpenFrames,
    /// The instruction that calculated into the frame's last variable. That is an idiom, unless a value is missed
    /// before the next whole statement ends: then this instruction is where it first lacked.
    pub updated_in_place: Option<u32>,
    /// For each link of the frame, by its role, an instruction that overwrote it.
    pub overwritten: [Option<u32>; LinkRole::COUNT],
    /// The instruction that popped the return address from among the operands.
    pub return_popped_at: Option<u32>,
    /// The lowest store above the top whose cell is not claimed yet: its position and its address.
    /// Raising the top over it clears it. A push over it, or the end of the procedure, reports it.
    pub unclaimed: Option<(i32, u32)>,
    /// Lowering the top has left values above it, up to this position. Compilers pass and copy values so.
    /// A pop or a call clears it.
    pub intact: i32,
    /// The instruction before was a call, whose frame still lies above the top. The next instruction clears it.
    pub follows_call: bool,
}

impl AbstractState {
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
        self.keep_variables(|known| (known.0, known.1) != (space, address));
    }

    pub fn keep_variables(&mut self, is_kept: impl Fn(&(Space, Half, Value)) -> bool) {
        if !self.variables.iter().all(&is_kept) {
            self.variables = Rc::new(self.variables.iter().copied().filter(is_kept).collect());
        }
    }

    pub fn set_variable(&mut self, space: Space, address: Half, value: Value) {
        self.forget_variable(space, address);
        let variables = Rc::make_mut(&mut self.variables);
        if variables.len() == MOST_VARIABLES {
            // A return address in a register is needed again, however long ago it was put there.
            let oldest = usize::from(variables[0].2.kind == Kind::ReturnAddress);
            variables.remove(oldest);
        }
        variables.reserve_exact(1);
        variables.push((space, address, Value { low: Half::Unknown, is_unused: false, ..value }));
    }

    /// Any cell of the space may have been overwritten.
    pub fn havoc(&mut self, space: Space) {
        self.keep_variables(|known| known.0 != space);
        if space == Space::Stack {
            self.operands.iter_mut().for_each(|(_, value)| *value = value.havocked());
        }
    }

    pub fn conflict(&mut self, finding: u32) {
        self.conflict = Some(finding);
        self.operands.clear();
        self.havoc(Space::Stack);
    }

    /// Makes this state cover `other` too. The depth and the frames stay: `joins` reports where they differ.
    ///
    /// A field is joined in one of three ways, according to what its readers need:
    ///
    /// - What a fault is proved from must hold on both paths, so only the common part stays.
    /// - What excuses an access needs only one path, so that working code gets no warning.
    /// - An instruction that is blamed needs only one path too, since a warning speaks of some path. The first stays.
    ///
    /// So each field moves one way only. Lists get shorter, values less exact, flags and options change once, and
    /// the numbers are depths that some path had. That is why the fixpoint is reached.
    pub fn join(&mut self, other: &AbstractState) {
        let operand = |&(at, value): &(i32, Value)| Some((at, value.join(other.operand(at)?)));
        self.operands = self.operands.iter().filter_map(operand).collect();
        let variable = |&(space, at, value): &(Space, Half, Value)| {
            Some((space, at, value.join(other.variable(space, at)?)))
        };
        let variables: Vec<_> = self.variables.iter().filter_map(variable).collect();
        if variables != *self.variables {
            self.variables = Rc::new(variables);
        }
        self.is_infeasible &= other.is_infeasible;
        self.claimed = self.claimed.min(other.claimed);

        self.floor = self.floor.min(other.floor);
        self.takes_arguments |= other.takes_arguments;
        self.intact = self.intact.max(other.intact);
        self.follows_call |= other.follows_call;

        self.conflict = self.conflict.or(other.conflict);
        for (own, others) in self.overwritten.iter_mut().zip(other.overwritten) {
            *own = own.or(others);
        }
        self.return_popped_at = self.return_popped_at.or(other.return_popped_at);
        self.unclaimed = self.unclaimed.or(other.unclaimed);
        self.updated_in_place = self.updated_in_place.or(other.updated_in_place);
    }

    /// Roughly the memory that it takes besides its own fields.
    pub fn bytes(&self) -> usize {
        let is_shared = Rc::strong_count(&self.variables) > 1;
        let variables =
            if is_shared { 0 } else { self.variables.capacity() * size_of::<(Space, Half, Value)>() };
        size_of_val(&self.operands[..]) + size_of_val(self.frames.kept()) + variables
    }

    /// Whether joining `other` would add nothing.
    pub fn covers(&self, other: &AbstractState) -> bool {
        let mut joined = self.clone();
        joined.join(other);
        joined == *self
    }

    pub fn assert_well_formed(&self) {
        debug_assert!(self.operands.is_sorted_by(|lower, upper| lower.0 < upper.0), "{self:?}");
        debug_assert!(self.operands.last().is_none_or(|&(position, _)| position < self.depth), "{self:?}");
        debug_assert!(
            self.operands.len() <= MOST_OPERANDS && self.variables.len() <= MOST_VARIABLES,
            "{self:?}"
        );
        // Only the types of variables are kept, so a loop that counts cannot make its state change for ever.
        debug_assert!(self.variables.iter().all(|(_, _, value)| value.low == Half::Unknown), "{self:?}");
    }
}
