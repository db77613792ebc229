//! The environment variables with which a contributor looks into native code. They are not promised.

use std::io::Write;

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_jit::{Dump, Optimisation, Options};

pub fn from_environment() -> Result<Options, Box<Diagnostic>> {
    let off = named("PILHA_JIT_OFF", Optimisation::ALL, Optimisation::name)?;
    let dumps = named("PILHA_JIT_DUMP", Dump::ALL, Dump::name)?;
    Ok(Options::default().without(&off).dumping(&dumps, |text| {
        // A region quotes the program's strings.
        let text: String = text.lines().map(|line| pilha_report::harmless(line) + "\n").collect();
        // Standard error may be closed, which is no reason to stop the run.
        let _ = std::io::stderr().write_all(text.as_bytes());
    }))
}

/// The choices that a variable lists, between commas.
fn named<T: Copy>(variable: &str, all: &[T], name: fn(T) -> &'static str) -> Result<Vec<T>, Box<Diagnostic>> {
    let (list, mut chosen) = (std::env::var_os(variable).unwrap_or_default(), Vec::new());
    for word in list.to_string_lossy().split(',').map(str::trim).filter(|word| !word.is_empty()) {
        match all.iter().find(|&&choice| name(choice) == word) {
            Some(&choice) => chosen.push(choice),
            None if word == "all" => chosen.extend(all),
            None => {
                let names: Vec<_> = all.iter().copied().map(name).chain(["all"]).collect();
                let mistake = Diagnostic::error(Code::Usage)
                    .saying("usage-bad-value")
                    .with("text", word.to_owned())
                    .with("argument", variable.to_owned());
                return Err(Box::new(
                    mistake.help(Message::new("expected-one-of").with("names", names.join(", "))),
                ));
            }
        }
    }
    Ok(chosen)
}
