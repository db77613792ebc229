//! Filling and copying blocks of cells.
//!
//! A block of constant count whose two ends are places is covered as they are, and so is all between them. It
//! meets only the promoted cells between those places, since places are distinct cells in order (see `memory`).
//!
//! Any other block is guarded by `count <=u MOST_ROUNDS`, `first <=u length` and `count <=u length - first`,
//! which is `first + count <= length` without wrapping. It may meet every promoted cell of its space.
//!
//! Cells that are met are flushed before a read, and forgotten before a write.

use pilha_isa::meaning::{Binary, Block, MOST_ROUNDS};

use super::state::{PathState, Place, PromotedCell};
use super::{Continues, Translator};
use crate::ir::{Address, Statement};
use crate::values::{Format, Value};

/// A block whose bounds are checked.
struct Checked {
    first: Address,
    /// Its first and last place, if it has them.
    ends: Option<(Place, Place)>,
}

impl Checked {
    fn meets(&self, cell: &PromotedCell) -> bool {
        cell.place.space == self.first.space
            && self.ends.is_none_or(|(first, last)| (first..=last).contains(&cell.place))
    }
}

impl Translator<'_> {
    fn check_block(&mut self, state: &mut PathState, block: Block<Value>) -> Continues<Checked> {
        let (space, first, count) = (block.space, self.values().low(block.first), block.count);
        if let Some(count @ 1..=MOST_ROUNDS) = self.graph.values.as_integer(count)
            && let last = self.values().plus(first, count - 1)
            && let Some(ends) =
                self.place_of(&state.frame, space, first).zip(self.place_of(&state.frame, space, last))
        {
            self.reach_place(state, ends.0)?;
            self.reach_place(state, ends.1)?;
            debug_assert!(ends.0 <= ends.1 && ends.0.in_window == ends.1.in_window);
            return Ok(Checked { first: self.place_address(&state.frame, ends.0), ends: Some(ends) });
        }
        let [most, end] =
            [MOST_ROUNDS, self.job.lengths[space as usize]].map(|most| self.values().integer(most + 1));
        let room = self.values().binary(Binary::Subtract, end, first);
        for (left, right) in [(count, most), (first, end), (count, room)] {
            let is_below = self.values().binary(Binary::Below, left, right);
            self.guard(state, is_below)?;
        }
        Ok(Checked { first: Address { space, origin: None, index: Some(first), offset: 0 }, ends: None })
    }

    /// Emits the statement that writes every cell of the block.
    fn overwrite(&mut self, state: &mut PathState, block: &Checked, statement: Statement) {
        if block.ends.is_none() {
            self.flush(state, |cell| block.meets(cell));
        }
        state.frame.cells.retain(|cell| !block.meets(cell));
        state.loaded.retain(|known| known.space != block.first.space);
        self.note_clobber(block.first.space, None);
        self.emit(state, statement);
        state.commit();
    }

    pub(super) fn fill(&mut self, state: &mut PathState, block: Block<Value>, value: Value) -> Continues {
        let checked = self.check_block(state, block)?;
        let value =
            if self.cell_format(block.space) == Format::Integer { self.values().low(value) } else { value };
        let count = self.values().low(block.count);
        self.overwrite(state, &checked, Statement::Fill { first: checked.first, count, value });
        Ok(())
    }

    pub(super) fn copy(
        &mut self,
        state: &mut PathState,
        source: Block<Value>,
        block: Block<Value>,
    ) -> Continues {
        debug_assert!(
            source.count == block.count && self.cell_format(source.space) <= self.cell_format(block.space)
        );
        let (source, checked) = (self.check_block(state, source)?, self.check_block(state, block)?);
        self.flush(state, |cell| source.meets(cell));
        let count = self.values().low(block.count);
        self.overwrite(
            state,
            &checked,
            Statement::Copy { source: source.first, first: checked.first, count },
        );
        Ok(())
    }
}
