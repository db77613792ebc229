//! The one place where bytes become text.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1250, WINDOWS_1252};

use super::{is_double_quote, is_single_quote};

/// How to read bytes that are not UTF-8. Guessing from a few accents is unreliable, so each
/// machine names the code page of its country.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CodePage {
    Western,
    Central,
}

impl CodePage {
    pub fn decode(self, bytes: &[u8]) -> Cow<'_, str> {
        match std::str::from_utf8(bytes) {
            Ok(text) => text.into(),
            Err(_) if is_mostly_utf8(bytes) => self.decode_strays(bytes).into(),
            Err(_) => self.decode_all(bytes),
        }
    }

    fn decode_all(self, bytes: &[u8]) -> Cow<'_, str> {
        let legacy = match self {
            CodePage::Western => WINDOWS_1252,
            CodePage::Central => WINDOWS_1250,
        };
        legacy.decode_without_bom_handling(bytes).0
    }

    fn decode_strays(self, bytes: &[u8]) -> String {
        bytes
            .utf8_chunks()
            .flat_map(|chunk| [chunk.valid().into(), self.decode_all(chunk.invalid())])
            .collect()
    }
}

/// A file that was edited on two systems has both kinds of accent. Czech's `ĚŽ` and `ÍŠ` pass for UTF-8 too,
/// but as characters of other scripts, so only Latin letters, punctuation and emoji count.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let is_likely = |character: &char| matches!(character, '\u{a0}'..='ž' | '\u{2000}'..='➿' | '\u{1f000}'..='\u{1faff}');
    let (mut likely, mut stray) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        likely += chunk.valid().chars().filter(is_likely).count();
        stray += chunk.invalid().len();
    }
    likely > stray
}

/// The file is binary: it holds this control character on this line.
#[derive(Debug, PartialEq, Eq)]
pub struct NotText {
    pub line: usize,
    pub byte: u8,
}

/// The UTF-16 encoding that the first bytes show, if any, and the length of a byte-order mark.
pub fn sniff_encoding(bytes: &[u8]) -> (Option<&'static Encoding>, usize) {
    if let Some((encoding, length)) = Encoding::for_bom(bytes) {
        return ((encoding != UTF_8).then_some(encoding), length);
    }
    let is_text = |byte: u8| !byte.is_ascii_control() || byte.is_ascii_whitespace();
    match *bytes {
        [first, 0, ..] if is_text(first) => (Some(UTF_16LE), 0),
        [0, second, ..] if is_text(second) => (Some(UTF_16BE), 0),
        _ => (None, 0),
    }
}

/// A program's text, with one kind of line end, blank and minus sign.
///
/// Typographic quotes stay, because inside a string they are the user's text.
pub fn decode(bytes: &[u8], code_page: CodePage) -> Result<String, NotText> {
    let (wide, mark) = sniff_encoding(bytes);
    let raw = match wide {
        Some(encoding) => encoding.decode_without_bom_handling(&bytes[mark..]).0,
        None if mark > 0 => code_page.decode_strays(&bytes[mark..]).into(),
        None => code_page.decode(bytes),
    };
    // DOS editors close a file with Ctrl-Z, and C programs often write their string's last zero.
    let raw = raw.trim_end_matches(['\u{1a}', '\0']);
    let mut text = String::with_capacity(raw.len() + 1);
    let mut characters = raw.chars().peekable();
    while let Some(character) = characters.next() {
        match character {
            '\r' => {
                // `\r\r\n` is what writing `\r\n` in Windows' text mode leaves.
                let mut ahead = characters.clone();
                if ahead.next() == Some('\r') && ahead.next() == Some('\n') {
                    characters.next();
                }
                characters.next_if_eq(&'\n');
                text.push('\n');
            }
            '\0'..='\u{8}' => {
                return Err(NotText { line: text.matches('\n').count() + 1, byte: character as u8 });
            }
            '\t'..='~' => text.push(character),
            _ => text.extend(plain(character)),
        }
    }
    if !text.ends_with('\n') {
        text.push('\n');
    }
    Ok(text)
}

/// Appends a line of input as it would have been typed, had it not been pasted.
pub fn push_as_typed(out: &mut String, line: &str) {
    if line.is_ascii() {
        return out.push_str(line);
    }
    let mut characters = line.chars().peekable();
    while let Some(character) = characters.next() {
        match character {
            '–' | '—' if characters.peek().is_some_and(char::is_ascii_digit) => out.push('-'),
            _ if is_double_quote(character) => out.push('"'),
            _ if is_single_quote(character) => out.push('\''),
            _ => out.extend(plain(character)),
        }
    }
}

fn plain(character: char) -> Option<char> {
    match character {
        '\u{a0}' | '\u{2000}'..='\u{200a}' | '\u{202f}' | '\u{3000}' => Some(' '),
        '\u{2010}'..='\u{2012}' | '\u{2212}' => Some('-'),
        '\u{200b}' | '\u{2060}' | '\u{feff}' => None,
        _ => Some(character),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn saved_forms_decode_alike() {
        let wide = "\u{feff}č -1\r\nb".encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
        let forms: [&[u8]; 5] = [
            "č -1\nb\n".as_bytes(),
            "\u{feff}č\u{a0}\u{2212}1\rb".as_bytes(),
            b"\xE8 -1\r\nb\r\n\x1A",
            b"\xE8 -1\r\r\nb\r\r\n",
            &wide,
        ];
        for form in forms {
            assert_eq!(decode(form, CodePage::Central).as_deref(), Ok("č -1\nb\n"));
        }
    }

    #[test]
    fn a_stray_byte_does_not_spoil_the_rest() {
        assert_eq!(CodePage::Western.decode(b"a\xC3\xA7\xC3\xA3o \xE9 boa"), "ação é boa");
        let marked = decode(b"\xEF\xBB\xBFcaf\xC3\xA9 \xE9", CodePage::Central);
        assert_eq!(marked.as_deref(), Ok("café é\n"));
    }

    #[test]
    fn pairs_that_pass_for_utf8_stay_in_their_code_page() {
        for text in ["SOUTĚŽ BĚŽÍ", "ÚŽASNÝ", "MŮŽEŠ", "plášť a koláč", "PÄŤ DNÍ"] {
            assert_eq!(CodePage::Central.decode(&WINDOWS_1250.encode(text).0), text);
        }
    }

    #[test]
    fn binary_is_refused_with_its_place() {
        assert_eq!(decode(b"ab\n\x7fELF\x02", CodePage::Western), Err(NotText { line: 2, byte: 2 }));
    }
}
