//! Which calls are inlined, and which returns get a copy of the code that follows them.
//!
//! A recursion becomes a few trees of inlined calls: one from the function's start, and with *return copies*, one
//! from each place that a call returns to. An inlined call returns within its tree, so its return address, its
//! links and its frame stay values, and a call in tail position costs no return at all. Only a call at the tree's
//! edge stores the frames and starts the first tree again, with one check of the stack and the budget for all of its
//! levels. Each copy is the same code, so nothing here can make a result wrong.

use rustc_hash::{FxHashMap, FxHashSet};

use super::growth::{Builder, Successor};
use crate::options::Optimisation;

const LARGEST_INLINED: usize = 120;
const MOST_INLINED_NODES: usize = 700;
const DEEPEST_INLINING: usize = 6;
/// A recursive call that its tree always reaches is worth this many nodes, and a rarer one fewer.
const NODES_FOR_A_CERTAIN_CALL: u32 = 220;
/// How many functions, or places of return, are searched for a cycle.
const LONGEST_SEARCH: usize = 32;

/// An inlined call.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Call {
    pub returns_to: u32,
    /// How many nodes it is worth, by how often its tree reaches it.
    worth: u32,
}

/// The code from an address to the returns of its function, followed no further than matters.
#[derive(Clone, Default)]
struct Body {
    size: usize,
    callees: Vec<u32>,
    returns: Vec<u32>,
    has_loop: bool,
}

#[derive(Default)]
pub struct CallGraph {
    bodies: FxHashMap<u32, Body>,
    /// By the address of each function that is called, whether it can call itself.
    pub recursive: FxHashMap<u32, bool>,
}

impl Builder<'_> {
    /// The call at `address`, if it is to be inlined within the calls `outer`.
    pub(super) fn inlines(
        &mut self,
        address: u32,
        callee: u32,
        returns_to: u32,
        outer: &[Call],
    ) -> Option<Call> {
        let Body { size, callees, has_loop, .. } = self.body(callee);
        let mut worth = outer.last().map_or(NODES_FOR_A_CERTAIN_CALL, |call| call.worth);
        if self.is_recursive(callee) {
            // A virtual call would multiply the tree by its callees at every depth.
            if self.job.profile.site(address).is_some_and(|site| site.targets.len() > 1) {
                return None;
            }
            let [made, all] = [address, callee].map(|at| u64::from(self.job.profile.count(at)));
            let (made, all) = if all == 0 { (1, callees.len().max(1) as u64) } else { (made.min(all), all) };
            worth = (u64::from(worth) * made / all) as u32;
            // A loop around the call costs more than the call, and its copies would share no path.
            if size > worth as usize || has_loop {
                return None;
            }
        }
        let has_room = size <= LARGEST_INLINED
            && outer.len() < DEEPEST_INLINING
            && self.inlined + size <= MOST_INLINED_NODES;
        (has_room && self.job.allows(Optimisation::Inlining)).then_some(Call { returns_to, worth })
    }

    fn is_recursive(&mut self, function: u32) -> bool {
        if let Some(&known) = self.call_graph.recursive.get(&function) {
            return known;
        }
        let is_recursive = self.leads_back(function, |_, body| body.callees);
        self.call_graph.recursive.insert(function, is_recursive);
        is_recursive
    }

    /// The places that the profile has seen a return lead to. In a recursion, the function's other returns count too:
    /// a short profile has seen few of the pairs, and each pair that is missing costs a compilation.
    pub(super) fn return_targets(&self, address: u32) -> Vec<u32> {
        let recursive = self.call_graph.recursive.iter().filter(|&(_, &is_recursive)| is_recursive);
        let siblings = recursive
            .map(|(function, _)| &self.call_graph.bodies[function].returns)
            .filter(|returns| returns.contains(&address));
        let seen = siblings.flatten().chain([&address]).filter_map(|&at| self.job.profile.site(at));
        let mut targets: Vec<u32> = seen.flat_map(|site| &site.targets).map(|&(target, _)| target).collect();
        targets.sort_unstable();
        targets.dedup();
        targets
    }

    /// Whether a return to here starts a short way, without loops, on which a recursion unwinds.
    pub(super) fn has_own_copy(&mut self, site: u32) -> bool {
        let callers = |builder: &Self, body: Body| {
            let is_short = body.size <= LARGEST_INLINED && !body.has_loop;
            body.returns.iter().filter(|_| is_short).flat_map(|&at| builder.return_targets(at)).collect()
        };
        self.job.allows(Optimisation::ReturnCopies) && self.leads_back(site, callers)
    }

    fn leads_back(&mut self, start: u32, next: impl Fn(&Self, Body) -> Vec<u32>) -> bool {
        let (mut seen, mut pending) = (FxHashSet::default(), vec![start]);
        while let Some(address) = pending.pop().filter(|_| seen.len() < LONGEST_SEARCH) {
            if seen.insert(address) {
                let body = self.body(address);
                pending.extend(next(self, body));
                if pending.contains(&start) {
                    return true;
                }
            }
        }
        false
    }

    fn body(&mut self, start: u32) -> Body {
        if let Some(body) = self.call_graph.bodies.get(&start) {
            return body.clone();
        }
        let (mut seen, mut pending, mut body) = (FxHashSet::default(), vec![start], Body::default());
        while let Some(address) = pending.pop().filter(|_| seen.len() <= LARGEST_INLINED) {
            if !self.is_code(address) || !seen.insert(address) {
                continue;
            }
            let (recording, successors) = self.instruction(address);
            for &successor in successors.iter() {
                match successor {
                    Successor::To(target) => {
                        body.has_loop |= target <= address;
                        pending.push(target);
                    }
                    Successor::Calls(callee) => {
                        body.callees.push(callee);
                        pending.push(recording.next);
                    }
                    Successor::Returns => body.returns.push(address),
                    Successor::Computed(_) => {}
                }
            }
        }
        body.size = seen.len();
        self.call_graph.bodies.insert(start, body.clone());
        body
    }
}
