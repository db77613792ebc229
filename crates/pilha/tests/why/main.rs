//! `why`: each kind of mistake, the evidence that ranks repairs, and its promises.

mod coursework;
mod planted;

use std::sync::Arc;

use pilha_exec::run::{Outcome, Settings};
use pilha_isa::machine::Switches;
use pilha_isa::space::{Cell, Space};
use pilha_isa::state::{Emitted, MemorySizes};
use pilha_languages::registry;
use pilha_program::{LoadOptions, Program};
use pilha_report::{Language, Style, Subject, Words};
use pilha_why::{Answer, Expected, Kind, Place, Question, why, written_like};

const MACHINES: [&str; 5] = ["ujvm", "microjava", "pl0:pascal0", "typed", "cvm"];
const SETTINGS: Settings = Settings {
    max_steps: Some(100_000),
    max_output: None,
    sizes: MemorySizes { stack: None, heap: None, course_limits: false },
    switches: Switches { print_stores: false },
};

fn load(machine: Option<&str>, text: impl AsRef<[u8]>) -> Arc<Program> {
    let machine = machine.map(|name| registry().choice(name).unwrap());
    let loading = registry().load(text.as_ref(), LoadOptions { machine, ..LoadOptions::default() });
    loading
        .program
        .unwrap_or_else(|| panic!("{}\n{:?}", String::from_utf8_lossy(text.as_ref()), loading.diagnostics))
}

/// A `|` separates lines.
fn program(machine: &str, lines: &str) -> Arc<Program> {
    load(Some(machine), lines.replace('|', "\n"))
}

/// The output of a plain run, if it finishes.
fn printed(program: &Program, input: &str) -> Option<String> {
    let (mut run, mut output) = (program.start(SETTINGS), Vec::new());
    run.feed_input(input.as_bytes());
    run.close_input();
    while run.ending().is_none() {
        run.interpret(u64::MAX);
        for emitted in run.take_output() {
            if let Emitted::Output(bytes) = emitted {
                output.extend(bytes);
            }
        }
    }
    (run.ending()?.outcome == Outcome::Finished).then(|| String::from_utf8(output).unwrap())
}

fn asking(program: &Program) -> Question<'_> {
    Question { settings: SETTINGS, budget: 200_000_000, ..Question::new(program) }
}

fn expecting(output: &str) -> Option<Expected<'_>> {
    Some(Expected { output, fault: None })
}

/// In English. It is worded in every language, which fails if a message lacks a value.
fn rendered(answer: &Answer, program: &Program) -> String {
    thread_local!(static WORDS: [Words; 4] = Language::ALL.map(|language| Words::new(language, &registry())));
    let subject = Subject { name: "code", source: program.info().source.as_deref(), program: Some(program) };
    let render =
        |words: &Words| pilha_report::why::answer(answer, subject, Subject::default(), words, Style::Plain);
    WORDS.with(|all| all.iter().map(render).collect::<Vec<_>>().swap_remove(0))
}

