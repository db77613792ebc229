//! MicroJava as the debugger shows it.

use pilha_base::diagnostic::Message;
use pilha_isa::inspect::{Block, Boundary, Inspect, Items, Preview};
use pilha_isa::space::Space;
use pilha_isa::state::State;

use super::dispatch::END_OF_TABLE;
use super::object::Decoded;
use super::table::Operation;
use super::{MicroJava, heap, names};
use crate::bytecode::frames;
use crate::bytecode::meaning::STACK;

impl MicroJava {
    fn block_at(&self, first: i32, state: &State) -> Option<Block> {
        heap::block_at(first, self.object.dialect.length_at, self.cache.cells as i32, state)
    }

    /// What the table on top of the stack offers. A search has just found its end.
    pub(super) fn describe_table(&self, state: &State) -> Message {
        const MOST_NAMED: usize = 12;
        let table = state.cell(Space::Stack, state.register(STACK.pointer) - 1) as i32;
        let mut cells = (table..self.object.data_size as i32)
            .map(|global| state.cell(Space::Globals, global) as i32)
            .peekable();
        let entries = std::iter::from_fn(|| {
            cells.peek().filter(|&&cell| cell != END_OF_TABLE)?;
            let name: Vec<u16> =
                cells.by_ref().take_while(|&cell| cell != names::END).map(|cell| cell as u16).collect();
            cells.next().map(|_| names::spell(&name))
        });
        let mut offered: Vec<String> = entries.take(MOST_NAMED + 1).collect();
        offered.iter_mut().skip(MOST_NAMED).for_each(|rest| *rest = "…".to_owned());
        match offered.len() {
            0 => Message::new("microjava-table-is-empty"),
            _ => Message::new("microjava-table-has").with("text", offered.join(", ")),
        }
    }
}

impl Inspect for MicroJava {
    fn call_returning_to(&self, cell: u64) -> Option<u32> {
        let back = cell as u32;
        let direct = back.checked_sub(Operation::Call.length()).filter(|&call| call < self.object.size());
        let direct = direct.filter(|&call| self.object.decode(call).operation == Operation::Call);
        direct.or_else(|| self.virtual_calls.get(&back).copied())
    }

    /// Nothing records where a virtual call went, so it is taken to be the method that the run is in.
    fn callee(&self, call: u32, reached: u32) -> u32 {
        let decoded = self.object.decode(call);
        if decoded.operation == Operation::Call {
            return decoded.operands[0] as u32;
        }
        let last_before =
            |starts: &[u32]| starts[..starts.partition_point(|&start| start <= reached)].last().copied();
        let named = last_before(self.methods.named(&self.object.name_at(call)));
        named.or_else(|| last_before(&self.enters)).unwrap_or(reached)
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
        let after = |block: &Block| self.block_at(block.cells.addresses.end, state);
        Box::new(std::iter::successors(self.block_at(1, state), after))
    }

    /// An empty array can have the reference of the block after it, which is then the one meant.
    fn block(&self, reference: i32, state: &State) -> Option<Block> {
        let firsts = [reference, reference.saturating_add(self.object.dialect.length_at)];
        firsts
            .into_iter()
            .filter_map(|first| self.block_at(first, state))
            .find(|block| block.reference == reference)
    }

    fn callee_name(&self, call: u32) -> Option<String> {
        let is_virtual = self.object.decode(call).operation == Operation::InvokeVirtual;
        is_virtual.then(|| names::spell(&self.object.name_at(call)))
    }

    fn describe_step(&self, address: u32, preview: &Preview<'_>) -> Message {
        use Operation::*;
        let decoded @ Decoded { operation, operands: [first, second] } = self.object.decode(address);
        let branches = |symbol| preview.branches(2, preview.formula(symbol));
        let copies = |count| Message::new("microjava-next-copies").with("values", preview.operands(count));
        let inserts = |count: i32| preview.turning("microjava-next-inserts").with("count", count);
        match operation {
            Load | Load0 | Load1 | Load2 | Load3 | GetStatic => preview.loads(0),
            Store | Store0 | Store1 | Store2 | Store3 | PutStatic => preview.stores(1),
            GetField => preview.loads(1),
            PutField => preview.stores(2),
            Const | Const0 | Const1 | Const2 | Const3 | Const4 | Const5 | ConstMinus1 => preview.pushes(),
            Add | Sub | Mul | Div | Rem | Shl | Shr => {
                preview.calculates(operation.row().effect.trim_matches(['a', 'b', ' ', '→']))
            }
            Neg => preview.turning("next-negates"),
            Inc => preview.stores(0),
            New => preview
                .turning("microjava-next-makes-object")
                .with("count", self.object.dialect.fields(first)),
            NewArray => preview.turning("next-makes-array"),
            ArrayLoad => preview.loads(2),
            ArrayStore => preview.stores(3),
            ByteLoad => preview.turning("microjava-next-loads-byte").with("array", preview.operand(1)),
            ByteStore => (preview.turning("microjava-next-stores-byte"))
                .with("array", preview.operand(2))
                .with("index", preview.operand(1)),
            ArrayLength => preview.turning("next-measures-array"),
            Pop => preview.turning("next-drops"),
            Dup => copies(1),
            Dup2 => copies(2),
            DupX1 => inserts(2),
            DupX2 => inserts(3),
            Jmp => preview.going("next-jumps"),
            Jeq => branches("="),
            Jne => branches("≠"),
            Jlt => branches("<"),
            Jle => branches("≤"),
            Jgt => branches(">"),
            Jge => branches("≥"),
            Call => preview.calls("next-calls", address),
            InvokeVirtual => (preview.calls("microjava-next-invokes", address))
                .with("table", preview.operand(0))
                .with("text", names::spell(&self.object.name_at(address))),
            Return => preview.going("next-returns"),
            Enter => frames::describe_enter(decoded.parameters(), second, preview),
            Exit => frames::describe_exit(preview),
            Read | ByteRead => preview.turning("next-reads"),
            Print | BytePrint | StringPrint => preview.prints(),
            Nop => Message::new("microjava-next-idles"),
            Trap | Unknown | Cut | Nameless => Message::new("next-ends"),
        }
    }
}
