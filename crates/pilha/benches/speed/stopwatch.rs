//! Times whole processes, side by side.

use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use tempfile::TempDir;

use crate::Failure;

/// A command this slow is not repeated, since noise is a small part of it.
const LONG_SECONDS: f64 = 1.0;

pub type Words = Vec<OsString>;

pub struct Timing {
    /// The least of the runs.
    pub seconds: f64,
    /// The seconds of each run.
    pub rounds: Vec<f64>,
    /// The most of the runs.
    pub megabytes: f64,
    /// What each run printed, where it differs from the run before.
    pub outputs: Vec<Vec<u8>>,
}

pub struct Stopwatch {
    scratch: TempDir,
    measure: PathBuf,
}

impl Stopwatch {
    pub fn new() -> Result<Self, Failure> {
        let mut stopwatch = Stopwatch { scratch: tempfile::tempdir()?, measure: PathBuf::new() };
        stopwatch.measure = stopwatch.compile("measure", include_str!("measure.c"))?;
        Ok(stopwatch)
    }

    pub fn write(&self, name: &str, bytes: &[u8]) -> Result<PathBuf, Failure> {
        let path = self.scratch.path().join(name);
        fs::write(&path, bytes)?;
        Ok(path)
    }

    pub fn compile(&self, name: &str, text: &str) -> Result<PathBuf, Failure> {
        let (source, program) =
            (self.write(&format!("{name}.c"), text.as_bytes())?, self.scratch.path().join(name));
        // A fused multiply-add would round differently from the machines.
        let status =
            Command::new("gcc").args(["-O2", "-ffp-contract=off", "-o"]).args([&program, &source]).status();
        match status.map_err(|error| format!("cannot run gcc: {error}"))?.success() {
            true => Ok(program),
            false => Err(format!("gcc cannot compile {name}.c").into()),
        }
    }

    fn once(&self, command: &Words) -> Result<Timing, Failure> {
        let output: &Path = &self.scratch.path().join("output");
        let answer = Command::new(&self.measure).arg(output).args(command).output()?;
        let figures: Vec<f64> =
            String::from_utf8(answer.stdout)?.split_whitespace().map(str::parse).collect::<Result<_, _>>()?;
        match figures[..] {
            [0.0, nanoseconds, kilobytes] => Ok(Timing {
                seconds: nanoseconds / 1e9,
                rounds: vec![nanoseconds / 1e9],
                megabytes: kilobytes / 1024.0,
                outputs: vec![fs::read(output)?],
            }),
            _ => Err(format!("{command:?} failed").into()),
        }
    }

    /// Takes turns between the commands, so that a busy moment does not fall on one alone.
    pub fn race(&self, commands: &[Words], runs: usize) -> Result<Vec<Timing>, Failure> {
        let mut best: Vec<Timing> =
            commands.iter().map(|command| self.once(command)).collect::<Result<_, _>>()?;
        for _ in 1..runs {
            for (command, best) in
                commands.iter().zip(&mut best).filter(|(_, best)| best.seconds < LONG_SECONDS)
            {
                let timing = self.once(command)?;
                best.rounds.push(timing.seconds);
                best.outputs.extend(timing.outputs);
                best.outputs.dedup();
                (best.seconds, best.megabytes) =
                    (best.seconds.min(timing.seconds), best.megabytes.max(timing.megabytes));
            }
        }
        Ok(best)
    }
}
