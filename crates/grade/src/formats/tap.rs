//! The Test Anything Protocol. Version 13 is the same text, for readers such as `prove` that refuse a later one.

use serde_json::Value;

use super::Sheet;

pub fn write(sheet: &Sheet<'_>) -> String {
    in_version(14, sheet)
}

pub fn write_13(sheet: &Sheet<'_>) -> String {
    in_version(13, sheet)
}

fn in_version(version: u32, sheet: &Sheet<'_>) -> String {
    let mut text = format!("TAP version {version}\n1..{}\n", sheet.results.len());
    for (number, result) in (1..).zip(sheet.results) {
        // An unescaped `# TODO` in a name would excuse the failure.
        let name = result.name.replace('\\', "\\\\").replace('#', "\\#");
        if result.passed() {
            text += &format!("ok {number} - {name}\n");
            continue;
        }
        text += &format!("not ok {number} - {name}\n  ---\n  verdict: {}\n", result.verdict.name());
        // A JSON string is a YAML string on one line, which no output can end early.
        for (key, value) in [("message", &result.message), ("details", &result.details)] {
            if !value.is_empty() {
                text += &format!("  {key}: {}\n", Value::from(value.as_str()));
            }
        }
        text += "  ...\n";
    }
    text + &sheet.reason_lines("# ")
}
