//! Holds the engines against the reference interpreter. The `engines` fuzz target includes this file too.

use std::collections::BTreeSet;
use std::sync::{Arc, Mutex};

use fastrand::Rng;
use pilha_exec::run::{Outcome, Pause, Run, Settings};
use pilha_isa::machine::Switches;
use pilha_isa::space::Space;
use pilha_isa::state::{Emitted, MemorySizes};
use pilha_jit::{BackEnd, CanaryAllocator, Driver, Dump, Optimisation, Options, Tuning};
use pilha_languages::registry;
use pilha_program::LoadOptions;

#[global_allocator]
static ALLOCATOR: CanaryAllocator = CanaryAllocator;

const MOST_STEPS: u64 = 30_000;
const INPUT: &[u8] = b"3\n-7\n12\n2.5\ntrue\n0\n1\n40\n5\n6\n7\n";

/// One way to run compiled code.
#[derive(Debug)]
struct Variant {
    tuning: Tuning,
    off: Vec<Optimisation>,
}

impl Variant {
    fn driver(&self, tally: &Tally) -> Driver {
        let mut options = Options::default().without(&self.off);
        if let Some(reasons) = tally.exits.clone() {
            options = options.dumping(&[Dump::Exits, Dump::Region], move |text| {
                let reason = match text.starts_with("== region") {
                    true => text.contains(", unwinds").then_some("unwinding"),
                    false => text.split(['(', ')']).nth(1),
                };
                reasons.lock().unwrap().extend(reason.map(str::to_owned));
            });
        }
        // The command line cannot repeat a case's tuning and budgets, so its dumps must come from here.
        if std::env::var_os("PILHA_SEED").is_some() {
            let title = format!("{self:?}");
            options = options.dumping(&[Dump::Region, Dump::Ir], move |text| eprint!("{title}\n{text}"));
        }
        Driver::tuned(self.tuning).with_options(options)
    }
}

#[derive(Clone, Copy, Debug, Default)]
struct Share {
    steps: u64,
    compiled_steps: u64,
}

/// Keeps the comparison honest: it proves nothing if native code hardly runs.
#[derive(Default)]
pub struct Tally {
    usual: Share,
    in_background: Share,
    less_optimised: Share,
    register_code: Share,
    /// The most regions of the largest size that one run has had.
    pub full_regions: u64,
    /// If a test wants them, the reasons of the side exits that were taken, and "unwinding" if a region had one.
    pub exits: Option<Arc<Mutex<BTreeSet<String>>>>,
}

impl Tally {
    fn count(&mut self, variant: &Variant, steps: u64, driver: &Driver) {
        let share = if variant.tuning.back_end == BackEnd::RegisterCode {
            &mut self.register_code
        } else if variant.tuning.in_background {
            &mut self.in_background
        } else if variant.off.is_empty() {
            &mut self.usual
        } else {
            &mut self.less_optimised
        };
        share.steps += steps;
        share.compiled_steps += driver.counters().compiled_steps;
        self.full_regions = self.full_regions.max(driver.counters().full_regions);
    }

    pub fn assert_native_share(&self, least: f64) {
        if std::env::var_os("PILHA_SEED").is_some() {
            return;
        }
        let reaches = |share: Share, least: f64| share.compiled_steps as f64 > least * share.steps as f64;
        assert!(reaches(self.usual, least), "too few steps were native: {:?}", self.usual);
        // These leave their code more often, and some tests have none.
        for (share, kind) in [(self.less_optimised, "less optimised"), (self.register_code, "register")] {
            assert!(
                share.steps == 0 || reaches(share, least / 3.0),
                "too few steps were in {kind} code: {share:?}"
            );
        }
        // When this code arrives depends on how the threads are scheduled, so no share can be asked of it.
        let share = self.in_background;
        assert!(share.steps == 0 || share.compiled_steps > 0, "no code came from the background: {share:?}");
    }
}

struct Subject {
    run: Run,
    /// `None` is the reference interpreter alone, which the others are held against.
    driver: Option<Driver>,
    output: Vec<u8>,
    notices: Vec<String>,
}

impl Subject {
    fn run_to(&mut self, goal: u64) {
        loop {
            let left = goal - self.run.state().steps;
            let pause = match &mut self.driver {
                Some(driver) => driver.resume(&mut self.run, left),
                None => self.run.drive(left, |run, _| step_without_traces(run)),
            };
            for emitted in self.run.take_output() {
                match emitted {
                    Emitted::Output(bytes) => self.output.extend(bytes),
                    Emitted::Notice(notice) => self.notices.push(format!("{} {notice:?}", self.output.len())),
                }
            }
            match pause {
                Pause::NeedsInput => {
                    self.run.feed_input(INPUT);
                    self.run.close_input();
                }
                Pause::Ended => return,
                _ if self.run.state().steps == goal => return,
                _ => {}
            }
        }
    }

