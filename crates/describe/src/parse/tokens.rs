//! A description's words, and the means to read one declaration's.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings, Message};
use pilha_base::source::Span;
use pilha_base::text::{Cursor, Word, is_double_quote};

use crate::texts;

pub type Parsed<T> = Result<T, Box<Diagnostic>>;

/// The longer ones come first. A handout's own signs, and a word processor's dashes, stand for those of the keyboard.
const SYMBOLS: [(&str, &str); 29] = [
    (":=", ":="),
    ("<>", "<>"),
    ("!=", "<>"),
    ("<=", "<="),
    (">=", ">="),
    ("..", ".."),
    (".", "."),
    ("←", ":="),
    ("≠", "<>"),
    ("≤", "<="),
    ("≥", ">="),
    ("×", "*"),
    ("–", "-"),
    ("—", "-"),
    ("(", "("),
    (")", ")"),
    ("[", "["),
    ("]", "]"),
    (",", ","),
    (";", ";"),
    (":", ":"),
    ("=", "="),
    ("<", "<"),
    (">", ">"),
    ("+", "+"),
    ("-", "-"),
    ("*", "*"),
    ("/", "/"),
    ("^", "^"),
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Class {
    Name,
    Number,
    /// Its text is without the quotes, and still has its escapes.
    Text,
    Symbol,
    /// Its text is `;`, which it stands for.
    LineEnd,
}

#[derive(Clone, Copy)]
pub struct Token<'a> {
    pub class: Class,
    pub text: &'a str,
    pub span: Span,
}

pub fn mistake(code: Code, id: &'static str, text: &str, span: Span) -> Box<Diagnostic> {
    Box::new(Diagnostic::error(code).saying(id).with("text", text).at(span))
}

impl Token<'_> {
    pub fn mistake(&self, code: Code, id: &'static str) -> Box<Diagnostic> {
        mistake(code, id, self.text, self.span)
    }

    pub fn beyond(&self, id: &'static str, limit: usize) -> Box<Diagnostic> {
        Box::new(self.mistake(Code::ProgramTooLarge, id).with("limit", limit))
    }

    pub fn unescaped(&self) -> String {
        texts::unescaped(self.text)
    }
}

/// A declaration starts at the margin, and the indented lines below belong to it. The margin is the first column,
/// unless the whole text is indented, as one that was copied from a page may be.
pub fn declarations<'a>(text: &'a str, findings: &mut Findings) -> Vec<Vec<Token<'a>>> {
    let read = |line: Cursor<'a>| {
        let tokens = findings.keep(line_tokens(line)).filter(|tokens| !tokens.is_empty())?;
        Some((line.rest().chars().take_while(|blank| blank.is_whitespace()).count(), tokens))
    };
    let lines: Vec<_> = Cursor::lines(text).filter_map(read).collect();
    let margin = lines.iter().map(|&(indentation, _)| indentation).min().unwrap_or(0);
    let mut declarations: Vec<Vec<Token<'a>>> = Vec::new();
    for (indentation, tokens) in lines {
        match declarations.last_mut() {
            Some(open) if indentation > margin => open.extend(tokens),
            _ => declarations.push(tokens),
        }
    }
    declarations
}

fn line_tokens(mut line: Cursor<'_>) -> Parsed<Vec<Token<'_>>> {
    let mut tokens: Vec<Token<'_>> = Vec::new();
    loop {
        line.skip_blanks();
        let token = |class, word| {
            let Word { text, span } = word;
            Token { class, text, span }
        };
        tokens.push(match line.peek() {
            None | Some('#') => break,
            Some(first) if is_double_quote(first) => string(&mut line)?,
            Some(first) if first.is_ascii_digit() => token(Class::Number, number(&mut line)),
            Some(first) if first.is_alphabetic() || first == '_' => token(Class::Name, line.take_name()),
            Some(_) => match SYMBOLS.iter().find(|(written, _)| line.rest().starts_with(written)) {
                Some(&(written, text)) => {
                    Token { class: Class::Symbol, text, span: line.take(written.len()).span }
                }
                None => {
                    let Word { text, span } = line.take_character();
                    return Err(mistake(Code::SyntaxError, "described-unknown-sign", text, span));
                }
            },
        });
    }
    // A line that ends in a comma goes on in the next.
    if let Some(last) = tokens.last().filter(|last| (last.class, last.text) != (Class::Symbol, ",")) {
        tokens.push(Token { class: Class::LineEnd, text: ";", span: last.span });
    }
    Ok(tokens)
}

fn number<'a>(line: &mut Cursor<'a>) -> Word<'a> {
    let mut ahead = *line;
    ahead.take_name();
    if ahead.rest().strip_prefix('.').is_some_and(|rest| rest.starts_with(|next: char| next.is_ascii_digit()))
    {
        ahead.eat(".");
        ahead.take_name();
    }
    line.take(ahead.offset() - line.offset())
}

