//! A team's table, or assembly with labels, to a program.

use std::ops::Range;

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings, Message};
use pilha_base::source::Span;
use pilha_base::text::{Cursor, Labels, Operand, Word, parse_real};
use pilha_isa::state::Texts;
use pilha_program::{Loaded, Request};

use super::Typed;
use super::extent::Extent;
use super::row::Row;
use super::services::parse_boolean;
use super::table::{self, Instruction, Operand as Shape, Operation};

pub fn read(text: &str, _: Request, findings: &mut Findings) -> Option<Loaded> {
    let extent = Extent::of(text);
    let mut reader = Reader {
        findings,
        labels: Labels::ignoring_case(),
        texts: Texts::default(),
        terminator: extent.terminator,
        previous: None,
        gaps: Vec::new(),
    };
    // The empty string comes first, so that a fresh string cell holds it.
    reader.texts.number("");
    let (mut code, mut spans) = (Vec::new(), Vec::new());
    let mut jumps = Vec::new();
    for line in Cursor::lines(text) {
        let row = Row::split(line);
        let address = spans.len() as u32 + 1;
        let is_title = line.offset() < extent.first;
        if !extent.is_numbered && (!is_title || row.mnemonic.is_none()) {
            row.labels.iter().for_each(|&name| reader.labels.define(name, address, reader.findings));
        }
        let Some(mnemonic) = row.mnemonic.filter(|_| !is_title) else { continue };
        let goes_on_counting = row.number.unwrap_or(mnemonic).text.parse() == Ok(address);
        if extent.is_numbered && line.offset() > extent.last && !goes_on_counting {
            let warning = Diagnostic::warning(Code::TextIgnored).saying("typed-footer-ignored");
            reader.findings.add(warning.at(line.trimmed().span));
            continue;
        }
        reader.check_number(row.number, address);
        let is_string = row.operation() == Some(Operation::LoadText);
        let operand = if is_string { row.operand.trimmed() } else { row.operand.plain() };
        spans.push((
            address,
            if operand.text.is_empty() { mnemonic.span } else { mnemonic.span.to(operand.span) },
        ));
        let instruction = reader.instruction(&row, mnemonic, address);
        if let Ok((operation, _, Operand::Number(target))) = instruction
            && operation.operand() == Some(Shape::Target)
        {
            jumps.push((i64::from(target), operand.span));
        }
        code.extend(reader.findings.keep(instruction));
    }
    reader.check_jumps(&jumps);
    let Reader { findings, labels, texts, .. } = reader;
    let resolve = |(operation, mnemonic, operand)| {
        (Instruction { operation, operand: labels.resolve(operand, findings) }, mnemonic)
    };
    let code = code.into_iter().map(resolve).collect();
    Some(Loaded { spans, labels: labels.into_names(), ..Loaded::new(Typed::new(code, texts)) })
}

struct Reader<'a, 'f> {
    findings: &'f mut Findings,
    labels: Labels<'a>,
    texts: Texts,
    terminator: Option<char>,
    /// The last numbered row: its number, that number's place, and its position.
    previous: Option<(i64, Span, u32)>,
    /// The numbers that were skipped, each with the place of the number after them.
    gaps: Vec<(Range<i64>, Span)>,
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
            _ if given > expected => {
                self.gaps.push((expected..given, word.span));
                "typed-rows-missing"
            }
            _ => "typed-row-repeats",
        };
        let mut mistake =
            Diagnostic::error(Code::BadNumbering).saying(id).with("given", given).with("expected", expected);
        mistake = mistake.with("missing", given - expected).with("last", given - 1).at(word.span);
        if let Some((number, span, _)) = previous {
            mistake = mistake.related(span, Message::new("typed-previous-row").with("number", number));
        }
        self.findings.add(mistake);
    }

    /// A jump to a row that is missing shows what the gap breaks.
    fn check_jumps(&mut self, jumps: &[(i64, Span)]) {
        self.gaps.sort_by_key(|(rows, _)| rows.start);
        for &(target, span) in jumps {
            let before = &self.gaps[..self.gaps.partition_point(|(rows, _)| rows.start <= target)];
            if let Some((rows, after)) = before.last().filter(|(rows, _)| rows.contains(&target)) {
                let mistake = Diagnostic::error(Code::BadNumbering).saying("typed-jump-to-missing-row");
                let next = Message::new("typed-next-row").with("number", rows.end);
                self.findings.add(mistake.with("target", target).at(span).related(*after, next));
            }
        }
    }

    fn instruction(
        &mut self,
        row: &Row<'a>,
        mnemonic: Word<'a>,
        address: u32,
    ) -> Result<(Operation, &'static str, Operand<'a>), Box<Diagnostic>> {
        let (operation, name) =
            Operation::spelled(mnemonic.text).ok_or_else(|| mnemonic.unknown_mnemonic(table::mnemonics()))?;
        let word = row.operand.plain();
        let invalid = |id| {
            Box::new(Diagnostic::error(Code::InvalidOperand).saying(id).with("text", word.text).at(word.span))
        };
        let operand = match operation.operand() {
            None => {
                if !row.operand.carries_nothing() {
                    self.findings.add(
                        Diagnostic::warning(Code::TextIgnored)
                            .saying("typed-operand-ignored")
                            .with("text", name)
                            .at(word.span),
                    );
                }
                0
            }
            Some(Shape::Text) => {
                let string = row
                    .operand
                    .string(self.terminator)
                    .ok_or_else(|| Diagnostic::error(Code::UnclosedString).at(row.operand.trimmed().span))?;
                self.texts.number(string) as i32
            }
            shape if word.text.is_empty() => {
                return Err(mnemonic
                    .missing_operand(format!(
                        "{name} {}",
                        if shape == Some(Shape::Target) { "label" } else { "n" }
                    ))
                    .into());
            }
            Some(Shape::Target) if word.text == "?" => {
                let number = self
                    .previous
                    .filter(|&(.., at)| at == address)
                    .map_or(address.into(), |(number, ..)| number);
                return Err(Diagnostic::error(Code::UnpatchedJump)
                    .saying("typed-unpatched-jump")
                    .with("row", number)
                    .at(word.span)
                    .into());
            }
            Some(Shape::Target) if row.number.is_none() && word.is_name() => {
                return Ok((operation, name, Operand::Label(word)));
            }
            Some(Shape::Integer | Shape::Target) => without_zero_fraction(word).integer()?,
            Some(Shape::Real) => parse_real(word.text)
                .filter(|real: &f32| real.is_finite())
                .ok_or_else(|| invalid("expected-real"))?
                .to_bits() as i32,
            Some(Shape::Boolean) => {
                // A listing may also give only the first letter.
                let truth = match word.text {
                    "T" | "t" | "V" | "v" => Some(true),
                    "F" | "f" => Some(false),
                    text => parse_boolean(text),
                };
                truth.ok_or_else(|| invalid("typed-expected-boolean"))?.into()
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
