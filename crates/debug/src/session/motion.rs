//! Moves in both directions, a budget at a time.
//!
//! A move back replays the stretch since the latest checkpoint and keeps the last place in it
//! where it could stop. If there is none, it tries the stretch before.

use pilha_base::datum::Datum;
use pilha_base::diagnostic::Message;
use pilha_exec::run::Pause;
use pilha_isa::space::Cell;

use super::Session;
use super::breakpoints::BREAK;
use crate::interpreter::StopConditions;

/// The flag of an address where a step by lines may stop.
pub(super) const STATEMENT: u8 = 4;
/// What a look at the state costs, in ordinary steps.
const LOOK_WORK: u64 = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Forward,
    Backward,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grain {
    Instruction,
    Line,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    /// So many steps, following calls.
    Into(Direction, Grain, u64),
    /// So many steps, each call being part of one.
    Over(Direction, Grain, u64),
    /// Out of the frame with this number: to just after its return, or back to its call.
    Out(Direction, usize),
    Continue(Direction),
    /// To the state after so many steps, past any breakpoint.
    GoTo(u64),
    /// Back to the instruction that last wrote the cell, past any breakpoint.
    LastWrite(Cell),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Stop {
    Arrived,
    /// `mistake` says why the condition could not be evaluated.
    Breakpoint {
        id: u32,
        mistake: Option<Message>,
    },
    /// Going forward the change was just made; going back, the next instruction makes it.
    Watch {
        id: u32,
        name: String,
        old: Datum,
        new: Datum,
        mistake: Option<Message>,
    },
    /// The next instruction writes this value into the cell.
    Writer {
        cell: Cell,
        value: Datum,
    },
    /// The run is back where the search began.
    NeverWritten(Cell),
    /// There is nothing further back.
    Start,
    /// The run has an ending. It can still go back.
    Ended,
    Paused,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Progress {
    /// The budget is spent.
    Moving,
    NeedsInput,
    Stopped(Stop),
}

/// Where a move ends if nothing comes first.
#[derive(Clone, Copy)]
struct Goal {
    grain: Option<Grain>,
    /// The deepest call in which the grain counts.
    shallow: Option<i64>,
    /// The step that the move does not pass.
    bound: Option<u64>,
    writer_of: Option<Cell>,
}

impl Goal {
    const NONE: Goal = Goal { grain: None, shallow: None, bound: None, writer_of: None };

    /// Once a function is left, the next one that its caller calls is stepped over too.
    fn rise_to(&mut self, depth: i64) {
        self.shallow = self.shallow.map(|shallow| shallow.min(depth));
    }
}

/// The replay of one stretch.
struct Search {
    goal: Goal,
    origin: u64,
    start: u64,
    end: u64,
    /// The depths at those two steps, counted from the same zero as the goal's.
    start_depth: i64,
    end_depth: i64,
    /// The latest breakpoint or write.
    event: Option<(u64, Stop)>,
    /// The latest step of the goal's grain in each call that is still under way, with its depth.
    landings: Vec<(u64, i64)>,
    lowest: i64,
}

enum Phase {
    Forward(Goal),
    Backward(Search),
    /// Goes to a step, which also shows what the step before it did.
    Seek {
        step: u64,
        stop: Stop,
    },
}

pub(super) struct Motion {
    phase: Phase,
    /// What is left of a move that has a count.
    rest: Option<Move>,
}

/// The phase that comes next, if the present one is over.
type Turn = Option<Phase>;

impl Session {
    /// Begins a move, instead of any that is under way.
    pub fn start(&mut self, wanted: Move) {
        let (here, depth) = (self.history.steps(), self.history.conditions.depth);
        let by = |grain, shallow| Goal { grain: Some(grain), shallow, ..Goal::NONE };
        let (phase, rest) = match wanted {
            Move::GoTo(step) => (self.seek(step, Stop::Arrived), None),
            Move::Into(_, _, 0) | Move::Over(_, _, 0) => (self.seek(here, Stop::Arrived), None),
            Move::Into(Direction::Backward, Grain::Instruction, 1) if here > 0 => {
                (self.seek(here - 1, Stop::Arrived), None)
            }
            Move::Into(direction, Grain::Instruction, count) => {
                let bound = if direction == Direction::Forward {
                    here.checked_add(count)
                } else {
                    here.checked_sub(count)
                };
                (self.head(direction, Goal { bound, ..Goal::NONE }), None)
            }
            Move::Into(direction, grain, count) => (
                self.head(direction, by(grain, None)),
                (count > 1).then(|| Move::Into(direction, grain, count - 1)),
            ),
            Move::Over(direction, grain, count) => (
                self.head(direction, by(grain, Some(depth))),
                (count > 1).then(|| Move::Over(direction, grain, count - 1)),
            ),
            Move::Out(direction, frame) => {
                let shallow = (depth - 1).saturating_sub_unsigned(frame as u64);
                (self.head(direction, by(Grain::Instruction, Some(shallow))), None)
            }
            Move::Continue(direction) => (self.head(direction, Goal::NONE), None),
            Move::LastWrite(cell) => {
                (self.head(Direction::Backward, Goal { writer_of: Some(cell), ..Goal::NONE }), None)
            }
        };
        self.motion = Some(Motion { phase, rest });
    }

    /// Cuts the move short. It must still be resumed until it stops, which it soon does.
    pub fn pause(&mut self) {
        let step = match self.motion.take().map(|motion| motion.phase) {
            None => return,
            // What lies before the stretch's end has not been searched yet.
            Some(Phase::Backward(search)) => search.end,
            Some(_) => self.history.steps(),
        };
        self.motion = Some(Motion { phase: self.seek(step, Stop::Paused), rest: None });
    }

    pub fn is_moving(&self) -> bool {
        self.motion.is_some()
    }

    /// Goes on with the move for about as long as `budget` ordinary steps take.
    pub fn resume(&mut self, mut budget: u64) -> Progress {
        self.aim();
        while let Some(mut motion) = self.motion.take() {
            if let Phase::Seek { step, stop } = &motion.phase
                && let Some(stop) = self.arrival(*step, stop)
            {
                match motion.rest.filter(|_| stop == Stop::Arrived) {
                    Some(rest) => match self.breakpoint_here() {
                        Some(breakpoint) => return Progress::Stopped(breakpoint),
                        None => self.start(rest),
                    },
                    None => return Progress::Stopped(stop),
                }
                self.aim();
                continue;
            }
            let left = match &motion.phase {
                Phase::Forward(goal) => goal.bound.unwrap_or(u64::MAX),
                Phase::Backward(Search { end: step, .. }) | Phase::Seek { step, .. } => *step,
            };
            let distance = left - self.history.steps();
            let advanced = match &motion.phase {
                Phase::Seek { .. } => self.history.skip(budget, distance),
                Phase::Forward(Goal { grain: None, .. }) if self.breakpoints.is_empty() => {
                    self.history.skip(budget, distance)
                }
                Phase::Forward(_) | Phase::Backward(_) => self.history.advance(budget.min(distance)),
            };
            let turn = match &mut motion.phase {
                _ if advanced == Err(Pause::NeedsInput) => None,
                Phase::Forward(goal) => self.look_forward(goal),
                Phase::Backward(search) => self.look_back(search),
                Phase::Seek { .. } => None,
            };
            let has_turned = turn.is_some();
            self.motion = Some(Motion { phase: turn.unwrap_or(motion.phase), ..motion });
            if has_turned {
                self.aim();
            }
            budget = budget.saturating_sub(advanced.unwrap_or(0) + LOOK_WORK);
            match advanced {
                Err(Pause::NeedsInput) => return Progress::NeedsInput,
                _ if budget == 0 => return Progress::Moving,
                _ => {}
            }
        }
        Progress::Stopped(Stop::Arrived)
    }

    /// Tells the conditions where the present phase needs a look.
    fn aim(&mut self) {
        let goal = match self.motion.as_ref().map(|motion| &motion.phase) {
            Some(Phase::Forward(goal) | Phase::Backward(Search { goal, .. })) => Some(*goal),
            Some(Phase::Seek { .. }) | None => None,
        };
        let (always, watched) = match goal {
            Some(Goal { writer_of: None, .. }) => (BREAK, self.watched_cells()),
            _ => (0, goal.and_then(|goal| goal.writer_of).into_iter().collect()),
        };
        let conditions = &mut self.history.conditions;
        conditions.journal.watch(watched);
        conditions.always = always;
        conditions.shallow = goal.and_then(|goal| goal.shallow).unwrap_or(i64::MAX);
        conditions.when_shallow = goal.and_then(|goal| goal.grain).map_or(0, flag);
    }

    fn head(&mut self, direction: Direction, goal: Goal) -> Phase {
        let here = self.history.steps();
        self.history.conditions.lowest = self.history.conditions.depth;
        match direction {
            Direction::Forward => Phase::Forward(goal),
            Direction::Backward => self.search_before(here, self.history.conditions.depth, goal, here),
        }
    }

    fn seek(&mut self, step: u64, stop: Stop) -> Phase {
        let here = self.history.steps();
        if step < here || (step == here && step > 0 && self.history.last.is_none()) {
            self.history.rewind_before(step);
        }
        Phase::Seek { step, stop }
    }

    /// How a seek ends, if it is over.
    fn arrival(&mut self, step: u64, stop: &Stop) -> Option<Stop> {
        let here = self.history.steps();
        if self.run().ending().is_none() {
            return (here == step).then(|| stop.clone());
        }
        if here > 0 && self.history.last.is_none() {
            // The step before the ending is done again by the reference interpreter. A fault then takes one more try.
            self.history.rewind_before(here);
            while self.history.skip(u64::MAX, here.saturating_sub(self.history.steps())).is_ok() {}
        }
        let is_news = here == step && matches!(stop, Stop::Watch { .. } | Stop::NeverWritten(_));
        Some(if is_news { stop.clone() } else { Stop::Ended })
    }

    fn is_at_grain(&self, goal: &Goal) -> bool {
        let (conditions, address) = (&self.history.conditions, self.run().state().address);
        goal.grain.is_some_and(|grain| {
            goal.shallow.is_none_or(|shallow| conditions.depth <= shallow)
                && conditions.flags.get(address as usize).is_some_and(|own| own & flag(grain) != 0)
                && (grain == Grain::Instruction
                    || self.history.steps() == 0
                    || self.places.enters_line(conditions.previous, address))
        })
    }

    fn look_forward(&mut self, goal: &mut Goal) -> Turn {
        let here = self.history.steps();
        goal.rise_to(self.history.conditions.lowest);
        let stop = match self.watch_hit() {
            Some(watch) => watch,
            None if self.run().ending().is_some() => {
                return Some(Phase::Seek { step: here, stop: Stop::Ended });
            }
            None if goal.bound == Some(here) || self.is_at_grain(goal) => Stop::Arrived,
            None => self.breakpoint_here()?,
        };
        Some(self.seek(here, stop))
    }

    fn search_before(&mut self, end: u64, end_depth: i64, goal: Goal, origin: u64) -> Phase {
        let bound = goal.bound.unwrap_or(0);
        let seeks_nothing = goal.grain.is_none() && goal.writer_of.is_none() && self.breakpoints.is_empty();
        if end <= bound || seeks_nothing {
            return match (goal.writer_of, goal.bound) {
                (Some(cell), _) => self.seek(origin, Stop::NeverWritten(cell)),
                (None, Some(bound)) => self.seek(bound, Stop::Arrived),
                (None, None) => {
                    self.history.rewind_before(0);
                    self.seek(0, Stop::Start)
                }
            };
        }
        self.history.rewind_close_before(end);
        let (start, lowest) = (self.history.steps(), self.history.conditions.depth);
        self.history.conditions.lowest = lowest;
        let mut search = Search {
            goal,
            origin,
            start,
            end,
            start_depth: lowest,
            end_depth,
            event: None,
            landings: Vec::new(),
            lowest,
        };
        self.note_place(&mut search);
        Phase::Backward(search)
    }

    fn note_place(&self, search: &mut Search) {
        let (here, depth) = (self.history.steps(), self.history.conditions.depth);
        if self.is_at_grain(&search.goal) {
            search.landings.pop_if(|&mut (_, own)| own == depth || search.goal.shallow.is_none());
            search.landings.push((here, depth));
        }
        if search.goal.writer_of.is_none()
            && let Some(stop) = self.breakpoint_here()
        {
            search.event = Some((here, stop));
        }
    }

    fn look_back(&mut self, search: &mut Search) -> Turn {
        let here = self.history.steps();
        let conditions = &mut self.history.conditions;
        let lowest = std::mem::replace(&mut conditions.lowest, conditions.depth);
        search.lowest = search.lowest.min(lowest);
        while search
            .landings
            .pop_if(|&mut (_, depth)| search.goal.shallow.is_some() && depth > lowest)
            .is_some()
        {}
        let write = match search.goal.writer_of {
            Some(cell) => (!conditions.journal.hits.is_empty())
                .then(|| Stop::Writer { cell, value: self.scene().datum(cell) }),
            None => self.watch_hit(),
        };
        if let Some(stop) = write {
            search.event = Some((here - 1, stop));
        }
        if here < search.end {
            self.note_place(search);
            return None;
        }
        let miscount = search.end_depth - self.history.conditions.depth;
        if miscount != 0 && search.goal.shallow.is_some() {
            // The stretch was skipped before, so its checkpoint counted calls from another zero than the goal does.
            self.history.shift_depths(search.start, miscount);
            return Some(self.search_before(search.end, search.end_depth, search.goal, search.origin));
        }
        let landing = search.landings.last().map(|&(step, _)| (step, Stop::Arrived));
        let found = search
            .event
            .take()
            .into_iter()
            .chain(landing)
            .filter(|&(step, _)| step >= search.goal.bound.unwrap_or(0));
        Some(
            match found.max_by_key(|(step, stop)| {
                (*step, !matches!(stop, Stop::Breakpoint { .. }), *stop != Stop::Arrived)
            }) {
                Some((step, stop)) => self.seek(step, stop),
                None => {
                    search.goal.rise_to(search.lowest);
                    self.search_before(search.start, search.start_depth, search.goal, search.origin)
                }
            },
        )
    }
}

fn flag(grain: Grain) -> u8 {
    match grain {
        Grain::Instruction => StopConditions::ANY,
        Grain::Line => STATEMENT,
    }
}
