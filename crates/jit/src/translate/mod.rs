//! Runs a region's micro-operations on symbolic values, and writes down what is left to do.
//!
//! Stack pointers become offsets from a window, cells become SSA values, and tags and most checks
//! fold away. A loop's head needs to know what its body will do, so the region is translated again
//! until the plans for its heads stop changing.

mod choices;
mod flow;
mod guards;
mod heads;
mod hoisting;
mod instruction;
mod joins;
mod memory;
mod pointers;
mod shape;

use std::collections::{BTreeMap, HashSet};

use choices::Candidate;
use flow::Flow;
use heads::{Head, Plan};

use crate::compiler::Job;
use crate::ir::{Block, BlockId, Graph, Statement};
use crate::profile::Pointers;
use crate::region::Region;
use crate::values::{Format, Value, Values};

/// Plans only ever widen, so they settle; this bounds the time that a tangle of loops may take.
const MOST_PASSES: usize = 40;
const PASSES_WITH_SLOTS: usize = 12;
const USUAL_VALUES_PER_NODE: usize = 4;

/// The path has left native code, or the pass must be repeated; either way it ends here.
struct Left;

type Continues<T = ()> = Result<T, Left>;

/// What one pass teaches the next.
#[derive(Default)]
struct Lessons {
    plans: Vec<Plan>,
    /// Instructions that would need a guard after an effect, and so are left to the interpreter.
    interpreted: HashSet<u32>,
    /// The machine's cells are doubles or boxed values, rather than tagged halves.
    has_doubles: bool,
    passes: usize,
}

struct Translator<'a> {
    job: &'a Job,
    region: &'a Region,
    pointers: Pointers,
    lessons: &'a mut Lessons,
    must_repeat: bool,
    graph: Graph,
    /// By node, the flows that have come to it along forward edges.
    arrivals: Vec<Vec<Flow>>,
    heads: Vec<Option<Head>>,
    /// By the first of their arms.
    candidates: BTreeMap<BlockId, Candidate>,
    /// The node under way.
    node: usize,
    /// Twice the node's index until its loop is entered, and one more from then on.
    clock: u32,
}

pub fn translate(job: &Job, region: &Region) -> Option<Graph> {
    let mut lessons =
        Lessons { plans: region.nodes.iter().map(|_| Plan::default()).collect(), ..Lessons::default() };
    while lessons.passes < MOST_PASSES {
        let mut values = Values::with_capacity(region.nodes.len() * USUAL_VALUES_PER_NODE);
        let budget = values.leaf(Format::Integer, 0);
        let mut translator = Translator {
            job,
            region,
            pointers: Pointers::new(job.machine.layout()),
            lessons: &mut lessons,
            must_repeat: false,
            graph: Graph {
                values,
                blocks: Vec::new(),
                exits: Vec::new(),
                windows: Vec::new(),
                entries: Vec::new(),
                budget,
            },
            arrivals: vec![Vec::new(); region.nodes.len()],
            heads: region.nodes.iter().map(|_| None).collect(),
            candidates: BTreeMap::new(),
            node: 0,
            clock: 0,
        };
        translator.pass();
        if !translator.must_repeat {
            return Some(translator.graph);
        }
        lessons.passes += 1;
    }
    None
}

impl Translator<'_> {
    fn pass(&mut self) {
        for index in 0..self.region.nodes.len() {
            (self.node, self.clock) = (index, 2 * index as u32);
            if let Ok(flow) = self.gather() {
                self.clock = 2 * index as u32 + 1;
                self.instruction(flow);
            }
        }
        self.revise_plans();
    }

    fn values(&mut self) -> &mut Values {
        &mut self.graph.values
    }

    fn leaf(&mut self, format: Format) -> Value {
        self.graph.values.leaf(format, self.clock)
    }

    fn new_block(&mut self) -> BlockId {
        self.graph.blocks.push(Block::default());
        self.graph.blocks.len() - 1
    }

    fn emit(&mut self, flow: &Flow, statement: Statement) {
        self.graph.blocks[flow.block].statements.push(statement);
    }

    fn address(&self) -> u32 {
        self.region.nodes[self.node].address
    }
}
