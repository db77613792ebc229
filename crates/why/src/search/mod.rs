//! The search for a repair: single edits from the likeliest down, the same edit at like instructions, and further
//! edits after one that makes more of the output right.

mod groups;
mod likeness;
mod likes;
mod scene;

use std::ops::Range;
use std::sync::Arc;

pub use likes::best_part;
use pilha_program::Program;
use rustc_hash::FxHashSet;
pub use scene::Scene;

use crate::budget::{BUILT_INSTRUCTION, Budget, PROPOSAL};
use crate::code::Code;
use crate::edit::{Change, Edit, Side, apply, hash};
use crate::observation::Observation;
use crate::output::{value_at, values, visible_length};
use crate::proposals::{FURTHEST, Hints, LIKELY, POSSIBLE, Shape, UNLIKELY, edits_at};
use crate::ranking::{Evidence, Weight};
use crate::trials::{Batch, Failure, MOST_LINES, Verdict};

/// How many more steps than the program's own a trial may take, and a likely edit's second trial.
const PATIENCE: u64 = 2000;
const LONG_PATIENCE: u64 = 1_000_000;
/// A repair has at most so many different edits.
const MOST_EDITS: usize = 4;
/// Of one round's repairs, only so many are weighed, and so many at one instruction.
const MOST_WEIGHED: usize = 24;
const MOST_AT_ONE_SITE: usize = 3;
/// Right programs too have some code that a run does not need.
const USUAL_DOUBT: f32 = 2.0;
/// What a visible character of right output is worth, in the unit of an edit's cost.
const CHARACTER: f32 = 3.3;

/// One edit, or the same edit at like instructions, and what came of it.
#[derive(Clone)]
pub struct Attempt {
    pub edits: Vec<Edit>,
    pub cost: f32,
    pub reached: usize,
}

pub struct Repaired {
    pub first: Attempt,
    /// The instructions at which other edits were needed too.
    pub further: Vec<usize>,
    pub program: Arc<Program>,
    /// For each of its instructions, the index of the one that it stands for.
    pub origins: Vec<usize>,
    pub weight: Weight,
    /// Of all its edits.
    pub cost: f32,
}

impl Repaired {
    pub fn score(&self) -> f32 {
        self.cost + self.weight.penalty
    }

    /// Whether its edits are so unlikely that they may only get round the mistake.
    pub fn is_unusual(&self) -> bool {
        self.cost >= 9.0
    }

    /// An edit that costs more than this is not expected to rank before it.
    fn bound(&self) -> f32 {
        if self.weight.is_doubtful {
            f32::INFINITY
        } else {
            self.cost + (self.weight.doubt - USUAL_DOUBT).max(0.0)
        }
    }
}

#[derive(Default)]
pub struct Findings {
    /// The best first.
    pub repairs: Vec<Repaired>,
    /// Edits that make more of the output right than luck would, the best first.
    pub improvements: Vec<Attempt>,
    pub trials: u64,
    pub unsearched: FxHashSet<usize>,
}

pub fn search(
    code: &Code<'_>,
    run: &Observation,
    scene: &Scene,
    evidence: &Evidence<'_>,
    budget: &mut Budget,
) -> Findings {
    let mut search = Search::new(code, run, scene, evidence, 0);
    search.run(budget);
    let (expected, before) = (evidence.goal.expected.output, search.failure.reached);
    let worth =
        |end: usize| CHARACTER * visible_length(&expected[..expected.floor_char_boundary(end)]) as f32;
    // Some of thousands of edits get a digit or two of any output right.
    search.progress.retain(|attempt| {
        let gained = worth(attempt.reached) - worth(before);
        !attempt.edits[0].is_fitted
            && gained >= attempt.cost + 4.0
            && worth(attempt.reached) >= attempt.cost + 18.0
    });
    sort_progress(&mut search.progress);
    Findings { improvements: search.progress, ..search.findings }
}

fn sort_progress(progress: &mut [Attempt]) {
    progress.sort_by(|left, right| right.reached.cmp(&left.reached).then(left.cost.total_cmp(&right.cost)));
}

