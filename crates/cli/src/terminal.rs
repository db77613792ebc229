//! A program's bytes on their way to standard output.

use std::borrow::Cow;
use std::io::{self, IsTerminal};

use crate::characters::Characters;

/// A Windows console refuses what is not UTF-8, so a terminal gets `�` for it. Files and pipes get every byte.
pub struct Legible(Option<Characters>);

impl Default for Legible {
    fn default() -> Self {
        Legible::new(io::stdout().is_terminal())
    }
}

impl Legible {
    fn new(is_terminal: bool) -> Self {
        Legible(is_terminal.then(Characters::default))
    }

    pub fn pass<'a>(&mut self, bytes: &'a [u8]) -> Cow<'a, [u8]> {
        self.0.as_mut().map_or(bytes.into(), |text| text.take(bytes).into_bytes().into())
    }

    pub fn finish(&mut self) -> String {
        self.0.as_mut().map(Characters::finish).unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const PIECES: [&[u8]; 3] = [b"\xE8A\xC4", b"\x8D\xFF", b"\xEF\xBB\xBF\n"];

    #[test]
    fn a_terminal_gets_whole_characters() {
        let mut terminal = Legible::new(true);
        let shown = PIECES.map(|piece| String::from_utf8(terminal.pass(piece).into()).unwrap());
        assert_eq!(shown, ["�A", "č�", "\u{FEFF}\n"]);
    }

    #[test]
    fn a_pipe_gets_every_byte() {
        let mut pipe = Legible::new(false);
        assert_eq!(PIECES.map(|piece| pipe.pass(piece)), PIECES);
    }

    #[test]
    fn a_stray_last_byte_shows_only_on_a_terminal() {
        for (is_terminal, rest) in [(true, "�"), (false, "")] {
            let mut output = Legible::new(is_terminal);
            output.pass(b"kl\xE8");
            assert_eq!(output.finish(), rest);
        }
    }
}
