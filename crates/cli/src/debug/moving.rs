//! Carries out a move, with the program's input and output and Ctrl-C on the way.

use std::sync::atomic::Ordering;

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_debug::{Move, Progress, Stop};
use pilha_isa::state::{Emitted, Notice};
use pilha_report::{Style, describe_stop, render};

use super::prompt::Typed;
use super::{Debugger, drawing};
use crate::keyboard::Keyboard;
use crate::{files, pace};

impl Debugger<'_> {
    pub(super) fn go(&mut self, wanted: Move) -> String {
        self.interrupted.store(false, Ordering::Relaxed);
        self.session.start(wanted);
        loop {
            let progress = pace::resume_briefly(&mut self.session);
            self.deliver();
            match progress {
                Progress::Stopped(stop) => return self.conclude(&stop),
                Progress::NeedsInput => self.give_input(),
                Progress::Moving => {}
            }
            if self.interrupted.swap(false, Ordering::Relaxed) {
                self.screen.is_mid_line = true;
                self.session.pause();
            } else if self.screen.failure.is_some() {
                self.session.pause();
            }
        }
    }

    pub(super) fn restart(&mut self) -> Result<(), Message> {
        self.reload()?;
        self.session.restart();
        self.input = None;
        Ok(())
    }

    pub(super) fn conclude(&mut self, stop: &Stop) -> String {
        (self.frame, self.listed_to) = (0, None);
        let ending = self.session.run().ending().filter(|_| *stop == Stop::Ended);
        let reason = match (
            ending.and_then(|ending| ending.diagnostic.as_ref()),
            describe_stop(stop, self.session.scene()),
        ) {
            (Some(fault), _) => self.rendered(fault) + &self.words().plain("debugger-go-back") + "\n",
            (None, Some(reason)) => self.words().say(&reason) + "\n",
            (None, None) => String::new(),
        };
        reason + &drawing::draw(&mut self.session, &self.console.words)
    }

    fn rendered(&self, diagnostic: &Diagnostic) -> String {
        render(diagnostic, self.opened.subject(), self.words(), Style::Coloured)
    }

    fn deliver(&mut self) {
        for emitted in self.session.take_fresh() {
            match emitted {
                Emitted::Output(bytes) => self.screen.print(&bytes),
                Emitted::Notice(Notice::Line(line)) => self.screen.say(&(self.words().say(&line) + "\n")),
                Emitted::Notice(Notice::Diagnostic(warning)) => self.screen.say(&self.rendered(&warning)),
            }
        }
    }

    /// From `--input`, or else the next line that is typed.
    fn give_input(&mut self) {
        let bytes = match self.input_path {
            Some(_) => self.read_input_file(),
            None => match self.ask(&format!("{}> ", self.words().plain("debugger-input"))) {
                Typed::Line(line) => Some((line + "\n").into_bytes()),
                Typed::End => Some(Vec::new()),
                Typed::Interrupted => return self.session.pause(),
            },
        };
        match bytes.as_deref() {
            Some([]) => self.session.close_input(),
            Some(bytes) => self.session.feed_input(bytes),
            None => {}
        }
    }

    /// An input that cannot be read ends there, with a message.
    fn read_input_file(&mut self) -> Option<Vec<u8>> {
        let path = self.input_path?;
        let input = self.input.take().map_or_else(|| files::open(path).map(Keyboard::new), Ok);
        let polled = input.and_then(|input| {
            let failure = |error| files::failure(Code::CannotRead, path.display().to_string(), &error).into();
            self.input.insert(input).poll().map_err(failure)
        });
        polled.unwrap_or_else(|failure| {
            self.complain(&failure.message);
            Some(Vec::new())
        })
    }

    pub(super) fn complain(&mut self, mistake: &Message) {
        let words = self.words();
        self.screen.say(&format!(
            "\x1b[1;31m{}\x1b[0m: {}\n",
            words.plain("level-error"),
            words.say(mistake)
        ));
    }
}
