//! The main block's variables, which are the only result of a program that prints nothing.

use pilha_base::datum::Datum;

use super::{Outcome, Run};

impl Run {
    /// Each with its offset in the frame. `None` on a machine whose main program has no such frame.
    pub fn main_variables(&self) -> Option<Vec<(u32, Datum)>> {
        let (machine, state) = (&self.machine, &self.state);
        let model = machine.layout().frames_among_operands().filter(|model| model.main_has_header)?;
        let mut cells = machine.globals(state);
        // Some compilers claim a variable only where it is declared, so the last top counts too.
        let has_finished = self.ending.as_ref().is_some_and(|ending| ending.outcome == Outcome::Finished);
        if has_finished && self.last_registers[model.frame_pointer()?.0] == model.stack.floor {
            let top =
                model.stack.held(&self.last_registers).end.min(state.memory(cells.space).limit() as i32);
            cells.addresses.end = cells.addresses.end.max(top);
        }
        let variable = |address: i32| {
            ((address - model.stack.floor) as u32, machine.datum(state.cell(cells.space, address), state))
        };
        Some(cells.addresses.clone().map(variable).collect())
    }
}
