//! What a suite holds, and what its `pilha.toml` changes.

use std::process::Command;

use serde_json::json;

use crate::folder::{Folder, assert_fields};
use crate::{COMPILER, PILHA, SOUND, WRONG, assert_holds};

#[test]
fn the_starter_suites_pass_with_our_own_compilers_and_machines() {
    let (folder, suites) = (Folder::with_program(""), concat!(env!("CARGO_MANIFEST_DIR"), "/../../suites"));
    let compiler =
        |machine| ["--compiler".to_owned(), format!("'{PILHA}' build -m {machine} {{source}} -o {{output}}")];
    let vm = |machine, file| ["--vm".to_owned(), format!("'{PILHA}' run -m {machine} {file}")];
    for (suite, [flag, command]) in [
        ("uc", compiler("ujvm:uc")),
        ("uportugol", compiler("ujvm")),
        ("microjava-source", compiler("microjava:etf")),
        ("pl0-source", compiler("pl0")),
        ("ujvm", vm("ujvm", "{output}")),
        ("microjava", vm("microjava", "{output}")),
        ("cvm", ["--vm".to_owned(), format!("'{PILHA}' esegui {{program}}")]),
        ("typed", vm("typed", "{program}")),
        ("mepa", vm("mepa", "{program}")),
        ("pm0", vm("pm0:2025", "{program}")),
        ("tm", vm("tm", "{program}")),
        ("pl0", vm("pl0", "{program}")),
        ("", ["--jobs".to_owned(), "2".to_owned()]),
    ] {
        let ended = folder.call("test", &[&format!("{suites}/{suite}"), &flag, &command]);
        assert_eq!((ended.code, &*ended.stderr), (Some(0), ""), "{suite}: {}", ended.stdout);
    }
}

#[test]
fn the_starter_suites_optional_tests_pass_once_they_are_turned_on() {
    let (folder, suites) = (Folder::with_program(""), concat!(env!("CARGO_MANIFEST_DIR"), "/../../suites"));
    assert!(Command::new("cp").arg("-R").arg(suites).arg(folder.path("suite")).status().unwrap().success());
    for suite in ["cvm", "microjava", "pl0", "typed", "uc", "ujvm", "uportugol"] {
        let name = format!("suite/{suite}/pilha.toml");
        let settings = folder.text(&name).replace("ignore = true", "ignore = false");
        folder.write(&name, settings);
        let ended = folder.call(&format!("test suite/{suite}"), &[]);
        assert_eq!(ended.code, Some(0), "{suite}: {}", ended.stdout);
        assert!(ended.stdout.contains(" optional/") || ended.stdout.contains(" opcionais/"));
    }
}

