//! `why`: from a wrong result to the instruction that caused it.

use std::path::{Path, PathBuf};

use clap::ArgMatches;
use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_exec::run::Settings;
use pilha_grade::compare::{Comparison, Method, decode};
use pilha_isa::machine::Switches;
use pilha_program::{LARGEST_FILE, LoadOptions, Program};
use pilha_report::Style;
use pilha_why::output::Compare;
use pilha_why::{Answer, DEFAULT_BUDGET, DEFAULT_MAX_STEPS, Expected, Outcome, Question};

use crate::console::Console;
use crate::open::{Opened, Purpose, open, program_path};
use crate::{Exit, REGISTRY, files};

/// The same files must give the same answer everywhere, so a timeout is turned into steps.
const STEPS_PER_SECOND: f64 = 100e6;

type Refusal = Box<Diagnostic>;

pub fn why(flags: &ArgMatches, console: &Console) -> Exit {
    let code = open(flags, Purpose::Run, console);
    let Some(program) = &code.loading.program else { return Exit::Invalid };
    ask(program, &code, flags, console).unwrap_or_else(|mistake| console.refuse(&mistake))
}

fn path<'a>(flags: &'a ArgMatches, name: &str) -> Option<&'a Path> {
    flags.get_one::<PathBuf>(name).map(PathBuf::as_path)
}

fn ask(program: &Program, code: &Opened, flags: &ArgMatches, console: &Console) -> Result<Exit, Refusal> {
    if let Some(output) = path(flags, "why-output") {
        let read = ["why-expect", "why-source", "why-input"].into_iter().filter_map(|name| path(flags, name));
        read.chain([program_path(flags)]).try_for_each(|read| files::check_distinct(output, "-o", read))?;
        files::check_place(output)?;
    }
    let input = path(flags, "why-input").map(read_whole).transpose()?.unwrap_or_default();
    let expected = path(flags, "why-expect").map(read_whole).transpose()?;
    let expected = expected.map(|bytes| decode(&bytes, program.family.code_page()));
    let source = path(flags, "why-source").map(|path| open_source(path, program)).transpose()?;
    if let Some(source) = source.as_ref().filter(|source| source.loading.program.is_none()) {
        source.show(console);
        return Ok(Exit::Invalid);
    }
    let source = source.unwrap_or_default();

    // Our own blanks are not the right ones, where the language leaves them to the compiler.
    let knows_blanks =
        expected.is_some() || source.loading.language.is_none_or(|language| language.fixes_spacing());
    let method = flags.get_one::<String>("compare").and_then(|name| Method::named(name));
    let method = method.filter(|&method| knows_blanks || method != Method::Exact);
    let compare =
        |expected: &str, actual: &str| Comparison::new(method, None).first_mismatch(expected, actual);
    let question = Question {
        settings: settings(code, flags),
        input: &input,
        expected: expected.as_deref().map(|output| Expected { output, fault: None }),
        source: source.loading.program.as_deref(),
        compare: method.and(Some(&compare as Compare<'_>)),
        at: flags.get_one("why-at").copied(),
        budget: flags.get_one("why-budget").copied().unwrap_or(DEFAULT_BUDGET),
        ..Question::new(program)
    };
    let mut answer = pilha_why::why(&question);
    if question.at.is_some() && answer.derivation.is_none() {
        answer.notes.push(Message::new("why-no-such-place"));
    }
    let written =
        path(flags, "why-output").map_or(Ok(()), |output| write_repair(program, &mut answer, output));
    let words = &console.words;
    let shown = match flags.get_one::<String>("why-format").map(String::as_str) {
        Some("json") => console.answer(pilha_report::why::json(&answer, code.subject(), words).as_bytes()),
        _ => console.answer_styled(&pilha_report::why::answer(
            &answer,
            code.subject(),
            source.subject(),
            words,
            Style::Coloured,
        )),
    };
    written?;
    Ok(if shown == Exit::Finished && answer.outcome == Outcome::Wrong { Exit::Fault } else { shown })
}

fn settings(code: &Opened, flags: &ArgMatches) -> Settings {
    let given = code.settings;
    let timed = given.timeout.map(|timeout| (timeout.as_secs_f64() * STEPS_PER_SECOND) as u64);
    Settings {
        max_steps: given.max_steps.or(timed.map(|steps| steps.min(DEFAULT_MAX_STEPS))),
        max_output: given.max_output,
        sizes: given.sizes(),
        switches: Switches { print_stores: flags.get_flag("print-stores") },
    }
}

/// A file that was cut off would be compared as if it ended there.
fn read_whole(path: &Path) -> Result<Vec<u8>, Refusal> {
    let bytes = files::read(path)?;
    if bytes.len() > LARGEST_FILE {
        return Err(Diagnostic::error(Code::FileTooLarge).with("limit", LARGEST_FILE >> 20).into());
    }
    Ok(bytes)
}

/// Compiled for the code's dialect where the machine is the same, since a dialect decides what is printed.
fn open_source(path: &Path, code: &Program) -> Result<Opened, Refusal> {
    let (bytes, name) = (files::read(path)?, path.display().to_string());
    let options =
        LoadOptions { extension: path.extension().and_then(|own| own.to_str()), ..LoadOptions::default() };
    let mut loading = REGISTRY.load(&bytes, options);
    let says_no_text = |found: &Diagnostic| matches!(found.code, Code::EmptyProgram | Code::NotAProgram);
    match loading.language {
        Some(language) if language.family().name() == code.family.name() => {
            let in_dialect = REGISTRY.load(&bytes, LoadOptions { machine: Some(code.choice()), ..options });
            if in_dialect.program.is_some() {
                loading = in_dialect;
            }
        }
        Some(_) => {}
        None if loading.diagnostics.iter().any(says_no_text) => {}
        None => {
            let names: Vec<_> = REGISTRY.languages.iter().map(|language| language.name()).collect();
            let mistake = Diagnostic::error(Code::Usage).saying("why-not-source");
            return Err(mistake.with("path", name).with("names", names.join(", ")).into());
        }
    }
    Ok(Opened { name, loading, ..Opened::default() })
}

fn write_repair(program: &Program, answer: &mut Answer, output: &Path) -> Result<(), Refusal> {
    match answer.suspects.first().and_then(|suspect| suspect.repair.as_ref()) {
        Some(repair) => files::write(output, &pilha_why::written_like(program, &repair.program)),
        None => {
            answer.notes.push(Message::new("why-nothing-written").with("path", output.display().to_string()));
            Ok(())
        }
    }
}
