//! `explain`: an instruction or a diagnostic's code.

use std::path::Path;

use clap::ArgMatches;
use pilha_report::explain;

use crate::console::Console;
use crate::{Exit, REGISTRY, descriptions};

pub fn explain(flags: &ArgMatches, console: &Console) -> Exit {
    let machine = flags
        .get_one::<String>("explained-machine")
        .map(|name| descriptions::choice(name, Path::new("")))
        .transpose();
    let text = machine.and_then(|machine| match flags.get_one::<String>("word") {
        Some(word) => explain::explain(&REGISTRY, word, machine, &console.words),
        None => Ok(explain::index(&REGISTRY, machine, &console.words)),
    });
    text.map_or_else(|mistake| console.refuse(&mistake), |text| console.answer(text.as_bytes()))
}
