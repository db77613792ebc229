//! A program written against version 1. It names every public item with its exact type.

use std::error::Error;
use std::fmt::{Debug, Display};
use std::panic::{RefUnwindSafe, UnwindSafe};

use pilha::{
    Diagnostic, Engine, Language, LoadError, LoadOptions, Outcome, Program, Run, RunOptions, Severity,
    Status, Value,
};

const _: fn(&[u8], &LoadOptions) -> Result<Program, LoadError> = Program::load;
const _: fn(&Program) -> &'static str = Program::machine;
const _: fn(&Program) -> Option<&'static str> = Program::dialect;
const _: fn(&Program) -> Vec<Diagnostic> = Program::warnings;
const _: fn(&Program) -> String = Program::listing;
const _: fn(&Program) -> String = Program::assembly;
const _: fn(&Program) -> Vec<u8> = Program::object;
const _: fn(&LoadError) -> &[Diagnostic] = LoadError::diagnostics;

const _: fn(&Program, &RunOptions) -> Run = Run::new;
const _: fn(&mut Run, u64) -> Status = Run::resume;
const _: fn(&mut Run, &[u8]) = Run::feed_input;
const _: fn(&mut Run) = Run::close_input;
const _: fn(&mut Run) -> Vec<u8> = Run::take_output;
const _: fn(&mut Run) -> Vec<Diagnostic> = Run::take_diagnostics;
const _: fn(&Run) -> u64 = Run::steps;
const _: fn(&Run) -> u32 = Run::address;
const _: fn(&Run) -> Vec<Value> = Run::stack;

const _: fn(&Diagnostic) -> Severity = Diagnostic::severity;
const _: fn(&Diagnostic) -> &'static str = Diagnostic::code;
const _: fn(&Diagnostic) -> Option<u32> = Diagnostic::address;
const _: fn(&Diagnostic) -> Option<usize> = Diagnostic::line;
const _: fn(&Diagnostic, Language) -> String = Diagnostic::message;
const _: fn(&Diagnostic, Language) -> String = Diagnostic::render;
const _: fn(&str) -> Option<Language> = Language::from_locale;

// A raw pointer, because a reference would also fit a field that merely derefs to the type.
const _: fn(&LoadOptions) -> *const String = |options| &raw const options.name;
const _: fn(&LoadOptions) -> *const Option<String> = |options| &raw const options.machine;
const _: fn(&LoadOptions) -> *const bool = |options| &raw const options.course_limits;
const _: fn(&RunOptions) -> *const Engine = |options| &raw const options.engine;
const _: fn(&RunOptions) -> *const Option<u64> = |options| &raw const options.max_steps;
const _: fn(&RunOptions) -> *const Option<u64> = |options| &raw const options.max_output;
const _: fn(&RunOptions) -> *const Option<u32> = |options| &raw const options.stack_size;
const _: fn(&RunOptions) -> *const Option<u32> = |options| &raw const options.heap_size;
const _: fn(&RunOptions) -> *const bool = |options| &raw const options.course_limits;
const _: fn(&RunOptions) -> *const bool = |options| &raw const options.print_stores;

