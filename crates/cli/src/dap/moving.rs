//! The requests that move, and the events that moves cause.

use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_debug::Direction::{Backward, Forward};
use pilha_debug::{Grain, Move, Progress, Stop};
use pilha_isa::state::{Emitted, Notice};
use pilha_report::{Words, describe_stop};
use serde::Deserialize;
use serde_json::{Value, json};

use super::breakpoints::Breakpoints;
use super::launch::Debuggee;
use super::wire::Outbox;
use super::{Reply, THREAD};
use crate::characters::Characters;
use crate::{Exit, pace};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Status {
    /// It starts when the editor has set its breakpoints.
    Launched {
        stops_on_entry: bool,
    },
    Moving,
    WaitingForInput,
    Stopped,
}

/// Where the debuggee is in its conversation with the editor.
pub struct Course {
    status: Status,
    /// Where the latest steps by lines began, so that Step Back undoes each whether it entered calls or not.
    trail: Vec<u64>,
    output: Characters,
}

impl Course {
    pub fn new(stops_on_entry: bool) -> Self {
        Course {
            status: Status::Launched { stops_on_entry },
            trail: Vec::new(),
            output: Characters::default(),
        }
    }
}

#[derive(Deserialize)]
pub struct Stepping {
    granularity: Option<String>,
}

impl Debuggee {
    pub fn is_busy(&self) -> bool {
        self.course.status == Status::Moving
    }

    pub fn step(&mut self, command: &str, stepping: Stepping, outbox: &mut Outbox) -> Reply {
        let grain = if stepping.granularity.as_deref() == Some("instruction") {
            Grain::Instruction
        } else {
            Grain::Line
        };
        let (run, mut trail) = (self.session.run(), self.course.trail.clone());
        let here = run.state().steps;
        let wanted = match command {
            "continue" => Move::Continue(Forward),
            "reverseContinue" => Move::Continue(Backward),
            "next" => Move::Over(Forward, grain, 1),
            "stepIn" => Move::Into(Forward, grain, 1),
            "stepOut" => Move::Out(Forward, 0),
            _ => match trail.pop().filter(|_| grain == Grain::Line) {
                Some(step) => Move::GoTo(step),
                None if grain == Grain::Line && self.session.info().source_map().is_some() => {
                    Move::Over(Backward, grain, 1)
                }
                None => Move::Into(Backward, grain, 1),
            },
        };
        match wanted {
            Move::Over(Forward, Grain::Line, _) | Move::Into(Forward, Grain::Line, _) => trail.push(here),
            Move::GoTo(_) => {}
            _ => trail.clear(),
        }
        if wanted == Move::Continue(Forward)
            && self.course.status == Status::Stopped
            && self.fault().is_some()
        {
            // Going on from a fault ends the program, as an uncaught exception does.
            self.exit(Exit::Fault, outbox);
        } else if wanted == Move::Continue(Forward) && self.stops_at_end && self.has_stopped_at_end() {
            self.exit(Exit::Finished, outbox);
        } else if wanted != Move::Continue(Forward) || !self.session.is_moving() {
            self.begin(wanted)?;
            self.course.trail = trail;
        }
        Ok(if command == "continue" { json!({ "allThreadsContinued": true }) } else { Value::Null })
    }

    fn has_stopped_at_end(&self) -> bool {
        self.course.status == Status::Stopped && self.session.run().ending().is_some()
    }

    fn begin(&mut self, wanted: Move) -> Result<(), Message> {
        if self.session.is_moving() {
            return Err(Message::new("dap-running"));
        }
        self.session.start(wanted);
        self.containers.clear();
        self.course.status = Status::Moving;
        Ok(())
    }

    /// A move that the editor's own buttons did not ask for, so it must be told.
    pub fn jump(&mut self, wanted: Move, outbox: &mut Outbox) -> Result<(), Message> {
        self.begin(wanted)?;
        self.course.trail.clear();
        outbox.event("continued", json!({ "threadId": THREAD, "allThreadsContinued": true }));
        Ok(())
    }

    pub fn pause(&mut self) -> Value {
        self.session.pause();
        self.course.status = match self.course.status {
            Status::Launched { .. } => Status::Launched { stops_on_entry: true },
            Status::Moving | Status::WaitingForInput => Status::Moving,
            Status::Stopped => Status::Stopped,
        };
        Value::Null
    }

    /// Returns whether the program was waiting for the line.
    pub fn offer_input(&mut self, line: &str) -> bool {
        let is_waiting = self.course.status == Status::WaitingForInput;
        if is_waiting {
            self.session.feed_input(format!("{line}\n").as_bytes());
            self.course.status = Status::Moving;
        }
        is_waiting
    }