struct Search<'a> {
    failure: Failure<'a>,
    evidence: &'a Evidence<'a>,
    shape: Shape,
    hints: Hints,
    /// What an edit costs more at each instruction.
    distances: Vec<f32>,
    /// The instructions that ran before the wrong result and a few after it, in the order of the search.
    sites: Vec<usize>,
    /// How many edits were made before this search.
    depth: usize,
    /// An edit that matches this much of the expected output has mended the first wrong value.
    next_value: usize,
    /// The most that a repair may cost before luck is the likelier explanation.
    most_cost: f32,
    progress: Vec<Attempt>,
    /// How many of `progress`, from its start, were followed up.
    followed: usize,
    unweighed: Vec<Attempt>,
    /// The hashes of the edits that have been right.
    seen: FxHashSet<u64>,
    unfinished: Vec<Edit>,
    findings: Findings,
}

impl<'a> Search<'a> {
    fn new(
        code: &'a Code<'a>,
        run: &'a Observation,
        scene: &Scene,
        evidence: &'a Evidence<'a>,
        depth: usize,
    ) -> Self {
        let (goal, step) = (evidence.goal, scene.step());
        let expected = goal.expected.output;
        let reached = scene.mismatch.map_or(expected.len(), |mismatch| mismatch.expected);
        let source_steps = evidence.source.map_or(0, |source| source.steps);
        let distances = scene.distances(code, evidence.source);
        let mut sites: Vec<usize> = (0..code.len()).filter(|&site| run.first_steps[site] <= step).collect();
        // A trial repeats the run from its edit's first step, so in a long run the late ones come first.
        let length = |site: usize| (step - run.first_steps[site]).max(1 << 17).ilog2();
        sites.sort_by(|&left, &right| {
            let ((near, last), (far, other_last)) = (distances[left], distances[right]);
            length(left).cmp(&length(right)).then(near.total_cmp(&far)).then(other_last.cmp(&last))
        });
        // What comes just after may belong before.
        let last = scene.trace.nodes.last().map_or(0, |node| node.index);
        sites.extend((last..code.len().min(last + FURTHEST)).filter(|&site| run.first_steps[site] > step));
        // An output that has nothing in common with the expected one may be another program's.
        let wanted: FxHashSet<&str> = values(expected).take(1000).collect();
        let is_related =
            values(&run.output).take(1000).any(|value| value.len() > 1 && wanted.contains(value))
                || visible_length(&expected[..expected.floor_char_boundary(reached)]) >= 2;
        let mut hints = if is_related && depth == 0 { scene.hints(goal, run) } else { Hints::default() };
        hints.known = evidence.source.map(|source| source.constants()).unwrap_or_default();
        let is_surely_wrong = run.outcome != Some(pilha_exec::run::Outcome::Finished);
        let allowance = if is_related || is_surely_wrong { 12.0 } else { 1.5 };
        Search {
            failure: Failure { code, goal, run, step, reached, source_steps },
            evidence,
            shape: scene.shape(code),
            hints,
            distances: distances.into_iter().map(|(distance, _)| distance).collect(),
            sites,
            depth,
            next_value: value_at(expected, reached, false).end.max(reached + 1),
            most_cost: CHARACTER * visible_length(expected) as f32 + allowance,
            progress: Vec::new(),
            followed: 0,
            unweighed: Vec::new(),
            seen: FxHashSet::default(),
            unfinished: Vec::new(),
            findings: Findings::default(),
        }
    }

    fn run(&mut self, budget: &mut Budget) {
        self.round(50, budget, |search, budget| search.single_edits(LIKELY, budget));
        if !self.has_repair_within(4.6) {
            self.round(40, budget, |search, budget| search.like_edits(LIKELY, false, budget));
        }
        if !self.has_repair_within(6.6) {
            self.round(50, budget, |search, budget| search.single_edits(POSSIBLE, budget));
        }
        // Two edits together cost at least this, whatever speaks against a cheaper one.
        let has_cheap_repair =
            self.findings.repairs.iter().any(|own| own.cost <= 8.0 && !own.weight.is_doubtful);
        if !has_cheap_repair && (self.depth == 0 || !self.has_repair_within(f32::MAX)) {
            self.round(if self.depth == 0 { 40 } else { 90 }, budget, Self::further_edits);
        }
        if self.depth > 0 {
            return;
        }
        if !self.has_repair_within(8.0) {
            self.round(50, budget, |search, budget| search.like_edits(LIKELY, true, budget));
        }
        if !self.has_repair_within(10.0) {
            self.round(30, budget, |search, budget| search.like_edits(POSSIBLE, false, budget));
        }
        if !self.has_repair_within(11.0) {
            self.round(50, budget, Self::further_edits);
        }
        if self.findings.repairs.is_empty() {
            self.round(30, budget, Self::longer_trials);
        }
        if !self.has_repair_within(UNLIKELY.start + 2.0) {
            self.round(60, budget, |search, budget| search.single_edits(UNLIKELY, budget));
            if self.findings.repairs.is_empty() {
                self.round(90, budget, Self::further_edits);
            }
        }
    }

