//! How a run ends, and the one place where that becomes a diagnostic.

use pilha_base::code::Code;
use pilha_base::datum::quoted;
use pilha_base::diagnostic::{Diagnostic, Message, Severity};
use pilha_isa::fault::Fault;
use pilha_isa::inspect::backtrace;
use pilha_isa::state::Notice;

use super::Run;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    Steps,
    Time,
    Output,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    Finished,
    Fault(Code),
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
    pub fn fault_code(self) -> Option<Code> {
        match self {
            Outcome::Finished | Outcome::Interrupted => None,
            Outcome::Fault(code) => Some(code),
            Outcome::Limit(Limit::Steps) => Some(Code::StepLimit),
            Outcome::Limit(Limit::Time) => Some(Code::TimeLimit),
            Outcome::Limit(Limit::Output) => Some(Code::OutputLimit),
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
        self.end(outcome, message, None);
    }

    pub(super) fn fail(&mut self, fault: Fault) {
        let explanation = self.machine.explain(&fault, &self.state);
        self.end(Outcome::Fault(fault.code), fault.message, explanation);
    }

    fn end(&mut self, outcome: Outcome, message: Message, explanation: Option<Message>) {
        if self.ending.is_some() {
            return;
        }
        self.state.world.output.release();
        let machine = &*self.machine;
        let address = self.state.address;
        let row = machine.layout().code.contains(&address).then(|| machine.row(address));
        let instruction = row.as_ref().map_or("", |row| &row.text);
        let message = message.with("instruction", instruction).with("steps", self.state.steps);
        let code = outcome.fault_code().unwrap_or(Code::Interrupted);
        let mut diagnostic = Diagnostic::new(Severity::Error, code, message).at_address(address);
        diagnostic.calls = backtrace(machine, &self.state);
        diagnostic.notes.extend(explanation);
        if let (Outcome::Fault(_), Some(monitor)) = (outcome, &mut self.monitor) {
            monitor.blame(&mut diagnostic);
        }
        if outcome == Outcome::Fault(Code::StackUnderflow)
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
        self.last_registers = self.state.registers;
        if !self.state.world.output.release() {
            return self.stop_at_output_limit();
        }
        let fault = self.machine.deferred_fault(&self.state).or_else(|| self.monitor()?.final_report());
        let outcome = fault.as_ref().map_or(Outcome::Finished, |fault| Outcome::Fault(fault.code));
        self.ending = Some(Ending { outcome, diagnostic: fault });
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
