//! Source lines and names from a student's own compiler.

use std::fs::File;
use std::time::{Duration, SystemTime};

use serde_json::{Value, json};

use crate::folder::{Folder, assert_fields};

const SOURCE: &str = "\
let total = 12
fun share(n)
    give total / n
end
show share(4) + 1
show share(0)
";

const CODE: &str = "\
// pilha: microjava
share: enter 1 1
getstatic 0
load_0
div
exit
return
_main_: enter 0 0
const 12
putstatic 0
const_4
call share
const_1
add
const_0
print
const_0
call share
const_0
print
exit
return
";

const MAP: &str = "\
source share.toy
# Rows come in any order, and the last for an address counts.
parameter 0 0 n
function 10 main
function 0 share
global 0 total
29 6 visit(Show)
0 2
3 2
3 3 visit(Divide)
10 1
21 5
end 37
";

/// An object file, its source and this map.
fn folder(map: impl AsRef<[u8]>) -> Folder {
    let folder = Folder::with_program("");
    folder.write("code.asm", CODE);
    folder.pilha("build code.asm -o program").assert_prints("");
    folder.write("share.toy", SOURCE);
    folder.write("program.map", map);
    folder
}

/// The source lines at which the debugger stops.
fn stops(session: &str) -> Vec<usize> {
    let headings = session.lines().filter(|line| line.starts_with("── "));
    headings.filter_map(|line| line.split_once("line ")?.1.split(',').next()?.parse().ok()).collect()
}

#[test]
fn a_fault_and_a_listing_show_the_students_language() {
    let folder = folder(MAP);
    let (ended, report) = folder.run_reporting("", "");
    assert_fields(&report["diagnostics"][0], json!({ "address": 7, "line": null, "source_line": 3 }));
    let listing = folder.pilha("list program").stdout;
    insta::assert_snapshot!(ended.stderr + &listing);
    folder.write("listing", listing);
    assert_eq!(folder.pilha("run listing").stdout, "4");
}

#[test]
fn the_debugger_steps_by_its_lines_and_knows_its_names() {
    let folder = folder(MAP);
    let session = |commands: &str| folder.pilha_with_input("debug program", commands).stdout;
    assert_eq!(stops(&session("start\nnext\nnext\nreverse-next\n")), [1, 1, 5, 6, 5]);
    assert_eq!(stops(&session("start\nstep\nstep\nstep\n")), [1, 1, 5, 3, 6]);
    let looking = session("break share\nrun\nprint total / n\nbacktrace\nbreak 6\ncontinue\n");
    assert!(looking.contains("total / n = 3") && looking.contains("n=4"), "{looking}");
    assert_eq!(stops(&looking), [1, 3, 6]);
}

#[test]
fn the_adapter_shows_the_source_and_stops_at_its_lines() {
    let folder = folder(MAP);
    let source = folder.path("share.toy").canonicalize().unwrap();
    let requests = [
        ("launch", json!({ "program": "program" })),
        ("setBreakpoints", json!({ "source": { "path": source }, "breakpoints": [{ "line": 3 }] })),
        ("configurationDone", json!({})),
        ("stackTrace", json!({})),
    ];
    let framed = requests.map(|(command, arguments)| {
        let body =
            json!({ "seq": 1, "type": "request", "command": command, "arguments": arguments }).to_string();
        format!("Content-Length: {}\r\n\r\n{body}", body.len())
    });
    let answers = folder.pilha_with_input("dap", &framed.concat()).stdout;
    let last: Value = serde_json::from_str(answers.rsplit("\r\n\r\n").next().unwrap()).unwrap();
    let frames = &last["body"]["stackFrames"];
    assert_fields(&frames[0], json!({ "name": "share", "line": 3 }));
    assert_fields(&frames[1], json!({ "name": "main", "line": 5 }));
    assert_eq!(frames[0]["source"]["path"], json!(source));
}

