//! The page's requests, answered natively. The browser tests in web/ cover the rest.

use pilha_wasm::Playground;
use serde_json::{Value, json};

fn ask(playground: &mut Playground, request: Value, bytes: &[u8]) -> Value {
    serde_json::from_str(&playground.answer(&[request.to_string().as_bytes(), b"\n", bytes].concat()))
        .unwrap()
}

fn loaded(text: &str) -> Playground {
    let mut playground = Playground::default();
    ask(&mut playground, json!({ "ask": "load", "name": "a", "printStores": false }), text.as_bytes());
    playground
}

fn colours(text: &str) -> Value {
    ask(&mut loaded(text), json!({ "ask": "analysis" }), b"")["colours"].take()
}

#[test]
fn source_is_coloured_in_utf16_columns_even_when_wrong() {
    let expected = json!([
        [[1, 0], [1, 4], "keyword"],
        [[1, 14], [2, 5], "comment"],
        [[2, 6], [2, 12], "keyword"],
        [[2, 13], [2, 16], "string"],
        [[2, 18], [2, 19], "number"],
    ]);
    assert_eq!(colours("void main() { /* a\n😀 */ printf(\"é\", 1"), expected);
}

#[test]
fn assembly_is_coloured_with_its_machines_comments() {
    let expected = json!([
        [[1, 0], [1, 4], "label"],
        [[1, 5], [1, 8], "keyword"],
        [[1, 12], [1, 13], "number"],
        [[1, 14], [1, 19], "comment"],
        [[2, 0], [2, 4], "keyword"],
    ]);
    assert_eq!(colours("top: MOV R0 1 ; one\nHALT"), expected);
}

#[test]
fn output_printed_byte_by_byte_is_read_as_characters() {
    let mut playground =
        loaded("; pilha: pl0:refint\nINT 0 3\nLIT 0 196\nWRI 0 0\nLIT 0 141\nWRI 0 0\nRET 0 0");
    let mut output_at = |step: u64| {
        ask(&mut playground, json!({ "ask": "move", "to": { "step": step } }), b"");
        assert_eq!(ask(&mut playground, json!({ "ask": "resume", "budget": 1000 }), b""), "still");
        ask(&mut playground, json!({ "ask": "state" }), b"")["output"].take()
    };
    assert_eq!([output_at(5), output_at(3)], ["č", "\u{fffd}"]);
}

#[test]
fn a_bad_request_is_refused_and_one_without_a_program_gets_null() {
    let mut playground = Playground::default();
    assert!(playground.answer(b"\xff").starts_with("{\"refused\""));
    assert_eq!(ask(&mut playground, json!({ "ask": "state" }), b""), Value::Null);
    assert_eq!(ask(&mut playground, json!({ "ask": "help", "address": 7 }), b""), Value::Null);
}

fn travel(playground: &mut Playground, to: Value) -> Value {
    ask(playground, json!({ "ask": "move", "to": to }), b"");
    while ask(playground, json!({ "ask": "resume", "budget": 100_000 }), b"") == "moving" {}
    ask(playground, json!({ "ask": "state" }), b"")
}

/// The parts of the character that has so many after it, each with the sentence at its step.
fn parts_at_their_steps(text: &str, after: usize) -> Vec<(String, String)> {
    let mut playground = loaded(text);
    let step = travel(&mut playground, json!("onward"))["picture"]["step"].take();
    let derivation = ask(&mut playground, json!({ "ask": "derive", "step": step, "after": after }), b"");
    let visit = |part: &Value| {
        let picture = travel(&mut playground, json!({ "step": part["origin"]["step"] }))["picture"].take();
        assert_eq!(picture["address"], part["origin"]["place"][0], "{part}");
        (part["value"].as_str().unwrap().to_owned(), picture["sentence"].as_str().unwrap().to_owned())
    };
    derivation["parts"].as_array().unwrap().iter().map(visit).collect()
}

