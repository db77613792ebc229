//! Puts one candidate through a build and tests.

use std::ffi::{OsStr, OsString};
use std::fs::{self, File};
use std::io::{ErrorKind, Read};
use std::path::{Path, PathBuf};
use std::time::Duration;

use pilha_base::diagnostic::Message;
use pilha_program::{LARGEST_FILE, Loading, Registry};
use pilha_report::{Language, Words};

use crate::command::{Places, Template};
use crate::execution::execute;
use crate::judge::{Failure, Judge, Role, is_deliberate};
use crate::process::{Caps, End, Launch, Ran, Scratch, Supervisor};
use crate::results::{TestResult, Verdict};
use crate::rules::{Expectation, Limits};
use crate::suite::Test;
use crate::{Trouble, visible};

const SCRATCH_BYTES: u64 = 256 << 20;
/// Build tools run many compilers at once.
const BUILD_ALLOWANCE: u64 = 4;

/// Whose work is tested.
#[derive(Debug)]
pub enum Candidate {
    Pilha,
    Compiler(Template),
    Vm(Template),
}

pub struct Build {
    pub command: Template,
    pub time: Duration,
    pub memory: u64,
}

/// What all workers share.
pub struct Examiner {
    pub registry: &'static Registry,
    pub candidate: Candidate,
    pub build: Option<Build>,
    /// Words that go before every foreign command.
    pub wrap: Option<Template>,
    pub language: Language,
    pub jobs: usize,
    pub supervisor: Supervisor,
}

/// One worker's things.
pub struct Desk<'a> {
    examiner: &'a Examiner,
    words: Words,
    scratch: Scratch,
}

impl Examiner {
    pub fn desk(&self) -> Desk<'_> {
        Desk {
            examiner: self,
            words: Words::new(self.language, self.registry),
            scratch: self.supervisor.scratch(),
        }
    }
}

