//! The machine and the limits, from flags and from the nearest `pilha.toml`.

use std::fmt;
use std::path::{Path, PathBuf};
use std::time::Duration;

use clap::ArgMatches;
use pilha_core::diagnostic::{Diagnostic, Findings, Message};
use pilha_core::layout::MOST_CELLS;
use pilha_core::load::Choice;
use pilha_core::text::Span;
use toml::Spanned;
use toml::de::{DeTable, DeValue};

const FILE_NAME: &str = "pilha.toml";
const KEYS: [&str; 7] =
    ["machine", "max-steps", "timeout", "max-output", "stack-size", "heap-size", "course-limits"];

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

#[derive(Clone, Copy, Default)]
pub struct Settings {
    pub machine: Option<Choice>,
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
    folder.ancestors().map(|folder| folder.join(FILE_NAME)).find(|path| path.is_file())
}

fn span_of<T>(spanned: &Spanned<T>) -> Span {
    Span::new(spanned.span().start, spanned.span().end)
}

impl Settings {
    pub fn parse(text: &str, findings: &mut Findings) -> Settings {
        let mut settings = Settings::default();
        match DeTable::parse(text) {
            Ok(table) => settings.read(table.get_ref(), findings),
            Err(error) => {
                let place = error.span().unwrap_or_default();
                findings.add(Diagnostic::error("bad-settings").at(Span::new(
                    text.floor_char_boundary(place.start),
                    text.ceil_char_boundary(place.end),
                )));
            }
        }
        settings
    }

    fn read(&mut self, table: &DeTable<'_>, findings: &mut Findings) {
        for (key, value) in table {
            let name = key.get_ref().replace('_', "-");
            match (name.as_str(), value.get_ref()) {
                ("limits", DeValue::Table(limits)) => self.read(limits, findings),
                ("machine", DeValue::String(machine)) => {
                    self.machine = findings
                        .keep(Choice::parse(machine).map_err(|unknown| unknown.at(span_of(value)).into()));
                }
                (name, given) if KEYS.contains(&name) => {
                    if let Err(Expected(expected)) = self.set_limit(name, given) {
                        findings.add(
                            Diagnostic::error("bad-settings")
                                .saying("bad-setting")
                                .with("text", name)
                                .at(span_of(value))
                                .help(expected),
                        );
                    }
                }
                (name, _) => {
                    let warning = Diagnostic::warning("unknown-setting")
                        .with("text", key.get_ref().as_ref())
                        .with("names", KEYS.join(", "));
                    findings.add(warning.at(span_of(key)).suggesting(name, KEYS));
                }
            }
        }
    }

    fn set_limit(&mut self, name: &str, value: &DeValue<'_>) -> Result<(), Expected> {
        let number = match value {
            DeValue::Integer(integer) => {
                i128::from_str_radix(integer.as_str(), integer.radix()).map(|number| number.to_string()).ok()
            }
            DeValue::Float(float) => float.as_str().parse().map(|number: f64| number.to_string()).ok(),
            _ => None,
        };
        let number = number.unwrap_or_default();
        match name {
            "max-steps" => self.max_steps = Some(parse_count(&number)?),
            "timeout" => self.timeout = Some(parse_seconds(&number)?),
            "max-output" => self.max_output = Some(parse_count(&number)?),
            "stack-size" => self.stack_size = Some(parse_cells(&number)?),
            "heap-size" => self.heap_size = Some(parse_cells(&number)?),
            "course-limits" => {
                self.course_limits =
                    value.as_bool().ok_or_else(|| Expected(Message::new("expected-truth")))?
            }
            _ => return Err(Expected(Message::new("expected-quoted-machine"))),
        }
        Ok(())
    }

    /// These settings with a command's flags on top. Only `run` has the limits.
    pub fn overridden_by(self, flags: &ArgMatches) -> Result<Settings, Box<Diagnostic>> {
        fn flag<T: Clone + Send + Sync + 'static>(flags: &ArgMatches, name: &str) -> Option<T> {
            flags.try_get_one::<T>(name).ok().flatten().cloned()
        }
        Ok(Settings {
            machine: flag::<String>(flags, "machine")
                .as_deref()
                .map(Choice::parse)
                .transpose()?
                .or(self.machine),
            max_steps: flag(flags, "max-steps").or(self.max_steps),
            timeout: flag(flags, "timeout").or(self.timeout),
            max_output: flag(flags, "max-output").or(self.max_output),
            stack_size: flag(flags, "stack-size").or(self.stack_size),
            heap_size: flag(flags, "heap-size").or(self.heap_size),
            course_limits: flag(flags, "course-limits").unwrap_or(false) || self.course_limits,
        })
    }
}
