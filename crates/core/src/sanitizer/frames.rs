//! The rules for frames: their links, their bounds, and their cells that nothing wrote.

use super::shadow::{Cell, Frame, Mark, Shadow, Use};
use crate::diagnostic::Message;
use crate::layout::{Convention, Register, Space};
use crate::meaning::{Purpose, Transfer};
use crate::state::Refusal;

fn outside_frame(offset: i32, cells: i32) -> Message {
    match offset {
        ..0 => Message::new("check-below-stack").with("offset", offset),
        _ => Message::new("outside-frame").with("offset", offset).with("cells", cells.max(0)),
    }
}

impl Shadow {
    /// Follows the linked frames through a call or a return, given the registers before and after it.
    pub(super) fn transferred(
        &mut self,
        transfer: Transfer,
        before: [i32; Register::COUNT],
        after: [i32; Register::COUNT],
        here: u32,
    ) {
        match (transfer, self.convention) {
            (Transfer::Call, Convention::Linked { base }) => {
                self.frames.push(Frame { base: after[base.0], sized_at: None })
            }
            (Transfer::Return, Convention::Linked { .. }) => {
                self.returned(before[self.stack.pointer.0], here)
            }
            _ => {}
        }
    }

    fn returned(&mut self, top: i32, here: u32) {
        self.returned_at = Some(here);
        if self.frames.len() > 1
            && let Some(Frame { base, .. }) = self.frames.pop()
        {
            for cell in self.range(Space::Stack, base, top.saturating_add(1).max(base + Convention::LINKS)) {
                (cell.used_as, cell.since) = (Use::Spent, here);
            }
        }
    }

    /// Claims the cells below `free`. Those that hold an argument or a link keep their values.
    pub(super) fn moved(&mut self, free: i32, cells: i32, here: u32) {
        if cells <= 0 {
            return;
        }
        if let Some(frame) = self.frames.last_mut() {
            frame.sized_at.get_or_insert(here);
        }
        self.loose.retain(|&address| address >= free);
        // Compilers raise the top at once to get back a value just popped, or a result in the callee's frame.
        let revived =
            Some(self.previous).filter(|&previous| cells <= 2 || self.returned_at == Some(previous));
        for cell in self.range(Space::Stack, free.saturating_sub(cells), free) {
            match cell.used_as {
                Use::Spent if Some(cell.since) == revived => cell.used_as = Use::Plain,
                Use::Loose => cell.used_as = Use::Plain,
                Use::Plain if cell.mark != Mark::NONE && !cell.mark.is(Mark::UNWRITTEN) => {}
                Use::Plain | Use::Spent | Use::Freed => {
                    *cell = Cell { mark: Mark::made_at(here).with(Mark::UNWRITTEN), ..Cell::default() }
                }
                _ => {}
            }
        }
    }

    fn frame(&self) -> Frame {
        self.frames[self.frames.len() - 1]
    }

    #[cold]
    pub(super) fn local_beyond(&mut self, address: i32, frame: i32, top: i32) -> Result<(), Refusal> {
        // The instruction that opened the frame saved the old frame pointer just below it.
        let opened_at = self.cell(Space::Frames, frame.wrapping_sub(1)).and_then(|cell| cell.mark.maker());
        let message = outside_frame(address.saturating_sub(frame), top.saturating_sub(frame));
        self.report("outside-frame", message, &[(opened_at, "frame-sized")])
    }

    #[cold]
    pub(super) fn variable_beyond(&mut self, address: i32, free: i32) -> Result<(), Refusal> {
        let cell = self.cell(Space::Stack, address).copied().unwrap_or_default();
        let is_intact = match cell.used_as {
            Use::Block => true,
            // Lowering the top leaves values where they are.
            Use::Plain => cell.mark != Mark::NONE && address >= free,
            // A callee's result may be read from its frame right after the return.
            Use::Spent => self.returned_at == Some(self.previous) && address - Convention::LINKS >= free,
            _ => false,
        };
        if is_intact {
            return Ok(());
        }
        let Frame { base, sized_at } = self.frame();
        let message = outside_frame(address.saturating_sub(base), free.saturating_sub(base));
        self.report("outside-frame", message, &[(sized_at, "frame-sized")])
    }

