//! `fuzz`: generated programs against a compiler or VM, until one shows a difference.

mod keep_going;

use std::collections::HashMap;
use std::fs;
use std::hash::{BuildHasher, RandomState};
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use clap::ArgMatches;
use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings, Message};
use pilha_fuzz::{Case, Fuzzer, LANGUAGES, MICROJAVA, Specimen};
use pilha_grade::causes::Effort;
use pilha_grade::compare::{self, Comparison, Method};
use pilha_grade::examiner::{Candidate, Desk, Examiner};
use pilha_grade::preparation::look_past_fault;
use pilha_grade::results::{TestResult, Verdict};
use pilha_grade::rules::{Expectation, FaultStatus, LineEnds, Rules};
use pilha_grade::suite::Test;
use pilha_grade::{Trouble, visible, work};
use pilha_program::{Choice, Preset};

use super::suite_file::{Layer, SuiteFile};
use super::{Stop, examiner, progress, say, shard, show_all, submission, usage};
use crate::console::Console;
use crate::open::read_settings_with;
use crate::settings::{self, Settings, flag};
use crate::{Exit, REGISTRY, files};

const USUAL_COUNT: u64 = 1000;
/// A student's code may be this many times longer than ours before it counts as endless.
const STEP_ALLOWANCE: u64 = 50;
pub const FUZZ_MAX_STEPS: u64 = pilha_fuzz::MOST_STEPS * STEP_ALLOWANCE;
/// A command that hangs would make shrinking take hours.
const LONGEST_SHRINKING: Duration = Duration::from_secs(120);

struct Search<'a> {
    fuzzer: Fuzzer,
    rules: Rules,
    examiner: &'a Examiner,
    submission: pilha_grade::project::Project,
    seed: u64,
    /// Where findings are saved.
    folder: PathBuf,
}

struct Finding {
    specimen: Specimen,
    result: TestResult,
}

/// The results of the failing programs, by their text and input.
type Results = HashMap<(String, String), TestResult>;

fn key(case: &Case) -> (String, String) {
    (case.text.clone(), case.input.clone())
}

pub fn fuzz(flags: &ArgMatches, console: &Console) -> Result<Exit, Stop> {
    let examiner = examiner(flags, console)?;
    let mut given = Layer::of_flags(flags)?.over(course_settings(console)?);
    let (fuzzer, machine) = choose_fuzzer(flags, &examiner.candidate, given.settings, console)?;
    if fuzzer.extension() == MICROJAVA {
        // Most of these compilers read no other line end.
        given.commands.invocation.line_ends.get_or_insert(LineEnds::Crlf);
    }
    given.settings.machine = Some(machine);
    given.settings.max_steps = given.settings.max_steps.or(Some(FUZZ_MAX_STEPS));
    given.method = given.method.or(fuzzer.advice("compare").and_then(Method::named));
    given.tolerance = given.tolerance.or(fuzzer.advice("tolerance").and_then(|text| text.parse().ok()));
    let seed = flag(flags, "seed").unwrap_or_else(|| RandomState::new().hash_one(()) % 1_000_000);
    let folder = flag(flags, "findings").unwrap_or_else(|| PathBuf::from("findings"));
    let submission = submission(flags)?;
    let mut rules = given.rules();
    // No course names a status for faults, and every program that has one prints something after it.
    if !flags.contains_id("fault-status") {
        rules.fault_status = FaultStatus::Any;
    }
    let search = Search { fuzzer, rules, examiner: &examiner, submission, seed, folder };
    say(&Message::new("fuzz-start").with("seed", seed.to_string()), console);

    let (shard, count) = (shard(flags), flag(flags, "count").unwrap_or(USUAL_COUNT));
    let ours = (count.saturating_sub(shard.index as u64 - 1).div_ceil(shard.count as u64))
        .min(u32::MAX.into()) as usize;
    let number_of = |index: usize| shard.index as u64 + index as u64 * shard.count as u64;
    if flags.get_flag("keep-going") {
        return search.keep_going(ours, number_of, console);
    }
    let Some(finding) = search.first_finding(ours, number_of)? else {
        return Ok(nothing_found(ours, console));
    };
    search.report(&search.shrink(finding, console), console)?;
    Ok(Exit::Fault)
}

