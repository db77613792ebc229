//! The same edit at like instructions, since a compiler makes its mistake wherever the construct occurs.
//!
//! Some of those may be right, as where `<` and `<=` both became `jgt`. So parts of each group are tried too.

use std::ops::Range;

use crate::budget::Budget;
use crate::edit::{Edit, Kind};
use crate::trials::{Batch, Failure, Verdict};

/// Of so many edits, every part is tried.
const SMALL_GROUP: usize = 7;
const PATIENCE: u64 = 10_000;

/// The part of a group that makes the most of the output right, if any makes more than now.
pub fn best_part(failure: Failure<'_>, group: &[Edit], budget: &mut Budget) -> Option<(Vec<Edit>, Verdict)> {
    let mut parts = Parts::new(failure, group, false, budget)?;
    parts.best_of(0..group.len(), budget).map(|part| (part.edits, part.verdict))
}

pub struct Part {
    /// Each of them is needed.
    pub edits: Vec<Edit>,
    pub verdict: Verdict,
    /// The rest of the group, if the output is right with those edits too.
    pub harmless: Vec<Edit>,
}

/// Runs parts of the groups that lie one after another in `edits`.
pub struct Parts<'a> {
    failure: Failure<'a>,
    edits: &'a [Edit],
    batch: Batch<'a>,
    /// Many parts are tried of every group, and not only of the kinds that are commonly wrong in part.
    is_thorough: bool,
    pub trials: u64,
}

impl<'a> Parts<'a> {
    pub fn new(
        failure: Failure<'a>,
        edits: &'a [Edit],
        is_thorough: bool,
        budget: &mut Budget,
    ) -> Option<Self> {
        Some(Parts { failure, edits, batch: Batch::new(failure, edits, budget)?, is_thorough, trials: 0 })
    }

    fn attempt(&mut self, part: &[usize], budget: &mut Budget) -> Verdict {
        self.trials += 1;
        self.batch.attempt(part, PATIENCE, budget)
    }

    /// Keeps the first of the parts that gets furthest, and says whether one got further than the best so far.
    fn improve(
        &mut self,
        best: &mut (Vec<usize>, Verdict),
        parts: Vec<Vec<usize>>,
        budget: &mut Budget,
    ) -> bool {
        let before = best.1.reached();
        for part in parts {
            if best.1 == Verdict::Right || budget.is_spent() {
                break;
            }
            let verdict = self.attempt(&part, budget);
            if verdict.reached() > best.1.reached() {
                *best = (part, verdict);
            }
        }
        best.1.reached() > before
    }

    pub fn best_of(&mut self, group: Range<usize>, budget: &mut Budget) -> Option<Part> {
        let (failure, edits) = (self.failure, self.edits);
        let first_step = |member: usize| failure.run.first_steps[edits[member].site];
        let mut all: Vec<usize> = group.collect();
        all.sort_by_key(|&member| first_step(member));
        let (early, later) = all.split_at(all.partition_point(|&member| first_step(member) <= failure.step));
        let is_common = matches!(
            edits[*early.first()?].kind,
            Kind::Relation | Kind::Operator | Kind::OperandOrder | Kind::Grouping | Kind::Extra
        );
        let mut best = (all.clone(), self.attempt(&all, budget));
        let is_all_right = best.1 == Verdict::Right;
        let mut parts = starts(early, is_common || self.is_thorough);
        // An edit may lead the run to places that it never reached, and that are wrong in the same way.
        if self.is_thorough && !later.is_empty() && edits[early[0]].kind == Kind::Target {
            parts.extend(early.iter().map(|member| [&[*member], later].concat()));
        }
        self.improve(&mut best, parts, budget);
        if best.1.reached() <= failure.reached {
            return None;
        }
        let toggled = |part: &[usize], members: &[usize]| -> Vec<usize> {
            all.iter().copied().filter(|other| part.contains(other) != members.contains(other)).collect()
        };
        while best.1 != Verdict::Right {
            let with_later = early.iter().filter(|member| best.0.contains(member)).chain(later).copied();
            let singles = all.iter().map(|&member| toggled(&best.0, &[member]));
            let singles = singles.chain([with_later.collect()]).collect();
            if self.improve(&mut best, singles, budget) {
                continue;
            }
            // The next wrong value may have passed through several of the places.
            let last = all.iter().rposition(|member| best.0.contains(member)).unwrap_or(0);
            let mut several = subsets(&all[last + 1..all.len().min(last + 1 + SMALL_GROUP)]);
            several.extend(pairs(&all[..all.len().min(3 * SMALL_GROUP)]));
            let several = several.iter().map(|members| toggled(&best.0, members)).collect();
            if !self.is_thorough || !self.improve(&mut best, several, budget) {
                break;
            }
        }
        // An edit that changes nothing here may be at an instruction that is right.
        for member in best.0.clone().into_iter().rev() {
            let smaller = toggled(&best.0, &[member]);
            if !smaller.is_empty() && self.attempt(&smaller, budget).reached() >= best.1.reached() {
                best.0 = smaller;
            }
        }
        let rest = if is_all_right { toggled(&best.0, &all) } else { Vec::new() };
        let [needed, harmless] =
            [best.0, rest].map(|part| part.iter().map(|&own| edits[own].clone()).collect());
        Some(Part { edits: needed, verdict: best.1, harmless })
    }
}

/// The parts to start from, among the edits that ran before the wrong result.
fn starts(early: &[usize], is_wide: bool) -> Vec<Vec<usize>> {
    if is_wide && early.len() <= SMALL_GROUP {
        return subsets(early);
    }
    let mut parts = vec![early.to_vec()];
    if is_wide || early.len() <= 3 {
        for &member in early {
            parts.push(vec![member]);
            parts.push(early.iter().copied().filter(|&other| other != member).collect());
        }
    }
    if is_wide {
        parts.extend(pairs(&early[early.len().saturating_sub(2 * SMALL_GROUP)..]));
    }
    parts
}

/// All but the empty one.
fn subsets(members: &[usize]) -> Vec<Vec<usize>> {
    let part =
        |bits: u32| (0..members.len()).filter(|at| bits >> at & 1 == 1).map(|at| members[at]).collect();
    (1..1 << members.len()).map(part).collect()
}

fn pairs(members: &[usize]) -> Vec<Vec<usize>> {
    let with_later = |at: usize| members[at + 1..].iter().map(move |&second| vec![members[at], second]);
    (0..members.len()).flat_map(with_later).collect()
}
