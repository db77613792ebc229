//! A decoded text, and places in it.

use std::ops::Range;

/// A range of bytes in a [`Source`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn new(start: usize, end: usize) -> Self {
        Span { start: start as u32, end: end as u32 }
    }

    pub fn to(self, last: Span) -> Self {
        Span { start: self.start, end: last.end }
    }

    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// Decoded text whose lines all end in `\n`.
#[derive(Clone, Debug)]
pub struct Source {
    text: String,
    line_starts: Vec<u32>,
}

impl Source {
    pub fn new(text: String) -> Self {
        let after_breaks = text.match_indices('\n').map(|(offset, _)| offset as u32 + 1);
        Source { line_starts: std::iter::once(0).chain(after_breaks).collect(), text }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// The line that holds a byte, counted from 1.
    pub fn line_of(&self, offset: u32) -> usize {
        self.line_starts.partition_point(|&start| start <= offset)
    }

    /// A line without its end. Lines count from 1, and those past the last are empty.
    pub fn line(&self, line: usize) -> Span {
        let start = self.line_starts.get(line - 1).map_or(self.text.len(), |&start| start as usize);
        let end = self.line_starts.get(line).map_or(self.text.len(), |&next| next as usize - 1);
        Span::new(start, end)
    }
}