impl Desk<'_> {
    /// Builds, and if that fails gives every test's result.
    pub fn build(&mut self, submission: &Path, tests: &[Test]) -> Result<Option<Vec<TestResult>>, Trouble> {
        let Some(build) = &self.examiner.build else { return Ok(None) };
        self.clear()?;
        let scratch = self.scratch.path();
        let places = Places { program: scratch, output: scratch, submission, scratch };
        let caps = Caps {
            time: build.time,
            memory: build.memory.saturating_mul(BUILD_ALLOWANCE),
            stdout: Limits::DEFAULT.output,
            stderr: Limits::DEFAULT.output,
            files: SCRATCH_BYTES * BUILD_ALLOWANCE,
        };
        let words = build.command.fill_in_submission(places);
        let is_students = Path::new(&words[0]).starts_with(submission) || fs::read_dir(submission).is_err();
        let ran = self.run(words, places, submission, b"", caps, is_students)?;
        let failure = self.judge().command(Role::Build, &ran).err();
        Ok(failure.map(|failure| {
            let failure = Failure { verdict: Verdict::CompileError, ..failure };
            tests.iter().map(|test| self.judge().result(test, Err(failure.clone()))).collect()
        }))
    }

    pub fn examine(&mut self, test: &Test, submission: &Path) -> Result<TestResult, Trouble> {
        let judged = match &self.examiner.candidate {
            Candidate::Pilha => self.run_ourselves(test, &visible::name(&test.file_name), &test.load())?,
            Candidate::Compiler(command) => self.compile_and_run(command, test, submission)?,
            Candidate::Vm(command) => {
                let (ran, _) = self.hand_over(command, Role::Vm, test, submission)?;
                self.judge().foreign_run(test, &ran)
            }
        };
        Ok(self.judge().result(test, judged))
    }

    fn judge(&self) -> Judge<'_> {
        Judge { words: &self.words, scratch: &self.scratch }
    }

    fn run_ourselves(
        &self,
        test: &Test,
        name: &str,
        loading: &Loading,
    ) -> Result<Result<(), Failure>, Trouble> {
        let judge = self.judge();
        Ok(match (&loading.program, &test.expectation) {
            (None, Expectation::Refusal) => Ok(()),
            (None, _) => Err(judge.invalid("program-invalid", name, loading)),
            (Some(_), Expectation::Refusal) => Err(judge.not_refused()),
            (Some(program), _) => {
                let execution = execute(program, &test.input, test.rules.limits, &self.examiner.supervisor)?;
                judge.own_run(test, &execution, name, loading)
            }
        })
    }

    fn compile_and_run(
        &mut self,
        command: &Template,
        test: &Test,
        submission: &Path,
    ) -> Result<Result<(), Failure>, Trouble> {
        let (ran, output) = self.hand_over(command, Role::Compiler, test, submission)?;
        let (judge, must_refuse) = (self.judge(), test.expectation == Expectation::Refusal);
        if must_refuse && matches!(ran.end, End::Exited(code) if is_deliberate(code)) {
            return Ok(Ok(()));
        }
        if let Err(failure) = judge.command(Role::Compiler, &ran) {
            return Ok(Err(failure));
        }
        let written = read_object(&output).filter(|bytes| !bytes.is_empty());
        let name = written.as_ref().and(output.file_name()).map_or("<stdout>".to_owned(), visible::name);
        let loading = test.load_as(written.as_ref().unwrap_or(&ran.stdout), None);
        let failure = match &loading.program {
            // Parser generators report errors, write nothing and exit with 0.
            None if must_refuse && written.is_none() => return Ok(Ok(())),
            _ if must_refuse => judge.not_refused(),
            // Running it would test our compiler, not the student's.
            Some(program) if program.info().source_map().is_some() => {
                judge.failure(Verdict::CompileError, Message::new("compiler-gave-source"))
            }
            Some(_) => return self.run_ourselves(test, &name, &loading),
            None if written.is_some() || loading.choice.is_some() && !ran.stdout.is_empty() => {
                judge.invalid("compiler-gave-invalid", &name, &loading)
            }
            None => judge.no_object(&output, &test.file_name),
        };
        Ok(Err(judge.quoting(failure, &ran, written.is_some() || loading.choice.is_none())))
    }

    /// Runs the student's command on a copy of the test. Also gives the path of `{output}`.
    fn hand_over(
        &mut self,
        command: &Template,
        role: Role,
        test: &Test,
        submission: &Path,
    ) -> Result<(Ran, PathBuf), Trouble> {
        self.clear()?;
        let scratch = self.scratch.path();
        let program = scratch.join(&test.file_name);
        let is_object = program.extension().is_some_and(|own| own.eq_ignore_ascii_case(OsStr::new("obj")));
        let output = program.with_extension(if is_object { "out.obj" } else { "obj" });
        fs::write(&program, &test.program).map_err(Trouble::writing(&program))?;
        if role == Role::Vm && command.mentions("{output}") {
            fs::write(&output, test.object.as_ref().unwrap_or(&test.program))
                .map_err(Trouble::writing(&output))?;
        }
        let places = Places { program: &program, output: &output, submission, scratch };
        let mut words = command.fill(places);
        let names_program = command.mentions("{source}") || command.mentions("{program}");
        let input = match role {
            Role::Vm => test.input.as_bytes(),
            _ if names_program => b"",
            _ => &test.program,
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
        let ran = self.run(words, places, scratch, input, caps, command.starts_submission())?;
        Ok((ran, output))
    }

    fn run(
        &self,
        words: Vec<OsString>,
        places: Places<'_>,
        folder: &Path,
        input: &[u8],
        caps: Caps,
        is_students: bool,
    ) -> Result<Ran, Trouble> {
        let wrap = self.examiner.wrap.as_ref();
        let words: Vec<_> = wrap.map(|wrap| wrap.fill(places)).into_iter().flatten().chain(words).collect();
        let ran = self.examiner.supervisor.run(&Launch {
            words: &words,
            folder,
            scratch: &self.scratch,
            input,
            caps,
        })?;
        match ran.end {
            // A class must not get zeros for the teacher's typo, or because the system is out of processes.
            End::NotStarted(error)
                if !is_students
                    || wrap.is_some()
                    || matches!(error.kind(), ErrorKind::WouldBlock | ErrorKind::OutOfMemory) =>
            {
                Err(Trouble::Start(PathBuf::from(&words[0]), error))
            }
            _ => Ok(ran),
        }
    }

    fn clear(&mut self) -> Result<(), Trouble> {
        if self.scratch.clear().is_err() {
            self.scratch = self.examiner.supervisor.scratch();
            self.scratch.clear().map_err(Trouble::writing(self.scratch.path()))?;
        }
        Ok(())
    }
}

/// At most one byte more than the largest program, which is enough for the loader to refuse it.
fn read_object(path: &Path) -> Option<Vec<u8>> {
    // Opening a pipe would wait for ever.
    let length = fs::metadata(path).ok().filter(fs::Metadata::is_file)?.len().min(LARGEST_FILE as u64 + 1);
    let mut bytes = Vec::with_capacity(length as usize);
    File::open(path).ok()?.take(length).read_to_end(&mut bytes).ok()?;
    Some(bytes)
}
