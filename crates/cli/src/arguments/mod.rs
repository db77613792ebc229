//! The grammar of the command line. Each description is the catalogue entry named after its item.

mod grading;
pub mod help;
pub mod why;

use std::ffi::{OsStr, OsString};
use std::path::PathBuf;

use clap::builder::{OsStringValueParser, PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Arg, ArgAction, Command, ValueHint, value_parser};
use clap_complete::Shell;
use pilha_jit::Engine;
use pilha_report::{Language, Words};

use self::help::described;
use crate::REGISTRY;
use crate::settings::{parse_cells, parse_count, parse_seconds};

const ENGINES: [(&str, Engine); 3] =
    [("auto", Engine::Auto), ("interp", Engine::Interpreter), ("jit", Engine::Jit)];

/// Found before parsing, because a wrong command line is explained in it too.
pub fn language(words: &[OsString]) -> Language {
    let words: Vec<&str> =
        words.iter().filter_map(|word| word.to_str()).take_while(|&word| word != "--").collect();
    let value_at = |index: usize| {
        if words[index] == "--lang" {
            words.get(index + 1).copied()
        } else {
            words[index].strip_prefix("--lang=")
        }
    };
    let flag = (0..words.len()).rev().find_map(value_at).and_then(Language::from_locale);
    let locale = || {
        ["LC_ALL", "LC_MESSAGES", "LANG"]
            .into_iter()
            .find_map(|name| std::env::var(name).ok().filter(|value| !value.is_empty()))
            // Windows sets none of them.
            .or_else(sys_locale::get_locale)
    };
    flag.or_else(|| Language::from_locale(&locale()?)).unwrap_or_default()
}

/// Each command's name, any alias, and its arguments.
type Entry = (&'static str, Option<&'static str>, fn() -> Vec<Arg>);

static COMMANDS: [Entry; 17] = [
    ("run", Some("esegui"), || with_program(run_options())),
    ("list", Some("stampa"), || {
        with_program(vec![switch("labels"), switch("graph").conflicts_with("labels")])
    }),
    ("build", None, || with_program(vec![path("output", "OUT").short('o')])),
    ("check", None, || check_arguments().into()),
    ("why", None, why::arguments),
    ("explain", None, || vec![Arg::new("word").value_name("WORD"), machine().id("explained-machine")]),
    ("debug", None, || with_program(debug_options().collect())),
    ("dap", None, Vec::new),
    ("test", None, grading::test),
    ("grade", None, grading::grade),
    ("merge", None, grading::merge),
    ("fuzz", None, grading::fuzz),
    ("machines", None, Vec::new),
    ("machine", None, description_arguments),
    ("completions", None, || {
        vec![Arg::new("shell").value_name("SHELL").required(true).value_parser(value_parser!(Shell))]
    }),
    ("manual", None, Vec::new),
    ("help", None, || vec![Arg::new("command").value_name("COMMAND")]),
];

/// As much of the grammar as one command line needs. Making all of it would slow the start of every run.
pub fn command_for(line: &[OsString]) -> Command {
    let is_in_line = |name: &str| line.iter().any(|word| word == name);
    let is_named = |&&(name, alias, _): &&Entry| is_in_line(name) || alias.is_some_and(is_in_line);
    let named: Vec<&Entry> = COMMANDS.iter().filter(is_named).collect();
    if named.is_empty() { command(None) } else { with_commands(named) }
}

fn with_commands<'a>(entries: impl IntoIterator<Item = &'a Entry>) -> Command {
    let subcommand = |&(name, alias, arguments): &Entry| Command::new(name).aliases(alias).args(arguments());
    Command::new("pilha")
        .bin_name("pilha")
        .version(env!("CARGO_PKG_VERSION"))
        .args_override_self(true)
        .disable_help_flag(true)
        .disable_version_flag(true)
        .disable_help_subcommand(true)
        .args([
            option("lang", "LANG")
                .value_parser(Language::ALL.map(Language::code))
                .global(true)
                .display_order(100),
            Arg::new("help").short('h').long("help").action(ArgAction::Help).global(true).display_order(101),
            Arg::new("version").short('V').long("version").action(ArgAction::Version).display_order(102),
        ])
        .subcommands(entries.into_iter().map(subcommand))
}

