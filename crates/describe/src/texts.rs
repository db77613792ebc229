//! Texts with `\n`, `\t`, `\"` and `\\`, as descriptions and some listings write them, and words as people type them.

use pilha_base::code::Code;
use pilha_base::diagnostic::Diagnostic;
use pilha_base::text::{Word, is_double_quote, is_single_quote};

/// What word processors make of a minus.
pub const DASHES: [char; 2] = ['–', '—'];

/// Whether they differ at most in case, which accented letters have too.
pub fn is_same_word(one: &str, other: &str) -> bool {
    if one.is_ascii() {
        return one.eq_ignore_ascii_case(other);
    }
    one.chars().flat_map(char::to_lowercase).eq(other.chars().flat_map(char::to_lowercase))
}

/// Refuses an escape that [`unescaped`] would only rob of its backslash.
pub fn check_escapes(written: Word<'_>) -> Result<(), Box<Diagnostic>> {
    let mut characters = written.text.chars();
    while characters.any(|character| character == '\\') {
        let is_known = |&sign: &char| "nt\\".contains(sign) || is_double_quote(sign) || is_single_quote(sign);
        if let Some(unknown) = characters.next().filter(|sign| !is_known(sign)) {
            let mistake = Diagnostic::error(Code::SyntaxError).saying("described-unknown-escape");
            return Err(Box::new(mistake.with("text", format!("\\{unknown}")).at(written.span)));
        }
    }
    Ok(())
}

pub fn unescaped(written: &str) -> String {
    let (mut text, mut characters) = (String::new(), written.chars());
    while let Some(character) = characters.next() {
        let escaped = if character == '\\' { characters.next() } else { None };
        text.push(match escaped {
            Some('n') => '\n',
            Some('t') => '\t',
            Some(other) => other,
            None => character,
        });
    }
    text
}

pub fn escaped(text: &str) -> String {
    text.replace('\\', "\\\\").replace('\n', "\\n").replace('\t', "\\t").replace('"', "\\\"")
}

/// Each character with its offset, but for a backslash and the character after it.
pub fn plain_characters(written: &str, has_escapes: bool) -> impl Iterator<Item = (usize, char)> {
    let mut is_escaped = false;
    written.char_indices().filter(move |&(_, character)| {
        let was_escaped = is_escaped;
        is_escaped = has_escapes && character == '\\' && !was_escaped;
        !was_escaped && !is_escaped
    })
}

/// Without the characters that could drive a terminal.
pub fn without_controls(text: &str) -> String {
    text.chars().filter(|character| !character.is_control()).collect()
}
