//! Runs edited programs cheaply.
//!
//! A batch is one program: the code as it is, and after it the patches of many edits. A trial raises a barrier at
//! each instruction that it changes, and leads the run from there through the patch and back. So no address moves,
//! nothing is built for one trial, and it starts from a copy of the state in which its edit is first reached.
//!
//! Code that cannot move would do something else in a patch. There each trial builds its own program.

use pilha_program::editing::Line;

use crate::budget::{BUILT_INSTRUCTION, Budget};
use crate::code::Code;
use crate::edit::{Change, Edit, apply};
use crate::observation::Observation;
use crate::output::{decode, is_final};
use crate::question::Goal;
use crate::runner::{End, Process, Runner, cells};

/// What a trial costs before its first step, and each time that it enters or leaves a patch.
const TRIAL: u64 = 1000;
const DETOUR: u64 = 24;
/// A trial may take as long again as a run of up to so many steps.
const SHORT_RUN: u64 = 100_000;
/// A state with more cells is not copied.
const MOST_CELLS: usize = 8 << 20;
/// The patches of a batch must stay within reach of a 16-bit jump.
pub const MOST_LINES: usize = 3000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Right,
    /// So many bytes of the expected output were matched.
    Wrong(usize),
    /// The same, when the trial ran out of steps.
    Unfinished(usize),
    /// The machine cannot encode it.
    Impossible,
    Unaffordable,
}

impl Verdict {
    pub fn reached(self) -> usize {
        match self {
            Verdict::Right => usize::MAX,
            Verdict::Wrong(reached) | Verdict::Unfinished(reached) => reached,
            Verdict::Impossible | Verdict::Unaffordable => 0,
        }
    }
}

/// The run that has gone wrong.
#[derive(Clone, Copy)]
pub struct Failure<'a> {
    pub code: &'a Code<'a>,
    pub goal: &'a Goal<'a>,
    pub run: &'a Observation,
    /// The step by which it had gone wrong.
    pub step: u64,
    /// How many bytes of the expected output it had matched by then.
    pub reached: usize,
    /// How many steps the source takes, or 0.
    pub source_steps: u64,
}

fn most_cells(run: &Observation) -> usize {
    (4 * run.cells).clamp(1 << 17, MOST_CELLS)
}

/// From a barrier's address to where the run goes on.
type Detour = (u32, u32);

pub struct Batch<'a> {
    failure: Failure<'a>,
    runner: Runner,
    /// For each edit, its detours and the first step at which it matters.
    edits: Vec<Option<(Vec<Detour>, u64)>>,
    /// The program's own run, as far as the last trial needed it.
    original: Process,
    /// Running past the code's own end must still do that.
    past_end: Detour,
    /// For code that cannot move, the edits themselves.
    in_place: Option<Vec<Edit>>,
}

impl<'a> Batch<'a> {
    pub fn new(failure: Failure<'a>, edits: &[Edit], budget: &mut Budget) -> Option<Self> {
        let (code, machine) = (failure.code, failure.code.program.machine());
        if code.is_fixed() {
            let runner = Runner::new(machine.clone(), failure.goal.settings);
            let (original, in_place) = (runner.start(failure.goal.input), Some(edits.to_vec()));
            return Some(Batch { failure, runner, edits: Vec::new(), original, past_end: (0, 0), in_place });
        }
        let mut lines: Vec<Line> = code.addresses[..code.len()].iter().copied().map(Line::Kept).collect();
        // Any instruction will do to hold a barrier, since it is never run.
        let stop = (0..code.len()).find(|&index| code.target(index).is_none()).map(|index| lines[index])?;
        let (end, stop_length) = (code.addresses[code.len()], machine.length(stop)?);
        lines.push(stop);
        let (mut address, mut placed) = (end + stop_length, Vec::new());
        for edit in edits {
            let patches = edit.patches(code);
            let length = |patch: &[Line]| patch.iter().map(|&line| machine.length(line)).sum::<Option<u32>>();
            let Some(lengths) = patches.iter().map(|(_, patch)| length(patch)).collect::<Option<Vec<_>>>()
            else {
                placed.push(None);
                continue;
            };
            let first_step = patches.iter().map(|&(index, _)| failure.run.first_steps[index]).min()?;
            let mut detours = Vec::new();
            for ((index, patch), length) in patches.into_iter().zip(lengths) {
                let (from, back) = (code.addresses[index], code.addresses[index + 1]);
                if patch.is_empty() {
                    detours.push((from, back));
                    continue;
                }
                detours.extend([(from, address), (address + length, back)]);
                lines.extend(patch.into_iter().chain([stop]));
                address += length + stop_length;
            }
            placed.push(Some((detours, first_step)));
        }
        budget.spend(lines.len() as u64 * BUILT_INSTRUCTION);
        let mut runner =
            Runner::new(machine.rebuilt(&lines, &|address| address)?.machine, failure.goal.settings);
        runner.most_cells = most_cells(failure.run);
        runner.fast.set_barrier(end, true);
        let original = runner.start(failure.goal.input);
        Some(Batch { failure, runner, edits: placed, original, past_end: (end, address), in_place: None })
    }

