//! The promises of the library that no signature shows. Most other tests use it too.

use pilha::{
    Diagnostic, Language, LoadError, LoadOptions, Outcome, Program, Run, RunOptions, Status, WhyOptions,
};

#[test]
fn programs_are_shared_and_runs_are_moved_between_threads() {
    fn is_shared<T: Send + Sync + 'static>() {}
    fn is_moved<T: Send + 'static>() {}
    is_shared::<(Program, Diagnostic, LoadError, LoadOptions, RunOptions)>();
    is_shared::<(WhyOptions, pilha::Answer, pilha::Suspect)>();
    is_moved::<Run>();
}

#[test]
fn course_limits_refuse_a_program_that_the_course_cannot_load() {
    let too_long = "RET 0 0\n".repeat(2001);
    let codes = |found: &[Diagnostic]| found.iter().map(Diagnostic::code).collect::<Vec<_>>();
    let mut options = LoadOptions::default();
    options.machine = Some("pl0:refint".to_owned());
    assert_eq!(codes(&Program::load(too_long.as_bytes(), &options).unwrap().warnings()), ["course-limit"]);
    options.course_limits = true;
    let refusal = Program::load(too_long.as_bytes(), &options).unwrap_err();
    assert_eq!(codes(refusal.diagnostics()), ["course-limit"]);
}

#[test]
fn a_preset_narrows_microjava_and_chooses_its_dialect() {
    let load = |preset: &str| {
        let mut options = LoadOptions::default();
        options.preset = Some(preset.to_owned());
        let loaded = Program::load(b"program P { void main() { while (1 > 2) print(1); } }", &options);
        loaded.map(|program| program.dialect()).map_err(|refusal| refusal.diagnostics()[0].code())
    };
    assert_eq!(load("jku"), Ok(Some("jku")));
    assert_eq!(load("etf-2025"), Err("not-in-language"));
    assert_eq!(load("etf-1999"), Err("usage"));
}

#[test]
fn a_stack_of_no_cells_has_one() {
    let program = Program::load(b"const 1\nconst 2\nprinti\nreturn\n", &LoadOptions::default()).unwrap();
    let mut options = RunOptions::default();
    options.stack_size = Some(0);
    let mut run = Run::new(&program, &options);
    assert_eq!((run.resume(10), run.steps()), (Status::Ended(Outcome::Fault("stack-overflow")), 1));
}

#[test]
fn a_locale_names_its_language() {
    assert_eq!(Language::from_locale("pt_BR.UTF-8"), Some(Language::Portuguese));
    assert_eq!(Language::from_locale("C"), None);
}

#[test]
fn a_description_gives_the_machine() {
    let mut options = LoadOptions::default();
    options.description = Some(include_str!("../../../examples/small/small.machine").to_owned());
    assert_eq!(Program::load(b"PUSH 7\nPRINT\nHALT", &options).unwrap().machine(), "small");
    options.description = Some("version 2".to_owned());
    assert_eq!(Program::load(b"HALT", &options).unwrap_err().diagnostics()[0].code(), "not-in-language");
}

#[test]
fn a_map_gives_lines_of_any_source_and_changes_no_result() {
    let fault = |code: &str, map: Option<&str>, source: Option<&str>| {
        let mut options = LoadOptions::default();
        (options.map, options.mapped_source) = (map.map(str::to_owned), source.map(str::to_owned));
        let program = Program::load(code.as_bytes(), &options).unwrap();
        let mut run = Run::new(&program, &RunOptions::default());
        assert_eq!(run.resume(100), Status::Ended(Outcome::Fault("division-by-zero")));
        let fault = run.take_diagnostics().pop().unwrap();
        let warnings: Vec<_> = program.warnings().iter().map(|warning| warning.code()).collect();
        (fault.source_line(), fault.render(Language::English).contains("show 7 / 0"), warnings)
    };
    let (code, source) = ("LDI 7\nLDI 0\nDVI\nWRT\nSTP\n", Some("begin\nshow 7 / 0\n"));
    let commented = format!("; @source seven.toy @line 2\n{code}");
    assert_eq!(fault(code, Some("source seven.toy\n1 2\n"), source), (Some(2), true, vec![]));
    assert_eq!(fault(&commented, None, source), (Some(2), true, vec![]));
    assert_eq!(fault(&commented, None, None), (None, false, vec![]));
    assert_eq!(fault(code, Some("source seven.toy\n9 2\n"), source), (None, false, vec!["bad-map"]));
    assert_eq!(fault(code, Some("source seven.toy\n1 2\n"), None), (None, false, vec!["bad-map"]));
}

#[test]
fn why_takes_the_right_output_as_people_save_it_and_its_repair_loads() {
    let load = |code: &[u8]| Program::load(code, &LoadOptions::default()).unwrap();
    let wrong = load(b"LDI 12\nWRT\nLDI 7\nLDI 500\nSUB\nWRT\nSTP\n");
    for right in ["12\n493", "12\r\n493\r\n", "12\r493\r", "12\r\r\n493\r\r\n", "\u{feff}12\n493\n"] {
        let mut options = WhyOptions::default();
        options.expected = Some(right.to_owned());
        let answer = pilha::why(&wrong, &options);
        assert!(answer.render(Language::English).contains("`-493` where `493` is expected"), "{right:?}");
        let repaired = load(&answer.suspects()[0].repaired().unwrap());
        assert_eq!(pilha::why(&repaired, &options).is_right(), Some(true), "{right:?}");
    }
    assert_eq!(pilha::why(&wrong, &WhyOptions::default()).is_right(), None);
}
