//! `auto` reaches native code, and stays there. These count steps, not time.

use pilha_core::load::{Choice, LoadOptions, load};
use pilha_core::run::{Run, Settings};
use pilha_jit::{Driver, Engine, Tuning};

fn start(machine: &str, program: &str) -> Run {
    let options = LoadOptions { machine: Choice::parse(machine).ok(), ..LoadOptions::default() };
    Run::new(load(program.as_bytes(), options).program.unwrap(), Settings::default())
}

fn advance(driver: &mut Driver, run: &mut Run, steps: u64) {
    let goal = run.state.steps + steps;
    while run.state.steps < goal && run.ending().is_none() {
        driver.resume(run, goal - run.state.steps);
        run.state.world.output.take();
    }
}

#[test]
fn the_compiler_thread_takes_over_in_the_middle_of_a_loop() {
    let mut run = start("typed", "ALI 1\nagain: LDV 1\nLDI 1\nADD\nSTR 1\nJMP again\n");
    let mut driver = Driver::new(Engine::Auto);
    while driver.counters().native_steps == 0 && run.state.steps < 1 << 32 {
        advance(&mut driver, &mut run, 500_000);
    }
    assert!(driver.counters().native_steps > 0);
    assert_eq!(run.state.cell(pilha_core::layout::Space::Stack, 1), run.state.steps / 5);
}

#[test]
fn a_short_run_compiles_nothing() {
    let (mut run, mut driver) = (start("cvm", "again: JMP again\n"), Driver::new(Engine::Auto));
    advance(&mut driver, &mut run, 100_000);
    assert_eq!(driver.counters().compilations, 0);
}

#[test]
fn rough_slices_stay_near_their_budget_and_keep_the_step_limit_exact() {
    for engine in [Engine::Interpreter, Engine::Auto, Engine::Jit] {
        let mut run = start("typed", &format!("again: {}JMP again\n", "ALI 0\n".repeat(300)));
        let mut driver = Driver::new(engine);
        run.settings.max_steps = Some(250_007);
        while run.ending().is_none() {
            let before = run.state.steps;
            driver.resume_roughly(&mut run, 1000);
            assert!((1..=1303).contains(&(run.state.steps - before)), "{engine:?} at {before}");
        }
        assert_eq!(run.state.steps, 250_007);
    }
}

/// The share of steps that are native once the program has settled, and the compilations that took.
fn settled(machine: &str, program: &str) -> Option<(f64, u64)> {
    const STEPS: u64 = 3_000_000;
    let (mut run, mut driver) =
        (start(machine, program), Driver::tuned(Tuning { in_background: false, ..Tuning::AUTO }));
    advance(&mut driver, &mut run, STEPS);
    let before = driver.counters();
    advance(&mut driver, &mut run, STEPS);
    let after = driver.counters();
    run.ending()
        .is_none()
        .then_some(((after.native_steps - before.native_steps) as f64 / STEPS as f64, after.compilations))
}

#[test]
fn the_benchmark_sketches_settle_in_native_code() {
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../../bench/sketches");
    for path in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        for machine in ["ujvm", "pl0:refint", "typed"] {
            let Some(program) = pilha_sketch::translate(&std::fs::read_to_string(&path).unwrap(), machine)
            else {
                continue;
            };
            let (share, compilations) = settled(machine, &program).unwrap();
            assert!(
                share > 0.95 && compilations <= 12,
                "{path:?} on {machine}: {share} after {compilations} compilations"
            );
        }
    }
}
