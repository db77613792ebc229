//! The tokens of all the languages.

mod accents;
mod comments;
mod strings;

pub use accents::composed;
use accents::is_accent;
use pilha_base::diagnostic::Findings;
use pilha_base::source::Span;
use pilha_base::text::{Cursor, is_double_quote, is_single_quote};

use super::{Ancestor, Grammar};

pub const NAME: &str = "<name>";
pub const NUMBER: &str = "<number>";
pub const STRING: &str = "<string>";
pub const CHARACTER: &str = "<character>";
/// A line of C's preprocessor.
pub const DIRECTIVE: &str = "<directive>";
/// Text that is no token. The parser says what is wrong with it.
pub const UNKNOWN: &str = "<unknown>";
/// A string or a comment that is never closed, and has been reported.
pub const UNCLOSED: &str = "<unclosed>";
pub const END: &str = "<end>";

/// Longest first. Those that a language lacks are tokens too, so that they can be explained.
const SYMBOLS: &[&str] = &[
    "==", "!=", "<=", ">=", "<>", "=<", "=>", ":=", "+=", "-=", "*=", "/=", "%=", "++", "--", "&&", "||",
    "<<", ">>", "(", ")", ";", ",", "=", "+", "-", "*", "/", "%", "<", ">", "[", "]", "{", "}", ":", ".",
    "!", "?", "#", "&", "|", "^", "~",
];
/// What a word processor or a book makes of them.
const TYPESET: &[(&str, &str)] = &[("–", "-"), ("—", "-"), ("≤", "<="), ("≥", ">="), ("≠", "!=")];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token {
    /// A keyword or a symbol in its plain spelling, or one of this module's constants.
    pub symbol: &'static str,
    pub span: Span,
    pub starts_line: bool,
    /// How far its line is indented, which shows what the author meant where the words do not.
    pub indent: u32,
}

impl Token {
    pub fn is_keyword(self) -> bool {
        self.symbol.starts_with(char::is_alphabetic)
    }

    pub fn is_relation(self) -> bool {
        matches!(self.symbol, "==" | "=" | "!=" | "<>" | "#" | "<" | "<=" | ">" | ">=" | "=<" | "=>")
    }

    pub fn touches(self, next: Token) -> bool {
        self.span.end == next.span.start
    }
}

pub struct Lexer<'a, 'f> {
    text: Cursor<'a>,
    grammar: &'static Grammar,
    findings: &'f mut Findings,
    previous: &'static str,
    /// A PL/0 condition has started, and has no relation yet.
    awaits_relation: bool,
    /// No string that spans lines closes before this offset. Looking again would take quadratic time.
    searched: usize,
    starts_line: bool,
    indent: u32,
}

impl Iterator for Lexer<'_, '_> {
    type Item = Token;

    fn next(&mut self) -> Option<Token> {
        loop {
            self.skip_blanks();
            let (start, first) = (self.text.offset(), self.text.peek()?);
            let symbol = match self.comment() {
                Some(true) => continue,
                Some(false) => UNCLOSED,
                None => self.symbol(first),
            };
            let (span, starts_line) = (Span::new(start, self.text.offset()), self.starts_line);
            let token = Token { symbol, span, starts_line, indent: self.indent };
            self.awaits_relation = matches!(symbol, "if" | "while")
                || (self.awaits_relation && !token.is_relation() && !token.is_keyword());
            (self.previous, self.starts_line) = (symbol, false);
            return Some(token);
        }
    }
}

impl<'a, 'f> Lexer<'a, 'f> {
    pub fn new(text: &'a str, grammar: &'static Grammar, findings: &'f mut Findings) -> Self {
        let text = Cursor::new(text);
        Lexer {
            text,
            grammar,
            findings,
            previous: END,
            awaits_relation: false,
            searched: 0,
            starts_line: true,
            indent: 0,
        }
    }

    fn skip_blanks(&mut self) {
        const TAB_WIDTH: u32 = 4;
        let blanks = self.text.take_while(char::is_whitespace);
        let margin = blanks.text.rsplit_once('\n').map(|(_, margin)| margin);
        if let Some(margin) = margin.or((blanks.span.start == 0).then_some(blanks.text)) {
            self.starts_line = true;
            self.indent = margin.chars().map(|blank| if blank == '\t' { TAB_WIDTH } else { 1 }).sum();
        }
    }

    fn symbol(&mut self, first: char) -> &'static str {
        let is_c = self.grammar.ancestor == Ancestor::C;
        match first {
            '0'..='9' => self.number(),
            _ if first.is_alphabetic() || first == '_' => {
                let word = self.text.take_while(is_in_name).text;
                self.keyword(word).unwrap_or(NAME)
            }
            _ if is_double_quote(first) => self.string(),
            _ if self.grammar.ancestor == Ancestor::Java && self.character() => CHARACTER,
            _ if is_single_quote(first) => {
                self.text.take_character();
                let mut ahead = self.text;
                ahead.take_while(|character| character != '\n' && !is_single_quote(character));
                if ahead.take_character().text != "\n" {
                    self.text = ahead;
                }
                UNKNOWN
            }
            '#' if is_c && self.starts_line => {
                self.text.take_while(|character| character != '\n');
                DIRECTIVE
            }
            _ => self.punctuation(is_c),
        }
    }

    fn keyword(&self, word: &str) -> Option<&'static str> {
        let word = composed(word);
        let is_spelt = |spelling: &str| match self.grammar.ancestor {
            Ancestor::C | Ancestor::Java => word == spelling,
            Ancestor::Pascal => word.eq_ignore_ascii_case(spelling),
        };
        let other = || self.grammar.spellings.iter().find(|(other, _)| is_spelt(other)).map(|pair| pair.1);
        self.grammar.keywords.iter().copied().find(|keyword| is_spelt(keyword)).or_else(other)
    }

    /// `2x`, `0x1F` and `3.14` are each one mistake, but a keyword may touch a number.
    fn number(&mut self) -> &'static str {
        self.text.take_while(|character| character.is_ascii_digit());
        let mut ahead = self.text;
        let has_fraction = matches!(ahead.rest().as_bytes(), [b'.', b'0'..=b'9', ..]) && ahead.eat(".");
        let tail = ahead.take_while(is_in_name).text;
        if !has_fraction && (tail.is_empty() || self.keyword(tail).is_some()) {
            return NUMBER;
        }
        self.text = ahead;
        UNKNOWN
    }

    fn punctuation(&mut self, is_c: bool) -> &'static str {
        if let Some(&(_, plain)) =
            self.grammar.spellings.iter().chain(TYPESET).find(|(spelling, _)| self.text.eat(spelling))
        {
            return plain;
        }
        // `a--1` is a subtraction to the course's compiler, and PL/0 knows only signs.
        let is_two_signs = match self.text.rest().as_bytes() {
            _ if self.grammar.ancestor == Ancestor::Java => false,
            [b'-', b'-', b'0'..=b'9', ..] => true,
            [b'-', b'-', next, ..] | [b'+', b'+', next, ..] => !is_c && !matches!(next, b';' | b'\n'),
            _ => false,
        };
        let mut symbols = SYMBOLS.iter().filter(|symbol| !is_two_signs || symbol.len() == 1);
        symbols.find(|symbol| self.text.eat(symbol)).copied().unwrap_or_else(|| {
            self.text.take_character();
            UNKNOWN
        })
    }
}

fn is_in_name(character: char) -> bool {
    character.is_alphanumeric() || character == '_' || is_accent(character)
}
