//! A run without diagnostics or directives, whose state can be copied. Trials and traces need no more.

use std::sync::Arc;

use pilha_base::code::Code;
use pilha_exec::fast::FastInterpreter;
use pilha_exec::reference::{Completed, Effects};
use pilha_exec::run::Settings;
use pilha_isa::layout::PastEnd;
use pilha_isa::space::Space;
use pilha_isa::state::{Output, Refusal, State};
use pilha_program::Executable;

use crate::budget::REFERENCE_STEP;
use crate::output::Printed;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    Finished,
    Fault(Code),
    Limit,
}

#[derive(Clone)]
pub struct Process {
    pub state: State,
    pub printed: Printed,
}

impl Process {
    pub fn collect_output(&mut self) {
        if !self.state.world.output.is_empty() {
            self.printed.add(self.state.world.output.take());
        }
    }
}

/// How many cells a state has allocated.
pub fn cells(state: &State) -> usize {
    Space::ALL.iter().map(|&space| state.memory(space).cells.len()).sum()
}

pub struct Runner {
    machine: Arc<dyn Executable>,
    settings: Settings,
    pub fast: Box<dyn FastInterpreter>,
    /// What the last reference step did.
    pub effects: Effects,
    /// What reference steps have cost beyond their number.
    pub work: u64,
    /// No memory grows beyond this.
    pub most_cells: usize,
}

impl Runner {
    pub fn new(machine: Arc<dyn Executable>, settings: Settings) -> Self {
        let fast = machine.fast_interpreter(settings.switches);
        Runner { machine, settings, fast, effects: Effects::default(), work: 0, most_cells: usize::MAX }
    }

    pub fn start(&self, input: &[u8]) -> Process {
        let mut state =
            State::new(self.machine.layout(), &self.settings.sizes, Output::new(self.settings.max_output));
        self.machine.boot(&mut state);
        state.world.input.feed(input);
        state.world.input.close();
        Process { state, printed: Printed::default() }
    }

    /// Runs until `steps` are complete, unless the run ends first.
    pub fn run_to(&mut self, process: &mut Process, steps: u64) -> Option<End> {
        while let Some(left @ 1..) = steps.checked_sub(process.state.steps) {
            self.fast.run(&mut process.state, left, left);
            if process.state.steps < steps
                && let Some(end) = self.step(process)
            {
                return Some(end);
            }
        }
        process.collect_output();
        None
    }

    /// One step of the reference interpreter.
    pub fn step(&mut self, process: &mut Process) -> Option<End> {
        let end = self.execute(process);
        self.work += REFERENCE_STEP + self.effects.accesses.len() as u64;
        if end.is_some() {
            process.state.world.output.release();
        }
        process.collect_output();
        end
    }

    fn execute(&mut self, process: &mut Process) -> Option<End> {
        let layout = self.machine.layout();
        if process.state.address >= layout.code.end {
            self.effects.accesses.clear();
            return Some(if layout.past_end == PastEnd::Faults {
                End::Fault(Code::BadJump)
            } else {
                End::Finished
            });
        }
        loop {
            let state = &mut process.state;
            state.world.reference_at = Some(state.address);
            let result = self.machine.step(state, self.settings.switches, &mut self.effects);
            state.world.reference_at = None;
            match result {
                Ok(Completed::Continues) => return None,
                Ok(Completed::Halts) => return Some(End::Finished),
                Err(Refusal::Fault(fault)) => return Some(End::Fault(fault.code)),
                Err(Refusal::OutputFull) => process.collect_output(),
                Err(Refusal::OutputLimit | Refusal::NeedsInput | Refusal::NeedsAddress) => {
                    return Some(End::Limit);
                }
                Err(Refusal::Outside(space, address, cause)) => {
                    let memory = state.memory_mut(space);
                    if address as u32 >= memory.limit() {
                        return Some(End::Fault(
                            cause.outside(address, layout.space(space), memory.limit()).code,
                        ));
                    }
                    if address as usize > self.most_cells {
                        return Some(End::Limit);
                    }
                    memory.grow_to(address as u32);
                    // The host has refused the memory, and would refuse it again.
                    if address as usize >= memory.cells.len() {
                        return Some(End::Limit);
                    }
                    self.work += memory.cells.len() as u64 / 8;
                }
            }
        }
    }
}
