//! Standard output, which the debugger and its program share so that their order is kept.

use std::io::{self, Write};

use crate::terminal::Legible;

#[derive(Default)]
pub struct Screen {
    pub is_mid_line: bool,
    /// The first write that failed. The session ends then.
    pub failure: Option<io::Error>,
    legible: Legible,
}

impl Screen {
    /// The program's own bytes.
    pub fn print(&mut self, bytes: &[u8]) {
        self.is_mid_line = !bytes.ends_with(b"\n");
        let bytes = self.legible.pass(bytes);
        self.write(io::stdout().lock(), &bytes);
    }

    /// The debugger's words, from the start of a line and in colour where that shows.
    pub fn say(&mut self, styled: &str) {
        let lead = if std::mem::take(&mut self.is_mid_line) { "\n" } else { "" };
        self.write(anstream::stdout().lock(), [lead, styled].concat().as_bytes());
    }

    fn write(&mut self, mut output: impl Write, bytes: &[u8]) {
        if self.failure.is_none() {
            self.failure = output.write_all(bytes).and_then(|()| output.flush()).err();
        }
    }
}
