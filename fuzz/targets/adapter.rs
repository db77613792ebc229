//! The debug adapter. The first byte chooses a program to launch, and each line is a request's body.

#![no_main]

use serde_json::{Value, json};

const PROGRAMS: [&str; 6] = [
    "examples/ujvm/off-by-one.asm",
    "examples/uc/mergesort.uc",
    "examples/pl0/reverse.pcode",
    "examples/typed/grades.txt",
    "examples/cvm/gcd.ass",
    "bench/ujvm/sieve.obj",
];

fn framed(body: &[u8]) -> Vec<u8> {
    [format!("Content-Length: {}\r\n\r\n", body.len()).as_bytes(), body].concat()
}

/// The adapter reads the files that a request names, so each name becomes the program's.
fn confine(value: &mut Value, program: &str) {
    match value {
        Value::Object(fields) => fields.iter_mut().for_each(|(name, field)| match name.as_str() {
            "program" | "path" | "cwd" if field.is_string() => *field = program.into(),
            _ => confine(field, program),
        }),
        Value::Array(items) => items.iter_mut().for_each(|item| confine(item, program)),
        _ => {}
    }
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let [choice, lines @ ..] = input else { return };
    let program =
        format!("{}/../{}", env!("CARGO_MANIFEST_DIR"), PROGRAMS[usize::from(*choice) % PROGRAMS.len()]);
    let arguments = json!({ "program": program, "stopOnEntry": true, "input": "3\n7\n" });
    let mut wire = framed(json!({ "command": "launch", "arguments": arguments }).to_string().as_bytes());
    let mut requests = 1;
    for line in lines.split(|&byte| byte == b'\n') {
        let Ok(mut request) = serde_json::from_slice::<Value>(line) else {
            wire.extend(framed(line));
            requests += 1;
            continue;
        };
        confine(&mut request, &program);
        wire.extend(framed(request.to_string().as_bytes()));
        let needs_no_answer = request["type"] == "response" || request["type"] == "event";
        requests += usize::from(!needs_no_answer);
        if request["command"] == "disconnect" && !needs_no_answer {
            break;
        }
    }
    let answers = pilha_cli::answer_all(&wire).expect("a vector can be written to");
    assert_eq!(String::from_utf8_lossy(&answers).matches(r#""type":"response""#).count(), requests);
    // Without a frame that fits, none of the bytes may be taken for a request that opens a file.
    if !lines.contains(&b'{') {
        pilha_cli::answer_all(lines).expect("a vector can be written to");
    }
});
