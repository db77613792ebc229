//! What the targets for files share: every command's work on a file, none of which may panic or hang.

use std::sync::Arc;

use pilha_analysis::sanitizer::Mode;
use pilha_base::diagnostic::{Diagnostic, Severity};
use pilha_debug::{Extent, Move, Progress};
use pilha_exec::run::{Run, Settings};
use pilha_languages::registry;
use pilha_program::{Choice, LoadOptions, Loading, Program};
use pilha_report::picture::Picture;
use pilha_report::{Language, Style, Subject, Words};

const STEPS: u64 = 400;
const INPUT: &[u8] = b"3\n-7\n2.5\nword\n";
/// Wording is slow, and the first few of a file's mistakes reach the same code as the rest.
const MOST_WORDED: usize = 3;

thread_local!(static WORDS: [Words; 4] = Language::ALL.map(|language| Words::new(language, &registry())));

/// An object, a listing or assembly: for its loader, its assembler, or recognition.
pub fn machine_file(family: &str, file: &[u8]) {
    exercise(file, LoadOptions { machine: choice(family, file), ..LoadOptions::default() });
}

/// Source, for the compiler that has this extension.
pub fn source_file(extension: &str, file: &[u8]) {
    let language = registry().language_of_extension(Some(extension)).expect("a language");
    let machine = choice(language.family().name(), file);
    exercise(file, LoadOptions { machine, extension: Some(extension), ..LoadOptions::default() });
}

/// A machine's description, and then its first examples on it.
pub fn description(file: &[u8]) {
    let (description, loading) = pilha_describe::Description::load(file);
    WORDS.with(|words| say(&loading.diagnostics, &loading, &words[file.len() % words.len()]));
    assert!(description.is_some() || !loading.diagnostics.is_empty(), "refused without an error");
    for claim in description.into_iter().flat_map(|description| description.claims()).take(MOST_WORDED) {
        let options = LoadOptions { machine: Some(claim.choice), ..LoadOptions::default() };
        exercise(claim.example.program.as_bytes(), options);
    }
}

/// The file's length chooses among no `-m` and each dialect, so that a seed is a plain file.
fn choice(family: &str, file: &[u8]) -> Option<Choice> {
    let mut names = registry().names();
    names.retain(|name| name.split(':').next() == Some(family));
    assert!(!names.is_empty(), "there is no machine {family}");
    registry().choice(names.get(file.len() % (names.len() + 1))?).ok()
}

fn exercise(file: &[u8], options: LoadOptions<'_>) {
    WORDS.with(|words| {
        let (loading, words) = (registry().load(file, options), &words[file.len() / 8 % words.len()]);
        say(&loading.diagnostics, &loading, words);
        let Some(program) = &loading.program else {
            let is_explained = loading.diagnostics.iter().any(|found| found.severity == Severity::Error);
            return assert!(is_explained, "refused without an error");
        };
        assert_builds_back(program);
        say(&program.check(), &loading, words);
        program.graph();
        for mode in [None, Some(Mode::Report)] {
            let run = run(program, mode);
            let found = program.explain_fault(&run, Some(INPUT));
            say(&found, &loading, words);
            pilha_report::report(loading.choice, Some(&run), &found, Subject::new("file", &loading), words);
        }
        debug(program, words);
    });
}

fn say(diagnostics: &[Diagnostic], loading: &Loading, words: &Words) {
    for diagnostic in diagnostics.iter().take(MOST_WORDED) {
        pilha_report::render(diagnostic, Subject::new("file", loading), words, Style::Plain);
    }
}

fn assert_builds_back(program: &Program) {
    let machine = Some(program.choice());
    let object = program.machine().object();
    for form in [program.assembly().into_bytes(), program.listing().into_bytes(), object.clone()] {
        let again = registry().load(&form, LoadOptions { machine, ..LoadOptions::default() });
        let built = again.program.map(|program| program.machine().object());
        assert!(
            built.as_ref() == Some(&object),
            "{}\n{:?}",
            String::from_utf8_lossy(&form),
            again.diagnostics
        );
    }
}

fn settings() -> Settings {
    Settings { max_steps: Some(STEPS), max_output: Some(1 << 16), ..Settings::default() }
}

fn run(program: &Arc<Program>, mode: Option<Mode>) -> Run {
    let mut run =
        mode.map_or_else(|| program.start(settings()), |mode| program.start_sanitized(settings(), mode));
    run.feed_input(INPUT);
    run.close_input();
    while run.ending().is_none() {
        run.interpret(STEPS);
        run.take_output();
    }
    run
}

fn debug(program: &Arc<Program>, words: &Words) {
    let mut session = program.debug(settings());
    session.feed_input(INPUT);
    session.close_input();
    for step in [STEPS, 7] {
        session.start(Move::GoTo(step));
        while session.resume(STEPS) == Progress::Moving {}
        Picture::new(&mut session, Extent { frames: 4, cells: 8, blocks: 4 }, words);
    }
}
