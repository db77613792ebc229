//! `compare = "values"`: learns from a few tiny programs how a VM prints, and then reads only the values.
//!
//! In pilha's own output, a line's last number is a value, and a number before it is that value's position.

mod line;
mod listing;
mod run;

pub use line::without_escapes;
pub use listing::ListingLayout;
use pilha_base::diagnostic::Message;
pub use run::RunLayout;

/// What pilha and the VM printed for one tiny program, without escape sequences.
pub struct Sample {
    pub expected: String,
    pub actual: String,
}

/// The first thing that is wrong, and the line of each output that shows it.
pub struct Disagreement<'a> {
    pub message: Message,
    pub expected: Option<&'a str>,
    pub actual: Option<&'a str>,
}

pub enum Layout {
    Run(RunLayout),
    Listing(ListingLayout),
    /// Nothing could be learnt, so all numbers count.
    Unknown,
}

impl Layout {
    pub fn description(&self) -> Message {
        match self {
            Layout::Run(layout) => Message::new("layout-learnt").with("quote", layout.patterns()),
            Layout::Listing(layout) => Message::new("layout-of-listing").with("quote", layout.example()),
            Layout::Unknown => Message::new("layout-unknown"),
        }
    }
}

#[cfg(test)]
mod tests;
