//! The rules for frames: their links, their bounds, and their cells that nothing wrote.

use pilha_base::code::Code;
use pilha_base::diagnostic::Message;
use pilha_isa::frame_model::{FrameModel, LinkRole};
use pilha_isa::meaning::{Purpose, Transfer};
use pilha_isa::space::{Register, Space};
use pilha_isa::state::Refusal;

use super::shadow::{Cell, Frame, Mark, Shadow, Use};

fn outside_frame(offset: i32, cells: i32) -> Message {
    match offset {
        ..0 => Message::new("check-below-stack").with("offset", offset),
        _ => Message::new("outside-frame").with("offset", offset).with("cells", cells.max(0)),
    }
}

impl Shadow {
    /// Follows the frames among the operands through a call or a return, given the registers before and after it.
    pub(super) fn transferred(
        &mut self,
        transfer: Transfer,
        before: [i32; Register::COUNT],
        after: [i32; Register::COUNT],
        here: u32,
    ) {
        let Some(frame_pointer) = self.frames_among_operands.as_ref().and_then(FrameModel::frame_pointer)
        else {
            return;
        };
        match transfer {
            Transfer::Call => self.frames.push(Frame { base: after[frame_pointer.0], sized_at: None }),
            Transfer::Return => self.returned(before[self.stack.pointer.0], here),
            Transfer::Jump => {}
        }
    }

    /// The offset of the first variable in a frame among the operands.
    fn first_variable(&self) -> i32 {
        self.frames_among_operands.as_ref().map_or(0, |model| model.first_variable)
    }

    fn returned(&mut self, top: i32, here: u32) {
        self.returned_at = Some(here);
        if self.frames.len() > 1
            && let Some(Frame { base, .. }) = self.frames.pop()
        {
            let end = top.saturating_add(1).max(base + self.first_variable());
            for cell in self.range(Space::Stack, base, end) {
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
        self.unclaimed.retain(|&address| address >= free);
        // Compilers raise the top at once to get back a value just popped, or a result in the callee's frame.
        let revived =
            Some(self.previous).filter(|&previous| cells <= 2 || self.returned_at == Some(previous));
        for cell in self.range(Space::Stack, free.saturating_sub(cells), free) {
            match cell.used_as {
                Use::Spent if Some(cell.since) == revived => cell.used_as = Use::Plain,
                Use::Unclaimed => cell.used_as = Use::Plain,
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
    pub(super) fn local_beyond(
        &mut self,
        model: &FrameModel,
        address: i32,
        frame: i32,
        top: i32,
    ) -> Result<(), Refusal> {
        // The instruction that opened the frame wrote its dynamic link.
        let link = model.offset_of(LinkRole::DynamicLink).map(|offset| frame.wrapping_add(offset));
        let opened_at = link.and_then(|link| self.cell(model.stack.space, link)?.mark.maker());
        let message = outside_frame(address.saturating_sub(frame), top.saturating_sub(frame));
        self.report(Code::OutsideFrame, message, &[(opened_at, "frame-sized")])
    }

    #[cold]
    pub(super) fn variable_beyond(&mut self, address: i32, free: i32) -> Result<(), Refusal> {
        let cell = self.cell(Space::Stack, address).copied().unwrap_or_default();
        let is_intact = match cell.used_as {
            Use::Block => true,
            // Lowering the top leaves values where they are.
            Use::Plain => cell.mark != Mark::NONE && address >= free,
            // A callee's result may be read from its frame right after the return.
            Use::Spent => self.returned_at == Some(self.previous) && address - self.first_variable() >= free,
            _ => false,
        };
        if is_intact {
            return Ok(());
        }
        let Frame { base, sized_at } = self.frame();
        let message = outside_frame(address.saturating_sub(base), free.saturating_sub(base));
        self.report(Code::OutsideFrame, message, &[(sized_at, "frame-sized")])
    }

    #[cold]
    pub(super) fn note_unclaimed(&mut self, address: i32) {
        self.unclaimed.push(address);
    }

    /// Whether the base can only be the main program's. One with no links and no cells shares it with its callee.
    #[inline(always)]
    pub(super) fn is_outermost(&self, base: i32) -> bool {
        let is_shared = || {
            self.frames_among_operands.as_ref().is_some_and(|model| !model.main_has_header)
                && self.frames.get(1).is_some_and(|callee| callee.base == base)
        };
        base == self.stack.floor && !is_shared()
    }

    /// The index of the next frame, if a variable of the frame at `base` lies in or beyond that. A computed offset
    /// may stand for a pointer into any frame, so only a named one is bounded.
    #[inline]
    pub(super) fn frame_passed(&self, address: i32, base: i32, purpose: Purpose) -> Option<usize> {
        let is_outermost = self.is_outermost(base);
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
            return self.report(Code::LevelTooDeep, Message::new("sanitizer-level-too-deep"), &[]);
        }
        let Some(inner) = self.frame_passed(address, base, purpose) else { return Ok(()) };
        let sized_at = self.frames[inner.saturating_sub(1)].sized_at;
        let message =
            outside_frame(address.saturating_sub(base), self.frames[inner].base.saturating_sub(base));
        self.report(Code::OutsideFrame, message, &[(sized_at, "frame-sized")])
    }

    #[cold]
    pub(super) fn pops_variable(&mut self, cell: Cell) -> Result<(), Refusal> {
        let [id, since] = match cell.used_as {
            Use::Link => ["pops-link", "sanitizer-link-written"],
            _ => ["pops-variable", "cell-allocated"],
        };
        self.report(Code::PopsVariable, Message::new(id), &[(Some(cell.since), since)])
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
                self.report(Code::LinkOverwritten, message, &[(Some(cell.since), "sanitizer-link-written")])?
            }
            Use::Unclaimed if is_stack_growing => {
                self.unclaimed_cell("sanitizer-loose-overwritten", address, cell)?
            }
            Use::Block if is_stack_growing => {
                let message = Message::new("sanitizer-stack-meets-heap");
                self.report(Code::StackOverflow, message, &[(Some(cell.since), "block-allocated")])?
            }
            _ => {}
        }
        Ok(!is_stack_growing)
    }

    /// A store above the top is sound only if a frame claims its cell, as a callee does an argument's.
    #[cold]
    pub(super) fn leave_unclaimed_cells(&mut self, top: i32) -> Result<(), Refusal> {
        while let Some(&address) = self.unclaimed.last() {
            if let Some(&mut cell) =
                self.cell(Space::Stack, address).filter(|cell| cell.used_as == Use::Unclaimed)
                && address > top
            {
                self.unclaimed_cell("sanitizer-loose-left", address, cell)?;
            }
            self.unclaimed.pop();
        }
        Ok(())
    }

    fn unclaimed_cell(&mut self, id: &'static str, address: i32, cell: Cell) -> Result<(), Refusal> {
        let Frame { base, sized_at } = self.frame();
        let involved = [(Some(cell.since), "sanitizer-stored-beyond"), (sized_at, "frame-sized")];
        self.report(
            Code::OutsideFrame,
            Message::new(id).with("offset", address.saturating_sub(base)),
            &involved,
        )
    }
}
