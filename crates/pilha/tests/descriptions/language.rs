//! What the reference says of statements, values and files.

use pilha_base::code::Code;
use pilha_describe::Description;

use crate::{Ended, load, machine, run};

const STATE: &str =
    "version 1\nmachine m\nmemory M[200]\nregister SP = 0\nstack M, free SP\ncode end halts\n";

fn after(statements: &str, input: &str) -> Ended {
    let description = format!(
        "{STATE}instruction \"FILL\"\n    push 1; push 2; push 3\ninstruction \"X\"\n    {statements}\n"
    );
    run(&load(machine(&description), "FILL\nX"), input)
}

#[test]
fn values_are_as_the_reference_says() {
    for (value, expected) in [
        ("2 + 3 * 4 - -1", "15"),
        ("-7 div 2, -7 mod 2", "-3-1"),
        ("-2147483648 div -1", "-2147483648"),
        ("2 ^ 3 ^ 2, -2 ^ 2", "512-4"),
        ("12 bitand 10, 12 bitor 10, 12 bitxor 10, 1 shl 4, -16 shr 2", "814616-4"),
        ("not 1 = 2 and 3, 0 or 0", "10"),
        ("pop - pop, peek(0), SP", "111"),
        ("here, next, char 231, 0x10", "12ç16"),
        ("read int + read int, read ahead, read char, read char, read line of int, read char", "53232107-1"),
    ] {
        assert_eq!(after(&format!("print {value}"), "2\n3 \n 7 \n").output, expected, "{value}");
    }
}

#[test]
fn a_load_sees_the_instructions_own_stores() {
    assert_eq!(after("M[M[0]] := 9; push M[1]; push pop + pop", "").stack, ["1", "9", "12"]);
    assert_eq!(after("for i := 0 to 99 do M[i + 1] := M[i] + 1 end; print M[100]", "").output, "101");
    assert_eq!(after("for i := pop downto 1 do print i end; halt; print 0", "").output, "321");
}

#[test]
fn a_fault_changes_nothing_wherever_it_stands() {
    for (fault, code) in [
        ("fault trap", Code::Trap),
        ("M[200] := 1", Code::BadAddress),
        ("push checked(2147483647 + peek(0))", Code::IntegerOverflow),
        ("while true do end", Code::BadOperand),
        ("goto 99", Code::BadJump),
        ("SP := -1", Code::StackUnderflow),
        ("push read int", Code::EndOfInput),
    ] {
        let ended = after(&format!("M[0] := read int; print 5; pop; push 7; {fault}"), "4");
        assert_eq!((&*ended.output, ended.fault), ("", Some(code)), "{fault}");
        assert_eq!(ended.stack, ["1", "2", "3"]);
    }
}

const RECORDS: &str = r#"
register BP
frame base BP, dynamic link at 0, return address at 1, main without links
names place = SB, LB
define move(n, source, target)
    for i := 0 to n - 1 do M[target + i] := M[source + i] end
instruction "LOAD({n: 0..255}) {d}[{r: place}]" = 0 r n d
    for i := 0 to n - 1 do push var M[r * BP + d + i] end
instruction "LIT {d}" = 1 _ _ d
    push d
instruction "CALL eq" = 2 1 _ 0
    n := pop; same := true
    for i := 0 to n - 1 do same := same and peek(i) = peek(n + i) end
    SP := SP - 2 * n; push same
instruction "CALL {d: label}" = 2 0 _ d
    push BP; push next; BP := SP - 2; call d
instruction "RETURN({n: 0..255}) {d}" = 3 _ n d
    return M[BP + 1]; caller := M[BP]
    move(n, SP - n, BP - d)
    SP := BP - d + n; BP := caller
instruction "HALT" = 15 _ _ _
    halt
"#;

#[test]
fn binary_files_hold_a_machine_with_values_of_several_cells() {
    let text = "LIT -2\nLIT 5\nLIT 6\nLOAD(3) 0[SB]\nCALL same\nLIT 3\nCALL eq\nHALT\nsame: LOAD(3) -3[LB]\nRETURN(3) 3";
    for (file, start) in [
        ("4 4 8 16", &[0x10, 0, 0xFF, 0xFE][..]),
        ("32", &[0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0xFF, 0xFF, 0xFF, 0xFE]),
        ("8 8 8 16, little endian, starts with \"M\"", &[b'M', 1, 0, 0, 0xFE, 0xFF]),
    ] {
        let machine = machine(&format!("{STATE}file binary {file}{RECORDS}"));
        let object = load(machine, text).machine().object();
        assert!(object.starts_with(start), "{object:?}");
        let program = load(machine, &object);
        assert_eq!(run(&program, "").stack, ["1"]);
        assert!(program.listing().contains("LOAD(3) -3[LB]"));
        assert!(
            program.check().iter().all(|finding| finding.code == Code::UnusedValue),
            "{:?}",
            program.check()
        );
    }
}

#[test]
fn a_count_keeps_its_value_and_its_type_through_its_loop() {
    let statements =
        "n := read int; m := n + 10; for i := n - 1 downto 0 do print i end; print \" \", n, \" \", m";
    for (count, expected) in
        [("-1", " -1 9"), ("0", " 0 10"), ("1", "0 1 11"), ("2", "10 2 12"), ("4", "3210 4 14")]
    {
        assert_eq!(after(statements, count).output, expected);
    }
    let description = format!(
        "{STATE}values int, bool\ninstruction \"X\"\n    b := read bool; for i := 1 to int(b) do print b end"
    );
    assert_eq!(run(&load(machine(&description), "X"), "true").output, "true");
}

#[test]
fn a_constant_may_be_used_above_its_declaration() {
    let description = format!(
        "{STATE}constant a = b\nconstant b = c\nconstant c = list.z\nnames list = x, y, z\n\
         instruction \"X\"\n    print a\ndialect old\ndialect new\nconstant d = 7\nconstant c = d\n"
    );
    for (dialect, printed) in [("old", "2"), ("new", "7")] {
        let choice = Description::choice_in(description.as_bytes(), "test", Some(dialect)).unwrap();
        assert_eq!(run(&load(choice, "X"), "").output, printed);
    }
}

#[test]
fn an_example_without_clauses_must_finish_in_silence() {
    let (description, _) = Description::load(format!("{STATE}instruction \"X\"\nexample \"X\"\n").as_bytes());
    let example = description.unwrap().claims().next().unwrap().example;
    assert_eq!((&*example.program, &*example.output, example.fault), ("X\n", "", None));
}

#[test]
fn a_stack_effect_has_what_is_there_before_and_after() {
    for (statements, effect) in [
        ("b := pop; a := pop; push a - b", "a b → a-b"),
        ("push 1; a := pop", "→"),
        ("a := pop; push a; push 2; b := pop", "a → a"),
        ("a := pop; a := a + 1; push a", "a → value"),
        ("a := pop; a := pop; push a", "value a → value"),
    ] {
        let choice = machine(&format!("{STATE}instruction \"X\"\n    {statements}\n"));
        assert_eq!(choice.family.instructions(None)[0].effect, effect, "{statements}");
    }
}
