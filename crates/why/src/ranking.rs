//! Tells a true repair from a lucky one. Each is built and run for real, and weighed by all the evidence there is.

use std::sync::Arc;

use pilha_analysis::sanitizer::Mode;
use pilha_base::diagnostic::Severity;
use pilha_exec::run::{Outcome, Settings};
use pilha_program::Program;
use pilha_program::editing::Role;

use crate::budget::{BUILT_INSTRUCTION, Budget, REFERENCE_STEP};
use crate::code::Code;
use crate::observation::{NEVER, Observation};
use crate::question::Goal;
use crate::registers::Registers;
use crate::source::{Reference, STEPS_TO_COMPARE};
use crate::trace::Trace;

/// What each piece of evidence against a repair weighs, in the unit of an edit's cost.
const FINDING: f32 = 2.0;
const SANITIZER_REPORT: f32 = 2.0;
const USELESS_INSTRUCTION: f32 = 0.5;
const UNREACHED_INSTRUCTION: f32 = 0.15;
const MISSING_EVENT: f32 = 4.0;
const ADDED_EVENT: f32 = 1.0;

/// In a program with more such instructions than these, a few more say little.
const MANY_USELESS: f32 = 8.0;
const MANY_UNREACHED: f32 = 40.0;

/// The slower tools see only so much of a run, and only programs of this size.
const TRACED_STEPS: u64 = 30_000;
const LARGEST_CHECKED: usize = 3000;
const CHECKED_INSTRUCTION: u64 = 1000;

pub struct Evidence<'a> {
    pub goal: &'a Goal<'a>,
    pub source: Option<&'a Reference<'a>>,
}

#[derive(Default)]
pub struct Weight {
    pub penalty: f32,
    /// The part of the penalty that the true repair is unlikely to have too.
    pub doubt: f32,
    /// It lacks something that the source does, so a better one is worth looking for.
    pub is_doubtful: bool,
    /// `check` or the sanitizer objects to it.
    pub is_flawed: bool,
}

impl Evidence<'_> {
    /// Nothing, unless the program does all that the goal asks.
    pub fn weigh(&self, program: &Arc<Program>, budget: &mut Budget) -> Option<Weight> {
        let (code, Goal { settings, input, .. }) = (Code::new(program), *self.goal);
        let (run, _) = Observation::new(&code, settings, input, Some(self.goal));
        budget.spend(run.steps + 2 * code.len() as u64 * BUILT_INSTRUCTION);
        if !run.meets(self.goal) {
            return None;
        }
        let mut weight = Weight::default();
        let steps = if self.source.is_some() { STEPS_TO_COMPARE } else { TRACED_STEPS };
        let trace = Trace::new(&code, settings, input, 0..steps, None);
        budget.spend(trace.cost());
        if let Some(source) = self.source {
            let (missing, added) = source.distance(&code, &trace);
            weight.penalty += MISSING_EVENT * missing as f32 + ADDED_EVENT * added as f32;
            weight.is_doubtful = missing > 0;
        }
        let registers = Registers::new(&code);
        if trace.end.is_some() {
            weight.doubt += USELESS_INSTRUCTION * damped(useless(&code, &registers, &trace), MANY_USELESS);
        }
        let unreached = |&index: &usize| run.first_steps[index] == NEVER && !registers.is_bookkeeping(index);
        weight.doubt +=
            UNREACHED_INSTRUCTION * damped((0..code.len()).filter(unreached).count(), MANY_UNREACHED);
        if code.len() <= LARGEST_CHECKED {
            budget.spend(
                code.len() as u64 * CHECKED_INSTRUCTION + run.steps.min(TRACED_STEPS) * REFERENCE_STEP,
            );
            let findings = program.check().iter().filter(|finding| finding.severity > Severity::Note).count();
            weight.doubt += FINDING * findings as f32;
            let is_reported = self.is_reported(program);
            weight.doubt += if is_reported { SANITIZER_REPORT } else { 0.0 };
            weight.is_flawed = findings > 0 || is_reported;
        }
        weight.penalty += weight.doubt;
        Some(weight)
    }

    fn is_reported(&self, program: &Program) -> bool {
        let settings = Settings { max_steps: Some(TRACED_STEPS), ..self.goal.settings };
        let mut run = program.start_sanitized(settings, Mode::Report);
        run.feed_input(self.goal.input);
        run.close_input();
        while run.ending().is_none() {
            run.interpret(TRACED_STEPS);
            run.take_output();
        }
        run.ending().is_some_and(|ending| matches!(ending.outcome, Outcome::Fault(_)))
    }
}

/// Nearly the count while that is small, and then its logarithm.
fn damped(count: usize, many: f32) -> f32 {
    // A sum of quotients, since `ln` may round differently from one host to another.
    (0..count).map(|earlier| many / (many + earlier as f32)).sum()
}

/// How many instructions ran, but never mattered to the output or a decision. People write few such, and a lucky
/// repair often makes some.
fn useless(code: &Code<'_>, registers: &Registers, trace: &Trace) -> usize {
    let matters = trace.slice(|_, node| !node.printed.is_empty() || code.role(node.index) == Role::Branch);
    let mut is_useless: Vec<Option<bool>> = vec![None; code.len()];
    for (node, matters) in trace.nodes.iter().zip(matters) {
        is_useless[node.index] = Some(is_useless[node.index].unwrap_or(true) && !matters);
    }
    let makes_value = |index: usize| {
        use Role::*;
        matches!(
            code.role(index),
            Constant | Load | LoadElement | Store | StoreElement | Operator | Unary | Read
        )
    };
    (0..code.len())
        .filter(|&index| {
            is_useless[index] == Some(true) && makes_value(index) && !registers.is_bookkeeping(index)
        })
        .count()
}
