//! `pilha machine`: checks a description, prints it, or writes its handout.

use std::path::Path;
use std::sync::Arc;

use clap::ArgMatches;
use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_describe::{BUILT_IN, Claim, Description, TWINS};
use pilha_exec::run::{Pause, Settings};
use pilha_isa::state::Emitted;
use pilha_jit::{Driver, Engine};
use pilha_program::{Choice, LoadOptions, Program};
use pilha_report::Subject;

use crate::console::Console;
use crate::descriptions::{is_file, split};
use crate::{Exit, REGISTRY, files};

const MOST_EXAMPLE_STEPS: u64 = 10_000_000;
const MOST_EXAMPLE_OUTPUT: u64 = 1 << 20;

fn built_in(name: &str) -> Result<Vec<u8>, Box<Diagnostic>> {
    let all = || BUILT_IN.iter().chain(&TWINS);
    let found = all().find(|description| description.name().eq_ignore_ascii_case(name));
    found.map(|description| description.text().into()).ok_or_else(|| {
        let names: Vec<_> = all().map(Description::name).collect();
        let unknown = Diagnostic::error(Code::UnknownMachine).saying("described-no-description");
        Box::new(unknown.with("text", name).with("names", names.join(", ")))
    })
}

pub fn command(flags: &ArgMatches, console: &Console) -> Exit {
    let argument = |id| flags.get_one::<String>(id).map_or("", String::as_str);
    let (name, dialect) = split(argument("description"));
    let bytes = match if is_file(name) { files::read(Path::new(name)) } else { built_in(name) } {
        Ok(bytes) => bytes,
        Err(mistake) => return console.refuse(&mistake),
    };
    let (description, loading) = Description::load(&bytes);
    let subject = Subject::new(name, &loading);
    loading.diagnostics.iter().for_each(|diagnostic| console.show(diagnostic, subject));
    let Some(description) = description else { return Exit::Invalid };
    let chosen = match description.choice(dialect) {
        Ok(chosen) => chosen,
        Err(unknown) => return console.refuse(&unknown),
    };
    let words = &console.words;
    match argument("machine-action") {
        "show" => console.answer(description.text().as_bytes()),
        "handout" => {
            let (say, say_effect) = (|id: &str| words.plain(id), |effect: &str| words.stack_effect(effect));
            console.answer(
                description.handout(chosen.dialect, words.language().code(), &say, &say_effect).as_bytes(),
            )
        }
        _ => check(description, chosen, subject, console),
    }
}

fn check(description: &'static Description, chosen: Choice, subject: Subject<'_>, console: &Console) -> Exit {
    let mut dialects: Vec<_> = chosen.family.dialects().iter().copied().map(Some).collect();
    if dialects.is_empty() || chosen.dialect.is_some() {
        dialects = vec![chosen.dialect];
    }
    let (mut report, mut has_failed) = (String::new(), false);
    for dialect in dialects {
        let claims: Vec<Claim> =
            description.claims().filter(|claim| claim.choice.dialect == dialect).collect();
        let failures: Vec<_> = claims.iter().filter_map(|claim| try_example(claim).err()).collect();
        failures.iter().for_each(|failure| console.show(failure, subject));
        has_failed |= !failures.is_empty();
        let summary = Message::new("described-summary")
            .with("machine", Choice { dialect, ..chosen }.to_string())
            .with("instructions", chosen.family.instructions(dialect).len())
            .with("passed", claims.len() - failures.len())
            .with("examples", claims.len());
        report += &format!("{}\n", console.words.say(&summary));
        report.extend(
            description.analyses(dialect).iter().map(|line| format!("  {}\n", console.words.say(line))),
        );
    }
    match console.answer(report.as_bytes()) {
        Exit::Finished if has_failed => Exit::Fault,
        exit => exit,
    }
}

fn try_example(&Claim { choice, example }: &Claim) -> Result<(), Box<Diagnostic>> {
    let failure = |id| {
        Diagnostic::error(Code::AssertionFailed)
            .saying(id)
            .with("machine", choice.to_string())
            .at(example.span)
    };
    let loading = REGISTRY
        .load(example.program.as_bytes(), LoadOptions { machine: Some(choice), ..LoadOptions::default() });
    let Some(program) = &loading.program else {
        let mistake =
            loading.diagnostics.first().map_or(Message::new("empty-program"), |first| first.message.clone());
        return Err(Box::new(failure("described-example-invalid").with("mistake", mistake)));
    };
    let expected = example.fault.map_or("finished", Code::name);
    for (name, engine) in
        [("reference", None), ("interp", Some(Engine::Interpreter)), ("jit", Some(Engine::Jit))]
    {
        let (printed, fault) = run(program, &example.input, engine);
        let ending = fault.as_ref().map_or("finished", |(code, _)| code.name());
        if (&*printed, ending) != (&*example.output, expected) {
            let shown = |text: &str| format!("{:?}", text.chars().take(200).collect::<String>());
            let failure = failure("described-example-fails")
                .with("engine", name)
                .with("ending", ending)
                .with("expected", expected);
            let failure = failure.with("printed", shown(&printed)).with("wanted", shown(&example.output));
            return Err(Box::new(
                fault.into_iter().flat_map(|(_, cause)| cause).fold(failure, Diagnostic::note),
            ));
        }
    }
    Ok(())
}

/// What it prints, and its fault with the words for that. Without an engine, the reference interpreter makes every step.
fn run(
    program: &Arc<Program>,
    input: &str,
    engine: Option<Engine>,
) -> (String, Option<(Code, Option<Message>)>) {
    let (max_steps, max_output) = (Some(MOST_EXAMPLE_STEPS), Some(MOST_EXAMPLE_OUTPUT));
    let mut run = program.start(Settings { max_steps, max_output, ..Settings::default() });
    run.feed_input(input.as_bytes());
    run.close_input();
    let (mut driver, mut printed) = (engine.map(Driver::new), Vec::new());
    loop {
        let pause = match &mut driver {
            Some(driver) => driver.resume(&mut run, u64::MAX),
            None => run.drive(u64::MAX, |run, _| run.step()),
        };
        for emitted in run.take_output() {
            if let Emitted::Output(bytes) = emitted {
                printed.extend(bytes);
            }
        }
        if pause == Pause::Ended {
            let fault = run.ending().and_then(|ending| {
                Some((
                    ending.outcome.fault_code()?,
                    ending.diagnostic.as_ref().map(|own| own.message.clone()),
                ))
            });
            return (String::from_utf8_lossy(&printed).into_owned(), fault);
        }
    }
}
