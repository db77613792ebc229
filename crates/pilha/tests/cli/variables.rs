//! What `run` shows of a program that prints nothing.

use serde_json::json;

use crate::folder::Folder;

const PRODUCT: &str = "INT 0 4\nLIT 0 6\nLIT 0 7\nOPR 0 4\nSTO 0 3\nRET 0 0\n";

#[test]
fn the_main_blocks_variables_are_shown_and_reported() {
    let folder = Folder::with_program(PRODUCT);
    for flags in ["", "-m pl0:refint", "-m pl0:web", "-m pl0:tsinghua", "--engine jit", "--sanitize"] {
        let (ended, report) = folder.run_reporting(flags, "");
        assert_eq!((ended.code, ended.stdout.as_str()), (Some(0), ""));
        assert!(ended.stderr.contains("variables at the end\n  [3] = 42\n"), "{flags}: {}", ended.stderr);
        assert_eq!(report["variables"], json!([{"offset": 3, "name": null, "value": 42}]));
    }
}

#[test]
fn a_program_that_prints_has_them_only_in_the_report() {
    let (ended, report) = Folder::with_program(PRODUCT).run_reporting("-m pl0 --print-stores", "");
    assert_eq!((ended.stdout.as_str(), ended.stderr.as_str()), ("42\n", ""));
    assert_eq!(report["variables"][0]["value"], 42);
}

#[test]
fn source_gives_them_names() {
    let folder = Folder::with_program("var a, b; procedure p; var c; b := a + 1; begin a := 6; call p end.");
    let (ended, report) = folder.run_reporting("", "");
    assert!(ended.stderr.contains("\n  a = 6\n  b = 7\n"), "{}", ended.stderr);
    assert_eq!(report["variables"][1], json!({"offset": 4, "name": "b", "value": 7}));
}

#[test]
fn variables_that_are_claimed_late_or_given_back_count() {
    for text in [
        "INT 0 3\nLIT 0 5\nINT 0 1\nLIT 0 8\nSTO 0 4\nRET 0 0",
        "INT 0 5\nLIT 0 5\nSTO 0 3\nLIT 0 8\nSTO 0 4\nINT 0 -2\nRET 0 0",
    ] {
        let ended = Folder::with_program(text).pilha("run program -m pl0");
        assert!(ended.stderr.contains("\n  [3] = 5\n  [4] = 8\nhelp"), "{}", ended.stderr);
    }
}

#[test]
fn a_long_list_is_cut_and_other_machines_have_none() {
    let (ended, report) = Folder::with_program("INT 0 403\nRET 0 0").run_reporting("-m pl0", "");
    assert!(ended.stderr.contains("[102] = 0\n  … and 300 more"), "{}", ended.stderr);
    assert_eq!(report["variables"].as_array().unwrap().len(), 400);

    let (ended, report) = Folder::with_program("1 ALI 1\n2 STP 0").run_reporting("", "");
    assert_eq!((ended.stderr.as_str(), report.get("variables")), ("", None));
}
