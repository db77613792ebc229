//! A repaired program as a file.

use pilha_program::Program;

/// In the format of the original's file: an object, a listing with addresses, or assembly with labels.
pub fn written_like(original: &Program, repaired: &Program) -> Vec<u8> {
    let info = original.info();
    let Some(source) = &info.source else { return repaired.machine().object() };
    // A listing has a number before its last instruction's mnemonic, and a file of words has only numbers.
    let is_numbered = info.spans.last().is_some_and(|(_, span)| {
        let line = source.text()[source.line(source.line_of(span.start)).range()].trim_start();
        line.split(|character: char| !character.is_alphanumeric() && !"_@".contains(character))
            .find(|word| !word.is_empty() && !word.eq_ignore_ascii_case("instruction"))
            .is_some_and(|word| word.bytes().all(|byte| byte.is_ascii_digit()))
    });
    match (is_numbered && info.source_map().is_none(), original.family.has_binary_objects()) {
        (true, true) => repaired.listing().into_bytes(),
        (true, false) => repaired.machine().object(),
        (false, _) => repaired.assembly().into_bytes(),
    }
}
