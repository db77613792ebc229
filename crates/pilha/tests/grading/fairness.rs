//! What a student got right counts however it is printed, and a crash never passes for an answer.

use crate::folder::Folder;
use crate::{COMPILER, SOUND, assert_holds};

const RUN: &str = r#""$PILHA" "$@" 2>/dev/null"#;

/// `divide` faults, `list` asks for a listing, and `print` finishes.
fn with_cvm_suite() -> Folder {
    let folder = Folder::with_program("");
    folder.write("suite/divide.ass", "MOV R1 5\nDISPLAY R1\nDIV R1 R0\nMOV R1 999\nDISPLAY R1\nHALT");
    folder.write("suite/list.ass", "MOV R1 -5\nHALT");
    folder.write("suite/list.ans", "[  0] MOV R1 -5\n[  3] HALT\n");
    folder.write("suite/print.ass", "MOV R1 -12\nDISPLAY R1\nPUSH R0\nPUSH R1\nPRINT_STACK 2\nHALT");
    let settings = "machine = 'cvm'\ncompare = 'values'\nfault-status = 'any'\nbuild = 'make'\n\
        vm = '{executable} esegui {program}'\n[tests.list]\nvm = '{executable} stampa {program}'";
    folder.write("suite/pilha.toml", settings);
    folder
}

#[test]
fn a_vm_is_judged_by_its_values_and_by_where_it_stops() {
    let folder = with_cvm_suite();
    let (right, wrong) = ("accepted", "wrong-output");
    for (script, verdicts) in [
        (format!("echo 'VM, anno 2019'; {RUN}"), [right; 3]),
        (format!(r"printf '\033[H\033[2J\033[3J'; {RUN}"), [right; 3]),
        (format!(r"{RUN} | sed -E 's/^(-?[0-9]+)$/REG[2] = \1/'"), [right; 3]),
        (format!("{RUN} || echo 'Errore 3 alla riga 8'; exit 0"), [right; 3]),
        (format!("{RUN} || echo 999"), [wrong, right, right]),
        (format!("{RUN} | tr -d -"), [right, wrong, wrong]),
        (
            format!("{RUN} || {{ echo '==1==ERROR: AddressSanitizer: SEGV' >&2; exit 1; }}"),
            ["fault", right, right],
        ),
        (format!("{RUN} || {{ echo 'a.c:1:2: runtime error: bad' >&2; exit 1; }}"), ["fault", right, right]),
        (format!("{RUN} || {{ echo 'a.c:1:2: runtime error: bad' >&2; echo Errore; exit 1; }}"), [right; 3]),
        ("echo usage; exit 1".to_owned(), [wrong, "fault", "fault"]),
    ] {
        folder.script("work/vm", &script);
        assert_eq!(folder.verdicts("--submission work", &[]), verdicts, "{script}");
    }
    assert_holds(&folder.call("test suite --submission work", &[]).stdout, &["could not be learnt"]);
    folder.script("work/vm", &format!("{RUN} | sed 's/^/out: /'"));
    assert_holds(&folder.call("test suite --submission work", &[]).stdout, &["lines like `out: 7351`"]);
    // With no program at hand, pilha checks the suite itself, but never for a platform's mark.
    assert_eq!(folder.verdicts("", &[]), [right; 3]);
    std::fs::remove_dir_all(folder.path("work")).unwrap();
    assert_holds(&folder.call("test suite --format vpl", &[]).stdout, &["no program to run", "Grade :=>> 0"]);
}

#[test]
fn any_status_reports_a_fault_if_the_vm_stops_there() {
    let folder = Folder::with_program("");
    folder.write("suite/a.txt", "LDI 7\nWRT\nLDI 1\nLDI 0\nDIV\nLDS \"after\"\nWRT\nSTP");
    folder.write("suite/b.txt", "LDI 7\nWRT\nLDI 1\nLDI 0\nDIV\nSTP");
    for (script, verdicts) in [
        ("echo 7; echo error at 5", ["accepted", "accepted"]),
        ("echo 7; echo error; echo after; exit 1", ["wrong-output", "accepted"]),
        ("echo 7", ["accepted", "wrong-output"]),
        ("echo 7; echo 'Traceback (most recent call last):' >&2", ["fault", "fault"]),
    ] {
        folder.script("vm", script);
        assert_eq!(folder.verdicts("--vm ./vm --fault-status any", &[]), verdicts, "{script}");
    }
}

