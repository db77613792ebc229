//! What `why` found for a failed test.

use std::fmt;
use std::sync::Arc;

use pilha_program::Loading;
use serde::{Deserialize, Serialize};

/// A part of a test's result. Its fields are promised by `--format json`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Diagnosis {
    /// Present if the test failed.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub suspects: Option<Vec<SuspectRecord>>,
    /// The kind of mistake, where a repair has proved it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub cause: Option<String>,
    /// The test that has the full explanation, if its repair mends this one too.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub same_as: Option<String>,
    #[serde(skip)]
    pub(crate) code: Option<StudentCode>,
}

impl Diagnosis {
    /// With nothing found yet.
    pub fn new(has_failed: bool) -> Self {
        Diagnosis { suspects: has_failed.then(Vec::new), ..Diagnosis::default() }
    }
}

/// As `pilha why --format json` has it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SuspectRecord {
    pub address: u32,
    pub line: Option<usize>,
    pub source_line: Option<usize>,
    pub message: String,
    pub repair: Option<String>,
    pub kind: String,
}

/// The code that a test ran, kept until all of a student's tests have run.
#[derive(Clone)]
pub(crate) struct StudentCode {
    pub name: String,
    pub loading: Arc<Loading>,
}

impl StudentCode {
    /// Nothing for code that pilha compiled, or that is too large to keep for every test.
    pub fn new(name: &str, loading: &Loading) -> Option<Self> {
        const MOST_BYTES: usize = 1 << 18;
        let program = loading.program.as_ref().filter(|own| own.info().source_map().is_none())?;
        let size =
            program.machine().layout().code.len() + loading.source.as_ref().map_or(0, |own| own.text().len());
        let kept =
            Loading { program: Some(program.clone()), source: loading.source.clone(), ..Loading::default() };
        (size <= MOST_BYTES).then(|| StudentCode { name: name.to_owned(), loading: Arc::new(kept) })
    }
}

impl PartialEq for StudentCode {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.loading, &other.loading)
    }
}

impl fmt::Debug for StudentCode {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.name)
    }
}
