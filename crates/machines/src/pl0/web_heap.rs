//! The web dialect's first-fit allocator. Its headers are ordinary cells, which programs overwrite,
//! so nothing read from one is trusted.

use pilha_isa::fault::HEAP_EXHAUSTED;
use pilha_isa::space::Space;
use pilha_isa::state::{Memory, Refusal, World};

use super::single_cells::bad_free;
use super::web_numbers::number;

/// A size and a mark.
pub const HEADER: usize = 2;
/// The mark that holds the heap's size, where native code can read it.
pub const LIMIT_MARK: i32 = 0;

#[derive(Clone, Copy)]
pub struct Block {
    /// The address of its first data cell.
    pub data: usize,
    pub size: usize,
    pub in_use: bool,
}

/// Headers that no program has touched hold small integers.
#[inline(always)]
fn block_at(heap: &Memory, header: usize) -> Option<Block> {
    let room = (heap.limit() as usize).checked_sub(header + HEADER)?;
    let (size, mark) = (heap.get(header as i32), heap.get(header as i32 + 1));
    let (size, in_use) = if size | mark <= i32::MAX as u64 {
        (size as usize, mark != 0)
    } else {
        overwritten_header(size, mark)?
    };
    Some(Block { data: header + HEADER, size: size.min(room), in_use })
}

#[cold]
fn overwritten_header(size: u64, mark: u64) -> Option<(usize, bool)> {
    (number(size) >= 0.0).then(|| (number(size) as usize, number(mark) != 0.0))
}

/// The first block that is `wanted`.
#[inline(always)]
fn find(heap: &Memory, wanted: impl Fn(Block) -> bool) -> Option<Block> {
    let mut block = block_at(heap, 0)?;
    while !wanted(block) {
        block = block_at(heap, block.data + block.size)?;
    }
    Some(block)
}

pub fn blocks(heap: &Memory) -> impl Iterator<Item = Block> {
    std::iter::successors(block_at(heap, 0), |block| block_at(heap, block.data + block.size))
}

#[inline(always)]
fn write_header(heap: &mut Memory, data: usize, size: usize, in_use: bool) {
    heap.put(data - HEADER, size as u64);
    heap.put(data - 1, in_use.into());
}

/// Asks for the cells below `end` to be allocated, if they are not yet.
fn reach(heap: &Memory, end: usize) -> Result<(), Refusal> {
    if end > heap.cells.len() {
        Err(Refusal::Outside(Space::Heap, end as i32 - 1, &HEAP_EXHAUSTED))
    } else {
        Ok(())
    }
}

pub fn boot(World { heap, marks, .. }: &mut World) {
    marks.put(LIMIT_MARK as usize, heap.limit().into());
    if let Some(size) = (heap.limit() as usize).checked_sub(HEADER) {
        write_header(heap, HEADER, size, false);
    }
}

/// Takes the size as a cell, which is an integer if it can be, and gives the address as an integer: -1 if nothing fits.
pub fn allocate(world: &mut World, size: u64) -> Result<u64, Refusal> {
    let heap = &mut world.heap;
    // Any cell but a positive integer is 0, or larger than every heap.
    let wanted = usize::try_from(size).unwrap_or(0);
    let Some(block) = find(heap, |block| wanted > 0 && !block.in_use && block.size >= wanted) else {
        return Ok(u32::MAX.into());
    };
    match (block.size - wanted).checked_sub(HEADER) {
        Some(left_over) => {
            reach(heap, block.data + wanted + HEADER)?;
            write_header(heap, block.data + wanted + HEADER, left_over, false);
            write_header(heap, block.data, wanted, true);
        }
        None => {
            reach(heap, block.data)?;
            write_header(heap, block.data, block.size, true);
        }
    }
    Ok(block.data as u64)
}

pub fn free(world: &mut World, address: u64) -> Result<u64, Refusal> {
    let heap = &mut world.heap;
    let block = find(heap, |block| block.data >= address as usize)
        .filter(|block| block.data == address as usize && block.in_use);
    let block = block.ok_or_else(|| bad_free(address as i32))?;
    let right = block_at(heap, block.data + block.size).filter(|right| !right.in_use);
    let cleared = right.map_or(block.data + block.size, |right| right.data);
    reach(heap, cleared)?;
    for address in block.data..cleared {
        heap.put(address, 0);
    }
    write_header(heap, block.data, cleared - block.data + right.map_or(0, |right| right.size), false);
    Ok(0)
}
