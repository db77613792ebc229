//! Decides which tier makes the next steps, and when to compile what.
//!
//! The fast interpreter counts nothing. When it has made enough steps, the reference interpreter makes
//! a few in a *profiling window*, and the place that caused most of those is compiled, or compiled again.

use std::collections::HashSet;
use std::sync::Arc;

use pilha_exec::interpretable::Interpretable;
use pilha_exec::run::{Pause, Run};
use pilha_isa::space::Space;

use super::code_cache::{CodeCache, Installed};
use super::hotness::Hotness;
use super::{Counters, ROUND_TRIP_STEPS, Tuning};
use crate::back_end::{self, Activation};
use crate::compiler::Compiler;
use crate::convention::Convention;
use crate::host::Host;
use crate::ir::ExitReason;
use crate::job::{BackEnd, Job};
use crate::options::{Dump, Optimisation, Options};
use crate::profile::Profile;
use crate::register_code::{self, Slots};

/// How often a busy compiler is asked for its result, in interpreted steps.
const POLL_STEPS: u64 = 1 << 14;
/// How often the run offers its processor to a busy compiler, in interpreted steps or their worth in side exits.
const STEPS_BETWEEN_YIELDS: u64 = 1 << 13;
/// A side exit goes back at most about this far from the guard that failed.
const STEPS_TO_A_FAILED_GUARD: u64 = 25;
const LONGEST_BACKOFF: u64 = 1 << 22;

struct ProfilingWindow {
    hotness: Hotness,
    steps_left: u64,
}

pub struct Tiers {
    machine: Arc<dyn Interpretable>,
    tuning: Tuning,
    options: Options,
    compiler: Compiler,
    /// `None` while the compiler has it.
    profile: Option<Profile>,
    cache: CodeCache,
    /// Made when register code is first looked for.
    slots: Option<Slots>,
    /// By address, whether some region has had the instruction. Only an eager driver keeps this.
    covered: Vec<bool>,
    /// Roots that cannot be compiled, or only to something slower than the interpreter.
    blocklist: HashSet<u32>,
    profiling: Option<ProfilingWindow>,
    /// The steps that the next profiling window will last.
    next_profiling_steps: u64,
    /// Interpreted steps until it opens, and the whole length of that wait.
    until_profiling: u64,
    backoff: u64,
    /// Native code has just left this instruction to the interpreter.
    must_interpret: bool,
    /// The step at which it did.
    left_compiled_at: u64,
    /// What the interpreter and the side exits have cost since the compiler was last offered the processor.
    since_yield: u64,
    pub counters: Counters,
}

impl Tiers {
    pub fn new(run: &Run, tuning: Tuning, options: Options) -> Self {
        let machine: Arc<dyn Interpretable> = run.machine().clone();
        let convention = match options.allows(Optimisation::Conventions) {
            true => Convention::find(&*machine, run.settings().switches),
            false => Convention::default(),
        };
        let addresses = machine.layout().code.end as usize;
        Tiers {
            profile: Some(Profile::new(machine.layout(), convention)),
            machine,
            tuning: Tuning { back_end: back_end::available(tuning.back_end), ..tuning },
            options,
            compiler: Compiler::new(tuning.in_background),
            cache: CodeCache::new(addresses),
            slots: None,
            covered: vec![false; if tuning.is_eager { addresses } else { 0 }],
            blocklist: HashSet::new(),
            profiling: None,
            next_profiling_steps: tuning.profiling_steps,
            until_profiling: if tuning.is_eager { tuning.warm_up } else { 0 },
            backoff: tuning.interval,
            must_interpret: false,
            left_compiled_at: 0,
            since_yield: 0,
            counters: Counters::default(),
        }
    }

    pub fn wait_for_compiler(&mut self) {
        if self.profile.is_none() {
            self.compiler.wait();
        }
    }

