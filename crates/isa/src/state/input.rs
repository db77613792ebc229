use encoding_rs::{Decoder, Encoding};
use pilha_base::text;
use pilha_base::text::CodePage;

use super::Refusal;

/// The program's input, which arrives in pieces and is read as clean lines of text.
///
/// Reading is a look followed by [`Input::consume`], so that a refused read takes nothing.
#[derive(Clone, Debug)]
pub struct Input {
    code_page: CodePage,
    /// Bytes that do not make a whole line yet.
    partial: Vec<u8>,
    /// `None` until the first bytes have shown whether this is UTF-16.
    wide: Option<Option<&'static Encoding>>,
    /// Bytes that wait for that decision, or for the rest of a UTF-16 character.
    undecoded: Vec<u8>,
    /// How many of the last bytes were CR, up to two. A second one ends a line only if no LF follows it.
    returns: u8,
    lines: String,
    pub(crate) position: usize,
    closed: bool,
    /// What was read is kept, so that `position` can go back.
    pub(crate) is_recorded: bool,
}

impl Input {
    /// A longer line is broken here, so that endless input cannot fill the memory.
    const LONGEST_LINE: usize = 16 << 20;

    pub fn new(code_page: CodePage) -> Self {
        Input {
            code_page,
            partial: Vec::new(),
            wide: None,
            undecoded: Vec::new(),
            returns: 0,
            lines: String::new(),
            position: 0,
            closed: false,
            is_recorded: false,
        }
    }

    pub fn feed(&mut self, bytes: &[u8]) {
        if !self.closed {
            self.undecoded.extend_from_slice(bytes);
            self.decode();
        }
    }

    pub fn close(&mut self) {
        self.closed = true;
        self.decode();
        if !self.partial.is_empty() || std::mem::take(&mut self.returns) == 2 {
            self.end_line();
        }
    }

    /// The next line without its end, or `None` when the input is over.
    pub fn line(&self) -> Result<Option<&str>, Refusal> {
        Ok(self.rest()?.and_then(|rest| rest.lines().next()))
    }

    pub fn character(&self) -> Result<Option<char>, Refusal> {
        Ok(self.rest()?.and_then(|rest| rest.chars().next()))
    }

    /// The next blank-separated word. The blanks before it are consumed, which no program can tell.
    pub fn word(&mut self) -> Result<Option<&str>, Refusal> {
        self.position = self.lines.len() - self.lines[self.position..].trim_start().len();
        Ok(self.rest()?.and_then(|rest| rest.split_whitespace().next()))
    }

    /// The whole lines that have arrived and are not read yet, in UTF-8. A machine that reads nothing
    /// but bytes may have stopped inside a character.
    pub fn unread_bytes(&self) -> &[u8] {
        &self.lines.as_bytes()[self.position..]
    }

    /// The whole lines that have arrived, from the first on where the input is recorded.
    pub fn recorded(&self) -> &[u8] {
        self.lines.as_bytes()
    }

    /// Nothing more will arrive.
    pub fn is_closed(&self) -> bool {
        self.closed
    }

    pub fn consume(&mut self, bytes: usize) {
        self.position += bytes;
    }

    pub fn consume_line(&mut self) {
        self.position += self.lines[self.position..].find('\n').map_or(0, |end| end + 1);
    }

    fn rest(&self) -> Result<Option<&str>, Refusal> {
        match &self.lines[self.position..] {
            "" if self.closed => Ok(None),
            "" => Err(Refusal::NeedsInput),
            rest => Ok(Some(rest)),
        }
    }

    fn decode(&mut self) {
        if self.position == self.lines.len() && !self.is_recorded {
            self.lines.clear();
            self.position = 0;
        }
        if self.wide.is_none() {
            let undecided = matches!(self.undecoded[..], [] | [0xEF, 0xBB])
                || matches!(self.undecoded[..], [only] if only != b'\n');
            if undecided && !self.closed {
                return;
            }
            let (wide, mark) = text::sniff_encoding(&self.undecoded);
            self.wide = Some(wide);
            self.undecoded.drain(..mark);
        }
        let bytes = match self.wide.flatten() {
            Some(encoding) => self.take_wide(encoding.new_decoder_without_bom_handling()),
            None => std::mem::take(&mut self.undecoded),
        };
        for byte in bytes {
            let returns = self.returns;
            self.returns = if byte == b'\r' { 2.min(returns + 1) } else { 0 };
            if returns == 2 && byte != b'\n' {
                self.end_line();
            }
            match byte {
                b'\n' | b'\r' if returns > 0 => {}
                b'\n' | b'\r' => self.end_line(),
                _ => self.partial.push(byte),
            }
            if self.partial.len() >= Self::LONGEST_LINE {
                self.end_line();
            }
        }
    }

    /// The whole UTF-16 characters that have arrived, as UTF-8.
    fn take_wide(&mut self, mut decoder: Decoder) -> Vec<u8> {
        let mut whole = self.undecoded.len() & !1;
        let high_byte = usize::from(decoder.encoding() == encoding_rs::UTF_16LE);
        if whole >= 2 && (0xD8..0xDC).contains(&self.undecoded[whole - 2 + high_byte]) {
            whole -= 2;
        }
        let mut text = String::with_capacity(whole * 2 + 8);
        let _ = decoder.decode_to_string(&self.undecoded[..whole], &mut text, true);
        self.undecoded.drain(..whole);
        text.into_bytes()
    }

    fn end_line(&mut self) {
        let line = self.code_page.decode(&self.partial);
        text::push_as_typed(&mut self.lines, &line);
        self.lines.push('\n');
        self.partial.clear();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn lines_fed_bytewise(bytes: &[u8]) -> Vec<String> {
        let mut input = Input::new(CodePage::Western);
        bytes.iter().for_each(|byte| input.feed(&[*byte]));
        input.close();
        let mut lines = Vec::new();
        while let Ok(Some(line)) = input.line() {
            lines.push(line.to_owned());
            input.consume_line();
        }
        lines
    }

    #[test]
    fn every_saved_form_gives_the_same_lines() {
        let wide =
            |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect::<Vec<_>>();
        let forms = [
            "-7\n\nJoão\n".as_bytes().to_vec(),
            "\u{feff}\u{2212}7\r\n\r\nJoão".as_bytes().to_vec(),
            b"\x967\r\rJo\xE3o\r".to_vec(),
            b"-7\r\r\n\r\r\nJo\xE3o\r\r\n".to_vec(),
            wide("\u{feff}-7\r\n\r\nJoão\r\n", u16::to_le_bytes),
            wide("\u{feff}-7\n\nJoão", u16::to_be_bytes),
            wide("-7\n\nJoão", u16::to_le_bytes),
        ];
        for form in forms {
            assert_eq!(lines_fed_bytewise(&form), ["-7", "", "João"], "{form:?}");
        }
    }

    #[test]
    fn half_a_line_is_not_read() {
        let mut input = Input::new(CodePage::Western);
        input.feed(b"12");
        assert!(matches!(input.word(), Err(Refusal::NeedsInput)));
        input.feed(b"3 4\n");
        assert_eq!(input.word().ok(), Some(Some("123")));
    }
}
