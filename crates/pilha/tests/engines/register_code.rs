//! What the portable back end makes of a loop, and that hot code gets there.

use std::sync::{Arc, Mutex};

use pilha_jit::{Driver, Dump, Engine, Optimisation, Options, Tuning};

use crate::tiers::{advance, start};

/// `s = s + i * k; i = i + 1` while `i < 1000000`: 14 instructions a turn.
const LOOP: &str = "_main_: enter 0 3\nconst 3\nstore 2\nagain: load 0\nconst 1000000\njge done
    load 1\nload 0\nload 2\nmul\nadd\nstore 1\nload 0\nconst 1\nadd\nstore 0\njmp again\ndone: exit\nreturn\n";

#[test]
fn a_turn_of_a_loop_has_no_move_no_access_to_memory_and_one_jump_back() {
    let text = Arc::new(Mutex::new(String::new()));
    let sink = text.clone();
    let options = Options::default()
        .without(&[Optimisation::Unrolling])
        .dumping(&[Dump::RegisterCode], move |more| sink.lock().unwrap().push_str(more));
    let mut driver = Driver::tuned(Tuning { warm_up: 200, warm_up_per_address: 0, ..Tuning::INTERPRETER })
        .with_options(options);
    advance(&mut driver, &mut start("ujvm", LOOP), 10_000);

    let text = text.lock().unwrap();
    let operations: Vec<&str> = text.lines().skip(2).collect();
    let end = operations.iter().position(|line| line.contains("CountDown")).expect(&text);
    let head: usize = operations[end].rsplit(' ').next().unwrap().parse().unwrap();
    let kind =
        |line: &&str| line.split(' ').find(|word| word.starts_with(char::is_uppercase)).unwrap().to_owned();
    let kinds: Vec<String> = operations[head..=end].iter().map(kind).collect();
    assert_eq!(kinds, ["JumpIfLessOrEqual", "MultiplyAdd", "Add", "CountDown"], "{text}");
}

#[test]
fn the_interpreter_spends_a_long_run_in_register_code() {
    let (mut run, mut driver) = (start("ujvm", LOOP), Driver::new(Engine::Interpreter));
    advance(&mut driver, &mut run, 10_000_000);
    assert_eq!(driver.counters().compilations, 1);
    assert!(driver.counters().compiled_steps > 8_900_000, "{:?}", driver.counters());
}
