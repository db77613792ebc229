//! The dialects, as data.

use pilha_isa::layout::PastEnd;
use pilha_isa::manual::Described;
use pilha_program::Loaded;

use super::cells::Cells;
use super::pascal0::Pascal0;
use super::refint::Refint;
use super::table::{InstructionSet, Mnemonic, Operator, ROWS, Statement, TableRow};
use super::textbook::IoOperation;
use super::web::Web;
use super::{Listing, loaded};

pub struct Dialect {
    pub name: &'static str,
    pub set: InstructionSet,
    pub load: fn(Listing) -> Loaded,
    /// The cell that `LIT`'s operand stands for.
    pub literal: fn(&str) -> Option<u64>,
    /// What OPR 6 to OPR 13 are.
    pub from_six: [Option<Operator>; 8],
    /// Whether OPF has 6 and 7 as well.
    pub real_six_and_seven: bool,
    pub write_pops: bool,
    pub prints_stores: bool,
    /// NEW takes a size, STA has its value on top, and ITR and RTI work on two halves of a numeral.
    pub is_web: bool,
    /// OPR 14 to 16 print and read, odd keeps its sign, and a listing may leave out each block's opening JMP.
    pub is_textbook: bool,
    /// The address of the main block's frame.
    pub first_base: i32,
    pub past_end: PastEnd,
    /// How many instructions the course's VM can load.
    pub most_instructions: Option<usize>,
}

/// Wirth's comparisons, from 8 on, after what a dialect has at 6 and 7.
const fn before_comparisons(six: Operator, seven: Option<Operator>) -> [Option<Operator>; 8] {
    use Operator::*;
    [
        Some(six),
        seven,
        Some(Equal),
        Some(NotEqual),
        Some(Less),
        Some(GreaterOrEqual),
        Some(Greater),
        Some(LessOrEqual),
    ]
}

const PASCAL0: Dialect = Dialect {
    name: "pascal0",
    set: InstructionSet::Handout,
    load: loaded::<Pascal0>,
    literal: Pascal0::literal,
    from_six: before_comparisons(Operator::Odd, Some(Operator::Remainder)),
    real_six_and_seven: true,
    write_pops: true,
    prints_stores: false,
    is_web: false,
    is_textbook: false,
    first_base: 1,
    past_end: PastEnd::Warns,
    most_instructions: None,
};

const REFINT: Dialect = Dialect {
    name: "refint",
    set: InstructionSet::Extended,
    load: loaded::<Refint>,
    literal: Refint::literal,
    from_six: before_comparisons(Operator::Remainder, Some(Operator::Odd)),
    real_six_and_seven: false,
    most_instructions: Some(2000),
    ..PASCAL0
};

const REFINT_2017: Dialect = Dialect { name: "refint-2017", write_pops: false, ..REFINT };

const WEB: Dialect = Dialect {
    name: "web",
    load: loaded::<Web>,
    literal: Web::literal,
    real_six_and_seven: true,
    is_web: true,
    first_base: 0,
    past_end: PastEnd::Finishes,
    most_instructions: None,
    ..REFINT
};

const WIRTH: Dialect = Dialect {
    name: "wirth",
    set: InstructionSet::Wirth,
    from_six: before_comparisons(Operator::Odd, None),
    prints_stores: true,
    ..PASCAL0
};

const TSINGHUA: Dialect =
    Dialect { name: "tsinghua", prints_stores: false, is_textbook: true, first_base: 0, ..WIRTH };

const USTC: Dialect = Dialect {
    name: "ustc",
    from_six: [
        Some(Operator::Odd),
        Some(Operator::Equal),
        Some(Operator::NotEqual),
        Some(Operator::Less),
        Some(Operator::LessOrEqual),
        Some(Operator::Greater),
        Some(Operator::GreaterOrEqual),
        None,
    ],
    ..WIRTH
};

/// The default is first.
pub static DIALECTS: [Dialect; 7] = [PASCAL0, REFINT, REFINT_2017, WEB, WIRTH, TSINGHUA, USTC];
pub const NAMES: [&str; 7] =
    [PASCAL0.name, REFINT.name, REFINT_2017.name, WEB.name, WIRTH.name, TSINGHUA.name, USTC.name];

impl Dialect {
    pub fn named(name: Option<&str>) -> &'static Dialect {
        DIALECTS.iter().find(|dialect| Some(dialect.name) == name).unwrap_or(&DIALECTS[0])
    }

    /// The operator that an OPR or OPF statement names.
    pub fn operator(&self, statement: Statement) -> Option<Operator> {
        use Operator::*;
        let has_both = statement.mnemonic == Mnemonic::Opr || self.real_six_and_seven;
        match statement.operand as usize {
            number @ 1..=5 => Some([Negate, Add, Subtract, Multiply, Divide][number - 1]),
            6..=7 if !has_both => None,
            number @ 6..=13 => self.from_six[number - 6],
            _ => None,
        }
    }

    /// The input or output that an OPR statement names.
    pub fn io_operation(&self, statement: Statement) -> Option<IoOperation> {
        if !self.is_textbook || statement.mnemonic != Mnemonic::Opr {
            return None;
        }
        IoOperation::numbered(statement.operand as i64)
    }

    /// The name that this dialect's own interpreter knows.
    pub fn spelling(&self, mnemonic: Mnemonic) -> &'static str {
        match mnemonic {
            Mnemonic::Jmc if self.set == InstructionSet::Wirth => "JPC",
            Mnemonic::Ret if self.set == InstructionSet::Wirth => "OPR",
            _ => mnemonic.row().mnemonic(),
        }
    }

    pub fn effect(&self, statement: Statement) -> &'static str {
        if let Some(operation) = self.io_operation(statement) {
            return operation.effect();
        }
        match statement.mnemonic {
            Mnemonic::Opr | Mnemonic::Opf
                if matches!(self.operator(statement), Some(Operator::Negate | Operator::Odd)) =>
            {
                "a → result"
            }
            Mnemonic::Wri if !self.write_pops => "value → value",
            Mnemonic::New if self.is_web => "size → address",
            Mnemonic::Sta if self.is_web => "address value →",
            Mnemonic::Itr if self.is_web => "whole fraction → exponent mantissa",
            Mnemonic::Rti if self.is_web => "exponent mantissa → whole fraction",
            mnemonic => mnemonic.row().effect,
        }
    }
}

pub fn described(dialect: Option<&str>) -> Vec<Described> {
    let dialect = Dialect::named(dialect);
    let describe = |row: &TableRow| {
        let (mnemonic, opcode) = (row.operation, row.operation as i32 + 1);
        Described {
            form: if row.operands.is_empty() { format!("{} 0 0", row.mnemonic()) } else { mnemonic.form() },
            effect: dialect.effect(Statement { mnemonic, level: 0, operand: 2 }),
            ..row.described(Mnemonic::with_opcode(opcode.into()).map(|_| opcode))
        }
    };
    ROWS.iter().filter(|row| row.encoding <= dialect.set).map(describe).collect()
}
