//! Runs a machine's tiny programs on a student's VM, to learn its layout.

use std::sync::Arc;

use pilha_isa::manual::program_text;
use pilha_program::{Choice, LoadOptions};

use super::Desk;
use super::handover::Call;
use crate::execution::execute;
use crate::process::End;
use crate::project::locked;
use crate::rules::{Limits, Rules};
use crate::suite::Test;
use crate::values::{Layout, ListingLayout, RunLayout, Sample, without_escapes};
use crate::{Trouble, compare};

/// Far more than a banner and a log, and little enough to search for each value.
const MOST_PROBE_OUTPUT: u64 = 256 << 10;

impl Desk<'_> {
    /// Learnt once for each of a student's commands. Other workers wait for the one that learns.
    pub(super) fn layout(&mut self, call: Call<'_>, test: &Test) -> Result<Arc<Layout>, Trouble> {
        let machine = test.rules.machine.or_else(|| test.load().choice);
        let words: Vec<&str> = call.command.parts().map(|(word, _)| word).collect();
        let key = format!("{} {:?} {words:?}", test.is_listing, machine.map(|choice| choice.to_string()));
        let mut layouts = locked(&call.project.layouts);
        if let Some((_, known)) = layouts.iter().find(|(own, _)| *own == key) {
            return Ok(known.clone());
        }
        let samples = match machine {
            Some(machine) => self.samples(call, test, machine)?,
            None => Vec::new(),
        };
        let learnt = match test.is_listing {
            true => ListingLayout::learn(&samples).map(Layout::Listing),
            false => RunLayout::learn(&samples).map(Layout::Run),
        };
        let layout = Arc::new(learnt.unwrap_or(Layout::Unknown));
        layouts.push((key, layout.clone()));
        Ok(layout)
    }

    fn samples(&mut self, call: Call<'_>, test: &Test, machine: Choice) -> Result<Vec<Sample>, Trouble> {
        let mut samples = Vec::new();
        // One test's own small limits must not decide what is learnt for all.
        let time = test.rules.limits.time;
        let limits = Limits { output: MOST_PROBE_OUTPUT, time, ..Limits::DEFAULT };
        let file_name = format!("probe.{}", machine.family.extensions().first().unwrap_or(&"txt"));
        for line in machine.family.probes().lines().filter(|line| !line.starts_with('#')) {
            let options = LoadOptions { machine: Some(machine), ..LoadOptions::default() };
            let Some(program) = test.rules.registry.load(program_text(line).as_bytes(), options).program
            else {
                continue;
            };
            let expected = match test.is_listing {
                true => program.listing().into_bytes(),
                false => {
                    let own = Rules { limits: Limits::DEFAULT, ..test.rules.clone() };
                    execute(&program, "", &own, &self.examiner.supervisor)?.output
                }
            };
            let rules = Rules { limits, ..test.rules.clone() };
            let probe = Test::new(String::new(), (&file_name).into(), program.machine().object(), rules);
            let Ok(handed) = self.hand_over(call, &probe)? else { break };
            let text = |bytes: &[u8]| without_escapes(&compare::decode(bytes, test.code_page));
            samples.push(Sample { expected: text(&expected), actual: text(&handed.ran.stdout) });
            // A VM that hangs would cost its whole time for each.
            if matches!(handed.ran.end, End::OutOfTime(_)) && samples.len() > 1 {
                break;
            }
        }
        Ok(samples)
    }
}
