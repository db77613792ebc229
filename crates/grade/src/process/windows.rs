//! Windows: each command is a job object, which ends with all its processes. Memory is not measured.

use std::ffi::{OsStr, OsString};
use std::fs::{self, File, Metadata};
use std::io::{self, Read, Seek};
use std::marker::PhantomData;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

use process_wrap::std::{ChildWrapper, CommandWrap, JobObject};

use super::{End, Usage};

pub const BACKSLASH_ESCAPES: bool = false;
pub const TEMPORARY_FOLDER: &[&str] = &["TMP", "TEMP"];

pub fn nameless_file() -> io::Result<File> {
    tempfile::tempfile()
}

/// A command that succeeds if it finds a file, or a program of that name.
pub fn look_for(path: &Path) -> Vec<OsString> {
    let start: &[&str] = if path.is_absolute() { &["cmd", "/C", "dir"] } else { &["where"] };
    start.iter().map(OsString::from).chain([path.into()]).collect()
}

pub fn is_native_code(start: &[u8]) -> bool {
    start.starts_with(b"MZ")
}

pub fn is_script(_start: &[u8], extension: &str) -> bool {
    matches!(extension, "bat" | "cmd")
}

pub fn may_execute(_file: &Metadata) -> bool {
    true
}

pub fn allow_execution(_path: &Path) -> io::Result<()> {
    Ok(())
}

/// Making a link takes a privilege, so a linked file is copied.
pub fn copy_link(link: &Path, copy: &Path, _from: &Path, _to: &Path) -> io::Result<()> {
    if link.is_file() { fs::copy(link, copy).map(drop) } else { Ok(()) }
}

pub fn end_of(status: ExitStatus) -> End {
    match status.code().unwrap_or(-1) {
        // An unhandled exception, such as an access violation, or one of .NET's or C++'s.
        code if matches!(code as u32 >> 28, 0xC | 0xE) => End::Crashed(format!("{code:#X}")),
        code => End::Exited(code),
    }
}

/// A command's output goes to a file, which never makes it or pilha wait.
pub(super) struct Capture {
    file: File,
    cap: u64,
}

impl Capture {
    pub fn open(cap: u64) -> io::Result<(Capture, Stdio)> {
        let file = nameless_file()?;
        let writer = file.try_clone()?;
        Ok((Capture { file, cap }, writer.into()))
    }

    pub fn is_over(&mut self) -> io::Result<bool> {
        Ok(self.file.metadata()?.len() > self.cap)
    }

    pub fn finish(mut self) -> io::Result<Vec<u8>> {
        let mut bytes = Vec::new();
        self.file.rewind()?;
        self.file.take(self.cap).read_to_end(&mut bytes)?;
        Ok(bytes)
    }
}

pub struct Guardian;

impl Guardian {
    pub fn new(_root: &Path) -> Self {
        Guardian
    }

    pub(super) fn start(&self, command: Command, _scratch: PathBuf) -> io::Result<Group<'_>> {
        // A batch file is started through `cmd`, whose complaint about a missing one would pass for a refusal.
        let program = Path::new(command.get_program());
        let is_batch = |end: &OsStr| end.eq_ignore_ascii_case("bat") || end.eq_ignore_ascii_case("cmd");
        if program.is_absolute() && program.extension().is_some_and(is_batch) {
            program.metadata()?;
        }
        // It starts suspended and joins the job first, so no child of it can be missed.
        Ok(Group(CommandWrap::from(command).wrap(JobObject).spawn()?, PhantomData))
    }
}

pub(super) struct Group<'a>(Box<dyn ChildWrapper>, PhantomData<&'a Guardian>);

impl Group<'_> {
    /// Most commands are short, so the naps grow.
    pub fn wait(&mut self, _streams: &[Capture], most: Duration) -> io::Result<Option<ExitStatus>> {
        let started = Instant::now();
        loop {
            // Only the command itself is waited for, and not what it leaves in the job.
            let status = self.0.inner_mut().try_wait()?;
            if status.is_some() || started.elapsed() >= most {
                return Ok(status);
            }
            std::thread::sleep(Duration::from_micros(100) + started.elapsed() / 8);
        }
    }

    pub fn usage(&mut self) -> Usage {
        Usage::default()
    }
}

impl Drop for Group<'_> {
    fn drop(&mut self) {
        // These fail only when nothing is left to end.
        let _ = self.0.start_kill();
        let _ = self.0.inner_mut().wait();
    }
}
