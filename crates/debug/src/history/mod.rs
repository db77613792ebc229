//! A run that can go back: checkpoints, dense near the present and ever sparser before it.
//!
//! Going back undoes pages down to a checkpoint and replays from there, which makes new
//! checkpoints on the way. The future is not kept, because the recorded input determines it.

mod accelerator;

use std::sync::Arc;

pub use accelerator::{Accelerator, Interpreters};
use pilha_exec::reference::Touch;
use pilha_exec::run::{Bookmark, Pause, Run, Settings};
use pilha_isa::space::{Cell, Register};

use crate::interpreter::{DebugInterpreter, Debuggable, StopConditions};
use crate::journal::Pages;
use crate::transcript::{Printed, Transcript};

/// The work between two checkpoints, in ordinary steps. A step back replays at most this much.
const INTERVAL: u64 = 1 << 15;
/// The same with an accelerator, which would otherwise spend most of its time on saving pages again.
const LONGEST_INTERVAL: u64 = 1 << 24;
/// About how many steps an accelerator makes in the time of an ordinary one.
const ACCELERATION: u64 = 8;
const REFERENCE_STEP_WORK: u64 = 16;
const MOST_CHECKPOINTS: usize = 256;
const MOST_BYTES: usize = 48 << 20;

/// What one instruction did.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StepRecord {
    pub address: u32,
    pub registers_before: [i32; Register::COUNT],
    pub reads: Vec<Cell>,
    /// Each with its old value.
    pub writes: Vec<(Cell, u64)>,
}

impl StepRecord {
    /// Completes one instruction in the reference interpreter.
    pub(crate) fn of_step(run: &mut Run) -> Result<StepRecord, Pause> {
        let (address, registers_before) = (run.state().address, run.state().registers);
        run.step()?;
        // A service can refuse, so it comes before the instruction's stores.
        let mut record = StepRecord {
            address,
            registers_before,
            reads: Vec::new(),
            writes: run.state_mut().take_service_writes(),
        };
        for access in &run.effects().accesses {
            let cell = Cell { space: access.space, address: access.address };
            match access.touch {
                Touch::Reach => {}
                Touch::Read(_) => record.reads.push(cell),
                Touch::Write { old, .. } => record.writes.push((cell, old)),
            }
        }
        Ok(record)
    }
}

struct Checkpoint {
    bookmark: Bookmark,
    depth: i64,
    previous: u32,
    printed: Printed,
    /// What the steps up to the next checkpoint overwrote. The last one's are still in the journal.
    pages: Pages,
}

pub struct History {
    pub run: Run,
    pub conditions: StopConditions,
    pub transcript: Transcript,
    /// What the last step did, if it was a reference step.
    pub last: Option<StepRecord>,
    /// The highest step that was ever reached.
    pub furthest: u64,
    pub accelerator: Option<Box<dyn Accelerator>>,
    interpreter: Box<dyn DebugInterpreter>,
    /// The step up to which `conditions.previous` is right. An accelerator does not keep it.
    previous_known_at: u64,
    checkpoints: Vec<Checkpoint>,
    work_since_checkpoint: u64,
}

impl History {
    pub fn new(machine: Arc<dyn Debuggable>, settings: Settings, conditions: StopConditions) -> Self {
        let interpreter = machine.debug_interpreter(settings.switches);
        let mut run = Run::new(machine, settings);
        run.state_mut().start_recording();
        let mut history = History {
            accelerator: None,
            interpreter,
            previous_known_at: 0,
            run,
            conditions,
            transcript: Transcript::default(),
            last: None,
            furthest: 0,
            checkpoints: Vec::new(),
            work_since_checkpoint: 0,
        };
        history.add_checkpoint();
        history
    }

    pub fn steps(&self) -> u64 {
        self.run.state().steps
    }

    /// Goes on by one step or up to `most`, the last of which is a reference step. Returns the work that it took.
    pub fn advance(&mut self, most: u64) -> Result<u64, Pause> {
        self.go_on(most, INTERVAL, |history, ordinary| Ok(history.ordinary_steps(ordinary)))
    }

    /// Like `advance`, where there is nothing to stop for in the next `distance` steps.
    ///
    /// It may lose count of calls, so depths on its two sides cannot be compared. Checkpoints come closer
    /// together as the distance shrinks, so that a step back from its end is as quick as any other.
    pub fn skip(&mut self, most: u64, distance: u64) -> Result<u64, Pause> {
        let Some(mut accelerator) = self.accelerator.take_if(|_| distance > 2 * INTERVAL) else {
            return self.advance(most.min(distance));
        };
        let interval = (distance / 2).min(self.steps() / 4).clamp(INTERVAL, LONGEST_INTERVAL);
        let work =
            self.go_on(most.saturating_mul(ACCELERATION).min(distance), interval, |history, ordinary| {
                let before = history.steps();
                history.last = None;
                if ordinary > 0 {
                    accelerator.advance(&mut Interpreters(history), ordinary)?;
                }
                Ok(history.steps() - before)
            });
        self.accelerator = Some(accelerator);
        work.map(|work| work.div_ceil(ACCELERATION))
    }

