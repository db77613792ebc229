//! Highlighting. Source goes through its compiler's lexer; all assembly looks enough alike for one scanner.

use std::collections::BTreeSet;

use pilha_base::source::{Source, Span};
use pilha_base::text::{Cursor, is_double_quote};
use pilha_program::{Loading, TokenKind};
use serde::Serialize;

/// Beyond this many, the rest of a text stays plain.
const MOST_TOKENS: usize = 50_000;

/// A line from 1, and a column from 0 in UTF-16 units, as JavaScript counts.
#[derive(Clone, Copy, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Position(usize, usize);

impl Position {
    pub fn of(offset: u32, source: &Source) -> Self {
        let line = source.line_of(offset);
        let before = source.text().get(source.line(line).start as usize..offset as usize).unwrap_or_default();
        Position(line, before.encode_utf16().count())
    }
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Colour(Position, Position, &'static str);

/// The colours of a text that the loading's machine reads as assembly.
pub fn of_assembly(source: &Source, loading: &Loading) -> Vec<Colour> {
    let rows = loading.choice.iter().flat_map(|choice| choice.family.instructions(choice.dialect));
    let mnemonics = rows.flat_map(|row| row.names).map(str::to_lowercase).collect();
    let comment = loading.choice.map_or(("//", ""), |choice| choice.family.comment());
    placed(scan(source.text(), comment, &mnemonics), source)
}

pub fn of_text(loading: &Loading) -> Vec<Colour> {
    match (&loading.source, loading.language) {
        (Some(source), Some(language)) => placed(language.tokens(source.text()), source),
        (Some(source), None) => of_assembly(source, loading),
        (None, _) => Vec::new(),
    }
}

fn placed(tokens: Vec<(Span, TokenKind)>, source: &Source) -> Vec<Colour> {
    // Tokens are in order, so each position counts on from the last, and a long line takes no longer.
    let (mut offset, mut position) = (0, Position(1, 0));
    let mut advance = |to: u32| {
        for character in source.text().get(offset..to as usize).unwrap_or_default().chars() {
            position = match character {
                '\n' => Position(position.0 + 1, 0),
                _ => Position(position.0, position.1 + character.len_utf16()),
            };
        }
        offset = to as usize;
        position
    };
    let colour =
        |(span, kind): (Span, TokenKind)| Colour(advance(span.start), advance(span.end), kind.name());
    tokens.into_iter().take(MOST_TOKENS).map(colour).collect()
}

fn scan(text: &str, (open, close): (&str, &str), mnemonics: &BTreeSet<String>) -> Vec<(Span, TokenKind)> {
    let (mut text, mut tokens, mut awaits_mnemonic) = (Cursor::new(text), Vec::new(), true);
    let is_in_word = |character: char| character.is_alphanumeric() || "_.@&$".contains(character);
    while tokens.len() < MOST_TOKENS {
        if text.take_while(char::is_whitespace).text.contains('\n') {
            awaits_mnemonic = true;
        }
        let (start, rest) = (text.offset(), text.rest());
        let Some(first) = text.peek() else { break };
        let kind = if rest.starts_with(open) || rest.starts_with("//") {
            let closer = if close.is_empty() || !rest.starts_with(open) { "\n" } else { close.trim() };
            text.take(rest.find(closer).map_or(rest.len(), |end| end + closer.trim().len()));
            TokenKind::Comment
        } else if is_double_quote(first) {
            take_string(&mut text);
            TokenKind::String
        } else if is_in_word(first) {
            let word = text.take_while(is_in_word).text;
            if first.is_ascii_digit() {
                TokenKind::Number
            } else if text.eat(":") || first == '@' {
                TokenKind::Label
            } else if std::mem::take(&mut awaits_mnemonic) || mnemonics.contains(&word.to_lowercase()) {
                TokenKind::Keyword
            } else {
                continue;
            }
        } else {
            text.take_character();
            continue;
        };
        tokens.push((Span::new(start, text.offset()), kind));
    }
    tokens
}

/// Up to the closing quote, or the end of the line.
fn take_string(text: &mut Cursor<'_>) {
    text.take_character();
    while let Some(character) = text.peek().filter(|&character| character != '\n') {
        text.take_character();
        if is_double_quote(character) {
            return;
        }
        if character == '\\' && text.peek().is_some_and(|escaped| escaped != '\n') {
            text.take_character();
        }
    }
}
