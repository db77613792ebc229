//! What is shown in place of the output of a program that printed nothing.

use pilha_base::diagnostic::Message;
use pilha_exec::run::Run;
use pilha_program::Program;

use crate::words::{Words, harmless};

const MOST_SHOWN: usize = 100;

/// The main block's variables, one on each line. `None` on a machine that has no such thing.
pub fn main_variables(program: &Program, run: &Run, words: &Words) -> Option<String> {
    let variables = program.main_variables(run)?;
    let heading = if variables.is_empty() { "printed-nothing" } else { "printed-nothing-variables" };
    let mut text = format!("{}: {}\n", words.plain("level-note"), words.plain(heading));
    for variable in variables.iter().take(MOST_SHOWN) {
        text += &format!("  {}\n", harmless(&variable.to_string()));
    }
    if variables.len() > MOST_SHOWN {
        let more = Message::new("printed-nothing-more").with("count", variables.len() - MOST_SHOWN);
        text += &format!("  {}\n", words.say(&more));
    }
    if program.machine().heeds_print_stores() && !run.settings().switches.print_stores {
        text += &format!("{}: {}\n", words.plain("level-help"), words.plain("printed-nothing-stores"));
    }
    Some(text)
}
