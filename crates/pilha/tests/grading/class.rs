//! A mock class gets the same marks however the work is divided or interrupted.

use std::process::Command;

use crate::folder::Folder;
use crate::{AWAITS_PILHA, SOUND, WRONG, assert_holds, wait_until};

const COMPILER: [&str; 2] = ["--compiler", "{submission}/cc {source} {output}"];
const MARKS: &str = "\u{feff}submission,score,max_score,product,sum\r
a sound,3.5,3.5,1,2.5\r
b wrong,1,3.5,1,0\r
c crashing,0,3.5,0,0\r
d flooding,0,3.5,0,0\r
e hanging,1,3.5,1,0\r
f missing,0,3.5,0,0\r
";

fn class() -> Folder {
    let folder = Folder::with_suite();
    folder.write("suite/pilha.toml", "timeout = 600\nmax-steps = 10000\n[tests.sum]\nweight = 2.5");
    // Its `sum` never ends, and while there is a file `hang` neither does the compiler.
    let hangs = format!(
        r#"[ -e "$HERE/hang" ] && {AWAITS_PILHA} && echo $$ >> "$HERE/pids" && exec sleep 60
        case "$1" in *sum.uc) exec echo 'a: jmp a';; esac"#
    );
    folder.script("class/a sound/cc", &format!("echo run >> \"$HERE/log\"\n{SOUND}"));
    folder.script("class/b wrong/cc", WRONG);
    folder.write("class/b wrong/pilha.toml", "weight = 100\ncompare = 'numbers'\ntolerance = 1");
    folder.script("class/c crashing/cc", "kill -s SEGV $$");
    folder.script("class/d flooding/cc", "yes | head -c 100000000");
    folder.script("class/e hanging/cc", &format!("{hangs}\n{SOUND}"));
    folder.write("class/f missing/README", "");
    folder.write("class/.git/config", "");
    folder
}

#[test]
fn the_marks_are_right_for_any_number_of_jobs() {
    let folder = class();
    let pages = [1, 5].map(|jobs| {
        let ended = folder
            .call(&format!("grade suite class --csv marks.csv --html marks.html --jobs {jobs}"), &COMPILER);
        ended.assert_says(0, &["Submissions: 6. Mean: 0.92 of 3.5. Median: 0.5."]);
        assert_eq!(folder.text("marks.csv"), MARKS);
        folder.text("marks.html")
    });
    assert_eq!(pages[0], pages[1]);
    assert_holds(&pages[0], &["Most failed tests", "sum</th><td>5/6", "crashed (SIGSEGV)", "got | sum·2↵"]);
    assert!(!folder.path("marks.results.jsonl").exists());
}

