//! The protocol's framing: headers, a blank line, and so many bytes of JSON.

use std::io::{self, BufRead, Read};
use std::sync::mpsc::{self, Receiver};

use pilha_base::diagnostic::Message;
use serde_json::{Value, json};

const LONGEST_HEADER: u64 = 1 << 16;
const LONGEST_BODY: u64 = 64 << 20;
const MOST_QUEUED: usize = 64;

/// A message, or why the next bytes were none.
pub type Incoming = Result<Value, Message>;

/// Reads on a thread of its own, so that requests arrive while the program runs.
pub fn listen() -> io::Result<Receiver<Incoming>> {
    let (sender, receiver) = mpsc::sync_channel(MOST_QUEUED);
    std::thread::Builder::new().spawn(move || {
        let mut input = io::stdin().lock();
        while read(&mut input).is_some_and(|incoming| sender.send(incoming).is_ok()) {}
    })?;
    Ok(receiver)
}

/// `None` at the end of the input. Junk is skipped up to the next length, wherever in a line that is.
pub fn read(input: &mut impl BufRead) -> Option<Incoming> {
    let (mut length, mut has_headers) = (None, false);
    loop {
        let mut line = Vec::new();
        input.take(LONGEST_HEADER).read_until(b'\n', &mut line).ok().filter(|&count| count > 0)?;
        let line = String::from_utf8_lossy(&line).to_ascii_lowercase();
        if let Some((_, number)) = line.rsplit_once("content-length:") {
            length = number.trim().parse::<u64>().ok().filter(|&length| length <= LONGEST_BODY);
        }
        match (line.trim().is_empty(), has_headers) {
            (true, true) => break,
            (is_blank, _) => has_headers |= !is_blank,
        }
    }
    let Some(length) = length else { return Some(Err(Message::new("dap-bad-header"))) };
    let mut body = Vec::new();
    input.take(length).read_to_end(&mut body).ok()?;
    Some(serde_json::from_slice(&body).map_err(malformed))
}

pub fn malformed(error: serde_json::Error) -> Message {
    Message::new("dap-malformed").with("reason", error.to_string())
}

#[derive(Default)]
pub struct Outbox {
    sent: u64,
    /// They follow the response to the request that caused them.
    events: Vec<Value>,
}

impl Outbox {
    pub fn event(&mut self, event: &str, body: Value) {
        self.events.push(json!({ "type": "event", "event": event, "body": body }));
    }

    pub fn output(&mut self, category: &str, text: &str) {
        self.event("output", json!({ "category": category, "output": text }));
    }

    pub fn respond(&mut self, request: &Value, outcome: Result<Value, String>) {
        let mut response = json!({
            "type": "response",
            "request_seq": request["seq"].as_i64().unwrap_or(0),
            "command": request["command"].as_str().unwrap_or_default(),
            "success": outcome.is_ok(),
        });
        match outcome {
            Ok(Value::Null) => {}
            Ok(body) => response["body"] = body,
            Err(text) => {
                response["body"] = json!({ "error": { "id": 1, "format": text, "showUser": request["command"] == "launch" } });
                response["message"] = text.into();
            }
        }
        self.events.insert(0, response);
    }

    /// The waiting messages, as they go on the wire.
    pub fn take(&mut self) -> String {
        let mut framed = String::new();
        for mut message in self.events.drain(..) {
            self.sent += 1;
            message["seq"] = self.sent.into();
            drop_nulls(&mut message);
            let text = message.to_string();
            framed += &format!("Content-Length: {}\r\n\r\n{text}", text.len());
        }
        framed
    }
}

/// An optional field is left out, never null. Only `dataId` has a null that means something.
pub fn drop_nulls(value: &mut Value) {
    match value {
        Value::Object(fields) => {
            fields.retain(|name, field| !field.is_null() || name == "dataId");
            fields.values_mut().for_each(drop_nulls);
        }
        Value::Array(items) => items.iter_mut().for_each(drop_nulls),
        _ => {}
    }
}
