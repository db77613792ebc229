//! What is known of a program's text, which no instruction needs.

use std::collections::BTreeMap;
use std::sync::Arc;

use pilha_base::source::{Source, Span};

use crate::line_map::LineMap;
use crate::source_map::{Function, SourceMap};

#[derive(Clone, Debug, Default)]
pub struct DebugInfo {
    /// Absent for a binary file.
    pub source: Option<Arc<Source>>,
    /// The text of each instruction by address, in ascending order.
    pub spans: Vec<(u32, Span)>,
    pub labels: BTreeMap<u32, String>,
    /// Present if the program was compiled from source.
    pub source_map: Option<SourceMap>,
    /// Present, in place of `spans`, only where `source` is what a student's compiler read.
    pub line_map: Option<LineMap>,
}

impl DebugInfo {
    pub fn source_map(&self) -> Option<&SourceMap> {
        self.source_map.as_ref()
    }

    pub fn function_at(&self, address: u32) -> Option<&Function> {
        self.source_map()?.function_at(address)
    }

    /// The text of the instruction at or around an address. A routine that a compiler added has none.
    pub fn span_at(&self, address: u32) -> Option<Span> {
        if let Some(map) = &self.line_map {
            return map.row_at(address)?.span;
        }
        if self.function_at(address).is_some_and(|function| function.span.is_none()) {
            return None;
        }
        let after = self.spans.partition_point(|&(start, _)| start <= address);
        Some(self.spans[after.checked_sub(1)?].1)
    }

    pub fn label_at(&self, address: u32) -> Option<&str> {
        self.labels.get(&address).map(String::as_str)
    }
}
