//! Conventions that no built-in machine has, to keep the model honest.

use pilha_base::diagnostic::Message;
use pilha_base::text::CodePage;

use super::*;
use crate::frame_model::{Arguments, Results};
use crate::inspect::Preview;
use crate::layout::{Layout, PastEnd};
use crate::machine::{Machine, Row};
use crate::space::{Register, Size, SpaceLayout};
use crate::stack::Stack;
use crate::state::{MemorySizes, Output};

const STACK: Stack = Stack::topped(Space::Stack, Register(0), 0);

/// Each address from 100 up is a call, and each procedure has one variable.
struct Mock(Layout, i32);

impl Machine for Mock {
    fn layout(&self) -> &Layout {
        &self.0
    }

    fn row(&self, address: u32) -> Row {
        Row { text: String::new(), next: address + 1, effect: "" }
    }

    fn listed(&self, _: u32) -> String {
        String::new()
    }

    fn assembly(&self) -> String {
        String::new()
    }

    fn object(&self) -> Vec<u8> {
        Vec::new()
    }
}

impl Inspect for Mock {
    fn call_returning_to(&self, cell: u64) -> Option<u32> {
        (cell > 100).then(|| cell as u32 - 1)
    }

    fn frame_size(&self, _: u32) -> Option<i32> {
        Some(self.1 + 1)
    }

    fn describe_step(&self, _: u32, _: &Preview<'_>) -> Message {
        Message::new("next-ends")
    }
}

fn stopped(model: FrameModel, stack: &[u64], bases: &[u64]) -> (Mock, State) {
    let space = SpaceLayout::stack(Size::Fixed(64));
    let layout = Layout {
        code: 0..200,
        entry: 0,
        past_end: PastEnd::Faults,
        ends_at_start: false,
        registers: Vec::new(),
        spaces: Layout::spaces(&[(Space::Stack, space), (Space::Globals, space)]),
        stack: STACK,
        forgets_popped: false,
        frames: Some(model),
        code_page: CodePage::Western,
    };
    let mut state = State::new(&layout, &MemorySizes::default(), Output::new(None));
    state.memory_mut(Space::Stack).cells[..stack.len()].copy_from_slice(stack);
    state.memory_mut(Space::Globals).cells[..bases.len()].copy_from_slice(bases);
    state.registers = [stack.len() as i32 - 1, bases[0] as i32, 0, 0];
    (Mock(layout, model.first_variable), state)
}

const DISPLAY: FrameModel = FrameModel {
    stack: STACK,
    base: Base::Display { space: Space::Globals, levels: 4 },
    opener: Opener::Callee,
    links: &[(LinkRole::ReturnAddress, -3), (LinkRole::DynamicLink, -1)],
    header_start: -3,
    first_variable: 0,
    pushed_by_call: 2,
    main_has_header: false,
    arguments: Arguments::InPlace,
    results: Results::Stored,
    may_nest: false,
};

#[test]
fn a_display_is_unwound_across_levels() {
    // Main calls level 1, which calls level 2, which calls level 1 again. Its operand looks like a return address.
    let stack = [7, 111, 0, 0, 7, 121, 1, 0, 7, 131, 2, 4, 7, 150, 9];
    let (machine, state) = stopped(DISPLAY, &stack, &[0, 12, 8]);
    assert_eq!(backtrace(&machine, &state), [130, 120, 110]);
    let bases: Vec<_> = activations(&machine, &state).map(|frame| frame.base).collect();
    assert_eq!(bases, [Some(12), Some(8), Some(4), None]);
    assert_eq!(machine.operands(&state).addresses, 13..15);
}

#[test]
fn a_header_may_hold_more_than_links_and_main_may_lack_it() {
    let model = FrameModel {
        base: Base::Register(Register(1)),
        opener: Opener::Call,
        links: &[(LinkRole::StaticLink, 1), (LinkRole::DynamicLink, 2), (LinkRole::ReturnAddress, 3)],
        header_start: 0,
        first_variable: 4,
        pushed_by_call: 0,
        ..DISPLAY
    };
    let stack = [7, 7, 7, 7, 7, 0, 0, 0, 111, 7, 0, 0, 5, 121, 7, 9];
    let (machine, state) = stopped(model, &stack, &[10]);
    assert_eq!(backtrace(&machine, &state), [120, 110]);
    let frames: Vec<_> =
        activations(&machine, &state).map(|frame| (frame.cells.addresses, frame.links.len())).collect();
    assert_eq!(frames, [(10..15, 3), (5..10, 3), (0..5, 0)]);
    assert_eq!(machine.globals(&state).addresses, 0..5);
}
