//! A release's samples, and a copy of them in which to run the present binary.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};

use serde_json::Value;
use tempfile::TempDir;

/// Holds its folder's name.
#[derive(Clone, Copy)]
pub struct Release(pub &'static str);

impl Release {
    pub fn path(self, name: &str) -> PathBuf {
        Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/released").join(self.0).join(name)
    }

    pub fn read(self, name: &str) -> Vec<u8> {
        let bytes = fs::read(self.path(name)).unwrap_or_else(|error| panic!("{}/{name}: {error}", self.0));
        assert!(!bytes.is_empty(), "{}/{name} is empty", self.0);
        bytes
    }

    pub fn records(self, name: &str) -> Vec<Value> {
        json_lines(&self.read(name))
    }

    pub fn copy(self) -> Scratch {
        let scratch = tempfile::tempdir().unwrap();
        for name in ["files", "results"] {
            copy_folder(&self.path(name), &scratch.path().join(name));
        }
        Scratch(scratch)
    }
}

fn copy_folder(from: &Path, to: &Path) {
    fs::create_dir(to).unwrap();
    for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
        let (from, to) = (entry.path(), to.join(entry.file_name()));
        if from.is_dir() {
            copy_folder(&from, &to);
        } else {
            fs::copy(from, to).unwrap();
        }
    }
}

/// Commands run in its `files`.
pub struct Scratch(TempDir);

impl Scratch {
    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join("files").join(name)
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let binary = Path::new(env!("CARGO_BIN_EXE_pilha"));
        let mut command = Command::new(binary);
        // The samples' compilers and VMs are `pilha` itself, found on the PATH.
        command.env_clear().env("PATH", binary.parent().unwrap()).env("LANG", "C");
        command.args(arguments).current_dir(self.path(""));
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    pub fn pilha(&self, arguments: &[&str], input: &str) -> Output {
        let mut child = self.command(arguments).spawn().unwrap();
        // A command that needs no input may be gone already.
        let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
        child.wait_with_output().unwrap()
    }

    #[track_caller]
    pub fn output_of(&self, arguments: &[&str]) -> String {
        let ended = self.pilha(arguments, "");
        assert!(ended.status.success(), "pilha {arguments:?}\n{}", text(&ended.stderr));
        text(&ended.stdout)
    }
}

pub fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into_owned()
}

pub fn json_lines(bytes: &[u8]) -> Vec<Value> {
    text(bytes).lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

pub fn strings(array: &Value) -> Vec<&str> {
    array.as_array().unwrap().iter().map(|word| word.as_str().unwrap()).collect()
}
