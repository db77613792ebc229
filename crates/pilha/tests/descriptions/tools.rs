//! `check` and backtraces on a machine with a display, and the choice of a dialect.

use pilha_base::code::Code;
use pilha_base::diagnostic::Severity;
use pilha_exec::run::Settings;
use pilha_languages::registry;
use pilha_program::LoadOptions;

use crate::{load, run};

const FACTORIAL: &str = include_str!("../../../../examples/mepa/factorial.mepa");

fn findings(text: &str) -> Vec<Code> {
    let found = load(registry().choice("mepa").unwrap(), text).check();
    found
        .into_iter()
        .filter(|finding| finding.severity > Severity::Note)
        .map(|finding| finding.code)
        .collect()
}

#[test]
fn check_finds_each_missing_push_and_nothing_in_sound_programs() {
    assert_eq!(findings(FACTORIAL), []);
    for seed in 0..20 {
        let sketch = pilha_testgen::random(seed, pilha_testgen::features("mepa"));
        let found = findings(&pilha_testgen::translate(&sketch, "mepa").unwrap());
        assert!(found.iter().all(|&code| code == Code::UnusedValue), "seed {seed}: {found:?}");
    }
    let lines: Vec<&str> = FACTORIAL.lines().collect();
    for (index, line) in
        lines.iter().enumerate().filter(|(_, line)| line.starts_with("CR") || line.starts_with("LEIT"))
    {
        let without = [&lines[..index], &lines[index + 1..]].concat().join("\n");
        assert_ne!(findings(&without), [], "{line}, line {index}");
    }
}

#[test]
fn a_fault_has_the_calls_under_way() {
    let program = load(registry().choice("mepa").unwrap(), FACTORIAL.replacen("CRCT 1\n", "CRVL 0,-9\n", 1));
    let mut run = program.start(Settings::default());
    run.feed_input(b"3\n");
    run.interpret(1000);
    assert_eq!(run.ending().unwrap().diagnostic.as_ref().unwrap().calls, [17, 17, 27]);
}

#[test]
fn a_guessed_dialect_is_never_silent() {
    for (text, dialect) in [("6 0 4\n1 0 7\n9 0 0\n9 0 2", "2016"), ("6 0 3\n1 0 7\n9 0 1\n9 0 3", "2025")] {
        let loading = registry().load(text.as_bytes(), LoadOptions::default());
        assert_eq!(loading.program.unwrap().dialect(), Some(dialect));
        assert_eq!(loading.diagnostics[0].code, Code::DialectAssumed);
    }
}

#[test]
fn a_main_block_too_small_for_links_is_from_the_term_without_them() {
    let loading = registry().load(b"6 0 1\n1 0 7\n9 0 1\n9 0 3", LoadOptions::default());
    assert_eq!(loading.program.unwrap().dialect(), Some("2021-fall"));
}

#[test]
fn a_listing_may_have_a_word_for_the_first_number() {
    let numbers = "7 0 3\n6 0 3\n1 0 6\n1 0 7\n2 0 3\n9 0 1\n9 0 3\n";
    for text in [
        "JMP 0 3\nINC 0 3\nLIT 0 6\nLIT 0 7\nOPR 0 3\nSYS 0 1\nSYS 0 3",
        "Assembly Code:\n\nLine\tOP\tL\tM\n0 JMP 0 3\n1 INC 0 3\n2 LIT 0 6\n3 LIT 0 7\n4 MUL 0 3\n5 SOU 0 1\n6 EOP 0 3",
    ] {
        let program = registry().load(text.as_bytes(), LoadOptions::default()).program.unwrap();
        assert_eq!(program.machine().object(), numbers.as_bytes());
    }
    // A mnemonic must agree with its numbers, which then tells the table of operations.
    let text = b"INC 0 3\nLIT 0 6\nLIT 0 7\nMUL 0 4\nSYS 0 1\nSYS 0 3";
    assert_eq!(run(&registry().load(text, LoadOptions::default()).program.unwrap(), "").output, "42\n");
    let options = LoadOptions { machine: registry().choice("pm0:2025").ok(), ..LoadOptions::default() };
    assert_eq!(registry().load(text, options).diagnostics[0].message.id, "described-other-numbers");
}