#[test]
fn a_crash_or_a_missing_compiler_is_no_refusal() {
    let folder = Folder::with_program("");
    folder.write("suite/bad.uc", "void main() { n = 1; }");
    folder.write("suite/pilha.toml", "expect = 'compile-error'");
    for (script, verdict) in [
        ("echo 'line 1: no n' >&2; exit 1", "accepted"),
        (
            r#"yes log | head -n 20000 >&2; echo 'Exception in thread "main" Boom' >&2; exit 1"#,
            "compile-error",
        ),
        ("echo 'Error: Unable to access jarfile cc.jar' >&2; exit 1", "compile-error"),
    ] {
        folder.script("cc", script);
        assert_eq!(folder.verdicts("", &COMPILER), [verdict], "{script}");
    }
    folder.script("wrapper", r#""$@" || exit 1"#);
    for (wrap, command) in [("env", "cat {submission}/cc.py"), ("./wrapper", "{submission}/cc.py")] {
        let results = folder.results(&format!("--wrap {wrap} --compiler"), &[command]);
        assert_holds(results[0]["message"].as_str().unwrap(), &["there is no `cc.py`"]);
    }
}

#[test]
fn a_compiler_may_log_and_use_fixed_paths_and_crlf() {
    let folder = Folder::with_suite();
    folder.write("suite/wrong.uc", "void main() {\nn = 1; }\n");
    folder.write("suite/sum.uc", "void main() {\nprintf(\"sum \", 5 + 3); }\n");
    folder.write("suite/sum.ans", "s u m8");
    let settings = "machine = 'ujvm'\ncompare = 'nonblank'\nline-ends = 'crlf'\ncompiler = 'sh cc'\nfolder = '.'\n\
        reads = 'test/program.uc'\nwrites = 'test/program.obj'\ntests.wrong.expect = 'compile-error'";
    folder.write("suite/pilha.toml", settings);
    let compiler = "echo 'INFO parsing'; [ $(wc -l < test/program.uc) = $(tr -cd '\\r' < test/program.uc | wc -c) ] &&\n\
        \"$PILHA\" build -m ujvm test/program.uc -o test/program.obj; exit 0";
    folder.write("work/cc", compiler);
    folder.write("work/test/program.obj", "handed in");
    assert_eq!(folder.verdicts("--submission work", &[]), ["accepted"; 3]);
    assert_eq!(folder.text("work/test/program.obj"), "handed in");
    let text = folder.call("test suite --submission work --line-ends lf", &[]).stdout;
    assert_holds(&text, &["gave no program", "| INFO parsing"]);
    folder.script("cc", "echo 'INFO parsing'; echo 'ERROR no luck'; echo return");
    folder.write("suite/pilha.toml", "machine = 'ujvm'\ntests.wrong.ignore = true");
    assert_holds(&folder.call("test suite", &COMPILER).stdout, &["gave no program", "| ERROR no luck"]);
}

#[test]
fn a_folder_that_holds_the_temporary_files_is_copied_once() {
    let folder = Folder::with_suite();
    folder.script("cc", SOUND);
    assert_eq!(folder.verdicts("--folder .", &COMPILER), ["accepted"; 2]);
}

#[test]
fn a_students_link_reaches_no_file_of_the_teachers() {
    let folder = Folder::with_suite();
    folder.pilha("build -m ujvm suite/product.uc -o model.obj").assert_prints("");
    folder.script("cc", r#"ln -s "$HERE/model.obj" "$2""#);
    assert_eq!(folder.verdicts("", &COMPILER), ["compile-error"; 2]);
    folder.script("cc", r#""$PILHA" build -m ujvm "$1" -o own.obj && ln -s own.obj "$2""#);
    assert_eq!(folder.verdicts("", &COMPILER), ["accepted"; 2]);

    folder.write("private/a.obj", "the teacher's");
    folder.script("work/cc", SOUND);
    std::os::unix::fs::symlink(folder.path("private"), folder.path("work/test")).unwrap();
    let flags = "--submission work --folder . --reads test/a.uc --writes test/a.obj --compiler";
    assert_eq!(folder.verdicts(flags, &["{submission}/cc {source} {output}"]), ["compile-error"; 2]);
    assert_eq!(folder.text("private/a.obj"), "the teacher's");
    assert!(!folder.path("private/a.uc").exists());
}

#[test]
fn the_teachers_checker_decides_and_its_own_failure_costs_no_mark() {
    let folder = Folder::with_suite();
    folder.script("cc", SOUND);
    folder.write("suite/product.ans", "a multiple of 7");
    folder.write("suite/pilha.toml", "checker = './judge'");
    folder.script(
        "suite/judge",
        r#"[ "$(cat "$1" "$2" "$3")" = "$(printf '7\na multiple of 742')" ] || { echo no; exit 1; }"#,
    );
    let ended = folder.call("test suite", &COMPILER);
    assert_holds(&ended.stdout, &["accepted       product", "checker rejects", "| no\n", "| sum 8"]);
    assert_eq!(ended.stderr, "");
    folder.script("suite/judge", "echo broken >&2; exit 3");
    folder.call("test suite", &COMPILER).assert_refuses(&["no verdict on `product`", "status 3", "> broken"]);
}

#[test]
fn a_students_file_gives_no_command() {
    let folder = Folder::with_suite();
    folder.script("cc", SOUND);
    folder.write("pilha.toml", "checker = 'false'");
    let ended = folder.call("test suite", &COMPILER);
    ended.assert_says(0, &["are ignored, because that file may be a student's"]);
}

#[test]
fn small_troubles_are_survived_or_named() {
    let folder = Folder::with_program("");
    folder.write("suite/two.txt", "LDI 1\nWRT\nLDI 1\nWRT\nSTP");
    folder.script("work/vm", "echo 1 > /dev/stdout; echo 1 > /dev/stdout");
    let said = |flags: &str| {
        folder.call(&format!("test suite --submission work {flags} --vm {{executable}}"), &[]).stdout
    };
    assert_holds(&said(""), &["accepted"]);
    folder.script("work/vm", "echo 1; echo out of luck");
    assert_holds(&said("--compare numbers"), &["it also printed:", "| out of luck"]);
    folder.write("work/vm", "#!/bin/sh\r\necho 1\r\n");
    assert_holds(&said(""), &["ends in CRLF"]);
    folder.script("work/other", "");
    assert_holds(&said(""), &["several programs to run: other, vm"]);
}

#[test]
fn a_submission_cannot_bring_its_own_description() {
    let description = include_str!("../../../../examples/small/small.machine");
    let folder = Folder::with_program("");
    for (place, text) in [("suite", description), ("work", &description.replace("push k\n", "push 7\n"))] {
        folder.write(&format!("{place}/small.machine"), text);
        folder.write(&format!("{place}/pilha.toml"), "machine = 'small.machine'");
    }
    folder.write("suite/seven.src", "print 7");
    folder.write("suite/seven.ans", "7\n");
    for (number, verdict) in [(7, "accepted"), (1, "wrong-output")] {
        // It also leaves both files beside the code that it writes.
        let copy = r#"cp "$(dirname "$0")"/small.machine "$(dirname "$0")"/pilha.toml "$(dirname "$1")""#;
        folder.script("work/cc", &format!(r#"{copy}; printf 'PUSH {number}\nPRINT\nHALT\n' > "$1""#));
        assert_eq!(
            folder.verdicts("--submission work", &["--compiler", "{submission}/cc {output} {source}"]),
            [verdict]
        );
    }
}
