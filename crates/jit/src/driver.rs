//! Moves a run between the interpreter and native code, and decides when to compile what.
//!
//! The interpreter counts nothing. When it has made enough steps, a short stretch is watched
//! carefully, and the place that caused most of that stretch is compiled, or compiled again.

use std::collections::{HashMap, HashSet};

use pilha_exec::run::{Pause, Run};
use pilha_isa::space::Space;

use crate::Engine;
use crate::compiler::{Compiled, Compiler, Job};
use crate::heat::Heat;
use crate::ir::{Guess, Reason};
use crate::native::Visit;
use crate::profile::Profile;

/// Leaving native code and coming back takes about as long as interpreting this many steps.
const ROUND_TRIP_STEPS: u64 = 20;
/// How often a busy compiler is asked for its result, in interpreted steps.
const POLL_STEPS: u64 = 1 << 14;
/// Untouched zeros cost nothing, and code compiled for a larger memory lasts longer.
const GENEROUS_CELLS: usize = 1 << 20;
/// An exit goes back at most about this far from the guard that failed.
const STEPS_TO_A_FAILED_GUARD: u64 = 25;
const LONGEST_WAIT: u64 = 1 << 22;
/// After this many rounds of a region, its average is trusted.
const TRIAL_RUNS: u64 = 64;

/// When to compile. The result of a run never depends on this.
#[derive(Clone, Copy, Debug)]
pub struct Tuning {
    /// Interpreted steps before the first watch.
    pub warm_up: u64,
    /// Interpreted steps between watches, while those lead to something.
    pub interval: u64,
    /// The steps that one watch lasts.
    pub watch: u64,
    /// Compile every instruction before it first runs.
    pub is_eager: bool,
    pub in_background: bool,
}

impl Tuning {
    pub const AUTO: Tuning =
        Tuning { warm_up: 200_000, interval: 50_000, watch: 4000, is_eager: false, in_background: true };
    pub const JIT: Tuning =
        Tuning { warm_up: 20_000, interval: 20_000, watch: 4000, is_eager: true, in_background: false };
}

/// What the driver has done, for tests and the benchmark.
#[derive(Clone, Copy, Debug, Default)]
pub struct Counters {
    pub compilations: u64,
    pub native_steps: u64,
    /// How often native code was entered.
    pub entries: u64,
}

/// Drives one run on an engine.
pub struct Driver {
    tuning: Option<Tuning>,
    /// Made at the first watch, which a short run never reaches.
    tiers: Option<Box<Tiers>>,
}

impl Driver {
    pub fn new(engine: Engine) -> Self {
        let tuning = match engine {
            Engine::Auto => Some(Tuning::AUTO),
            Engine::Jit => Some(Tuning::JIT),
            Engine::Interpreter => None,
        };
        Driver { tuning, tiers: None }
    }

    pub fn tuned(tuning: Tuning) -> Self {
        Driver { tuning: Some(tuning), tiers: None }
    }

    pub fn counters(&self) -> Counters {
        self.tiers.as_ref().map(|tiers| tiers.counters).unwrap_or_default()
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

    fn advance(&mut self, run: &mut Run, enough: u64, most: u64) -> Result<(), Pause> {
        let cold = |tuning: Tuning| tuning.warm_up.saturating_sub(run.state().steps);
        match self.tuning {
            Some(tuning) if tuning.is_eager || cold(tuning) == 0 => {
                self.tiers.get_or_insert_with(|| Box::new(Tiers::new(run, tuning))).advance(run, enough, most)
            }
            tuning => {
                let enough = tuning.map_or(enough, cold).min(enough);
                if run.run_fast(enough, most) < enough { run.step() } else { Ok(()) }
            }
        }
    }
}

/// A compiled region in use.
struct Installed {
    compiled: Compiled,
    root: u32,
    /// The profile's version that it was compiled from.
    version: u64,
    /// How many entries still lead to it.
    holders: usize,
    runs: u64,
    steps: u64,
    /// Exits that a better compilation might avoid.
    failures: u64,
    /// Those of them that the profile does not show by itself.
    failed_windows: u64,
    failed_guesses: HashMap<Guess, u64>,
}

struct Tiers {
    tuning: Tuning,
    compiler: Compiler,
    /// `None` while the compiler has it.
    profile: Option<Profile>,
    regions: Vec<Option<Installed>>,
    /// By address: one more than the index of a region, and the index of its entry.
    entries: Vec<[u32; 2]>,
    /// By address, whether some region has had the instruction. Only an eager driver keeps this.
    covered: Vec<bool>,
    /// Roots that cannot be compiled, or only to something slower than the interpreter.
    barred: HashSet<u32>,
    /// The watch under way, with its remaining steps.
    watch: Option<(Heat, u64)>,
    /// The steps that the next watch will last.
    next_watch: u64,
    /// Interpreted steps until the next watch, and the length of that wait.
    until_watch: u64,
    wait: u64,
    /// Native code has just left this instruction to the interpreter.
    must_interpret: bool,
    /// The step at which it did.
    left_native_at: u64,
    counters: Counters,
}

impl Tiers {
    fn new(run: &Run, tuning: Tuning) -> Self {
        let layout = run.machine().layout();
        Tiers {
            tuning,
            compiler: if tuning.in_background { Compiler::Elsewhere(None) } else { Compiler::Here(None) },
            profile: Some(Profile::new(layout)),
            regions: Vec::new(),
            entries: vec![[0; 2]; layout.code.end as usize],
            covered: vec![false; if tuning.is_eager { layout.code.end as usize } else { 0 }],
            barred: HashSet::new(),
            watch: None,
            next_watch: tuning.watch,
            until_watch: if tuning.is_eager { tuning.warm_up } else { 0 },
            wait: tuning.interval,
            must_interpret: false,
            left_native_at: 0,
            counters: Counters::default(),
        }
    }

