//! A test and the student's code for it, as a question to `why`.

use pilha_base::code::Code;
use pilha_exec::run::Settings;
use pilha_program::Program;
use pilha_report::Subject;
use pilha_why::{Expected, Question};

use crate::diagnosis::StudentCode;
use crate::results::TestResult;
use crate::rules::Expectation;
use crate::suite::Test;

/// A program is run several times before its first edit, so one run may take only this part of the budget.
const RUNS_IN_BUDGET: u64 = 8;

pub struct Case<'a> {
    /// Of its result.
    pub index: usize,
    pub test: &'a Test,
    pub has_failed: bool,
    expected: Expected<'a>,
    program: std::sync::Arc<Program>,
    code: StudentCode,
}

impl<'a> Case<'a> {
    /// Takes the code out of every result. Only a test with one right output and one right ending makes a case.
    pub fn take_all(tests: &'a [Test], results: &mut [TestResult]) -> Vec<Self> {
        let (mut cases, mut tests) = (Vec::new(), tests.iter());
        for (index, result) in results.iter_mut().enumerate() {
            let test = tests.find(|test| test.name == result.name);
            if let (Some(test), Some(code)) = (test, result.diagnosis.code.take())
                && let (Some(expected), Some(program)) = (expected(test), code.loading.program.clone())
            {
                cases.push(Case { index, test, has_failed: !result.passed(), expected, program, code });
            }
        }
        cases
    }

    pub fn size(&self) -> usize {
        self.program.machine().layout().code.len()
    }

    pub fn subject(&self) -> Subject<'_> {
        Subject::new(&self.code.name, &self.code.loading)
    }

    /// Within the test's own limits, so that a repair would also pass the test.
    pub fn ask<T>(&self, budget: u64, source: Option<&Program>, ask: impl FnOnce(&Question<'_>) -> T) -> T {
        let rules = &self.test.rules;
        let compare = |expected: &str, actual: &str| rules.comparison.first_mismatch(expected, actual);
        let settings = Settings {
            max_steps: Some(rules.limits.steps.min(budget / RUNS_IN_BUDGET)),
            max_output: Some(rules.limits.output),
            sizes: rules.limits.sizes,
            ..Settings::default()
        };
        ask(&Question {
            settings,
            input: self.test.input.as_bytes(),
            expected: Some(self.expected),
            source,
            compare: Some(&compare),
            budget,
            ..Question::new(&self.program)
        })
    }
}

fn expected(test: &Test) -> Option<Expected<'_>> {
    let output = test.answer.as_deref().filter(|_| test.rules.checker.is_none())?;
    let fault = match test.expectation {
        Expectation::Finish => None,
        Expectation::Fault(Some(name)) => Some(*Code::FAULTS.iter().find(|code| code.name() == name)?),
        _ => return None,
    };
    Some(Expected { output, fault })
}
