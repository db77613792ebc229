//! A language that is read with the shared lexer.

use std::collections::HashSet;

use pilha_base::diagnostic::Findings;
use pilha_base::source::Span;
use pilha_program::{Family, Loaded, Request, SourceLanguage, TokenKind};

use crate::syntax::{CHARACTER, DIRECTIVE, END, Grammar, Lexer, NUMBER, STRING, Token};

pub struct Compiler {
    pub extension: &'static str,
    pub family: &'static dyn Family,
    pub grammar: &'static Grammar,
    pub fixes_spacing: bool,
    /// Whether a text whose first tokens have these symbols can only be in this language.
    pub opens: fn([&str; 3]) -> bool,
    pub compile: fn(&str, Request, &mut Findings) -> Option<Loaded>,
}

impl Compiler {
    pub fn first_tokens(&self, text: &str, count: usize) -> Vec<Token> {
        let mut findings = Findings::default();
        let tokens = Lexer::new(text, self.grammar, &mut findings);
        tokens.filter(|token| token.symbol != DIRECTIVE).take(count).collect()
    }
}

impl SourceLanguage for Compiler {
    fn name(&self) -> &'static str {
        self.grammar.name
    }

    fn extension(&self) -> &'static str {
        self.extension
    }

    fn family(&self) -> &'static dyn Family {
        self.family
    }

    fn fixes_spacing(&self) -> bool {
        self.fixes_spacing
    }

    fn opens(&self, text: &str) -> bool {
        let tokens = self.first_tokens(text, 3);
        (self.opens)([0, 1, 2].map(|index| tokens.get(index).map_or(END, |token| token.symbol)))
    }

    fn resembles(&self, text: &str) -> bool {
        const ENOUGH_TOKENS: usize = 200;
        // Keywords in capitals are the commonest wrong start.
        let text = text[..text.floor_char_boundary(ENOUGH_TOKENS * 50)].to_lowercase();
        let is_statement =
            |pair: &[Token]| pair[0].starts_line && pair[0].is_keyword() && pair[1].symbol == "(";
        let starts_with_keyword = self.first_tokens(&text, 1).first().is_some_and(|first| first.is_keyword());
        let has_semicolon = text.lines().any(|line| line.trim_end().ends_with(';'));
        let has_statement = || self.first_tokens(&text, ENOUGH_TOKENS).windows(2).any(is_statement);
        // Prose can have any one of the three.
        (starts_with_keyword && has_semicolon) || ((starts_with_keyword || has_semicolon) && has_statement())
    }

    fn keywords_in(&self, text: &str) -> usize {
        const ENOUGH_TOKENS: usize = 2000;
        let tokens = self.first_tokens(text, ENOUGH_TOKENS);
        // Rows of bare numbers are a listing, not source.
        if tokens.windows(3).any(|row| row.iter().all(|token| token.symbol == NUMBER)) {
            return 0;
        }
        let keywords = tokens.iter().filter(|token| token.is_keyword());
        keywords.map(|token| token.symbol).collect::<HashSet<_>>().len()
    }

    fn compile(&self, text: &str, request: Request, findings: &mut Findings) -> Option<Loaded> {
        (self.compile)(text, request, findings)
    }

    fn tokens(&self, text: &str) -> Vec<(Span, TokenKind)> {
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
                STRING | CHARACTER => TokenKind::String,
                _ if token.is_keyword() => TokenKind::Keyword,
                _ => continue,
            };
            tokens.push((token.span, kind));
        }
        tokens.extend(comment(end, text.len()));
        tokens
    }
}
