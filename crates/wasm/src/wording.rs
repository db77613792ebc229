//! Messages as the page words them. It has no flags, commands or settings file, so it names none.
//!
//! A catalogue entry `page-for-ID` stands in for the entry `ID`, or for one of its attributes. Elsewhere a `-m` value
//! loses its flag, and a clause that names any other part of the command line is left out.

use pilha_base::diagnostic::Message;
use pilha_report::Words;

use crate::REGISTRY;

const STAND_IN: &str = "page-for-";

pub fn is_stand_in(id: &str) -> bool {
    id.starts_with(STAND_IN)
}

/// The ids of the entries in the catalogues.
pub fn entries(words: &Words) -> impl Iterator<Item = &'static str> {
    let lines = words.catalogues().iter().flat_map(|text| text.lines());
    lines.filter_map(|line| Some(line.split_once(" =")?.0)).filter(|id| !id.starts_with([' ', '#']))
}

pub fn say(message: &Message, words: &Words) -> String {
    reworded(words.say(message), message, false, words)
}

/// The page's form of the text that a message, or else its help, has on the command line. Help may come out empty.
pub fn reworded(text: String, message: &Message, is_help: bool, words: &Words) -> String {
    if !names_command_line(&text, words) {
        return text;
    }
    let wanted = format!("{STAND_IN}{}{}", message.id, if is_help { "-help" } else { "" });
    match entries(words).find(|&id| id == wanted) {
        Some(id) => words.say(&Message { id, arguments: message.arguments.clone() }),
        // The settings file is named only for its `machine`.
        None if is_help && text.contains("pilha.toml") => words.plain("playground-choose-dialect"),
        None => Some(without_flags(&text, words)).filter(|rest| is_help || !rest.is_empty()).unwrap_or(text),
    }
}

pub fn without_flags(text: &str, words: &Words) -> String {
    let line = |line: &str| {
        let line = line.replace("`-m ", "`");
        let clauses: Vec<_> = line.split("; ").filter(|clause| !names_command_line(clause, words)).collect();
        (!clauses.is_empty()).then(|| clauses.join("; "))
    };
    text.lines().filter_map(line).collect::<Vec<_>>().join("\n")
}

/// The machines that a text advises.
pub fn machines_in(text: &str) -> impl Iterator<Item = String> {
    let advises = text.contains("`-m ");
    let names = quotations(text).map(|quoted| quoted.trim_start_matches("-m "));
    names.filter(move |name| advises && REGISTRY.choice(name).is_ok()).map(str::to_owned)
}

fn quotations(text: &str) -> impl Iterator<Item = &str> {
    text.split('`').skip(1).step_by(2)
}

/// A user's own `--x` is quoted in messages too, but the catalogues do not have it.
fn names_command_line(text: &str, words: &Words) -> bool {
    let is_ours = |quoted: &str| {
        let first = quoted.split(' ').next().unwrap_or_default();
        let is_flag =
            first.starts_with("--") && first.len() > 3 || first == "-m" || quoted.starts_with("pilha ");
        is_flag && words.catalogues().iter().any(|catalogue| catalogue.contains(&format!("`{first}")))
    };
    text.contains("pilha.toml") || quotations(text).any(is_ours)
}
