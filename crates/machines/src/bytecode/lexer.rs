//! The tokens of free-form assembly, in the syntax of the µJVM's course.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings};
use pilha_base::source::Span;
use pilha_base::text::{Cursor, Word, is_double_quote};

/// Bounds the search for a closing quote, which a file of unclosed strings repeats on every line.
const MOST_LINES_OF_STRING: usize = 25;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Label,
    Name,
    Number,
    /// Its text is what stands between the quotes.
    String,
    /// The address that starts a line of a listing.
    Address,
    Other,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    pub word: Word<'a>,
    pub starts_line: bool,
}

pub fn tokens<'a>(mut text: Cursor<'a>, findings: &mut Findings) -> Vec<Token<'a>> {
    let mut tokens = Vec::new();
    let mut starts_line = true;
    loop {
        starts_line |=
            text.take_while(|character| character.is_whitespace() || character == ',').text.contains('\n');
        let Some(first) = text.peek() else { return tokens };
        if text.rest().starts_with("//") {
            text.take_while(|character| character != '\n');
        } else if text.rest().starts_with("/*") {
            if skip_comment(&mut text, findings) {
                starts_line = true;
            }
        } else {
            let (kind, word) = token(&mut text, first, findings);
            tokens.push(Token { kind, word, starts_line: std::mem::take(&mut starts_line) });
        }
    }
}

fn token<'a>(text: &mut Cursor<'a>, first: char, findings: &mut Findings) -> (Kind, Word<'a>) {
    if is_double_quote(first) {
        return (Kind::String, string(text, findings));
    }
    if let Some(label) = text.label() {
        return (Kind::Label, label);
    }
    let ends_word = |character: char| {
        character.is_whitespace() || is_double_quote(character) || matches!(character, ',' | ':' | '/')
    };
    let word = if ends_word(first) {
        text.take_character()
    } else if first.is_alphabetic() {
        // The course's scanner reads `const-1` as two tokens.
        text.take_while(|character| !ends_word(character) && character != '-')
    } else {
        text.take_while(|character| !ends_word(character))
    };
    let kind = match first {
        _ if word.is_integer() && text.eat(":") => Kind::Address,
        _ if word.is_integer() => Kind::Number,
        _ if word.is_name() || first == '.' => Kind::Name,
        _ => Kind::Other,
    };
    (kind, word)
}

/// A typographic quote closes only a string that one opened. The span includes the quotes.
fn string<'a>(text: &mut Cursor<'a>, findings: &mut Findings) -> Word<'a> {
    let open = text.take_character();
    let closes = |character: char| character == '"' || (open.text != "\"" && is_double_quote(character));
    let (mut escaped, mut lines) = (false, 0);
    let end = text.rest().find(|character: char| {
        lines += usize::from(character == '\n');
        let ends = lines == MOST_LINES_OF_STRING || (!escaped && closes(character));
        escaped = !escaped && character == '\\';
        ends
    });
    // A string may span lines, as in the course's assembler, but not up to the next string's quote.
    let is_whole = |&end: &usize| {
        let content = &text.rest()[..end];
        let last_word = content.split_whitespace().next_back().unwrap_or_default();
        lines == 0 || (lines < MOST_LINES_OF_STRING && !last_word.to_ascii_lowercase().ends_with("prints"))
    };
    let content = match end.filter(is_whole) {
        Some(end) => text.take(end),
        None => text.take_while(|character| character != '\n'),
    };
    if text.peek().is_some_and(closes) {
        text.take_character();
    } else {
        findings.add(Diagnostic::error(Code::UnclosedString).at(open.span.to(content.span)));
    }
    Word { text: content.text, span: Span::new(open.span.start as usize, text.offset()) }
}

/// Comments nest. Returns whether this one spans lines.
fn skip_comment(text: &mut Cursor<'_>, findings: &mut Findings) -> bool {
    let open = text.take(2);
    let (mut depth, mut spans_lines) = (1_usize, false);
    while depth > 0 && !text.is_empty() {
        if text.eat("/*") {
            depth += 1;
        } else if text.eat("*/") {
            depth -= 1;
        } else {
            if text.take_character().text == "\n" {
                spans_lines = true;
            }
        }
    }
    if depth > 0 {
        findings.add(Diagnostic::error(Code::UnclosedComment).at(open.span));
    }
    spans_lines
}

/// For each line, whether it reads as an instruction. `operands` counts those of each known mnemonic.
pub fn fits(text: &str, operands: impl Fn(&str) -> Option<usize>) -> Vec<bool> {
    let tokens = tokens(Cursor::new(text), &mut Findings::default());
    // The typed machine also has `1 JMP 1` and `1 ADD`, but here the first address is 0.
    if tokens.first().is_some_and(|first| first.word.text == "1") {
        return Vec::new();
    }
    let line_fits = |line: &[Token<'_>]| {
        let start = line
            .iter()
            .position(|token| !matches!(token.kind, Kind::Label | Kind::Address | Kind::Number))?;
        let Some(count) = operands(line[start].word.text) else { return Some(false) };
        let may_follow = |token: &Token<'_>| {
            token.kind == Kind::Label
                || token.word.text.starts_with("(=")
                || operands(token.word.text).is_some()
        };
        Some(line[start + 1..].get(count).is_none_or(may_follow))
    };
    tokens.chunk_by(|_, next| !next.starts_line).filter_map(line_fits).collect()
}
