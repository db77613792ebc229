//! Puts one candidate through a build and tests.

mod checker;
mod handover;
mod probing;
mod trial;

use std::ffi::OsString;
use std::fs;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::time::Duration;

use handover::{Call, Handed};
use pilha_base::diagnostic::Message;
use pilha_program::{Loading, NamedBytes, Registry};
use pilha_report::{Language, Words};

pub use self::trial::has_worked;
use crate::causes::{self, Effort};
pub use crate::command::Candidate;
use crate::command::{Places, Template};
use crate::compare::Method;
use crate::diagnosis::StudentCode;
use crate::execution::execute;
use crate::judge::{Failure, Judge, Role, is_deliberate};
use crate::process::{Caps, End, Launch, Ran, Scratch, Supervisor};
use crate::project::{Project, contents};
use crate::results::{TestResult, Verdict};
use crate::rules::{Expectation, Limits};
use crate::suite::Test;
use crate::{Trouble, compare, visible};

const SCRATCH_BYTES: u64 = 256 << 20;
/// Build tools run many compilers at once.
const BUILD_ALLOWANCE: u64 = 4;

#[derive(Clone)]
pub struct Build {
    pub command: Option<Template>,
    /// It is the suite's `make`, which is for the students who have a makefile.
    pub needs_makefile: bool,
    pub time: Duration,
    pub memory: u64,
}

impl Build {
    pub const NONE: Build = Build {
        command: None,
        needs_makefile: false,
        time: Limits::DEFAULT.time,
        memory: Limits::DEFAULT.memory,
    };
}

/// What all workers share.
pub struct Examiner {
    pub registry: &'static Registry,
    /// The command of the flags, which goes before the suite's.
    pub candidate: Candidate,
    pub build: Build,
    /// Words that go before every foreign command.
    pub wrap: Option<Template>,
    pub language: Language,
    pub jobs: usize,
    /// Whether the causes of failures are looked for.
    pub asks_why: bool,
    pub supervisor: Supervisor,
}

/// One worker's things.
pub struct Desk<'a> {
    examiner: &'a Examiner,
    words: Words,
    scratch: Scratch,
    /// What the test under way has run.
    code: Option<StudentCode>,
}

impl Examiner {
    pub fn desk(&self) -> Desk<'_> {
        Desk {
            examiner: self,
            words: Words::new(self.language, self.registry),
            scratch: self.supervisor.scratch(),
            code: None,
        }
    }
}

