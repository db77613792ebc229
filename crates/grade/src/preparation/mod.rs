//! Makes a suite's files into tests, each with what it expects.

mod expectation;

use std::ops::ControlFlow;

use pilha_base::diagnostic::Diagnostic;

pub use self::expectation::look_past_fault;
use crate::examiner::Examiner;
use crate::suite::files::Entry;
use crate::suite::{Test, read_test};
use crate::{Trouble, work};

/// Reads the tests, and runs those that have no expected output to learn it.
pub fn prepare(
    entries: Vec<Entry>,
    examiner: &Examiner,
    warnings: &mut Vec<Diagnostic>,
) -> Result<Vec<Test>, Trouble> {
    let answered: Vec<_> = entries
        .iter()
        .filter(|entry| entry.answer.is_some())
        .map(|entry| entry.program.extension())
        .collect();
    let prepare_one = |(): &mut (), index: usize| {
        let entry = &entries[index];
        let (test, loading) = read_test(entry)?;
        let is_meant = entry.input.is_some() || answered.contains(&entry.program.extension());
        let mut warnings = Vec::new();
        let mut test =
            expectation::complete(test, &loading, &entry.program, is_meant, examiner, &mut warnings)?;
        if let Some(test) = &mut test {
            expectation::look_past_fault(test, &loading);
        }
        Ok((test, warnings))
    };
    let mut prepared = Vec::new();
    work::in_parallel(
        entries.len(),
        examiner.jobs,
        || (),
        prepare_one,
        |index, done| {
            prepared.push((index, done));
            Ok(ControlFlow::Continue(()))
        },
    )?;
    prepared.sort_by_key(|&(index, _)| index);
    let mut tests = Vec::new();
    for (_, (test, own_warnings)) in prepared {
        tests.extend(test);
        warnings.extend(own_warnings);
    }
    Ok(tests)
}
