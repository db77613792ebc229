//! Memory, calls and exits as Cranelift instructions.

use std::mem::offset_of;

use cranelift_codegen::cursor::Cursor;
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{self as clif, InstBuilder, MemFlagsData, types};

use super::Lowering;
use super::expressions::type_of;
use super::placement::Form;
use crate::ir::{Address, ExitId, Statement, WindowId};
use crate::native::{self, Context};
use crate::values::{Format, Value};

const CELL_BYTES: i32 = size_of::<u64>() as i32;
/// A longer fill is a call.
const MOST_CELLS_FILLED_INLINE: i32 = 48;
/// With the largest offset of an address, two of these still fit a displacement.
const MOST_FOLDED_OFFSET: u32 = 1 << 24;

impl Lowering<'_> {
    pub(super) fn statement(&mut self, statement: Statement) {
        let trusted = MemFlagsData::trusted();
        let (result, value) = match statement {
            Statement::ReadRegister(result, _)
            | Statement::Load(result, _)
            | Statement::Divide(result, ..)
            | Statement::Compute(result, ..)
                if !self.is_live(result) =>
            {
                return;
            }
            Statement::ReadRegister(result, register) => (
                result,
                self.cursor.ins().load(types::I32, trusted, self.context, Context::field(register.0)),
            ),
            Statement::Load(result, address) => {
                let (pointer, offset) = self.pointer(address);
                (
                    result,
                    self.cursor.ins().load(
                        type_of(self.graph.values.format(result)),
                        trusted,
                        pointer,
                        offset,
                    ),
                )
            }
            Statement::Store(address, value) => return self.store(address, value),
            Statement::Fill { first, count, value } => return self.fill(first, count, value),
            Statement::Copy { source, first, count } => {
                let arguments = [
                    self.whole_pointer(first),
                    self.operand(count, Format::Cell),
                    self.whole_pointer(source),
                ];
                self.call(native::copy as *const () as usize, arguments);
                return;
            }
            Statement::Guard { condition, expected, exit } => {
                let expected_as_is = expected || !self.can_be_inverted(condition);
                let (exit, test) = (self.exit_block(exit), self.test(condition, expected_as_is));
                return self.leave_unless(test, expected == expected_as_is, exit);
            }
            Statement::PredicatedGuard { fails, is_taken, exit } => {
                return self.predicated_guard(fails, is_taken, exit);
            }
            Statement::CheckWindow(window, exit) => return self.check_window(window, exit),
            Statement::Divide(result, operation, left, right) => {
                (result, self.binary(operation, left, right))
            }
            Statement::Compute(result, function, left, right) => {
                let (left, right) = (self.operand(left, Format::Cell), self.operand(right, Format::Cell));
                let function = self.host_address(function as usize);
                (result, self.call(native::compute as *const () as usize, [function, left, right]))
            }
            Statement::Serve { result, service, argument, exit } => {
                let (argument, exit) = (self.operand(argument, Format::Cell), self.exit_block(exit));
                let service = self.host_address(service as usize);
                let is_done =
                    self.call(native::serve as *const () as usize, [service, self.context, argument]);
                self.leave_unless(is_done, true, exit);
                (
                    result,
                    self.cursor.ins().load(
                        types::I64,
                        trusted,
                        self.context,
                        offset_of!(Context, result) as i32,
                    ),
                )
            }
        };
        self.define(result, value);
    }

    pub(super) fn leave_unless(&mut self, test: clif::Value, expected: bool, exit: clif::Block) {
        let next = self.cursor.func.dfg.make_block();
        let (yes, no) = if expected { (next, exit) } else { (exit, next) };
        self.cursor.ins().brif(test, yes, &[], no, &[]);
        self.start(next, self.graph.blocks[self.current].is_cold);
    }

    fn predicated_guard(&mut self, fails: Value, is_taken: Value, exit: ExitId) {
        let (exit, slow_path) = (self.exit_block(exit), self.cold_block());
        let holds = self.test(fails, false);
        self.leave_unless(holds, true, slow_path);
        let next = self.cursor.current_block().expect("a block has just been started");
        self.out_of_line(slow_path, |lowering| {
            let is_taken = lowering.test(is_taken, true);
            lowering.cursor.ins().brif(is_taken, exit, &[], next, &[]);
        });
    }

    fn cold_block(&mut self) -> clif::Block {
        let block = self.cursor.func.dfg.make_block();
        self.cursor.func.layout.append_block(block);
        self.cursor.func.layout.set_cold(block);
        block
    }

    fn check_window(&mut self, window: WindowId, exit: ExitId) {
        let window = self.graph.windows[window];
        let Some((offset, room)) = window.comparison(self.job.lengths) else { return };
        let (exit, root) = (self.exit_block(exit), self.operand(window.root, Format::Integer));
        let lowest = if offset == 0 { root } else { self.cursor.ins().iadd_imm_s(root, i64::from(offset)) };
        let fits = self.cursor.ins().icmp_imm_s(IntCC::UnsignedLessThan, lowest, i64::from(room));
        self.leave_unless(fits, true, exit);
    }

    fn host_address(&mut self, address: usize) -> clif::Value {
        self.cursor.ins().iconst(types::I64, address as i64)
    }

    fn call(&mut self, helper: usize, arguments: [clif::Value; 3]) -> clif::Value {
        let helper = self.host_address(helper);
        let call = self.cursor.ins().call_indirect(self.helper, helper, &arguments);
        self.cursor.func.dfg.first_result(call)
    }

    fn fill(&mut self, first: Address, count: Value, value: Value) {
        let value = self.operand(value, Format::Cell);
        let Some(count @ 2..=MOST_CELLS_FILLED_INLINE) = self.graph.values.as_integer(count) else {
            let (first, cells) = (self.whole_pointer(first), self.operand(count, Format::Cell));
            match self.graph.values.bits(count) {
                Some(_) => _ = self.call(native::fill as *const () as usize, [first, cells, value]),
                None => self.fill_in_loop(first, cells, value),
            }
            return;
        };
        let ((pointer, offset), pair) = (self.pointer(first), self.cursor.ins().splat(types::I64X2, value));
        // With an odd count, the last pair overlaps the one before.
        for cell in (0..count).step_by(2).map(|cell| cell.min(count - 2)) {
            self.cursor.ins().store(
                MemFlagsData::new().with_notrap(),
                pair,
                pointer,
                offset + cell * CELL_BYTES,
            );
        }
    }

    /// Such a count is mostly small, and even a call that is seldom made would cost the code around it its registers.
    fn fill_in_loop(&mut self, first: clif::Value, count: clif::Value, value: clif::Value) {
        let is_cold = self.graph.blocks[self.current].is_cold;
        let [pairs, done] = [(); 2].map(|()| self.cursor.func.dfg.make_block());
        self.leave_unless(count, true, done);
        // The first cell, and then two at a time from the last, for as long as that is not the first.
        self.cursor.ins().store(MemFlagsData::trusted(), value, first, 0);
        let last = self.cursor.ins().iadd_imm_s(count, -1);
        self.cursor.ins().brif(last, pairs, &[last.into()], done, &[]);
        let last = self.cursor.func.dfg.append_block_param(pairs, types::I64);
        self.start(pairs, is_cold);
        let pointer = self.advance(first, last);
        for offset in [-CELL_BYTES, 0] {
            self.cursor.ins().store(MemFlagsData::trusted(), value, pointer, offset);
        }
        let last = self.cursor.ins().iadd_imm_s(last, -2);
        let goes_on = self.cursor.ins().icmp_imm_s(IntCC::SignedGreaterThan, last, 0);
        self.cursor.ins().brif(goes_on, pairs, &[last.into()], done, &[]);
        self.start(done, is_cold);
    }

    fn whole_pointer(&mut self, address: Address) -> clif::Value {
        let (pointer, offset) = self.pointer(address);
        self.cursor.ins().iadd_imm_s(pointer, i64::from(offset))
    }

    /// A term of an address as a root and a small constant.
    ///
    /// A term of an address that is in bounds lies within 2^29 of zero. So does its root then, within 2^30, and the
    /// root extended with its sign, plus the constant, is the term.
    fn folded(&self, term: Value) -> Option<(Value, i32)> {
        let (root, offset) = self.graph.values.split(term);
        root.zip(Some(offset)).filter(|_| (1..MOST_FOLDED_OFFSET).contains(&offset.unsigned_abs()))
    }

    fn small_constant(&self, term: Value) -> Option<i32> {
        self.graph.values.as_integer(term).filter(|constant| constant.unsigned_abs() < MOST_FOLDED_OFFSET)
    }

    fn pointer(&mut self, address: Address) -> (clif::Value, i32) {
        let (mut pointer, mut offset) = (self.bases[address.space as usize], address.offset);
        if let Some(origin) = address.origin {
            let (root, constant) = self.folded(origin).unwrap_or((origin, 0));
            (pointer, offset) = (self.in_form(root, Form::Into(address.space)), offset + constant);
        }
        if let Some(constant) = address.index.and_then(|index| self.small_constant(index)) {
            offset += constant;
        } else if let Some(index) = address.index {
            // An index that a guard has just compared is in a register already.
            let (cells, constant) = match self.folded(index).filter(|_| !self.is_placed(index)) {
                Some((root, constant)) => (self.in_form(root, Form::Signed), constant),
                None => (self.operand(index, Format::Cell), 0),
            };
            (pointer, offset) = (self.advance(pointer, cells), offset + constant);
        }
        (pointer, offset.checked_mul(CELL_BYTES).expect("the translator bounds every offset"))
    }

    pub(super) fn advance(&mut self, pointer: clif::Value, cells: clif::Value) -> clif::Value {
        let bytes = self.cursor.ins().ishl_imm_u(cells, i64::from(CELL_BYTES.ilog2()));
        self.cursor.ins().iadd(pointer, bytes)
    }

    pub(super) fn stored_format(&self, address: Address, value: Value) -> Format {
        // The high halves of a space of integers are zero, and stay so.
        match self.graph.values.format(value) {
            _ if self.job.machine.layout().space(address.space).integers_only => Format::Integer,
            Format::Double => Format::Double,
            _ => Format::Cell,
        }
    }

    pub(super) fn store(&mut self, address: Address, value: Value) {
        let value = self.operand(value, self.stored_format(address, value));
        self.write(address, value, MemFlagsData::trusted());
    }

    pub(super) fn write(&mut self, address: Address, value: clif::Value, flags: MemFlagsData) {
        let (pointer, offset) = self.pointer(address);
        self.cursor.ins().store(flags, value, pointer, offset);
    }

    /// Emits an exit at its first use, which dominates the others.
    pub(super) fn exit_block(&mut self, index: ExitId) -> clif::Block {
        if let Some(block) = self.exits[index] {
            return block;
        }
        let exit = &self.graph.exits[index];
        let roots = exit.fields(&self.graph.values).map(|(root, _)| root);
        for value in exit.stores.iter().map(|&(_, value)| value).chain(roots.into_iter().flatten()) {
            self.prepare_for_exit(value);
        }
        let block = self.cold_block();
        self.out_of_line(block, |lowering| {
            for &(address, value) in &exit.stores {
                lowering.store(address, value);
            }
            for (field, root) in
                roots.iter().enumerate().filter(|&(field, root)| !roots[..field].contains(root))
            {
                if let Some(root) = root.map(|root| lowering.operand(root, Format::Integer)) {
                    lowering.cursor.ins().store(
                        MemFlagsData::trusted(),
                        root,
                        lowering.context,
                        Context::field(field),
                    );
                }
            }
            let index = lowering.cursor.ins().iconst(types::I32, i64::from(index.as_u32()));
            lowering.cursor.ins().return_(&[index]);
        });
        self.exits[index] = Some(block);
        block
    }
}
