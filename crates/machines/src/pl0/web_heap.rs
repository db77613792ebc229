//! The web dialect's first-fit allocator. Its headers are ordinary cells, which programs overwrite,
//! so nothing read from one is trusted.

use pilha_isa::fault::HEAP_EXHAUSTED;
use pilha_isa::space::Space;
use pilha_isa::state::{Memory, Refusal, World};

use super::single_cells::bad_free;

/// A size and a mark.
pub const HEADER: usize = 2;

#[derive(Clone, Copy)]
pub struct Block {
    /// The address of its first data cell.
    pub data: usize,
    pub size: usize,
    pub in_use: bool,
}

fn read(heap: &Memory, address: usize) -> f64 {
    f64::from_bits(heap.get(address as i32))
}

fn block_at(heap: &Memory, header: usize) -> Option<Block> {
    let room = (heap.limit() as usize).checked_sub(header + HEADER)?;
    let size = read(heap, header);
    (size >= 0.0).then(|| Block {
        data: header + HEADER,
        size: (size as usize).min(room),
        in_use: read(heap, header + 1) != 0.0,
    })
}

pub fn blocks(heap: &Memory) -> impl Iterator<Item = Block> {
    std::iter::successors(block_at(heap, 0), |block| block_at(heap, block.data + block.size))
}

fn write_header(heap: &mut Memory, data: usize, size: usize, in_use: bool) {
    heap.put(data - HEADER, (size as f64).to_bits());
    heap.put(data - 1, f64::from(u8::from(in_use)).to_bits());
}

/// Asks for the cells below `end` to be allocated, if they are not yet.
fn reach(heap: &Memory, end: usize) -> Result<(), Refusal> {
    if end > heap.cells.len() {
        Err(Refusal::Outside(Space::Heap, end as i32 - 1, &HEAP_EXHAUSTED))
    } else {
        Ok(())
    }
}

pub fn boot(heap: &mut Memory) {
    if let Some(size) = (heap.limit() as usize).checked_sub(HEADER) {
        write_header(heap, HEADER, size, false);
    }
}

/// Takes the size as a cell, and gives the address as an integer: -1 if nothing fits.
pub fn allocate(world: &mut World, size: u64) -> Result<u64, Refusal> {
    let heap = &mut world.heap;
    let size = f64::from_bits(size);
    let wanted = if size.fract() == 0.0 { size as usize } else { 0 };
    let Some(block) = blocks(heap).find(|block| wanted > 0 && !block.in_use && block.size >= wanted) else {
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
    let block = blocks(heap)
        .find(|block| block.data >= address as usize)
        .filter(|block| block.data == address as usize && block.in_use);
    let block = block.ok_or_else(|| bad_free(address as i32))?;
    let right = block_at(heap, block.data + block.size).filter(|right| !right.in_use);
    let cleared = right.map_or(block.data + block.size, |right| right.data);
    reach(heap, cleared)?;
    (block.data..cleared).for_each(|address| heap.put(address, 0));
    write_header(heap, block.data, cleared - block.data + right.map_or(0, |right| right.size), false);
    Ok(0)
}
