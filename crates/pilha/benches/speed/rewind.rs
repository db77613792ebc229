//! What one step back costs the debugger late in a long run. `docs/debugger.md` explains the table.

use std::path::Path;
use std::time::Instant;

use pilha_debug::{Direction, Extent, Grain, Move, Progress, Session, Stop};
use pilha_exec::run::Settings;
use pilha_languages::registry;
use pilha_program::LoadOptions;

use crate::stopwatch::Stopwatch;
use crate::{Failure, heading, workloads};

const STEPS: u64 = 100_000_000;
const YARDSTICK_STEPS: u64 = 1_000_000;
const MOST_MEGABYTES: f64 = 256.0;
/// A step back costs more the further the last checkpoint is, so it is tried from several steps.
const TRIALS: u64 = 40;
const TRIAL_SPACING: u64 = 1000;

/// The worst case for a history: nearly all of the largest heap is filled, then written all over.
const SCATTER: &str = "void main() {
    int a[]; int i;
    a = new int[16000000];
    for (i = 0; i < 16000000; i = i + 32) a[i] = 1;
    while (0 == 0) { i = (i + 1000003) % 16000000; a[i] = i; }
}";

pub fn step_back(stopwatch: &Stopwatch, runs: usize) -> Result<(), Failure> {
    let columns = ["1,000,000 steps, ms", "slowest step back, ms", "ratio", "`goto`, s", "MB"];
    heading("After 100,000,000 steps", &columns.map(str::to_owned));
    for machine in pilha_testgen::MACHINES {
        let wanted = ["fib", "sieve", "primes"];
        for workload in workloads::all(machine, stopwatch)?.iter().filter(|own| wanted.contains(&&*own.name))
        {
            row(&format!("`{machine}` {}", workload.name), machine, &workload.program, stopwatch, runs)?;
        }
    }
    row("`ujvm` scatter", "ujvm", &stopwatch.write("scatter.uc", SCATTER.as_bytes())?, stopwatch, runs)
}

fn arrives(session: &mut Session, wanted: Move) -> bool {
    session.start(wanted);
    let progress =
        std::iter::repeat_with(|| session.resume(YARDSTICK_STEPS)).find(|own| *own != Progress::Moving);
    progress == Some(Progress::Stopped(Stop::Arrived))
}

fn seconds(work: impl FnOnce()) -> f64 {
    let began = Instant::now();
    work();
    began.elapsed().as_secs_f64()
}

fn least(runs: usize, measure: impl FnMut() -> f64) -> f64 {
    std::iter::repeat_with(measure).take(runs).fold(f64::INFINITY, f64::min)
}

/// A workload that ends too soon has no row.
fn row(name: &str, machine: &str, path: &Path, stopwatch: &Stopwatch, runs: usize) -> Result<(), Failure> {
    let options = LoadOptions { machine: registry().choice(machine).ok(), ..LoadOptions::default() };
    let program =
        registry().load(&std::fs::read(path)?, options).program.ok_or("a workload does not load")?;
    let mut session = program.debug(Settings::default());
    if !arrives(&mut session, Move::GoTo(STEPS)) {
        return Ok(());
    }
    let mut trial = |from| {
        arrives(&mut session, Move::GoTo(from));
        seconds(|| {
            arrives(&mut session, Move::Into(Direction::Backward, Grain::Instruction, 1));
            assert_eq!(session.view(Extent { frames: 8, blocks: 8, cells: 64 }).step, from - 1);
        })
    };
    let back =
        (0..TRIALS).map(|index| least(runs, || trial(STEPS + index * TRIAL_SPACING))).fold(0.0, f64::max);
    drop(session);
    let mut run = program.start(Settings::default());
    // The first steps are slower, because they touch fresh memory.
    run.interpret(STEPS / 2);
    let yardstick = least(runs, || seconds(|| _ = run.interpret(YARDSTICK_STEPS)));
    let script = format!("printf 'goto {STEPS}\\nreverse-stepi\\n' | \"$0\" debug -m {machine} \"$1\"");
    let words = ["sh".into(), "-c".into(), script.into(), env!("CARGO_BIN_EXE_pilha").into(), path.into()];
    let whole = stopwatch.race(&[words.into()], runs)?.remove(0);
    if !String::from_utf8_lossy(&whole.outputs[0]).contains(&(STEPS - 1).to_string()) {
        return Err(format!("`pilha debug` did not step back in {name}").into());
    }
    let mark = if back > yardstick || whole.megabytes >= MOST_MEGABYTES { " (!)" } else { "" };
    println!(
        "| {name}{mark} | {:.2} | {:.2} | {:.2} | {:.2} | {:.0} |",
        yardstick * 1e3,
        back * 1e3,
        back / yardstick,
        whole.seconds,
        whole.megabytes
    );
    Ok(())
}
