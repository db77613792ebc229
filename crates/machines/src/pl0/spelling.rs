//! Integers of the web dialect that remember their leading zeros and sign, such as `05` and `-0`.
//!
//! ITR joins the texts of its operands, so 3 and 05 are not 3 and 5. Such a cell is a boxed value,
//! and turns into a plain number as soon as it is stored or calculated with.
//!
//! A string is boxed too, as a numeral of no width whose digits are the string's number.

use std::fmt;

use pilha_isa::meaning::FIRST_BOXED;

use super::web_numbers::{self, FIRST_TINY};

const DIGITS_BITS: u32 = 39;
const WIDTH_BITS: u32 = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Numeral {
    pub negative: bool,
    /// How many digits it is written with.
    pub width: u32,
    pub digits: u64,
}

fn natural_width(digits: u64) -> u32 {
    digits.checked_ilog10().unwrap_or(0) + 1
}

impl Numeral {
    pub fn plain(negative: bool, digits: u64) -> Self {
        Numeral { negative, width: natural_width(digits), digits }
    }

    pub fn parse(text: &str) -> Option<Self> {
        let unsigned = text.strip_prefix('-').unwrap_or(text);
        let digits = unsigned.parse().ok().filter(|_| !unsigned.starts_with('+'))?;
        Some(Numeral { negative: unsigned.len() < text.len(), width: unsigned.len() as u32, digits })
    }

    /// `None` for a cell that is no whole number.
    pub fn of_cell(cell: u64) -> Option<Self> {
        if string_number(cell).is_some() {
            return None;
        }
        if (FIRST_BOXED..FIRST_TINY).contains(&cell) {
            let field = |shift: u32, bits: u32| cell >> shift & ((1 << bits) - 1);
            let negative = field(DIGITS_BITS + WIDTH_BITS, 1) == 1;
            return Some(Numeral {
                negative,
                width: field(DIGITS_BITS, WIDTH_BITS) as u32,
                digits: field(0, DIGITS_BITS),
            });
        }
        let number = web_numbers::number(cell);
        (number.fract() == 0.0 && number.abs() < 1e18)
            .then(|| Numeral::plain(number < 0.0, number.abs() as u64))
    }

    pub fn number(self) -> f64 {
        if self.negative { 0.0 - self.digits as f64 } else { self.digits as f64 }
    }

    pub fn cell(self) -> u64 {
        let is_plain = self.width == natural_width(self.digits) && !(self.negative && self.digits == 0);
        if is_plain || self.digits >> DIGITS_BITS != 0 {
            return web_numbers::cell(self.number());
        }
        let width = self.width.min((1 << WIDTH_BITS) - 1);
        FIRST_BOXED | (u64::from(self.negative) << WIDTH_BITS | u64::from(width)) << DIGITS_BITS | self.digits
    }
}

impl fmt::Display for Numeral {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            out,
            "{}{:0width$}",
            if self.negative { "-" } else { "" },
            self.digits,
            width = self.width as usize
        )
    }
}

pub fn string_cell(number: u32) -> u64 {
    FIRST_BOXED | u64::from(number)
}

pub fn string_number(cell: u64) -> Option<u32> {
    u32::try_from(cell.checked_sub(FIRST_BOXED)?).ok()
}

/// What a store leaves of a cell: a string stays one.
pub fn stored(cell: u64) -> u64 {
    if string_number(cell).is_some() { cell } else { web_numbers::cell(web_numbers::number(cell)) }
}
