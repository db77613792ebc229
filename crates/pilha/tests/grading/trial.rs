//! The teacher's trouble costs no student a mark, and the teacher's files stay as they are.

use std::process::Command;

use crate::folder::Folder;
use crate::{PILHA, SOUND, assert_holds};

const COMPILER: [&str; 2] = ["--compiler", "{submission}/cc {source} {output}"];

fn with_class() -> Folder {
    let folder = Folder::with_suite();
    folder.script("class/ana/cc", SOUND);
    folder
}

#[test]
fn a_broken_wrapper_or_a_hidden_script_ends_the_run_before_any_mark() {
    let folder = with_class();
    folder.script("broken", "echo 'bwrap: No permissions to create new namespace' >&2; exit 1");
    for words in ["grade suite class --csv marks.csv", "test suite --submission class/ana --format vpl"] {
        folder
            .call(&format!("{words} --wrap ./broken"), &COMPILER)
            .assert_refuses(&["fails a trial", "No permissions"]);
    }
    folder.script("build.sh", "");
    folder.script("hiding", r#"case "$*" in *build.sh*) exit 1;; esac; exec "$@""#);
    let ended =
        folder.call("grade suite class --csv marks.csv --build ./build.sh --wrap ./hiding", &COMPILER);
    ended.assert_refuses(&["build.sh` cannot be found from inside"]);
    folder.write("build.sh", "#!/bin/sh\r\n");
    folder.call("grade suite class --csv marks.csv --build ./build.sh", &COMPILER).assert_refuses(&["CRLF"]);
    assert!(!folder.path("marks.csv").exists());
}

#[test]
fn a_scratch_disk_without_room_ends_the_run_before_any_mark() {
    let folder = with_class();
    // A limit on the size of files makes writing fail as a full disk does.
    let script = r#"trap '' XFSZ; ulimit -f 100; exec "$0" grade suite class --lang en "$@""#;
    let output =
        Command::new("sh").args(["-c", script, PILHA]).args(COMPILER).current_dir(folder.path("")).output();
    crate::folder::Ended::from(output.unwrap()).assert_refuses(&["no room to work in"]);
}

#[test]
fn a_build_runs_in_a_copy_where_the_project_is() {
    let folder = Folder::with_suite();
    folder.write("suite/pilha.toml", "compiler = '{executable} {source} {output}'\nbuild = 'sh ./make.sh'");
    folder.write("suite/make.sh", "cp cc.in my-cc && chmod +x my-cc");
    folder.write("class/ana/project/cc.in", format!("#!/bin/sh\n{SOUND}"));
    folder.write("class/bo/main.c", "");
    let ended = folder.call("grade suite class", &[]);
    assert_holds(&ended.stdout, &["\nana,2,", "\nbo,0,"]);
    ended.assert_says(0, &["No points for bo: the build ended with status 1 | cp: "]);
    assert!(!folder.path("class/ana/project/my-cc").exists());
    // This one has lost its execute bit, and needs no build.
    folder.write("class/bo/cc", format!("#!/bin/sh\n{SOUND}"));
    folder.write(
        "suite/pilha.toml",
        folder.text("suite/pilha.toml") + "\n[submissions.bo]\nbuild = 'true'\n[submissions.anna]",
    );
    let ended = folder.call("grade suite class", &[]);
    assert_holds(&ended.stdout, &["\nbo,2,"]);
    ended.assert_says(0, &["no submission `anna`", "did you mean `ana`"]);
}
