//! How a run ends, and the one place where that becomes a diagnostic.

use super::Run;
use crate::diagnostic::{Diagnostic, Message, Severity};
use crate::fault::FaultCode;
use crate::state::{Datum, Notice};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    Steps,
    Time,
    Output,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    Finished,
    Fault(FaultCode),
    Limit(Limit),
    /// The user stopped it.
    Interrupted,
}

impl Outcome {
    pub fn name(self) -> &'static str {
        match self {
            Outcome::Finished => "finished",
            Outcome::Fault(_) => "fault",
            Outcome::Limit(_) => "limit",
            Outcome::Interrupted => "interrupted",
        }
    }

    /// The report's `fault` field.
    pub fn fault_code(self) -> Option<&'static str> {
        match self {
            Outcome::Finished | Outcome::Interrupted => None,
            Outcome::Fault(code) => Some(code.name()),
            Outcome::Limit(Limit::Steps) => Some("step-limit"),
            Outcome::Limit(Limit::Time) => Some("time-limit"),
            Outcome::Limit(Limit::Output) => Some("output-limit"),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Ending {
    pub outcome: Outcome,
    /// Present unless the program finished.
    pub diagnostic: Option<Diagnostic>,
}

impl Run {
    /// Ends the run where it is. The host uses this for its clock and for Ctrl-C.
    pub fn stop(&mut self, outcome: Outcome, message: Message) {
        if self.ending.is_some() {
            return;
        }
        self.state.world.output.release();
        let machine = self.program.machine();
        let address = self.state.address;
        let row = machine.layout().code.contains(&address).then(|| machine.row(address));
        let instruction = row.as_ref().map_or("", |row| &row.text);
        let explanation = machine.explain(message.id, &self.state);
        let message = message.with("instruction", instruction).with("steps", self.state.steps);
        let code = outcome.fault_code().unwrap_or(outcome.name());
        let mut diagnostic = Diagnostic::new(Severity::Error, code, message).at_address(address);
        diagnostic.calls = machine.calls(&self.state);
        diagnostic.notes.extend(explanation);
        if let (Outcome::Fault(_), Some(sanitizer)) = (outcome, &mut self.sanitizer) {
            sanitizer.shadow().blame(&mut diagnostic);
        }
        if outcome == Outcome::Fault(FaultCode::StackUnderflow)
            && let Some(row) = row.filter(|row| !row.effect.is_empty())
        {
            diagnostic
                .notes
                .push(Message::new("stack-effect").with("instruction", row.text).with("effect", row.effect));
        }
        diagnostic.notes.push(self.describe_stack());
        self.ending = Some(Ending { outcome, diagnostic: Some(diagnostic) });
    }

    pub(super) fn stop_at_output_limit(&mut self) {
        let limit = self.settings.max_output.unwrap_or_default();
        self.stop(Outcome::Limit(Limit::Output), Message::new("output-limit").with("limit", limit));
    }

    pub(super) fn finish(&mut self) {
        if !self.state.world.output.release() {
            return self.stop_at_output_limit();
        }
        let leak = self.sanitizer.as_mut().and_then(|sanitizer| sanitizer.shadow().leaks());
        let leak = leak.map(|leak| (FaultCode::Sanitizer(leak.code), leak));
        self.ending = Some(match self.state.world.deferred.take().or(leak) {
            Some((code, diagnostic)) => {
                Ending { outcome: Outcome::Fault(code), diagnostic: Some(diagnostic) }
            }
            None => Ending { outcome: Outcome::Finished, diagnostic: None },
        });
    }

    pub(super) fn warn_at_end(&mut self, warning: Diagnostic) {
        let warning = warning.at_address(self.state.address);
        self.state.world.output.notify(Notice::Diagnostic(Box::new(warning)));
    }

    fn describe_stack(&self) -> Message {
        match self.stack().len() {
            0 => Message::new("stack-is-empty"),
            depth => Message::new("stack-holds").with("depth", depth).with("values", self.top_of_stack()),
        }
    }

    /// The top few values, the topmost last.
    pub(super) fn top_of_stack(&self) -> String {
        const SHOWN: usize = 8;
        let mut values: Vec<String> = self.stack().rev().take(SHOWN).map(|datum| quoted(&datum)).collect();
        if self.stack().len() > SHOWN {
            values.push("…".to_owned());
        }
        values.reverse();
        format!("[{}]", values.join(", "))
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
