//! The page for `man`, from the same descriptions as `--help`.

use clap::{Arg, Command};
use pilha_report::Words;
use roff::{Inline, Roff, bold, italic, roman};

use crate::{Exit, arguments};

const EXITS: [(Exit, &str); 4] = [
    (Exit::Finished, "exit-finished"),
    (Exit::Fault, "exit-fault"),
    (Exit::Invalid, "exit-invalid"),
    (Exit::Limit, "exit-limit"),
];

pub fn roff(words: &Words) -> String {
    let command = arguments::command(Some(words));
    let mut page = Roff::new();
    let section = |page: &mut Roff, id| _ = page.control("SH", [&*words.plain(id).to_uppercase()]);
    page.control("TH", ["PILHA", "1", "\"\"", concat!("pilha ", env!("CARGO_PKG_VERSION"))]);
    // `whatis` looks for this heading.
    page.control("SH", ["NAME"]).text([roman(format!("pilha - {}", words.plain("about")))]);
    section(&mut page, "heading-commands");
    command.get_subcommands().for_each(|subcommand| describe(&mut page, subcommand, words));
    section(&mut page, "heading-common-options");
    command.get_arguments().for_each(|argument| item(&mut page, form(argument), help(argument)));
    section(&mut page, "heading-exit-codes");
    for (exit, id) in EXITS {
        item(&mut page, vec![bold((exit as u8).to_string())], words.plain(id));
    }
    page.render()
}

fn describe(page: &mut Roff, command: &Command, words: &Words) {
    let operands =
        command.get_positionals().flat_map(|operand| operand.get_value_names().unwrap_or_default());
    let title: Vec<&str> =
        ["pilha", command.get_name()].into_iter().chain(operands.map(|name| name.as_str())).collect();
    page.control("SS", [&*title.join(" ")]);
    page.text([roman(command.get_about().map(ToString::to_string).unwrap_or_default())]);
    command.get_arguments().for_each(|argument| item(page, form(argument), help(argument)));
    for (caption, line) in arguments::help::examples(command.get_name(), words) {
        page.control("PP", []).text([roman(caption + ":")]);
        page.control("IP", []).text([bold(line)]);
    }
}

fn item(page: &mut Roff, term: Vec<Inline>, meaning: String) {
    page.control("TP", []).text(term).text([roman(meaning)]);
}

fn form(argument: &Arg) -> Vec<Inline> {
    let short = argument.get_short().map(|letter| bold(format!("-{letter}, ")));
    let long = argument.get_long().map(|name| bold(format!("--{name} ")));
    let values = argument.get_value_names().unwrap_or_default().iter().map(|name| italic(name.as_str()));
    short.into_iter().chain(long).chain(values).collect()
}

fn help(argument: &Arg) -> String {
    argument.get_help().map(ToString::to_string).unwrap_or_default()
}
