//! The web dialect's reals: mantissa × 10^exponent, cut to six digits.
//!
//! On the stack a real is two cells. Between the calls that make up one instruction it is packed
//! into one value, so that each call is a pure function of two.

use super::spelling::Numeral;
use super::web_numbers::{cell, number};

const SIGNIFICANT_DIGITS: u32 = 6;
/// What 48 bits hold of a mantissa that a program wrote by hand.
const PACKED_DIGITS: u32 = 14;
const LARGEST_EXPONENT: i32 = 9999;
/// Marks an infinity of the mantissa's sign, or NaN where the mantissa is 0.
const NOT_FINITE: i32 = i16::MAX as i32;
/// An operand this many places smaller than the other cannot change a sum.
const NEGLIGIBLE_PLACES: i32 = 22;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Decimal {
    mantissa: i128,
    exponent: i32,
}

impl Decimal {
    const ZERO: Decimal = Decimal { mantissa: 0, exponent: 0 };

    fn unpack(packed: u64) -> Self {
        Decimal { mantissa: (packed as i64 >> 16).into(), exponent: (packed as i16).into() }
    }

    fn pack(self) -> u64 {
        (self.mantissa as u64) << 16 | u64::from(self.exponent as u16)
    }

    fn not_finite(number: f64) -> Self {
        if number.is_finite() {
            Decimal::ZERO
        } else {
            Decimal { mantissa: number.signum() as i128, exponent: NOT_FINITE }
        }
    }

    fn is_finite(self) -> bool {
        self.exponent != NOT_FINITE
    }

    /// A stand-in that behaves rightly beside an infinity, a NaN or a zero divisor.
    fn sign(self) -> f64 {
        self.mantissa.signum() as f64 * if self.is_finite() { 1.0 } else { f64::INFINITY }
    }

    fn cut(mut self, digits: u32) -> Self {
        let excess = (self.mantissa.unsigned_abs().checked_ilog10().unwrap_or(0) + 1).saturating_sub(digits);
        self.mantissa /= 10_i128.pow(excess);
        self.exponent += excess as i32;
        match self.exponent {
            _ if self.mantissa == 0 => Decimal::ZERO,
            exponent if exponent > LARGEST_EXPONENT => {
                Decimal { mantissa: self.mantissa.signum(), exponent: NOT_FINITE }
            }
            exponent if exponent < -LARGEST_EXPONENT => Decimal::ZERO,
            _ => self,
        }
    }

    /// As every result is: six digits at most, and no trailing zeros.
    fn result(self) -> u64 {
        let mut real = self.cut(SIGNIFICANT_DIGITS);
        while real.mantissa != 0 && real.mantissa as i32 % 10 == 0 {
            real = Decimal { mantissa: (real.mantissa as i32 / 10).into(), exponent: real.exponent + 1 };
        }
        real.pack()
    }

    fn sum(self, other: Decimal) -> Decimal {
        let (large, small) = if self.exponent >= other.exponent { (self, other) } else { (other, self) };
        match large.exponent - small.exponent {
            _ if large.mantissa == 0 => small,
            NEGLIGIBLE_PLACES.. => large,
            places => Decimal {
                mantissa: large.mantissa * 10_i128.pow(places as u32) + small.mantissa,
                exponent: small.exponent,
            },
        }
    }

    fn negated(self) -> Decimal {
        Decimal { mantissa: -self.mantissa, ..self }
    }
}

/// Packs a real from its two cells.
pub fn join(exponent: u64, mantissa: u64) -> u64 {
    let (exponent, mantissa) = (number(exponent).clamp(-1e6, 1e6) as i32, number(mantissa));
    if !mantissa.is_finite() {
        return Decimal::not_finite(mantissa).pack();
    }
    if mantissa.fract() == 0.0 && mantissa.abs() < 1e18 {
        return Decimal { mantissa: (mantissa as i64).into(), exponent }.cut(PACKED_DIGITS).pack();
    }
    let text = format!("{mantissa:.*e}", PACKED_DIGITS as usize - 1).replace('.', "");
    let (digits, power) = text.split_once('e').unwrap_or_default();
    let exponent = exponent + power.parse().unwrap_or(0) - (PACKED_DIGITS as i32 - 1);
    Decimal { mantissa: digits.parse().unwrap_or(0), exponent }.cut(PACKED_DIGITS).pack()
}

pub fn exponent_cell(packed: u64, _: u64) -> u64 {
    let real = Decimal::unpack(packed);
    cell(if real.is_finite() { real.exponent.into() } else { 0.0 })
}

pub fn mantissa_cell(packed: u64, _: u64) -> u64 {
    cell(match Decimal::unpack(packed) {
        real if real.is_finite() => real.mantissa as i64 as f64,
        Decimal { mantissa: 0, .. } => f64::NAN,
        real => real.sign(),
    })
}

