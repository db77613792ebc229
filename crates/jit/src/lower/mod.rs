//! From the translator's graph to a Cranelift function.

mod expressions;
mod liveness;

use std::mem::offset_of;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{
    self as clif, AbiParam, BlockArg, InstBuilder, JumpTableData, MemFlagsData, Signature, types,
};
use cranelift_codegen::isa::TargetIsa;
use cranelift_frontend::{FunctionBuilder, FunctionBuilderContext};
use expressions::type_of;
use liveness::Liveness;
use pilha_core::layout::Space;

use crate::compiler::Job;
use crate::ir::{Address, BlockId, Exit, ExitId, Graph, Statement, Terminator};
use crate::native::{self, Context};
use crate::values::{Format, Value};

const CELL_BYTES: i32 = size_of::<u64>() as i32;

struct Lowering<'a> {
    graph: &'a Graph,
    job: &'a Job,
    live: Liveness,
    builder: FunctionBuilder<'a>,
    context: clif::Value,
    bases: [clif::Value; Space::COUNT],
    blocks: Vec<clif::Block>,
    exits: Vec<Option<clif::Block>>,
    lowered: Vec<Option<clif::Value>>,
    /// The live expressions that have each value as an operand, and how many each still waits for.
    users: Vec<Vec<Value>>,
    waiting: Vec<u8>,
    helper: clif::SigRef,
}

/// The function takes the context, an entry's index and the budget. It returns an exit's index.
pub fn lower(graph: &Graph, job: &Job, isa: &dyn TargetIsa) -> clif::Function {
    let signature = |parameters: &[clif::Type], result| Signature {
        params: parameters.iter().copied().map(AbiParam::new).collect(),
        returns: vec![AbiParam::new(result)],
        call_conv: isa.default_call_conv(),
    };
    let mut function = clif::Function::with_name_signature(
        Default::default(),
        signature(&[types::I64, types::I32, types::I32], types::I32),
    );
    let mut scratch = FunctionBuilderContext::new();
    let mut builder = FunctionBuilder::new(&mut function, &mut scratch);
    let start = builder.create_block();
    builder.append_block_params_for_function_params(start);
    builder.switch_to_block(start);
    let &[context, entry, budget] = builder.block_params(start) else {
        unreachable!("the signature has three parameters")
    };
    let fixed = MemFlagsData::trusted().with_readonly().with_can_move();
    let bases = Space::ALL.map(|space| {
        builder.ins().load(
            types::I64,
            fixed,
            context,
            (offset_of!(Context, bases) + space as usize * 8) as i32,
        )
    });
    let count = graph.values.count();
    let mut lowering = Lowering {
        graph,
        job,
        live: liveness::analyse(graph),
        context,
        bases,
        blocks: graph.blocks.iter().map(|_| builder.create_block()).collect(),
        exits: vec![None; graph.exits.len()],
        lowered: vec![None; count],
        users: vec![Vec::new(); count],
        waiting: vec![0; count],
        helper: builder.import_signature(signature(&[types::I64; 3], types::I64)),
        builder,
    };
    lowering.all(entry, budget);
    lowering.builder.seal_all_blocks();
    lowering.builder.finalize(isa.frontend_config());
    function
}

