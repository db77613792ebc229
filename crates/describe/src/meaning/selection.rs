//! Chooses a shortcut for an instruction, when the program is loaded.
//!
//! A trace lists all that a meaning asks of an engine, on every path, and the registers at the end. A shortcut is
//! traced once with placeholders for its arguments. If some arguments make its trace equal to the instruction's, no
//! engine can tell the two apart.

use std::collections::HashMap;

use pilha_exec::paths::PathExplorer;

use super::Instruction;
use super::shortcuts::{ALL, Shortcut};
use super::tracer::{Origin, Step, Term, Trace, Tracer};
use crate::model::Model;

/// Far from each other, and from any number that a shortcut has of its own.
const PLACEHOLDERS: [i32; 4] = [1 << 28, 2 << 28, 3 << 28, 4 << 28];
const NEAR: u32 = 1 << 26;
const MOST_PATHS: usize = 4;

fn trace(instruction: &Instruction) -> Option<Trace> {
    let (mut explorer, mut trace) = (PathExplorer::default(), Trace::default());
    for _ in 0..MOST_PATHS {
        let mut tracer = Tracer::new(trace, &mut explorer);
        instruction.execute(&mut tracer).ok()?;
        for (index, &value) in tracer.registers.iter().enumerate() {
            if value != Term(Origin::Register(index), 0) {
                tracer.note(Step::Sets(index), &[value]);
            }
        }
        tracer.note(Step::End, &[]);
        trace = tracer.trace.into_inner();
        if !explorer.next_path() {
            return Some(trace);
        }
    }
    None
}

/// The shortcuts of one model, by their steps.
pub struct Selector(HashMap<Vec<Step>, (Instruction, Vec<i32>)>);

impl Selector {
    pub fn new(model: &Model) -> Self {
        let stack = model.stack_or_empty();
        let template = |&shortcut: &Shortcut| {
            let (to_free, floor) = (stack.to_free as i8, stack.floor);
            let instruction =
                Instruction { shortcut, to_free, floor, numbers: PLACEHOLDERS, ..Instruction::UNKNOWN };
            let Trace { steps, numbers } = trace(&instruction)?;
            Some((steps, (instruction, numbers)))
        };
        Selector(ALL.iter().filter(|_| model.types.is_empty()).filter_map(template).collect())
    }

    /// The same instruction with a shortcut, if there is one.
    pub fn choose(&self, instruction: &Instruction) -> Option<Instruction> {
        if self.0.is_empty() {
            return None;
        }
        let own = trace(instruction)?;
        let (template, numbers) = self.0.get(&own.steps)?;
        let mut arguments = [None; PLACEHOLDERS.len()];
        for (&general, &given) in numbers.iter().zip(&own.numbers) {
            match PLACEHOLDERS.iter().position(|placeholder| placeholder.abs_diff(general) < NEAR) {
                Some(index) => {
                    let argument = given.wrapping_sub(general - PLACEHOLDERS[index]);
                    if *arguments[index].get_or_insert(argument) != argument {
                        return None;
                    }
                }
                None if general != given => return None,
                None => {}
            }
        }
        Some(Instruction { numbers: arguments.map(Option::unwrap_or_default), ..*template })
    }
}
