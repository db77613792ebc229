//! What an evaluation prints for Moodle's Virtual Programming Lab.

use super::Sheet;
use crate::results::Total;
use crate::visible::indented;

/// VPL looks for its marks at the start of a line. They are broken everywhere, whatever splits the lines.
fn defused(text: &str) -> String {
    text.replace(":=>>", ":=> >").replace("<|--", "<| --").replace("--|>", "--| >")
}

pub fn write(sheet: &Sheet<'_>) -> String {
    let mut text = "<|--\n".to_owned() + &defused(&sheet.reason_lines("> "));
    for result in sheet.results {
        // `-` opens a title, and one that ended in `(-5)` would take points off. `>` keeps a line as it is.
        let title =
            format!("-{}: {}, {}/{}\n", result.name, result.verdict.name(), result.score, result.max_score);
        text += &defused(&(title + &indented(&result.explanation(), "> ")));
    }
    let total = Total::of(sheet.results);
    let grade = match sheet.scale {
        Some((least, most)) => {
            ((least + (most - least) * total.score.share_of(total.max_score)) * 100.0).round() / 100.0
        }
        None => total.score.value(),
    };
    format!("{text}--|>\nComment :=>>{}\nGrade :=>> {grade}\n", sheet.words.say(&total.message()))
}
