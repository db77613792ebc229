//! One execution of a program, which can be paused anywhere and resumed.

mod bookmark;
mod ending;
mod statistics;
mod trace;

use std::sync::Arc;

pub use bookmark::Bookmark;
pub use ending::{Ending, Limit, Outcome, quoted};
pub use statistics::Statistics;
pub use trace::trace_line;

use crate::diagnostic::{Diagnostic, Message};
use crate::engines::{Completed, Effects, Sprinter};
use crate::fault::{Cause, FELL_OFF_CODE};
use crate::layout::{PastEnd, Space};
use crate::machine::{Moment, Switches};
use crate::program::Program;
use crate::sanitizer::{Sanitizer, Watch};
use crate::state::{Cell, Datum, Input, MemorySizes, Output, Refusal, State};

#[derive(Clone, Copy, Debug, Default)]
pub struct Settings {
    pub max_steps: Option<u64>,
    pub max_output: Option<u64>,
    pub sizes: MemorySizes,
    pub switches: Switches,
}

/// Why a run gave control back.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pause {
    /// The budget is spent, or a few heavy instructions did a budget's worth of work.
    Budget,
    NeedsInput,
    OutputFull,
    Ended,
}

pub struct Run {
    pub program: Arc<Program>,
    pub settings: Settings,
    pub state: State,
    /// What the last careful step did.
    pub effects: Effects,
    sprinter: Box<dyn Sprinter>,
    sanitizer: Option<Box<dyn Sanitizer>>,
    ending: Option<Ending>,
    /// The step whose leading directives have fired, so that a retry does not repeat them.
    announced: Option<u64>,
    /// The cost of careful steps since the host last had control, in cells touched.
    work: usize,
}

impl Run {
    /// One instruction can fill a million cells; the host must still get to look at its clock.
    const MOST_WORK: usize = 1 << 20;
    const STEP_WORK: usize = 16;

    pub fn new(program: Arc<Program>, settings: Settings) -> Self {
        let machine = program.machine();
        let input = Input::new(program.family.code_page);
        let mut state =
            State::new(machine.layout(), &settings.sizes, input, Output::new(settings.max_output));
        machine.boot(&mut state);
        let sprinter = machine.clone().sprinter(settings.switches);
        Run {
            program,
            settings,
            state,
            effects: Effects::default(),
            sprinter,
            sanitizer: None,
            ending: None,
            announced: None,
            work: 0,
        }
    }

    /// Puts a run that has not started under the sanitizer. Native code must not run it.
    pub fn watch(&mut self, watch: Watch) {
        self.sanitizer = Some(self.program.machine().clone().sanitizer(self.settings.switches, watch));
    }

    pub fn is_watched(&self) -> bool {
        self.sanitizer.is_some()
    }

    /// Whether the cell's value came from an allocation. Only a watched run knows.
    pub fn holds_reference(&mut self, cell: Cell) -> bool {
        self.sanitizer.as_mut().is_some_and(|own| own.shadow().holds_reference(cell.space, cell.address))
    }

    pub fn ending(&self) -> Option<&Ending> {
        self.ending.as_ref()
    }

    /// The stack's values, bottom first.
    pub fn stack(&self) -> impl DoubleEndedIterator<Item = Datum> + ExactSizeIterator {
        let machine = self.program.machine();
        let stack = machine.layout().stack;
        let held = stack.held(&self.state.registers);
        let end = held.end.min(self.state.memory(stack.space).limit() as i32);
        (held.start..end)
            .map(move |address| machine.datum(self.state.cell(stack.space, address), &self.state))
    }

    /// Runs up to `budget` steps in the interpreter.
    pub fn interpret(&mut self, budget: u64) -> Pause {
        self.drive(budget, |run, left| if run.sprint(left, left) < left { run.step() } else { Ok(()) })
    }

    /// Calls `advance` with the steps that are left until none are, or it pauses.
    pub fn drive(
        &mut self,
        budget: u64,
        mut advance: impl FnMut(&mut Run, u64) -> Result<(), Pause>,
    ) -> Pause {
        let limit = self.settings.max_steps.unwrap_or(u64::MAX);
        let goal = self.state.steps.saturating_add(budget).min(limit);
        loop {
            self.end_if_past_code();
            if self.ending.is_none() && self.state.steps >= limit {
                self.stop(Outcome::Limit(Limit::Steps), Message::new("step-limit").with("limit", limit));
            }
            if self.ending.is_some() {
                return Pause::Ended;
            }
            if self.state.steps >= goal || self.work > Self::MOST_WORK {
                self.work = 0;
                return Pause::Budget;
            }
            if let Err(pause) = advance(self, goal - self.state.steps) {
                return pause;
            }
        }
    }

