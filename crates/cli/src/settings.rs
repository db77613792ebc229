//! The machine and the limits, from flags and from the nearest `pilha.toml`.

use std::fmt;
use std::path::{Component, Path, PathBuf};
use std::time::Duration;

use clap::ArgMatches;
use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings, Message};
use pilha_base::source::Span;
use pilha_isa::space::MOST_CELLS;
use pilha_isa::state::MemorySizes;
use pilha_program::{Choice, Preset};
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use crate::{REGISTRY, descriptions};

/// Notepad adds `.txt`, and Windows takes any case.
const FILE_NAMES: [&str; 3] = ["pilha.toml", "pilha.toml.txt", "Pilha.toml"];
const KEYS: [&str; 8] =
    ["machine", "preset", "max-steps", "timeout", "max-output", "stack-size", "heap-size", "course-limits"];
/// Read by `test` and `grade`, and passed over here.
const SUITE_KEYS: &[&str] = &[
    "compare",
    "tolerance",
    "print-stores",
    "checker",
    "fault-status",
    "line-ends",
    "vm",
    "compiler",
    "build",
    "folder",
    "reads",
    "writes",
    "submissions",
    "max-memory",
    "build-timeout",
    "weight",
    "hidden",
    "ignore",
    "expect",
    "tests",
];

/// What a wrong value should have been.
#[derive(Debug)]
pub struct Expected(pub Message);

impl fmt::Display for Expected {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.0.id)
    }
}

impl std::error::Error for Expected {}

pub fn parse_count(text: &str) -> Result<u64, Expected> {
    text.replace('_', "").parse().map_err(|_| Expected(Message::new("expected-count")))
}

pub fn parse_cells(text: &str) -> Result<u32, Expected> {
    let cells = text.replace('_', "").parse().ok().filter(|cells| (1..=MOST_CELLS).contains(cells));
    cells.ok_or_else(|| Expected(Message::new("expected-cells").with("most", MOST_CELLS)))
}

pub fn parse_seconds(text: &str) -> Result<Duration, Expected> {
    let seconds = text.replace(',', ".").parse().ok().filter(|&seconds: &f64| seconds > 0.0);
    seconds
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok())
        .ok_or_else(|| Expected(Message::new("expected-seconds")))
}

/// Gives bytes.
pub fn parse_mebibytes(text: &str) -> Result<u64, Expected> {
    let mebibytes = text.replace('_', "").parse::<u32>().ok().filter(|&mebibytes| mebibytes > 0);
    mebibytes
        .map(|mebibytes| u64::from(mebibytes) << 20)
        .ok_or_else(|| Expected(Message::new("expected-mebibytes")))
}

pub fn parse_tolerance(text: &str) -> Result<f64, Expected> {
    let tolerance = text.replace(',', ".").parse().ok().filter(|tolerance| (0.0..=1.0).contains(tolerance));
    tolerance.ok_or_else(|| Expected(Message::new("expected-tolerance")))
}

/// A path that cannot leave the folder where it starts.
pub fn parse_inner_path(text: &str) -> Result<PathBuf, Expected> {
    let path = PathBuf::from(text.replace('\\', "/"));
    let stays = path.components().all(|part| matches!(part, Component::Normal(_) | Component::CurDir));
    if stays && !text.is_empty() { Ok(path) } else { Err(Expected(Message::new("expected-inner-path"))) }
}

#[derive(Clone, Copy, Default)]
pub struct Settings {
    pub machine: Option<Choice>,
    pub preset: Option<Preset>,
    pub max_steps: Option<u64>,
    pub timeout: Option<Duration>,
    pub max_output: Option<u64>,
    pub stack_size: Option<u32>,
    pub heap_size: Option<u32>,
    pub course_limits: bool,
}

/// The settings file in the program's folder, or in the nearest one above it.
pub fn find(program: &Path) -> Option<PathBuf> {
    let folder = std::path::absolute(program).ok()?.parent()?.canonicalize().ok()?;
    folder.ancestors().flat_map(|folder| FILE_NAMES.map(|name| folder.join(name))).find(|path| path.is_file())
}

pub fn span_of<T>(spanned: &Spanned<T>) -> Span {
    Span::new(spanned.span().start, spanned.span().end)
}

pub fn table_in<'a>(text: &'a str, findings: &mut Findings) -> Option<DeTable<'a>> {
    let mistake = |error: toml::de::Error| {
        let place = error.span().unwrap_or_default();
        let span = Span::new(text.floor_char_boundary(place.start), text.ceil_char_boundary(place.end));
        let mistake = Diagnostic::error(Code::BadSettings).at(span);
        Box::new(match error.message() {
            "duplicate key" => mistake.saying("settings-repeated").with("text", &text[span.range()]),
            _ => mistake,
        })
    };
    findings.keep(DeTable::parse(text).map(Spanned::into_inner).map_err(mistake))
}

pub fn wrong_value(name: &str, span: Span, Expected(expected): Expected) -> Diagnostic {
    Diagnostic::error(Code::BadSettings).saying("bad-setting").with("text", name).at(span).help(expected)
}

