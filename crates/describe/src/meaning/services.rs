//! Input, output and the calculations that are calls.

use pilha_base::code::Code;
use pilha_base::datum::Datum;
use pilha_base::diagnostic::Message;
use pilha_base::java_floats;
use pilha_base::text::{parse_integer, parse_real};
use pilha_isa::fault::END_OF_INPUT;
use pilha_isa::meaning::{Service, from_float, from_integer, to_float};
use pilha_isa::state::{Refusal, Texts, World};

use crate::model::{Reading, Type};

/// In the high half of what [`print`] gets: the value is a character's code, and where a byte to follow it is kept.
pub const AS_CHARACTER: i32 = 1 << 2;
pub const ENDING_SHIFT: i32 = 8;

pub fn datum(cell: u64, texts: &Texts) -> Datum {
    match Type::of(cell) {
        Type::Int => Datum::Integer(cell as i32),
        Type::Real => java_floats::datum(to_float(cell)),
        Type::Text => Datum::Text(texts.get(cell as u32).to_owned()),
        Type::Bool => Datum::Boolean(cell as u32 != 0),
    }
}

/// The payload of a value as a listing or the input writes it.
pub fn parse_value(kind: Type, text: &str, texts: &mut Texts) -> Option<i32> {
    match kind {
        Type::Int => parse_integer(text)?.try_into().ok(),
        Type::Real => {
            parse_real(text).filter(|real: &f32| real.is_finite()).map(|real| real.to_bits() as i32)
        }
        Type::Text => Some(texts.number(text) as i32),
        Type::Bool => match text.to_lowercase().as_str() {
            "true" | "t" | "verdadeiro" | "1" => Some(1),
            "false" | "f" | "falso" | "0" => Some(0),
            _ => None,
        },
    }
}

pub fn spell(cell: u64, texts: &Texts) -> String {
    if (cell >> 32) as i32 & AS_CHARACTER == 0 {
        return datum(cell, texts).to_string();
    }
    char::from_u32(cell as u32).unwrap_or(char::REPLACEMENT_CHARACTER).to_string()
}

pub fn print(world: &mut World, cell: u64) -> Result<u64, Refusal> {
    let ending = [(cell >> (32 + ENDING_SHIFT)) as u8];
    let ending = if ending == [0] { &[][..] } else { &ending };
    if (cell >> 32) as u8 == Type::Int as u8 {
        world.output.print_integer(cell as i32, ending)?;
    } else {
        world.output.print(&[spell(cell, &world.texts).as_bytes(), ending].concat())?;
    }
    Ok(0)
}

/// A service that looks at the input from an offset, and takes nothing. It gives the payload, and in the high half
/// the offset after it.
pub fn reader(reading: Reading) -> Service {
    match reading {
        Reading::Word(Type::Int) => |world, at| word(world, at, Type::Int),
        Reading::Word(Type::Real) => |world, at| word(world, at, Type::Real),
        Reading::Word(Type::Text) => |world, at| word(world, at, Type::Text),
        Reading::Word(Type::Bool) => |world, at| word(world, at, Type::Bool),
        Reading::Line(Type::Int) => |world, at| line(world, at, Type::Int),
        Reading::Line(Type::Real) => |world, at| line(world, at, Type::Real),
        Reading::Line(Type::Text) => |world, at| line(world, at, Type::Text),
        Reading::Line(Type::Bool) => |world, at| line(world, at, Type::Bool),
        Reading::Character => |world, at| character(world, at, true),
        Reading::Ahead => |world, at| character(world, at, false),
    }
}

pub fn consume(world: &mut World, bytes: u64) -> Result<u64, Refusal> {
    world.input.consume(bytes as usize);
    Ok(0)
}

fn unread(world: &World, offset: usize) -> Result<&[u8], Refusal> {
    match world.input.unread_bytes().get(offset..) {
        Some(rest) if !rest.is_empty() => Ok(rest),
        _ if world.input.is_closed() => Err((&END_OF_INPUT).into()),
        _ => Err(Refusal::NeedsInput),
    }
}

fn answer(payload: i32, offset: usize) -> u64 {
    from_integer(payload) | (offset as u64) << 32
}

fn parsed(world: &mut World, kind: Type, text: &str, end: usize) -> Result<u64, Refusal> {
    let id = match kind {
        Type::Int => "bad-input-integer",
        Type::Real => "bad-input-real",
        Type::Text | Type::Bool => "described-bad-input-truth",
    };
    match parse_value(kind, text, &mut world.texts) {
        Some(payload) => Ok(answer(payload, end)),
        None => Err(Refusal::fault(Code::BadInput, Message::new(id).with("text", text))),
    }
}

/// The text after any blanks, up to the first byte that ends it, with the offset of that byte.
fn text_until(
    world: &World,
    offset: usize,
    skips_blanks: bool,
    ends: fn(&u8) -> bool,
) -> Result<(String, usize), Refusal> {
    let blanks =
        unread(world, offset)?.iter().take_while(|byte| skips_blanks && byte.is_ascii_whitespace()).count();
    let rest = unread(world, offset + blanks)?;
    let length = rest.iter().position(ends).unwrap_or(rest.len());
    Ok((String::from_utf8_lossy(&rest[..length]).into_owned(), offset + blanks + length))
}

fn word(world: &mut World, offset: u64, kind: Type) -> Result<u64, Refusal> {
    let (text, end) = text_until(world, offset as usize, true, u8::is_ascii_whitespace)?;
    parsed(world, kind, &text, end)
}

/// The input only ever holds whole lines, so each has its end.
fn line(world: &mut World, offset: u64, kind: Type) -> Result<u64, Refusal> {
    let (text, end) = text_until(world, offset as usize, kind != Type::Text, |&byte| byte == b'\n')?;
    parsed(world, kind, if kind == Type::Text { &text } else { text.trim() }, end + 1)
}

/// Gives -1 at the end of the input.
fn character(world: &mut World, offset: u64, advances: bool) -> Result<u64, Refusal> {
    let offset = offset as usize;
    let rest = match unread(world, offset) {
        Err(Refusal::Fault(_)) => return Ok(answer(-1, offset)),
        other => other?,
    };
    let first = rest[..rest.len().min(4)].utf8_chunks().next().and_then(|chunk| chunk.valid().chars().next());
    let (code, length) = first.map_or((rest[0].into(), 1), |first| (first as i32, first.len_utf8()));
    Ok(answer(code, if advances { offset + length } else { offset }))
}

pub fn real_remainder(left: u64, right: u64) -> u64 {
    from_float(to_float(left) % to_float(right))
}

/// A negative exponent gives the truncated quotient.
pub fn integer_power(base: u64, exponent: u64) -> u64 {
    from_integer(match (base as i32, exponent as i32) {
        (base @ (-1 | 1), exponent) | (base, exponent @ 0..) => base.wrapping_pow(exponent.unsigned_abs()),
        _ => 0,
    })
}

pub fn real_power(base: u64, exponent: u64) -> u64 {
    from_float(f64::from(to_float(base)).powf(to_float(exponent).into()) as f32)
}
