//! NEW and DEL of the web dialect for native code, as far as the heap's first few blocks.
//!
//! `web_heap` says what is right, and the tests of the engines hold this against it. A search that goes further
//! calls that service, and a header that the program has spoilt is left to the reference interpreter.

use pilha_isa::fault::HEAP_EXHAUSTED;
use pilha_isa::meaning::{Binary, Block, Engine, Relation, Unary};
use pilha_isa::space::Space;

use super::cells::{Computed, Done, expect};
use super::web_heap::{self, LIMIT_MARK};

const HEADER: i32 = web_heap::HEADER as i32;
const MOST_BLOCKS: usize = 4;

/// A block whose header is sound.
#[derive(Clone, Copy)]
struct Header<V> {
    /// The address of its first data cell.
    data: V,
    size: V,
    mark: V,
    /// Whether the heap has room for another header after it.
    has_next: V,
}

impl<V: Copy> Header<V> {
    fn read<E: Engine<Value = V>>(e: &mut E, data: V) -> Result<Self, E::Stop> {
        let limit = e.load(Space::Marks, e.integer(LIMIT_MARK), &HEAP_EXHAUSTED)?;
        let size = e.load(Space::Heap, e.plus(data, -HEADER), &HEAP_EXHAUSTED)?;
        let mark = e.load(Space::Heap, e.plus(data, -1), &HEAP_EXHAUSTED)?;
        // The mark exists, so the room is not negative.
        let room = e.binary(Binary::Subtract, limit, data);
        for is_sound in
            [e.has_tag(size, 0), e.has_tag(mark, 0), e.binary(Binary::Below, size, e.plus(room, 1))]
        {
            expect(e, is_sound)?;
        }
        let has_next = e.compare(e.binary(Binary::Subtract, room, size), Relation::GreaterOrEqual, HEADER);
        Ok(Header { data, size: e.unary(Unary::Low, size), mark, has_next })
    }

    fn next<E: Engine<Value = V>>(self, e: &mut E) -> Result<Option<Self>, E::Stop> {
        if !e.branch(self.has_next) {
            return Ok(None);
        }
        Self::read(e, e.plus(e.binary(Binary::Add, self.data, self.size), HEADER)).map(Some)
    }
}

/// The first block for which `wanted` gives true, if it is among the first few.
fn find<E: Engine>(
    e: &mut E,
    wanted: impl Fn(&E, Header<E::Value>) -> E::Value,
) -> Result<Option<Header<E::Value>>, E::Stop> {
    let mut block = Header::read(e, e.integer(HEADER))?;
    for position in 1..=MOST_BLOCKS {
        if e.branch(wanted(e, block)) {
            return Ok(Some(block));
        }
        match if position < MOST_BLOCKS { block.next(e)? } else { None } {
            Some(next) => block = next,
            None => break,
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
    let fits = |e: &E, block: Header<E::Value>| {
        // As `0 < size <= block.size`.
        let is_large_enough = e.binary(Binary::Below, e.plus(size, -1), block.size);
        e.binary(Binary::And, e.equals(block.mark, 0), is_large_enough)
    };
    let Some(block) = find(e, fits)? else { return e.serve(web_heap::allocate, size) };
    let left_over = e.plus(e.binary(Binary::Subtract, block.size, size), -HEADER);
    if e.branch(e.compare(left_over, Relation::Less, 0)) {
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
    let is_it =
        |e: &E, block: Header<E::Value>| e.binary(Binary::Compare(Relation::Equal), block.data, address);
    let Some(block) = find(e, is_it)? else { return e.serve(web_heap::free, address).map(drop) };
    expect(e, e.compare(block.mark, Relation::NotEqual, 0))?;
    let (cleared, size) = match block.next(e)? {
        Some(right) if e.branch(e.equals(right.mark, 0)) => {
            let cleared = e.plus(block.size, HEADER);
            (cleared, e.binary(Binary::Add, cleared, right.size))
        }
        _ => (block.size, block.size),
    };
    e.fill_block(
        Block { space: Space::Heap, first: block.data, count: cleared },
        e.integer(0),
        &HEAP_EXHAUSTED,
    )?;
    write_header(e, block.data, size, false)
}
