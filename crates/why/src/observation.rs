//! A program's own run: what it printed and when, how it ended, and when it first came to each instruction.

use std::ops::Range;

use pilha_exec::run::{Limit, Outcome, Run, Settings};

use crate::code::Code;
use crate::output::{Mismatch, Printed, decode, is_final};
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
    /// The bytes that were printed, if they are not those of `output`, as in a Windows code page.
    encoded: Option<Vec<u8>>,
    /// Absent if the run was given up after its output had gone wrong.
    pub outcome: Option<Outcome>,
    pub steps: u64,
    pub cells: usize,
    /// By index.
    pub first_steps: Vec<u64>,
    /// The steps and the number of bytes printed, after each slice that printed.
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
        let code_page = code.program.family.code_page();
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
                let text = decode(&printed.bytes, code_page, false);
                if (goal.compare)(goal.expected.output, &text)
                    .is_some_and(|mismatch| is_final(&text, mismatch))
                {
                    break;
                }
            }
        }
        let outcome = run.ending().map(|ending| ending.outcome);
        let has_ended = matches!(outcome, Some(Outcome::Finished | Outcome::Fault(_)));
        let output = decode(&printed.bytes, code_page, has_ended).into_owned();
        let observation = Observation {
            encoded: Some(printed.bytes).filter(|bytes| bytes != output.as_bytes()),
            output,
            outcome,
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

    /// The printed byte that an offset in `output` stands for.
    pub fn byte_at(&self, offset: usize) -> usize {
        let Some(bytes) = &self.encoded else { return offset };
        self.starts(bytes).find(|&(own, _)| own >= offset).map_or(bytes.len(), |(_, byte)| byte)
    }

    /// The whole characters of `output` that these printed bytes are a part of.
    pub fn text_range(&self, printed: Range<usize>) -> Range<usize> {
        let offset_at = |byte: usize| {
            let Some(bytes) = &self.encoded else { return byte };
            self.starts(bytes).find(|&(_, own)| own >= byte).map_or(self.output.len(), |(offset, _)| offset)
        };
        self.output.floor_char_boundary(offset_at(printed.start))
            ..self.output.ceil_char_boundary(offset_at(printed.end))
    }

    /// Where each character starts, in `output` and in `bytes`. One that was not printed as UTF-8 took one byte.
    fn starts(&self, bytes: &[u8]) -> impl Iterator<Item = (usize, usize)> {
        let is_bytewise = self.output.chars().count() == bytes.len();
        self.output.char_indices().scan(0, move |next, (offset, character)| {
            let (start, utf8) = (*next, &self.output.as_bytes()[offset..offset + character.len_utf8()]);
            *next += if !is_bytewise && bytes[start..].starts_with(utf8) { utf8.len() } else { 1 };
            Some((offset, start))
        })
    }

    /// A step by which this byte had been printed.
    pub fn step_after_byte(&self, byte: usize) -> u64 {
        let later = self.progress.partition_point(|&(_, length)| length <= byte);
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
