//! The cost of the smallest program, and how costs grow with a program's size and its steps.

use crate::stopwatch::Stopwatch;
use crate::workloads::{self, LARGE_INSTRUCTIONS};
use crate::{Failure, heading, pilha};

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
    let mut programs = Vec::new();
    for (index, (size, rounds)) in [(1, 1), (10, 1), (1, 10)].into_iter().enumerate() {
        let sketch = workloads::large(MACHINE, size * LARGE_INSTRUCTIONS, rounds * ROUNDS);
        let text = pilha_sketch::translate(&sketch, MACHINE).ok_or("PL/0 can express the large program")?;
        programs.push(workloads::build(&format!("growth{index}"), MACHINE, text.as_bytes(), stopwatch)?);
    }
    heading(
        "Growth",
        &["ms", "MB", "size × 10: time", "memory", "steps × 10: time", "memory"].map(str::to_owned),
    );
    let mut answers = None;
    for engine in engines {
        let timings = stopwatch.race(
            &programs.iter().map(|program| pilha(MACHINE, program, engine)).collect::<Vec<_>>(),
            runs,
        )?;
        let outputs: Vec<_> = timings.iter().map(|timing| timing.outputs.clone()).collect();
        if *answers.get_or_insert_with(|| outputs.clone()) != outputs {
            return Err(format!("`{engine}` disagrees with `{}` on the large program", engines[0]).into());
        }
        let usual = &timings[0];
        let factors: Vec<_> = timings[1..]
            .iter()
            .map(|more| {
                format!("× {:.1} | × {:.1}", more.seconds / usual.seconds, more.megabytes / usual.megabytes)
            })
            .collect();
        println!(
            "| `{engine}` | {:.0} | {:.0} | {} |",
            usual.seconds * 1e3,
            usual.megabytes,
            factors.join(" | ")
        );
    }
    Ok(())
}
