//! Commands that misbehave. Each mock ends by itself within a minute, should pilha fail to end it.

use crate::folder::Folder;
use crate::{AWAITS_PILHA, COMPILER, SOUND, assert_holds, wait_until};

const HANGS_WITH_CHILD: &str =
    r#"sleep 60 & echo $! >> "$HERE/pids"; echo $$ >> "$HERE/pids"; exec sleep 60"#;

fn outcome(script: &str, flags: &str) -> (Folder, String) {
    let folder = Folder::with_suite();
    folder.script("cc", script);
    let text = folder.call(&format!("test suite --shard 1/2 {flags}"), &COMPILER).stdout;
    assert!(!folder.has_survivors());
    assert_eq!(std::fs::read_dir(folder.path("tmp")).unwrap().count(), 0);
    (folder, text)
}

#[test]
fn each_kind_of_misbehaviour_gets_its_verdict() {
    for (script, flags, pieces) in [
        (HANGS_WITH_CHILD, "--timeout 0.3", ["limit ", "did not end within 0.3 s"]),
        ("yes | head -c 100000000", "", ["limit ", "printed more than 8388608 bytes"]),
        ("yes | head -c 100000000 >&2", "", ["limit ", "  | y\n      | …"]),
        ("dd if=/dev/null of=big bs=1048576 seek=300; sleep 60", "", ["limit ", "256 MiB of files"]),
        ("echo \"$1: oops\" >&2; exit 3", "", ["status 3", "| product.uc: oops"]),
        ("kill -s ABRT $$", "", ["compile-error", "crashed (SIGABRT)"]),
        ("cat; touch other.obj", "", ["compile-error", "it wrote other.obj"]),
        ("mkfifo \"$2\"", "", ["compile-error", "gave no program"]),
        ("cp \"$1\" \"$2\"", "", ["compile-error", "gave source"]),
        ("printf UP > \"$2\"", "", ["compile-error", "no valid program"]),
        ("echo 'a: jmp a'", "--max-steps 1000", ["limit ", "step-limit"]),
    ] {
        assert_holds(&outcome(script, flags).1, &pieces);
    }
}

#[test]
fn a_child_that_is_left_behind_is_ended_and_costs_nothing() {
    let (folder, text) = outcome(&format!("sleep 60 & echo $! >> \"$HERE/pids\"\n{SOUND}"), "");
    assert_holds(&text, &["accepted"]);
    assert_eq!(folder.text("pids").lines().count(), 1);
}

#[cfg(target_os = "linux")]
#[test]
fn linux_also_caps_memory_and_ends_children_that_leave_the_group() {
    let hoard = "dd if=/dev/zero bs=100000000 count=1 | sleep 60";
    assert_holds(&outcome(hoard, "--max-memory 30").1, &["limit ", "30 MiB of memory"]);
    let escape = r#"setsid sh -c 'echo $$ >> "$HERE/pids"; exec sleep 60' & until [ -s "$HERE/pids" ]; do sleep 0.01; done"#;
    assert_holds(&outcome(&format!("{escape}\n{SOUND}"), "").1, &["accepted"]);
}

#[test]
fn nothing_outlives_a_pilha_that_is_killed() {
    let folder = Folder::with_suite();
    folder.script("cc", &format!("{AWAITS_PILHA}; {HANGS_WITH_CHILD}"));
    let mut pilha = folder.prepared("test suite --jobs 2", &COMPILER).spawn().unwrap();
    wait_until(|| folder.text("pids").lines().count() == 4);
    pilha.kill().unwrap();
    pilha.wait().unwrap();
    wait_until(|| !folder.has_survivors() && std::fs::read_dir(folder.path("tmp")).unwrap().count() == 0);
}

#[test]
fn one_test_spoils_neither_the_next_nor_the_suite() {
    let folder = Folder::with_suite();
    let source = folder.read("suite/product.uc");
    for vandalism in ["touch mark; echo > \"$1\"; chmod a-w .", "touch mark; mkdir d; touch d/f; chmod 0 d"] {
        folder.script(
            "cc",
            &format!("[ -e mark ] && exit 1\n\"$PILHA\" build -m ujvm \"$1\" -o - && {vandalism}"),
        );
        assert_eq!(folder.verdicts("--jobs 1", &COMPILER), ["accepted"; 2]);
    }
    assert_eq!(folder.read("suite/product.uc"), source);
}

#[test]
fn a_wrapper_goes_before_the_build_and_the_compiler() {
    let folder = Folder::with_suite();
    folder.script("work/cc.sh", SOUND);
    folder.script("wrapper", r#"[ -d "$1" ] && shift && basename "$1" >> "$HERE/log" && exec "$@""#);
    let commands = [
        "--wrap",
        "./wrapper {scratch}",
        "--build",
        "cp cc.sh cc",
        "--compiler",
        "{submission}/cc {source} {output}",
    ];
    assert_eq!(folder.verdicts("--submission work", &commands), ["accepted"; 2]);
    assert_eq!(folder.text("log"), "cp\ncc\ncc\n");
}
