//! A bug, planted in pilha's own machine or compiler.

use std::sync::Arc;

use pilha_base::code::Code;
use pilha_base::datum::Datum;
use pilha_exec::reference::Touch;
use pilha_exec::run::{Outcome, Run, Settings};
use pilha_isa::space::Space;
use pilha_isa::state::Emitted;
use pilha_languages::registry;
use pilha_program::{LoadOptions, Program};

const MOST_STEPS: u64 = 100_000;
/// Past these, a run only repeats a loop, and the fast interpreter ends it.
const WATCHED_STEPS: u64 = 1000;

/// Whether a bug strikes, given the first two integers that the instruction reads. One that it lacks is 0.
pub type When = fn(i64, i64) -> bool;

/// An instruction is named by its first words.
#[derive(Clone, Copy, Debug)]
pub enum Bug {
    /// The first text is read as the second.
    Reads(&'static str, &'static str),
    /// The first instruction acts as the second, or as several.
    ActsAs(&'static str, &'static str),
    /// The instruction's result is wrong.
    Spoils(&'static str, When),
    /// The instruction stops the run for no reason.
    Stops(&'static str, When),
    /// The instruction does not report its fault.
    Misses(&'static str, Code, When),
    /// Cells of this memory hold rubbish until they are set.
    Uncleared(Space),
    /// The stack has this many cells.
    StackHolds(u32),
}

pub struct Test {
    pub name: String,
    pub text: String,
    pub extension: String,
    pub input: Vec<u8>,
    pub machine: &'static str,
}

/// The output and the ending. `None` for a program that is refused, or that a bug stops.
pub type Behaviour = Option<(Vec<u8>, Outcome)>;

impl Test {
    fn load(&self, text: &str, extension: Option<&str>) -> Option<Arc<Program>> {
        let options = LoadOptions {
            machine: registry().choice(self.machine).ok(),
            extension,
            ..LoadOptions::default()
        };
        registry().load(text.as_bytes(), options).program
    }

    pub fn behaviour(&self, bug: Option<Bug>) -> Behaviour {
        let text = match bug {
            Some(Bug::Reads(right, wrong)) => self.text.replace(right, wrong),
            _ => self.text.clone(),
        };
        let mut program = self.load(&text, Some(&self.extension))?;
        if let Some(Bug::ActsAs(right, wrong)) = bug {
            let edited = with_replaced(&program.assembly(), right, wrong);
            program = self.load(&edited, None).unwrap_or_else(|| panic!("{bug:?} breaks {}", self.name));
        }
        let mut settings = Settings { max_steps: Some(MOST_STEPS), ..Settings::default() };
        if let Some(Bug::StackHolds(cells)) = bug {
            settings.sizes.stack = Some(cells);
        }
        let mut run = program.start(settings);
        run.feed_input(&self.input);
        run.close_input();
        if let Some(Bug::Uncleared(space)) = bug {
            let memory = run.state_mut().memory_mut(space);
            // Only some, as in a real VM.
            if memory.limit() > 9 {
                memory.put(9, 77);
            }
        }
        finish(run, bug)
    }
}

fn is_named(instruction: &str, name: &str) -> bool {
    let mut words = instruction.split_whitespace();
    name.split(' ').all(|word| words.next() == Some(word))
}

fn with_replaced(assembly: &str, right: &str, wrong: &str) -> String {
    let mut edited = String::new();
    for line in assembly.lines() {
        let words: Vec<_> = line.split_whitespace().collect();
        let labels = words.iter().take_while(|word| word.starts_with('@') || word.ends_with(':')).count();
        let instruction = words[labels..].join(" ");
        if is_named(&instruction, right) {
            edited += &format!("{} {}\n", words[..labels].join(" "), instruction.replacen(right, wrong, 1));
        } else {
            edited += &format!("{line}\n");
        }
    }
    edited
}

fn finish(mut run: Run, bug: Option<Bug>) -> Behaviour {
    let mut output = Vec::new();
    while run.ending().is_none() {
        match bug {
            Some(Bug::Spoils(name, when) | Bug::Stops(name, when)) if run.state().steps < WATCHED_STEPS => {
                let is_next = is_named(&run.machine().row(run.state().address).text, name);
                if run.step().is_ok() && is_next && strikes(&run, when) {
                    if matches!(bug, Some(Bug::Stops(..))) {
                        return None;
                    }
                    spoil_result(&mut run);
                }
            }
            _ => drop(run.interpret(MOST_STEPS)),
        }
        for emitted in run.take_output() {
            if let Emitted::Output(bytes) = emitted {
                output.extend(bytes);
            }
        }
    }
    let mut outcome = run.ending()?.outcome;
    if let Some(Bug::Misses(name, code, when)) = bug
        && outcome == Outcome::Fault(code)
        && is_named(&run.machine().row(run.state().address).text, name)
        && strikes(&run, when)
    {
        outcome = Outcome::Finished;
    }
    Some((output, outcome))
}

fn strikes(run: &Run, when: When) -> bool {
    let mut reads: Vec<_> = Vec::new();
    for access in &run.effects().accesses {
        if let Touch::Read(cell) = access.touch
            && let Datum::Integer(number) = run.machine().datum(cell, run.state())
            && access.space != Space::Heap
        {
            reads.push((access.space, access.address, i64::from(number)));
        }
    }
    // The deeper operand is the left one, in whichever order a machine pops them.
    if reads.iter().all(|&(space, ..)| space == Space::Stack) {
        reads.sort_by_key(|&(_, address, _)| address);
    }
    let operand = |index: usize| reads.get(index).map_or(0, |&(.., number)| number);
    when(operand(0), operand(1))
}

fn spoil_result(run: &mut Run) {
    let written = run.effects().accesses.iter().rev().find_map(|access| match access.touch {
        Touch::Write { new, .. } => Some((access.space, access.address, new)),
        _ => None,
    });
    let (space, address, value) = written.expect("the instruction has a result");
    run.state_mut().memory_mut(space).put(address as usize, value ^ 1);
}
