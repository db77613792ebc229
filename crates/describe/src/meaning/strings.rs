//! The operations on strings. A string is the number of its text, so each is a service of the reference interpreter.

use pilha_base::code::Code;
use pilha_base::diagnostic::Message;
use pilha_isa::meaning::{Binary, Engine, Service, from_integer};
use pilha_isa::state::{Refusal, World};

use super::services::{parse_value, spell};
use super::value::{Got, Value, Walker};
use crate::model::Type;

/// No string is ever freed, so all that a run makes count.
const MOST_MEBIBYTES: usize = 64;
/// An operation takes time with its string's length, which this bounds.
const LONGEST_KIBIBYTES: usize = 64;

impl<E: Engine> Walker<'_, E> {
    fn ask(&mut self, service: Service, argument: E::Value, kind: Type) -> Got<E> {
        self.leave_to_reference()?;
        self.count_work(LONGEST_KIBIBYTES as u32)?;
        let answer = self.e.serve(service, argument)?;
        Ok(self.fresh(kind, answer))
    }

    pub fn append(&mut self, text: Value<E::Value>, part: (Value<E::Value>, bool)) -> Got<E> {
        let part = self.ask(spelled, self.printable(part, 0), Type::Text)?;
        self.ask(joined, self.e.binary(Binary::Join, text.bits, part.bits), Type::Text)
    }

    pub fn length(&mut self, text: Value<E::Value>) -> Got<E> {
        let text = self.expect(text, Type::Text)?;
        self.ask(|world, text| Ok(world.texts.get(text as u32).chars().count() as u64), text.bits, Type::Int)
    }

    pub fn code_at(&mut self, text: Value<E::Value>, position: Value<E::Value>) -> Got<E> {
        let text = self.expect(text, Type::Text)?;
        self.ask(code_at, self.e.binary(Binary::Join, text.bits, position.bits), Type::Int)
    }

    /// `int(x)` or `real(x)`.
    pub fn convert(&mut self, value: Value<E::Value>, kind: Type) -> Got<E> {
        match self.as_type(value, Type::Text)? {
            Some(text) => self.ask(parsed, self.e.tagged(text.bits, kind as i32), kind),
            None if kind == Type::Real => self.real(value),
            None => self.whole(value),
        }
    }
}

fn kept(world: &mut World, text: &str) -> Result<u64, Refusal> {
    let fits = text.len() <= LONGEST_KIBIBYTES << 10;
    let number = fits.then(|| world.texts.number_within(text, MOST_MEBIBYTES << 20)).flatten();
    number.map(u64::from).ok_or_else(|| {
        let message = Message::new("described-strings-full").with("longest", LONGEST_KIBIBYTES);
        Refusal::fault(Code::HeapExhausted, message.with("limit", MOST_MEBIBYTES))
    })
}

fn spelled(world: &mut World, cell: u64) -> Result<u64, Refusal> {
    let text = spell(cell, &world.texts);
    kept(world, &text)
}

fn joined(world: &mut World, pair: u64) -> Result<u64, Refusal> {
    let text = [pair as u32, (pair >> 32) as u32].map(|number| world.texts.get(number)).concat();
    kept(world, &text)
}

fn code_at(world: &mut World, pair: u64) -> Result<u64, Refusal> {
    let (text, position) = (world.texts.get(pair as u32), (pair >> 32) as i32);
    let found = usize::try_from(position).ok().and_then(|position| text.chars().nth(position));
    found.map(u64::from).ok_or_else(|| {
        let message = Message::new("described-no-character").with("text", text);
        Refusal::fault(Code::IndexOutOfBounds, message.with("index", position))
    })
}

/// The cell has a string's number, and the tag of the type that is wanted.
fn parsed(world: &mut World, cell: u64) -> Result<u64, Refusal> {
    let (text, kind) = (world.texts.get(cell as u32).to_owned(), Type::of(cell));
    parse_value(kind, text.trim(), &mut world.texts).map(from_integer).ok_or_else(|| {
        let id = if kind == Type::Int { "described-no-integer" } else { "described-no-real" };
        Refusal::fault(Code::BadInput, Message::new(id).with("text", text.as_str()))
    })
}
