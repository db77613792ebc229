use std::fmt;

/// How a real is written. Each machine brings its course's, so that a debugger shows what the program would print.
#[derive(Clone, Copy)]
pub struct Notation(pub fn(f64, &mut fmt::Formatter<'_>) -> fmt::Result);

impl Notation {
    /// For a real that no machine made: the fewest digits, with an exponent where it is very large or small.
    pub const PLAIN: Notation = Notation(|real, out| {
        if real == 0.0 || (1e-6..1e21).contains(&real.abs()) {
            write!(out, "{real}")
        } else {
            write!(out, "{real:e}")
        }
    });
}

/// A notation is no part of a value.
impl PartialEq for Notation {
    fn eq(&self, _: &Notation) -> bool {
        true
    }
}

impl fmt::Debug for Notation {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("Notation")
    }
}

/// A cell's value, as a person reads it.
#[derive(Clone, Debug, PartialEq)]
pub enum Datum {
    Integer(i32),
    Float(f32, Notation),
    Double(f64, Notation),
    Text(String),
    Boolean(bool),
}

impl Datum {
    /// The catalogue entry that names its type.
    pub fn type_name(&self) -> &'static str {
        match self {
            Datum::Integer(_) => "type-integer",
            Datum::Float(..) => "type-real",
            Datum::Double(..) => "type-number",
            Datum::Text(_) => "type-string",
            Datum::Boolean(_) => "type-boolean",
        }
    }
}

impl fmt::Display for Datum {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Datum::Integer(integer) => integer.fmt(out),
            Datum::Float(float, notation) => (notation.0)(f64::from(*float), out),
            Datum::Double(double, notation) => (notation.0)(*double, out),
            Datum::Text(text) => text.fmt(out),
            Datum::Boolean(truth) => truth.fmt(out),
        }
    }
}

/// A value among others: strings are quoted, and long ones cut.
pub fn quoted(datum: &Datum) -> String {
    const LONGEST: usize = 24;
    match datum {
        Datum::Text(text) if text.chars().nth(LONGEST).is_some() => {
            format!("{:?}…", text.chars().take(LONGEST).collect::<String>())
        }
        Datum::Text(text) => format!("{text:?}"),
        _ => datum.to_string(),
    }
}
