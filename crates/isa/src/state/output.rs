use std::fmt::Display;
use std::io::Write;

use pilha_base::diagnostic::{Diagnostic, Message};

use super::Refusal;

/// Something for the user's eyes that is not the program's output.
#[derive(Clone, Debug, PartialEq)]
pub enum Notice {
    Diagnostic(Box<Diagnostic>),
    /// A line that the program asked for, such as a debugging directive's.
    Line(Message),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Emitted {
    Output(Vec<u8>),
    Notice(Notice),
}

/// What the program has printed and the host has not taken yet, with notices in their order.
#[derive(Clone, Debug)]
pub struct Output {
    earlier: Vec<Emitted>,
    bytes: Vec<u8>,
    /// How many more bytes the limit allows.
    allowed: u64,
    /// A byte whose meaning depends on the next one. It is printed as it is if none follows.
    pub held: Option<u8>,
    /// The blanks that a refused [`Output::print_padded`] has printed already.
    padded: usize,
}

impl Output {
    pub const FULL_BYTES: usize = 1 << 16;
    const FULL_NOTICES: usize = 64;

    pub fn new(limit: Option<u64>) -> Self {
        Output {
            earlier: Vec::new(),
            bytes: Vec::new(),
            allowed: limit.unwrap_or(u64::MAX),
            held: None,
            padded: 0,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.bytes.is_empty() && self.earlier.is_empty()
    }

    pub fn is_full(&self) -> bool {
        self.bytes.len() >= Self::FULL_BYTES || self.earlier.len() >= Self::FULL_NOTICES
    }

    #[inline]
    pub fn print(&mut self, bytes: &[u8]) -> Result<(), Refusal> {
        self.append(|buffer| buffer.extend_from_slice(bytes))
    }

    pub fn print_line(&mut self, value: impl Display) -> Result<(), Refusal> {
        // Writing to a vector cannot fail.
        self.append(|buffer| drop(writeln!(buffer, "{value}")))
    }

    #[inline]
    pub fn print_integer(&mut self, integer: i32, ending: &[u8]) -> Result<(), Refusal> {
        self.append(|buffer| {
            buffer.extend_from_slice(itoa::Buffer::new().format(integer).as_bytes());
            buffer.extend_from_slice(ending);
        })
    }

    /// Billions of blanks go out in pieces: it is refused while some are left, and a retry goes on from there.
    #[inline]
    pub fn print_padded(&mut self, blanks: usize, bytes: &[u8]) -> Result<(), Refusal> {
        while blanks - self.padded > Self::FULL_BYTES {
            self.print(&[b' '; Self::FULL_BYTES])?;
            self.padded += Self::FULL_BYTES;
        }
        let left = blanks - self.padded;
        self.append(|buffer| {
            buffer.resize(buffer.len() + left, b' ');
            buffer.extend_from_slice(bytes);
        })?;
        self.padded = 0;
        Ok(())
    }

    /// What passes the limit is cut there. A retry then adds nothing, so it may be refused twice.
    #[inline]
    fn append(&mut self, write: impl FnOnce(&mut Vec<u8>)) -> Result<(), Refusal> {
        if self.bytes.len() >= Self::FULL_BYTES {
            return Err(Refusal::OutputFull);
        }
        let start = self.bytes.len();
        write(&mut self.bytes);
        match self.allowed.checked_sub((self.bytes.len() - start) as u64) {
            Some(left) => {
                self.allowed = left;
                Ok(())
            }
            None => {
                self.bytes.truncate(start + std::mem::take(&mut self.allowed) as usize);
                Err(Refusal::OutputLimit)
            }
        }
    }

    /// Prints the held byte, because the run is over. Returns whether the limit had room for it.
    pub fn release(&mut self) -> bool {
        let Some(byte) = self.held.take() else { return true };
        self.set_bytes_aside();
        self.print(&[byte]).is_ok()
    }

    pub fn notify(&mut self, notice: Notice) {
        self.set_bytes_aside();
        self.earlier.push(Emitted::Notice(notice));
    }

    pub fn take(&mut self) -> Vec<Emitted> {
        self.set_bytes_aside();
        std::mem::take(&mut self.earlier)
    }

    fn set_bytes_aside(&mut self) {
        if !self.bytes.is_empty() {
            self.earlier.push(Emitted::Output(std::mem::take(&mut self.bytes)));
        }
    }
}
