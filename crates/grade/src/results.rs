//! What came of a test, already in words.

use std::fmt;
use std::iter::Sum;

use pilha_base::diagnostic::Message;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::diagnosis::Diagnosis;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    Accepted,
    WrongOutput,
    Fault,
    Limit,
    CompileError,
}

impl Verdict {
    pub const ALL: [Verdict; 5] =
        [Verdict::Accepted, Verdict::WrongOutput, Verdict::Fault, Verdict::Limit, Verdict::CompileError];

    /// The same in every language, like a fault's code.
    pub fn name(self) -> &'static str {
        ["accepted", "wrong-output", "fault", "limit", "compile-error"][self as usize]
    }
}

/// A score in millionths, so that sums are exact in any order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Points(u64);

impl Points {
    pub const ONE: Points = Points(1_000_000);
    pub const GREATEST_WEIGHT: u32 = 1_000_000;

    pub fn new(points: f64) -> Points {
        Points((points * Self::ONE.0 as f64).round() as u64)
    }

    pub fn millionths(self) -> u64 {
        self.0
    }

    pub fn value(self) -> f64 {
        self.0 as f64 / Self::ONE.0 as f64
    }

    /// From 0 to 1.
    pub fn share_of(self, whole: Points) -> f64 {
        self.0 as f64 / whole.0.max(1) as f64
    }
}

impl Sum for Points {
    fn sum<I: Iterator<Item = Points>>(all: I) -> Points {
        Points(all.fold(0, |sum, points| sum.saturating_add(points.0)))
    }
}

impl fmt::Display for Points {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value().fmt(out)
    }
}

impl Serialize for Points {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0 % Self::ONE.0 {
            0 => serializer.serialize_u64(self.0 / Self::ONE.0),
            _ => serializer.serialize_f64(self.value()),
        }
    }
}

impl<'de> Deserialize<'de> for Points {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Points, D::Error> {
        f64::deserialize(deserializer).map(Points::new)
    }
}

/// Its fields are promised by `--format json`. Its texts hold no control character but line ends.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TestResult {
    pub name: String,
    pub verdict: Verdict,
    pub score: Points,
    pub max_score: Points,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub hidden: bool,
    /// One line that says why it failed.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub message: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub details: String,
    #[serde(flatten)]
    pub diagnosis: Diagnosis,
}

impl TestResult {
    pub fn passed(&self) -> bool {
        self.verdict == Verdict::Accepted
    }

    pub fn explanation(&self) -> String {
        format!("{}\n{}", self.message, self.details).trim_end().to_owned()
    }
}

#[derive(Clone, Copy)]
pub struct Total {
    pub passed: usize,
    pub count: usize,
    pub score: Points,
    pub max_score: Points,
}

impl Total {
    pub fn of(results: &[TestResult]) -> Total {
        Total {
            passed: results.iter().filter(|result| result.passed()).count(),
            count: results.len(),
            score: results.iter().map(|result| result.score).sum(),
            max_score: results.iter().map(|result| result.max_score).sum(),
        }
    }

    pub fn message(self) -> Message {
        Message::new("tests-total")
            .with("passed", self.passed)
            .with("count", self.count)
            .with("score", self.score.to_string())
            .with("most", self.max_score.to_string())
    }
}
