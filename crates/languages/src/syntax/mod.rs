//! What the parsers share: tokens, expressions, and the ways to explain a mistake and go on.

mod blocks;
mod expression;
mod foreign;
mod java;
mod lexer;
mod parser;
mod recovery;

pub use expression::{Expression, Name, Operand, Operator, Term, Test};
pub use lexer::{CHARACTER, DIRECTIVE, END, Lexer, NAME, NUMBER, STRING, Token, composed};
pub use parser::{Parsed, Parser, Reading};

/// The deepest that statements, procedures and brackets may nest, all counted together.
pub const DEEPEST_NESTING: usize = 256;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ancestor {
    /// Strings, nested `/* */` comments, and keywords in lower case.
    C,
    /// Like C, with characters in single quotes and no preprocessor.
    Java,
    /// `(* *)`, `{ }` and `#` comments, and keywords in any case.
    Pascal,
}

/// A language's words, as data.
pub struct Grammar {
    pub name: &'static str,
    pub ancestor: Ancestor,
    pub keywords: &'static [&'static str],
    /// Other accepted spellings of keywords and symbols.
    pub spellings: &'static [(&'static str, &'static str)],
    /// Words of kindred languages, each with the keyword to write instead.
    pub false_friends: &'static [(&'static str, &'static str)],
    /// The keywords and symbols at which a statement or a declaration starts, or a list of them ends.
    pub landmarks: &'static [&'static str],
    /// Each word that opens a block, with the one that closes it.
    pub pairs: &'static [(&'static str, &'static str)],
    /// The words after which a name is a function's.
    pub function_words: &'static [&'static str],
    pub assign: &'static str,
    pub equal: &'static str,
    pub unequal: &'static str,
    /// An example of a constant's declaration.
    pub constant: &'static str,
    /// How to say "and" and "or" without operators for them.
    pub both: &'static str,
    pub either: &'static str,
}
