//! Moves a run between the interpreters and native code. Nothing outside this folder sees a `Run`.

mod code_cache;
mod debugging;
mod hotness;
mod tiers;

pub use debugging::accelerator;
use pilha_exec::run::{Pause, Run};
use tiers::Tiers;

use crate::Engine;
use crate::host::Host;
use crate::job::BackEnd;
use crate::options::Options;

/// Leaving native code and coming back takes about as long as interpreting this many steps.
const ROUND_TRIP_STEPS: u64 = 20;

/// When to compile. The result of a run never depends on this.
///
/// Waits are in the steps of a machine in Rust, so a machine that is slower to interpret waits for fewer of its own.
#[derive(Clone, Copy, Debug)]
pub struct Tuning {
    /// Interpreted steps before the first profiling window.
    pub warm_up: u64,
    /// It lasts at least this long for each address of the code. A large program that runs for a short time would
    /// never earn its profile and its compilations back, where those hold up the run.
    pub warm_up_per_address: u64,
    /// Interpreted steps between profiling windows, while those lead to something.
    pub interval: u64,
    /// The steps that one profiling window lasts.
    pub profiling_steps: u64,
    /// Compile every instruction before it first runs.
    pub is_eager: bool,
    pub in_background: bool,
    /// Interpreted steps after a compilation, for each of its instructions. They bound the share of the time
    /// that compiling takes, since code that seldom needs the interpreter is then not compiled again.
    pub steps_per_node: u64,
    /// Memories grow to this before a compilation, since code compiled for a larger memory lasts longer.
    pub generous_cells: usize,
    pub back_end: BackEnd,
}

impl Tuning {
    pub const AUTO: Tuning = Tuning {
        warm_up: 200_000,
        warm_up_per_address: 0,
        interval: 50_000,
        profiling_steps: 4000,
        is_eager: false,
        in_background: true,
        steps_per_node: 1500,
        // Untouched zeros cost nothing.
        generous_cells: 1 << 20,
        back_end: BackEnd::Native,
    };
    /// Compiling an instruction takes about as long as 1,500 steps, so it gets a tenth of the time at most.
    pub const INTERPRETER: Tuning = Tuning {
        warm_up: 1_000_000,
        warm_up_per_address: 1500,
        in_background: false,
        steps_per_node: 15_000,
        back_end: BackEnd::RegisterCode,
        ..Tuning::AUTO
    };
    /// For the page, whose other interpreter is much slower, and where even untouched zeros take memory.
    pub const PAGE: Tuning = Tuning {
        warm_up: 200_000,
        warm_up_per_address: 150,
        steps_per_node: 1500,
        generous_cells: 1 << 16,
        ..Tuning::INTERPRETER
    };
    pub const JIT: Tuning = Tuning {
        warm_up: 20_000,
        interval: 20_000,
        is_eager: true,
        in_background: false,
        steps_per_node: 0,
        ..Tuning::AUTO
    };
}

/// What the driver has done, for tests and the benchmark.
#[derive(Clone, Copy, Debug, Default)]
pub struct Counters {
    pub compilations: u64,
    /// Compilations whose region was cut off at the largest size.
    pub full_regions: u64,
    pub compiled_steps: u64,
    /// How often native code was entered.
    pub entries: u64,
}

/// Drives one run on an engine.
pub struct Driver {
    tuning: Tuning,
    options: Options,
    /// Made at the first profiling window, which a short run never reaches.
    tiers: Option<Box<Tiers>>,
}

impl Driver {
    pub fn new(engine: Engine) -> Self {
        Driver::tuned(match engine {
            Engine::Auto => Tuning::AUTO,
            Engine::Jit => Tuning::JIT,
            Engine::Interpreter => Tuning::INTERPRETER,
        })
    }

    pub fn tuned(tuning: Tuning) -> Self {
        Driver { tuning, options: Options::default(), tiers: None }
    }

    pub fn with_options(self, options: Options) -> Self {
        Driver { options, ..self }
    }

    pub fn counters(&self) -> Counters {
        self.tiers.as_ref().map(|tiers| tiers.counters).unwrap_or_default()
    }

    /// For tests, whose runs would otherwise end before a compilation in the background does.
    pub fn wait_for_compiler(&mut self) {
        if let Some(tiers) = &mut self.tiers {
            tiers.wait_for_compiler();
        }
    }

    /// Runs up to `budget` steps. Every call must be given the same run.
    pub fn resume(&mut self, run: &mut Run, budget: u64) -> Pause {
        run.drive(budget, |run, left| self.advance(run, left, left))
    }

    /// Runs `enough` steps, or up to the code's length more. To stop exactly, the interpreter must make that
    /// many steps in its slower loop, and in a huge program they are a large part of a slice.
    pub fn resume_roughly(&mut self, run: &mut Run, enough: u64) -> Pause {
        let slack = u64::from(run.machine().layout().code.end) + 1;
        let due = run.state().steps.saturating_add(enough);
        run.drive(enough.saturating_add(slack), |run, left| match due.saturating_sub(run.state().steps) {
            0 => Err(Pause::Budget),
            enough => self.advance(run, enough.min(left), left),
        })
    }

    fn advance(&mut self, host: &mut impl Host, enough: u64, most: u64) -> Result<(), Pause> {
        if let Some(tiers) = &mut self.tiers {
            return tiers.advance(host, enough, most);
        }
        let machine = host.run().machine();
        let for_size = u64::from(machine.layout().code.end) * self.tuning.warm_up_per_address;
        let warm_up = self.tuning.warm_up.max(for_size) / machine.step_cost();
        let until_warm = warm_up.saturating_sub(host.run().state().steps);
        if self.tuning.is_eager || until_warm == 0 {
            let tiers = Tiers::new(host.run(), self.tuning, self.options.clone());
            return self.tiers.insert(Box::new(tiers)).advance(host, enough, most);
        }
        let enough = enough.min(until_warm);
        if host.run_fast(enough, most) < enough { host.step() } else { Ok(()) }
    }
}
