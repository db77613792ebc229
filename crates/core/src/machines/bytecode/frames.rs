//! Reads the frame stack. Each frame has its caller's frame pointer below it, and below that the return address.

use super::meaning::{FRAME_POINTER, FRAMES};
use crate::debug::{Activation, Cells, Items, Link, Preview, Role};
use crate::diagnostic::Message;
use crate::layout::Space;
use crate::machine::Machine;
use crate::state::{Cell, State};

/// An instruction that opens or leaves a procedure.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Landmark {
    Enter { cells: i32 },
    Exit,
    Return,
}

/// What must be known of the code. Addresses that are given lie within it, except `back`.
pub trait Procedures: Machine {
    fn landmark(&self, address: u32) -> Option<Landmark>;

    /// The call that would return to this address.
    fn call_before(&self, back: u32) -> Option<u32>;

    /// Where a call went, given that its callee has come as far as `reached`.
    fn callee(&self, call: u32, reached: u32) -> u32;
}

fn landmark(machine: &impl Procedures, address: u32) -> Option<Landmark> {
    machine.layout().code.contains(&address).then(|| machine.landmark(address)).flatten()
}

fn is_between_frames(machine: &impl Procedures, state: &State) -> bool {
    matches!(landmark(machine, state.address), Some(Landmark::Enter { .. } | Landmark::Return))
}

/// The call that would return to what this cell holds.
fn call_in(machine: &impl Procedures, state: &State, cell: i32) -> Option<u32> {
    machine.call_before(state.cell(Space::Frames, cell) as u32).filter(|_| cell >= 0)
}

pub fn calls(machine: &impl Procedures, state: &State) -> Vec<u32> {
    let (mut frame, mut calls) = (state.register(FRAME_POINTER), Vec::new());
    if is_between_frames(machine, state) {
        calls.extend(call_in(machine, state, state.register(FRAMES.pointer).saturating_sub(1)));
    }
    while frame > 0 {
        calls.extend(call_in(machine, state, frame - 2));
        frame = Some(state.cell(Space::Frames, frame - 1) as i32).filter(|&outer| outer < frame).unwrap_or(0);
    }
    calls
}

/// The likely cause of a `return` that goes astray.
pub fn explain(machine: &impl Procedures, message: &str, state: &State) -> Option<Message> {
    let frame_is_open = state.register(FRAME_POINTER) > 0;
    let before = || landmark(machine, state.address.checked_sub(1)?);
    (message == "bad-return" && frame_is_open && before() != Some(Landmark::Exit))
        .then(|| Message::new("bytecode-return-without-exit"))
}

/// The innermost activation among the cells below `top`, while the frame pointer is `base`.
fn activation(machine: &impl Procedures, state: &State, top: i32, base: i32, reached: u32) -> Activation {
    let main = || Activation::bare(machine.layout().entry);
    let bare_call = |address: i32| {
        let call = call_in(machine, state, address)?;
        Some(Activation::called(call, machine.callee(call, reached), Cell { space: Space::Frames, address }))
    };
    if !(1..=top).contains(&base) {
        return bare_call(top - 1).unwrap_or_else(main);
    }
    let mut frame = bare_call(base - 2).unwrap_or_else(main);
    // No cell holds the frame's size. What lies above its locals are calls that have no frame.
    let is_outgrown = match landmark(machine, frame.entry) {
        Some(Landmark::Enter { cells }) => top > base + cells,
        _ => top > base && top == state.register(FRAMES.pointer) && is_between_frames(machine, state),
    };
    if is_outgrown && let Some(call) = bare_call(top - 1) {
        return call;
    }
    let outer = state.cell(Space::Frames, base - 1) as i32;
    frame.links.push(Link {
        role: Role::DynamicLink,
        address: base - 1,
        frame: Some(outer).filter(|&outer| outer > 0),
    });
    let cells = Cells { space: Space::Frames, addresses: base - frame.links.len() as i32..top };
    Activation { base: Some(base), cells, ..frame }
}

pub fn activations<'a>(machine: &'a impl Procedures, state: &'a State) -> Items<'a, Activation> {
    let (mut base, top) = (state.register(FRAME_POINTER), Cells::held(FRAMES, 0, state).addresses.end);
    let innermost = activation(machine, state, top, base, state.address);
    Box::new(std::iter::successors(Some(innermost), move |inner| {
        let top = inner.cells.addresses.start;
        if let Some(own) = inner.base {
            base = state.cell(Space::Frames, own - 1) as i32;
        }
        let reached = inner.call.unwrap_or(state.address);
        (inner.call.is_some() || top > 0).then(|| activation(machine, state, top, base, reached))
    }))
}

pub fn foretell_enter(parameters: i32, cells: i32, preview: &Preview<'_>) -> Message {
    Message::new(if parameters == 0 { "next-opens-frame" } else { "next-opens-frame-with" })
        .with("count", cells)
        .with("values", preview.operands(parameters))
}

pub fn foretell_exit(preview: &Preview<'_>) -> Message {
    Message::new("next-closes-frame").with("base", preview.registers[FRAME_POINTER.0])
}
