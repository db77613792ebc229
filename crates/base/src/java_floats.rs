//! 32-bit reals as Java prints them, which several machines do.

use std::fmt;

use crate::datum::{Datum, Notation};

pub fn datum(float: f32) -> Datum {
    Datum::Float(float, Notation(|real, out| write(real as f32, out)))
}

fn write(float: f32, out: &mut fmt::Formatter<'_>) -> fmt::Result {
    if float.is_infinite() {
        return out.write_str(if float < 0.0 { "-Infinity" } else { "Infinity" });
    }
    if float.is_nan() {
        return out.write_str("NaN");
    }
    if float == 0.0 || (1e-3..1e7).contains(&float.abs()) {
        let point = if float.fract() == 0.0 { ".0" } else { "" };
        return write!(out, "{float}{point}");
    }
    let shortest = format!("{float:E}");
    // Java always prints two digits, and picks the closest: 1.4E-45, not 1.0E-45.
    if shortest.contains('.') { out.write_str(&shortest) } else { write!(out, "{float:.1E}") }
}

#[cfg(test)]
mod tests {
    #[test]
    fn floats_print_as_in_java() {
        let cases = [
            (3.0, "3.0"),
            (-0.0, "-0.0"),
            (1.0 / 3.0, "0.33333334"),
            (0.001, "0.001"),
            (9_999_999.0, "9999999.0"),
            (1e7, "1.0E7"),
            (1e-4, "1.0E-4"),
            (-1.25e10, "-1.25E10"),
            (f32::from_bits(1), "1.4E-45"),
            (f32::NEG_INFINITY, "-Infinity"),
            (f32::NAN, "NaN"),
        ];
        for (float, text) in cases {
            assert_eq!(super::datum(float).to_string(), text);
        }
    }
}
