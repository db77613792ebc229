//! For a person: a line for each test, and under it why it failed.

use pilha_base::diagnostic::Message;

use super::Sheet;
use crate::results::{TestResult, Total};
use crate::visible::indented;

const GREEN: &str = "\x1b[32m";
const RED: &str = "\x1b[1;31m";
const PLAIN: &str = "\x1b[0m";

pub fn write(sheet: &Sheet<'_>) -> String {
    let mut text = String::new();
    let mut explained: Option<&TestResult> = None;
    for result in sheet.results {
        let colour = if result.passed() { GREEN } else { RED };
        let (colour, plain) = if sheet.is_coloured { (colour, PLAIN) } else { ("", "") };
        text += &format!("{colour}{:13}{plain}  {}\n", result.verdict.name(), result.name);
        match explained {
            _ if result.passed() => {}
            _ if result.diagnosis.same_as.is_some() => {
                let same = result.details.lines().last().unwrap_or_default();
                text += &indented(&format!("{}\n{same}", result.message), "    ");
            }
            // A broken build or a crash at start-up fails every test in the same long way.
            Some(earlier) if !result.details.is_empty() && earlier.explanation() == result.explanation() => {
                text += &indented(
                    &sheet.words.say(&Message::new("test-same").with("name", earlier.name.as_str())),
                    "    ",
                );
            }
            _ => {
                text += &(indented(&result.explanation(), "    ") + "\n");
                explained = Some(result);
            }
        }
    }
    let notes: String = sheet.notes.iter().map(|note| format!("{note}\n")).collect();
    let reasons = sheet.reason_lines("");
    format!(
        "{}\n\n{notes}{reasons}{}\n",
        text.trim_end(),
        sheet.words.say(&Total::of(sheet.results).message())
    )
}
