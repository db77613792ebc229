//! `check`: each file's findings, for a person, a script or GitHub.

use std::path::PathBuf;

use clap::ArgMatches;
use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message, Severity};
use pilha_report::{Subject, harmless};

use crate::Exit;
use crate::console::Console;
use crate::open::{Opened, Purpose, open_quietly};

pub fn check(flags: &ArgMatches, console: &Console) -> Exit {
    let (mut files, mut is_invalid) = (Vec::<Opened>::new(), false);
    // For contributors, and not promised.
    let dumps_states = std::env::var_os("PILHA_CHECK_DUMP").is_some_and(|value| !value.is_empty());
    for path in flags.get_many::<PathBuf>("files").into_iter().flatten() {
        let (settings, mut opened) = open_quietly(path, flags, Purpose::Check);
        match &opened.loading.program {
            Some(program) => {
                if dumps_states {
                    let lines: String =
                        program.checker_states().lines().map(|line| harmless(line) + "\n").collect();
                    let _ = console.tell(&lines);
                }
                opened.loading.diagnostics.extend(program.check());
            }
            None => is_invalid = true,
        }
        if opened.name.is_empty() {
            opened.name = path.display().to_string();
        }
        files.extend(settings.filter(|settings| files.iter().all(|known| known.name != settings.name)));
        files.push(opened);
    }
    let found: Vec<(&Diagnostic, Subject<'_>)> = files
        .iter()
        .flat_map(|file| file.loading.diagnostics.iter().map(|diagnostic| (diagnostic, file.subject())))
        .collect();
    let count = |severity| found.iter().filter(|(diagnostic, _)| diagnostic.severity == severity).count();
    let (errors, warnings, words) = (count(Severity::Error), count(Severity::Warning), &console.words);
    let written = match flags.get_one::<String>("check-format").map(String::as_str) {
        Some("json") => console.answer(pilha_report::findings(found.iter().copied(), words).as_bytes()),
        Some("github") => {
            let lines = found
                .iter()
                .map(|&(diagnostic, subject)| pilha_report::annotation(diagnostic, subject, words));
            console.answer(lines.collect::<String>().as_bytes())
        }
        _ => {
            found.iter().for_each(|&(diagnostic, subject)| console.show(diagnostic, subject));
            let summary = Message::new("check-summary").with("errors", errors).with("warnings", warnings);
            let _ = console.tell(&(words.say(&summary) + "\n"));
            Exit::Finished
        }
    };
    // A map changes no result.
    let is_denied =
        |(own, _): &(&Diagnostic, _)| own.severity == Severity::Warning && own.code != Code::BadMap;
    let has_denied = flags.contains_id("deny") && found.iter().any(is_denied);
    match written {
        _ if is_invalid => Exit::Invalid,
        Exit::Finished if errors > 0 || has_denied => Exit::Fault,
        written => written,
    }
}
