//! Runs of cells that one instruction fills or copies, and how an engine does that cell by cell.

use super::{Binary, Engine, Hint, Purpose, Relation};
use crate::fault::Cause;
use crate::space::Space;

/// Up to this many cells are written one by one, so that native code can keep them in registers.
pub const MOST_CELLS_UNROLLED: i32 = 16;

/// A longer loop is left to the reference interpreter, which counts its work so that a run can be stopped in time.
pub const MOST_ROUNDS: i32 = 1 << 10;

/// The rounds of a loop, unless they are so many that only the reference interpreter may make them.
#[inline(always)]
pub fn few_rounds(count: u64) -> Option<i32> {
    Some(count as i32).filter(|&rounds| rounds <= MOST_ROUNDS)
}

/// Consecutive cells. A count that is not positive makes it empty, wherever it starts.
#[derive(Clone, Copy, Debug)]
pub struct Block<V> {
    pub space: Space,
    pub first: V,
    pub count: V,
}

/// Where the cells of a copy come from.
#[derive(Clone, Copy, Debug)]
pub struct Source<V> {
    pub space: Space,
    pub first: V,
    pub purpose: Purpose,
}

/// Writes a value to a number of cells that the instruction fixes. The meaning has made sure that they exist.
#[inline(always)]
pub fn fill_cells<E: Engine>(
    e: &mut E,
    space: Space,
    first: E::Value,
    count: i32,
    value: E::Value,
    outside: &'static Cause,
) -> Result<(), E::Stop> {
    if count > MOST_CELLS_UNROLLED {
        return e.fill_block(Block { space, first, count: e.integer(count) }, value, outside);
    }
    for index in 0..count {
        e.store(space, e.plus(first, index), value, outside)?;
    }
    Ok(())
}

/// Both ends exist, so all between them do: no space has more than half of the addresses.
#[inline(always)]
fn reach_ends<E: Engine>(
    e: &mut E,
    space: Space,
    first: E::Value,
    count: i32,
    outside: &'static Cause,
) -> Result<(), E::Stop> {
    if count > 0 {
        e.reach(space, first, outside)?;
        e.reach(space, e.plus(first, count - 1), outside)?;
    }
    Ok(())
}

#[inline(always)]
pub(super) fn fill_each<E: Engine>(
    e: &mut E,
    block: Block<E::Value>,
    value: E::Value,
    outside: &'static Cause,
) -> Result<(), E::Stop> {
    let count = e.loop_count(block.count)?;
    reach_ends(e, block.space, block.first, count, outside)?;
    for index in 0..count {
        e.store(block.space, e.plus(block.first, index), value, outside)?;
    }
    Ok(())
}

#[inline(always)]
pub(super) fn copy_each<E: Engine>(
    e: &mut E,
    source: Source<E::Value>,
    block: Block<E::Value>,
    outside: &'static Cause,
) -> Result<(), E::Stop> {
    let count = e.loop_count(block.count)?;
    reach_ends(e, source.space, source.first, count, outside)?;
    reach_ends(e, block.space, block.first, count, outside)?;
    let moves_down = source.space == block.space
        && e.branch(e.binary(Binary::Compare(Relation::Less), block.first, source.first));
    for round in 0..count {
        let index = if moves_down { round } else { count - 1 - round };
        e.hint(Hint::Access(source.purpose))?;
        let value = e.load(source.space, e.plus(source.first, index), outside)?;
        e.store(block.space, e.plus(block.first, index), value, outside)?;
    }
    Ok(())
}
