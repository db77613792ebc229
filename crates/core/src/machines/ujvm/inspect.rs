//! The µJVM as the debugger shows it.

use super::Ujvm;
use super::table::{Decoded, Operation};
use crate::debug::{Activation, Block, Cells, Inspect, Items, Preview, Shape};
use crate::diagnostic::Message;
use crate::layout::Space;
use crate::machines::bytecode::frames::{self, Landmark, Procedures};
use crate::machines::bytecode::meaning::{FREE, STACK};
use crate::state::State;

impl Procedures for Ujvm {
    fn landmark(&self, address: u32) -> Option<Landmark> {
        match self.object.decode(address) {
            Decoded { operation: Operation::Enter, operands: [_, cells] } => Some(Landmark::Enter { cells }),
            Decoded { operation: Operation::Exit, .. } => Some(Landmark::Exit),
            Decoded { operation: Operation::Return, .. } => Some(Landmark::Return),
            _ => None,
        }
    }

    fn call_before(&self, back: u32) -> Option<u32> {
        let call =
            back.checked_sub(Operation::Call.length()).filter(|call| self.layout.code.contains(call))?;
        (self.object.decode(call).operation == Operation::Call).then_some(call)
    }

    fn callee(&self, call: u32, _: u32) -> u32 {
        self.object.decode(call).operands[0] as u32
    }
}

impl Inspect for Ujvm {
    fn activations<'a>(&'a self, state: &'a State) -> Items<'a, Activation> {
        frames::activations(self, state)
    }

    fn operands(&self, state: &State) -> Cells {
        Cells::held(STACK, 0, state)
    }

    fn globals(&self, _: &State) -> Cells {
        Cells { space: Space::Globals, addresses: 0..self.object.data_size as i32 }
    }

    fn blocks<'a>(&'a self, state: &'a State) -> Items<'a, Block> {
        Box::new(std::iter::successors(self.block(1, state), |block| {
            self.block(block.cells.addresses.end, state)
        }))
    }

    fn block(&self, reference: i32, state: &State) -> Option<Block> {
        let free = state.register(FREE);
        (1..free).contains(&reference).then(|| {
            let length = (state.cell(Space::Heap, reference) as i32).clamp(0, free - reference - 1);
            Block {
                reference,
                shape: Shape::Cells,
                cells: Cells { space: Space::Heap, addresses: reference + 1..reference + 1 + length },
            }
        })
    }

    fn foretell(&self, address: u32, preview: &Preview<'_>) -> Message {
        let Decoded { operation, operands: [first, second] } = self.object.decode(address);
        let branches = |symbol| preview.branches(2, preview.formula(symbol));
        match operation {
            Operation::Load | Operation::GetStatic => preview.loads(0),
            Operation::Store | Operation::PutStatic => preview.stores(1),
            Operation::Const => preview.pushes(),
            Operation::Add => preview.calculates("+"),
            Operation::Sub => preview.calculates("-"),
            Operation::Mul => preview.calculates("*"),
            Operation::Div => preview.calculates("/"),
            Operation::Rem => preview.calculates("%"),
            Operation::Neg => preview.turning("next-negates"),
            Operation::NewArray => preview.turning("next-makes-array"),
            Operation::ArrayLoad => preview.loads(2),
            Operation::ArrayStore => preview.stores(3),
            Operation::ArrayLength => preview.turning("next-measures-array"),
            Operation::Pop => preview.turning("next-drops"),
            Operation::Jmp => preview.going("next-jumps"),
            Operation::Jeq => branches("="),
            Operation::Jne => branches("≠"),
            Operation::Jlt => branches("<"),
            Operation::Jle => branches("≤"),
            Operation::Jgt => branches(">"),
            Operation::Jge => branches("≥"),
            Operation::Call => preview.calls("next-calls", address),
            Operation::Return => preview.going("next-returns"),
            Operation::Enter => frames::foretell_enter(first, second, preview),
            Operation::Exit => frames::foretell_exit(preview),
            Operation::PrintI | Operation::PrintS => preview.prints(),
            Operation::ScanI => preview.turning("next-reads"),
            Operation::Trap | Operation::Unknown | Operation::Cut => Message::new("next-ends"),
        }
    }
}
