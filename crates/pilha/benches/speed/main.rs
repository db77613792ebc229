//! The benchmark: `cargo bench --bench speed`. `docs/performance.md` explains its tables.

mod causes;
mod checking;
mod described;
mod grading;
mod growth;
mod instructions;
mod page;
mod rewind;
mod stopwatch;
mod why;
mod workloads;

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{Arg, ArgAction, Command, value_parser};
use stopwatch::{Stopwatch, Timing, Words};
use workloads::Workload;

type Failure = Box<dyn std::error::Error>;

const ENGINES: [&str; 3] = ["auto", "jit", "interp"];

/// Another implementation of a machine.
#[derive(Clone)]
struct Peer {
    machine: String,
    words: Vec<String>,
}

fn peer(text: &str) -> Result<Peer, String> {
    let (machine, command) = text
        .split_once('=')
        .filter(|(_, command)| command.contains("{program}"))
        .ok_or("expected MACHINE=COMMAND with {program} in it")?;
    let machine = pilha_testgen::MACHINES
        .into_iter()
        .find(|&known| known == machine)
        .ok_or(format!("the machines are {:?}", pilha_testgen::MACHINES))?;
    Ok(Peer { machine: machine.to_owned(), words: command.split_whitespace().map(str::to_owned).collect() })
}

fn pilha(machine: &str, program: &Path, engine: &str) -> Words {
    // MEPA's own memory is too small for the arrays and the recursion.
    let room = if machine == "mepa" { &["--stack-size", "16777216"][..] } else { &[] };
    [env!("CARGO_BIN_EXE_pilha"), "run", "-m", machine, "--engine", engine]
        .into_iter()
        .chain(room.iter().copied())
        .map(Into::into)
        .chain([program.into()])
        .collect()
}

fn main() -> ExitCode {
    let flags = Command::new("cargo bench --bench speed --")
        .args([
            Arg::new("only").num_args(0..).help(
                "Measure only what has one of these in its name, such as ujvm/, /fib, described, page or instructions",
            ),
            Arg::new("peer")
                .long("peer")
                .action(ArgAction::Append)
                .value_parser(peer)
                .help("Also time MACHINE=COMMAND on the five classic workloads; {program} is the file"),
            Arg::new("runs")
                .long("runs")
                .default_value("5")
                .value_parser(value_parser!(usize))
                .help("Take the least time of this many runs"),
            Arg::new("no-interp")
                .long("no-interp")
                .action(ArgAction::SetTrue)
                .help("Leave out the interpreter, which takes most of the time"),
            Arg::new("bench").long("bench").action(ArgAction::SetTrue).hide(true),
        ])
        .get_matches();
    let benchmark = |stopwatch| Benchmark {
        stopwatch,
        only: flags.get_many("only").into_iter().flatten().cloned().collect(),
        peers: flags.get_many("peer").into_iter().flatten().cloned().collect(),
        runs: flags.get_one("runs").copied().unwrap_or(1),
        engines: &ENGINES[..ENGINES.len() - usize::from(flags.get_flag("no-interp"))],
        twins: HashMap::new(),
    };
    match Stopwatch::new().and_then(|stopwatch| benchmark(stopwatch).run()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => {
            eprintln!("error: {failure}");
            ExitCode::FAILURE
        }
    }
}

struct Benchmark {
    stopwatch: Stopwatch,
    only: Vec<String>,
    peers: Vec<Peer>,
    runs: usize,
    engines: &'static [&'static str],
    /// By their text.
    twins: HashMap<String, PathBuf>,
}

fn heading(title: &str, columns: &[String]) {
    println!("\n| {title} | {} |\n|---|{}", columns.join(" | "), "---:|".repeat(columns.len()));
}

fn geometric_mean(ratios: impl ExactSizeIterator<Item = f64>) -> f64 {
    let count = ratios.len() as f64;
    (ratios.map(f64::ln).sum::<f64>() / count).exp()
}

impl Benchmark {
    fn wants(&self, name: &str) -> bool {
        self.only.is_empty() || self.only.iter().any(|part| name.contains(part))
    }

    /// For rows that have a machine's name in theirs, and that asking for the machine should not bring.
    fn wants_table(&self, name: &str) -> bool {
        self.only.is_empty() || self.only.iter().any(|part| name.starts_with(part))
    }

    fn run(&mut self) -> Result<(), Failure> {
        pilha_testgen::MACHINES.into_iter().try_for_each(|machine| self.machine(machine))?;
        pilha_testgen::DESCRIBED.into_iter().try_for_each(|machine| self.machine(machine))?;
        if self.wants("described/twins") {
            described::twins(&self.stopwatch, self.engines, self.runs)?;
        }
        page::against_interpreter(&self.stopwatch, |name| self.wants_table(name))?;
        for machine in pilha_testgen::MACHINES {
            if self.wants_table(&format!("instructions/{machine}")) {
                instructions::against_addition(machine, self.engines, self.runs)?;
            }
        }
        if self.wants("start-up") {
            growth::start_up(&self.stopwatch)?;
        }
        if self.wants("rewind") {
            rewind::step_back(&self.stopwatch, self.runs)?;
        }
        if self.wants("grading") {
            grading::class(&self.stopwatch, self.runs)?;
            causes::class(&self.stopwatch, self.runs)?;
        }
        if self.wants("why") {
            why::real_cases(self.runs)?;
        }
        if self.wants("growth") {
            growth::tenfold(&self.stopwatch, self.engines, self.runs)?;
        }
        if self.wants("checking") {
            checking::check(self.runs);
            checking::sanitizer(&self.stopwatch, self.runs)?;
        }
        Ok(())
    }

