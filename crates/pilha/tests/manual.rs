//! The README and the manual, followed literally.
//!
//! A `console` block's commands must print its lines, where `…` stands for any lines. Each page starts in a
//! fresh folder, and a block whose fence names a file, as `toml suite/pilha.toml` does, is added to that file as a
//! reader would add it. In an `sh` block, the commands on the project's own examples must succeed.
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

/// Each fenced block of a page: the words after its opening fence, and its lines.
fn fenced(text: &str) -> impl Iterator<Item = (&str, &str)> {
    text.split("\n```").skip(1).step_by(2).filter_map(|block| block.split_once('\n'))
}

fn blocks(kinds: &[&str]) -> Vec<String> {
    let of_page = |(_, text): (PathBuf, String)| {
        let wanted = fenced(&text).filter(|(kind, _)| kinds.contains(kind));
        wanted.map(|(_, body)| body.to_owned()).collect::<Vec<_>>()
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
        copy.args(["-R", "docs", "examples", "suites"])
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

/// Runs the commands of consecutive `console` blocks, and returns how many there were.
fn follow(page: &Path, console: &str, folder: &TempDir) -> usize {
    let transcripts: Vec<_> = console.split("\n$ ").skip(1).collect();
    // A debugger's session goes on over several blocks, and leaves out parts of each drawing.
    for transcript in &transcripts {
        let (command, shown) = transcript.split_once('\n').unwrap_or((transcript, ""));
        let typed: String =
            shown.lines().filter_map(|line| Some(format!("{}\n", line.strip_prefix("(pilha) ")?))).collect();
        let shown = shown.lines().filter(|line| !line.starts_with("(pilha) "));
        let (command, mut shown): (_, Vec<_>) = match typed.is_empty() {
            true => (command.to_owned(), shown.collect()),
            false => (
                format!("{command} <<'END'\n{typed}END"),
                shown.flat_map(|line| ["…", line]).chain(["…"]).collect(),
            ),
        };
        shown.dedup_by(|first, second| *first == "…" && *second == "…");
        let (_, printed) = shell(&command, folder);
        assert!(
            fits(&shown, &printed.lines().map(str::trim_end).collect::<Vec<_>>()),
            "{}\n$ {command}\n{printed}",
            page.display()
        );
    }
    transcripts.len()
}

#[test]
fn each_transcript_is_what_its_commands_print() {
    for (page, text) in pages().into_iter().filter(|(_, text)| text.contains("```console")) {
        let (folder, mut console, mut commands) = (scratch(), String::new(), 0);
        for (kind, body) in fenced(&text) {
            if kind == "console" {
                console += &format!("\n{body}");
            } else if let Some((_, name)) = kind.split_once(' ') {
                commands += follow(&page, &std::mem::take(&mut console), &folder);
                let path = folder.path().join(name);
                let before = fs::read_to_string(&path).unwrap_or_default();
                fs::write(path, format!("{before}{body}\n")).unwrap();
            }
        }
        commands += follow(&page, &console, &folder);
        assert_eq!(
            commands,
            text.matches("\n$ ").count(),
            "{} has commands that were not run",
            page.display()
        );
    }
}

#[test]
fn the_index_has_every_page() {
    let index = fs::read_to_string(root().join("docs/README.md")).unwrap();
    for (page, _) in pages() {
        let name = page.file_name().unwrap().to_str().unwrap();
        let is_listed = ["(", "(../"].iter().any(|start| index.contains(&format!("{start}{name})")));
        assert!(is_listed || name == "README.md", "docs/README.md lacks {name}");
    }
}

#[test]
fn the_commands_on_examples_succeed() {
    let (folder, text) = (scratch(), blocks(&["sh"]).join("\n"));
    let is_ours = |line: &&str| [" examples/", " suites/"].iter().any(|sign| line.contains(sign));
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
