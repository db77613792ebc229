//! Any walk forwards and back gives exactly the state and the output of a fresh run to that step.

use std::sync::Arc;

use fastrand::Rng;
use pilha_debug::{Direction, Extent, Grain, Move, Progress, Session, Stop, Trigger};
use pilha_exec::run::{Pause, Run, Settings};
use pilha_isa::space::{Cell, Space};
use pilha_isa::state::{Emitted, State};
use pilha_languages::registry;
use pilha_program::Program;
use pilha_report::picture::Picture;
use pilha_report::{Language, Words};

use crate::{accelerated, go, program, random_program, session};

/// Long enough for several checkpoints.
const MOST_STEPS: u64 = 150_000;
const EXTENT: Extent = Extent { frames: 4, blocks: 4, cells: 8 };

fn input() -> String {
    (0..400).map(|number| ["3\n", "1\n", "\n", "-7\n", "2\n", "0\n", "12\n"][number % 7]).collect()
}

/// Output and notices, with neighbouring pieces of output joined.
fn gather(all: &mut Vec<Emitted>, more: Vec<Emitted>) {
    for emitted in more {
        match (all.last_mut(), emitted) {
            (Some(Emitted::Output(earlier)), Emitted::Output(bytes)) => earlier.extend(bytes),
            (_, emitted) => all.push(emitted),
        }
    }
}

fn bytes(all: &[Emitted]) -> Vec<u8> {
    all.iter()
        .flat_map(|emitted| if let Emitted::Output(bytes) = emitted { &bytes[..] } else { &[] })
        .copied()
        .collect()
}

/// A plain run of so many steps, or with `None` to its end.
fn fresh(program: &Arc<Program>, settings: Settings, steps: Option<u64>) -> (Run, Vec<Emitted>) {
    let (mut run, mut emitted) = (program.start(settings), Vec::new());
    run.feed_input(input().as_bytes());
    run.close_input();
    let steps = steps.unwrap_or(u64::MAX);
    loop {
        let pause = run.interpret(steps - run.state().steps);
        gather(&mut emitted, run.take_output());
        if pause == Pause::Ended || run.state().steps == steps {
            return (run, emitted);
        }
    }
}

/// Every cell that is not zero, and all else that a later step can depend on.
fn essence(state: &State) -> impl PartialEq + std::fmt::Debug {
    let cells = Space::ALL.map(|space| {
        state
            .memory(space)
            .cells
            .iter()
            .copied()
            .enumerate()
            .filter(|&(_, value)| value != 0)
            .collect::<Vec<_>>()
    });
    let world = &state.world;
    let extension = world.extension::<pilha_machines::pl0::Pl0State>().cloned().unwrap_or_default();
    (state.steps, state.address, state.registers, cells, format!("{extension:?}"), world.output.held)
}

fn random_move(session: &mut Session, chance: &mut Rng) -> Move {
    let direction = if chance.bool() { Direction::Forward } else { Direction::Backward };
    let grain = if chance.bool() { Grain::Line } else { Grain::Instruction };
    let cell = Cell { space: Space::ALL[chance.usize(..4)], address: chance.i32(0..8) };
    match chance.u8(..12) {
        0..=2 => Move::Into(direction, grain, chance.u64(1..4)),
        3 => Move::Over(direction, grain, chance.u64(1..3)),
        4 => Move::Out(direction, chance.usize(..2)),
        5 => Move::LastWrite(cell),
        6 => Move::GoTo(chance.u64(..MOST_STEPS)),
        7..=8 => Move::GoTo(chance.u64(..=session.furthest() + 20)),
        _ => {
            let addresses = &session.places().addresses;
            let reach = Trigger::Reach(addresses[chance.usize(..addresses.len())]);
            if let Some(id) = session.breakpoints().first().map(|breakpoint| breakpoint.id) {
                session.remove_breakpoint(id).unwrap();
            } else {
                let trigger = if chance.bool() { reach } else { Trigger::Change(cell) };
                session.add_breakpoint(trigger, chance.bool().then_some("steps % 3 == 0")).unwrap();
            }
            Move::Continue(direction)
        }
    }
}

