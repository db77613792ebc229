//! The instructions that mean the same on both machines.

use pilha_base::code::Code;
use pilha_isa::fault::{Cause, HEAP_EXHAUSTED};
use pilha_isa::meaning::{
    Binary, Block, Engine, Hint, MOST_CELLS_UNROLLED, Purpose, Relation, Source, Transfer, divide,
    fill_cells, remainder,
};
use pilha_isa::space::{Register, Space};
use pilha_isa::stack::Stack;

pub const STACK: Stack = Stack::counted(Space::Stack, Register(0));
pub const FRAMES: Stack =
    Stack { overflow: &FRAMES_OVERFLOW, underflow: &NO_FRAME, ..Stack::counted(Space::Frames, Register(1)) };
pub const FRAME_POINTER: Register = Register(2);
/// The heap's first unused address.
pub const FREE: Register = Register(3);

const FRAMES_OVERFLOW: Cause = Cause::new(Code::StackOverflow, "bytecode-frames-overflow");
const NO_FRAME: Cause = Cause::new(Code::StackUnderflow, "bytecode-no-frame");
const BAD_LOCAL: Cause = Cause::new(Code::BadAddress, "bytecode-bad-local");
pub const BAD_GLOBAL: Cause = Cause::new(Code::BadAddress, "bytecode-bad-global");
pub const BAD_ARRAY: Cause = Cause::new(Code::BadAddress, "bytecode-bad-array");
const NULL: Cause = Cause::new(Code::NullReference, "bytecode-null");
const BAD_INDEX: Cause =
    Cause::new(Code::IndexOutOfBounds, "bytecode-bad-index").integers(&["index", "length"]);
const NEGATIVE_SIZE: Cause =
    Cause::new(Code::NegativeArraySize, "bytecode-negative-size").integers(&["length"]);
const MISSING_RETURN: Cause = Cause::new(Code::MissingReturn, "bytecode-missing-return");
const TRAP: Cause = Cause::new(Code::Trap, "bytecode-trap").integers(&["number"]);

pub type Done<E> = Result<(), <E as Engine>::Stop>;

#[inline(always)]
fn local<E: Engine>(e: &E, index: i32) -> E::Value {
    e.plus(e.get(FRAME_POINTER), index)
}

#[inline(always)]
pub fn read_local<E: Engine>(e: &mut E, index: i32) -> Result<E::Value, E::Stop> {
    e.hint(Hint::Access(Purpose::Variable))?;
    e.load(Space::Frames, local(e, index), &BAD_LOCAL)
}

#[inline(always)]
pub fn write_local<E: Engine>(e: &mut E, index: i32, value: E::Value) -> Done<E> {
    e.hint(Hint::Access(Purpose::Variable))?;
    e.store(Space::Frames, local(e, index), value, &BAD_LOCAL)
}

#[inline(always)]
pub fn load<E: Engine>(e: &mut E, index: i32) -> Done<E> {
    let value = read_local(e, index)?;
    STACK.push(e, value)
}

#[inline(always)]
pub fn store<E: Engine>(e: &mut E, index: i32) -> Done<E> {
    let value = STACK.pop(e)?;
    write_local(e, index, value)
}

#[inline(always)]
pub fn get_static<E: Engine>(e: &mut E, index: i32) -> Done<E> {
    let value = e.load(Space::Globals, e.integer(index), &BAD_GLOBAL)?;
    STACK.push(e, value)
}

#[inline(always)]
pub fn put_static<E: Engine>(e: &mut E, index: i32) -> Done<E> {
    let value = STACK.pop(e)?;
    e.store(Space::Globals, e.integer(index), value, &BAD_GLOBAL)
}

#[inline(always)]
pub fn calculate<E: Engine>(e: &mut E, operation: Binary) -> Done<E> {
    let (left, right) = STACK.pop_pair(e)?;
    let result = match operation {
        Binary::Divide => divide(e, left, right)?,
        Binary::Remainder => remainder(e, left, right)?,
        _ => e.binary(operation, left, right),
    };
    STACK.push(e, result)
}

#[inline(always)]
pub fn negate<E: Engine>(e: &mut E) -> Done<E> {
    let value = STACK.pop(e)?;
    STACK.push(e, e.negate(value))
}

#[inline(always)]
pub fn jump_if<E: Engine>(e: &mut E, relation: Relation, target: i32) -> Done<E> {
    let (left, right) = STACK.pop_pair(e)?;
    e.jump_if(e.binary(Binary::Compare(relation), left, right), target)
}

#[inline(always)]
pub fn call<E: Engine>(e: &mut E, target: E::Value, back: i32) -> Done<E> {
    e.go(Transfer::Call, target)?;
    FRAMES.push(e, e.integer(back))
}

/// With nothing on the frame stack, the run ends.
#[inline(always)]
pub fn go_back<E: Engine>(e: &mut E) -> Done<E> {
    if !e.likely(e.compare(e.get(FRAMES.pointer), Relation::NotEqual, 0)) {
        return e.halt();
    }
    let target = FRAMES.pop(e)?;
    e.go(Transfer::Return, target)
}