fn string<'a>(line: &mut Cursor<'a>) -> Parsed<Token<'a>> {
    let opening = line.take_character();
    let length = closing_quote(line.rest());
    let text =
        line.take(length.ok_or_else(|| Diagnostic::error(Code::UnclosedString).at(opening.span))?).text;
    let span = opening.span.to(line.take_character().span);
    texts::check_escapes(Word { text, span })?;
    Ok(Token { class: Class::Text, text, span })
}

/// Any kind of quote ends a text, since editors mix them. But a typographic pair inside it, as in
/// `"Prints “yes”."`, belongs to the text.
fn closing_quote(rest: &str) -> Option<usize> {
    let quotes = texts::plain_characters(rest, true).filter(|&(_, sign)| is_double_quote(sign));
    let mut quotes = quotes.peekable();
    loop {
        let (offset, quote) = quotes.next()?;
        // In Czech `“` closes, and is then followed by one of these.
        let is_at_end = rest[offset + quote.len_utf8()..].starts_with([' ', '\t', ',', ';', ')']);
        let is_pair = |&(_, other): &(usize, char)| matches!((quote, other), ('“' | '„', '”') | ('„', '“'));
        if is_at_end || quotes.next_if(is_pair).is_none() {
            return Some(offset);
        }
    }
}

/// What is left of one declaration.
#[derive(Clone, Copy)]
pub struct Tokens<'a> {
    pub source: &'a str,
    rest: &'a [Token<'a>],
    /// The token taken last, or at first the first.
    pub last: Token<'a>,
}

impl<'a> Tokens<'a> {
    pub fn new(source: &'a str, tokens: &'a [Token<'a>]) -> Self {
        Tokens { source, rest: tokens, last: tokens[0] }
    }

    pub fn peek(&self) -> Token<'a> {
        self.rest.first().copied().unwrap_or(Token { class: Class::LineEnd, text: ";", span: self.last.span })
    }

    /// The text from a token to the declaration's end.
    pub fn written_from(&self, first: Token<'_>) -> &'a str {
        self.rest.last().map_or("", |last| &self.source[first.span.to(last.span).range()])
    }

    /// The rest on one line, without its comments.
    pub fn on_one_line(&self) -> String {
        let mut text = String::new();
        for (index, token) in self.rest.iter().enumerate().filter(|(_, own)| own.class != Class::LineEnd) {
            if let Some(before) = self.rest[..index].last() {
                let gap = &self.source[before.span.end as usize..token.span.start as usize];
                text += match before.class {
                    Class::LineEnd if !text.ends_with(';') => "; ",
                    _ if gap.contains('\n') => " ",
                    _ => gap,
                };
            }
            text += &self.source[token.span.range()];
        }
        text
    }

    pub fn is_empty(&self) -> bool {
        self.rest.is_empty()
    }

    pub fn take(&mut self) -> Token<'a> {
        self.last = self.peek();
        self.rest = self.rest.get(1..).unwrap_or_default();
        self.last
    }

    pub fn is_at(&self, word: &str) -> bool {
        !self.is_empty() && self.peek().class != Class::Text && self.peek().text == word
    }

    /// Takes these blank-separated words if they all come next.
    pub fn eat(&mut self, words: &str) -> bool {
        let mut ahead = *self;
        for word in words.split(' ') {
            if !ahead.is_at(word) {
                return false;
            }
            ahead.take();
        }
        *self = ahead;
        true
    }

