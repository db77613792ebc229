//! The source lines of code that somebody else's compiler made.

use pilha_base::source::Span;

#[derive(Clone, Debug, Default)]
pub struct LineMap {
    /// What messages call the source.
    pub source_name: String,
    /// In ascending order of their addresses, which differ.
    pub rows: Vec<LineRow>,
}

/// The code from an address up to the next row's.
#[derive(Clone, Debug)]
pub struct LineRow {
    pub address: u32,
    /// Its line without the blanks around it. Code that no line asked for has none.
    pub span: Option<Span>,
    /// The compiler's own remark, such as the part of it that emitted the code.
    pub note: Option<String>,
}

impl LineMap {
    pub fn row_at(&self, address: u32) -> Option<&LineRow> {
        self.rows[..self.rows.partition_point(|row| row.address <= address)].last()
    }
}
