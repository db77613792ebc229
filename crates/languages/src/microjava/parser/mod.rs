//! MicroJava's parser. It notes each named construct that it reads.

mod declarations;
mod expressions;
mod statements;

pub use declarations::program;

use crate::syntax::{Ancestor, Grammar};

/// The words that every year reserves. The other keywords are names in a program that declares them.
const RESERVED: &[&str] = &["program", "class", "void", "if", "else", "return", "read", "print", "new"];

#[rustfmt::skip]
pub static GRAMMAR: Grammar = Grammar {
    name: "MicroJava",
    ancestor: Ancestor::Java,
    keywords: &[
        "program", "class", "void", "if", "else", "return", "read", "print", "new", "const", "final", "extends",
        "break", "continue", "true", "false", "while", "do", "for", "foreach", "switch", "case", "default", "yield",
        "goto", "enum", "interface", "implements", "abstract", "record", "singleton", "namespace", "static",
        "public", "protected", "private", "super", "instanceof",
    ],
    spellings: &[("::", "::"), ("...", "..."), ("??", "??")],
    false_friends: &[("println", "print"), ("printf", "print"), ("write", "print"), ("scanf", "read"), ("struct", "class")],
    landmarks: &[
        "class", "void", "if", "else", "return", "read", "print", "const", "final", "break", "continue", "while",
        "do", "for", "foreach", "switch", "case", "default", "yield", "goto", "enum", "interface", "abstract",
        "record", "singleton", "namespace", "{", "}",
    ],
    pairs: &[("{", "}")],
    function_words: &["void"],
    assign: "=",
    equal: "==",
    unequal: "!=",
    constant: "const int N = 10;",
    both: "if (a < b && b < c) …",
    either: "if (a < b || b < c) …",
};
