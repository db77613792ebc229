//! The instruction table, from which the decoder, the assembler and the listing are made.

use pilha_isa::instructions;
use pilha_isa::manual::Described;
use pilha_isa::table::OperandKind;

use super::dialect::Dialect;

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
}

impl OperandKind for Operand {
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

// The opcodes are those of `etf`, `jku`, `jku-short` and `klagenfurt`; 0 where the dialect lacks the instruction.
instructions! {
    enum Operation, Operand, [u8; 4];

    Load          "load"          [Byte]      "→ value"             = [ 1,  1,  1,  1];
    Load0         "load_0"        []          "→ value"             = [ 2,  2,  2,  2];
    Load1         "load_1"        []          "→ value"             = [ 3,  3,  3,  3];
    Load2         "load_2"        []          "→ value"             = [ 4,  4,  4,  4];
    Load3         "load_3"        []          "→ value"             = [ 5,  5,  5,  5];
    Store         "store"         [Byte]      "value →"             = [ 6,  6,  6,  6];
    Store0        "store_0"       []          "value →"             = [ 7,  7,  7,  7];
    Store1        "store_1"       []          "value →"             = [ 8,  8,  8,  8];
    Store2        "store_2"       []          "value →"             = [ 9,  9,  9,  9];
    Store3        "store_3"       []          "value →"             = [10, 10, 10, 10];
    GetStatic     "getstatic"     [Global]    "→ value"             = [11, 11, 11, 11];
    PutStatic     "putstatic"     [Global]    "value →"             = [12, 12, 12, 12];
    GetField      "getfield"      [Short]     "object → value"      = [13, 13, 13, 13];
    PutField      "putfield"      [Short]     "object value →"      = [14, 14, 14, 14];
    Const0        "const_0"       []          "→ 0"                 = [15, 15, 15, 15];
    Const1        "const_1"       []          "→ 1"                 = [16, 16, 16, 16];
    Const2        "const_2"       []          "→ 2"                 = [17, 17, 17, 17];
    Const3        "const_3"       []          "→ 3"                 = [18, 18, 18, 18];
    Const4        "const_4"       []          "→ 4"                 = [19, 19, 19, 19];
    Const5        "const_5"       []          "→ 5"                 = [20, 20, 20, 20];
    ConstMinus1   "const_m1"      []          "→ -1"                = [21, 21, 21, 21];
    Const         "const"         [Word]      "→ w"                 = [22, 22, 22, 22];
    Add           "add"           []          "a b → a+b"           = [23, 23, 23, 23];
    Sub           "sub"           []          "a b → a-b"           = [24, 24, 24, 24];
    Mul           "mul"           []          "a b → a*b"           = [25, 25, 25, 25];
    Div           "div"           []          "a b → a/b"           = [26, 26, 26, 26];
    Rem           "rem"           []          "a b → a%b"           = [27, 27, 27, 27];
    Neg           "neg"           []          "a → -a"              = [28, 28, 28, 28];
    Shl           "shl"           []          "a b → a<<b"          = [29, 29, 29, 29];
    Shr           "shr"           []          "a b → a>>b"          = [30, 30, 30, 30];
    Inc           "inc"           [Byte Step] "→"                   = [31, 31,  0,  0];
    New           "new"           [Short]     "→ object"            = [32, 32, 31, 31];
    NewArray      "newarray"      [Byte]      "length → array"      = [33, 33, 32, 32];
    ArrayLoad     "aload"         []          "array index → value" = [34, 34, 33, 33];
    ArrayStore    "astore"        []          "array index value →" = [35, 35, 34, 34];
    ByteLoad      "baload"        []          "array index → value" = [36, 36, 35, 35];
    ByteStore     "bastore"       []          "array index value →" = [37, 37, 36, 36];
    ArrayLength   "arraylength"   []          "array → length"      = [38, 38, 37, 37];
    Pop           "pop"           []          "value →"             = [39, 39, 38, 38];
    Dup           "dup"           []          "a → a a"             = [40, 40,  0,  0];
    Dup2          "dup2"          []          "a b → a b a b"       = [41, 41,  0,  0];
    Jmp           "jmp"           [Target]    "→"                   = [42, 42, 39, 39];
    Jeq           "jeq"           [Target]    "a b →"               = [43, 43, 40, 40];
    Jne           "jne"           [Target]    "a b →"               = [44, 44, 41, 41];
    Jlt           "jlt"           [Target]    "a b →"               = [45, 45, 42, 42];
    Jle           "jle"           [Target]    "a b →"               = [46, 46, 43, 43];
    Jgt           "jgt"           [Target]    "a b →"               = [47, 47, 44, 44];
    Jge           "jge"           [Target]    "a b →"               = [48, 48, 45, 45];
    Call          "call"          [Target]    "→"                   = [49, 49, 46, 46];
    Return        "return"        []          "→"                   = [50, 50, 47, 47];
    Enter         "enter"         [Byte Byte] "p1 … pn →"           = [51, 51, 48, 48];
    Exit          "exit"          []          "→"                   = [52, 52, 49, 49];
    Read          "read"          []          "→ value"             = [53, 53, 50, 50];
    Print         "print"         []          "value width →"       = [54, 54, 51, 51];
    ByteRead      "bread"         []          "→ value"             = [55, 55, 52, 52];
    BytePrint     "bprint"        []          "value width →"       = [56, 56, 53, 53];
    Trap          "trap"          [Byte]      "→"                   = [57, 57, 54, 54];
    InvokeVirtual "invokevirtual" [Name]      "table →"             = [58,  0,  0,  0];
    DupX1         "dup_x1"        []          "a b → b a b"         = [59,  0,  0,  0];
    DupX2         "dup_x2"        []          "a b c → c a b c"     = [60,  0,  0,  0];
    Nop           "nop"           []          "→"                   = [ 0, 58,  0,  0];
    StringPrint   "sprint"        [Global]    "→"                   = [ 0,  0,  0, 55];
    // What is found where no instruction is: an unknown opcode, operands that the code's end cuts off, or no name.
    Unknown       ".byte"         [Byte]      ""                    = [ 0,  0,  0,  0];
    Cut           ".byte"         [Byte]      ""                    = [ 0,  0,  0,  0];
    Nameless      ".byte"         [Byte]      ""                    = [ 0,  0,  0,  0];
}

pub const INSTRUCTIONS: &[TableRow] = ROWS.split_at(Operation::Unknown as usize).0;

const DIALECTS: usize = Dialect::ALL.len();

static BY_OPCODE: [[Operation; 256]; DIALECTS] = {
    let mut operations = [[Operation::Unknown; 256]; DIALECTS];
    let mut index = 0;
    while index < DIALECTS * ROWS.len() {
        let (row, column) = (&ROWS[index / DIALECTS], index % DIALECTS);
        if row.encoding[column] != 0 {
            operations[column][row.encoding[column] as usize] = row.operation;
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
        Some(row.described(Some(opcode.into())))
    };
    INSTRUCTIONS.iter().filter_map(describe).collect()
}

impl Operation {
    pub fn of(opcode: u8, dialect: Dialect) -> Operation {
        BY_OPCODE[dialect.column][usize::from(opcode)]
    }

    /// Some listings write `load0` for `load_0`.
    pub fn loosely_named(mnemonic: &str) -> Option<Operation> {
        let is_it = |row: &&TableRow| {
            let joined = row.mnemonic().bytes().filter(|&byte| byte != b'_');
            row.mnemonic().eq_ignore_ascii_case(mnemonic)
                || joined.eq(mnemonic.bytes().map(|byte| byte.to_ascii_lowercase()))
        };
        ROWS.iter().find(is_it).map(|row| row.operation)
    }

    pub fn opcode(self, dialect: Dialect) -> Option<u8> {
        Some(self.row().encoding[dialect.column]).filter(|&opcode| opcode != 0)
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
