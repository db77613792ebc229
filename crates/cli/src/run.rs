//! `run`: drives a run in slices, and between them does its I/O and looks at the clock.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use clap::ArgMatches;
use pilha_analysis::sanitizer::Mode;
use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_exec::run::{Limit, Outcome, Pause, Run, Settings, Statistics, trace_line};
use pilha_isa::machine::Switches;
use pilha_isa::state::{Emitted, Notice};
use pilha_jit::{Driver, Engine};
use pilha_program::Program;

use crate::console::Console;
use crate::keyboard::Keyboard;
use crate::open::{Opened, Purpose, open, program_path};
use crate::{Exit, files, jit_options};

/// A slice lasts about this long, whatever the engine's speed.
const SLICE_TIME: Duration = Duration::from_millis(4);
const SLICE_STEPS: std::ops::RangeInclusive<u64> = 1 << 10..=1 << 23;
/// A failing assertion in a loop must not make the report endless.
const MOST_REPORTED: usize = 1000;
/// Input is kept so that a fault can be replayed, but not without bound.
const MOST_INPUT_KEPT: usize = 1 << 20;

pub fn run(flags: &ArgMatches, console: &Console) -> Exit {
    let path = |name| flags.get_one::<PathBuf>(name).map(PathBuf::as_path);
    let (report_path, input_path) = (path("report"), path("input").unwrap_or(Path::new("-")));
    let overwrites = |report| {
        [program_path(flags), input_path]
            .into_iter()
            .try_for_each(|read| files::check_distinct(report, "--report", read))
    };
    if let Some(Err(mistake)) = report_path.map(overwrites) {
        return console.refuse(&mistake);
    }
    let options = match jit_options::from_environment() {
        Ok(options) => options,
        Err(mistake) => return console.refuse(&mistake),
    };
    let opened = open(flags, Purpose::Run, console);
    let mut diagnostics = opened.loading.diagnostics.clone();
    let (exit, run) = match opened.loading.program.clone().map(|program| (program, files::open(input_path))) {
        Some((program, Ok(input))) => {
            let mut host = Host::new(&program, Keyboard::new(input), &opened, flags, console);
            host.driver = host.driver.with_options(options);
            let exit = host.run_to_end();
            diagnostics.append(&mut host.diagnostics);
            // The process ends next, and freeing a large program's profile would take a twentieth of its run.
            std::mem::forget(host.driver);
            (exit, Some(host.run))
        }
        Some((_, Err(failure))) => {
            diagnostics.push((*failure).clone());
            (console.refuse(&failure), None)
        }
        None => (Exit::Invalid, None),
    };
    let Some(report_path) = report_path else { return exit };
    let report = pilha_report::report(
        opened.loading.choice,
        run.as_ref(),
        &diagnostics,
        opened.subject(),
        &console.words,
    );
    let written = match files::is_standard_stream(report_path) {
        true => console.answer(report.as_bytes()),
        false => files::write(report_path, report.as_bytes())
            .map_or_else(|failure| console.refuse(&failure), |()| Exit::Finished),
    };
    if written == Exit::Finished { exit } else { written }
}

fn start(program: &Program, opened: &Opened, flags: &ArgMatches) -> Run {
    let given = opened.settings;
    let switches = Switches { print_stores: flags.get_flag("print-stores") };
    let settings =
        Settings { max_steps: given.max_steps, max_output: given.max_output, sizes: given.sizes(), switches };
    if flags.get_flag("sanitize") {
        program.start_sanitized(settings, Mode::Report)
    } else {
        program.start(settings)
    }
}

/// Why the host could not go on.
enum Broken {
    Output(io::Error),
    Input(io::Error),
}

struct Host<'a> {
    program: &'a Program,
    run: Run,
    driver: Driver,
    keyboard: Keyboard,
    input: Option<Vec<u8>>,
    opened: &'a Opened,
    console: &'a Console,
    /// The lines of the trace that are not written yet.
    trace: Option<String>,
    statistics: Option<Statistics>,
    /// By an instruction or by a directive.
    has_printed: bool,
    started: Instant,
    interrupted: Arc<AtomicBool>,
    diagnostics: Vec<Diagnostic>,
}

impl<'a> Host<'a> {
    fn new(
        program: &'a Program,
        keyboard: Keyboard,
        opened: &'a Opened,
        flags: &ArgMatches,
        console: &'a Console,
    ) -> Self {
        let interrupted = Arc::new(AtomicBool::new(false));
        // Without the handler Ctrl-C still ends the process, only without saying where.
        let _ = signal_hook::flag::register(signal_hook::consts::SIGINT, interrupted.clone());
        Host {
            program,
            run: start(program, opened, flags),
            driver: Driver::new(flags.get_one::<Engine>("engine").copied().unwrap_or_default()),
            keyboard,
            input: Some(Vec::new()),
            opened,
            console,
            trace: flags.get_flag("trace").then(String::new),
            statistics: flags.get_flag("stats").then(Statistics::default),
            has_printed: false,
            started: Instant::now(),
            interrupted,
            diagnostics: Vec::new(),
        }
    }