/// The whole grammar, described in a language if help or completions are wanted.
pub fn command(words: Option<&Words>) -> Command {
    let command = with_commands(&COMMANDS);
    match words {
        Some(words) => described(command, words).about(words.plain("about")).mut_subcommands(|subcommand| {
            let aliases: Vec<String> =
                subcommand.get_all_aliases().map(|alias| format!(" (alias: {alias})")).collect();
            let about = words.plain(&format!("command-{}", subcommand.get_name())) + &aliases.concat();
            described(subcommand, words).about(about)
        }),
        None => command,
    }
}

fn with_program(mut others: Vec<Arg>) -> Vec<Arg> {
    let file = Arg::new("file").value_name("FILE").required(true).value_parser(value_parser!(PathBuf));
    others.splice(..0, vec![file.value_hint(ValueHint::FilePath), machine(), preset()]);
    others
}

pub fn machine() -> Arg {
    option("machine", "NAME[:DIALECT]")
        .short('m')
        .value_parser(OsStringValueParser::new().map(|name| name.to_string_lossy().into_owned()))
}

pub fn preset() -> Arg {
    option("preset", "NAME")
}

fn description_arguments() -> Vec<Arg> {
    let action = Arg::new("machine-action").value_name("check|show|handout").display_order(0).required(true);
    vec![
        action.value_parser(["check", "show", "handout"]),
        Arg::new("description").value_name("DESCRIPTION").required(true).value_hint(ValueHint::FilePath),
    ]
}

fn check_arguments() -> [Arg; 5] {
    let files = Arg::new("files").value_name("FILE").required(true).num_args(1..);
    [
        files.value_parser(value_parser!(PathBuf)).value_hint(ValueHint::FilePath),
        machine(),
        preset(),
        option("check-format", "FORMAT").long("format").value_parser(["text", "json", "github"]),
        option("deny", "LEVEL").value_parser(["warnings"]),
    ]
}

fn run_options() -> Vec<Arg> {
    let engine = |name: String| {
        ENGINES.iter().find(|(known, _)| *known == name).map_or(Engine::Auto, |&(_, engine)| engine)
    };
    let number = |name, unit| option(name, unit).allow_negative_numbers(true);
    vec![
        option("engine", "ENGINE")
            .value_parser(PossibleValuesParser::new(ENGINES.map(|(name, _)| name)).map(engine)),
        path("input", "FILE"),
        number("max-steps", "N").value_parser(parse_count),
        number("timeout", "SECONDS").value_parser(parse_seconds),
        number("max-output", "BYTES").value_parser(parse_count),
        number("stack-size", "CELLS").value_parser(parse_cells),
        number("heap-size", "CELLS").value_parser(parse_cells),
        switch("course-limits"),
        switch("sanitize"),
        switch("trace"),
        switch("stats"),
        switch("print-stores"),
        path("report", "FILE"),
    ]
}

fn debug_options() -> impl Iterator<Item = Arg> {
    let shared = ["input", "stack-size", "heap-size", "course-limits", "print-stores"];
    run_options().into_iter().filter(move |option| shared.contains(&option.get_id().as_str()))
}

pub fn option(name: &'static str, value: &'static str) -> Arg {
    Arg::new(name).long(name).value_name(value)
}

pub fn path(name: &'static str, value: &'static str) -> Arg {
    option(name, value).value_parser(value_parser!(PathBuf)).value_hint(ValueHint::FilePath)
}

pub fn switch(name: &'static str) -> Arg {
    Arg::new(name).long(name).action(ArgAction::SetTrue)
}

/// Offers the machines to completions, but takes any text: the loader explains a wrong name better.
#[derive(Clone)]
struct MachineName;

impl TypedValueParser for MachineName {
    type Value = String;

    fn parse_ref(&self, _: &Command, _: Option<&Arg>, value: &OsStr) -> Result<String, clap::Error> {
        Ok(value.to_string_lossy().into_owned())
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(REGISTRY.names().into_iter().map(PossibleValue::new)))
    }
}
