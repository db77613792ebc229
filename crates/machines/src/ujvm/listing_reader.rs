//! What a listing has that assembly lacks: a header or marker comments, and a string area.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings};
use pilha_base::source::Span;
use pilha_base::text::{Cursor, Word};
use pilha_isa::space::DEFAULT_HEAP_CELLS;

use super::table::{Dialect, Operation};
use crate::bytecode::reader::wrong_address;
use crate::bytecode::strings::unescape;

/// The header's fields, where the text gives them.
#[derive(Clone, Copy, Debug, Default)]
pub struct Header {
    pub magic: Option<[u8; 2]>,
    pub size: Option<(Span, u32)>,
    pub data_size: Option<u32>,
    pub entry: Option<(Span, u32)>,
    pub strings_start: Option<u32>,
}

impl Header {
    /// Takes one field, named as in the course's listing.
    pub fn set(&mut self, name: &str, value: Word<'_>, findings: &mut Findings) {
        let mut number =
            || findings.keep(value.integer_within(0..=DEFAULT_HEAP_CELLS.into())).map(|number| number as u32);
        match name.to_ascii_lowercase().as_str() {
            "codesize" => self.size = number().map(|size| (value.span, size)),
            "datasize" => self.data_size = number(),
            "mainpc" => self.entry = number().map(|entry| (value.span, entry)),
            "startstrz" => self.strings_start = number(),
            _ => match Dialect::named(value.text.as_bytes()) {
                Some(dialect) => self.magic = Some(dialect.magic),
                None => findings.add(
                    Diagnostic::error(Code::InvalidOperand)
                        .saying("ujvm-bad-magic")
                        .with("text", value.text)
                        .at(value.span),
                ),
            },
        }
    }
}

/// A line of the string area.
pub struct StringLine<'a> {
    address: Option<(Span, u32)>,
    text: &'a str,
}

/// A text cut into its parts. Plain assembly is all `code`.
pub struct Parts<'a> {
    pub header: Header,
    pub code: Cursor<'a>,
    /// The start of the line on or after which the handout's `// mainPC` comment puts the entry.
    pub entry_mark: Option<u32>,
    pub strings: Vec<StringLine<'a>>,
}

fn header_field(mut line: Cursor<'_>) -> Option<(&str, Word<'_>)> {
    const FIELDS: [&str; 5] = ["marcador", "codeSize", "dataSize", "mainPC", "startStrz"];
    let name = line.label()?.text;
    FIELDS.iter().any(|field| field.eq_ignore_ascii_case(name)).then(|| (name, line.trimmed()))
}

/// A blank line, a rule, a comment, or the handout's column titles.
fn is_decoration(line: Cursor<'_>) -> bool {
    let text = line.trimmed().text;

    text.bytes().all(|byte| byte == b'-') || text.starts_with("//") || is_column_titles(text)
}

fn is_column_titles(line: &str) -> bool {
    let is_title = |word: &str| ["Adr", "Código", "uJVM", "µJVM"].contains(&word);
    !line.trim().is_empty() && line.split_whitespace().all(is_title)
}

/// Whether the text opens as the course's listing or the handout's does.
pub fn is_listing(text: &str) -> bool {
    has_header(text) || text.trim_start().lines().next().is_some_and(is_column_titles)
}

fn has_header(text: &str) -> bool {
    let first = Cursor::lines(text).find(|&line| !is_decoration(line));
    first.and_then(header_field).is_some_and(|(name, _)| name.eq_ignore_ascii_case("marcador"))
}

/// Takes the address that starts a line, with its colon if it has one.
fn leading_address(line: &mut Cursor<'_>) -> Option<(Span, u32)> {
    let mut ahead = *line;
    ahead.skip_blanks();
    let digits = ahead.take_while(|character| character.is_ascii_digit());
    let address = digits
        .text
        .parse()
        .ok()
        .filter(|_| ahead.eat(":") || ahead.peek().is_none_or(char::is_whitespace))?;
    *line = ahead;
    Some((digits.span, address))
}

pub fn split<'a>(text: &'a str, findings: &mut Findings) -> Parts<'a> {
    let mut parts =
        Parts { header: Header::default(), code: Cursor::new(text), entry_mark: None, strings: Vec::new() };
    let with_header = has_header(text);
    while !parts.code.is_empty() {
        let mut ahead = parts.code;
        let line = ahead.take_line();
        match header_field(line).filter(|_| with_header) {
            Some((name, value)) => parts.header.set(name, value, findings),
            None if is_decoration(line) && !is_entry_mark(line) => {}
            None => break,
        }
        parts.code = ahead;
    }
    let mut rest = parts.code;
    let mut code_end = None;
    let mut is_listing = with_header;
    while !rest.is_empty() {
        let mut line = rest.take_line();
        let line_start = line.offset();
        if is_entry_mark(line) {
            parts.entry_mark = Some(line_start as u32);
        }
        let address = leading_address(&mut line);
        is_listing |= address.is_some();
        let string = match parts.header.strings_start {
            Some(start) => address.filter(|&(_, address)| address >= start).map(|_| {
                line.eat(" ");
                line.rest()
            }),
            None => handout_string(line).filter(|_| is_listing),
        };
        if let Some(text) = string {
            code_end.get_or_insert(line_start);
            parts.strings.push(StringLine { address, text });
        } else if code_end.is_some() && !is_decoration(line) {
            findings.add(line.trimmed().unexpected());
        }
    }
    if let Some(end) = code_end {
        parts.code.truncate(end - parts.code.offset());
    }
    parts
}

fn is_entry_mark(line: Cursor<'_>) -> bool {
    line.rest().rsplit_once("//").is_some_and(|(_, comment)| comment.trim().eq_ignore_ascii_case("mainPC"))
}

/// The handout closes each string with `\0`, which at most a comment follows.
fn handout_string(line: Cursor<'_>) -> Option<&str> {
    let (text, after) = line.rest().trim_start().rsplit_once("\\0")?;
    let is_in_comment = text.contains("//") && Operation::named(Cursor::new(text).take_name().text).is_some();
    (!is_in_comment && (after.trim().is_empty() || after.trim().starts_with("//"))).then_some(text)
}

/// Appends the string area to the code.
pub fn write_strings(
    lines: &[StringLine<'_>],
    size: Option<u32>,
    bytes: &mut Vec<u8>,
    findings: &mut Findings,
) {
    for (index, line) in lines.iter().enumerate() {
        if let Some((span, address)) = line.address.filter(|&(_, address)| address as usize != bytes.len()) {
            return findings.add(wrong_address(span, address, bytes.len() as u32));
        }
        bytes.extend(unescape(line.text));
        let end = lines.get(index + 1).map_or(size, |next| next.address.map(|(_, address)| address));
        // Editors also add trailing blanks, which then leave no room for the zero.
        let blanks = line.text.len() - line.text.trim_end_matches([' ', '\t']).len();
        let excess = end.map_or(0, |end| (bytes.len() + 1).saturating_sub(end as usize));
        bytes.truncate(bytes.len() - excess.min(blanks));
        match end.and_then(|end| (end as usize).checked_sub(bytes.len())) {
            // The last string of an object may lack its zero.
            Some(0) if index + 1 == lines.len() => {}
            // Editors strip trailing blanks, but the next address tells how many there were.
            Some(room @ 2..=80) => bytes.extend(std::iter::repeat_n(b' ', room - 1).chain([0])),
            _ => bytes.push(0),
        }
    }
}
