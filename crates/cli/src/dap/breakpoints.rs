//! The editor's breakpoints. Each request replaces one group, and may come before the launch or during a move.

use pilha_base::diagnostic::Message;
use pilha_debug::{Trigger, parse_address};
use pilha_report::Words;
use serde::Deserialize;
use serde_json::{Value, json};

use super::disassembly::reference;
use super::launch::{Debuggee, Launch, Source};
use super::wire::Outbox;
use super::{Origins, Reply};

#[derive(Deserialize)]
pub struct Replacement {
    source: Option<Source>,
    breakpoints: Option<Vec<Wish>>,
    /// The form that old clients use.
    #[serde(default)]
    lines: Vec<i64>,
}

#[derive(Clone, Deserialize, PartialEq, Eq)]
#[serde(rename_all = "camelCase")]
struct Wish {
    #[serde(flatten)]
    target: Target,
    condition: Option<String>,
}

#[derive(Clone, Deserialize, PartialEq, Eq)]
#[serde(untagged, rename_all_fields = "camelCase")]
enum Target {
    Instruction { instruction_reference: String, offset: Option<i64> },
    Data { data_id: String, access_type: Option<String> },
    Line { line: i64 },
    Function { name: String },
}

struct Entry {
    id: u32,
    command: String,
    source: Source,
    wish: Wish,
    /// The session's number for it and where it is, or why it is nowhere.
    placed: Result<(u32, Trigger), Message>,
}

#[derive(Default)]
pub struct Breakpoints {
    entries: Vec<Entry>,
    last_id: u32,
}

impl Breakpoints {
    pub fn replace(
        &mut self,
        command: &str,
        new: Replacement,
        debuggee: Option<&mut Debuggee>,
        origins: Origins,
        words: &Words,
    ) -> Reply {
        if command == "setBreakpoints" && new.source.is_none() {
            return Err(super::wire::malformed(serde::de::Error::missing_field("source")));
        }
        let source = new.source.unwrap_or_default();
        let by_line = |line| Wish { target: Target::Line { line }, condition: None };
        let wishes = new.breakpoints.unwrap_or_else(|| new.lines.into_iter().map(by_line).collect());
        // Before the launch, the file itself can tell which of its lines have code.
        let load = |path| Debuggee::launch(Launch::of(path), &mut Outbox::default(), words).ok();
        let mut stand_in =
            source.path.clone().filter(|_| debuggee.is_none() && !wishes.is_empty()).and_then(load);
        let is_launched = debuggee.is_some();
        let mut debuggee = debuggee.or(stand_in.as_mut());
        let is_shown = |source: &Source| debuggee.as_ref().is_some_and(|own| own.is_shown_by(source));
        let is_replaced = |old: &mut Entry| {
            old.command == command
                && (old.source.is_same(&source) || (is_shown(&old.source) && is_shown(&source)))
        };
        let mut old: Vec<Entry> = self.entries.extract_if(.., is_replaced).collect();
        let mut answers = Vec::new();
        for wish in wishes {
            // One that stays is kept as it is, because a watchpoint remembers its variable's frame.
            let kept = old
                .iter()
                .position(|entry| entry.wish == wish && entry.placed.is_ok())
                .map(|index| old.remove(index));
            let entry = kept.unwrap_or_else(|| {
                self.last_id += 1;
                let placed = debuggee
                    .as_mut()
                    .map_or(Err(Message::new("dap-not-launched")), |own| place(&wish, &source, own, origins));
                Entry { id: self.last_id, command: command.to_owned(), source: source.clone(), wish, placed }
            });
            answers.push(entry.describe(debuggee.as_deref(), origins, words));
            self.entries.push(entry);
        }
        if let Some(debuggee) = debuggee.filter(|_| is_launched) {
            for (number, _) in old.into_iter().flat_map(|entry| entry.placed) {
                debuggee.session.remove_breakpoint(number)?;
            }
        }
        Ok(json!({ "breakpoints": answers }))
    }

    /// Sets in a program that was just launched all that were asked for before.
    pub fn place_again(
        &mut self,
        debuggee: &mut Debuggee,
        origins: Origins,
        outbox: &mut Outbox,
        words: &Words,
    ) {
        for entry in &mut self.entries {
            entry.placed = place(&entry.wish, &entry.source, debuggee, origins);
            outbox.event(
                "breakpoint",
                json!({ "reason": "changed", "breakpoint": entry.describe(Some(debuggee), origins, words) }),
            );
        }
    }

    /// The editor's id for the session's breakpoint, and the reason that a stop at it has.
    pub fn identify(&self, number: u32) -> Option<(u32, &'static str)> {
        let entry =
            self.entries.iter().find(|entry| entry.placed.as_ref().is_ok_and(|placed| placed.0 == number))?;
        let reason = match entry.wish.target {
            Target::Line { .. } => "breakpoint",
            Target::Function { .. } => "function breakpoint",
            Target::Instruction { .. } => "instruction breakpoint",
            Target::Data { .. } => "data breakpoint",
        };
        Some((entry.id, reason))
    }
}

fn place(
    wish: &Wish,
    source: &Source,
    debuggee: &mut Debuggee,
    origins: Origins,
) -> Result<(u32, Trigger), Message> {
    let places = debuggee.session.places();
    let trigger = match &wish.target {
        _ if debuggee.never_stops => return Err(Message::new("dap-not-debugging")),
        Target::Line { .. } if !debuggee.is_shown_by(source) => return Err(Message::new("dap-other-file")),
        Target::Line { line } => {
            let line = line.saturating_add(1 - origins.line as i64);
            Trigger::Reach(places.at_line(usize::try_from(line).unwrap_or(0))?)
        }
        Target::Function { name } => places.find(name.trim())?,
        Target::Instruction { instruction_reference: text, offset } => {
            let address = parse_address(text)
                .ok_or_else(|| Message::new("dap-bad-reference").with("text", text.as_str()))?;
            Trigger::Reach(places.at_address(address.saturating_add(offset.unwrap_or(0)))?)
        }
        Target::Data { access_type: Some(access), .. } if access != "write" => {
            return Err(Message::new("dap-writes-only"));
        }
        Target::Data { data_id, .. } => {
            Trigger::Change(debuggee.session.scene().evaluate(data_id, 0)?.cell()?)
        }
    };
    Ok((debuggee.session.add_breakpoint(trigger, wish.condition.as_deref())?, trigger))
}

impl Entry {
    fn describe(&self, debuggee: Option<&Debuggee>, origins: Origins, words: &Words) -> Value {
        let address = self.placed.as_ref().ok().and_then(|(_, trigger)| trigger.address());
        let line = debuggee.zip(address).and_then(|(own, address)| own.session.places().line_at(address));
        let mistake = self.placed.as_ref().err();
        json!({
            "id": self.id,
            "verified": self.placed.is_ok(),
            "message": mistake.map(|mistake| words.say(mistake)),
            "reason": mistake.map(|_| if debuggee.is_some() { "failed" } else { "pending" }),
            "source": line.and(debuggee).map(Debuggee::source),
            "line": line.map(|line| line - 1 + origins.line),
            "instructionReference": address.map(|address| reference(address.into())),
        })
    }
}
