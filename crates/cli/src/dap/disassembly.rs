//! The code by address, and the frames that point into it.

use pilha_base::diagnostic::Message;
use pilha_debug::parse_address;
use serde::Deserialize;
use serde_json::{Value, json};

use super::launch::Debuggee;
use super::{Origins, Reply};

const MOST_ROWS: u32 = 100_000;
/// For a client that asks for all the frames of an endless recursion.
const MOST_FRAMES: usize = 10_000;

/// Hexadecimal, except below zero, where clients read only decimal.
pub fn reference(address: i64) -> String {
    if address < 0 { address.to_string() } else { format!("{address:#x}") }
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Rows {
    memory_reference: String,
    #[serde(default)]
    offset: i32,
    #[serde(default)]
    instruction_offset: i32,
    instruction_count: u32,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Frames {
    start_frame: usize,
    levels: usize,
}

impl Debuggee {
    /// Outside the code each address counts as one invalid row, so that there are always as many as were asked for.
    pub fn disassemble(&self, rows: Rows, origins: Origins) -> Reply {
        let wrong = || Message::new("dap-bad-reference").with("text", rows.memory_reference.as_str());
        let base = parse_address(&rows.memory_reference)
            .filter(|base| base.unsigned_abs() < 1 << 62)
            .ok_or_else(wrong)?;
        if rows.instruction_count > MOST_ROWS {
            return Err(Message::new("dap-too-many-rows").with("most", MOST_ROWS));
        }
        let (scene, places) = (self.session.scene(), self.session.places());
        let code = &scene.machine.layout().code;
        let (start, end, count) = (i64::from(code.start), i64::from(code.end), places.addresses.len() as i64);
        let first = match base + i64::from(rows.offset) {
            address if address < start => address - start,
            address if address >= end => count + address - end,
            address => places.index_of(address as u32) as i64,
        } + i64::from(rows.instruction_offset);
        let here = Some(scene.state.address).filter(|address| code.contains(address));
        let row = |position: i64| {
            let Some(&address) =
                usize::try_from(position).ok().and_then(|position| places.addresses.get(position))
            else {
                let address = if position < 0 { start + position } else { end + position - count };
                return json!({ "address": reference(address), "instruction": "??", "presentationHint": "invalid" });
            };
            // After a jump into an operand, the row is what is executed there.
            let address = here.filter(|&here| places.index_of(here) as i64 == position).unwrap_or(address);
            let line = places.line_at(address);
            json!({
                "address": reference(address.into()),
                "instruction": scene.instruction(address),
                "symbol": scene.code_name(address),
                "location": line.map(|_| self.source()),
                "line": line.map(|line| line - 1 + origins.line),
            })
        };
        Ok(
            json!({ "instructions": (first..first + i64::from(rows.instruction_count)).map(row).collect::<Vec<_>>() }),
        )
    }

    /// A frame's id is its number plus one.
    pub fn stack_trace(&self, wanted: Frames, origins: Origins) -> Value {
        let scene = self.session.scene();
        let most = if wanted.levels == 0 { MOST_FRAMES } else { wanted.levels.min(MOST_FRAMES) };
        let frames = scene.frames().enumerate().skip(wanted.start_frame).take(most).map(|(number, frame)| {
            let line = self.session.places().line_at(frame.address);
            json!({
                "id": number + 1,
                "name": scene.frame_name(&frame),
                "source": line.map(|_| self.source()),
                "line": line.map_or(0, |line| line - 1 + origins.line),
                "column": line.map_or(0, |_| origins.column),
                "instructionPointerReference": reference(frame.address.into()),
            })
        });
        json!({ "stackFrames": frames.collect::<Vec<_>>(), "totalFrames": scene.frames().count() })
    }
}