    /// `make_steps` is given how many it may make, and says how many it has. If none, a reference step follows.
    fn go_on(
        &mut self,
        most: u64,
        interval: u64,
        make_steps: impl FnOnce(&mut Self, u64) -> Result<u64, Pause>,
    ) -> Result<u64, Pause> {
        self.conditions.journal.hits.clear();
        if self.run.ending().is_some() {
            return Err(Pause::Ended);
        }
        if self.work_since_checkpoint >= interval && self.previous_known_at == self.steps() {
            self.add_checkpoint();
        }
        let (before, printed) = (self.steps(), self.transcript.printed.total());
        let allowed = self.run.settings().max_steps.map_or(u64::MAX, |limit| limit.saturating_sub(before));
        let ordinary =
            most.min(allowed).saturating_sub(1).min(interval.saturating_sub(self.work_since_checkpoint));
        let work = match make_steps(self, ordinary) {
            Ok(0) if allowed == 0 => Err(Pause::Ended),
            Ok(0) => self.step_printing(),
            other => other,
        };
        // With no budget this only ends a run that is past its code or at its limit.
        self.run.interpret(0);
        self.take_output();
        self.furthest = self.furthest.max(self.steps());
        let work = work? + (self.transcript.printed.total() - printed);
        self.work_since_checkpoint += work;
        Ok(work)
    }

    fn ordinary_steps(&mut self, most: u64) -> u64 {
        let before = self.steps();
        self.interpreter.advance(self.run.state_mut(), most, &mut self.conditions);
        if self.steps() > before {
            (self.last, self.previous_known_at) = (None, self.steps());
        }
        self.steps() - before
    }

    /// An instruction that prints very much needs several tries. Only one that prints megabytes is left half done.
    fn step_printing(&mut self) -> Result<u64, Pause> {
        const MOST_TRIES: usize = 256;
        for _ in 0..MOST_TRIES {
            match self.reference_step() {
                Err(Pause::OutputFull) => self.take_output(),
                done => return done,
            }
        }
        Ok(0)
    }

    fn take_output(&mut self) {
        self.run.take_output().into_iter().for_each(|emitted| self.transcript.add(emitted));
    }

    fn reference_step(&mut self) -> Result<u64, Pause> {
        let record = StepRecord::of_step(&mut self.run)?;
        self.conditions.journal.after_writes(record.writes.clone(), self.run.state_mut());
        (self.conditions.previous, self.previous_known_at) = (record.address, self.steps());
        // The return that ends a program stays in its function.
        if let Some(transfer) = self.run.effects().transfer.filter(|_| self.run.ending().is_none()) {
            self.conditions.follow(transfer);
        }
        let work = REFERENCE_STEP_WORK + (record.reads.len() + record.writes.len()) as u64;
        self.last = Some(record);
        Ok(work)
    }

    /// Goes back to the latest checkpoint that comes before this step, or else to the start.
    pub fn rewind_before(&mut self, step: u64) {
        let kept =
            self.checkpoints.partition_point(|checkpoint| checkpoint.bookmark.snapshot.steps < step).max(1);
        self.conditions.journal.take().put_back(self.run.state_mut());
        for checkpoint in self.checkpoints[kept - 1..].iter_mut().rev() {
            std::mem::take(&mut checkpoint.pages).put_back(self.run.state_mut());
        }
        self.checkpoints.truncate(kept);
        let checkpoint = &self.checkpoints[kept - 1];
        self.run.return_to(&checkpoint.bookmark);
        (self.conditions.depth, self.conditions.previous) = (checkpoint.depth, checkpoint.previous);
        self.transcript.printed.clone_from(&checkpoint.printed);
        (self.last, self.work_since_checkpoint, self.previous_known_at) = (None, 0, self.steps());
    }

    /// Like `rewind_before`, but where an accelerator has left a long gap, first fills it with checkpoints.
    pub fn rewind_close_before(&mut self, step: u64) {
        self.rewind_before(step);
        let gap = step.saturating_sub(self.steps());
        if self.accelerator.is_some() && (8 * INTERVAL..2 * LONGEST_INTERVAL).contains(&gap) {
            while step - self.steps() > 2 * INTERVAL && self.skip(u64::MAX, step - self.steps()).is_ok() {}
            self.rewind_before(step);
        }
    }

    /// Adds to the count of calls, now and at each checkpoint from this step on.
    pub fn shift_depths(&mut self, since: u64, by: i64) {
        self.conditions.depth += by;
        for checkpoint in self.checkpoints.iter_mut().filter(|kept| kept.bookmark.snapshot.steps >= since) {
            checkpoint.depth += by;
        }
    }

    /// Roughly what the checkpoints take.
    pub fn bytes(&self) -> usize {
        let bytes = |kept: &Checkpoint| {
            kept.bookmark.snapshot.bytes() + kept.printed.tail().len() + kept.pages.bytes()
        };
        self.checkpoints.iter().map(bytes).sum()
    }

    fn add_checkpoint(&mut self) {
        if let Some(last) = self.checkpoints.last_mut() {
            last.pages = self.conditions.journal.take();
        }
        self.checkpoints.push(Checkpoint {
            bookmark: self.run.bookmark(),
            depth: self.conditions.depth,
            previous: self.conditions.previous,
            printed: self.transcript.printed.trimmed(),
            pages: Pages::default(),
        });
        self.work_since_checkpoint = 0;
        while (self.checkpoints.len() > MOST_CHECKPOINTS || self.bytes() > MOST_BYTES)
            && let Some(index) = self.least_missed()
        {
            let dropped = self.checkpoints.remove(index);
            self.checkpoints[index - 1].pages.extend(dropped.pages);
        }
    }

    /// The checkpoint whose loss leaves the smallest gap for its age. The first and the last two stay.
    fn least_missed(&self) -> Option<usize> {
        let step = |index: usize| self.checkpoints[index].bookmark.snapshot.steps;
        let loss =
            |index: usize| (step(index + 1) - step(index - 1)) as f64 / (self.steps() - step(index)) as f64;
        (1..self.checkpoints.len().saturating_sub(2)).min_by(|&a, &b| loss(a).total_cmp(&loss(b)))
    }
}
