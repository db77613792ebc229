//! Register code under a debugger, whose journal must see every write.

use pilha_debug::{Accelerator, Interpreters, Journal};
use pilha_exec::run::{Pause, Run};
use pilha_isa::space::{Cell, Space};
use pilha_isa::state::State;

use super::{Driver, Tuning};
use crate::host::{Host, WriteBarrier};
use crate::job::BackEnd;
use crate::options::{Optimisation, Options};

struct Debugged {
    driver: Driver,
    /// The memories' sizes after the last steps.
    lengths: [usize; Space::COUNT],
}

/// An accelerator for one debug session. Whatever the tuning says, it makes register code.
pub fn accelerator(tuning: Tuning) -> Box<dyn Accelerator> {
    // A debugger shows the value that a push overwrites, so even popped cells stay exact.
    let options = Options::default().without(&[Optimisation::DeadStores]);
    let driver = Driver::tuned(Tuning { back_end: BackEnd::RegisterCode, ..tuning }).with_options(options);
    Box::new(Debugged { driver, lengths: [0; Space::COUNT] })
}

fn lengths(state: &State) -> [usize; Space::COUNT] {
    Space::ALL.map(|space| state.memory(space).cells.len())
}

impl Accelerator for Debugged {
    fn advance(&mut self, interpreters: &mut Interpreters<'_>, most: u64) -> Result<(), Pause> {
        // A restart, or a move back past a course's limit, shrinks a memory below what the code was compiled for.
        if lengths(interpreters.run().state()).iter().zip(self.lengths).any(|(&now, before)| now < before) {
            self.driver.tiers = None;
            for address in interpreters.run().machine().layout().code.clone() {
                interpreters.set_entry(address, false);
            }
        }
        let result = self.driver.advance(interpreters, most, most);
        self.lengths = lengths(interpreters.run().state());
        result
    }
}

impl Host for Interpreters<'_> {
    fn run(&mut self) -> &mut Run {
        Interpreters::run(self)
    }

    fn run_fast(&mut self, enough: u64, most: u64) -> u64 {
        Interpreters::run_fast(self, enough.min(most))
    }

    fn step(&mut self) -> Result<(), Pause> {
        Interpreters::step(self)
    }

    fn set_barrier(&mut self, address: u32, raised: bool) {
        self.set_entry(address, raised);
    }

    fn state_and_barrier(&mut self) -> (&mut State, impl WriteBarrier) {
        self.state_and_journal()
    }
}

impl WriteBarrier for &mut Journal {
    #[inline(always)]
    fn ignores(&self, space: Space, address: usize) -> bool {
        Journal::ignores(self, space, address)
    }

    fn before_write(&mut self, space: Space, address: usize, cells: &[u64]) {
        Journal::before_write(self, Cell { space, address: address as i32 }, cells);
    }

    fn after_service(&mut self, state: &mut State) {
        self.after_writes(state.take_service_writes(), state);
    }
}
