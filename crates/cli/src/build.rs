//! `list` and `build`: the same program in another form.

use std::io::{self, IsTerminal};
use std::path::PathBuf;

use clap::ArgMatches;
use pilha_base::code::Code;
use pilha_base::diagnostic::Diagnostic;
use pilha_report::harmless;

use crate::console::Console;
use crate::open::{Purpose, open, program_path};
use crate::{Exit, files};

pub fn list(flags: &ArgMatches, console: &Console) -> Exit {
    let Some(program) = open(flags, Purpose::List, console).loading.program else { return Exit::Invalid };
    let text = match (flags.get_flag("labels"), flags.get_flag("graph")) {
        (true, _) => program.assembly(),
        (_, true) => program.graph(),
        _ => program.listing(),
    };
    // In a file the listing must load again, so its strings stay as they are.
    let text = if io::stdout().is_terminal() { for_terminal(&text) } else { text };
    console.answer(text.as_bytes())
}

/// Spells out the control characters that strings may hold, but keeps the layout.
fn for_terminal(listing: &str) -> String {
    let line = |line: &str| line.split('\t').map(harmless).collect::<Vec<_>>().join("\t") + "\n";
    listing.lines().map(line).collect()
}

pub fn build(flags: &ArgMatches, console: &Console) -> Exit {
    let Some(program) = open(flags, Purpose::Build, console).loading.program else { return Exit::Invalid };
    let source = program_path(flags);
    let output = match flags.get_one::<PathBuf>("output") {
        Some(output) => output.clone(),
        None if files::is_standard_stream(source) => {
            return console.refuse(&Diagnostic::error(Code::Usage).saying("output-needs-name"));
        }
        None => source.with_extension(program.family.extensions()[0]),
    };
    let object = program.machine().object();
    if files::is_standard_stream(&output) {
        return console.answer(&object);
    }
    match files::check_distinct(&output, "-o", source).and_then(|()| files::write(&output, &object)) {
        Ok(()) => Exit::Finished,
        Err(failure) => console.refuse(&failure),
    }
}
