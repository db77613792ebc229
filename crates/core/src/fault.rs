//! The ways in which an instruction can fail.

use crate::diagnostic::Message;
use crate::layout::{Layout, SpaceLayout};
use crate::meaning::Transfer;

/// The fault codes of the report, the same on every machine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FaultCode {
    DivisionByZero,
    IntegerOverflow,
    StackOverflow,
    StackUnderflow,
    HeapExhausted,
    NullReference,
    IndexOutOfBounds,
    NegativeArraySize,
    BadAddress,
    BadJump,
    BadRegister,
    BadFree,
    BadOperand,
    UnknownInstruction,
    UnknownMethod,
    TypeMismatch,
    BadInput,
    EndOfInput,
    MissingReturn,
    Trap,
    AssertionFailed,
    /// A report of the sanitizer, with its code.
    Sanitizer(&'static str),
}

impl FaultCode {
    /// Those that a suite can expect.
    pub const ALL: &[FaultCode] = &[
        FaultCode::DivisionByZero,
        FaultCode::IntegerOverflow,
        FaultCode::StackOverflow,
        FaultCode::StackUnderflow,
        FaultCode::HeapExhausted,
        FaultCode::NullReference,
        FaultCode::IndexOutOfBounds,
        FaultCode::NegativeArraySize,
        FaultCode::BadAddress,
        FaultCode::BadJump,
        FaultCode::BadRegister,
        FaultCode::BadFree,
        FaultCode::BadOperand,
        FaultCode::UnknownInstruction,
        FaultCode::UnknownMethod,
        FaultCode::TypeMismatch,
        FaultCode::BadInput,
        FaultCode::EndOfInput,
        FaultCode::MissingReturn,
        FaultCode::Trap,
        FaultCode::AssertionFailed,
    ];

    pub fn name(self) -> &'static str {
        match self {
            FaultCode::DivisionByZero => "division-by-zero",
            FaultCode::IntegerOverflow => "integer-overflow",
            FaultCode::StackOverflow => "stack-overflow",
            FaultCode::StackUnderflow => "stack-underflow",
            FaultCode::HeapExhausted => "heap-exhausted",
            FaultCode::NullReference => "null-reference",
            FaultCode::IndexOutOfBounds => "index-out-of-bounds",
            FaultCode::NegativeArraySize => "negative-array-size",
            FaultCode::BadAddress => "bad-address",
            FaultCode::BadJump => "bad-jump",
            FaultCode::BadRegister => "bad-register",
            FaultCode::BadFree => "bad-free",
            FaultCode::BadOperand => "bad-operand",
            FaultCode::UnknownInstruction => "unknown-instruction",
            FaultCode::UnknownMethod => "unknown-method",
            FaultCode::TypeMismatch => "type-mismatch",
            FaultCode::BadInput => "bad-input",
            FaultCode::EndOfInput => "end-of-input",
            FaultCode::MissingReturn => "missing-return",
            FaultCode::Trap => "trap",
            FaultCode::AssertionFailed => "assertion-failed",
            FaultCode::Sanitizer(code) => code,
        }
    }
}

/// One reason for a fault: its code, its catalogue entry, and the names of the values that go with it.
///
/// Every such entry also gets `$instruction`. One for a memory access gets `$address` and `$size`.
#[derive(Debug, PartialEq, Eq)]
pub struct Cause {
    pub code: FaultCode,
    pub message: &'static str,
    /// The leading values, which are plain 32-bit integers.
    pub integers: &'static [&'static str],
    /// The values after those, which are cells in the machine's own representation.
    pub cells: &'static [&'static str],
}

impl Cause {
    pub const fn new(code: FaultCode, message: &'static str) -> Self {
        Cause { code, message, integers: &[], cells: &[] }
    }

    pub const fn integers(mut self, names: &'static [&'static str]) -> Self {
        self.integers = names;
        self
    }

    pub const fn cells(mut self, names: &'static [&'static str]) -> Self {
        self.cells = names;
        self
    }

    /// The cause and the message for an access outside a space whose addresses end before `limit`.
    pub fn outside(&'static self, address: i32, space: &SpaceLayout, limit: u32) -> (FaultCode, Message) {
        // A top that was lowered too far makes a push fail below the stack, not above it.
        let cause =
            if address < 0 && self.code == FaultCode::StackOverflow { &STACK_UNDERFLOW } else { self };
        let message = Message::new(cause.message)
            .with("address", address)
            .with("size", limit - space.first)
            .with("last", i64::from(limit) - 1)
            .with("space", Message::new(space.title));
        (cause.code, message)
    }
}

pub fn outside_code(layout: &Layout, transfer: Transfer, target: i32) -> Message {
    let cause = if transfer == Transfer::Return { &BAD_RETURN } else { &BAD_JUMP };
    Message::new(cause.message)
        .with("target", target)
        .with("first", layout.code.start)
        .with("last", layout.code.end.saturating_sub(1))
}

pub const DIVISION_BY_ZERO: Cause =
    Cause::new(FaultCode::DivisionByZero, "division-by-zero").cells(&["dividend"]);
pub const STACK_OVERFLOW: Cause = Cause::new(FaultCode::StackOverflow, "stack-overflow");
pub const STACK_UNDERFLOW: Cause = Cause::new(FaultCode::StackUnderflow, "stack-underflow");
pub const HEAP_EXHAUSTED: Cause = Cause::new(FaultCode::HeapExhausted, "heap-exhausted");
pub const END_OF_INPUT: Cause = Cause::new(FaultCode::EndOfInput, "end-of-input");
pub const BAD_JUMP: Cause = Cause::new(FaultCode::BadJump, "bad-jump");
pub const BAD_RETURN: Cause = Cause::new(FaultCode::BadJump, "bad-return");
pub const FELL_OFF_CODE: Cause = Cause::new(FaultCode::BadJump, "fell-off-code");
pub const CUT_INSTRUCTION: Cause = Cause::new(FaultCode::BadJump, "cut-instruction");
