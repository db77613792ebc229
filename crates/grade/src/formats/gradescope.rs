//! Gradescope's `results.json`.

use serde_json::json;

use super::Sheet;
use crate::results::{TestResult, Total};

pub fn write(sheet: &Sheet<'_>) -> String {
    let test = |result: &TestResult| {
        json!({
            "name": result.name,
            "name_format": "text",
            "score": result.score,
            "max_score": result.max_score,
            "status": if result.passed() { "passed" } else { "failed" },
            "output": format!("{}\n{}", result.verdict.name(), result.explanation()).trim_end(),
            "output_format": "text",
            // Gradescope keeps `hidden` for tests that give no points.
            "visibility": if result.hidden { "after_published" } else { "visible" },
        })
    };
    // This line is always shown, so it must not count the hidden tests.
    let visible: Vec<_> = sheet.results.iter().filter(|result| !result.hidden).cloned().collect();
    let reasons = Sheet { results: &visible, ..*sheet }.reason_lines("");
    let report = json!({
        "score": Total::of(sheet.results).score,
        "output": reasons + &sheet.words.say(&Total::of(&visible).message()),
        // Other formats are rendered as HTML, which would let a student's output into the page.
        "output_format": "text",
        "test_output_format": "text",
        "test_name_format": "text",
        "tests": sheet.results.iter().map(test).collect::<Vec<_>>(),
    });
    format!("{report:#}\n")
}