#[test]
fn a_compiler_that_hangs_is_ended_and_the_class_goes_on() {
    let folder = Folder::with_suite();
    for name in ["a", "b"] {
        folder.script(&format!("class/{name}/cc"), r#"echo $$ >> "$HERE/pids"; exec sleep 60"#);
    }
    folder.write("suite/sum.ans", "sum 8");
    let ended = folder.call("grade suite class --timeout 0.2", &COMPILER);
    ended.assert_says(0, &["No points for a: the compiler did not end within 0.2 s", "No points for b"]);
    assert!(!folder.has_survivors());
}

/// Stops a run while it waits for the hanging compiler, when four submissions are graded.
fn stop_midway(folder: &Folder, signal: &str) -> Option<i32> {
    folder.write("hang", "");
    let mut pilha = folder.prepared("grade suite class --csv marks.csv --jobs 1", &COMPILER).spawn().unwrap();
    wait_until(|| {
        !folder.text("pids").is_empty() && folder.text("marks.results.jsonl").contains("d flooding")
    });
    assert!(
        Command::new("sh")
            .args(["-c", &format!("kill -s {signal} {}", pilha.id())])
            .status()
            .unwrap()
            .success()
    );
    let code = pilha.wait().unwrap().code();
    wait_until(|| !folder.has_survivors());
    std::fs::remove_file(folder.path("hang")).unwrap();
    code
}

#[test]
fn a_killed_run_resumes_and_grades_nobody_twice() {
    let folder = class();
    folder.write("marks.csv", "earlier");
    assert_eq!(stop_midway(&folder, "KILL"), None);
    assert_eq!(folder.text("marks.csv"), "earlier");
    folder.write("marks.results.jsonl", folder.text("marks.results.jsonl") + "{\"graded\":{\"submis");
    folder.call("grade suite class --csv marks.csv", &COMPILER).assert_says(0, &["Already graded: 4 of 6"]);
    assert_eq!((&*folder.text("marks.csv"), &*folder.text("log")), (MARKS, "run\nrun\n"));
}

#[test]
fn what_changed_during_an_interruption_is_graded_again() {
    let folder = class();
    assert_eq!(stop_midway(&folder, "INT"), Some(130));
    let kept = folder.read("marks.results.jsonl");
    folder.script("class/b wrong/cc", SOUND);
    folder.script("class/e hanging/cc", SOUND);
    folder.call("grade suite class --csv marks.csv", &COMPILER).assert_says(0, &["Already graded: 3 of 6"]);
    assert_holds(&folder.text("marks.csv"), &["b wrong,3.5"]);
    folder.write("marks.results.jsonl", kept);
    folder.write("suite/product.ans", "41");
    folder.call("grade suite class --csv marks.csv", &COMPILER).assert_says(0, &["starts again"]);
    assert_holds(&folder.text("marks.csv"), &["a sound,2.5"]);
}

#[test]
fn shards_merge_into_the_whole_and_nothing_less() {
    let folder = class();
    for shard in 1..=3 {
        folder
            .call(&format!("grade suite class --shard {shard}/3 --results {shard}"), &COMPILER)
            .assert_says(0, &["Submissions: 2"]);
    }
    folder.call("merge 3 1 2 --csv marks.csv", &[]).assert_says(0, &["Submissions: 6"]);
    assert_eq!(folder.text("marks.csv"), MARKS);
    assert_holds(&folder.call("merge 1 2 3 --semicolons", &[]).stdout, &["\na sound;3,5;3,5;1;2,5\n"]);
    folder.call("merge 1 3", &[]).assert_refuses(&["shard 2/3 is missing"]);
    folder.call("merge 1 2 3 2", &[]).assert_refuses(&["shard 2/3 again"]);
    folder.call("merge marks.csv", &[]).assert_refuses(&["not a results file"]);
    folder.call("grade suite class --results marks.csv", &COMPILER).assert_refuses(&["not a results file"]);
    folder.call("grade suite class --shard 3/3 --max-steps 9 --results 3", &COMPILER);
    folder.call("merge 1 2 3", &[]).assert_refuses(&["another suite"]);
    folder.write("3", folder.text("3").lines().next().unwrap().to_owned() + "\n");
    folder.call("merge 1 2 3 --csv marks.csv", &[]).assert_refuses(&["did not finish"]);
    assert_eq!(folder.text("marks.csv"), MARKS);
}

#[test]
fn names_stay_text_in_commands_sheets_and_pages() {
    let folder = Folder::with_suite();
    for name in ["=1+1", "<script>é, \"x\"", "it's $(echo no) {source}"] {
        folder.script(&format!("class/{name}/cc.sh"), SOUND);
    }
    folder.write("class/unbuilt/notes", "");
    folder.write("class/late.zip", "");
    // The teacher's own file of that name must not stand in for a student's.
    folder.script("cc.sh", SOUND);
    let commands =
        ["--build", "cp -p cc.sh cc", "--compiler", "sh -c '{submission}/cc {source} \"{output}\"'"];
    let ended = folder.call("grade suite class --html page.html", &commands);
    ended.assert_says(0, &["No points for late: the archive `late.zip` is damaged"]);
    let rows = [
        "\"<script>é, \"\"x\"\"\",2,2,1,1",
        "'=1+1,2,2,1,1",
        "it's $(echo no) {source},2,2,1,1",
        "late,0,2,0,0",
        "unbuilt,0,2,0,0",
    ];
    assert_eq!(ended.stdout.lines().skip(1).collect::<Vec<_>>(), rows);
    let page = folder.text("page.html");
    assert_holds(&page, &["&lt;script&gt;é", "the build ended with status 1"]);
    assert!(!page.contains("<script"));
}
