//! Tries what is the teacher's, so that no student loses a mark to it: the scratch space, the wrapper, the scripts.

use std::ffi::OsString;
use std::fs;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use pilha_base::code::Code;
use pilha_base::diagnostic::Diagnostic;

use super::{Desk, SCRATCH_BYTES};
use crate::Trouble;
use crate::command::{Places, Template};
use crate::judge::{Failure, Role};
use crate::process::{self, Caps};
use crate::results::TestResult;
use crate::rules::{Exceptions, Expectation, Limits};
use crate::suite::Test;

/// The room that must be free before the first mark, after a failure, and after one that speaks of a full disk.
const ROOM_AT_START: usize = 1 << 20;
const ROOM_AFTER_FAILURE: usize = 64 << 10;
const ROOM_AFTER_COMPLAINT: usize = 32 << 20;
const COMPLAINTS: [&str; 3] =
    ["No space left on device", "Disk quota exceeded", "not enough space on the disk"];

/// A broken command can pass for a refusal or a fault, but not for a run that finishes.
pub fn has_worked(tests: &[Test], results: &[TestResult]) -> bool {
    tests.iter().zip(results).any(|(test, result)| result.passed() && test.expectation == Expectation::Finish)
}

impl Desk<'_> {
    /// Gives a doubt if the wrapper cannot run a shell. It may run only one kind of program, as `wine` does, so the
    /// doubt ends the work only if no result then shows that it [works](has_worked).
    pub fn trial(&mut self, tests: &[Test]) -> Result<Option<Trouble>, Trouble> {
        self.require_room(ROOM_AT_START)?;
        if self.examiner.wrap.is_none() {
            return Ok(None);
        }
        if let Some(failure) = self.wrapped_look(None)? {
            let mistake = Diagnostic::error(Code::BadCommand).saying("wrap-fails");
            return Ok(Some(self.judge().explained(mistake, failure).into()));
        }
        let build = &self.examiner.build;
        let mut needed: Vec<PathBuf> = Vec::new();
        // A `make` that perhaps nobody needs is looked for when a build has failed.
        let always = build.command.iter().filter(|_| !build.needs_makefile);
        needed.extend(always.flat_map(Template::teachers_files_in_build));
        for test in tests {
            let invocation =
                test.rules.invocation_for(&test.name, &self.examiner.candidate, &Exceptions::default());
            needed.extend(invocation.candidate.command().into_iter().flat_map(Template::teachers_files));
        }
        needed.sort();
        needed.dedup();
        self.require_visible(&needed).map(|()| None)
    }

    /// Each is a path, or the name of a program on the `PATH`.
    pub(super) fn require_visible(&mut self, needed: &[PathBuf]) -> Result<(), Trouble> {
        for path in needed.iter().filter(|_| self.examiner.wrap.is_some()) {
            if self.wrapped_look(Some(path))?.is_some() && self.wrapped_look(None)?.is_none() {
                let mistake = Diagnostic::error(Code::BadCommand).saying("wrap-hides");
                return Err(mistake.with("path", path.display().to_string()).into());
            }
        }
        Ok(())
    }

    /// Looks for a file from inside the wrapper, or else for a test in the scratch folder.
    fn wrapped_look(&mut self, path: Option<&Path>) -> Result<Option<Failure>, Trouble> {
        self.clear()?;
        let mut student = self.examiner.supervisor.scratch();
        self.examiner.supervisor.renew(&mut student)?;
        let (scratch, submission) = (self.scratch.path(), student.path());
        let (program, executable) = (scratch.join("program"), submission.join("executable"));
        let usual = Limits::DEFAULT;
        // A container may take long to start for the first time.
        let time = self.examiner.build.time.max(usual.time * 6);
        let caps = Caps {
            time,
            memory: usual.memory,
            stdout: usual.output,
            stderr: usual.output,
            files: SCRATCH_BYTES,
        };
        for file in [&program, &executable] {
            fs::write(file, "").map_err(Trouble::writing(file))?;
        }
        let places =
            Places { program: &program, output: &program, submission, scratch, executable: &executable };
        let words: Vec<OsString> = process::look_for(path.unwrap_or(&program));
        let ran = self.run(words, places, scratch, b"", caps, false)?;
        Ok(self.judge().command(Role::Wrapper, &ran).err())
    }

    /// A disk that fills during the work would fail everybody who comes later.
    pub fn rule_out_full_disk(&mut self, results: &[TestResult]) -> Result<(), Trouble> {
        let complains = |result: &TestResult| COMPLAINTS.iter().any(|text| result.details.contains(text));
        if results.iter().any(complains) {
            self.require_room(ROOM_AFTER_COMPLAINT)
        } else if results.iter().all(TestResult::passed) {
            Ok(())
        } else {
            self.require_room(ROOM_AFTER_FAILURE)
        }
    }

    fn require_room(&mut self, bytes: usize) -> Result<(), Trouble> {
        self.clear()?;
        let path = self.scratch.path().join("room");
        let written = fs::File::create(&path)
            .and_then(|mut file| io::copy(&mut io::repeat(1).take(bytes as u64), &mut file));
        self.clear()?;
        written.map(drop).map_err(|error| {
            let mistake = Diagnostic::error(Code::CannotWrite).saying("scratch-full");
            mistake
                .with("path", std::env::temp_dir().display().to_string())
                .with("reason", error.to_string())
                .into()
        })
    }
}
