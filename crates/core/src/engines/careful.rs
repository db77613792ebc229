//! The interpreter that runs one instruction at a time. It alone raises faults, and it notes
//! what each instruction did for traces, statistics and the native compiler's profile.

use super::concrete_values;
use crate::diagnostic::Message;
use crate::fault::{BAD_JUMP, BAD_RETURN, Cause};
use crate::layout::{Register, Space};
use crate::machine::{Machine, Meaning, Switches};
use crate::meaning::{Engine, Function, Service, Transfer};
use crate::state::{Refusal, State, World};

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
    /// The values given to `Engine::steady`.
    pub steady: Vec<u64>,
    pub transfer: Option<Transfer>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Completed {
    Continues,
    Halts,
}

pub(super) fn step<M: Meaning>(
    machine: &M,
    state: &mut State,
    switches: Switches,
    effects: &mut Effects,
) -> Result<Completed, Refusal> {
    effects.decisions = Decisions::default();
    effects.accesses.clear();
    effects.steady.clear();
    effects.transfer = None;
    let (instruction, next) = machine.fetch(state.address, switches);
    let mut engine = Careful { machine, registers: state.registers, next: Some(next), state, effects };
    M::execute(&mut engine, &instruction)?;
    let Careful { registers, next, .. } = engine;
    state.registers = registers;
    state.steps += 1;
    state.address = next.unwrap_or(state.address);
    Ok(if next.is_some() { Completed::Continues } else { Completed::Halts })
}

struct Careful<'a> {
    machine: &'a dyn Machine,
    state: &'a mut State,
    effects: &'a mut Effects,
    /// Copied back only when the instruction completes.
    registers: [i32; Register::COUNT],
    next: Option<u32>,
}

impl Careful<'_> {
    fn touch(
        &mut self,
        space: Space,
        address: u64,
        outside: &'static Cause,
        touch: impl FnOnce(u64) -> Touch,
    ) -> Result<&mut u64, Refusal> {
        let cell = self.state.memory_mut(space).cells.get_mut(address as u32 as usize);
        let cell = cell.ok_or(Refusal::Outside(space, address as i32, outside))?;
        self.effects.accesses.push(Access { space, address: address as i32, touch: touch(*cell) });
        Ok(cell)
    }
}

impl Engine for Careful<'_> {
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

    fn guess(&mut self, condition: u64) -> bool {
        self.branch(condition)
    }

    fn steady(&mut self, value: u64) -> u64 {
        self.effects.steady.push(value);
        value
    }

    fn go(&mut self, transfer: Transfer, target: u64) -> Result<(), Refusal> {
        let (layout, target) = (self.machine.layout(), target as u32);
        self.effects.transfer = Some(transfer);
        if layout.targets().contains(&target) {
            self.next = Some(target);
            return Ok(());
        }
        if layout.ends_at_start && target == layout.code.start {
            return self.halt();
        }
        let cause = if transfer == Transfer::Return { &BAD_RETURN } else { &BAD_JUMP };
        let message = Message::new(cause.message)
            .with("target", target as i32)
            .with("first", layout.code.start)
            .with("last", layout.code.end.saturating_sub(1));
        Err(Refusal::fault(cause.code, message))
    }

    fn halt(&mut self) -> Result<(), Refusal> {
        self.next = None;
        Ok(())
    }

    #[cold]
    fn fault(&mut self, cause: &'static Cause, values: &[u64]) -> Refusal {
        let (integers, cells) = values.split_at(cause.integers.len());
        let mut message = Message::new(cause.message);
        for (name, &integer) in cause.integers.iter().zip(integers) {
            message = message.with(name, integer as i32);
        }
        for (name, &cell) in cause.cells.iter().zip(cells) {
            message = message.with(name, self.machine.datum(cell, self.state));
        }
        Refusal::fault(cause.code, message)
    }

    fn serve(&mut self, service: Service, argument: u64) -> Result<u64, Refusal> {
        service(&mut self.state.world, argument)
    }

    fn known(&mut self, value: u64) -> Result<u64, Refusal> {
        Ok(value)
    }

    fn host(&mut self, action: impl FnOnce(&mut World) -> Result<(), Refusal>) -> Result<(), Refusal> {
        action(&mut self.state.world)
    }
}
