//! The instruction table, from which the reader and the listing are made.

use pilha_isa::instructions;
use pilha_isa::table::OperandKind;

/// Every line has two numbers. A row lists those that the instruction looks at, and the others are ignored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operand {
    Level,
    Literal,
    Number,
    Target,
}

/// The smallest instruction set that has an instruction. Each includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum InstructionSet {
    Wirth,
    Extended,
    Handout,
}

impl OperandKind for Operand {
    fn placeholder(self) -> &'static str {
        match self {
            Operand::Level => "L",
            Operand::Literal | Operand::Number | Operand::Target => "M",
        }
    }
}

// In the order of the handout's opcodes, from 1. It has none for the last two.
instructions! {
    enum Mnemonic, Operand, InstructionSet;

    Lit "LIT"       [Literal]      "→ M"                  = InstructionSet::Wirth;
    Lrt "LRT"       [Literal]      "→ M"                  = InstructionSet::Handout;
    Opr "OPR"       [Number]       "a b → result"         = InstructionSet::Wirth;
    Lod "LOD"       [Level Number] "→ value"              = InstructionSet::Wirth;
    Sto "STO"       [Level Number] "value →"              = InstructionSet::Wirth;
    Cal "CAL"       [Level Target] "→"                    = InstructionSet::Wirth;
    Ret "RET"       []             ""                     = InstructionSet::Wirth;
    Int "INT"       [Number]       ""                     = InstructionSet::Wirth;
    Jmp "JMP"       [Target]       "→"                    = InstructionSet::Wirth;
    Jmc "JMC" "JPC" [Target]       "condition →"          = InstructionSet::Wirth;
    Rea "REA"       []             "→ value"              = InstructionSet::Extended;
    Wri "WRI"       []             "value →"              = InstructionSet::Extended;
    Rer "RER"       []             "→ real"               = InstructionSet::Handout;
    Wrr "WRR"       []             "real →"               = InstructionSet::Handout;
    Opf "OPF"       [Number]       "a b → result"         = InstructionSet::Extended;
    Rti "RTI"       []             "real → integer"       = InstructionSet::Extended;
    Itr "ITR"       []             "integer → real"       = InstructionSet::Extended;
    New "NEW"       []             "→ address"            = InstructionSet::Extended;
    Del "DEL"       []             "address →"            = InstructionSet::Extended;
    Lda "LDA"       []             "address → value"      = InstructionSet::Extended;
    Sta "STA"       []             "value address →"      = InstructionSet::Extended;
    Pld "PLD"       []             "level offset → value" = InstructionSet::Extended;
    Pst "PST"       []             "value level offset →" = InstructionSet::Extended;
    Lor "LOR"       [Level Number] "→ real"               = InstructionSet::Handout;
    Str "STR"       [Level Number] "real →"               = InstructionSet::Handout;
}

impl Mnemonic {
    pub fn set(self) -> InstructionSet {
        self.row().encoding
    }

    pub fn has_level(self) -> bool {
        self.row().operands.contains(&Operand::Level)
    }

    /// What its second number is.
    pub fn operand(self) -> Option<Operand> {
        self.row().operands.last().copied()
    }

    /// How it is written, with a 0 for a level that is ignored.
    pub fn form(self) -> String {
        if self.has_level() { self.row().form() } else { format!("{} 0 M", self.row().mnemonic()) }
    }

    pub fn with_opcode(opcode: i64) -> Option<Mnemonic> {
        ROWS[..Mnemonic::Lor as usize]
            .get(usize::try_from(opcode).ok()?.checked_sub(1)?)
            .map(|row| row.operation)
    }
}

/// One line of a listing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Statement {
    pub mnemonic: Mnemonic,
    pub level: i32,
    /// A literal's cell, or else a 32-bit integer.
    pub operand: u64,
}

/// What OPR and OPF can do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operator {
    Negate,
    Add,
    Subtract,
    Multiply,
    Divide,
    Odd,
    Remainder,
    Equal,
    NotEqual,
    Less,
    GreaterOrEqual,
    Greater,
    LessOrEqual,
}

impl Operator {
    pub fn symbol(self) -> &'static str {
        ["-", "+", "-", "*", "/", "odd", "%", "=", "≠", "<", "≥", ">", "≤"][self as usize]
    }
}
