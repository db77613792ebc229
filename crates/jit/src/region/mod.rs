//! Chooses what to compile: a graph of instructions, with small callees copied into their callers.

mod calls;
mod growth;
mod order;
mod print;
mod unrolling;
mod unwinding;

use pilha_exec::recorder::{End, Fork, Path, Recording};
use pilha_exec::reference::Decisions;
use rustc_hash::FxHashSet;

use crate::job::Job;
use crate::options::Optimisation;
use crate::profile::Site;

/// An instruction in the context of the calls that were inlined to reach it.
#[derive(Clone)]
pub struct Node {
    pub address: u32,
    pub recording: Recording,
    /// Each address that the region follows from here, with its node.
    pub successors: Vec<(u32, usize)>,
    /// How many calls away from the root it was first found.
    pub depth: usize,
    pub is_inlined: bool,
    /// It starts a recursive function, or the copy of what follows a return in one.
    pub starts_recursion: bool,
    /// Every path to it since the last head has passed such a start.
    pub is_in_recursion: bool,
    /// A call has returned to its address.
    pub follows_call: bool,
    /// It is on the way from one return of an unwinding recursion to the next, which is unrolled.
    pub unwinds: bool,
    /// Several nodes lead here.
    pub is_join: bool,
    /// An edge from this node or a later one leads here.
    pub is_head: bool,
    /// A head that every path into its loop passes.
    pub dominates_loop: bool,
    /// Native code can be started here.
    pub is_entry: bool,
    /// The head of the innermost loop around it; for a head, itself.
    pub head: Option<usize>,
    /// For a head, the head of the next loop out.
    pub outer: Option<usize>,
}

impl Node {
    fn new(address: u32, recording: Recording, depth: usize, is_inlined: bool) -> Self {
        Node {
            address,
            recording,
            successors: Vec::new(),
            depth,
            is_inlined,
            starts_recursion: false,
            is_in_recursion: false,
            follows_call: false,
            unwinds: false,
            is_join: false,
            is_head: false,
            dominates_loop: false,
            is_entry: false,
            head: None,
            outer: None,
        }
    }
}

pub struct Region {
    /// In reverse postorder: an edge goes backwards only to a head.
    pub nodes: Vec<Node>,
    /// The most steps between two checks of the budget.
    pub longest: u32,
    /// It stopped growing because of its size.
    pub is_full: bool,
    /// Where it stops only because nothing had run there.
    pub left_out: Vec<u32>,
}

impl Region {
    pub fn grow(job: &Job) -> Region {
        let growth::Grown { nodes, is_full, left_out } = growth::grow(job);
        let mut nodes = order::arrange(nodes);
        if !is_full && job.allows(Optimisation::Unrolling) && unrolling::unroll(&mut nodes, job) {
            nodes = order::rearrange(nodes);
        }
        Region { longest: order::longest_path(&nodes), nodes, is_full, left_out }
    }

    /// Checks what the translator takes for granted.
    pub fn verify(&self) {
        assert!(self.nodes[0].is_entry, "a region starts with an entry");
        for (index, node) in self.nodes.iter().enumerate() {
            assert!(!node.is_entry || !node.is_inlined, "node {index} is an entry inside an inlined call");
            assert!(!node.is_head || node.head == Some(index), "node {index} is a head outside its loop");
            for &(address, target) in &node.successors {
                let next = &self.nodes[target];
                assert_eq!(next.address, address, "the edge from node {index} to node {target}");
                assert!(target > index || next.is_head, "a back edge from node {index} leads to no head");
                // Hoisting must see every store in a loop, and finds the loops around a store by this chain.
                assert!(
                    target > index || self.loops_around(index).any(|head| head == target),
                    "node {index} is not in the loop that it closes"
                );
            }
        }
    }

    /// The heads of the loops around a node, innermost first.
    pub fn loops_around(&self, node: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(self.nodes[node].head, |&head| self.nodes[head].outer)
    }

    pub fn addresses(&self) -> FxHashSet<u32> {
        self.nodes.iter().map(|node| node.address).collect()
    }
}

/// Below this many runs, a direction that was never seen may still be common.
const CONVINCING_RUNS: u32 = 24;

fn can_complete(path: &Path) -> bool {
    match &path.end {
        End::Completes => true,
        End::Bailout => false,
        End::Fork(fork) => can_complete(&fork.yes) || can_complete(&fork.no),
    }
}

/// Whether the `yes` side and the `no` side of a fork are worth compiling. The other gets a guard.
pub fn sides(job: &Job, fork: &Fork, decisions: Decisions, site: Option<&Site>) -> [bool; 2] {
    let possible = [can_complete(&fork.yes), can_complete(&fork.no)];
    let [yes, no] =
        [true, false].map(|answer| site.map_or(0, |site| site.count_after(decisions.then(answer))));
    let wanted = match yes.saturating_add(no) {
        runs if !fork.is_likely && (runs < CONVINCING_RUNS || !job.allows(Optimisation::BranchPruning)) => {
            [true, true]
        }
        0 => [true, !possible[0]],
        _ => [yes > 0, no > 0],
    };
    [wanted[0] && possible[0], wanted[1] && possible[1]]
}