#[test]
fn each_kind_of_mistake_is_repaired() {
    let cases = "
        typed ¦ LDI 50|LDI 8|LDI 3|SUB|SUB|WRT|STP ¦ 39 ¦ move SUB after 2
        typed ¦ LDI 7|LDI 500|SUB|WRT|STP ¦ 493 ¦ move LDI 7 after 2
        typed ¦ LDI 9|LDI 4|DVI|WRT|LDI 30|LDI 7|DVI|WRT|STP ¦ 36|210 ¦ MUL (and at 7)
        pl0:pascal0 ¦ INT 0 3|LIT 0 70|LIT 0 3|OPR 0 2|OPR 0 1|WRI 0 0|RET 0 0 ¦ -67 ¦ move OPR 0 1 after 1
        pl0:pascal0 ¦ INT 0 3|LIT 0 1|JMC 0 5|LIT 0 17|WRI 0 0|LIT 0 28|LIT 0 2|OPR 0 4|WRI 0 0|LIT 0 39|WRI 0 0|RET 0 0 ¦ 17|39 ¦ insert JMP 0 9 after 4
        cvm ¦ MOV R0 4|MOV R1 90|SUB R0 R1|POP R2|DISPLAY R2|HALT ¦ 86 ¦ SUB R1 R0
        microjava ¦ f: enter 0 0|const 41|const_0|print|_main_: enter 0 0|call f|exit|return ¦ 41 ¦ insert exit; return after 9
        cvm ¦ MOV R0 475|MOV R1 100|DIV R0 R1|POP R2|DISPLAY R2|HALT ¦ 75 ¦ DIV R0 R1; POP R3; MUL R3 R1; POP R3; SUB R0 R3
        cvm ¦ MOV R0 475|MOV R1 100|DIV R0 R1|POP R2|MUL R2 R1|POP R2|SUB R0 R2|POP R2|DISPLAY R2|HALT ¦ 575 ¦ ADD R0 R1
        microjava ¦ _main_: enter 0 1|const 40|putstatic 0|inc 0,7|getstatic 0|const_0|print|exit|return ¦ 47 ¦ getstatic 0; const 7; add; putstatic 0
        microjava ¦ f: enter 0 0|const 41|const_0|print|trap 1|_main_: enter 0 0|call f|exit|return ¦ 41 ¦ exit; return
        typed ¦ ALI 1|LDI 17|STR 1|top:|LDV 1|LDI 20|SMR|JMF end|LDV 1|WRT|JMP top|end:|STP ¦ 17|18|19 ¦ insert LDV 1; LDI 1; ADD; STR 1 after 9
        typed ¦ LDI 1|LDI 2|BGR|JMF over|LDI 170|WRT|over:|JMP end|LDI 280|WRT|end:|STP ¦ 280 ¦ JMF 8";
    for case in cases.trim().lines() {
        let [machine, lines, right, repair] = case.split('¦').map(str::trim).collect::<Vec<_>>()[..] else {
            panic!()
        };
        let (code, right) = (program(machine, lines), right.replace('|', "\n"));
        let answer = why(&Question { expected: expecting(&right), ..asking(&code) });
        let text = rendered(&answer, &code);
        let first = answer.suspects.first().and_then(|suspect| suspect.repair.as_ref()).expect(&text);
        assert_eq!(first.text, repair, "{text}");
        let output = printed(&load(Some(machine), written_like(&code, &first.program)), "").unwrap();
        assert_eq!(output.trim_end(), right);
    }
}

/// The first suspect's repair, and the whole answer.
fn first_repair(machine: &str, lines: &str, right: &str) -> (String, String) {
    let code = program(machine, lines);
    let answer = why(&Question { expected: expecting(right), ..asking(&code) });
    let repair = answer.suspects.first().and_then(|suspect| suspect.repair.as_ref());
    (repair.map_or(String::new(), |repair| repair.text.clone()), rendered(&answer, &code))
}

#[test]
fn a_variable_is_mended_in_its_loads_and_stores_together() {
    let lines = "JMP 0 9|INT 0 4|LOD 0 3|LIT 0 3|OPR 0 4|LIT 0 11|OPR 0 2|STO 0 3|RET 0 0|\
                 INT 0 4|LIT 0 41|STO 0 3|CAL 0 1|CAL 0 1|LOD 0 3|WRI 0 0|CAL 0 1|LOD 0 3|WRI 0 0|RET 0 0";
    let (repair, text) = first_repair("pl0:pascal0", lines, "413\n1250\n");
    assert_eq!(repair, "LOD 1 3 (and at 7)", "{text}");
}

#[test]
fn jumps_that_were_never_patched_are_mended_together() {
    let arm = |at: usize, test: usize| {
        format!("LDV 1|LDI {test}|EQL|JMF {}|LDV 2|LDI {test}71|ADD|STR 2|JMP {}", at + 9, at + 8)
    };
    let lines = format!(
        "ALI 2|LDV 1|LDI 1|ADD|STR 1|{}|{}|LDV 2|LDI 9|MUL|STR 2|LDV 1|LDI 3|SMR|JMT 2|LDV 2|WRT|LDV 1|WRT|STP",
        arm(6, 1),
        arm(15, 2)
    );
    let (repair, text) = first_repair("typed", &lines, "3978\n3\n");
    assert!(repair.starts_with("JMP ") && repair.ends_with("(and at 23)"), "{text}");
}

