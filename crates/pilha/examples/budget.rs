//! Runs a program a few steps at a time, and answers when it asks for input.
//!
//! `cargo run --example budget`

use pilha::{Language, LoadError, LoadOptions, Program, Run, RunOptions, Status};

const COUNTDOWN: &str = r#"
    enter 0 1
    scani
    store 0
again:
    const 60
    load 0
    div
    printi
    prints "\n"
    load 0
    const 1
    sub
    store 0
    jmp again
"#;

fn main() -> Result<(), LoadError> {
    let mut options = LoadOptions::default();
    options.name = "countdown.asm".to_owned();
    let program = Program::load(COUNTDOWN.as_bytes(), &options)?;
    let mut run = Run::new(&program, &RunOptions::default());
    loop {
        let status = run.resume(10);
        print!("{}", String::from_utf8_lossy(&run.take_output()));
        match status {
            Status::NeedsInput => run.feed_input(b"3\n"),
            Status::Ended(outcome) => {
                println!("{outcome:?} after {} steps", run.steps());
                break;
            }
            _ => println!("(paused at address {})", run.address()),
        }
    }
    for diagnostic in run.take_diagnostics() {
        eprint!("{}", diagnostic.render(Language::Portuguese));
    }
    Ok(())
}
