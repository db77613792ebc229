//! CVM as the debugger shows it.

use pilha_base::diagnostic::Message;
use pilha_isa::inspect::{Inspect, Preview};
use pilha_isa::space::Space;

use super::Cvm;
use super::meaning::RETURN_ADDRESS;
use super::table::{Decoded, Operation};

impl Inspect for Cvm {
    fn call_returning_to(&self, cell: u64) -> Option<u32> {
        ((cell >> 32) as i32 == RETURN_ADDRESS).then(|| cell as u32 - Operation::Call.length())
    }

    fn callee(&self, call: u32, reached: u32) -> u32 {
        self.decode(call).target().unwrap_or(reached)
    }

    fn describe_step(&self, address: u32, preview: &Preview<'_>) -> Message {
        let Decoded { operation, operands: [first, second] } = self.decode(address);
        let branches = |symbol| preview.branches(1, format!("{} {symbol} 0", preview.top()));
        let combines = |symbol| {
            let [left, right] =
                [first, second].map(|number| preview.state.cell(Space::Globals, number) as i32);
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
