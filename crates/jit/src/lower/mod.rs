//! From the translator's graph to a Cranelift function.

mod expressions;
mod placement;
mod statements;
mod store_merging;
mod tag_merging;

use std::mem::offset_of;

use cranelift_codegen::cursor::{Cursor, FuncCursor};
use cranelift_codegen::ir::{
    self as clif, AbiParam, BlockArg, InstBuilder, JumpTableData, MemFlagsData, Signature, types,
};
use cranelift_codegen::isa::TargetIsa;
use cranelift_entity::{PrimaryMap, SecondaryMap};

use expressions::type_of;
use pilha_isa::space::Space;
use placement::{Form, Placed};
use store_merging::Pairs;
use tag_merging::SmallInteger;

use crate::ir::dominators::Dominators;
use crate::ir::liveness::{self, Use};
use crate::ir::{BlockId, ExitId, Graph, Statement, Terminator};
use crate::job::Job;
use crate::native::Context;
use crate::options::Optimisation;
use crate::values::Value;

struct Lowering<'a> {
    graph: &'a Graph,
    job: &'a Job,
    /// By value.
    uses: Vec<Use>,
    /// By value, whether the code computes another from it.
    is_operand: Vec<bool>,
    dominators: Dominators,
    cursor: FuncCursor<'a>,
    current: BlockId,
    context: clif::Value,
    bases: [clif::Value; Space::COUNT],
    largest_untagged: clif::Value,
    blocks: PrimaryMap<BlockId, clif::Block>,
    /// The jump that ends each block lowered so far.
    ends: SecondaryMap<BlockId, Option<clif::Inst>>,
    exits: SecondaryMap<ExitId, Option<clif::Block>>,
    /// By value and form, where it was last computed.
    placed: Vec<Option<Placed>>,
    /// Inside an exit, what `placed` held before.
    undo: Option<Vec<(usize, Option<Placed>)>>,
    is_hoisting: bool,
    pairs: Pairs,
    helper: clif::SigRef,
}

/// The function takes the context, an entry's index and the budget. It returns an exit's index.
pub fn lower(graph: &Graph, job: &Job, isa: &dyn TargetIsa) -> clif::Function {
    let signature = |parameters: &[clif::Type], result| Signature {
        params: parameters.iter().copied().map(AbiParam::new).collect(),
        returns: vec![AbiParam::new(result)],
        call_conv: isa.default_call_conv(),
    };
    let parameters = [types::I64, types::I32, types::I32];
    let mut function =
        clif::Function::with_name_signature(Default::default(), signature(&parameters, types::I32));
    let helper = function.import_signature(signature(&[types::I64; 3], types::I64));
    let start = function.dfg.make_block();
    let [context, entry, budget] = parameters.map(|kind| function.dfg.append_block_param(start, kind));
    let blocks = graph.blocks.iter().map(|_| function.dfg.make_block()).collect();
    let mut cursor = FuncCursor::new(&mut function);
    cursor.insert_block(start);
    let base = |space: Space| (offset_of!(Context, bases) + space as usize * size_of::<usize>()) as i32;
    let bases =
        Space::ALL.map(|space| cursor.ins().load(types::I64, MemFlagsData::trusted(), context, base(space)));
    let largest_untagged = offset_of!(Context, largest_untagged) as i32;
    let largest_untagged = cursor.ins().load(types::I64, MemFlagsData::trusted(), context, largest_untagged);
    let dominators = Dominators::new(graph);
    let uses = liveness::analyse(graph, &dominators.order);
    let mut is_operand = vec![false; uses.len()];
    for (value, _) in (0..).map(Value).zip(&uses).filter(|&(_, &used)| used == Use::OnPath) {
        for operand in graph.values.expression(value).operands() {
            is_operand[operand.0 as usize] = true;
        }
    }
    let mut lowering = Lowering {
        graph,
        job,
        uses,
        is_operand,
        dominators,
        cursor,
        current: BlockId::from_u32(0),
        context,
        bases,
        largest_untagged,
        blocks,
        ends: SecondaryMap::with_capacity(graph.blocks.len()),
        exits: SecondaryMap::with_capacity(graph.exits.len()),
        placed: vec![None; graph.values.count() * Form::COUNT],
        undo: None,
        is_hoisting: false,
        pairs: Pairs::find(graph),
        helper,
    };
    lowering.dispatch(entry);
    for block in lowering.dominators.order.clone() {
        lowering.block(block, budget);
    }
    function
}

