//! What `pilha machine check` says of a description that has no mistakes.

use std::collections::HashSet;

use pilha_base::diagnostic::Message;

use super::Description;
use crate::files::rows_in;
use crate::model::Row;

impl Description {
    /// A line for each analysis, which says that it is on or why it is off. Then a line for instructions without an
    /// example, and with the first dialect one for translations of nothing.
    pub fn analyses(&self, dialect: Option<&str>) -> Vec<Message> {
        let model = self.model(dialect);
        let analyses = [
            ("described-analysis-jumps", true, ""),
            ("described-analysis-stack", model.stack.is_some(), "stack"),
            ("described-analysis-variables", model.stack.is_some() && model.names_variables(), "var"),
            ("described-analysis-calls", model.frame.is_some(), "frame"),
            ("described-analysis-links", model.has_frame_pointer(), "frame base …, dynamic link at …"),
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
        let unused = self.unused_translations();
        if self.position(dialect) == 0 && !unused.is_empty() {
            lines.push(Message::new("described-unused-translations").with("names", unused.join(", ")));
        }
        lines
    }
}
