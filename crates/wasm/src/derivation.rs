//! How a value was computed, with the step at which each part was.

use pilha_report::Words;
use serde::Serialize;

use crate::analysis::Place;
use crate::document::Document;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Derivation {
    /// The print, or the instruction that failed.
    end: Moment,
    /// Each is followed by its own parts, which are one deeper.
    parts: Vec<Part>,
    /// The last few branches before the value, the latest last.
    decisions: Vec<Moment>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct Part {
    depth: usize,
    value: String,
    /// As in `3 * 4`. Empty for a value that was not calculated.
    expression: String,
    origin: Moment,
}

/// Something that an instruction did.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct Moment {
    text: String,
    /// After so many steps, that instruction is next.
    step: Option<u64>,
    place: Option<Place>,
}

impl Derivation {
    pub fn new(found: &pilha_why::Derivation, document: &Document, words: &Words) -> Self {
        let moment = |text, made: Option<pilha_why::Moment>| Moment {
            text,
            step: made.map(|made| made.step),
            place: made.map(|made| Place::of(made.address, document)),
        };
        let part = |part: &pilha_why::Part| Part {
            depth: part.depth,
            value: part.value.clone(),
            expression: part.expression.clone(),
            origin: moment(pilha_report::why::origin(part, words), part.made),
        };
        let decision = |own: &pilha_why::Decision| moment(words.say(&own.message), Some(own.made));
        Derivation {
            end: moment(words.say(&found.title), found.end),
            parts: found.parts.iter().map(part).collect(),
            decisions: found.decisions.iter().map(decision).collect(),
        }
    }
}
