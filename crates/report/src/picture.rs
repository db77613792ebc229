//! The debugger's view in words, ready to draw or to serialise.
//!
//! A cell is identified by its name in a trace, such as `heap[3]`. With a `$` before it, that is
//! also an expression for the cell.

use pilha_base::datum::quoted;
use pilha_debug::{Extent, Frame, Scene, Session, Slot, View};
use pilha_isa::frame_model::LinkRole;
use pilha_isa::inspect::{Block, Shape};
use pilha_isa::space::Cell;
use serde::Serialize;

use crate::words::{Words, harmless, shortened};

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Picture {
    pub step: u64,
    /// The highest step that was ever reached.
    pub furthest: u64,
    pub address: u32,
    /// In the file, or in the listing of an object file.
    pub line: Option<usize>,
    pub instruction: Option<String>,
    pub sentence: String,
    /// Present once the run has ended.
    pub outcome: Option<&'static str>,
    pub registers: Vec<Register>,
    /// Innermost first.
    pub frames: Excerpt<FrameBox>,
    /// Top first.
    pub stack: Excerpt<CellBox>,
    pub globals: Excerpt<CellBox>,
    pub heap: Excerpt<BlockBox>,
    /// What the last step read and wrote.
    pub reads: Excerpt<CellBox>,
    pub writes: Excerpt<CellBox>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Excerpt<T> {
    pub shown: Vec<T>,
    pub total: usize,
    /// There are even more than `total`.
    pub is_uncounted: bool,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Register {
    pub name: &'static str,
    pub value: i32,
    pub changed: bool,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct FrameBox {
    pub name: String,
    pub address: u32,
    pub line: Option<usize>,
    /// What links to it hold.
    pub base: Option<i32>,
    pub cells: Excerpt<CellBox>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct BlockBox {
    /// What references to it hold.
    pub reference: i32,
    pub cells: Excerpt<CellBox>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct CellBox {
    pub cell: String,
    pub address: i32,
    /// A variable's name, a link's role, or else an expression.
    pub label: String,
    pub value: String,
    /// `integer`, `real`, `number`, `string` or `boolean`.
    pub kind: &'static str,
    /// `static`, `dynamic` or `return`, if it is a link.
    pub link: Option<&'static str>,
    /// The base of the frame that it points at.
    pub frame: Option<i32>,
    /// The reference of the block that it points at.
    pub block: Option<i32>,
    /// The last step read it.
    pub read: bool,
    /// Its value before the last step, if that wrote it.
    pub old: Option<String>,
}

impl Picture {
    pub fn new(session: &mut Session, extent: Extent, words: &Words) -> Self {
        Picture::of(&session.view(extent), session, words)
    }

    /// Draws a view that was taken of this session as it is now.
    pub fn of(view: &View, session: &Session, words: &Words) -> Self {
        let scene = session.scene();
        let draw = |slot: &Slot| cell_box(slot, scene, view, words);
        let touched = |cell: Cell| CellBox { label: scene.name_of(cell), ..draw(&scene.slot(cell, None)) };
        let frame_box = |(frame, slots): &(Frame, _)| FrameBox {
            name: shortened(&scene.frame_name(frame)),
            address: frame.address,
            line: session.places().line_at(frame.address),
            base: frame.activation.base,
            cells: excerpt(slots, draw),
        };
        let registers = view.registers.iter().map(|own| Register {
            name: own.name,
            value: own.value,
            changed: own.changed,
        });
        Picture {
            step: view.step,
            furthest: session.furthest(),
            address: view.address,
            line: session.places().line_at(view.address),
            instruction: scene.instruction(view.address).as_deref().map(shortened),
            sentence: words.say(&view.sentence),
            outcome: session.run().ending().map(|ending| ending.outcome.name()),
            registers: registers.collect(),
            frames: excerpt(&view.frames, frame_box),
            stack: excerpt(&view.stack, draw),
            globals: excerpt(&view.globals, draw),
            heap: excerpt(&view.blocks, |(block, slots)| block_box(block, excerpt(slots, draw), scene, view)),
            reads: excerpt(&view.reads, |&cell| touched(cell)),
            writes: excerpt(&view.writes, |&(cell, _)| touched(cell)),
        }
    }
}

fn excerpt<T, U>(items: &pilha_debug::Excerpt<T>, draw: impl Fn(&T) -> U) -> Excerpt<U> {
    Excerpt {
        shown: items.shown.iter().map(draw).collect(),
        total: items.total,
        is_uncounted: items.is_uncounted,
    }
}

/// What a person calls the cell.
pub fn label(slot: &Slot, words: &Words) -> String {
    match slot.role {
        Some(LinkRole::StaticLink) => words.plain("role-static-link"),
        Some(LinkRole::DynamicLink) => words.plain("role-dynamic-link"),
        Some(LinkRole::ReturnAddress) => words.plain("role-return-address"),
        None => harmless(&slot.name),
    }
}

/// A block's reference and its first values, as in `1 → [0, 1, 4]`, or for an object `1 → {0, 1, 4}`
/// or `1 → Point {x: 1, y: 4}`.
pub fn block_text(scene: Scene<'_>, block: &Block, most: usize) -> String {
    let length = block.length();
    let class = scene.class_of(block).map(|class| shortened(&class.name) + " ");
    let shown = |index: usize| {
        let name = scene.field_at(block, index).map(|field| shortened(&field.name) + ": ");
        name.unwrap_or_default() + &quoted(&scene.element_of(block, index).value)
    };
    // The first cell of a known class's object only tells the class.
    let indices = usize::from(class.is_some())..length;
    let mut values: Vec<_> = indices.clone().take(most).map(shown).collect();
    values.extend((indices.len() > most).then(|| format!("… +{}", indices.len() - most)));
    let (open, close) = if block.shape == Shape::Fields { ('{', '}') } else { ('[', ']') };
    format!("{} → {}{open}{}{close}", block.reference, class.unwrap_or_default(), values.join(", "))
}

fn block_box(block: &Block, mut cells: Excerpt<CellBox>, scene: Scene<'_>, view: &View) -> BlockBox {
    for (index, element) in cells.shown.iter_mut().enumerate() {
        let written = view.writes.shown.iter().find(|(cell, _)| *cell == block.cell_of(index));
        element.old = written.map(|(_, old)| quoted(&block.element_in(index, old.clone())));
        if block.shape == Shape::Fields {
            element.label =
                scene.field_name(block, index).map_or(format!(".{index}"), |name| shortened(&name));
        }
    }
    BlockBox { reference: block.reference, cells }
}

fn cell_box(slot: &Slot, scene: Scene<'_>, view: &View, words: &Words) -> CellBox {
    CellBox {
        cell: scene.cell_name(slot.cell),
        address: slot.cell.address,
        label: label(slot, words),
        value: quoted(&slot.value),
        kind: slot.value.type_name().trim_start_matches("type-"),
        link: slot.role.map(|role| match role {
            LinkRole::StaticLink => "static",
            LinkRole::DynamicLink => "dynamic",
            LinkRole::ReturnAddress => "return",
        }),
        frame: slot.frame,
        block: slot.block.as_ref().map(|block| block.reference),
        read: view.reads.shown.contains(&slot.cell),
        old: view.writes.shown.iter().find(|(cell, _)| *cell == slot.cell).map(|(_, old)| quoted(old)),
    }
}
