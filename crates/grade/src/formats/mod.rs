//! One candidate's results, as each consumer reads them.

mod gradescope;
mod json;
mod junit;
mod tap;
mod text;
mod vpl;

use pilha_report::Words;

use crate::causes::{Reason, reasons};
use crate::diagnosis::Diagnosis;
use crate::results::TestResult;

pub struct Sheet<'a> {
    pub suite: &'a str,
    pub results: &'a [TestResult],
    /// What was learnt of the VM's layout.
    pub notes: &'a [String],
    pub words: &'a Words,
    /// The least and the greatest grade, where a platform sets them.
    pub scale: Option<(f64, f64)>,
    pub is_coloured: bool,
}

impl Sheet<'_> {
    fn reasons(&self) -> Vec<Reason> {
        reasons(self.results, self.words)
    }

    /// A line for each reason that several tests fail for.
    fn reason_lines(&self, margin: &str) -> String {
        self.reasons().iter().map(|reason| format!("{margin}{}\n", reason.message)).collect()
    }
}

pub type Format = fn(&Sheet<'_>) -> String;

pub const FORMATS: [(&str, Format); 7] = [
    ("text", text::write),
    ("json", json::write),
    ("junit", junit::write),
    ("tap", tap::write),
    ("tap13", tap::write_13),
    ("gradescope", gradescope::write),
    ("vpl", vpl::write),
];

/// Takes from hidden tests all that could give them away, before any format sees it.
pub fn conceal(results: &mut [TestResult], words: &Words) {
    for result in results.iter_mut().filter(|result| result.hidden && !result.passed()) {
        (result.message, result.details) = (words.plain("test-hidden"), String::new());
        result.diagnosis = Diagnosis::new(true);
    }
}