#[inline(always)]
pub fn enter<E: Engine>(e: &mut E, parameters: i32, cells: i32) -> Done<E> {
    FRAMES.reserve(e, 1 + cells)?;
    if parameters.max(cells - parameters) > MOST_CELLS_UNROLLED {
        e.before_call()?;
    }
    if parameters > 0 {
        STACK.expect(e, parameters)?;
        // There may be more parameters than cells; the rest land beyond the frame.
        FRAMES.reserve(e, 1 + parameters)?;
    }
    FRAMES.push(e, e.get(FRAME_POINTER))?;
    e.set(FRAME_POINTER, e.get(FRAMES.pointer));
    FRAMES.raise(e, cells);
    fill_cells(e, Space::Frames, local(e, parameters), cells - parameters, e.integer(0), &FRAMES_OVERFLOW)?;
    if parameters > MOST_CELLS_UNROLLED {
        let arguments =
            Source { space: STACK.space, first: STACK.above_top(e, 1 - parameters), purpose: Purpose::Pop };
        let locals = Block { space: Space::Frames, first: local(e, 0), count: e.integer(parameters) };
        e.copy_block(arguments, locals, &FRAMES_OVERFLOW)?;
        STACK.raise(e, -parameters);
    } else {
        for index in (0..parameters).rev() {
            let argument = STACK.pop(e)?;
            e.store(Space::Frames, local(e, index), argument, &FRAMES_OVERFLOW)?;
        }
    }
    e.hint(Hint::Entered { parameters, cells })
}

#[inline(always)]
pub fn exit<E: Engine>(e: &mut E) -> Done<E> {
    e.hint(Hint::Exits)?;
    e.set(FRAMES.pointer, e.get(FRAME_POINTER));
    let outer = FRAMES.pop(e)?;
    e.set(FRAME_POINTER, outer);
    Ok(())
}

#[inline(always)]
pub fn trap<E: Engine>(e: &mut E, number: i32) -> Done<E> {
    Err(if number == 1 { e.fault(&MISSING_RETURN, &[]) } else { e.fault(&TRAP, &[e.integer(number)]) })
}

#[inline(always)]
pub fn pop_length<E: Engine>(e: &mut E) -> Result<E::Value, E::Stop> {
    let length = STACK.pop(e)?;
    e.require(e.compare(length, Relation::GreaterOrEqual, 0), &NEGATIVE_SIZE, &[length])?;
    Ok(length)
}

/// Takes one heap cell and `more` after it, and gives the first. Nothing is ever freed, so none is cleared.
#[inline(always)]
pub fn allocate<E: Engine>(e: &mut E, more: E::Value) -> Result<E::Value, E::Stop> {
    let first = e.get(FREE);
    let last = e.binary(Binary::Add, first, more);
    e.reach(Space::Heap, last, &HEAP_EXHAUSTED)?;
    e.set(FREE, e.plus(last, 1));
    Ok(first)
}

/// An array's length is in the cell `length_at` cells from its reference, and its elements follow that.
#[inline(always)]
fn length_of<E: Engine>(e: &mut E, array: E::Value, length_at: i32) -> Result<E::Value, E::Stop> {
    e.require(e.compare(array, Relation::NotEqual, 0), &NULL, &[])?;
    e.hint(Hint::Dereferences(array))?;
    e.load(Space::Heap, e.plus(array, length_at), &BAD_ARRAY)
}

#[inline(always)]
pub fn array_length<E: Engine>(e: &mut E, length_at: i32) -> Done<E> {
    let array = STACK.pop(e)?;
    let length = length_of(e, array, length_at)?;
    STACK.push(e, length)
}

/// Pops an array and an index within it. Gives the address of the first element, and the index.
#[inline(always)]
pub fn pop_element<E: Engine>(
    e: &mut E,
    length_at: i32,
    as_bytes: bool,
) -> Result<(E::Value, E::Value), E::Stop> {
    let (array, index) = STACK.pop_pair(e)?;
    let length = length_of(e, array, length_at)?;
    e.hint(Hint::Indexes { array, as_bytes })?;
    // An integer used as an array can have a negative length, which one unsigned test would pass.
    e.require(e.compare(length, Relation::GreaterOrEqual, 0), &BAD_INDEX, &[index, length])?;
    e.require(e.binary(Binary::Below, index, length), &BAD_INDEX, &[index, length])?;
    Ok((e.plus(array, length_at + 1), index))
}

#[inline(always)]
pub fn array_load<E: Engine>(e: &mut E, length_at: i32) -> Done<E> {
    let (first, index) = pop_element(e, length_at, false)?;
    let value = e.load(Space::Heap, e.binary(Binary::Add, first, index), &BAD_ARRAY)?;
    STACK.push(e, value)
}

#[inline(always)]
pub fn array_store<E: Engine>(e: &mut E, length_at: i32) -> Done<E> {
    let value = STACK.pop(e)?;
    let (first, index) = pop_element(e, length_at, false)?;
    e.store(Space::Heap, e.binary(Binary::Add, first, index), value, &BAD_ARRAY)
}
