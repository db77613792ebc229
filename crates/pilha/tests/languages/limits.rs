//! Deep and long programs. These run on a test thread's small stack.

use crate::{codes, compile, output};

/// A program with `OPEN` and `CLOSE` in it, and what each level puts there.
const NESTINGS: [[&str; 4]; 18] = [
    ["a.uc", "void main() { printf(OPEN 1 CLOSE); }", "(", ")"],
    ["a.uc", "void main() { printf(OPEN 1 CLOSE); }", "-(1 + 2 * ", ")"],
    ["a.uc", "void main() { int a; a = 1 * OPEN a CLOSE; }", "- ", ""],
    ["a.uc", "int f(int n) { return n; } void main() { printf(OPEN 1 CLOSE); }", "f(1 + 1 * ", ")"],
    ["a.uc", "void main() { int v[]; printf(OPEN 0 CLOSE); }", "v[", "]"],
    ["a.uc", "void main() { OPEN CLOSE }", "{", "}"],
    ["a.uc", "int f() { OPEN return 1; CLOSE return 0; } void main() { }", "if (1 < 2) {", "}"],
    ["a.uc", "void main() { OPEN ; CLOSE }", "while (1 > 2) ", ""],
    ["a.uc", "void main() { int i; OPEN ; CLOSE }", "for (i = 0; i < 1; i = 1) ", ""],
    ["a.up", "algoritmo a inicio OPEN CLOSE fim", "se 1 < 2 entao ", " fimse"],
    ["a.up", "algoritmo a inicio OPEN CLOSE fim", "repita ", " ate 1 < 2;"],
    ["a.up", "algoritmo a variavel i: inteiro; inicio OPEN CLOSE fim", "para i = 1 ate 1 faca ", " fimpara"],
    ["a.up", "algoritmo a inicio OPEN CLOSE fim", "enquanto 1 > 2 faca ", " fimenquanto"],
    ["a.pl0", "! OPEN 1 CLOSE.", "(", ")"],
    ["a.pl0", "begin OPEN CLOSE end.", "begin ", " end"],
    ["a.pl0", "OPEN CLOSE.", "if 1 = 1 then begin ", " end"],
    ["a.pl0", "OPEN CLOSE.", "while 1 = 2 do ", ""],
    ["a.pl0", "OPEN CLOSE.", "procedure p; ", ";"],
];

fn nested([_, text, open, close]: [&str; 4], depth: usize) -> String {
    text.replace("OPEN", &open.repeat(depth)).replace("CLOSE", &close.repeat(depth))
}

#[test]
fn nesting_is_refused_just_past_the_limit() {
    for nesting @ [name, ..] in NESTINGS {
        assert_eq!(codes(name, &nested(nesting, 256)), [""; 0], "{nesting:?}");
        for depth in [257, 20_000] {
            assert_eq!(codes(name, &nested(nesting, depth)), ["nesting-too-deep"], "{nesting:?}");
        }
    }
}

#[test]
fn nesting_inside_a_mistake_is_limited_too() {
    let nestings = [
        ["a.uc", "void main() { OPEN CLOSE }", "void f() {", "}"],
        ["a.uc", "void main() { int a; OPEN ; CLOSE }", "switch (a) { case 1: ", "}"],
        ["a.uc", "void main() { OPEN CLOSE }", "do {", "}"],
        ["a.up", "algoritmo a inicio OPEN CLOSE fim", "procedimento p() inicio ", " fim"],
        ["a.up", "algoritmo a inicio OPEN CLOSE fim", "inicio ", " fim"],
        ["a.up", "algoritmo a inicio OPEN CLOSE fim", "caso a seja 1 faca ", " fimcaso"],
    ];
    for nesting @ [name, ..] in nestings {
        let found = codes(name, &nested(nesting, 20_000));
        assert!(found.contains(&"nesting-too-deep") || found.contains(&"more-findings"), "{nesting:?}");
    }
}

#[test]
fn a_long_chain_is_not_nesting() {
    let chains = [
        (["a.uc", "void main() { printf(OPEN 0 CLOSE); }", "1 * 1 + ", ""], 50_000, "50000"),
        (["a.uc", "void main() { OPEN printf(7); CLOSE }", "if (1 > 2) ; else ", ""], 3000, "7"),
        (
            ["a.up", "algoritmo a inicio OPEN escreva(7); CLOSE fim", "se 1 > 2 entao senao ", " fimse"],
            3000,
            "7",
        ),
        (["a.pl0", "! OPEN 0 CLOSE.", "1 + ", ""], 50_000, "50000\n"),
        (["a.pl0", "OPEN ! 7 CLOSE.", "if 1 > 2 then ! 0 else ", ""], 20_000, "7\n"),
    ];
    for (chain @ [name, ..], length, expected) in chains {
        assert_eq!(output(&compile(name, &nested(chain, length), None), ""), expected, "{chain:?}");
    }
}

#[test]
fn the_last_local_and_the_last_global_work() {
    for (count, text) in [
        (255, "void main() { ALL LAST = 9; printf(LAST); }"),
        (65536, "ALL void main() { LAST = 9; printf(LAST); }"),
    ] {
        let all: String = (1..=count).map(|number| format!("int v{number};")).collect();
        let text = text.replace("ALL", &all).replace("LAST", &format!("v{count}"));
        assert_eq!(output(&compile("a.uc", &text, None), ""), "9");
    }
}

#[test]
fn a_string_must_start_within_reach() {
    let program = |length| format!("void main() {{ printf(\"{}\", \"end\"); }}", "x".repeat(length));
    assert_eq!(codes("a.uc", &program(65523)), [""; 0]);
    assert_eq!(codes("a.uc", &program(65524)), ["program-too-large"]);
}
