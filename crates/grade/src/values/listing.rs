//! How a VM lists a program: a line for each instruction, with its address, its name and its operands.

use std::collections::BTreeSet;

use pilha_base::diagnostic::Message;

use super::line::{Line, Shape};
use super::{Disagreement, Sample};

pub struct ListingLayout {
    /// Headings and totals.
    other_lines: BTreeSet<Shape>,
    example: String,
}

/// The name may be spelt out, as `RETURN` for `RET`, or have a blank for its `_`.
fn has_name(actual: &Line<'_>, expected: &Line<'_>) -> bool {
    let word = expected.text.split_whitespace().find(|word| word.starts_with(char::is_alphabetic));
    let name = word.and_then(|word| Line::all(word).next()).map(|word| word.letters()).unwrap_or_default();
    let (all, wanted) = (actual.letters(), expected.letters());
    let (Some((_, rest)), Some((_, operands))) = (all.split_once(&name), wanted.split_once(&name)) else {
        return false;
    };
    let mut rest = rest.chars();
    operands.chars().all(|letter| rest.any(|own| own == letter))
}

fn agree(expected: &Line<'_>, actual: &Line<'_>) -> bool {
    expected.numbers == actual.numbers && has_name(actual, expected)
}

impl ListingLayout {
    pub fn learn(samples: &[Sample]) -> Option<ListingLayout> {
        let (mut other_lines, mut example) = (BTreeSet::new(), None);
        for sample in samples {
            let expected: Vec<Line<'_>> = Line::all(&sample.expected).collect();
            for line in Line::all(&sample.actual) {
                if expected.iter().any(|wanted| agree(wanted, &line)) {
                    example.get_or_insert_with(|| line.text.split_whitespace().collect::<Vec<_>>().join(" "));
                // An instruction with a wrong number is a bug, and no heading.
                } else if !expected.iter().any(|wanted| has_name(&line, wanted)) {
                    other_lines.insert(line.shape);
                }
            }
        }
        Some(ListingLayout { other_lines, example: format!("`{}`", example?) })
    }

    pub fn example(&self) -> &str {
        &self.example
    }

    pub fn first_disagreement<'a>(&self, expected: &'a str, actual: &'a str) -> Option<Disagreement<'a>> {
        let mut wanted = Line::all(expected);
        let mut found = Line::all(actual)
            .filter(|line| !line.numbers.is_empty() && !self.other_lines.contains(&line.shape));
        let mut number: usize = 1;
        loop {
            match (wanted.next(), found.next()) {
                (None, None) => return None,
                (Some(one), Some(other)) if agree(&one, &other) => number += 1,
                (one, other) => {
                    return Some(Disagreement {
                        message: Message::new("listing-differs").with("number", number),
                        expected: one.map(|line| line.text),
                        actual: other.map(|line| line.text),
                    });
                }
            }
        }
    }
}
