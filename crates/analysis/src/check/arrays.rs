//! Arrays of bytes that are used as arrays of words, and the reverse.
//!
//! A state forgets variables too soon for this, so it is judged for the whole program, whatever the order of the
//! instructions: a variable can hold whatever is stored in it anywhere. An access is reported only if every array that
//! can reach it is of the other kind.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};

use super::value::{Kind, Value};

/// Where an array can come from or be kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Holder {
    /// A value of which nothing is known.
    Anything,
    NewArray {
        address: u32,
        of_bytes: bool,
    },
    /// What the instruction at this address pushes.
    Result(u32),
    Global(i32),
    Local {
        opened_at: u32,
        offset: i32,
    },
    /// The field of this number, in objects of any class.
    Field(i32),
    /// The value so far below the top when a procedure is called.
    Argument {
        entry: u32,
        depth: i32,
    },
}

impl Holder {
    pub const MOST_ARGUMENTS: i32 = 4;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Flow {
    pub from: Holder,
    pub to: Holder,
}

impl Flow {
    /// Numbers and null are no arrays, so they do not flow.
    pub fn of(value: Option<Value>, to: Holder) -> Option<Flow> {
        let value = value.unwrap_or(Value::UNKNOWN);
        match value.kind {
            Kind::From(address) => Some(Flow { from: Holder::Result(address), to }),
            Kind::Number => None,
            _ if value.bits() == Some(0) => None,
            _ => Some(Flow { from: Holder::Anything, to }),
        }
    }
}

#[derive(Default)]
pub struct Arrays {
    pub flows: BTreeSet<Flow>,
    /// By the address of each access: the instruction that gave its array, and whether it takes a byte.
    pub accesses: BTreeMap<u32, (u32, bool)>,
}

impl Arrays {
    /// One warning for each allocation, at its first wrong access.
    pub fn wrong_accesses(&self) -> Vec<Diagnostic> {
        let arrays = |wanted: bool| {
            self.flows
                .iter()
                .map(|flow| flow.from)
                .filter(move |from| matches!(from, Holder::NewArray { of_bytes, .. } if *of_bytes == wanted))
        };
        let [words, bytes] = [false, true].map(|of_bytes| self.reached_from(arrays(of_bytes)));
        let unknown = self.reached_from([Holder::Anything].into_iter());
        let (mut found, mut reported) = (Vec::new(), HashSet::new());
        for (&address, &(source, as_bytes)) in &self.accesses {
            let (right, wrong) = if as_bytes { (&bytes, &words) } else { (&words, &bytes) };
            let array = Holder::Result(source);
            let Some(&Holder::NewArray { address: made_at, .. }) = wrong.get(&array) else { continue };
            if right.contains_key(&array) || unknown.contains_key(&array) {
                continue;
            }
            if reported.insert(made_at) {
                let id = if as_bytes { "byte-in-word-array" } else { "word-in-byte-array" };
                let warning = Diagnostic::warning(Code::WrongElementSize).saying(id).at_address(address);
                found.push(warning.involving(made_at, Message::new("array-made")));
            }
        }
        found
    }

    /// Each holder that these sources flow into, with the first source that does.
    fn reached_from(&self, sources: impl Iterator<Item = Holder>) -> HashMap<Holder, Holder> {
        let mut reached = HashMap::new();
        for source in sources {
            let mut pending = vec![source];
            while let Some(from) = pending.pop() {
                // `Anything` is the least holder.
                let onward = self.flows.range(Flow { from, to: Holder::Anything }..);
                for flow in onward.take_while(|flow| flow.from == from) {
                    reached.entry(flow.to).or_insert_with(|| {
                        pending.push(flow.to);
                        source
                    });
                }
            }
        }
        reached
    }
}