    pub fn skip_line_ends(&mut self) {
        while self.eat(";") {}
    }

    pub fn expect(&mut self, words: &str) -> Parsed<()> {
        if self.eat(words) { Ok(()) } else { Err(self.expected_one_of(&[words])) }
    }

    /// Takes one of these phrases, and gives it.
    pub fn choose(&mut self, phrases: &[&'static str]) -> Parsed<&'static str> {
        for phrase in phrases {
            if self.eat(phrase) {
                return Ok(phrase);
            }
        }
        Err(self.expected_one_of(phrases))
    }

    pub fn expected_one_of(&self, phrases: &[&str]) -> Box<Diagnostic> {
        let quoted: Vec<String> = phrases.iter().map(|phrase| format!("`{phrase}`")).collect();
        let wanted =
            Message::new("described-one-of").with("count", phrases.len()).with("names", quoted.join(", "));
        let mistake = self.unexpected(wanted);
        if self.peek().class != Class::Name {
            return mistake;
        }
        Box::new(mistake.suggesting(self.peek().text, phrases.iter().copied()))
    }

    pub fn expected(&self, what: &'static str) -> Box<Diagnostic> {
        self.unexpected(Message::new(what))
    }

    fn unexpected(&self, wanted: Message) -> Box<Diagnostic> {
        let found = self.peek();
        let id = if found.class == Class::LineEnd { "described-expected-more" } else { "described-expected" };
        Box::new(found.mistake(Code::SyntaxError, id).with("wanted", wanted))
    }

    pub fn name(&mut self) -> Parsed<Token<'a>> {
        if self.peek().class == Class::Name {
            Ok(self.take())
        } else {
            Err(self.expected("described-a-name"))
        }
    }

    pub fn text(&mut self) -> Parsed<Token<'a>> {
        self.optional_text().ok_or_else(|| self.expected("described-a-string"))
    }

    pub fn optional_text(&mut self) -> Option<Token<'a>> {
        (self.peek().class == Class::Text).then(|| self.take())
    }

    /// A name that may hold hyphens and start with a digit, as `2021-fall` and `bad-address` do.
    pub fn hyphenated(&mut self) -> Parsed<Token<'a>> {
        let is_part = |token: Token<'_>| {
            matches!(token.class, Class::Name | Class::Number)
                || (token.class, token.text) == (Class::Symbol, "-")
        };
        if !is_part(self.peek()) {
            return Err(self.expected("described-a-name"));
        }
        let mut span = self.take().span;
        while is_part(self.peek()) && self.peek().span.start == span.end {
            span = span.to(self.take().span);
        }
        Ok(Token { class: Class::Name, text: &self.source[span.range()], span })
    }

    pub fn fault_code(&mut self) -> Parsed<Code> {
        let name = self.hyphenated()?;
        let names = || Code::FAULTS.iter().map(|code| code.name());
        Code::FAULTS.iter().copied().find(|code| code.name() == name.text).ok_or_else(|| {
            let unknown = name.mistake(Code::UndeclaredName, "described-unknown-fault");
            Box::new(
                unknown.with("names", names().collect::<Vec<_>>().join(", ")).suggesting(name.text, names()),
            )
        })
    }

    /// Decimal with any sign, or hexadecimal, which gives the bits.
    pub fn integer(&mut self) -> Parsed<i32> {
        let sign = if self.eat("-") { "-" } else { "" };
        if self.peek().class != Class::Number {
            return Err(self.expected("described-a-number"));
        }
        let Token { text, span, .. } = self.take();
        match text.strip_prefix("0x").and_then(|digits| u32::from_str_radix(digits, 16).ok()) {
            Some(bits) if sign.is_empty() => Ok(bits as i32),
            _ => Word { text: &format!("{sign}{text}"), span }.integer(),
        }
    }

    pub fn finish(&mut self) -> Parsed<()> {
        self.skip_line_ends();
        if self.is_empty() { Ok(()) } else { Err(self.expected("described-the-end")) }
    }
}
