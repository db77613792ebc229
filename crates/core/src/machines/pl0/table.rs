//! The instruction table, from which the reader and the listing are made.

/// Which of the two operands an instruction looks at. The others are ignored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Uses {
    Nothing,
    Literal,
    Number,
    Target,
    LevelAndNumber,
    LevelAndTarget,
}

impl Uses {
    pub fn level(self) -> bool {
        matches!(self, Uses::LevelAndNumber | Uses::LevelAndTarget)
    }
}

/// The smallest instruction set that has an instruction. Each includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum InstructionSet {
    Wirth,
    Extended,
    Handout,
}

pub struct TableRow {
    pub mnemonic: Mnemonic,
    pub name: &'static str,
    pub set: InstructionSet,
    pub uses: Uses,
    pub effect: &'static str,
}

impl TableRow {
    pub fn form(&self) -> String {
        let level = if self.uses.level() { "L" } else { "0" };
        format!("{} {level} M", self.name)
    }
}

macro_rules! instructions {
    ($($mnemonic:ident $name:literal $set:ident $uses:ident $effect:literal;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Mnemonic { $($mnemonic),* }

        pub const ROWS: &[TableRow] = &[$(TableRow {
            mnemonic: Mnemonic::$mnemonic,
            name: $name,
            set: InstructionSet::$set,
            uses: Uses::$uses,
            effect: $effect,
        }),*];
    };
}

// In the order of the handout's opcodes, from 1. It has none for the last two.
instructions! {
    Lit "LIT" Wirth    Literal        "→ M";
    Lrt "LRT" Handout  Literal        "→ M";
    Opr "OPR" Wirth    Number         "a b → result";
    Lod "LOD" Wirth    LevelAndNumber "→ value";
    Sto "STO" Wirth    LevelAndNumber "value →";
    Cal "CAL" Wirth    LevelAndTarget "→";
    Ret "RET" Wirth    Nothing        "";
    Int "INT" Wirth    Number         "";
    Jmp "JMP" Wirth    Target         "→";
    Jmc "JMC" Wirth    Target         "condition →";
    Rea "REA" Extended Nothing        "→ value";
    Wri "WRI" Extended Nothing        "value →";
    Rer "RER" Handout  Nothing        "→ real";
    Wrr "WRR" Handout  Nothing        "real →";
    Opf "OPF" Extended Number         "a b → result";
    Rti "RTI" Extended Nothing        "real → integer";
    Itr "ITR" Extended Nothing        "integer → real";
    New "NEW" Extended Nothing        "→ address";
    Del "DEL" Extended Nothing        "address →";
    Lda "LDA" Extended Nothing        "address → value";
    Sta "STA" Extended Nothing        "value address →";
    Pld "PLD" Extended Nothing        "level offset → value";
    Pst "PST" Extended Nothing        "value level offset →";
    Lor "LOR" Handout  LevelAndNumber "→ real";
    Str "STR" Handout  LevelAndNumber "real →";
}

impl Mnemonic {
    pub fn named(word: &str) -> Option<Mnemonic> {
        let word = if word.eq_ignore_ascii_case("JPC") { "JMC" } else { word };
        ROWS.iter().find(|row| row.name.eq_ignore_ascii_case(word)).map(|row| row.mnemonic)
    }

    pub fn with_opcode(opcode: i64) -> Option<Mnemonic> {
        ROWS[..Mnemonic::Lor as usize]
            .get(usize::try_from(opcode).ok()?.checked_sub(1)?)
            .map(|row| row.mnemonic)
    }

    pub fn row(self) -> &'static TableRow {
        &ROWS[self as usize]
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
