//! The page of an instruction.

use pilha_base::diagnostic::Message;
use pilha_exec::run::Settings;
use pilha_isa::manual::Described;
use pilha_isa::state::Emitted;
use pilha_program::{Choice, Example, LoadOptions, Registry};

use super::{block, file_name, named};
use crate::words::Words;

pub fn page(registry: &Registry, row: &Described, choice: Choice, words: &Words) -> String {
    let mut page =
        format!("{} ({})\n\n{}\n\n", row.form, choice, words.about(choice, &choice.family.help_entry(row)));
    let facts = [
        ("explain-stack", words.stack_effect(row.effect)),
        ("explain-opcode", row.opcode.map_or(String::new(), |opcode| opcode.to_string())),
        ("explain-other-names", row.names[1..].join(", ")),
        ("explain-dialects", dialects(row, choice, words)),
    ];
    for (heading, fact) in facts.iter().filter(|(_, fact)| !fact.is_empty()) {
        page += &format!("{}: {fact}\n", words.plain(heading));
    }
    if let Some(example) = choice.family.example(row, choice.dialect) {
        let choice = Choice { dialect: example.dialect.or(choice.dialect), ..choice };
        page += &block(
            &format!(
                "{} (pilha run -m {} {})",
                words.plain("explain-example"),
                crate::machine_flag(choice),
                file_name(words)
            ),
            &example.program,
        );
        if !example.input.is_empty() {
            page += &block(&words.plain("explain-input"), example.input);
        }
        page += &block(&words.plain("explain-output"), &output(registry, &example, choice));
    }
    page
}

fn dialects(row: &Described, choice: Choice, words: &Words) -> String {
    let family = choice.family;
    let has_it =
        |&dialect: &&'static str| named(row.names[0], Choice { family, dialect: Some(dialect) }).is_some();
    let having: Vec<String> =
        family.dialects().iter().copied().filter(has_it).map(|name| format!("`{name}`")).collect();
    let only = (having.len() < family.dialects().len())
        .then(|| words.say(&Message::new("explain-only-in").with("names", having.join(", "))));
    let sentences: Vec<String> =
        only.into_iter().chain(words.about_dialects(choice, &family.help_entry(row))).collect();
    // A description says what each dialect does, but not whether two do the same.
    let is_described = family.own_text(&family.help_entry(row), choice.dialect, "").is_some();
    if sentences.is_empty() && !having.is_empty() && !is_described {
        words.plain("explain-same-everywhere")
    } else {
        sentences.join(" ")
    }
}

/// The example is run, so that its output cannot be out of date.
fn output(registry: &Registry, example: &Example, choice: Choice) -> String {
    const MOST_STEPS: u64 = 1000;
    let options = LoadOptions { machine: Some(choice), ..LoadOptions::default() };
    let Some(program) = registry.load(example.program.as_bytes(), options).program else {
        return String::new();
    };
    let mut run = program.start(Settings::default());
    run.feed_input(example.input.as_bytes());
    run.close_input();
    run.interpret(MOST_STEPS);
    let printed = run.take_output().into_iter().filter_map(|emitted| match emitted {
        Emitted::Output(bytes) => Some(String::from_utf8_lossy(&bytes).into_owned()),
        Emitted::Notice(_) => None,
    });
    printed.collect()
}
