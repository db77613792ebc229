//! The commands around the programs, the language, and wrong command lines.

use crate::folder::{Ended, Folder};

#[test]
fn the_names_of_the_cvm_assignment_are_aliases() {
    let folder = Folder::with_program("3\n1\n0\n0");
    folder.pilha("esegui program").assert_prints("0\n");
    folder.pilha("stampa program").assert_prints("[  0] DISPLAY R0\n[  2] HALT\n");
}

#[test]
fn help_machines_and_completions_go_to_standard_output_in_every_language() {
    let folder = Folder::with_program("");
    for (command, pieces) in [
        ("--help", &["run", "list", "build", "machines", "completions"][..]),
        ("run --help", &["--max-steps", "--engine", "--report"]),
        ("help build", &["-o"]),
        ("machines", &["ujvm:uc", "typed", "cvm", "pl0:refint-2017", "microjava:jku-short"]),
        ("completions bash", &["--max-steps", "pl0:web"]),
        ("completions zsh", &["#compdef pilha", "[\\:DIALE"]),
        ("completions fish", &["complete -c pilha"]),
        ("--version", &[env!("CARGO_PKG_VERSION")]),
    ] {
        for language in ["en", "pt", "it", "cs"] {
            let ended = folder.pilha(&format!("--lang {language} {command}"));
            assert_eq!((ended.code, &*ended.stderr), (Some(0), ""), "{command}");
            assert!(pieces.iter().all(|piece| ended.stdout.contains(piece)), "{command}: {}", ended.stdout);
        }
    }
}

#[test]
fn a_wrong_command_line_exits_2_and_says_what_is_wrong() {
    let folder = Folder::with_program("STP");
    for (command, piece) in [
        ("", "Usage"),
        ("rnu program", "did you mean `run`"),
        ("program", "pilha run program"),
        ("run", "<FILE>"),
        ("run program other", "`other`"),
        ("run program --max-step 3", "did you mean `--max-steps`"),
        ("run program --max-steps", "needs a value"),
        ("run program --max-steps -1", "0 or more"),
        ("run program --timeout soon", "seconds"),
        ("run program --stack-size 99999999999", "cells"),
        ("run program --engine fast", "auto, interp, jit"),
        ("run program --lang fr", "en, pt, it, cs"),
        ("list program --labels --graph", "`--labels` and `--graph` cannot be given together"),
        ("test . --build make", "`--build` needs `--compiler` or `--vm`"),
        ("test . --submission .", "`--submission` needs `--compiler` or `--vm`"),
        ("completions dos", "bash"),
    ] {
        folder.pilha(command).assert_refuses(&[piece]);
    }
}

#[test]
fn the_language_comes_from_the_flag_or_the_first_locale_variable_that_is_set() {
    let folder = Folder::with_program("LDR 1.5\nWRT\nLDI 1\nLDI 0\nDIV");
    let (english, portuguese) = ("division by zero", "divisão por 0");
    for (flag, [all, messages, lang], words) in [
        ("--lang pt", ["cs_CZ", "", ""], portuguese),
        ("--lang=en", ["pt_BR", "", ""], english),
        ("", ["pt_BR.UTF-8", "it_IT", "cs_CZ"], portuguese),
        ("", ["", "it_IT@euro", "cs_CZ"], "divisione per"),
        ("", ["", "", "cs_CZ.UTF-8"], "dělení nulou"),
        ("", ["C", "", "pt_BR"], english),
        ("", ["", "", "de_DE"], english),
    ] {
        let mut command = folder.command(&format!("run program {flag}"));
        command.envs([("LC_ALL", all), ("LC_MESSAGES", messages), ("LANG", lang)]);
        let ended = Ended::from(command.output().unwrap());
        ended.assert_says(1, &["[division-by-zero]", words]);
        assert_eq!(ended.stdout, "1.5\n");
    }
}
