//! What `why` costs on real miscompilations, where a `../shared` folder has them.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use crate::{Failure, heading};

/// The least time of a whole process. Most of these end with a failure, as they should.
fn seconds(command: &mut Command, runs: usize) -> Result<f64, Failure> {
    command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null());
    let mut least = f64::INFINITY;
    for _ in 0..runs {
        let start = Instant::now();
        if command.status()?.code() == Some(2) {
            return Err(format!("{command:?} was refused").into());
        }
        least = least.min(start.elapsed().as_secs_f64());
    }
    Ok(least)
}

pub fn real_cases(runs: usize) -> Result<(), Failure> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared/miscompiled");
    let Ok(table) = fs::read_to_string(folder.join("cases.tsv")) else { return Ok(()) };
    let mut ratios = Vec::new();
    for row in table.lines().skip(1) {
        let [file, _, machine, flags, compare, ..] = row.split('\t').collect::<Vec<_>>()[..] else {
            continue;
        };
        let code = folder.join(file);
        let pilha = |name: &str| {
            let mut command = Command::new(env!("CARGO_BIN_EXE_pilha"));
            // Without a limit, the plain run of an endless loop would have no time.
            command
                .arg(name)
                .arg(&code)
                .args(["-m", machine, "--max-steps", "1000000"])
                .args(flags.split_whitespace());
            if code.with_extension("in").exists() {
                command.arg("--input").arg(code.with_extension("in"));
            }
            command
        };
        let why = seconds(
            pilha("why").args(["--compare", compare, "--expect"]).arg(code.with_extension("out")),
            runs,
        )?;
        ratios.push(why / seconds(&mut pilha("run"), runs)?);
    }
    ratios.sort_by(f64::total_cmp);
    let (median, most) = ratios.get(ratios.len() / 2).zip(ratios.last()).ok_or("cases.tsv has no case")?;
    heading("`why --expect`, in plain runs", &["median", "slowest"].map(str::to_owned));
    println!("| {} real cases | {median:.0} | {most:.0} |", ratios.len());
    Ok(())
}
