//! A team's table, or assembly with labels, to a program.

use super::Typed;
use super::row::Row;
use super::services::parse_boolean;
use super::table::{self, Instruction, Operand as Shape, Operation};
use crate::diagnostic::{Diagnostic, Findings, Message, closest};
use crate::machine::{Loaded, Request};
use crate::state::Texts;
use crate::text::{Cursor, Labels, Operand, Span, Word, parse_real};

pub fn fits(text: &str) -> Vec<bool> {
    let line_fits = |line| {
        let row = Row::split(line);
        let operation = Operation::named(row.mnemonic?.text);
        Some(operation.is_some_and(|(operation, _)| match operation.row().operand {
            Shape::None => carries_nothing(row.plain_operand()),
            Shape::Text => true,
            _ => !row.plain_operand().text.contains(char::is_whitespace),
        }))
    };
    Cursor::lines(text).filter_map(line_fits).collect()
}

fn carries_nothing(operand: Word<'_>) -> bool {
    let is_blank =
        ["", "-", "null", "none", "nil"].iter().any(|blank| blank.eq_ignore_ascii_case(operand.text));
    is_blank || parse_real(operand.text) == Some(0.0_f32)
}

/// Whether a line above the first instruction was meant as one, rather than as a title.
fn is_attempt(row: &Row<'_>, mnemonic: Word<'_>) -> bool {
    let operand = row.plain_operand();
    let is_known = Operation::named(mnemonic.text).is_some();
    let looks_like_mnemonic = mnemonic.text.len() <= 6
        && (mnemonic.text.bytes().all(|byte| byte.is_ascii_uppercase())
            || closest(mnemonic.text, table::mnemonics()).is_some());
    let has_operand =
        parse_real::<f32>(operand.text).is_some() || row.operand_word().text.starts_with(['"', '\'']);
    is_known || (looks_like_mnemonic && (has_operand || (row.number.is_some() && operand.text.is_empty())))
}

pub fn read(text: &str, _: Request, findings: &mut Findings) -> Option<Loaded> {
    let rows: Vec<(Word<'_>, Row<'_>)> =
        Cursor::lines(text).map(|line| (line.trimmed(), Row::split(line))).collect();
    let is_instruction =
        |(_, row): &(Word<'_>, Row<'_>)| row.mnemonic.is_some_and(|mnemonic| is_attempt(row, mnemonic));
    let first = rows.iter().position(is_instruction).unwrap_or(rows.len());
    let last = rows.iter().rposition(is_instruction).unwrap_or(0);
    let is_numbered = rows.get(first).is_some_and(|(_, row)| row.number.is_some());
    let mut reader =
        Reader { findings, labels: Labels::ignoring_case(), texts: Texts::default(), previous: None };
    // The empty string comes first, so that a fresh string cell holds it.
    reader.texts.number("");
    let (mut code, mut spans) = (Vec::new(), Vec::new());
    for (index, (line, row)) in rows.iter().enumerate() {
        let address = spans.len() as u32 + 1;
        if !is_numbered && (index >= first || row.mnemonic.is_none()) {
            row.labels.iter().for_each(|&name| reader.labels.define(name, address, reader.findings));
        }
        let Some(mnemonic) = row.mnemonic.filter(|_| index >= first) else { continue };
        if is_numbered && index > last {
            reader
                .findings
                .add(Diagnostic::warning("text-ignored").saying("typed-footer-ignored").at(line.span));
            continue;
        }
        reader.check_number(row.number, address);
        let operand = row.operand_word();
        spans.push((
            address,
            if operand.text.is_empty() { mnemonic.span } else { mnemonic.span.to(operand_span(row)) },
        ));
        let instruction = reader.instruction(row, mnemonic, address);
        code.extend(reader.findings.keep(instruction));
    }
    let Reader { findings, labels, texts, .. } = reader;
    let resolve = |(operation, mnemonic, operand)| {
        (Instruction { operation, operand: labels.resolve(operand, findings) }, mnemonic)
    };
    let code = code.into_iter().map(resolve).collect();
    Some(Loaded { spans, labels: labels.into_names(), ..Loaded::new(Typed::new(code, texts)) })
}

