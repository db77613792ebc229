//! The instruction table, from which the decoder, the assembler and the listing are made.

use super::dialect::Dialect;
use crate::manual::{self, Described};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operand {
    Byte,
    /// A signed byte.
    Step,
    Short,
    Global,
    Word,
    Target,
    /// One word for each character, then -1.
    Name,
}

impl Operand {
    /// Of a name, only its end is counted.
    pub fn width(self) -> usize {
        match self {
            Operand::Byte | Operand::Step => 1,
            Operand::Short | Operand::Global | Operand::Target => 2,
            Operand::Word | Operand::Name => 4,
        }
    }

    fn placeholder(self) -> &'static str {
        match self {
            Operand::Byte | Operand::Step => "b",
            Operand::Short | Operand::Global => "s",
            Operand::Word => "w",
            Operand::Target => "label",
            Operand::Name => "name",
        }
    }
}

pub struct TableRow {
    pub operation: Operation,
    pub mnemonic: &'static str,
    pub operands: &'static [Operand],
    opcodes: [u8; 3],
    pub effect: &'static str,
}

impl TableRow {
    pub fn form(&self) -> String {
        manual::form(self.mnemonic, self.operands.iter().map(|operand| operand.placeholder()))
    }
}

macro_rules! instructions {
    ($($operation:ident $mnemonic:literal [$($operand:ident)*] [$($opcode:literal)*] $effect:literal;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Operation { $($operation),* }

        const ROWS: &[TableRow] = &[$(TableRow {
            operation: Operation::$operation,
            mnemonic: $mnemonic,
            operands: &[$(Operand::$operand),*],
            opcodes: [$($opcode),*],
            effect: $effect,
        }),*];
    };
}

// The opcodes are those of `etf`, `jku` and `jku-short`; 0 where the dialect lacks the instruction.
instructions! {
    Load          "load"          [Byte]      [ 1  1  1] "→ value";
    Load0         "load_0"        []          [ 2  2  2] "→ value";
    Load1         "load_1"        []          [ 3  3  3] "→ value";
    Load2         "load_2"        []          [ 4  4  4] "→ value";
    Load3         "load_3"        []          [ 5  5  5] "→ value";
    Store         "store"         [Byte]      [ 6  6  6] "value →";
    Store0        "store_0"       []          [ 7  7  7] "value →";
    Store1        "store_1"       []          [ 8  8  8] "value →";
    Store2        "store_2"       []          [ 9  9  9] "value →";
    Store3        "store_3"       []          [10 10 10] "value →";
    GetStatic     "getstatic"     [Global]    [11 11 11] "→ value";
    PutStatic     "putstatic"     [Global]    [12 12 12] "value →";
    GetField      "getfield"      [Short]     [13 13 13] "object → value";
    PutField      "putfield"      [Short]     [14 14 14] "object value →";
    Const0        "const_0"       []          [15 15 15] "→ 0";
    Const1        "const_1"       []          [16 16 16] "→ 1";
    Const2        "const_2"       []          [17 17 17] "→ 2";
    Const3        "const_3"       []          [18 18 18] "→ 3";
    Const4        "const_4"       []          [19 19 19] "→ 4";
    Const5        "const_5"       []          [20 20 20] "→ 5";
    ConstMinus1   "const_m1"      []          [21 21 21] "→ -1";
    Const         "const"         [Word]      [22 22 22] "→ w";
    Add           "add"           []          [23 23 23] "a b → a+b";
    Sub           "sub"           []          [24 24 24] "a b → a-b";
    Mul           "mul"           []          [25 25 25] "a b → a*b";
    Div           "div"           []          [26 26 26] "a b → a/b";
    Rem           "rem"           []          [27 27 27] "a b → a%b";
    Neg           "neg"           []          [28 28 28] "a → -a";
    Shl           "shl"           []          [29 29 29] "a b → a<<b";
    Shr           "shr"           []          [30 30 30] "a b → a>>b";
    Inc           "inc"           [Byte Step] [31 31  0] "→";
    New           "new"           [Short]     [32 32 31] "→ object";
    NewArray      "newarray"      [Byte]      [33 33 32] "length → array";
    ArrayLoad     "aload"         []          [34 34 33] "array index → value";
    ArrayStore    "astore"        []          [35 35 34] "array index value →";
    ByteLoad      "baload"        []          [36 36 35] "array index → value";
    ByteStore     "bastore"       []          [37 37 36] "array index value →";
    ArrayLength   "arraylength"   []          [38 38 37] "array → length";
    Pop           "pop"           []          [39 39 38] "value →";
    Dup           "dup"           []          [40 40  0] "a → a a";
    Dup2          "dup2"          []          [41 41  0] "a b → a b a b";
    Jmp           "jmp"           [Target]    [42 42 39] "→";
    Jeq           "jeq"           [Target]    [43 43 40] "a b →";
    Jne           "jne"           [Target]    [44 44 41] "a b →";
    Jlt           "jlt"           [Target]    [45 45 42] "a b →";
    Jle           "jle"           [Target]    [46 46 43] "a b →";
    Jgt           "jgt"           [Target]    [47 47 44] "a b →";
    Jge           "jge"           [Target]    [48 48 45] "a b →";
    Call          "call"          [Target]    [49 49 46] "→";
    Return        "return"        []          [50 50 47] "→";
    Enter         "enter"         [Byte Byte] [51 51 48] "p1 … pn →";
    Exit          "exit"          []          [52 52 49] "→";
    Read          "read"          []          [53 53 50] "→ value";
    Print         "print"         []          [54 54 51] "value width →";
    ByteRead      "bread"         []          [55 55 52] "→ value";
    BytePrint     "bprint"        []          [56 56 53] "value width →";
    Trap          "trap"          [Byte]      [57 57 54] "→";
    InvokeVirtual "invokevirtual" [Name]      [58  0  0] "table →";
    DupX1         "dup_x1"        []          [59  0  0] "a b → b a b";
    DupX2         "dup_x2"        []          [60  0  0] "a b c → c a b c";
    Nop           "nop"           []          [ 0 58  0] "→";
    // What is found where no instruction is: an unknown opcode, operands that the code's end cuts off, or no name.
    Unknown       ".byte"         [Byte]      [ 0  0  0] "";
    Cut           ".byte"         [Byte]      [ 0  0  0] "";
    Nameless      ".byte"         [Byte]      [ 0  0  0] "";
}

pub const INSTRUCTIONS: &[TableRow] = ROWS.split_at(Operation::Unknown as usize).0;

static BY_OPCODE: [[Operation; 256]; 3] = {
    let mut operations = [[Operation::Unknown; 256]; 3];
    let mut index = 0;
    while index < 3 * ROWS.len() {
        let (row, column) = (&ROWS[index / 3], index % 3);
        if row.opcodes[column] != 0 {
            operations[column][row.opcodes[column] as usize] = row.operation;
        }
        index += 1;
    }
    operations
};

/// With no dialect, every instruction, each with its opcode in the first dialect that has it.
pub fn described(dialect: Option<&str>) -> Vec<Described> {
    let dialects = Dialect::named(dialect).map_or(Dialect::ALL.to_vec(), |dialect| vec![dialect]);
    let describe = |row: &TableRow| {
        let opcode = dialects.iter().find_map(|&dialect| row.operation.opcode(dialect))?;
        Some(Described {
            names: vec![row.mnemonic],
            form: row.form(),
            opcode: Some(opcode.into()),
            effect: row.effect,
        })
    };
    INSTRUCTIONS.iter().filter_map(describe).collect()
}

impl Operation {
    pub fn of(opcode: u8, dialect: Dialect) -> Operation {
        BY_OPCODE[dialect.column][usize::from(opcode)]
    }

    /// Some listings write `load0` for `load_0`.
    pub fn named(mnemonic: &str) -> Option<Operation> {
        let is_it = |row: &&TableRow| {
            let joined = row.mnemonic.bytes().filter(|&byte| byte != b'_');
            row.mnemonic.eq_ignore_ascii_case(mnemonic)
                || joined.eq(mnemonic.bytes().map(|byte| byte.to_ascii_lowercase()))
        };
        ROWS.iter().find(is_it).map(|row| row.operation)
    }

    pub fn row(self) -> &'static TableRow {
        &ROWS[self as usize]
    }

    pub fn opcode(self, dialect: Dialect) -> Option<u8> {
        Some(self.row().opcodes[dialect.column]).filter(|&opcode| opcode != 0)
    }

    pub fn is_instruction(self) -> bool {
        (self as usize) < INSTRUCTIONS.len()
    }

    /// Without the characters of a name.
    pub fn length(self) -> u32 {
        let operands = self.row().operands.iter().map(|operand| operand.width() as u32);
        operands.fold(self.is_instruction().into(), |length, width| length + width)
    }

    /// The general form of a short instruction such as `load_2`, with the operand that it implies.
    pub fn widened(self) -> Option<(Operation, i32)> {
        let after = |first: Operation| self as i32 - first as i32;
        match self {
            _ if (0..4).contains(&after(Operation::Load0)) => {
                Some((Operation::Load, after(Operation::Load0)))
            }
            _ if (0..4).contains(&after(Operation::Store0)) => {
                Some((Operation::Store, after(Operation::Store0)))
            }
            _ if (0..6).contains(&after(Operation::Const0)) => {
                Some((Operation::Const, after(Operation::Const0)))
            }
            Operation::ConstMinus1 => Some((Operation::Const, -1)),
            _ => None,
        }
    }
}
