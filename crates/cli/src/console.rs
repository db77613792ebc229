//! Standard output and standard error.

use std::cell::{Cell, RefCell};
use std::io::{self, ErrorKind, IsTerminal, Write};

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_report::{Language, Style, Subject, Words};

use crate::terminal::Legible;
use crate::{Exit, REGISTRY, files};

pub struct Console {
    pub words: Words,
    /// The program's output has left a line unfinished.
    mid_line: Cell<bool>,
    legible: RefCell<Legible>,
}

impl Console {
    pub fn new(language: Language) -> Self {
        Console {
            words: Words::new(language, &REGISTRY),
            mid_line: Cell::new(false),
            legible: RefCell::default(),
        }
    }

    pub fn print(&self, bytes: &[u8]) -> io::Result<()> {
        let mut output = io::stdout().lock();
        self.mid_line.set(bytes.last().map_or(self.mid_line.get(), |&last| last != b'\n'));
        output.write_all(&self.legible.borrow_mut().pass(bytes))?;
        output.flush()
    }

    /// The program has ended, perhaps halfway through a character.
    pub fn finish_printing(&self) -> io::Result<()> {
        let rest = self.legible.borrow_mut().finish();
        self.print(rest.as_bytes())
    }

    /// The terminal has echoed something, such as the Enter after an answer or the `^C`.
    pub fn note_echo(&self, ends_line: bool) {
        if io::stdin().is_terminal() {
            self.mid_line.set(!ends_line);
        }
    }

    /// Writes to standard error, on a line of its own where both streams share a terminal.
    pub fn tell(&self, styled: &str) -> io::Result<()> {
        let shares_line = self.mid_line.take() && io::stdout().is_terminal() && io::stderr().is_terminal();
        let mut errors = anstream::stderr().lock();
        errors.write_all(if shares_line { b"\n" } else { b"" })?;
        errors.write_all(styled.as_bytes())
    }

    pub fn show(&self, diagnostic: &Diagnostic, subject: Subject<'_>) {
        // Standard error may be closed; the exit code and the report still tell the outcome.
        let _ = self.tell(&(pilha_report::render(diagnostic, subject, &self.words, Style::Coloured) + "\n"));
    }

    /// Ends a command with a mistake that has no place in a file.
    pub fn refuse(&self, diagnostic: &Diagnostic) -> Exit {
        self.show(diagnostic, Subject::default());
        Exit::Invalid
    }

    /// Ends a command with its result.
    pub fn answer(&self, bytes: &[u8]) -> Exit {
        self.conclude(self.print(bytes))
    }

    pub fn answer_styled(&self, styled: &str) -> Exit {
        self.conclude(anstream::stdout().lock().write_all(styled.as_bytes()))
    }

    /// A reader that has seen enough, such as `head`, is no failure.
    pub fn conclude(&self, written: io::Result<()>) -> Exit {
        match written {
            Err(error) if error.kind() != ErrorKind::BrokenPipe => {
                self.refuse(&files::failure(Code::CannotWrite, Message::new("standard-output"), &error))
            }
            _ => Exit::Finished,
        }
    }
}