fn calculate(
    left: u64,
    right: u64,
    on_signs: fn(f64, f64) -> f64,
    exactly: fn(Decimal, Decimal) -> Option<Decimal>,
) -> u64 {
    let (left, right) = (Decimal::unpack(left), Decimal::unpack(right));
    let exact = (left.is_finite() && right.is_finite()).then(|| exactly(left, right)).flatten();
    exact.map_or_else(|| Decimal::not_finite(on_signs(left.sign(), right.sign())).pack(), Decimal::result)
}

pub fn negate(packed: u64, _: u64) -> u64 {
    subtract(Decimal::ZERO.pack(), packed)
}

pub fn add(left: u64, right: u64) -> u64 {
    calculate(left, right, |left, right| left + right, |left, right| Some(left.sum(right)))
}

pub fn subtract(left: u64, right: u64) -> u64 {
    add(left, Decimal::unpack(right).negated().pack())
}

pub fn multiply(left: u64, right: u64) -> u64 {
    calculate(
        left,
        right,
        |left, right| left * right,
        |left, right| {
            Some(Decimal {
                mantissa: left.mantissa * right.mantissa,
                exponent: left.exponent + right.exponent,
            })
        },
    )
}

pub fn divide(left: u64, right: u64) -> u64 {
    calculate(
        left,
        right,
        |left, right| left / right,
        |left, right| {
            let places = PACKED_DIGITS + SIGNIFICANT_DIGITS;
            let mantissa = (left.mantissa * 10_i128.pow(places)).checked_div(right.mantissa)?;
            Some(Decimal { mantissa, exponent: left.exponent - right.exponent - places as i32 })
        },
    )
}

pub fn remainder(left: u64, right: u64) -> u64 {
    let (dividend, divisor) = (Decimal::unpack(left), Decimal::unpack(right));
    if dividend.is_finite() && divisor.sign().is_infinite() {
        return dividend.result();
    }
    calculate(
        left,
        right,
        |_, _| f64::NAN,
        |left, right| {
            let mantissa = match left.exponent - right.exponent {
                places @ 0.. => (0..places)
                    .fold(left.mantissa.checked_rem(right.mantissa)?, |rest, _| rest * 10 % right.mantissa),
                places => left
                    .mantissa
                    .checked_rem(right.mantissa * 10_i128.pow((-places).min(NEGLIGIBLE_PLACES) as u32))?,
            };
            Some(Decimal { mantissa, exponent: left.exponent.min(right.exponent) })
        },
    )
}

/// A double that compares with 0 as `left` does with `right`.
pub fn order(left: u64, right: u64) -> u64 {
    let (left, right) = (Decimal::unpack(left), Decimal::unpack(right));
    match (left.sign(), right.sign()) {
        _ if left.is_finite() && right.is_finite() => left.sum(right.negated()).sign(),
        (left, right) => left.partial_cmp(&right).map_or(f64::NAN, |order| f64::from(order as i8)),
    }
    .to_bits()
}

/// ITR: the real that is written as these two cells with a point between them.
pub fn from_halves(whole: u64, fraction: u64) -> u64 {
    let (Some(whole), Some(fraction @ Numeral { negative: false, .. })) =
        (Numeral::of_cell(whole), Numeral::of_cell(fraction))
    else {
        return Decimal::not_finite(f64::NAN).pack();
    };
    let fraction =
        Decimal { mantissa: fraction.digits.into(), exponent: -(fraction.width as i32) }.cut(PACKED_DIGITS);
    let size = Decimal { mantissa: whole.digits.into(), exponent: 0 }.cut(PACKED_DIGITS).sum(fraction);
    if whole.negative { size.negated() } else { size }.result()
}

/// The digits before and after the point of a real whose exponent is negative.
fn halves(real: Decimal) -> (u64, u64) {
    let size = real.mantissa.unsigned_abs() as u64;
    10_u64.checked_pow(real.exponent.unsigned_abs()).map_or((0, size), |unit| (size / unit, size % unit))
}

pub fn whole_cell(packed: u64, _: u64) -> u64 {
    match Decimal::unpack(packed) {
        real if !real.is_finite() => mantissa_cell(packed, 0),
        real if real.exponent >= 0 => cell(real.mantissa as i64 as f64 * 10_f64.powi(real.exponent)),
        real => Numeral::plain(real.mantissa < 0, halves(real).0).cell(),
    }
}

pub fn fraction_cell(packed: u64, _: u64) -> u64 {
    match Decimal::unpack(packed) {
        real if real.exponent >= 0 => 0,
        real => {
            Numeral { negative: false, width: real.exponent.unsigned_abs(), digits: halves(real).1 }.cell()
        }
    }
}

pub fn whole_is_odd(packed: u64, _: u64) -> u64 {
    u64::from(number(whole_cell(packed, 0)).abs() % 2.0 == 1.0)
}
