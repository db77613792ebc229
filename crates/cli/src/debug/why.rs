//! The debuggers' `why`: how a cell's value or a piece of the output came about.

use pilha_base::diagnostic::Message;
use pilha_debug::Session;
use pilha_exec::run::Settings;
use pilha_report::{Subject, Words};
use pilha_why::Place;

use crate::arguments::why::parse_place;

/// `argument` is a cell, a line of the output with or without a column, or nothing for the last number printed.
///
/// The run is repeated up to the session's step, so the session stays where it is.
pub fn why(
    session: &Session,
    frame: usize,
    argument: &str,
    code: Subject<'_>,
    words: &Words,
) -> Result<String, Message> {
    let (run, program) = (session.run(), code.program.ok_or_else(|| Message::new("dap-not-launched"))?);
    let step = run.state().steps;
    let place = if argument.is_empty() {
        Place::LastOutput
    } else if argument.starts_with(|first: char| first.is_ascii_digit()) {
        parse_place(argument).map_err(|expected| expected.0)?
    } else {
        Place::Cell { cell: session.scene().evaluate(argument, frame)?.cell()?, step }
    };
    let settings = Settings { max_steps: Some(step), ..run.settings() };
    let derivation = pilha_why::derive(program, settings, run.state().world.input.recorded(), place);
    let derivation = derivation.ok_or_else(|| Message::new("causes-nothing-printed"))?;
    Ok(pilha_report::why::derivation(&derivation, code, words))
}
