//! The vocabulary in which a machine says, once, what its instructions mean.
//!
//! Two rules bind every meaning. All that can fail comes before the first store or service, so
//! that a fault changes nothing; registers are exempt, because engines restore them. And every
//! function on the way is `#[inline(always)]`, or the interpreter's registers end up in memory.
//! WebAssembly leaves the largest parts of a machine to the compiler, for a small page and a quick build.

mod block;
mod hint;
mod integers;
mod operation;
mod stack;

use std::hash::Hash;

pub use block::{Block, MOST_CELLS_UNROLLED, MOST_ROUNDS, Source, few_rounds, fill_cells};
pub use hint::{Hint, Purpose, Role};
pub use integers::{divide, remainder};
pub use operation::{Arithmetic, Binary, FIRST_BOXED, Relation, Unary, from_float, from_integer, to_float};

use crate::fault::{BAD_JUMP, BAD_RETURN, Cause, Fault};
use crate::inspect::Inspect;
use crate::layout::Layout;
use crate::machine::Switches;
use crate::space::{Register, Space};
use crate::stack::Stack;
use crate::state::{Refusal, World};

/// Input, output or allocation. One that refuses must leave the world as it was.
pub type Service = fn(&mut World, u64) -> Result<u64, Refusal>;

/// A pure calculation too rare or too long to spell out in operations.
pub type Function = fn(u64, u64) -> u64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Transfer {
    Jump,
    /// Expected to return to the next instruction.
    Call,
    Return,
}

impl Transfer {
    /// The fault of going to a target that is outside the code.
    pub fn outside_code(self, layout: &Layout, target: i32) -> Fault {
        let cause = if self == Transfer::Return { &BAD_RETURN } else { &BAD_JUMP };
        let last = layout.code.end.saturating_sub(1);
        cause.fault().with("target", target).with("first", layout.code.start).with("last", last)
    }
}

/// The meaning of a loaded program's instructions.
pub trait Meaning: Inspect {
    type Instruction: Copy + Eq + Hash + Send + 'static;

    /// Any instruction that always faults. The interpreter's loop stops at one, so it serves as a barrier.
    const FAULTING: Self::Instruction;

    /// The instruction at any address in the code, even inside another one, and the address after it.
    fn fetch(&self, address: u32, switches: Switches) -> (Self::Instruction, u32);

    /// Reading each operand where it is used, not all at the start, keeps the interpreter's registers free.
    fn execute<E: Engine>(engine: &mut E, instruction: &Self::Instruction) -> Result<(), E::Stop>;
}

/// Something that gives meanings effect: it runs them, or records them for a compiler.
pub trait Engine {
    type Value: Copy;
    /// Why the instruction cannot go on. Only the engine knows what is inside.
    type Stop;

    fn constant(&self, bits: u64) -> Self::Value;
    fn unary(&self, operation: Unary, value: Self::Value) -> Self::Value;
    fn binary(&self, operation: Binary, left: Self::Value, right: Self::Value) -> Self::Value;
    fn compute(&self, function: Function, left: Self::Value, right: Self::Value) -> Self::Value;

    fn get(&self, register: Register) -> Self::Value;
    fn set(&mut self, register: Register, value: Self::Value);

    /// Faults with `outside` unless the cell exists. A later store to it cannot fail.
    fn reach(
        &mut self,
        space: Space,
        address: Self::Value,
        outside: &'static Cause,
    ) -> Result<(), Self::Stop>;
    fn load(
        &mut self,
        space: Space,
        address: Self::Value,
        outside: &'static Cause,
    ) -> Result<Self::Value, Self::Stop>;
    fn store(
        &mut self,
        space: Space,
        address: Self::Value,
        value: Self::Value,
        outside: &'static Cause,
    ) -> Result<(), Self::Stop>;

    /// A decision of the program, which may go either way.
    fn branch(&mut self, condition: Self::Value) -> bool;
    /// A decision that at any one instruction nearly always goes the same way, mostly `true`.
    fn likely(&mut self, condition: Self::Value) -> bool;
    /// As `likely`, where the code for `false` would also be right for `true`, so an analysis needs only that.
    #[inline(always)]
    fn shortcut(&mut self, condition: Self::Value) -> bool {
        self.likely(condition)
    }
    /// The same value, with the hint that at any one instruction it seldom changes, so native code may assume it.
    fn speculate(&mut self, value: Self::Value) -> Self::Value;

