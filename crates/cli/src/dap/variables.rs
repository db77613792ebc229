//! The view as scopes and variables, and the debug console.

use pilha_base::datum::{Datum, quoted};
use pilha_base::diagnostic::Message;
use pilha_debug::{Extent, Frame, Move, Scene, Slot};
use pilha_isa::frame_model::LinkRole;
use pilha_isa::inspect::{Block, Cells};
use pilha_isa::space::Cell;
use pilha_report::Words;
use pilha_report::picture::{CellBox, Picture, block_text, label};
use serde::Deserialize;
use serde_json::{Value, json};

use super::Reply;
use super::launch::Debuggee;
use super::wire::Outbox;
use crate::debug::commands::split;
use crate::settings::parse_count;

/// A longer list is one that the editor fetches in pages.
const MOST_UNPAGED: usize = 100;
/// An answer takes about a kilobyte of memory for each item.
const MOST_AT_ONCE: usize = 1 << 18;
const ELEMENTS_IN_SUMMARY: usize = 10;

#[derive(Clone, PartialEq, Eq)]
pub enum Container {
    Frame(Frame),
    Stack,
    Globals,
    Block(Block),
    Heap,
    Registers,
    /// The step's number, what it did, what comes next, and the output so far.
    Step,
}

impl Container {
    fn cells(&self, scene: Scene<'_>) -> Cells {
        match self {
            Container::Frame(frame) => frame.activation.cells.clone(),
            Container::Stack => scene.operands(),
            Container::Globals => scene.globals(),
            Container::Block(block) => block.cells.clone(),
            Container::Heap | Container::Registers | Container::Step => Cells::NONE,
        }
    }

    fn paged(&self, scene: Scene<'_>) -> Option<usize> {
        let count = match self {
            Container::Heap => scene.machine.blocks(scene.state).count(),
            Container::Block(block) => block.length(),
            _ => self.cells(scene).count(),
        };
        (count > MOST_UNPAGED).then_some(count)
    }

