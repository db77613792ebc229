//! The cost of the smallest program, and how costs grow with a program's size and its steps.

use crate::stopwatch::{Stopwatch, Timing};
use crate::workloads::{self, LARGE_INSTRUCTIONS};
use crate::{Failure, behind, heading, pilha};

const START_UP_RUNS: usize = 300;

/// The program of the µJVM's handout: a global, a call and two strings.
const HANDOUT_EXAMPLE: &str = r#"
    sum: enter 1 1  load 0  getstatic 0  add  exit  return
    _main_: enter 0 0  const 4  putstatic 0
        prints "3+a: "  const 3  call sum  printi  prints "\n"  exit  return
"#;

pub fn start_up(stopwatch: &Stopwatch) -> Result<(), Failure> {
    let empty = stopwatch.compile("empty", "int main() {}\n")?;
    let example = workloads::build("example", "ujvm", HANDOUT_EXAMPLE.as_bytes(), stopwatch)?;
    let command = vec![env!("CARGO_BIN_EXE_pilha").into(), "run".into(), example.into()];
    let timings = stopwatch.race(&[vec![empty.into()], command], START_UP_RUNS)?;
    if timings[1].outputs != [b"3+a: 7\n"] {
        return Err("the handout's example printed a wrong result".into());
    }
    heading("Start-up", &["ms", "times C", "MB"].map(str::to_owned));
    for (name, timing) in ["an empty C program", "the handout's example"].into_iter().zip(&timings) {
        println!(
            "| {name} | {:.2} | {:.2} | {:.1} |",
            timing.seconds * 1e3,
            timing.seconds / timings[0].seconds,
            timing.megabytes
        );
    }
    Ok(())
}

pub fn tenfold(stopwatch: &Stopwatch, engines: &[&str], runs: usize) -> Result<(), Failure> {
    const MACHINE: &str = "pl0:pascal0";
    const ROUNDS: usize = 1000;
    // By program, and then by engine.
    let mut commands = Vec::new();
    for (size, rounds) in [(1, 1), (10, 1), (1, 10)] {
        let sketch = workloads::large(MACHINE, size * LARGE_INSTRUCTIONS, rounds * ROUNDS);
        let text = pilha_testgen::translate(&sketch, MACHINE).ok_or("PL/0 can express the large program")?;
        let program =
            workloads::build(&format!("growth{size}-{rounds}"), MACHINE, text.as_bytes(), stopwatch)?;
        commands.extend(engines.iter().map(|engine| pilha(MACHINE, &program, engine)));
    }
    let timings = stopwatch.race(&commands, runs)?;
    let programs: Vec<_> = timings.chunks(engines.len()).collect();
    if programs.iter().any(|own| own.iter().any(|timing| timing.outputs != own[0].outputs[..1])) {
        return Err("the engines disagree on the large program".into());
    }
    heading(
        "Growth",
        &["ms", "MB", "size × 10: time", "memory", "steps × 10: time", "memory"].map(str::to_owned),
    );
    for (index, engine) in engines.iter().enumerate() {
        let usual = &programs[0][index];
        let factors = |more: &Timing| {
            format!("× {:.1} | × {:.1}", more.seconds / usual.seconds, more.megabytes / usual.megabytes)
        };
        let [longer, oftener] = [1, 2].map(|program| factors(&programs[program][index]));
        println!(
            "| `{engine}` | {:.0} | {:.0} | {longer} | {oftener} |",
            usual.seconds * 1e3,
            usual.megabytes
        );
    }
    println!(
        "| `auto` behind | {} | | {} | | {} | |",
        behind(programs[0]),
        behind(programs[1]),
        behind(programs[2])
    );
    Ok(())
}
