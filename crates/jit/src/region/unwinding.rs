//! Finds the cycle by which a deep recursion *unwinds*: it returns to one place again and again, from frame to frame.
//!
//! That cycle is unrolled alone. The code around it has the same instructions and so the same profile, but runs seldom.
//! The copies are the same code with the same checks, and their other edges lead where the originals' do.

use std::collections::VecDeque;
use std::collections::hash_map::Entry;
use std::iter::successors;

use rustc_hash::FxHashMap;

use super::Node;
use crate::job::Job;
use crate::options::Optimisation;

/// Each copy has a way out for every other place of return, so more take longer to compile than they save.
pub const MOST_COPIES: usize = 4;

/// The nodes of the cycle from this head, if most returns to it have followed one. They are sorted.
pub fn cycle(nodes: &[Node], head: usize, job: &Job) -> Option<Vec<usize>> {
    if !nodes[head].starts_recursion || !job.allows(Optimisation::Unwinding) {
        return None;
    }
    // The profile has only the cycle's length.
    shortest_cycle(nodes, head)
        .filter(|cycle| job.profile.returns.unwind(nodes[head].address, cycle.len() as u32))
}

/// The fewest nodes that lead from a head back to it, and through no other head. So they are in order.
fn shortest_cycle(nodes: &[Node], head: usize) -> Option<Vec<usize>> {
    let (mut came_from, mut pending) = (FxHashMap::default(), VecDeque::from([head]));
    while let Some(node) = pending.pop_front() {
        for &(_, next) in &nodes[node].successors {
            if next == head {
                let mut cycle: Vec<usize> =
                    successors(Some(node), |node| came_from.get(node).copied()).collect();
                cycle.reverse();
                return Some(cycle);
            }
            if !nodes[next].is_head
                && let Entry::Vacant(vacant) = came_from.entry(next)
            {
                vacant.insert(node);
                pending.push_back(next);
            }
        }
    }
    None
}
