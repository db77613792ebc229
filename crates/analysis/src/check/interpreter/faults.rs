//! A fault's own message, with what is known of its values.

use pilha_base::datum::Datum;
use pilha_base::diagnostic::{Argument, Diagnostic, Message, Severity};
use pilha_isa::fault::{Cause, Fault};

use super::{AbstractInterpreter, Stop};
use crate::check::value::Value;

impl AbstractInterpreter<'_> {
    pub(super) fn fail(&self, Fault { code, message, .. }: Fault, culprit: Value) -> Stop {
        let fault = Diagnostic::new(Severity::Error, code, message);
        Stop::Fault(Box::new(fault.involving(culprit.origin, Message::new("value-pushed"))))
    }

    pub(super) fn describe(&self, cause: &'static Cause, values: &[Value]) -> Fault {
        let (integers, cells) = values.split_at(cause.integers.len());
        let integers = integers.iter().map(|value| value.low.exact().map_or("…".into(), Argument::from));
        let cells = cells.iter().map(|value| match value.bits() {
            Some(bits) => self.context.machine.datum(bits, self.context.start).into(),
            None => self.type_among(value.high.tags()),
        });
        let names = cause.integers.iter().chain(cause.cells).copied();
        names.zip(integers.chain(cells)).fold(cause.fault(), |fault, (name, value)| fault.with(name, value))
    }

    pub(super) fn type_among(&self, tags: u8) -> Argument {
        let sample = |tag: u64| self.context.machine.datum(tag << 32, self.context.start);
        let samples: Vec<Datum> = (0..8).filter(|tag| tags >> tag & 1 == 1).map(sample).collect();
        Argument::Unknown(match &samples[..] {
            [only] => only.type_name(),
            [Datum::Integer(_), Datum::Float(..)] => "type-number",
            _ => "type-other",
        })
    }
}
