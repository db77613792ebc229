//! CVM as the debugger shows it.

use super::Cvm;
use super::meaning::{RETURN_ADDRESS, STACK};
use super::table::{Decoded, Operation, REGISTERS};
use crate::debug::{Activation, Cells, Inspect, Items, Preview};
use crate::diagnostic::Message;
use crate::layout::Space;
use crate::state::State;

impl Inspect for Cvm {
    fn activations<'a>(&'a self, state: &'a State) -> Items<'a, Activation> {
        let calls = self.operands(state).iter().rev().filter_map(|cell| {
            let value = state.cell(cell.space, cell.address);
            let call =
                ((value >> 32) as i32 == RETURN_ADDRESS).then(|| value as u32 - Operation::Call.length())?;
            Some(Activation::called(call, self.decode(call).target()?, cell))
        });
        Box::new(calls.chain([Activation::bare(self.layout.entry)]))
    }

    /// Return addresses are part of it, because a program can pop them.
    fn operands(&self, state: &State) -> Cells {
        Cells::held(STACK, 0, state)
    }

    fn globals(&self, _: &State) -> Cells {
        Cells { space: Space::Globals, addresses: 0..REGISTERS }
    }

    fn foretell(&self, address: u32, preview: &Preview<'_>) -> Message {
        let Decoded { operation, operands: [first, second] } = self.decode(address);
        let branches = |symbol| preview.branches(1, format!("{} {symbol} 0", preview.operands(1)));
        let combines = |symbol| {
            let [left, right] =
                [first, second].map(|number| preview.scene.state.cell(Space::Globals, number) as i32);
            preview
                .turning("next-combines")
                .with("formula", format!("R{first} {symbol} R{second} = {left} {symbol} {right}"))
        };
        match operation {
            Operation::Display | Operation::PrintStack => preview.prints(),
            Operation::Push => preview.loads(0),
            Operation::Pop => preview.stores(1),
            Operation::Mov => preview.stores(0),
            Operation::Call => preview.calls("next-calls", address),
            Operation::Ret => preview.going("next-returns"),
            Operation::Jmp => preview.going("next-jumps"),
            Operation::Jz => branches("="),
            Operation::Jpos => branches(">"),
            Operation::Jneg => branches("<"),
            Operation::Add => combines("+"),
            Operation::Sub => combines("-"),
            Operation::Mul => combines("*"),
            Operation::Div => combines("/"),
            Operation::Halt | Operation::Unknown | Operation::Cut => Message::new("next-ends"),
        }
    }
}