const _: [Status; 2] = [Status::Paused, Status::NeedsInput];
const _: fn(Outcome) -> Status = Status::Ended;
const _: Outcome = Outcome::Finished;
const _: [fn(&'static str) -> Outcome; 2] = [Outcome::Fault, Outcome::Limit];
const _: fn(i32) -> Value = Value::Integer;
const _: fn(f64) -> Value = Value::Real;
const _: fn(String) -> Value = Value::Text;
const _: fn(bool) -> Value = Value::Boolean;

const _: () = {
    const fn plain<T: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static>() {}
    const fn shared<T: Clone + Debug + Send + Sync + Unpin + 'static>() {}
    const fn moved<T: Debug + Send + Unpin + 'static>() {}
    const fn copied<T: Copy + Eq>() {}
    const fn compared<T: PartialEq>() {}
    const fn defaulted<T: Default>() {}
    const fn error<T: Error + Display>() {}
    plain::<(Engine, Language, LoadOptions, Outcome, RunOptions, Severity, Status, Value)>();
    shared::<(Diagnostic, LoadError, Program)>();
    moved::<Run>();
    copied::<(Engine, Language, Outcome, Severity, Status)>();
    compared::<Value>();
    defaulted::<(Engine, Language, LoadOptions, RunOptions)>();
    error::<LoadError>();
};

fn load(text: &str, machine: &str) -> Result<Program, LoadError> {
    let mut options = LoadOptions::default();
    options.name = "lesson".to_owned();
    options.machine = Some(machine.to_owned());
    Program::load(text.as_bytes(), &options)
}

fn ended(text: &str, machine: &str, set: fn(&mut RunOptions)) -> (Outcome, Vec<u8>) {
    let mut options = RunOptions::default();
    set(&mut options);
    let mut run = Run::new(&load(text, machine).unwrap(), &options);
    match run.resume(100_000) {
        Status::Ended(outcome) => (outcome, run.take_output()),
        status => panic!("{status:?}"),
    }
}

#[test]
fn the_defaults_and_the_numbers_of_variants() {
    let LoadOptions { name, machine, course_limits, .. } = LoadOptions::default();
    assert_eq!((&*name, machine, course_limits), ("", None, false));
    let run = RunOptions::default();
    assert_eq!((run.max_steps, run.max_output, run.stack_size, run.heap_size), (None, None, None, None));
    assert_eq!((run.engine, run.course_limits, run.print_stores), (Engine::Auto, false, false));
    assert_eq!((Engine::default(), Language::default()), (Engine::Auto, Language::English));

    assert_eq!([Engine::Auto, Engine::Interpreter, Engine::Jit].map(|own| own as u8), [0, 1, 2]);
    assert_eq!([Severity::Error, Severity::Warning, Severity::Note].map(|own| own as u8), [0, 1, 2]);
    let languages = [Language::English, Language::Portuguese, Language::Italian, Language::Czech];
    assert_eq!(languages.map(|own| own as u8), [0, 1, 2, 3]);
    assert_eq!(["en", "pt_BR.UTF-8", "it", "cs"].map(Language::from_locale), languages.map(Some));
}

#[test]
fn a_run_pauses_reads_and_ends_in_each_engine() {
    let text = "REA 1\nLDI 2\nMUL\nWRT\nLDI 7\nLDR 2.5\nLDS \"a\"\nLDB true\nSTP\n";
    let program = Program::load(text.as_bytes(), &LoadOptions::default()).unwrap();
    assert_eq!((program.machine(), program.dialect(), program.warnings().len()), ("typed", None, 0));
    for engine in [Engine::Auto, Engine::Interpreter, Engine::Jit] {
        let mut options = RunOptions::default();
        options.engine = engine;
        let mut run = Run::new(&program, &options);
        assert_eq!(run.resume(100), Status::NeedsInput);
        run.feed_input(b"21");
        assert_eq!(run.resume(100), Status::NeedsInput);
        run.close_input();
        assert_eq!((run.resume(2), run.steps(), run.address()), (Status::Paused, 2, 3));
        assert_eq!(run.resume(100), Status::Ended(Outcome::Finished));
        assert_eq!((run.take_output(), run.take_output()), (b"42\n".to_vec(), Vec::new()));
        let text = Value::Text("a".to_owned());
        assert_eq!(run.stack(), [Value::Integer(7), Value::Real(2.5), text, Value::Boolean(true)]);
    }
}

#[test]
fn each_option_has_its_effect() {
    let printer = "again: const 7\nprinti\njmp again\n";
    let limit = |code, output: &[u8]| (Outcome::Limit(code), output.to_vec());
    assert_eq!(ended(printer, "ujvm", |set| set.max_steps = Some(5)), limit("step-limit", b"77"));
    assert_eq!(ended(printer, "ujvm", |set| set.max_output = Some(3)), limit("output-limit", b"777"));

    let (deep, large) = ("const 1\n".repeat(31) + "return\n", "const 50\nnewarray\nreturn\n");
    assert_eq!(ended(&deep, "ujvm", |_| ()).0, Outcome::Finished);
    assert_eq!(ended(&deep, "ujvm", |set| set.stack_size = Some(9)).0, Outcome::Fault("stack-overflow"));
    assert_eq!(ended(&deep, "ujvm", |set| set.course_limits = true).0, Outcome::Fault("stack-overflow"));
    assert_eq!(ended(large, "ujvm", |set| set.heap_size = Some(9)).0, Outcome::Fault("heap-exhausted"));

    let store = "INT 0 4\nLIT 0 7\nSTO 0 3\nRET 0 0\n";
    assert_eq!(ended(store, "pl0:pascal0", |set| set.print_stores = true).1, b"7\n");

    let (long, mut options) = ("RET 0 0\n".repeat(2001), LoadOptions::default());
    options.machine = Some("pl0:refint".to_owned());
    let warning = &Program::load(long.as_bytes(), &options).unwrap().warnings()[0];
    assert_eq!((warning.severity(), warning.code()), (Severity::Warning, "course-limit"));
    options.course_limits = true;
    assert_eq!(Program::load(long.as_bytes(), &options).unwrap_err().diagnostics()[0].code(), "course-limit");
}

#[test]
fn faults_and_refusals_are_diagnostics() {
    let program = load("const 1\nconst 0\ndiv\nreturn\n", "ujvm:uc").unwrap();
    assert_eq!((program.machine(), program.dialect()), ("ujvm", Some("uc")));
    let mut run = Run::new(&program, &RunOptions::default());
    assert_eq!(run.resume(100), Status::Ended(Outcome::Fault("division-by-zero")));
    let [fault] = &run.take_diagnostics()[..] else { panic!("one diagnostic was expected") };
    assert_eq!((fault.severity(), fault.code()), (Severity::Error, "division-by-zero"));
    assert_eq!((fault.address(), fault.line()), (Some(10), Some(3)));
    assert_ne!(fault.message(Language::Czech), fault.message(Language::English));
    assert!(fault.render(Language::Italian).contains("lesson:3"));

    let refusal: Box<dyn Error + Send + Sync> = load("HALT\nMOV R0\n", "cvm").unwrap_err().into();
    assert!(refusal.to_string().contains("lesson:2"));
    assert_eq!(load("HALT\n", "no such machine").unwrap_err().diagnostics()[0].code(), "unknown-machine");
}
