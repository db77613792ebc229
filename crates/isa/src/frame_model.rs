//! A calling convention as data. Backtraces, the picture of the frames and the frame checks are derived from it.
//!
//! Offsets count cells from a frame's base, which is the address that its variables are counted from.

use crate::space::{Register, Space};
use crate::stack::Stack;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LinkRole {
    /// The base of the frame of the enclosing procedure.
    StaticLink,
    /// What [`Base`] held before this frame was opened.
    DynamicLink,
    ReturnAddress,
}

impl LinkRole {
    pub const COUNT: usize = 3;
}

/// Where a machine keeps the bases of frames.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Base {
    /// Nowhere: a call leaves only its return address.
    None,
    /// A frame pointer. Outer frames, if they can be reached at all, are reached through static links.
    Register(Register),
    /// A display: the first cells of a space hold the newest frame of each level.
    Display { space: Space, levels: i32 },
}

/// Which instruction saves the dynamic link and sets the new base.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Opener {
    /// The call does. The return closes the frame, and drops any operands above it.
    Call,
    /// An instruction of the callee does, so a call can be under way without a frame.
    Callee,
}

/// How arguments reach the callee, and who takes them off the stack.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arguments {
    /// The callee pops them before it pushes anything.
    PoppedOnEntry,
    /// They stay in the caller's cells, where the callee reads them at negative offsets.
    InPlace,
    /// The callee pops them when it likes, after moving the return address out of the way.
    UnderReturnAddress,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Results {
    /// The callee leaves at most one among the operands.
    OneOperand,
    /// The callee leaves any number among the operands.
    Operands,
    /// The callee stores them in cells, and its own operands go with its frame.
    Stored,
}

#[derive(Clone, Copy, Debug)]
pub struct FrameModel {
    /// The stack that holds links and variables. It may be the one that holds the operands.
    pub stack: Stack,
    pub base: Base,
    pub opener: Opener,
    /// Each link with its offset, the lowest first.
    pub links: &'static [(LinkRole, i32)],
    /// The offset of the header's first cell. The header is the links, and whatever else the machine keeps with them.
    pub header_start: i32,
    /// The offset just past the header.
    pub first_variable: i32,
    /// How many cells of the header the call itself pushes. The callee pushes or claims the others.
    pub pushed_by_call: i32,
    /// The main program's frame has a header too, which starts as zeros.
    pub main_has_header: bool,
    pub arguments: Arguments,
    pub results: Results,
    /// One procedure may open a frame inside its own.
    pub may_nest: bool,
}

impl FrameModel {
    pub fn offset_of(&self, role: LinkRole) -> Option<i32> {
        self.links.iter().find(|&&(own, _)| own == role).map(|&(_, offset)| offset)
    }

    pub fn link_at(&self, offset: i32) -> Option<LinkRole> {
        self.links.iter().find(|&&(_, own)| own == offset).map(|&(role, _)| role)
    }

    #[inline(always)]
    pub fn frame_pointer(&self) -> Option<Register> {
        if let Base::Register(register) = self.base { Some(register) } else { None }
    }
}
