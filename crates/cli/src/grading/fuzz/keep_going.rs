//! `fuzz --keep-going`: tries every program, and then reports each distinct bug once.

use std::ops::ControlFlow;
use std::time::Instant;

use pilha_base::diagnostic::Message;
use pilha_fuzz::{Case, Triage};
use pilha_grade::examiner::Candidate;
use pilha_grade::results::{TestResult, Verdict};
use pilha_grade::{Trouble, work};

use super::{Finding, LONGEST_SHRINKING, Results, Search, answer, key, nothing_found};
use crate::Exit;
use crate::console::Console;
use crate::grading::{Stop, progress, say};

/// Each may have cost a whole timeout.
const MOST_LIMITS: usize = 30;

/// How a program failed.
#[derive(PartialEq)]
enum Symptom {
    Refused,
    /// Wrong code can fault, loop or print wrongly, for one and the same bug.
    Miscompiled,
    /// The VM ended badly. The text tells a signal from a status.
    Stopped(String),
    Other(Verdict),
}

impl Search<'_> {
    /// After Ctrl-C or trouble, the program that is being shrunk is still reported.
    pub(super) fn keep_going(
        &self,
        count: usize,
        number_of: impl Fn(usize) -> u64 + Sync,
        console: &Console,
    ) -> Result<Exit, Stop> {
        let mut triage = Triage::new(&self.fuzzer);
        let (mut results, mut tried, mut limits) = (Results::new(), 0_usize, 0);
        let bar = progress(count);
        let mut trouble = work::in_parallel(
            count,
            self.examiner.jobs,
            || self.examiner.desk(),
            |desk, index| self.try_program(desk, number_of(index)),
            |_, Finding { specimen, result }| {
                bar.inc(1);
                tried += 1;
                limits += usize::from(result.verdict == Verdict::Limit && self.tests_a_vm());
                let symptom = self.note(&specimen.case, result, &mut results);
                triage.note(specimen, symptom);
                Ok(if limits < MOST_LIMITS { ControlFlow::Continue(()) } else { ControlFlow::Break(()) })
            },
        )
        .err();
        drop(bar);
        if trouble.is_none() && tried < count {
            say(&Message::new("fuzz-too-many-limits").with("count", MOST_LIMITS), console);
        }
        let mut bugs = 0_usize;
        while let Some(finding) = self.next_bug(&mut triage, &mut results, &mut trouble, console) {
            self.report(&finding, console)?;
            console.answer(b"\n");
            bugs += 1;
            if trouble.is_some() {
                break;
            }
        }
        if let Some(trouble) = trouble {
            return Err(trouble.into());
        }
        if bugs == 0 {
            return Ok(nothing_found(tried, console));
        }
        let summary = Message::new("fuzz-bugs").with("bugs", bugs).with("count", tried);
        answer(&summary, console);
        Ok(Exit::Fault)
    }

    fn next_bug(
        &self,
        triage: &mut Triage<'_, Symptom>,
        results: &mut Results,
        trouble: &mut Option<Trouble>,
        console: &Console,
    ) -> Option<Finding> {
        let (mut desk, started, mut is_cut_short) = (self.examiner.desk(), Instant::now(), false);
        let bar = progress(1).with_message(console.words.plain("fuzz-shrinking"));
        let specimen = triage.next_bug(&mut |case| {
            if trouble.is_none() && started.elapsed() < LONGEST_SHRINKING {
                match self.examine(&mut desk, case) {
                    Ok(result) => return ControlFlow::Continue(self.note(case, result, results)),
                    Err(cause) => *trouble = Some(cause),
                }
            }
            is_cut_short = true;
            ControlFlow::Break(())
        })?;
        drop(bar);
        if is_cut_short {
            say(&Message::new("fuzz-cut-short"), console);
        }
        let result = results.get(&key(&specimen.case))?.clone();
        Some(Finding { specimen, result })
    }

    fn tests_a_vm(&self) -> bool {
        matches!(self.examiner.candidate, Candidate::Vm(_))
    }

    /// Keeps a failure's result for the report, and gives its symptom.
    fn note(&self, case: &Case, result: TestResult, results: &mut Results) -> Option<Symptom> {
        let symptom = match result.verdict {
            Verdict::Accepted => return None,
            Verdict::CompileError => Symptom::Refused,
            _ if !self.tests_a_vm() => Symptom::Miscompiled,
            Verdict::Fault => Symptom::Stopped(result.message.clone()),
            verdict => Symptom::Other(verdict),
        };
        results.insert(key(case), result);
        Some(symptom)
    }
}
