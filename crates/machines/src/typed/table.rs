//! The instruction table, from which the reader and the listing are made.

use pilha_isa::instructions;
use pilha_isa::manual::Described;
use pilha_isa::table::OperandKind;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operand {
    Integer,
    Real,
    Text,
    Boolean,
    Target,
}

impl OperandKind for Operand {
    fn placeholder(self) -> &'static str {
        match self {
            Operand::Integer => "n",
            Operand::Real | Operand::Text | Operand::Boolean => "value",
            Operand::Target => "label",
        }
    }
}

// The last few have the names that different terms gave them.
instructions! {
    enum Operation, Operand, ();

    Add              "ADD"                      []        "a b → a+b";
    Divide           "DIV"                      []        "a b → a/b";
    Multiply         "MUL"                      []        "a b → a*b";
    Subtract         "SUB"                      []        "a b → a-b";
    AllocateBooleans "ALB"                      [Integer] "→ false … false";
    AllocateIntegers "ALI"                      [Integer] "→ 0 … 0";
    AllocateReals    "ALR"                      [Integer] "→ 0.0 … 0.0";
    AllocateTexts    "ALS"                      [Integer] "→ \"\" … \"\"";
    LoadBoolean      "LDB"                      [Boolean] "→ value";
    LoadInteger      "LDI"                      [Integer] "→ value";
    LoadReal         "LDR"                      [Real]    "→ value";
    LoadText         "LDS"                      [Text]    "→ value";
    LoadVariable     "LDV"                      [Integer] "→ value";
    Store            "STR"                      [Integer] "value →";
    And              "AND"                      []        "a b → a∧b";
    Not              "NOT"                      []        "a → ¬a";
    Or               "OR"                       []        "a b → a∨b";
    GreaterOrEqual   "BGE"                      []        "a b → a≥b";
    Greater          "BGR"                      []        "a b → a>b";
    Different        "DIF"                      []        "a b → a≠b";
    Equal            "EQL"                      []        "a b → a=b";
    LessOrEqual      "SME"                      []        "a b → a≤b";
    Less             "SMR"                      []        "a b → a<b";
    JumpIfFalse      "JMF"                      [Target]  "condition →";
    Jump             "JMP"                      [Target]  "→";
    JumpIfTrue       "JMT"                      [Target]  "condition →";
    Stop             "STP"                      []        "→";
    Read             "REA"                      [Integer] "→ value";
    Write            "WRT"                      []        "value →";
    StoreConstant    "STC"                      [Integer] "c1 … cn value → value … value";
    DivideWhole      "DVI" "DVW" "DIVINT" "DII" []        "a b → a÷b";
    Remainder        "MOD" "REM" "DIR"          []        "a b → a%b";
    Power            "POW" "POT" "PWR"          []        "a b → a^b";
    LoadIndirect     "LDX"                      []        "address → value";
    StoreIndirect    "STX"                      []        "value address →";
}

impl Operation {
    /// The operation, and the table's own spelling of this name for it.
    pub fn spelled(word: &str) -> Option<(Operation, &'static str)> {
        ROWS.iter().find_map(|row| Some((row.operation, row.spelling_of(word)?)))
    }

    pub fn operand(self) -> Option<Operand> {
        self.row().operands.first().copied()
    }
}

pub fn described(_: Option<&str>) -> Vec<Described> {
    ROWS.iter().map(|row| row.described(None)).collect()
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
