//! What `explain` prints. The manual's tables are made from the same rows and words.

mod codes;
mod instructions;

pub use codes::codes;
use pilha_base::code::Code;
use pilha_base::diagnostic::Diagnostic;
use pilha_isa::manual::Described;
use pilha_program::{Choice, Registry};

use crate::words::Words;

/// The chosen machine, or else each with its default dialect.
fn choices(registry: &Registry, machine: Option<Choice>) -> Vec<Choice> {
    machine.map_or_else(
        || registry.families.iter().map(|&family| Choice { family, dialect: None }).collect(),
        |one| vec![one],
    )
}

fn instructions_of(choice: Choice) -> Vec<Described> {
    choice.family.instructions(choice.dialect)
}

pub fn named(word: &str, choice: Choice) -> Option<Described> {
    instructions_of(choice)
        .into_iter()
        .find(|row| row.names.iter().any(|name| name.eq_ignore_ascii_case(word)))
}

/// Everything that the word means: a diagnostic's code, or an instruction of one machine or several.
pub fn explain(
    registry: &Registry,
    word: &str,
    machine: Option<Choice>,
    words: &Words,
) -> Result<String, Box<Diagnostic>> {
    let instruction = |choice| Some(instructions::page(registry, &named(word, choice)?, choice, words));
    let code = codes().find(|code| code.name.eq_ignore_ascii_case(word)).map(|code| code.page(words));
    let pages: Vec<String> =
        choices(registry, machine).into_iter().filter_map(instruction).chain(code).collect();
    if !pages.is_empty() {
        return Ok(pages.join("\n"));
    }
    let unknown = Diagnostic::error(Code::Usage).with("text", word);
    if let Some(chosen) =
        machine.filter(|_| choices(registry, None).into_iter().any(|other| named(word, other).is_some()))
    {
        return Err(unknown.saying("explain-other-machine").with("machine", chosen.to_string()).into());
    }
    let mnemonics =
        choices(registry, machine).into_iter().flat_map(instructions_of).flat_map(|row| row.names);
    Err(unknown
        .saying("explain-unknown")
        .suggesting(word, mnemonics.chain(codes().map(|code| code.name)))
        .into())
}

/// Every word that [`explain`] knows, a line each.
pub fn index(registry: &Registry, machine: Option<Choice>, words: &Words) -> String {
    let line = |name: &str, text: String| format!("  {name:<22} {text}\n");
    let mut sections = Vec::new();
    for choice in choices(registry, machine) {
        let rows = instructions_of(choice)
            .into_iter()
            .map(|row| line(&row.form, words.about(choice, &choice.family.help_entry(&row))));
        sections.push(format!("{choice}:\n{}", rows.collect::<String>()));
    }
    if machine.is_none() {
        let rows: String = codes().map(|code| line(code.name, words.plain(&code.entry()))).collect();
        sections.push(format!("{}:\n{rows}", words.plain("explain-codes")));
    }
    sections.join("\n")
}

/// A heading, and a program or its output indented below it.
fn block(heading: &str, text: &str) -> String {
    format!("\n{heading}:\n") + &text.lines().map(|line| format!("    {line}\n")).collect::<String>()
}

/// What stands for the user's file in a command line.
fn file_name(words: &Words) -> String {
    words.word_by_word("heading-usage", "FILE")
}
