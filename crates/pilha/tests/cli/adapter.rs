//! What `dap` does with bytes that no client library would send. `editors/vscode/test` has the rest.

use serde_json::{Value, json};

use crate::folder::Folder;

fn framed(body: &str) -> String {
    format!("Content-Length: {}\r\n\r\n{body}", body.len())
}

pub fn request(seq: u32, command: &str, arguments: Value) -> String {
    framed(&json!({ "seq": seq, "type": "request", "command": command, "arguments": arguments }).to_string())
}

#[test]
fn malformed_messages_are_answered_and_the_session_lives() {
    let wrong = [
        framed("{ not json"),
        framed("[1, 2]"),
        framed(""),
        framed(&"[".repeat(100_000)),
        framed(r#"{"seq": 9, "type": "request"}"#),
        "Content-Length: many\r\n\r\n".to_owned(),
        "Content-Length: 99999999999\r\n\r\n{}".to_owned(),
        request(9, "launch", json!("program")),
        "hello\n\n".to_owned(),
        request(9, "next", json!({ "threadId": 1 })),
    ];
    let sound = [
        request(1, "initialize", json!({ "adapterID": "pilha", "locale": null })),
        request(2, "launch", json!({ "program": "program", "input": "é\n" }))
            .replace("Content-L", "Accept: x\r\ncontent-l"),
        request(3, "configurationDone", json!([])),
        request(4, "disconnect", Value::Null),
    ];
    let ended = Folder::with_program("REA 3\nWRT\nSTP\n")
        .pilha_with_input("dap", &(wrong.concat() + &sound.concat()));
    assert_eq!((ended.code, &*ended.stderr), (Some(0), ""));
    let mut summaries = Vec::new();
    for (seq, message) in (1..).zip(ended.stdout.split("Content-Length: ").skip(1)) {
        let (length, body) = message.split_once("\r\n\r\n").unwrap();
        let message: Value = serde_json::from_str(body).unwrap();
        assert_eq!((length.parse(), &message["seq"]), (Ok(body.len()), &json!(seq)));
        let said = [&message["body"]["output"], &message["event"], &message["command"]]
            .into_iter()
            .find_map(Value::as_str);
        summaries.push(if message["success"] == false { "refused" } else { said.unwrap() }.to_owned());
    }
    let expected = [
        "initialize",
        "initialized",
        "launch",
        "configurationDone",
        "é\n",
        "exited",
        "terminated",
        "disconnect",
    ];
    assert_eq!(summaries, [&vec!["refused"; wrong.len()][..], &expected].concat());
}
