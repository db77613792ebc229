//! What a suite's `pilha.toml` and the flags decide about one test.

use std::path::PathBuf;
use std::time::Duration;

use pilha_isa::state::MemorySizes;
use pilha_program::{Choice, Preset, Registry};
use wildmatch::WildMatch;

use crate::command::{Candidate, Template};
use crate::compare::Comparison;
use crate::results::Points;

#[derive(Clone, Copy, Debug)]
pub struct Limits {
    pub steps: u64,
    pub output: u64,
    /// For each foreign command, and for each of our runs.
    pub time: Duration,
    /// The bytes that a foreign command and its children may hold.
    pub memory: u64,
    pub sizes: MemorySizes,
}

impl Limits {
    pub const DEFAULT: Limits = Limits {
        steps: 100_000_000,
        output: 8 << 20,
        time: Duration::from_secs(10),
        memory: 1 << 30,
        sizes: MemorySizes { stack: None, heap: None, course_limits: false },
    };
}

/// How a test must end.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Expectation {
    Finish,
    /// With this fault or limit, or with any fault.
    Fault(Option<&'static str>),
    Refusal,
}

#[derive(Clone)]
pub struct Rules {
    /// What its program may be for.
    pub registry: &'static Registry,
    pub machine: Option<Choice>,
    /// It also gives a source program its dialect, where `machine` names none.
    pub preset: Option<Preset>,
    pub limits: Limits,
    pub comparison: Comparison,
    pub print_stores: bool,
    pub weight: Points,
    pub hidden: bool,
    pub expectation: Option<Expectation>,
    pub fault_status: FaultStatus,
    pub checker: Option<Template>,
    /// The command of the suite, and the one that this test has in its place.
    pub usual: Candidate,
    pub invocation: Invocation,
}

/// The statuses with which a VM may report a fault.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum FaultStatus {
    #[default]
    Nonzero,
    Any,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LineEnds {
    Lf,
    Crlf,
}

/// How a student's command is run.
#[derive(Clone, Debug, Default)]
pub struct Invocation {
    pub candidate: Candidate,
    pub line_ends: Option<LineEnds>,
    /// The working folder, below the student's. Without one it is the scratch folder.
    pub folder: Option<PathBuf>,
    /// The fixed paths of a program's source and object, below the working folder.
    pub reads: Option<PathBuf>,
    pub writes: Option<PathBuf>,
}

impl Invocation {
    /// With `below` filling in what this leaves open.
    pub fn over(&self, below: &Invocation) -> Invocation {
        Invocation {
            candidate: self.candidate.or(&below.candidate).clone(),
            line_ends: self.line_ends.or(below.line_ends),
            folder: self.folder.as_ref().or(below.folder.as_ref()).cloned(),
            reads: self.reads.as_ref().or(below.reads.as_ref()).cloned(),
            writes: self.writes.as_ref().or(below.writes.as_ref()).cloned(),
        }
    }
}

/// What the teacher changes for one student.
#[derive(Clone, Debug, Default)]
pub struct Exceptions {
    /// The project's folder below the student's, where there are several.
    pub project: Option<PathBuf>,
    pub build: Option<Template>,
    pub invocation: Invocation,
    /// For the tests whose names fit a pattern. The last that fits wins.
    pub tests: Vec<(String, Invocation)>,
}

impl Exceptions {
    /// Those of a later heading for the same student go on top.
    pub fn add(&mut self, later: &Exceptions) {
        self.project = later.project.clone().or(self.project.take());
        self.build = later.build.clone().or(self.build.take());
        self.invocation = later.invocation.over(&self.invocation);
        self.tests.extend_from_slice(&later.tests);
    }
}

impl Rules {
    /// How a test is run, given the command of the flags and a student's exceptions.
    ///
    /// A test's own command is never just replaced, since it asks for something else than the usual one does.
    pub fn invocation_for(&self, name: &str, flag: &Candidate, exceptions: &Exceptions) -> Invocation {
        let given = exceptions.invocation.candidate.or(flag);
        let usual = self.usual.command();
        let candidate = match (&self.invocation.candidate, given) {
            (Candidate::Vm(own), Candidate::Vm(given)) => Candidate::Vm(own.adapted(usual, given)),
            (Candidate::Compiler(own), Candidate::Compiler(given)) => {
                Candidate::Compiler(own.adapted(usual, given))
            }
            (own, given) => given.or(own).or(&self.usual).clone(),
        };
        let mut invocation = Invocation { candidate, ..exceptions.invocation.over(&self.invocation) };
        for (pattern, special) in &exceptions.tests {
            if WildMatch::new(pattern).matches(name) {
                invocation = special.over(&invocation);
            }
        }
        invocation
    }
}
