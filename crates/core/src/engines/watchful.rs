//! The debugger's inner loop. Like the fast interpreter it leaves anything unusual to the careful
//! one, but it journals writes, counts calls, and stops where the debugger wants to look.

use std::ops::Range;

use super::concrete_values;
use crate::fault::Cause;
use crate::layout::{Register, Space};
use crate::machine::{Meaning, Switches};
use crate::meaning::{Engine, Function, Service, Transfer};
use crate::state::{Cell, Journal, Refusal, State, World};

pub trait Scout: Send {
    /// Completes up to `steps` ordinary instructions, or fewer if the lookout wants a look.
    fn advance(&self, state: &mut State, steps: u64, lookout: &mut Lookout);
}

/// What is kept up while a debugged program runs, and where to stop.
#[derive(Default)]
pub struct Lookout {
    pub journal: Journal,
    /// Calls minus returns.
    pub depth: i64,
    /// The least depth since this was last set.
    pub lowest: i64,
    /// The address of the last completed instruction.
    pub previous: u32,
    /// By address, as bits.
    pub signs: Vec<u8>,
    /// The signs to stop at whatever the depth.
    pub always: u8,
    /// The signs to stop at unless the depth is over `shallow`.
    pub when_shallow: u8,
    pub shallow: i64,
}

impl Lookout {
    /// The sign that every address has.
    pub const ANY: u8 = 1;

    #[inline(always)]
    pub fn follow(&mut self, transfer: Transfer) {
        match transfer {
            Transfer::Jump => {}
            Transfer::Call => self.depth += 1,
            Transfer::Return => {
                self.depth -= 1;
                self.lowest = self.lowest.min(self.depth);
            }
        }
    }

    #[inline(always)]
    fn wanted(&self) -> u8 {
        self.always | if self.depth <= self.shallow { self.when_shallow } else { 0 }
    }
}

/// Each instruction with the address after it, by address.
pub(super) struct Table<M: Meaning> {
    instructions: Vec<Option<(M::Instruction, u32)>>,
    targets: Range<u32>,
}

impl<M: Meaning> Table<M> {
    /// Code beyond this is run carefully, so that a huge file does not fill the memory.
    const MOST_ADDRESSES: u32 = 1 << 20;

    pub(super) fn new(machine: &M, switches: Switches) -> Self {
        let layout = machine.layout();
        let decode = |address| {
            (layout.code.contains(&address) && !machine.has_aside(address))
                .then(|| machine.fetch(address, switches))
        };
        let instructions = (0..layout.code.end.min(Self::MOST_ADDRESSES)).map(decode).collect();
        Table { instructions, targets: layout.targets() }
    }
}

impl<M: Meaning> Scout for Table<M> {
    fn advance(&self, state: &mut State, steps: u64, lookout: &mut Lookout) {
        let (mut address, mut previous, mut left) = (state.address, lookout.previous, steps);
        let mut engine = Watchful {
            registers: state.registers,
            next: address,
            transfer: Transfer::Jump,
            wanted: lookout.wanted(),
            targets: self.targets.clone(),
            state,
            lookout,
        };
        while left > 0 {
            let Some(&Some((instruction, next))) = self.instructions.get(address as usize) else { break };
            let registers = engine.registers;
            engine.next = next;
            if M::execute(&mut engine, &instruction).is_err() {
                engine.registers = registers;
                break;
            }
            (previous, address, left) = (address, engine.next, left - 1);
            if engine.transfer != Transfer::Jump {
                engine.lookout.follow(std::mem::replace(&mut engine.transfer, Transfer::Jump));
                engine.wanted = engine.lookout.wanted();
                engine.stop_if_hit();
            }
            if engine.lookout.signs.get(address as usize).is_none_or(|sign| sign & engine.wanted != 0) {
                break;
            }
        }
        let registers = engine.registers;
        (state.registers, state.address, lookout.previous) = (registers, address, previous);
        state.steps += steps - left;
    }
}

struct Watchful<'a> {
    registers: [i32; Register::COUNT],
    next: u32,
    /// Counted only once the instruction is complete.
    transfer: Transfer,
    wanted: u8,
    targets: Range<u32>,
    state: &'a mut State,
    lookout: &'a mut Lookout,
}

impl Watchful<'_> {
    #[inline(always)]
    fn stop_if_hit(&mut self) {
        if !self.lookout.journal.hits.is_empty() {
            self.wanted = Lookout::ANY;
        }
    }
}

impl Engine for Watchful<'_> {
    type Stop = ();

    concrete_values!();

    #[inline(always)]
    fn compute(&self, function: Function, left: u64, right: u64) -> u64 {
        function(left, right)
    }

    #[inline(always)]
    fn reach(&mut self, space: Space, address: u64, outside: &'static Cause) -> Result<(), ()> {
        self.load(space, address, outside).map(drop)
    }

    #[inline(always)]
    fn load(&mut self, space: Space, address: u64, _: &'static Cause) -> Result<u64, ()> {
        self.state.memory_mut(space).cells.get(address as u32 as usize).copied().ok_or(())
    }

    #[inline(always)]
    fn store(&mut self, space: Space, address: u64, value: u64, outside: &'static Cause) -> Result<(), ()> {
        self.reach(space, address, outside)?;
        let index = address as u32 as usize;
        if !self.lookout.journal.ignores(space, index) {
            let cell = Cell { space, address: address as i32 };
            self.lookout.journal.before_write(cell, &self.state.memory(space).cells);
            self.stop_if_hit();
        }
        self.state.memory_mut(space).cells[index] = value;
        Ok(())
    }

    #[inline(always)]
    fn go(&mut self, transfer: Transfer, target: u64) -> Result<(), ()> {
        (self.next, self.transfer) = (target as u32, transfer);
        self.targets.contains(&self.next).then_some(()).ok_or(())
    }

    #[inline(always)]
    fn serve(&mut self, service: Service, argument: u64) -> Result<u64, ()> {
        let result = service(&mut self.state.world, argument).map_err(drop)?;
        self.lookout.journal.after_writes(self.state.take_service_writes(), self.state);
        self.stop_if_hit();
        Ok(result)
    }

    #[inline(always)]
    fn branch(&mut self, condition: u64) -> bool {
        condition != 0
    }

    #[inline(always)]
    fn guess(&mut self, condition: u64) -> bool {
        self.branch(condition)
    }

    #[inline(always)]
    fn steady(&mut self, value: u64) -> u64 {
        value
    }

    #[inline(always)]
    fn halt(&mut self) -> Result<(), ()> {
        Err(())
    }

    #[inline(always)]
    fn fault(&mut self, _: &'static Cause, _: &[u64]) {}

    #[inline(always)]
    fn known(&mut self, _: u64) -> Result<u64, ()> {
        Err(())
    }

    #[inline(always)]
    fn host(&mut self, _: impl FnOnce(&mut World) -> Result<(), Refusal>) -> Result<(), ()> {
        Err(())
    }
}
