use std::fmt::Write;

use pilha_base::datum::quoted;
use pilha_isa::space::{Register, Space};

use super::Run;
use crate::reference::Touch;

/// The reference step that was just completed at `address`: its number, the instruction, the stack
/// after it, and what else it changed. It has no words, so it reads the same in every language.
pub fn trace_line(run: &Run, address: u32, registers_before: [i32; Register::COUNT]) -> String {
    const MOST_WRITES: usize = 6;
    let machine = run.machine();
    let (layout, state) = (machine.layout(), &run.state);
    let mut line =
        format!("{:>6} {address:>5}: {:<16} {}", state.steps, machine.row(address).text, run.top_of_stack());
    let stack = layout.stack;
    let top = stack.held(&state.registers).end - 1;
    let has_pushed = |cell: i32| cell <= top && cell >= stack.held(&registers_before).end.min(top);
    let popped = |cell: i32| {
        run.effects
            .accesses
            .iter()
            .any(|access| access.address == cell && matches!(access.touch, Touch::Read(_)))
    };
    let was_lowered = state.register(stack.pointer) < registers_before[stack.pointer.0];
    // A result left on top is already in view; a store that happens to land there is not a result.
    let is_result =
        |space: Space, cell: i32| space == stack.space && has_pushed(cell) && (!was_lowered || popped(cell));
    let mut writes = run.effects.accesses.iter().filter_map(|access| match access.touch {
        _ if access.space == Space::Marks => None,
        Touch::Write { new, .. } if !is_result(access.space, access.address) => Some((access, new)),
        _ => None,
    });
    for (access, new) in writes.by_ref().take(MOST_WRITES) {
        let value = quoted(&machine.datum(new, state));
        let _ = write!(line, "  {}[{}]={value}", layout.space(access.space).name, access.address);
    }
    if writes.next().is_some() {
        line.push_str("  …");
    }
    for (index, register) in layout.registers.iter().enumerate() {
        if index != stack.pointer.0 && state.registers[index] != registers_before[index] {
            let _ = write!(line, "  {}={}", register.name, state.registers[index]);
        }
    }
    if run.effects.transfer.is_some() && run.ending().is_none() {
        let _ = write!(line, "  → {}", state.address);
    }
    line
}
