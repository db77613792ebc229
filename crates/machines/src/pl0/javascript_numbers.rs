//! Doubles as JavaScript prints them, which the `web` dialect and the directives do.

use std::fmt;

use pilha_base::datum::{Datum, Notation};

pub fn datum(double: f64) -> Datum {
    Datum::Double(double, Notation(write))
}

fn write(double: f64, out: &mut fmt::Formatter<'_>) -> fmt::Result {
    match double.abs() {
        0.0 => out.write_str("0"),
        f64::INFINITY => out.write_str(if double < 0.0 { "-Infinity" } else { "Infinity" }),
        size if size >= 1e21 => out.write_str(&format!("{double:e}").replace('e', "e+")),
        size if size < 1e-6 => write!(out, "{double:e}"),
        _ => write!(out, "{double}"),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn doubles_print_as_in_javascript() {
        for (double, text) in [(3.0, "3"), (-0.0, "0"), (2.5, "2.5"), (1e21, "1e+21"), (1e-7, "1e-7")] {
            assert_eq!(super::datum(double).to_string(), text);
        }
    }
}
