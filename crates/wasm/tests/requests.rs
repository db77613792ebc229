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
