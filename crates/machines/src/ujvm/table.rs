//! The instruction table, from which the decoder, the assembler and the listing are made.

use std::fmt;

use pilha_isa::instructions;
use pilha_isa::manual::Described;
use pilha_isa::table::OperandKind;

use crate::bytecode::big_endian;

/// The dialects differ in their magic, and in whether opcode 26 is skipped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dialect {
    pub name: &'static str,
    pub magic: [u8; 2],
    pub enter: u8,
}

impl Dialect {
    pub const UP: Dialect = Dialect { name: "up", magic: *b"UP", enter: 27 };
    pub const UC: Dialect = Dialect { name: "uc", magic: *b"UC", enter: 26 };

    /// By name or by magic, which differ only in case.
    pub fn named(name: &[u8]) -> Option<Dialect> {
        [Dialect::UP, Dialect::UC].into_iter().find(|dialect| dialect.magic.eq_ignore_ascii_case(name))
    }

    pub fn opcode(self, operation: Operation) -> u8 {
        match (operation as u8).checked_sub(Operation::Enter as u8) {
            Some(after_enter) => self.enter + after_enter,
            None => operation as u8 + 1,
        }
    }

    pub fn operation(self, opcode: u8) -> Option<Operation> {
        let index = if opcode >= self.enter {
            opcode - self.enter + Operation::Enter as u8
        } else {
            opcode.checked_sub(1)?
        };
        let operation = INSTRUCTIONS.get(usize::from(index))?.operation;
        (self.opcode(operation) == opcode).then_some(operation)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operand {
    Byte,
    Global,
    Word,
    Target,
    String,
}

impl Operand {
    pub fn width(self) -> usize {
        match self {
            Operand::Byte => 1,
            Operand::Global | Operand::Target | Operand::String => 2,
            Operand::Word => 4,
        }
    }
}

impl OperandKind for Operand {
    fn placeholder(self) -> &'static str {
        match self {
            Operand::Byte => "b",
            Operand::Global => "s",
            Operand::Word => "w",
            Operand::Target => "label",
            Operand::String => "\"…\"",
        }
    }
}

// In the order of the opcodes, from 1.
instructions! {
    enum Operation, Operand, ();

    Load        "load"        [Byte]      "→ value";
    Store       "store"       [Byte]      "value →";
    GetStatic   "getstatic"   [Global]    "→ value";
    PutStatic   "putstatic"   [Global]    "value →";
    Const       "const"       [Word]      "→ w";
    Add         "add"         []          "a b → a+b";
    Sub         "sub"         []          "a b → a-b";
    Mul         "mul"         []          "a b → a*b";
    Div         "div"         []          "a b → a/b";
    Rem         "rem"         []          "a b → a%b";
    Neg         "neg"         []          "a → -a";
    NewArray    "newarray"    []          "length → array";
    ArrayLoad   "aload"       []          "array index → value";
    ArrayStore  "astore"      []          "array index value →";
    ArrayLength "arraylength" []          "array → length";
    Pop         "pop"         []          "value →";
    Jmp         "jmp"         [Target]    "→";
    Jeq         "jeq"         [Target]    "a b →";
    Jne         "jne"         [Target]    "a b →";
    Jlt         "jlt"         [Target]    "a b →";
    Jle         "jle"         [Target]    "a b →";
    Jgt         "jgt"         [Target]    "a b →";
    Jge         "jge"         [Target]    "a b →";
    Call        "call"        [Target]    "→";
    Return      "return"      []          "→";
    Enter       "enter"       [Byte Byte] "p1 … pn →";
    Exit        "exit"        []          "→";
    PrintI      "printi"      []          "value →";
    ScanI       "scani"       []          "→ value";
    PrintS      "prints"      [String]    "→";
    Trap        "trap"        [Byte]      "→";
    // What is found where no instruction is: an unknown opcode, or one whose operands the code's end cuts off.
    Unknown     ".byte"       [Byte]      "";
    Cut         ".byte"       [Byte]      "";
}

pub const INSTRUCTIONS: &[TableRow] = ROWS.split_at(Operation::Unknown as usize).0;

pub fn described(dialect: Option<&str>) -> Vec<Described> {
    let dialect = dialect.and_then(|name| Dialect::named(name.as_bytes())).unwrap_or(Dialect::UP);
    let describe = |row: &TableRow| row.described(Some(dialect.opcode(row.operation).into()));
    INSTRUCTIONS.iter().map(describe).collect()
}

impl Operation {
    pub fn has_opcode(self) -> bool {
        !matches!(self, Operation::Unknown | Operation::Cut)
    }

    pub fn length(self) -> u32 {
        u32::from(self.has_opcode())
            + self.row().operands.iter().map(|operand| operand.width() as u32).sum::<u32>()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Decoded {
    pub operation: Operation,
    pub operands: [i32; 2],
}

impl Decoded {
    /// The instruction that starts `code`, which must not be empty.
    pub fn read(code: &[u8], dialect: Dialect) -> Decoded {
        let raw = |operation| Decoded { operation, operands: [code[0].into(), 0] };
        let Some(operation) = dialect.operation(code[0]) else { return raw(Operation::Unknown) };
        let Some(mut rest) = code.get(1..operation.length() as usize) else { return raw(Operation::Cut) };
        let mut operands = [0; 2];
        for (value, operand) in operands.iter_mut().zip(operation.row().operands) {
            let bytes;
            (bytes, rest) = rest.split_at(operand.width());
            *value = big_endian(bytes);
        }
        Decoded { operation, operands }
    }

    pub fn write(self, dialect: Dialect, code: &mut Vec<u8>) {
        if self.operation.has_opcode() {
            code.push(dialect.opcode(self.operation));
        }
        for (value, operand) in self.operands.iter().zip(self.operation.row().operands) {
            code.extend_from_slice(&value.to_be_bytes()[4 - operand.width()..]);
        }
    }

    /// Its first operand, if that is of this kind.
    pub fn operand(self, kind: Operand) -> Option<u32> {
        (self.operation.row().operands.first() == Some(&kind)).then_some(self.operands[0] as u32)
    }
}

impl fmt::Display for Decoded {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let row = self.operation.row();
        out.write_str(row.mnemonic())?;
        self.operands[..row.operands.len()].iter().try_for_each(|operand| write!(out, " {operand}"))
    }
}