/// A number as a flag would spell it. Any other value is empty, which no flag accepts.
pub fn number_in(value: &DeValue<'_>) -> String {
    let number = match value {
        DeValue::Integer(integer) => {
            i128::from_str_radix(integer.as_str(), integer.radix()).map(|number| number.to_string()).ok()
        }
        DeValue::Float(float) => float.as_str().parse().map(|number: f64| number.to_string()).ok(),
        _ => None,
    };
    number.unwrap_or_default()
}

pub fn truth_in(value: &DeValue<'_>) -> Result<bool, Expected> {
    value.as_bool().ok_or_else(|| Expected(Message::new("expected-truth")))
}

/// A flag's value, if the command has that flag and it was given.
pub fn flag<T: Clone + Send + Sync + 'static>(flags: &ArgMatches, name: &str) -> Option<T> {
    flags.try_get_one::<T>(name).ok().flatten().cloned()
}

impl Settings {
    pub fn parse(text: &str, folder: &Path, findings: &mut Findings) -> Settings {
        let mut settings = Settings::default();
        if let Some(table) = table_in(text, findings) {
            settings.read(&table, folder, findings);
        }
        settings
    }

    /// The path of a machine's description counts from `folder`.
    pub fn read(&mut self, table: &DeTable<'_>, folder: &Path, findings: &mut Findings) {
        for (key, value) in table {
            let name = key.get_ref().replace('_', "-");
            match (name.as_str(), value.get_ref()) {
                ("limits", DeValue::Table(limits)) => self.read(limits, folder, findings),
                ("machine", DeValue::String(machine)) => {
                    self.machine = findings.keep(
                        descriptions::choice(machine, folder)
                            .map_err(|unknown| unknown.at(span_of(value)).into()),
                    );
                }
                ("preset", DeValue::String(preset)) => {
                    self.preset = findings
                        .keep(REGISTRY.preset(preset).map_err(|unknown| unknown.at(span_of(value)).into()));
                }
                (name, given) if KEYS.contains(&name) => {
                    if let Err(expected) = self.set_limit(name, given) {
                        findings.add(wrong_value(name, span_of(value), expected));
                    }
                }
                (name, _) if SUITE_KEYS.contains(&name) => {}
                (name, _) => {
                    let known = [&KEYS[..], SUITE_KEYS].concat();
                    let warning = Diagnostic::warning(Code::UnknownSetting)
                        .with("text", key.get_ref().as_ref())
                        .with("names", known.join(", "));
                    findings.add(warning.at(span_of(key)).suggesting(name, known));
                }
            }
        }
    }

    fn set_limit(&mut self, name: &str, value: &DeValue<'_>) -> Result<(), Expected> {
        let number = number_in(value);
        match name {
            "max-steps" => self.max_steps = Some(parse_count(&number)?),
            "timeout" => self.timeout = Some(parse_seconds(&number)?),
            "max-output" => self.max_output = Some(parse_count(&number)?),
            "stack-size" => self.stack_size = Some(parse_cells(&number)?),
            "heap-size" => self.heap_size = Some(parse_cells(&number)?),
            "course-limits" => self.course_limits = truth_in(value)?,
            "preset" => return Err(Expected(Message::new("expected-quoted-preset"))),
            _ => return Err(Expected(Message::new("expected-quoted-machine"))),
        }
        Ok(())
    }

    pub fn sizes(&self) -> MemorySizes {
        MemorySizes { stack: self.stack_size, heap: self.heap_size, course_limits: self.course_limits }
    }

    /// These settings, with `below` filling in what they leave open.
    pub fn over(self, below: Settings) -> Settings {
        Settings {
            machine: self.machine.or(below.machine),
            preset: self.preset.or(below.preset),
            max_steps: self.max_steps.or(below.max_steps),
            timeout: self.timeout.or(below.timeout),
            max_output: self.max_output.or(below.max_output),
            stack_size: self.stack_size.or(below.stack_size),
            heap_size: self.heap_size.or(below.heap_size),
            course_limits: self.course_limits || below.course_limits,
        }
    }

    /// These settings with a command's flags on top.
    pub fn overridden_by(self, flags: &ArgMatches) -> Result<Settings, Box<Diagnostic>> {
        let given = Settings {
            machine: flag::<String>(flags, "machine")
                .as_deref()
                .map(|name| descriptions::choice(name, Path::new("")))
                .transpose()?,
            preset: flag::<String>(flags, "preset")
                .as_deref()
                .map(|text| REGISTRY.preset(text))
                .transpose()?,
            max_steps: flag(flags, "max-steps"),
            timeout: flag(flags, "timeout"),
            max_output: flag(flags, "max-output"),
            stack_size: flag(flags, "stack-size"),
            heap_size: flag(flags, "heap-size"),
            course_limits: flag(flags, "course-limits").unwrap_or(false),
        };
        Ok(given.over(self))
    }
}
