//! *Tail duplication*: in a recursion, paths that meet go on apart, each through its own copy of what follows.
//!
//! A join stores the cells that only some of its paths hold, and forgets what only some know. Kept apart, the
//! path of an inlined call still has the frames and links of that call as values, so the next call replaces
//! them before they reach memory, and the ranges of its arguments decide the tests of the calls after it.
//!
//! It removes no check: a node is only translated once for each path. All paths meet again at a loop's head.

use super::Translator;
use super::state::PathState;
use crate::options::Optimisation;

/// How many paths may pass one node.
const MOST_PATHS: usize = 6;
/// How many more nodes than the region has may be translated.
const MOST_COPIED_NODES: usize = 900;
/// A rarer path is not worth its own code.
const LEAST_SHARE: f32 = 1.0 / 128.0;

/// Which copy of the code a path is in.
#[derive(Clone, Copy, Debug)]
pub struct Lineage {
    copy: u32,
    /// How often it is expected, against the loop's head that it started from.
    pub share: f32,
}

impl Default for Lineage {
    fn default() -> Self {
        Lineage { copy: 0, share: 1.0 }
    }
}

impl Lineage {
    pub fn of_join(states: &[PathState]) -> Lineage {
        Lineage { share: states.iter().map(|state| state.lineage.share).sum(), ..states[0].lineage }
    }
}

#[derive(Default)]
pub struct Duplication {
    copies: u32,
    copied_nodes: usize,
}

impl Translator<'_> {
    /// Sorts the paths that have come to the current node, which is no head, into groups to be joined.
    pub(super) fn group_paths(&mut self, mut states: Vec<PathState>) -> Vec<Vec<PathState>> {
        let node = &self.region.nodes[self.node];
        if states.len() <= 1
            || !node.is_in_recursion
            || !self.job.allows(Optimisation::TailDuplication)
            || self.duplication.copied_nodes >= MOST_COPIED_NODES
        {
            return vec![states];
        }
        states.sort_by_key(|state| state.lineage.copy);
        let (mut groups, mut states) = (Vec::new(), states.into_iter().peekable());
        while let Some(first) = states.next() {
            let copy = first.lineage.copy;
            let mut group = vec![first];
            group.extend(std::iter::from_fn(|| states.next_if(|state| state.lineage.copy == copy)));
            // The paths through one instruction differ only in types.
            if !node.is_join || (!node.follows_call && self.may_if_convert(&group)) {
                groups.push(group);
                continue;
            }
            for mut state in group {
                self.duplication.copies += 1;
                state.lineage.copy = self.duplication.copies;
                groups.push(vec![state]);
            }
        }
        let share = |group: &Vec<PathState>| Lineage::of_join(group).share;
        groups.sort_by(|first, second| share(second).total_cmp(&share(first)));
        let kept = groups.iter().take(MOST_PATHS - 1).filter(|group| share(group) >= LEAST_SHARE).count();
        let rest: Vec<_> = groups.drain(kept..).flatten().collect();
        groups.extend((!rest.is_empty()).then_some(rest));
        self.duplication.copied_nodes += groups.len() - 1;
        groups
    }
}
