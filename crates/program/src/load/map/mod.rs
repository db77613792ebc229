//! A map from code to the source that a student's compiler made it of: `CODE.map`, or a listing's comments.
//!
//! A map only changes what is shown. So one mistake in it drops all of it, with a warning, and the program stays.

mod comments;
mod resolve;
mod rows;

use std::sync::Arc;

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_base::source::Source;
use pilha_base::text::{self, CodePage};
use pilha_isa::debug_info::DebugInfo;
use rows::{Entry, Row};

use super::{LARGEST_FILE, Loading};
use crate::program::Program;

/// A file that the host has read.
pub struct NamedBytes {
    /// What messages call it.
    pub name: String,
    pub bytes: Vec<u8>,
}

/// What is wrong with a map.
struct Mistake {
    /// The line of the map or the listing, unless the map is wrong as a whole.
    line: Option<usize>,
    reason: Message,
}

impl From<Message> for Mistake {
    fn from(reason: Message) -> Self {
        Mistake { line: None, reason }
    }
}

impl Loading {
    /// Gives the program the lines and names of `map` or, without one, of its own comments.
    ///
    /// `read_source` gets the path that the map gives, which is the user's text, and answers with the file or with why
    /// not. A program that pilha compiled has its own lines, and is left alone.
    pub fn attach_map(
        &mut self,
        map: Option<&NamedBytes>,
        read_source: impl FnOnce(&str) -> Result<NamedBytes, Message>,
    ) {
        let Some(program) = self.program.as_ref().filter(|own| own.info().source_map().is_none()) else {
            return;
        };
        let rows = match map {
            Some(map) => decode(map, program.family.code_page()).and_then(|text| rows::read_file(&text)),
            None => comments::read(program.info()),
        };
        if map.is_none() && rows.as_ref().is_ok_and(Vec::is_empty) {
            return;
        }
        match rows.and_then(|rows| mapped_info(program, &rows, read_source)) {
            Ok(info) => self.program = Some(Arc::new(program.with_map(info))),
            Err(mistake) => self.diagnostics.push(self.warning(map, mistake)),
        }
    }

    fn warning(&self, map: Option<&NamedBytes>, Mistake { line, reason }: Mistake) -> Diagnostic {
        let warning = Diagnostic::warning(Code::BadMap);
        match (map, line) {
            (Some(map), Some(line)) => {
                let reason = Message::new("map-in-line").with("line", line).with("reason", reason);
                warning.with("path", map.name.as_str()).with("reason", reason)
            }
            (Some(map), None) => warning.with("path", map.name.as_str()).with("reason", reason),
            (None, _) => {
                let span = self.source.as_ref().zip(line).map(|(listing, line)| listing.line(line));
                Diagnostic { span, ..warning.saying("map-comments-ignored").with("reason", reason) }
            }
        }
    }
}

fn decode(file: &NamedBytes, code_page: CodePage) -> Result<String, Mistake> {
    let mistake = |id| Message::new(id).with("path", file.name.as_str());
    if file.bytes.len() > LARGEST_FILE {
        return Err(mistake("map-too-large").with("limit", LARGEST_FILE >> 20).into());
    }
    text::decode(&file.bytes, code_page).map_err(|_| mistake("map-not-text").into())
}

fn mapped_info(
    program: &Program,
    rows: &[Row],
    read_source: impl FnOnce(&str) -> Result<NamedBytes, Message>,
) -> Result<DebugInfo, Mistake> {
    let mut named: Option<(&Row, &str)> = None;
    for row in rows {
        let Entry::Source(path) = &row.entry else { continue };
        if named.is_some_and(|(_, first)| first != path) {
            return Err(row.mistake(Message::new("map-two-sources")));
        }
        named = Some((row, path));
    }
    let (row, path) = named.ok_or_else(|| Message::new("map-no-source"))?;
    let file = read_source(path).map_err(|reason| row.mistake(reason))?;
    let source = Source::new(decode(&file, program.family.code_page())?);
    resolve::resolve(program, rows, file.name, source)
}
