//! Where a run went wrong, and which instructions had a part in that.

use pilha_program::editing::Role;
use rustc_hash::FxHashMap;

use crate::code::Code;
use crate::observation::Observation;
use crate::output::{Mismatch, values_at};
use crate::proposals::{Hints, Shape};
use crate::question::Goal;
use crate::source::Reference;
use crate::trace::Trace;

/// What an edit costs more if its instruction only steered the run to the wrong value, or did not even that.
const STEERS: f32 = 0.3;
const ELSEWHERE: f32 = 0.8;
/// And if the run did not leave its source there.
const AWAY_FROM_DEPARTURE: f32 = 1.5;

/// So much of a run is traced to see its calls return.
const STEPS_FOR_CALLS: u64 = 5000;

pub struct Scene {
    pub mismatch: Option<Mismatch>,
    /// Of the first wrong value in the output. Absent if the output is right as far as it goes.
    pub wrong_offset: Option<usize>,
    /// The node that printed there.
    printer: Option<usize>,
    /// It ends with that value, the fault, or some turns of the endless loop.
    pub trace: Trace,
    /// By how much each call changes the stack's depth, also for calls that return only after the wrong value.
    call_effects: FxHashMap<usize, i32>,
    /// In the budget's steps.
    pub cost: u64,
}

impl Scene {
    pub fn new(code: &Code<'_>, goal: &Goal<'_>, run: &Observation, mismatch: Option<Mismatch>) -> Self {
        let wrong_offset = mismatch.and_then(|mismatch| {
            let (_, value) = values_at(goal.expected.output, &run.output, mismatch);
            (!value.is_empty()).then(|| mismatch.actual.clamp(value.start, value.end - 1))
        });
        // The blank after a value that is too short is a part of what went wrong.
        let last_byte =
            wrong_offset.zip(mismatch).map(|(own, mismatch)| run.byte_at(own.max(mismatch.actual)));
        // One step more takes in an instruction that faults.
        let step = last_byte.map_or(run.last_step(), |byte| run.step_after_byte(byte)) + 1;
        let trace = Trace::before(code, goal.settings, goal.input, step, last_byte);
        let (mut call_effects, mut cost) = (FxHashMap::default(), trace.cost());
        let has_calls = (0..code.len()).any(|index| code.role(index) == Role::Call);
        if has_calls && wrong_offset.is_some() && step < STEPS_FOR_CALLS {
            let longer = Trace::new(code, goal.settings, goal.input, 0..STEPS_FOR_CALLS, None);
            (cost, call_effects) = (cost + longer.cost(), longer.call_effects);
        }
        call_effects.extend(&trace.call_effects);
        let printer = wrong_offset.and_then(|offset| trace.printer_of(run.byte_at(offset)));
        Scene { mismatch, wrong_offset, printer, trace, call_effects, cost }
    }

    pub fn step(&self) -> u64 {
        self.trace.process.state.steps
    }

    pub fn shape(&self, code: &Code<'_>) -> Shape {
        Shape::new(code, &self.call_effects)
    }

    /// For each instruction, what an edit there costs more, and its last node in the trace.
    pub fn distances(&self, code: &Code<'_>, source: Option<&Reference<'_>>) -> Vec<(f32, usize)> {
        let trace = &self.trace;
        // Where the trace of an endless loop ends is chance.
        let last = trace.end.and(trace.nodes.len().checked_sub(1));
        let root = self.printer.or(last);
        let steers =
            |index| matches!(code.role(index), Role::Branch | Role::Jump | Role::Call | Role::Return);
        let data = trace.slice(|position, _| Some(position) == root);
        let control = trace.slice(|_, node| steers(node.index));
        let mut distances = vec![(ELSEWHERE, 0); code.len()];
        for (position, node) in trace.nodes.iter().enumerate() {
            let distance = match (data[position], control[position]) {
                (true, _) => 0.0,
                (_, true) => STEERS,
                _ => ELSEWHERE,
            };
            distances[node.index] = (distances[node.index].0.min(distance), position);
        }
        if let Some(departure) = source.and_then(|source| source.departure(code, trace, None)) {
            let others =
                distances.iter_mut().enumerate().filter(|(index, _)| !departure.near.contains(index));
            others.for_each(|(_, (distance, _))| *distance += AWAY_FROM_DEPARTURE);
        }
        distances
    }

    pub fn hints(&self, goal: &Goal<'_>, run: &Observation) -> Hints {
        let mut hints = Hints::default();
        let Some(mismatch) = self.mismatch else { return hints };
        let (wanted, found) = values_at(goal.expected.output, &run.output, mismatch);
        // A width that is wrong moves the value's end.
        let moved =
            (wanted.end as i32 - mismatch.expected as i32) - (found.end as i32 - mismatch.actual as i32);
        let numbers =
            [&goal.expected.output[wanted], &run.output[found]].map(|text| text.parse::<i32>().ok());
        let character =
            |text: &str, at: usize| text[text.floor_char_boundary(at)..].chars().next().map(|own| own as i32);
        let characters =
            [character(goal.expected.output, mismatch.expected), character(&run.output, mismatch.actual)];
        for [wanted, found] in [numbers, characters] {
            hints.constants.extend(wanted);
            hints.differences.extend(wanted.zip(found).map(|(wanted, found)| wanted.wrapping_sub(found)));
        }
        hints.differences.push(moved);
        hints
    }
}
