//! The command line and the debug adapter.
//!
//! It is internal and changes freely; the `pilha` crate holds the promised interface.

mod arguments;
mod build;
mod characters;
mod check;
mod console;
mod dap;
mod debug;
mod descriptions;
mod explain;
mod files;
mod grading;
mod jit_options;
mod keyboard;
mod machine_command;
mod machines;
mod manual_page;
mod map_file;
mod open;
mod pace;
mod run;
mod settings;
mod terminal;
mod usage;
mod why;

use std::process::ExitCode;
use std::sync::LazyLock;

use clap::ArgMatches;
use clap_complete::Shell;
use console::Console;

pub use dap::answer_all;
use pilha_program::Registry;

/// The machines and languages on offer.
static REGISTRY: LazyLock<Registry> = LazyLock::new(pilha_languages::registry);

/// The exit codes, which scripts depend on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Exit {
    Finished = 0,
    Fault = 1,
    Invalid = 2,
    Limit = 3,
    Interrupted = 130,
}

pub fn main() -> ExitCode {
    let words: Vec<_> = std::env::args_os().collect();
    let console = Console::new(arguments::language(&words));
    let exit = match arguments::command_for(&words).try_get_matches_from(&words) {
        Ok(matches) => dispatch(&matches, &console),
        Err(error) => usage::explain(&error, &words, &console),
    };
    ExitCode::from(exit as u8)
}

fn dispatch(matches: &ArgMatches, console: &Console) -> Exit {
    match matches.subcommand() {
        Some(("run", matches)) => run::run(matches, console),
        Some(("list", matches)) => build::list(matches, console),
        Some(("build", matches)) => build::build(matches, console),
        Some(("check", matches)) => check::check(matches, console),
        Some(("why", matches)) => why::why(matches, console),
        Some(("explain", matches)) => explain::explain(matches, console),
        Some(("debug", matches)) => debug::debug(matches, console),
        Some(("dap", matches)) => dap::serve(matches, console),
        Some((name @ ("test" | "grade" | "merge" | "fuzz"), matches)) => {
            grading::dispatch(name, matches, console)
        }
        Some(("machine", matches)) => machine_command::command(matches, console),
        Some(("machines", _)) => console.answer(machines::table(&console.words).as_bytes()),
        Some(("manual", _)) => console.answer(manual_page::roff(&console.words).as_bytes()),
        Some(("completions", matches)) => {
            let mut script = Vec::new();
            if let Some(&shell) = matches.get_one::<Shell>("shell") {
                clap_complete::generate(
                    shell,
                    &mut arguments::command(Some(&console.words)),
                    "pilha",
                    &mut script,
                );
                if shell == Shell::Zsh {
                    // clap leaves the colon of `NAME[:DIALECT]` bare, and zsh would run what follows it.
                    script = String::from_utf8_lossy(&script).replace("[:", "[\\:").into_bytes();
                }
            }
            console.answer(&script)
        }
        Some((_, help)) => usage::help(help.get_one::<String>("command").map(String::as_str), console),
        None => usage::no_command(console),
    }
}
