//! `why` in the terminal debugger and in the editor's console.

use serde_json::json;

use crate::folder::Folder;

const SOURCE: &str =
    "int total;\nvoid main() { int n; scanf(n);\ntotal = n * 6;\nprintf(total, \"\\n\", n + 1, \"\\n\"); }\n";

#[test]
fn the_debugger_derives_cells_and_output_without_moving() {
    let folder = Folder::with_program(SOURCE);
    folder.write("input", "7\n");
    let answer = |commands: &str| {
        let session = folder.pilha_with_input("debug program --input input", commands).stdout;
        session.rsplit("(pilha) ").next().unwrap().to_owned()
    };
    for (commands, piece) in [
        ("continue\nwhy\n", "8 = 7 + 1"),
        ("continue\nwhy 1\n", "42 = 7 * 6"),
        ("continue\nwhy 2:1\n", "8 = 7 + 1"),
        ("continue\nwhy total\n", "42 = 7 * 6"),
        ("continue\nwhy total\n", "line 3"),
        ("break 4\nrun\nwhy n\n", "scani"),
        ("break 4\nrun\nwhy total\nprint steps\n", "steps = 7"),
        ("continue\ngoto 3\nwhy 1\n", "printed nothing there"),
        ("why\n", "printed nothing there"),
        ("why total\n", "never assigned"),
        ("continue\nwhy 1:x\n", "as in 3:8"),
    ] {
        assert!(answer(commands).contains(piece), "{commands}{}", answer(commands));
    }
}

#[test]
fn the_console_derives_after_the_run_has_finished() {
    let requests = [
        ("launch", json!({ "program": "program", "input": "7\n", "stopAtEnd": true })),
        ("configurationDone", json!({})),
        ("evaluate", json!({ "expression": "why 1", "context": "repl" })),
        ("continue", json!({})),
    ];
    let framed = requests.map(|(command, arguments)| {
        let body =
            json!({ "seq": 1, "type": "request", "command": command, "arguments": arguments }).to_string();
        format!("Content-Length: {}\r\n\r\n{body}", body.len())
    });
    let answers = Folder::with_program(SOURCE).pilha_with_input("dap", &framed.concat()).stdout;
    let places = ["\"stopped\"", "42 = 7 * 6", "\"exitCode\":0"].map(|piece| answers.find(piece));
    assert!(places[0].is_some() && places.is_sorted(), "{answers}");
}
