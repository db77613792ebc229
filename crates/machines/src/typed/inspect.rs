//! The typed machine as the debugger shows it.

use pilha_base::diagnostic::Message;
use pilha_isa::inspect::{Cells, Inspect, Preview};
use pilha_isa::state::State;

use super::Typed;
use super::meaning::STACK;
use super::table::{Instruction, Operation};

impl Inspect for Typed {
    /// The machine marks no boundary, so the variables are taken to be what the code above allocates.
    fn operands(&self, state: &State) -> Cells {
        use Operation::*;
        let above = self.code.iter().take(state.address.saturating_sub(1) as usize);
        let allocated = above.fold(STACK.floor, |end, (instruction, _)| match instruction.operation {
            AllocateBooleans | AllocateIntegers | AllocateReals | AllocateTexts => {
                end.saturating_add(instruction.operand)
            }
            _ => end,
        });
        Cells::held(STACK, allocated, state)
    }

    fn globals(&self, state: &State) -> Cells {
        Cells { space: STACK.space, addresses: STACK.floor..self.operands(state).addresses.start }
    }

    fn describe_step(&self, address: u32, preview: &Preview<'_>) -> Message {
        use Operation::*;
        let (Instruction { operation, operand }, _) = self.at(address);

        match operation {
            Add => preview.calculates("+"),
            Subtract => preview.calculates("-"),
            Multiply => preview.calculates("*"),
            Divide => preview.calculates("/"),
            DivideWhole => preview.calculates("÷"),
            Remainder => preview.calculates("%"),
            Power => preview.calculates("^"),
            And => preview.calculates("∧"),
            Or => preview.calculates("∨"),
            GreaterOrEqual => preview.calculates("≥"),
            Greater => preview.calculates(">"),
            Different => preview.calculates("≠"),
            Equal => preview.calculates("="),
            LessOrEqual => preview.calculates("≤"),
            Less => preview.calculates("<"),
            Not => preview.turning("next-negates"),
            AllocateBooleans | AllocateIntegers | AllocateReals | AllocateTexts if operand == 0 => {
                Message::new("next-raises-top").with("count", 0)
            }
            AllocateBooleans | AllocateIntegers | AllocateReals | AllocateTexts => {
                preview.turning("next-allocates-variables").with("count", operand)
            }
            LoadBoolean | LoadInteger | LoadReal | LoadText => preview.pushes(),
            LoadVariable => preview.loads(0),
            LoadIndirect => preview.loads(1),
            Store => preview.stores(1),
            StoreIndirect => preview.stores(2),
            StoreConstant => preview.turning("next-fills").with("count", operand),
            JumpIfFalse | JumpIfTrue => preview.branches_on_truth(),
            Jump => preview.going("next-jumps"),
            Read => preview.turning("next-reads"),
            Write => preview.prints(),
            Stop => Message::new("next-ends"),
        }
    }
}
