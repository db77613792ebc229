//! Puts the evidence together into one answer.

use pilha_base::datum::Datum;
use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_exec::run::{Limit, Outcome as RunOutcome, Settings};
use rustc_hash::FxHashSet;

use crate::answer::{Answer, Outcome, Suspect};
use crate::budget::Budget;
use crate::code::Code;
use crate::derivation::{self, Derivation};
use crate::observation::Observation;
use crate::output::{self, Compare, position, values_at};
use crate::question::{Expected, Goal, Place, Question, limited};
use crate::ranking::Evidence;
use crate::search::{Findings, Repaired, Scene, search};
use crate::source::{Reference, STEPS_TO_COMPARE};
use crate::suspects::Accuser;
use crate::trace::Trace;

const MOST_SUSPECTS: usize = 5;
/// A repair that scores this much worse than the best is not worth the user's time.
const MARGIN: f32 = 6.0;

pub fn why(question: &Question<'_>) -> Answer {
    let (settings, input) = (limited(question.settings), question.input);
    let code = Code::new(question.program);
    let source_code = question.source.map(Code::new);
    let source_run = source_code.as_ref().map(|source| Observation::new(source, settings, input, None).0);
    let from_source = source_run.as_ref().and_then(expected_of);
    let expected = question.expected.or(from_source);
    let usual: Compare<'_> = if question.expected.is_some() { &output::exact } else { &output::nonblank };
    let compare = question.compare.unwrap_or(usual);
    let goal =
        Goal { settings, input, compare, expected: expected.unwrap_or(Expected { output: "", fault: None }) };

    let (run, process) = Observation::new(&code, settings, input, expected.and(Some(&goal)));
    let is_wrong =
        if expected.is_some() { !run.meets(&goal) } else { run.outcome != Some(RunOutcome::Finished) };
    let ends_as_expected =
        goal.expected.fault.is_some_and(|fault| run.outcome == Some(RunOutcome::Fault(fault)));
    let ending = if is_wrong && !ends_as_expected {
        question.program.explain_fault(&process, Some(input))
    } else {
        Vec::new()
    };
    drop(process);

    let (outcome, summary) = match (is_wrong, expected) {
        (true, _) => (Outcome::Wrong, "why-ends-badly"),
        (false, Some(_)) if question.expected.is_none() && question.compare.is_none() => {
            (Outcome::Right, "why-right-but-blanks")
        }
        (false, Some(_)) => (Outcome::Right, "why-right"),
        (false, None) => (Outcome::Unknown, "why-unknown"),
    };
    let mut answer = Answer {
        outcome,
        summary: Message::new(summary),
        ending,
        parting: None,
        suspects: Vec::new(),
        derivation: None,
        notes: Vec::new(),
        trials: 0,
        spent: 2 * (run.steps + source_run.as_ref().map_or(0, |run| run.steps)),
        unsearched: 0,
    };
    // A source that does not print what is expected cannot tell what the values on the way should be.
    let agrees = from_source.is_some_and(|own| {
        output::nonblank(goal.expected.output, own.output).is_none()
            || compare(goal.expected.output, own.output).is_none()
    });
    if source_run.is_some() && !agrees {
        answer.notes.push(Message::new(if from_source.is_some() {
            "why-source-disagrees"
        } else {
            "why-source-endless"
        }));
    }
    if is_wrong {
        let source = source_code.as_ref().zip(source_run.as_ref()).filter(|_| agrees);
        let source = source.map(|(code, run)| Reference::new(code, settings, input, run.steps));
        let scene = Scene::new(&code, &goal, &run, expected.and_then(|_| run.mismatch(&goal)));
        let inquiry = Inquiry { code: &code, goal: &goal, run: &run, scene: &scene, source: source.as_ref() };
        let mut findings = Findings::default();
        if expected.is_some() {
            let mut budget = Budget::new(question.budget);
            let evidence = Evidence { goal: &goal, source: source.as_ref() };
            findings = search(&code, &run, &scene, &evidence, &mut budget);
            answer.spent += question.budget - budget.left() + 2 * scene.cost;
        }
        inquiry.conclude(&findings, &mut answer);
        let is_exact = question.expected.is_some() && question.compare.is_none();
        if is_exact && findings.repairs.is_empty() && may_have_stray_blanks(goal.expected.output, &run.output)
        {
            answer.notes.push(Message::new("why-blanks-count"));
        }
    }
    answer.derivation = match question.at {
        // The run was given up, perhaps before it came to that place.
        Some(place) if run.outcome.is_none() => derivation::derive(question.program, settings, input, place),
        Some(place) => derivation::of_place(&code, settings, input, &run, place),
        None if answer.derivation.is_some() || run.is_endless() => answer.derivation,
        None => derivation::of_place(&code, settings, input, &run, Place::LastOutput),
    };
    answer
}