    fn advance(&mut self, run: &mut Run, enough: u64, most: u64) -> Result<(), Pause> {
        let address = run.state().address;
        if self.tuning.is_eager
            && !self.must_interpret
            && !std::mem::replace(&mut self.covered[address as usize], true)
        {
            self.compile(run, address);
        }
        if !std::mem::take(&mut self.must_interpret) && self.run_native(run, most) {
            return Ok(());
        }
        if self.collect(run) {
            // A new region may start here, and must get its turn before a watch does.
            return Ok(());
        }
        if self.until_watch == 0 && self.watch.is_none() && self.profile.is_some() {
            self.watch = Some((Heat::default(), std::mem::replace(&mut self.next_watch, self.tuning.watch)));
        }
        if self.watch.is_some() {
            return self.watch_step(run);
        }
        let before = run.state().steps;
        let stride = if self.profile.is_some() { self.until_watch } else { POLL_STEPS };
        // A sprint that stopped short may be at a way into native code, so only one that cannot start takes a step.
        let result = if run.run_fast(stride.min(enough), most) == 0 { run.step() } else { Ok(()) };
        self.until_watch = self.until_watch.saturating_sub(run.state().steps - before);
        result
    }

    /// Goes from region to region for as long as there is one. Returns whether there was any.
    fn run_native(&mut self, run: &mut Run, left: u64) -> bool {
        let (mut visit, mut has_run) = (Visit::new(run.state_mut()), false);
        while let Some(&[index @ (1..), entry]) = self.entries.get(visit.address as usize) {
            let Some(region) = &mut self.regions[index as usize - 1] else { break };
            let (before, entered) = (visit.steps, visit.address);
            let Some(reason) = visit.run(&region.compiled.code, entry, left - before) else {
                break;
            };
            has_run = true;
            self.counters.entries += 1;
            region.runs += 1;
            region.steps += visit.steps - before;
            let blamed = match reason {
                Reason::Budget => break,
                Reason::Boundary if region.compiled.is_full => visit.address,
                Reason::Return => visit.address,
                Reason::Window => {
                    region.failed_windows += 1;
                    entered
                }
                Reason::Speculation(guess) => {
                    *region.failed_guesses.entry(guess).or_default() += 1;
                    entered
                }
                Reason::Guard | Reason::Boundary => entered,
            };
            let hands_over = matches!(reason, Reason::Boundary | Reason::Return);
            region.failures += u64::from(!hands_over);
            self.until_watch = self.until_watch.saturating_sub(ROUND_TRIP_STEPS);
            if let Some((heat, steps)) = &mut self.watch {
                heat.after_native(blamed, reason != Reason::Return, ROUND_TRIP_STEPS);
                *steps = steps.saturating_sub(ROUND_TRIP_STEPS / 4);
            }
            // Regions that only hand over to each other need a watch too, to be joined. Full ones cannot be,
            // and then the watch belongs where the last of them ends.
            let is_due = self.until_watch == 0
                && !region.compiled.is_full
                && self.watch.as_ref().is_none_or(|&(_, steps)| steps == 0);
            self.must_interpret = is_due || !hands_over;
            if self.must_interpret {
                break;
            }
        }
        self.counters.native_steps += visit.steps;
        drop(visit);
        if has_run {
            self.left_native_at = run.state().steps;
        }
        has_run
    }

    fn watch_step(&mut self, run: &mut Run) -> Result<(), Pause> {
        let (address, registers) = (run.state().address, run.state().registers);
        run.step()?;
        let (Some((heat, steps)), Some(profile)) = (&mut self.watch, &mut self.profile) else {
            return Ok(());
        };
        profile.note(
            address,
            registers,
            run.effects(),
            run.state().address,
            run.state().steps > self.left_native_at + STEPS_TO_A_FAILED_GUARD,
        );
        heat.step(address, run.effects().transfer, run.state().address);
        *steps = steps.saturating_sub(1);
        if let Some((heat, _)) = self.watch.take_if(|(_, steps)| *steps == 0) {
            self.conclude(run, heat);
        }
        Ok(())
    }

    fn region_at(&mut self, address: u32) -> Option<&mut Installed> {
        self.regions.get_mut((self.entries.get(address as usize)?[0] as usize).checked_sub(1)?)?.as_mut()
    }

