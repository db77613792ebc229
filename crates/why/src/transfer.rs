//! One program's repair, tried on another that the same compiler made.
//!
//! A true repair undoes a habit of the compiler, so it mends the other programs that fail, and leaves the rest right.

use std::sync::Arc;

use crate::answer::{Pattern, Suspect};
use crate::budget::{BUILT_INSTRUCTION, Budget, PROPOSAL};
use crate::code::Code;
use crate::edit::{Edit, Kind, apply};
use crate::observation::{NEVER, Observation};
use crate::output;
use crate::proposals::{Hints, Shape, edits_at};
use crate::question::{Goal, Question, limited};
use crate::ranking::Weight;
use crate::search::{Attempt, Repaired, Scene, best_part};
use crate::suspects::Accuser;
use crate::trace::Trace;
use crate::trials::{Batch, Failure, Verdict};

/// The same edit costs a little more or less in other surroundings.
const COST_MARGIN: f32 = 1.6;
const MOST_EDITS: usize = 200;
const MOST_ROUNDS: usize = 6;
const PATIENCE: u64 = 10_000;
/// So much of a right run shows what its calls leave on the stack.
const TRACED_STEPS: u64 = 2000;

pub enum Effect {
    /// The program was wrong, and was run with the edits and gave the whole right output.
    Mends(Box<Suspect>),
    /// The program was right, and is so with the edit at every like place.
    Keeps,
    Breaks,
    /// The program has no like place or stays wrong, or the budget has run out.
    Nothing,
}

pub struct Transfer {
    /// For each pattern.
    pub effects: Vec<Effect>,
    /// In the budget's steps.
    pub spent: u64,
}

/// Tries each pattern on the question's program, which needs its expected output.
pub fn transfer(question: &Question<'_>, patterns: &[&Pattern]) -> Transfer {
    let Some(expected) = question.expected else { return Transfer { effects: Vec::new(), spent: 0 } };
    let (settings, input) = (limited(question.settings), question.input);
    let goal = Goal { settings, input, expected, compare: question.compare.unwrap_or(&output::exact) };
    let (code, mut budget) = (Code::new(question.program), Budget::new(question.budget));
    let (run, _) = Observation::new(&code, settings, input, Some(&goal));
    let scene = (!run.meets(&goal)).then(|| Scene::new(&code, &goal, &run, run.mismatch(&goal)));
    let shape = match &scene {
        Some(scene) => scene.shape(&code),
        None => Shape::new(&code, &Trace::new(&code, settings, input, 0..TRACED_STEPS, None).call_effects),
    };
    let traced = scene.as_ref().map_or(0, |scene| scene.cost);
    budget.spend(run.steps + traced + code.len() as u64 * BUILT_INSTRUCTION);
    let target = Target { code: &code, goal: &goal, run: &run, shape: &shape };
    let mut effects = Vec::new();
    for pattern in patterns {
        let edits = target.edits_of_kind(pattern, &mut budget);
        effects.push(match &scene {
            Some(scene) => target.mend(scene, pattern, edits, &mut budget).unwrap_or(Effect::Nothing),
            None => target.disturb(pattern, &edits, &mut budget),
        });
    }
    Transfer { effects, spent: question.budget - budget.left() }
}

struct Target<'a> {
    code: &'a Code<'a>,
    goal: &'a Goal<'a>,
    run: &'a Observation,
    shape: &'a Shape,
}

