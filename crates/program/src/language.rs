//! What a source language's folder provides.

use pilha_base::diagnostic::Findings;
use pilha_base::source::Span;

use crate::family::{Family, Loaded, Request};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    Keyword,
    Number,
    String,
    Comment,
    Label,
}

impl TokenKind {
    pub fn name(self) -> &'static str {
        ["keyword", "number", "string", "comment", "label"][self as usize]
    }
}

pub trait SourceLanguage: Sync {
    fn name(&self) -> &'static str;

    fn extension(&self) -> &'static str;

    /// The machine that it compiles to.
    fn family(&self) -> &'static dyn Family;

    /// Whether every right compiler prints the same blanks.
    fn fixes_spacing(&self) -> bool;

    /// Whether the text starts as only a program in this language can.
    fn opens(&self, text: &str) -> bool;

    /// Whether a text that no machine reads looks like a part of a program, or like one with a wrong start.
    fn resembles(&self, _text: &str) -> bool {
        false
    }

    /// How many different keywords the start of the text has.
    fn keywords_in(&self, text: &str) -> usize;

    /// Gives `None` only after it has added an error.
    fn compile(&self, text: &str, request: Request, findings: &mut Findings) -> Option<Loaded>;

    /// For highlighting: in order, without names and punctuation.
    fn tokens(&self, text: &str) -> Vec<(Span, TokenKind)>;

    fn has_extension(&self, extension: Option<&str>) -> bool {
        extension.is_some_and(|given| given.eq_ignore_ascii_case(self.extension()))
    }
}
