//! What a student's own map says of an instruction: its line of source, its function and the compiler's note.

use annotate_snippets::{AnnotationKind, Element};
use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_base::source::{Source, Span};

use crate::excerpt::source_excerpts;
use crate::place::{Subject, outwards};
use crate::words::{Words, harmless};

pub struct MappedLine<'a> {
    pub source_name: &'a str,
    pub source: &'a Source,
    pub span: Span,
    pub function: Option<&'a str>,
    pub note: Option<&'a str>,
}

impl<'a> MappedLine<'a> {
    pub fn at(address: u32, subject: Subject<'a>) -> Option<Self> {
        let info = subject.program?.mapped_info()?;
        let map = info.line_map.as_ref()?;
        let row = map.row_at(address)?;
        Some(MappedLine {
            source_name: &map.source_name,
            source: info.source.as_deref()?,
            span: row.span?,
            function: info.function_at(address).map(|function| function.name.as_str()),
            note: row.note.as_deref(),
        })
    }

    /// A fault in code without a line, such as a routine for `chr`, is shown at the line that called it.
    pub fn of(diagnostic: &Diagnostic, subject: Subject<'a>) -> Option<Self> {
        outwards(diagnostic).find_map(|address| Self::at(address, subject))
    }

    pub fn line(&self) -> usize {
        self.source.line_of(self.span.start)
    }

    fn label(&self, words: &Words) -> Option<String> {
        let function = self.function.map(|name| Message::new("map-in-function").with("text", name));
        let note = self.note.map(|note| Message::new("map-note").with("text", note));
        let parts: Vec<String> = function.iter().chain(&note).map(|part| words.say(part)).collect();
        (!parts.is_empty()).then(|| parts.join(", "))
    }
}

/// The lines of source that a diagnostic's instructions came from. They stand above the code.
pub fn excerpts<'a>(diagnostic: &Diagnostic, subject: Subject<'a>, words: &Words) -> Vec<Element<'a>> {
    let Some(own) = MappedLine::of(diagnostic, subject) else { return Vec::new() };
    let mut places = vec![(own.span, AnnotationKind::Primary, own.label(words))];
    for (address, message) in &diagnostic.involved {
        if let Some(other) = MappedLine::at(*address, subject)
            && places.iter().all(|(span, ..)| *span != other.span)
        {
            places.push((other.span, AnnotationKind::Context, Some(words.say(message))));
        }
    }
    source_excerpts(own.source, &harmless(own.source_name), places, 0)
}
