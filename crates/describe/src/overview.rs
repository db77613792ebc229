//! What a description says, for people: its handout, and the analyses that it turns on.

use std::collections::HashSet;
use std::fmt::Write;

use pilha_base::diagnostic::Message;
use pilha_isa::frame_model::Base;

use crate::escapes::without_controls;
use crate::family::{Description, rows_in};
use crate::model::{Action, Content, Row};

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
    /// As Markdown. `say` gives the text of a catalogue entry.
    pub fn handout(
        &'static self,
        dialect: Option<&str>,
        language: &str,
        say: &dyn Fn(&str) -> String,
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
                escaped(&row.effect),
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

    /// A line for each analysis, which says that it is on or why it is off, and one for instructions without an example.
    pub fn analyses(&self, dialect: Option<&str>) -> Vec<Message> {
        let model = self.model(dialect);
        let names_variables = model.rows.iter().any(|row| row.body.does.has(Action::LoadsVariable));
        let has_links = model.frame.as_ref().is_some_and(|frame| matches!(frame.base, Base::Register(_)));
        let analyses = [
            ("described-analysis-jumps", true, ""),
            ("described-analysis-stack", model.stack.is_some(), "stack"),
            ("described-analysis-variables", model.stack.is_some() && names_variables, "var"),
            ("described-analysis-calls", model.frame.is_some(), "frame"),
            ("described-analysis-links", has_links, "frame base …, dynamic link at …"),
        ];
        let line = |(what, is_on, declaration): (&'static str, bool, &str)| {
            let line = Message::new(match is_on {
                true => "described-on",
                false if what == "described-analysis-links" && model.frame.is_some() => {
                    "described-off-for-frame"
                }
                false => "described-off",
            });
            line.with("what", Message::new(what)).with("declaration", declaration)
        };
        let mut lines: Vec<Message> = analyses.into_iter().map(line).collect();
        let tried: HashSet<usize> =
            model.examples.iter().flat_map(|example| rows_in(model, example)).collect();
        let name = |row: &Row| match model
            .rows
            .iter()
            .filter(|own| own.form.mnemonic == row.form.mnemonic)
            .count()
        {
            1 => row.form.mnemonic.clone(),
            _ => format!("`{}`", row.form.pattern()),
        };
        let untried = model.rows.iter().enumerate().filter(|(index, _)| !tried.contains(index));
        let names: Vec<String> = untried.map(|(_, row)| name(row)).collect();
        if !names.is_empty() {
            lines.push(Message::new("described-no-example").with("names", names.join(", ")));
        }
        lines
    }
}
