//! The frames that a procedure has open, where frames have a stack of their own.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};

/// Compilers nest one or two. Of any more, only the number is kept.
const MOST_KEPT: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Frame {
    pub cells: i32,
    pub opened_at: u32,
    /// The instructions that opened and closed the last frame inside this one.
    pub inner: Option<(u32, u32)>,
}

impl Frame {
    /// The warning for an instruction that opens another procedure's frame while this one is open.
    pub fn entered_again(self, address: u32) -> Diagnostic {
        let warning = Diagnostic::warning(Code::UnbalancedFrame).saying("check-frame-in-frame");
        warning.involving(self.opened_at, Message::new("check-frame-opened")).at_address(address)
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct OpenFrames {
    /// The innermost ones, outermost first.
    kept: Vec<Frame>,
    forgotten: u32,
}

impl OpenFrames {
    pub fn count(&self) -> usize {
        self.kept.len() + self.forgotten as usize
    }

    pub fn innermost(&self) -> Option<Frame> {
        self.kept.last().copied()
    }

    pub fn kept(&self) -> &[Frame] {
        &self.kept
    }

    pub fn open(&mut self, cells: i32, opened_at: u32) {
        if self.kept.len() == MOST_KEPT {
            self.kept.remove(0);
            self.forgotten += 1;
        }
        self.kept.reserve_exact(1);
        self.kept.push(Frame { cells, opened_at, inner: None });
    }

    /// Returns whether there was a frame to close.
    pub fn close(&mut self, closed_at: u32) -> bool {
        let Some(closed) = self.kept.pop() else { return false };
        if self.kept.is_empty() && self.forgotten > 0 {
            self.forgotten -= 1;
            // Its size is not known any more, so no local counts as outside it.
            self.kept.push(Frame { cells: i32::MAX, ..closed });
        }
        if let Some(outer) = self.kept.last_mut() {
            outer.inner = Some((closed.opened_at, closed_at));
        }
        true
    }
}
