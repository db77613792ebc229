//! The µJVM as the debugger shows it.

use super::Ujvm;
use super::meaning::{FRAME_POINTER, FRAMES, FREE, STACK};
use super::table::{Decoded, Operation};
use crate::debug::{Activation, Block, Cells, Inspect, Items, Link, Preview, Role};
use crate::diagnostic::Message;
use crate::layout::Space;
use crate::state::{Cell, State};

impl Ujvm {
    fn instruction_at(&self, address: u32) -> Option<Decoded> {
        self.layout.code.contains(&address).then(|| self.object.decode(address))
    }

    /// The call whose return address is in this cell, before it has opened a frame.
    fn bare_call(&self, state: &State, address: i32) -> Option<Activation> {
        let call = self.call_returning_to(state, address)?;
        let entry = self.object.decode(call).operands[0] as u32;
        Some(Activation::called(call, entry, Cell { space: Space::Frames, address }))
    }

    /// The innermost activation among the cells below `top`, while the frame pointer is `base`.
    fn activation(&self, state: &State, top: i32, base: i32) -> Activation {
        if !(1..=top).contains(&base) {
            return self.bare_call(state, top - 1).unwrap_or(Activation::bare(self.layout.entry));
        }
        let mut frame = self.bare_call(state, base - 2).unwrap_or(Activation::bare(self.layout.entry));
        // No cell holds the frame's size. What lies above its locals are calls that have no frame.
        let enter = self.instruction_at(frame.entry).filter(|first| first.operation == Operation::Enter);
        let is_between_frames = top == state.register(FRAMES.pointer)
            && self
                .instruction_at(state.address)
                .is_some_and(|next| matches!(next.operation, Operation::Enter | Operation::Return));
        if enter.map_or(is_between_frames && top > base, |enter| top > base + enter.operands[1])
            && let Some(call) = self.bare_call(state, top - 1)
        {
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
}

impl Inspect for Ujvm {
    fn activations<'a>(&'a self, state: &'a State) -> Items<'a, Activation> {
        let mut base = state.register(FRAME_POINTER);
        let innermost = self.activation(state, Cells::held(FRAMES, 0, state).addresses.end, base);
        Box::new(std::iter::successors(Some(innermost), move |inner| {
            let top = inner.cells.addresses.start;
            if let Some(own) = inner.base {
                base = state.cell(Space::Frames, own - 1) as i32;
            }
            (inner.call.is_some() || top > 0).then(|| self.activation(state, top, base))
        }))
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
            Operation::Enter => {
                Message::new(if first == 0 { "next-opens-frame" } else { "next-opens-frame-with" })
                    .with("count", second)
                    .with("values", preview.operands(first))
            }
            Operation::Exit => {
                Message::new("next-closes-frame").with("base", preview.registers[FRAME_POINTER.0])
            }
            Operation::PrintI | Operation::PrintS => preview.prints(),
            Operation::ScanI => preview.turning("next-reads"),
            Operation::Trap | Operation::Unknown | Operation::Cut => Message::new("next-ends"),
        }
    }
}
