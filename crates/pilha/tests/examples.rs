//! Every program under `examples/` prints its `NAME.out`, given its `NAME.in` if it has one.
//!
//! It must finish without a warning, unless a comment says that it "ends with the fault `code`".

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

fn programs_under(path: PathBuf) -> Vec<PathBuf> {
    if path.is_dir() {
        return fs::read_dir(path).unwrap().flat_map(|entry| programs_under(entry.unwrap().path())).collect();
    }
    let extension = path.extension().and_then(|extension| extension.to_str());
    if matches!(extension, None | Some("in" | "out" | "md" | "toml" | "machine")) {
        Vec::new()
    } else {
        vec![path]
    }
}

fn announced_fault(program: &Path) -> Option<String> {
    let bytes = fs::read(program).unwrap();
    let text = String::from_utf8_lossy(&bytes);
    let (code, _) = text.split_once("ends with the fault `")?.1.split_once('`')?;
    Some(code.to_owned())
}

fn check(program: &Path, engine: &str) {
    let input = fs::File::open(program.with_extension("in")).map_or(Stdio::null(), Stdio::from);
    let result = Command::new(env!("CARGO_BIN_EXE_pilha"))
        .args(["run", "--lang", "en", "--max-steps", "100000000", "--engine", engine])
        .arg(program)
        .env("NO_COLOR", "1")
        .stdin(input)
        .output()
        .unwrap();
    let messages = String::from_utf8_lossy(&result.stderr);
    let context = format!("{} on {engine}\n{messages}", program.display());
    let expected = fs::read_to_string(program.with_extension("out")).expect(&context);
    assert_eq!(String::from_utf8_lossy(&result.stdout), expected, "{context}");
    let ends_as_announced = match announced_fault(program) {
        Some(code) => result.status.code() == Some(1) && messages.starts_with(&format!("error[{code}]")),
        None => result.status.success() && messages.is_empty(),
    };
    assert!(ends_as_announced, "{}: {context}", result.status);
}

#[test]
fn every_example_does_what_it_says() {
    let programs = programs_under(Path::new(env!("CARGO_MANIFEST_DIR")).join("../../examples"));
    assert!(!programs.is_empty());
    for program in programs {
        check(&program, "interp");
        check(&program, "jit");
    }
}
