//! When JSON still serves a script that was written against a release's.

use std::mem::discriminant;

use serde_json::{Value, json};

/// Fields of which only the type is promised.
const WORDS: [&str; 7] = ["message", "help", "notes", "details", "output", "description", "label"];
/// The same, because they depend on the computer, the version or the count of messages.
const CIRCUMSTANCES: [&str; 4] = ["commands", "files", "path", "seq"];

/// Fields may be added, and so may objects in an array. The error is the path to what was lost.
pub fn compare(released: &Value, present: &Value) -> Result<(), String> {
    match (released, present) {
        (Value::Object(released), Value::Object(present)) => released.iter().try_for_each(|(name, old)| {
            let new = present.get(name).ok_or_else(|| format!(".{name} is gone"))?;
            let is_free = WORDS.contains(&name.as_str()) || CIRCUMSTANCES.contains(&name.as_str());
            if is_free && (discriminant(old) == discriminant(new) || old.is_null() && new.is_string()) {
                return Ok(());
            }
            compare(old, new).map_err(|loss| format!(".{name}{loss}"))
        }),
        (Value::Array(released), Value::Array(present))
            if released.iter().chain(present).all(Value::is_object) =>
        {
            let mut rest = &present[..];
            for (index, old) in released.iter().enumerate() {
                let Some(found) = rest.iter().position(|new| compare(old, new).is_ok()) else {
                    let loss = rest.first().and_then(|new| compare(old, new).err());
                    return Err(format!("[{index}]{}", loss.as_deref().unwrap_or(" is gone")));
                };
                rest = &rest[found + 1..];
            }
            Ok(())
        }
        _ if released == present => Ok(()),
        _ => Err(format!(" was {released}, and is {present}")),
    }
}

#[test]
fn additions_and_new_words_are_no_loss() {
    let released = json!({"found": [{"code": "a", "message": "old", "help": null}]});
    let present = json!({"new": 1, "found": [{"code": "b"}, {"code": "a", "message": "new", "help": "do"}]});
    assert_eq!(compare(&released, &present), Ok(()));
}

#[test]
fn a_loss_is_found_and_named() {
    for (released, present, loss) in [
        (json!({"fault": null}), json!({}), ".fault is gone"),
        (json!({"steps": 1}), json!({"steps": 1.0}), ".steps was 1, and is 1.0"),
        (json!({"notes": []}), json!({"notes": ""}), r#".notes was [], and is """#),
        (json!([1]), json!([1, 2]), " was [1], and is [1,2]"),
        (json!([{"a": 1}, {"a": 2}]), json!([{"a": 2}, {"a": 1}]), "[1] is gone"),
        (json!([{"a": 1}]), json!([{"a": 2}]), "[0].a was 1, and is 2"),
    ] {
        assert_eq!(compare(&released, &present), Err(loss.to_owned()));
    }
}
