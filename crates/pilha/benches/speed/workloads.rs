//! The programs in `bench/`, for each machine.

use std::fs;
use std::path::{Path, PathBuf};

use pilha::{LoadOptions, Program};

use crate::Failure;
use crate::stopwatch::Stopwatch;

/// The five algorithms whose geometric mean is the headline.
const CLASSIC: [&str; 5] = ["collatz", "fib", "primes", "sieve", "sort"];
pub const LARGE_INSTRUCTIONS: usize = 50_000;
const LARGE_ROUNDS: usize = 20_000;

pub struct Workload {
    pub name: String,
    pub is_classic: bool,
    /// The file that the course's own VM loads, so that a peer can run it too.
    pub program: PathBuf,
    pub twin: String,
}

fn folder(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../bench").join(name)
}

/// The files of a folder by name, without their extensions.
fn files(name: &str) -> Result<Vec<(String, PathBuf)>, Failure> {
    let paths = fs::read_dir(folder(name))
        .into_iter()
        .flatten()
        .map(|entry| Ok(entry?.path()))
        .collect::<Result<Vec<_>, Failure>>()?;
    let mut files: Vec<_> =
        paths.into_iter().filter_map(|path| Some((path.file_stem()?.to_str()?.to_owned(), path))).collect();
    files.sort();
    Ok(files)
}

pub fn build(name: &str, machine: &str, text: &[u8], stopwatch: &Stopwatch) -> Result<PathBuf, Failure> {
    let mut options = LoadOptions::default();
    options.machine = Some(if machine == "ujvm" { "ujvm:uc" } else { machine }.to_owned());
    let mut program = Program::load(text, &options)?;
    // The course's VM loads only `uc`, and an object keeps its dialect unless it is assembled again.
    if program.dialect() == Some("up") {
        program = Program::load(program.assembly().as_bytes(), &options)?;
    }
    stopwatch.write(&format!("{name}.{}", machine.replace(':', "-")), &program.object())
}

/// A sketch that becomes about this many instructions on the machine.
pub fn large(machine: &str, instructions: usize, rounds: usize) -> String {
    let count = |statements| {
        pilha_testgen::translate(&pilha_testgen::large(statements, 1), machine)
            .map_or(0, |text| text.lines().filter(|line| !line.ends_with(':')).count())
    };
    pilha_testgen::large(instructions * 100 / (count(200) - count(100)), rounds)
}

pub fn all(machine: &str, stopwatch: &Stopwatch) -> Result<Vec<Workload>, Failure> {
    let mut texts = Vec::new();
    for (name, path) in files(&machine.replace(':', "-"))? {
        texts.push((fs::read(path)?, fs::read_to_string(folder("c").join(format!("{name}.c")))?, name));
    }
    let mut sketches = files("sketches")?;
    if matches!(machine, "pl0:web" | "microjava") || pilha_testgen::DESCRIBED.contains(&machine) {
        sketches.extend(files("c")?.into_iter().filter(|(name, _)| CLASSIC.contains(&name.as_str())));
    }
    let mut sketches = sketches
        .into_iter()
        .map(|(name, path)| Ok((name, fs::read_to_string(path)?)))
        .collect::<Result<Vec<_>, Failure>>()?;
    // The µJVM's jumps reach only 64 KiB, and MicroJava's half of that.
    let instructions = match machine {
        "ujvm" => LARGE_INSTRUCTIONS * 2 / 5,
        "microjava" => LARGE_INSTRUCTIONS / 4,
        _ => LARGE_INSTRUCTIONS,
    };
    // The Tiny Machine has only 1,024 instructions and as many cells.
    if machine == "tm" {
        sketches.retain(|(name, _)| name != "deep");
    } else {
        sketches.push(("large".to_owned(), large(machine, instructions, LARGE_ROUNDS)));
    }
    texts.extend(sketches.into_iter().filter_map(|(name, sketch)| {
        Some((pilha_testgen::translate(&sketch, machine)?.into_bytes(), sketch, name))
    }));
    let workload = |(text, twin, name): (Vec<u8>, String, String)| {
        Ok(Workload {
            program: build(&name, machine, &text, stopwatch)?,
            is_classic: CLASSIC.contains(&name.as_str()),
            twin,
            name,
        })
    };
    let mut workloads = texts.into_iter().map(workload).collect::<Result<Vec<_>, Failure>>()?;
    workloads.sort_by_key(|workload| !workload.is_classic);
    Ok(workloads)
}
