//! What memory held before it was written, a page at a time.
//!
//! The live memory is the only whole copy. Going back costs as much as was written since, however
//! large the memory is.

use std::collections::HashMap;

use pilha_isa::space::{Cell, Space};
use pilha_isa::state::State;

const PAGE_CELLS: usize = 32;

/// `None` is a page of zeros, as most are before their first write.
type Page = Option<Box<[u64; PAGE_CELLS]>>;

/// The pages that some steps wrote, as they were before those steps.
#[derive(Default)]
pub struct Pages {
    pages: HashMap<(Space, u32), Page>,
    filled: usize,
}

impl Pages {
    pub fn bytes(&self) -> usize {
        const ENTRY: usize = 24;
        const ALLOCATION: usize = PAGE_CELLS * size_of::<u64>() + 16;
        self.pages.capacity() * ENTRY + self.filled * ALLOCATION
    }

    /// Also covers the steps that came next.
    pub fn extend(&mut self, later: Pages) {
        for (key, page) in later.pages {
            self.pages.entry(key).or_insert_with(|| {
                self.filled += usize::from(page.is_some());
                page
            });
        }
    }

    pub fn put_back(self, state: &mut State) {
        for ((space, number), page) in self.pages {
            let cells = &mut state.memory_mut(space).cells[number as usize * PAGE_CELLS..];
            let length = cells.len().min(PAGE_CELLS);
            cells[..length].copy_from_slice(&page.as_deref().unwrap_or(&[0; PAGE_CELLS])[..length]);
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Status {
    Unsaved,
    Saved,
    SavedAndWatched,
}

/// Saves each page before its first write, and notes the writes to watched cells.
#[derive(Default)]
pub struct Journal {
    statuses: [Vec<Status>; Space::COUNT],
    saved: Pages,
    watched: Vec<Cell>,
    /// The watched cells that were written, with their old values.
    pub hits: Vec<(Cell, u64)>,
}

impl Journal {
    pub fn watch(&mut self, cells: Vec<Cell>) {
        for cell in &cells {
            let status = self.statuses[cell.space as usize].get_mut(cell.address as usize / PAGE_CELLS);
            if let Some(status @ Status::Saved) = status {
                *status = Status::SavedAndWatched;
            }
        }
        self.watched = cells;
    }

    /// Whether a write here needs no [`Journal::before_write`].
    #[inline(always)]
    pub fn ignores(&self, space: Space, address: usize) -> bool {
        self.statuses[space as usize].get(address / PAGE_CELLS) == Some(&Status::Saved)
    }

    /// The cell must exist in `cells`, which are its space's.
    #[cold]
    pub fn before_write(&mut self, cell: Cell, cells: &[u64]) {
        let (statuses, number) =
            (&mut self.statuses[cell.space as usize], cell.address as usize / PAGE_CELLS);
        if statuses.len() <= number {
            statuses.resize(number + 1, Status::Unsaved);
        }
        if statuses[number] == Status::Unsaved {
            let mut page = [0; PAGE_CELLS];
            page.iter_mut().zip(&cells[number * PAGE_CELLS..]).for_each(|(copy, &value)| *copy = value);
            let page = (page != [0; PAGE_CELLS]).then(|| Box::new(page));
            self.saved.filled += usize::from(page.is_some());
            self.saved.pages.insert((cell.space, number as u32), page);
        }
        let shares_page =
            |other: &Cell| other.space == cell.space && other.address as usize / PAGE_CELLS == number;
        statuses[number] =
            if self.watched.iter().any(shares_page) { Status::SavedAndWatched } else { Status::Saved };
        if self.watched.contains(&cell) && !self.hits.iter().any(|&(hit, _)| hit == cell) {
            self.hits.push((cell, cells[cell.address as usize]));
        }
    }

    /// Takes note of writes that are done already, each with its old value, by undoing and redoing them.
    pub fn after_writes(&mut self, mut writes: Vec<(Cell, u64)>, state: &mut State) {
        for (cell, value) in writes.iter_mut().rev() {
            std::mem::swap(&mut state.memory_mut(cell.space).cells[cell.address as usize], value);
        }
        for (cell, value) in writes {
            let cells = &mut state.memory_mut(cell.space).cells;
            if !self.ignores(cell.space, cell.address as usize) {
                self.before_write(cell, cells);
            }
            cells[cell.address as usize] = value;
        }
    }

    /// The pages saved since the last call.
    pub fn take(&mut self) -> Pages {
        for &(space, number) in self.saved.pages.keys() {
            self.statuses[space as usize][number as usize] = Status::Unsaved;
        }
        std::mem::take(&mut self.saved)
    }
}
