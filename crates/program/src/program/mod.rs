//! A loaded program, and the way from it to each tool.

mod listing;
mod variables;

use std::sync::{Arc, OnceLock};

use pilha_analysis::check;
use pilha_analysis::sanitizer::Mode;
use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_base::source::Source;
use pilha_debug::Session;
use pilha_exec::run::{Run, Settings};
use pilha_isa::debug_info::DebugInfo;
pub use variables::MainVariable;

use crate::family::{Choice, Executable, Family, Loaded};

/// It never changes, and runs share it.
pub struct Program {
    pub family: &'static dyn Family,
    dialect: Option<&'static str>,
    machine: Arc<dyn Executable>,
    info: Arc<DebugInfo>,
    /// Apart from `info`, so that a map cannot change what the checker finds.
    mapped: Option<Arc<DebugInfo>>,
    addresses: OnceLock<Vec<u32>>,
}

impl Program {
    pub fn new(family: &'static dyn Family, source: Option<Arc<Source>>, loaded: Loaded) -> Self {
        let Loaded { machine, dialect, spans, labels, source_map } = loaded;
        let info = Arc::new(DebugInfo { source, spans, labels, source_map, line_map: None });
        Program { family, dialect, machine, info, mapped: None, addresses: OnceLock::new() }
    }

    pub(crate) fn with_map(&self, mapped: DebugInfo) -> Self {
        let (machine, info) = (self.machine.clone(), self.info.clone());
        Program { machine, info, mapped: Some(Arc::new(mapped)), addresses: OnceLock::new(), ..*self }
    }

    pub fn machine(&self) -> &Arc<dyn Executable> {
        &self.machine
    }

    /// Where instructions start. Each diagnostic of an object file needs them, so they are found only once.
    pub fn addresses(&self) -> &[u32] {
        self.addresses.get_or_init(|| self.machine.addresses())
    }

    pub fn info(&self) -> &DebugInfo {
        &self.info
    }

    /// The program in the terms of the source that a student's compiler read, if it has a map.
    pub fn mapped_info(&self) -> Option<&DebugInfo> {
        self.mapped.as_deref()
    }

    pub fn dialect(&self) -> Option<&'static str> {
        self.dialect
    }

    pub fn choice(&self) -> Choice {
        Choice { family: self.family, dialect: self.dialect }
    }

    /// The `-m` value that names its machine and dialect.
    pub fn machine_name(&self) -> String {
        self.choice().to_string()
    }

    /// The course's layout, with each line of source above the code that it became.
    pub fn listing(&self) -> String {
        if let Some(mapped) = self.mapped_info() {
            return listing::mapped(self, mapped);
        }
        match self.info.source.as_deref().zip(self.info.source_map()) {
            Some((source, map)) => listing::interleaved(self, source, map),
            None => self.machine.listing(),
        }
    }

    /// Assembly that builds back to this program with no flag.
    pub fn assembly(&self) -> String {
        let (open, close) = self.family.comment();
        format!("{open} pilha: {}{close}\n{}", self.machine_name(), self.machine.assembly())
    }

    pub fn start(&self, settings: Settings) -> Run {
        Run::new(self.machine.clone(), settings)
    }

    pub fn start_sanitized(&self, settings: Settings, mode: Mode) -> Run {
        Run::monitored(
            self.machine.clone(),
            settings,
            self.machine.clone().sanitizer(settings.switches, mode),
        )
    }

    pub fn debug(&self, settings: Settings) -> Session {
        Session::new(self.machine.clone(), self.mapped.as_ref().unwrap_or(&self.info).clone(), settings)
    }

    /// The checker's findings, in the order of their addresses.
    pub fn check(&self) -> Vec<Diagnostic> {
        check::check(&*self.machine, &self.info)
    }

    /// The checker's abstract states, for contributors.
    pub fn checker_states(&self) -> String {
        check::dump(&*self.machine, &self.info)
    }

    /// The control-flow graph in Graphviz's DOT.
    pub fn graph(&self) -> String {
        check::graph(&*self.machine, &self.info)
    }

    /// The diagnostic of a run of it that has ended badly, followed by the finding that explains that, if any.
    ///
    /// Given all the `input` that the run read, a short run is repeated to see which instruction made the value.
    pub fn explain_fault(&self, run: &Run, input: Option<&[u8]>) -> Vec<Diagnostic> {
        let origins = || input.and_then(|input| self.replay(run, input)).unwrap_or_default();
        check::explain_fault(&*self.machine, &self.info, run, origins)
    }

    /// The instructions that the sanitizer would have named at the run's fault.
    fn replay(&self, run: &Run, input: &[u8]) -> Option<Vec<(u32, Message)>> {
        // A fault's message must not keep the user waiting.
        const MOST_STEPS: u64 = 20_000_000;
        let steps = run.state().steps;
        if run.monitor().is_some() || steps > MOST_STEPS {
            return None;
        }
        let mut again = self.start_sanitized(run.settings(), Mode::TrackOrigins);
        again.feed_input(input);
        again.close_input();
        while again.ending().is_none() && again.state().steps <= steps {
            again.interpret(steps + 1 - again.state().steps);
            again.take_output();
        }
        let ending = again.ending().filter(|_| again.state().steps == steps)?;
        Some(ending.diagnostic.clone()?.involved)
    }
}
