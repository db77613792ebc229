//! What a test expects where the suite does not say: pilha's own result.

use std::path::Path;

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_exec::run::Outcome;
use pilha_program::Loading;

use crate::compare::Method;
use crate::examiner::{Candidate, Examiner};
use crate::execution::{execute, output_past_faults};
use crate::rules::{Exceptions, Expectation, FaultStatus};
use crate::suite::Test;
use crate::{Trouble, compare};

/// The loader's ways of saying that a file is not even a broken program.
const NO_PROGRAM: [Code; 3] = [Code::UnknownFormat, Code::NotAProgram, Code::EmptyProgram];

/// Gives `None` for a file that is no test, unless its neighbours show that it `is_meant` as one.
pub fn complete(
    mut test: Test,
    loading: &Loading,
    path: &Path,
    is_meant: bool,
    examiner: &Examiner,
    warnings: &mut Vec<Diagnostic>,
) -> Result<Option<Test>, Trouble> {
    let path = path.display().to_string();
    let warning = |id| Diagnostic::warning(Code::BadSuite).saying(id).with("path", path.as_str());
    let mistake = |id| {
        let mut mistake = Diagnostic::error(Code::BadSuite).saying(id).with("path", path.as_str());
        mistake.notes.extend(loading.diagnostics.first().map(|reason| reason.message.clone()));
        mistake
    };
    let candidate =
        test.rules.invocation_for(&test.name, &examiner.candidate, &Exceptions::default()).candidate;
    let is_compiled = matches!(candidate, Candidate::Compiler(_));
    if let Some(program) = loading.program.as_ref().filter(|_| !is_compiled) {
        test.object = matches!(candidate, Candidate::Vm(_)).then(|| program.machine().object());
        let is_listing = |answer: &String| answer.split_whitespace().eq(program.listing().split_whitespace());
        test.is_listing = test.answer.as_ref().is_some_and(is_listing);
    }
    let compares_variables = test.rules.comparison.method == Method::Variables;
    if compares_variables && matches!(candidate, Candidate::Vm(_)) {
        return Err(Diagnostic::error(Code::BadSuite)
            .saying("suite-variables-of-vm")
            .with("path", path.as_str())
            .into());
    }
    let is_stated = test.answer.is_some() || test.expectation == Expectation::Refusal;
    if loading.diagnostics.iter().any(|found| found.code == Code::DialectAssumed)
        && (!is_stated || matches!(candidate, Candidate::Pilha))
    {
        let machine = loading.program.as_ref().map(|program| program.machine_name()).unwrap_or_default();
        warnings.push(
            Diagnostic::warning(Code::DialectAssumed)
                .saying("suite-dialect-assumed")
                .with("machine", machine),
        );
    }
    if is_stated {
        return Ok(Some(test));
    }
    let Some(program) = &loading.program else {
        let is_source = test.rules.registry.language_of_extension(test.extension()).is_some();
        let is_program = loading.diagnostics.iter().all(|found| !NO_PROGRAM.contains(&found.code));
        return match candidate {
            _ if test.rules.expectation.is_some() => Ok(Some(test)),
            _ if !is_program && !is_meant && !is_source => {
                warnings.push(warning("suite-not-a-test"));
                Ok(None)
            }
            Candidate::Pilha => Ok(Some(test)),
            _ if is_compiled && is_source && is_program => {
                warnings.push(warning("suite-refusal-assumed"));
                Ok(Some(Test { expectation: Expectation::Refusal, ..test }))
            }
            _ => Err(mistake("suite-no-answer").into()),
        };
    };
    let own = execute(program, &test.input, &test.rules, &examiner.supervisor)?;
    match (own.outcome, &test.rules.expectation) {
        (Outcome::Fault(code), None) => test.expectation = Expectation::Fault(Some(code.name())),
        // Where a limit cuts the output depends on the compiler.
        (Outcome::Limit(_), Some(Expectation::Fault(_))) => return Ok(Some(test)),
        (Outcome::Limit(_), _) => {
            let reason = own.diagnosis.map_or(Message::new("step-limit"), |diagnosis| diagnosis.message);
            warnings.push(warning("suite-endless").note(reason));
        }
        _ => {}
    }
    // Any code that finishes would pass such a test.
    if own.output.is_empty() && own.outcome == Outcome::Finished {
        if compares_variables {
            warnings.push(warning("suite-no-variables"));
        } else if is_compiled && program.machine().heeds_print_stores() {
            warnings.push(warning("suite-prints-nothing"));
        }
    }
    test.answer = Some(compare::decode(&own.output, test.code_page));
    Ok(Some(test))
}

/// Finds what must not appear if a VM may report the test's fault with any status.
pub fn look_past_fault(test: &mut Test, loading: &Loading) {
    let is_needed = test.rules.fault_status == FaultStatus::Any && test.expectation != Expectation::Finish;
    if let Some(program) = loading.program.as_ref().filter(|_| is_needed) {
        let output = output_past_faults(program, &test.input, &test.rules);
        test.after_fault =
            compare::decode(&output, test.code_page).split_whitespace().last().map(str::to_owned);
    }
}
