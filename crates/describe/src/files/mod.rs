//! The files of a described machine's programs: listings, files of numbers and binary files.

mod encoding;
mod listing;
mod numbers;

use std::collections::BTreeMap;

pub use encoding::{encode, load_binary};
pub use listing::{assemble, fits as listing_fits};
pub use numbers::{fits as numbers_fit, is_numbers, read as read_numbers};
use pilha_base::source::Span;
use pilha_base::text::Cursor;
use pilha_isa::state::Texts;

use crate::model::{Counting, MOST_OPERANDS, Model};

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

/// A program as it was read.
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
            entries.push((entry, if is_plain { 1 } else { length as u32 }));
            offset += if is_plain { length } else { 1 };
        }
        Image { entries, units, ..Image::new(model) }
    }

    /// Gives nothing if an operand does not fit its field.
    pub fn of_entries(model: &Model, entries: &[Entry]) -> Option<Self> {
        let mut units = Vec::new();
        for &entry in entries {
            units.extend(encode(model, entry)?);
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

/// How many addresses an instruction takes.
pub fn length(model: &Model, row: usize) -> u32 {
    match model.code.counting {
        Counting::Instructions => 1,
        Counting::Units => encoding::units_of(model, &model.rows[row]) as u32,
    }
}

/// The lines that hold more than a comment, without it. A mark inside double quotes starts none.
fn code_lines<'a>(model: &'a Model, text: &'a str) -> impl Iterator<Item = Cursor<'a>> {
    let rules = &model.listing;
    let without_comment = |mut line: Cursor<'a>| {
        let (rest, mut is_quoted) = (line.rest(), false);
        for (offset, character) in rest.char_indices() {
            is_quoted ^= pilha_base::text::is_double_quote(character);
            if !is_quoted && rules.comments.iter().any(|mark| rest[offset..].starts_with(mark)) {
                line.truncate(offset);
                break;
            }
        }
        line
    };
    let is_last = |line: &Cursor<'_>| {
        rules.last_line.as_ref().is_some_and(|last| last.eq_ignore_ascii_case(line.rest().trim()))
    };
    Cursor::lines(text)
        .map(without_comment)
        .take_while(move |line| !is_last(line))
        .filter(|line| !line.rest().trim().is_empty())
}
