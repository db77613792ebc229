use fastrand::Rng;
use pilha_exec::run::{Outcome, Pause, Run, Settings};
use pilha_isa::machine::Switches;
use pilha_isa::space::Space;
use pilha_isa::state::{Emitted, MemorySizes};
use pilha_jit::{Driver, Engine, Tuning};
use pilha_languages::registry;
use pilha_program::LoadOptions;

const MOST_STEPS: u64 = 30_000;
const INPUT: &[u8] = b"3\n-7\n12\n2.5\ntrue\n0\n1\n40\n5\n6\n7\n";

/// Keeps the comparison honest: it proves nothing if native code hardly runs.
#[derive(Default)]
pub struct Tally {
    steps: u64,
    native_steps: u64,
}

impl Tally {
    pub fn assert_native_share(&self, least: f64) {
        let is_whole_run = std::env::var_os("PILHA_SEED").is_none();
        assert!(
            !is_whole_run || self.native_steps as f64 > least * self.steps as f64,
            "{} of {} steps were native",
            self.native_steps,
            self.steps
        );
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

    /// The cells that a program could still read, as far as any run here reaches.
    fn cells(&self, space: Space) -> &[u64] {
        let (layout, state) = (self.run.machine().layout(), self.run.state());
        let is_forgetful = layout.forgets_popped && space == layout.stack.space;
        let end = if is_forgetful { layout.stack.held(&state.registers).end as usize } else { 4096 };
        let cells = &state.memory(space).cells[..end.min(state.memory(space).cells.len())];
        &cells[..cells.iter().rposition(|&cell| cell != 0).map_or(0, |last| last + 1)]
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
        let shown = |cell: Option<&u64>| {
            self.run.machine().datum(cell.copied().unwrap_or(0), self.run.state()).to_string()
        };
        Space::ALL.into_iter().find_map(|space| {
            let (mine, theirs) = (self.cells(space), reference.cells(space));
            let differs = |&address: &usize| {
                mine.get(address) != theirs.get(address)
                    && [mine, theirs].iter().any(|cells| shown(cells.get(address)) != "NaN")
            };
            let address = (0..mine.len().max(theirs.len())).find(differs)?;
            Some(format!(
                "{space:?}[{address}] is {:?}, expected {:?}, at {}",
                mine.get(address),
                theirs.get(address),
                summary(self)
            ))
        })
    }
}

/// A reference step, which must have written nothing if it faults.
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

/// With sizes, limits, budgets and moments of compilation chosen by the seed.
pub fn compare(machine: &str, program: &[u8], seed: u64, tally: &mut Tally) {
    let mut chance = Rng::with_seed(seed ^ 0x5EED);
    let settings = settings(&mut chance);
    let tunings = [true, false].map(|is_eager| Tuning {
        warm_up: chance.u64(..300),
        interval: chance.u64(1..2000),
        watch: chance.u64(1..600),
        is_eager,
        in_background: false,
    });
    let largest_budget = [300, 3000, MOST_STEPS][chance.usize(..3)];
    race(machine, program, seed, settings, &tunings, || chance.u64(..largest_budget), tally);
}

/// In one go, with native code from the first step.
pub fn compare_at_length(machine: &str, program: &[u8], tally: &mut Tally) {
    race(machine, program, 0, Settings::default(), &[Tuning::JIT], || MOST_STEPS, tally);
}

fn race(
    machine: &str,
    program: &[u8],
    seed: u64,
    settings: Settings,
    tunings: &[Tuning],
    mut budget: impl FnMut() -> u64,
    tally: &mut Tally,
) {
    let options = LoadOptions { machine: registry().choice(machine).ok(), ..LoadOptions::default() };
    let Some(program) = registry().load(program, options).program else { return };
    let subject =
        |driver| Subject { run: program.start(settings), driver, output: Vec::new(), notices: Vec::new() };
    let drivers =
        [Driver::new(Engine::Interpreter)].into_iter().chain(tunings.iter().copied().map(Driver::tuned));
    let (mut reference, mut others) = (subject(None), drivers.map(Some).map(subject).collect::<Vec<_>>());
    while reference.run.ending().is_none() {
        let goal = reference.run.state().steps + budget();
        reference.run_to(goal);
        for (index, other) in others.iter_mut().enumerate() {
            other.run_to(goal);
            if let Some(difference) = other.difference(&reference) {
                panic!(
                    "seed {seed}, engine {index}, {settings:?}\n{}\n{difference}",
                    program.machine().listing()
                );
            }
        }
    }
    for driver in others[1..].iter().filter_map(|other| other.driver.as_ref()) {
        tally.steps += reference.run.state().steps;
        tally.native_steps += driver.counters().native_steps;
    }
}