#[test]
fn code_that_cannot_move_is_repaired_in_place() {
    let lines =
        "0: LDC 1,300(0)|1: LDC 0,41(0)|2: JGT 0,1(7)|3: HALT 0,0,0|4: ADD 0,1,0|5: OUT 0,0,0|6: HALT 0,0,0";
    let (repair, text) = first_repair("tm", lines, "259\n");
    assert!(repair.starts_with("SUB"), "{text}");
}

#[test]
fn a_mistake_before_a_call_has_the_line_of_the_caller() {
    let source = load(
        None,
        "int twice(int n) {\nreturn n * 2;\n}\nvoid main() {\nint a, b;\na = 31;\nb = 500;\nb = b + twice(7);\nprintf(b);\n}",
    );
    let code = program(
        "ujvm",
        "twice: enter 1 1|load 0|const 2|mul|exit|return|_main_: enter 0 2|const 31|store 0|const 500|store 1|\
         load 0|const 7|call twice|add|store 1|load 1|printi|exit|return",
    );
    let answer = why(&Question { source: Some(&source), ..asking(&code) });
    let first = &answer.suspects[0];
    assert_eq!((first.repair.as_ref().unwrap().text.as_str(), first.source_line), ("load 1", Some(8)));
}

#[test]
fn a_repair_that_may_be_luck_says_so() {
    let (_, text) = first_repair("typed", "LDI 100|WRT|LDI 12|WRT|STP", "100\n5731\n");
    assert!(text.contains("with `LDI 5731`") && text.contains("may only mark the place"), "{text}");
    let (_, text) = first_repair("typed", "LDI 7|LDI 500|SUB|WRT|STP", "493");
    assert!(!text.contains("may only mark the place") && !text.contains("still objects"), "{text}");
}

#[test]
fn stray_blanks_in_the_expected_output_get_a_hint() {
    for right in ["361 \n312 \n", "361\n312\n\n\n"] {
        let (_, text) = first_repair("typed", "LDI 19|LDI 19|ADD|WRT|LDI 312|WRT|STP", right);
        assert!(text.contains("`--compare tokens`"), "{text}");
    }
}

#[test]
fn values_that_run_together_are_told_apart() {
    let printing = |prints: &str| format!("_main_: enter 0 0|{prints}|exit|return");
    let numbers = printing("const -42|const_0|print|const -109|const_0|print|const -7|const_0|print");
    let (_, text) = first_repair("microjava", &numbers, "-42-108-7");
    assert!(text.contains("has `-109` where `-108` is expected"), "{text}");
    let (_, text) =
        first_repair("microjava", &printing("const 102|const_0|print|const 35|const_0|bprint"), "102f");
    assert!(text.contains("has `#` where `f` is expected"), "{text}");
}

#[test]
fn one_mistake_in_two_programs_has_one_cause() {
    let cause = |lines, right| {
        let code = program("typed", lines);
        why(&Question { expected: expecting(right), ..asking(&code) }).suspects.swap_remove(0).cause
    };
    let first = cause("LDI 7|LDI 500|SUB|WRT|STP", "493");
    assert_eq!(first, cause("LDI 1|WRT|LDI 20|LDI 91|SUB|WRT|STP", "1\n71"));
    assert_ne!(first, cause("LDI 7|LDI 500|SUB|WRT|STP", "507"));
}

#[test]
fn a_loop_is_blamed_only_if_it_cannot_end() {
    let counting_by = |step| {
        program("typed", &format!("ALI 1|top:|LDV 1|LDI {step}|ADD|STR 1|LDV 1|LDI 900000|SMR|JMT top|STP"))
    };
    let (stuck, long) = (counting_by(0), counting_by(1));
    let answer = why(&asking(&stuck));
    assert_eq!((answer.suspects[0].address, answer.suspects[0].cause.kind), (9, Kind::EndlessLoop));
    assert!(rendered(&answer, &stuck).contains("still in the loop from 2 to 9"));
    assert!(why(&asking(&long)).suspects.is_empty());
}

