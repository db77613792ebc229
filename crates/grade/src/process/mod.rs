//! Runs a foreign command within limits, and leaves nothing of it behind.
//!
//! Nothing blocks on a child that holds one of its streams open. All that depends on the system is in `platform`.

#[cfg(target_os = "linux")]
mod linux;
#[cfg(unix)]
mod pipes;
#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(not(unix), path = "windows.rs")]
mod platform;
mod scratch;

use std::ffi::OsString;
use std::io::{self, Seek, Write};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::time::{Duration, Instant};

pub use platform::{
    BACKSLASH_ESCAPES, allow_execution, copy_link, is_native_code, is_script, look_for, may_execute,
};
use platform::{Capture, Group, Guardian};
pub use scratch::Scratch;
use tempfile::TempDir;

use crate::{Trouble, work};

/// How often a command that is still running is measured.
const TICK: Duration = Duration::from_millis(25);
/// Of each end of standard error. A crash is reported last.
const KEPT_ERROR_BYTES: usize = 16 << 10;
/// A leak is no wrong result, but its report would replace the status and lose the buffered output.
const SANITIZER_OPTIONS: (&str, &str) = ("ASAN_OPTIONS", "detect_leaks=0");

#[derive(Clone, Copy)]
pub struct Caps {
    pub time: Duration,
    pub memory: u64,
    pub stdout: u64,
    pub stderr: u64,
    /// The bytes in the scratch folder.
    pub files: u64,
}

#[derive(Debug)]
pub enum End {
    Exited(i32),
    /// With the signal's name, or the exception's number.
    Crashed(String),
    OutOfTime(Duration),
    OutOfMemory(u64),
    TooMuchOutput(u64),
    TooManyFiles(u64),
    NotStarted(io::Error),
}

pub struct Ran {
    pub end: End,
    pub stdout: Vec<u8>,
    /// Only its beginning and its end.
    pub stderr: Vec<u8>,
}

/// What a command and its children use.
#[derive(Default)]
struct Usage {
    memory: u64,
    /// How long they have waited for a processor since the last look.
    delay: Duration,
}

pub struct Launch<'a> {
    pub words: &'a [OsString],
    pub folder: &'a Path,
    pub scratch: &'a Scratch,
    pub input: &'a [u8],
    pub caps: Caps,
}

pub struct Supervisor {
    guardian: Guardian,
    root: TempDir,
    folders: AtomicUsize,
    interrupted: Arc<AtomicBool>,
    /// How many jobs share a processor.
    crowding: u32,
}

impl Supervisor {
    pub fn new(jobs: usize) -> Result<Self, Trouble> {
        let temporary = std::env::temp_dir();
        let create =
            || tempfile::Builder::new().prefix("pilha-").tempdir_in(std::path::absolute(&temporary)?);
        let root = create().map_err(Trouble::writing(&temporary))?;
        let interrupted = Arc::new(AtomicBool::new(false));
        for signal in [signal_hook::consts::SIGINT, signal_hook::consts::SIGTERM] {
            // Without the handler the signal still ends pilha, and the guardian cleans up.
            let _ = signal_hook::flag::register(signal, interrupted.clone());
        }
        Ok(Supervisor {
            guardian: Guardian::new(root.path()),
            root,
            folders: AtomicUsize::new(0),
            interrupted,
            crowding: jobs.div_ceil(work::processors()) as u32,
        })
    }

    pub fn scratch(&self) -> Scratch {
        Scratch::new(self.root.path().join(self.folders.fetch_add(1, Ordering::Relaxed).to_string()))
    }

    /// Makes it exist and be empty, in another place if a command has locked something in it.
    pub fn renew(&self, scratch: &mut Scratch) -> Result<(), Trouble> {
        if scratch.clear().is_err() {
            *scratch = self.scratch();
            scratch.clear().map_err(Trouble::writing(scratch.path()))?;
        }
        Ok(())
    }

    pub fn check_interruption(&self) -> Result<(), Trouble> {
        if self.interrupted.load(Ordering::Relaxed) { Err(Trouble::Interrupted) } else { Ok(()) }
    }

    /// The most that a time limit stretches when there are more jobs than processors.
    pub fn stretched(&self, limit: Duration) -> Duration {
        limit.saturating_mul(self.crowding)
    }

    pub fn run(&self, launch: &Launch<'_>) -> Result<Ran, Trouble> {
        self.check_interruption()?;
        let ran = self.supervise(launch).map_err(Trouble::writing(launch.scratch.path()))?;
        ran.ok_or(Trouble::Interrupted)
    }

    fn supervise(&self, launch: &Launch<'_>) -> io::Result<Option<Ran>> {
        let mut input = platform::nameless_file()?;
        input.write_all(launch.input)?;
        input.rewind()?;
        let mut command = Command::new(&launch.words[0]);
        command.args(&launch.words[1..]).current_dir(launch.folder);
        command.envs(platform::TEMPORARY_FOLDER.iter().map(|name| (name, launch.scratch.path())));
        if std::env::var_os(SANITIZER_OPTIONS.0).is_none() {
            command.env(SANITIZER_OPTIONS.0, SANITIZER_OPTIONS.1);
        }
        let (stdout, stderr) = (Capture::open(launch.caps.stdout)?, Capture::open(launch.caps.stderr)?);
        command.stdin(input).stdout(stdout.1).stderr(stderr.1);
        let mut streams = [stdout.0, stderr.0];
        let end = match self.guardian.start(command, PathBuf::from(launch.scratch.path())) {
            Ok(group) => self.watch(group, launch, &mut streams)?,
            Err(error) => Some(End::NotStarted(error)),
        };
        let Some(end) = end else { return Ok(None) };
        let [stdout, stderr] = streams.map(Capture::finish);
        let mut stderr = stderr?;
        if stderr.len() > 2 * KEPT_ERROR_BYTES {
            stderr.drain(KEPT_ERROR_BYTES..stderr.len() - KEPT_ERROR_BYTES);
        }
        Ok(Some(Ran { end, stdout: stdout?, stderr }))
    }

    /// Gives `None` if the user interrupts. Dropping the group ends all that is left of it.
    fn watch(
        &self,
        mut group: Group<'_>,
        launch: &Launch<'_>,
        streams: &mut [Capture; 2],
    ) -> io::Result<Option<End>> {
        let (started, caps) = (Instant::now(), launch.caps);
        let (mut allowed, mut measured) = (caps.time, started);
        loop {
            let status = group.wait(streams, TICK.saturating_sub(measured.elapsed()))?;
            if self.check_interruption().is_err() {
                return Ok(None);
            }
            for (stream, cap) in streams.iter_mut().zip([caps.stdout, caps.stderr]) {
                if stream.is_over()? {
                    return Ok(Some(End::TooMuchOutput(cap)));
                }
            }
            if let Some(status) = status {
                return Ok(Some(platform::end_of(status)));
            }
            if measured.elapsed() < TICK {
                continue;
            }
            measured = Instant::now();
            let usage = group.usage();
            // Waiting behind our own other jobs is not the command's time.
            allowed = allowed.saturating_add(usage.delay).min(self.stretched(caps.time));
            if usage.memory > caps.memory {
                return Ok(Some(End::OutOfMemory(caps.memory)));
            } else if launch.scratch.size() > caps.files {
                return Ok(Some(End::TooManyFiles(caps.files)));
            } else if started.elapsed() >= allowed {
                return Ok(Some(End::OutOfTime(caps.time)));
            }
        }
    }
}