#[test]
fn a_part_leads_to_the_turn_that_made_it_and_not_to_a_later_one() {
    let text =
        "void main() { int i, s, kept; for (i = 1; i < 9; i = i + 1) { s = i * i; if (i == 3) kept = s; }
        printf(\"é\\r\\n\", kept + s, \"!\"); }";
    let parts = parts_at_their_steps(text, 1);
    let sentence = |value: &str| &parts.iter().find(|part| part.0 == value).unwrap().1;
    for (value, operands) in [("73", "64"), ("9", "3"), ("64", "8")] {
        assert!(sentence(value).contains(value) && sentence(value).contains(operands), "{parts:?}");
    }
}

#[test]
fn equal_parts_of_one_instruction_lead_to_their_own_steps() {
    let mut playground = loaded("int one() { return 1; } void main() { printf(one() + one()); }");
    let step = travel(&mut playground, json!("onward"))["picture"]["step"].take();
    let parts =
        ask(&mut playground, json!({ "ask": "derive", "step": step, "after": 0 }), b"")["parts"].take();
    let [sum, left, right] = [0, 1, 2].map(|index| parts[index]["origin"]["step"].as_u64().unwrap());
    assert!(left < right && right < sum, "{parts}");
}

#[test]
fn a_value_printed_late_in_a_long_run_has_its_steps() {
    let text = "void main() { int i; for (i = 0; i < 90000; i = i + 1) printf(i * 2, \"\\n\"); }";
    let parts = parts_at_their_steps(text, 8);
    assert_eq!(parts[0].0, "179996");
    assert!(parts[0].1.contains("89998"), "{parts:?}");
}

#[test]
fn typed_lines_are_echoed_where_they_were_asked_for() {
    let mut playground = loaded("void main() { int a; printf(\"😀?\"); scanf(a); printf(a); scanf(a); }");
    ask(&mut playground, json!({ "ask": "type", "isLast": false }), b"12\n3\n");
    assert_eq!(travel(&mut playground, json!("onward"))["echoes"], json!([[3, "12\n"], [5, "3\n"]]));
    assert_eq!(travel(&mut playground, json!({ "step": 2 }))["echoes"], json!([]));
}

#[test]
fn the_sanitizer_takes_the_run_back_to_its_objection_once() {
    let text = b"; pilha: pl0:pascal0\nINT 0 4\nLOD 0 3\nWRI 0 0\nRET 0 0";
    let mut playground = Playground::default();
    ask(&mut playground, json!({ "ask": "load", "name": "a", "sanitize": true }), text);
    let state = travel(&mut playground, json!("onward"));
    assert_eq!((&state["isObjected"], &state["output"]), (&json!(true), &json!("")), "{state}");
    assert_eq!(travel(&mut playground, json!("onward"))["picture"]["outcome"], "finished");
}

#[test]
fn the_help_for_an_opr_is_its_own_operations_in_each_dialect() {
    for (dialect, number, expected) in [
        ("pascal0", 4, "Multiplies"),
        ("pascal0", 6, "odd"),
        ("refint", 6, "remainder"),
        ("wirth", 12, "a > b"),
        ("ustc", 12, "a ≥ b"),
        ("tsinghua", 15, "newline"),
        ("wirth", 0, "Returns"),
    ] {
        let mut playground = loaded(&format!("; pilha: pl0:{dialect}\nINT 0 3\nOPR 0 {number}\nOPR 0 0"));
        let help = ask(&mut playground, json!({ "ask": "help", "address": 1 }), b"");
        let text = help["text"].as_str().unwrap();
        assert!(text.contains(expected) && !text.contains("operation M"), "{dialect} {number}: {text}");
    }
}

#[test]
fn no_message_names_the_command_line_in_any_language() {
    let texts = [
        "void down(int n) { down(n + 1); } void main() { down(0); }",
        "void main() { int a; scanf(a); }",
        "void main() { int v[]; v = new int[2000000000]; }",
        "_main_: enter 0 0\nadd\nexit\nreturn",
        "INT 0 4\nLIT 0 7\nSTO 0 3\nLIT 0 1\nLIT 0 2\nOPR 0 7\nRET 0 0",
        "INT 0 4\nLIT 0 7\nSTO 0 3\nOPR 0 0",
        "var a; begin a := 1 end.",
        "no program at all",
        "program P { void main() { print(1); } }",
        "main: enter 0 0\nconst_1\nconst_5\nprint\nexit\nreturn",
        "7 0 3\n6 0 4\n1 0 7\n9 0 1\n9 0 3",
    ];
    for (language, text) in ["en", "pt", "it", "cs"].into_iter().flat_map(|own| texts.map(|text| (own, text)))
    {
        let mut playground = loaded(text);
        ask(&mut playground, json!({ "ask": "speak", "language": language }), b"");
        ask(&mut playground, json!({ "ask": "feed", "isLast": true }), b"");
        let said = [
            ask(&mut playground, json!({ "ask": "analysis" }), b""),
            travel(&mut playground, json!("onward")),
            ask(&mut playground, json!({ "ask": "build" }), b""),
            ask(&mut playground, json!({ "ask": "why", "ignoresBlanks": false }), b""),
        ]
        .map(|answer| answer.to_string())
        .join("\n");
        for named in ["`--", "`-m", "`pilha ", "pilha.toml"] {
            assert!(!said.contains(named), "{named} in {language}, for {text}: {said}");
        }
    }
}

#[test]
fn a_users_own_text_that_looks_like_a_flag_stays() {
    let mut playground = loaded("void main() { int a; scanf(a); }");
    ask(&mut playground, json!({ "ask": "feed", "isLast": true }), b"--mine; x\n");
    assert!(
        travel(&mut playground, json!("onward"))["problems"][0]["title"]
            .as_str()
            .unwrap()
            .contains("--mine; x")
    );
}

/// Prints each byte with an instruction of its own.
fn printing_bytes(bytes: &[u8]) -> String {
    let prints: String = bytes.iter().map(|byte| format!("LIT 0 {byte}\nWRI 0 0\n")).collect();
    format!("; pilha: pl0:refint\nINT 0 3\n{prints}RET 0 0")
}

#[test]
fn a_character_is_found_from_the_end_past_line_ends_and_a_code_page() {
    let text = printing_bytes(b"a\xe8b\r\nc\xe1");
    assert_eq!(travel(&mut loaded(&text), json!("onward"))["output"], "ačb\r\ncá");
    let values = [0, 1, 2, 3, 4, 5].map(|after| parts_at_their_steps(&text, after).swap_remove(0).0);
    assert_eq!(values, ["225", "99", "13", "98", "232", "97"]);
}

#[test]
fn a_faults_derivation_leads_to_the_failing_instruction_and_to_the_last_turn_of_a_test() {
    let mut playground = loaded("void main() { int i; for (i = 3; i >= 0; i = i - 1) printf(6 / i); }");
    let last = travel(&mut playground, json!("onward"))["picture"]["step"].take();
    let found =
        ask(&mut playground, json!({ "ask": "why", "ignoresBlanks": false }), b"")["derivation"].take();
    assert_eq!(found["end"]["step"], last);
    let decision = &found["decisions"][0];
    let picture = travel(&mut playground, json!({ "step": decision["step"] }))["picture"].take();
    assert_eq!(picture["address"], decision["place"][0]);
    assert_eq!(travel(&mut playground, json!("next"))["output"], "236");
}

#[test]
fn the_hint_at_stray_blanks_names_the_pages_own_switch() {
    let mut playground = loaded("LDI 361\nWRT\nLDI 312\nWRT\nSTP");
    let labels = ask(&mut playground, json!({ "ask": "vocabulary" }), b"")["labels"].take();
    let question = json!({ "ask": "why", "expected": "361 \n312 \n", "ignoresBlanks": false });
    let notes = ask(&mut playground, question, b"")["notes"].to_string();
    assert!(notes.contains(labels["ignore-blanks"].as_str().unwrap()) && !notes.contains("--"), "{notes}");
}