    /// Completes up to `most` instructions while they are ordinary, or at least `enough`. Returns how many.
    pub fn sprint(&mut self, enough: u64, most: u64) -> u64 {
        let before = self.state.steps;
        match &mut self.sanitizer {
            Some(sanitizer) => {
                sanitizer.sprint(&mut self.state, enough.min(most));
                self.work += std::mem::take(&mut sanitizer.shadow().work);
            }
            None => self.sprinter.sprint(&mut self.state, enough, most),
        }
        self.state.steps - before
    }

    pub fn set_barrier(&mut self, address: u32, raised: bool) {
        self.sprinter.set_barrier(address, raised);
    }

    /// Completes one instruction, whatever it takes, or says why not.
    pub fn step(&mut self) -> Result<(), Pause> {
        self.end_if_past_code();
        if self.ending.is_some() {
            return Err(Pause::Ended);
        }
        if self.state.world.output.is_full() {
            return Err(Pause::OutputFull);
        }
        let address = self.state.address;
        let has_aside = self.program.machine().has_aside(address);
        if has_aside && self.announced.replace(self.state.steps) != Some(self.state.steps) {
            self.program.machine().aside(address, Moment::Before, &mut self.state);
        }
        self.state.world.careful_at = Some(address);
        let completed = self.execute();
        self.state.world.careful_at = None;
        let completed = completed?;
        self.work += Self::STEP_WORK + self.effects.accesses.len();
        if has_aside {
            self.program.machine().aside(address, Moment::After, &mut self.state);
        }
        if completed == Completed::Halts {
            self.finish();
        }
        Ok(())
    }

    fn execute(&mut self) -> Result<Completed, Pause> {
        loop {
            let result = match &mut self.sanitizer {
                Some(sanitizer) => sanitizer.step(&mut self.state, &mut self.effects),
                None => {
                    self.program.machine().step(&mut self.state, self.settings.switches, &mut self.effects)
                }
            };
            match result {
                Ok(completed) => return Ok(completed),
                Err(Refusal::NeedsInput) => return Err(Pause::NeedsInput),
                Err(Refusal::OutputFull) => return Err(Pause::OutputFull),
                Err(Refusal::NeedsCare) => unreachable!("a careful step knows its address"),
                Err(Refusal::OutputLimit) => self.stop_at_output_limit(),
                Err(Refusal::Fault(code, message)) => self.stop(Outcome::Fault(code), *message),
                Err(Refusal::Outside(space, address, cause)) => self.grow_or_fault(space, address, cause),
            }
            if self.ending.is_some() {
                return Err(Pause::Ended);
            }
        }
    }

    fn grow_or_fault(&mut self, space: Space, address: i32, cause: &'static Cause) {
        let layout = *self.program.machine().layout().space(space);
        let memory = self.state.memory_mut(space);
        let limit = memory.limit();
        if (address as u32) < limit {
            if let Some(passed) = memory.grow_to(address as u32) {
                let warning = Diagnostic::warning("course-limit")
                    .with("space", Message::new(layout.title))
                    .with("size", passed - layout.first);
                // This is a careful step, so the warning cannot be refused.
                let _ = self.state.world.warn_once("course-limit", |_| warning);
            }
            return;
        }
        let (code, message) = cause.outside(address, &layout, limit);
        self.stop(Outcome::Fault(code), message);
    }

    fn end_if_past_code(&mut self) {
        let layout = self.program.machine().layout();
        if self.state.address < layout.code.end || self.ending.is_some() {
            return;
        }
        match layout.past_end {
            PastEnd::Faults => {
                self.stop(Outcome::Fault(FELL_OFF_CODE.code), Message::new(FELL_OFF_CODE.message))
            }
            PastEnd::Finishes => self.finish(),
            PastEnd::Warns => {
                self.finish();
                self.warn_at_end(Diagnostic::warning("ran-past-end"));
            }
        }
    }
}
