//! How a value was computed, with the step at which each part was.

use pilha_base::diagnostic::{Argument, Message};
use pilha_report::Words;
use serde::Serialize;

use crate::analysis::Place;
use crate::document::Document;
use crate::replay::{Operand, Position, Recording, Replay, Transcript};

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
    /// Of the character that has so many after it, in what the replay prints.
    pub fn of_character(
        after: usize,
        replay: Replay<'_>,
        document: &Document,
        words: &Words,
    ) -> Option<Self> {
        let transcript = replay.transcript(None);
        let (line, column) = transcript.position_from_end(after)?;
        let place = pilha_why::Place::Output { line, column: Some(column) };
        let found = pilha_why::derive(replay.program, replay.settings, replay.input, place)?;
        Some(Derivation::placed(&found, replay, &transcript, document, words))
    }

    pub fn new(
        found: &pilha_why::Derivation,
        replay: Replay<'_>,
        document: &Document,
        words: &Words,
    ) -> Self {
        let transcript = replay.transcript(position(&found.title).map(|(line, _)| line));
        Derivation::placed(found, replay, &transcript, document, words)
    }

    fn placed(
        found: &pilha_why::Derivation,
        replay: Replay<'_>,
        transcript: &Transcript,
        document: &Document,
        words: &Words,
    ) -> Self {
        let recording = replay.record(transcript, position(&found.title));
        let address = number(&found.title, "address").map(|address| address as u32);
        // A step that is not sure to be the right one is not offered.
        let end = recording.last().filter(|&last| Some(recording.address(last)) == address);
        let moment = |text, index: Option<usize>, address: Option<u32>| Moment {
            text,
            step: index.map(|index| recording.step(index)),
            place: address.map(|address| Place::of(address, document)),
        };
        let part = |(part, maker): (&pilha_why::Part, _)| {
            let origin: Vec<_> = part.origin.iter().map(|message| words.say(message)).collect();
            Part {
                depth: part.depth,
                value: part.value.clone(),
                expression: part.expression.clone(),
                origin: moment(origin.join(", "), maker, part.address),
            }
        };
        let decision = |own: &pilha_why::Decision| {
            moment(words.say(&own.message), end.and(recording.latest_at(own.address)), Some(own.address))
        };
        Derivation {
            end: moment(words.say(&found.title), end, address),
            parts: found.parts.iter().zip(makers(&found.parts, &recording, end)).map(part).collect(),
            decisions: found.decisions.iter().map(decision).collect(),
        }
    }
}

/// For each part, the recorded step that made it. A part is an operand of the one above it, or else of the end.
fn makers(parts: &[pilha_why::Part], recording: &Recording, end: Option<usize>) -> Vec<Option<usize>> {
    let operands = |index: Option<usize>| index.map_or(Vec::new(), |index| recording.operands(index));
    // For each depth down to the present part's, the operands that no part has claimed yet.
    let mut unclaimed: Vec<Vec<Operand>> = vec![operands(end)];
    let mut makers = Vec::new();
    for part in parts {
        unclaimed.resize(part.depth + 1, Vec::new());
        let candidates = &mut unclaimed[part.depth];
        let found = candidates.iter().enumerate().find_map(|(order, &operand)| {
            Some((order, recording.maker(operand, &part.value, part.address?)?))
        });
        if let Some((order, _)) = found {
            candidates.remove(order);
        }
        let maker = found.map(|(_, maker)| maker);
        unclaimed.push(operands(maker));
        makers.push(maker);
    }
    makers
}

fn number(title: &Message, name: &str) -> Option<usize> {
    match title.argument(name)? {
        Argument::Number(number) => usize::try_from(*number).ok(),
        _ => None,
    }
}

/// The title of a printed value says where it is.
fn position(title: &Message) -> Option<Position> {
    number(title, "line").zip(number(title, "column"))
}
