//! A program's output as text, when a character's bytes may come in separate pieces.

use encoding_rs::{Decoder, UTF_8};

/// What is not UTF-8 becomes `�`.
pub struct Characters(Decoder);

impl Default for Characters {
    fn default() -> Self {
        Characters(UTF_8.new_decoder_without_bom_handling())
    }
}

impl Characters {
    /// Holds back the start of a character until its rest comes.
    pub fn take(&mut self, bytes: &[u8]) -> String {
        self.decode(bytes, false)
    }

    /// What was still held back. The next bytes start afresh.
    pub fn finish(&mut self) -> String {
        std::mem::take(self).decode(&[], true)
    }

    fn decode(&mut self, bytes: &[u8], is_last: bool) -> String {
        let mut text = String::with_capacity(self.0.max_utf8_buffer_length(bytes.len()).unwrap_or(0));
        let _ = self.0.decode_to_string(bytes, &mut text, is_last);
        text
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_unfinished_character_is_marked_once() {
        let mut text = Characters::default();
        assert_eq!([text.take(b"a\xE2\x82"), text.finish(), text.finish()], ["a", "�", ""]);
        assert_eq!([text.take(b"\xC4"), text.take(b"\x8D")], ["", "č"]);
    }
}