    fn machine(&mut self, machine: &str) -> Result<(), Failure> {
        let mut workloads = workloads::all(machine, &self.stopwatch)?;
        let part = if pilha_testgen::DESCRIBED.contains(&machine) { "described/" } else { "" };
        workloads.retain(|workload| self.wants(&format!("{part}{machine}/{}", workload.name)));
        let peers: Vec<Peer> = self.peers.iter().filter(|peer| peer.machine == machine).cloned().collect();
        if !workloads.is_empty() {
            let rivals = self
                .engines
                .iter()
                .map(|engine| format!("`{engine}`"))
                .chain((1..=peers.len()).map(|number| format!("peer {number}")));
            heading(
                &format!("`{machine}`"),
                &["C, ms".to_owned()]
                    .into_iter()
                    .chain(rivals)
                    .chain(["`auto` behind".to_owned(), "`auto`, MB".to_owned()])
                    .collect::<Vec<_>>(),
            );
        }
        for group in workloads.chunk_by(|first, second| first.is_classic == second.is_classic) {
            let rows = group
                .iter()
                .map(|workload| self.workload(machine, workload, &peers))
                .collect::<Result<Vec<_>, _>>()?;
            let mean = |column: usize| geometric_mean(rows.iter().map(|row| row[column]));
            let means: Vec<f64> = (0..rows[0].len()).map(mean).collect();
            println!("| **geometric mean** | | {} | | |", self.cells(&means, peers.len()));
        }
        Ok(())
    }

    fn cells(&self, ratios: &[f64], peers: usize) -> String {
        let cell = |column| {
            ratios.get(column).map_or(String::new(), |&ratio: &f64| {
                if ratio < 10.0 { format!("{ratio:.2}") } else { format!("{ratio:.0}") }
            })
        };
        (0..self.engines.len() + peers).map(cell).collect::<Vec<_>>().join(" | ")
    }

    /// Prints one row, and gives each rival's time over the twin's.
    fn workload(&mut self, machine: &str, workload: &Workload, peers: &[Peer]) -> Result<Vec<f64>, Failure> {
        if !self.twins.contains_key(&workload.twin) {
            self.twins.insert(
                workload.twin.clone(),
                self.stopwatch.compile(&format!("twin{}", self.twins.len()), &workload.twin)?,
            );
        }
        let mut commands = vec![vec![self.twins[&workload.twin].clone().into()]];
        commands.extend(self.engines.iter().map(|engine| pilha(machine, &workload.program, engine)));
        let fill = |word: &String| word.replace("{program}", &workload.program.to_string_lossy()).into();
        commands.extend(
            peers.iter().filter(|_| workload.is_classic).map(|peer| peer.words.iter().map(fill).collect()),
        );
        let timings = self.stopwatch.race(&commands, self.runs)?;
        let (twin, engines) = (&timings[0], &timings[1..=self.engines.len()]);
        for (index, timing) in timings.iter().enumerate() {
            if !timing.outputs.iter().all(|output| {
                *output == twin.outputs[0] || (index > engines.len() && has_answer(output, &twin.outputs[0]))
            }) {
                return Err(format!("{:?} printed a wrong result", commands[index]).into());
            }
        }
        let ratios: Vec<f64> = timings[1..].iter().map(|timing| timing.seconds / twin.seconds).collect();
        let (cells, behind) = (self.cells(&ratios, peers.len()), behind(engines));
        println!(
            "| {} | {:.0} | {cells} | {behind} | {:.0} |",
            workload.name,
            twin.seconds * 1e3,
            engines[0].megabytes
        );
        Ok(ratios)
    }
}

/// A peer prints banners and timings around the program's output.
fn has_answer(output: &[u8], expected: &[u8]) -> bool {
    let (output, expected) = (String::from_utf8_lossy(output), String::from_utf8_lossy(expected));
    let mut numbers = output.split(|character: char| !character.is_ascii_digit());
    expected.split_whitespace().all(|answer| numbers.any(|number| number == answer))
}

/// How far `auto` is behind the better of the other engines, marked where that is over 10% plus 5 ms.
///
/// A shared host's speed changes by more than that from second to second, so this compares runs that were
/// made one after the other, and takes the median round.
fn behind(engines: &[Timing]) -> String {
    let median_round = |rival: &Timing| {
        let mut rounds: Vec<_> =
            engines[0].rounds.iter().copied().zip(rival.rounds.iter().copied()).collect();
        rounds.sort_by(|first, second| (first.0 / first.1).total_cmp(&(second.0 / second.1)));
        rounds[rounds.len() / 2]
    };
    let rounds = engines[1..].iter().map(median_round);
    let worst = rounds.max_by(|first, second| (first.0 / first.1).total_cmp(&(second.0 / second.1)));
    worst.map_or_else(String::new, |(auto, rival)| {
        format!(
            "{:+.0}%{}",
            (auto / rival - 1.0) * 100.0,
            if auto > rival * 1.1 + 0.005 { " (!)" } else { "" }
        )
    })
}
