//! The ways in which an instruction can fail.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Argument, Message};

use crate::space::{SizedBy, SpaceLayout};

/// Why an instruction cannot complete.
#[derive(Clone, Debug, PartialEq)]
pub struct Fault {
    pub code: Code,
    pub message: Message,
    /// As in [`Cause::follows_link`].
    pub follows_link: bool,
}

impl Fault {
    pub fn with(self, name: &'static str, value: impl Into<Argument>) -> Self {
        Fault { message: self.message.with(name, value), ..self }
    }
}

/// One reason for a fault: its code, its catalogue entry, and the names of the values that go with it.
///
/// Every such entry also gets `$instruction`. One for a memory access gets `$address` and `$size`.
#[derive(Debug, PartialEq, Eq)]
pub struct Cause {
    pub code: Code,
    pub message: &'static str,
    /// The leading values, which are plain 32-bit integers.
    pub integers: &'static [&'static str],
    /// The values after those, which are cells in the machine's own representation.
    pub cells: &'static [&'static str],
    /// The instruction has followed a frame's link, so the link may be what is wrong.
    pub follows_link: bool,
}

impl Cause {
    pub const fn new(code: Code, message: &'static str) -> Self {
        Cause { code, message, integers: &[], cells: &[], follows_link: false }
    }

    pub const fn integers(mut self, names: &'static [&'static str]) -> Self {
        self.integers = names;
        self
    }

    pub const fn cells(mut self, names: &'static [&'static str]) -> Self {
        self.cells = names;
        self
    }

    pub const fn following_link(mut self) -> Self {
        self.follows_link = true;
        self
    }

    /// The fault, without its values.
    pub fn fault(&self) -> Fault {
        Fault { code: self.code, message: Message::new(self.message), follows_link: self.follows_link }
    }

    /// The fault for an access outside a space whose addresses end before `limit`.
    pub fn outside(&'static self, address: i32, space: &SpaceLayout, limit: u32) -> Fault {
        // A top that was lowered too far makes a push fail below the stack, not above it.
        let cause = if address < 0 && self.code == Code::StackOverflow { &STACK_UNDERFLOW } else { self };
        cause
            .fault()
            .with("address", address)
            .with("size", limit - space.first)
            .with("last", i64::from(limit) - 1)
            .with("space", Message::new(space.title))
    }
}

/// The fault of a space that may have so many cells, when the host has no memory for them.
pub fn out_of_memory(space: &SpaceLayout, cells: usize) -> Fault {
    let code = if space.sized_by == SizedBy::Heap { Code::HeapExhausted } else { Code::StackOverflow };
    let message = Message::new("out-of-memory").with("space", Message::new(space.title)).with("size", cells);
    Fault { code, message, follows_link: false }
}

pub const DIVISION_BY_ZERO: Cause = Cause::new(Code::DivisionByZero, "division-by-zero").cells(&["dividend"]);
pub const STACK_OVERFLOW: Cause = Cause::new(Code::StackOverflow, "stack-overflow");
pub const STACK_UNDERFLOW: Cause = Cause::new(Code::StackUnderflow, "stack-underflow");
pub const HEAP_EXHAUSTED: Cause = Cause::new(Code::HeapExhausted, "heap-exhausted");
pub const END_OF_INPUT: Cause = Cause::new(Code::EndOfInput, "end-of-input");
pub const BAD_JUMP: Cause = Cause::new(Code::BadJump, "bad-jump");
pub const BAD_RETURN: Cause = Cause::new(Code::BadJump, "bad-return").following_link();
pub const FELL_OFF_CODE: Cause = Cause::new(Code::BadJump, "fell-off-code");
pub const CUT_INSTRUCTION: Cause = Cause::new(Code::BadJump, "cut-instruction");
