//! Stepping through tokens, and saying what was expected.

use std::collections::HashSet;

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings, Message};
use pilha_base::source::Span;
use pilha_base::text::Word;

use super::blocks::Blocks;
use super::lexer::{END, Lexer, NAME, NUMBER, Token, UNCLOSED};
use super::{DEEPEST_NESTING, Grammar, Name};

/// A mistake has been reported, and the caller must find a place to go on from.
#[derive(Clone, Copy, Debug)]
pub struct Reported;

pub type Parsed<T> = Result<T, Reported>;

/// A tree that is worth checking, though parts of it may be missing.
pub struct Reading<'a, T> {
    pub tree: T,
    /// The names in text that was skipped.
    pub excused: HashSet<&'a str>,
}

pub struct Parser<'a, 'f> {
    pub grammar: &'static Grammar,
    pub findings: &'f mut Findings,
    /// The named constructs that have been read, for a language with presets.
    pub constructs: Vec<(&'static str, Span)>,
    pub(super) text: &'a str,
    /// The last is `END`.
    pub(super) tokens: Vec<Token>,
    pub(super) position: usize,
    pub(super) blocks: Blocks,
    /// Every function's name, and the other names declared so far. None is a misspelt keyword.
    pub(super) declared: HashSet<&'a str>,
    pub(super) excused: HashSet<&'a str>,
    /// How far the search for a test's relation has looked. No text is searched twice.
    pub(super) searched: usize,
    depth: usize,
    /// A mistake before this token would only be an echo of the last one.
    quiet_until: usize,
    is_lost: bool,
}

impl<'a, 'f> Parser<'a, 'f> {
    pub fn new(text: &'a str, grammar: &'static Grammar, findings: &'f mut Findings) -> Self {
        let mut tokens: Vec<Token> = Lexer::new(text, grammar, findings).collect();
        let end = tokens.last().map_or(0, |last| last.span.end);
        tokens.push(Token { symbol: END, span: Span { start: end, end }, starts_line: true, indent: 0 });
        let functions = tokens.windows(2).filter(|pair| grammar.function_words.contains(&pair[0].symbol));
        Parser {
            declared: functions.map(|pair| &text[pair[1].span.range()]).collect(),
            blocks: Blocks::new(&tokens, grammar),
            grammar,
            findings,
            constructs: Vec::new(),
            text,
            tokens,
            position: 0,
            excused: HashSet::new(),
            searched: 0,
            depth: 0,
            quiet_until: 0,
            is_lost: false,
        }
    }

    /// The tree, unless its shape is so doubtful that checking it would find false mistakes.
    pub fn finish<T>(self, tree: T) -> Option<Reading<'a, T>> {
        (!self.is_lost).then_some(Reading { tree, excused: self.excused })
    }

    /// It is no longer known which scope the text belongs to.
    pub fn lose_track(&mut self) {
        self.is_lost = true;
    }

    pub fn position(&self) -> usize {
        self.position
    }

    pub fn ahead(&self, distance: usize) -> Token {
        self.tokens[(self.position + distance).min(self.tokens.len() - 1)]
    }

    pub fn peek(&self) -> Token {
        self.ahead(0)
    }

    pub fn previous(&self) -> Token {
        self.tokens[self.position.saturating_sub(1)]
    }

    pub fn before_previous(&self) -> Token {
        self.tokens[self.position.saturating_sub(2)]
    }

    /// From a token to the last one taken.
    pub fn since(&self, first: Token) -> Span {
        Span { start: first.span.start, end: self.previous().span.end.max(first.span.end) }
    }

