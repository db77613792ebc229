//! `test`, `grade`, `merge` and `fuzz`, with shell scripts in the place of students' work.
#![cfg(unix)]

mod causes;
mod class;
mod fairness;
#[expect(dead_code, reason = "shared with the tests of the other commands")]
#[path = "../cli/folder.rs"]
mod folder;
mod foreign;
mod formats;
mod fuzz;
mod suites;
mod trial;
mod variables;

use std::os::unix::fs::PermissionsExt;
use std::process::Command;
use std::time::{Duration, Instant};

use folder::{Ended, Folder};
use serde_json::Value;

const PILHA: &str = env!("CARGO_BIN_EXE_pilha");
/// Compiles rightly, when it is run as `cc {source} {output}`.
const SOUND: &str = r#"exec "$PILHA" build -m ujvm "$1" -o "$2""#;
/// Reads every `+` as `-`.
const WRONG: &str = r#"tr + - < "$1" | "$PILHA" build -m ujvm - -o "$2""#;
/// Prints more than a pipe holds, so it ends only once pilha has listed the command and reads its output.
const AWAITS_PILHA: &str = "yes | head -c 2000000 >&2";
const COMPILER: [&str; 2] = ["--compiler", "./cc {source} {output}"];

impl Folder {
    /// Holds `suite`, whose `product` is right with either compiler and whose `sum` is not.
    fn with_suite() -> Folder {
        let folder = Folder::with_program("");
        folder.write("suite/product.uc", "void main() { int n; scanf(n); printf(n * 6, \"\\n\"); }");
        folder.write("suite/product.in", "7\n");
        folder.write("suite/product.ans", "42\n");
        folder.write("suite/sum.uc", "void main() { printf(\"sum \", 5 + 3, \"\\n\"); }");
        folder
    }

    fn script(&self, name: &str, body: &str) {
        self.write(&format!("{name}.draft"), format!("#!/bin/sh\n{body}\n"));
        // Another test's child could inherit a file that this process writes, and it would be too busy to run.
        assert!(
            Command::new("cp")
                .args([self.path(&format!("{name}.draft")), self.path(name)])
                .status()
                .unwrap()
                .success()
        );
        std::fs::remove_file(self.path(&format!("{name}.draft"))).unwrap();
        std::fs::set_permissions(self.path(name), PermissionsExt::from_mode(0o755)).unwrap();
    }

    /// Scripts can leave traces in `$HERE`, and scratch folders go to `tmp`.
    fn prepared(&self, words: &str, more: &[&str]) -> Command {
        std::fs::create_dir_all(self.path("tmp")).unwrap();
        let mut command = self.command(words);
        command.args(more).env("PATH", std::env::var_os("PATH").unwrap()).env("PILHA", PILHA);
        command.env("HERE", self.path("")).env("TMPDIR", self.path("tmp"));
        command
    }

    fn call(&self, words: &str, more: &[&str]) -> Ended {
        self.prepared(words, more).output().unwrap().into()
    }

    fn results(&self, flags: &str, more: &[&str]) -> Vec<Value> {
        let ended = self.call(&format!("test suite --format json {flags}"), more);
        let report: Value = serde_json::from_str(&ended.stdout).unwrap_or_else(|_| panic!("{ended:#?}"));
        let tests = report["tests"].as_array().unwrap().clone();
        assert_eq!(ended.code, Some(tests.iter().any(|test| test["verdict"] != "accepted").into()));
        tests
    }

    fn verdicts(&self, flags: &str, more: &[&str]) -> Vec<String> {
        self.results(flags, more).iter().map(|test| test["verdict"].as_str().unwrap().to_owned()).collect()
    }

    fn text(&self, name: &str) -> String {
        String::from_utf8(std::fs::read(self.path(name)).unwrap_or_default()).unwrap()
    }

    /// Whether any process whose number is in the file `pids` still runs.
    fn has_survivors(&self) -> bool {
        self.text("pids").lines().any(|id| {
            let state = Command::new("ps").args(["-o", "stat=", "-p", id]).output().unwrap().stdout;
            !state.is_empty() && !state.contains(&b'Z')
        })
    }
}

#[track_caller]
fn wait_until(holds: impl Fn() -> bool) {
    let started = Instant::now();
    while !holds() {
        assert!(started.elapsed() < Duration::from_secs(15), "it never happened");
        std::thread::sleep(Duration::from_millis(10));
    }
}

#[track_caller]
fn assert_holds(text: &str, pieces: &[&str]) {
    assert!(pieces.iter().all(|piece| text.contains(piece)), "expected {pieces:?} in:\n{text}");
}
