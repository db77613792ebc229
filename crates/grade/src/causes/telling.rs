//! The causes in words: of one test, of one student's tests, and of a class.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use pilha_base::diagnostic::Message;
use pilha_program::Loading;
use pilha_report::why::SuspectEntry;
use pilha_report::{Style, Subject, Words};
use pilha_why::{Answer, Kind, Outcome, Pattern, Suspect};
use serde::Serialize;

use super::case::Case;
use crate::diagnosis::SuspectRecord;
use crate::results::TestResult;
use crate::visible;

const MOST_LINES: usize = 60;
const MOST_NAMES: usize = 12;

pub fn tell(result: &mut TestResult, case: &Case<'_>, mut answer: Answer, source: &Loading, words: &Words) {
    if answer.outcome != Outcome::Wrong {
        return;
    }
    result.diagnosis.suspects = Some(answer.suspects.iter().map(|own| record(own, case, words)).collect());
    // The result has told the fault and what `check` finds, which is all that such suspects say.
    if answer.suspects.first().is_some_and(|first| first.cause.kind == Kind::Fault) {
        return;
    }
    if let Some(proved) = answer.suspects.first().filter(|first| first.repair.is_some()) {
        result.diagnosis.cause = Some(visible::line(&words.say(&proved.cause.message())));
        answer.derivation = None;
    }
    // The notes speak of `pilha why`'s own flags.
    answer.notes.clear();
    answer.notes.extend((answer.unsearched > 0).then(|| Message::new("causes-cut-short")));
    let name = visible::name(&case.test.file_name);
    let blocks = pilha_report::why::findings(
        &answer,
        case.subject(),
        Subject::new(&name, source),
        words,
        Style::Plain,
    );
    result.details += &format!("\n{}", visible::excerpt(&blocks.join("\n"), MOST_LINES));
}

/// Its last line is all that a person needs who has read the other test's answer.
pub fn tell_same(
    result: &mut TestResult,
    case: &Case<'_>,
    suspect: &Suspect,
    other: &str,
    pattern: &Pattern,
    words: &Words,
) {
    let same = Message::new("causes-same").with("name", other).with("suspect", suspect.message.clone());
    result.details += &(visible::line(&words.say(&same)) + "\n");
    result.diagnosis.suspects = Some(vec![record(suspect, case, words)]);
    result.diagnosis.cause = Some(visible::line(&words.say(&pattern.cause.message())));
    result.diagnosis.same_as = Some(other.to_owned());
}

fn record(suspect: &Suspect, case: &Case<'_>, words: &Words) -> SuspectRecord {
    let entry = SuspectEntry::new(suspect, case.subject(), words);
    SuspectRecord {
        address: entry.address,
        line: entry.line,
        source_line: entry.source_line,
        message: visible::line(&entry.message),
        repair: entry.repair.as_deref().map(visible::line),
        kind: entry.kind.to_owned(),
    }
}

/// Two or more tests that one repair mends. Its fields are promised by `--format json`.
#[derive(Serialize)]
pub struct Reason {
    pub message: String,
    pub cause: String,
    /// The first has the full explanation.
    pub tests: Vec<String>,
}

/// The reason of the most tests first.
pub fn reasons<'a>(results: impl IntoIterator<Item = &'a TestResult>, words: &Words) -> Vec<Reason> {
    let mut groups = BTreeMap::<&str, (&str, Vec<String>)>::new();
    for result in results {
        if let (Some(first), Some(cause)) = (&result.diagnosis.same_as, &result.diagnosis.cause) {
            groups.entry(first).or_insert_with(|| (cause, vec![first.clone()])).1.push(result.name.clone());
        }
    }
    let reason = |(cause, tests): (&str, Vec<String>)| {
        let more = if tests.len() > MOST_NAMES { ", …" } else { "" };
        let names = tests[..tests.len().min(MOST_NAMES)].join(", ") + more;
        let message = Message::new("causes-one-reason").with("count", tests.len()).with("cause", cause);
        Reason {
            message: visible::line(&words.say(&message.with("names", names))),
            cause: cause.to_owned(),
            tests,
        }
    };
    let mut reasons: Vec<Reason> = groups.into_values().map(reason).collect();
    reasons.sort_by_key(|reason| Reverse(reason.tests.len()));
    reasons
}

#[derive(Clone, Copy, Default)]
pub struct ClassCause {
    pub students: usize,
    pub tests: usize,
}

/// How often a class makes each kind of mistake.
#[derive(Default)]
pub struct ClassCauses(BTreeMap<String, ClassCause>);

impl ClassCauses {
    pub fn add_student(&mut self, results: &[TestResult]) {
        let mut own = BTreeMap::<&String, usize>::new();
        for cause in results.iter().filter_map(|result| result.diagnosis.cause.as_ref()) {
            *own.entry(cause).or_default() += 1;
        }
        for (cause, tests) in own {
            let counts = self.0.entry(cause.clone()).or_default();
            counts.students += 1;
            counts.tests += tests;
        }
    }

    /// The mistakes that students share, that of the most students first.
    pub fn shared(&self) -> Vec<(&str, ClassCause)> {
        let all = self.0.iter().map(|(cause, &counts)| (cause.as_str(), counts));
        let mut shared: Vec<_> = all.filter(|(_, counts)| counts.students > 1).collect();
        shared.sort_by_key(|(_, counts)| Reverse((counts.students, counts.tests)));
        shared
    }
}

impl ClassCause {
    pub fn message(self, cause: &str, class: usize) -> Message {
        let message = Message::new("causes-of-class").with("cause", cause).with("students", self.students);
        message.with("count", class).with("tests", self.tests)
    }
}
