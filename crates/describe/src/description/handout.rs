//! A description as a handout in Markdown.

use std::fmt::Write;

use super::Description;
use crate::model::{Content, Row};
use crate::texts::without_controls;

/// Text that stays text in a cell of a Markdown table.
fn escaped(text: &str) -> String {
    let mut safe = String::new();
    for character in without_controls(text).chars() {
        if "\\`*_[]<>|&!#~".contains(character) {
            safe.push('\\');
        }
        safe.push(character);
    }
    safe
}

fn code(text: &str) -> String {
    let plain = without_controls(text).replace('`', "");
    if plain.is_empty() { plain } else { format!("`{}`", plain.replace('|', "\\|")) }
}

fn block(text: &str) -> String {
    text.lines().map(|line| format!("    {}\n", without_controls(line))).collect::<String>() + "\n"
}

fn numbers(row: &Row) -> String {
    let spell = |content| match content {
        Content::Fixed(number) => number.to_string(),
        Content::Operand(index) => row.form.operands[index].name.clone(),
        Content::Ignored => "0".to_owned(),
    };
    row.fields.iter().map(|field| spell(field.content)).collect::<Vec<_>>().join(" ")
}

impl Description {
    /// As Markdown. `say` gives the text of a catalogue entry, and `say_effect` translates a stack effect.
    pub fn handout(
        &'static self,
        dialect: Option<&str>,
        language: &str,
        say: &dyn Fn(&str) -> String,
        say_effect: &dyn Fn(&str) -> String,
    ) -> String {
        let model = self.model(dialect);
        let mut page = format!(
            "# {}\n\n{}\n\n",
            self.name(),
            escaped(&self.translated(self.name(), &model.about, language))
        );
        if let Some((name, about)) = &model.dialect {
            let _ = writeln!(page, "`{name}`: {}\n", escaped(&self.translated(name, about, language)));
        }
        let _ = write!(page, "## {}\n\n{}", say("described-handout-state"), block(&model.written));
        let _ = writeln!(page, "## {}\n", say("described-handout-instructions"));
        let cells = |row: &Row| {
            let names: String = row.aliases.iter().map(|alias| format!(", {}", code(alias))).collect();
            let help = escaped(&self.help(model, row, language));
            [
                code(&row.form.pattern()) + &names,
                code(&numbers(row)),
                escaped(&say_effect(&row.effect)),
                help,
                code(&row.written),
            ]
        };
        let rows: Vec<_> = model.rows.iter().map(cells).collect();
        let used: Vec<usize> =
            (0..5).filter(|&column| rows.iter().any(|row| !row[column].is_empty())).collect();
        let headings: Vec<String> =
            say("described-handout-columns").split(" | ").map(str::to_owned).collect();
        let rule = vec!["---".to_owned(); headings.len()];
        for row in [&headings[..], &rule].into_iter().chain(rows.iter().map(|row| &row[..])) {
            let _ = writeln!(
                page,
                "| {} |",
                used.iter().map(|&column| &*row[column]).collect::<Vec<_>>().join(" | ")
            );
        }
        for (index, example) in model.examples.iter().enumerate() {
            if index == 0 {
                let _ = writeln!(page, "\n## {}\n", say("described-handout-examples"));
            }
            let _ = write!(page, "### {}\n\n{}", index + 1, block(&example.program));
            let output = example.output.clone() + example.fault.map_or("", |code| code.name());
            for (heading, text) in [("explain-input", &example.input), ("explain-output", &output)] {
                if !text.is_empty() {
                    let _ = write!(page, "{}:\n\n{}", say(heading), block(text));
                }
            }
        }
        page.trim_end().to_owned() + "\n"
    }
}
