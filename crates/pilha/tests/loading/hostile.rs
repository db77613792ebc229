//! No file makes a loader, a run or the wording of a diagnostic panic or hang.

use pilha::{Diagnostic, Engine, Language, Run, RunOptions, Severity};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;

use crate::generators::{self, any_file, odd_text};
use crate::{load, mistakes};

const MACHINES: [Option<&str>; 6] =
    [None, Some("microjava"), Some("ujvm"), Some("typed"), Some("cvm"), Some("pl0:web")];

/// The file runs, or an error says why not; and all that is said can be put into words.
fn assert_handled(file: &[u8], machine: Option<&str>) {
    let diagnostics: Vec<Diagnostic> = match load(file, machine) {
        Ok(program) => {
            let mut options = RunOptions::default();
            (options.engine, options.max_steps) = (Engine::Interpreter, Some(50));
            let mut run = Run::new(&program, &options);
            run.close_input();
            run.resume(50);
            [program.warnings(), run.take_diagnostics()].concat()
        }
        Err(refusal) => {
            assert!(refusal.diagnostics().iter().any(|diagnostic| diagnostic.severity() == Severity::Error));
            refusal.diagnostics().to_vec()
        }
    };
    for diagnostic in diagnostics.iter().take(3) {
        let text = diagnostic.render(Language::English);
        assert!(text.contains(diagnostic.code()) && text.len() < 4000, "{} bytes: {text:.2000}", text.len());
    }
}

fn edits() -> impl Strategy<Value = Vec<(Index, usize, Vec<u8>)>> {
    let inserted = prop_oneof![3 => odd_text().prop_map(String::into_bytes), 1 => Just(vec![b'\n']), 1 => vec(any::<u8>(), 0..3)];
    vec((any::<Index>(), 0..4_usize, inserted), 1..4)
}

proptest! {
    #![proptest_config(generators::config())]

    #[test]
    fn edited_files((machine, file) in any_file(), form in 0..3_usize, edits in edits()) {
        let program = load(&file, Some(machine)).unwrap();
        let mut file = [file, program.listing().into_bytes(), program.assembly().into_bytes()][form].clone();
        for (place, removed, inserted) in edits {
            let start = place.index(file.len() + 1);
            file.splice(start..file.len().min(start + removed), inserted);
        }
        assert_handled(&file, Some(machine));
        assert_handled(&file, None);
    }

    #[test]
    fn random_text(lines in vec((odd_text(), odd_text()), 1..4), mnemonic in "LDS|1 LDS|LIT 0|prints|MOV|invokevirtual |mainPC|jmp 1 |[.]table 0 |") {
        let text: String = lines.iter().map(|(before, after)| format!("{before}{mnemonic}{after}\n")).collect();
        MACHINES.iter().for_each(|&machine| assert_handled(text.as_bytes(), machine));
    }

    #[test]
    fn random_bytes(start in "UP|UC|MJ|", bytes in vec(any::<u8>(), 0..40)) {
        MACHINES.iter().for_each(|&machine| assert_handled(&[start.as_bytes(), &bytes].concat(), machine));
    }
}

/// A reader that looks at the rest of the text for each piece would need minutes for these.
#[test]
fn long_repetitions_end() {
    for piece in ["a", "1 ", "a:", "(", "\"", "\\\"\n", "/*", "@a ", "&\n", "1 LDS '", "JMP x\n", "\n"] {
        let text = piece.repeat(100_000 / piece.len()) + " 1 ADD 0";
        MACHINES.iter().for_each(|&machine| assert_handled(text.as_bytes(), machine));
    }
}

#[test]
fn what_fuzzing_has_found() {
    assert_eq!(mistakes("dataSize„ = 0\"\nreturn", Some("microjava"))[0], ("missing-operand", Some(1)));
    assert_handled("dataSize„ = 0\nreturn".as_bytes(), Some("microjava"));
}

#[test]
fn a_flood_of_mistakes_is_counted_instead_of_shown() {
    let found = mistakes("LDI x\n".repeat(5000), None);
    assert_eq!((found.len(), found[100].0), (101, "more-findings"));
}

#[test]
fn the_largest_file_is_16_mib() {
    let mut file = b"1\n0\n;".to_vec();
    file.resize(16 << 20, b' ');
    assert_eq!(load(&file, None).unwrap().machine(), "cvm");
    file.push(b' ');
    assert_eq!(mistakes(&file, None), [("file-too-large", None)]);
}

#[test]
fn a_long_line_is_shortened_under_one_heading() {
    let shown = crate::load(format!("1 LDI {}\n2 STP 0\n", "x".repeat(3000)).as_bytes(), None).unwrap_err();
    let shown = shown.to_string();
    assert!(shown.contains(":1:7") && shown.contains("x…x") && !shown.contains(":::"), "{shown}");
}
