//! Another instruction in the place of one, or none.

use pilha_program::editing::{Field, Form, Role, Statement};

use super::{BOOKKEEPING, Proposer, plain};
use crate::code::arity;
use crate::edit::Kind;

const LONGEST_DELETION: usize = 8;
/// The cost of jumping on true for false, and the reverse.
const TURNED_TEST: f32 = 4.6;

impl Proposer<'_> {
    pub(super) fn replacements(&mut self) {
        let (own, form) = (self.code.statements[self.site], *self.code.form(self.site));
        self.other_forms(own, &form);
        for (position, field) in form.fields.into_iter().enumerate() {
            let with = |value: i32| {
                let mut changed = own;
                changed.operands[position] = value;
                changed
            };
            let old = own.operands[position];
            match field {
                Field::Constant => self.constants(old, with),
                Field::Slot | Field::Global | Field::Member => self.variables(old, position, with),
                Field::Level => {
                    for level in [old.saturating_sub(1), old.saturating_add(1), 0]
                        .into_iter()
                        .filter(|&level| level >= 0)
                    {
                        self.replace(Kind::Level, 4.0, 1, &[with(level)]);
                    }
                }
                Field::Count => {
                    for (step, cost) in
                        [(1, 4.5), (-1, 5.0), (2, 5.5), (-2, 6.0), (3, 6.0), (4, 6.5), (8, 6.8), (32, 7.0)]
                    {
                        self.replace(Kind::Size, cost, 1, &[with(old.saturating_add(step))]);
                    }
                    self.replace(Kind::Size, 6.5, 1, &[with(0)]);
                    self.replace(Kind::Size, 8.0, 1, &[with(old.saturating_mul(4))]);
                }
                Field::Target => self.targets(old as u32, with),
                Field::Unused | Field::Opaque => {}
            }
        }
        if form.fields[0] == form.fields[1] && form.fields[0] != Field::Unused {
            let exchanged = Statement { operands: [own.operands[1], own.operands[0]], ..own };
            let cost = if self.shape.registers.is_bookkeeping(self.site) { 4.6 } else { 3.5 };
            self.replace(Kind::OperandOrder, cost, 1, &[exchanged]);
        }
        if form.role == Role::Branch {
            self.opposite_branches(own);
            self.short_circuits(&form);
        }
        if form.role == Role::Increment {
            self.global_increment(own);
        }
        if form.fields[0] == Field::Opaque {
            for other in self.shape.neighbours(self.code, self.site, &[form.role]) {
                let kind = if form.role == Role::Call { Kind::Target } else { Kind::Constant };
                self.replace(kind, 7.0, 1, &[other]);
            }
        }
    }

    fn other_forms(&mut self, own: Statement, old: &Form) {
        use Role::*;
        let code = self.code;
        let is_order = |form: &Form| form.symbol.starts_with(['<', '>']);
        for (index, new) in code.offered() {
            let changed = Statement { form: index, ..own };
            let is_sibling = new.role == old.role && new.fields == old.fields;
            let has_one_number =
                |form: &Form| form.fields[0] != Field::Unused && form.fields[0] != Field::Target;
            match (old.role, new.role) {
                // Where the relation has an instruction of its own, that is named first.
                (Branch, _) if is_sibling && old.symbol.is_empty() => {
                    self.replace(Kind::Relation, TURNED_TEST, 1, &[changed]);
                }
                (Branch | Comparison, _) if is_sibling => {
                    // Where the operands were equal, `<` mends a `>=` as well as `>` does. But of the two mistakes,
                    // the one at the boundary is likelier to have gone unseen until then.
                    let cost = match (is_order(old), is_order(new)) {
                        (true, true) if old.symbol[..1] == new.symbol[..1] => 2.9,
                        (true, true) | (false, false) => 3.0,
                        _ => 4.5,
                    };
                    self.replace(Kind::Relation, cost, 1, &[changed]);
                }
                (Operator, _) if is_sibling => {
                    let is_usual = ["+", "-", "*", "/", "%"].contains(&new.symbol) || old.symbol.len() == 2;
                    self.replace(Kind::Operator, if is_usual { 4.0 } else { 7.0 }, 1, &[changed]);
                }
                _ if is_sibling => self.replace(
                    Kind::Instruction,
                    if old.role == Shuffle { 6.0 } else { 4.5 },
                    1,
                    &[changed],
                ),
                // A local for the global that it hides has a number of its own.
                (Load, Load) | (Store, Store) => {
                    self.replace(Kind::Variable, 5.0, 1, &[changed]);
                    for number in 0..6 {
                        self.replace(
                            Kind::Variable,
                            8.5,
                            1,
                            &[Statement { form: index, operands: [number, 0] }],
                        );
                    }
                }
                (Jump, Call) | (Call, Jump) | (Jump, Branch) | (Branch, Jump)
                    if old.fields[0] == new.fields[0] =>
                {
                    self.replace(Kind::Instruction, 7.0, 1, &[changed]);
                }
                // A variable's value for its address, which may count from another base, and the like.
                (Load | Store | Constant, Load | Store | Constant)
                    if has_one_number(old) && has_one_number(new) =>
                {
                    for (step, cost) in [(0, 6.5), (1, 7.5), (-1, 7.5)] {
                        let operands = [own.operands[0].saturating_add(step), 0];
                        self.replace(Kind::Instruction, cost, 1, &[Statement { form: index, operands }]);
                    }
                }
                (Store, StoreElement) | (Load, LoadElement) if new.fields[0] == Field::Unused => {
                    self.replace(Kind::Instruction, 6.0, 1, &[plain(index)]);
                }
                _ if new.fields[0] == Field::Unused => {
                    self.replace(
                        Kind::Instruction,
                        if arity(old) == arity(new) { 8.0 } else { 9.5 },
                        1,
                        &[plain(index)],
                    );
                }
                _ => {}
            }
        }
        let others: &[Role] = match old.role {
            Load => &[Load, Constant],
            Constant => &[Load],
            Store | StoreElement | Shuffle => &[Store],
            _ => &[],
        };
        for other in self.shape.neighbours(code, self.site, others) {
            let is_same_role = code.forms[other.form].role == old.role;
            let (kind, cost) = if is_same_role { (Kind::Variable, 6.8) } else { (Kind::Instruction, 9.0) };
            self.replace(kind, cost, 1, &[other]);
        }
    }

    /// The instruction that adds to a local was used for a global, which has none.
    fn global_increment(&mut self, Statement { operands: [variable, step], .. }: Statement) {
        let access = |role| {
            Some(Statement { form: *self.forms(role, Field::Global).first()?, operands: [variable, 0] })
        };
        let add = self.code.offered().find(|(_, form)| form.role == Role::Operator && form.symbol == "+");
        let parts =
            [access(Role::Load), self.constant(step), add.map(|(add, _)| plain(add)), access(Role::Store)];
        if let Some(parts) = parts.into_iter().collect::<Option<Vec<_>>>() {
            self.replace(Kind::Variable, 5.0, 1, &parts);
        }
    }

    fn constants(&mut self, old: i32, with: impl Fn(i32) -> Statement) {
        let near = [old.wrapping_add(1), old.wrapping_sub(1)].map(|value| (value, 5.0));
        let usual = [0, 1, old.wrapping_neg()].map(|value| (value, 6.0));
        let further = [old.wrapping_add(2), old.wrapping_sub(2), -1].map(|value| (value, 7.0));
        let known = self.hints.known.iter().map(|&value| (value, 7.0));
        // Bytes for words, and the like.
        let scaled = [2, 4]
            .into_iter()
            .flat_map(|by| [old.wrapping_mul(by), if old % by == 0 { old / by } else { old }]);
        let scaled = scaled.map(|value| (value, 7.0));
        let small = (2..=10).map(|value| (value, 9.0));
        for (value, cost) in
            near.into_iter().chain(usual).chain(further).chain(known).chain(scaled).chain(small)
        {
            self.replace(Kind::Constant, cost, 1, &[with(value)]);
        }
        for other in self.shape.neighbours(self.code, self.site, &[Role::Constant]) {
            if let Some(position) =
                self.code.forms[other.form].fields.iter().position(|&own| own == Field::Constant)
            {
                self.replace(Kind::Constant, 8.5, 1, &[with(other.operands[position])]);
            }
        }
        let first = self.edits.len();
        let shifted =
            self.hints.differences.iter().flat_map(|&by| [old.wrapping_add(by), old.wrapping_sub(by)]);
        for value in self.hints.constants.iter().copied().chain(shifted) {
            self.replace(Kind::Constant, 9.2, 1, &[with(value)]);
        }
        self.edits[first..].iter_mut().for_each(|edit| edit.is_fitted = true);
    }

    fn variables(&mut self, old: i32, position: usize, with: impl Fn(i32) -> Statement) {
        let registers = &self.shape.registers;
        let is_charged = registers.is_bookkeeping(self.site) || !registers.is_scratch(old);
        let more = if is_charged { 0.0 } else { BOOKKEEPING };
        for (step, cost) in [(1, 4.5), (-1, 4.5), (2, 6.0), (-2, 6.0), (3, 7.0), (-3, 7.0)] {
            self.replace(Kind::Variable, cost + more, 1, &[with(old.saturating_add(step))]);
        }
        let field = self.code.form(self.site).fields[position];
        let roles = [Role::Load, Role::Store, Role::LoadElement, Role::StoreElement];
        for other in self.shape.neighbours(self.code, self.site, &roles) {
            if self.code.forms[other.form].fields[0] == field {
                self.replace(Kind::Variable, 6.2 + more, 1, &[with(other.operands[0])]);
            }
        }
    }

    fn targets(&mut self, old: u32, with: impl Fn(i32) -> Statement) {
        let (code, shape, site) = (self.code, self.shape, self.site);
        let to = |index: usize| with(code.addresses[index] as i32);
        let old_index = code.addresses.partition_point(|&address| address < old);
        if !matches!(code.role(site), Role::Jump | Role::Branch) {
            for &entry in shape.procedures_near(site) {
                self.replace(Kind::Target, 5.5, 1, &[to(entry)]);
            }
            for index in old_index.saturating_sub(3)..code.len().min(old_index + 4) {
                self.replace(Kind::Target, 6.5, 1, &[to(index)]);
            }
            return;
        }
        let lands_on_jump = old_index < code.len() && code.role(old_index) == Role::Jump;
        let discount = if shape.is_unpatched(code, site) {
            2.0
        } else if lands_on_jump {
            0.4
        } else {
            0.0
        };
        let around = shape.around(code, site);
        for index in around.filter(|&index| index != site) {
            let is_close = index.abs_diff(old_index) <= 2;
            let cost = match (shape.starts_block(code, index), shape.starts_statement(code, index)) {
                _ if shape.is_orphan(code, index) => 4.0,
                (true, _) => 5.0,
                (_, true) if is_close => 5.0,
                (_, true) => 5.8,
                _ if is_close => 7.0,
                _ => 10.5,
            };
            self.replace(Kind::Target, cost - discount, 1, &[to(index)]);
        }
    }

    /// `&&` for `||` and the reverse: the opposite test, which jumps to the other outcome.
    fn short_circuits(&mut self, old: &Form) {
        const OPPOSITES: [[&str; 2]; 4] = [["==", "!="], ["<", ">="], [">", "<="], ["", ""]];
        let (code, shape, site) = (self.code, self.shape, self.site);
        let is_opposite = |new: &Form| {
            let pairs = [[old.symbol, new.symbol], [new.symbol, old.symbol]];
            new.role == Role::Branch
                && new.name != old.name
                && pairs.iter().any(|pair| OPPOSITES.contains(pair))
        };
        for (form, _) in code.offered().filter(|(_, new)| is_opposite(new)) {
            for index in shape.around(code, site).filter(|&index| shape.starts_block(code, index)) {
                self.replace(Kind::Target, 7.0, 1, &[self.going_to(form, index)]);
            }
        }
    }

    /// A machine with few branches tests the other relations by jumping over a jump.
    fn opposite_branches(&mut self, own: Statement) {
        let (code, site) = (self.code, self.site);
        let branches = || code.offered().filter(|(_, form)| form.role == Role::Branch);
        let Some((jump, _)) = code.offered().find(|(_, form)| form.role == Role::Jump) else { return };
        if branches().any(|(_, form)| form.symbol == "<=") {
            return;
        }
        let skips_jump = site + 2 <= code.len()
            && code.role(site + 1) == Role::Jump
            && code.target(site) == Some(code.addresses[site + 2]);
        for (form, new) in branches() {
            let cost = if new.symbol.is_empty() { TURNED_TEST } else { 3.5 };
            if skips_jump {
                self.replace(Kind::Relation, cost, 2, &[Statement { form, ..code.statements[site + 1] }]);
            } else {
                self.replace(
                    Kind::Relation,
                    cost,
                    1,
                    &[self.going_to(form, site + 1), Statement { form: jump, ..own }],
                );
            }
        }
    }

    pub(super) fn deletions(&mut self) {
        let (code, shape, site) = (self.code, self.shape, self.site);
        for count in (1..=LONGEST_DELETION).take_while(|count| shape.is_whole(site..site + count)) {
            let is_balanced = shape.effect_of(site..site + count) == Some(0);
            let cost = match count {
                1 if matches!(code.role(site), Role::Unary | Role::Shuffle) => 5.0,
                1 if matches!(code.role(site), Role::Store | Role::StoreElement | Role::Print) => 7.5,
                1 => 6.0,
                2 if code.role(site) == Role::Constant && code.role(site + 1) == Role::Operator => 5.5,
                2 if code.role(site) == Role::Shuffle => 6.5,
                2 if is_balanced && code.role(site) != Role::Store => 6.5,
                2..=4 if is_balanced => 7.5,
                2..=4 => 8.5,
                _ if is_balanced => 9.5,
                _ => continue,
            };
            // An `else` part that runs too lacks the jump over it, and is not itself too much.
            let is_part = count > 1 && is_balanced && shape.is_target[site];
            self.replace(Kind::Extra, cost + if is_part { 1.0 } else { 0.0 }, count, &[]);
        }
    }
}
