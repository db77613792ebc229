//! One execution of a program, which can be paused anywhere and resumed.

mod bookmark;
mod ending;
mod monitor;
mod statistics;
mod trace;
mod variables;

use std::sync::Arc;

pub use bookmark::Bookmark;
pub use ending::{Ending, Limit, Outcome};
pub use monitor::Monitor;
use pilha_base::code::Code;
use pilha_base::datum::Datum;
use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_isa::fault::{Cause, FELL_OFF_CODE, out_of_memory};
use pilha_isa::layout::PastEnd;
use pilha_isa::machine::{Moment, Switches};
use pilha_isa::space::{Register, Space};
use pilha_isa::state::{Emitted, MemorySizes, Output, Refusal, State};
pub use statistics::Statistics;
pub use trace::trace_line;

use crate::fast::FastInterpreter;
use crate::interpretable::Interpretable;
use crate::reference::{Completed, Effects};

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
    machine: Arc<dyn Interpretable>,
    settings: Settings,
    state: State,
    effects: Effects,
    fast: Box<dyn FastInterpreter>,
    monitor: Option<Box<dyn Monitor>>,
    ending: Option<Ending>,
    /// In a run that has finished, the registers before a last return gave up the main block's frame.
    last_registers: [i32; Register::COUNT],
    /// The step whose leading directives have fired, so that a retry does not repeat them.
    announced: Option<u64>,
    /// The cost of reference steps since the host last had control, in cells touched.
    work: usize,
}

impl Run {
    /// One instruction can fill a million cells; the host must still get to look at its clock.
    const MOST_WORK: usize = 1 << 20;
    const STEP_WORK: usize = 16;

    pub fn new(machine: Arc<dyn Interpretable>, settings: Settings) -> Self {
        let mut state = State::new(machine.layout(), &settings.sizes, Output::new(settings.max_output));
        machine.boot(&mut state);
        Run {
            fast: machine.fast_interpreter(settings.switches),
            machine,
            settings,
            state,
            effects: Effects::default(),
            monitor: None,
            ending: None,
            last_registers: [0; Register::COUNT],
            announced: None,
            work: 0,
        }
    }

    /// A run whose every step the monitor makes. Native code must not run it.
    pub fn monitored(machine: Arc<dyn Interpretable>, settings: Settings, monitor: Box<dyn Monitor>) -> Self {
        Run { monitor: Some(monitor), ..Run::new(machine, settings) }
    }

    pub fn monitor(&self) -> Option<&dyn Monitor> {
        self.monitor.as_deref()
    }

    pub fn machine(&self) -> &Arc<dyn Interpretable> {
        &self.machine
    }

    pub fn settings(&self) -> Settings {
        self.settings
    }

    #[inline]
    pub fn state(&self) -> &State {
        &self.state
    }

    /// For an engine of another crate, which must leave the state as the reference interpreter would.
    #[inline]
    pub fn state_mut(&mut self) -> &mut State {
        &mut self.state
    }

    /// What the last reference step did.
    pub fn effects(&self) -> &Effects {
        &self.effects
    }

    pub fn feed_input(&mut self, bytes: &[u8]) {
        self.state.world.input.feed(bytes);
    }

    pub fn close_input(&mut self) {
        self.state.world.input.close();
    }

    /// What the program has printed since this was last called, with the notices in their order.
    pub fn take_output(&mut self) -> Vec<Emitted> {
        self.state.world.output.take()
    }

    pub fn ending(&self) -> Option<&Ending> {
        self.ending.as_ref()
    }

    /// The stack's values, bottom first.
    pub fn stack(&self) -> impl DoubleEndedIterator<Item = Datum> + ExactSizeIterator {
        let machine = &self.machine;
        let stack = machine.layout().stack;
        let held = stack.held(&self.state.registers);
        let end = held.end.min(self.state.memory(stack.space).limit() as i32);
        (held.start..end)
            .map(move |address| machine.datum(self.state.cell(stack.space, address), &self.state))
    }

    /// Runs up to `budget` steps in the interpreter.
    pub fn interpret(&mut self, budget: u64) -> Pause {
        self.drive(budget, |run, left| if run.run_fast(left, left) < left { run.step() } else { Ok(()) })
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
    pub fn run_fast(&mut self, enough: u64, most: u64) -> u64 {
        let before = self.state.steps;
        match &mut self.monitor {
            Some(monitor) => self.work += monitor.run_fast(&mut self.state, enough.min(most)),
            None => self.fast.run(&mut self.state, enough, most),
        }
        self.state.steps - before
    }

    pub fn set_barrier(&mut self, address: u32, raised: bool) {
        self.fast.set_barrier(address, raised);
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
        let (address, registers) = (self.state.address, self.state.registers);
        let has_directive = self.machine.has_directive(address);
        if has_directive && self.announced.replace(self.state.steps) != Some(self.state.steps) {
            self.machine.run_directives(address, Moment::Before, &mut self.state);
        }
        self.state.world.reference_at = Some(address);
        let completed = self.execute();
        self.state.world.reference_at = None;
        let completed = completed?;
        self.work += Self::STEP_WORK + self.effects.accesses.len();
        if has_directive {
            self.machine.run_directives(address, Moment::After, &mut self.state);
        }
        if completed == Completed::Halts {
            self.finish();
            self.last_registers = registers;
        }
        Ok(())
    }

    fn execute(&mut self) -> Result<Completed, Pause> {
        loop {
            let result = match &mut self.monitor {
                Some(monitor) => monitor.step(&mut self.state, &mut self.effects),
                None => self.machine.step(&mut self.state, self.settings.switches, &mut self.effects),
            };
            match result {
                Ok(completed) => return Ok(completed),
                Err(Refusal::NeedsInput) => return Err(Pause::NeedsInput),
                Err(Refusal::OutputFull) => return Err(Pause::OutputFull),
                Err(Refusal::NeedsAddress) => unreachable!("a reference step knows its address"),
                Err(Refusal::OutputLimit) => self.stop_at_output_limit(),
                Err(Refusal::Fault(fault)) => self.fail(*fault),
                Err(Refusal::Outside(space, address, cause)) => self.grow_or_fault(space, address, cause),
            }
            if self.ending.is_some() {
                return Err(Pause::Ended);
            }
        }
    }

    fn grow_or_fault(&mut self, space: Space, address: i32, cause: &'static Cause) {
        let layout = *self.machine.layout().space(space);
        let memory = self.state.memory_mut(space);
        let limit = memory.limit();
        if (address as u32) < limit {
            let passed = memory.grow_to(address as u32);
            if address as usize >= memory.cells.len() {
                return self.fail(out_of_memory(&layout, address as usize + 1));
            }
            if let Some(passed) = passed {
                let warning = Diagnostic::warning(Code::CourseLimit)
                    .with("space", Message::new(layout.title))
                    .with("size", passed - layout.first);
                // This is a reference step, so the warning cannot be refused.
                let _ = self.state.world.warn_once(Code::CourseLimit, |_| warning);
            }
            return;
        }
        self.fail(cause.outside(address, &layout, limit));
    }

    fn end_if_past_code(&mut self) {
        let layout = self.machine.layout();
        if self.state.address < layout.code.end || self.ending.is_some() {
            return;
        }
        match layout.past_end {
            PastEnd::Faults => self.fail(FELL_OFF_CODE.fault()),
            PastEnd::Finishes => self.finish(),
            PastEnd::Warns => {
                self.finish();
                self.warn_at_end(Diagnostic::warning(Code::RanPastEnd));
            }
        }
    }
}
