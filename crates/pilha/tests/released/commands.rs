//! The command line: each recorded command still ends, prints and writes as it did.

use std::fs;

use serde_json::Value;

use crate::RELEASES;
use crate::likeness::compare;
use crate::release::{Release, json_lines, strings, text};

/// How a lost setting and a lost command of the debugger show. Neither changes the exit code.
const COMPLAINTS: [&str; 2] = ["[unknown-setting]", "\nerror: "];

/// One JSON value, or the debug adapter's messages.
fn messages(stdout: &str) -> Result<Value, String> {
    let bodies = stdout.split("Content-Length: ").filter(|part| !part.is_empty());
    let bodies = bodies.map(|part| part.split_once("\r\n\r\n").map_or(part, |(_, body)| body));
    bodies
        .map(|body| serde_json::from_str::<Value>(body).map_err(|error| format!("no JSON: {error}")))
        .collect()
}

fn compare_file(released: &Value, bytes: &[u8]) -> Result<(), String> {
    match released.get("json") {
        Some(lines) => compare(lines, &json_lines(bytes).into()),
        None => compare(
            &released["hex"],
            &bytes.iter().map(|byte| format!("{byte:02x}")).collect::<String>().into(),
        ),
    }
}

fn replay(release: Release, record: &Value) -> Result<(), String> {
    let copy = release.copy();
    let ended = copy.pilha(&strings(&record["arguments"]), record["input"].as_str().unwrap());
    let (stdout, stderr) = (text(&ended.stdout), text(&ended.stderr));
    let printed = format!("{stdout}{stderr}");

    compare(&record["exit"], &ended.status.code().into())
        .map_err(|loss| format!("the exit code{loss}\n{printed}"))?;
    match &record["stdout"] {
        Value::Null if stdout.is_empty() => Err(" is empty".to_owned()),
        Value::Null => Ok(()),
        exact @ Value::String(_) => compare(exact, &stdout.into()),
        json => compare(json, &messages(&stdout)?),
    }
    .map_err(|loss| format!("stdout{loss}"))?;
    if let Some(piece) = strings(&record["prints"]).into_iter().find(|piece| !printed.contains(piece)) {
        return Err(format!("`{piece}` is missing from\n{printed}"));
    }
    if COMPLAINTS.iter().any(|complaint| printed.contains(complaint)) {
        return Err(printed);
    }
    for (name, content) in record["writes"].as_object().unwrap() {
        if !copy.path(name).exists() {
            return Err(format!("{name} is not written"));
        }
        if !content.as_object().unwrap().is_empty() {
            compare_file(content, &fs::read(copy.path(name)).unwrap())
                .map_err(|loss| format!("{name}{loss}"))?;
        }
    }
    Ok(())
}

#[test]
fn each_command_does_what_it_did() {
    let mut breaks = Vec::new();
    for release in RELEASES {
        for record in release.records("commands.jsonl") {
            if let Err(loss) = replay(release, &record) {
                breaks.push(format!(
                    "{}: pilha {}: {loss}",
                    release.0,
                    strings(&record["arguments"]).join(" ")
                ));
            }
        }
    }
    assert!(breaks.is_empty(), "{}", breaks.join("\n\n"));
}

#[test]
fn each_code_of_a_diagnostic_is_still_known() {
    for release in RELEASES {
        let copy = release.copy();
        for code in text(&release.read("codes.txt")).lines() {
            assert!(copy.output_of(&["explain", code]).contains(code), "{code}");
        }
    }
}

#[test]
#[cfg(unix)]
fn ctrl_c_exits_with_130() {
    use std::io::Read;
    use std::process::Command;

    let copy = RELEASES[0].copy();
    let mut child = copy.command(&["run", "endless.asm", "--report", "report.json"]).spawn().unwrap();
    // Once it prints, its handler is in place.
    child.stdout.as_mut().unwrap().read_exact(&mut [0]).unwrap();
    assert!(
        Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).status().unwrap().success()
    );
    assert_eq!(child.wait_with_output().unwrap().status.code(), Some(130));
    assert_eq!(json_lines(&fs::read(copy.path("report.json")).unwrap())[0]["outcome"], "interrupted");
}