fn answer(message: &Message, console: &Console) -> Exit {
    console.answer((console.words.say(message) + "\n").as_bytes())
}

fn nothing_found(count: usize, console: &Console) -> Exit {
    answer(&Message::new("fuzz-nothing").with("count", count), console)
}

/// A saved finding is only a program, and `test` would judge it by other defaults.
fn flags_to_repeat(rules: &Rules, case: &Case) -> String {
    let mut flags = String::new();
    if let Some(machine) = rules.machine {
        flags += &format!("-m {}", pilha_report::machine_flag(machine));
    }
    if rules.invocation.line_ends == Some(LineEnds::Crlf) {
        flags += " --line-ends crlf";
    }
    let comparison = rules.comparison;
    if comparison != Comparison::default() {
        flags += &format!(" --compare {}", Method::NAMES[comparison.method as usize]);
        flags.extend(comparison.tolerance.map(|tolerance| format!(" --tolerance {tolerance}")));
    }
    if case.fault.is_some() && rules.fault_status == FaultStatus::Any {
        flags += " --fault-status any";
    }
    flags
}

/// The machine and the preset that the nearest `pilha.toml` names, since there is no program to tell them by.
fn course_settings(console: &Console) -> Result<Layer, Stop> {
    let mut layer = Layer::default();
    if let Some(path) = settings::find(Path::new("-")) {
        let (opened, file) = read_settings_with(&path, |text, findings| {
            SuiteFile::parse_in(path.parent().unwrap_or(&path), text, findings)
        });
        opened.show(console);
        let Settings { machine, preset, .. } = file.ok_or(Stop::Explained)?.common.settings;
        (layer.settings.machine, layer.settings.preset) = (machine, preset);
    }
    Ok(layer)
}

fn choose_fuzzer(
    flags: &ArgMatches,
    candidate: &Candidate,
    Settings { machine, preset, .. }: Settings,
    console: &Console,
) -> Result<(Fuzzer, Choice), Stop> {
    let wanted = flag::<String>(flags, "source-language");
    let language = LANGUAGES.iter().find(|language| wanted.as_deref() == Some(language.name));
    let without: Vec<String> = flags.get_many("without").into_iter().flatten().cloned().collect();
    let mut findings = Findings::default();
    let chosen = match (candidate, REGISTRY.language_of_extension(wanted.as_deref()), machine) {
        (Candidate::Compiler(_), Some(source), machine) => {
            let family = source.family();
            let fitting = machine.filter(|choice| choice.family.name() == family.name());
            if let Some(other) = machine.filter(|_| fitting.is_none() && flags.contains_id("machine")) {
                let mistake = Diagnostic::error(Code::WrongMachine)
                    .saying("source-wrong-machine")
                    .with("language", source.extension());
                return Err(mistake.with("actual", family.name()).with("chosen", other.family.name()).into());
            }
            let machine = fitting.unwrap_or(Choice { family, dialect: None });
            // A binary object says which dialect it is in, and a listing does not.
            if let Some(dialect) =
                family.dialects().first().filter(|_| fitting.is_none() && !family.has_binary_objects())
            {
                let warning = Diagnostic::warning(Code::DialectAssumed).saying("suite-dialect-assumed");
                findings.add(warning.with("machine", format!("{}:{dialect}", family.name())));
            }
            if let Some(language) = language {
                (Fuzzer::for_language(&REGISTRY, language, machine, &without, &mut findings), machine)
            } else {
                let preset = preset.map_or_else(|| usual_preset(machine, console), Ok)?;
                let machine = Choice { family, dialect: machine.dialect.or(Some(preset.dialect)) };
                (Fuzzer::for_microjava(&REGISTRY, preset, machine, &without, &mut findings), machine)
            }
        }
        (Candidate::Vm(_), None, Some(machine)) if machine.family.fuzz_grammar().is_empty() => {
            let mistake = Diagnostic::error(Code::Usage).saying("described-no-fuzz");
            return Err(mistake.with("machine", machine.to_string()).into());
        }
        (Candidate::Vm(_), None, Some(machine)) => {
            (Fuzzer::for_machine(&REGISTRY, machine, &without, &mut findings), machine)
        }
        _ => return Err(usage("usage-fuzz").into()),
    };
    let is_sound = !findings.has_errors();
    show_all(findings.into_list(), console);
    if is_sound { Ok(chosen) } else { Err(Stop::Explained) }
}

