//! `pilha why` as a command. What it finds is tested in `tests/why`.

use crate::folder::Folder;

fn folder() -> Folder {
    let folder = Folder::with_program("LDI 1\nWRT\nSTP\n");
    folder.write("two.mj", "program P { void main() { print(2); } }");
    folder.write("wide.asm", "enter 0 0\nconst_2\nconst 9\nprint\nexit\nreturn\n");
    folder.write("two.out", "2");
    folder.write("empty.mj", "");
    folder.write("mine.toy", "show 8 over n\n");
    folder
}

#[test]
fn a_microjava_source_says_nothing_of_print_widths() {
    let folder = folder();
    let code =
        |evidence| folder.pilha(&format!("why wide.asm -m microjava:etf --compare exact {evidence}")).code;
    assert_eq!((code("--source two.mj"), code("--expect two.out")), (Some(0), Some(1)));
}

#[test]
fn bad_evidence_is_refused_and_nothing_is_overwritten() {
    let folder = folder();
    for (flags, code) in [
        ("--expect missing.out", "[cannot-read]"),
        ("--source wide.asm", "[usage]"),
        ("--source mine.toy", "[usage]"),
        ("--source empty.mj", "[empty-program]"),
        ("--at first", "[usage]"),
        ("--expect two.out -o two.out", "[would-overwrite]"),
    ] {
        let ended = folder.pilha(&format!("why wide.asm -m microjava:etf {flags}"));
        assert!(ended.code == Some(2) && ended.stderr.contains(code), "{flags}: {}", ended.stderr);
    }
    assert_eq!(folder.read("two.out"), b"2");
}
