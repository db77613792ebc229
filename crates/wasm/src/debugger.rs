//! The debug session as the page drives it.

use std::collections::VecDeque;
use std::sync::Arc;

use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_base::text::CodePage;
use pilha_debug::{Direction, Extent, Grain, Move, Progress, Session, Stop, Trigger};
use pilha_exec::run::{Outcome, Settings};
use pilha_isa::machine::Switches;
use pilha_isa::state::{Emitted, Notice};
use pilha_program::Program;
use pilha_report::picture::Picture;
use pilha_report::{Words, describe_stop};
use serde::{Deserialize, Serialize};

use crate::analysis::Problem;
use crate::document::Document;
use crate::references::{Given, References};

const EXTENT: Extent = Extent { frames: 16, blocks: 24, cells: 64 };
/// A loop can warn or fire a directive without end.
const MOST_WARNINGS: usize = 20;
const MOST_LINES: usize = 200;
/// Output that rushes past is redrawn many times a second, so less of it is shown.
const TAIL_WHILE_MOVING: usize = 2048;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Destination {
    Next,
    Previous,
    /// The next breakpoint, or the end.
    Onward,
    /// The same, but a breakpoint on the present instruction counts.
    FirstStop,
    Step(u64),
    /// The instruction that last wrote the cell with this name.
    Writer(String),
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Spot {
    Line(usize),
    Address(u32),
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
pub enum Activity {
    Still,
    Moving,
    Waiting,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct State {
    activity: Activity,
    picture: Picture,
    /// The editor's line. In an object file, the picture's own line is the listing's.
    line: Option<usize>,
    status: String,
    /// Why the last move stopped, if that is news.
    remark: Option<String>,
    output: String,
    /// Says how much of the output is left out.
    output_cut: Option<String>,
    /// What debugging directives have shown.
    lines: Vec<String>,
    problems: Vec<Problem>,
    /// Each with its line in the editor.
    breakpoints: Vec<(u32, Option<usize>)>,
}

pub struct Debugger {
    program: Arc<Program>,
    pub session: Session,
    activity: Activity,
    remark: Option<Message>,
    input: Given,
    references: References,
    warnings: Vec<Diagnostic>,
    lines: VecDeque<Message>,
    /// A run has only one ending, and explaining it takes a replay.
    explained_ending: Option<Vec<Diagnostic>>,
}

impl Debugger {
    pub fn new(program: Arc<Program>, switches: Switches) -> Self {
        Debugger {
            session: program.debug(Settings { switches, ..Settings::default() }),
            program,
            activity: Activity::Still,
            remark: None,
            input: Given::default(),
            references: References::default(),
            warnings: Vec::new(),
            lines: VecDeque::new(),
            explained_ending: None,
        }
    }

    pub fn restart(&mut self) {
        self.session.restart();
        (self.activity, self.remark, self.explained_ending) = (Activity::Still, None, None);
        (self.input, self.references) = Default::default();
        self.warnings.clear();
        self.lines.clear();
    }

    pub fn feed(&mut self, bytes: &[u8], is_last: bool) {
        self.input.bytes.extend_from_slice(bytes);
        self.input.is_complete |= is_last;
        self.references = References::default();
        self.session.feed_input(bytes);
        if is_last {
            self.session.close_input();
        }
    }

    /// Sets a breakpoint, or if it toggles, clears those that are there.
    pub fn mark(&mut self, spot: Spot, toggles: bool, document: &Document) {
        let places = self.session.places();
        let address = match spot {
            Spot::Address(address) => places.at_address(address.into()).ok(),
            Spot::Line(line) if document.disassembly.is_none() => places.at_line(line).ok(),
            Spot::Line(line) => {
                places.addresses.iter().copied().find(|&address| document.line_at(address) >= Some(line))
            }
        };
        let is_there = |own: u32| {
            Some(own) == address || matches!(spot, Spot::Line(line) if document.line_at(own) == Some(line))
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
        self.warnings.truncate(MOST_WARNINGS);
        self.lines.drain(..self.lines.len().saturating_sub(MOST_LINES));
        self.activity
    }

    pub fn state(&mut self, document: &Document, words: &Words) -> State {
        let mut view = self.session.view(EXTENT);
        if self.activity != Activity::Moving {
            self.references.mark(&mut view, EXTENT, &self.program, &self.session, &self.input);
        }
        let picture = Picture::of(&view, &self.session, words);
        let status = self.status().with("step", picture.step).with("furthest", picture.furthest);
        let run = self.session.run();
        let ending: &[Diagnostic] = match run.ending() {
            Some(_) => self
                .explained_ending
                .get_or_insert_with(|| self.program.explain_fault(run, Some(&self.input.bytes))),
            None => &[],
        };
        let (mut tail, length) = self.session.output();
        if self.activity == Activity::Moving {
            tail = &tail[tail.len().saturating_sub(TAIL_WHILE_MOVING)..];
        }
        let left_out = length - tail.len() as u64;
        let addresses = self.session.breakpoints().iter().filter_map(|own| own.trigger.address());
        State {
            activity: self.activity,
            line: document.line_at(picture.address).filter(|_| picture.instruction.is_some()),
            picture,
            status: words.say(&status),
            remark: self.remark.as_ref().map(|remark| words.say(remark)),
            output: readable(tail, left_out > 0, self.program.family.code_page()),
            output_cut: (left_out > 0)
                .then(|| words.say(&Message::new("playground-output-cut").with("count", left_out))),
            lines: self.lines.iter().map(|line| words.say(line)).collect(),
            problems: ending
                .iter()
                .chain(&self.warnings)
                .map(|own| Problem::new(own, document, words))
                .collect(),
            breakpoints: addresses.map(|address| (address, document.line_at(address))).collect(),
        }
    }

    fn status(&self) -> Message {
        Message::new(match (self.activity, self.session.run().ending().map(|ending| ending.outcome)) {
            (Activity::Moving, _) => "playground-moving",
            (Activity::Waiting, _) => "playground-waiting",
            (Activity::Still, Some(Outcome::Finished)) => "playground-finished",
            (Activity::Still, Some(_)) => "playground-failed",
            (Activity::Still, None) if self.session.furthest() == 0 => "playground-ready",
            (Activity::Still, None) => "playground-at-step",
        })
    }
}

/// Output as text. A machine that prints bytes may be halfway through a character, and so may a cut.
fn readable(mut bytes: &[u8], is_cut: bool, code_page: CodePage) -> String {
    if is_cut {
        bytes = &bytes[bytes.iter().take(3).take_while(|&&byte| byte & 0xC0 == 0x80).count()..];
    }
    match std::str::from_utf8(bytes) {
        Err(mistake) if mistake.error_len().is_none() => String::from_utf8_lossy(bytes).into_owned(),
        _ => code_page.decode(bytes).into_owned(),
    }
}
