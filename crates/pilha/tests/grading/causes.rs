//! `why` in `test`, `grade` and `fuzz`.

use serde_json::{Value, json};

use crate::folder::{Folder, assert_fields};
use crate::{COMPILER, SOUND, assert_holds};

/// Compiles `<=` as `<`.
const STRICT: &str = r#"sed 's/<=/</g' "$1" | "$PILHA" build -m ujvm - -o "$2""#;

fn counting(bound: u32, body: &str) -> String {
    format!("void main() {{ int i;\nfor (i = 1; i <= {bound}; i = i + 1)\nprintf({body}, \" \"); }}\n")
}

/// With `STRICT`, all but `plain` fail.
fn suite() -> Folder {
    let folder = Folder::with_program("");
    folder.write("suite/count.uc", counting(4, "i"));
    folder.write("suite/cubes.uc", counting(7, "i * i * i"));
    folder.write("suite/squares.uc", counting(6, "i * i"));
    folder.write("suite/plain.uc", "void main() { printf(4, \" \", 6 * 7); }");
    folder.script("cc", STRICT);
    folder
}

#[test]
fn failures_with_one_cause_are_told_once_in_every_format() {
    let folder = suite();
    for format in ["text", "json", "junit", "tap", "gradescope", "vpl"] {
        let printed = folder.call(&format!("test suite --format {format}"), &COMPILER).stdout;
        assert_holds(&printed, &["3 tests fail for one reason: a wrong relation", "The same cause as in"]);
        assert_eq!(printed.matches("suspect: a wrong relation").count(), 1, "{printed}");
    }
    let tests = folder.results("", &COMPILER);
    assert_fields(&tests[0]["suspects"][0], json!({ "kind": "relation", "source_line": 2 }));
    assert!(tests[1]["suspects"][0]["repair"].as_str().unwrap().starts_with("jgt "));
    assert_eq!((&tests[1]["same_as"], &tests[2]["suspects"]), (&json!("count"), &Value::Null));
    assert_eq!(folder.results("--no-why", &COMPILER)[0]["suspects"], json!([]));
}

#[test]
fn two_mistakes_are_two_reasons() {
    let folder = suite();
    folder.write("suite/less.uc", "void main() { int n; n = 90; printf(n - 13, \" \", n - 27); }");
    folder.write("suite/minus.uc", "void main() { int n; n = 700; printf(n * 2 - 115, \" \", n - 231); }");
    folder.script("cc", &STRICT.replace("s/<=/</g", "s/<=/</g; s/ - / + /g"));
    let report: Value =
        serde_json::from_str(&folder.call("test suite --format json", &COMPILER).stdout).unwrap();
    assert_eq!(report["reasons"][0]["tests"], json!(["count", "cubes", "squares"]));
    assert_fields(
        &report["reasons"][1],
        json!({ "tests": ["less", "minus"], "cause": "a wrong operator (`add → sub`)" }),
    );
}

#[test]
fn other_tests_tell_a_true_repair_from_a_lucky_one() {
    // Both 36 / 6 + 12 and 36 - 6 - 12 are 18.
    let ambiguous = "const 36\nconst 6\nsub\nconst 12\nadd\nprinti\nreturn\n";
    for (emitted, meant, answer) in [("sub", "div", "325 130"), ("add", "sub", "972 905")] {
        let folder = Folder::with_program("");
        folder.write("suite/a.asm", ambiguous);
        folder.write("suite/a.ans", "18");
        let pair = |left: u32, right: u32| format!("const {left}\nconst {right}\n{emitted}\nprinti\n");
        folder.write("suite/b.asm", pair(975, 3) + "prints \" \"\n" + &pair(912, 7) + "return\n");
        folder.write("suite/b.ans", answer);
        let tests = folder.results("-m ujvm", &[]);
        assert_eq!((&tests[0]["suspects"][0]["repair"], &tests[1]["same_as"]), (&json!(meant), &json!("a")));
    }
}

#[test]
fn hidden_tests_stay_hidden() {
    let folder = suite();
    folder.write("suite/secret.uc", counting(3, "i").replace("\" \"", "\"qq\""));
    let without =
        |folder: &Folder| folder.results("", &COMPILER).into_iter().filter(|test| test["name"] != "secret");
    folder.write("suite/pilha.toml", "[tests.secret]\nhidden = true\n");
    for format in ["text", "json", "junit", "tap", "gradescope", "vpl"] {
        let printed = folder.call(&format!("test suite --format {format}"), &COMPILER).stdout;
        assert!(printed.contains("3 tests fail for") && !printed.contains("qq"), "{printed}");
    }
    let secret = folder.results("", &COMPILER).remove(3);
    assert_eq!(
        (&secret["suspects"], &secret["cause"], &secret["same_as"]),
        (&json!([]), &Value::Null, &Value::Null)
    );
    assert_holds(
        &folder.call("test suite --show-hidden", &COMPILER).stdout,
        &["4 tests fail for one reason"],
    );
    let with_secret: Vec<Value> = without(&folder).collect();
    std::fs::remove_file(folder.path("suite/secret.uc")).unwrap();
    std::fs::remove_file(folder.path("suite/pilha.toml")).unwrap();
    assert_eq!(with_secret, without(&folder).collect::<Vec<_>>());
}

#[test]
fn the_report_says_what_most_of_the_class_gets_wrong() {
    let folder = suite();
    for (student, compiler) in [("ana", STRICT), ("bia", STRICT), ("caio", SOUND)] {
        folder.script(&format!("class/{student}/cc"), compiler);
    }
    let ended = folder.call(
        "grade suite class --html report.html --results kept.jsonl",
        &["--compiler", "{submission}/cc {source} {output}"],
    );
    let shared = "2 of 3 students, in 6 tests: a wrong relation";
    assert_holds(&ended.stderr, &[shared]);
    assert_holds(
        &folder.text("report.html"),
        &[shared, "3 tests fail for one reason", "suspect: a wrong relation"],
    );
    folder.call("merge kept.jsonl --html merged.html", &[]);
    assert_eq!(folder.text("merged.html"), folder.text("report.html"));
}

#[test]
fn a_submissions_map_gives_lines_and_opens_no_other_file() {
    let folder = suite();
    folder.write("private", "TOP SECRET\n".repeat(9));
    folder.script(
        "cc",
        &format!("{STRICT}\nprintf 'source %s/private\\n0 3 emitAll\\n' \"$HERE\" > \"$2.map\""),
    );
    let printed = folder.call("test suite", &COMPILER).stdout;
    assert!(
        printed.contains("count.uc:3") && printed.contains("emitAll") && !printed.contains("SECRET"),
        "{printed}"
    );
    folder.script("cc", &format!("{STRICT}\nln -s \"$HERE/private\" \"$2.map\""));
    let printed = folder.call("test suite", &COMPILER).stdout;
    assert!(printed.contains("3 tests fail") && !printed.contains("SECRET"), "{printed}");
}

#[test]
fn a_finding_of_the_fuzzer_has_its_suspect() {
    let folder = Folder::with_program("");
    folder.script("cc", r#"sed 's/ \* / + /g' "$1" | "$PILHA" build -m ujvm - -o "$2""#);
    let printed = folder.call("fuzz --language uc --seed 1", &COMPILER).stdout;
    assert_holds(&printed, &["suspect: a wrong operator", "replace `add` with `mul`"]);
}
