//! Help, and wrong command lines, in the user's language.

use std::error::Error;
use std::ffi::OsString;
use std::path::Path;

use clap::error::{ContextKind, ContextValue, ErrorKind};
use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message, closest};

use crate::console::Console;
use crate::settings::Expected;
use crate::{Exit, arguments};

pub fn explain(error: &clap::Error, words: &[OsString], console: &Console) -> Exit {
    if error.kind() == ErrorKind::DisplayVersion {
        return console.answer(error.to_string().as_bytes());
    }
    // The same outcome again, with the descriptions and value names of the user's language.
    let described = arguments::command(Some(&console.words)).try_get_matches_from(words).err();
    let error = described.as_ref().unwrap_or(error);
    match error.kind() {
        ErrorKind::DisplayHelp => console.answer_styled(&error.render().ansi().to_string()),
        _ => console.refuse(&mistake(error)),
    }
}

pub fn help(command: Option<&str>, console: &Console) -> Exit {
    let words: Vec<OsString> =
        ["pilha"].into_iter().chain(command).chain(["--help"]).map(OsString::from).collect();
    arguments::command(None)
        .try_get_matches_from(&words)
        .err()
        .map_or(Exit::Finished, |error| explain(&error, &words, console))
}

pub fn no_command(console: &Console) -> Exit {
    // Standard error may be closed, and the exit code says enough then.
    let _ = console.tell(&arguments::command(Some(&console.words)).render_help().ansi().to_string());
    Exit::Invalid
}

/// What was meant by a word that is no command: a misspelt one, or a file to run.
fn likely_command(word: &str) -> Option<String> {
    // No command has a dot or a slash, so such a word is a file's name even if there is no such file.
    if word.contains(['.', '/', '\\']) || Path::new(word).is_file() {
        return Some(format!("pilha run {word}"));
    }
    let command = arguments::command(None);
    closest(word, command.get_subcommands().map(clap::Command::get_name)).map(str::to_owned)
}

fn mistake(error: &clap::Error) -> Diagnostic {
    let all = |kind| match error.get(kind) {
        Some(ContextValue::String(text)) => vec![text.clone()],
        Some(ContextValue::Strings(texts)) => texts.clone(),
        _ => Vec::new(),
    };
    let one = |kind| all(kind).pop().unwrap_or_default();
    let (argument, value) = (one(ContextKind::InvalidArg), one(ContextKind::InvalidValue));
    let (id, text) = match error.kind() {
        ErrorKind::UnknownArgument => ("usage-unknown", argument.clone()),
        ErrorKind::InvalidSubcommand => ("usage-unknown-command", one(ContextKind::InvalidSubcommand)),
        ErrorKind::MissingRequiredArgument => ("usage-missing", value),
        ErrorKind::InvalidValue if value.is_empty() => ("usage-missing-value", value),
        ErrorKind::InvalidValue | ErrorKind::ValueValidation | ErrorKind::TooManyValues => {
            ("usage-bad-value", value)
        }
        ErrorKind::ArgumentConflict if one(ContextKind::PriorArg) != argument => {
            ("usage-conflict", one(ContextKind::PriorArg))
        }
        _ => ("usage-other", argument.clone()),
    };
    let suggested = (error.kind() == ErrorKind::InvalidSubcommand)
        .then(|| likely_command(&text))
        .flatten()
        .or_else(|| all(ContextKind::SuggestedArg).pop())
        .or_else(|| all(ContextKind::SuggestedSubcommand).pop());
    let help = match (
        error.source().and_then(|source| source.downcast_ref::<Expected>()),
        suggested,
        all(ContextKind::ValidValue),
    ) {
        (Some(expected), ..) => expected.0.clone(),
        (_, Some(name), _) => Message::new("did-you-mean").with("name", name),
        (.., names) if !names.is_empty() => Message::new("expected-one-of").with("names", names.join(", ")),
        _ => Message::new("usage-see-help"),
    };
    Diagnostic::error(Code::Usage).saying(id).with("text", text).with("argument", argument).help(help)
}
