//! Input, output and the calculations that are calls, not operations.

use pilha_base::code::Code;
use pilha_base::diagnostic::Message;
use pilha_base::text::{parse_integer, parse_real};
use pilha_isa::fault::END_OF_INPUT;
use pilha_isa::meaning::{from_float, from_integer, to_float};
use pilha_isa::state::{Refusal, World};

use super::datum;
use super::meaning::Type;

pub fn parse_boolean(text: &str) -> Option<bool> {
    match text.to_ascii_lowercase().as_str() {
        "true" | "verdadeiro" | "1" => Some(true),
        "false" | "falso" | "untrue" | "0" => Some(false),
        _ => None,
    }
}

/// Reads the payload of a value whose type is that of `sample`.
pub fn read(world: &mut World, sample: u64) -> Result<u64, Refusal> {
    let kind = Type::of(sample);
    while kind != Type::Text && world.input.line()?.is_some_and(|line| line.trim().is_empty()) {
        world.input.consume_line();
    }
    let line = world.input.line()?.ok_or(&END_OF_INPUT)?;
    let text = line.trim();
    let payload = match kind {
        Type::Text => Ok(world.texts.number(line).into()),
        Type::Integer => parse_integer(text)
            .and_then(|number| i32::try_from(number).ok())
            .map(from_integer)
            .ok_or("bad-input-integer"),
        Type::Real => {
            parse_real(text).filter(|real: &f32| real.is_finite()).map(from_float).ok_or("bad-input-real")
        }
        Type::Boolean => parse_boolean(text).map(u64::from).ok_or("typed-bad-input-boolean"),
    };
    let payload =
        payload.map_err(|id| Refusal::fault(Code::BadInput, Message::new(id).with("text", text)))?;
    world.input.consume_line();
    Ok(payload)
}

pub fn write(world: &mut World, cell: u64) -> Result<u64, Refusal> {
    match Type::of(cell) {
        Type::Integer => world.output.print_integer(cell as i32, b"\n"),
        Type::Text => world.output.print_line(world.texts.get(cell as u32)),
        Type::Real | Type::Boolean => world.output.print_line(datum(cell, &world.texts)),
    }
    .map(|()| 0)
}

pub fn real_remainder(left: u64, right: u64) -> u64 {
    from_float(to_float(left) % to_float(right))
}

pub fn integer_power(base: u64, exponent: u64) -> u64 {
    from_integer((base as i32).wrapping_pow(exponent as u32))
}

/// In doubles and then rounded, as Java's `(float) Math.pow` does.
pub fn real_power(base: u64, exponent: u64) -> u64 {
    from_float(f64::from(to_float(base)).powf(to_float(exponent).into()) as f32)
}
