//! Marks on their way back: filled into Moodle's offline grading worksheet, or added to a list of the students.

use std::collections::HashMap;
use std::io::{self, Write};
use std::path::Path;

use csv::ReaderBuilder;
use pilha_base::code::Code;
use pilha_base::diagnostic::Diagnostic;
use pilha_base::text::{self, CodePage};

use super::csv::{Layout, as_text};
use super::marks::Marks;
use super::names::{Moodle, person_and_id, plain};
use crate::results::Total;
use crate::visible;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Worksheet,
    Roster,
}

/// The teacher's table, which is written again with the marks.
pub struct Roster {
    path: String,
    header: Vec<String>,
    rows: Vec<Vec<String>>,
    delimiter: u8,
    /// A worksheet's column of the greatest grade. The grade's is the one before.
    greatest: Option<usize>,
}

fn number(cell: &str) -> Option<f64> {
    cell.trim().replace(',', ".").parse().ok().filter(|number: &f64| number.is_finite())
}

/// The number in `Participant 123`, in any language.
fn participant(row: &[String]) -> Option<&str> {
    let cell = row.first()?.trim();
    let word = cell.trim_end_matches(|character: char| character.is_ascii_digit());
    Some(&cell[word.len()..]).filter(|id| !id.is_empty() && !word.is_empty())
}

fn rows_of(text: &str, delimiter: u8) -> Vec<Vec<String>> {
    let mut reader = ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    // Reading rows of any width from a string cannot fail.
    reader.records().flatten().map(|record| record.iter().map(str::to_owned).collect()).collect()
}

/// The delimiter that divides the most rows, and the rows from the heading on.
fn table_in(text: &str) -> (u8, Vec<Vec<String>>) {
    // Excel reads a first line such as `sep=;`.
    let text =
        text.strip_prefix("sep=").and_then(|rest| rest.split_once('\n')).map_or(text, |(_, rest)| rest);
    let [first, others @ ..] = [b',', b';', b'\t'].map(|delimiter| (delimiter, rows_of(text, delimiter)));
    let divided = |rows: &[Vec<String>]| rows.iter().filter(|row| row.len() > 1).count();
    // Names and numbers have commas of their own, so another delimiter wins a tie.
    let wins = |other: usize, best: usize| other > 0 && other >= best;
    let (delimiter, mut rows) = others
        .into_iter()
        .fold(first, |best, other| if wins(divided(&other.1), divided(&best.1)) { other } else { best });
    let filled = |row: &Vec<String>| row.iter().filter(|cell| !cell.trim().is_empty()).count();
    // A title fills one cell. So does the heading of a list of `Silva, Ana`, which looks like two columns.
    let least = if rows.iter().any(|row| filled(row) > 2) { 2 } else { 1 };
    rows.drain(..rows.iter().take_while(|row| filled(row) < least).count());
    (delimiter, rows)
}

impl Roster {
    pub fn parse(
        bytes: &[u8],
        path: &Path,
        kind: Kind,
        code_page: CodePage,
    ) -> Result<Roster, Box<Diagnostic>> {
        let path = path.display().to_string();
        let mistake = |id| Box::new(Diagnostic::error(Code::BadClass).saying(id).with("path", path.as_str()));
        let text = text::decode(bytes, code_page).map_err(|_| mistake("roster-unreadable"))?;
        let (delimiter, mut rows) = table_in(&text);
        if rows.len() < 2 {
            return Err(mistake("roster-unreadable"));
        }
        let width = rows.iter().map(Vec::len).max().unwrap_or(0);
        for row in &mut rows {
            row.resize(width, String::new());
        }
        let mut roster =
            Roster { header: rows.remove(0), rows, delimiter, greatest: None, path: path.clone() };
        if kind == Kind::Worksheet {
            roster.greatest = Some(roster.greatest_column().ok_or_else(|| mistake("worksheet-foreign"))?);
        }
        Ok(roster)
    }

    /// Moodle translates the headings, so the column is known by its cells: one positive number in all rows.
    /// Grades or an id could look so too, but they come earlier, and only dates and texts come later.
    fn greatest_column(&self) -> Option<usize> {
        let rows: Vec<_> = self.rows.iter().filter(|row| participant(row).is_some()).collect();
        let first = rows.first()?;
        let is_constant = |&column: &usize| {
            let is_grade = |cell: &str| cell.trim().is_empty() || number(cell).is_some();
            number(&first[column]).is_some_and(|most| most > 0.0)
                && rows.iter().all(|row| row[column] == first[column] && is_grade(&row[column - 1]))
        };
        let start = (2..self.header.len()).find(is_constant)?;
        (start..self.header.len()).take_while(is_constant).last()
    }

