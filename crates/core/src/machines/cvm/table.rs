//! The instruction table, from which the decoder, the assembler and the listing are made.

use std::fmt;

use crate::manual::{self, Described};

pub const REGISTERS: i32 = 32;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operand {
    Register,
    Number,
    Target,
}

pub struct TableRow {
    pub operation: Operation,
    pub mnemonic: &'static str,
    pub opcode: Option<i32>,
    pub operands: &'static [Operand],
    pub effect: &'static str,
}

impl TableRow {
    pub fn form(&self) -> String {
        let placeholder = |operand: &Operand| match operand {
            Operand::Register => "Rn",
            Operand::Number => "n",
            Operand::Target => "label",
        };
        manual::form(self.mnemonic, self.operands.iter().map(placeholder))
    }
}

macro_rules! instructions {
    ($($operation:ident $mnemonic:literal $opcode:expr, [$($operand:ident)*] $effect:literal;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Operation { $($operation),* }

        pub const ROWS: &[TableRow] = &[$(TableRow {
            operation: Operation::$operation,
            mnemonic: $mnemonic,
            opcode: $opcode,
            operands: &[$(Operand::$operand),*],
            effect: $effect,
        }),*];
    };
}

instructions! {
    Halt       "HALT"        Some(0),  []                  "→";
    Display    "DISPLAY"     Some(1),  [Register]          "→";
    PrintStack "PRINT_STACK" Some(2),  [Number]            "→";
    Push       "PUSH"        Some(10), [Register]          "→ value";
    Pop        "POP"         Some(11), [Register]          "value →";
    Mov        "MOV"         Some(12), [Register Number]   "→";
    Call       "CALL"        Some(20), [Target]            "→ address";
    Ret        "RET"         Some(21), []                  "address →";
    Jmp        "JMP"         Some(22), [Target]            "→";
    Jz         "JZ"          Some(23), [Target]            "value →";
    Jpos       "JPOS"        Some(24), [Target]            "value →";
    Jneg       "JNEG"        Some(25), [Target]            "value →";
    Add        "ADD"         Some(30), [Register Register] "→ a+b";
    Sub        "SUB"         Some(31), [Register Register] "→ a-b";
    Mul        "MUL"         Some(32), [Register Register] "→ a*b";
    Div        "DIV"         Some(33), [Register Register] "→ a/b";
    // What is found where no instruction is: an unknown opcode, or one whose operands the code's end cuts off.
    Unknown    ".word"       None,     [Number]            "";
    Cut        ".word"       None,     [Number]            "";
}

pub fn described(_: Option<&str>) -> Vec<Described> {
    let real = ROWS.iter().filter(|row| row.opcode.is_some());
    real.map(|row| Described {
        names: vec![row.mnemonic],
        form: row.form(),
        opcode: row.opcode,
        effect: row.effect,
    })
    .collect()
}

impl Operation {
    pub fn named(mnemonic: &str) -> Option<Operation> {
        ROWS.iter().find(|row| row.mnemonic.eq_ignore_ascii_case(mnemonic)).map(|row| row.operation)
    }

    pub fn row(self) -> &'static TableRow {
        &ROWS[self as usize]
    }

    pub fn length(self) -> u32 {
        u32::from(self.row().opcode.is_some()) + self.row().operands.len() as u32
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
        let Some(row) = ROWS.iter().find(|row| row.opcode == Some(words[0])) else {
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
        out.write_str(self.operation.row().mnemonic)?;
        self.operation.row().operands.iter().zip(self.operands).try_for_each(|(operand, value)| match operand
        {
            Operand::Register => write!(out, " R{value}"),
            Operand::Number | Operand::Target => write!(out, " {value}"),
        })
    }
}
