//! The playground in Chromium against `--engine interp`, on the classic workloads.

use std::path::Path;
use std::process::Command;

use crate::stopwatch::Stopwatch;
use crate::{Failure, geometric_mean, heading, pilha, workloads};

/// The seconds from Run to the end, and the output.
fn in_chromium(web: &Path, machine: &str, program: &Path) -> Result<(f64, String), Failure> {
    let answer = Command::new("npm")
        .args(["run", "--silent", "time-run", "--", machine])
        .arg(program)
        .current_dir(web)
        .output()?;
    let text = String::from_utf8(answer.stdout)?;
    let Some((seconds, output)) = text.split_once('\n').filter(|_| answer.status.success()) else {
        return Err(
            format!("the page did not run {program:?}: {}", String::from_utf8_lossy(&answer.stderr)).into()
        );
    };
    Ok((seconds.parse()?, output.to_owned()))
}

pub fn against_interpreter(stopwatch: &Stopwatch, wants: impl Fn(&str) -> bool) -> Result<(), Failure> {
    let web = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../web");
    let mut ratios = Vec::new();
    for machine in pilha_testgen::MACHINES {
        for workload in workloads::all(machine, stopwatch)?.iter().filter(|workload| workload.is_classic) {
            let name = format!("{machine}/{}", workload.name);
            if !wants(&format!("page/{name}")) {
                continue;
            }
            if !web.join("dist/pilha.html").exists() {
                println!("\nThe page is not measured: `npm run build` in web/ makes it.");
                return Ok(());
            }
            if ratios.is_empty() {
                heading("The page", &["`interp`, ms", "Page, ms", "Page over `interp`"].map(str::to_owned));
            }
            let host = &stopwatch.race(&[pilha(machine, &workload.program, "interp")], 1)?[0];
            let (seconds, output) = in_chromium(&web, machine, &workload.program)?;
            if output.as_bytes() != host.outputs[0] {
                return Err(format!("the page printed a wrong result for {name}").into());
            }
            ratios.push(seconds / host.seconds);
            println!(
                "| {name} | {:.0} | {:.0} | {:.2} |",
                host.seconds * 1e3,
                seconds * 1e3,
                seconds / host.seconds
            );
        }
    }
    if !ratios.is_empty() {
        println!("| **geometric mean** | | | {:.2} |", geometric_mean(ratios.into_iter()));
    }
    Ok(())
}
