//! Judges the run of a student's VM, which has no fault codes: it stops, and may say why.

use pilha_base::diagnostic::Message;

use super::{Failure, Judge, Role, is_deliberate};
use crate::process::{End, Ran};
use crate::results::Verdict;
use crate::rules::{Expectation, FaultStatus};
use crate::suite::Test;
use crate::values::{Disagreement, Layout, without_escapes};
use crate::{compare, crash, visible};

impl Judge<'_> {
    /// `layout` is present if values are compared.
    pub fn foreign_run(self, test: &Test, ran: &Ran, layout: Option<&Layout>) -> Result<(), Failure> {
        let must_stop = test.expectation != Expectation::Finish;
        let mut actual = compare::decode(&ran.stdout, test.code_page);
        if layout.is_some() {
            actual = without_escapes(&actual);
        }
        let takes_any = test.rules.fault_status == FaultStatus::Any;
        let status = match ran.end {
            End::Exited(status) if must_stop && (status == 0 || is_deliberate(status)) => status,
            _ => {
                self.command(Role::Vm, ran)?;
                let compared = self.foreign_output(test, &actual, layout, false);
                return compared.map_err(|failure| self.quoting(failure, ran, false));
            }
        };
        if let Some(crash) = self.crash(Role::Vm, ran) {
            return Err(crash);
        }
        let wrong = |id| Err(self.quoting(self.failure(Verdict::WrongOutput, Message::new(id)), ran, true));
        if status == 0 && !takes_any {
            return wrong("expected-vm-error");
        }
        let rest = match layout {
            Some(Layout::Run(layout)) => layout.remarks(&actual).join("\n"),
            _ => after_answer(test, &actual).to_owned(),
        };
        let stderr = compare::decode(&ran.stderr, test.code_page);
        let (undefined, own): (Vec<&str>, Vec<&str>) =
            stderr.lines().partition(|line| crash::is_undefined_behaviour(line));
        let has_spoken = own.into_iter().chain([&*rest]).any(|text| text.contains(char::is_alphabetic));
        if status != 0 && !undefined.is_empty() && !has_spoken {
            return Err(self.crashed(Role::Vm, "UndefinedBehaviorSanitizer", ran));
        }
        self.foreign_output(test, &actual, layout, true)
            .map_err(|failure| self.quoting(failure, ran, false))?;
        match &test.after_fault {
            // Comparing the values has shown that none follows.
            Some(_) if matches!(layout, Some(Layout::Run(_))) => Ok(()),
            Some(word) if takes_any && holds_word(&rest, word) => wrong("vm-went-on"),
            // This test prints nothing more, so only a message tells a stop from a normal end.
            None if status == 0 && !has_spoken => wrong("vm-said-nothing"),
            _ => Ok(()),
        }
    }

    fn foreign_output(
        self,
        test: &Test,
        actual: &str,
        layout: Option<&Layout>,
        has_stopped: bool,
    ) -> Result<(), Failure> {
        let Some(expected) = test.answer.as_ref().filter(|_| test.rules.checker.is_none()) else {
            return Ok(());
        };
        let (disagreement, remarks) = match layout {
            Some(Layout::Run(layout)) => match layout.first_disagreement(expected, actual, has_stopped) {
                Some(disagreement) => (disagreement, layout.remarks(actual).join("\n")),
                None => return Ok(()),
            },
            Some(Layout::Listing(layout)) => match layout.first_disagreement(expected, actual) {
                Some(disagreement) => (disagreement, String::new()),
                None => return Ok(()),
            },
            Some(Layout::Unknown) => {
                return self.text(test, actual, has_stopped).map_err(|mut failure| {
                    failure.details += &(self.words.plain("layout-unknown") + "\n");
                    failure
                });
            }
            None => return self.text(test, actual, has_stopped),
        };
        let Disagreement { mut message, expected, actual } = disagreement;
        if has_stopped && expected.is_none() {
            message = Message::new("vm-went-on");
        }
        let details = self.side_by_side(expected, actual) + &self.quoted("foreign-remarks", &remarks);
        Err(Failure { verdict: Verdict::WrongOutput, message, details })
    }

    fn side_by_side(self, expected: Option<&str>, actual: Option<&str>) -> String {
        let labels = ["difference-expected", "difference-actual"].map(|id| self.words.plain(id));
        let margin = labels.iter().map(|label| label.chars().count()).max().unwrap_or(0);
        let row = |(label, line): (&String, Option<&str>)| {
            let line = line.map_or_else(|| self.words.plain("values-none"), |line| line.trim().to_owned());
            format!("{label:>margin$} | {}", visible::excerpt(&line, 1))
        };
        labels.iter().zip([expected, actual]).map(row).collect()
    }
}

/// What follows the part of an output that the test expects.
fn after_answer<'a>(test: &Test, actual: &'a str) -> &'a str {
    let expected = test.answer.as_deref().unwrap_or_default();
    &actual[test.rules.comparison.end_of_agreement(expected, actual)..]
}

/// A number inside a longer one, or a word inside a longer one, does not count.
fn holds_word(text: &str, word: &str) -> bool {
    text.match_indices(word).any(|(start, _)| {
        !text[..start].ends_with(char::is_alphanumeric)
            && !text[start + word.len()..].starts_with(char::is_alphanumeric)
    })
}
