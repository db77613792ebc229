//! The source languages. In the core, only this list and a language's own folder name it.
//!
//! A compiler is a parser that always gives a tree, a checker that resolves its names, and a generator
//! that runs only on a sound tree.

mod listing;
mod micro;
mod pl0;
mod recognise;
mod scopes;
mod syntax;
mod tokens;

pub(crate) use listing::interleaved;
pub(crate) use recognise::{by_opening, by_vocabulary};
use syntax::Grammar;
pub use tokens::TokenKind;

use crate::diagnostic::Message;
use crate::machine::{Family, Loader};

pub struct SourceLanguage {
    pub extension: &'static str,
    /// The machine that it compiles to.
    pub family: &'static Family,
    grammar: &'static Grammar,
    /// Whether a text whose first tokens have these symbols can only be in this language.
    opens: fn([&str; 3]) -> bool,
    pub(crate) compile: Loader<str>,
}

impl SourceLanguage {
    pub fn name(&self) -> &'static str {
        self.grammar.name
    }
}

pub static LANGUAGES: &[&SourceLanguage] = &[&micro::UPORTUGOL, &micro::UC, &pl0::PL0];

/// The messages of all languages, in English, Portuguese, Italian and Czech.
pub static CATALOGUES: [&str; 4] = crate::catalogues!();

/// Advice on a fault for whoever wrote source. The fault's own advice is for whoever wrote the compiler.
pub fn advice(fault: &Message) -> Option<Message> {
    Some(Message::new(match fault.id {
        "division-by-zero" => "source-advice-divisor",
        "stack-overflow" => "source-advice-recursion",
        "step-limit" | "time-limit" => "source-advice-loop",
        "bytecode-null" => "source-advice-null",
        "bytecode-bad-index" => "source-advice-index",
        _ => return None,
    }))
}
