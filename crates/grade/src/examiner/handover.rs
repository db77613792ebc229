//! Runs a student's command on a copy of one test.

use std::ffi::OsStr;
use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};

use pilha_base::diagnostic::Message;
use pilha_program::{LARGEST_FILE, NamedBytes};

use super::{Desk, SCRATCH_BYTES};
use crate::command::{Places, Template};
use crate::judge::{Failure, Role};
use crate::process::{Caps, Ran};
use crate::project::{Project, contents, locked};
use crate::results::Verdict;
use crate::rules::{Invocation, Limits, LineEnds};
use crate::suite::Test;
use crate::suite::files::relative_name;
use crate::{Trouble, visible};

/// A student's command, and how it is to be run.
#[derive(Clone, Copy)]
pub(super) struct Call<'a> {
    pub command: &'a Template,
    pub role: Role,
    pub invocation: &'a Invocation,
    pub project: &'a Project,
}

pub(super) struct Handed {
    pub ran: Ran,
    /// Where a compiler was to write, and what it wrote there.
    pub output: PathBuf,
    pub object: Option<Vec<u8>>,
    /// The map that it wrote beside that.
    pub map: Option<NamedBytes>,
    /// A file of the student's that the command names and that is not there. Its complaint is then no refusal.
    pub missing: Option<Failure>,
}

impl Desk<'_> {
    /// The inner error says why the command could not even be tried.
    pub(super) fn hand_over(
        &mut self,
        call: Call<'_>,
        test: &Test,
    ) -> Result<Result<Handed, Failure>, Trouble> {
        let Call { command, project, invocation, .. } = call;
        self.clear()?;
        let unusable = |message| Ok(Err(self.judge().failure(Verdict::CompileError, message)));
        let executable = match command.mentions("{executable}").then(|| project.executable()) {
            Some(Err(message)) => return unusable(message.clone()),
            Some(Ok(path)) => path.strip_prefix(&project.folder).unwrap_or(path),
            None => Path::new(""),
        };
        let Some(inner) = &invocation.folder else {
            return self.launch(call, test, &project.folder, self.scratch.path(), executable);
        };
        let mut copy = locked(&project.copy);
        if copy.is_none() && !project.is_copy {
            let place = self.examiner.supervisor.scratch();
            contents::copy(&project.folder, place.path())
                .map_err(|(path, error)| Trouble::Write(path, error))?;
            *copy = Some(place);
        }
        let submission = copy.as_ref().map_or(&*project.folder, |copy| copy.path());
        if !submission.join(inner).is_dir() {
            return unusable(missing(&submission.join(inner), submission));
        }
        self.launch(call, test, submission, &submission.join(inner), executable)
    }

    fn launch(
        &self,
        Call { command, role, invocation, .. }: Call<'_>,
        test: &Test,
        submission: &Path,
        folder: &Path,
        executable: &Path,
    ) -> Result<Result<Handed, Failure>, Trouble> {
        let scratch = self.scratch.path();
        let beside = scratch.join(&test.file_name);
        let is_object = beside.extension().is_some_and(|own| own.eq_ignore_ascii_case(OsStr::new("obj")));
        let usual = beside.with_extension(if is_object { "out.obj" } else { "obj" });
        let program = invocation.reads.as_ref().map_or(beside, |path| folder.join(path));
        let output = invocation.writes.as_ref().map_or(usual, |path| folder.join(path));
        let map = output.with_added_extension("map");
        // A link of the student's must not make us read, write or remove a file anywhere else.
        let own = [Some(scratch), invocation.folder.as_ref().map(|_| submission)];
        let is_own = |path: &Path| own.iter().flatten().any(|folder| leads_into(path, folder));
        for fixed in
            [invocation.reads.as_ref().map(|_| &program), invocation.writes.as_ref().map(|_| &output)]
        {
            // An object that was handed in, or the last test's, must not pass for this one's.
            if let Some(path) =
                fixed.filter(|path| !is_own(path.parent().unwrap_or(path)) || !make_room(path))
            {
                let message = Message::new("fixed-path-taken").with("path", relative_name(path, folder));
                return Ok(Err(self.judge().failure(Verdict::CompileError, message)));
            }
        }
        if invocation.writes.is_some() {
            make_room(&map);
        }
        let text = with_line_ends(&test.program, invocation.line_ends);
        fs::write(&program, &text).map_err(Trouble::writing(&program))?;
        if role == Role::Vm && command.mentions("{output}") {
            let object = with_line_ends(test.object.as_ref().unwrap_or(&test.program), invocation.line_ends);
            fs::write(&output, object).map_err(Trouble::writing(&output))?;
        }
        let executable = submission.join(executable);
        let places =
            Places { program: &program, output: &output, submission, scratch, executable: &executable };
        let mut words = command.fill(places);
        let names_program =
            command.mentions("{source}") || command.mentions("{program}") || invocation.reads.is_some();
        let input = match role {
            Role::Vm => test.input.as_bytes(),
            _ if names_program => b"",
            _ => &text,
        };
        if !names_program && !command.mentions("{output}") {
            words.push(program.clone().into());
        }
        let limits = test.rules.limits;
        // A small limit on a program's output is not meant for a compiler's.
        let generous = limits.output.max(Limits::DEFAULT.output);
        let stdout = if role == Role::Vm { limits.output } else { generous };
        let caps =
            Caps { time: limits.time, memory: limits.memory, stdout, stderr: generous, files: SCRATCH_BYTES };
        let ran = self.run(words, places, folder, input, caps, command.starts_submission())?;
        let mut named = command.student_files().map(|name| submission.join(name));
        let missing = named
            .find(|path| !path.exists())
            .map(|path| self.judge().failure(Verdict::CompileError, missing(&path, submission)));
        let written = |path: &Path| (role == Role::Compiler && is_own(path)).then(|| read_file(path))?;
        let object = written(&output).filter(|bytes| !bytes.is_empty());
        let name = visible::name(map.file_name().unwrap_or_default());
        let map = written(&map).map(|bytes| NamedBytes { name, bytes });
        Ok(Ok(Handed { ran, output, object, map, missing }))
    }
}