    /// Does a slice of whatever there is to do.
    pub fn advance(
        &mut self,
        is_configured: bool,
        breakpoints: &Breakpoints,
        outbox: &mut Outbox,
        words: &Words,
    ) {
        let progress = match self.course.status {
            Status::Launched { stops_on_entry: true } if is_configured => Progress::Stopped(Stop::Start),
            Status::Launched { .. } if is_configured => self.session.breakpoint_here().map_or_else(
                || {
                    self.session.start(Move::Continue(Forward));
                    pace::resume_briefly(&mut self.session)
                },
                Progress::Stopped,
            ),
            Status::Moving => pace::resume_briefly(&mut self.session),
            _ => return,
        };
        self.deliver(outbox, words);
        self.course.status = match progress {
            Progress::Moving => Status::Moving,
            Progress::NeedsInput => {
                outbox.output("console", &(words.plain("dap-type-input") + "\n"));
                Status::WaitingForInput
            }
            Progress::Stopped(stop) => {
                self.announce(&stop, breakpoints, outbox, words);
                Status::Stopped
            }
        };
    }

    fn deliver(&mut self, outbox: &mut Outbox, words: &Words) {
        for emitted in self.session.take_fresh() {
            match emitted {
                Emitted::Output(bytes) => print(&self.course.output.take(&bytes), outbox),
                Emitted::Notice(Notice::Line(line)) => outbox.output("stderr", &(words.say(&line) + "\n")),
                Emitted::Notice(Notice::Diagnostic(warning)) => {
                    outbox.output("stderr", &self.rendered(&warning, words))
                }
            }
        }
        if self.session.run().ending().is_some() {
            print(&self.course.output.finish(), outbox);
        }
    }

    fn fault(&self) -> Option<&Diagnostic> {
        self.session.run().ending()?.diagnostic.as_ref()
    }

    fn exit(&self, exit: Exit, outbox: &mut Outbox) {
        outbox.event("exited", json!({ "exitCode": exit as u8 }));
        outbox.event("terminated", json!({}));
    }

    fn announce(&mut self, stop: &Stop, breakpoints: &Breakpoints, outbox: &mut Outbox, words: &Words) {
        let here = self.session.run().state().steps;
        self.course.trail.retain(|&step| step < here && *stop == Stop::Arrived);
        let mut description = describe_stop(stop, self.session.scene()).map(|message| words.say(&message));
        let hit = match stop {
            Stop::Breakpoint { id, .. } | Stop::Watch { id, .. } => breakpoints.identify(*id),
            _ => None,
        };
        let reason = match (stop, self.fault()) {
            (Stop::Ended, None) if self.stops_at_end => {
                description = Some(words.plain("dap-finished"));
                "pause"
            }
            (Stop::Ended, None) => return self.exit(Exit::Finished, outbox),
            (Stop::Ended, Some(fault)) => {
                outbox.output("stderr", &self.rendered(fault, words));
                if self.never_stops {
                    return self.exit(Exit::Fault, outbox);
                }
                description = Some(words.say(&fault.message));
                "exception"
            }
            (Stop::Arrived, _) => "step",
            (Stop::Start, _) => "entry",
            (Stop::Paused, _) => "pause",
            (Stop::Writer { .. } | Stop::NeverWritten(_), _) => "goto",
            (Stop::Breakpoint { .. } | Stop::Watch { .. }, _) => {
                hit.map_or("breakpoint", |(_, reason)| reason)
            }
        };
        let is_news = matches!(
            stop,
            Stop::Watch { .. }
                | Stop::Writer { .. }
                | Stop::NeverWritten(_)
                | Stop::Breakpoint { mistake: Some(_), .. }
        );
        if let Some(news) = description.as_ref().filter(|_| is_news) {
            outbox.output("console", &format!("{news}\n"));
        }
        let body = json!({
            "reason": reason,
            "description": description,
            "text": description.as_ref().filter(|_| reason == "exception"),
            "threadId": THREAD,
            "allThreadsStopped": true,
            "hitBreakpointIds": hit.map(|(id, _)| [id]),
        });
        outbox.event("stopped", body);
    }

    pub fn exception(&self, words: &Words) -> Reply {
        let fault = self.fault().ok_or_else(|| Message::new("dap-no-fault"))?;
        let message = words.say(&fault.message);
        let details = json!({ "message": message, "stackTrace": self.rendered(fault, words) });
        Ok(
            json!({ "exceptionId": fault.code.name(), "description": message, "breakMode": "always", "details": details }),
        )
    }
}

fn print(text: &str, outbox: &mut Outbox) {
    if !text.is_empty() {
        outbox.output("stdout", text);
    }
}