    /// The cells that a program could still read.
    ///
    /// Compiling makes a memory large. Beyond what the reference has allocated it must stay zero, so a stray
    /// write stays visible, and to look there once, when the run has ended, is enough.
    fn cells(&self, space: Space, reference: &Subject) -> &[u64] {
        let (layout, state) = (self.run.machine().layout(), self.run.state());
        let cells = &state.memory(space).cells;
        let end = if layout.forgets_popped && space == layout.stack.space {
            layout.stack.held(&state.registers).end as usize
        } else if self.run.ending().is_none() {
            reference.run.state().memory(space).cells.len()
        } else {
            cells.len()
        };
        without_trailing_zeros(&cells[..end.min(cells.len())])
    }

    fn difference(&self, reference: &Subject) -> Option<String> {
        let summary = |subject: &Subject| {
            let state = subject.run.state();
            format!(
                "step {} at {} with {:?}: {:?} {:?}",
                state.steps,
                state.address,
                state.registers,
                subject.run.ending(),
                subject.notices
            )
        };
        if summary(self) != summary(reference) || self.output != reference.output {
            return Some(format!(
                "{}\nexpected {}\nor the output differs",
                summary(self),
                summary(reference)
            ));
        }
        // Which NaN a calculation gives depends on the order of its operands, and no program can tell.
        let shown = |cell: u64| self.run.machine().datum(cell, self.run.state()).to_string();
        Space::ALL.into_iter().find_map(|space| {
            let (mine, theirs) = (self.cells(space, reference), reference.cells(space, reference));
            if mine == theirs {
                return None;
            }
            let both = |address: usize| [mine, theirs].map(|cells| cells.get(address).copied().unwrap_or(0));
            let differs = |&address: &usize| {
                let [found, expected] = both(address);
                found != expected && (shown(found) != "NaN" || shown(expected) != "NaN")
            };
            let address = (0..mine.len().max(theirs.len())).find(differs)?;
            let [found, expected] = both(address);
            Some(format!("{space:?}[{address}] is {found}, expected {expected}, at {}", summary(self)))
        })
    }
}

fn without_trailing_zeros(mut cells: &[u64]) -> &[u64] {
    while let Some(rest) = cells.strip_suffix(&[0; 512]) {
        cells = rest;
    }
    &cells[..cells.iter().rposition(|&cell| cell != 0).map_or(0, |last| last + 1)]
}

/// A step of the reference interpreter, which must have written nothing if it faults.
fn step_without_traces(run: &mut Run) -> Result<(), Pause> {
    let result = run.step();
    if result == Err(Pause::Ended)
        && run.ending().is_some_and(|ending| matches!(ending.outcome, Outcome::Fault(_)))
        && run.state().address < run.machine().layout().code.end
    {
        let wrote = run
            .effects()
            .accesses
            .iter()
            .any(|access| matches!(access.touch, pilha_exec::reference::Touch::Write { .. }));
        assert!(!wrote, "the fault at {} left a trace", run.state().address);
    }
    result
}

fn settings(chance: &mut Rng) -> Settings {
    let mut sometimes = |most: u32| (chance.u8(..6) == 0).then(|| chance.u32(1..most));
    let sizes =
        MemorySizes { stack: sometimes(200), heap: sometimes(60), course_limits: sometimes(2).is_some() };
    let max_output = sometimes(400).map(u64::from);
    Settings {
        max_steps: Some(MOST_STEPS),
        max_output,
        sizes,
        switches: Switches { print_stores: chance.u8(..8) == 0 },
    }
}

fn variant(chance: &mut Rng, is_eager: bool) -> Variant {
    let (warm_up, interval, profiling_steps) = (chance.u64(..300), chance.u64(1..2000), chance.u64(1..600));
    Variant {
        tuning: Tuning { warm_up, interval, profiling_steps, is_eager, ..Tuning::JIT },
        off: Vec::new(),
    }
}

