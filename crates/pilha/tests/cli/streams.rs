//! Pipes that stay open or close early, and Ctrl-C.

use std::io::{Read, Write};
use std::process::{Child, Command};

use serde_json::json;

use crate::folder::{Ended, Folder, assert_fields};
use crate::{DIVIDER, ENDLESS_PRINTER, ENGINES};

/// Starts the command, and waits until it has printed `first`.
fn started(folder: &Folder, arguments: &str, first: &str) -> Child {
    let mut child = folder.command(arguments).spawn().unwrap();
    let mut printed = vec![0; first.len()];
    child.stdout.as_mut().unwrap().read_exact(&mut printed).unwrap();
    assert_eq!(printed, first.as_bytes());
    child
}

/// Waits for the end, with standard input still open.
fn ended(mut child: Child) -> Ended {
    let _open = child.stdin.take();
    child.wait_with_output().unwrap().into()
}

fn interrupted(child: Child) -> Ended {
    let kill = format!("kill -INT {}", child.id());
    assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
    ended(child)
}

#[test]
fn the_prompt_comes_before_the_wait_and_one_line_is_enough() {
    let folder = Folder::with_program(DIVIDER);
    let mut child = started(&folder, "run program", "n? ");
    child.stdin.as_mut().unwrap().write_all(b"5\n").unwrap();
    ended(child).assert_prints("20");
}

#[test]
fn a_program_that_does_not_read_does_not_wait() {
    let folder = Folder::with_program("LDI 1\nWRT\nSTP");
    ended(folder.command("run program").spawn().unwrap()).assert_prints("1\n");
}

#[test]
fn the_clock_stops_a_wait_for_input() {
    let folder = Folder::with_program(DIVIDER);
    ended(started(&folder, "run program --timeout 0.2", "n? "))
        .assert_says(3, &["time-limit", "program:3:1"]);
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    let folder = Folder::with_program(ENDLESS_PRINTER);
    folder.write("long", "ADD\n".repeat(50_000));
    for (command, first) in [
        ("run program --engine interp", "abc"),
        ("run program --engine jit", "abc"),
        ("list long -m typed", "1"),
    ] {
        let mut child = started(&folder, command, first);
        child.stdout = None;
        ended(child).assert_prints("");
    }
}

#[test]
fn ctrl_c_says_where_the_program_was() {
    let folder = Folder::with_program("1 LDI 7\n2 WRT 0\n3 JMP 3\n");
    for engine in ENGINES {
        let child = started(&folder, &format!("run program --engine {engine} --report report.json"), "7\n");
        interrupted(child).assert_says(130, &["interrupted", "program:3:3"]);
        assert_fields(&folder.report(), json!({"outcome": "interrupted", "address": 3}));
    }
}

#[test]
fn ctrl_c_ends_a_wait_for_input() {
    let folder = Folder::with_program(DIVIDER);
    interrupted(started(&folder, "run program", "n? ")).assert_says(130, &["interrupted", "program:3:1"]);
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error() {
    let folder = Folder::with_program(ENDLESS_PRINTER);
    let full = std::fs::File::options().write(true).open("/dev/full").unwrap();
    ended(folder.command("run program").stdout(full).spawn().unwrap()).assert_refuses(&["disk is full"]);
}
