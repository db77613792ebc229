//! Where an instruction goes and how it moves the top, found without running it.

use pilha_exec::paths::PathExplorer;
use pilha_isa::meaning::{Engine, Transfer};

use super::Instruction;
use super::tracer::{Origin, Step, Term, Trace, Tracer};
use crate::model::TOP;

const MOST_PATHS: usize = 16;

/// What an instruction does with the operands that it has, on the first path that is found to transfer control, or else
/// on the first that completes.
#[derive(Clone, Copy, Default)]
pub struct Outline {
    /// With its target, if that is a constant.
    pub transfer: Option<(Transfer, Option<u32>)>,
    /// By how many cells it moves the top, if that is a constant.
    pub top_change: Option<i32>,
    pub is_conditional: bool,
}

pub fn outline(instruction: &Instruction) -> Outline {
    let (mut explorer, mut found) = (PathExplorer::default(), None);
    for _ in 0..MOST_PATHS {
        let mut tracer = Tracer::new(Trace::default(), &mut explorer);
        if instruction.execute(&mut tracer).is_ok() {
            let Term(origin, cells) = tracer.get(TOP);
            let is_choice = |step: &Step| matches!(step, Step::Decides { is_likely: false, .. });
            let own = Outline {
                transfer: tracer.transfer,
                top_change: (origin == Origin::Register(TOP.0)).then_some(cells),
                is_conditional: tracer.trace.get_mut().steps.iter().any(is_choice),
            };
            if own.transfer.is_some() {
                return own;
            }
            found.get_or_insert(own);
        }
        if !explorer.next_path() {
            break;
        }
    }
    found.unwrap_or_default()
}
