//! Text files of numbers.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings};
use pilha_base::text::{Cursor, Word};

use super::encoding::{decode, record_size};
use super::{Entry, Image, code_lines};
use crate::model::{Action, Counting, FileFormat, Model, Row};

fn words(mut line: Cursor<'_>) -> impl Iterator<Item = Word<'_>> {
    std::iter::from_fn(move || line.field())
}

pub fn is_numbers(model: &Model, text: &str) -> bool {
    matches!(model.file, FileFormat::Numbers { .. })
        && code_lines(model, text).next().is_some_and(|line| words(line).all(|word| word.is_integer()))
}

/// For each line, whether it is exactly one instruction. Any numbers may be that by chance, so the program must also
/// start with an instruction that needs nothing before it, and have one that halts.
pub fn fits(model: &Model, text: &str) -> Vec<bool> {
    let row_of = |line| {
        let numbers: Vec<i32> = words(line).map(|word| word.integer().ok()).collect::<Option<_>>()?;
        match (!numbers.is_empty()).then(|| decode(model, &numbers))? {
            (Entry::Instruction { row, .. }, length) if length == numbers.len() => Some(&model.rows[row]),
            _ => None,
        }
    };
    let rows: Vec<Option<&Row>> = code_lines(model, text).map(row_of).collect();
    let can_start = |row: &Row| {
        let pops = !row.effect.is_empty() && !row.effect.starts_with('→');
        !pops && [Action::Reads, Action::Halts].iter().all(|&action| !row.body.does.has(action))
    };
    let halts = |row: &&Row| row.body.does.has(Action::Halts);
    let is_program =
        rows.first().is_some_and(|first| first.is_some_and(can_start)) && rows.iter().flatten().any(halts);
    if is_program { rows.iter().map(Option::is_some).collect() } else { Vec::new() }
}

pub fn read(model: &Model, text: &str, findings: &mut Findings) -> Image {
    let mut lines: Vec<Vec<Word<'_>>> = code_lines(model, text).map(|line| words(line).collect()).collect();
    let is_counted = model.file == FileFormat::Numbers { is_counted: true };
    let count = lines.first_mut().filter(|line| is_counted && !line.is_empty()).map(|line| line.remove(0));
    let all = lines.concat();
    // A number too many or too few on one line would shift all that follows.
    if let Some(size) = record_size(model) {
        let is_column = lines.iter().all(|line| line.len() <= 1);
        let uneven = if is_column { std::slice::from_ref(&all) } else { &lines[..] };
        for line in uneven.iter().filter(|line| !line.len().is_multiple_of(size)) {
            let mistake =
                Diagnostic::error(Code::WrongCount).saying("described-uneven-line").with("size", size);
            findings.add(mistake.with("count", line.len()).at(line[0].span.to(line[line.len() - 1].span)));
        }
    }
    if let Some(count) = count
        && findings.keep(count.integer()).is_some_and(|count| count as usize != all.len())
    {
        let warning = Diagnostic::warning(Code::WrongCount).saying("described-wrong-count");
        findings.add(warning.with("text", count.text).with("actual", all.len()).at(count.span));
    }
    let mut image =
        Image::of_units(model, all.iter().map(|word| findings.keep(word.integer()).unwrap_or(0)).collect());
    let (mut offset, mut address) = (0, model.code.start);
    while offset < all.len() {
        let length = decode(model, &image.units[offset..]).1.min(all.len() - offset);
        image.spans.push((address, all[offset].span.to(all[offset + length - 1].span)));
        offset += length;
        address += if model.code.counting == Counting::Units { length as u32 } else { 1 };
    }
    image
}
