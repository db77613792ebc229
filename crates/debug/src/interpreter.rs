//! The debugger's inner loop. Like the fast interpreter it leaves anything unusual to the reference
//! one, but it journals writes, counts calls, and stops where the debugger wants to look.

use pilha_exec::concrete_values;
use pilha_exec::decoded::{Decoded, NO_POSITION};
use pilha_exec::interpretable::Interpretable;
use pilha_isa::fault::Cause;
use pilha_isa::machine::Switches;
use pilha_isa::meaning::{Engine, Function, Meaning, Service, Transfer, few_rounds};
use pilha_isa::space::{Cell, Register, Space};
use pilha_isa::state::{Refusal, State, World};

use crate::journal::Journal;

/// A machine joined to the debugger's interpreter. Every [`Meaning`] has it.
pub trait Debuggable: Interpretable {
    fn debug_interpreter(&self, switches: Switches) -> Box<dyn DebugInterpreter>;
}

impl<M: Meaning> Debuggable for M {
    fn debug_interpreter(&self, switches: Switches) -> Box<dyn DebugInterpreter> {
        Box::new(Decoded::new(self, switches))
    }
}

pub trait DebugInterpreter: Send {
    /// Completes up to `steps` ordinary instructions, or fewer if a stop condition may hold.
    fn advance(&self, state: &mut State, steps: u64, conditions: &mut StopConditions);
}

/// What is kept up while a debugged program runs, and where to stop.
#[derive(Default)]
pub struct StopConditions {
    pub journal: Journal,
    /// Calls minus returns.
    pub depth: i64,
    /// The least depth since this was last set.
    pub lowest: i64,
    /// The address of the last completed instruction.
    pub previous: u32,
    /// By address, as bits.
    pub flags: Vec<u8>,
    /// The flags to stop at whatever the depth.
    pub always: u8,
    /// The flags to stop at unless the depth is over `shallow`.
    pub when_shallow: u8,
    pub shallow: i64,
}

impl StopConditions {
    /// The flag that every address has.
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

impl<M: Meaning> DebugInterpreter for Decoded<M> {
    fn advance(&self, state: &mut State, steps: u64, conditions: &mut StopConditions) {
        let Some(mut position) = self.position(state.address) else { return };
        let (mut address, mut previous, mut left) = (state.address, conditions.previous, steps);
        let mut engine = Journalling {
            registers: state.registers,
            next: position,
            transfer: Transfer::Jump,
            wanted: conditions.wanted(),
            positions: self.positions(),
            state,
            conditions,
        };
        while left > 0 {
            let registers = engine.registers;
            engine.next = position + 1;
            if M::execute(&mut engine, self.instruction(position)).is_err() {
                engine.registers = registers;
                break;
            }
            position = engine.next;
            (previous, address, left) = (address, self.address(position), left - 1);
            if engine.transfer != Transfer::Jump {
                engine.conditions.follow(std::mem::replace(&mut engine.transfer, Transfer::Jump));
                engine.wanted = engine.conditions.wanted();
                engine.stop_if_hit();
            }
            if engine.conditions.flags.get(address as usize).is_none_or(|flag| flag & engine.wanted != 0) {
                break;
            }
        }
        let registers = engine.registers;
        (state.registers, state.address, conditions.previous) = (registers, address, previous);
        state.steps += steps - left;
    }
}

struct Journalling<'a> {
    registers: [i32; Register::COUNT],
    /// The position of the next instruction.
    next: usize,
    /// Counted only once the instruction is complete.
    transfer: Transfer,
    wanted: u8,
    positions: &'a [u32],
    state: &'a mut State,
    conditions: &'a mut StopConditions,
}

impl Journalling<'_> {
    #[inline(always)]
    fn stop_if_hit(&mut self) {
        if !self.conditions.journal.hits.is_empty() {
            self.wanted = StopConditions::ANY;
        }
    }
}

impl Engine for Journalling<'_> {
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
        if !self.conditions.journal.ignores(space, index) {
            let cell = Cell { space, address: address as i32 };
            self.conditions.journal.before_write(cell, &self.state.memory(space).cells);
            self.stop_if_hit();
        }
        self.state.memory_mut(space).cells[index] = value;
        Ok(())
    }

    #[inline(always)]
    fn go(&mut self, transfer: Transfer, target: u64) -> Result<(), ()> {
        let position =
            self.positions.get(target as u32 as usize).filter(|&&position| position != NO_POSITION);
        (self.next, self.transfer) = (*position.ok_or(())? as usize, transfer);
        Ok(())
    }

    #[inline(always)]
    fn serve(&mut self, service: Service, argument: u64) -> Result<u64, ()> {
        let result = service(&mut self.state.world, argument).map_err(drop)?;
        self.conditions.journal.after_writes(self.state.take_service_writes(), self.state);
        self.stop_if_hit();
        Ok(result)
    }

    #[inline(always)]
    fn branch(&mut self, condition: u64) -> bool {
        condition != 0
    }

    #[inline(always)]
    fn likely(&mut self, condition: u64) -> bool {
        self.branch(condition)
    }

    #[inline(always)]
    fn speculate(&mut self, value: u64) -> u64 {
        value
    }

    #[inline(always)]
    fn halt(&mut self) -> Result<(), ()> {
        Err(())
    }

    #[inline(always)]
    fn fault(&mut self, _: &'static Cause, _: &[u64]) {}

    #[inline(always)]
    fn loop_count(&mut self, count: u64) -> Result<i32, ()> {
        few_rounds(count).ok_or(())
    }

    #[inline(always)]
    fn concretize(&mut self, _: u64) -> Result<u64, ()> {
        Err(())
    }

    #[inline(always)]
    fn host(&mut self, _: impl FnOnce(&mut World) -> Result<(), Refusal>) -> Result<(), ()> {
        Err(())
    }
}
