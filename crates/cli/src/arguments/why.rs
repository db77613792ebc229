//! The grammar of `why`.

use clap::Arg;
use pilha_base::diagnostic::Message;
use pilha_grade::compare::Method;
use pilha_why::Place;

use super::{option, path, run_options, with_program};
use crate::settings::{Expected, parse_count};

pub fn arguments() -> Vec<Arg> {
    let shared =
        ["max-steps", "timeout", "max-output", "stack-size", "heap-size", "course-limits", "print-stores"];
    let is_shared = |option: &Arg| shared.contains(&option.get_id().as_str());
    let own = [
        path("why-expect", "FILE").long("expect"),
        path("why-source", "FILE").long("source"),
        path("why-input", "FILE").long("input"),
        option("why-at", "LINE[:COLUMN]").long("at").value_parser(parse_place),
        option("compare", "METHOD").value_parser(Method::NAMES),
        option("why-format", "FORMAT").long("format").value_parser(["text", "json"]),
        path("why-output", "FILE").long("output").short('o'),
        option("why-budget", "N").long("budget").value_parser(parse_count),
    ];
    with_program(own.into_iter().chain(run_options().into_iter().filter(is_shared)).collect())
}

pub fn parse_place(text: &str) -> Result<Place, Expected> {
    let number = |text: &str| {
        text.parse()
            .ok()
            .filter(|&number| number > 0)
            .ok_or_else(|| Expected(Message::new("why-expected-place")))
    };
    Ok(match text.split_once(':') {
        Some((line, column)) => Place::Output { line: number(line)?, column: Some(number(column)?) },
        None => Place::Output { line: number(text)?, column: None },
    })
}
