//! Why a debugged run stopped.

use pilha_base::datum::quoted;
use pilha_base::diagnostic::Message;
use pilha_debug::{Scene, Stop};

/// Nothing for a plain arrival, and for an ending, which has its own diagnostic.
pub fn describe_stop(stop: &Stop, scene: Scene<'_>) -> Option<Message> {
    let with_mistake = |stop: Message, mistake: &Option<Message>| match mistake {
        Some(mistake) => {
            Message::new("stop-bad-condition").with("stop", stop).with("mistake", mistake.clone())
        }
        None => stop,
    };
    Some(match stop {
        Stop::Arrived | Stop::Ended => return None,
        Stop::Breakpoint { id, mistake } => {
            with_mistake(Message::new("stop-breakpoint").with("number", *id), mistake)
        }
        Stop::Watch { id, name, old, new, mistake } => {
            let change = Message::new("stop-watch").with("number", *id).with("name", name.as_str());
            with_mistake(change.with("old", quoted(old)).with("new", quoted(new)), mistake)
        }
        Stop::Writer { cell, value } => {
            Message::new("stop-writer").with("name", scene.name_of(*cell)).with("new", quoted(value))
        }
        Stop::NeverWritten(cell) => Message::new("stop-never-written").with("name", scene.name_of(*cell)),
        Stop::Start => Message::new("stop-start"),
        Stop::Paused => Message::new("stop-paused"),
    })
}
