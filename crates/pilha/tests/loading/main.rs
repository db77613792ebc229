//! From bytes to programs and back: what people and other tools write, and what nobody should.

mod generators;
mod hostile;
mod microjava_objects;
mod neighbours;
mod pl0_dialects;
mod recognition;
mod round_trip;
mod saved_forms;
mod spreadsheets;
mod typed_styles;
mod ujvm_objects;

use pilha::{LoadError, LoadOptions, Program};

fn load(bytes: impl AsRef<[u8]>, machine: Option<&str>) -> Result<Program, LoadError> {
    let mut options = LoadOptions::default();
    options.machine = machine.map(str::to_owned);
    Program::load(bytes.as_ref(), &options)
}

/// The program of a file that must be recognised and load.
#[track_caller]
fn loaded(bytes: impl AsRef<[u8]>) -> Program {
    load(&bytes, None)
        .unwrap_or_else(|refusal| panic!("{}\n{refusal}", String::from_utf8_lossy(bytes.as_ref())))
}

/// The code and line of each mistake in a file that must be refused.
#[track_caller]
fn mistakes(bytes: impl AsRef<[u8]>, machine: Option<&str>) -> Vec<(&'static str, Option<usize>)> {
    let refusal = load(bytes, machine).expect_err("the file is invalid");
    refusal.diagnostics().iter().map(|diagnostic| (diagnostic.code(), diagnostic.line())).collect()
}
