//! What the next instruction would do, and the sentences that machines build from that.

use pilha_base::datum::{Datum, quoted};
use pilha_base::diagnostic::{Argument, Message};

use crate::machine::Machine;
use crate::space::{Cell, Register};
use crate::state::State;

/// What a person calls cells and places in the code.
pub trait Names {
    fn name_of(&self, cell: Cell) -> String;

    /// The function or the label that starts at an address.
    fn code_name(&self, address: u32) -> Option<String>;
}

pub struct Preview<'a> {
    pub machine: &'a dyn Machine,
    pub names: &'a dyn Names,
    /// The state before the instruction.
    pub state: &'a State,
    /// The registers after it.
    pub registers: [i32; Register::COUNT],
    pub reads: Vec<Cell>,
    /// Each with its new value.
    pub writes: Vec<(Cell, Datum)>,
    pub next: u32,
    pub jumps: bool,
    pub printed: Vec<u8>,
}

impl Preview<'_> {
    fn datum(&self, cell: Cell) -> Datum {
        self.machine.datum(self.state.cell(cell.space, cell.address), self.state)
    }

    /// The value so many cells below the top of the stack.
    pub fn operand(&self, depth: i32) -> Datum {
        let stack = self.machine.layout().stack;
        let address = stack.held(&self.state.registers).end.saturating_sub(1).saturating_sub(depth);
        self.datum(Cell { space: stack.space, address })
    }

    /// The last values that it writes, in order.
    pub fn results(&self, count: usize) -> Vec<Datum> {
        self.writes[self.writes.len().saturating_sub(count)..]
            .iter()
            .map(|(_, value)| value.clone())
            .collect()
    }

    /// The last value that it writes.
    pub fn result(&self) -> String {
        self.results(1).first().map(quoted).unwrap_or_default()
    }

    /// The top value of the stack.
    pub fn top(&self) -> String {
        quoted(&self.operand(0))
    }

    /// The top values of the stack as a list, the topmost last. The catalogue joins them, since "4, 2" is one number
    /// in a language with a decimal comma.
    pub fn operands(&self, count: i32) -> Argument {
        const SHOWN: i32 = 8;
        let mut list = (count > SHOWN).then(|| Argument::from("…"));
        for depth in (0..count.min(SHOWN)).rev() {
            let value = quoted(&self.operand(depth));
            let id = if depth == 0 { "values-and-last" } else { "values-and-next" };
            list = Some(match list {
                Some(earlier) => Message::new(id).with("earlier", earlier).with("value", value).into(),
                None => value.into(),
            });
        }
        list.unwrap_or_else(|| "".into())
    }

    fn target(&self) -> String {
        self.names
            .code_name(self.next)
            .map_or(self.next.to_string(), |name| format!("{} ({name})", self.next))
    }

    /// A sentence that mentions `$target`, the next address.
    pub fn going(&self, id: &'static str) -> Message {
        Message::new(id).with("target", self.target())
    }

    /// A sentence that mentions `$value`, the top of the stack, and `$result`, the last value written.
    pub fn turning(&self, id: &'static str) -> Message {
        Message::new(id).with("value", self.top()).with("result", self.result())
    }

    pub fn pushes(&self) -> Message {
        self.turning("next-pushes")
    }

    /// Pushes the last cell that it reads, after popping so many values that say which.
    pub fn loads(&self, popped: i32) -> Message {
        let name = self.reads.last().map(|&cell| self.names.name_of(cell)).unwrap_or_default();
        let id = if popped == 0 { "next-loads" } else { "next-loads-through" };
        self.turning(id).with("name", name).with("values", self.operands(popped))
    }

    /// Writes a cell, after popping so many values, the stored one among them.
    pub fn stores(&self, popped: i32) -> Message {
        let cell = self.writes.last().map(|&(cell, _)| cell);
        let id = match popped {
            0 => "next-sets",
            1 => "next-stores",
            _ => "next-stores-through",
        };
        self.turning(id)
            .with("name", cell.map(|cell| self.names.name_of(cell)).unwrap_or_default())
            .with("old", cell.map(|cell| quoted(&self.datum(cell))).unwrap_or_default())
            .with("values", self.operands(popped))
    }

    /// The two top values with an operator between them.
    pub fn formula(&self, symbol: &str) -> String {
        format!("{} {symbol} {}", quoted(&self.operand(1)), quoted(&self.operand(0)))
    }

    pub fn calculates(&self, symbol: &str) -> Message {
        self.turning("next-calculates").with("formula", self.formula(symbol))
    }

    /// Pops so many values, and jumps if the formula is true.
    pub fn branches(&self, popped: i32, formula: String) -> Message {
        let id = if self.jumps { "next-branches" } else { "next-falls-through" };
        self.going(id).with("values", self.operands(popped)).with("formula", formula)
    }

    /// Pops a truth, on which the jump depends.
    pub fn branches_on_truth(&self) -> Message {
        let id = if self.jumps { "next-branches-on-truth" } else { "next-falls-through-on-truth" };
        self.going(id).with("value", self.top())
    }

    pub fn calls(&self, id: &'static str, address: u32) -> Message {
        self.going(id).with("back", self.machine.row(address).next)
    }

    pub fn prints(&self) -> Message {
        prints(&self.printed)
    }
}

pub fn prints(printed: &[u8]) -> Message {
    Message::new("next-prints").with("printed", quoted(&Datum::Text(String::from_utf8_lossy(printed).into())))
}
