//! Looks behind the public interface, which shows only the stack, at every register and memory.

use pilha::Engine;
use pilha_core::load::{Choice, LoadOptions, load};
use pilha_core::machine::Switches;
use pilha_core::run::{Run, Settings};
use pilha_core::state::{MemorySizes, State};
use pilha_jit::Driver;

use crate::expectation::Case;

/// Whether the step after the first `steps`, which faults, leaves the state as it found it.
pub fn holds(text: &str, case: &Case, engine: Engine, steps: u64) -> bool {
    let machine = case.machine.as_deref().and_then(|name| Choice::parse(name).ok());
    let program = load(text.as_bytes(), LoadOptions { machine, ..Default::default() }).program.unwrap();
    let options = &case.options;
    let sizes = MemorySizes {
        stack: options.stack_size,
        heap: options.heap_size,
        course_limits: options.course_limits,
    };
    let switches = Switches { print_stores: options.print_stores };
    let mut run = Run::new(program, Settings { sizes, switches, ..Settings::default() });
    run.state.world.input.feed(case.input.as_bytes());
    run.state.world.input.close();
    let mut driver = Driver::new(match engine {
        Engine::Interpreter => pilha_jit::Engine::Interpreter,
        Engine::Jit => pilha_jit::Engine::Jit,
        _ => pilha_jit::Engine::Auto,
    });
    while run.state.steps < steps {
        let left = steps - run.state.steps;
        driver.resume(&mut run, left);
        run.state.world.output.take();
    }
    let before = snapshot(&run.state);
    driver.resume(&mut run, 1);
    run.ending().is_some() && snapshot(&run.state) == before
}

fn snapshot(state: &State) -> impl PartialEq + use<> {
    // A memory grows by zeros when it is reached, which no program can tell.
    let memories: Vec<Vec<u64>> = (state.private.iter().chain([&state.world.heap, &state.world.marks]))
        .map(|memory| {
            let used = memory.cells.iter().rposition(|&cell| cell != 0).map_or(0, |last| last + 1);
            memory.cells[..used].to_vec()
        })
        .collect();
    let next_word = state.world.input.clone().word().map(|word| word.map(str::to_owned));
    (state.address, state.steps, state.registers, memories, next_word)
}
