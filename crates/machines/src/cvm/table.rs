//! The instruction table, from which the decoder, the assembler and the listing are made.

use std::fmt;

use pilha_isa::instructions;
use pilha_isa::manual::Described;
use pilha_isa::table::OperandKind;

pub const REGISTERS: i32 = 32;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operand {
    Register,
    Number,
    Target,
}

impl OperandKind for Operand {
    fn placeholder(self) -> &'static str {
        match self {
            Operand::Register => "Rn",
            Operand::Number => "n",
            Operand::Target => "label",
        }
    }
}

// The encoding is the opcode.
instructions! {
    enum Operation, Operand, Option<i32>;

    Halt       "HALT"        []                  "→"         = Some(0);
    Display    "DISPLAY"     [Register]          "→"         = Some(1);
    PrintStack "PRINT_STACK" [Number]            "→"         = Some(2);
    Push       "PUSH"        [Register]          "→ value"   = Some(10);
    Pop        "POP"         [Register]          "value →"   = Some(11);
    Mov        "MOV"         [Register Number]   "→"         = Some(12);
    Call       "CALL"        [Target]            "→ address" = Some(20);
    Ret        "RET"         []                  "address →" = Some(21);
    Jmp        "JMP"         [Target]            "→"         = Some(22);
    Jz         "JZ"          [Target]            "value →"   = Some(23);
    Jpos       "JPOS"        [Target]            "value →"   = Some(24);
    Jneg       "JNEG"        [Target]            "value →"   = Some(25);
    Add        "ADD"         [Register Register] "→ a+b"     = Some(30);
    Sub        "SUB"         [Register Register] "→ a-b"     = Some(31);
    Mul        "MUL"         [Register Register] "→ a*b"     = Some(32);
    Div        "DIV"         [Register Register] "→ a/b"     = Some(33);
    // What is found where no instruction is: an unknown opcode, or one whose operands the code's end cuts off.
    Unknown    ".word"       [Number]            ""          = None;
    Cut        ".word"       [Number]            ""          = None;
}

pub fn described(_: Option<&str>) -> Vec<Described> {
    ROWS.iter().filter(|row| row.encoding.is_some()).map(|row| row.described(row.encoding)).collect()
}

impl Operation {
    pub fn length(self) -> u32 {
        u32::from(self.row().encoding.is_some()) + self.row().operands.len() as u32
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Decoded {
    pub operation: Operation,
    pub operands: [i32; 2],
}

impl Decoded {
    /// The instruction that starts `words`, which must not be empty.
    pub fn read(words: &[i32]) -> Decoded {
        let raw = |operation| Decoded { operation, operands: [words[0], 0] };
        let Some(row) = ROWS.iter().find(|row| row.encoding == Some(words[0])) else {
            return raw(Operation::Unknown);
        };
        let Some(given) = words.get(1..=row.operands.len()) else { return raw(Operation::Cut) };
        Decoded {
            operation: row.operation,
            operands: [0, 1].map(|index| given.get(index).copied().unwrap_or(0)),
        }
    }

    pub fn target(self) -> Option<u32> {
        (self.operation.row().operands == [Operand::Target]).then_some(self.operands[0] as u32)
    }
}

impl fmt::Display for Decoded {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.operation.row().mnemonic())?;
        self.operation.row().operands.iter().zip(self.operands).try_for_each(|(operand, value)| match operand
        {
            Operand::Register => write!(out, " R{value}"),
            Operand::Number | Operand::Target => write!(out, " {value}"),
        })
    }
}