#[test]
fn a_stale_or_damaged_map_gets_a_warning_and_changes_no_result() {
    let plain = folder(MAP);
    std::fs::remove_file(plain.path("program.map")).unwrap();
    let (expected, expected_report) = plain.run_reporting("", "");
    let maps = [
        (MAP.replace("21 5", "20 5"), "in its line 12, no instruction starts at address 20"),
        (MAP.replace("21 5", "21 50"), "line 50 is named, but the source ends at line 6"),
        (MAP.replace("21 5", "21 five"), "`21 five` is no row"),
        (MAP.replace("21 5", "99999999999 5"), "is no row"),
        (MAP.replace("end 37", "end 36"), "it ends at 37"),
        (MAP.replace("function 0 share", ""), "in no function"),
        (MAP.replace("share.toy", "gone\x1b[2J.toy"), "cannot read `gone [2J.toy`"),
        (MAP.replace("share.toy", "program"), "`program` is not text"),
        (MAP.replace("share.toy", "."), "cannot read"),
        (format!("{MAP}source code.asm"), "a second source"),
        ("source share.toy".to_owned(), "no row gives a source line"),
        (String::new(), "no `source` row"),
        ("\x01\x02".to_owned(), "`program.map` is not text"),
    ];
    for (map, reason) in maps {
        plain.write("program.map", map);
        let (ended, report) = plain.run_reporting("", "");
        ended.assert_says(1, &["warning[bad-map]", reason, &expected.stderr]);
        assert_eq!((&ended.stdout, &report["steps"]), (&expected.stdout, &expected_report["steps"]));
    }
    plain.pilha("check program --deny warnings").assert_says(0, &["warning[bad-map]"]);
}

#[test]
fn a_source_that_changed_after_its_map_gets_a_warning() {
    let folder = folder(MAP);
    let source = File::options().append(true).open(folder.path("share.toy")).unwrap();
    source.set_modified(SystemTime::now() + Duration::from_secs(60)).unwrap();
    folder.pilha("check program").assert_says(0, &["`share.toy` has changed since `program.map`"]);
}

#[test]
fn a_source_is_found_where_its_compiler_ran() {
    let folder = folder("");
    folder.write("build/code", folder.read("program"));
    folder.write("tests/a b.toy", SOURCE);
    for written in ["tests/a b.toy", "\"..\\tests\\a b.toy\""] {
        folder.write("build/code.map", MAP.replace("share.toy", written).replace('\n', "\r\n"));
        folder.pilha("run build/code").assert_says(1, &["tests/a b.toy:3:5", "give total / n"]);
    }
}

#[test]
fn check_finds_the_same_with_a_map() {
    let code = "// pilha: ujvm\n// @source a.toy\nreturn // @line 1\nconst 1 // @line 2\nprinti\nreturn\n";
    let folder = Folder::with_program(code);
    folder.write("a.toy", "stop\nshow 1\n");
    folder.write("plain", code.replace('@', ""));
    let findings = |name: &str| {
        let printed = folder.pilha(&format!("check --format json {name}")).stdout;
        serde_json::from_str::<Value>(&printed).unwrap()["diagnostics"].clone()
    };
    let (mut mapped, plain) = (findings("program"), findings("plain"));
    assert_fields(&mapped[0], json!({ "code": "unreachable-code", "line": 4, "source_line": 2 }));
    (mapped[0]["source_line"], mapped[0]["file"]) = (Value::Null, json!("plain"));
    assert_eq!(mapped, plain);
    assert!(folder.pilha("check --format github program").stdout.contains("file=a.toy,line=2,"));
}

#[test]
fn comments_give_lines_and_names_on_every_machine() {
    let listings = [
        (
            "pl0:wirth",
            "; @function main @global 3 x\nINT 0 4 ; @line 1\nLIT 0 7\nSTO 0 3\n; @line 2\nOPR 0 0",
        ),
        ("pl0:web", "; @function main @local 3 x\nINT 0 4 ; @line 1\nLIT 0 7\nSTO 0 3\nRET 0 0 ; @line 2"),
        ("typed", "# @global 1 x @line 1\nALI 1\nLDI 7\nSTR 1\nLDS \"# @line 9\"\nSTP # @line 2"),
        ("cvm", "MOV R4 7 ; @line 1\t@global 4 x\nHALT ; @line 2"),
        (
            "ujvm",
            "/* @function main @local 0 x */\nenter 0 1 // @line 1\nconst 7\nstore 0\nexit /* @line 2 */\nreturn",
        ),
    ];
    for (machine, listing) in listings {
        let folder = Folder::with_program(format!("// @source a.toy\n{listing}\n"));
        folder.write("a.toy", "x = 7\nstop\n");
        let session =
            folder.pilha_with_input(&format!("debug -m {machine} program"), "break 2\nrun\np x*2\n");
        let is_named = session.stdout.contains("x*2 = 14") && !session.stderr.contains("bad-map");
        assert!(
            is_named && stops(&session.stdout) == [1, 2],
            "{machine}: {}{}",
            session.stderr,
            session.stdout
        );
        folder.write("listing", folder.pilha(&format!("list -m {machine} program")).stdout);
        assert_eq!(folder.pilha(&format!("run -m {machine} listing")).code, Some(0), "{machine}");
    }
}