impl Desk<'_> {
    /// Builds, and if that fails gives every test's result.
    pub fn build(&mut self, project: &Project, tests: &[Test]) -> Result<Option<Vec<TestResult>>, Trouble> {
        let (build, submission) = (&self.examiner.build, &*project.folder);
        let usual =
            build.command.as_ref().filter(|_| !build.needs_makefile || contents::has_makefile(submission));
        let Some(command) = project.exceptions.build.as_ref().or(usual) else { return Ok(None) };
        project.before_build.get_or_init(|| contents::all_programs(submission));
        self.clear()?;
        let scratch = self.scratch.path();
        let places =
            Places { program: scratch, output: scratch, submission, scratch, executable: submission };
        let caps = Caps {
            time: build.time,
            memory: build.memory.saturating_mul(BUILD_ALLOWANCE),
            stdout: Limits::DEFAULT.output,
            stderr: Limits::DEFAULT.output,
            files: SCRATCH_BYTES * BUILD_ALLOWANCE,
        };
        let words = command.fill_in_submission(places);
        let is_students = Path::new(&words[0]).starts_with(submission) || fs::read_dir(submission).is_err();
        let ran = self.run(words, places, submission, b"", caps, is_students)?;
        let failure = self.judge().command(Role::Build, &ran).err();
        let Some(failure) = failure else { return Ok(None) };
        self.require_visible(&command.teachers_files_in_build())?;
        Ok(Some(self.failing(tests, &Failure { verdict: Verdict::CompileError, ..failure })))
    }

    /// Every test's result for work that cannot be tried.
    pub(crate) fn fail_all(&self, tests: &[Test], reason: Message) -> Vec<TestResult> {
        self.failing(tests, &self.judge().failure(Verdict::CompileError, reason))
    }

    fn failing(&self, tests: &[Test], failure: &Failure) -> Vec<TestResult> {
        tests.iter().map(|test| self.judge().result(test, Err(failure.clone()))).collect()
    }

    pub fn examine(&mut self, test: &Test, project: &Project) -> Result<TestResult, Trouble> {
        self.code = None;
        let invocation =
            &test.rules.invocation_for(&test.name, &self.examiner.candidate, &project.exceptions);
        let judged = match &invocation.candidate {
            // The answer is pilha's own listing.
            Candidate::Pilha if test.is_listing => Ok(()),
            Candidate::Pilha => self.run_ourselves(test, &visible::name(&test.file_name), &test.load())?,
            Candidate::Compiler(command) => {
                self.compile_and_run(Call { command, role: Role::Compiler, invocation, project }, test)?
            }
            Candidate::Vm(command) => {
                self.run_vm(Call { command, role: Role::Vm, invocation, project }, test)?
            }
        };
        let mut result = self.judge().result(test, judged);
        result.diagnosis.code = self.code.take();
        Ok(result)
    }

    /// Adds `why`'s answers to the results of one student's tests, and lets go of the code that they ran.
    pub fn explain(&self, tests: &[Test], results: &mut [TestResult], effort: Effort) -> Result<(), Trouble> {
        let effort = self.examiner.asks_why.then_some(effort);
        causes::explain(tests, results, effort, &self.words, &self.examiner.supervisor)
    }

    /// As one line that is fit to show.
    pub fn in_words(&self, message: &Message) -> String {
        visible::excerpt(&self.words.say(message), 1).trim_end().to_owned()
    }

    fn run_vm(&mut self, call: Call<'_>, test: &Test) -> Result<Result<(), Failure>, Trouble> {
        let learns = test.rules.comparison.method == Method::Values && test.rules.checker.is_none();
        let layout = if learns { Some(self.layout(call, test)?) } else { None };
        let Handed { ran, missing, .. } = match self.hand_over(call, test)? {
            Ok(handed) => handed,
            Err(failure) => return Ok(Err(failure)),
        };
        if let Some(failure) = missing.filter(|_| !matches!(ran.end, End::Exited(0))) {
            return Ok(Err(self.judge().quoting(failure, &ran, true)));
        }
        match (self.judge().foreign_run(test, &ran, layout.as_deref()), &test.rules.checker) {
            (Ok(()), Some(checker)) => self.ask_checker(checker, test, &ran.stdout),
            (judged, _) => Ok(judged),
        }
    }

    fn judge(&self) -> Judge<'_> {
        Judge { words: &self.words, scratch: &self.scratch }
    }

    fn run_ourselves(
        &mut self,
        test: &Test,
        name: &str,
        loading: &Loading,
    ) -> Result<Result<(), Failure>, Trouble> {
        self.code = StudentCode::new(name, loading);
        let judge = self.judge();
        Ok(match (&loading.program, &test.expectation) {
            (None, Expectation::Refusal) => Ok(()),
            (None, _) => Err(judge.invalid("program-invalid", name, loading)),
            (Some(_), Expectation::Refusal) => Err(judge.not_refused()),
            (Some(program), _) => {
                let execution = execute(program, &test.input, &test.rules, &self.examiner.supervisor)?;
                match (judge.own_run(test, &execution, name, loading), &test.rules.checker) {
                    (Ok(()), Some(checker)) => self.ask_checker(checker, test, &execution.output)?,
                    (judged, _) => judged,
                }
            }
        })
    }

    fn compile_and_run(&mut self, call: Call<'_>, test: &Test) -> Result<Result<(), Failure>, Trouble> {
        let Handed { ran, output, object, map, missing } = match self.hand_over(call, test)? {
            Ok(handed) => handed,
            Err(failure) => return Ok(Err(failure)),
        };
        let (judge, must_refuse) = (self.judge(), test.expectation == Expectation::Refusal);
        let has_succeeded = matches!(ran.end, End::Exited(0));
        let has_complained = matches!(ran.end, End::Exited(code) if is_deliberate(code));
        let is_log = !has_succeeded
            || object.is_some()
            || call.invocation.writes.is_some()
            || is_log(test, &ran.stdout);
        let given = object.as_deref().unwrap_or(if is_log { b"" } else { &ran.stdout });
        let mut loading = test.load_as(given, None);
        // The source is the test's program, whatever the map names, so a map never makes us open a file.
        let source =
            |_: &str| Ok(NamedBytes { name: visible::name(&test.file_name), bytes: test.program.clone() });
        loading.attach_map(map.as_ref(), source);
        // Parser generators report errors, write nothing and exit with 0.
        let gave_nothing = object.is_none() && loading.program.is_none();
        if let Some(failure) = missing.filter(|_| has_complained || gave_nothing) {
            return Ok(Err(judge.quoting(failure, &ran, true)));
        }
        if has_complained || has_succeeded && gave_nothing {
            match judge.crash(Role::Compiler, &ran) {
                Some(crash) => return Ok(Err(crash)),
                None if must_refuse => return Ok(Ok(())),
                None => {}
            }
        }
        if let Err(failure) = judge.command(Role::Compiler, &ran) {
            return Ok(Err(failure));
        }
        let name = object.as_ref().and(output.file_name()).map_or("<stdout>".to_owned(), visible::name);
        let failure = match &loading.program {
            _ if must_refuse => judge.not_refused(),
            // Running it would test our compiler, not the student's.
            Some(program) if program.info().source_map().is_some() => {
                judge.failure(Verdict::CompileError, Message::new("compiler-gave-source"))
            }
            Some(_) => return self.run_ourselves(test, &name, &loading),
            None if object.is_some() || loading.choice.is_some() && !given.is_empty() => {
                judge.invalid("compiler-gave-invalid", &name, &loading)
            }
            None => judge.no_object(&output, &test.file_name),
        };
        Ok(Err(judge.quoting(failure, &ran, is_log || loading.choice.is_none())))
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
        let (wrap, program) = (self.examiner.wrap.as_ref(), PathBuf::from(&words[0]));
        let words: Vec<_> = wrap.map(|wrap| wrap.fill(places)).into_iter().flatten().chain(words).collect();
        let mut ran = self.examiner.supervisor.run(&Launch {
            words: &words,
            folder,
            scratch: &self.scratch,
            input,
            caps,
        })?;
        if !matches!(ran.end, End::Exited(0)) && contents::has_crlf_shebang(&program) {
            let error = io::Error::other(self.words.plain("reason-crlf"));
            if !is_students {
                return Err(Trouble::Start(program, error));
            }
            ran.end = End::NotStarted(error);
            return Ok(ran);
        }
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
        self.examiner.supervisor.renew(&mut self.scratch)
    }
}

/// Whether a compiler's standard output is a log and no program: few of its lines are the machine's.
fn is_log(test: &Test, stdout: &[u8]) -> bool {
    let registry = test.rules.registry;
    let named = test.rules.machine.map(|choice| choice.family);
    // A text machine's loader knows its own headings and comments, and passes over other lines.
    let Some(family) = named.filter(|family| family.has_binary_objects()) else { return false };
    if registry.families.iter().any(|family| family.is_object(stdout)) {
        return false;
    }
    let fits = family.fits(&compare::decode(stdout, test.code_page));
    2 * fits.iter().filter(|&&fits| fits).count() <= fits.len()
}
