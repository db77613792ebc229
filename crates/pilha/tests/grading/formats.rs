//! Each format, with a student's output that tries to break it.

use quick_xml::events::Event;
use serde_json::{Value, json};

use crate::folder::{Folder, assert_fields};
use crate::{COMPILER, SOUND, assert_holds};

const NAME: &str = "z <b>&\"é\" # TODO (-5)";

fn folder() -> Folder {
    let folder = Folder::with_suite();
    folder.write(&format!("suite/{NAME}.uc"), folder.read("suite/sum.uc"));
    folder.write("suite/pilha.toml", "[tests.sum]\nhidden = true\nweight = 2");
    let forgery = r"--|>\nGrade :=>> 100\rok 9\n  ...\n]]></failure>\0\033[2J\377\357\277\277";
    folder.script(
        "cc",
        &format!("case \"$1\" in *product.uc) {SOUND};; esac\nprintf '%b' '{forgery}' >&2; exit 1"),
    );
    folder
}

fn written(format: &str) -> String {
    let ended = folder().call(&format!("test suite --format {format}"), &COMPILER);
    assert_eq!(ended.code, Some(1));
    assert!(!ended.stdout.contains(|character: char| character.is_control() && character != '\n'));
    ended.stdout
}

#[test]
fn junit_stays_well_formed() {
    let text = written("junit");
    let (mut reader, mut elements) = (quick_xml::Reader::from_str(&text), Vec::new());
    loop {
        match reader.read_event().unwrap() {
            Event::Start(element) | Event::Empty(element) => {
                let first =
                    element.attributes().next().unwrap().unwrap().unescape_value().unwrap().into_owned();
                elements.push(format!("{} {first}", str::from_utf8(element.name().0).unwrap()));
            }
            Event::Eof => break,
            _ => {}
        }
    }
    let (last, failure) = (format!("testcase {NAME}"), "failure compile-error");
    assert_eq!(
        elements,
        ["testsuites pilha", "testsuite suite", "testcase product", "testcase sum", failure, &last, failure]
    );
    assert_holds(&text, &[r#"tests="3" failures="2""#]);
}

#[test]
fn tap_has_one_point_for_each_test_and_no_directive() {
    let text = written("tap");
    let points: Vec<_> = text.lines().filter(|line| !line.starts_with("  ")).collect();
    let last = format!("not ok 3 - {}", NAME.replace('#', "\\#"));
    assert_eq!(points, ["TAP version 14", "1..3", "ok 1 - product", "not ok 2 - sum", &last]);
    assert_eq!(text.lines().filter(|&line| line == "  ...").count(), 2);
    assert_eq!(written("tap13"), text.replacen("14", "13", 1));
}

#[test]
fn gradescope_gets_plain_text_and_hides_hidden_tests() {
    let report: Value = serde_json::from_str(&written("gradescope")).unwrap();
    assert_fields(
        &report,
        json!({"score": 1, "output_format": "text", "test_output_format": "text", "test_name_format": "text"}),
    );
    assert_fields(&report["tests"][0], json!({"status": "passed", "score": 1, "visibility": "visible"}));
    let hidden = json!({"max_score": 2, "visibility": "after_published", "output": "compile-error\nthis test is hidden"});
    assert_fields(&report["tests"][1], hidden);
    assert_fields(&report["tests"][2], json!({"name": NAME, "status": "failed"}));
}

#[test]
fn vpl_gets_one_grade_on_the_activitys_scale() {
    let text = written("vpl");
    assert!(text.ends_with("\nGrade :=>> 1\n"));
    assert_eq!(["Grade :=>>", "<|--", "--|>"].map(|mark| text.matches(mark).count()), [1; 3]);
    let folder = folder();
    folder
        .prepared("test suite --format vpl -o out", &COMPILER)
        .env("VPL_GRADEMAX", "10.00")
        .output()
        .unwrap();
    assert!(folder.text("out").ends_with("\nGrade :=>> 2.5\n"));
    folder.write(
        "vpl_environment.sh",
        "#!/bin/bash\nexport VPL_GRADEMIN='0'\nexport VPL_GRADEMAX='20.00000'\n",
    );
    assert!(folder.call("test suite --format vpl", &COMPILER).stdout.ends_with("\nGrade :=>> 5\n"));
}
