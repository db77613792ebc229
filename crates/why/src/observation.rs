//! A program's own run: what it printed and when, how it ended, and when it first came to each instruction.

use pilha_base::diagnostic::Diagnostic;
use pilha_exec::run::{Limit, Outcome, Run, Settings};

use crate::code::Code;
use crate::output::{Mismatch, Printed, is_final};
use crate::question::Goal;
use crate::runner::cells;

/// The first step of an instruction that never ran.
pub const NEVER: u64 = u64::MAX;
const SLICE: u64 = 1 << 14;
/// A run whose output has gone wrong goes on at least this far, since its fault is evidence too.
const LEAST_STEPS: u64 = 1 << 20;
/// So many steps after its last news are enough to see an endless loop.
const LOOP_STEPS: u64 = 4000;

pub struct Observation {
    pub output: String,
    /// Absent if the run was given up after its output had gone wrong.
    pub outcome: Option<Outcome>,
    pub steps: u64,
    pub cells: usize,
    /// By index.
    pub first_steps: Vec<u64>,
    /// The steps and the output's length, after each slice that printed.
    progress: Vec<(u64, usize)>,
}

impl Observation {
    pub fn new(code: &Code<'_>, settings: Settings, input: &[u8], goal: Option<&Goal<'_>>) -> (Self, Run) {
        let mut run = code.program.start(settings);
        run.feed_input(input);
        run.close_input();
        // Each barrier falls when it is first met, so loops run at full speed.
        for &address in &code.addresses[..code.len()] {
            run.set_barrier(address, true);
        }
        let mut first_steps = vec![NEVER; code.len()];
        let mut advance = |run: &mut Run, left: u64| {
            if run.run_fast(left, left) >= left {
                return Ok(());
            }
            let (address, steps) = (run.state().address, run.state().steps);
            if let Some(index) = code.index_of(address).filter(|&index| first_steps[index] == NEVER) {
                first_steps[index] = steps;
                run.set_barrier(address, false);
            }
            run.step()
        };
        let (mut printed, mut progress, mut next_look) = (Printed::default(), Vec::new(), LEAST_STEPS);
        while run.ending().is_none() {
            let before = printed.bytes.len();
            run.drive(SLICE.min(run.state().steps + 256), &mut advance);
            printed.add(run.take_output());
            let steps = run.state().steps;
            if printed.bytes.len() > before {
                progress.push((steps, printed.bytes.len()));
            }
            if let Some(goal) = goal.filter(|_| steps >= next_look) {
                next_look = 2 * steps;
                let text = printed.text();
                if (goal.compare)(goal.expected.output, &text)
                    .is_some_and(|mismatch| is_final(&text, mismatch))
                {
                    break;
                }
            }
        }
        let observation = Observation {
            output: printed.text().into_owned(),
            outcome: run.ending().map(|ending| ending.outcome),
            steps: run.state().steps,
            cells: cells(run.state()),
            first_steps,
            progress,
        };
        (observation, run)
    }

    pub fn mismatch(&self, goal: &Goal<'_>) -> Option<Mismatch> {
        (goal.compare)(goal.expected.output, &self.output)
    }

    pub fn meets(&self, goal: &Goal<'_>) -> bool {
        self.outcome == Some(goal.expected.fault.map_or(Outcome::Finished, Outcome::Fault))
            && self.mismatch(goal).is_none()
    }

    /// Whether a limit ended it, or the stack that an endless recursion fills.
    pub fn is_endless(&self) -> bool {
        use pilha_base::code::Code::StackOverflow;
        matches!(
            self.outcome,
            None | Some(Outcome::Limit(Limit::Steps | Limit::Output) | Outcome::Fault(StackOverflow))
        )
    }

    /// A step by which this byte had been printed.
    pub fn step_after_byte(&self, offset: usize) -> u64 {
        let later = self.progress.partition_point(|&(_, length)| length <= offset);
        self.progress.get(later).map_or(self.steps, |&(steps, _)| steps)
    }

    /// The last step that is worth looking at.
    pub fn last_step(&self) -> u64 {
        if !self.is_endless() {
            return self.steps;
        }
        let newest = self.first_steps.iter().copied().filter(|&step| step != NEVER).max().unwrap_or(0);
        self.steps.min(newest.max(self.progress.last().map_or(0, |&(steps, _)| steps)) + LOOP_STEPS)
    }
}

/// The fault or the limit that ended a run, with what `check` and the sanitizer say of it.
pub fn ending(code: &Code<'_>, run: &Run, input: &[u8]) -> Vec<Diagnostic> {
    code.program.explain_fault(run, Some(input))
}
