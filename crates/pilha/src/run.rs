use std::fmt;
use std::sync::Arc;

use pilha_base::code::Code;
use pilha_base::datum::Datum;
use pilha_base::diagnostic as data;
use pilha_exec::run::{self as inner, Pause, Settings};
use pilha_isa::machine::Switches;
use pilha_isa::space::MOST_CELLS;
use pilha_isa::state::{Emitted, MemorySizes, Notice};
use pilha_jit::{self as jit, Driver};

use crate::diagnostic::{Diagnostic, File};
use crate::program::Program;

/// How a program is executed. Only the speed differs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Engine {
    /// Interprets, and compiles what turns hot. A long run starts a thread for that.
    #[default]
    Auto,
    /// Only interprets.
    Interpreter,
    /// Compiles from the first step, on the caller's thread. Where it cannot, it interprets.
    Jit,
}

/// The engine, the limits and the memory sizes of a [`Run`]. Start from `default()` and set fields.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct RunOptions {
    /// How to execute. Only the speed differs.
    pub engine: Engine,
    /// End with `step-limit` after this many instructions.
    pub max_steps: Option<u64>,
    /// End with `output-limit` when the program prints more bytes than this.
    pub max_output: Option<u64>,
    /// The size of each stack in cells, instead of the machine's own. It is clamped to `1..=1 << 28`.
    pub stack_size: Option<u32>,
    /// The size of the heap in cells, instead of the machine's own. It is clamped in the same way.
    pub heap_size: Option<u32>,
    /// Fault where the course's VM would run out of memory, instead of warning.
    /// `--course-limits` is this and [`LoadOptions::course_limits`](crate::LoadOptions::course_limits).
    pub course_limits: bool,
    /// On PL/0, print every value that STO or PST stores.
    pub print_stores: bool,
}

impl RunOptions {
    pub(crate) fn settings(&self) -> Settings {
        let cells = |size: Option<u32>| size.map(|cells| cells.clamp(1, MOST_CELLS));
        Settings {
            max_steps: self.max_steps,
            max_output: self.max_output,
            sizes: MemorySizes {
                stack: cells(self.stack_size),
                heap: cells(self.heap_size),
                course_limits: self.course_limits,
            },
            switches: Switches { print_stores: self.print_stores },
        }
    }
}

/// Why [`Run::resume`] returned.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    /// The budget is spent, or much output or many diagnostics wait to be taken. Resume to go on.
    Paused,
    /// The program reads. Feed or close the input, then resume.
    NeedsInput,
    /// The run is over. Resuming does nothing more.
    Ended(Outcome),
}

/// How a run ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// The program ran to its end.
    Finished,
    /// An instruction failed with this code, such as `division-by-zero`.
    Fault(&'static str),
    /// A limit of the [`RunOptions`] was met: `step-limit` or `output-limit`.
    Limit(&'static str),
}

/// A value on the stack.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Value {
    /// A 32-bit integer.
    Integer(i32),
    /// A real, or any number of PL/0's `web` dialect.
    Real(f64),
    /// A string of the typed machine.
    Text(String),
    /// A boolean of the typed machine.
    Boolean(bool),
}

/// One execution of a [`Program`]. It can be moved to another thread.
pub struct Run {
    inner: inner::Run,
    driver: Driver,
    file: Arc<File>,
    output: Vec<u8>,
    diagnostics: Vec<Diagnostic>,
}

impl Run {
    const PAUSE_AFTER_BYTES: usize = 1 << 20;
    const PAUSE_AFTER_DIAGNOSTICS: usize = 1 << 10;

    /// A run that has made no step yet.
    pub fn new(program: &Program, options: &RunOptions) -> Self {
        Run {
            inner: program.inner.start(options.settings()),
            driver: Driver::new(match options.engine {
                Engine::Auto => jit::Engine::Auto,
                Engine::Interpreter => jit::Engine::Interpreter,
                Engine::Jit => jit::Engine::Jit,
            }),
            file: program.file.clone(),
            output: Vec::new(),
            diagnostics: Vec::new(),
        }
    }

    /// Runs at most `budget` more instructions. How a run is cut into budgets never changes its result.
    pub fn resume(&mut self, budget: u64) -> Status {
        let had_ended = self.inner.ending().is_some();
        let goal = self.steps().saturating_add(budget);
        let most_bytes = self.output.len() + Self::PAUSE_AFTER_BYTES;
        let most_diagnostics = self.diagnostics.len() + Self::PAUSE_AFTER_DIAGNOSTICS;
        loop {
            let left = goal - self.steps();
            let pause = self.driver.resume(&mut self.inner, left);
            self.collect_output();
            if let Some(ending) = self.inner.ending() {
                let diagnostic = ending.diagnostic.clone().filter(|_| !had_ended);
                self.diagnostics.extend(diagnostic.map(|data| Diagnostic::new(data, &self.file)));
                return Status::Ended(match (ending.outcome, ending.outcome.fault_code()) {
                    (inner::Outcome::Limit(_), Some(code)) => Outcome::Limit(code.name()),
                    (_, Some(code)) => Outcome::Fault(code.name()),
                    (_, None) => Outcome::Finished,
                });
            }
            if pause == Pause::NeedsInput {
                return Status::NeedsInput;
            }
            if self.steps() == goal
                || self.output.len() >= most_bytes
                || self.diagnostics.len() >= most_diagnostics
            {
                return Status::Paused;
            }
        }
    }

    fn collect_output(&mut self) {
        for emitted in self.inner.take_output() {
            let data = match emitted {
                Emitted::Output(bytes) => {
                    self.output.extend(bytes);
                    continue;
                }
                Emitted::Notice(Notice::Diagnostic(data)) => *data,
                Emitted::Notice(Notice::Line(line)) => {
                    data::Diagnostic::new(data::Severity::Note, Code::Directive, line)
                }
            };
            self.diagnostics.push(Diagnostic::new(data, &self.file));
        }
    }

    /// Adds to the program's input. It is read in whole lines, until it is closed.
    pub fn feed_input(&mut self, bytes: &[u8]) {
        self.inner.feed_input(bytes);
    }

    /// Says that no more input will come.
    pub fn close_input(&mut self) {
        self.inner.close_input();
    }

    /// What the program has printed since this was last called.
    pub fn take_output(&mut self) -> Vec<u8> {
        std::mem::take(&mut self.output)
    }

    /// The warnings and notes since this was last called, and then the fault or limit that ended the run.
    pub fn take_diagnostics(&mut self) -> Vec<Diagnostic> {
        std::mem::take(&mut self.diagnostics)
    }

    /// The instructions completed so far. One that faults does not count.
    pub fn steps(&self) -> u64 {
        self.inner.state().steps
    }

    /// The address of the next instruction, or of the one at which the run ended.
    pub fn address(&self) -> u32 {
        self.inner.state().address
    }

    /// The data or expression stack, bottom first.
    pub fn stack(&self) -> Vec<Value> {
        let value = |datum| match datum {
            Datum::Integer(integer) => Value::Integer(integer),
            Datum::Float(real, _) => Value::Real(real.into()),
            Datum::Double(real, _) => Value::Real(real),
            Datum::Text(text) => Value::Text(text),
            Datum::Boolean(truth) => Value::Boolean(truth),
        };
        self.inner.stack().map(value).collect()
    }
}

impl fmt::Debug for Run {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Run")
            .field("address", &self.address())
            .field("steps", &self.steps())
            .finish_non_exhaustive()
    }
}
