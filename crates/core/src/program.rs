use std::sync::Arc;

use crate::engines::Executable;
use crate::languages;
use crate::machine::{Family, Loaded};
use crate::source_map::{Function, SourceMap};
use crate::text::{Source, Span};

/// A loaded program with what is known of its text. It never changes, and runs share it.
pub struct Program {
    pub family: &'static Family,
    pub source: Option<Arc<Source>>,
    pub(crate) loaded: Loaded,
}

impl Program {
    pub fn machine(&self) -> &Arc<dyn Executable> {
        &self.loaded.machine
    }

    pub fn dialect(&self) -> Option<&'static str> {
        self.loaded.dialect
    }

    /// The `-m` value that names its machine and dialect.
    pub fn machine_name(&self) -> String {
        let name = self.family.name;
        self.dialect().map_or(name.to_owned(), |dialect| format!("{name}:{dialect}"))
    }

    /// Present if it was compiled from source.
    pub fn source_map(&self) -> Option<&SourceMap> {
        self.loaded.source_map.as_ref()
    }

    pub fn function_at(&self, address: u32) -> Option<&Function> {
        self.source_map()?.function_at(address)
    }

    /// The text of the instruction at or around an address. A routine that a compiler added has none.
    pub fn span_at(&self, address: u32) -> Option<Span> {
        if self.function_at(address).is_some_and(|function| function.span.is_none()) {
            return None;
        }
        let after = self.loaded.spans.partition_point(|&(start, _)| start <= address);
        Some(self.loaded.spans[after.checked_sub(1)?].1)
    }

    pub fn label_at(&self, address: u32) -> Option<&str> {
        self.loaded.labels.get(&address).map(String::as_str)
    }

    /// The course's layout, with each line of source above the code that it became.
    pub fn listing(&self) -> String {
        match self.source.as_deref().zip(self.source_map()) {
            Some((source, map)) => languages::interleaved(self, source, map),
            None => self.machine().listing(),
        }
    }

    /// Assembly that builds back to this program with no flag.
    pub fn assembly(&self) -> String {
        let (open, close) = self.family.comment;
        format!("{open} pilha: {}{close}\n{}", self.machine_name(), self.machine().assembly())
    }
}
