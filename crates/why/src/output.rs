//! What a program printed, and where that first differs from what it should have.

use std::borrow::Cow;
use std::ops::Range;

use pilha_base::text::CodePage;
use pilha_isa::state::Emitted;

/// Where the first difference starts in each text, in bytes. A text that has run out gives its length.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mismatch {
    pub expected: usize,
    pub actual: usize,
}

/// Compares the expected text with the actual one. It is also given the beginnings of outputs.
pub type Compare<'a> = &'a dyn Fn(&str, &str) -> Option<Mismatch>;

/// Every character counts, but not whether the last line has its end.
pub fn exact(expected: &str, actual: &str) -> Option<Mismatch> {
    if expected.strip_suffix('\n').unwrap_or(expected) == actual.strip_suffix('\n').unwrap_or(actual) {
        return None;
    }
    let shared = expected.bytes().zip(actual.bytes()).take_while(|(left, right)| left == right).count();
    let start = expected.floor_char_boundary(shared);
    Some(Mismatch { expected: start, actual: start })
}

/// Only the characters that are no blanks count.
pub fn nonblank(expected: &str, actual: &str) -> Option<Mismatch> {
    let [mut wanted, mut found] =
        [expected, actual].map(|text| text.char_indices().filter(|&(_, character)| is_visible(character)));
    loop {
        match (wanted.next(), found.next()) {
            (None, None) => return None,
            (Some((_, left)), Some((_, right))) if left == right => {}
            (left, right) => {
                return Some(Mismatch {
                    expected: left.map_or(expected.len(), |(offset, _)| offset),
                    actual: right.map_or(actual.len(), |(offset, _)| offset),
                });
            }
        }
    }
}

/// The line and the column in characters, both from 1.
pub(crate) fn position(text: &str, offset: usize) -> (usize, usize) {
    let before = &text[..text.floor_char_boundary(offset)];
    let line_start = before.rfind('\n').map_or(0, |end| end + 1);
    (before.matches('\n').count() + 1, before[line_start..].chars().count() + 1)
}

/// The byte at a column of a line, or the start of the line's first value.
pub(crate) fn offset_of(text: &str, line: usize, column: Option<usize>) -> Option<usize> {
    let start: usize = text.split_inclusive('\n').take(line.checked_sub(1)?).map(str::len).sum();
    let own = text[start..].split_inclusive('\n').next()?;
    let within = match column {
        Some(column) => own.char_indices().nth(column.checked_sub(1)?)?.0,
        None => own.find(|first: char| first.is_ascii_digit()).or(own.find(is_visible)).unwrap_or(0),
    };
    Some(start + within)
}

fn is_visible(character: char) -> bool {
    !character.is_whitespace()
}

fn is_in_value(character: char) -> bool {
    character.is_alphanumeric() || character == '-' || character == '.'
}

/// The numbers and words of a text.
pub(crate) fn values(text: &str) -> impl Iterator<Item = &str> {
    text.split(|character| !is_in_value(character)).filter(|value| !value.is_empty())
}

pub(crate) fn visible_length(text: &str) -> usize {
    text.chars().filter(|&character| is_visible(character)).count()
}

/// The number, word or sign at an offset, or else the next one. With `continues`, one that ends there counts.
pub(crate) fn value_at(text: &str, offset: usize, continues: bool) -> Range<usize> {
    let mut at = text.floor_char_boundary(offset);
    let is_inside = text[..at].ends_with(is_in_value) && (continues || text[at..].starts_with(is_in_value));
    if is_inside {
        at = text[..at].trim_end_matches(is_in_value).len();
    } else {
        at = text.len() - text[at..].trim_start().len();
    }
    let length = text[at..].len() - text[at..].trim_start_matches(is_in_value).len();
    let mut value = at..at + length.max(text[at..].chars().next().map_or(0, char::len_utf8));
    // Negative numbers that fill their widths run together, as in `-42-109`.
    for (digit, pair) in text.as_bytes()[value.clone()].windows(2).enumerate() {
        if pair[0].is_ascii_digit() && pair[1] == b'-' {
            let minus = at + digit + 1;
            if minus > offset || (minus == offset && continues) {
                value.end = minus;
                break;
            }
            value.start = minus;
        }
    }
    value
}

/// The values that stand at a mismatch in the expected text and in the actual one.
pub(crate) fn values_at(expected: &str, actual: &str, mismatch: Mismatch) -> (Range<usize>, Range<usize>) {
    let goes_on = |text: &str, offset| text[text.floor_char_boundary(offset)..].starts_with(is_in_value);
    let continues = goes_on(expected, mismatch.expected) || goes_on(actual, mismatch.actual);
    // A letter just after a number is a value of its own, so in `12a` for `12b` the number is right.
    let [wanted_at, found_at] = [(expected, mismatch.expected), (actual, mismatch.actual)]
        .map(|(text, at)| text.floor_char_boundary(at));
    let is_digit = |own: char| own.is_ascii_digit();
    let is_letter =
        expected[..wanted_at].ends_with(is_digit) && expected[wanted_at..].starts_with(char::is_alphabetic);
    if is_letter && !actual[found_at..].starts_with(is_digit) {
        let from = |text: &str, at: usize| {
            let value = value_at(&text[at..], 0, false);
            at + value.start..at + value.end
        };
        return (from(expected, wanted_at), from(actual, found_at));
    }
    (value_at(expected, mismatch.expected, continues), value_at(actual, mismatch.actual, continues))
}

/// Whether no further output can mend a mismatch. A value that is still being printed may yet turn out right.
pub(crate) fn is_final(actual: &str, mismatch: Mismatch) -> bool {
    const LONGEST_VALUE: usize = 40;
    let rest = &actual[actual.floor_char_boundary(mismatch.actual)..];
    rest.trim_start().contains(char::is_whitespace) || rest.trim_start().len() > LONGEST_VALUE
}

/// Output as text. A machine that prints bytes may be halfway through a character, unless its run has ended.
pub fn decode(bytes: &[u8], code_page: CodePage, has_ended: bool) -> Cow<'_, str> {
    match std::str::from_utf8(bytes) {
        Ok(text) => text.into(),
        Err(mistake) if mistake.error_len().is_none() && !has_ended => String::from_utf8_lossy(bytes),
        Err(_) => code_page.decode(bytes),
    }
}

/// A run's output, with `\n` for every line end.
#[derive(Clone, Default)]
pub(crate) struct Printed {
    pub bytes: Vec<u8>,
    follows_return: bool,
}

impl Printed {
    pub fn add(&mut self, emitted: Vec<Emitted>) {
        for piece in emitted {
            let Emitted::Output(bytes) = piece else { continue };
            for byte in bytes {
                if byte != b'\n' || !self.follows_return {
                    self.bytes.push(if byte == b'\r' { b'\n' } else { byte });
                }
                self.follows_return = byte == b'\r';
            }
        }
    }
}
