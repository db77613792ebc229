//! The files of a described machine's programs: listings, files of numbers and binary files.

mod assembler;
mod encoding;
mod listing;
mod numbers;

use std::collections::BTreeMap;

pub use encoding::{encode, load_binary};
use numbers::is_numbers;
use pilha_base::diagnostic::Findings;
use pilha_base::source::Span;
use pilha_base::text::{Cursor, is_double_quote, is_single_quote};
use pilha_isa::state::Texts;

use crate::model::{Counting, Example, MOST_OPERANDS, Model, Operand, Origin, Type};
use crate::texts::{is_same_word, plain_characters};

/// What is found at an address.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Entry {
    Instruction {
        row: usize,
        operands: [i32; MOST_OPERANDS],
    },
    /// A number that starts no instruction, or one whose operands the file's end cuts off.
    Unknown(i32),
    /// An address that the listing does not set.
    Gap,
}

impl Entry {
    /// Changes each relative jump's operand, given that and the address from which it counts.
    pub fn with_distances(mut self, model: &Model, here: u32, change: impl Fn(i32, i32) -> i32) -> Entry {
        if let Entry::Instruction { row, operands } = &mut self {
            for (number, operand) in operands.iter_mut().zip(&model.rows[*row].form.operands) {
                if let Some(origin) = origin(model, *row, operand, here) {
                    *number = change(*number, origin);
                }
            }
        }
        self
    }

    /// As a file has it at this address: with distances in place of the targets of relative jumps.
    pub fn stored(self, model: &Model, here: u32) -> Entry {
        self.with_distances(model, here, i32::wrapping_sub)
    }
}

/// The address from which an operand counts, if it is a distance.
pub fn origin(model: &Model, row: usize, operand: &Operand, here: u32) -> Option<i32> {
    Some(match operand.origin? {
        Origin::Here => here as i32,
        Origin::Next => here.wrapping_add(length(model, row)) as i32,
    })
}

/// A program as it was read. Its entries have every target as an address.
#[derive(Default)]
pub struct Image {
    /// For each address from the code's start, with how many addresses it takes.
    pub entries: Vec<(Entry, u32)>,
    /// The file's numbers or bytes, if the machine has such files.
    pub units: Vec<i32>,
    pub entry: Option<u32>,
    pub texts: Texts,
    pub spans: Vec<(u32, Span)>,
    pub labels: BTreeMap<u32, String>,
}

impl Image {
    pub fn new(model: &Model) -> Self {
        Image { texts: model.texts.clone(), ..Image::default() }
    }

    /// Where addresses count numbers or bytes, a jump may land inside an instruction, so every one is decoded.
    pub fn of_units(model: &Model, units: Vec<i32>) -> Self {
        let (mut entries, mut offset) = (Vec::new(), 0);
        while offset < units.len() {
            let (entry, length) = encoding::decode(model, &units[offset..]);
            let is_plain = model.code.counting == Counting::Instructions;
            let entry =
                entry.with_distances(model, model.code.start + entries.len() as u32, i32::wrapping_add);
            entries.push((entry, if is_plain { 1 } else { length as u32 }));
            offset += if is_plain { length } else { 1 };
        }
        Image { entries, units, ..Image::new(model) }
    }

    /// Gives nothing if an operand does not fit its field.
    pub fn of_entries(model: &Model, entries: &[Entry]) -> Option<Self> {
        let mut units = Vec::new();
        for (index, &entry) in entries.iter().enumerate() {
            let offset = if model.code.counting == Counting::Units { units.len() } else { index };
            units.extend(encode(model, entry.stored(model, model.code.start + offset as u32))?);
        }
        Some(match model.code.counting {
            Counting::Units => Image::of_units(model, units),
            Counting::Instructions => Image {
                entries: entries.iter().map(|&entry| (entry, 1)).collect(),
                units,
                ..Image::new(model)
            },
        })
    }
}

/// A listing, or a file of numbers.
pub fn read_text(model: &Model, text: &str, findings: &mut Findings) -> Option<Image> {
    if is_numbers(model, text) {
        Some(numbers::read(model, text, findings))
    } else {
        assembler::assemble(model, text, findings)
    }
}

/// For each line of a text, whether it is this machine's.
pub fn fits(model: &Model, text: &str) -> Vec<bool> {
    if is_numbers(model, text) { numbers::fits(model, text) } else { listing::fits(model, text) }
}

/// The positions in the table of the instructions that an example has.
pub fn rows_in(model: &Model, example: &Example) -> Vec<usize> {
    let Some(image) = read_text(model, &example.program, &mut Findings::default()) else { return Vec::new() };
    let (mut rows, mut index) = (Vec::new(), 0);
    while let Some(&(entry, length)) = image.entries.get(index) {
        if let Entry::Instruction { row, .. } = entry {
            rows.push(row);
        }
        index += length as usize;
    }
    rows
}

/// How many addresses an instruction takes.
pub fn length(model: &Model, row: usize) -> u32 {
    match model.code.counting {
        Counting::Instructions => 1,
        Counting::Units => encoding::units_of(model, &model.rows[row]) as u32,
    }
}

/// A mark inside a string's quotes starts no comment.
fn without_comment<'a>(model: &Model, mut line: Cursor<'a>) -> Cursor<'a> {
    let (rules, rest) = (&model.listing, line.rest());
    let mut is_closing: Option<fn(char) -> bool> = None;
    for (offset, character) in plain_characters(rest, rules.has_escapes) {
        let starts_word = || rest[..offset].ends_with(|before| rules.separates(before));
        if let Some(is_quote) = is_closing {
            is_closing = is_closing.filter(|_| !is_quote(character));
        } else if rules.comments.iter().any(|mark| rest[offset..].starts_with(mark)) {
            line.truncate(offset);
            break;
        } else if is_double_quote(character) {
            is_closing = Some(is_double_quote);
        } else if is_single_quote(character) && model.has_type(Type::Text) && starts_word() {
            is_closing = Some(is_single_quote);
        }
    }
    line
}

/// The lines that hold more than a comment or a title, without the comment.
fn code_lines<'a>(model: &'a Model, text: &'a str) -> impl Iterator<Item = Cursor<'a>> {
    let rules = &model.listing;
    let is_last = |line: &Cursor<'_>| {
        rules.last_line.as_ref().is_some_and(|last| is_same_word(last, line.rest().trim()))
    };
    let is_title = |line: &Cursor<'_>| {
        let words = |text: &str| {
            let words = text.split(|sign| rules.separates(sign)).filter(|word| !word.is_empty());
            words.map(str::to_lowercase).collect::<Vec<_>>()
        };
        rules.titles.iter().any(|title| words(title) == words(line.rest()))
    };
    Cursor::lines(text)
        .map(|line| without_comment(model, line))
        .take_while(move |line| !is_last(line))
        .filter(move |line| !line.rest().trim().is_empty() && !is_title(line))
}
