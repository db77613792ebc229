//! Windows: a command that is stopped takes its tree of processes with it. Memory is not measured.

use std::ffi::OsStr;
use std::fs::File;
use std::io;
use std::marker::PhantomData;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::Duration;

use super::{End, Usage};

pub const BACKSLASH_ESCAPES: bool = false;
pub const TEMPORARY_FOLDER: &[&str] = &["TMP", "TEMP"];

pub fn nameless_file() -> io::Result<File> {
    tempfile::tempfile()
}

pub fn end_of(status: ExitStatus) -> End {
    match status.code().unwrap_or(-1) {
        // An unhandled exception, such as an access violation.
        code if code as u32 >> 28 == 0xC => End::Crashed(format!("{code:#X}")),
        code => End::Exited(code),
    }
}

pub struct Guardian;

impl Guardian {
    pub fn new(_root: &Path) -> Self {
        Guardian
    }

    pub(super) fn start(&self, command: &mut Command, _scratch: PathBuf) -> io::Result<Group<'_>> {
        // A batch file is started through `cmd`, whose complaint about a missing one would pass for a refusal.
        let program = Path::new(command.get_program());
        let is_batch = |end: &OsStr| end.eq_ignore_ascii_case("bat") || end.eq_ignore_ascii_case("cmd");
        if program.is_absolute() && program.extension().is_some_and(is_batch) {
            program.metadata()?;
        }
        Ok(Group(command.spawn()?, PhantomData))
    }
}

pub(super) struct Group<'a>(Child, PhantomData<&'a Guardian>);

impl Group<'_> {
    pub fn wait(&mut self, most: Duration) -> io::Result<Option<ExitStatus>> {
        super::wait_by_polling(&mut self.0, most)
    }

    pub fn usage(&mut self) -> Usage {
        Usage::default()
    }
}

impl Drop for Group<'_> {
    fn drop(&mut self) {
        if !matches!(self.0.try_wait(), Ok(Some(_))) {
            let mut taskkill = Command::new("taskkill");
            taskkill.args(["/T", "/F", "/PID", &self.0.id().to_string()]);
            let _ = taskkill.stdout(Stdio::null()).stderr(Stdio::null()).status();
            let _ = self.0.kill();
            let _ = self.0.wait();
        }
    }
}