    /// Compiles the hottest place for which that can help. If there is none, watches less often.
    fn conclude(&mut self, run: &mut Run, heat: Heat) {
        let root = heat.ranking().into_iter().find_map(|address| self.worth_compiling(run, address));
        self.wait = if root.is_some() { self.tuning.interval } else { (self.wait * 4).min(LONGEST_WAIT) };
        self.until_watch = self.wait;
        if let Some(root) = root.filter(|_| run.ending().is_none()) {
            self.compile(run, root);
        }
    }

    fn worth_compiling(&mut self, run: &mut Run, address: u32) -> Option<u32> {
        let mut profile = self.profile.take()?;
        let is_possible = !self.barred.contains(&address) && (address as usize) < self.entries.len();
        let root = match self.region_at(address) {
            Some(region) => match region.is_outdated(&mut profile, run) {
                true => Some(address),
                false if region.runs >= TRIAL_RUNS && region.steps < region.runs * ROUND_TRIP_STEPS => {
                    self.barred.insert(address);
                    self.release(run, address);
                    None
                }
                false => None,
            },
            None => is_possible.then_some(address),
        };
        self.profile = Some(profile);
        root
    }

    fn compile(&mut self, run: &mut Run, root: u32) {
        let Some(mut profile) = self.profile.take() else { return };
        if run.state().address == root {
            profile.arrive(root, run.state().registers);
        }
        let lengths = Space::ALL.map(|space| {
            let memory = run.state_mut().memory_mut(space);
            memory.grow_quietly(GENEROUS_CELLS);
            memory.cells.len() as i32
        });
        let is_other_and_full =
            |region: &&Installed| region.compiled.is_full && !region.compiled.entries.contains(&root);
        let full_regions =
            self.regions.iter().flatten().filter(is_other_and_full).map(|region| region.root).collect();
        let (machine, switches) = (run.machine().clone(), run.settings().switches);
        self.compiler.start(Job {
            machine,
            switches,
            profile,
            root,
            lengths,
            is_eager: self.tuning.is_eager,
            full_regions,
        });
        self.counters.compilations += 1;
        self.collect(run);
    }

    /// Installs what the compiler has finished, if anything. Returns whether it had finished.
    fn collect(&mut self, run: &mut Run) -> bool {
        let Some((job, compiled)) = self.profile.is_none().then(|| self.compiler.finished()).flatten() else {
            return false;
        };
        let (root, version) = (job.root, job.profile.version);
        self.profile = Some(job.profile);
        // A full region is one part of a large program. The next part is waiting, and a short watch covers it.
        (self.until_watch, self.next_watch) = match compiled.as_ref().is_some_and(|compiled| compiled.is_full)
        {
            true => (0, self.tuning.watch.div_ceil(3)),
            false => (self.tuning.interval, self.tuning.watch),
        };
        let Some(compiled) = compiled else {
            self.barred.insert(root);
            return true;
        };
        for (entry, &address) in compiled.entries.iter().enumerate() {
            self.release(run, address);
            self.entries[address as usize] = [self.regions.len() as u32 + 1, entry as u32];
            run.set_barrier(address, true);
        }
        if self.tuning.is_eager {
            compiled.addresses.iter().for_each(|&address| self.covered[address as usize] = true);
        }
        let holders = compiled.entries.len();
        self.regions.push(Some(Installed {
            compiled,
            root,
            version,
            holders,
            runs: 0,
            steps: 0,
            failures: 0,
            failed_windows: 0,
            failed_guesses: HashMap::new(),
        }));
        true
    }

    /// Closes the way in at an address, and frees its region if that was the last.
    fn release(&mut self, run: &mut Run, address: u32) {
        let [index @ (1..), _] = std::mem::take(&mut self.entries[address as usize]) else { return };
        run.set_barrier(address, false);
        self.regions[index as usize - 1].take_if(|region| {
            region.holders -= 1;
            region.holders == 0
        });
    }
}

impl Installed {
    /// Whether compiling it again could give something better. Passes its failures on to the profile.
    fn is_outdated(&mut self, profile: &mut Profile, run: &Run) -> bool {
        if !self.compiled.is_full && self.compiled.left_out.iter().any(|&address| profile.count(address) > 0)
        {
            return true;
        }
        if self.failures == 0 {
            return false;
        }
        let lengths = self.compiled.code.lengths();
        if Space::ALL
            .into_iter()
            .any(|space| run.state().memory(space).cells.len() != lengths[space as usize] as usize)
        {
            return true;
        }
        let is_frequent = |failures: u64| failures >= TRIAL_RUNS / 8 && failures * 8 >= self.runs;
        let mut is_outdated =
            is_frequent(self.failed_windows) && !std::mem::replace(&mut profile.is_cramped, true);
        for (guess, _) in self.failed_guesses.drain().filter(|&(_, failures)| is_frequent(failures)) {
            is_outdated |= profile.trusts(guess);
            profile.strike(guess);
        }
        is_outdated
            || self
                .compiled
                .addresses
                .iter()
                .any(|&address| profile.site(address).is_some_and(|site| site.changed > self.version))
    }
}
