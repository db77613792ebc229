//! Objects and arrays. No heap cell says where an object ends, so each block's extent is noted among the marks.

use pilha_base::code::Code;
use pilha_isa::fault::{Cause, HEAP_EXHAUSTED};
use pilha_isa::inspect::{Block, Cells, Shape};
use pilha_isa::meaning::{Binary, Engine, Hint, Relation, Role};
use pilha_isa::space::Space;
use pilha_isa::state::State;

use crate::bytecode::meaning::{self as common, BAD_ARRAY, Done, FREE, STACK};

const NULL: Cause = Cause::new(Code::NullReference, "microjava-null-object");
const BAD_OBJECT: Cause = Cause::new(Code::BadAddress, "microjava-bad-object");

/// The tag of the mark at a block's first cell. The mark's integer counts its fields or elements.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Object = 1,
    Words,
    Bytes,
}

/// `marks` is where the mark of heap cell 0 is.
#[inline(always)]
fn note<E: Engine>(e: &mut E, marks: i32, first: E::Value, kind: Kind, count: E::Value) -> Done<E> {
    e.store(Space::Marks, e.plus(first, marks), e.tagged(count, kind as i32), &HEAP_EXHAUSTED)
}

#[inline(always)]
pub fn new_object<E: Engine>(e: &mut E, fields: i32, marks: i32) -> Done<E> {
    STACK.reserve(e, 1)?;
    let object = common::allocate(e, e.integer(fields - 1))?;
    if fields > 0 {
        note(e, marks, object, Kind::Object, e.integer(fields))?;
    }
    let object = e.annotate(object, Role::Object { fields });
    STACK.push(e, object)
}

#[inline(always)]
pub fn new_array<E: Engine>(e: &mut E, kind: Kind, length_at: i32, marks: i32) -> Done<E> {
    let length = common::pop_length(e)?;
    // Rounds up without overflowing.
    let words = if kind == Kind::Bytes { e.plus(quarter(e, e.plus(length, -1)), 1) } else { length };
    let first = common::allocate(e, words)?;
    note(e, marks, first, kind, length)?;
    e.store(Space::Heap, first, length, &HEAP_EXHAUSTED)?;
    let role = if kind == Kind::Bytes { Role::Bytes } else { Role::Reference };
    let array = e.annotate(e.plus(first, -length_at), role);
    STACK.push(e, array)
}

#[inline(always)]
fn pop_field<E: Engine>(e: &mut E, field: i32) -> Result<E::Value, E::Stop> {
    let object = STACK.pop(e)?;
    e.require(e.compare(object, Relation::NotEqual, 0), &NULL, &[])?;
    e.hint(Hint::Selects { object, field })?;
    Ok(e.plus(object, field))
}

#[inline(always)]
pub fn get_field<E: Engine>(e: &mut E, field: i32) -> Done<E> {
    let address = pop_field(e, field)?;
    let value = e.load(Space::Heap, address, &BAD_OBJECT)?;
    STACK.push(e, value)
}

#[inline(always)]
pub fn put_field<E: Engine>(e: &mut E, field: i32) -> Done<E> {
    let value = STACK.pop(e)?;
    let address = pop_field(e, field)?;
    e.store(Space::Heap, address, value, &BAD_OBJECT)
}

#[inline(always)]
fn quarter<E: Engine>(e: &E, value: E::Value) -> E::Value {
    e.binary(Binary::ShiftRight, value, e.integer(2))
}

/// The address of a byte's word, and a shift count that brings the byte to that word's top.
#[inline(always)]
fn pop_byte<E: Engine>(e: &mut E, length_at: i32) -> Result<(E::Value, E::Value), E::Stop> {
    let (first, index) = common::pop_element(e, length_at, true)?;
    Ok((e.binary(Binary::Add, first, quarter(e, index)), e.binary(Binary::ShiftLeft, index, e.integer(3))))
}

#[inline(always)]
pub fn byte_load<E: Engine>(e: &mut E, length_at: i32) -> Done<E> {
    let (address, to_top) = pop_byte(e, length_at)?;
    let word = e.load(Space::Heap, address, &BAD_ARRAY)?;
    STACK.push(e, e.binary(Binary::ShiftRight, e.binary(Binary::ShiftLeft, word, to_top), e.integer(24)))
}

#[inline(always)]
pub fn byte_store<E: Engine>(e: &mut E, length_at: i32) -> Done<E> {
    let value = STACK.pop(e)?;
    let (address, to_top) = pop_byte(e, length_at)?;
    let word = e.load(Space::Heap, address, &BAD_ARRAY)?;
    let place = e.binary(Binary::Subtract, e.integer(24), to_top);
    let mask = e.binary(Binary::ShiftLeft, e.integer(0xFF), place);
    let others = e.binary(Binary::Subtract, word, e.binary(Binary::And, word, mask));
    let byte = e.binary(Binary::And, e.binary(Binary::ShiftLeft, value, place), mask);
    e.store(Space::Heap, address, e.binary(Binary::Or, others, byte), &BAD_ARRAY)
}

/// The block whose first cell this is.
pub fn block_at(first: i32, length_at: i32, marks: i32, state: &State) -> Option<Block> {
    let mark = (1..state.register(FREE)).contains(&first).then(|| state.cell(Space::Marks, marks + first))?;
    let count = mark as i32;
    let kind =
        [Kind::Object, Kind::Words, Kind::Bytes].into_iter().find(|&kind| kind as u64 == mark >> 32)?;
    let (reference, shape, start, cells) = match kind {
        Kind::Object => (first, Shape::Fields, first, count),
        Kind::Words => (first - length_at, Shape::Cells, first + 1, count),
        Kind::Bytes => (first - length_at, Shape::Bytes(count as usize), first + 1, ((count - 1) >> 2) + 1),
    };
    Some(Block { reference, shape, cells: Cells { space: Space::Heap, addresses: start..start + cells } })
}
