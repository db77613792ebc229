use std::sync::Arc;

use crate::engines::Executable;
use crate::machine::{Family, Loaded};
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

    /// The text of the instruction at or around an address.
    pub fn span_at(&self, address: u32) -> Option<Span> {
        let after = self.loaded.spans.partition_point(|&(start, _)| start <= address);
        Some(self.loaded.spans[after.checked_sub(1)?].1)
    }

    pub fn label_at(&self, address: u32) -> Option<&str> {
        self.loaded.labels.get(&address).map(String::as_str)
    }

    /// Assembly that builds back to this program with no flag.
    pub fn assembly(&self) -> String {
        let (open, close) = self.family.comment;
        format!("{open} pilha: {}{close}\n{}", self.machine_name(), self.machine().assembly())
    }
}
