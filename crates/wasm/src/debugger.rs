//! The debug session as the page drives it.

use std::collections::VecDeque;
use std::sync::Arc;

use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_debug::{Direction, Extent, Grain, Move, Progress, Session, Stop, Trigger};
use pilha_exec::run::{Outcome, Settings};
use pilha_isa::space::Space;
use pilha_isa::state::{Emitted, Notice};
use pilha_jit::{Tuning, accelerator};
use pilha_program::Program;
use pilha_report::picture::Picture;
use pilha_report::{Words, describe_stop};
use pilha_why::output;
use serde::{Deserialize, Serialize};

use crate::analysis::Place;
use crate::document::Document;
use crate::keyboard::Keyboard;
use crate::problem::Problem;
use crate::references::References;
use crate::sanitizer::Sanitizer;
use crate::wording;

const EXTENT: Extent = Extent { frames: 16, blocks: 24, cells: 64 };
/// A loop can warn or fire a directive without end.
const MOST_WARNINGS: usize = 20;
const MOST_LINES: usize = 200;
/// Output that rushes past is redrawn many times a second, so less of it is shown.
const TAIL_WHILE_MOVING: usize = 2048;

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub enum Destination {
    Next,
    Previous,
    /// To the start of a line, in any call.
    Line(Heading),
    /// The same, but each call on the way is part of the move.
    Over(Heading),
    /// To just after the present call, or back to it.
    Out(Heading),
    /// The next breakpoint, or the end.
    Onward,
    /// The same, but a breakpoint on the present instruction counts.
    FirstStop,
    Step(u64),
    /// The instruction that last wrote the cell with this name.
    Writer(String),
}

#[derive(Clone, Copy, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub enum Heading {
    Forward,
    Backward,
}

impl From<Heading> for Direction {
    fn from(heading: Heading) -> Self {
        match heading {
            Heading::Forward => Direction::Forward,
            Heading::Backward => Direction::Backward,
        }
    }
}