fn operand_span(row: &Row<'_>) -> Span {
    let is_string = row
        .mnemonic
        .and_then(|word| Operation::named(word.text))
        .is_some_and(|(operation, _)| operation == Operation::LoadText);
    match row.plain_operand() {
        _ if is_string => row.operand_word().span,
        operand if operand.text.is_empty() => row.mnemonic.map_or(operand.span, |word| word.span),
        operand => operand.span,
    }
}

struct Reader<'a, 'f> {
    findings: &'f mut Findings,
    labels: Labels<'a>,
    texts: Texts,
    /// The last numbered row: its number, that number's place, and its position.
    previous: Option<(i64, Span, u32)>,
}

impl<'a> Reader<'a, '_> {
    /// Each number is held against the one before, so that one gap is one mistake.
    fn check_number(&mut self, number: Option<Word<'a>>, address: u32) {
        let Some(word) = number else { return };
        let Some(given) = self.findings.keep(word.integer().map(i64::from)) else { return };
        let previous = self.previous.replace((given, word.span, address));
        let expected = previous.map_or(address.into(), |(number, _, at)| number + i64::from(address - at));
        let id = match previous {
            _ if given == expected => return,
            None if given == 0 => "typed-counts-from-zero",
            _ if given > expected => "typed-rows-missing",
            _ => "typed-row-repeats",
        };
        let mut mistake =
            Diagnostic::error("bad-numbering").saying(id).with("given", given).with("expected", expected);
        mistake = mistake.with("missing", given - expected).with("last", given - 1).at(word.span);
        if let Some((number, span, _)) = previous {
            mistake = mistake.related(span, Message::new("typed-previous-row").with("number", number));
        }
        self.findings.add(mistake);
    }

    fn instruction(
        &mut self,
        row: &Row<'a>,
        mnemonic: Word<'a>,
        address: u32,
    ) -> Result<(Operation, &'static str, Operand<'a>), Box<Diagnostic>> {
        let (operation, name) =
            Operation::named(mnemonic.text).ok_or_else(|| mnemonic.unknown_mnemonic(table::mnemonics()))?;
        let word = row.plain_operand();
        let invalid = |id| {
            Box::new(Diagnostic::error("invalid-operand").saying(id).with("text", word.text).at(word.span))
        };
        let operand = match operation.row().operand {
            Shape::None => {
                if !carries_nothing(word) {
                    self.findings.add(
                        Diagnostic::warning("text-ignored")
                            .saying("typed-operand-ignored")
                            .with("text", name)
                            .at(word.span),
                    );
                }
                0
            }
            Shape::Text => {
                let string = row
                    .string_operand()
                    .ok_or_else(|| Diagnostic::error("unclosed-string").at(row.operand_word().span))?;
                self.texts.number(string) as i32
            }
            shape if word.text.is_empty() => {
                return Err(mnemonic
                    .missing_operand(format!("{name} {}", if shape == Shape::Target { "label" } else { "n" }))
                    .into());
            }
            Shape::Target if word.text == "?" => {
                let number = self
                    .previous
                    .filter(|&(.., at)| at == address)
                    .map_or(address.into(), |(number, ..)| number);
                return Err(Diagnostic::error("unpatched-jump")
                    .saying("typed-unpatched-jump")
                    .with("row", number)
                    .at(word.span)
                    .into());
            }
            Shape::Target if row.number.is_none() && word.is_name() => {
                return Ok((operation, name, Operand::Label(word)));
            }
            Shape::Integer | Shape::Target => without_zero_fraction(word).integer()?,
            Shape::Real => parse_real(word.text)
                .filter(|real: &f32| real.is_finite())
                .ok_or_else(|| invalid("expected-real"))?
                .to_bits() as i32,
            Shape::Boolean => {
                parse_boolean(word.text).ok_or_else(|| invalid("typed-expected-boolean"))?.into()
            }
        };
        Ok((operation, name, Operand::Number(operand)))
    }
}

/// Teams that keep every operand in a float print `3.0` for an address.
fn without_zero_fraction(word: Word<'_>) -> Word<'_> {
    match word.text.split_once(['.', ',']) {
        Some((whole, "0")) => Word { text: whole, ..word },
        _ => word,
    }
}
