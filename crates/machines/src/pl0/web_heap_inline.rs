//! NEW and DEL of the web dialect for native code, as far as the heap's first few blocks.
//!
//! `web_heap` says what is right, and the tests of the engines hold this against it. A search that goes further,
//! or past a free block, calls that service. A header that the program has spoilt, and a search that reaches the
//! heap's end, are left to the reference interpreter.

use pilha_isa::fault::HEAP_EXHAUSTED;
use pilha_isa::meaning::{Binary, Block, Engine, Relation, Unary};
use pilha_isa::space::{MOST_CELLS, Space};

use super::cells::{Computed, Done, expect};
use super::web_heap::{self, LIMIT_MARK};

const HEADER: i32 = web_heap::HEADER as i32;
const MOST_BLOCKS: usize = 4;

/// A block whose size is a small integer. It may still reach past the heap's end, where `web_heap` cuts it.
#[derive(Clone, Copy)]
struct Header<V> {
    /// The address of its first data cell.
    data: V,
    size: V,
    mark: V,
}

impl<V: Copy> Header<V> {
    fn read<E: Engine<Value = V>>(e: &mut E, data: V) -> Result<Self, E::Stop> {
        let size = e.load(Space::Heap, e.plus(data, -HEADER), &HEAP_EXHAUSTED)?;
        let mark = e.load(Space::Heap, e.plus(data, -1), &HEAP_EXHAUSTED)?;
        expect(e, e.has_tag(size, 0))?;
        expect(e, e.binary(Binary::Below, size, e.integer(MOST_CELLS as i32)))?;
        Ok(Header { data, size: e.unary(Unary::Low, size), mark })
    }

    /// If the next header exists, this block ends within the heap. If not, the instruction is left to the interpreter.
    fn next<E: Engine<Value = V>>(self, e: &mut E) -> Result<Self, E::Stop> {
        Self::read(e, e.plus(e.binary(Binary::Add, self.data, self.size), HEADER))
    }

    /// Expects the block to end within the heap.
    fn check_end<E: Engine<Value = V>>(self, e: &mut E) -> Done<E> {
        let limit = e.load(Space::Marks, e.integer(LIMIT_MARK), &HEAP_EXHAUSTED)?;
        let end = e.binary(Binary::Add, self.data, self.size);
        expect(e, e.binary(Binary::Compare(Relation::LessOrEqual), end, limit))
    }

    fn is_free<E: Engine<Value = V>>(self, e: &mut E) -> Computed<E> {
        expect(e, e.has_tag(self.mark, 0))?;
        Ok(e.equals(self.mark, 0))
    }
}

/// The first block for which `wanted` gives true, if it is among the first few.
fn find<E: Engine>(
    e: &mut E,
    wanted: impl Fn(&mut E, Header<E::Value>) -> Computed<E>,
) -> Result<Option<Header<E::Value>>, E::Stop> {
    let mut block = Header::read(e, e.integer(HEADER))?;
    for position in 1..=MOST_BLOCKS {
        let is_wanted = wanted(e, block)?;
        if e.branch(is_wanted) {
            return Ok(Some(block));
        }
        if position < MOST_BLOCKS {
            block = block.next(e)?;
        }
    }
    Ok(None)
}

fn write_header<E: Engine>(e: &mut E, data: E::Value, size: E::Value, in_use: bool) -> Done<E> {
    e.store(Space::Heap, e.plus(data, -HEADER), size, &HEAP_EXHAUSTED)?;
    e.store(Space::Heap, e.plus(data, -1), e.integer(in_use.into()), &HEAP_EXHAUSTED)
}

/// The size must be an integer.
pub fn allocate<E: Engine>(e: &mut E, size: E::Value) -> Computed<E> {
    // As `0 < size <= block.size`.
    let fits = |e: &E, block: Header<E::Value>| e.binary(Binary::Below, e.plus(size, -1), block.size);
    let first_free = find(e, |e, block| block.is_free(e))?;
    let Some(block) = first_free.filter(|&block| e.branch(fits(e, block))) else {
        return e.serve(web_heap::allocate, size);
    };
    block.check_end(e)?;
    let left_over = e.plus(e.binary(Binary::Subtract, block.size, size), -HEADER);
    // This branch has no profile, so it asks for the commoner case.
    if !e.branch(e.compare(left_over, Relation::GreaterOrEqual, 0)) {
        write_header(e, block.data, block.size, true)?;
        return Ok(block.data);
    }
    let rest = e.plus(e.binary(Binary::Add, block.data, size), HEADER);
    e.reach(Space::Heap, e.plus(rest, -HEADER), &HEAP_EXHAUSTED)?;
    e.reach(Space::Heap, e.plus(rest, -1), &HEAP_EXHAUSTED)?;
    write_header(e, rest, left_over, false)?;
    write_header(e, block.data, e.unary(Unary::Low, size), true)?;
    Ok(block.data)
}

pub fn free<E: Engine>(e: &mut E, address: E::Value) -> Done<E> {
    let is_it = |e: &mut E, block: Header<E::Value>| {
        Ok(e.binary(Binary::Compare(Relation::Equal), block.data, address))
    };
    let Some(block) = find(e, is_it)? else { return e.serve(web_heap::free, address).map(drop) };
    let is_free = block.is_free(e)?;
    expect(e, e.equals(is_free, 0))?;
    let right = block.next(e)?;
    let is_free = right.is_free(e)?;
    let (cleared, size) = if e.branch(is_free) {
        right.check_end(e)?;
        let cleared = e.plus(block.size, HEADER);
        (cleared, e.binary(Binary::Add, cleared, right.size))
    } else {
        (block.size, block.size)
    };
    e.fill_block(
        Block { space: Space::Heap, first: block.data, count: cleared },
        e.integer(0),
        &HEAP_EXHAUSTED,
    )?;
    write_header(e, block.data, size, false)
}