    #[cold]
    pub(super) fn note_loose(&mut self, address: i32) {
        self.loose.push(address);
    }

    /// The index of the next frame, if a variable of the frame at `base` lies in or beyond that. A computed offset
    /// may stand for a pointer into any frame, so only a named one is bounded.
    #[inline]
    pub(super) fn frame_passed(&self, address: i32, base: i32, purpose: Purpose) -> Option<usize> {
        let is_outermost = base == self.stack.floor;
        let inner = if is_outermost { 1 } else { self.frames.partition_point(|frame| frame.base <= base) };
        (purpose == Purpose::Variable && address >= self.frames.get(inner)?.base).then_some(inner)
    }

    pub(super) fn outer_variable(
        &mut self,
        address: i32,
        base: i32,
        is_too_deep: bool,
        purpose: Purpose,
    ) -> Result<(), Refusal> {
        if is_too_deep {
            return self.report("level-too-deep", Message::new("sanitizer-level-too-deep"), &[]);
        }
        let Some(inner) = self.frame_passed(address, base, purpose) else { return Ok(()) };
        let sized_at = self.frames[inner.saturating_sub(1)].sized_at;
        let message =
            outside_frame(address.saturating_sub(base), self.frames[inner].base.saturating_sub(base));
        self.report("outside-frame", message, &[(sized_at, "frame-sized")])
    }

    #[cold]
    pub(super) fn pops_variable(&mut self, cell: Cell) -> Result<(), Refusal> {
        let [id, since] = match cell.used_as {
            Use::Link => ["pops-link", "sanitizer-link-written"],
            _ => ["pops-variable", "cell-allocated"],
        };
        self.report("pops-variable", Message::new(id), &[(Some(cell.since), since)])
    }

    /// Judges a store to a cell that has a special use. Returns whether the cell keeps that use.
    #[cold]
    pub(super) fn overwrite(
        &mut self,
        space: Space,
        address: i32,
        cell: Cell,
        purpose: Purpose,
    ) -> Result<bool, Refusal> {
        let is_stack_growing =
            space == Space::Stack && matches!(purpose, Purpose::Push | Purpose::Bookkeeping);
        match cell.used_as {
            Use::Link => {
                let owner = self.frames.iter().rev().find(|frame| frame.base <= address);
                let offset = address - owner.map_or(address, |frame| frame.base);
                let message = Message::new("link-overwritten").with("offset", offset);
                self.report("link-overwritten", message, &[(Some(cell.since), "sanitizer-link-written")])?
            }
            Use::Loose if is_stack_growing => {
                self.loose_cell("sanitizer-loose-overwritten", address, cell)?
            }
            Use::Block if is_stack_growing => {
                let message = Message::new("sanitizer-stack-meets-heap");
                self.report("stack-overflow", message, &[(Some(cell.since), "block-allocated")])?
            }
            _ => {}
        }
        Ok(!is_stack_growing)
    }

    /// A store above the top is sound only if a frame claims its cell, as a callee does an argument's.
    #[cold]
    pub(super) fn leave_loose_cells(&mut self, top: i32) -> Result<(), Refusal> {
        while let Some(&address) = self.loose.last() {
            if let Some(&mut cell) =
                self.cell(Space::Stack, address).filter(|cell| cell.used_as == Use::Loose)
                && address > top
            {
                self.loose_cell("sanitizer-loose-left", address, cell)?;
            }
            self.loose.pop();
        }
        Ok(())
    }

    fn loose_cell(&mut self, id: &'static str, address: i32, cell: Cell) -> Result<(), Refusal> {
        let Frame { base, sized_at } = self.frame();
        let involved = [(Some(cell.since), "sanitizer-stored-beyond"), (sized_at, "frame-sized")];
        self.report("outside-frame", Message::new(id).with("offset", address.saturating_sub(base)), &involved)
    }
}
