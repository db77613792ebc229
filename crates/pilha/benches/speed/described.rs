//! The descriptions of CVM and the typed machine against those machines in Rust, on the same files.

use pilha_describe::TWINS;

use crate::stopwatch::Stopwatch;
use crate::{Failure, heading, pilha, workloads};

pub fn twins(stopwatch: &Stopwatch, engines: &[&str], runs: usize) -> Result<(), Failure> {
    heading("Described over Rust", &engines.iter().map(|engine| format!("`{engine}`")).collect::<Vec<_>>());
    for twin in &TWINS {
        let name = twin.name();
        let description = stopwatch.write(&format!("{name}.machine"), twin.text().as_bytes())?;
        for workload in workloads::all(name, stopwatch)?.iter().filter(|workload| workload.is_classic) {
            let mut cells = Vec::new();
            for engine in engines {
                let commands = [name, &description.to_string_lossy()]
                    .map(|machine| pilha(machine, &workload.program, engine));
                let timings = stopwatch.race(&commands, runs)?;
                if timings[0].outputs != timings[1].outputs {
                    return Err(format!("{:?} printed a wrong result", commands[1]).into());
                }
                cells.push(format!("{:.2}", timings[1].seconds / timings[0].seconds));
            }
            println!("| {name}/{} | {} |", workload.name, cells.join(" | "));
        }
    }
    Ok(())
}