    /// Chooses the next instruction. Faults if there is none at `target`.
    fn go(&mut self, transfer: Transfer, target: Self::Value) -> Result<(), Self::Stop>;
    /// Ends the run when this instruction is complete.
    fn halt(&mut self) -> Result<(), Self::Stop>;
    fn fault(&mut self, cause: &'static Cause, values: &[Self::Value]) -> Self::Stop;

    fn serve(&mut self, service: Service, argument: Self::Value) -> Result<Self::Value, Self::Stop>;
    /// Whether a meaning should spell out the usual cases of a service, as only the recorder wants.
    ///
    /// Both ways must have the same effect. The instruction may decide nothing afterwards, or the profile,
    /// which the reference interpreter makes with the service, would mistake one decision for another.
    #[inline(always)]
    fn inlines_services(&self) -> bool {
        false
    }

    /// The value's bits, for a rare instruction that loops on them. Leaves it to the reference interpreter.
    fn concretize(&mut self, value: Self::Value) -> Result<u64, Self::Stop>;
    /// Any change to the world, for a rare instruction. Leaves it to the reference interpreter.
    fn host(&mut self, action: impl FnOnce(&mut World) -> Result<(), Refusal>) -> Result<(), Self::Stop>;

    /// Comes before a part of a meaning that is not inlined. The loop that makes no calls bails out here.
    #[inline(always)]
    fn before_call(&mut self) -> Result<(), Self::Stop> {
        Ok(())
    }

    /// Only the sanitizer ever stops here.
    #[inline(always)]
    fn hint(&mut self, _hint: Hint<Self::Value>) -> Result<(), Self::Stop> {
        Ok(())
    }

    /// The same value, now known to play a role.
    #[inline(always)]
    fn annotate(&mut self, value: Self::Value, _role: Role<Self::Value>) -> Self::Value {
        value
    }

    /// Writes a value to the top `count` cells of a stack.
    #[inline(always)]
    fn fill(&mut self, stack: &Stack, count: i32, value: Self::Value) -> Result<(), Self::Stop>
    where
        Self: Sized,
    {
        fill_cells(self, stack.space, stack.above_top(self, 1 - count), count, value, stack.overflow)
    }

    /// How many rounds a loop in a meaning makes. The interpreters go on, up to `MOST_ROUNDS`; native code leaves.
    #[inline(always)]
    fn loop_count(&mut self, count: Self::Value) -> Result<i32, Self::Stop> {
        self.concretize(count).map(|count| count as i32)
    }

    /// Writes a value to each cell of a block. Faults with `outside`, before it writes any, unless all exist.
    #[inline(always)]
    fn fill_block(
        &mut self,
        block: Block<Self::Value>,
        value: Self::Value,
        outside: &'static Cause,
    ) -> Result<(), Self::Stop>
    where
        Self: Sized,
    {
        block::fill_each(self, block, value, outside)
    }

    /// Gives a block the values that the source had, even if the two overlap. Faults as `fill_block` does.
    #[inline(always)]
    fn copy_block(
        &mut self,
        source: Source<Self::Value>,
        block: Block<Self::Value>,
        outside: &'static Cause,
    ) -> Result<(), Self::Stop>
    where
        Self: Sized,
    {
        block::copy_each(self, source, block, outside)
    }

    #[inline(always)]
    fn require(
        &mut self,
        condition: Self::Value,
        cause: &'static Cause,
        values: &[Self::Value],
    ) -> Result<(), Self::Stop> {
        if self.likely(condition) { Ok(()) } else { Err(self.fault(cause, values)) }
    }

    #[inline(always)]
    fn integer(&self, integer: i32) -> Self::Value {
        self.constant(from_integer(integer))
    }

    #[inline(always)]
    fn plus(&self, value: Self::Value, offset: i32) -> Self::Value {
        self.binary(Binary::Add, value, self.integer(offset))
    }

    #[inline(always)]
    fn negate(&self, value: Self::Value) -> Self::Value {
        self.binary(Binary::Subtract, self.integer(0), value)
    }

    #[inline(always)]
    fn compare(&self, left: Self::Value, relation: Relation, right: i32) -> Self::Value {
        self.binary(Binary::Compare(relation), left, self.integer(right))
    }

    #[inline(always)]
    fn equals(&self, left: Self::Value, right: i32) -> Self::Value {
        self.compare(left, Relation::Equal, right)
    }

    #[inline(always)]
    fn tagged(&self, payload: Self::Value, tag: i32) -> Self::Value {
        self.binary(Binary::Join, payload, self.integer(tag))
    }

    #[inline(always)]
    fn has_tag(&self, cell: Self::Value, tag: i32) -> Self::Value {
        self.equals(self.unary(Unary::High, cell), tag)
    }

    #[inline(always)]
    fn jump(&mut self, target: i32) -> Result<(), Self::Stop> {
        self.go(Transfer::Jump, self.integer(target))
    }

    #[inline(always)]
    fn jump_if(&mut self, condition: Self::Value, target: i32) -> Result<(), Self::Stop> {
        if self.branch(condition) { self.jump(target) } else { Ok(()) }
    }
}
