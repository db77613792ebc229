//! Two guards in one: that a cell's tag is 0, and then that its payload is below a constant, without sign.
//!
//! The tag is the high half, so both hold exactly if the whole cell is below that constant. They share a side exit
//! and nothing lies between them, so it cannot matter which one failed.

use cranelift_codegen::ir::InstBuilder;
use cranelift_codegen::ir::condcodes::IntCC;
use pilha_isa::meaning::{Binary, Relation, Unary};

use super::Lowering;
use crate::ir::{ExitId, Statement};
use crate::values::{Expression, Format, Value, Values};

#[derive(Clone, Copy)]
pub struct SmallInteger {
    cell: Value,
    bound: u32,
    exit: ExitId,
}

impl SmallInteger {
    pub fn of(first: Statement, second: Statement, values: &Values) -> Option<Self> {
        if let Statement::Guard { condition: tag_test, expected: true, exit } = first
            && let Statement::Guard { condition: range_test, expected: true, exit: its_exit } = second
            && let Expression::Binary(Binary::Compare(Relation::Equal), tag, zero) =
                values.expression(tag_test)
            && let Expression::Binary(Binary::Below, payload, bound) = values.expression(range_test)
            && let Expression::Unary(Unary::High, cell) = values.expression(tag)
            && values.expression(payload) == Expression::Unary(Unary::Low, cell)
            && (values.bits(zero), its_exit) == (Some(0), exit)
        {
            return Some(SmallInteger { cell, bound: values.bits(bound)? as u32, exit });
        }
        None
    }
}

impl Lowering<'_> {
    pub(super) fn guard_small_integer(&mut self, SmallInteger { cell, bound, exit }: SmallInteger) {
        let (exit, cell) = (self.exit_block(exit), self.operand(cell, Format::Cell));
        let holds = self.cursor.ins().icmp_imm_s(IntCC::UnsignedLessThan, cell, i64::from(bound));
        self.leave_unless(holds, true, exit);
    }
}
