//! Whole messages as a student reads them. `cargo insta review` shows what a change does to them.

use insta::assert_snapshot;

use crate::folder::Folder;

const RECURSION: &str =
    "f:\n  enter 1 1\n  const 12\n  load 0\n  div\n  call f\n_main_:\n  const 13\n  call f\n";

fn said(text: &str, flags: &str) -> String {
    Folder::with_program(text).pilha(&format!("run program {flags}")).stderr
}

#[test]
fn a_fault_in_assembly() {
    assert_snapshot!(said(RECURSION, ""));
}

#[test]
fn a_fault_in_an_object() {
    let folder = Folder::with_program(RECURSION);
    folder.pilha("build program");
    assert_snapshot!(folder.pilha("run program.obj").stderr);
}

#[test]
fn an_endless_recursion() {
    assert_snapshot!(said("INT 0 3\nCAL 0 2\nINT 0 3\nCAL 1 2\n", "-m pl0:refint"));
}

#[test]
fn several_mistakes() {
    assert_snapshot!(said("1 ALI 1\n2 LDB verdade\n3 JMF ?\n6 WTR 0\n7 STP 0\n", ""));
}

#[test]
fn portuguese_uses_the_words_of_the_handout() {
    assert!(said("trap 1", "--lang pt").contains("função sem return"));
}

#[test]
fn the_opcodes_of_the_other_cvm_exam_are_recognised() {
    let names_it = |opcode: i32| said(&format!("1\n{opcode}"), "").contains("another exam");
    assert_eq!([70, 71, 83, 84].map(names_it), [false, true, true, false]);
}

#[test]
fn a_file_cannot_drive_the_terminal() {
    let text = said("LDS \"\u{1b}[2J\"\nNOT\nSTP", "--trace");
    assert!(text.contains("type-mismatch") && !text.contains('\u{1b}'), "{text:?}");
}
