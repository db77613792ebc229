//! The teacher's own judge of an output.

use std::fs;
use std::path::{Path, PathBuf};

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};

use super::{Desk, SCRATCH_BYTES};
use crate::command::{Places, Template};
use crate::judge::{Failure, Role};
use crate::process::{Caps, End, Launch};
use crate::results::Verdict;
use crate::rules::Limits;
use crate::suite::Test;
use crate::{Trouble, compare, visible};

impl Desk<'_> {
    /// Status 0 accepts and 1 rejects. Anything else is the checker's own failure, which costs no student a mark.
    pub(super) fn ask_checker(
        &mut self,
        checker: &Template,
        test: &Test,
        output: &[u8],
    ) -> Result<Result<(), Failure>, Trouble> {
        self.clear()?;
        let scratch = self.scratch.path();
        let program = scratch.join(&test.file_name);
        fs::write(&program, &test.program).map_err(Trouble::writing(&program))?;
        let nothing = Path::new("");
        let mut words = checker.fill(Places {
            program: &program,
            output: nothing,
            submission: nothing,
            scratch,
            executable: nothing,
        });
        let actual = compare::decode(output, test.code_page);
        let expected = test.answer.as_deref().unwrap_or_default();
        for (name, text) in [(".input", &*test.input), (".expected", expected), (".actual", &actual)] {
            let path = scratch.join(format!("checker{name}"));
            fs::write(&path, text).map_err(Trouble::writing(&path))?;
            words.push(path.into());
        }
        let usual = Limits::DEFAULT;
        let caps = Caps {
            time: test.rules.limits.time.max(usual.time),
            memory: test.rules.limits.memory.max(usual.memory),
            stdout: usual.output,
            stderr: usual.output,
            files: SCRATCH_BYTES,
        };
        let launch = Launch { words: &words, folder: scratch, scratch: &self.scratch, input: b"", caps };
        let (ran, judge) = (self.examiner.supervisor.run(&launch)?, self.judge());
        if let End::NotStarted(error) = ran.end {
            return Err(Trouble::Start(PathBuf::from(&words[0]), error));
        }
        let Err(failure) = judge.command(Role::Checker, &ran) else { return Ok(Ok(())) };
        if matches!(ran.end, End::Exited(1)) && judge.crash(Role::Checker, &ran).is_none() {
            let said = compare::decode(&[&ran.stdout[..], &ran.stderr].concat(), test.code_page);
            let mut failure = judge.failure(Verdict::WrongOutput, Message::new("checker-rejects"));
            failure.details =
                judge.quoted("checker-says", &said) + &judge.quoted("foreign-output-was", &actual);
            return Ok(Err(failure));
        }
        let mistake = Diagnostic::error(Code::BadCommand).saying("checker-failed");
        Err(judge.explained(mistake.with("name", visible::line(&test.name)), failure).into())
    }
}
