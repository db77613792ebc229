//! The edges that leave a completed instruction.
//!
//! A computed target, such as a return address, goes through an *inline cache*: it is compared with the
//! targets that the region has. That removes the check that it holds code, since a region has only such
//! addresses. On a miss, a return is checked in full and leaves, and anything else bails out.

use pilha_isa::meaning::{Binary, Relation, Transfer};

use super::state::PathState;
use super::{Continues, Translator};
use crate::ir::{ExitReason, Terminator};
use crate::options::Optimisation;
use crate::values::Value;

/// More targets than this are searched by halves, not one by one.
const LONGEST_CHAIN: usize = 4;

impl Translator<'_> {
    pub(super) fn complete(&mut self, mut state: PathState, target: Option<(Transfer, Value)>) -> Continues {
        let node = &self.region.nodes[self.node];
        state.frame.budget = self.values().plus(state.frame.budget, -1);
        self.forget_popped(&mut state.frame);
        // A comparison that a jump has popped stays above the top, and by now its result is known.
        for cell in state.frame.cells.iter_mut().filter(|cell| cell.is_dirty) {
            if self.graph.values.is_truth(cell.value) {
                cell.value = state.facts.resolve(cell.value, &mut self.graph.values);
            }
        }
        let Some((transfer, target)) = target else { return self.go_to(state, node.recording.next, false) };
        if let Some(address) = self.graph.values.bits(target) {
            return self.go_to(state, address as u32, false);
        }
        let mut known: Vec<u32> = node.successors.iter().map(|&(address, _)| address).collect();
        if !self.job.allows(Optimisation::InlineCaches) {
            known.clear();
        }
        if let [only] = known[..]
            && (node.is_inlined || transfer != Transfer::Return)
        {
            let is_expected = self.values().equals(target, only as i32);
            self.guard(&mut state, is_expected)?;
            return self.go_to(state, only, false);
        }
        known.sort_unstable();
        // The next frame lies lower, so nothing will replace these, and each later exit would have to store them.
        if transfer == Transfer::Return && node.unwinds {
            self.flush_popped(&mut state);
        }
        self.inline_cache(state, target, &mut known, transfer == Transfer::Return)
    }

    /// Finds a computed target among those that the region has.
    fn inline_cache(
        &mut self,
        mut state: PathState,
        target: Value,
        known: &mut [u32],
        returns: bool,
    ) -> Continues {
        if known.len() > LONGEST_CHAIN {
            let (lower, upper) = known.split_at_mut(known.len() / 2);
            let is_lower = self.values().compare(target, Relation::Less, upper[0] as i32);
            let other = self.branch(&mut state, is_lower, [0, 0]);
            let _ = self.inline_cache(other, target, upper, returns);
            return self.inline_cache(state, target, lower, returns);
        }
        let counts = self.site().map_or(&[][..], |site| &site.targets);
        known.sort_by_key(|&address| {
            std::cmp::Reverse(counts.iter().find(|seen| seen.0 == address).map(|seen| seen.1))
        });
        for &address in &*known {
            let is_there = self.values().equals(target, address as i32);
            let is_there = state.facts.resolve(is_there, self.values());
            match self.graph.values.bits(is_there) {
                Some(0) => continue,
                Some(_) => return self.go_to(state, address, returns),
                None => {}
            }
            let other = self.branch(&mut state, is_there, [0, 0]);
            let _ = self.go_to(state, address, returns);
            state = other;
        }
        if !returns {
            return Err(self.bail_out(&mut state, ExitReason::Guard));
        }
        let targets = self.job.machine.layout().targets();
        let (index, count) = (
            self.values().plus(target, -(targets.start as i32)),
            self.values().integer(targets.len() as i32),
        );
        let is_valid = self.values().binary(Binary::Below, index, count);
        self.guard_here(&mut state, is_valid, ExitReason::Guard)?;
        self.graph.blocks[state.block].end =
            Terminator::Exit(self.exit(&state.frame, target, ExitReason::Return));
        Ok(())
    }

    fn go_to(&mut self, mut state: PathState, address: u32, has_returned: bool) -> Continues {
        let successor = self.region.nodes[self.node].successors.iter().find(|&&(known, _)| known == address);
        let Some(&(_, node)) = successor.filter(|&&(_, node)| node > self.node || self.heads[node].is_some())
        else {
            self.graph.blocks[state.block].end =
                Terminator::Exit(self.exit_at(&state.frame, address, ExitReason::Boundary));
            return Ok(());
        };
        state.begin(address);
        // The ways out of an unwinding are rare, whatever the profile says of their instructions in general.
        if self.region.nodes[self.node].unwinds && !self.region.nodes[node].unwinds {
            state.lineage.share = 0.0;
        }
        if has_returned {
            self.speculate_tops(&mut state, node)?;
        }
        self.normalise(&mut state, address)?;
        if self.job.profile.wants_narrow_windows && self.region.nodes[self.node].successors.len() > 1 {
            // A window that ends at each branch covers only the path that is really taken.
            self.open_windows(&mut state, address, |_| true);
        }
        if node <= self.node {
            state.begin(address);
            return self.close_loop(state, node);
        }
        self.incoming[node].push(state);
        Ok(())
    }
}
