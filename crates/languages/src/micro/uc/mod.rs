//! uC's parser.

mod declarations;
mod statements;

use super::Syntax;
use crate::syntax::{Ancestor, Grammar};

pub(super) static SYNTAX: Syntax = Syntax { grammar: &GRAMMAR, parse: declarations::unit, length: "len" };

pub static GRAMMAR: Grammar = Grammar {
    name: "uC",
    ancestor: Ancestor::C,
    keywords: &[
        "int", "void", "const", "if", "else", "while", "for", "switch", "case", "default", "return",
        "printf", "scanf", "new",
    ],
    spellings: &[],
    false_friends: &[("puts", "printf"), ("println", "printf"), ("integer", "int"), ("novo", "new")],
    landmarks: &[
        "int", "void", "const", "if", "else", "while", "for", "switch", "case", "default", "return",
        "printf", "scanf", "{", "}",
    ],
    pairs: &[("{", "}")],
    function_words: &["int", "void"],
    assign: "=",
    equal: "==",
    unequal: "!=",
    constant: "const int N = 10;",
    both: "if (a < b) if (b < c) …",
    either: "if (a < b) … else if (b < c) …",
};