/// Compiles in the background, as `auto` does, or leaves out some optimisations.
fn other_variant(seed: u64) -> Variant {
    let mut chance = Rng::with_seed(seed);
    let mut variant = variant(&mut chance, seed % 4 == 1);
    if seed.is_multiple_of(2) {
        variant.tuning.in_background = true;
    } else {
        let one_in = chance.u8(1..12);
        variant.off = Optimisation::ALL.iter().copied().filter(|_| chance.u8(..one_in) == 0).collect();
    }
    variant
}

/// Interprets register code, at times with some optimisations left out or with small memories.
fn register_variant(seed: u64) -> Variant {
    let mut chance = Rng::with_seed(!seed);
    let Variant { tuning, .. } = variant(&mut chance, seed.is_multiple_of(3));
    let generous_cells = if chance.bool() { 0 } else { Tuning::PAGE.generous_cells };
    let off = if chance.bool() { other_variant(seed | 1).off } else { Vec::new() };
    Variant { tuning: Tuning { back_end: BackEnd::RegisterCode, generous_cells, ..tuning }, off }
}

/// With sizes, limits, budgets, optimisations and moments of compilation chosen by the seed.
pub fn compare(machine: &str, program: &[u8], seed: u64, tally: &mut Tally) {
    let mut chance = Rng::with_seed(seed ^ 0x5EED);
    let settings = settings(&mut chance);
    let variants = [
        variant(&mut chance, true),
        variant(&mut chance, false),
        other_variant(seed),
        register_variant(seed),
    ];
    let largest_budget = [300, 3000, MOST_STEPS][chance.usize(..3)];
    race(machine, program, seed, settings, &variants, || chance.u64(..largest_budget), tally);
}

/// To its end, in long slices and with no limits.
pub fn compare_at_length(machine: &str, program: &[u8], tuning: Tuning, tally: &mut Tally) {
    let portable = Tuning { back_end: BackEnd::RegisterCode, in_background: false, ..tuning };
    let variants = [tuning, portable].map(|tuning| Variant { tuning, off: Vec::new() });
    race(machine, program, 0, Settings::default(), &variants, || MOST_STEPS, tally);
}

/// A machine's name, or the text of its description.
fn choice(machine: &str) -> pilha_program::Choice {
    let choice = match machine.starts_with("version") {
        true => pilha_describe::Description::choice_in(machine.as_bytes(), "test", None),
        false => registry().choice(machine),
    };
    choice.unwrap_or_else(|mistake| panic!("{machine}\n{mistake:?}"))
}

fn race(
    machine: &str,
    program: &[u8],
    seed: u64,
    settings: Settings,
    variants: &[Variant],
    mut budget: impl FnMut() -> u64,
    tally: &mut Tally,
) {
    // The fuzz target names no machine, so that it is recognised.
    let machine = (!machine.is_empty()).then(|| choice(machine));
    let options = LoadOptions { machine, ..LoadOptions::default() };
    // Damage may spoil a program. The tally tells if that is the rule.
    let Some(program) = registry().load(program, options).program else { return };
    let subject =
        |driver| Subject { run: program.start(settings), driver, output: Vec::new(), notices: Vec::new() };
    let fail = |variant: Option<&Variant>, what: &str| -> ! {
        let engine = variant.map_or("the fast interpreter".to_owned(), |variant| format!("{variant:?}"));
        panic!("seed {seed}, {engine}, {settings:?}\n{}\n{what}", program.machine().listing())
    };
    // Canaries are looked at when their memory is freed: when it grows, and at the end.
    let check_canaries = |variant: Option<&Variant>| {
        if CanaryAllocator::overruns() > 0 {
            fail(variant, "a cell outside a memory was written");
        }
    };
    let mut reference = subject(None);
    let never_compiles = Driver::tuned(Tuning { warm_up: u64::MAX, ..Tuning::INTERPRETER });
    let mut others = vec![(None, subject(Some(never_compiles)))];
    for variant in variants {
        others.push((Some(variant), subject(Some(variant.driver(tally)))));
    }
    while reference.run.ending().is_none() {
        let goal = reference.run.state().steps + budget();
        reference.run_to(goal);
        for (variant, other) in &mut others {
            other.run_to(goal);
            check_canaries(*variant);
            if let Some(difference) = other.difference(&reference) {
                fail(*variant, &difference);
            }
            if let Some(driver) = &mut other.driver {
                driver.wait_for_compiler();
            }
        }
    }
    for (variant, other) in others {
        if let (Some(variant), Some(driver)) = (variant, &other.driver) {
            tally.count(variant, reference.run.state().steps, driver);
        }
        drop(other);
        check_canaries(variant);
    }
}
