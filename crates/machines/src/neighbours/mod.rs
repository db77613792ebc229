//! Machines of other courses, which pilha does not run. Their listings are known by shape, to be refused by name.

use pilha_base::Catalogues;
use pilha_base::code::Code;
use pilha_base::diagnostic::Diagnostic;
use pilha_base::source::Span;
use pilha_base::text::Cursor;

pub const CATALOGUES: Catalogues = pilha_base::catalogues!();

const MEPA: [&str; 34] = [
    "INPP", "PARA", "NADA", "AMEM", "DMEM", "CRCT", "CRVL", "ARMZ", "CRVI", "ARMI", "CREN", "SOMA", "SUBT",
    "MULT", "DIVI", "INVR", "NEGA", "CONJ", "DISJ", "CMME", "CMMA", "CMIG", "CMDG", "CMEG", "CMAG", "DSVS",
    "DSVF", "LEIT", "IMPR", "CHPR", "ENPR", "RTPR", "DSVR", "ENRT",
];
/// Those of the Tiny Machine's mnemonics that no stack machine has with three operands.
const TINY_MACHINE: [&str; 7] = ["LD", "ST", "LDA", "LDC", "IN", "OUT", "HALT"];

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

fn refusal(id: &'static str, row: &Row<'_>) -> Diagnostic {
    Diagnostic::error(Code::UnknownFormat).saying(id).at(row.span)
}

/// The rows that are `wanted`, if they are at least two, and most of the text.
fn most<'r, 'a>(rows: &'r [Row<'a>], wanted: impl Fn(&Row<'a>) -> bool) -> Option<Vec<&'r Row<'a>>> {
    let found: Vec<_> = rows.iter().filter(|row| wanted(row)).collect();
    (found.len() >= 2 && found.len() * 2 > rows.len()).then_some(found)
}

pub fn mepa(text: &str) -> Option<Diagnostic> {
    let rows = rows(text);
    // A label or a number may come first.
    let found = most(&rows, |row| row.has_at(0, &MEPA) || row.has_at(1, &MEPA))?;
    // `para`, `soma` and `nada` are also words of Portuguese source and strings.
    let is_sure =
        |row: &&Row<'_>| (0..2).any(|index| row.has_at(index, &["INPP", "CRCT", "CRVL", "ARMZ", "AMEM"]));
    found.iter().any(is_sure).then(|| refusal("neighbour-mepa", found[0]))
}

pub fn tiny_machine(text: &str) -> Option<Diagnostic> {
    let rows = rows(text);
    let is_register = |number: i64| (0..8).contains(&number);
    let found = most(&rows, |row| {
        let has_operands = matches!(row.numbers_from(2)[..], [first, _, last, ..] if is_register(first) && is_register(last));
        row.numbers_from(0).len() == 1 && has_operands
    })?;
    // PL/0's `LDA 0 0` may have a comment that starts with a number, so one such row is not enough.
    let own = found.iter().filter(|row| row.has_at(1, &TINY_MACHINE)).count();
    (own * 4 >= found.len()).then(|| refusal("neighbour-tm", found[0]))
}

pub fn pm0(text: &str) -> Option<Diagnostic> {
    let rows = rows(text);
    pm0_in_numbers(&rows).or_else(|| pm0_in_mnemonics(&rows))
}

/// The listing that its compilers print: Wirth's mnemonics, but INC for INT, and SYS or SIO.
fn pm0_in_mnemonics(rows: &[Row<'_>]) -> Option<Diagnostic> {
    let start = |row: &Row<'_>| row.numbers_from(0).len().min(1);
    let found = most(rows, |row| row.numbers_from(start(row) + 1).len() >= 2)?;
    let with = |names| found.iter().find(|row| row.has_at(start(row), names));
    with(&["SYS", "SIO"])?;
    let claim = with(&["INC"])?;
    let has_register = claim.numbers_from(start(claim) + 1).len() == 3;
    Some(refusal(if has_register { "neighbour-pm0-registers" } else { "neighbour-pm0" }, claim))
}

/// Rows of `OP L M`, or of `OP R L M`. The handout of PL/0 has such rows too, but there 7 returns, 8 is INT and 9 jumps.
fn pm0_in_numbers(rows: &[Row<'_>]) -> Option<Diagnostic> {
    let found = most(rows, |row| row.numbers_from(0).len() >= 3)?;
    let mut code: Vec<Vec<i64>> = found.iter().map(|row| row.numbers_from(0)).collect();
    let is_numbered = |first| code.iter().zip(first..).all(|(row, number)| row.len() > 3 && row[0] == number);
    if is_numbered(0) || is_numbered(1) {
        code.iter_mut().for_each(|row| _ = row.remove(0));
    }
    // A comment may start with a number, which makes its row look wider.
    let (id, last_opcode) = match code.iter().map(Vec::len).min()? {
        3 => ("neighbour-pm0", 11),
        4 => ("neighbour-pm0-registers", 25),
        _ => return None,
    };
    if !code.iter().all(|row| (1..=last_opcode).contains(&row[0]) && (0..64).contains(&row[1])) {
        return None;
    }
    let halts = |row: &Vec<i64>| matches!(row[..], [9 | 11, 0, 2 | 3, ..] | [9 | 11, 0, 0, 3, ..]);
    let returns = |row: &Vec<i64>| row[..] == [7, 0, 0];
    let is_pm0 = match code[0][0] {
        // As PL/0, a program that started with 7 would end at once.
        7 => code.iter().any(halts) || !returns(&code[0]),
        6 => !code.iter().any(returns),
        8 => false,
        9 if code[0].len() == 3 => false,
        _ => code.last().is_some_and(halts) && !code.iter().any(returns),
    };
    is_pm0.then(|| refusal(id, found[0]))
}
