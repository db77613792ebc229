//! The page of an instruction.

use pilha_core::diagnostic::Message;
use pilha_core::load::{Choice, LoadOptions, load};
use pilha_core::manual::{Described, Example};
use pilha_core::run::{Run, Settings};
use pilha_core::state::Emitted;

use super::{block, named};
use crate::words::Words;

pub fn name(Choice { family, dialect }: Choice) -> String {
    dialect.map_or(family.name.to_owned(), |dialect| format!("{}:{dialect}", family.name))
}

pub fn page(row: &Described, choice: Choice, words: &Words) -> String {
    let mut page =
        format!("{} ({})\n\n{}\n\n", row.form, name(choice), words.plain(&row.entry(choice.family)));
    let facts = [
        ("explain-stack", row.effect.to_owned()),
        ("explain-opcode", row.opcode.map_or(String::new(), |opcode| opcode.to_string())),
        ("explain-other-names", row.names[1..].join(", ")),
        ("explain-dialects", dialects(row, choice, words)),
    ];
    for (heading, fact) in facts.iter().filter(|(_, fact)| !fact.is_empty()) {
        page += &format!("{}: {fact}\n", words.plain(heading));
    }
    if let Some(example) = row.example(choice.family, choice.dialect) {
        let choice = Choice { dialect: example.dialect.or(choice.dialect), ..choice };
        page += &block(
            &format!("{} (pilha run -m {} FILE)", words.plain("explain-example"), name(choice)),
            &example.program,
        );
        if !example.input.is_empty() {
            page += &block(&words.plain("explain-input"), example.input);
        }
        page += &block(&words.plain("explain-output"), &output(&example, choice));
    }
    page
}

fn dialects(row: &Described, Choice { family, .. }: Choice, words: &Words) -> String {
    let has_it =
        |&dialect: &&'static str| named(row.names[0], Choice { family, dialect: Some(dialect) }).is_some();
    let having: Vec<String> =
        family.dialects.iter().copied().filter(has_it).map(|name| format!("`{name}`")).collect();
    let only = (having.len() < family.dialects.len())
        .then(|| words.say(&Message::new("explain-only-in").with("names", having.join(", "))));
    let sentences: Vec<String> =
        only.into_iter().chain(words.attribute(&row.entry(family), "dialects")).collect();
    if sentences.is_empty() && !having.is_empty() {
        words.plain("explain-same-everywhere")
    } else {
        sentences.join(" ")
    }
}

/// The example is run, so that its output cannot be out of date.
fn output(example: &Example, choice: Choice) -> String {
    const MOST_STEPS: u64 = 1000;
    let options = LoadOptions { machine: Some(choice), ..LoadOptions::default() };
    let Some(program) = load(example.program.as_bytes(), options).program else { return String::new() };
    let mut run = Run::new(program, Settings::default());
    run.state.world.input.feed(example.input.as_bytes());
    run.state.world.input.close();
    run.interpret(MOST_STEPS);
    let printed = run.state.world.output.take().into_iter().filter_map(|emitted| match emitted {
        Emitted::Output(bytes) => Some(String::from_utf8_lossy(&bytes).into_owned()),
        Emitted::Notice(_) => None,
    });
    printed.collect()
}
