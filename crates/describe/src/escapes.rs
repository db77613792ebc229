//! Texts with `\n`, `\t`, `\"` and `\\`, as descriptions and some listings write them.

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
