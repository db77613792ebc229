//! A run's input. Typed lines reach it one at a time, as it asks, so each has its place in the output.

use std::collections::VecDeque;

use pilha_debug::Session;

/// The most lines that are shown, as only the end of the output is.
const MOST_ECHOES: usize = 500;

/// All that the debugged run has been given to read.
#[derive(Default)]
pub struct Given {
    pub bytes: Vec<u8>,
    pub is_complete: bool,
}

/// A typed line, with the steps made and the bytes printed before the run asked for it.
pub struct Echo {
    step: u64,
    pub printed: u64,
    pub line: String,
}

#[derive(Default)]
pub struct Keyboard {
    pub given: Given,
    /// Typed, and not asked for yet.
    ahead: VecDeque<Vec<u8>>,
    /// The input ends after those.
    ends: bool,
    echoes: Vec<Echo>,
}

impl Keyboard {
    /// As from a file, so nothing is echoed.
    pub fn give(&mut self, bytes: &[u8], is_last: bool, session: &mut Session) {
        self.given.bytes.extend_from_slice(bytes);
        self.given.is_complete |= is_last;
        session.feed_input(bytes);
        if is_last {
            session.close_input();
        }
    }

    pub fn type_ahead(&mut self, bytes: &[u8], is_last: bool) {
        self.ahead.extend(bytes.split_inclusive(|&byte| byte == b'\n').map(<[u8]>::to_vec));
        self.ends |= is_last;
    }

    /// Gives a waiting run the next line or the end, and says whether there was one.
    pub fn answer(&mut self, session: &mut Session) -> bool {
        match self.ahead.pop_front() {
            Some(line) => {
                let (step, printed) = (session.run().state().steps, session.output().1);
                self.echoes.push(Echo { step, printed, line: String::from_utf8_lossy(&line).into_owned() });
                self.give(&line, false, session);
            }
            None if self.ends && !self.given.is_complete => self.give(&[], true, session),
            None => return false,
        }
        true
    }

    pub fn echoes_before(&self, step: u64) -> impl Iterator<Item = &Echo> {
        let end = self.echoes.partition_point(|echo| echo.step < step);
        self.echoes[end.saturating_sub(MOST_ECHOES)..end].iter()
    }
}
