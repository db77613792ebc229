//! Suites of PL/0 programs that print nothing.

use crate::folder::Folder;
use crate::{COMPILER, assert_holds};

const SOUND: &str = r#"exec "$PILHA" build -m pl0 "$1" -o "$2""#;
const WRONG: &str = r#"tr '*' + < "$1" | "$PILHA" build -m pl0 - -o "$2""#;
/// Right, but it has a variable of its own after the program's, and stores there.
const WITH_TEMPORARY: &str =
    r#"sed 's/b; begin/b, t; begin t := 1;/' "$1" | "$PILHA" build -m pl0 - -o "$2""#;

fn with_settings(settings: &str) -> Folder {
    let folder = Folder::with_program("");
    folder.write("suite/product.pl0", "var a, b; begin a := 6; b := a * 7 end.");
    folder.write("suite/pilha.toml", format!("machine = 'pl0:pascal0'\n{settings}"));
    folder
}

fn verdict(folder: &Folder, compiler: &str) -> String {
    folder.script("cc", compiler);
    folder.verdicts("", &COMPILER).remove(0)
}

#[test]
fn either_setting_tells_a_wrong_compiler_from_a_right_one() {
    for (settings, with_temporary) in
        [("print-stores = true", "wrong-output"), ("compare = 'variables'", "accepted")]
    {
        let folder = with_settings(settings);
        let verdicts = [SOUND, WRONG, WITH_TEMPORARY].map(|compiler| verdict(&folder, compiler));
        assert_eq!(verdicts, ["accepted", "wrong-output", with_temporary], "{settings}");
    }
}

#[test]
fn an_answer_lists_the_values_with_or_without_names() {
    let folder = with_settings("compare = 'variables'");
    for (answer, wanted) in [
        ("6 42", "accepted"),
        ("a = 6\nb=42\n", "accepted"),
        ("  [3] = 6\n  [4] = 42\n", "accepted"),
        ("42 6", "wrong-output"),
        ("6 42 0", "wrong-output"),
    ] {
        folder.write("suite/product.ans", answer);
        assert_eq!(verdict(&folder, SOUND), wanted, "{answer}");
    }
}

#[test]
fn a_test_that_cannot_tell_is_pointed_out() {
    let folder = with_settings("");
    folder.script("cc", WRONG);
    assert_holds(&folder.call("test suite", &COMPILER).stderr, &["prints nothing", "print-stores"]);
    folder.write("suite/product.pl0", "! 1.");
    assert_holds(&folder.call("test suite --compare variables", &COMPILER).stderr, &["no variables"]);
    let ended = folder.call("test suite --compare variables --vm ./cc", &[]);
    assert_eq!(ended.code, Some(2));
    assert_holds(&ended.stderr, &["inside another VM"]);
}
