//! A debugged run, and all that a host can ask of it while it stands still.

mod breakpoints;
mod motion;
mod sentence;
mod view;

use std::sync::Arc;

pub use breakpoints::Breakpoint;
pub use motion::{Direction, Grain, Move, Progress, Stop};
use motion::{Motion, STATEMENT};
use pilha_exec::run::{Run, Settings};
use pilha_isa::debug_info::DebugInfo;
use pilha_isa::state::Emitted;
pub use view::{Excerpt, Extent, View};

use crate::history::{Accelerator, History, StepRecord};
use crate::interpreter::{Debuggable, StopConditions};
use crate::places::Places;
use crate::scene::Scene;

pub struct Session {
    machine: Arc<dyn Debuggable>,
    info: Arc<DebugInfo>,
    history: History,
    places: Places,
    breakpoints: Vec<Breakpoint>,
    last_id: u32,
    motion: Option<Motion>,
}

impl Session {
    pub fn new(machine: Arc<dyn Debuggable>, info: Arc<DebugInfo>, settings: Settings) -> Self {
        let places = Places::new(machine.clone(), info.clone());
        let mut flags = vec![StopConditions::ANY; machine.layout().code.end as usize];
        places.statements.iter().for_each(|&address| flags[address as usize] |= STATEMENT);
        let history =
            History::new(machine.clone(), settings, StopConditions { flags, ..StopConditions::default() });
        Session { machine, info, history, places, breakpoints: Vec::new(), last_id: 0, motion: None }
    }

    /// Lets a faster engine make the steps of long moves that have nothing to stop for.
    pub fn accelerate(&mut self, accelerator: Box<dyn Accelerator>) {
        self.history.accelerator = Some(accelerator);
    }

    /// Starts afresh, with the same breakpoints and no input.
    pub fn restart(&mut self) {
        let (machine, settings) = (self.machine.clone(), self.run().settings());
        let (flags, accelerator) =
            (std::mem::take(&mut self.history.conditions.flags), self.history.accelerator.take());
        (self.history, self.motion) =
            (History::new(machine, settings, StopConditions { flags, ..StopConditions::default() }), None);
        self.history.accelerator = accelerator;
    }

    pub fn run(&self) -> &Run {
        &self.history.run
    }

    pub fn info(&self) -> &DebugInfo {
        &self.info
    }

    pub fn places(&self) -> &Places {
        &self.places
    }

    pub fn scene(&self) -> Scene<'_> {
        Scene { machine: &*self.machine, info: &self.info, state: self.run().state() }
    }

    /// The highest step that was ever reached: the end of a timeline.
    pub fn furthest(&self) -> u64 {
        self.history.furthest
    }

    /// What the last step did. It may be unknown while a move is under way.
    pub fn last_step(&self) -> Option<&StepRecord> {
        self.history.last.as_ref()
    }

    /// Input is recorded: steps that are done again read the same without asking.
    pub fn feed_input(&mut self, bytes: &[u8]) {
        self.history.run.feed_input(bytes);
    }

    pub fn close_input(&mut self) {
        self.history.run.close_input();
    }

    /// The output and the notices that no earlier visit of these steps has given.
    pub fn take_fresh(&mut self) -> Vec<Emitted> {
        std::mem::take(&mut self.history.transcript.fresh)
    }

    /// The end of the output up to this step, and the length of all of it.
    pub fn output(&self) -> (&[u8], u64) {
        let printed = &self.history.transcript.printed;
        (printed.tail(), printed.total())
    }

    /// Roughly the memory that going back takes.
    pub fn history_bytes(&self) -> usize {
        self.history.bytes()
    }
}
