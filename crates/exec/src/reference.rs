//! The reference interpreter, which runs one instruction at a time. It raises the faults of instructions, and notes
//! what each instruction did for traces, statistics and the native compiler's profile.

use std::ops::Range;

use pilha_isa::fault::Cause;
use pilha_isa::machine::{Machine, Switches};
use pilha_isa::meaning::{Engine, Function, Meaning, Service, Transfer};
use pilha_isa::space::{Register, Space};
use pilha_isa::state::{Refusal, State, World};

use crate::concrete_values;

/// The answers to one instruction's decisions in order, as bits after a leading 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Decisions(u64);

impl Default for Decisions {
    fn default() -> Self {
        Decisions(1)
    }
}

impl Decisions {
    pub fn then(self, answer: bool) -> Self {
        Decisions(self.0 << 1 | u64::from(answer))
    }

    pub fn starts_with(self, prefix: Decisions) -> bool {
        let longer_by = prefix.0.leading_zeros().checked_sub(self.0.leading_zeros());
        longer_by.is_some_and(|bits| self.0.checked_shr(bits) == Some(prefix.0))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Touch {
    Reach,
    Read(u64),
    Write { old: u64, new: u64 },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Access {
    pub space: Space,
    pub address: i32,
    pub touch: Touch,
}

/// What the last instruction did.
#[derive(Clone, Debug, Default)]
pub struct Effects {
    pub decisions: Decisions,
    pub accesses: Vec<Access>,
    /// The values given to `Engine::speculate`.
    pub speculated: Vec<u64>,
    pub transfer: Option<Transfer>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Completed {
    Continues,
    Halts,
}

pub(crate) fn step<M: Meaning>(
    machine: &M,
    state: &mut State,
    switches: Switches,
    effects: &mut Effects,
) -> Result<Completed, Refusal> {
    let (instruction, next) = machine.fetch(state.address, switches);
    let mut engine = Reference::new(machine, state, effects, next);
    M::execute(&mut engine, &instruction)?;
    Ok(engine.complete())
}

pub struct Reference<'a> {
    pub machine: &'a dyn Machine,
    pub state: &'a mut State,
    targets: Range<u32>,
    effects: &'a mut Effects,
    /// Copied back only when the instruction completes.
    registers: [i32; Register::COUNT],
    next: Option<u32>,
}

impl<'a> Reference<'a> {
    pub fn new(machine: &'a dyn Machine, state: &'a mut State, effects: &'a mut Effects, next: u32) -> Self {
        effects.decisions = Decisions::default();
        effects.accesses.clear();
        effects.speculated.clear();
        effects.transfer = None;
        let targets = machine.layout().targets();
        Reference { machine, registers: state.registers, state, targets, effects, next: Some(next) }
    }

    pub fn register(&self, register: Register) -> i32 {
        self.registers[register.0]
    }

    pub fn registers(&self) -> [i32; Register::COUNT] {
        self.registers
    }

    pub fn halts(&self) -> bool {
        self.next.is_none()
    }

    pub fn complete(self) -> Completed {
        self.state.registers = self.registers;
        self.state.steps += 1;
        self.state.address = self.next.unwrap_or(self.state.address);
        if self.halts() { Completed::Halts } else { Completed::Continues }
    }

    fn touch(
        &mut self,
        space: Space,
        address: u64,
        outside: &'static Cause,
        touch: impl FnOnce(u64) -> Touch,
    ) -> Result<&mut u64, Refusal> {
        let cell = self.state.memory_mut(space).cells.get_mut(address as u32 as usize);
        let Some(cell) = cell else { return Err(Refusal::Outside(space, address as i32, outside)) };
        self.effects.accesses.push(Access { space, address: address as i32, touch: touch(*cell) });
        Ok(cell)
    }
}

impl Engine for Reference<'_> {
    type Stop = Refusal;

    concrete_values!();

    fn compute(&self, function: Function, left: u64, right: u64) -> u64 {
        function(left, right)
    }

    fn reach(&mut self, space: Space, address: u64, outside: &'static Cause) -> Result<(), Refusal> {
        self.touch(space, address, outside, |_| Touch::Reach).map(drop)
    }

    fn load(&mut self, space: Space, address: u64, outside: &'static Cause) -> Result<u64, Refusal> {
        self.touch(space, address, outside, Touch::Read).copied()
    }

    fn store(
        &mut self,
        space: Space,
        address: u64,
        new: u64,
        outside: &'static Cause,
    ) -> Result<(), Refusal> {
        *self.touch(space, address, outside, |old| Touch::Write { old, new })? = new;
        Ok(())
    }

    fn branch(&mut self, condition: u64) -> bool {
        self.effects.decisions = self.effects.decisions.then(condition != 0);
        condition != 0
    }

    fn likely(&mut self, condition: u64) -> bool {
        self.branch(condition)
    }

    fn speculate(&mut self, value: u64) -> u64 {
        self.effects.speculated.push(value);
        value
    }

    fn go(&mut self, transfer: Transfer, target: u64) -> Result<(), Refusal> {
        let target = target as u32;
        self.effects.transfer = Some(transfer);
        if self.targets.contains(&target) {
            self.next = Some(target);
            return Ok(());
        }
        let layout = self.machine.layout();
        if layout.ends_at_start && target == layout.code.start {
            return self.halt();
        }
        Err(transfer.outside_code(layout, target as i32).into())
    }

    fn halt(&mut self) -> Result<(), Refusal> {
        self.next = None;
        Ok(())
    }

    fn fault(&mut self, cause: &'static Cause, values: &[u64]) -> Refusal {
        describe_fault(self.machine, self.state, cause, values)
    }

    fn serve(&mut self, service: Service, argument: u64) -> Result<u64, Refusal> {
        service(&mut self.state.world, argument)
    }

    fn concretize(&mut self, value: u64) -> Result<u64, Refusal> {
        Ok(value)
    }

    fn host(&mut self, action: impl FnOnce(&mut World) -> Result<(), Refusal>) -> Result<(), Refusal> {
        action(&mut self.state.world)
    }
}

#[cold]
pub fn describe_fault(
    machine: &dyn Machine,
    state: &State,
    cause: &'static Cause,
    values: &[u64],
) -> Refusal {
    let (integers, cells) = values.split_at(cause.integers.len());
    let mut fault = cause.fault();
    for (name, &integer) in cause.integers.iter().zip(integers) {
        fault = fault.with(name, integer as i32);
    }
    for (name, &cell) in cause.cells.iter().zip(cells) {
        fault = fault.with(name, machine.datum(cell, state));
    }
    fault.into()
}
