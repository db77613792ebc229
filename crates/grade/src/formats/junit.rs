//! JUnit XML, as continuous integration services read it.

use quick_xml::escape::escape;

use super::Sheet;
use crate::results::{TestResult, Total};

/// Names and explanations hold no character that XML forbids, so escaping is enough.
pub fn write(sheet: &Sheet<'_>) -> String {
    let (suite, Total { passed, count, .. }) = (escape(sheet.suite), Total::of(sheet.results));
    let counts = format!(r#"tests="{count}" failures="{}" errors="0""#, count - passed);
    let case = |result: &TestResult| {
        let start = format!(r#"    <testcase name="{}" classname="{suite}""#, escape(&result.name));
        if result.passed() {
            return start + "/>\n";
        }
        let (verdict, message, text) =
            (result.verdict.name(), escape(&result.message), escape(result.explanation()));
        format!(
            "{start}>\n      <failure type=\"{verdict}\" message=\"{message}\">{text}</failure>\n    </testcase>\n"
        )
    };
    let reasons = match sheet.reason_lines("") {
        lines if lines.is_empty() => lines,
        lines => format!("    <system-out>{}</system-out>\n", escape(lines)),
    };
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="pilha" {counts}>
  <testsuite name="{suite}" {counts} skipped="0">
{}{reasons}  </testsuite>
</testsuites>
"#,
        sheet.results.iter().map(case).collect::<String>()
    )
}
