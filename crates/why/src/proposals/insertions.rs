//! Code that a compiler forgot.

use pilha_program::editing::{Field, Role, Statement};

use super::{Proposer, plain};
use crate::code::arity;
use crate::edit::{Kind, Side};

impl Proposer<'_> {
    /// Every gap is the one after an instruction, but for that which only jumps or calls reach.
    pub(super) fn insertions(&mut self) {
        let (code, site) = (self.code, self.site);
        if !matches!(code.role(site), Role::Jump | Role::Return) {
            self.insertions_at(Side::After, site + 1);
        }
        if self.shape.is_target[site] || site == 0 || matches!(code.role(site - 1), Role::Jump | Role::Return)
        {
            self.insertions_at(Side::Before, site);
        }
    }

    /// `next` is the instruction after the gap.
    fn insertions_at(&mut self, side: Side, next: usize) {
        let is_between_statements = next == self.code.len() || self.shape.starts_statement(self.code, next);
        self.operations(side);
        self.accesses(side, is_between_statements);
        self.returns(side, next, is_between_statements);
        self.calls(side, next);
        self.steps(side, next);
        if side == Side::After {
            self.jumps(next, is_between_statements);
        }
    }

    pub(super) fn forms(&self, role: Role, field: Field) -> Vec<usize> {
        let fitting = self.code.offered().filter(|(_, form)| form.role == role && form.fields[0] == field);
        fitting.map(|(index, _)| index).collect()
    }

    /// The instruction that pushes an integer, on a machine that has one.
    pub(super) fn constant(&self, value: i32) -> Option<Statement> {
        let form = *self.forms(Role::Constant, Field::Constant).last()?;
        Some(Statement { form, operands: [value, 0] })
    }

    fn shuffle(&self, taken: i32, left: i32) -> Option<Statement> {
        let mut shuffles = self.forms(Role::Shuffle, Field::Unused).into_iter();
        shuffles.find(|&form| arity(&self.code.forms[form]) == Some((taken, left))).map(plain)
    }

    fn operations(&mut self, side: Side) {
        let code = self.code;
        for (index, form) in code.offered().filter(|(_, form)| form.fields[0] == Field::Unused) {
            let cost = match form.role {
                Role::Unary if !form.symbol.is_empty() => 5.0,
                Role::Shuffle | Role::LoadElement | Role::Unary => 6.5,
                Role::StoreElement | Role::Exit | Role::Print => 7.0,
                Role::Operator => 7.5,
                _ => 9.0,
            };
            self.insert(Kind::Missing, cost, side, &[plain(index)]);
            if let Some(one) =
                self.constant(1).filter(|_| form.role == Role::Operator && ["+", "-"].contains(&form.symbol))
            {
                self.insert(Kind::Missing, 9.0, side, &[one, plain(index)]);
            }
        }
        for form in self.forms(Role::Reserve, Field::Count) {
            for (cells, cost) in [(1, 6.5), (-1, 6.5), (2, 8.0), (-2, 8.0), (3, 7.5)] {
                self.insert(Kind::Missing, cost, side, &[Statement { form, operands: [cells, 0] }]);
            }
        }
        if let Some(pop) = self.shuffle(1, 0) {
            self.insert(Kind::Missing, 8.0, side, &[pop, pop]);
            // These exchange the top two values, bury the top one, and copy the second.
            for (taken, left) in [(2, 3), (3, 4), (2, 4)] {
                if let Some(copy) = self.shuffle(taken, left) {
                    self.insert(Kind::Missing, 8.5, side, &[copy, pop]);
                }
            }
        }
    }

    fn accesses(&mut self, side: Side, is_between_statements: bool) {
        let (code, site) = (self.code, self.site);
        let (loads, stores) = (
            self.shape.neighbours(code, site, &[Role::Load]),
            self.shape.neighbours(code, site, &[Role::Store]),
        );
        // A variable that is only ever stored, or only loaded, is the likeliest to lack the other.
        let turned = |statements: &[Statement], role| -> Vec<Statement> {
            let turn = |own: &Statement| {
                let form = *self.forms(role, code.forms[own.form].fields[0]).first()?;
                Some(Statement { form, ..*own })
            };
            statements.iter().filter_map(turn).collect()
        };
        let (all_loads, all_stores) = (
            [&loads[..], &turned(&stores, Role::Load)].concat(),
            [&stores[..], &turned(&loads, Role::Store)].concat(),
        );
        let constants: Vec<Statement> = [0, 1].into_iter().filter_map(|value| self.constant(value)).collect();
        for &access in all_loads.iter().chain(&all_stores).chain(&constants) {
            self.insert(Kind::Missing, 8.0, side, &[access]);
        }
        for access in self.shape.neighbours(code, site, &[Role::LoadElement, Role::StoreElement, Role::Print])
        {
            self.insert(Kind::Missing, 8.5, side, &[access]);
        }
        if !is_between_statements {
            return;
        }
        for form in self.forms(Role::Print, Field::Unused) {
            let has_width = arity(&code.forms[form]).is_some_and(|(taken, _)| taken == 2);
            let widths: Vec<_> =
                if has_width { (0..=5).map(|width| self.constant(width)).collect() } else { vec![None] };
            for (&load, width) in
                all_loads.iter().flat_map(|load| widths.iter().map(move |&width| (load, width)))
            {
                let print: Vec<Statement> =
                    [Some(load), width, Some(plain(form))].into_iter().flatten().collect();
                self.insert(Kind::Missing, 11.0, side, &print);
            }
        }
        for &store in &all_stores {
            for &value in constants.iter().chain(&loads) {
                self.insert(Kind::Missing, 11.5, side, &[value, store]);
            }
        }
    }

    /// The step of a loop's counter, before the jump back.
    fn steps(&mut self, side: Side, next: usize) {
        let code = self.code;
        let is_jump = next < code.len() && code.role(next) == Role::Jump;
        let head = is_jump.then(|| code.index_of(code.target(next)?)).flatten().filter(|&head| head < next);
        let Some(head) = head else { return };
        for tested in (head..next).take_while(|&index| code.role(index) != Role::Branch).take(8) {
            let load = code.statements[tested];
            let stores = self.forms(Role::Store, code.form(tested).fields[0]);
            let Some(&store) = stores.first().filter(|_| code.role(tested) == Role::Load) else { continue };
            for operator in self.forms(Role::Operator, Field::Unused) {
                let is_step = ["+", "-"].contains(&code.forms[operator].symbol);
                for (by, cost) in [(1, 7.0), (2, 8.0), (3, 9.0), (5, 9.0), (10, 9.0)] {
                    let Some(by) = self.constant(by).filter(|_| is_step) else { break };
                    let step = [load, by, plain(operator), Statement { form: store, ..load }];
                    self.insert(Kind::Missing, cost, side, &step);
                }
            }
        }
    }

    fn returns(&mut self, side: Side, next: usize, is_between_statements: bool) {
        let runs_on = side == Side::After && (next == self.code.len() || self.shape.is_entry(next));
        if !runs_on && !is_between_statements {
            return;
        }
        let exit = self.forms(Role::Exit, Field::Unused).first().copied().map(plain);
        for form in self.forms(Role::Return, Field::Unused) {
            let cost = if runs_on { 3.0 } else { 8.5 };
            let leave: Vec<Statement> = exit.into_iter().chain([plain(form)]).collect();
            self.insert(Kind::Missing, cost, side, &leave);
            self.insert(Kind::Missing, cost + 0.5, side, &[plain(form)]);
            // The trap that ends a function, in a procedure without a result.
            let ends_procedure = next == self.code.len() || self.shape.is_entry(next);
            if side == Side::After && ends_procedure && self.code.role(self.site) == Role::Other {
                self.replace(Kind::Instruction, 2.9, 1, &leave);
            }
        }
    }

    fn calls(&mut self, side: Side, next: usize) {
        let Some(&form) = self.forms(Role::Call, Field::Target).first() else { return };
        // A constructor gets a copy of the object, just before that is stored.
        let stores =
            next < self.code.len() && matches!(self.code.role(next), Role::Store | Role::StoreElement);
        for &entry in self.shape.procedures_near(self.site) {
            let call = self.going_to(form, entry);
            self.insert(Kind::Missing, 10.0, side, &[call]);
            if let Some(copy) = self.shuffle(1, 2) {
                self.insert(Kind::Missing, if stores { 9.7 } else { 10.5 }, side, &[copy, call]);
            }
        }
    }

    fn jumps(&mut self, next: usize, is_between_statements: bool) {
        let (code, shape) = (self.code, self.shape);
        let is_place = |&index: &usize| index != next && shape.starts_statement(code, index);
        let places: Vec<usize> = shape.around(code, self.site).filter(is_place).collect();
        let Some(&jump) = self.forms(Role::Jump, Field::Target).first() else { return };
        // The end of a `then` part or of a loop's body, which a branch jumps over.
        let ends_part = shape.is_target[next];
        // A jump that was never patched needs a target, and not another jump before it.
        let has_jump = next < code.len() && code.role(next) == Role::Jump && shape.is_unpatched(code, next);
        for &place in places.iter().filter(|_| is_between_statements && !has_jump) {
            let cost = match (ends_part, shape.starts_block(code, place)) {
                (true, true) => 5.5,
                (true, false) => 6.0,
                (false, true) => 8.5,
                (false, false) => 9.0,
            };
            self.insert(Kind::MissingJump, cost, Side::After, &[self.going_to(jump, place)]);
        }
        // A value that is never tested.
        if !matches!(code.role(self.site), Role::Load | Role::LoadElement | Role::Call | Role::Comparison) {
            return;
        }
        for form in self.forms(Role::Branch, Field::Target) {
            let takes_two = arity(&code.forms[form]).is_some_and(|(taken, _)| taken == 2);
            if takes_two && !["==", "!="].contains(&code.forms[form].symbol) {
                continue;
            }
            let zero = self.constant(0).filter(|_| takes_two);
            // A value that its statement does not use was most likely a condition.
            let is_unused = shape.surplus_at(self.site).is_some_and(|surplus| surplus > 0);
            for (order, &place) in places.iter().filter(|&&place| place > next).take(12).enumerate() {
                let is_likely = is_unused && (order < 3 || shape.is_orphan(code, place));
                let test: Vec<Statement> = zero.into_iter().chain([self.going_to(form, place)]).collect();
                self.insert(Kind::MissingJump, if is_likely { 7.0 } else { 9.5 }, Side::After, &test);
            }
        }
    }
}
