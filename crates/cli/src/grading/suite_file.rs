//! What a `pilha.toml` says about tests, beyond the machine and the limits that `run` reads too.

use std::path::Path;
use std::time::Duration;

use clap::ArgMatches;
use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings, Message};
use pilha_base::source::Span;
use pilha_grade::command::Candidate;
use pilha_grade::compare::{Comparison, Method};
use pilha_grade::results::Points;
use pilha_grade::rules::{Expectation, FaultStatus, Limits, Rules};
use pilha_grade::suite::files::split_extension;
use toml::de::{DeTable, DeValue};
use wildmatch::WildMatch;

use super::commands::{Commands, Student, students_in};
use crate::REGISTRY;
use crate::settings::{
    self, Expected, Settings, flag, parse_mebibytes, parse_seconds, parse_tolerance, span_of,
};

const LIMITS: [&str; 3] = ["step-limit", "time-limit", "output-limit"];

fn parse_weight(text: &str) -> Result<Points, Expected> {
    let weight = text.parse().ok().filter(|weight| (0.0..=Points::GREATEST_WEIGHT.into()).contains(weight));
    weight
        .map(Points::new)
        .ok_or_else(|| Expected(Message::new("expected-weight").with("most", Points::GREATEST_WEIGHT)))
}

fn one_of(names: &[&str]) -> Expected {
    let quoted: Vec<_> = names.iter().map(|name| format!("\"{name}\"")).collect();
    Expected(Message::new("expected-one-of").with("names", quoted.join(", ")))
}

fn parse_expectation(text: &str) -> Result<Expectation, Expected> {
    let codes = || Code::FAULTS.iter().map(|code| code.name()).chain(LIMITS);
    Ok(match text {
        "finished" => Expectation::Finish,
        "compile-error" => Expectation::Refusal,
        "fault" => Expectation::Fault(None),
        _ => {
            let unknown = || {
                one_of(&["finished", "compile-error", "fault"].into_iter().chain(codes()).collect::<Vec<_>>())
            };
            Expectation::Fault(Some(codes().find(|&code| code == text).ok_or_else(unknown)?))
        }
    })
}

fn parse_fault_status(text: &str) -> Result<FaultStatus, Expected> {
    match &*text.to_lowercase() {
        "nonzero" => Ok(FaultStatus::Nonzero),
        "any" => Ok(FaultStatus::Any),
        _ => Err(one_of(&["nonzero", "any"])),
    }
}

/// The settings of a whole file, of one `[tests.NAME]`, or of the flags.
#[derive(Clone, Default)]
pub struct Layer {
    pub settings: Settings,
    pub method: Option<Method>,
    pub tolerance: Option<f64>,
    print_stores: Option<bool>,
    fault_status: Option<FaultStatus>,
    pub commands: Commands,
    /// The command at the top of the file. That of `commands` is then a test's own.
    pub usual: Candidate,
    max_memory: Option<u64>,
    build_timeout: Option<Duration>,
    weight: Option<Points>,
    hidden: Option<bool>,
    pub ignored: Option<bool>,
    expectation: Option<Expectation>,
}

impl Layer {
    pub fn of_flags(flags: &ArgMatches) -> Result<Layer, Box<Diagnostic>> {
        Ok(Layer {
            settings: Settings::default().overridden_by(flags)?,
            method: flag::<String>(flags, "compare").as_deref().and_then(Method::named),
            tolerance: flag(flags, "tolerance"),
            fault_status: flag::<String>(flags, "fault-status")
                .and_then(|text| parse_fault_status(&text).ok()),
            commands: Commands::of_flags(flags)?,
            max_memory: flag(flags, "max-memory"),
            build_timeout: flag(flags, "build-timeout"),
            ..Layer::default()
        })
    }

    pub fn over(&self, below: Layer) -> Layer {
        Layer {
            settings: self.settings.over(below.settings),
            method: self.method.or(below.method),
            tolerance: self.tolerance.or(below.tolerance),
            print_stores: self.print_stores.or(below.print_stores),
            fault_status: self.fault_status.or(below.fault_status),
            commands: self.commands.over(below.commands),
            usual: self.usual.or(&below.usual).clone(),
            max_memory: self.max_memory.or(below.max_memory),
            build_timeout: self.build_timeout.or(below.build_timeout),
            weight: self.weight.or(below.weight),
            hidden: self.hidden.or(below.hidden),
            ignored: self.ignored.or(below.ignored),
            expectation: self.expectation.clone().or(below.expectation),
        }
    }

    pub fn rules(&self) -> Rules {
        let (given, usual) = (self.settings, Limits::DEFAULT);
        Rules {
            registry: &REGISTRY,
            machine: given.machine,
            preset: given.preset,
            limits: Limits {
                steps: given.max_steps.unwrap_or(usual.steps),
                output: given.max_output.unwrap_or(usual.output),
                time: given.timeout.unwrap_or(usual.time),
                memory: self.max_memory.unwrap_or(usual.memory),
                sizes: given.sizes(),
            },
            comparison: Comparison::new(self.method, self.tolerance),
            print_stores: self.print_stores.unwrap_or(false),
            fault_status: self.fault_status.unwrap_or_default(),
            checker: self.commands.checker.clone(),
            usual: self.usual.clone(),
            invocation: self.commands.invocation.clone(),
            weight: self.weight.unwrap_or(Points::ONE),
            hidden: self.hidden.unwrap_or(false),
            expectation: self.expectation.clone(),
        }
    }