/// Returns the furthest step.
fn walk(program: Arc<Program>, seed: u64, moves: usize, words: &Words) -> u64 {
    let settings = Settings { max_steps: Some(MOST_STEPS), ..Settings::default() };
    let (mut session, mut chance) = (program.debug(settings), Rng::with_seed(seed));
    if chance.bool() {
        session = accelerated(session);
    }
    let (input, mut delivered) = (input(), Vec::new());
    let mut lines = input.split_inclusive('\n');
    for _ in 0..moves {
        let wanted = random_move(&mut session, &mut chance);
        session.start(wanted);
        loop {
            match session.resume(1 << chance.u32(4..18)) {
                Progress::Stopped(_) => break,
                Progress::Moving if chance.u8(..40) == 0 => session.pause(),
                Progress::Moving => {}
                Progress::NeedsInput => match lines.next() {
                    Some(line) => session.feed_input(line.as_bytes()),
                    None => session.close_input(),
                },
            }
        }
        // Drawing tries the next instruction, which must leave no trace.
        assert!(!Picture::new(&mut session, EXTENT, words).frames.shown.is_empty());
        gather(&mut delivered, session.take_fresh());
        let run = session.run();
        let (expected, emitted) =
            fresh(&program, settings, run.ending().is_none().then_some(run.state().steps));
        let context = format!("{} with seed {seed}, after {wanted:?}", program.machine_name());
        // As text, since a fault may quote a NaN, which equals nothing.
        let ending = |run: &Run| format!("{:?}", run.ending());
        assert_eq!(
            (essence(run.state()), ending(run)),
            (essence(expected.state()), ending(&expected)),
            "{context}"
        );
        let unread = |run: &Run| String::from_utf8_lossy(run.state().world.input.unread_bytes()).into_owned();
        let left = unread(run) + &lines.clone().collect::<String>();
        assert_eq!(left.trim_start(), unread(&expected).trim_start(), "{context}");
        let (printed, (tail, total)) = (bytes(&emitted), session.output());
        assert!(printed.ends_with(tail) && tail.len() == printed.len().min(1 << 16), "{context}");
        assert_eq!(total, printed.len() as u64, "{context}");
        assert_eq!(session.last_step().is_some(), run.state().steps > 0, "{context}");
    }
    lines.for_each(|line| session.feed_input(line.as_bytes()));
    assert_eq!(go(&mut session, Move::GoTo(u64::MAX)), Stop::Ended);
    gather(&mut delivered, session.take_fresh());
    assert!(delivered == fresh(&program, settings, None).1, "seed {seed}: the host must get everything once");
    session.furthest()
}

fn walks_on(machine: &str) {
    let words = Language::ALL.map(|language| Words::new(language, &registry()));
    let walk = |seed| Some(walk(random_program(machine, seed)?, seed, 14, &words[seed as usize % 4]));
    let lengths: Vec<u64> = (0..36).filter_map(walk).collect();
    assert!(lengths.len() > 24 && lengths.contains(&MOST_STEPS), "too few long runs: {lengths:?}");
}

macro_rules! on_each_machine {
    ($($name:ident $machine:literal),*) => {$(
        #[test]
        fn $name() {
            walks_on($machine);
        }
    )*};
}

on_each_machine!(
    ujvm "ujvm", typed "typed", cvm "cvm", pascal0 "pl0:pascal0", refint "pl0:refint",
    refint_2017 "pl0:refint-2017", web "pl0:web", wirth "pl0:wirth", microjava "microjava",
    jku_short "microjava:jku-short"
);

/// These have what random programs lack: directives, every fault, and source in each language.
#[test]
fn the_programs_of_the_other_tests() {
    let root = std::path::Path::new(env!("CARGO_MANIFEST_DIR"));
    let (mut paths, mut walked) = (vec![root.join("tests/programs"), root.join("../../examples")], 0);
    let words = Words::new(Language::English, &registry());
    while let Some(path) = paths.pop() {
        if path.is_dir() {
            paths.extend(path.read_dir().unwrap().map(|entry| entry.unwrap().path()));
        } else if let Some(program) = program(None, &std::fs::read(&path).unwrap()) {
            println!("{}", path.display());
            walk(program, path.file_name().unwrap().len() as u64, 10, &words);
            walked += 1;
        }
    }
    assert!(walked > 100, "only {walked} programs loaded");
}

#[test]
fn a_long_run_that_rewrites_a_large_array_keeps_a_bounded_history() {
    let text = "int a[]; void main() { int i; int n; a = new int[3000000];
        while (n < 1200000) { i = (i + 1009) % 3000000; n = n + 1; a[i] = n; } }";
    let mut session = session(text);
    assert_eq!(go(&mut session, Move::Continue(Direction::Forward)), Stop::Ended);
    assert!((1 << 20..=48 << 20).contains(&session.history_bytes()), "{}", session.history_bytes());
    for step in [session.furthest() - 1, 17_000_000, 300_000] {
        assert_eq!(go(&mut session, Move::GoTo(step)), Stop::Arrived);
        let (expected, _) =
            fresh(&crate::program(None, text.as_bytes()).unwrap(), Settings::default(), Some(step));
        assert!(essence(session.run().state()) == essence(expected.state()), "at step {step}");
    }
}