    fn run_to_end(&mut self) -> Exit {
        if let Err(broken) = self.run_slices() {
            self.run.stop(Outcome::Interrupted, Message::new("output-closed"));
            return match broken {
                Broken::Output(error) => self.console.conclude(Err(error)),
                Broken::Input(error) => self.console.refuse(&files::failure(
                    Code::CannotRead,
                    Message::new("standard-input"),
                    &error,
                )),
            };
        }
        for diagnostic in self.program.explain_fault(&self.run, self.input.as_deref()) {
            self.console.show(&diagnostic, self.opened.subject());
            self.diagnostics.push(diagnostic);
        }
        if !self.has_printed
            && self.run.ending().is_some_and(|ending| ending.outcome == Outcome::Finished)
            && let Some(variables) =
                pilha_report::main_variables(self.program, &self.run, &self.console.words)
        {
            let _ = self.console.tell(&variables);
        }
        if let Some(statistics) = &self.statistics {
            let _ = self.console.tell(&pilha_report::statistics(statistics, &self.run, &self.console.words));
        }
        match self.run.ending().map(|ending| ending.outcome) {
            Some(Outcome::Finished) => Exit::Finished,
            Some(Outcome::Fault(_)) => Exit::Fault,
            Some(Outcome::Limit(_)) => Exit::Limit,
            Some(Outcome::Interrupted) | None => Exit::Interrupted,
        }
    }

    fn run_slices(&mut self) -> Result<(), Broken> {
        let mut slice = *SLICE_STEPS.start();
        loop {
            let began = Instant::now();
            let pause = self.advance(slice);
            let next = if began.elapsed() > SLICE_TIME { slice / 2 } else { slice * 2 };
            slice = next.clamp(*SLICE_STEPS.start(), *SLICE_STEPS.end());
            self.deliver().map_err(Broken::Output)?;
            match pause {
                Pause::Ended => return self.console.finish_printing().map_err(Broken::Output),
                Pause::NeedsInput => self.wait_for_input().map_err(Broken::Input)?,
                Pause::Budget | Pause::OutputFull => self.stop_if_due("interrupted", "time-limit"),
            }
        }
    }

    fn advance(&mut self, slice: u64) -> Pause {
        let (trace, statistics) = (&mut self.trace, &mut self.statistics);
        if trace.is_none() && statistics.is_none() {
            return match self.run.monitor().is_some() {
                true => self.run.interpret(slice),
                false => self.driver.resume_roughly(&mut self.run, slice),
            };
        }
        self.run.drive(slice, |run, _| {
            let (address, registers) = (run.state().address, run.state().registers);
            run.step()?;
            statistics.iter_mut().for_each(|statistics| statistics.count(run, address));
            let Some(trace) = trace else { return Ok(()) };
            trace.push_str(&pilha_report::harmless(&trace_line(run, address, registers)));
            trace.push('\n');
            // What a step prints belongs right after its line.
            if run.state().world.output.is_empty() { Ok(()) } else { Err(Pause::OutputFull) }
        })
    }

    fn deliver(&mut self) -> io::Result<()> {
        if let Some(trace) = self.trace.as_mut().filter(|trace| !trace.is_empty()) {
            self.console.tell(&std::mem::take(trace))?;
        }
        for emitted in self.run.take_output() {
            self.has_printed |= !matches!(emitted, Emitted::Notice(Notice::Diagnostic(_)));
            match emitted {
                Emitted::Output(bytes) => self.console.print(&bytes)?,
                Emitted::Notice(Notice::Line(line)) => {
                    self.console.tell(&(self.console.words.say(&line) + "\n"))?
                }
                Emitted::Notice(Notice::Diagnostic(diagnostic)) => {
                    self.console.show(&diagnostic, self.opened.subject());
                    self.diagnostics
                        .extend(Some(*diagnostic).filter(|_| self.diagnostics.len() < MOST_REPORTED));
                }
            }
        }
        Ok(())
    }

    fn wait_for_input(&mut self) -> io::Result<()> {
        while self.run.ending().is_none() {
            let Some(bytes) = self.keyboard.poll()? else {
                self.stop_if_due("interrupted-waiting", "time-limit-waiting");
                continue;
            };
            if self.input.as_ref().is_some_and(|kept| kept.len() > MOST_INPUT_KEPT) {
                self.input = None;
            }
            self.input.iter_mut().for_each(|kept| kept.extend_from_slice(&bytes));
            let input = &mut self.run.state_mut().world.input;
            if bytes.is_empty() {
                input.close()
            } else {
                input.feed(&bytes)
            }
            self.console.note_echo(bytes.ends_with(b"\n"));
            self.stop_if_due("interrupted", "time-limit");
            break;
        }
        Ok(())
    }

    fn stop_if_due(&mut self, interrupted: &'static str, timed_out: &'static str) {
        if self.interrupted.load(Ordering::Relaxed) {
            self.console.note_echo(false);
            self.run.stop(Outcome::Interrupted, Message::new(interrupted));
        } else if let Some(timeout) =
            self.opened.settings.timeout.filter(|&timeout| self.started.elapsed() >= timeout)
        {
            self.run.stop(
                Outcome::Limit(Limit::Time),
                Message::new(timed_out).with("seconds", timeout.as_secs_f64().to_string()),
            );
        }
    }
}
