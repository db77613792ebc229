//! What each message says. A file under `mistakes/` holds programs, each after a line `=== title`.

use std::collections::BTreeSet;

use pilha::Diagnostic;
use pilha_base::diagnostic::{Argument, Message};
use pilha_languages::{CATALOGUES, registry};
use pilha_program::LoadOptions;
use proptest::prelude::*;

use crate::programs::{PL0, UC, UPORTUGOL};
use crate::{diagnostics, rendered};

struct Case {
    title: &'static str,
    extension: &'static str,
    text: String,
    machine: Option<&'static str>,
}

fn written(extension: &'static str) -> Vec<Case> {
    let file = match extension {
        "uc" => include_str!("mistakes/uc.txt"),
        "up" => include_str!("mistakes/up.txt"),
        _ => include_str!("mistakes/pl0.txt"),
    };
    let cases = file.strip_prefix("=== ").unwrap().split("\n=== ").map(|case| case.split_once('\n').unwrap());
    cases.map(|(title, text)| Case { title, extension, text: text.to_owned(), machine: None }).collect()
}

fn about_machines() -> Vec<Case> {
    let variables = |count| (0..count).map(|number| format!("int v{number};\n")).collect::<String>();
    let case = |title, extension, text, machine| Case { title, extension, text, machine };
    vec![
        case("locals", "uc", format!("void main() {{\n{}}}", variables(256)), None),
        case("globals", "uc", variables(65537) + "void main() { }", None),
        case("code", "uc", format!("void main() {{\n{}}}", "if (1 < 2) ;\n".repeat(5100)), None),
        case("nesting", "uc", format!("void main() {{\n{}", "{\n".repeat(300)), None),
        case("input", "pl0", "var n; ? n.".to_owned(), Some("pl0:wirth")),
        case("instructions", "pl0", format!("begin\n{}end.", "! 1;\n".repeat(700)), Some("pl0:refint")),
        case("another machine", "pl0", "begin end.".to_owned(), Some("ujvm")),
    ]
}

fn report(cases: &[Case]) -> String {
    let section = |case: &Case| {
        let found = diagnostics(&format!("a.{}", case.extension), &case.text, case.machine);
        assert!(!found.is_empty(), "{}", case.title);
        format!("=== {}\n{}\n", case.title, rendered(&found))
    };
    cases.iter().map(section).collect()
}

#[test]
fn uc() {
    insta::assert_snapshot!(report(&written("uc")));
}

#[test]
fn uportugol() {
    insta::assert_snapshot!(report(&written("up")));
}

#[test]
fn pl0() {
    insta::assert_snapshot!(report(&written("pl0")));
}

#[test]
fn machines() {
    insta::assert_snapshot!(report(&about_machines()));
}

pub fn collect_ids(message: &Message, ids: &mut BTreeSet<&str>) {
    ids.insert(message.id);
    for (_, argument) in &message.arguments {
        if let Argument::Message(inner) = argument {
            collect_ids(inner, ids);
        }
    }
}

#[test]
fn every_message_is_in_a_snapshot() {
    // The snapshot of faults has these.
    let mut shown = BTreeSet::from(["source-at-address", "source-call-at-line"]);
    for case in ["uc", "up", "pl0"].into_iter().flat_map(written).chain(about_machines()) {
        let machine = case.machine.map(|name| registry().choice(name).unwrap());
        let options = LoadOptions { machine, extension: Some(case.extension), ..LoadOptions::default() };
        for found in registry().load(case.text.as_bytes(), options).diagnostics {
            let related = found.related.iter().map(|(_, message)| message);
            related
                .chain(&found.help)
                .chain([&found.message])
                .for_each(|message| collect_ids(message, &mut shown));
        }
    }
    let entries = CATALOGUES[0].lines().filter(|line| line.starts_with(char::is_alphabetic));
    let unshown: Vec<_> =
        entries.filter_map(|line| line.split(' ').next()).filter(|id| !shown.contains(id)).collect();
    assert!(unshown.is_empty(), "{unshown:?}");
}

#[test]
fn a_missing_semicolon_is_always_one_mistake_on_its_own_line() {
    let programs = [
        ("a.uc", include_str!("../../../../examples/uc/mergesort.uc")),
        ("a.up", include_str!("../../../../examples/uportugol/adivinha.up")),
        ("a.pl0", include_str!("../../../../examples/pl0-source/sort-digits.pl0")),
    ];
    for (name, text) in programs {
        for (offset, _) in text.match_indices(";\n") {
            let found = diagnostics(name, &[&text[..offset], &text[offset + 1..]].concat(), None);
            let lines: Vec<_> = found.iter().map(Diagnostic::line).collect();
            assert_eq!(lines, [Some(text[..offset].lines().count())], "{}", rendered(&found));
        }
    }
}

#[test]
fn a_program_cut_short_anywhere_is_refused() {
    for [name, text, ..] in [UC, UPORTUGOL, PL0] {
        for (length, _) in text.trim_end().char_indices() {
            assert!(crate::load(name, &text[..length], None).is_err(), "{}", &text[..length]);
        }
    }
}

/// Words of all three languages. In random order they lead the recovery where no sound program does.
const WORDS: &str = r#"int void const if else elif while for do switch case default return printf scanf new break
    float algoritmo constante variavel procedimento inicio fim retorne escreva leia se senao fimse enquanto
    fimenquanto para fimpara repita ate caso seja outrocaso fimcaso inteiro entao faca passo novo e var
    procedure call begin end then odd read write program whlie a a b main 1 1 "s" " ' ( ( ) ) { } [ ] ; ; ; , :
    . = := == < - + * ++ && ! ? # @"#;

proptest! {
    #[test]
    fn any_order_of_words_is_compiled_or_explained(
        start in prop::sample::select(&["void main() {", "int a;", "algoritmo a", "algoritmo a inicio", "var a;", "begin"][..]),
        words in prop::collection::vec(
            (prop::sample::select(Vec::from_iter(WORDS.split_whitespace())), prop::sample::select(&[" ", " ", "\n", "\n  "][..])),
            0..40,
        ),
    ) {
        let text: String = words.iter().flat_map(|&(word, blank)| [blank, word]).collect();
        if let Err(error) = crate::load("", &format!("{start}{text}"), None) {
            prop_assert!(error.to_string().contains("error["));
        }
    }

    /// Each edit replaces a few words with a few from elsewhere in the program.
    #[test]
    fn a_mangled_program_is_compiled_or_explained(
        program in prop::sample::select(&[UC, UPORTUGOL, PL0][..]),
        edits in prop::collection::vec((any::<prop::sample::Index>(), any::<prop::sample::Index>(), 0..4_usize, 0..4_usize), 1..8),
    ) {
        let [name, text, input, _] = program;
        let mut words: Vec<_> = text.split_inclusive(|letter: char| !letter.is_alphanumeric()).collect();
        for (place, origin, removed, added) in edits {
            let (place, origin) = (place.index(words.len() - 4), origin.index(words.len() - 4));
            let copied = words[origin..origin + added].to_vec();
            words.splice(place..place + removed, copied);
        }
        match crate::load(name, &words.concat(), None) {
            Ok(program) => {
                let faults = crate::run(&program, input).1.take_diagnostics();
                let is_compilers_fault = |fault: &Diagnostic| matches!(fault.code(), "stack-underflow" | "bad-jump");
                prop_assert!(!faults.iter().any(is_compilers_fault), "{faults:?}");
            }
            Err(error) => prop_assert!(error.to_string().contains("error[")),
        }
    }
}