fn missing(path: &Path, submission: &Path) -> Message {
    let message = Message::new("submission-lacks").with("path", relative_name(path, submission));
    message.with("names", visible::line(&contents::listed(submission)))
}

/// Whether as much of the path as exists stays in the folder, once its links are followed.
fn leads_into(path: &Path, folder: &Path) -> bool {
    let reached = path.ancestors().find_map(|part| part.canonicalize().ok());
    reached.zip(folder.canonicalize().ok()).is_some_and(|(reached, folder)| reached.starts_with(folder))
}

/// Says whether the path is now free, in a folder that exists.
fn make_room(path: &Path) -> bool {
    let _ = fs::remove_file(path);
    path.parent().is_some_and(|folder| fs::create_dir_all(folder).is_ok()) && path.symlink_metadata().is_err()
}

/// A binary object, like UTF-16, has zeros in it, and stays as it is.
fn with_line_ends(bytes: &[u8], line_ends: Option<LineEnds>) -> Vec<u8> {
    let end: &[u8] = match line_ends.filter(|_| !bytes.contains(&0)) {
        Some(LineEnds::Crlf) => b"\r\n",
        Some(LineEnds::Lf) => b"\n",
        None => return bytes.to_vec(),
    };
    let mut changed = Vec::with_capacity(bytes.len());
    for line in bytes.split_inclusive(|&byte| byte == b'\n') {
        match line.strip_suffix(b"\n") {
            Some(text) => changed.extend([text.strip_suffix(b"\r").unwrap_or(text), end].concat()),
            None => changed.extend(line),
        }
    }
    changed
}

/// At most one byte more than the largest program, which is enough for the loader to refuse it.
fn read_file(path: &Path) -> Option<Vec<u8>> {
    // Opening a pipe would wait for ever.
    let length = fs::metadata(path).ok().filter(fs::Metadata::is_file)?.len().min(LARGEST_FILE as u64 + 1);
    let mut bytes = Vec::with_capacity(length as usize);
    File::open(path).ok()?.take(length).read_to_end(&mut bytes).ok()?;
    Some(bytes)
}