impl Lowering<'_> {
    fn dispatch(&mut self, entry: clif::Value) {
        let targets: Vec<_> = self
            .graph
            .entries
            .iter()
            .map(|&(_, block)| self.cursor.func.dfg.block_call(self.blocks[block], &[]))
            .collect();
        if let [(_, only)] = self.graph.entries[..] {
            self.cursor.ins().jump(self.blocks[only], &[]);
        } else {
            let table = self.cursor.func.create_jump_table(JumpTableData::new(targets[0], &targets));
            self.cursor.ins().br_table(entry, table);
        }
    }

    fn is_live(&self, value: Value) -> bool {
        self.uses[value.0 as usize] != Use::Nowhere
    }

    fn start(&mut self, block: clif::Block, is_cold: bool) {
        self.cursor.func.layout.append_block(block);
        self.cursor.goto_bottom(block);
        if is_cold {
            self.cursor.func.layout.set_cold(block);
        }
    }

    fn block(&mut self, index: BlockId, budget: clif::Value) {
        let (block, lowered) = (&self.graph.blocks[index], self.blocks[index]);
        self.current = index;
        self.start(lowered, block.is_cold);
        // The budget belongs to the function's start, which dominates everything but is no block of the graph.
        self.define(self.graph.budget, budget);
        for &parameter in &block.parameters {
            if self.is_live(parameter) {
                let value = self
                    .cursor
                    .func
                    .dfg
                    .append_block_param(lowered, type_of(self.graph.values.format(parameter)));
                self.define(parameter, value);
            }
        }
        let (statements, last_guard) = block.split_last_guard();
        self.statements(statements);
        self.ends[index] = Some(match block.end {
            Terminator::Jump(target, ref arguments) => {
                let (arguments, target) = (self.arguments(target, arguments), self.blocks[target]);
                // A loop then ends in one conditional jump, with the budget as its condition.
                if let Some((condition, expected, exit)) = last_guard {
                    let (exit, holds) = (self.exit_block(exit), self.test(condition, expected));
                    self.cursor.ins().brif(holds, target, &arguments, exit, &[])
                } else {
                    self.cursor.ins().jump(target, &arguments)
                }
            }
            Terminator::Branch { condition, yes, no, yes_is_likely } => {
                let yes_is_likely = self.stays_in_loop([yes, no]).unwrap_or(yes_is_likely);
                self.prepare_for_arm(if yes_is_likely { no } else { yes });
                // Cranelift lays the second target out first.
                let (wanted, first, second) = if yes_is_likely && self.can_be_inverted(condition) {
                    (false, no, yes)
                } else {
                    (true, yes, no)
                };
                let test = self.test(condition, wanted);
                self.cursor.ins().brif(test, self.blocks[first], &[], self.blocks[second], &[])
            }
            Terminator::Exit(exit) => {
                let exit = self.exit_block(exit);
                self.cursor.ins().jump(exit, &[])
            }
            Terminator::Unfinished => unreachable!("a pass that abandons a block is repeated"),
        });
    }

    /// Lowers neighbouring statements together where that is shorter.
    fn statements(&mut self, mut statements: &[Statement]) {
        let merges_stores = store_merging::HAS_VECTORS
            && self.job.allows(Optimisation::StoreMerging)
            && !self.graph.blocks[self.current].is_cold;
        while let Some(&first) = statements.first() {
            let stores = statements
                .iter()
                .take_while(|statement| merges_stores && matches!(statement, Statement::Store(..)))
                .count();
            let done = if stores > 1 {
                self.merge_stores(&statements[..stores]);
                stores
            } else if let Some(&second) = statements.get(1)
                && let Some(guards) = SmallInteger::of(first, second, &self.graph.values)
                && self.job.allows(Optimisation::TagMerging)
            {
                self.guard_small_integer(guards);
                2
            } else {
                self.statement(first);
                1
            };
            statements = &statements[done..];
        }
    }

    /// Whether it is the first arm that stays in the current loop, if only one does and neither is cold.
    ///
    /// The profile counts all copies of an instruction together, so in a recursion this is the better guess.
    /// It decides only which arm is laid out first.
    fn stays_in_loop(&self, arms: [BlockId; 2]) -> Option<bool> {
        let [first, second] =
            arms.map(|arm| self.dominators.heads[arm] == self.dominators.heads[self.current]);
        let are_hot = arms.iter().all(|&arm| !self.graph.blocks[arm].is_cold);
        (first != second && are_hot && self.job.allows(Optimisation::LoopLayout)).then_some(first)
    }

    fn arguments(&mut self, target: BlockId, arguments: &[Value]) -> Vec<BlockArg> {
        let passed = self.graph.blocks[target].parameters.iter().zip(arguments);
        let live: Vec<_> = passed.filter(|&(&parameter, _)| self.is_live(parameter)).collect();
        live.into_iter()
            .map(|(&parameter, &argument)| self.operand(argument, self.graph.values.format(parameter)).into())
            .collect()
    }
}