/// Editors and terminals add blanks at the ends of lines, and empty lines at the end.
fn may_have_stray_blanks(expected: &str, actual: &str) -> bool {
    let has_some =
        |text: &str| text.ends_with("\n\n") || text.lines().any(|line| line.ends_with([' ', '\t']));
    (has_some(expected) && !has_some(actual))
        || (expected != actual && output::nonblank(expected, actual).is_none())
}

/// What a run of the source says that the code should do.
fn expected_of(run: &Observation) -> Option<Expected<'_>> {
    match run.outcome? {
        RunOutcome::Finished => Some(Expected { output: &run.output, fault: None }),
        RunOutcome::Fault(code) => Some(Expected { output: &run.output, fault: Some(code) }),
        RunOutcome::Limit(_) | RunOutcome::Interrupted => None,
    }
}

/// All that is known of a run that went wrong.
struct Inquiry<'a> {
    code: &'a Code<'a>,
    goal: &'a Goal<'a>,
    run: &'a Observation,
    scene: &'a Scene,
    source: Option<&'a Reference<'a>>,
}

impl Inquiry<'_> {
    fn conclude(&self, findings: &Findings, answer: &mut Answer) {
        let accuser = Accuser { code: self.code, trace: &self.scene.trace };
        answer.summary = self.summary(&accuser);
        answer.derivation = self.derivation();
        answer.trials = findings.trials;
        let mut suspects = self.repairs(findings, &accuser);
        let best = findings.repairs.first().filter(|_| self.source.is_some()).map(|best| self.replay(best));
        let departure = self.source.and_then(|source| {
            source.departure(self.code, &self.scene.trace, best.as_ref().map(|(code, trace)| (code, trace)))
        });
        if suspects.is_empty() {
            for attempt in findings.improvements.iter().take(3) {
                suspects.push(
                    accuser.of_improvement(attempt, position(self.goal.expected.output, attempt.reached).0),
                );
            }
            if let Some(departure) = &departure {
                suspects.extend(
                    departure
                        .culprit
                        .map(|index| accuser.of_value(index, departure.parting.diagnostic.message.clone())),
                );
                suspects
                    .iter_mut()
                    .for_each(|suspect| suspect.source_line = Some(departure.parting.source_line));
            }
            answer.unsearched = findings.unsearched.len();
        }
        // A repair that needs unlikely edits may only get round the fault, so the fault's own places are told too.
        if findings.repairs.first().is_none_or(Repaired::is_unusual) {
            let place = suspects.len().min(if findings.repairs.is_empty() { 1 } else { 2 });
            suspects.splice(place..place, self.of_ending(&answer.ending, &accuser));
        }
        let mut addresses = FxHashSet::default();
        suspects.retain(|suspect| addresses.insert(suspect.address));
        suspects.truncate(MOST_SUSPECTS);
        // With nothing else against the code, the source may well be another program's.
        answer.parting = departure.map(|departure| departure.parting).filter(|_| !suspects.is_empty());
        answer.suspects = suspects;
        if answer.unsearched > 0 {
            answer.notes.push(Message::new("why-unsearched").with("count", answer.unsearched));
        }
    }

    fn repairs(&self, findings: &Findings, accuser: &Accuser<'_>) -> Vec<Suspect> {
        let worst = findings.repairs.first().map_or(0.0, |best| best.score() + MARGIN);
        let mut sites = FxHashSet::default();
        let worthy = findings
            .repairs
            .iter()
            .filter(|own| own.score() <= worst && sites.insert(own.first.edits[0].site));
        let accuse = |repaired: &Repaired| Suspect {
            source_line: self.source_line(repaired),
            ..accuser.of_repair(repaired)
        };
        worthy.take(MOST_SUSPECTS).map(accuse).collect()
    }

    fn replay<'a>(&self, repaired: &'a Repaired) -> (Code<'a>, Trace) {
        let Goal { settings, input, .. } = *self.goal;
        let code = Code::new(&repaired.program);
        let trace = Trace::new(&code, settings, input, 0..STEPS_TO_COMPARE, None);
        (code, trace)
    }

    fn source_line(&self, repaired: &Repaired) -> Option<usize> {
        let source = self.source?;
        let (code, trace) = self.replay(repaired);
        let site = repaired.first.edits[0].site;
        // An instruction that was dropped or moved is stood for by the one before it.
        let first = repaired.origins.partition_point(|&origin| origin < site);
        let index = if repaired.origins.get(first) == Some(&site) { first } else { first.saturating_sub(1) };
        source.line_of(&code, &trace, index)
    }

    fn of_ending(&self, ending: &[Diagnostic], accuser: &Accuser<'_>) -> Vec<Suspect> {
        match self.run.outcome {
            Some(RunOutcome::Fault(_)) => accuser.of_fault(ending),
            // A run may only be long, so a loop is blamed only if nothing in it can end it.
            Some(RunOutcome::Limit(_)) if self.scene.wrong_offset.is_none() => accuser
                .last_loop()
                .filter(|&(_, varies)| !varies)
                .map(|(jump, _)| accuser.of_loop(jump))
                .into_iter()
                .collect(),
            _ => Vec::new(),
        }
    }

    fn derivation(&self) -> Option<Derivation> {
        match self.scene.wrong_offset {
            Some(offset) => derivation::of_output(self.code, &self.scene.trace, self.run, offset),
            None if self.run.is_endless() || self.run.outcome == Some(RunOutcome::Finished) => None,
            None => derivation::of_last_step(self.code, &self.scene.trace),
        }
    }

    fn summary(&self, accuser: &Accuser<'_>) -> Message {
        let (expected, actual) = (self.goal.expected.output, self.run.output.as_str());
        let has_finished = self.run.outcome == Some(RunOutcome::Finished);
        if let Some(mismatch) =
            self.scene.mismatch.filter(|_| self.scene.wrong_offset.is_some() || has_finished)
        {
            let (wanted, found) = values_at(expected, actual, mismatch);
            let (line, column) = position(actual, found.start);
            let (wanted, found) = (&expected[wanted], &actual[found]);
            let id = match (wanted, found) {
                _ if wanted == found => "why-wrong-blanks",
                (_, "") => "why-output-ends",
                ("", _) => "why-output-goes-on",
                _ => "why-wrong-value",
            };
            let shown = |value: &str| Datum::Text(value.to_owned());
            let line = if found.is_empty() || wanted == found {
                position(expected, mismatch.expected).0
            } else {
                line
            };
            return Message::new(id)
                .with("line", line)
                .with("column", column)
                .with("actual", shown(found))
                .with("expected", shown(wanted));
        }
        let Settings { max_steps, .. } = self.goal.settings;
        match (self.run.outcome, accuser.last_loop(), self.goal.expected.fault) {
            (Some(RunOutcome::Limit(Limit::Steps)), Some((jump, _)), _) => Message::new("why-endless")
                .with("steps", max_steps.unwrap_or(0))
                .with("first", self.code.target(jump).unwrap_or(0))
                .with("last", self.code.addresses[jump]),
            (Some(RunOutcome::Finished), _, Some(fault)) => {
                Message::new("why-lacks-fault").with("name", fault.name())
            }
            _ => Message::new("why-ends-badly"),
        }
    }
}
