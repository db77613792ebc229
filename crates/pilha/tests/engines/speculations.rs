//! The engines agree on the programs of `shapes`, and those do make each speculation fail.

use std::sync::{Arc, Mutex};

use fastrand::Rng;
use pilha_isa::space::Space;
use pilha_jit::{Driver, Dump, Engine, Optimisation, Options, Tuning};

use crate::agreement::{Tally, compare};
use crate::tiers::{advance, start};
use crate::{for_seeds, shapes};

/// Compares the engines on each machine's programs, and asks that some took each of these side exits.
fn agree(machines: &[&str], cases: u64, reasons: &[&str], program: impl Fn(&mut Rng, &str) -> String) {
    let taken = Arc::default();
    for machine in machines {
        let case = |seed, tally: &mut Tally| {
            tally.exits = Some(Arc::clone(&taken));
            let mut chance = Rng::with_seed(seed << 8 | machine.len() as u64);
            compare(machine, program(&mut chance, machine).as_bytes(), seed, tally)
        };
        for_seeds(cases, case).assert_native_share(0.3);
    }
    let taken = taken.lock().unwrap();
    for reason in reasons.iter().filter(|_| std::env::var_os("PILHA_SEED").is_none()) {
        assert!(
            taken.iter().any(|taken| taken.starts_with(reason)),
            "no exit for {reason:?} among {taken:?}"
        );
    }
}

fn translated(sketch: &str, machine: &str) -> String {
    pilha_testgen::translate(sketch, machine).unwrap()
}

#[test]
fn counted_loops() {
    let machines = ["ujvm", "microjava", "pl0:pascal0", "pl0:web", "typed", "cvm"];
    agree(&machines, 20, &["ranges of", "range checks of", "preheader of"], |chance, machine| {
        translated(&shapes::loops(chance, pilha_testgen::features(machine).arrays), machine)
    });
}

#[test]
fn an_index_just_outside_its_array() {
    agree(&["ujvm", "microjava", "pl0:refint", "typed"], 25, &["range checks of"], |chance, machine| {
        translated(&shapes::edges(chance), machine)
    });
}

#[test]
fn recursions() {
    let machines = ["ujvm", "pl0:pascal0", "pl0:refint", "pl0:web", "cvm", "mepa", "pm0:2021-fall", "tm"];
    agree(&machines, 10, &["ranges of", "stack window", "return"], |chance, machine| {
        translated(&shapes::recursion(chance), machine)
    });
}

#[test]
fn recursions_that_unwind() {
    let machines = ["ujvm", "pl0:pascal0", "pl0:refint", "pl0:web", "cvm", "mepa", "pm0:2021-fall", "tm"];
    agree(&machines, 10, &["unwinding", "stack window", "return"], |chance, machine| {
        translated(&shapes::unwinding(chance), machine)
    });
}

#[test]
fn frames_on_a_machine_without_a_stack() {
    agree(&["tm"], 60, &["stack window", "guard"], |chance, machine| match chance.bool() {
        true => shapes::tiny_frames(chance),
        false => {
            shapes::change_digits(translated(&shapes::recursion(chance), machine), chance.usize(1..4), chance)
        }
    });
}

#[test]
fn blocks_of_cells() {
    agree(&["typed", "ujvm", "microjava"], 20, &["stack window"], shapes::blocks);
}

#[test]
fn the_web_allocator_in_native_code() {
    agree(&["pl0:web"], 40, &["guard"], |chance, _| shapes::web_heap(chance));
}

#[test]
fn the_allocator_of_single_cells_in_native_code() {
    agree(&["pl0:pascal0", "pl0:refint"], 30, &["guard"], shapes::single_cells);
}

/// The engines share the allocator's design, so it is also held against the rule itself.
#[test]
fn new_takes_the_earliest_free_cell() {
    for (seed, (machine, first, step)) in
        (0..20).zip([("pl0:pascal0", 0, 1), ("pl0:refint", 2000, -1)].into_iter().cycle())
    {
        let (mut chance, mut text) = (Rng::with_seed(seed), "INT 0 300\n".to_owned());
        let (mut in_use, mut expected) = (Vec::<i32>::new(), Vec::new());
        while expected.len() < 290 {
            if chance.usize(..30) < in_use.len() {
                text += &format!("LIT 0 {}\nDEL 0 0\n", in_use.swap_remove(chance.usize(..in_use.len())));
            } else {
                let address =
                    (0..).map(|n| first + n * step).find(|address| !in_use.contains(address)).unwrap();
                text += &format!("NEW 0 0\nSTO 0 {}\n", 3 + expected.len());
                in_use.push(address);
                expected.push(address);
            }
        }
        let mut run = start(machine, &format!("{text}end: JMP 0 end\n"));
        advance(&mut Driver::new(Engine::Jit), &mut run, 2000);
        assert!(run.ending().is_none(), "{:?}", run.ending());
        let given: Vec<_> = (4..294).map(|cell| run.state().cell(Space::Stack, cell) as i32).collect();
        assert_eq!(given, expected, "{machine}, seed {seed}");
        assert_eq!(run.machine().heap_in_use(run.state()), in_use.len() as u64);
    }
}

/// Runs a program whose compilation fails for this reason, and holds the result against the interpreter's.
fn assert_fails_and_goes_on(machine: &str, program: &str, options: Options, reason: &str) {
    let log = Arc::new(Mutex::new(String::new()));
    let sink = log.clone();
    let options = options.dumping(&[Dump::Exits], move |line| sink.lock().unwrap().push_str(line));
    let tuning =
        Tuning { warm_up: 100, interval: 100, profiling_steps: 200, in_background: false, ..Tuning::AUTO };
    let mut drivers = [Driver::tuned(tuning).with_options(options), Driver::new(Engine::Interpreter)];
    let [mine, theirs] = drivers.each_mut().map(|driver| {
        let mut run = start(machine, program);
        advance(driver, &mut run, 5000);
        assert_eq!(run.ending(), None);
        let state = run.state();
        (
            state.address,
            state.registers,
            (0..400).map(|cell| state.cell(Space::Stack, cell)).collect::<Vec<_>>(),
        )
    });
    assert_eq!(mine, theirs);
    let log = log.lock().unwrap();
    let failures: Vec<_> =
        log.lines().filter_map(|line| line.split_once(" from ")?.1.split_once(" failed: ")).collect();
    assert!(failures.iter().any(|failure| failure.1.contains(reason)), "{log}");
    let is_repeated = |index: usize| failures[..index].contains(&failures[index]);
    assert!(!(0..failures.len()).any(is_repeated), "a root that failed was tried again: {log}");
}

#[test]
fn a_region_without_a_fixpoint_is_interpreted() {
    let program = "ALI 1\nagain: LDV 1\nLDI 1\nADD\nSTR 1\nJMP again\n";
    assert_fails_and_goes_on("typed", program, Options::default().giving_up_after(1), "no fixpoint");
}

/// The paths meet with different tops, so the cells that both hold are counted from far below them.
#[test]
fn a_region_with_a_far_offset_is_interpreted() {
    let program = "INT 0 5\nagain: LOD 0 3\nLIT 0 1\nOPR 0 2\nSTO 0 3\nLOD 0 3\nLOD 0 3\nOPR 0 6\nJMC 0 even
        INT 0 -200000000\nJMP 0 both\neven: INT 0 -200000001\nboth: INT 0 200000000\nJMP 0 again\n";
    let options = Options::default().without(&[Optimisation::Speculation]);
    assert_fails_and_goes_on("pl0:pascal0", program, options, "does not fit a displacement");
}
