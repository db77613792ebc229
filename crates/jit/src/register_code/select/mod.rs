//! Instruction selection: from the translator's graph to sequences of operations, with a slot for each SSA value.
//!
//! A block's parameter has two slots. Each jump copies its argument into the first, and the block starts by copying
//! that into the second, which is Sreedhar's first method. No copy can then destroy a value that a later copy or
//! a side exit still needs, in whatever order they come. `coalesce` removes nearly all of them.

mod statements;
mod values;

use cranelift_entity::{EntityRef, PrimaryMap, SecondaryMap};
use rustc_hash::FxHashMap;

use super::ExitMap;
use super::operation::{Helpers, Kind, Operation, Slot};
use crate::ir::dominators::Dominators;
use crate::ir::liveness::{self, Use};
use crate::ir::{BlockId, ExitId, Graph, SideExit, Terminator};
use crate::job::{Failure, Job};
use crate::values::Value;

/// Operations that are entered at the first, and end in a `Jump` or an `Exit`. Others may jump out on the way.
#[derive(Clone, Default)]
pub struct Sequence {
    pub operations: Vec<Operation>,
    pub is_cold: bool,
}

pub struct Function {
    /// By label. The graph's blocks come first, then its exits.
    pub sequences: Vec<Sequence>,
    /// The labels in use, each after those that dominate it.
    pub order: Vec<u16>,
    pub entries: Vec<u16>,
    /// The values of the slots from `Slot::FIRST_CONSTANT` on.
    pub constants: Vec<u64>,
    /// One past the last slot in use.
    pub slots: usize,
    pub helpers: Helpers,
    pub exit_maps: PrimaryMap<ExitId, ExitMap>,
}

/// Where a value was computed.
#[derive(Clone, Copy)]
struct Placed {
    slot: Slot,
    block: BlockId,
}

struct Selector<'a> {
    graph: &'a Graph,
    job: &'a Job,
    /// By value.
    uses: Vec<Use>,
    dominators: Dominators,
    function: Function,
    /// The operations of each block's terminator, apart, since more may be hoisted before them.
    ends: SecondaryMap<BlockId, Vec<Operation>>,
    current: BlockId,
    /// The sequence that is being written: the current block's, or that of one of its exits.
    label: u16,
    /// By value.
    placed: Vec<Option<Placed>>,
    /// Inside an exit, what `placed` held before.
    undo: Option<Vec<(Value, Option<Placed>)>>,
    /// By parameter, the slot that jumps write.
    incoming: FxHashMap<Value, Slot>,
    constants: FxHashMap<u64, Slot>,
    is_too_large: bool,
}

pub fn select(graph: &Graph, job: &Job) -> Result<Function, Failure> {
    let labels = graph.blocks.len() + graph.exits.len();
    if labels > usize::from(u16::MAX) {
        return Err(Failure::TooLarge);
    }
    let dominators = Dominators::new(graph);
    let unread =
        |exit: &SideExit| ExitMap { reason: exit.reason, fields: [(Slot::ZERO, 0); SideExit::FIELDS] };
    let mut selector = Selector {
        graph,
        job,
        uses: liveness::analyse(graph, &dominators.order),
        dominators,
        function: Function {
            sequences: vec![Sequence::default(); labels],
            order: Vec::new(),
            entries: graph.entries.iter().map(|&(_, block)| label(block)).collect(),
            constants: Vec::new(),
            slots: Slot::FIRST_VARIABLE.into(),
            helpers: Helpers::default(),
            exit_maps: graph.exits.values().map(unread).collect(),
        },
        ends: SecondaryMap::new(),
        current: BlockId::new(0),
        label: 0,
        placed: vec![None; graph.values.count()],
        undo: None,
        incoming: FxHashMap::default(),
        constants: FxHashMap::from_iter([(0, Slot::ZERO)]),
        is_too_large: false,
    };
    for block in selector.dominators.order.clone() {
        selector.block(block);
    }
    for (block, end) in selector.ends.iter_mut() {
        selector.function.sequences[block.index()].operations.append(end);
    }
    if selector.is_too_large { Err(Failure::TooLarge) } else { Ok(selector.function) }
}

fn label(block: BlockId) -> u16 {
    block.index() as u16
}

