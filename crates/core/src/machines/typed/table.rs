//! The instruction table, from which the reader and the listing are made.

use crate::manual::Described;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operand {
    None,
    Integer,
    Real,
    Text,
    Boolean,
    Target,
}

pub struct TableRow {
    pub operation: Operation,
    /// The handout's name, or the names that different terms gave it.
    pub mnemonics: &'static [&'static str],
    pub operand: Operand,
    pub effect: &'static str,
}

macro_rules! instructions {
    ($($operation:ident [$($mnemonic:literal)*] $operand:ident $effect:literal;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Operation { $($operation),* }

        const ROWS: &[TableRow] = &[$(TableRow {
            operation: Operation::$operation,
            mnemonics: &[$($mnemonic),*],
            operand: Operand::$operand,
            effect: $effect,
        }),*];
    };
}

instructions! {
    Add              ["ADD"]                      None    "a b → a+b";
    Divide           ["DIV"]                      None    "a b → a/b";
    Multiply         ["MUL"]                      None    "a b → a*b";
    Subtract         ["SUB"]                      None    "a b → a-b";
    AllocateBooleans ["ALB"]                      Integer "→ false … false";
    AllocateIntegers ["ALI"]                      Integer "→ 0 … 0";
    AllocateReals    ["ALR"]                      Integer "→ 0.0 … 0.0";
    AllocateTexts    ["ALS"]                      Integer "→ \"\" … \"\"";
    LoadBoolean      ["LDB"]                      Boolean "→ value";
    LoadInteger      ["LDI"]                      Integer "→ value";
    LoadReal         ["LDR"]                      Real    "→ value";
    LoadText         ["LDS"]                      Text    "→ value";
    LoadVariable     ["LDV"]                      Integer "→ value";
    Store            ["STR"]                      Integer "value →";
    And              ["AND"]                      None    "a b → a∧b";
    Not              ["NOT"]                      None    "a → ¬a";
    Or               ["OR"]                       None    "a b → a∨b";
    GreaterOrEqual   ["BGE"]                      None    "a b → a≥b";
    Greater          ["BGR"]                      None    "a b → a>b";
    Different        ["DIF"]                      None    "a b → a≠b";
    Equal            ["EQL"]                      None    "a b → a=b";
    LessOrEqual      ["SME"]                      None    "a b → a≤b";
    Less             ["SMR"]                      None    "a b → a<b";
    JumpIfFalse      ["JMF"]                      Target  "condition →";
    Jump             ["JMP"]                      Target  "→";
    JumpIfTrue       ["JMT"]                      Target  "condition →";
    Stop             ["STP"]                      None    "→";
    Read             ["REA"]                      Integer "→ value";
    Write            ["WRT"]                      None    "value →";
    StoreConstant    ["STC"]                      Integer "c1 … cn value → value … value";
    DivideWhole      ["DVI" "DVW" "DIVINT" "DII"] None    "a b → a÷b";
    Remainder        ["MOD" "REM" "DIR"]          None    "a b → a%b";
    Power            ["POW" "POT" "PWR"]          None    "a b → a^b";
    LoadIndirect     ["LDX"]                      None    "address → value";
    StoreIndirect    ["STX"]                      None    "value address →";
}

impl Operation {
    /// The operation, and the table's own spelling of this name for it.
    pub fn named(word: &str) -> Option<(Operation, &'static str)> {
        let own = |row: &TableRow| {
            Some((row.operation, *row.mnemonics.iter().find(|name| name.eq_ignore_ascii_case(word))?))
        };
        ROWS.iter().find_map(own)
    }

    pub fn row(self) -> &'static TableRow {
        &ROWS[self as usize]
    }
}

pub fn described(_: Option<&str>) -> Vec<Described> {
    let describe = |row: &TableRow| {
        let operand = match row.operand {
            Operand::None => "",
            Operand::Integer => " n",
            Operand::Real | Operand::Text | Operand::Boolean => " value",
            Operand::Target => " label",
        };
        let form = row.mnemonics[0].to_owned() + operand;
        Described { names: row.mnemonics.to_vec(), form, opcode: None, effect: row.effect }
    };
    ROWS.iter().map(describe).collect()
}

pub fn mnemonics() -> impl Iterator<Item = &'static str> {
    ROWS.iter().flat_map(|row| row.mnemonics).copied()
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Instruction {
    pub operation: Operation,
    /// An integer, a real's bits, a string's number or a truth.
    pub operand: i32,
}
