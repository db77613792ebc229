//! Repeats the body of a small inner loop. The budget is then checked, and the cells above a stack's top are
//! written back, once in several iterations.

use std::cmp::Reverse;

use pilha_exec::recorder::{End, Path};
use pilha_exec::reference::Decisions;

use super::{Node, sides, unwinding};
use crate::job::Job;

const MOST_COPIES: usize = 8;
const LARGEST_UNROLLED: usize = 250;
const MOST_ADDED_NODES: usize = 300;
/// A loop that ends sooner would not reach a copy.
const LEAST_ITERATIONS: u32 = 2;

/// Adds copies to nodes whose loops are marked, which leaves them out of order. Returns whether it added any.
pub fn unroll(nodes: &mut Vec<Node>, job: &Job) -> bool {
    let (count, profile) = (nodes.len(), &job.profile);
    let mut heads: Vec<usize> = (0..count).filter(|&head| nodes[head].is_head).collect();
    heads.sort_by_key(|&head| Reverse(profile.count(nodes[head].address)));
    let plan = |head: usize| match unwinding::cycle(nodes, head, job) {
        Some(cycle) => Some((cycle, true)),
        None => iterates_often(nodes, head, job)
            .then(|| ((head..count).filter(|&node| nodes[node].head == Some(head)).collect(), false)),
    };
    for (body, unwinds) in heads.into_iter().filter_map(plan).collect::<Vec<(Vec<usize>, bool)>>() {
        // Two unwindings may share nodes, and `repeat` would leave some copies of those without a way in.
        if body.iter().any(|&node| nodes[node].unwinds) {
            continue;
        }
        let room = count + MOST_ADDED_NODES - nodes.len();
        let most = if unwinds { unwinding::MOST_COPIES } else { MOST_COPIES };
        let copies = most.min(LARGEST_UNROLLED / body.len()).min(room / body.len() + 1);
        for &node in &body {
            nodes[node].unwinds = unwinds;
        }
        repeat(nodes, &body, copies);
    }
    nodes.len() > count
}

fn iterates_often(nodes: &[Node], head: usize, job: &Job) -> bool {
    let profile = &job.profile;
    let calls_service =
        |node: &Node| may_call_service(job, node.address, &node.recording.root, Decisions::default());
    let entered = || {
        let ways_in =
            nodes[..head].iter().filter(|node| node.successors.iter().any(|&(_, next)| next == head));
        ways_in.map(|node| profile.count(node.address)).fold(0, u32::saturating_add)
    };
    nodes[head].dominates_loop
        && nodes.iter().all(|node| node.outer != Some(head))
        && profile.count(nodes[head].address) / LEAST_ITERATIONS >= entered().max(1)
        && !nodes.iter().any(|node| node.head == Some(head) && calls_service(node))
}

/// A service costs more than unrolling saves, and one that is spelt out is far larger than other instructions.
fn may_call_service(job: &Job, address: u32, path: &Path, decisions: Decisions) -> bool {
    let End::Fork(fork) = &path.end else { return path.calls_service() };
    let [yes, no] = sides(job, fork, decisions, job.profile.site(address));
    path.calls_service()
        || (yes && may_call_service(job, address, &fork.yes, decisions.then(true)))
        || (no && may_call_service(job, address, &fork.no, decisions.then(false)))
}

/// `body` is sorted and starts with the head. Each copy's back edges lead to the next, and the last one's home.
fn repeat(nodes: &mut Vec<Node>, body: &[usize], copies: usize) {
    let (first, head) = (nodes.len(), body[0]);
    let start = |copy: usize| if copy < copies { first + (copy - 1) * body.len() } else { head };
    // A way that leaves an unwinding may rejoin it. At any copy but the last, that would make another loop.
    let others =
        nodes.iter_mut().enumerate().filter(|(index, _)| copies > 1 && body.binary_search(index).is_err());
    for (_, target) in others.flat_map(|(_, node)| &mut node.successors) {
        if let Ok(position @ 1..) = body.binary_search(target) {
            *target = start(copies - 1) + position;
        }
    }
    for copy in (1..copies).chain([0]) {
        for &original in body {
            let mut node = nodes[original].clone();
            for (_, target) in &mut node.successors {
                match body.binary_search(target) {
                    Ok(0) => *target = start(copy + 1),
                    Ok(position) if copy > 0 => *target = start(copy) + position,
                    _ => {}
                }
            }
            match copy {
                0 => nodes[original] = node,
                _ => nodes.push(Node { is_entry: false, ..node }),
            }
        }
    }
}
