//! What one instruction does on a stack machine, and takes several on a register machine.

use pilha_program::editing::{Field, Role, Statement};

use super::Proposer;
use crate::code::arity;
use crate::edit::Kind;
use crate::registers::{REMAINDER_LENGTH, starts_remainder};

impl Proposer<'_> {
    pub(super) fn register_sequences(&mut self) {
        if let Some(spare) = self.shape.registers.spare {
            self.remainders(spare);
        }
    }

    /// A remainder for another operator, and the reverse, where the machine has no instruction for it.
    fn remainders(&mut self, spare: i32) {
        let (code, own) = (self.code, self.code.statements[self.site]);
        let pushes = |form: usize| {
            let form = &code.forms[form];
            form.role == Role::Operator && form.fields == [Field::Global; 2] && arity(form) == Some((0, 1))
        };
        let operator = |symbol: &str| {
            code.offered()
                .find(|&(index, form)| pushes(index) && form.symbol == symbol)
                .map(|(index, _)| index)
        };
        if !pushes(own.form) || operator("%").is_some() {
            return;
        }
        if starts_remainder(code, self.site) {
            for form in ["+", "-", "*", "/"].into_iter().filter_map(operator) {
                self.replace(Kind::Operator, 4.0, REMAINDER_LENGTH, &[Statement { form, ..own }]);
            }
            return;
        }
        let pop =
            code.offered().find(|(_, form)| form.role == Role::Store && form.fields[0] == Field::Global);
        let (Some((pop, _)), [Some(divide), Some(multiply), Some(subtract)]) =
            (pop, ["/", "*", "-"].map(operator))
        else {
            return;
        };
        let [left, right] = own.operands;
        let remainder = [
            (divide, [left, right]),
            (pop, [spare, 0]),
            (multiply, [spare, right]),
            (pop, [spare, 0]),
            (subtract, [left, spare]),
        ];
        self.replace(Kind::Operator, 4.0, 1, &remainder.map(|(form, operands)| Statement { form, operands }));
    }
}