impl Selector<'_> {
    fn is_live(&self, value: Value) -> bool {
        self.uses[value.0 as usize] != Use::Nowhere
    }

    fn operations(&mut self) -> &mut Vec<Operation> {
        &mut self.function.sequences[usize::from(self.label)].operations
    }

    fn emit(&mut self, operation: Operation) {
        self.operations().push(operation);
    }

    /// Emits the operation with a new slot as its result.
    fn produce(&mut self, operation: Operation) -> Slot {
        let result = self.variable();
        self.emit(Operation { result, ..operation });
        result
    }

    fn variable(&mut self) -> Slot {
        let number = u16::try_from(self.function.slots);
        self.is_too_large |= number.is_err();
        self.function.slots += 1;
        Slot(number.unwrap_or(u16::MAX))
    }

    fn constant(&mut self, bits: u64) -> Slot {
        *self.constants.entry(bits).or_insert_with(|| {
            let number = usize::from(Slot::FIRST_CONSTANT) + self.function.constants.len();
            self.is_too_large |= number >= Slot::FIRST_VARIABLE.into();
            self.function.constants.push(bits);
            Slot(number as u16)
        })
    }

    fn incoming(&mut self, parameter: Value) -> Slot {
        if let Some(&slot) = self.incoming.get(&parameter) {
            return slot;
        }
        let slot = self.variable();
        self.incoming.insert(parameter, slot);
        slot
    }

    fn block(&mut self, index: BlockId) {
        let block = &self.graph.blocks[index];
        (self.current, self.label) = (index, label(index));
        self.function.order.push(self.label);
        self.function.sequences[index.index()].is_cold = block.is_cold;
        for &parameter in &block.parameters {
            if self.is_live(parameter) {
                let incoming = self.incoming(parameter);
                let own = self.produce(Operation::copy(Slot::ZERO, incoming));
                self.define(parameter, own);
            }
        }
        let (statements, last_guard) = block.split_last_guard();
        for &statement in statements {
            self.statement(statement);
        }
        self.ends[index] = match block.end {
            Terminator::Jump(target, ref arguments) => {
                self.pass(target, arguments);
                // A loop then ends in one conditional jump, with the budget as its condition.
                match last_guard {
                    Some((condition, expected, exit)) => {
                        let stays = self.test(condition, expected);
                        vec![Operation { target: label(target), ..stays }, Operation::jump(self.exit(exit))]
                    }
                    None => vec![Operation::jump(label(target))],
                }
            }
            Terminator::Branch { condition, yes, no, yes_is_likely } => {
                let (rare, usual) = if yes_is_likely { (no, yes) } else { (yes, no) };
                let test = self.test(condition, !yes_is_likely);
                vec![Operation { target: label(rare), ..test }, Operation::jump(label(usual))]
            }
            Terminator::Exit(exit) => vec![Operation::jump(self.exit(exit))],
            Terminator::Unfinished => unreachable!("a pass that abandons a block is repeated"),
        };
    }

    /// Copies a jump's arguments. One whose parameter the others no longer read comes first, since its copy
    /// can then be removed. The budget, which is the first parameter, comes last and so next to its test.
    fn pass(&mut self, target: BlockId, arguments: &[Value]) {
        let pairs = self.graph.blocks[target].parameters.iter().zip(arguments).rev();
        let mut waiting: Vec<(Value, Value, Vec<Value>)> = pairs
            .filter(|&(&parameter, _)| self.is_live(parameter))
            .map(|(&parameter, &argument)| (parameter, argument, self.placed_inputs(argument)))
            .collect();
        while !waiting.is_empty() {
            let is_free = |own: Value| waiting.iter().all(|other| other.0 == own || !other.2.contains(&own));
            let next = waiting.iter().position(|candidate| is_free(candidate.0)).unwrap_or(0);
            let (parameter, argument, _) = waiting.remove(next);
            let (source, incoming) =
                (self.cell(argument, self.graph.values.format(parameter)), self.incoming(parameter));
            self.emit(Operation::copy(incoming, source));
        }
    }

    /// Emits an exit at its first use, which dominates the others. Gives its label.
    fn exit(&mut self, index: ExitId) -> u16 {
        let label = (self.graph.blocks.len() + index.index()) as u16;
        if self.function.sequences[usize::from(label)].is_cold {
            return label;
        }
        self.function.sequences[usize::from(label)].is_cold = true;
        self.function.order.push(label);
        let (exit, fields) = (&self.graph.exits[index], self.graph.exits[index].fields(&self.graph.values));
        for value in
            exit.stores.iter().map(|&(_, value)| value).chain(fields.iter().filter_map(|field| field.0))
        {
            self.prepare_for_exit(value);
        }
        self.out_of_line(label, |selector| {
            for &(address, value) in &exit.stores {
                selector.store(address, value);
            }
            selector.function.exit_maps[index].fields =
                fields.map(|(root, offset)| (root.map_or(Slot::ZERO, |root| selector.low(root)), offset));
            selector.emit(Operation {
                number: index.index() as i32,
                ..Operation::new(Kind::Exit, Slot::ZERO, Slot::ZERO)
            });
        });
        label
    }
}
