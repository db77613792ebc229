//! The next instruction, tried and undone, and the sentences that machines build from what it did.

use super::history::Deeds;
use super::scene::Scene;
use super::session::Session;
use crate::diagnostic::Message;
use crate::layout::Register;
use crate::run::{Outcome, Pause, quoted};
use crate::state::{Cell, Datum, Emitted};

pub struct Preview<'a> {
    /// The state before the instruction.
    pub scene: Scene<'a>,
    /// The registers after it.
    pub registers: [i32; Register::COUNT],
    reads: Vec<Cell>,
    /// Each with its new value.
    writes: Vec<(Cell, Datum)>,
    next: u32,
    jumps: bool,
    printed: Vec<u8>,
}

impl Session {
    /// One sentence that explains the next instruction with its actual values.
    pub fn sentence(&mut self) -> Message {
        let run = &mut self.history.run;
        if let Some(ending) = run.ending() {
            return match &ending.diagnostic {
                Some(diagnostic) => Message::new("next-cannot").with("fault", diagnostic.message.clone()),
                None => Message::new("next-nothing"),
            };
        }
        let (bookmark, address, program) = (run.bookmark(), run.state.address, run.program.clone());
        let tried = Deeds::of_step(run);
        let ending = run.ending().cloned();
        let (next, registers, jumps) =
            (run.state.address, run.state.registers, run.effects.transfer.is_some());
        let output = |emitted| if let Emitted::Output(bytes) = emitted { bytes } else { Vec::new() };
        let printed: Vec<u8> = run.state.world.output.take().into_iter().flat_map(output).collect();
        let olds = tried.as_ref().map_or(&[][..], |deeds| &deeds.writes);
        let scene = Scene { program: &program, state: &run.state };
        let writes = olds.iter().map(|&(cell, _)| (cell, scene.datum(cell))).collect();
        for &(cell, old) in olds.iter().rev() {
            run.state.memory_mut(cell.space).cells[cell.address as usize] = old;
        }
        run.return_to(&bookmark);
        match (tried, ending) {
            (Ok(deeds), None) => {
                let preview = Preview {
                    scene: self.scene(),
                    registers,
                    reads: deeds.reads,
                    writes,
                    next,
                    jumps,
                    printed,
                };
                program.machine().foretell(address, &preview)
            }
            (Err(Pause::NeedsInput), _) => Message::new("next-waits"),
            (Err(Pause::OutputFull), _) => prints(&printed),
            (Err(_), Some(ending)) if ending.outcome != Outcome::Finished => {
                let fault = ending.diagnostic.map(|diagnostic| diagnostic.message);
                fault.map_or(Message::new("next-ends"), |fault| {
                    Message::new("next-cannot").with("fault", fault)
                })
            }
            _ => Message::new("next-ends"),
        }
    }
}

impl Preview<'_> {
    /// The value so many cells below the top of the stack.
    pub fn operand(&self, depth: i32) -> Datum {
        let stack = self.scene.program.machine().layout().stack;
        let address = stack.held(&self.scene.state.registers).end.saturating_sub(1).saturating_sub(depth);
        self.scene.datum(Cell { space: stack.space, address })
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

    /// The top values of the stack as a list, the topmost last.
    pub fn operands(&self, count: i32) -> String {
        const SHOWN: i32 = 8;
        let values = (0..count.min(SHOWN)).rev().map(|depth| quoted(&self.operand(depth)));
        (count > SHOWN).then(|| "…".to_owned()).into_iter().chain(values).collect::<Vec<_>>().join(", ")
    }

    fn target(&self) -> String {
        self.scene
            .code_name(self.next)
            .map_or(self.next.to_string(), |name| format!("{} ({name})", self.next))
    }

    /// A sentence that mentions `$target`, the next address.
    pub fn going(&self, id: &'static str) -> Message {
        Message::new(id).with("target", self.target())
    }

    /// A sentence that mentions `$value`, the top of the stack, and `$result`, the last value written.
    pub fn turning(&self, id: &'static str) -> Message {
        Message::new(id).with("value", self.operands(1)).with("result", self.result())
    }

    pub fn pushes(&self) -> Message {
        self.turning("next-pushes")
    }

    /// Pushes the last cell that it reads, after popping so many values that say which.
    pub fn loads(&self, popped: i32) -> Message {
        let name = self.reads.last().map(|&cell| self.scene.name_of(cell)).unwrap_or_default();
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
            .with("name", cell.map(|cell| self.scene.name_of(cell)).unwrap_or_default())
            .with("old", cell.map(|cell| quoted(&self.scene.datum(cell))).unwrap_or_default())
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
        self.going(id).with("value", self.operands(1))
    }

    pub fn calls(&self, id: &'static str, address: u32) -> Message {
        self.going(id).with("back", self.scene.program.machine().row(address).next)
    }

    pub fn prints(&self) -> Message {
        prints(&self.printed)
    }
}

fn prints(printed: &[u8]) -> Message {
    Message::new("next-prints").with("printed", quoted(&Datum::Text(String::from_utf8_lossy(printed).into())))
}