    pub fn spelling(&self, token: Token) -> &'a str {
        &self.text[token.span.range()]
    }

    pub fn at(&self, symbol: &str) -> bool {
        self.peek().symbol == symbol
    }

    /// Whether the next token is a name that the program has not declared, and one of these words.
    pub fn at_word(&self, words: &[&str]) -> bool {
        let text = self.spelling(self.peek());
        self.at(NAME) && words.contains(&text) && !self.declared.contains(text)
    }

    pub fn advance(&mut self) -> Token {
        let token = self.peek();
        self.position += usize::from(token.symbol != END);
        token
    }

    pub fn skip(&mut self) {
        self.advance();
    }

    pub fn eat(&mut self, symbol: &str) -> bool {
        let found = self.at(symbol);
        self.position += usize::from(found);
        found
    }

    pub fn report(&mut self, mistake: Diagnostic) -> Reported {
        let echo_tokens = if self.ahead(1).starts_line { 1 } else { 2 };
        let is_explained = self.at(UNCLOSED) || (self.at(END) && self.previous().symbol == UNCLOSED);
        if self.position >= self.quiet_until && !is_explained {
            self.findings.add(mistake);
        }
        self.quiet_until = self.quiet_until.max(self.position + echo_tokens);
        Reported
    }

    /// Text has been skipped up to here, so a mistake at the next token would only be an echo.
    pub fn echo(&mut self) {
        self.quiet_until = self.quiet_until.max(self.position + 1);
    }

    /// The last mistake is fully understood, so one at the next token is no echo of it.
    pub fn resume(&mut self) {
        if self.quiet_until != usize::MAX {
            self.quiet_until = self.position;
        }
    }

    /// A syntax error at the next token.
    pub fn mistake(&self, id: &'static str) -> Diagnostic {
        let token = if self.at(END) { self.previous() } else { self.peek() };
        Diagnostic::error(Code::SyntaxError).saying(id).with("text", self.spelling(token)).at(token.span)
    }

    /// `what` is the catalogue entry that names what should come next.
    pub fn expected(&mut self, what: &'static str) -> Reported {
        self.found_instead_of(Message::new(what))
    }

    pub fn expected_symbol(&mut self, symbol: &'static str) -> Reported {
        self.found_instead_of(Message::new("source-a-symbol").with("symbol", symbol))
    }

    fn found_instead_of(&mut self, what: Message) -> Reported {
        let id = if self.at(END) { "source-ends-early" } else { "source-expected" };
        let mistake = self.foreign().unwrap_or_else(|| self.mistake(id).with("expected", what));
        self.report(mistake)
    }

    /// Takes the symbol. One that is only misspelt or left out is reported, and the reading goes on.
    pub fn expect(&mut self, symbol: &'static str) -> Parsed<()> {
        if !self.at(symbol) && symbol.starts_with(char::is_alphabetic) {
            self.correct_keyword(&[symbol]);
        }
        if self.eat(symbol) {
            return Ok(());
        }
        let is_left_out = self.at_statement() || (matches!(symbol, ")" | "]") && self.at(";"));
        if !is_left_out || self.position == 0 {
            return Err(self.expected_symbol(symbol));
        }
        self.missing(symbol);
        Ok(())
    }

    /// Points just after the last token, which may be lines above the next.
    pub fn missing(&mut self, symbol: &'static str) -> Reported {
        let last = self.previous();
        let mistake = Diagnostic::error(Code::SyntaxError).saying("source-missing").with("symbol", symbol);
        let place = Span { start: last.span.end, end: last.span.end };
        self.report(mistake.with("text", self.spelling(last)).at(place))
    }

    pub fn name(&mut self) -> Parsed<Name<'a>> {
        let token = self.peek();
        if token.symbol != NAME {
            return Err(self.expected("source-a-name"));
        }
        self.advance();
        Ok(Name::new(self.spelling(token), token.span))
    }

    /// The name in a declaration.
    pub fn new_name(&mut self) -> Parsed<Name<'a>> {
        let is_in_name_place = matches!(self.ahead(1).symbol, "," | ";" | ":" | "=" | "(" | ")" | "[");
        if self.peek().is_keyword() && is_in_name_place && !self.peek().starts_line {
            self.report(self.mistake("source-reserved-word"));
            self.allow_as_name();
        }
        let name = self.name()?;
        self.declared.insert(name.text);
        Ok(name)
    }

    /// An integer with its sign.
    pub fn integer(&mut self) -> Parsed<i32> {
        let first = self.peek();
        let sign = if self.eat("-") { "-" } else { "" };
        if !self.at(NUMBER) {
            return Err(self.expected("source-a-number"));
        }
        let digits = self.advance();
        let word = Word { text: &[sign, self.spelling(digits)].concat(), span: first.span.to(digits.span) };
        Ok(self.findings.keep(word.integer()).unwrap_or(1))
    }

    /// Reads one level deeper. Every recursion of a parser passes through here, which bounds its tree too.
    pub fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        if self.depth == DEEPEST_NESTING {
            return Err(self.refuse_depth());
        }
        self.depth += 1;
        let result = read(self);
        self.depth -= 1;
        result
    }

    fn refuse_depth(&mut self) -> Reported {
        let mistake = Diagnostic::error(Code::NestingTooDeep).with("limit", DEEPEST_NESTING);
        if self.quiet_until != usize::MAX {
            self.findings.add(mistake.at(self.peek().span));
        }
        (self.position, self.quiet_until, self.is_lost) = (self.tokens.len() - 1, usize::MAX, true);
        Reported
    }
}
