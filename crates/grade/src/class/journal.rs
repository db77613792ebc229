//! The file of results: a heading, then a line of JSON for each student as it is graded, then an end.

use std::collections::HashMap;
use std::fs::{File, TryLockError};
use std::io::{BufRead, BufReader, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use pilha_base::code::Code;
use pilha_base::diagnostic::Diagnostic;
use serde::{Deserialize, Serialize};

use crate::Trouble;
use crate::results::{Points, TestResult};
use crate::work::Shard;

/// How every journal starts.
const SIGNATURE: &[u8] = br#"{"heading":"#;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Column {
    pub name: String,
    pub max_score: Points,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Heading {
    pub version: u32,
    pub title: String,
    /// Fingerprints.
    pub suite: String,
    pub commands: String,
    pub shard: Shard,
    pub tests: Vec<Column>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Record {
    pub submission: String,
    /// The fingerprint of its files.
    pub files: String,
    pub tests: Vec<TestResult>,
    /// What was learnt of its layout, and how it was unpacked.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub notes: Vec<String>,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Line {
    Heading(Heading),
    Graded(Record),
    /// The shard's submissions, and how many the whole class has.
    Finished {
        submissions: Vec<String>,
        class: usize,
    },
}

/// What a journal held when a run opened it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Found {
    Nothing,
    Unfinished,
    /// An unfinished run of another suite, or with other commands.
    Outdated,
}

pub struct Journal {
    pub path: PathBuf,
    file: File,
    pub heading: Option<Heading>,
    /// By submission, where its latest line starts and the fingerprint in it.
    places: HashMap<String, (u64, String)>,
    /// The length of the whole lines.
    length: u64,
    pub finished: Option<(Vec<String>, usize)>,
}

pub(super) fn refusal(id: &'static str, path: &Path) -> Diagnostic {
    Diagnostic::error(Code::BadResults).saying(id).with("path", path.display().to_string())
}

impl Journal {
    pub fn read(path: &Path) -> Result<Journal, Trouble> {
        Journal::scan(path, File::open(path).map_err(Trouble::reading(path))?)
    }

    /// Goes on with an unfinished run that had the same heading, if `may_resume`. Otherwise starts again.
    pub fn open(path: &Path, heading: Heading, may_resume: bool) -> Result<(Journal, Found), Trouble> {
        let file = File::options().read(true).write(true).create(true).truncate(false).open(path);
        let file = file.map_err(Trouble::writing(path))?;
        // Some network file systems have no locks, which is no reason to stop.
        if let Err(TryLockError::WouldBlock) = file.try_lock() {
            return Err(refusal("results-in-use", path).into());
        }
        let mut journal = Journal::scan(path, file)?;
        let found = match &journal.heading {
            _ if !may_resume || journal.finished.is_some() || journal.places.is_empty() => Found::Nothing,
            Some(earlier) if *earlier == heading => Found::Unfinished,
            _ => Found::Outdated,
        };
        if found != Found::Unfinished {
            (journal.length, journal.finished, journal.heading) = (0, None, Some(heading.clone()));
            journal.places.clear();
        }
        // A kill may have left half a line.
        journal.file.set_len(journal.length).map_err(Trouble::writing(path))?;
        if found != Found::Unfinished {
            journal.append(&Line::Heading(heading))?;
        }
        Ok((journal, found))
    }

    fn scan(path: &Path, file: File) -> Result<Journal, Trouble> {
        let mut start = Vec::new();
        let is_file = file.metadata().is_ok_and(|found| found.is_file());
        if is_file {
            (&file).take(SIGNATURE.len() as u64).read_to_end(&mut start).map_err(Trouble::reading(path))?;
        }
        if !is_file || !SIGNATURE.starts_with(&start) {
            return Err(refusal("results-foreign", path).into());
        }
        let mut journal = Journal {
            path: path.to_owned(),
            file,
            heading: None,
            places: HashMap::new(),
            length: 0,
            finished: None,
        };
        while let Some((line, length)) = journal.line_at(journal.length)? {
            let columns = journal.heading.as_ref().map(|heading| heading.tests.len());
            match line {
                Line::Heading(heading) if columns.is_none() => journal.heading = Some(heading),
                Line::Graded(record) if Some(record.tests.len()) == columns => {
                    journal.places.insert(record.submission, (journal.length, record.files));
                }
                Line::Finished { submissions, class } => journal.finished = Some((submissions, class)),
                _ => break,
            }
            journal.length += length;
        }
        Ok(journal)
    }

    fn line_at(&self, place: u64) -> Result<Option<(Line, u64)>, Trouble> {
        let (mut reader, mut bytes) = (BufReader::new(&self.file), Vec::new());
        let read = reader.seek(SeekFrom::Start(place)).and_then(|_| reader.read_until(b'\n', &mut bytes));
        let length = read.map_err(Trouble::reading(&self.path))? as u64;
        Ok(serde_json::from_slice(&bytes).ok().filter(|_| bytes.ends_with(b"\n")).map(|line| (line, length)))
    }

    fn append(&mut self, line: &Line) -> Result<(), Trouble> {
        let mut bytes = serde_json::to_vec(line).unwrap_or_default();
        bytes.push(b'\n');
        let written = self.file.seek(SeekFrom::Start(self.length)).and_then(|_| self.file.write_all(&bytes));
        written.map_err(Trouble::writing(&self.path))?;
        self.length += bytes.len() as u64;
        Ok(())
    }

    pub fn is_empty(&self) -> bool {
        self.places.is_empty()
    }

    /// The fingerprint that a submission's folder had, if it is graded.
    pub fn files_of(&self, submission: &str) -> Option<&str> {
        self.places.get(submission).map(|(_, files)| files.as_str())
    }

    pub fn add(&mut self, record: &Record) -> Result<(), Trouble> {
        let place = self.length;
        self.append(&Line::Graded(record.clone()))?;
        self.places.insert(record.submission.clone(), (place, record.files.clone()));
        Ok(())
    }

    pub fn finish(&mut self, submissions: Vec<String>, class: usize) -> Result<(), Trouble> {
        self.append(&Line::Finished { submissions: submissions.clone(), class })?;
        self.finished = Some((submissions, class));
        Ok(())
    }

    pub fn remove(self) {
        drop(self.file);
        // If it stays, the next run checks it before it trusts it.
        let _ = std::fs::remove_file(self.path);
    }

    pub fn record(&self, submission: &str) -> Result<Record, Trouble> {
        match self.places.get(submission).map(|&(place, _)| self.line_at(place)).transpose()?.flatten() {
            Some((Line::Graded(record), _)) => Ok(record),
            _ => Err(refusal("results-unfinished", &self.path).into()),
        }
    }
}
