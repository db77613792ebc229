//! The grammar of `test`, `grade`, `merge` and `fuzz`.

use std::path::PathBuf;

use clap::{Arg, ArgAction, ValueHint, value_parser};
use pilha_base::diagnostic::Message;
use pilha_grade::compare::Method;
use pilha_grade::formats::FORMATS;
use pilha_grade::work::Shard;

use super::{machine, option, path, preset, switch};
use crate::settings::{
    Expected, parse_count, parse_inner_path, parse_mebibytes, parse_seconds, parse_tolerance,
};

const MOST_JOBS: usize = 256;

pub fn test() -> Vec<Arg> {
    let own = [
        option("format", "FORMAT").id("results-format").value_parser(FORMATS.map(|(name, _)| name)),
        path("output", "FILE").id("results-output").short('o'),
        switch("show-hidden"),
        switch("no-why"),
    ];
    [vec![folder("suite", "SUITE")], tested(), own.into(), candidate(), building(), submission()].concat()
}

pub fn grade() -> Vec<Arg> {
    let folders = vec![folder("suite", "SUITE"), folder("submissions", "SUBMISSIONS")];
    let own = [path("results", "FILE"), switch("fresh"), switch("no-why")];
    [folders, tested(), own.into(), reports(), candidate(), building()].concat()
}

pub fn merge() -> Vec<Arg> {
    let parts = Arg::new("parts").value_name("RESULTS").required(true).num_args(1..);
    [vec![parts.value_parser(value_parser!(PathBuf))], reports()].concat()
}

pub fn fuzz() -> Vec<Arg> {
    let own = [
        option("language", "LANGUAGE").id("source-language").value_parser(
            [&pilha_fuzz::LANGUAGES.each_ref().map(|language| language.name)[..], &[pilha_fuzz::MICROJAVA]]
                .concat(),
        ),
        number("seed", "N").value_parser(parse_count),
        number("count", "N").value_parser(parse_count),
        path("output", "DIR").id("findings").short('o').value_hint(ValueHint::DirPath),
        option("without", "NAME,...").value_delimiter(',').action(ArgAction::Append),
        switch("keep-going"),
    ];
    [tested(), own.into(), candidate(), submission()].concat()
}

/// What is tested, which the help shows first.
fn tested() -> Vec<Arg> {
    vec![option("compiler", "CMD"), option("vm", "CMD")]
}

fn candidate() -> Vec<Arg> {
    vec![
        option("wrap", "CMD"),
        machine(),
        preset(),
        option("compare", "METHOD").value_parser(Method::NAMES),
        number("tolerance", "X").value_parser(parse_tolerance),
        option("checker", "CMD"),
        option("fault-status", "STATUS").value_parser(["nonzero", "any"]),
        option("line-ends", "ENDS").value_parser(["lf", "crlf"]),
        option("folder", "DIR").value_parser(parse_inner_path),
        option("reads", "FILE").value_parser(parse_inner_path),
        option("writes", "FILE").value_parser(parse_inner_path),
        number("timeout", "SECONDS").value_parser(parse_seconds),
        number("max-steps", "N").value_parser(parse_count),
        number("max-output", "BYTES").value_parser(parse_count),
        number("max-memory", "MIB").value_parser(parse_mebibytes),
        number("jobs", "N").short('j').value_parser(parse_jobs),
        option("shard", "I/N")
            .value_parser(|text: &str| Shard::parse(text).ok_or(Expected(Message::new("expected-shard")))),
    ]
}

fn building() -> Vec<Arg> {
    vec![option("build", "CMD"), number("build-timeout", "SECONDS").value_parser(parse_seconds)]
}

fn submission() -> Vec<Arg> {
    vec![path("submission", "DIR").value_hint(ValueHint::DirPath)]
}

fn reports() -> Vec<Arg> {
    vec![
        path("csv", "FILE"),
        switch("semicolons"),
        path("worksheet", "FILE"),
        path("roster", "FILE"),
        path("html", "FILE"),
    ]
}

fn folder(name: &'static str, value: &'static str) -> Arg {
    Arg::new(name)
        .value_name(value)
        .required(true)
        .value_parser(value_parser!(PathBuf))
        .value_hint(ValueHint::DirPath)
}

fn number(name: &'static str, unit: &'static str) -> Arg {
    option(name, unit).allow_negative_numbers(true)
}

fn parse_jobs(text: &str) -> Result<usize, Expected> {
    let jobs = text.parse().ok().filter(|jobs| (1..=MOST_JOBS).contains(jobs));
    jobs.ok_or_else(|| Expected(Message::new("expected-jobs").with("most", MOST_JOBS)))
}
