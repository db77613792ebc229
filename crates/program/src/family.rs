//! What a machine's folder provides.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::Arc;

use pilha_analysis::check::Checkable;
use pilha_analysis::sanitizer::Sanitizable;
use pilha_base::Catalogues;
use pilha_base::diagnostic::Findings;
use pilha_base::source::Span;
use pilha_base::text::CodePage;
use pilha_debug::Debuggable;
use pilha_isa::manual::{Described, program_text, rows};
use pilha_isa::meaning::Meaning;
use pilha_isa::source_map::SourceMap;

use crate::editing::{Form, Line, Statement};
use crate::preset::Preset;

/// A machine joined to every engine. Each tool asks only for its own part.
pub trait Executable: Checkable + Sanitizable + Debuggable + Editable {}

impl<M: Meaning + Editable> Executable for M {}

/// A program's instructions as `why` edits them, and the way back from them to a program.
pub trait Editable {
    fn forms(&self) -> Vec<Form>;

    fn statement_at(&self, address: u32) -> Statement;

    /// As the listing would have it at this address.
    fn spell(&self, statement: Statement, address: u32) -> String;

    /// How many addresses it takes, unless an operand does not fit.
    fn length(&self, _line: Line) -> Option<u32> {
        Some(1)
    }

    /// The program with this code, unless a jump is too long. `moved` gives the new address for an old one.
    fn rebuilt(&self, lines: &[Line], moved: &dyn Fn(u32) -> u32) -> Option<Loaded>;
}

/// What a loader makes of a file.
pub struct Loaded {
    pub machine: Arc<dyn Executable>,
    pub dialect: Option<&'static str>,
    /// The text of each instruction by address, in ascending order. Empty for a binary file.
    pub spans: Vec<(u32, Span)>,
    pub labels: BTreeMap<u32, String>,
    /// Present if the program was compiled from source.
    pub source_map: Option<SourceMap>,
}

impl Loaded {
    pub fn new(machine: impl Meaning + Editable) -> Self {
        Loaded {
            machine: Arc::new(machine),
            dialect: None,
            spans: Vec::new(),
            labels: BTreeMap::new(),
            source_map: None,
        }
    }
}

/// What the user has said about a file.
#[derive(Clone, Copy, Debug, Default)]
pub struct Request {
    /// The machine was named, not recognised.
    pub named: bool,
    pub dialect: Option<&'static str>,
    /// The program will be written out, so the choice of encoding matters too.
    pub building: bool,
    pub course_limits: bool,
    pub preset: Option<Preset>,
}

/// A program that shows an instruction at work.
pub struct Example {
    pub dialect: Option<&'static str>,
    pub program: String,
    pub input: &'static str,
}

/// A machine with its dialects. A loader gives `None` only after it has added an error.
pub trait Family: Sync {
    fn name(&self) -> &'static str;

    /// The text of its description, if it is a user's machine.
    fn users_description(&self) -> Option<&'static str> {
        None
    }

    /// The default is first. Empty where the machine has only one form.
    fn dialects(&self) -> &'static [&'static str] {
        &[]
    }

    /// They break ties in recognition. The first is what `build` writes.
    fn extensions(&self) -> &'static [&'static str];

    /// The encoding of its files that are not UTF-8.
    fn code_page(&self) -> CodePage {
        CodePage::Western
    }

    /// What opens and closes a comment on one line.
    fn comment(&self) -> (&'static str, &'static str);

    fn catalogues(&self) -> Catalogues;

    /// The instructions of a dialect, or of the default one.
    fn instructions(&self, dialect: Option<&str>) -> Vec<Described>;

    /// Lines of `name ¦ dialect ¦ program ¦ input`. An instruction's first serves the dialects without their own.
    fn examples(&self) -> &'static str;

    /// What `pilha fuzz --vm` derives programs from. Without one it is empty, and only that is refused.
    fn fuzz_grammar(&self) -> &'static str;

    /// Tiny programs, one a line, from which grading learns how a VM prints. Empty where the layout is fixed.
    fn probes(&self) -> &'static str {
        ""
    }

    fn has_binary_objects(&self) -> bool {
        false
    }

    /// Whether the bytes start as its binary object files do.
    fn is_object(&self, _bytes: &[u8]) -> bool {
        false
    }

    /// Called only for bytes that [`Family::is_object`] accepts.
    fn load_object(&self, _bytes: &[u8], _request: Request, _findings: &mut Findings) -> Option<Loaded> {
        None
    }

    /// For each line of a text that is no comment, whether it reads as this machine's.
    fn fits(&self, text: &str) -> Vec<bool>;

    /// Whether [`Family::fits`] looks at the program as a whole, so that it is surer than a machine whose lines fit as well.
    fn fits_as_a_whole(&self) -> bool {
        false
    }

    fn load_text(&self, text: &str, request: Request, findings: &mut Findings) -> Option<Loaded>;

    /// The catalogue entry that says what an instruction does.
    fn help_entry(&self, row: &Described) -> String {
        format!("{}-op-{}", self.name(), row.names[0].to_lowercase())
    }

    /// The text of an entry that is in none of its catalogues, in the language with this two-letter code.
    fn own_text(&self, _entry: &str, _dialect: Option<&str>, _language: &str) -> Option<String> {
        None
    }

    fn example(&self, row: &Described, dialect: Option<&str>) -> Option<Example> {
        let own = || rows(self.examples()).filter(|[name, _, _, _]| *name == row.names[0]);
        let [_, dialect, program, input] =
            own().find(|row| Some(row[1]) == dialect).or_else(|| own().next())?;
        Some(Example {
            dialect: Some(dialect).filter(|name| !name.is_empty()),
            program: program_text(program),
            input,
        })
    }
}

/// A `-m` value.
#[derive(Clone, Copy)]
pub struct Choice {
    pub family: &'static dyn Family,
    pub dialect: Option<&'static str>,
}

impl fmt::Display for Choice {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.family.name())?;
        self.dialect.map_or(Ok(()), |dialect| write!(out, ":{dialect}"))
    }
}
