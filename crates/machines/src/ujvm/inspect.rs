//! The µJVM as the debugger shows it.

use pilha_base::diagnostic::Message;
use pilha_isa::inspect::{Block, Boundary, Cells, Inspect, Items, Preview, Shape};
use pilha_isa::space::Space;
use pilha_isa::state::State;

use super::Ujvm;
use super::table::{Decoded, Operation};
use crate::bytecode::frames;
use crate::bytecode::meaning::FREE;

impl Inspect for Ujvm {
    fn call_returning_to(&self, cell: u64) -> Option<u32> {
        let back = cell as u32;
        let call =
            back.checked_sub(Operation::Call.length()).filter(|call| self.layout.code.contains(call))?;
        (self.object.decode(call).operation == Operation::Call).then_some(call)
    }

    fn callee(&self, call: u32, _: u32) -> u32 {
        self.object.decode(call).operands[0] as u32
    }

    fn frame_size(&self, entry: u32) -> Option<i32> {
        (self.boundary(entry) == Some(Boundary::Enter)).then(|| self.object.decode(entry).operands[1])
    }

    fn boundary(&self, address: u32) -> Option<Boundary> {
        match self.layout.code.contains(&address).then(|| self.object.decode(address))?.operation {
            Operation::Enter => Some(Boundary::Enter),
            Operation::Exit => Some(Boundary::Exit),
            Operation::Return => Some(Boundary::Return),
            _ => None,
        }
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

    fn describe_step(&self, address: u32, preview: &Preview<'_>) -> Message {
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
            Operation::Enter => frames::describe_enter(first, second, preview),
            Operation::Exit => frames::describe_exit(preview),
            Operation::PrintI | Operation::PrintS => preview.prints(),
            Operation::ScanI => preview.turning("next-reads"),
            Operation::Trap | Operation::Unknown | Operation::Cut => Message::new("next-ends"),
        }
    }
}
