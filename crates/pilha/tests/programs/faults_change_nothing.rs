//! Looks behind the public interface, which shows only the stack, at every register and memory.

use pilha::Engine;
use pilha_exec::run::Settings;
use pilha_isa::machine::Switches;
use pilha_isa::state::{MemorySizes, State};
use pilha_jit::Driver;
use pilha_languages::registry;
use pilha_program::LoadOptions;

use crate::expectation::Case;

/// Whether the step after the first `steps`, which faults, leaves the state as it found it.
pub fn holds(text: &str, case: &Case, engine: Engine, steps: u64) -> bool {
    let machine = case.machine.as_deref().and_then(|name| registry().choice(name).ok());
    let program =
        registry().load(text.as_bytes(), LoadOptions { machine, ..Default::default() }).program.unwrap();
    let options = &case.options;
    let sizes = MemorySizes {
        stack: options.stack_size,
        heap: options.heap_size,
        course_limits: options.course_limits,
    };
    let switches = Switches { print_stores: options.print_stores };
    let mut run = program.start(Settings { sizes, switches, ..Settings::default() });
    run.feed_input(case.input.as_bytes());
    run.close_input();
    let mut driver = Driver::new(match engine {
        Engine::Interpreter => pilha_jit::Engine::Interpreter,
        Engine::Jit => pilha_jit::Engine::Jit,
        _ => pilha_jit::Engine::Auto,
    });
    while run.state().steps < steps {
        let left = steps - run.state().steps;
        driver.resume(&mut run, left);
        run.take_output();
    }
    let before = snapshot(run.state());
    driver.resume(&mut run, 1);
    run.ending().is_some() && snapshot(run.state()) == before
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
