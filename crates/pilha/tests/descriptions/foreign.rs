//! Machines of other shapes than the built-in ones: records of several cells, relative jumps, strings, named labels.

use pilha_base::code::Code;
use pilha_base::diagnostic::Severity;
use pilha_exec::run::Settings;
use pilha_languages::registry;
use pilha_program::{LoadOptions, Program};

use crate::{load, machine, run};

const TRIANGLE: &str = include_str!("triangle.machine");
const CLOSURES: &str = include_str!("triangle.tam.txt");

fn findings(program: &Program) -> Vec<Code> {
    let found = program.check().into_iter().filter(|finding| finding.severity > Severity::Note);
    found.map(|finding| finding.code).collect()
}

#[test]
fn records_of_four_integers_run_and_list() {
    let triangle = machine(TRIANGLE);
    let object = load(triangle, CLOSURES).machine().object();
    assert_eq!(object[..16], [0, 0, 0, 6, 0, 0, 0, 0, 0, 0, 0, 4, 0, 0, 0, 2]);
    let program = load(triangle, &object);
    assert_eq!(run(&program, "").output, "10");
    assert_eq!(load(triangle, program.listing()).machine().object(), object);
}

#[test]
fn sizes_from_the_stack_and_closures_leave_the_checks_quiet() {
    let triangle = machine(TRIANGLE);
    assert_eq!(findings(&load(triangle, CLOSURES)), []);
    // The size is known here, so the depth after the comparison is too.
    let lacking = CLOSURES.replace("        LOAD(2) 4[LB]\n        LOADL 2", "LOAD(1) 4[LB]\nLOADL 2");
    assert_ne!(findings(&load(triangle, lacking)), []);
}

#[test]
fn a_procedure_that_shares_the_main_programs_base_is_in_the_backtrace() {
    let calls = |text: &str| {
        let mut run = load(machine(TRIANGLE), text).start(Settings::default());
        run.interpret(1000);
        run.ending().unwrap().diagnostic.as_ref().unwrap().calls.clone()
    };
    assert_eq!(calls(&CLOSURES.replace("LOADL 0\n", "LOADL 32767\n")), [13, 41, 0]);
    // The cells of a call that has returned are no call.
    assert_eq!(calls("CALL(SB) f[CB]\nPUSH 3\nLOADL 1\nLOADL 0\nCALL div\nf: RETURN(0) 0"), [0; 0]);
}

const BYTECODE: &str = r#"version 1
machine bytes
memory M[100]
register SP = 0
stack M, free SP
file binary 8
code counts bytes
instruction "PUSH {k: -128..127}" = 1 k
    push k
instruction "GOTO {t: label from here}" = 2 t:16
    goto t
instruction "LOOP {t: label from next}" = 3 t
    n := pop - 1; push n; print n
    if n > 0 then goto t end
instruction "SHORT {k: 0..3}" = 4 k
instruction "LONG {k: 0..255}" = 4 k
instruction "HALT" = 0
    halt
"#;

#[test]
fn a_relative_jump_is_a_distance_in_files_and_listings() {
    let bytecode = machine(BYTECODE);
    let program = load(bytecode, "GOTO start\nend: HALT\nstart: PUSH 3\nround: LOOP round\nGOTO end");
    let object = program.machine().object();
    assert_eq!(object, [2, 0, 4, 0, 1, 3, 3, 0xFE, 2, 0xFF, 0xFB]);
    let program = load(bytecode, &object);
    assert_eq!(run(&program, "").output, "210");
    assert!(program.listing().ends_with("  6: LOOP -2\n  8: GOTO -5\n"));
    for text in [program.listing(), program.machine().assembly()] {
        assert_eq!(load(bytecode, text).machine().object(), object);
    }
    assert_eq!(load(bytecode, [4, 3, 4, 4]).listing(), "  0: SHORT 3\n  2: LONG 4\n");
    let far = format!("far: {}LOOP far", "HALT\n".repeat(127));
    let loading =
        registry().load(far.as_bytes(), LoadOptions { machine: Some(bytecode), ..LoadOptions::default() });
    assert_eq!(loading.diagnostics[0].code, Code::NumberOutOfRange);
}

const TEXTS: &str = r#"version 1
machine texts
values int, real, string
memory M[100]
register SP = 0
stack M, free SP
listing escapes
code end halts
names unary = length, int
names binary = join, at
instruction "push {s: string}"
    push s
instruction "do {f: unary}"
    if f = unary.length then push length(pop) else push int(pop) end
instruction "do {f: binary}"
    b := pop; a := pop
    if f = binary.join then push string(a, b) else push string(char code(a, int(b)), "/", real("1.5")) end
instruction "twice"
    a := pop; push string(a, a)
instruction "print"
    print pop
instruction "label {name: new label}"
instruction "jump {p: label}"
    goto p
"#;

#[test]
fn strings_are_joined_measured_and_converted() {
    for (text, output, fault) in [
        (r#"push "a\";" | push "\n" | do join | print"#, "a\";\n", None),
        ("push ação | do length | push \" 4\" | do int | do join | print", "44", None),
        ("push ação | push 1 | do at | print", "ç/1.5", None),
        ("push ação | push 4 | do at", "", Some(Code::IndexOutOfBounds)),
        ("push 1.5 | do int", "", Some(Code::BadInput)),
        ("push 1 | do int | do length", "", Some(Code::TypeMismatch)),
        ("push ab | label 1 | twice | jump 1", "", Some(Code::HeapExhausted)),
    ] {
        let program = load(machine(TEXTS), text.replace(" | ", "\n"));
        let ended = run(&program, "");
        assert_eq!((&*ended.output, ended.fault), (output, fault), "{text}");
        assert_eq!(run(&load(machine(TEXTS), program.listing()), ""), ended);
    }
}

#[test]
fn an_instruction_may_define_a_label_which_may_be_a_number() {
    let text = "jump 1\npush \"no\"\nprint\nlabel 1\npush \"yes\"\nprint\n";
    let program = load(machine(TEXTS), text);
    assert_eq!(run(&program, "").output, "yes");
    assert_eq!(program.machine().assembly().replace("    ", ""), text);
    let options = LoadOptions { machine: Some(machine(TEXTS)), ..LoadOptions::default() };
    assert_eq!(registry().load(b"label 1\njump 0", options).diagnostics[0].code, Code::MissingLabel);
}

#[test]
fn a_push_may_be_written_as_a_store_and_a_raise_of_the_top() {
    let mut description = TRIANGLE.to_owned();
    for (pushing, storing) in [
        ("for i := 0 to n - 1 do push var M[a + i] end", "move(n, a, ST); ST := ST + n"),
        ("room(1); push d", "ST := ST + 1; M[ST - 1] := d"),
        (
            "push link; push LB; push next;",
            "M[ST] := link; M[ST + 1] := LB; M[ST + 2] := next; ST := ST + 3;",
        ),
    ] {
        assert!(description.contains(pushing));
        description = description.replace(pushing, storing);
    }
    let program = load(machine(&description), CLOSURES);
    assert_eq!((findings(&program), &*run(&program, "").output), (vec![], "10"));
    assert_eq!(
        findings(&load(machine(&description), "LOADL 1\nCALL putint\nLOADL 2\nCALL not\nCALL putint\nHALT")),
        []
    );
}
