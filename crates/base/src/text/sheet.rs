//! Undoing what a spreadsheet or a web page did to a listing. Every line keeps its number.

use std::borrow::Cow;

use super::{Cursor, parse_integer};

const SEPARATORS: [char; 3] = [';', ',', '\t'];
const MOST_TITLE_LINES: usize = 20;

/// A text whose every line has the same number of cells, apart from empty lines.
struct Sheet<'a> {
    separator: char,
    /// Cells with their quotes.
    rows: Vec<Vec<&'a str>>,
    width: usize,
}

/// The cells of a line, if its quotes are as a spreadsheet writes them.
fn cells(mut line: &str, separator: char) -> Option<Vec<&str>> {
    let mut cells = Vec::new();
    loop {
        let mut is_inside = false;
        let end = line.find(|character| {
            is_inside ^= character == '"';
            character == separator && !is_inside
        });
        let cell = &line[..end.unwrap_or(line.len())];
        let is_sound = inside_quotes(cell)
            .map_or(!cell.contains('"'), |inside| !inside.replace("\"\"", "").contains('"'));
        cells.push(Some(cell).filter(|_| is_sound)?);
        let Some(end) = end else { return Some(cells) };
        line = &line[end + separator.len_utf8()..];
    }
}

fn inside_quotes(cell: &str) -> Option<&str> {
    cell.strip_prefix('"')?.strip_suffix('"')
}

fn unquoted(cell: &str) -> Cow<'_, str> {
    inside_quotes(cell).map_or(cell.into(), |inside| inside.replace("\"\"", "\"").into())
}

/// How many cells come before the empty ones at a row's end.
fn used_width(row: &[&str]) -> usize {
    row.iter().rposition(|cell| !unquoted(cell).is_empty()).map_or(0, |last| last + 1)
}

impl<'a> Sheet<'a> {
    /// `least_width` is 1 for lines that were pasted into one column.
    fn of(text: &'a str, separator: char, least_width: usize) -> Option<Self> {
        let mut sheet = Sheet { separator, rows: Vec::new(), width: 0 };
        for (index, line) in text.lines().enumerate() {
            let is_ignored = line.is_empty() || (index == 0 && line.starts_with("sep="));
            let row = if is_ignored { Vec::new() } else { cells(line, separator)? };
            sheet.width = if sheet.width == 0 { row.len() } else { sheet.width };
            if !is_ignored && (row.len() != sheet.width || sheet.width < least_width) {
                return None;
            }
            sheet.rows.push(row);
        }
        // One line shows no pattern.
        Some(sheet).filter(|sheet| sheet.rows.iter().filter(|row| !row.is_empty()).count() > 1)
    }

    fn with_columns(text: &'a str) -> Option<Self> {
        SEPARATORS.into_iter().find_map(|separator| Sheet::of(text, separator, 2))
    }

    fn write(&self, line: impl Fn(&[&str]) -> String) -> String {
        self.rows.iter().map(|row| line(row) + "\n").collect()
    }
}

/// How many columns the text has, if it is a spreadsheet's table.
pub fn width(text: &str) -> Option<usize> {
    Sheet::with_columns(text).map(|sheet| sheet.width)
}

/// Without the empty columns on the right, and without the quotes around whole lines.
pub fn without_padding(text: &str) -> Option<String> {
    let starts_with_quote = || text.starts_with('"') || text.contains("\n\"");
    let sheet =
        Sheet::with_columns(text).or_else(|| starts_with_quote().then(|| Sheet::of(text, ',', 1))?)?;
    match sheet.rows.iter().map(|row| used_width(row)).max()? {
        0 => None,
        1 => Some(sheet.write(|row| row.first().map(|cell| unquoted(cell).into_owned()).unwrap_or_default())),
        used if used < sheet.width => {
            Some(sheet.write(|row| row[..used.min(row.len())].join(&sheet.separator.to_string())))
        }
        _ => None,
    }
}

/// With a blank between the cells of each row, as most listings have.
pub fn without_columns(text: &str) -> Option<String> {
    let sheet = Sheet::with_columns(text)?;
    fn whole(cell: &str) -> Option<&str> {
        cell.strip_suffix(".0").or(cell.strip_suffix(",0")).filter(|digits| parse_integer(digits).is_some())
    }
    // Only where addresses have a fraction is it surely the spreadsheet's.
    let has_fractions =
        sheet.rows.iter().any(|row| row.first().is_some_and(|cell| whole(&unquoted(cell)).is_some()));
    Some(sheet.write(|row| {
        let cells: Vec<_> = row[..used_width(row)].iter().map(|cell| unquoted(cell)).collect();
        let cells = cells.iter().map(|cell| whole(cell).filter(|_| has_fractions).unwrap_or(cell));
        cells.collect::<Vec<_>>().join(" ")
    }))
}

/// Without the Markdown fences that come along when code is copied from a chat or a README.
pub fn without_fences(text: &str) -> Option<String> {
    let is_fence = |line: &str| line.starts_with("```");
    text.lines().any(is_fence).then(|| emptied(text, |_, line| is_fence(line)))
}

/// Without the lines above a listing that do not `fit` its machine. Only its address 0 proves them titles.
pub fn without_titles(text: &str, fits: impl Fn(&str) -> Option<bool>) -> Option<String> {
    let opens_listing = |line: &str| {
        let mut line = Cursor::new(line);
        line.take_while(|character| character.is_whitespace() || character == '[');
        parse_integer(line.take_while(|character| character.is_ascii_digit()).text) == Some(0)
    };
    let start = text.lines().take(MOST_TITLE_LINES).position(opens_listing)?;
    // A header's field means nothing on its own, but the program needs it.
    let is_field = |line: &str| {
        line.rsplit_once([':', '=']).is_some_and(|(_, value)| parse_integer(value.trim()).is_some())
    };
    let end =
        text.lines().take(start).position(|line| fits(line) == Some(true) || is_field(line)).unwrap_or(start);
    (end > 0).then(|| emptied(text, |index, line| index < end && fits(line).is_some()))
}

fn emptied(text: &str, is_dropped: impl Fn(usize, &str) -> bool) -> String {
    text.lines()
        .enumerate()
        .flat_map(|(index, line)| [if is_dropped(index, line) { "" } else { line }, "\n"])
        .collect()
}