    /// Whether the best repair so far costs no more than this, and nothing speaks against it.
    fn has_repair_within(&self, cost: f32) -> bool {
        self.findings.repairs.first().is_some_and(|best| best.bound() <= cost)
    }

    fn round(&mut self, percent: u64, budget: &mut Budget, work: impl FnOnce(&mut Self, &mut Budget)) {
        budget.share(percent, |budget| work(self, budget));
        let mut found = std::mem::take(&mut self.unweighed);
        found.retain(|attempt| attempt.cost <= self.most_cost);
        found.sort_by(|left, right| left.cost.total_cmp(&right.cost));
        // One part may be the best of several groups, and in several rounds.
        let changes =
            |attempt: &Attempt| hash(Vec::from_iter(attempt.edits.iter().map(|own| (own.site, &own.change))));
        found.retain(|attempt| self.seen.insert(changes(attempt)));
        let mut weighed = Vec::new();
        for attempt in found {
            let site = attempt.edits[0].site;
            let is_enough =
                weighed.len() >= MOST_WEIGHED || (budget.is_spent() && !self.findings.repairs.is_empty());
            if is_enough || weighed.iter().filter(|&&other| other == site).count() >= MOST_AT_ONE_SITE {
                continue;
            }
            weighed.push(site);
            let Some(edited) = apply(self.failure.code, &attempt.edits) else { continue };
            let program = Arc::new(edited.program);
            let Some(weight) = self.evidence.weigh(&program, budget) else { continue };
            let (cost, origins) = (attempt.cost, edited.origins);
            self.findings.repairs.push(Repaired {
                first: attempt,
                further: Vec::new(),
                program,
                origins,
                weight,
                cost,
            });
        }
        self.findings.repairs.sort_by(|left, right| left.score().total_cmp(&right.score()));
    }

    fn note(&mut self, edits: Vec<Edit>, extra_cost: f32, verdict: Verdict) {
        // A gap is as near as the nearer of its two sides.
        let sides = 1 + usize::from(matches!(edits[0].change, Change::Insert { side: Side::After, .. }));
        let distance = self.distances[edits[0].site..].iter().take(sides).copied().fold(f32::MAX, f32::min);
        let cost = edits[0].cost + distance + extra_cost;
        let attempt = Attempt { edits, cost, reached: verdict.reached() };
        if verdict == Verdict::Right {
            self.unweighed.push(attempt);
        } else if attempt.reached >= self.next_value {
            self.progress.push(attempt);
        }
    }

    fn propose(&self, site: usize, costs: Range<f32>, budget: &mut Budget) -> Vec<Edit> {
        let edits = edits_at(self.failure.code, &self.shape, &self.hints, site, costs);
        budget.spend((edits.len() as u64 + 100) * PROPOSAL);
        edits
    }

    fn single_edits(&mut self, costs: Range<f32>, budget: &mut Budget) {
        let (mut waiting, mut steps) = (Vec::new(), 0);
        for position in 0..self.sites.len() {
            let site = self.sites[position];
            if budget.is_spent() {
                self.findings.unsearched.insert(site);
                continue;
            }
            let mut edits = self.propose(site, costs.clone(), budget);
            let repeated = self.failure.step.checked_sub(self.failure.run.first_steps[site]);
            if repeated.is_none() {
                edits.retain(|edit| matches!(edit.change, Change::Move { to, .. } if to < site));
            }
            // A batch is run in the order of its steps, so dear trials must not join cheap ones and starve them.
            let more_steps = edits.len() as u64 * repeated.unwrap_or(0);
            if steps + more_steps > budget.left() / 4 {
                self.try_each(std::mem::take(&mut waiting), PATIENCE, budget);
                steps = 0;
            }
            steps += more_steps;
            waiting.extend(edits);
            if waiting.len() >= MOST_LINES / 6 {
                self.try_each(std::mem::take(&mut waiting), PATIENCE, budget);
                steps = 0;
            }
        }
        self.try_each(waiting, PATIENCE, budget);
    }

