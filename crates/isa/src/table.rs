//! The type of every machine's instruction table.

use crate::manual::Described;

/// A kind of operand.
pub trait OperandKind: Copy + 'static {
    /// What stands for it in an instruction's form, as `label` does in `jmp label`.
    fn placeholder(self) -> &'static str;
}

/// One instruction. `Encoding` is whatever else the machine needs to read and write it, such as its opcodes.
pub struct TableRow<Operation, Operand: OperandKind, Encoding> {
    pub operation: Operation,
    /// The usual name is first.
    pub mnemonics: &'static [&'static str],
    pub operands: &'static [Operand],
    pub encoding: Encoding,
    /// What it takes from the stack and leaves there, as in `a b → a+b`.
    pub effect: &'static str,
}

impl<Operation, Operand: OperandKind, Encoding> TableRow<Operation, Operand, Encoding> {
    pub fn mnemonic(&self) -> &'static str {
        self.mnemonics[0]
    }

    /// The table's own spelling of a word that names this instruction, in any case.
    pub fn spelling_of(&self, word: &str) -> Option<&'static str> {
        self.mnemonics.iter().copied().find(|name| name.eq_ignore_ascii_case(word))
    }

    /// How it is written, as in `enter b b`.
    pub fn form(&self) -> String {
        self.operands
            .iter()
            .fold(self.mnemonic().to_owned(), |form, operand| form + " " + operand.placeholder())
    }

    pub fn described(&self, opcode: Option<i32>) -> Described {
        Described { names: self.mnemonics.to_vec(), form: self.form(), opcode, effect: self.effect }
    }
}

/// Defines an enum of operations, the type `TableRow`, and the table `ROWS` in the enum's order.
///
/// A row is the operation, its mnemonics, its operands, its stack effect, and then any encoding after `=`.
#[macro_export]
macro_rules! instructions {
    (
        enum $name:ident, $kind:ident, $encoding:ty;
        $($operation:ident $($mnemonic:literal)+ [$($operand:ident)*] $effect:literal $(= $encoded:expr)?;)*
    ) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum $name { $($operation),* }

        pub type TableRow = $crate::table::TableRow<$name, $kind, $encoding>;

        pub const ROWS: &[TableRow] = &[$(TableRow {
            operation: $name::$operation,
            mnemonics: &[$($mnemonic),+],
            operands: &[$($kind::$operand),*],
            encoding: ($($encoded)?),
            effect: $effect,
        }),*];

        impl $name {
            pub fn row(self) -> &'static TableRow {
                &ROWS[self as usize]
            }

            /// The first operation that has this mnemonic, in any case.
            pub fn named(word: &str) -> Option<$name> {
                ROWS.iter().find(|row| row.spelling_of(word).is_some()).map(|row| row.operation)
            }
        }
    };
}
