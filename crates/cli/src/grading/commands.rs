//! What a `pilha.toml` or the flags say about running students' work: the commands, and their folder and paths.

use std::path::{Path, PathBuf};

use clap::ArgMatches;
use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings, Message};
use pilha_base::source::Span;
use pilha_grade::command::{Candidate, Template};
use pilha_grade::rules::{Exceptions, Invocation, LineEnds};
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use crate::settings::{Expected, flag, parse_inner_path, span_of, wrong_value};

/// What an exception may change for some tests, and what only for the whole student.
const TEST_KEYS: [&str; 6] = ["vm", "compiler", "folder", "reads", "writes", "line-ends"];
const STUDENT_KEYS: [&str; 3] = ["build", "project", "tests"];

#[derive(Clone, Default)]
pub struct Commands {
    pub invocation: Invocation,
    pub build: Option<Template>,
    pub checker: Option<Template>,
}

fn line_ends(name: &str) -> Option<LineEnds> {
    match &*name.to_lowercase() {
        "lf" => Some(LineEnds::Lf),
        "crlf" => Some(LineEnds::Crlf),
        _ => None,
    }
}

impl Commands {
    /// The examiner holds `--vm`, `--compiler` and `--build`.
    pub fn of_flags(flags: &ArgMatches) -> Result<Commands, Box<Diagnostic>> {
        let invocation = Invocation {
            candidate: Candidate::Pilha,
            line_ends: flag::<String>(flags, "line-ends").as_deref().and_then(line_ends),
            folder: flag(flags, "folder"),
            reads: flag(flags, "reads"),
            writes: flag(flags, "writes"),
        };
        let checker = flag::<String>(flags, "checker").map(|text| Template::parse(&text, "--checker"));
        Ok(Commands { invocation, build: None, checker: checker.transpose()? })
    }

    pub fn over(&self, below: Commands) -> Commands {
        Commands {
            invocation: self.invocation.over(&below.invocation),
            build: self.build.clone().or(below.build),
            checker: self.checker.clone().or(below.checker),
        }
    }

    pub fn templates(&self) -> impl Iterator<Item = &Template> {
        [self.invocation.candidate.command(), self.build.as_ref(), self.checker.as_ref()]
            .into_iter()
            .flatten()
    }

    /// Relative paths in its commands start at `base`.
    pub fn of_table(table: &DeTable<'_>, base: &Path, findings: &mut Findings) -> Commands {
        let mut commands = Commands::default();
        for (key, value) in table {
            let name = key.get_ref().replace('_', "-");
            findings.keep(commands.set(&name, value, base));
        }
        commands
    }

    fn set(&mut self, name: &str, value: &Spanned<DeValue<'_>>, base: &Path) -> Result<(), Box<Diagnostic>> {
        let (text, span) = (value.get_ref().as_str(), span_of(value));
        let wrong = |expected| Box::new(wrong_value(name, span, expected));
        let command = || {
            let text = text.ok_or_else(|| wrong(Expected(Message::new("expected-command"))))?;
            Template::parse_in(base, text, name).map_err(|mistake| Box::new(mistake.at(span)))
        };
        let path = || -> Result<PathBuf, _> { parse_inner_path(text.unwrap_or_default()).map_err(wrong) };
        match name {
            "vm" | "compiler" if self.invocation.candidate.command().is_some() => {
                return Err(Diagnostic::error(Code::BadSettings)
                    .saying("suite-two-commands")
                    .at(span)
                    .into());
            }
            "vm" => self.invocation.candidate = Candidate::Vm(command()?),
            "compiler" => self.invocation.candidate = Candidate::Compiler(command()?),
            "build" => self.build = Some(command()?),
            "checker" => self.checker = Some(command()?),
            "folder" => self.invocation.folder = Some(path()?),
            "reads" => self.invocation.reads = Some(path()?),
            "writes" => self.invocation.writes = Some(path()?),
            "line-ends" => {
                let expected = Message::new("expected-one-of").with("names", r#""lf", "crlf""#);
                self.invocation.line_ends =
                    Some(text.and_then(line_ends).ok_or_else(|| wrong(Expected(expected)))?);
            }
            _ => {}
        }
        Ok(())
    }
}

/// One `[submissions."NAME"]`.
#[derive(Clone)]
pub struct Student {
    pub name: String,
    pub span: Span,
    pub exceptions: Exceptions,
    /// One for each of `exceptions.tests`.
    pub pattern_spans: Vec<Span>,
}

/// The tables below a key such as `submissions`, in the file's order.
fn tables_under<'a, 'i>(
    table: &'a DeTable<'i>,
    key: &str,
    findings: &mut Findings,
) -> Vec<(String, Span, &'a DeTable<'i>)> {
    let mut as_table = |name: &str, value: &'a Spanned<DeValue<'i>>| {
        let expected = || Expected(Message::new("expected-submission-table"));
        findings.keep(
            value.get_ref().as_table().ok_or_else(|| wrong_value(name, span_of(value), expected()).into()),
        )
    };
    let mut tables = Vec::new();
    for (name, value) in table.get(key).and_then(|value| as_table(key, value)).into_iter().flatten() {
        let inner = as_table(name.get_ref(), value);
        tables.extend(inner.map(|inner| (name.get_ref().to_string(), span_of(name), inner)));
    }
    tables.sort_by_key(|(_, span, _)| span.start);
    tables
}

pub fn students_in(table: &DeTable<'_>, base: &Path, findings: &mut Findings) -> Vec<Student> {
    let mut students = Vec::new();
    for (name, span, table) in tables_under(table, "submissions", findings) {
        let Commands { invocation, build, .. } =
            exceptions_in(table, &[&TEST_KEYS[..], &STUDENT_KEYS].concat(), base, findings);
        let (mut tests, mut pattern_spans) = (Vec::new(), Vec::new());
        for (pattern, span, table) in tables_under(table, "tests", findings) {
            tests.push((
                pattern.replace('\\', "/"),
                exceptions_in(table, &TEST_KEYS, base, findings).invocation,
            ));
            pattern_spans.push(span);
        }
        let project = table.get("project").and_then(|value| {
            let path = parse_inner_path(value.get_ref().as_str().unwrap_or_default());
            findings.keep(path.map_err(|expected| wrong_value("project", span_of(value), expected).into()))
        });
        students.push(Student {
            name,
            span,
            exceptions: Exceptions { project, build, invocation, tests },
            pattern_spans,
        });
    }
    students
}

fn exceptions_in(table: &DeTable<'_>, keys: &[&str], base: &Path, findings: &mut Findings) -> Commands {
    for key in table.keys() {
        let name = key.get_ref().replace('_', "-");
        if !keys.contains(&&*name) {
            let warning = Diagnostic::warning(Code::UnknownSetting).with("text", name.as_str());
            let warning = warning.with("names", keys.join(", ")).at(span_of(key));
            findings.add(warning.suggesting(&name, keys.iter().copied()));
        }
    }
    Commands::of_table(table, base, findings)
}
