//! A scratch folder in which to run the binary.

use std::fs;
use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Output, Stdio};

use serde_json::Value;

pub struct Folder(tempfile::TempDir);

#[derive(Debug, PartialEq, Eq)]
pub struct Ended {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Folder {
    /// A folder that holds one file, `program`.
    pub fn with_program(bytes: impl AsRef<[u8]>) -> Folder {
        let folder = Folder(tempfile::tempdir().unwrap());
        folder.write("program", bytes);
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), bytes).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    pub fn names(&self) -> Vec<String> {
        let entries = fs::read_dir(self.0.path()).unwrap();
        let mut names: Vec<_> =
            entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    /// The command with an empty environment, and pipes for all three streams.
    pub fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_pilha"));
        command.args(arguments.split_whitespace()).current_dir(self.0.path()).env_clear();
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    pub fn pilha(&self, arguments: &str) -> Ended {
        self.pilha_with_input(arguments, "")
    }

    pub fn pilha_with_input(&self, arguments: &str, input: &str) -> Ended {
        let mut child = self.command(arguments).spawn().unwrap();
        // A command that needs no input may be gone already.
        let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
        child.wait_with_output().unwrap().into()
    }

    /// Runs `program` with these flags and `--report`.
    pub fn run_reporting(&self, flags: &str, input: &str) -> (Ended, Value) {
        let _ = fs::remove_file(self.path("report.json"));
        let ended = self.pilha_with_input(&format!("run program --report report.json {flags}"), input);
        (ended, self.report())
    }

    pub fn report(&self) -> Value {
        serde_json::from_slice(&self.read("report.json")).unwrap()
    }
}

impl From<Output> for Ended {
    fn from(output: Output) -> Ended {
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Ended { code: output.status.code(), stdout: text(&output.stdout), stderr: text(&output.stderr) }
    }
}

impl Ended {
    /// It finished, printed exactly this, and had nothing to say.
    #[track_caller]
    pub fn assert_prints(&self, stdout: &str) {
        assert_eq!((self.code, &*self.stdout, &*self.stderr), (Some(0), stdout, ""));
    }

    #[track_caller]
    pub fn assert_says(&self, code: i32, pieces: &[&str]) {
        let says_all = pieces.iter().all(|piece| self.stderr.contains(piece));
        assert!(self.code == Some(code) && says_all, "expected {code} and {pieces:?}, but got {self:#?}");
    }

    #[track_caller]
    pub fn assert_refuses(&self, pieces: &[&str]) {
        self.assert_says(2, pieces);
        assert_eq!(self.stdout, "");
    }
}

/// The object has at least the expected fields, with their values.
#[track_caller]
pub fn assert_fields(object: &Value, expected: Value) {
    for (name, value) in expected.as_object().unwrap() {
        assert_eq!(object.get(name), Some(value), "`{name}` in {object}");
    }
}