#[derive(Clone, Copy, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub enum Spot {
    Line(usize),
    /// Of the source that a map names.
    SourceLine(usize),
    Address(u32),
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub enum Activity {
    Still,
    Moving,
    Waiting,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct State {
    activity: Activity,
    picture: Picture,
    /// The next instruction, unless the run is past its code.
    place: Option<Place>,
    /// The cells of the picture's globals are a bank of registers.
    has_registers: bool,
    /// Each value carries its type.
    is_typed: bool,
    /// The sanitizer objects to the next instruction.
    is_objected: bool,
    status: String,
    /// Why the last move stopped, if that is news.
    remark: Option<String>,
    output: String,
    /// The lines typed so far, each at its offset in `output`, in UTF-16 units.
    echoes: Vec<(usize, String)>,
    /// The main block's variables, at the end of a run that printed nothing.
    variables: Option<String>,
    /// Says how much of the output is left out.
    output_cut: Option<String>,
    /// What debugging directives have shown.
    lines: Vec<String>,
    problems: Vec<Problem>,
    breakpoints: Vec<Place>,
}

pub struct Debugger {
    program: Arc<Program>,
    pub session: Session,
    activity: Activity,
    remark: Option<Message>,
    keyboard: Keyboard,
    sanitizer: Option<Sanitizer>,
    references: References,
    warnings: Vec<Diagnostic>,
    lines: VecDeque<Message>,
    /// A run has only one ending, and explaining it takes a replay.
    explained_ending: Option<Vec<Diagnostic>>,
}

impl Debugger {
    pub fn new(program: Arc<Program>, settings: Settings, sanitizes: bool) -> Self {
        let mut session = program.debug(settings);
        session.accelerate(accelerator(Tuning::PAGE));
        Debugger {
            session,
            sanitizer: sanitizes.then(|| Sanitizer::new(&program, settings)),
            program,
            activity: Activity::Still,
            remark: None,
            keyboard: Keyboard::default(),
            references: References::default(),
            warnings: Vec::new(),
            lines: VecDeque::new(),
            explained_ending: None,
        }
    }

    pub fn restart(&mut self) {
        self.session.restart();
        (self.activity, self.remark, self.explained_ending) = (Activity::Still, None, None);
        (self.keyboard, self.references) = Default::default();
        if let Some(sanitizer) = &mut self.sanitizer {
            *sanitizer = Sanitizer::new(&self.program, self.session.run().settings());
        }
        self.warnings.clear();
        self.lines.clear();
    }

    pub fn feed(&mut self, bytes: &[u8], is_last: bool) {
        self.keyboard.give(bytes, is_last, &mut self.session);
        self.references = References::default();
    }

    pub fn type_ahead(&mut self, bytes: &[u8], is_last: bool) {
        self.keyboard.type_ahead(bytes, is_last);
    }

    /// Sets a breakpoint, or if it toggles, clears those that are there.
    pub fn mark(&mut self, spot: Spot, toggles: bool, document: &Document) {
        let places = self.session.places();
        let address = match spot {
            Spot::Address(address) => places.at_address(address.into()).ok(),
            Spot::SourceLine(line) => places.at_line(line).ok(),
            Spot::Line(line) if document.disassembly.is_none() && !document.is_mapped() => {
                places.at_line(line).ok()
            }
            Spot::Line(line) => {
                places.addresses.iter().copied().find(|&address| document.line_at(address) >= Some(line))
            }
        };
        let is_there = |own: u32| match spot {
            _ if Some(own) == address => true,
            Spot::Line(line) => document.line_at(own) == Some(line),
            Spot::SourceLine(line) => document.source_line_at(own) == Some(line),
            Spot::Address(_) => false,
        };
        let set = self.session.breakpoints().iter().filter(|own| own.trigger.address().is_some_and(is_there));
        let ids: Vec<u32> = set.map(|breakpoint| breakpoint.id).collect();
        // Neither can fail: the ids were just read, and there is no condition.
        if let Some(address) = address.filter(|_| ids.is_empty()) {
            let _ = self.session.add_breakpoint(Trigger::Reach(address), None);
        }
        for id in ids.into_iter().filter(|_| toggles) {
            let _ = self.session.remove_breakpoint(id);
        }
    }

    pub fn start(&mut self, destination: Destination) {
        let wanted = match destination {
            Destination::Next => Ok(Move::Into(Direction::Forward, Grain::Instruction, 1)),
            Destination::Previous => Ok(Move::Into(Direction::Backward, Grain::Instruction, 1)),
            Destination::Line(heading) => Ok(Move::Into(heading.into(), Grain::Line, 1)),
            Destination::Over(heading) => Ok(Move::Over(heading.into(), Grain::Line, 1)),
            Destination::Out(heading) => Ok(Move::Out(heading.into(), 0)),
            Destination::FirstStop if self.session.breakpoint_here().is_some() => {
                Err(Message::new("playground-breakpoint"))
            }
            Destination::FirstStop | Destination::Onward => Ok(Move::Continue(Direction::Forward)),
            Destination::Step(step) => Ok(Move::GoTo(step)),
            Destination::Writer(cell) => {
                let value = self.session.scene().evaluate(&format!("${cell}"), 0);
                value.and_then(|value| value.cell()).map(Move::LastWrite)
            }
        };
        self.remark = wanted.map(|wanted| self.session.start(wanted)).err();
    }

    pub fn pause(&mut self) {
        self.session.pause();
    }

    pub fn resume(&mut self, budget: u64) -> Activity {
        if !self.session.is_moving() {
            return self.activity;
        }
        self.activity = match self.session.resume(budget) {
            Progress::Moving => Activity::Moving,
            Progress::NeedsInput if self.keyboard.answer(&mut self.session) => {
                self.references = References::default();
                Activity::Moving
            }
            Progress::NeedsInput => Activity::Waiting,
            Progress::Stopped(stop) => {
                self.remark = match stop {
                    // The page shows no numbers for them.
                    Stop::Breakpoint { .. } => Some(Message::new("playground-breakpoint")),
                    _ => describe_stop(&stop, self.session.scene()),
                };
                Activity::Still
            }
        };
        for emitted in self.session.take_fresh() {
            match emitted {
                Emitted::Output(_) => {}
                Emitted::Notice(Notice::Line(line)) => self.lines.push_back(line),
                Emitted::Notice(Notice::Diagnostic(warning)) => self.warnings.push(*warning),
            }
        }
        if let Some(sanitizer) = &mut self.sanitizer
            && let Some(step) = sanitizer.catch_up(&self.program, &self.session, &self.keyboard.given)
        {
            self.session.start(Move::GoTo(step));
            self.activity = Activity::Moving;
        }
        if self.activity == Activity::Still && self.is_objected() {
            self.remark = Some(Message::new("playground-objection"));
        }
        self.warnings.truncate(MOST_WARNINGS);
        self.lines.drain(..self.lines.len().saturating_sub(MOST_LINES));
        self.activity
    }

    pub fn state(&mut self, document: &Document, words: &Words) -> State {
        let mut view = self.session.view(EXTENT);
        if self.activity != Activity::Moving {
            self.references.mark(&mut view, EXTENT, &self.program, &self.session, &self.keyboard.given);
        }
        let picture = Picture::of(&view, &self.session, words);
        let status = self.status().with("step", picture.step).with("furthest", picture.furthest);
        let (output, echoes, left_out) = self.terminal();
        let addresses = self.session.breakpoints().iter().filter_map(|own| own.trigger.address());
        let breakpoints = addresses.map(|address| Place::of(address, document)).collect();
        let layout = self.program.machine().layout();
        State {
            activity: self.activity,
            place: picture.instruction.as_ref().map(|_| Place::of(picture.address, document)),
            has_registers: layout.space(Space::Globals).title.ends_with("registers"),
            // With frames, as in PL/0, nearly every cell is an integer, and to say so would be noise.
            is_typed: !layout.space(layout.stack.space).integers_only && layout.frames.is_none(),
            is_objected: self.is_objected(),
            picture,
            status: words.say(&status),
            remark: self.remark.as_ref().map(|remark| words.say(remark)),
            output,
            echoes,
            variables: self.variables(words),
            output_cut: (left_out > 0)
                .then(|| words.say(&Message::new("playground-output-cut").with("count", left_out))),
            lines: self.lines.iter().map(|line| words.say(line)).collect(),
            problems: self.problems(document, words),
            breakpoints,
        }
    }

    /// The end of the output, the typed lines in it, and how many bytes came before it.
    fn terminal(&self) -> (String, Vec<(usize, String)>, u64) {
        let (mut tail, length) = self.session.output();
        if self.activity == Activity::Moving {
            tail = &tail[tail.len().saturating_sub(TAIL_WHILE_MOVING)..];
        }
        let mut left_out = length - tail.len() as u64;
        if left_out > 0 {
            // The cut may be inside a character.
            let partial = tail.iter().take(3).take_while(|&&byte| byte & 0xC0 == 0x80).count();
            (tail, left_out) = (&tail[partial..], left_out + partial as u64);
        }
        let run = self.session.run();
        let text = |bytes| output::decode(bytes, self.program.family.code_page(), run.ending().is_some());
        // At rest before a read, its line has not been typed yet.
        let is_reading = self.activity != Activity::Still || run.ending().is_some();
        let echoes =
            self.keyboard.echoes_before(run.state().steps + u64::from(is_reading)).filter_map(|echo| {
                let before = tail.get(..usize::try_from(echo.printed.checked_sub(left_out)?).ok()?)?;
                Some((text(before).encode_utf16().count(), echo.line.clone()))
            });
        (text(tail).into_owned(), echoes.collect(), left_out)
    }

    fn variables(&self, words: &Words) -> Option<String> {
        let run = self.session.run();
        let has_printed = self.session.output().1 > 0 || !self.lines.is_empty();
        run.ending().filter(|ending| ending.outcome == Outcome::Finished && !has_printed)?;
        let text = pilha_report::main_variables(&self.program, run, words)?;
        Some(wording::without_flags(text.trim_end(), words))
    }

    fn problems(&mut self, document: &Document, words: &Words) -> Vec<Problem> {
        let (run, input) = (self.session.run(), &self.keyboard.given.bytes);
        let ending: &[Diagnostic] = match run.ending() {
            Some(_) => {
                self.explained_ending.get_or_insert_with(|| self.program.explain_fault(run, Some(input)))
            }
            None => &[],
        };
        let objection =
            self.sanitizer.iter().filter_map(Sanitizer::objection).flat_map(|own| &own.diagnostics);
        let diagnostics = ending.iter().chain(objection).chain(&self.warnings);
        diagnostics.map(|own| Problem::new(own, document, words)).collect()
    }

    fn is_objected(&self) -> bool {
        let objection = self.sanitizer.as_ref().and_then(Sanitizer::objection);
        objection.is_some_and(|objection| objection.step == self.session.run().state().steps)
    }

    fn status(&self) -> Message {
        Message::new(match (self.activity, self.session.run().ending().map(|ending| ending.outcome)) {
            (Activity::Moving, _) => "playground-moving",
            (Activity::Waiting, _) => "playground-waiting",
            (Activity::Still, _) if self.is_objected() => "playground-failed",
            (Activity::Still, Some(Outcome::Finished)) => "playground-finished",
            (Activity::Still, Some(_)) => "playground-failed",
            (Activity::Still, None) if self.session.furthest() == 0 => "playground-ready",
            (Activity::Still, None) => "playground-at-step",
        })
    }
}
