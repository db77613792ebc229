//! Accents in names and keywords.

use std::borrow::Cow;

pub fn is_accent(character: char) -> bool {
    ('\u{300}'..='\u{36f}').contains(&character)
}

/// The word with each accent joined to its letter. Text from a PDF or from macOS often has them apart.
pub fn composed(word: &str) -> Cow<'_, str> {
    const JOINED: [(char, &str, &str); 8] = [
        ('\u{300}', "aeiouAEIOU", "àèìòùÀÈÌÒÙ"),
        ('\u{301}', "aeiıouyAEIOUY", "áéííóúýÁÉÍÓÚÝ"),
        ('\u{302}', "aeoAEO", "âêôÂÊÔ"),
        ('\u{303}', "aonAON", "ãõñÃÕÑ"),
        ('\u{308}', "uU", "üÜ"),
        ('\u{30a}', "uU", "ůŮ"),
        ('\u{30c}', "cdenrstzCDENRSTZ", "čďěňřšťžČĎĚŇŘŠŤŽ"),
        ('\u{327}', "cC", "çÇ"),
    ];
    if word.is_ascii() {
        return word.into();
    }
    let mut out = String::with_capacity(word.len());
    for character in word.chars() {
        let joined = JOINED.iter().find(|row| row.0 == character).and_then(|(_, letters, joined)| {
            letters.chars().zip(joined.chars()).find(|&(letter, _)| out.ends_with(letter))
        });
        if joined.is_some() {
            out.pop();
        }
        out.push(joined.map_or(character, |(_, joined)| joined));
    }
    out.into()
}
