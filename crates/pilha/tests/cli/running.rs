//! `run`: exit codes, the report, input, limits, the trace.

use serde_json::json;

use crate::folder::{Folder, assert_fields};
use crate::{DIVIDER, ENDLESS, ENDLESS_PRINTER, ENGINES};

#[test]
fn a_finished_run_exits_0() {
    let (ended, report) = Folder::with_program(DIVIDER).run_reporting("", "5\n");
    ended.assert_prints("n? 20");
    assert_fields(
        &report,
        json!({"version": 1, "machine": "ujvm", "dialect": "up", "outcome": "finished", "fault": null,
            "address": 11, "steps": 6, "stack": [], "diagnostics": []}),
    );
}

#[test]
fn a_fault_exits_1_and_keeps_the_output() {
    for engine in ENGINES {
        let (ended, report) =
            Folder::with_program(DIVIDER).run_reporting(&format!("--engine {engine}"), "0\n");
        ended.assert_says(1, &["error[division-by-zero]", "program:4:1"]);
        assert_eq!(ended.stdout, "n? ");
        assert_fields(
            &report,
            json!({"outcome": "fault", "fault": "division-by-zero", "address": 9, "steps": 3, "stack": [100, 0]}),
        );
        assert_fields(
            &report["diagnostics"][0],
            json!({"severity": "error", "code": "division-by-zero", "address": 9, "line": 4,
                "message": "division by zero"}),
        );
    }
}

#[test]
fn an_invalid_program_exits_2_and_is_reported_with_every_mistake() {
    let (ended, report) = Folder::with_program("1 LDI 1\n2 WRT 0\n3 LDK 1\n4 JMP ?\n").run_reporting("", "");
    ended.assert_refuses(&["program:3:3", "program:4:7"]);
    assert_fields(
        &report,
        json!({"machine": "typed", "outcome": "invalid", "fault": null, "steps": 0, "stack": []}),
    );
    assert_fields(&report["diagnostics"][0], json!({"code": "unknown-mnemonic", "line": 3}));
    assert_fields(&report["diagnostics"][1], json!({"code": "unpatched-jump", "line": 4}));
}

