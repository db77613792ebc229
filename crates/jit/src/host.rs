//! What compiled code is run beside: the interpreters of a plain run, or those of a debugger.

use pilha_exec::run::{Pause, Run};
use pilha_isa::space::Space;
use pilha_isa::state::State;

/// Sees the writes of register code. Native code has none.
pub trait WriteBarrier {
    /// Whether a write here needs no [`WriteBarrier::before_write`].
    fn ignores(&self, space: Space, address: usize) -> bool;

    fn before_write(&mut self, space: Space, address: usize, cells: &[u64]);

    fn after_service(&mut self, state: &mut State);
}

pub trait Host {
    fn run(&mut self) -> &mut Run;

    /// Completes up to `most` instructions while they are ordinary, or at least `enough`. Returns how many.
    fn run_fast(&mut self, enough: u64, most: u64) -> u64;

    /// Completes one instruction in the reference interpreter.
    fn step(&mut self) -> Result<(), Pause>;

    /// Makes `run_fast` stop before the instruction at this address, or stop doing so.
    fn set_barrier(&mut self, address: u32, raised: bool);

    fn state_and_barrier(&mut self) -> (&mut State, impl WriteBarrier);
}

struct Unobserved;

impl WriteBarrier for Unobserved {
    #[inline(always)]
    fn ignores(&self, _: Space, _: usize) -> bool {
        true
    }

    fn before_write(&mut self, _: Space, _: usize, _: &[u64]) {}

    fn after_service(&mut self, _: &mut State) {}
}

impl Host for Run {
    fn run(&mut self) -> &mut Run {
        self
    }

    fn run_fast(&mut self, enough: u64, most: u64) -> u64 {
        Run::run_fast(self, enough, most)
    }

    fn step(&mut self) -> Result<(), Pause> {
        Run::step(self)
    }

    fn set_barrier(&mut self, address: u32, raised: bool) {
        Run::set_barrier(self, address, raised);
    }

    fn state_and_barrier(&mut self) -> (&mut State, impl WriteBarrier) {
        (self.state_mut(), Unobserved)
    }
}
