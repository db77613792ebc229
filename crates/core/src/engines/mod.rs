//! The engines that need no `unsafe`. Each implements `Engine` and knows no machine.

mod careful;
mod fast;
mod recorder;
mod watchful;

use std::sync::Arc;

pub use careful::{Access, Careful, Completed, Decisions, Effects, Touch, describe_fault};
pub use fast::Sprinter;
pub(crate) use fast::{Fast, NO_POSITION, Unusual};
pub use recorder::{End, Fork, MicroOperation, Path, Recording, Temporary};
pub use watchful::{Lookout, Scout};

use crate::check::{Halted, Probe};
use crate::machine::{Machine, Meaning, Switches};
use crate::sanitizer::{Sanitized, Sanitizer, Watch};
use crate::state::{Refusal, State};

/// A machine joined to each engine, behind an interface without type parameters.
pub trait Executable: Machine {
    /// Runs the instruction at the state's address with every check, noting what it does.
    fn step(
        &self,
        state: &mut State,
        switches: Switches,
        effects: &mut Effects,
    ) -> Result<Completed, Refusal>;

    fn sprinter(self: Arc<Self>, switches: Switches) -> Box<dyn Sprinter>;

    fn scout(&self, switches: Switches) -> Box<dyn Scout>;

    fn sanitizer(self: Arc<Self>, switches: Switches, watch: Watch) -> Box<dyn Sanitizer>;

    /// Gives every way that the instruction at an address can go, as data.
    fn recordings(&self, switches: Switches) -> Box<dyn FnMut(u32) -> Recording + '_>;

    /// Runs the instruction on what the checker knows.
    fn probe(&self, address: u32, probe: &mut Probe<'_>) -> (Result<(), Halted>, u32);
}

impl<M: Meaning> Executable for M {
    fn step(
        &self,
        state: &mut State,
        switches: Switches,
        effects: &mut Effects,
    ) -> Result<Completed, Refusal> {
        careful::step(self, state, switches, effects)
    }

    fn sprinter(self: Arc<Self>, switches: Switches) -> Box<dyn Sprinter> {
        Box::new(fast::Decoded::new(&*self, switches))
    }

    fn scout(&self, switches: Switches) -> Box<dyn Scout> {
        Box::new(watchful::Table::new(self, switches))
    }

    fn sanitizer(self: Arc<Self>, switches: Switches, watch: Watch) -> Box<dyn Sanitizer> {
        Box::new(Sanitized::new(self, switches, watch))
    }

    fn recordings(&self, switches: Switches) -> Box<dyn FnMut(u32) -> Recording + '_> {
        Box::new(recorder::recordings(self, switches))
    }

    fn probe(&self, address: u32, probe: &mut Probe<'_>) -> (Result<(), Halted>, u32) {
        let (instruction, next) = self.fetch(address, Switches::default());
        (M::execute(probe, &instruction), next)
    }
}

/// The part of `Engine` that is the same wherever values are plain numbers.
macro_rules! concrete_values {
    () => {
        type Value = u64;

        #[inline(always)]
        fn constant(&self, bits: u64) -> u64 {
            bits
        }

        #[inline(always)]
        fn unary(&self, operation: $crate::meaning::Unary, value: u64) -> u64 {
            operation.apply(value)
        }

        #[inline(always)]
        fn binary(&self, operation: $crate::meaning::Binary, left: u64, right: u64) -> u64 {
            operation.apply(left, right)
        }

        #[inline(always)]
        fn get(&self, register: $crate::layout::Register) -> u64 {
            $crate::meaning::from_integer(self.registers[register.0])
        }

        #[inline(always)]
        fn set(&mut self, register: $crate::layout::Register, value: u64) {
            self.registers[register.0] = value as i32;
        }
    };
}
use concrete_values;
