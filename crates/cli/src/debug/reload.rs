//! Starts afresh with the file as it is now, since a student rebuilds it between two runs.

use std::path::Path;

use pilha_base::diagnostic::Message;
use pilha_debug::Trigger;

use super::{Debugger, session, switches};
use crate::files;
use crate::open::{Purpose, open_quietly, program_path};

/// The file's bytes, if it can be read again. A pipe cannot.
pub fn contents(path: &Path) -> Option<Vec<u8>> {
    let is_plain = !files::is_standard_stream(path) && path.is_file();
    is_plain.then(|| files::read(path).ok()).flatten()
}

impl Debugger<'_> {
    /// Loads the file again if it has changed. If it no longer loads, the session stays as it is.
    pub(super) fn reload(&mut self) -> Result<(), Message> {
        let path = program_path(self.flags);
        if self.contents.is_none() {
            return Ok(());
        }
        let now = contents(path);
        if now == self.contents {
            return Ok(());
        }
        let (_, opened) = open_quietly(path, self.flags, Purpose::Run);
        opened.show(self.console);
        let name = path.display().to_string();
        let Some(fresh) = session(&opened, switches(self.flags)) else {
            return Err(Message::new("debugger-not-reloaded").with("path", name));
        };
        self.screen.say(&(self.words().say(&Message::new("debugger-reloaded").with("path", name)) + "\n"));
        let old = std::mem::replace(&mut self.session, fresh);
        (self.opened, self.contents, self.frame) = (opened, now, 0);
        self.prompt.learn_names(&self.session);
        let mut typed_places = std::mem::take(&mut self.typed_places);
        for breakpoint in old.breakpoints() {
            let place = typed_places.remove(&breakpoint.id).unwrap_or_default();
            let trigger = match breakpoint.trigger {
                Trigger::Change(_) => self
                    .session
                    .scene()
                    .evaluate(&place, 0)
                    .and_then(|value| value.cell())
                    .map(Trigger::Change),
                Trigger::Reach(_) | Trigger::Enter(_) => self.session.places().find(&place),
            };
            match trigger.and_then(|trigger| self.session.add_breakpoint(trigger, breakpoint.condition())) {
                Ok(id) => {
                    self.typed_places.insert(id, place);
                    self.screen.say(&self.describe(id));
                }
                Err(reason) => {
                    let dropped = Message::new("debugger-breakpoint-dropped").with("number", breakpoint.id);
                    self.complain(&dropped.with("reason", reason));
                }
            }
        }
        Ok(())
    }

    /// How `break` would name the place of an address: by its line, or in an object file by itself.
    pub(super) fn place_of(&self, address: u32) -> String {
        match self.session.places().line_at(address).filter(|_| self.session.info().source.is_some()) {
            Some(line) => line.to_string(),
            None => format!("*{address}"),
        }
    }
}
