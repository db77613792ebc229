//! The frame stack. Each frame has its caller's frame pointer below it, and below that the return address.

use pilha_base::diagnostic::Message;
use pilha_isa::fault::Fault;
use pilha_isa::frame_model::{Arguments, Base, FrameModel, LinkRole, Opener, Results};
use pilha_isa::inspect::{Boundary, Inspect, Preview};
use pilha_isa::state::State;

use super::meaning::{FRAME_POINTER, FRAMES};

pub const MODEL: FrameModel = FrameModel {
    stack: FRAMES,
    base: Base::Register(FRAME_POINTER),
    opener: Opener::Callee,
    links: &[(LinkRole::ReturnAddress, -2), (LinkRole::DynamicLink, -1)],
    header_start: -2,
    first_variable: 0,
    pushed_by_call: 1,
    main_has_header: false,
    arguments: Arguments::PoppedOnEntry,
    results: Results::OneOperand,
    may_nest: false,
};

/// The likely cause of a `return` that goes astray.
pub fn explain(machine: &impl Inspect, fault: &Fault, state: &State) -> Option<Message> {
    let frame_is_open = state.register(FRAME_POINTER) > 0;
    let before = || machine.boundary(state.address.checked_sub(1)?);
    (fault.follows_link && frame_is_open && before() != Some(Boundary::Exit))
        .then(|| Message::new("bytecode-return-without-exit"))
}

pub fn describe_enter(parameters: i32, cells: i32, preview: &Preview<'_>) -> Message {
    Message::new(if parameters == 0 { "next-opens-frame" } else { "next-opens-frame-with" })
        .with("count", cells)
        .with("values", preview.operands(parameters))
}

pub fn describe_exit(preview: &Preview<'_>) -> Message {
    Message::new("next-closes-frame").with("base", preview.registers[FRAME_POINTER.0])
}
