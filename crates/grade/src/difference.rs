//! The first difference between two outputs, drawn so that it cannot be missed.

use pilha_base::diagnostic::Message;
use pilha_report::Words;
use pilha_why::output::Mismatch;

use crate::visible::spelled_out;

const CHARACTERS_BEFORE: usize = 40;
const CHARACTERS_AFTER: usize = 30;

/// The line around a place, cut in two there.
struct Around {
    line: usize,
    column: usize,
    before: String,
    after: String,
}

fn around(text: &str, place: usize, words: &Words) -> Around {
    let start = text[..place].rfind('\n').map_or(0, |end| end + 1);
    let (before, rest) =
        (&text[start..place], text[place..].split_inclusive('\n').next().unwrap_or_default());
    Around {
        line: text[..start].matches('\n').count() + 1,
        column: before.chars().count() + 1,
        before: match before.char_indices().nth_back(CHARACTERS_BEFORE) {
            Some((cut, _)) => format!("…{}", spelled_out(&before[cut..])),
            None => spelled_out(before),
        },
        after: match rest.char_indices().nth(CHARACTERS_AFTER) {
            Some((cut, _)) => spelled_out(&rest[..cut]) + "…",
            None if rest.is_empty() => words.plain("difference-end"),
            None => spelled_out(rest),
        },
    }
}

/// The headline, and both lines with a mark under the difference.
pub fn describe(expected: &str, actual: &str, mismatch: Mismatch, words: &Words) -> (Message, String) {
    let (wanted, found) =
        (around(expected, mismatch.expected, words), around(actual, mismatch.actual, words));
    let headline = if actual.is_empty() {
        Message::new("difference-silent")
    } else if mismatch.actual == actual.len() {
        Message::new("difference-short").with("line", wanted.line)
    } else if mismatch.expected == expected.len() {
        Message::new("difference-long").with("line", found.line)
    } else {
        Message::new("difference").with("line", found.line).with("column", found.column)
    };
    let labels = [words.plain("difference-expected"), words.plain("difference-actual")];
    let margin = labels.iter().map(|label| label.chars().count()).max().unwrap_or(0);
    let reach = wanted.before.chars().count().max(found.before.chars().count());
    let rows = labels
        .iter()
        .zip([wanted, found])
        .map(|(label, Around { before, after, .. })| format!("{label:>margin$} | {before:>reach$}{after}\n"));
    (headline, format!("{}{:margin$} | {:reach$}^\n", rows.collect::<String>(), "", ""))
}
