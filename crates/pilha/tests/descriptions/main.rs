//! Machines from description files. `engines` has the random descriptions, and `cli` the commands.

mod foreign;
mod language;
mod mistakes;
mod saved_forms;
mod tools;
mod twins;

use std::sync::Arc;

use pilha_base::code::Code;
use pilha_describe::Description;
use pilha_exec::run::{Pause, Settings};
use pilha_isa::state::Emitted;
use pilha_languages::registry;
use pilha_program::{Choice, LoadOptions, Program};

#[track_caller]
fn machine(description: &str) -> Choice {
    Description::choice_in(description.as_bytes(), "test", None).unwrap()
}

#[track_caller]
fn load(machine: Choice, program: impl AsRef<[u8]>) -> Arc<Program> {
    let loading =
        registry().load(program.as_ref(), LoadOptions { machine: Some(machine), ..LoadOptions::default() });
    loading.program.unwrap_or_else(|| panic!("{:?}", loading.diagnostics))
}

#[derive(Debug, PartialEq)]
struct Ended {
    output: String,
    fault: Option<Code>,
    steps: u64,
    stack: Vec<String>,
}

fn run(program: &Program, input: &str) -> Ended {
    let mut run = program.start(Settings { max_steps: Some(20_000), ..Settings::default() });
    run.feed_input(input.as_bytes());
    run.close_input();
    let mut output = String::new();
    loop {
        let pause = run.interpret(u64::MAX);
        for emitted in run.take_output() {
            if let Emitted::Output(bytes) = emitted {
                output += &String::from_utf8_lossy(&bytes);
            }
        }
        if pause == Pause::Ended {
            let (fault, stack) =
                (run.ending().unwrap().outcome.fault_code(), run.stack().map(|value| value.to_string()));
            return Ended { output, fault, steps: run.state().steps, stack: stack.collect() };
        }
    }
}
