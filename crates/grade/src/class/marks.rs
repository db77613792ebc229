//! A class's results in the order of their names, read from one journal or from all the shards'.

use std::io;

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};

use super::journal::{Heading, Journal, Record, refusal};
use crate::Trouble;
use crate::causes::ClassCauses;
use crate::results::{Points, Total, Verdict};
use crate::work::Shard;

pub struct Marks<'a> {
    pub heading: &'a Heading,
    rows: Vec<(&'a str, &'a Journal)>,
    /// In ascending order.
    pub scores: Vec<Points>,
    /// For each test, how many students got each verdict.
    pub verdicts: Vec<[usize; Verdict::ALL.len()]>,
    causes: ClassCauses,
}

impl<'a> Marks<'a> {
    pub fn new(heading: &'a Heading, mut rows: Vec<(&'a str, &'a Journal)>) -> Result<Self, Trouble> {
        rows.sort_by_key(|&(name, _)| name);
        let (mut scores, mut verdicts) = (Vec::new(), vec![[0; _]; heading.tests.len()]);
        let mut causes = ClassCauses::default();
        for &(name, journal) in &rows {
            let record = journal.record(name)?;
            causes.add_student(&record.tests);
            scores.push(Total::of(&record.tests).score);
            record
                .tests
                .iter()
                .zip(&mut verdicts)
                .for_each(|(test, counts)| counts[test.verdict as usize] += 1);
        }
        scores.sort();
        Ok(Marks { heading, rows, scores, verdicts, causes })
    }

    /// Refuses anything but all the parts of one class, each once, so that no student is lost unnoticed.
    pub fn merged(parts: &'a [Journal]) -> Result<Self, Trouble> {
        let (mut rows, mut shards, mut first) = (Vec::new(), Vec::new(), None);
        for part in parts {
            let (Some(heading), Some((submissions, class))) = (&part.heading, &part.finished) else {
                return Err(refusal("results-unfinished", &part.path).into());
            };
            let (model, model_class) = *first.get_or_insert((heading, *class));
            if (&heading.suite, heading.tests.len(), heading.shard.count, *class)
                != (&model.suite, model.tests.len(), model.shard.count, model_class)
            {
                return Err(refusal("results-unlike", &part.path).into());
            }
            if shards.contains(&heading.shard) {
                return Err(refusal("results-repeated", &part.path)
                    .with("shard", heading.shard.to_string())
                    .into());
            }
            shards.push(heading.shard);
            rows.extend(submissions.iter().map(|name| (name.as_str(), part)));
        }
        let count = first.map_or(1, |(heading, _)| heading.shard.count);
        let missing = (1..=count).map(|index| Shard { index, count }).find(|shard| !shards.contains(shard));
        let (Some((heading, _)), None) = (first, missing) else {
            let mistake = Diagnostic::error(Code::BadResults).saying("results-missing");
            return Err(mistake.with("shard", missing.unwrap_or(Shard::WHOLE).to_string()).into());
        };
        let marks = Marks::new(heading, rows)?;
        match marks.rows.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            Some(pair) => Err(refusal("results-unlike", &pair[1].1.path).into()),
            None => Ok(marks),
        }
    }

    pub fn names(&self) -> Vec<&'a str> {
        self.rows.iter().map(|&(name, _)| name).collect()
    }

    /// One at a time, from the disk.
    pub fn records(&self) -> impl Iterator<Item = io::Result<Record>> {
        let changed = |journal: &Journal| {
            io::Error::new(io::ErrorKind::InvalidData, journal.path.display().to_string())
        };
        self.rows.iter().map(move |&(name, journal)| journal.record(name).map_err(|_| changed(journal)))
    }

    pub fn max_score(&self) -> Points {
        self.heading.tests.iter().map(|test| test.max_score).sum()
    }

    pub fn mean(&self) -> f64 {
        hundredths(self.scores.iter().copied().sum::<Points>().value() / self.scores.len().max(1) as f64)
    }

    pub fn median(&self) -> f64 {
        let at = |index: usize| self.scores.get(index).map_or(0.0, |score| score.value());
        hundredths((at(self.scores.len().saturating_sub(1) / 2) + at(self.scores.len() / 2)) / 2.0)
    }

    /// The mistakes that students share, the commonest first.
    pub fn shared_causes(&self) -> Vec<Message> {
        self.causes
            .shared()
            .into_iter()
            .map(|(cause, counts)| counts.message(cause, self.rows.len()))
            .collect()
    }

    pub fn summary(&self) -> Message {
        Message::new("class-summary")
            .with("count", self.scores.len())
            .with("mean", self.mean().to_string())
            .with("median", self.median().to_string())
            .with("most", self.max_score().to_string())
    }
}

fn hundredths(value: f64) -> f64 {
    (value * 100.0).round() / 100.0
}
