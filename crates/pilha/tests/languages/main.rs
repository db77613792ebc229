//! The compilers for uPortugol, uC, MicroJava and PL/0.

mod code;
mod limits;
mod microjava;
mod mistakes;
mod programs;
mod recognition;
mod source_maps;

use pilha::{Diagnostic, Language, LoadError, LoadOptions, Outcome, Program, Run, RunOptions, Status};

fn load(name: &str, text: &str, machine: Option<&str>) -> Result<Program, LoadError> {
    let mut options = LoadOptions::default();
    options.name = name.to_owned();
    options.machine = machine.map(str::to_owned);
    Program::load(text.as_bytes(), &options)
}

/// A program that gets no warning.
fn compile(name: &str, text: &str, machine: Option<&str>) -> Program {
    let program = load(name, text, machine).unwrap_or_else(|error| panic!("{error}"));
    assert_eq!(rendered(&program.warnings()), "");
    program
}

fn diagnostics(name: &str, text: &str, machine: Option<&str>) -> Vec<Diagnostic> {
    load(name, text, machine).map_or_else(|error| error.diagnostics().to_vec(), |program| program.warnings())
}

fn codes(name: &str, text: &str) -> Vec<&'static str> {
    diagnostics(name, text, None).iter().map(Diagnostic::code).collect()
}

/// In English. The other languages are rendered too, which fails on a value that a text lacks.
fn rendered(diagnostics: &[Diagnostic]) -> String {
    let render = |diagnostic: &Diagnostic| {
        let [english, others @ ..] =
            [Language::English, Language::Portuguese, Language::Italian, Language::Czech]
                .map(|language| diagnostic.render(language));
        assert!(!others.contains(&english));
        english
    };
    diagnostics.iter().map(render).collect()
}

fn run(program: &Program, input: &str) -> (Status, Run) {
    let mut options = RunOptions::default();
    (options.max_steps, options.stack_size) = (Some(1_000_000), Some(2000));
    let mut run = Run::new(program, &options);
    run.feed_input(input.as_bytes());
    run.close_input();
    (run.resume(u64::MAX), run)
}

/// What a program prints that finishes without a warning.
fn output(program: &Program, input: &str) -> String {
    let (status, mut run) = run(program, input);
    assert_eq!(rendered(&run.take_diagnostics()), "");
    assert_eq!(status, Status::Ended(Outcome::Finished));
    String::from_utf8(run.take_output()).unwrap()
}
