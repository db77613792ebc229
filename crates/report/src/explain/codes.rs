//! The page of a diagnostic's code.

use pilha_isa::manual::{program_text, rows};

use super::{block, file_name};
use crate::words::Words;

pub struct Code {
    pub name: &'static str,
    /// The command that shows it. Empty if it is not about a program.
    pub command: &'static str,
    pub wrong: String,
    pub right: String,
    pub input: &'static str,
}

pub fn codes() -> impl Iterator<Item = Code> {
    rows(include_str!("codes.txt")).map(|[name, command, wrong, right, input]| Code {
        name,
        command,
        wrong: program_text(wrong),
        right: program_text(right),
        input,
    })
}

impl Code {
    pub fn entry(&self) -> String {
        format!("code-{}", self.name)
    }

    pub(super) fn page(&self, words: &Words) -> String {
        let mut page = format!("{}\n\n{}\n", self.name, words.plain(&self.entry()));
        if self.command.is_empty() {
            return page;
        }
        page += &block(
            &format!("{} (pilha {} {})", words.plain("explain-wrong"), self.command, file_name(words)),
            &self.wrong,
        );
        page += &block(&words.plain("explain-right"), &self.right);
        if !self.input.is_empty() {
            page += &block(&words.plain("explain-input"), self.input);
        }
        for (sign, legend) in [("⟨", "explain-repeats"), ("\\x", "explain-bytes")] {
            page.extend(self.wrong.contains(sign).then(|| format!("\n{}\n", words.plain(legend))));
        }
        page
    }
}
