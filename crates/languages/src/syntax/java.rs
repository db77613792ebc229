//! What only MicroJava needs of the tokens: words that some years reserve, and what students bring from Java.

use std::collections::HashSet;

use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_base::source::Span;
use pilha_base::text::is_single_quote;

use super::lexer::{CHARACTER, NAME, NUMBER, STRING, UNKNOWN};
use super::parser::Parser;

impl Parser<'_, '_> {
    /// Makes a name of each keyword outside `reserved` that the text declares, or that follows a dot.
    /// A program is of one year, in which a word is either always a keyword or never.
    pub fn free_declared_words(&mut self, reserved: &[&str]) {
        let mut freed = HashSet::new();
        for row in self.tokens.windows(3) {
            let (before, word, after) = (row[0].symbol, row[1], row[2].symbol);
            if !word.is_keyword() || reserved.contains(&word.symbol) {
                continue;
            }
            let follows_type =
                (matches!(before, NAME | "void" | "]") || freed.contains(before)) && !word.starts_line;
            let is_value = matches!(word.symbol, "true" | "false");
            let is_declared = match (before, after) {
                ("program" | "class" | "enum" | "interface" | "record" | "namespace", _) => {
                    !freed.contains(before) && !word.starts_line
                }
                (_, ";" | "," | "[" | "=" | "(" | ")") if follows_type => true,
                (",", "=" | "[") | ("{", "=") => true,
                (",", ";" | "," | "}") | ("{", "," | "}") => !is_value,
                _ => false,
            };
            if is_declared {
                freed.insert(word.symbol);
            }
        }
        let mut before = "";
        for token in &mut self.tokens {
            let is_member = before == "." && token.is_keyword() && !reserved.contains(&token.symbol);
            before = token.symbol;
            if is_member || freed.contains(token.symbol) {
                token.symbol = NAME;
            }
        }
    }

    /// Where the first `/*` comment opens. Between tokens there are only blanks and comments.
    pub fn first_block_comment(&self) -> Option<Span> {
        let mut offset = 0;
        for (index, token) in self.tokens.iter().enumerate() {
            let end =
                if index + 1 == self.tokens.len() { self.text.len() } else { token.span.start as usize };
            for line in self.text[offset..end].split_inclusive('\n') {
                if line.trim_start().starts_with("/*") {
                    let start = offset + line.len() - line.trim_start().len();
                    return Some(Span::new(start, start + 2));
                }
                offset += line.len();
            }
            offset = token.span.end as usize;
        }
        None
    }

    /// Notes that the program has a construct that a preset may lack.
    pub fn uses(&mut self, construct: &'static str, span: Span) {
        self.constructs.push((construct, span));
    }

    /// Takes the symbol if it is next, as a use of the construct.
    pub fn eat_as(&mut self, symbol: &str, construct: &'static str) -> bool {
        let found = self.eat(symbol);
        if found {
            self.uses(construct, self.previous().span);
        }
        found
    }

    /// Whether the next token is a bad number or a stray character, which all languages explain alike.
    pub(super) fn at_stray_text(&self) -> bool {
        self.at(UNKNOWN) && !self.spelling(self.peek()).starts_with(is_single_quote)
    }

    pub(super) fn foreign_to_microjava(&self) -> Option<Diagnostic> {
        let follows_value = matches!(self.previous().symbol, NAME | NUMBER | CHARACTER | ")" | "]");
        let way = |id| Some(self.lacks(Message::new(id)));
        match self.peek().symbol {
            "!" => way("mj-way-not"),
            "&" | "|" | "^" | "~" | "<<" | ">>" => way("source-way-bits"),
            "??" => way("source-way-choice"),
            STRING => Some(self.mistake("mj-no-strings")),
            UNKNOWN => Some(self.mistake("mj-bad-character")),
            "-" if !follows_value => Some(self.mistake("mj-misplaced-minus")),
            "++" | "--" => Some(self.mistake("mj-step-as-value")),
            _ => None,
        }
    }
}