    pub fn advance(&mut self, host: &mut impl Host, enough: u64, most: u64) -> Result<(), Pause> {
        if self.must_interpret {
            self.must_interpret = false;
        } else {
            let address = host.run().state().address;
            if self.tuning.is_eager && !self.covered[address as usize] {
                self.covered[address as usize] = true;
                self.compile(host, address);
            }
            if self.run_compiled(host, most) {
                return Ok(());
            }
        }
        if self.install_finished(host) {
            // A new region may start here, and must get its turn before a profiling window does.
            return Ok(());
        }
        if self.until_profiling == 0 && self.profiling.is_none() && self.profile.is_some() {
            self.profiling =
                Some(ProfilingWindow { hotness: Hotness::default(), steps_left: self.next_profiling_steps });
            self.next_profiling_steps = self.tuning.profiling_steps;
        }
        if self.profiling.is_some() {
            return self.profile_step(host);
        }
        let before = host.run().state().steps;
        let cost = self.machine.step_cost();
        let stride = if self.profile.is_some() { self.until_profiling } else { POLL_STEPS }.div_ceil(cost);
        // The fast interpreter may have stopped short at an entry, so a step is taken only if it cannot start.
        let result = if host.run_fast(stride.min(enough), most) == 0 { host.step() } else { Ok(()) };
        self.charge((host.run().state().steps - before) * cost);
        result
    }

    /// Counts work that more compiled code would have saved.
    fn charge(&mut self, steps: u64) {
        self.until_profiling = self.until_profiling.saturating_sub(steps);
        self.since_yield += steps;
        // The system often puts both threads on one processor, and each would then get half of it.
        if self.profile.is_none() && self.since_yield >= STEPS_BETWEEN_YIELDS {
            self.since_yield = 0;
            std::thread::yield_now();
        }
    }

    /// Returns whether there was compiled code to run.
    fn run_compiled(&mut self, host: &mut impl Host, left: u64) -> bool {
        let has_run = match self.tuning.back_end {
            #[cfg(not(target_family = "wasm"))]
            BackEnd::Native => self.run_regions(crate::native::Activation::new(host.run().state_mut()), left),
            _ => {
                let (mut slots, (state, writes)) =
                    (self.slots.take().unwrap_or_default(), host.state_and_barrier());
                let has_run =
                    self.run_regions(register_code::Activation { state, slots: &mut slots, writes }, left);
                self.slots = Some(slots);
                has_run
            }
        };
        if has_run {
            self.left_compiled_at = host.run().state().steps;
        }
        has_run
    }

    /// Goes from region to region for as long as there is one. Returns whether there was any.
    fn run_regions(&mut self, mut activation: impl Activation, left: u64) -> bool {
        let ((_, start), mut has_run) = (activation.position(), false);
        while let (entered, before) = activation.position()
            && let Some((region, entry)) = self.cache.at(entered)
        {
            let Some((exit, reason)) =
                activation.enter(&region.compiled.code, entry, left - (before - start))
            else {
                break;
            };
            let (resumed, after) = activation.position();
            let steps = after - before;
            has_run = true;
            self.counters.entries += 1;
            region.count_run(steps, reason);
            if self.options.wants(Dump::Exits) {
                let number = region.number;
                self.options.log(move || {
                    format!("== {exit} of compilation {number} ({reason}): {steps} steps from {entered} to {resumed}")
                });
            }
            let (cause, hands_over) = match reason {
                ExitReason::Budget => break,
                ExitReason::Boundary if !region.compiled.is_full => (entered, true),
                ExitReason::Boundary | ExitReason::Return => (resumed, true),
                ExitReason::Guard | ExitReason::Window | ExitReason::Speculation(_) => (entered, false),
            };
            let is_full = region.compiled.is_full;
            self.charge(ROUND_TRIP_STEPS);
            if let Some(window) = &mut self.profiling {
                window.hotness.after_native(cause, reason != ExitReason::Return, ROUND_TRIP_STEPS);
                window.steps_left = window.steps_left.saturating_sub(ROUND_TRIP_STEPS / 4);
            }
            // Regions that only hand over to each other need profiling too, to be joined. Full ones cannot be,
            // and then the profiling window belongs where the last of them ends.
            let is_due = self.until_profiling == 0
                && !is_full
                && self.profiling.as_ref().is_none_or(|window| window.steps_left == 0);
            self.must_interpret = is_due || !hands_over;
            if self.must_interpret {
                break;
            }
        }
        self.counters.compiled_steps += activation.position().1 - start;
        has_run
    }

