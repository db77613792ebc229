//! What engines need to know of a machine besides the meaning of its instructions.

use std::ops::Range;

use pilha_base::text::CodePage;

use crate::frame_model::{Base, FrameModel};
use crate::space::{RegisterLayout, Space, SpaceLayout};
use crate::stack::Stack;

/// What running just past the last instruction does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PastEnd {
    Finishes,
    Warns,
    Faults,
}

#[derive(Clone, Debug)]
pub struct Layout {
    /// The addresses that hold code.
    pub code: Range<u32>,
    pub entry: u32,
    pub past_end: PastEnd,
    /// Jumping to the code's first address ends the run.
    pub ends_at_start: bool,
    pub registers: Vec<RegisterLayout>,
    pub spaces: [SpaceLayout; Space::COUNT],
    /// The stack that reports and traces show.
    pub stack: Stack,
    /// No instruction can read a cell above that stack's top.
    pub forgets_popped: bool,
    /// Absent if the machine has no calls, or leaves their convention to each compiler.
    pub frames: Option<FrameModel>,
    /// The encoding of input that is not UTF-8.
    pub code_page: CodePage,
}

impl Layout {
    /// The targets at which a jump simply goes on.
    pub fn targets(&self) -> Range<u32> {
        let start = self.code.start + u32::from(self.ends_at_start);
        let end = self.code.end + u32::from(self.past_end != PastEnd::Faults);
        start..end.max(start)
    }

    /// The model of frames that lie among the operands, and whose base is in a register.
    pub fn frames_among_operands(&self) -> Option<FrameModel> {
        self.frames.filter(|model| model.stack.space == self.stack.space && model.frame_pointer().is_some())
    }

    /// The model of frames that have a stack of their own, and whose base is in a register.
    pub fn frames_apart(&self) -> Option<FrameModel> {
        self.frames.filter(|model| model.stack.space != self.stack.space && model.frame_pointer().is_some())
    }

    /// The model of frames that lie among the operands, and whose bases are in a display.
    pub fn frames_with_display(&self) -> Option<FrameModel> {
        self.frames.filter(|model| {
            model.stack.space == self.stack.space && matches!(model.base, Base::Display { .. })
        })
    }

    pub fn space(&self, space: Space) -> &SpaceLayout {
        &self.spaces[space as usize]
    }

    /// The table of spaces, with those not given left unused.
    pub fn spaces(used: &[(Space, SpaceLayout)]) -> [SpaceLayout; Space::COUNT] {
        let mut spaces = [SpaceLayout::UNUSED; Space::COUNT];
        for &(space, layout) in used {
            spaces[space as usize] = layout;
        }
        spaces
    }
}