    /// Its cell with this position and the name that it is shown under. A stack is shown from its top.
    fn child(&self, position: usize, scene: Scene<'_>, words: &Words) -> Option<(String, Slot)> {
        if let Container::Block(block) = self {
            let name = scene.field_name(block, position).unwrap_or_else(|| format!("[{position}]"));
            return (position < block.length()).then(|| (name, scene.element_of(block, position)));
        }
        let Cells { space, mut addresses } = self.cells(scene);
        let address =
            if *self == Container::Stack { addresses.nth_back(position) } else { addresses.nth(position) }?;
        let slot = scene.slot(
            Cell { space, address },
            if let Container::Frame(frame) = self { Some(frame) } else { None },
        );
        Some((label(&slot, words), slot))
    }
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct InFrame {
    frame_id: usize,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Page {
    variables_reference: usize,
    filter: Option<String>,
    #[serde(default)]
    start: usize,
    #[serde(default)]
    count: usize,
}

/// A container's child, or else an expression in a frame.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Named {
    name: String,
    #[serde(default)]
    variables_reference: usize,
    #[serde(default)]
    frame_id: usize,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Evaluation {
    expression: String,
    #[serde(default)]
    frame_id: usize,
    context: Option<String>,
}

fn stale() -> Message {
    Message::new("dap-stale-reference")
}

/// A string is given whole here, where it can be copied.
fn value_text(value: &Datum, block: Option<&Block>, scene: Scene<'_>) -> String {
    match (block, value) {
        (Some(block), _) => block_text(scene, block, ELEMENTS_IN_SUMMARY),
        (None, Datum::Text(text)) => format!("{text:?}"),
        (None, _) => quoted(value),
    }
}

fn leaf(name: &str, value: impl ToString) -> Value {
    json!({ "name": name, "value": value.to_string(), "variablesReference": 0 })
}

impl Debuggee {
    /// The item with the fields that let the editor open it.
    fn opening(&mut self, mut item: Value, container: Option<Container>) -> Value {
        item["indexedVariables"] = container.as_ref().and_then(|own| own.paged(self.session.scene())).into();
        let keep = |container| {
            self.containers.push(container);
            self.containers.len()
        };
        item["variablesReference"] = container.map_or(0, keep).into();
        item
    }

    fn container(&self, reference: usize) -> Result<Container, Message> {
        self.containers.get(reference.wrapping_sub(1)).cloned().ok_or_else(stale)
    }

    pub fn scopes(&mut self, wanted: InFrame, words: &Words) -> Reply {
        let scene = self.session.scene();
        let mut frames = scene.frames().skip(wanted.frame_id.checked_sub(1).ok_or_else(stale)?);
        let mut frame = frames.next().ok_or_else(stale)?;
        let mut scopes = vec![(words.plain("dap-locals"), Container::Frame(frame.clone()))];
        // The enclosing procedures, up to the main program, whose variables are the globals.
        while let Some(base) = frame
            .activation
            .links
            .iter()
            .find(|link| link.role == LinkRole::StaticLink)
            .and_then(|link| link.frame)
            && let Some(outer) = frames.find(|outer| outer.activation.base == Some(base))
            && outer.activation.call.is_some()
            && scopes.len() < MOST_UNPAGED
        {
            scopes.push((scene.frame_name(&outer), Container::Frame(outer.clone())));
            frame = outer;
        }
        drop(frames);
        let has_heap = scene.machine.blocks(scene.state).next().is_some();
        let others = [
            ("dap-globals", Container::Globals, scene.globals().count() > 0),
            ("dap-stack", Container::Stack, true),
            ("dap-heap", Container::Heap, has_heap),
            ("dap-registers", Container::Registers, true),
            ("dap-step", Container::Step, true),
        ];
        scopes.extend(
            others
                .into_iter()
                .filter(|&(.., exists)| exists)
                .map(|(id, container, _)| (words.plain(id), container)),
        );
        let scopes = scopes.into_iter().enumerate().map(|(index, (name, container))| {
            let hint = if index == 0 {
                Some("locals")
            } else {
                (container == Container::Registers).then_some("registers")
            };
            self.opening(
                json!({ "name": name, "presentationHint": hint, "expensive": false }),
                Some(container),
            )
        });
        Ok(json!({ "scopes": scopes.collect::<Vec<_>>() }))
    }

    pub fn variables(&mut self, page: Page, words: &Words) -> Reply {
        let container = self.container(page.variables_reference)?;
        let scene = self.session.scene();
        let is_indexed = container.paged(scene).is_some();
        let is_array = matches!(container, Container::Block(_));
        let wanted = match (page.filter.as_deref(), page.count) {
            (Some("named"), _) if is_indexed => 0,
            (Some("indexed"), _) if !is_indexed && !is_array => 0,
            (_, 0) => usize::MAX,
            (_, count) => count,
        };
        // One more than can be sent shows that some are left out.
        let most = wanted.min(MOST_AT_ONCE + 1);
        let of_slot = |(name, slot): (String, Slot)| {
            let is_variable = slot.role.is_none() && slot.name != scene.cell_name(slot.cell);
            let expression = if is_variable { slot.name } else { format!("${}", scene.cell_name(slot.cell)) };
            let value = value_text(&slot.value, slot.block.as_ref(), scene);
            (json!({ "name": name, "value": value, "evaluateName": expression }), slot.block)
        };
        let of_block = |block: Block| {
            (leaf(&block.reference.to_string(), block_text(scene, &block, ELEMENTS_IN_SUMMARY)), Some(block))
        };
        let plain = |items: Vec<Value>| {
            items.into_iter().skip(page.start).take(most).map(|item| (item, None)).collect()
        };
        let mut items: Vec<(Value, Option<Block>)> = match container {
            Container::Heap => {
                scene.machine.blocks(scene.state).skip(page.start).take(most).map(of_block).collect()
            }
            Container::Registers => plain(scene.registers().map(|(name, value)| leaf(name, value)).collect()),
            Container::Step => plain(self.step_items(words)),
            _ => (page.start..page.start.saturating_add(most))
                .map_while(|position| container.child(position, scene, words))
                .map(of_slot)
                .collect(),
        };
        if let Some(excess) = items.get_mut(MOST_AT_ONCE) {
            *excess = (
                leaf("…", words.say(&Message::new("dap-too-many-variables").with("most", MOST_AT_ONCE))),
                None,
            );
        }
        let variables =
            items.into_iter().map(|(item, block)| self.opening(item, block.map(Container::Block)));
        Ok(json!({ "variables": variables.collect::<Vec<_>>() }))
    }

    fn step_items(&mut self, words: &Words) -> Vec<Value> {
        const OUTPUT_BYTES: usize = 1000;
        let picture = Picture::new(
            &mut self.session,
            Extent { frames: 0, blocks: 0, cells: ELEMENTS_IN_SUMMARY },
            words,
        );
        let names =
            |cells: &[CellBox]| cells.iter().map(|cell| cell.label.as_str()).collect::<Vec<_>>().join(", ");
        let (tail, _) = self.session.output();
        let output = String::from_utf8_lossy(&tail[tail.len().saturating_sub(OUTPUT_BYTES)..]);
        vec![
            leaf("steps", picture.step),
            leaf(&words.plain("debugger-read"), names(&picture.reads.shown)),
            leaf(&words.plain("debugger-wrote"), names(&picture.writes.shown)),
            leaf(&words.plain("dap-next"), picture.sentence),
            leaf(&words.plain("dap-output"), format!("{output:?}")),
        ]
    }

    fn cell(&self, named: &Named, words: &Words) -> Result<Cell, Message> {
        let scene = self.session.scene();
        if named.variables_reference == 0 {
            return scene.evaluate(&named.name, named.frame_id.saturating_sub(1))?.cell();
        }
        let container = self.container(named.variables_reference)?;
        // A name such as `[70000]` says where to look, which saves going through a large array.
        let number =
            named.name.strip_suffix(']').and_then(|name| name.rsplit_once('[')?.1.parse::<usize>().ok());
        let is_named =
            |position| container.child(position, scene, words).filter(|(name, _)| *name == named.name);
        let found = number.into_iter().chain(0..container.cells(scene).count()).find_map(is_named);
        found.map(|(_, slot)| slot.cell).ok_or_else(|| Message::new("debug-not-a-cell"))
    }

    pub fn data_breakpoint_info(&self, named: Named, words: &Words) -> Value {
        let scene = self.session.scene();
        match self.cell(&named, words) {
            Ok(cell) => json!({
                "dataId": format!("${}", scene.cell_name(cell)),
                "description": scene.name_of(cell),
                "accessTypes": ["write"],
            }),
            Err(mistake) => json!({ "dataId": null, "description": words.say(&mistake) }),
        }
    }

    pub fn last_write(&mut self, named: Named, outbox: &mut Outbox, words: &Words) -> Reply {
        self.jump(Move::LastWrite(self.cell(&named, words)?), outbox).map(|()| Value::Null)
    }

    /// The console also takes the program's input, `why`, and the two moves that editors have no button for.
    pub fn evaluate(&mut self, asked: Evaluation, outbox: &mut Outbox, words: &Words) -> Reply {
        let (frame, done) =
            (asked.frame_id.saturating_sub(1), json!({ "result": "", "variablesReference": 0 }));
        let is_typed = asked.context.as_deref() == Some("repl");
        if is_typed && self.offer_input(&asked.expression) {
            return Ok(done);
        }
        let scene = self.session.scene();
        let wanted = match split(&asked.expression) {
            ("last-write", cell) if is_typed => Move::LastWrite(scene.evaluate(cell, frame)?.cell()?),
            ("why", place) if is_typed && !(place.is_empty() && scene.names().contains(&"why")) => {
                let answer = self.why(frame, place, words)?;
                return Ok(json!({ "result": answer.trim_end(), "variablesReference": 0 }));
            }
            ("goto", step) if is_typed => Move::GoTo(parse_count(step).map_err(|expected| expected.0)?),
            _ => {
                let value = scene.evaluate(&asked.expression, frame)?;
                let result = json!({ "result": value_text(&value.datum, value.block.as_ref(), scene) });
                return Ok(self.opening(result, value.block.map(Container::Block)));
            }
        };
        self.jump(wanted, outbox).map(|()| done)
    }
}
