//! The grammar of the command line. Each description is the catalogue entry named after its item.

mod grading;
pub mod help;
pub mod why;

use std::ffi::{OsStr, OsString};
use std::path::PathBuf;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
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

/// The command, described in a language if help or completions are wanted.
pub fn command(words: Option<&Words>) -> Command {
    let command = Command::new("pilha")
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
        .subcommands([
            with_program("run").alias("esegui").args(run_options()),
            with_program("list")
                .alias("stampa")
                .args([switch("labels"), switch("graph").conflicts_with("labels")]),
            with_program("build").arg(path("output", "OUT").short('o')),
            Command::new("check").args(check_arguments()),
            why::command(),
            Command::new("explain")
                .args([Arg::new("word").value_name("WORD"), machine().id("explained-machine")]),
            with_program("debug").args(debug_options()),
            Command::new("dap"),
        ])
        .subcommands(grading::commands(words.is_some()))
        .subcommands([
            Command::new("machines"),
            Command::new("machine").args([
                Arg::new("machine-action")
                    .value_name("check|show|handout")
                    .display_order(0)
                    .required(true)
                    .value_parser(["check", "show", "handout"]),
                Arg::new("description")
                    .value_name("DESCRIPTION")
                    .required(true)
                    .value_hint(ValueHint::FilePath),
            ]),
            Command::new("completions")
                .arg(Arg::new("shell").value_name("SHELL").required(true).value_parser(value_parser!(Shell))),
            Command::new("manual"),
            Command::new("help").arg(Arg::new("command").value_name("COMMAND")),
        ]);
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

fn with_program(name: &'static str) -> Command {
    let file = Arg::new("file").value_name("FILE").required(true).value_parser(value_parser!(PathBuf));
    Command::new(name).args([file.value_hint(ValueHint::FilePath), machine(), preset()])
}

pub fn machine() -> Arg {
    option("machine", "NAME[:DIALECT]").short('m').value_parser(MachineName)
}

pub fn preset() -> Arg {
    option("preset", "NAME")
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

fn run_options() -> [Arg; 13] {
    let engine = |name: String| {
        ENGINES.iter().find(|(known, _)| *known == name).map_or(Engine::Auto, |&(_, engine)| engine)
    };
    let number = |name, unit| option(name, unit).allow_negative_numbers(true);
    [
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
