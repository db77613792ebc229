use std::fmt;

/// A cell's value, as a person reads it.
#[derive(Clone, Debug, PartialEq)]
pub enum Datum {
    Integer(i32),
    Float(f32),
    Double(f64),
    Text(String),
    Boolean(bool),
}

impl Datum {
    /// The catalogue entry that names its type.
    pub fn type_name(&self) -> &'static str {
        match self {
            Datum::Integer(_) => "type-integer",
            Datum::Float(_) => "type-real",
            Datum::Double(_) => "type-number",
            Datum::Text(_) => "type-string",
            Datum::Boolean(_) => "type-boolean",
        }
    }
}

impl fmt::Display for Datum {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Datum::Integer(integer) => integer.fmt(out),
            Datum::Float(float) if float.is_finite() => write_as_java(*float, out),
            Datum::Float(float) => write_as_javascript(f64::from(*float), out),
            Datum::Double(double) => write_as_javascript(*double, out),
            Datum::Text(text) => text.fmt(out),
            Datum::Boolean(truth) => truth.fmt(out),
        }
    }
}

fn write_as_java(float: f32, out: &mut fmt::Formatter<'_>) -> fmt::Result {
    if float == 0.0 || (1e-3..1e7).contains(&float.abs()) {
        let point = if float.fract() == 0.0 { ".0" } else { "" };
        return write!(out, "{float}{point}");
    }
    let shortest = format!("{float:E}");
    // Java always prints two digits, and picks the closest: 1.4E-45, not 1.0E-45.
    if shortest.contains('.') { out.write_str(&shortest) } else { write!(out, "{float:.1E}") }
}

fn write_as_javascript(double: f64, out: &mut fmt::Formatter<'_>) -> fmt::Result {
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
    use super::Datum;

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
            assert_eq!(Datum::Float(float).to_string(), text);
        }
    }

    #[test]
    fn doubles_print_as_in_javascript() {
        for (double, text) in [(3.0, "3"), (-0.0, "0"), (2.5, "2.5"), (1e21, "1e+21"), (1e-7, "1e-7")] {
            assert_eq!(Datum::Double(double).to_string(), text);
        }
    }
}
