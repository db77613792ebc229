//! The README and the manual, followed literally.
//!
//! A `console` block's commands must print its lines, where `…` stands for any lines. In an `sh` block, the
//! commands on the project's own examples must succeed.
#![cfg(unix)]

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use pilha::{LoadOptions, Program};
use tempfile::TempDir;

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

fn pages() -> Vec<(PathBuf, String)> {
    let docs = fs::read_dir(root().join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let paths = docs.chain(["README.md", "ARCHITECTURE.md"].map(|name| root().join(name)));
    let pages = paths.filter(|path| path.extension().is_some_and(|extension| extension == "md"));
    pages.map(|path| (path.clone(), fs::read_to_string(path).unwrap())).collect()
}

fn blocks(kinds: &[&str]) -> Vec<String> {
    let of_page = |(_, text): (PathBuf, String)| {
        let fenced = text.split("\n```").skip(1).step_by(2).filter_map(|block| block.split_once('\n'));
        fenced.filter(|(kind, _)| kinds.contains(kind)).map(|(_, body)| body.to_owned()).collect::<Vec<_>>()
    };
    let blocks: Vec<String> = pages().into_iter().flat_map(of_page).collect();
    assert!(!blocks.is_empty());
    blocks
}

/// A copy of what the commands read, since some write beside it.
fn scratch() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    let mut copy = Command::new("cp");
    assert!(
        copy.args(["-R", "examples", "suites"])
            .arg(folder.path())
            .current_dir(root())
            .status()
            .unwrap()
            .success()
    );
    folder
}

/// Whether it succeeded, and both streams as a terminal would mix them.
fn shell(command: &str, folder: &TempDir) -> (bool, String) {
    let binaries = Path::new(env!("CARGO_BIN_EXE_pilha")).parent().unwrap();
    let ended = Command::new("/bin/sh")
        .args(["-c", &format!("exec 2>&1\n{command}")])
        .env_clear()
        .env("PATH", format!("{}:/usr/bin:/bin", binaries.display()))
        .current_dir(folder)
        .output()
        .unwrap();
    (ended.status.success(), String::from_utf8(ended.stdout).unwrap())
}

fn fits(shown: &[&str], printed: &[&str]) -> bool {
    match shown {
        [] => printed.iter().all(|line| line.is_empty()),
        ["…", rest @ ..] => (0..=printed.len()).any(|skipped| fits(rest, &printed[skipped..])),
        [line, rest @ ..] => printed.first() == Some(line) && fits(rest, &printed[1..]),
    }
}

#[test]
fn each_transcript_is_what_its_commands_print() {
    let (folder, text) = (scratch(), format!("\n{}", blocks(&["console"]).join("\n")));
    // A debugger's session goes on over several blocks, and leaves out parts of each drawing.
    for transcript in text.split("\n$ ").skip(1) {
        let (command, shown) = transcript.split_once('\n').unwrap_or((transcript, ""));
        let typed: String =
            shown.lines().filter_map(|line| Some(format!("{}\n", line.strip_prefix("(pilha) ")?))).collect();
        let shown = shown.lines().filter(|line| !line.starts_with("(pilha) "));
        let (command, shown): (_, Vec<_>) = match typed.is_empty() {
            true => (command.to_owned(), shown.collect()),
            false => (
                format!("{command} <<'END'\n{typed}END"),
                shown.flat_map(|line| ["…", line]).chain(["…"]).collect(),
            ),
        };
        let mut shown = shown;
        shown.dedup_by(|first, second| *first == "…" && *second == "…");
        let (_, printed) = shell(&command, &folder);
        assert!(
            fits(&shown, &printed.lines().map(str::trim_end).collect::<Vec<_>>()),
            "$ {command}\n{printed}"
        );
    }
}

#[test]
fn the_commands_on_examples_succeed() {
    let (folder, text) = (scratch(), blocks(&["sh"]).join("\n"));
    let is_ours =
        |line: &&str| [" examples/", " suites/", "pilha test suite  "].iter().any(|sign| line.contains(sign));
    let mut tried = 0;
    for line in text.lines().filter(is_ours) {
        let line = line.replace("cargo run --release --", "pilha").replace("dot -Tsvg", "cat");
        let (succeeded, printed) = shell(&line, &folder);
        assert!(succeeded, "$ {line}\n{printed}");
        tried += 1;
    }
    assert!(tried > 10);
}

#[test]
fn the_programs_in_the_languages_pages_compile() {
    let portugol = blocks(&["text"]).into_iter().filter(|text| text.starts_with("algoritmo"));
    for source in blocks(&["c", "pascal"]).into_iter().chain(portugol) {
        if let Err(refusal) = Program::load(source.as_bytes(), &LoadOptions::default()) {
            panic!("{source}\n{refusal}");
        }
    }
}

#[test]
fn every_link_leads_somewhere() {
    let anchor = |heading: &str| {
        let kept = heading.trim_start_matches('#').trim().replace(' ', "-").to_lowercase();
        kept.replace(|character: char| !character.is_alphanumeric() && character != '-', "")
    };
    let mut broken = Vec::new();
    for (page, text) in pages() {
        for (link, _) in text.split("](").skip(1).filter_map(|rest| rest.split_once(')')) {
            // GitHub shows a page at `REPOSITORY/blob/BRANCH/PATH`, and has the releases at `REPOSITORY/releases`.
            let depth = page.strip_prefix(root()).unwrap().components().count();
            if link == "../".repeat(depth + 1) + "releases" {
                continue;
            }
            let (file, part) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            let has_part =
                |text: String| text.lines().any(|line| line.starts_with('#') && anchor(line) == part);
            let is_sound =
                target.exists() && (part.is_empty() || fs::read_to_string(&target).is_ok_and(has_part));
            broken.extend((!is_sound && !link.starts_with("https://")).then(|| format!("{page:?}: {link}")));
        }
    }
    assert!(broken.is_empty(), "{broken:#?}");
}