#[test]
fn a_file_that_is_no_program_is_reported_too() {
    for (bytes, cause) in [
        (b"UP\0\0\0".to_vec(), "byte 5"),
        (b"UP\0\0\x10\0\0\0\0\0\0\0\0\0\0\0\0\x01\x19".to_vec(), "4096"),
        (b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR".to_vec(), "binary"),
        (vec![b'\n'; (16 << 20) + 1], "16 MiB"),
    ] {
        let (ended, report) = Folder::with_program(bytes).run_reporting("", "");
        ended.assert_refuses(&["program", cause]);
        assert_fields(&report, json!({"outcome": "invalid"}));
    }
}

#[test]
fn a_file_that_cannot_be_read_is_named() {
    let folder = Folder::with_program(DIVIDER);
    folder.pilha("run gone --report report.json").assert_refuses(&["`gone`", "no such file"]);
    assert_fields(&folder.report(), json!({"outcome": "invalid"}));
    folder.pilha("run .").assert_refuses(&["folder"]);
    folder.pilha("run program --input gone").assert_refuses(&["`gone`"]);
}

#[test]
fn the_report_keeps_the_types_of_the_stack() {
    let (_, report) = Folder::with_program("LDI 1\nLDR 0.1\nLDS 'é'\nLDB 1\nSTP").run_reporting("", "");
    assert_fields(&report, json!({"dialect": null, "stack": [1, 0.1, "é", true]}));
}

#[test]
fn the_report_never_replaces_the_program_or_its_input() {
    let folder = Folder::with_program(DIVIDER);
    folder.write("input", "5");
    folder.pilha("run program --report ./program").assert_refuses(&["not overwritten"]);
    folder.pilha("run program --input input --report input").assert_refuses(&["not overwritten"]);
    assert_eq!((folder.read("program"), folder.read("input")), (DIVIDER.into(), "5".into()));
}

#[test]
fn the_program_and_its_input_come_from_files_or_standard_input() {
    let folder = Folder::with_program(DIVIDER);
    folder.write("input", "4");
    folder.pilha_with_input("run program --input input", "1\n").assert_prints("n? 25");
    folder.pilha_with_input("run - --input input", DIVIDER).assert_prints("n? 25");
    folder.pilha_with_input("run -", "1 REA 1\n").assert_says(1, &["end-of-input", "<stdin>:1"]);
}

#[test]
fn steps_and_output_are_cut_exactly() {
    let folder = Folder::with_program(ENDLESS_PRINTER);
    for engine in ENGINES {
        let (ended, report) = folder.run_reporting(&format!("--engine {engine} --max-steps 300001"), "");
        ended.assert_says(3, &["step-limit"]);
        assert!(ended.stdout == "abc\n".repeat(100_000));
        assert_fields(
            &report,
            json!({"outcome": "limit", "fault": "step-limit", "steps": 300_001, "address": 2, "stack": ["abc"]}),
        );
        let (ended, report) = folder.run_reporting(&format!("--engine {engine} --max-output 400002"), "");
        ended.assert_says(3, &["output-limit"]);
        assert!(ended.stdout == "abc\n".repeat(100_000) + "ab");
        assert_fields(&report, json!({"outcome": "limit", "fault": "output-limit", "steps": 300_001}));
    }
}

#[test]
fn the_clock_stops_an_endless_loop() {
    for engine in ENGINES {
        let (ended, report) =
            Folder::with_program(ENDLESS).run_reporting(&format!("--engine {engine} --timeout 0.05"), "");
        ended.assert_says(3, &["0.05 s"]);
        assert_fields(&report, json!({"outcome": "limit", "fault": "time-limit", "address": 1}));
    }
}

#[test]
fn the_course_limit_is_one_warning_or_the_fault() {
    let folder = Folder::with_program("const 1\n".repeat(40) + "return");
    let (ended, report) = folder.run_reporting("", "");
    ended.assert_says(0, &["warning[course-limit]", "program:31:1"]);
    assert_eq!(report["diagnostics"].as_array().unwrap().len(), 1);
    folder.pilha("run program --course-limits").assert_says(1, &["stack-overflow", "program:31:1"]);
    folder.pilha("run program --stack-size 40").assert_prints("");
    folder.pilha("run program --stack-size 39").assert_says(1, &["stack-overflow"]);
}

#[test]
fn refint_loads_2000_instructions() {
    let folder = Folder::with_program("RET 0 0\n".repeat(2000));
    folder.pilha("run program -m pl0:refint --course-limits").assert_says(0, &["printed nothing"]);
    folder.write("program", "RET 0 0\n".repeat(2001));
    folder.pilha("run program -m pl0:refint").assert_says(0, &["warning[course-limit]", "program:2001"]);
    folder.pilha("run program -m pl0:refint --course-limits").assert_refuses(&["2000"]);
}

#[test]
fn stores_go_to_standard_output_and_directives_to_standard_error() {
    let folder = Folder::with_program("INT 0 4\nLIT 0 7\n&ECHO hello\nSTO 0 3\nRET 0 0");
    let ended = folder.pilha("run program -m pl0 --print-stores");
    assert_eq!((ended.code, &*ended.stdout, &*ended.stderr), (Some(0), "7\n", "hello\n"));
}

#[test]
fn the_trace_and_the_statistics_leave_the_output_alone() {
    let folder = Folder::with_program("f: POP R1\nDISPLAY R0\nPUSH R1\nRET\nmain: MOV R0 7\nCALL f\nHALT");
    for engine in ENGINES {
        let ended = folder.pilha(&format!("run program --trace --stats --engine {engine}"));
        assert_eq!((ended.code, &*ended.stdout), (Some(0), "7\n"));
        insta::assert_snapshot!("trace_and_statistics", ended.stderr);
    }
}

#[test]
fn a_width_of_billions_is_printed_in_pieces() {
    let folder = Folder::with_program("const_1 const 2147483647 print return");
    let ended = folder.pilha("run --max-output 200000 program");
    assert_eq!((ended.code, ended.stdout), (Some(3), " ".repeat(200_000)));
}

#[test]
fn a_guessed_dialect_is_named_where_its_limit_or_its_opcodes_matter() {
    let folder = Folder::with_program("f: return\n_main_: const_0 pop call f return");
    for (command, warns) in [
        ("run", false),
        ("run --course-limits", true),
        ("run --course-limits -m microjava:jku", false),
        ("build -o built", true),
        ("build -o built -m microjava", false),
    ] {
        let ended = folder.pilha(&format!("{command} program"));
        assert_eq!((ended.code, ended.stderr.contains("[dialect-assumed]")), (Some(0), warns), "{command}");
    }
}
