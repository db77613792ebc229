//! A register machine of another course, which pilha does not run. Its listings are known by shape, to be refused by name.

use pilha_base::Catalogues;
use pilha_base::code::Code;
use pilha_base::diagnostic::Diagnostic;
use pilha_base::source::Span;
use pilha_base::text::Cursor;

pub const CATALOGUES: Catalogues = pilha_base::catalogues!();

/// A line's words and numbers, without the signs between them, so that a spreadsheet's copy reads the same.
struct Row<'a> {
    words: Vec<&'a str>,
    span: Span,
}

impl Row<'_> {
    /// The numbers that come in a row from this word on.
    fn numbers_from(&self, start: usize) -> Vec<i64> {
        self.words.iter().skip(start).map_while(|word| word.parse().ok()).collect()
    }

    fn has_at(&self, index: usize, names: &[&str]) -> bool {
        self.words.get(index).is_some_and(|word| names.iter().any(|name| name.eq_ignore_ascii_case(word)))
    }
}

/// The lines that hold more than a comment.
fn rows(text: &str) -> Vec<Row<'_>> {
    let mut rows = Vec::new();
    let mut is_in_comment = false;
    for mut line in Cursor::lines(text) {
        is_in_comment |= line.rest().trim_start().starts_with("/*");
        if is_in_comment {
            is_in_comment = !line.rest().contains("*/");
            continue;
        }
        line.cut_comment(&["#", "//"]);
        let line = line.trimmed();
        let words = line.text.split(|letter: char| !letter.is_alphanumeric() && letter != '-');
        let words: Vec<_> = words.filter(|word| word.contains(char::is_alphanumeric)).collect();
        if !words.is_empty() && !line.text.starts_with([';', '*']) {
            rows.push(Row { words, span: line.span });
        }
    }
    rows
}

fn refusal(row: &Row<'_>) -> Diagnostic {
    Diagnostic::error(Code::UnknownFormat).saying("neighbour-pm0-registers").at(row.span)
}

/// The rows that are `wanted`, if they are at least two, and most of the text.
fn most<'r, 'a>(rows: &'r [Row<'a>], wanted: impl Fn(&Row<'a>) -> bool) -> Option<Vec<&'r Row<'a>>> {
    let found: Vec<_> = rows.iter().filter(|row| wanted(row)).collect();
    (found.len() >= 2 && found.len() * 2 > rows.len()).then_some(found)
}

pub fn register_machine(text: &str) -> Option<Diagnostic> {
    let rows = rows(text);
    in_numbers(&rows).or_else(|| in_mnemonics(&rows))
}

/// The listing that its compilers print: Wirth's mnemonics, but INC for INT, and SYS or SIO.
fn in_mnemonics(rows: &[Row<'_>]) -> Option<Diagnostic> {
    let start = |row: &Row<'_>| row.numbers_from(0).len().min(1);
    let found = most(rows, |row| row.numbers_from(start(row) + 1).len() >= 2)?;
    let with = |names| found.iter().find(|row| row.has_at(start(row), names));
    with(&["SYS", "SIO"])?;
    let claim = with(&["INC"])?;
    let has_register = claim.numbers_from(start(claim) + 1).len() == 3;
    has_register.then(|| refusal(claim))
}

/// Rows of `OP R L M`.
fn in_numbers(rows: &[Row<'_>]) -> Option<Diagnostic> {
    let found = most(rows, |row| row.numbers_from(0).len() >= 3)?;
    let mut code: Vec<Vec<i64>> = found.iter().map(|row| row.numbers_from(0)).collect();
    let is_numbered = |first| code.iter().zip(first..).all(|(row, number)| row.len() > 3 && row[0] == number);
    if is_numbered(0) || is_numbered(1) {
        code.iter_mut().for_each(|row| _ = row.remove(0));
    }
    // A comment may start with a number, which makes its row look wider.
    if code.iter().map(Vec::len).min()? != 4 {
        return None;
    }
    if !code.iter().all(|row| (1..=25).contains(&row[0]) && (0..64).contains(&row[1])) {
        return None;
    }
    let halts = |row: &Vec<i64>| matches!(row[..], [9 | 11, 0, 2 | 3, ..] | [9 | 11, 0, 0, 3, ..]);
    let is_program = match code[0][0] {
        6 | 7 => true,
        8 => false,
        _ => code.last().is_some_and(halts),
    };
    is_program.then(|| refusal(found[0]))
}
