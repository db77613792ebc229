//! Runs a region's micro-operations on symbolic values, and writes down what is left to do.
//!
//! Stack pointers become offsets from a window, cells become SSA values, and tags and most checks
//! fold away. A loop's head needs to know what its body will do, so the region is translated again
//! until the assumptions at its heads reach a fixpoint.
//!
//! The profile only ever chooses what to guard. No argument for soundness in this folder relies on it.

mod blocks;
mod duplication;
mod facts;
mod frame_pointer;
mod guards;
mod hoisting;
mod if_conversion;
mod instruction;
mod joins;
mod loop_ranges;
mod loops;
mod memory;
mod path_ranges;
mod pointers;
mod range_hoisting;
mod signature;
mod state;
mod transfers;
mod windows;

use std::collections::BTreeMap;

use cranelift_entity::PrimaryMap;
use duplication::Duplication;
use if_conversion::Candidate;
use loops::{LoopAssumptions, LoopHead};
use rustc_hash::FxHashSet;
use state::PathState;
use windows::LARGEST_DISPLACEMENT;

use crate::convention::FramePointer;
use crate::ir::{Block, BlockId, Graph, Statement};
use crate::job::{Failure, Job};
use crate::options::Optimisation;
use crate::profile::Pointers;
use crate::region::Region;
use crate::values::{Format, Value, Values};

/// Loop assumptions only weaken, so they reach a fixpoint. This bounds the time for a tangle of loops.
const MOST_PASSES: usize = 40;
const PASSES_WITH_CARRIED_CELLS: usize = 12;
const USUAL_VALUES_PER_NODE: usize = 4;

/// The path has left native code, or the pass must be repeated; either way it ends here.
struct PathEnded;

type Continues<T = ()> = Result<T, PathEnded>;

/// What one pass hands to the next.
#[derive(Default)]
struct FixpointState {
    assumptions: Vec<LoopAssumptions>,
    /// Instructions that would need a guard after an effect, and so are left to the interpreter.
    interpreted: FxHashSet<u32>,
    /// The machine's cells are doubles or boxed values, rather than tagged halves.
    has_doubles: bool,
    passes: usize,
}

struct Translator<'a> {
    job: &'a Job,
    region: &'a Region,
    pointers: Pointers,
    frame_pointer: Option<FramePointer>,
    fixpoint: &'a mut FixpointState,
    must_repeat: bool,
    graph: Graph,
    /// By node, the states of the paths that have come to it along forward edges.
    incoming: Vec<Vec<PathState>>,
    heads: Vec<Option<LoopHead>>,
    /// By the first of their arms.
    candidates: BTreeMap<BlockId, Candidate>,
    duplication: Duplication,
    /// The node under way.
    node: usize,
    /// Twice the node's index until its loop is entered, and one more from then on.
    clock: u32,
}

pub fn translate(job: &Job, region: &Region) -> Result<Graph, Failure> {
    let mut fixpoint = FixpointState {
        assumptions: region.nodes.iter().map(|node| LoopAssumptions::first(node, job)).collect(),
        ..FixpointState::default()
    };
    while fixpoint.passes < job.options.most_passes().unwrap_or(MOST_PASSES) {
        let mut values = Values::with_capacity(region.nodes.len() * USUAL_VALUES_PER_NODE, &job.options);
        let budget = values.leaf(Format::Integer, 0);
        let mut translator = Translator {
            job,
            region,
            pointers: job.profile.pointers,
            frame_pointer: frame_pointer::usable(job),
            fixpoint: &mut fixpoint,
            must_repeat: false,
            graph: Graph {
                values,
                blocks: PrimaryMap::new(),
                exits: PrimaryMap::new(),
                windows: PrimaryMap::new(),
                entries: Vec::new(),
                budget,
            },
            incoming: vec![Vec::new(); region.nodes.len()],
            heads: region.nodes.iter().map(|_| None).collect(),
            candidates: BTreeMap::new(),
            duplication: Duplication::default(),
            node: 0,
            clock: 0,
        };
        translator.pass();
        if !translator.must_repeat {
            let mut offsets = translator.graph.windows.values().filter_map(|window| window.offsets);
            let fit = offsets
                .all(|offsets| -LARGEST_DISPLACEMENT < offsets.low && offsets.high < LARGEST_DISPLACEMENT);
            return if fit { Ok(translator.graph) } else { Err(Failure::FarOffset) };
        }
        fixpoint.passes += 1;
    }
    Err(Failure::NoFixpoint)
}

impl Translator<'_> {
    fn pass(&mut self) {
        for index in 0..self.region.nodes.len() {
            (self.node, self.clock) = (index, 2 * index as u32);
            for state in self.merge_predecessors() {
                self.clock = 2 * index as u32 + 1;
                self.instruction(state);
            }
        }
        debug_assert!(self.incoming.iter().all(Vec::is_empty), "only back edges lead to earlier nodes");
        self.revise_assumptions();
    }

    fn values(&mut self) -> &mut Values {
        &mut self.graph.values
    }

    fn leaf(&mut self, format: Format) -> Value {
        self.graph.values.leaf(format, self.clock)
    }

    fn new_block(&mut self) -> BlockId {
        self.graph.blocks.push(Block::default())
    }

    fn emit(&mut self, state: &PathState, statement: Statement) {
        self.graph.blocks[state.block].statements.push(statement);
    }

    /// Notes what a guard or a branch has shown, so that the path does not test it again.
    fn learn(&mut self, state: &mut PathState, condition: Value, holds: bool) {
        if self.job.allows(Optimisation::GuardElimination) {
            state.facts.learn(condition, holds, self.values());
        }
        if self.follows_ranges() {
            state.facts.ranges.learn(condition, holds, &self.graph.values);
        }
    }

    /// The parts of a large program take longer to compile than to run, so they go without.
    fn follows_ranges(&self) -> bool {
        self.job.allows(Optimisation::PathRanges) && !self.region.is_full
    }

    fn address(&self) -> u32 {
        self.region.nodes[self.node].address
    }
}
