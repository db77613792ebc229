use std::fmt;
use std::sync::Arc;

use pilha_report::{Style, Subject};
use pilha_why::{Expected, Outcome, Question};

use crate::diagnostic::File;
use crate::language::Language;
use crate::program::Program;
use crate::run::RunOptions;

/// What [`why`] may know besides the code. Start from `default()` and set fields.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct WhyOptions {
    /// All of the program's input.
    pub input: Vec<u8>,
    /// The right output. Every character counts, but not the kind of line end, nor whether the last line has one.
    pub expected: Option<String>,
    /// The code's source, loaded as a program. Without `expected` its output is the right one, but for blanks.
    pub source: Option<Program>,
    /// How much work the search for a repair may do, roughly in steps, as `--budget` says.
    pub budget: Option<u64>,
    /// The limits of each run. There is always a step limit, and the engine is always the interpreter.
    pub run: RunOptions,
}

/// Runs a program and, if it goes wrong, looks for the instruction that is to blame, as `pilha why` does.
///
/// ```
/// use pilha::{LoadOptions, Program, WhyOptions};
///
/// let code = "1 LDI 3\n2 LDI 50\n3 SUB 0\n4 WRT 0\n5 STP 0\n";
/// let program = Program::load(code.as_bytes(), &LoadOptions::default())?;
/// let mut options = WhyOptions::default();
/// options.expected = Some("150\n".to_owned());
///
/// let answer = pilha::why(&program, &options);
/// assert_eq!(answer.is_right(), Some(false));
/// assert_eq!(answer.suspects()[0].address(), 3);
/// assert_eq!(answer.suspects()[0].repair(), Some("MUL"));
/// # Ok::<(), pilha::LoadError>(())
/// ```
pub fn why(program: &Program, options: &WhyOptions) -> Answer {
    let expected = options.expected.as_ref().map(|text| plain(text));
    let inner = pilha_why::why(&Question {
        settings: options.run.settings(),
        input: &options.input,
        expected: expected.as_deref().map(|output| Expected { output, fault: None }),
        source: options.source.as_ref().map(|source| &*source.inner),
        budget: options.budget.unwrap_or(pilha_why::DEFAULT_BUDGET),
        ..Question::new(&program.inner)
    });
    let suspect = |inner: &pilha_why::Suspect| Suspect { inner: inner.clone(), program: program.clone() };
    Answer {
        suspects: inner.suspects.iter().map(suspect).collect(),
        inner,
        file: program.file.clone(),
        source: options.source.as_ref().map(|source| source.file.clone()),
    }
}

/// `read_to_string` keeps the byte order mark, and Windows' text mode makes `\r\r\n` of `\r\n`.
fn plain(text: &str) -> String {
    text.trim_start_matches('\u{feff}').replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n")
}

fn subject(file: &File) -> Subject<'_> {
    Subject::new(&file.name, &file.loading)
}

/// What [`why`] found.
#[derive(Clone)]
pub struct Answer {
    inner: pilha_why::Answer,
    suspects: Vec<Suspect>,
    file: Arc<File>,
    source: Option<Arc<File>>,
}

impl Answer {
    /// Whether the result is right. It is unknown if the program finished and there was nothing to compare with.
    pub fn is_right(&self) -> Option<bool> {
        (self.inner.outcome != Outcome::Unknown).then_some(self.inner.outcome == Outcome::Right)
    }

    /// At most five, the likeliest first. There is none without evidence.
    pub fn suspects(&self) -> &[Suspect] {
        &self.suspects
    }

    /// The whole answer with the derivation, in the command line's layout but without colours.
    pub fn render(&self, language: Language) -> String {
        let source = self.source.as_deref().map(subject).unwrap_or_default();
        pilha_report::why::answer(&self.inner, subject(&self.file), source, &language.words(), Style::Plain)
    }
}

impl fmt::Debug for Answer {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Answer")
            .field("outcome", &self.inner.outcome)
            .field("suspects", &self.suspects)
            .finish()
    }
}

/// An instruction that may have caused a wrong result.
#[derive(Clone)]
pub struct Suspect {
    inner: pilha_why::Suspect,
    program: Program,
}

impl Suspect {
    /// The instruction's address. Missing code is blamed on an instruction beside the gap.
    pub fn address(&self) -> u32 {
        self.inner.address
    }

    /// The line of the source whose work it does, if that is known.
    pub fn source_line(&self) -> Option<usize> {
        subject(&self.program.file).source_line_at(self.inner.address).or(self.inner.source_line)
    }

    /// One sentence on the mistake and its repair.
    pub fn message(&self, language: Language) -> String {
        language.words().say(&self.inner.message)
    }

    /// The edit, such as `jgt 85`, if the edited program was run and gave the whole right output.
    pub fn repair(&self) -> Option<&str> {
        Some(&self.inner.repair.as_ref()?.text)
    }

    /// The program with that edit, in the format of the file that it was loaded from.
    pub fn repaired(&self) -> Option<Vec<u8>> {
        Some(pilha_why::written_like(&self.program.inner, &self.inner.repair.as_ref()?.program))
    }
}

impl fmt::Debug for Suspect {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.message(Language::English))
    }
}
