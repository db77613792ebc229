//! Failures that are alike, within one student's results and across a class.

use std::cmp::Reverse;
use std::io;

use pilha_base::diagnostic::Message;

use super::marks::Marks;
use crate::results::{Points, TestResult, Total, Verdict};

/// A class with more causes than this has nothing in common to show in the rest.
const MOST_CAUSES: usize = 200;
const MOST_NAMES: usize = 30;

/// The line that says most of what the student's command printed.
pub fn own_words(result: &TestResult) -> Option<&str> {
    const ALARMS: [&str; 8] =
        ["err", "exception", "chyba", "not found", "no such", "denied", "undefined", "multiple"];
    let quoted = || result.details.lines().filter_map(|line| line.strip_prefix("  | ")).map(str::trim);
    let is_alarm = |line: &&str| ALARMS.iter().any(|word| line.to_lowercase().contains(word));
    quoted().find(is_alarm).or_else(|| quoted().find(|line| line.contains(char::is_alphabetic)))
}

/// The message, with the student's own words.
pub fn reason(result: &TestResult) -> String {
    match own_words(result) {
        Some(words) => format!("{} | {words}", result.message),
        None => result.message.clone(),
    }
}

/// A text without the numbers and addresses that differ from test to test.
fn without_numbers(text: &str) -> String {
    text.split_whitespace().filter(|word| !word.contains(|c: char| c.is_ascii_digit())).collect()
}

fn class_key(result: &TestResult) -> (Verdict, String) {
    // A second sentence lists the student's files.
    (result.verdict, without_numbers(result.message.split(". ").next().unwrap_or_default()))
}

/// One student's failures with their columns, by cause. The cause of most comes first.
pub fn of_student(results: &[TestResult]) -> Vec<Vec<(usize, &TestResult)>> {
    let mut groups: Vec<(_, Vec<_>)> = Vec::new();
    for (column, result) in results.iter().enumerate().filter(|(_, result)| !result.passed()) {
        let key = (class_key(result), own_words(result).map(without_numbers));
        match groups.iter_mut().find(|(own, _)| *own == key) {
            Some((_, group)) => group.push((column, result)),
            None => groups.push((key, vec![(column, result)])),
        }
    }
    groups.sort_by_key(|(_, group)| Reverse(group.len()));
    groups.into_iter().map(|(_, group)| group).collect()
}

pub struct Cause {
    pub example: TestResult,
    pub students: usize,
    pub tests: usize,
    /// How many students it costs at least half of their tests.
    pub ruined: usize,
    /// The first of the students: the row, the column of one such test, and the name.
    pub named: Vec<(usize, usize, String)>,
    last_row: Option<usize>,
}

/// The cause that most students have comes first.
pub fn of_class(marks: &Marks<'_>) -> io::Result<Vec<Cause>> {
    let (mut keys, mut causes) = (Vec::new(), Vec::<Cause>::new());
    for (row, record) in marks.records().enumerate() {
        let record = record?;
        let mut counts = vec![0; MOST_CAUSES];
        for (column, result) in record.tests.iter().enumerate().filter(|(_, result)| !result.passed()) {
            let key = class_key(result);
            let place = keys.iter().position(|own| *own == key).unwrap_or(keys.len());
            if place == MOST_CAUSES {
                continue;
            } else if place == keys.len() {
                keys.push(key);
                let example = result.clone();
                causes.push(Cause {
                    example,
                    students: 0,
                    tests: 0,
                    ruined: 0,
                    named: Vec::new(),
                    last_row: None,
                });
            }
            let cause = &mut causes[place];
            (cause.tests, counts[place]) = (cause.tests + 1, counts[place] + 1);
            if counts[place] == record.tests.len().div_ceil(2) {
                cause.ruined += 1;
            }
            if cause.last_row.replace(row) != Some(row) {
                cause.students += 1;
                if cause.named.len() < MOST_NAMES {
                    cause.named.push((row, column, record.submission.clone()));
                }
            }
        }
    }
    causes.sort_by_key(|cause| Reverse((cause.students, cause.tests)));
    Ok(causes)
}

/// Tells the reason for each zero, and then of what fails so many that it may be the teacher's to mend.
pub fn review(marks: &Marks<'_>, mut tell: impl FnMut(Message)) -> io::Result<()> {
    for record in marks.records() {
        let record = record?;
        if Total::of(&record.tests).score == Points::default()
            && let Some(group) = of_student(&record.tests).first()
        {
            tell(
                Message::new("class-zero")
                    .with("name", record.submission.as_str())
                    .with("quote", reason(group[0].1)),
            );
        }
    }
    let count = marks.scores.len();
    let is_many = |students: usize| students >= 3 && 3 * students >= count || students == count && count > 1;
    let causes = of_class(marks)?;
    for cause in causes.iter().filter(|cause| is_many(cause.ruined)) {
        let message = Message::new("class-alike").with("count", cause.ruined).with("most", count);
        tell(message.with("quote", reason(&cause.example)));
    }
    let tests = marks.heading.tests.iter().zip(&marks.verdicts);
    let unpassed = tests.filter(|(_, counts)| counts[Verdict::Accepted as usize] == 0);
    let names: Vec<&str> = unpassed.map(|(test, _)| test.name.as_str()).take(MOST_NAMES).collect();
    if count >= 3 && !names.is_empty() && !causes.iter().any(|cause| cause.ruined == count) {
        tell(Message::new("class-nobody-passes").with("names", names.join(", ")));
    }
    Ok(())
}
