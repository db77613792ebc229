//! A debugged run, and all that a host can ask of it while it stands still.

use std::sync::Arc;

use super::breakpoints::Breakpoint;
use super::history::{Deeds, History};
use super::motion::{Motion, STATEMENT};
use super::places::Places;
use super::scene::Scene;
use crate::engines::Lookout;
use crate::program::Program;
use crate::run::{Run, Settings};
use crate::state::Emitted;

pub struct Session {
    pub(super) history: History,
    pub(super) places: Places,
    pub(super) breakpoints: Vec<Breakpoint>,
    pub(super) last_id: u32,
    pub(super) motion: Option<Motion>,
}

impl Session {
    pub fn new(program: Arc<Program>, settings: Settings) -> Self {
        let places = Places::new(program.clone());
        let mut signs = vec![Lookout::ANY; program.machine().layout().code.end as usize];
        places.statements.iter().for_each(|&address| signs[address as usize] |= STATEMENT);
        let history = History::new(Run::new(program, settings), Lookout { signs, ..Lookout::default() });
        Session { history, places, breakpoints: Vec::new(), last_id: 0, motion: None }
    }

    /// Starts afresh, with the same breakpoints and no input.
    pub fn restart(&mut self) {
        let run = Run::new(self.run().program.clone(), self.run().settings);
        let signs = std::mem::take(&mut self.history.lookout.signs);
        (self.history, self.motion) = (History::new(run, Lookout { signs, ..Lookout::default() }), None);
    }

    pub fn run(&self) -> &Run {
        &self.history.run
    }

    pub fn places(&self) -> &Places {
        &self.places
    }

    pub fn scene(&self) -> Scene<'_> {
        Scene { program: &self.run().program, state: &self.run().state }
    }

    /// The highest step that was ever reached: the end of a timeline.
    pub fn furthest(&self) -> u64 {
        self.history.furthest
    }

    /// What the last step did. It may be unknown while a move is under way.
    pub fn last_step(&self) -> Option<&Deeds> {
        self.history.last.as_ref()
    }

    /// Input is recorded: steps that are done again read the same without asking.
    pub fn feed_input(&mut self, bytes: &[u8]) {
        self.history.run.state.world.input.feed(bytes);
    }

    pub fn close_input(&mut self) {
        self.history.run.state.world.input.close();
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
