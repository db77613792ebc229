//! Chooses what to compile: a graph of instructions, with small callees copied into their callers.

mod growth;
mod order;
mod unrolling;

use pilha_exec::recorder::{End, Fork, Path, Recording};
use pilha_exec::reference::Decisions;
use rustc_hash::FxHashSet;

use crate::compiler::Job;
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
        if !is_full && unrolling::unroll(&mut nodes, &job.profile) {
            nodes = order::rearrange(nodes);
        }
        Region { longest: order::longest_path(&nodes), nodes, is_full, left_out }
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

/// Whether the `yes` side and the `no` side of a fork are worth compiling.
pub fn sides(fork: &Fork, decisions: Decisions, site: Option<&Site>) -> [bool; 2] {
    let possible = [can_complete(&fork.yes), can_complete(&fork.no)];
    let [yes, no] =
        [true, false].map(|answer| site.map_or(0, |site| site.count_after(decisions.then(answer))));
    let wanted = match yes.saturating_add(no) {
        runs if runs < CONVINCING_RUNS && !fork.is_likely => [true, true],
        0 => [true, !possible[0]],
        _ => [yes > 0, no > 0],
    };
    [wanted[0] && possible[0], wanted[1] && possible[1]]
}
