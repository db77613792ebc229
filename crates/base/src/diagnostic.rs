//! Diagnostics as data. Only `pilha-report` turns them into words.

use crate::code::Code;
use crate::datum::Datum;
use crate::source::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    Note,
    Warning,
    Error,
}

impl Severity {
    pub fn name(self) -> &'static str {
        match self {
            Severity::Note => "note",
            Severity::Warning => "warning",
            Severity::Error => "error",
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Argument {
    Number(i64),
    Text(String),
    /// A cell's value. A message gets it bare as `$name`, and with its type as `$name-typed`.
    Datum(Datum),
    /// A value of which only the type is known, as the catalogue entry that names the type.
    Unknown(&'static str),
    Message(Message),
}

macro_rules! numbers_are_arguments {
    ($($number:ty),*) => {$(
        impl From<$number> for Argument {
            fn from(number: $number) -> Self {
                Argument::Number(i64::try_from(i128::from(number)).unwrap_or(i64::MAX))
            }
        }
    )*};
}
numbers_are_arguments!(u8, i32, u32, i64, u64);

impl From<usize> for Argument {
    fn from(number: usize) -> Self {
        (number as u64).into()
    }
}

impl From<&str> for Argument {
    fn from(text: &str) -> Self {
        Argument::Text(text.to_owned())
    }
}

impl From<String> for Argument {
    fn from(text: String) -> Self {
        Argument::Text(text)
    }
}

impl From<Datum> for Argument {
    fn from(datum: Datum) -> Self {
        Argument::Datum(datum)
    }
}

impl From<Message> for Argument {
    fn from(message: Message) -> Self {
        Argument::Message(message)
    }
}

/// An entry of the message catalogues, with the values that it mentions.
#[derive(Clone, Debug, PartialEq)]
pub struct Message {
    pub id: &'static str,
    pub arguments: Vec<(&'static str, Argument)>,
}

impl Message {
    pub fn new(id: &'static str) -> Self {
        Message { id, arguments: Vec::new() }
    }

    pub fn with(mut self, name: &'static str, value: impl Into<Argument>) -> Self {
        self.arguments.push((name, value.into()));
        self
    }

    pub fn argument(&self, name: &str) -> Option<&Argument> {
        self.arguments.iter().find(|(own, _)| *own == name).map(|(_, value)| value)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Diagnostic {
    pub severity: Severity,
    /// The stable name that scripts match. Several messages may share one.
    pub code: Code,
    /// The title. Its catalogue entry may add a `.label` for the place and a `.help`.
    pub message: Message,
    pub address: Option<u32>,
    pub span: Option<Span>,
    /// Other places in the same text that are part of the story.
    pub related: Vec<(Span, Message)>,
    /// Other instructions that are part of the story, by address.
    pub involved: Vec<(u32, Message)>,
    pub notes: Vec<Message>,
    /// Advice that replaces the catalogue entry's own `.help`.
    pub help: Option<Message>,
    /// The addresses of the calls under way, innermost first.
    pub calls: Vec<u32>,
}

impl Diagnostic {
    pub fn new(severity: Severity, code: Code, message: Message) -> Self {
        Diagnostic {
            severity,
            code,
            message,
            address: None,
            span: None,
            related: Vec::new(),
            involved: Vec::new(),
            notes: Vec::new(),
            help: None,
            calls: Vec::new(),
        }
    }

    /// An error whose message has the same name as its code.
    pub fn error(code: Code) -> Self {
        Self::new(Severity::Error, code, Message::new(code.name()))
    }

    /// A warning whose message has the same name as its code.
    pub fn warning(code: Code) -> Self {
        Self::new(Severity::Warning, code, Message::new(code.name()))
    }

    /// Keeps the code, but words it with another catalogue entry.
    pub fn saying(mut self, id: &'static str) -> Self {
        self.message.id = id;
        self
    }

    pub fn with(mut self, name: &'static str, value: impl Into<Argument>) -> Self {
        self.message = self.message.with(name, value);
        self
    }

    pub fn at(mut self, span: Span) -> Self {
        self.span = Some(span);
        self
    }

    pub fn at_address(mut self, address: u32) -> Self {
        self.address = Some(address);
        self
    }

    pub fn related(mut self, span: Span, message: Message) -> Self {
        self.related.push((span, message));
        self
    }

    pub fn involving(mut self, address: impl Into<Option<u32>>, message: Message) -> Self {
        self.involved.extend(address.into().map(|address| (address, message)));
        self
    }

    pub fn note(mut self, message: Message) -> Self {
        self.notes.push(message);
        self
    }

    pub fn help(mut self, message: Message) -> Self {
        self.help = Some(message);
        self
    }

    /// Adds "did you mean" when one of `candidates` is close to `word`.
    pub fn suggesting<'a>(self, word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Self {
        match closest(word, candidates) {
            Some(name) => self.help(Message::new("did-you-mean").with("name", name)),
            None => self,
        }
    }
}

/// The candidate that `word` most likely misspells.
pub fn closest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    const LONGEST_NAME: usize = 64;
    const MOST_CANDIDATES: usize = 2000;
    if word.len() > LONGEST_NAME {
        return None;
    }
    let word = word.to_lowercase();
    let tolerance = (word.chars().count() / 3).max(1);
    // Comparing sets of letters is cheap enough for a million mistakes, and favours swapped letters.
    let letters = |text: &str| text.bytes().fold(0_u32, |set, byte| set | 1 << (byte % 32));
    let own_letters = letters(&word);
    let strangers = |name: &str| (letters(name) ^ own_letters).count_ones() as usize;
    candidates
        .into_iter()
        .take(MOST_CANDIDATES)
        .filter(|name| name.len() <= LONGEST_NAME && (!word.is_ascii() || strangers(name) <= 2 * tolerance))
        .filter(|name| name.chars().count().abs_diff(word.chars().count()) <= tolerance)
        .map(|name| (strsim::osa_distance(&word, &name.to_lowercase()), name))
        .filter(|&(distance, name)| distance <= tolerance && distance < name.chars().count())
        .min_by_key(|&(distance, name)| (distance, strangers(name)))
        .map(|(_, name)| name)
}

/// What a loader has found so far. A file of nothing but mistakes must not flood the screen.
#[derive(Debug, Default)]
pub struct Findings {
    list: Vec<Diagnostic>,
    errors: usize,
    warnings: usize,
}

impl Findings {
    const MOST_OF_A_KIND: usize = 100;

    pub fn add(&mut self, diagnostic: Diagnostic) {
        let count = match diagnostic.severity {
            Severity::Error => &mut self.errors,
            Severity::Warning | Severity::Note => &mut self.warnings,
        };
        *count += 1;
        if *count <= Self::MOST_OF_A_KIND {
            self.list.push(diagnostic);
        }
    }

    /// Adds the error that `describe` makes, which is costly, only if it will be shown.
    pub fn add_error_with(&mut self, describe: impl FnOnce() -> Diagnostic) {
        if self.errors < Self::MOST_OF_A_KIND {
            self.add(describe());
        } else {
            self.errors += 1;
        }
    }

    /// The value, or `None` after noting the mistake.
    pub fn keep<T>(&mut self, result: Result<T, Box<Diagnostic>>) -> Option<T> {
        result.map_err(|mistake| self.add(*mistake)).ok()
    }

    pub fn has_errors(&self) -> bool {
        self.errors > 0
    }

    /// Everything in the file's order.
    pub fn into_list(mut self) -> Vec<Diagnostic> {
        self.list.sort_by_key(|diagnostic| diagnostic.span.map(|span| span.start));
        let hidden = self.errors.saturating_sub(Self::MOST_OF_A_KIND)
            + self.warnings.saturating_sub(Self::MOST_OF_A_KIND);
        if hidden > 0 {
            let message = Message::new("more-findings").with("count", hidden);
            self.list.push(Diagnostic::new(Severity::Note, Code::MoreFindings, message));
        }
        self.list
    }
}
