//! A method's name: in the code, where each Java character is a word, and as text.

use crate::bytecode::big_endian;

/// The word after a name.
pub const END: i32 = -1;
/// Bounds the search for a name's end, which a damaged file asks for at every other byte.
pub const LONGEST: usize = 255;

/// The characters that `code` starts with.
pub fn characters(code: &[u8]) -> impl Iterator<Item = u16> {
    code.chunks_exact(4).take(LONGEST).map_while(|word| u16::try_from(big_endian(word)).ok())
}

/// The length of the name that `code` starts with, if it does.
pub fn length(code: &[u8]) -> Option<usize> {
    let length = characters(code).count();
    code[4 * length..].starts_with(&END.to_be_bytes()).then_some(length)
}

/// The character, if an identifier can have it.
pub fn letter(code: i32) -> Option<char> {
    let character = u16::try_from(code).ok().and_then(|code| char::from_u32(code.into()));
    character.filter(|&character| character.is_alphanumeric() || matches!(character, '_' | '$'))
}

/// One word of assembly that reads back as this name.
pub fn spell(name: &[u16]) -> String {
    let spelled = |&code: &u16| letter(code.into()).map_or_else(|| format!("\\u{code:04X}"), String::from);
    if name.is_empty() { "\"\"".to_owned() } else { name.iter().map(spelled).collect() }
}

/// `None` if it has a bad escape or is too long.
pub fn read(text: &str) -> Option<Vec<u16>> {
    let mut pieces = text.split("\\u");
    let mut name: Vec<u16> = pieces.next()?.encode_utf16().collect();
    for piece in pieces {
        let (digits, rest) = piece.split_at_checked(4)?;
        name.push(u16::from_str_radix(digits, 16).ok()?);
        name.extend(rest.encode_utf16());
    }
    Some(name).filter(|name| name.len() <= LONGEST)
}
