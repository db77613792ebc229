use pilha_core::diagnostic::Diagnostic;
use pilha_core::load::Loading;
use pilha_core::program::Program;
use pilha_core::text::{Source, Span};

/// The file that diagnostics are about.
#[derive(Clone, Copy, Default)]
pub struct Subject<'a> {
    pub name: &'a str,
    pub source: Option<&'a Source>,
    pub program: Option<&'a Program>,
}

impl<'a> Subject<'a> {
    pub fn new(name: &'a str, loading: &'a Loading) -> Self {
        Subject { name, source: loading.source.as_deref(), program: loading.program.as_deref() }
    }

    pub fn span(&self, diagnostic: &Diagnostic) -> Option<Span> {
        diagnostic.span.or_else(|| self.program?.span_at(diagnostic.address?))
    }

    /// The line and the column in characters, both from 1.
    pub fn position(&self, diagnostic: &Diagnostic) -> Option<(usize, usize)> {
        let (source, span) = (self.source?, self.span(diagnostic)?);
        let line = source.line_of(span.start);
        Some((line, source.text()[source.line(line).start as usize..span.start as usize].chars().count() + 1))
    }
}