    fn try_each(&mut self, mut edits: Vec<Edit>, patience: u64, budget: &mut Budget) {
        let Failure { code, run, .. } = self.failure;
        edits.sort_by_cached_key(|edit| {
            edit.patches(code).iter().map(|&(index, _)| run.first_steps[index]).min()
        });
        let mut batches = vec![&edits[..]];
        while let Some(edits) = batches.pop().filter(|edits| !edits.is_empty()) {
            let Some(mut batch) = Batch::new(self.failure, edits, budget) else {
                // One of them has a jump that is too long.
                if edits.len() > 1 && !budget.is_spent() {
                    batches.extend([&edits[edits.len() / 2..], &edits[..edits.len() / 2]]);
                } else {
                    self.findings.unsearched.extend(edits.iter().map(|edit| edit.site));
                }
                continue;
            };
            for (position, edit) in edits.iter().enumerate() {
                let verdict = batch.attempt(&[position], patience, budget);
                self.findings.trials +=
                    u64::from(!matches!(verdict, Verdict::Impossible | Verdict::Unaffordable));
                match verdict {
                    Verdict::Unaffordable => _ = self.findings.unsearched.insert(edit.site),
                    Verdict::Unfinished(_) if edit.cost < LIKELY.end => self.unfinished.push(edit.clone()),
                    _ => {}
                }
                if verdict.reached() >= self.next_value {
                    self.note(vec![edit.clone()], 0.0, verdict);
                }
            }
        }
    }

    /// The right run may be far longer than the wrong one, as when a loop was skipped.
    fn longer_trials(&mut self, budget: &mut Budget) {
        let mut edits = std::mem::take(&mut self.unfinished);
        edits.sort_by(|left, right| left.cost.total_cmp(&right.cost));
        edits.truncate((budget.left() / LONG_PATIENCE).min(40) as usize);
        self.try_each(edits, LONG_PATIENCE, budget);
    }

    /// Goes on from the edits that made the most of the output right.
    fn further_edits(&mut self, budget: &mut Budget) {
        if self.depth + 1 >= MOST_EDITS {
            return;
        }
        // A cheap edit that gets as far as a dear one is likelier, and so is one that gets further.
        let expected = self.failure.goal.expected.output;
        let promise = |attempt: &Attempt| {
            let gained = &expected[expected.floor_char_boundary(self.failure.reached)
                ..expected.floor_char_boundary(attempt.reached)];
            attempt.cost - 4.0 * (visible_length(gained) as f32 + 1.0).log2()
        };
        let mut waiting = self.progress.split_off(self.followed);
        waiting.sort_by(|left, right| promise(left).total_cmp(&promise(right)));
        let mut sites = FxHashSet::default();
        let starts = waiting
            .iter()
            .filter(|attempt| !attempt.edits[0].is_fitted && sites.insert(attempt.edits[0].site));
        for start in starts.take(if self.depth == 0 { 4 } else { 1 }) {
            if !budget.is_spent() {
                budget.share(if self.depth == 0 { 40 } else { 100 }, |budget| self.go_on_from(start, budget));
            }
        }
        self.progress.append(&mut waiting);
        self.followed = self.progress.len();
    }

    fn go_on_from(&mut self, start: &Attempt, budget: &mut Budget) {
        let Failure { goal, run: first_run, .. } = self.failure;
        let Some(edited) = apply(self.failure.code, &start.edits) else { return };
        let code = Code::new(&edited.program);
        let max_steps =
            goal.settings.max_steps.min(Some((4 * first_run.last_step() + 50_000).min(budget.left())));
        let (run, _) = Observation::new(
            &code,
            pilha_exec::run::Settings { max_steps, ..goal.settings },
            goal.input,
            Some(goal),
        );
        let scene = Scene::new(&code, goal, &run, run.mismatch(goal));
        budget.spend(run.steps + scene.cost + 4 * code.len() as u64 * BUILT_INSTRUCTION);
        let mut next = Search::new(&code, &run, &scene, self.evidence, self.depth + 1);
        next.most_cost = self.most_cost - start.cost;
        next.run(budget);
        self.findings.trials += next.findings.trials;
        let Some(rest) = next.findings.repairs.into_iter().next() else { return };
        let sites = rest.first.edits.iter().map(|edit| edit.site).chain(rest.further);
        // The same mistake again is no new coincidence.
        let is_alike = rest.first.edits[0].kind == start.edits[0].kind;
        let origin = |index: usize| edited.origins[index];
        self.findings.repairs.push(Repaired {
            first: start.clone(),
            further: sites.map(origin).collect(),
            origins: rest.origins.iter().copied().map(origin).collect(),
            cost: start.cost + rest.cost - if is_alike { rest.first.cost / 2.0 } else { 0.0 },
            ..rest
        });
    }
}
