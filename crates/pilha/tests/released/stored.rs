//! Programs and results files that a release wrote. Its settings and suites are among the recorded commands.

use std::fs;

use pilha::{LoadOptions, Outcome, Program, Run, RunOptions, Status};
use serde_json::{Value, json};

use crate::RELEASES;
use crate::release::{Release, Scratch, json_lines, text};

fn load(release: Release, name: &str, machine: Option<String>) -> Program {
    let mut options = LoadOptions::default();
    (options.name, options.machine) = (name.to_owned(), machine);
    Program::load(&release.read(name), &options).unwrap_or_else(|refusal| panic!("{}: {refusal}", release.0))
}

fn ending(program: &Program, input: &[u8]) -> Value {
    let mut run = Run::new(program, &RunOptions::default());
    run.feed_input(input);
    run.close_input();
    let (outcome, fault) = match run.resume(1_000_000) {
        Status::Ended(Outcome::Finished) => ("finished", None),
        Status::Ended(Outcome::Fault(code)) => ("fault", Some(code)),
        _ => ("unfinished", None),
    };
    json!([outcome, fault, run.steps(), text(&run.take_output())])
}

#[test]
fn each_form_of_a_program_is_the_same_code_and_runs_as_it_did() {
    for release in RELEASES {
        for record in release.records("programs.jsonl") {
            let name = record["name"].as_str().unwrap();
            let machine: Vec<_> =
                ["machine", "dialect"].iter().filter_map(|key| record[key].as_str()).collect();
            let input = fs::read(release.path(&format!("{name}.in"))).unwrap_or_default();
            let object = release.read(&format!("{name}.obj"));
            let released = json!([record["outcome"], record["fault"], record["steps"], record["output"]]);
            for file in ["obj", "lst", "asm", "src"].map(|form| format!("{name}.{form}")) {
                let program = load(release, &file, Some(machine.join(":")));
                assert_eq!(program.object(), object, "{}/{file}", release.0);
                assert_eq!(ending(&program, &input), released, "{}/{file}", release.0);
            }
        }
    }
}

#[test]
fn each_form_of_a_program_is_recognised_as_it_was() {
    for release in RELEASES {
        for record in release.records("programs.jsonl") {
            for (form, released) in record["recognised"].as_object().unwrap() {
                let file = format!("{}.{form}", record["name"].as_str().unwrap());
                let program = load(release, &file, None);
                assert_eq!(&json!([program.machine(), program.dialect()]), released, "{}/{file}", release.0);
            }
        }
    }
}

/// As `freeze` did. Gives the sheet.
fn grade(copy: &Scratch, suite: &str, flags: &[&str]) -> String {
    let compiler = "pilha build {submission}/answer.asm -o {output}";
    copy.output_of(&[&["grade", suite, "class", "-j", "1", "--compiler", compiler], flags].concat())
}

#[test]
fn merged_shards_keep_every_mark_and_reason() {
    for release in RELEASES {
        let copy = release.copy();
        let merge = ["merge", "../results/1-of-2.jsonl", "../results/2-of-2.jsonl", "--html", "marks.html"];
        assert_eq!(copy.output_of(&merge), text(&release.read("results/marks.csv")));

        let page = fs::read_to_string(copy.path("marks.html")).unwrap();
        let lines =
            ["results/1-of-2.jsonl", "results/2-of-2.jsonl"].map(|name| release.records(name)).concat();
        let tests = lines.iter().filter_map(|line| line["graded"]["tests"].as_array()).flatten();
        let reasons: Vec<_> =
            tests.flat_map(|test| [&test["message"], &test["details"]]).filter_map(Value::as_str).collect();
        assert!(!reasons.is_empty());
        for reason in reasons {
            assert!(page.contains(&*quick_xml::escape::escape(reason.trim_end())), "{reason}");
        }
    }
}

/// `merge` compares a fingerprint of the suite, to which every setting contributes.
#[test]
fn a_released_shard_merges_with_new_ones() {
    for release in RELEASES {
        let (copy, parts) = (release.copy(), ["2", "3", "4", "5"]);
        for part in parts {
            grade(&copy, "suite", &["--shard", &format!("{part}/5"), "--results", part]);
        }
        let merged = copy.output_of(&[&["merge", "../results/suite.jsonl"], &parts[..]].concat());
        assert_eq!(merged, grade(&copy, "suite", &[]));
    }
}

#[test]
fn an_unfinished_run_is_resumed() {
    for release in RELEASES {
        let copy = release.copy();
        // Grading her again would now lose her marks.
        fs::write(copy.path("class/ana/answer.asm"), "return\n").unwrap();
        let marks = text(&release.read("results/marks.csv"));
        assert_ne!(grade(&copy, "small", &["--results", "new.jsonl"]), marks);

        // These fingerprints hold pilha's version, and the folders' paths and times, which no sample can keep.
        let mut journal = text(&release.read("results/unfinished.jsonl"));
        let whole_lines = json_lines(journal.rsplit_once('\n').unwrap().0.as_bytes());
        for (old, new) in whole_lines.iter().zip(json_lines(&fs::read(copy.path("new.jsonl")).unwrap())) {
            let field = if old.get("heading").is_some() { "/heading/commands" } else { "/graded/files" };
            let [old, new] = [old, &new].map(|line| line.pointer(field).unwrap().to_string());
            journal = journal.replace(&old, &new);
        }
        fs::write(copy.path("old.jsonl"), journal).unwrap();
        assert_eq!(grade(&copy, "small", &["--results", "old.jsonl"]), marks);
    }
}