    fn profile_step(&mut self, host: &mut impl Host) -> Result<(), Pause> {
        let (Some(window), Some(profile)) = (&mut self.profiling, &mut self.profile) else {
            return host.step();
        };
        let (address, registers) =
            (host.run().state().address, profile.convention.registers(host.run().state()));
        host.step()?;
        let run = host.run();
        let is_typical = run.state().steps > self.left_compiled_at + STEPS_TO_A_FAILED_GUARD;
        profile.note(address, registers, run.effects(), run.state(), is_typical);
        window.hotness.step(
            address,
            profile.convention.transfer(address, run.effects().transfer),
            run.state().address,
        );
        window.steps_left = window.steps_left.saturating_sub(1);
        if let Some(window) = self.profiling.take_if(|window| window.steps_left == 0) {
            self.compile_hottest(host, window.hotness);
        }
        Ok(())
    }

    /// Compiles the hottest place for which that can help. If there is none, profiles less often.
    fn compile_hottest(&mut self, host: &mut impl Host, hotness: Hotness) {
        for root in hotness.ranking() {
            if self.review(host, root) {
                (self.backoff, self.until_profiling) = (self.tuning.interval, self.tuning.interval);
                if host.run().ending().is_none() {
                    self.compile(host, root);
                }
                return;
            }
        }
        self.backoff = (self.backoff * 4).min(LONGEST_BACKOFF);
        self.until_profiling = self.backoff;
    }

    /// Returns whether a hot place is worth compiling. Drops its code if that is slower than the interpreter.
    fn review(&mut self, host: &mut impl Host, address: u32) -> bool {
        let Some(profile) = &mut self.profile else { return false };
        let Some((region, _)) = self.cache.at(address) else {
            return !self.blocklist.contains(&address) && address < self.machine.layout().code.end;
        };
        if region.review(profile, host.run().state()) {
            return true;
        }
        if region.is_unprofitable() {
            self.options.log(|| {
                format!(
                    "== compilation {} is not entered at {address} any more: its runs are too short",
                    region.number
                )
            });
            self.blocklist.insert(address);
            self.cache.remove_entry(host, address);
        }
        false
    }

    fn compile(&mut self, host: &mut impl Host, root: u32) {
        let Some(mut profile) = self.profile.take() else { return };
        if host.run().state().address == root {
            profile.note_registers(root, profile.convention.registers(host.run().state()));
        }
        for space in Space::ALL {
            host.run().state_mut().memory_mut(space).grow_quietly(self.tuning.generous_cells);
        }
        let is_other_and_full =
            |region: &&Installed| region.compiled.is_full && !region.compiled.entries.contains(&root);
        self.counters.compilations += 1;
        self.compiler.start(Job {
            number: self.counters.compilations,
            machine: self.machine.clone(),
            switches: host.run().settings().switches,
            back_end: self.tuning.back_end,
            options: self.options.clone(),
            profile,
            root,
            lengths: Space::ALL.map(|space| host.run().state().memory(space).cells.len() as i32),
            is_eager: self.tuning.is_eager,
            full_regions: self.cache.regions().filter(is_other_and_full).map(|region| region.root).collect(),
        });
        self.install_finished(host);
    }

    /// Returns whether the compiler had finished a job.
    fn install_finished(&mut self, host: &mut impl Host) -> bool {
        if self.profile.is_some() {
            return false;
        }
        let Some((job, compiled)) = self.compiler.finished() else { return false };
        (self.until_profiling, self.next_profiling_steps) =
            (self.tuning.interval, self.tuning.profiling_steps);
        if let Some(compiled) = compiled {
            if compiled.is_full {
                // It is one part of a large program. The next part is waiting, and a short window covers it.
                (self.until_profiling, self.next_profiling_steps) =
                    (0, self.tuning.profiling_steps.div_ceil(3));
                self.counters.full_regions += 1;
            }
            if !compiled.is_full || self.tuning.back_end == BackEnd::RegisterCode {
                self.until_profiling += compiled.nodes as u64 * self.tuning.steps_per_node;
            }
            if self.tuning.is_eager {
                for &address in &compiled.addresses {
                    self.covered[address as usize] = true;
                }
            }
            self.cache.install(host, &job, compiled);
        } else {
            self.blocklist.insert(job.root);
        }
        self.profile = Some(job.profile);
        true
    }
}
