//! `auto` reaches native code, and stays there. These count steps, not time.

use pilha_exec::run::{Run, Settings};
use pilha_jit::{Driver, Engine, Tuning};
use pilha_languages::registry;
use pilha_program::LoadOptions;

pub fn start(machine: &str, program: &str) -> Run {
    let options = LoadOptions { machine: registry().choice(machine).ok(), ..LoadOptions::default() };
    registry().load(program.as_bytes(), options).program.unwrap().start(Settings::default())
}

pub fn advance(driver: &mut Driver, run: &mut Run, steps: u64) {
    let goal = run.state().steps + steps;
    while run.state().steps < goal && run.ending().is_none() {
        driver.resume(run, goal - run.state().steps);
        run.take_output();
    }
}

#[test]
fn the_compiler_thread_takes_over_in_the_middle_of_a_loop() {
    let mut run = start("typed", "ALI 1\nagain: LDV 1\nLDI 1\nADD\nSTR 1\nJMP again\n");
    let mut driver = Driver::new(Engine::Auto);
    advance(&mut driver, &mut run, 250_000);
    driver.wait_for_compiler();
    advance(&mut driver, &mut run, 250_000);
    assert!(driver.counters().compiled_steps > 200_000);
    assert_eq!(run.state().cell(pilha_isa::space::Space::Stack, 1), run.state().steps / 5);
}

#[test]
fn a_short_run_compiles_nothing() {
    let (mut run, mut driver) = (start("cvm", "again: JMP again\n"), Driver::new(Engine::Auto));
    advance(&mut driver, &mut run, 100_000);
    assert_eq!(driver.counters().compilations, 0);
}

#[test]
fn a_machine_that_is_slow_to_interpret_is_compiled_sooner() {
    let description = include_bytes!("../../../describe/machines/typed.machine");
    let machine = pilha_describe::Description::choice_in(description, "typed.machine", None).ok();
    let listing = b"ALI 1\nagain: LDV 1\nLDI 1\nADD\nSTR 1\nJMP again\n";
    let program = registry().load(listing, LoadOptions { machine, ..LoadOptions::default() }).program;
    let (mut run, mut driver) = (program.unwrap().start(Settings::default()), Driver::new(Engine::Auto));
    advance(&mut driver, &mut run, 20_000);
    assert_eq!(driver.counters().compilations, 1);
}

#[test]
fn rough_slices_stay_near_their_budget_and_keep_the_step_limit_exact() {
    for engine in [Engine::Interpreter, Engine::Auto, Engine::Jit] {
        let mut run = start("typed", &format!("again: {}JMP again\n", "ALI 0\n".repeat(300)));
        let mut driver = Driver::new(engine);
        run = Run::new(run.machine().clone(), Settings { max_steps: Some(250_007), ..Settings::default() });
        while run.ending().is_none() {
            let before = run.state().steps;
            driver.resume_roughly(&mut run, 1000);
            assert!((1..=1303).contains(&(run.state().steps - before)), "{engine:?} at {before}");
        }
        assert_eq!(run.state().steps, 250_007);
    }
}

/// Nearly all steps must be native once the program has settled, in long stretches, after few compilations.
fn assert_settles(name: &str, machine: &str, sketch: &str, tuning: Tuning) {
    const STEPS: u64 = 3_000_000;
    let program = pilha_testgen::translate(sketch, machine)
        .unwrap_or_else(|| panic!("{machine} cannot express {name}"));
    let (mut run, mut driver) =
        (start(machine, &program), Driver::tuned(Tuning { in_background: false, ..tuning }));
    advance(&mut driver, &mut run, STEPS);
    let before = driver.counters();
    advance(&mut driver, &mut run, STEPS);
    let after = driver.counters();
    assert!(
        run.ending().is_none()
            && after.compiled_steps - before.compiled_steps > STEPS / 100 * 95
            && after.entries - before.entries < STEPS / 200
            && after.compilations <= 12,
        "{name} on {machine}: from {before:?} to {after:?}"
    );
}

#[test]
fn the_benchmark_sketches_settle_in_native_code() {
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../../bench/sketches");
    let mut tried = 0;
    for path in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let (name, sketch) =
            (path.file_stem().unwrap().to_str().unwrap(), std::fs::read_to_string(&path).unwrap());
        for machine in ["ujvm", "microjava", "pl0:pascal0", "pl0:refint", "pl0:web", "typed", "cvm"] {
            let features = pilha_testgen::features(machine);
            let is_expressible = match name {
                "ackermann" | "deep" | "globals" | "mutual" | "takeuchi" => features.functions,
                "matrix" => features.arrays,
                "queens" => features.functions && features.arrays,
                "reals" => features.reals,
                _ => true,
            };
            assert_eq!(
                pilha_testgen::translate(&sketch, machine).is_some(),
                is_expressible,
                "{name} on {machine}"
            );
            if is_expressible {
                assert_settles(name, machine, &sketch, Tuning::AUTO);
                tried += 1;
            }
        }
    }
    assert!(tried > 30, "only {tried} programs were tried");
}

#[test]
fn a_deep_recursion_unwinds_without_leaving_native_code() {
    let function = |name: &str, callee: &str| {
        format!(
            "int {name}(int n) {{ if (n == 0) {{ return 1; }} return ({callee}(n - 1) * 3 + n) % 1009; }}"
        )
    };
    let main = "int main() { int x; x = 0; while (x >= 0) { x = first(2000); } }";
    let mutual =
        ["int second(int n);", &function("first", "second"), &function("second", "first"), main].concat();
    for (name, sketch) in [("direct", function("first", "first") + main), ("mutual", mutual)] {
        for machine in ["ujvm", "microjava", "cvm"] {
            [Tuning::AUTO, Tuning::JIT]
                .into_iter()
                .for_each(|tuning| assert_settles(name, machine, &sketch, tuning));
        }
    }
}

#[test]
fn a_comparison_near_the_greatest_integer_stays_native() {
    let sketch = "int main() { int x, n; x = 2147483640; n = 0;
        while (n >= 0) { x = x + n / 100000000; if (x <= 2147483646) { n = n + 1; } } }";
    assert_settles("sentinel", "pl0:pascal0", sketch, Tuning::AUTO);
}

#[test]
fn code_that_first_runs_late_joins_its_region() {
    // The first profiling window sees so few of the long turns that no branch of theirs is taken for granted.
    let with = |late: &str| {
        format!(
            "int step(int x) {{ return (x + 7) % 1000; }}
            int main() {{ int x, j, k, turns, length; x = 0; turns = 2000; length = 30;
                while (x >= 0) {{ j = 0;
                    while (j < turns) {{ k = 0; while (k < length) {{ k = k + 1; }}
                        if (length == 1) {{ {late} }} j = j + 1; }}
                    turns = 2; length = 1; }} }}"
        )
    };
    let long_arm = "x = (x * 3 + 1) % 1000;".repeat(9);
    for (name, late) in [("outer loop", "x = 1;"), ("callee", "x = step(x);"), ("long arm", &long_arm)] {
        for machine in ["ujvm", "microjava", "pl0:pascal0", "pl0:web", "cvm"] {
            assert_settles(name, machine, &with(late), Tuning::AUTO);
        }
    }
}
