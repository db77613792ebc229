//! A moment of a run, to which a debugger can return.

use pilha_isa::state::Snapshot;

use super::Run;

/// The run has not ended there, and its input is recorded. The cells are not part of it.
pub struct Bookmark {
    pub snapshot: Snapshot,
    announced: Option<u64>,
}

impl Run {
    pub fn bookmark(&self) -> Bookmark {
        Bookmark { snapshot: self.state.snapshot(), announced: self.announced }
    }

    /// Goes back to a bookmark, once the cells have been put back.
    pub fn return_to(&mut self, bookmark: &Bookmark) {
        self.state.restore(&bookmark.snapshot);
        (self.announced, self.ending) = (bookmark.announced, None);
    }
}