    /// A short `timeout` is meant for the tests, so it does not shorten the build's.
    pub fn build_time(&self) -> Duration {
        self.build_timeout.unwrap_or(self.rules().limits.time.max(Limits::DEFAULT.time))
    }

    fn of_table(table: &DeTable<'_>, base: &Path, findings: &mut Findings) -> Layer {
        let mut layer = Layer { commands: Commands::of_table(table, base, findings), ..Layer::default() };
        layer.settings.read(table, base, findings);
        let limits = table.get("limits").and_then(|limits| limits.get_ref().as_table());
        for (key, value) in table.iter().chain(limits.into_iter().flatten()) {
            let name = key.get_ref().replace('_', "-");
            if let Err(expected) = layer.set(&name, value.get_ref()) {
                findings.add(settings::wrong_value(&name, span_of(value), expected));
            }
        }
        layer
    }

    fn set(&mut self, name: &str, value: &DeValue<'_>) -> Result<(), Expected> {
        let (number, text) = (settings::number_in(value), value.as_str().unwrap_or_default());
        match name {
            "compare" => self.method = Some(Method::named(text).ok_or_else(|| one_of(&Method::NAMES))?),
            "tolerance" => self.tolerance = Some(parse_tolerance(&number)?),
            "print-stores" => self.print_stores = Some(settings::truth_in(value)?),
            "fault-status" => self.fault_status = Some(parse_fault_status(text)?),
            "max-memory" => self.max_memory = Some(parse_mebibytes(&number)?),
            "build-timeout" => self.build_timeout = Some(parse_seconds(&number)?),
            "weight" => self.weight = Some(parse_weight(&number)?),
            "hidden" => self.hidden = Some(settings::truth_in(value)?),
            "ignore" => self.ignored = Some(settings::truth_in(value)?),
            "expect" => self.expectation = Some(parse_expectation(&text.to_lowercase())?),
            _ => {}
        }
        Ok(())
    }
}

pub struct Section {
    pub pattern: String,
    pub span: Span,
    pub is_used: bool,
    layer: Layer,
}

#[derive(Default)]
pub struct SuiteFile {
    pub common: Layer,
    /// The last that fits a test wins: patterns in the file's order, and then plain names.
    pub sections: Vec<Section>,
    pub students: Vec<Student>,
}

impl SuiteFile {
    /// For a file in the folder `base`, where the relative paths of its commands start.
    pub fn parse_in(base: &Path, text: &str, findings: &mut Findings) -> SuiteFile {
        let Some(table) = settings::table_in(text, findings) else { return SuiteFile::default() };
        let mut common = Layer::of_table(&table, base, findings);
        common.usual = std::mem::take(&mut common.commands.invocation.candidate);
        let mut file =
            SuiteFile { common, sections: Vec::new(), students: students_in(&table, base, findings) };
        let not_a_table = |name: &str, span| {
            settings::wrong_value(name, span, Expected(Message::new("expected-test-table")))
        };
        let Some(tests) = table.get("tests") else { return file };
        let Some(tests) = tests.get_ref().as_table() else {
            findings.add(not_a_table("tests", span_of(tests)));
            return file;
        };
        for (key, value) in tests {
            match value.get_ref().as_table() {
                Some(table) => {
                    let (pattern, layer) =
                        (key.get_ref().replace('\\', "/"), Layer::of_table(table, base, findings));
                    if let Some(build) = table.get("build") {
                        findings.add(
                            Diagnostic::error(Code::BadSettings)
                                .saying("suite-build-for-test")
                                .at(span_of(build)),
                        );
                    }
                    file.sections.push(Section { pattern, span: span_of(key), is_used: false, layer });
                }
                None => findings.add(not_a_table(key.get_ref(), span_of(value))),
            }
        }
        file.sections.sort_by_key(|section| (!section.pattern.contains(['*', '?']), section.span.start));
        file
    }

    /// Says whether it had any.
    pub fn forget_commands(&mut self) -> bool {
        let mut had_any = !std::mem::take(&mut self.students).is_empty();
        for layer in self.sections.iter_mut().map(|section| &mut section.layer).chain([&mut self.common]) {
            had_any |= layer.commands.templates().chain(layer.usual.command()).next().is_some();
            (layer.commands, layer.usual) = Default::default();
        }
        had_any
    }

    /// For a program with this path below the file's folder.
    pub fn layer_for(&mut self, path: &str) -> Layer {
        let mut layer = self.common.clone();
        for section in &mut self.sections {
            let pattern = WildMatch::new(&section.pattern);
            if pattern.matches(path) || pattern.matches(split_extension(path).0) {
                (section.is_used, layer) = (true, section.layer.over(layer));
            }
        }
        layer
    }
}
