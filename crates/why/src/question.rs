//! What a caller knows of a run.

use pilha_base::code::Code;
use pilha_exec::run::Settings;
use pilha_isa::space::Cell;
use pilha_program::Program;

use crate::output::Compare;

/// Enough for every edit of a program of some hundred instructions.
pub const DEFAULT_BUDGET: u64 = 1_000_000_000;
/// The step limit where the settings have none.
pub const DEFAULT_MAX_STEPS: u64 = 250_000_000;
/// An endless loop that prints must not fill the memory.
const DEFAULT_MAX_OUTPUT: u64 = 16 << 20;

#[derive(Clone, Copy, Debug)]
pub struct Expected<'a> {
    /// With `\n` for every line end.
    pub output: &'a str,
    /// The fault with which the run should end, if it should not finish.
    pub fault: Option<Code>,
}

/// Where a value is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// Both count from 1. Without a column it is the line's first number.
    Output { line: usize, column: Option<usize> },
    /// The character of the output that has so many after it. A CRLF is one.
    FromEnd(usize),
    /// The last number that was printed.
    LastOutput,
    /// What the cell holds after so many steps.
    Cell { cell: Cell, step: u64 },
}

#[derive(Clone, Copy)]
pub struct Question<'a> {
    pub program: &'a Program,
    pub settings: Settings,
    pub input: &'a [u8],
    pub expected: Option<Expected<'a>>,
    /// The source, as pilha compiles it. Without `expected` it gives that too.
    pub source: Option<&'a Program>,
    /// The default is `exact` against `expected`, and `nonblank` against the source's output.
    pub compare: Option<Compare<'a>>,
    /// The value to derive. The default is the first wrong one, or else the last one.
    pub at: Option<Place>,
    /// The steps that the search may take, with its other work counted as steps too. Besides those, the
    /// program itself is run up to three times.
    pub budget: u64,
}

impl<'a> Question<'a> {
    pub fn new(program: &'a Program) -> Self {
        Question {
            program,
            settings: Settings::default(),
            input: b"",
            expected: None,
            source: None,
            compare: None,
            at: None,
            budget: DEFAULT_BUDGET,
        }
    }
}

/// The settings with both limits.
pub fn limited(settings: Settings) -> Settings {
    Settings {
        max_steps: settings.max_steps.or(Some(DEFAULT_MAX_STEPS)),
        max_output: settings.max_output.or(Some(DEFAULT_MAX_OUTPUT)),
        ..settings
    }
}

/// What a run is given, and what it must do.
#[derive(Clone, Copy)]
pub struct Goal<'a> {
    pub settings: Settings,
    pub input: &'a [u8],
    pub expected: Expected<'a>,
    pub compare: Compare<'a>,
}