impl Lowering<'_> {
    fn all(&mut self, entry: clif::Value, budget: clif::Value) {
        let graph = self.graph;
        for value in
            (0..graph.values.count() as u32).map(Value).filter(|value| self.live.values[value.0 as usize])
        {
            for operand in graph
                .values
                .expression(value)
                .operands()
                .filter(|&operand| graph.values.bits(operand).is_none())
            {
                self.users[operand.0 as usize].push(value);
                self.waiting[value.0 as usize] += 1;
            }
        }
        for (block, &lowered) in graph.blocks.iter().zip(&self.blocks) {
            for parameter in
                block.parameters.iter().filter(|parameter| self.live.values[parameter.0 as usize])
            {
                self.builder.append_block_param(lowered, type_of(graph.values.format(*parameter)));
            }
        }
        self.define(graph.budget, budget);
        let ways: Vec<_> = graph
            .entries
            .iter()
            .map(|&(_, block)| self.builder.func.dfg.block_call(self.blocks[block], &[]))
            .collect();
        let table =
            self.builder.create_jump_table(JumpTableData::new(ways[ways.len() - 1], &ways[..ways.len() - 1]));
        self.builder.ins().br_table(entry, table);
        for block in 0..graph.blocks.len() {
            if self.live.blocks[block] {
                self.block(block);
            }
        }
        for (index, exit) in graph.exits.iter().enumerate() {
            if let Some(block) = self.exits[index] {
                self.builder.switch_to_block(block);
                self.exit(index, exit);
            }
        }
    }

    fn is_live(&self, value: Value) -> bool {
        self.live.values[value.0 as usize]
    }

    fn block(&mut self, index: BlockId) {
        let (block, lowered) = (&self.graph.blocks[index], self.blocks[index]);
        self.builder.switch_to_block(lowered);
        let parameters: Vec<_> = block
            .parameters
            .iter()
            .copied()
            .filter(|&parameter| self.is_live(parameter))
            .zip(self.builder.block_params(lowered).to_vec())
            .collect();
        parameters.into_iter().for_each(|(parameter, lowered)| self.define(parameter, lowered));
        block.statements.iter().for_each(|&statement| self.statement(statement));
        match block.end {
            Terminator::Jump(target, ref arguments) => {
                let live: Vec<_> = self.graph.blocks[target]
                    .parameters
                    .iter()
                    .zip(arguments)
                    .filter(|&(&parameter, _)| self.is_live(parameter))
                    .collect();
                let arguments: Vec<BlockArg> = live
                    .into_iter()
                    .map(|(&parameter, &argument)| {
                        self.operand(argument, self.graph.values.format(parameter)).into()
                    })
                    .collect();
                self.builder.ins().jump(self.blocks[target], &arguments);
            }
            Terminator::Branch(condition, yes, no) => {
                let condition = self.condition(condition);
                self.builder.ins().brif(condition, self.blocks[yes], &[], self.blocks[no], &[]);
            }
            Terminator::Exit(exit) => {
                if block.statements.is_empty() && !self.graph.entries.iter().any(|&(_, entry)| entry == index)
                {
                    self.builder.set_cold_block(lowered);
                }
                let exit = self.exit_block(exit);
                self.builder.ins().jump(exit, &[]);
            }
            Terminator::Open => unreachable!("a pass that abandons a block is repeated"),
        }
    }

    fn exit_block(&mut self, exit: ExitId) -> clif::Block {
        *self.exits[exit].get_or_insert_with(|| {
            let block = self.builder.create_block();
            self.builder.set_cold_block(block);
            block
        })
    }

    fn leave_unless(&mut self, condition: clif::Value, expected: bool, exit: ExitId) {
        let (next, exit) = (self.builder.create_block(), self.exit_block(exit));
        let (yes, no) = if expected { (next, exit) } else { (exit, next) };
        self.builder.ins().brif(condition, yes, &[], no, &[]);
        self.builder.switch_to_block(next);
    }

    fn statement(&mut self, statement: Statement) {
        match statement {
            Statement::ReadRegister(result, _)
            | Statement::Load(result, _)
            | Statement::Divide(result, ..)
            | Statement::Compute(result, ..)
                if !self.is_live(result) => {}
            Statement::ReadRegister(result, register) => {
                let value = self.builder.ins().load(
                    types::I32,
                    MemFlagsData::trusted(),
                    self.context,
                    Context::register(register.0),
                );
                self.define(result, value);
            }
            Statement::Load(result, address) => {
                let (pointer, offset) = self.pointer(address);
                let value = self.builder.ins().load(
                    type_of(self.graph.values.format(result)),
                    MemFlagsData::trusted(),
                    pointer,
                    offset,
                );
                self.define(result, value);
            }
            Statement::Store(address, value) => self.store(address, value),
            Statement::Guard { condition, expected, exit } => {
                let condition = self.condition(condition);
                self.leave_unless(condition, expected, exit);
            }
            Statement::Open(window, exit) => {
                let window = self.graph.windows[window];
                let Some(offsets) = window.unchecked() else { return };
                let room = i64::from(self.job.lengths[window.space as usize])
                    - i64::from(window.floor)
                    - i64::from(offsets.high - offsets.low);
                let root = self.operand(window.root, Format::Integer);
                let lowest = self.builder.ins().iadd_imm_s(root, i64::from(offsets.low - window.floor));
                let fits = self.builder.ins().icmp_imm_s(IntCC::UnsignedLessThan, lowest, room.max(0));
                self.leave_unless(fits, true, exit);
            }
            Statement::Divide(result, operation, left, right) => {
                let value = self.binary(operation, left, right);
                self.define(result, value);
            }
            Statement::Compute(result, function, left, right) => {
                let (left, right) = (self.operand(left, Format::Cell), self.operand(right, Format::Cell));
                let value =
                    self.call(native::compute as *const () as usize, function as usize, [left, right]);
                self.define(result, value);
            }
            Statement::Serve { result, service, argument, exit } => {
                let argument = self.operand(argument, Format::Cell);
                let is_done = self.call(
                    native::serve as *const () as usize,
                    service as usize,
                    [self.context, argument],
                );
                self.leave_unless(is_done, true, exit);
                if self.is_live(result) {
                    let value = self.builder.ins().load(
                        types::I64,
                        MemFlagsData::trusted(),
                        self.context,
                        offset_of!(Context, result) as i32,
                    );
                    self.define(result, value);
                }
            }
        }
    }

    fn call(&mut self, helper: usize, callee: usize, [first, second]: [clif::Value; 2]) -> clif::Value {
        let [helper, callee] =
            [helper, callee].map(|address| self.builder.ins().iconst(types::I64, address as i64));
        let call = self.builder.ins().call_indirect(self.helper, helper, &[callee, first, second]);
        self.builder.inst_results(call)[0]
    }

    fn pointer(&mut self, address: Address) -> (clif::Value, i32) {
        let mut pointer = self.bases[address.space as usize];
        // A window's root may lie a little below 0, while an index is known not to.
        let root = address.window.map(|window| (self.graph.windows[window].root, true));
        for (value, is_signed) in root.into_iter().chain(address.index.map(|index| (index, false))) {
            let narrow = self.operand(value, Format::Integer);
            let wide = if is_signed {
                self.builder.ins().sextend(types::I64, narrow)
            } else {
                self.builder.ins().uextend(types::I64, narrow)
            };
            let bytes = self.builder.ins().ishl_imm_u(wide, i64::from(CELL_BYTES.ilog2()));
            pointer = self.builder.ins().iadd(pointer, bytes);
        }
        (pointer, address.offset * CELL_BYTES)
    }

    fn store(&mut self, address: Address, value: Value) {
        // The high halves of a space of integers are zero, and stay so.
        let format = match self.graph.values.format(value) {
            _ if self.job.machine.layout().space(address.space).integers_only => Format::Integer,
            Format::Double => Format::Double,
            _ => Format::Cell,
        };
        let (value, (pointer, offset)) = (self.operand(value, format), self.pointer(address));
        self.builder.ins().store(MemFlagsData::trusted(), value, pointer, offset);
    }

    /// Writes only roots. The offsets from them are in the exit's description, which keeps exits small.
    fn exit(&mut self, index: ExitId, exit: &Exit) {
        exit.stores.iter().for_each(|&(address, value)| self.store(address, value));
        let mut written = Vec::new();
        for (field, value) in exit.fields().into_iter().enumerate() {
            if let Some(root) = self.graph.values.split(value).0.filter(|root| !written.contains(root)) {
                written.push(root);
                let root = self.operand(root, Format::Integer);
                self.builder.ins().store(
                    MemFlagsData::trusted(),
                    root,
                    self.context,
                    Context::register(field),
                );
            }
        }
        let index = self.builder.ins().iconst(types::I32, index as i64);
        self.builder.ins().return_(&[index]);
    }
}
