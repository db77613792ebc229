//! Input and output.

use pilha_base::code::Code;
use pilha_base::diagnostic::Diagnostic;
use pilha_isa::fault::END_OF_INPUT;
use pilha_isa::meaning::from_integer;
use pilha_isa::state::{Output, Refusal, World};

use super::dialect::Dialect;

/// The argument has the value in its low half and the width in its high half.
fn print(world: &mut World, argument: u64, text: &str) -> Result<u64, Refusal> {
    let width = usize::try_from((argument >> 32) as i32).unwrap_or(0);
    let blanks = width.saturating_sub(text.chars().count());
    // This may be left half done, and only the reference interpreter takes it up again at once.
    if blanks > Output::FULL_BYTES && world.reference_at.is_none() {
        return Err(Refusal::NeedsAddress);
    }
    world.output.print_padded(blanks, text.as_bytes()).map(|()| 0)
}

pub fn print_integer(world: &mut World, argument: u64) -> Result<u64, Refusal> {
    print(world, argument, itoa::Buffer::new().format(argument as i32))
}

/// As Java prints a `char`: the low 16 bits, and `?` for half a surrogate pair.
pub fn print_character(world: &mut World, argument: u64) -> Result<u64, Refusal> {
    let character = char::from_u32((argument as u16).into()).unwrap_or('?');
    print(world, argument, character.encode_utf8(&mut [0; 4]))
}

pub fn read_integer(world: &mut World, _: u64) -> Result<u64, Refusal> {
    let unread = world.input.unread_bytes();
    let Some(start) = unread.iter().position(u8::is_ascii_digit) else {
        if world.input.is_closed() {
            return Err((&END_OF_INPUT).into());
        }
        // These are whole lines, which the retry would skip again.
        world.input.consume(unread.len());
        return Err(Refusal::NeedsInput);
    };
    let count = unread[start..].iter().take_while(|byte| byte.is_ascii_digit()).count();
    let append = |number: i32, digit: &u8| number.wrapping_mul(10).wrapping_add((digit - b'0').into());
    let size = unread[start..start + count].iter().fold(0, append);
    let number = if unread[..start].ends_with(b"-") { size.wrapping_neg() } else { size };
    // Every line has its end, so a character follows the digits.
    world.input.consume(start + count + 1);
    Ok(from_integer(number))
}

/// The argument is the answer at the end of the input.
pub fn read_byte(world: &mut World, at_end: u64) -> Result<u64, Refusal> {
    match world.input.unread_bytes().first() {
        Some(&byte) => {
            world.input.consume(1);
            Ok(byte.into())
        }
        None if world.input.is_closed() => Ok(at_end),
        None => Err(Refusal::NeedsInput),
    }
}

/// The same where the dialect, and so that answer, is a guess.
pub fn read_byte_doubtfully(world: &mut World, at_end: u64) -> Result<u64, Refusal> {
    if world.input.unread_bytes().is_empty() && world.input.is_closed() {
        world.warn_once(Code::DialectAssumed, |_| {
            // The dialect that is chosen is the first with this answer.
            let chosen = Dialect::ALL.into_iter().find(|dialect| dialect.end_of_input == at_end as i32);
            let warning = Diagnostic::warning(Code::DialectAssumed).saying("microjava-assumed-at-end");
            warning.with("value", at_end as i32).with("dialect", chosen.map_or("", |dialect| dialect.name))
        })?;
    }
    read_byte(world, at_end)
}