#[test]
fn a_class_of_cvms_is_built_and_graded_without_a_flag() {
    let (folder, suite) =
        (Folder::with_program(""), concat!(env!("CARGO_MANIFEST_DIR"), "/../../suites/cvm"));
    folder.write("class/ada/vm.txt", "#!/bin/sh\nexec \"$PILHA\" \"$@\"\n");
    folder.write("class/ada/Makefile", "VM:\n\tcp vm.txt VM && chmod +x VM\n");
    folder.script("class/bea/vm_exe", r#"[ "$1" = esegui ] && exec "$PILHA" "$@""#);
    let ended = folder.call("grade", &[suite, "class"]);
    let rows: Vec<Vec<&str>> = ended.stdout.lines().map(|line| line.split(',').collect()).collect();
    let lost = |row: &[&str]| {
        let columns = rows[0].iter().zip(row).skip(3);
        columns.filter(|(_, score)| **score == "0").map(|(name, _)| *name).collect::<Vec<_>>()
    };
    assert_eq!((rows[1][0], lost(&rows[1])), ("ada", vec![]));
    assert_eq!(lost(&rows[2]), ["stampa/arithmetic", "stampa/jumps", "stampa/stack"]);
}

#[test]
fn a_wrong_output_shows_its_first_difference() {
    let folder = Folder::with_suite();
    folder.script("cc", WRONG);
    let ended = folder.call("test suite --no-why", &COMPILER);
    let expected = "accepted       product\nwrong-output   sum\n    the output differs at line 1, column 5\n    \
        expected | sum·8↵\n         got | sum·2↵\n             |     ^\n\nTests passed: 1 of 2. Score: 1 of 2.\n";
    assert_eq!((ended.code, &*ended.stdout), (Some(1), expected));
}

#[test]
fn a_fault_is_diagnosed_in_the_students_code() {
    let folder = Folder::with_suite();
    folder.script("cc", r#"printf '_main_: enter 0 0\nconst 1\nadd\nexit\nreturn\n'"#);
    let text = folder.call("test suite --lang pt", &COMPILER).stdout;
    assert_holds(
        &text,
        &["fault          product", "erro[stack-underflow]", "<stdout>:3:1", "o mesmo que em `product`"],
    );
}

#[test]
fn a_failure_also_says_what_check_finds_where_the_run_never_went() {
    let folder = Folder::with_suite();
    folder.script("cc", "echo '_main_: enter 0 1 scani const 99 jne end add end: exit return'");
    let text = folder.call("test suite", &COMPILER).stdout;
    assert_holds(&text, &["printed nothing", "what `pilha check` finds", "[stack-underflow]"]);
}

#[test]
fn sections_set_weights_limits_and_comparison() {
    let folder = Folder::with_suite();
    folder.write("suite/more/real.txt", "LDI 1\nLDI 3\nDIV\nWRT\nSTP");
    folder.write("suite/more/real.out", "0,3333");
    folder.write("suite/more/slow.uc", folder.read("suite/sum.uc"));
    folder.write("suite/more/slow.ans", "");
    folder.write("suite/more/notes.txt", "STP");
    let sections = "[tests.'more/real']\ntolerance = 1e-3\nweight = 0.1\n[tests.'more/*']\nweight = 0.2\nhidden = true\n\
        [tests.'*/slow.uc']\nmax_steps = 2\n[tests.'*notes*']\nignore = true";
    folder.write("suite/pilha.toml", format!("weight = 2\n{sections}"));
    let results = folder.results("", &[]);
    assert_eq!(
        results[0],
        json!({"name": "more/real", "verdict": "accepted", "score": 0.1, "max_score": 0.1, "hidden": true})
    );
    assert_fields(
        &results[1],
        json!({"verdict": "limit", "score": 0, "max_score": 0.2, "message": "this test is hidden"}),
    );
    assert_eq!(results[2], json!({"name": "product", "verdict": "accepted", "score": 2, "max_score": 2}));
    assert_holds(&folder.call("test suite --show-hidden", &[]).stdout, &["step-limit", "Score: 4.1 of 4.3"]);
    assert_eq!(folder.verdicts("--compare exact --shard 1/2", &[]), ["wrong-output", "accepted"]);
    folder.call("run suite/sum.uc", &[]).assert_prints("sum 8\n");
}

#[test]
fn a_test_may_expect_a_fault_or_a_refusal() {
    let folder = Folder::with_program("");
    folder.write("suite/divide.uc", "void main() { int n; printf(1); printf(1 / (n + n)); }");
    folder.write("suite/undeclared.uc", "void main() { n = 1; }");
    folder.script("cc", SOUND);
    folder.call("test suite", &COMPILER).assert_says(0, &["pilha refuses `suite/undeclared.uc`"]);
    folder.write("suite/pilha.toml", "[tests]\ndivide.expect = 'trap'\nundeclared.expect = 'compile-error'");
    assert_eq!(folder.verdicts("", &COMPILER), ["fault", "accepted"]);
    folder.write("suite/pilha.toml", "[tests]\ndivide.expect = 'fault'\nundeclared.expect = 'compile-error'");
    for (script, verdicts) in [
        (SOUND, ["accepted", "accepted"]),
        ("echo 'const 1 printi return'", ["wrong-output", "wrong-output"]),
        ("echo '1 error detected'", ["compile-error", "accepted"]),
        ("kill -s SEGV $$", ["compile-error", "compile-error"]),
        ("no-such-compiler", ["compile-error", "compile-error"]),
    ] {
        folder.script("cc", script);
        assert_eq!(folder.verdicts("", &COMPILER), verdicts, "{script}");
    }
}

#[test]
fn a_vm_reports_a_fault_by_its_status_after_the_right_output() {
    let folder = Folder::with_program("");
    folder.write("suite/divide.txt", "LDI 7\nWRT\nLDI 1\nLDI 0\nDIV\nSTP");
    for (script, verdict) in [
        ("echo 7; echo cannot divide; exit 3", "accepted"),
        ("echo 8; exit 3", "wrong-output"),
        ("echo 7", "wrong-output"),
        ("echo 7; kill -s FPE $$", "fault"),
    ] {
        folder.script("vm", script);
        assert_eq!(folder.verdicts("--vm ./vm", &[]), [verdict], "{script}");
    }
}

#[test]
fn files_are_read_as_windows_saves_them() {
    let folder = Folder::with_program("");
    let wide = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    folder.write("suite/Echo.txt", "REA 3\r\nWRT\r\nREA 1\r\nWRT\r\nSTP");
    folder.write("suite/ECHO.IN", wide("\u{feff}João\r\n\u{2212}5"));
    folder.write("suite/Thumbs.db", [0, 1]);
    for answer in [b"Jo\xE3o\r\n-5\r\n\x1A".to_vec(), wide("João\n-5"), "\u{feff}João\r\u{2212}5\r".into()]
    {
        folder.write("suite/echo.out.txt", answer);
        assert_eq!([folder.verdicts("", &[]), folder.verdicts("--vm", &["sh -c cat"])], [["accepted"]; 2]);
    }
    folder.write("suite/echo.out.txt", "Joao\n-5");
    assert_eq!(folder.verdicts("", &[]), ["wrong-output"]);
}

#[test]
fn a_language_that_pilha_does_not_know_needs_its_answers() {
    let folder = Folder::with_program("");
    folder.write("suite/seven.lang", "say seven");
    folder.write("suite/seven.ans", "7");
    folder.script("cc", r"printf 'LDI 7\nWRT\nSTP\n'");
    assert_eq!(folder.verdicts("", &COMPILER), ["accepted"]);
    folder.write("suite/eight.lang", "say eight");
    folder.call("test suite", &COMPILER).assert_refuses(&["`suite/eight.lang` has no expected output"]);
}

#[test]
fn mistakes_in_a_suite_are_named() {
    let folder = Folder::with_suite();
    folder.write("suite/summ.ans", "");
    folder.write("suite/pilha.toml", "[tests.prodcut]\nwieght = 2");
    let pieces =
        ["`suite/summ.ans` belongs to no program", "did you mean `product`", "did you mean `weight`"];
    folder.call("test suite", &[]).assert_says(0, &pieces);
    for (text, piece) in [
        ("compare = 'fuzzy'", "\"tokens\""),
        ("tests.sum = 2", "[tests.NAME]"),
        ("weight = -1", "from 0 to"),
        ("expect = 'crash'", "\"trap\""),
    ] {
        folder.write("suite/pilha.toml", text);
        folder.call("test suite", &[]).assert_refuses(&["pilha.toml:1:", piece]);
    }
    folder.write("suite/pilha.toml", "");
    folder.call("test suite -o suite/product.ans", &[]).assert_refuses(&["not overwritten"]);
    folder.call("test tmp", &[]).assert_refuses(&["no program in `tmp`"]);
    folder.call("test nowhere", &[]).assert_refuses(&["cannot read `nowhere`"]);
    folder.call("test suite --compiler ./missing", &[]).assert_refuses(&["cannot start"]);
}

#[test]
fn a_vm_gets_source_built_for_the_presets_dialect() {
    let folder = Folder::with_program("");
    folder.write("suite/a.mj", "program P { void main() { print(7); } }");
    folder.write("suite/pilha.toml", "preset = 'jku-short'");
    folder.pilha("build suite/a.mj -o jku.obj").assert_prints("");
    folder.script("vm", r#"cmp "$1" "$HERE/jku.obj" && "$PILHA" run "$1""#);
    assert_eq!(folder.verdicts("--vm", &["./vm {output}"]), ["accepted"]);
}
