use pilha_base::diagnostic::Diagnostic;
use pilha_base::source::{Source, Span};
use pilha_program::{Loading, Program};

/// The file that diagnostics are about.
#[derive(Clone, Copy, Default)]
pub struct Subject<'a> {
    pub name: &'a str,
    pub source: Option<&'a Source>,
    pub program: Option<&'a Program>,
}

/// The instruction that a diagnostic is about, if it is about one, and then the calls that led there.
pub(crate) fn outwards(diagnostic: &Diagnostic) -> impl Iterator<Item = u32> {
    diagnostic
        .address
        .into_iter()
        .flat_map(|own| std::iter::once(own).chain(diagnostic.calls.iter().copied()))
}

impl<'a> Subject<'a> {
    pub fn new(name: &'a str, loading: &'a Loading) -> Self {
        Subject { name, source: loading.source.as_deref(), program: loading.program.as_deref() }
    }

    /// A fault in a routine that a compiler added is shown at the source that called the routine.
    pub fn span(&self, diagnostic: &Diagnostic) -> Option<Span> {
        diagnostic.span.or_else(|| outwards(diagnostic).find_map(|address| self.span_at(address)))
    }

    pub fn is_compiled(&self) -> bool {
        self.program.is_some_and(|program| program.info().source_map().is_some())
    }

    /// The name of the source's function that holds an address.
    pub fn function_at(&self, address: u32) -> Option<&'a str> {
        Some(&self.program?.info().function_at(address)?.name)
    }

    /// The text of an instruction, if the file is text.
    pub fn span_at(&self, address: u32) -> Option<Span> {
        self.program.filter(|program| program.info().source.is_some())?.info().span_at(address)
    }

    pub fn line_at(&self, address: u32) -> Option<usize> {
        Some(self.source?.line_of(self.span_at(address)?.start))
    }

    /// The line of the source that an instruction came from, by our compiler or by a student's map.
    pub fn source_line_at(&self, address: u32) -> Option<usize> {
        let program = self.program?;
        let info = program.mapped_info().or(self.is_compiled().then(|| program.info()))?;
        Some(info.source.as_ref()?.line_of(info.span_at(address)?.start))
    }

    pub fn source_line(&self, diagnostic: &Diagnostic) -> Option<usize> {
        if self.is_compiled() {
            return self.position(diagnostic).map(|(line, _)| line);
        }
        outwards(diagnostic).find_map(|address| self.source_line_at(address))
    }

    /// The line and the column in characters, both from 1.
    pub fn position(&self, diagnostic: &Diagnostic) -> Option<(usize, usize)> {
        let (source, span) = (self.source?, self.span(diagnostic)?);
        let line = source.line_of(span.start);
        Some((line, source.text()[source.line(line).start as usize..span.start as usize].chars().count() + 1))
    }
}