#[test]
fn a_fault_is_explained_without_the_right_output() {
    let code = program("typed", "LDI 8|LDI 3|LDI 3|SUB|DVI|WRT|STP");
    let answer = why(&asking(&code));
    assert!(answer.suspects.iter().any(|suspect| suspect.address == 5 && suspect.repair.is_none()));
    assert!(rendered(&answer, &code).contains("0 = 3 - 3"));
}

#[test]
fn a_spent_budget_is_told() {
    let code = program("typed", "LDI 7|LDI 500|SUB|WRT|STP");
    let answer = why(&Question { expected: expecting("493"), budget: 0, ..asking(&code) });
    assert_eq!((answer.suspects.len(), answer.unsearched), (0, 5));
    assert!(rendered(&answer, &code).contains("used up its budget"));
}

#[test]
fn any_cell_or_place_in_the_output_can_be_derived() {
    let code = program("typed", "LDI 6|LDI 7|MUL|WRT|LDI 9|LDI 4|SUB|WRT|STP");
    let first_part = |place| {
        let part = pilha_why::derive(&code, SETTINGS, b"", place)?.parts.swap_remove(0);
        Some(format!("{} = {} at {}", part.value, part.expression, part.made?.address))
    };
    assert_eq!(first_part(Place::Output { line: 1, column: Some(2) }).unwrap(), "42 = 6 * 7 at 3");
    assert_eq!(first_part(Place::LastOutput).unwrap(), "5 = 9 - 4 at 7");
    assert_eq!(
        first_part(Place::Cell { cell: Cell { space: Space::Stack, address: 1 }, step: 3 }).unwrap(),
        "42 = 6 * 7 at 3"
    );
    assert_eq!(first_part(Place::Output { line: 3, column: None }), None);
}

#[test]
fn output_in_a_code_page_is_compared_and_derived_as_text() {
    let lines = "INT 0 3|LIT 0 225|WRI 0 0|LIT 0 232|WRI 0 0|LIT 0 32|WRI 0 0|\
                 LIT 0 70|LIT 0 3|OPR 0 2|WRI 0 0|LIT 0 237|WRI 0 0|RET 0 0";
    let code = program("pl0:refint", lines);
    let answer = why(&Question { expected: expecting("áč Ií"), ..asking(&code) });
    assert_eq!(answer.outcome, pilha_why::Outcome::Right);
    let (repair, text) = first_repair("pl0:refint", lines, "áč Cí");
    assert_eq!(repair, "OPR 0 3", "{text}");
    assert!(text.contains("`I`, at line 1, column 4") && text.contains("73 = 70 + 3"), "{text}");
}

#[test]
fn a_place_long_after_the_first_wrong_value_can_be_derived() {
    let code = load(
        None,
        "void main() { int i; printf(1, \"\\n\"); for (i = 0; i < 200000; i = i + 1) i = i; printf(i + 5); }",
    );
    let at = Some(Place::Output { line: 2, column: None });
    let answer = why(&Question { expected: expecting("2\n200005"), at, budget: 0, ..Question::new(&code) });
    assert_eq!(answer.derivation.unwrap().parts[0].expression, "200000 + 5");
}

#[test]
fn nothing_is_counted_from_the_end_of_an_output_that_was_cut_off() {
    let code = program("typed", "LDI 11|WRT|LDI 22|WRT|LDI 33|WRT|STP");
    let last_value = |max_output| {
        let found = pilha_why::derive(&code, Settings { max_output, ..SETTINGS }, b"", Place::FromEnd(1));
        found.map(|mut found| found.parts.swap_remove(0).value)
    };
    assert_eq!([last_value(None), last_value(Some(6))], [Some("33".to_owned()), None]);
}
