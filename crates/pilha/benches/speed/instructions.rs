//! Every instruction in a loop, against the same loop around an addition.
//!
//! A row of `bench/instructions/FAMILY.txt` is `name ¦ code ¦ why its work is not small ¦ dialects`. The code leaves
//! one value, and goes where the row `loop` has `{body}`. `{y}` is the operand, and `{3 x text}` is three lines of
//! `text`. The first row after `loop` is the addition.

use std::time::{Duration, Instant};

use pilha_exec::run::{Pause, Run, Settings};
use pilha_isa::manual::{program_text, rows};
use pilha_isa::state::MemorySizes;
use pilha_jit::{Driver, Engine, Tuning};
use pilha_languages::registry;
use pilha_program::LoadOptions;

use crate::{Failure, heading};

const OPERANDS: [&str; 2] = ["3", "1000003"];
const TURNS_IN_A_ROUND: f64 = 1000.0;
const ROUNDS_IN_A_SLICE: u64 = 50;
/// The first slices warm up, and a loop that allocates must not run out of memory.
const SLICES: std::ops::Range<usize> = 4..40;
const ENOUGH: Duration = Duration::from_millis(10);
const MOST_ADDITIONS: f64 = 10.0;

fn table(family: &str) -> &'static str {
    match family {
        "ujvm" => include_str!("../../../../bench/instructions/ujvm.txt"),
        "microjava" => include_str!("../../../../bench/instructions/microjava.txt"),
        "cvm" => include_str!("../../../../bench/instructions/cvm.txt"),
        "typed" => include_str!("../../../../bench/instructions/typed.txt"),
        _ => include_str!("../../../../bench/instructions/pl0.txt"),
    }
}

fn expand(line: &str) -> String {
    let repeated = line.split_once('{').and_then(|(label, rest)| {
        let (count, text) = rest.strip_suffix('}')?.split_once(" x ")?;
        Some(label.to_owned() + &format!("{text}\n").repeat(count.parse().ok()?))
    });
    repeated.unwrap_or_else(|| format!("{line}\n"))
}

fn start(machine: &str, text: &str, rounds: i32) -> Result<Run, Failure> {
    let text: String =
        program_text(&text.replace("{rounds}", &rounds.to_string())).lines().map(expand).collect();
    let options = LoadOptions { machine: registry().choice(machine).ok(), ..LoadOptions::default() };
    let program =
        registry().load(text.as_bytes(), options).program.ok_or(format!("{machine} cannot load\n{text}"))?;
    // Where the course fixes a heap that NEW searches, or that shares the stack's memory, it keeps its size.
    let heap = (!machine.starts_with("pl0")).then_some(1 << 26);
    Ok(program
        .start(Settings { sizes: MemorySizes { heap, ..MemorySizes::default() }, ..Settings::default() }))
}

/// Makes so many steps, or fewer if the run ends.
fn advance(driver: &mut Driver, run: &mut Run, steps: u64) {
    let goal = run.state().steps + steps;
    while run.state().steps < goal && run.ending().is_none() {
        if driver.resume(run, goal - run.state().steps) == Pause::NeedsInput {
            run.feed_input(&b"7\n".repeat(1 << 12));
        }
        run.take_output();
    }
}

/// The seconds that one turn of the loop takes, in the best slice.
fn time(machine: &str, text: &str, engine: &str, runs: usize) -> Result<f64, Failure> {
    let steps = |rounds| {
        let mut run = start(machine, text, rounds)?;
        advance(&mut Driver::new(Engine::Interpreter), &mut run, 1 << 24);
        Ok::<_, Failure>(run.state().steps)
    };
    let (slice, mut best) = ((steps(3)? - steps(2)?) * ROUNDS_IN_A_SLICE, f64::INFINITY);
    for _ in 0..runs {
        let mut driver = match engine {
            "interp" => Driver::new(Engine::Interpreter),
            _ => Driver::tuned(Tuning { in_background: false, ..Tuning::AUTO }),
        };
        let (mut run, began) = (start(machine, text, i32::MAX)?, Instant::now());
        for _ in (0..SLICES.end).take_while(|&done| done < SLICES.start || began.elapsed() < ENOUGH) {
            let before = Instant::now();
            advance(&mut driver, &mut run, slice);
            best = best.min(before.elapsed().as_secs_f64());
        }
        if slice == 0 || run.ending().is_some() {
            return Err(format!("on {machine} this ends early, with {:?}:\n{text}", run.ending()).into());
        }
    }
    Ok(best / ROUNDS_IN_A_SLICE as f64 / TURNS_IN_A_ROUND)
}

/// Fails if the machine has an instruction that no row uses.
fn check_coverage(machine: &str, dialect: Option<&str>, rows: &[[&str; 4]]) -> Result<(), Failure> {
    let family = registry().choice(machine).map_err(|_| format!("there is no machine {machine}"))?.family;
    let is_used = |name: &&str| {
        rows.iter().any(|row| row[1].split(' ').any(|word| word.trim_end_matches('}') == *name))
    };
    match family.instructions(dialect).iter().find(|row| !row.names.iter().any(is_used)) {
        Some(row) => Err(format!("no row times {} on {machine}", row.form).into()),
        None => Ok(()),
    }
}

pub fn against_addition(machine: &str, engines: &[&str], runs: usize) -> Result<(), Failure> {
    let (family, dialect) =
        machine.split_once(':').map_or((machine, None), |(family, dialect)| (family, Some(dialect)));
    let is_here = |row: &[&str; 4]| row[3].is_empty() || row[3].split(' ').any(|name| Some(name) == dialect);
    let rows: Vec<[&str; 4]> = rows(table(family)).filter(is_here).collect();
    check_coverage(machine, dialect, &rows)?;
    let engines: Vec<_> = engines.iter().filter(|&&engine| engine != "jit").collect();
    let cases: Vec<_> =
        engines.iter().flat_map(|engine| OPERANDS.map(|operand| (**engine, operand))).collect();
    let columns = cases.iter().map(|(engine, operand)| format!("`{engine}`, {operand}"));
    heading(&format!("Additions on `{machine}`"), &columns.chain(["Work".to_owned()]).collect::<Vec<_>>());
    let times = |code: &str| -> Result<Vec<f64>, Failure> {
        let text = rows[0][1].replace("{body}", code);
        cases
            .iter()
            .map(|(engine, operand)| time(machine, &text.replace("{y}", operand), engine, runs))
            .collect()
    };
    let addition = times(rows[1][1])?;
    let cells: Vec<_> = addition.iter().map(|seconds| format!("{:.2} ns", seconds * 1e9)).collect();
    println!("| {} | {} | |", rows[1][0], cells.join(" | "));
    for &[name, code, work, _] in &rows[2..] {
        let cell = |(seconds, addition): (f64, &f64)| {
            let ratio = seconds / addition;
            format!("{ratio:.1}{}", if ratio > MOST_ADDITIONS && work.is_empty() { " (!)" } else { "" })
        };
        let cells: Vec<_> = times(code)?.into_iter().zip(&addition).map(cell).collect();
        println!("| {name} | {} | {work} |", cells.join(" | "));
    }
    Ok(())
}