impl Target<'_> {
    fn edits_of_kind(&self, pattern: &Pattern, budget: &mut Budget) -> Vec<Edit> {
        let (costs, hints) = (pattern.cost - COST_MARGIN..pattern.cost + COST_MARGIN, Hints::default());
        let mut edits = Vec::new();
        for site in 0..self.code.len() {
            if budget.is_spent() {
                return Vec::new();
            }
            let proposed = edits_at(self.code, self.shape, &hints, site, costs.clone());
            budget.spend((proposed.len() as u64 + 10) * PROPOSAL);
            edits.extend(proposed.into_iter().filter(|edit| edit.kind == pattern.cause.kind));
        }
        edits
    }

    /// The pattern's edit at each like place, as far as they do not overlap.
    fn like_edits(&self, pattern: &Pattern, edits: &[Edit]) -> Vec<Edit> {
        let mut like = Vec::new();
        for edit in edits.iter().filter(|edit| Pattern::likeness_of(edit, self.code) == pattern.likeness) {
            if like.len() < MOST_EDITS && like.iter().all(|other| !self.overlap(edit, other)) {
                like.push(edit.clone());
            }
        }
        like
    }

    fn overlap(&self, first: &Edit, second: &Edit) -> bool {
        let others = second.patches(self.code);
        first.patches(self.code).iter().any(|(index, _)| others.iter().any(|(other, _)| other == index))
    }

    fn disturb(&self, pattern: &Pattern, edits: &[Edit], budget: &mut Budget) -> Effect {
        let like = self.like_edits(pattern, edits);
        if like.iter().all(|edit| self.run.first_steps[edit.site] == NEVER) {
            return Effect::Nothing;
        }
        let Some(edited) = apply(self.code, &like) else { return Effect::Nothing };
        let most_steps = 2 * self.run.steps + PATIENCE;
        if self.is_right(&edited.program, most_steps, budget) { Effect::Keeps } else { Effect::Breaks }
    }

    fn is_right(&self, program: &pilha_program::Program, most_steps: u64, budget: &mut Budget) -> bool {
        let (code, mut settings) = (Code::new(program), self.goal.settings);
        settings.max_steps = settings.max_steps.min(Some(most_steps));
        let (run, _) = Observation::new(&code, settings, self.goal.input, Some(self.goal));
        budget.spend(run.steps + 2 * code.len() as u64 * BUILT_INSTRUCTION);
        run.meets(self.goal)
    }

    fn mend(
        &self,
        scene: &Scene,
        pattern: &Pattern,
        mut edits: Vec<Edit>,
        budget: &mut Budget,
    ) -> Option<Effect> {
        let Target { code, goal, run, .. } = *self;
        let reached = scene.mismatch.map_or(goal.expected.output.len(), |mismatch| mismatch.expected);
        let failure = Failure { code, goal, run, step: scene.step(), reached, source_steps: 0 };
        let accuser = Accuser { code, trace: &scene.trace };
        let chosen = match best_part(failure, &self.like_edits(pattern, &edits), budget) {
            Some((part, Verdict::Right)) => part,
            // These depend on their surroundings, so in two programs they are alike only in kind.
            _ if matches!(
                pattern.cause.kind,
                Kind::Target | Kind::Missing | Kind::MissingJump | Kind::Grouping
            ) =>
            {
                edits.retain(|edit| {
                    run.first_steps[edit.site] != NEVER && accuser.cause(edit) == pattern.cause
                });
                edits.sort_by(|left, right| left.cost.total_cmp(&right.cost));
                edits.truncate(MOST_EDITS);
                self.one_by_one(failure, &edits, budget)?
            }
            _ => return None,
        };
        let edited =
            apply(code, &chosen).filter(|edited| self.is_right(&edited.program, u64::MAX, budget))?;
        let repaired = Repaired {
            first: Attempt { edits: chosen, cost: pattern.cost, reached: usize::MAX },
            further: Vec::new(),
            program: Arc::new(edited.program),
            origins: edited.origins,
            weight: Weight::default(),
            cost: pattern.cost,
        };
        Some(Effect::Mends(Box::new(accuser.of_repair(&repaired))))
    }

    /// Adds the edit that makes the most of the output right, until all of it is.
    fn one_by_one(&self, failure: Failure<'_>, edits: &[Edit], budget: &mut Budget) -> Option<Vec<Edit>> {
        let mut batch = Batch::new(failure, edits, budget)?;
        let (mut chosen, mut reached) = (Vec::<usize>::new(), failure.reached);
        for _ in 0..MOST_ROUNDS {
            let mut best = None;
            for next in 0..edits.len() {
                if chosen.iter().any(|&own| self.overlap(&edits[own], &edits[next])) {
                    continue;
                }
                let tried = [&chosen[..], &[next]].concat();
                let verdict = batch.attempt(&tried, PATIENCE, budget);
                if verdict == Verdict::Right {
                    return Some(tried.into_iter().map(|own| edits[own].clone()).collect());
                }
                if verdict.reached() > reached {
                    (best, reached) = (Some(next), verdict.reached());
                }
            }
            chosen.push(best?);
        }
        None
    }
}
