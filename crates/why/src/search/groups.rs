//! The rounds of the search that make one edit at several like instructions.

use std::ops::Range;

use super::likes::{Part, Parts};
use super::{Repaired, Search, likeness};
use crate::budget::Budget;
use crate::edit::{Edit, Kind};
use crate::observation::NEVER;
use crate::trials::{Failure, MOST_LINES};

/// Groups of like edits are formed only in programs up to this size.
const LARGEST_GROUPED: usize = 5000;

impl Search<'_> {
    pub(super) fn like_edits(&mut self, costs: Range<f32>, is_thorough: bool, budget: &mut Budget) {
        let Failure { code, run, step, .. } = self.failure;
        let mut edits = Vec::new();
        for site in (0..code.len()).filter(|_| code.len() <= LARGEST_GROUPED) {
            if budget.is_spent() {
                return;
            }
            edits.extend(self.propose(site, costs.clone(), budget));
        }
        // These depend on their surroundings, so that two are never alike.
        edits.retain(|edit| edit.kind != Kind::Misplaced && !edit.is_fitted);
        let mut groups = likeness::groups(code, &self.shape, &edits);
        groups.retain(|group| group.iter().any(|edit| run.first_steps[edit.site] <= step));
        // Building a batch costs as much as many trials, so groups share one.
        let mut rest = &groups[..];
        while !rest.is_empty() {
            let mut size = 0;
            let fits = |group: &&Vec<&Edit>| {
                size += group.len();
                size <= MOST_LINES / 12
            };
            let shared;
            (shared, rest) = rest.split_at(rest.iter().take_while(fits).count().max(1));
            if !self.try_groups(shared, is_thorough, budget) {
                return;
            }
        }
    }

    /// Whether dearer groups are still worth trying.
    fn try_groups(&mut self, groups: &[Vec<&Edit>], is_thorough: bool, budget: &mut Budget) -> bool {
        let edits: Vec<Edit> = groups.iter().flatten().copied().cloned().collect();
        let Some(mut parts) = Parts::new(self.failure, &edits, is_thorough, budget) else {
            // One of them has a jump that is too long.
            let is_shared = groups.len() > 1;
            return !is_shared || groups.chunks(1).all(|group| self.try_groups(group, is_thorough, budget));
        };
        let mut start = 0;
        for group in groups {
            let best = self.findings.repairs.first().map(Repaired::bound);
            let cheapest = self.unweighed.iter().map(|attempt| attempt.cost + 1.0).chain(best);
            let cost = group.iter().map(|edit| edit.cost).fold(f32::MAX, f32::min);
            if budget.is_spent() || cost > cheapest.fold(f32::MAX, f32::min) + 1.0 {
                return false;
            }
            start += group.len();
            let found = parts.best_of(start - group.len()..start, budget);
            self.findings.trials += std::mem::take(&mut parts.trials);
            let Some(Part { edits: part, verdict, harmless }) = found else { continue };
            // Each like instruction that ran, and was left as it is, speaks against a mistake in the compiler.
            let ran = group.iter().filter(|edit| self.failure.run.first_steps[edit.site] != NEVER);
            let spared = ran.count().saturating_sub(part.len());
            let per_spared = if is_thorough { 0.5 } else { 0.3 };
            let cost = if part.len() > 1 { 1.0 + per_spared * spared.min(5) as f32 } else { 0.0 };
            // The other places may be wrong without harm to this output. Then `check` has less to say without them.
            if !harmless.is_empty() {
                self.note([&part[..], &harmless].concat(), cost + 1.0, verdict);
            }
            if part.len() > 1 {
                // Enough edits can make anything of a program, as when all its variables move up by one.
                let cost = cost + 0.1 * part.len().saturating_sub(10) as f32;
                self.note(part, cost, verdict);
            }
        }
        true
    }
}
