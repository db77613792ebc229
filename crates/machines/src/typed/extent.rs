//! Which lines of a text are the table, and which are its titles and footers.

use pilha_base::diagnostic::closest;
use pilha_base::text::{Cursor, parse_real};

use super::field::is_quote;
use super::row::Row;
use super::table::{self, Operand as Shape, Operation};

pub struct Extent {
    /// Where the line of the first row starts.
    pub first: usize,
    /// Where the line of the last row starts, in a numbered table.
    pub last: usize,
    pub is_numbered: bool,
    /// The mark that ends every row, which is then no part of a bare string.
    pub terminator: Option<char>,
}

pub fn fits(text: &str) -> Vec<bool> {
    // Only the other machines have a row 0.
    rows(text).map(|(_, row)| is_sound(&row) && row.number.is_none_or(|number| number.text != "0")).collect()
}

fn rows(text: &str) -> impl Iterator<Item = (usize, Row<'_>)> {
    Cursor::lines(text)
        .map(|line| (line.offset(), Row::split(line)))
        .filter(|(_, row)| row.mnemonic.is_some())
}

fn number_of(row: &Row<'_>) -> Option<u32> {
    row.number?.text.parse().ok().filter(|&number| number > 0)
}

/// Whether the row has a known mnemonic, and at a glance the operand for it.
fn is_sound(row: &Row<'_>) -> bool {
    row.operation().is_some_and(|operation| match operation.operand() {
        None => row.operand.carries_nothing(),
        Some(Shape::Text) => true,
        _ => !row.operand.plain().text.contains(char::is_whitespace),
    })
}

/// Whether a row that is not sound was still meant as an instruction, rather than as a title.
fn is_attempt(row: &Row<'_>) -> bool {
    let (mnemonic, operand) = (row.mnemonic.map_or("", |word| word.text), row.operand.plain().text);
    if row.operation().is_some() {
        return row.number.is_some()
            || !operand.contains(char::is_whitespace)
            || operand.starts_with(char::is_numeric);
    }
    let has_operand =
        parse_real::<f32>(operand).is_some() || row.operand.trimmed().text.starts_with(is_quote);
    (has_operand || (row.number.is_some() && operand.is_empty()))
        && mnemonic.len() <= "DIVINT".len()
        && (mnemonic.bytes().all(|byte| byte.is_ascii_uppercase())
            || closest(mnemonic, table::mnemonics()).is_some())
}

impl Extent {
    pub fn of(text: &str) -> Extent {
        let (mut numbered, mut unnumbered) = (0, 0);
        let (mut opening, mut first_number, mut terminator) = (None, None, None);
        for (_, row) in rows(text).filter(|(_, row)| is_sound(row)) {
            *(if row.number.is_some() { &mut numbered } else { &mut unnumbered }) += 1;
            first_number = first_number.or(number_of(&row));
            opening = row.number.map(|_| row.opening).or(opening);
            if row.operation() != Some(Operation::LoadText) && !row.operand.trimmed().text.is_empty() {
                let mark = row.operand.terminator();
                terminator = Some(mark.filter(|_| terminator.is_none_or(|earlier| earlier == mark)));
            }
        }
        let is_numbered = numbered > 0 && numbered >= unnumbered;
        // `Trabalho 2 - CC` and `PARTE 3` look like mistakes, but they do not open as the rows do.
        let opens_alike =
            |row: &Row<'_>| !is_numbered || (row.number.is_some() && Some(row.opening) == opening);
        let is_counted = |row: &Row<'_>| number_of(row).is_some_and(|number| Some(number) < first_number);
        let mut starts = rows(text)
            .filter(|(_, row)| is_sound(row) || (opens_alike(row) && (is_counted(row) || is_attempt(row))))
            .map(|(start, _)| start);
        let first = starts.next().unwrap_or(text.len());
        let last = if is_numbered { starts.last().unwrap_or(first) } else { text.len() };
        Extent { first, last, is_numbered, terminator: terminator.flatten() }
    }
}
