//! The table in the terms of `why`, and a program with other code.
//!
//! `why` edits two operands. So an instruction with more has one form for each value that the program gives the others.

use pilha_isa::machine::Machine;
use pilha_program::editing::{Field, Form, Line, Role, Statement};
use pilha_program::{Editable, Loaded};

use super::Described;
use super::inspect::stack_operator;
use crate::files::{self, Entry, Image};
use crate::model::{self, Action, Expression, Kind, MOST_OPERANDS, Operator, Place, Row};

fn role(row: &Row) -> (Role, &'static str) {
    let does = |action| row.body.does.has(action);
    let (before, after) = row.effect.split_once('→').unwrap_or_default();
    let counts = (before.split_whitespace().count(), after.split_whitespace().count());
    let role = match (stack_operator(row), &row.body.statements[..]) {
        (Some(operator @ Operator::Compare(_)), _) => return (Role::Comparison, operator.symbol()),
        (Some(operator), _) => return (Role::Operator, operator.symbol()),
        _ if does(Action::Calls) => Role::Call,
        _ if does(Action::Returns) || does(Action::Halts) => Role::Return,
        (_, [model::Statement::If(arms, _)]) if does(Action::Jumps) || does(Action::UsesAddress) => {
            let symbol =
                if let Expression::Binary { operator, .. } = arms[0].0 { operator.symbol() } else { "" };
            return (Role::Branch, symbol);
        }
        _ if does(Action::Jumps) => Role::Jump,
        _ if does(Action::Reads) => Role::Read,
        _ if does(Action::Prints) => Role::Print,
        _ if does(Action::SetsBase) => Role::Enter,
        _ if does(Action::SetsTop) => Role::Reserve,
        (_, [model::Statement::Push(Expression::Get(Place::Local(_)))]) => Role::Constant,
        (_, [model::Statement::Assign(Place::Cell { .. }, Expression::Get(Place::Local(_)))]) => {
            Role::Constant
        }
        (_, [model::Statement::Assign(Place::Cell { .. }, Expression::Binary { operator, .. })])
            if counts == (0, 0) =>
        {
            return (Role::Operator, operator.symbol());
        }
        _ => match counts {
            (0, 1) if !row.form.operands.is_empty() => Role::Load,
            (1, 0) if !row.form.operands.is_empty() => Role::Store,
            (1, 1) if does(Action::IndexesStack) => Role::LoadElement,
            (2, 0) if does(Action::IndexesStack) => Role::StoreElement,
            (1, 1) => Role::Unary,
            _ => Role::Other,
        },
    };
    (role, "")
}

/// The operands that `why` sees, by their positions.
fn edited(row: &Row) -> impl Iterator<Item = usize> {
    (0..row.form.operands.len()).filter(|&index| row.form.operands[index].kind != Kind::Ignored).take(2)
}

impl Described {
    /// The entry with 0 for the operands that `why` sees, and those operands.
    fn split(&self, entry: Entry) -> (Entry, [i32; 2]) {
        let Entry::Instruction { row, mut operands } = entry else { return (entry, [0; 2]) };
        let mut seen = [0; 2];
        for (own, index) in seen.iter_mut().zip(edited(&self.model.rows[row])) {
            *own = std::mem::take(&mut operands[index]);
        }
        (Entry::Instruction { row, operands }, seen)
    }

    /// What each form stands for: the table's rows, and then whatever else the program has.
    fn templates(&self) -> &[Entry] {
        self.templates.get_or_init(|| {
            let rows = (0..self.model.rows.len())
                .map(|row| Entry::Instruction { row, operands: [0; MOST_OPERANDS] });
            let others = self.image.entries.iter().map(|&(entry, _)| self.split(entry).0).chain([Entry::Gap]);
            let mut known = std::collections::HashSet::new();
            rows.chain(others).filter(|&entry| known.insert(entry)).collect()
        })
    }

    fn entry_of(&self, line: Line) -> Entry {
        let statement = match line {
            Line::Kept(address) => return self.entry(address),
            Line::New(statement) => statement,
        };
        let mut entry = self.templates()[statement.form];
        if let Entry::Instruction { row, operands } = &mut entry {
            edited(&self.model.rows[*row])
                .zip(statement.operands)
                .for_each(|(index, own)| operands[index] = own);
        }
        entry
    }

    fn form(&self, template: Entry) -> Form {
        let mut fields = [Field::Unused; 2];
        let Entry::Instruction { row, .. } = template else {
            return Form {
                name: ".word",
                role: Role::Other,
                symbol: "",
                fields,
                effect: "",
                is_offered: false,
            };
        };
        let row = &self.model.rows[row];
        let (role, symbol) = role(row);
        for (field, index) in fields.iter_mut().zip(edited(row)) {
            let operand = &row.form.operands[index];
            *field = match (&operand.kind, role) {
                (Kind::Label, _) => Field::Target,
                (Kind::Level, _) => Field::Level,
                (Kind::Number(range), _) if *range.start() == 0 || !operand.prefix.is_empty() => {
                    Field::Global
                }
                (Kind::Number(_), Role::Constant) => Field::Constant,
                (Kind::Number(_), Role::Load | Role::Store) => Field::Slot,
                (Kind::Number(_), _) => Field::Count,
                _ => Field::Opaque,
            };
        }
        Form { name: &row.form.mnemonic, role, symbol, fields, effect: &row.effect, is_offered: true }
    }
}

impl Editable for Described {
    fn forms(&self) -> Vec<Form> {
        self.templates().iter().map(|&template| self.form(template)).collect()
    }

    fn statement_at(&self, address: u32) -> Statement {
        let (template, operands) = self.split(self.entry(address));
        Statement { form: self.templates().iter().position(|&own| own == template).unwrap_or(0), operands }
    }

    fn spell(&self, statement: Statement, _: u32) -> String {
        self.spell_entry(self.entry_of(Line::New(statement)), &|_| None)
    }

    fn length(&self, line: Line) -> Option<u32> {
        let entry = self.entry_of(line);
        let Entry::Instruction { row, operands } = entry else { return Some(1) };
        let is_allowed = self.model.rows[row]
            .form
            .operands
            .iter()
            .zip(operands)
            .all(|(own, value)| own.kind.allows(value));
        files::encode(self.model, entry).filter(|_| is_allowed).map(|_| files::length(self.model, row))
    }

    fn rebuilt(&self, lines: &[Line], moved: &dyn Fn(u32) -> u32) -> Option<Loaded> {
        // Only a label is known to be an address, so code that jumps in other ways cannot be moved.
        let jumps_by_number =
            |row: &Row| row.body.does.has(Action::Jumps) && row.body.does.has(Action::UsesAddress);
        let is_fixed = self.model.counter.is_some() || self.model.rows.iter().any(jumps_by_number);
        if is_fixed && self.addresses().into_iter().any(|address| moved(address) != address) {
            return None;
        }
        let mut entries = Vec::new();
        for &line in lines {
            let mut entry = self.entry_of(line);
            if let Entry::Instruction { row, operands } = &mut entry {
                let typed = self.model.rows[*row].form.operands.iter().zip(operands);
                for (_, target) in typed.filter(|(operand, _)| operand.kind == Kind::Label) {
                    *target = moved(*target as u32) as i32;
                }
            }
            entries.push(entry);
        }
        entries.truncate(self.model.code.size.map_or(usize::MAX, |size| size as usize));
        let (entry, texts) = (self.image.entry.map(moved), self.image.texts.clone());
        Some(super::load(
            self.model,
            self.selector,
            Image { entry, texts, ..Image::of_entries(self.model, &entries)? },
        ))
    }
}
