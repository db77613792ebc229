//! A source text's tokens, for highlighting.

use super::SourceLanguage;
use super::syntax::{Lexer, NUMBER, STRING};
use crate::diagnostic::Findings;
use crate::text::Span;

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

impl SourceLanguage {
    /// In order, without names and punctuation.
    pub fn tokens(&self, text: &str) -> Vec<(Span, TokenKind)> {
        let (mut tokens, mut end) = (Vec::new(), 0);
        // Whatever the lexer skips, other than blanks, is comment.
        let comment = |start: usize, end: usize| {
            let (gap, trimmed) = (&text[start..end], text[start..end].trim());
            let start = start + gap.len() - gap.trim_start().len();
            (!trimmed.is_empty()).then(|| (Span::new(start, start + trimmed.len()), TokenKind::Comment))
        };
        for token in Lexer::new(text, self.grammar, &mut Findings::default()) {
            tokens.extend(comment(end, token.span.start as usize));
            end = token.span.end as usize;
            let kind = match token.symbol {
                NUMBER => TokenKind::Number,
                STRING => TokenKind::String,
                _ if token.is_keyword() => TokenKind::Keyword,
                _ => continue,
            };
            tokens.push((token.span, kind));
        }
        tokens.extend(comment(end, text.len()));
        tokens
    }
}
