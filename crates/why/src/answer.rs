//! What `why` found. Only `pilha-report` puts it into words.

use std::sync::Arc;

use pilha_base::code::Code as DiagnosticCode;
use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_program::Program;

use crate::code::Code;
use crate::derivation::Derivation;
use crate::edit::{Edit, Kind};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    Right,
    Wrong,
    /// It finished, and there is nothing to compare with.
    Unknown,
}

impl Outcome {
    pub fn name(self) -> &'static str {
        ["right", "wrong", "unknown"][self as usize]
    }
}

#[derive(Clone)]
pub struct Answer {
    pub outcome: Outcome,
    /// One sentence on what went wrong, or that nothing did.
    pub summary: Message,
    /// The fault or the limit that ended the run, and the finding that explains it.
    pub ending: Vec<Diagnostic>,
    pub parting: Option<Parting>,
    /// At most five, the likeliest first.
    pub suspects: Vec<Suspect>,
    pub derivation: Option<Derivation>,
    /// What was left unsearched, and the like.
    pub notes: Vec<Message>,
    /// How many edited programs were run.
    pub trials: u64,
    /// All the work, in the steps of the budget.
    pub spent: u64,
    /// The instructions that ran before the wrong result, and for which the budget left edits untried.
    pub unsearched: usize,
}

impl Answer {
    /// What is shown of the ending. A repair says more than the place at which a step limit happened to stop the run.
    pub fn faults(&self) -> impl Iterator<Item = &Diagnostic> {
        self.ending.iter().filter(|ending| ending.code != DiagnosticCode::StepLimit)
    }

    /// What is said of a wrong result that has no suspect.
    pub fn no_cause(&self) -> Option<Message> {
        let is_exhaustive = self.trials > 0 && self.unsearched == 0;
        let id = if is_exhaustive { "why-no-cause-tried" } else { "why-no-cause" };
        (self.outcome == Outcome::Wrong && self.suspects.is_empty())
            .then(|| Message::new(id).with("count", self.trials))
    }
}

/// Where the code first does something else than its source.
#[derive(Clone, Debug)]
pub struct Parting {
    pub source_line: usize,
    /// Its span is in the source.
    pub diagnostic: Diagnostic,
}

#[derive(Clone)]
pub struct Suspect {
    pub address: u32,
    /// The line of the question's source whose work it does.
    pub source_line: Option<usize>,
    pub cause: Cause,
    /// The mistake and its repair in one sentence.
    pub message: Message,
    /// The same at its place in the code, with the values.
    pub diagnostic: Diagnostic,
    /// Present only if the edited program was run, and gave the whole right output.
    pub repair: Option<Repair>,
}

/// A kind of mistake, without addresses, variables or constants. Failures with one cause have equal ones.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Cause {
    pub kind: Kind,
    /// The mnemonics, as in `jge → jgt`, or a fault's code.
    pub detail: String,
}

impl Cause {
    /// A phrase such as "a wrong relation (`jge → jgt`)".
    pub fn message(&self) -> Message {
        Message::new("why-cause")
            .with("kind", Message::new(self.kind.entry()))
            .with("text", self.detail.as_str())
    }
}

#[derive(Clone)]
pub struct Repair {
    /// As in `jgt 85` or `insert neg after 73`, in every language.
    pub text: String,
    pub program: Arc<Program>,
    /// Absent where the edit was fitted to the expected output.
    pub pattern: Option<Pattern>,
}

/// A repair's first edit without its place, so that it can be tried in another program for the same machine.
#[derive(Clone)]
pub struct Pattern {
    pub cause: Cause,
    pub(crate) likeness: u64,
    pub(crate) cost: f32,
}

impl Pattern {
    /// Adding 1 to any constant would mend too much, so there the constant itself must be the same.
    pub(crate) fn likeness_of(edit: &Edit, code: &Code<'_>) -> u64 {
        edit.likeness(code, edit.kind == Kind::Constant)
    }
}
