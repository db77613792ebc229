use std::fmt;
use std::sync::Arc;

use pilha_base::diagnostic as data;
use pilha_program::Loading;
use pilha_report::{Style, Subject};

use crate::language::Language;

/// A file and what came of loading it.
pub(crate) struct File {
    pub name: String,
    pub loading: Loading,
}

impl File {
    pub fn load_diagnostics(self: &Arc<Self>) -> Vec<Diagnostic> {
        self.loading.diagnostics.iter().map(|data| Diagnostic::new(data.clone(), self)).collect()
    }
}

/// How serious a [`Diagnostic`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Severity {
    /// The program cannot be loaded, or its run has stopped.
    Error,
    /// Probably a mistake, but the program goes on.
    Warning,
    /// Information, such as what a PL/0 directive prints.
    Note,
}

/// Something found while loading or running. It can be put into words in any [`Language`].
///
/// The words may change in any release, so match on the [code](Diagnostic::code).
#[derive(Clone)]
pub struct Diagnostic {
    data: data::Diagnostic,
    file: Arc<File>,
}

impl Diagnostic {
    pub(crate) fn new(data: data::Diagnostic, file: &Arc<File>) -> Self {
        Diagnostic { data, file: file.clone() }
    }

    fn subject(&self) -> Subject<'_> {
        Subject::new(&self.file.name, &self.file.loading)
    }

    /// How serious it is.
    pub fn severity(&self) -> Severity {
        match self.data.severity {
            data::Severity::Error => Severity::Error,
            data::Severity::Warning => Severity::Warning,
            data::Severity::Note => Severity::Note,
        }
    }

    /// Its stable name, such as `division-by-zero`, the same in every language.
    pub fn code(&self) -> &'static str {
        self.data.code.name()
    }

    /// The address of the instruction that it is about, if it is about one.
    pub fn address(&self) -> Option<u32> {
        self.data.address
    }

    /// Its line in the file, from 1. An object file has no lines.
    pub fn line(&self) -> Option<usize> {
        self.subject().position(&self.data).map(|(line, _)| line)
    }

    /// Its line in [the mapped source](crate::LoadOptions::mapped_source), or in the file if pilha compiled that.
    pub fn source_line(&self) -> Option<usize> {
        self.subject().source_line(&self.data)
    }

    /// One sentence that says what is wrong.
    pub fn message(&self, language: Language) -> String {
        language.words().say(&self.data.message)
    }

    /// The message with its place, notes and advice, in the command line's layout but without colours.
    pub fn render(&self, language: Language) -> String {
        pilha_report::render(&self.data, self.subject(), &language.words(), Style::Plain)
    }
}

impl fmt::Debug for Diagnostic {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}[{}]: {}", self.data.severity.name(), self.code(), self.message(Language::English))
    }
}
