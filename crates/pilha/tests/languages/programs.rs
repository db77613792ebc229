//! Every construct of each grammar does what it should, on every dialect.

use crate::{compile, output, run};

macro_rules! program {
    ($name:literal) => {
        [
            $name,
            include_str!(concat!("programs/", $name)),
            include_str!(concat!("programs/", $name, ".in")),
            include_str!(concat!("programs/", $name, ".out")),
        ]
    };
}

pub const UC: [&str; 4] = program!("every.uc");
pub const UPORTUGOL: [&str; 4] = program!("every.up");
pub const PL0: [&str; 4] = program!("every.pl0");
const PL0_WITH_INPUT: [&str; 4] = ["pl0:pascal0", "pl0:refint", "pl0:refint-2017", "pl0:web"];

fn check([name, text, input, expected]: [&str; 4], machines: &[&str]) {
    for &machine in machines {
        let program = compile(name, text, Some(machine));
        assert_eq!(output(&program, input), expected, "{machine}");
        for form in [program.listing(), program.assembly()] {
            assert_eq!(compile("again.txt", &form, Some(machine)).object(), program.object(), "{form}");
        }
    }
}

#[test]
fn uc() {
    check(UC, &["ujvm:up", "ujvm:uc"]);
}

#[test]
fn uportugol() {
    check(UPORTUGOL, &["ujvm:up", "ujvm:uc"]);
}

#[test]
fn pl0() {
    check(PL0, &PL0_WITH_INPUT);
}

#[test]
fn on_wirths_machine_assignments_print_too() {
    let text = "var a; procedure p; ! -a; begin a := 7; call p; if odd a then ! a + 1; ! a end.";
    assert_eq!(output(&compile("a.pl0", text, Some("pl0:wirth")), ""), "7\n-7\n8\n7\n");
}

#[test]
fn input_and_output_leave_nothing_on_the_stack() {
    let text = "var i, n; begin i := 0; while i < 3000 do begin ? n; ! n; i := i + 1 end end.";
    let numbers = "-305\n".repeat(3000);
    for machine in PL0_WITH_INPUT {
        assert_eq!(output(&compile("a.pl0", text, Some(machine)), &numbers), numbers, "{machine}");
    }
}

#[test]
fn the_web_dialect_reads_words() {
    let program = compile("a.pl0", "var n; while 0 = 0 do begin ? n; ! n end.", Some("pl0:web"));
    let (_, mut run) = run(&program, " 12 -3\t7up none - 0");
    assert_eq!(run.take_output(), b"12\n-3\n7\n0\n0\n0\n");
    assert_eq!(run.take_diagnostics()[0].code(), "end-of-input");
}

#[test]
fn pasted_text_reads_as_typed() {
    let text = "algoritmo a\r\nini\u{301}cio varia\u{301}vel ac\u{327}a\u{303}o: inteiro;\u{a0}ação = 5 – 2;\r\n\
                se ação ≥ 3 enta\u{303}o escreva(“é ”, ação, \" “sim”\"); fimse fim";
    assert_eq!(output(&compile("a.up", text, None), ""), "é 3 “sim”");
}

#[test]
fn pl0_reads_and_writes_lists() {
    let text = "var a, b; begin read(a, b); write(a + b, (a) * b); write(a + 1) * 2; ! a, b end.";
    for machine in ["pl0:pascal0", "pl0:refint", "pl0:web"] {
        assert_eq!(output(&compile("a.pl0", text, Some(machine)), "2\n3\n"), "5\n6\n6\n2\n3\n");
    }
    assert_eq!(output(&compile("a.pl0", text, Some("pl0:tsinghua")), "2 3"), "56\n6\n23\n");
}

#[test]
fn pl0_compiles_its_comparisons_for_ustc() {
    let text = "begin if 1 < 2 then ! 1; if 2 <= 1 then ! 2; if 2 # 1 then ! 3; if 2 >= 2 then ! 4 end.";
    assert_eq!(output(&compile("a.pl0", text, Some("pl0:ustc")), ""), "1\n3\n4\n");
}
