//! Loops that have no exit.

use std::collections::{BTreeSet, HashMap, HashSet};

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_isa::meaning::Transfer;

use super::fixpoint::{Analysis, Edge};
use super::interpreter::{Path, Stop};

/// The instructions at which a run can leave a loop.
#[derive(Default)]
pub struct Exits {
    /// The run can end here. A read counts, since a program may be meant to go on until its input ends.
    pub ends: HashSet<u32>,
    returns: HashSet<u32>,
}

impl Exits {
    pub fn note(&mut self, address: u32, paths: &[Path]) {
        if paths.iter().any(|path| matches!(path.transfer, Some((Transfer::Return, _)))) {
            self.returns.insert(address);
            return;
        }
        let ends = |path: &Path| match &path.stop {
            _ if path.is_infeasible => false,
            Some(Stop::Halt) => true,
            Some(Stop::Fault(fault)) => fault.code == Code::BadJump,
            _ => path.takes_input,
        };
        if paths.iter().any(ends) || paths.iter().all(Path::faults) {
            self.ends.insert(address);
        }
    }
}

type Neighbours = HashMap<u32, Vec<u32>>;

/// Adds to `seen` what can be reached from `starts` without passing through it, and gives what was added.
fn flood(starts: impl IntoIterator<Item = u32>, edges: &Neighbours, seen: &mut HashSet<u32>) -> Vec<u32> {
    let (mut pending, mut added) = (Vec::from_iter(starts), Vec::new());
    while let Some(address) = pending.pop() {
        if seen.insert(address) {
            added.push(address);
            pending.extend(edges.get(&address).into_iter().flatten());
        }
    }
    added
}

impl Analysis<'_> {
    /// A warning for each loop that no path leaves, unless one of the `explained` addresses is in it.
    pub fn endless_loops(&self, explained: &HashSet<u32>) -> Vec<Diagnostic> {
        if self.has_unknown_edges
            || !self.edges.iter().any(|&(from, to, edge)| edge == Edge::Jump && to <= from)
        {
            return Vec::new();
        }
        // Code that only a jump against its constant condition reaches is no way out.
        let feasible = self.arrivals.iter().filter(|(_, arrival)| !arrival.state.is_infeasible);
        let feasible: BTreeSet<u32> = feasible.map(|(site, _)| site.address).collect();
        let edges =
            || self.edges.iter().filter(|(from, to, _)| feasible.contains(from) && feasible.contains(to));
        let mut predecessors = Neighbours::new();
        edges().for_each(|&(from, to, _)| predecessors.entry(to).or_default().push(from));
        let mut can_leave = HashSet::new();
        flood(self.exits.ends.iter().copied(), &predecessors, &mut can_leave);
        // A callee's return does not leave its caller's loop, so from here on calls are no edges.
        predecessors.clear();
        for &(from, to, _) in edges().filter(|(.., edge)| *edge != Edge::Call) {
            predecessors.entry(to).or_default().push(from);
        }
        flood(self.exits.returns.iter().copied(), &predecessors, &mut can_leave);

        // A root reaches no earlier root. So if it reaches no later one either, all that it reaches leads back to it.
        let mut roots = Vec::new();
        for &address in &feasible {
            if !flood([address], &predecessors, &mut can_leave).is_empty() {
                roots.push(address);
            }
        }
        let (mut found, mut leads_to_loop) = (Vec::new(), HashSet::new());
        let mut successors = Neighbours::new();
        for &(from, to, edge) in edges().filter(|_| !roots.is_empty()) {
            if edge != Edge::Call {
                successors.entry(from).or_default().push(to);
            }
        }
        for &root in roots.iter().rev() {
            if flood([root], &predecessors, &mut leads_to_loop).is_empty() {
                continue;
            }
            let body = flood([root], &successors, &mut HashSet::new());
            if body.iter().any(|address| explained.contains(address)) {
                continue;
            }
            let jump_back =
                |&from: &u32| Some((from, *successors.get(&from)?.iter().find(|&&to| to <= from)?));
            if let Some((jump, target)) = body.iter().filter_map(jump_back).max() {
                let warning = Diagnostic::warning(Code::EndlessLoop).with("target", target).at_address(jump);
                let start = Some(target).filter(|&target| target != jump);
                found.push(warning.involving(start, Message::new("check-loop-starts")));
            }
        }
        found
    }
}
