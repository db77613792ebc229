//! `explain`: an instruction or a diagnostic's code.

use clap::ArgMatches;
use pilha_core::load::Choice;
use pilha_report::explain;

use crate::Exit;
use crate::console::Console;

pub fn explain(flags: &ArgMatches, console: &Console) -> Exit {
    let machine = flags.get_one::<String>("explained-machine").map(|name| Choice::parse(name)).transpose();
    let text = machine.and_then(|machine| match flags.get_one::<String>("word") {
        Some(word) => explain::explain(word, machine, &console.words),
        None => Ok(explain::index(machine, &console.words)),
    });
    text.map_or_else(|mistake| console.refuse(&mistake), |text| console.answer(text.as_bytes()))
}
