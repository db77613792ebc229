//! `check`, `--sanitize` and `--graph`.

use serde_json::{Value, json};

use crate::folder::{Folder, assert_fields};

/// Its loop jumps back to the store instead of the load before it.
const ASTRAY: &str = "1 ALI 1\n2 LDI 3\n3 STR 1\n4 REA 4\n5 JMT 3\n6 STP 0\n";

#[test]
fn the_exit_code_follows_the_worst_finding() {
    let folder = Folder::with_program(ASTRAY);
    folder.write("sound", "1 STP 0\n");
    folder.write("faulty", "1 WRT 0\n2 STP 0\n");
    let cases = [
        ("sound", 0),
        ("program", 0),
        ("program --deny warnings", 1),
        ("sound faulty", 1),
        ("faulty absent", 2),
    ];
    for (arguments, code) in cases {
        assert_eq!(folder.pilha(&format!("check {arguments}")).code, Some(code), "{arguments}");
    }
}

#[test]
fn findings_as_json() {
    let ended = Folder::with_program(ASTRAY).pilha("check program --format json");
    let report: Value = serde_json::from_str(&ended.stdout).unwrap();
    assert_fields(&report, json!({"version": 1}));
    let expected =
        json!({"severity": "warning", "code": "unbalanced-loop", "address": 5, "line": 5, "file": "program"});
    assert_fields(&report["diagnostics"][0], expected);
    assert_fields(&report["diagnostics"][0]["related"][0], json!({"address": 2, "line": 2}));
}

#[test]
fn a_file_name_cannot_end_its_annotation() {
    let folder = Folder::with_program("");
    folder.write("a,b%", "1 WRT 0\n2 STP 0\n");
    let printed = folder.pilha("check a,b% --format github").stdout;
    assert!(printed.starts_with("::error file=a%2Cb%25,line=1,col=3,title=stack-underflow::"), "{printed}");
    assert_eq!(printed.lines().count(), 1);
}

#[test]
fn a_fault_comes_with_the_finding_that_explains_it() {
    insta::assert_snapshot!(Folder::with_program(ASTRAY).pilha_with_input("run program", "true\n").stderr);
}

#[test]
fn the_sanitizer_stops_the_run_on_every_engine() {
    let folder = Folder::with_program("INT 0 4\nLOD 0 3\nWRI 0 0\nRET 0 0\n");
    folder.pilha("run program -m pl0").assert_prints("0\n");
    for flags in ["--engine jit", "--engine interp", "--trace --stats"] {
        let (ended, report) = folder.run_reporting(&format!("-m pl0 --sanitize {flags}"), "");
        ended.assert_says(1, &["allocated here, and never written (address 0)"]);
        assert_fields(
            &report,
            json!({"outcome": "fault", "fault": "uninitialized-value", "address": 2, "steps": 2}),
        );
    }
}

#[test]
fn the_graph_shows_depths_and_keeps_text_as_text() {
    let program = "again: LDS 'a\"] &lt; \\N'\nREA 4\nJMT again\nSTP\nWRT\n";
    insta::assert_snapshot!(Folder::with_program(program).pilha("list --graph -m typed program").stdout);
}
