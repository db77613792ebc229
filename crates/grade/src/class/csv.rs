//! The marks sheet.

use std::io::{self, Write};

use csv::{Terminator, Writer, WriterBuilder};

use super::marks::Marks;
use crate::results::{Points, Total};

#[derive(Clone, Copy)]
pub struct Layout {
    /// Semicolons and decimal commas, which Excel expects in Brazil, Italy and Czechia.
    pub semicolons: bool,
    /// Without a byte-order mark, Excel garbles accents.
    pub is_file: bool,
}

impl Layout {
    pub(super) fn writer(self, delimiter: u8, out: &mut dyn Write) -> io::Result<Writer<&mut dyn Write>> {
        let (mark, terminator) =
            if self.is_file { ("\u{feff}", Terminator::CRLF) } else { ("", Terminator::Any(b'\n')) };
        out.write_all(mark.as_bytes())?;
        Ok(WriterBuilder::new().delimiter(delimiter).terminator(terminator).from_writer(out))
    }
}

/// A spreadsheet would run a name that starts like a formula.
pub(super) fn as_text(name: &str) -> String {
    if name.trim_start().starts_with(['=', '+', '-', '@']) { format!("'{name}") } else { name.to_owned() }
}

pub fn write(marks: &Marks<'_>, layout: Layout, out: &mut dyn Write) -> io::Result<()> {
    let (delimiter, point) = if layout.semicolons { (b';', ",") } else { (b',', ".") };
    let mut sheet = layout.writer(delimiter, out)?;
    let tests = marks.heading.tests.iter().map(|test| as_text(&test.name));
    sheet.write_record(["submission", "score", "max_score"].map(String::from).into_iter().chain(tests))?;
    for record in marks.records() {
        let record = record?;
        let total = Total::of(&record.tests);
        let scores =
            [total.score, total.max_score].into_iter().chain(record.tests.iter().map(|test| test.score));
        let cells = scores.map(|score: Points| score.to_string().replace('.', point));
        sheet.write_record([as_text(&record.submission)].into_iter().chain(cells))?;
    }
    sheet.flush()
}