/// Each of MicroJava's dialects has a preset of its name, with what all years of its course share.
fn usual_preset(machine: Choice, console: &Console) -> Result<Preset, Box<Diagnostic>> {
    let name = machine.dialect.or(machine.family.dialects().first().copied()).unwrap_or_default();
    say(&Message::new("fuzz-no-preset").with("preset", name), console);
    REGISTRY.preset(name)
}

impl Search<'_> {
    fn examine(&self, desk: &mut Desk<'_>, case: &Case) -> Result<TestResult, Trouble> {
        desk.examine(&self.test_of(case), &self.submission)
    }

    fn test_of(&self, case: &Case) -> Test {
        let file_name = format!("program.{}", self.fuzzer.extension());
        let mut test = Test::new(String::new(), file_name.into(), self.fuzzer.file(case), self.rules.clone());
        (test.input, test.answer) = (case.input.clone(), Some(compare::decode(&case.output, test.code_page)));
        if let Some(code) = case.fault {
            test.expectation = Expectation::Fault(Some(code.name()));
            let loading = test.load();
            look_past_fault(&mut test, &loading);
        }
        test
    }

    fn try_program(&self, desk: &mut Desk<'_>, number: u64) -> Result<Finding, Trouble> {
        let specimen = self.fuzzer.specimen(self.seed, number).ok_or_else(|| usage("fuzz-no-programs"))?;
        Ok(Finding { result: self.examine(desk, &specimen.case)?, specimen })
    }

    /// The failing program with the lowest number, so that the number of jobs changes nothing.
    fn first_finding(
        &self,
        count: usize,
        number_of: impl Fn(usize) -> u64 + Sync,
    ) -> Result<Option<Finding>, Trouble> {
        let (bar, mut findings) = (progress(count), Vec::new());
        work::in_parallel(
            count,
            self.examiner.jobs,
            || self.examiner.desk(),
            |desk, index| self.try_program(desk, number_of(index)),
            |_, tried: Finding| {
                bar.inc(1);
                findings.extend(Some(tried).filter(|tried| !tried.result.passed()));
                Ok(if findings.is_empty() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) })
            },
        )?;
        Ok(findings.into_iter().min_by_key(|finding| finding.specimen.number))
    }

    /// Ctrl-C, or trouble, only ends the shrinking: what was found is still reported.
    fn shrink(&self, finding: Finding, console: &Console) -> Finding {
        let Finding { specimen, result } = finding;
        let mut results = Results::new();
        let (mut desk, started, was_refused) =
            (self.examiner.desk(), Instant::now(), result.verdict == Verdict::CompileError);
        let lines = specimen.case.text.lines().count();
        let (bar, mut is_cut_short) =
            (progress(lines).with_message(console.words.plain("fuzz-shrinking")), false);
        let specimen = self.fuzzer.shrink(specimen, |case| {
            let tried = (started.elapsed() < LONGEST_SHRINKING).then(|| self.examine(&mut desk, case).ok());
            let Some(tried) = tried.flatten() else {
                is_cut_short = true;
                return ControlFlow::Break(());
            };
            // A program that the compiler refuses shows another bug than one that it gets wrong.
            let still_fails = !tried.passed() && (tried.verdict == Verdict::CompileError) == was_refused;
            if still_fails {
                bar.set_position(lines.saturating_sub(case.text.lines().count()) as u64);
                results.insert(key(case), tried);
            }
            ControlFlow::Continue(still_fails)
        });
        drop(bar);
        if is_cut_short {
            say(&Message::new("fuzz-cut-short"), console);
        }
        let result = results.remove(&key(&specimen.case)).unwrap_or(result);
        Finding { specimen, result }
    }

    /// Shows a finding, and saves it.
    fn report(&self, finding: &Finding, console: &Console) -> Result<(), Stop> {
        console.answer(self.describe(finding, console).as_bytes());
        let saved = Message::new("fuzz-saved").with("path", self.save(finding)?.display().to_string());
        answer(&saved.with("flags", flags_to_repeat(&self.rules, &finding.specimen.case)), console);
        Ok(())
    }

    fn describe(&self, finding: &Finding, console: &Console) -> String {
        let (specimen, mut result) = (&finding.specimen, finding.result.clone());
        // After Ctrl-C the finding is still shown, without its cause.
        let tests = [self.test_of(&specimen.case)];
        let _ = self.examiner.desk().explain(&tests, std::slice::from_mut(&mut result), Effort::STUDENT);
        let paragraph = |message: Message, text: &str| match text.is_empty() {
            true => String::new(),
            false => format!("{}\n\n{}\n", console.words.say(&message), visible::indented(text, "    ")),
        };
        let found =
            Message::new("fuzz-found").with("number", specimen.number).with("seed", self.seed.to_string());
        let constructs = self.fuzzer.constructs(specimen).join(",");
        let hint =
            console.words.say(&Message::new("fuzz-constructs").with("names", constructs.as_str())) + "\n";
        let fault = specimen.case.fault.map(|code| Message::new("fuzz-must-fault").with("code", code.name()));
        let fault = fault.map(|message| console.words.say(&message) + "\n\n").unwrap_or_default();
        format!(
            "{}{}{fault}{}: {}\n\n{}",
            paragraph(found, &specimen.case.text),
            paragraph(Message::new("fuzz-input"), &specimen.case.input),
            result.verdict.name(),
            result.explanation(),
            if constructs.is_empty() { "" } else { &hint }
        )
    }

    /// As a test, so that the folder is a suite. An earlier finding is never replaced.
    fn save(&self, finding: &Finding) -> Result<PathBuf, Stop> {
        let folder = &self.folder;
        fs::create_dir_all(folder).map_err(Trouble::writing(folder))?;
        let (case, stem) =
            (&finding.specimen.case, format!("seed-{}-{}", self.seed, finding.specimen.number));
        let program = self.fuzzer.file(case);
        let contents =
            [(self.fuzzer.extension(), &program[..]), ("in", case.input.as_bytes()), ("ans", &case.output)];
        let is_free = |path: &PathBuf| {
            contents.iter().all(|(extension, bytes)| {
                fs::read(path.with_extension(extension)).map_or(true, |there| there == *bytes)
            })
        };
        let names =
            (1..).map(|copy| folder.join(if copy == 1 { stem.clone() } else { format!("{stem}-{copy}") }));
        let path = names.into_iter().find(is_free).unwrap_or_default();
        for (extension, bytes) in contents {
            // A test with an answer must finish. Without one it expects pilha's own result, which is the fault.
            if extension == "in" && bytes.is_empty() || extension == "ans" && case.fault.is_some() {
                continue;
            }
            files::write(&path.with_extension(extension), bytes)?;
        }
        Ok(path.with_extension(self.fuzzer.extension()))
    }
}
