//! For scripts. Its fields are promised: add to them, never change one.

use serde::Serialize;

use super::Sheet;
use crate::causes::Reason;
use crate::results::{Points, TestResult, Total};

#[derive(Serialize)]
struct Report<'a> {
    version: u32,
    score: Points,
    max_score: Points,
    tests: &'a [TestResult],
    #[serde(skip_serializing_if = "Vec::is_empty")]
    reasons: Vec<Reason>,
    #[serde(skip_serializing_if = "<[String]>::is_empty")]
    notes: &'a [String],
}

pub fn write(sheet: &Sheet<'_>) -> String {
    let Total { score, max_score, .. } = Total::of(sheet.results);
    // Serialising fails only for a map with keys that are no strings, and there is none.
    serde_json::to_string(&Report {
        version: 1,
        score,
        max_score,
        tests: sheet.results,
        reasons: sheet.reasons(),
        notes: sheet.notes,
    })
    .unwrap_or_default()
        + "\n"
}