    /// For each row, the one submission that is its student's. A doubt leaves a row empty, and is warned of.
    pub fn owners<'a>(
        &self,
        submissions: &[&'a str],
        warnings: &mut Vec<Diagnostic>,
    ) -> Vec<Option<&'a str>> {
        let index = self.index();
        let mut claims: Vec<Vec<&str>> = vec![Vec::new(); self.rows.len()];
        let mut warn = |id, name: &str| {
            let warning = Diagnostic::warning(Code::BadClass).saying(id).with("path", self.path.as_str());
            warnings.push(warning.with("name", visible::line(name)));
        };
        for &submission in submissions {
            match self.keys_of(submission).iter().find_map(|key| index.get(key)).map(Vec::as_slice) {
                Some(&[row]) => claims[row].push(submission),
                Some(_) => warn("roster-doubtful", submission),
                None => warn("roster-lacks", submission),
            }
        }
        for name in claims.iter().filter(|names| names.len() > 1).flatten() {
            warn("roster-doubtful", name);
        }
        claims.iter().map(|names| names.first().copied().filter(|_| names.len() == 1)).collect()
    }

    /// The rows by each thing that may name them. A key that starts with a line end is a platform's number.
    fn index(&self) -> HashMap<String, Vec<usize>> {
        let canvas_id = self.header.iter().position(|heading| heading == "ID");
        let mut index = HashMap::<String, Vec<usize>>::new();
        for (number, row) in self.rows.iter().enumerate() {
            let id = if self.greatest.is_some() {
                participant(row)
            } else {
                canvas_id.map(|column| row[column].trim())
            };
            let mut keys: Vec<String> = id.map(|id| format!("\n{id}")).into_iter().collect();
            keys.extend(row.iter().map(|cell| plain(cell)));
            keys.extend(row.iter().filter_map(|cell| cell.split_once('@')).map(|(user, _)| plain(user)));
            // The first name and the surname.
            keys.extend(row.windows(2).map(|pair| plain(&pair.join(" "))));
            keys.retain(|key| !key.trim().is_empty());
            for key in keys {
                let rows = index.entry(key).or_default();
                if rows.last() != Some(&number) {
                    rows.push(number);
                }
            }
        }
        index
    }

    /// The surest first.
    fn keys_of(&self, submission: &str) -> Vec<String> {
        match (Moodle::parse(submission), self.greatest) {
            (Some(moodle), Some(_)) => return vec![format!("\n{}", moodle.id)],
            // The participant's number is in no roster, and could be somebody's id by chance.
            (Some(moodle), None) => return vec![plain(submission), plain(moodle.person)],
            (None, _) => {}
        }
        let mut keys = vec![plain(submission), plain(&submission.replace('_', " "))];
        let canvas = person_and_id(submission).filter(|_| self.greatest.is_none());
        keys.extend(canvas.map(|(_, id)| format!("\n{id}")));
        // GitHub Classroom names a repository `assignment-username`, and its roster has a column for that.
        if self.header.iter().any(|heading| heading == "github_username") {
            keys.extend(submission.match_indices('-').map(|(dash, _)| plain(&submission[dash + 1..])));
        }
        keys
    }

    /// Rows without a submission keep what they had.
    pub fn write(&self, marks: &Marks<'_>, layout: Layout, out: &mut dyn Write) -> io::Result<()> {
        let mut totals = HashMap::new();
        for record in marks.records() {
            let record = record?;
            totals.insert(record.submission, Total::of(&record.tests));
        }
        let owners = self.owners(&marks.names(), &mut Vec::new());
        let delimiter = if layout.semicolons { b';' } else { self.delimiter };
        let mut sheet = layout.writer(delimiter, out)?;
        let added = self.greatest.is_none().then(|| "score".to_owned());
        sheet.write_record(self.header.iter().map(|cell| as_text(cell)).chain(added))?;
        for (row, owner) in self.rows.iter().zip(owners) {
            // Moodle writes `-` for no date, and reads it back.
            let kept = |cell: &String| {
                if cell == "-" || number(cell).is_some() { cell.clone() } else { as_text(cell) }
            };
            let mut cells: Vec<String> = row.iter().map(kept).collect();
            match (self.greatest, owner.and_then(|name| totals.get(name))) {
                (Some(column), Some(total)) => {
                    let grade = total.score.share_of(total.max_score) * number(&row[column]).unwrap_or(0.0);
                    let point = if row[column].contains(',') { "," } else { "." };
                    cells[column - 1] = format!("{grade:.2}").replace('.', point);
                }
                (Some(_), None) => {}
                (None, total) => {
                    let point = if delimiter == b';' { "," } else { "." };
                    cells.push(
                        total.map(|total| total.score.to_string().replace('.', point)).unwrap_or_default(),
                    );
                }
            }
            sheet.write_record(cells)?;
        }
        sheet.flush()
    }
}
