//! What a program does, in pieces small enough that a bug depends on one or two of them.

use std::collections::BTreeSet;

/// Such as "MUL, with a negative second operand".
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Feature {
    /// An instruction or a construct. Empty where any instruction could have it.
    pub subject: String,
    pub detail: String,
    /// It describes a value that is made here, so a mistake in it can show anywhere later.
    pub is_result: bool,
}

pub type Features = BTreeSet<Feature>;

impl Feature {
    pub fn new(subject: impl Into<String>, detail: impl Into<String>) -> Self {
        Feature { subject: subject.into(), detail: detail.into(), is_result: false }
    }

    pub fn result(subject: impl Into<String>, class: &str) -> Self {
        Feature { is_result: true, ..Feature::new(subject, class) }
    }
}

/// The ranges that hold a number, its sign first.
pub fn classes(number: i32) -> Vec<&'static str> {
    let mut classes = vec![["negative", "zero", "positive"][(number.signum() + 1) as usize]];
    match number {
        -1 => classes.push("minus one"),
        i32::MIN => classes.push("least"),
        i32::MAX => classes.push("greatest"),
        _ => {}
    }
    if i8::try_from(number).is_err() {
        classes.push("over 8 bits");
    }
    if i16::try_from(number).is_err() {
        classes.push("over 16 bits");
    }
    classes
}
