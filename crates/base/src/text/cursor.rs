use std::ops::RangeInclusive;

use super::parse_integer;
use crate::code::Code;
use crate::diagnostic::Diagnostic;
use crate::source::Span;

pub fn is_double_quote(character: char) -> bool {
    matches!(character, '"' | '“' | '”' | '„')
}

pub fn is_single_quote(character: char) -> bool {
    matches!(character, '\'' | '‘' | '’' | '‚')
}

/// A piece of the source with its place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Word<'a> {
    pub text: &'a str,
    pub span: Span,
}

impl Word<'_> {
    pub fn is_name(&self) -> bool {
        self.text.starts_with(|first: char| first.is_alphabetic() || first == '_')
    }

    pub fn is_integer(&self) -> bool {
        parse_integer(self.text).is_some()
    }

    pub fn integer_within(&self, range: RangeInclusive<i64>) -> Result<i64, Box<Diagnostic>> {
        let mistake = match parse_integer(self.text) {
            Some(number) if range.contains(&number) => return Ok(number),
            Some(_) => Diagnostic::error(Code::NumberOutOfRange)
                .with("least", *range.start())
                .with("most", *range.end()),
            None => Diagnostic::error(Code::InvalidOperand).saying("expected-integer"),
        };
        Err(Box::new(mistake.with("text", self.text).at(self.span)))
    }

    pub fn integer(&self) -> Result<i32, Box<Diagnostic>> {
        self.integer_within(i32::MIN.into()..=i32::MAX.into()).map(|number| number as i32)
    }

    pub fn unexpected(&self) -> Diagnostic {
        Diagnostic::error(Code::UnexpectedText).with("text", self.text).at(self.span)
    }

    pub fn unknown_mnemonic<'a>(&self, mnemonics: impl IntoIterator<Item = &'a str>) -> Diagnostic {
        Diagnostic::error(Code::UnknownMnemonic)
            .with("text", self.text)
            .at(self.span)
            .suggesting(self.text, mnemonics)
    }

    /// This mnemonic lacks an operand; `form` shows how it is written.
    pub fn missing_operand(&self, form: String) -> Diagnostic {
        Diagnostic::error(Code::MissingOperand).with("text", self.text).with("form", form).at(self.span)
    }
}

/// What is left to read of a piece of the source.
#[derive(Clone, Copy, Debug)]
pub struct Cursor<'a> {
    rest: &'a str,
    offset: usize,
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str) -> Self {
        Cursor { rest: text, offset: 0 }
    }

    /// A cursor for each line that is not blank, without its end.
    pub fn lines(text: &'a str) -> impl Iterator<Item = Cursor<'a>> {
        let mut all = Cursor::new(text);
        std::iter::from_fn(move || (!all.is_empty()).then(|| all.take_line()))
            .filter(|line| !line.rest.trim_start().is_empty())
    }

    pub fn take_line(&mut self) -> Cursor<'a> {
        let line = self.take(self.rest.find('\n').unwrap_or(self.rest.len()));
        self.eat("\n");
        line.into()
    }

    pub fn rest(&self) -> &'a str {
        self.rest
    }

    pub fn offset(&self) -> usize {
        self.offset
    }

    pub fn is_empty(&self) -> bool {
        self.rest.is_empty()
    }

    pub fn peek(&self) -> Option<char> {
        self.rest.chars().next()
    }

    pub fn take(&mut self, bytes: usize) -> Word<'a> {
        let (text, rest) = self.rest.split_at(bytes);
        let span = Span::new(self.offset, self.offset + bytes);
        *self = Cursor { rest, offset: self.offset + bytes };
        Word { text, span }
    }

    pub fn take_character(&mut self) -> Word<'a> {
        self.take(self.peek().map_or(0, char::len_utf8))
    }

    pub fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> Word<'a> {
        self.take(self.rest.find(|character| !wanted(character)).unwrap_or(self.rest.len()))
    }

    pub fn take_name(&mut self) -> Word<'a> {
        self.take_while(|character| character.is_alphanumeric() || character == '_')
    }

    pub fn eat(&mut self, prefix: &str) -> bool {
        let found = self.rest.starts_with(prefix);
        if found {
            self.take(prefix.len());
        }
        found
    }

    pub fn skip_blanks(&mut self) {
        self.take_while(char::is_whitespace);
    }

    /// The next word that blanks or commas set apart.
    pub fn field(&mut self) -> Option<Word<'a>> {
        let separates = |character: char| character.is_whitespace() || character == ',';
        self.take_while(separates);
        Some(self.take_while(|character| !separates(character))).filter(|word| !word.text.is_empty())
    }

    /// Takes `name:` if it comes next.
    pub fn label(&mut self) -> Option<Word<'a>> {
        let mut ahead = *self;
        ahead.skip_blanks();
        let name = ahead.take_name();
        ahead.skip_blanks();
        let found = name.is_name() && ahead.eat(":");
        found.then(|| {
            *self = ahead;
            name
        })
    }

    pub fn truncate(&mut self, bytes: usize) {
        self.rest = &self.rest[..bytes];
    }

    /// Drops everything from the first of `markers` on.
    pub fn cut_comment(&mut self, markers: &[&str]) {
        if let Some(start) = markers.iter().filter_map(|marker| self.rest.find(marker)).min() {
            self.truncate(start);
        }
    }

    /// All that is left, without the blanks around it.
    pub fn trimmed(mut self) -> Word<'a> {
        self.skip_blanks();
        self.take(self.rest.trim_end().len())
    }
}

impl<'a> From<Word<'a>> for Cursor<'a> {
    fn from(word: Word<'a>) -> Self {
        debug_assert_eq!(word.text.len(), word.span.range().len(), "a string's span has its quotes");
        Cursor { rest: word.text, offset: word.span.start as usize }
    }
}