    /// Runs the program with these of the batch's edits, for `patience` steps more than it should need.
    pub fn attempt(&mut self, chosen: &[usize], patience: u64, budget: &mut Budget) -> Verdict {
        if let Some(edits) = &self.in_place {
            let edits: Vec<Edit> = chosen.iter().map(|&edit| edits[edit].clone()).collect();
            return self.attempt_in_place(&edits, patience, budget);
        }
        let (mut detours, mut first_step) = (Vec::new(), self.failure.step);
        for &edit in chosen {
            let Some((own, step)) = &self.edits[edit] else { return Verdict::Impossible };
            detours.extend_from_slice(own);
            first_step = first_step.min(*step);
        }
        if self.original.state.steps > first_step {
            self.original = self.runner.start(self.failure.goal.input);
        }
        let catching_up = first_step - self.original.state.steps;
        if catching_up + (self.failure.step - first_step) >= budget.left() {
            return Verdict::Unaffordable;
        }
        self.runner.run_to(&mut self.original, first_step);
        let size = cells(&self.original.state);
        if size > MOST_CELLS {
            return Verdict::Unaffordable;
        }
        let copied = size + (self.original.printed.bytes.len() + self.failure.goal.input.len()) / 8;
        budget.spend(TRIAL + catching_up + copied as u64 / 4);
        for &(from, _) in &detours {
            self.runner.fast.set_barrier(from, true);
        }
        detours.push(self.past_end);
        detours.sort_unstable();
        let verdict = self.run(self.original.clone(), &detours, patience, budget);
        for &(from, _) in detours.iter().filter(|&&detour| detour != self.past_end) {
            self.runner.fast.set_barrier(from, false);
        }
        verdict
    }

    fn attempt_in_place(&mut self, edits: &[Edit], patience: u64, budget: &mut Budget) -> Verdict {
        let Failure { code, goal, run, step, .. } = self.failure;
        let moves_nothing =
            |edit: &Edit| matches!(&edit.change, Change::Replace { count, with } if *count == with.len());
        if !edits.iter().all(moves_nothing) {
            return Verdict::Impossible;
        }
        let building = TRIAL + 2 * code.len() as u64 * BUILT_INSTRUCTION;
        if building + step >= budget.left() {
            return Verdict::Unaffordable;
        }
        budget.spend(building);
        let Some(edited) = apply(code, edits) else { return Verdict::Impossible };
        self.runner = Runner::new(edited.program.machine().clone(), goal.settings);
        self.runner.most_cells = most_cells(run);
        self.run(self.runner.start(goal.input), &[], patience, budget)
    }

    /// In slices that grow, so that a wrong byte is seen soon and a long run is not slowed.
    fn run(
        &mut self,
        mut process: Process,
        detours: &[Detour],
        patience: u64,
        budget: &mut Budget,
    ) -> Verdict {
        let Failure { code, goal, run, step, source_steps, .. } = self.failure;
        let most_steps = goal.settings.max_steps.unwrap_or(u64::MAX);
        let whole_run = if run.outcome.is_none() { run.steps } else { run.last_step() };
        // An edit late in a long run must not cost that whole run again if it makes an endless loop.
        let spare = (step - process.state.steps.min(step)).max(step.min(SHORT_RUN));
        let mut deadline = (step + spare).max(source_steps + 3 * source_steps.min(SHORT_RUN)) + patience;
        let (mut slice, mut compared, mut reached) = (64, usize::MAX, 0);
        loop {
            let before = process.state.steps;
            let end = self.advance(&mut process, detours, before + slice, budget.left());
            budget.spend(process.state.steps - before + std::mem::take(&mut self.runner.work));
            process.collect_output();
            let printed = &process.printed.bytes;
            if end.is_none() && goal.expected.output.as_bytes().starts_with(printed) {
                budget.spend(printed.len() as u64 / 32);
                reached = printed.len();
            } else if end.is_some() || printed.len() != compared {
                budget.spend(printed.len() as u64);
                compared = printed.len();
                let text = decode(printed, code.program.family.code_page(), end.is_some());
                let mismatch = (goal.compare)(goal.expected.output, &text);
                if mismatch.is_none() && end == Some(goal.expected.fault.map_or(End::Finished, End::Fault)) {
                    return Verdict::Right;
                }
                reached = mismatch.map_or(goal.expected.output.len(), |mismatch| mismatch.expected);
                if end.is_some() || mismatch.is_some_and(|mismatch| is_final(&text, mismatch)) {
                    return Verdict::Wrong(reached);
                }
            }
            if reached > self.failure.reached + 1 {
                deadline = deadline.max(4 * whole_run + 20 * patience);
            }
            if process.state.steps >= deadline.min(most_steps) || budget.is_spent() {
                return Verdict::Unfinished(reached);
            }
            slice = (2 * slice).min(256 + process.state.steps / 8);
        }
    }

    fn advance(
        &mut self,
        process: &mut Process,
        detours: &[Detour],
        steps: u64,
        most_work: u64,
    ) -> Option<End> {
        while process.state.steps < steps && self.runner.work <= most_work {
            // Every detour leads to a patch's first instruction or forwards, so they form no circle.
            if let Ok(found) = detours.binary_search_by_key(&process.state.address, |&(from, _)| from) {
                process.state.address = detours[found].1;
                self.runner.work += DETOUR;
                continue;
            }
            let before = process.state.steps;
            self.runner.fast.run(&mut process.state, steps - before, steps - before);
            if process.state.steps == before
                && let Some(end) = self.runner.step(process)
            {
                return Some(end);
            }
        }
        None
    }
}
