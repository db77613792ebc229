//! The next instruction, tried and undone, so that its machine can say what it will do.

use pilha_base::diagnostic::Message;
use pilha_exec::run::{Outcome, Pause};
use pilha_isa::inspect::{Preview, prints};
use pilha_isa::space::Cell;
use pilha_isa::state::Emitted;

use super::Session;
use crate::history::StepRecord;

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
        let (bookmark, address) = (run.bookmark(), run.state().address);
        let tried = StepRecord::of_step(run);
        let ending = run.ending().cloned();
        let (next, registers, jumps) =
            (run.state().address, run.state().registers, run.effects().transfer.is_some());
        let output = |emitted| if let Emitted::Output(bytes) = emitted { bytes } else { Vec::new() };
        let printed: Vec<u8> = run.take_output().into_iter().flat_map(output).collect();
        let olds = tried.as_ref().map_or(&[][..], |record| &record.writes);
        let datum = |cell: Cell| run.machine().datum(run.state().cell(cell.space, cell.address), run.state());
        let writes = olds.iter().map(|&(cell, _)| (cell, datum(cell))).collect();
        for &(cell, old) in olds.iter().rev() {
            run.state_mut().memory_mut(cell.space).cells[cell.address as usize] = old;
        }
        run.return_to(&bookmark);
        match (tried, ending) {
            (Ok(record), None) => {
                let scene = self.scene();
                let preview = Preview {
                    machine: scene.machine,
                    names: &scene,
                    state: scene.state,
                    registers,
                    reads: record.reads,
                    writes,
                    next,
                    jumps,
                    printed,
                };
                scene.machine.describe_step(address, &preview)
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
