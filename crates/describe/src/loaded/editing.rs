//! The table in the terms of `why`, and a program with other code.
//!
//! `why` edits two operands. So an instruction with more has one form for each value that the program gives the others.

use pilha_isa::machine::Machine;
use pilha_program::editing::{Field, Form, Line, Role, Statement};
use pilha_program::{Editable, Loaded};

use super::Described;
use super::roles::{constant_operand, counts_rounds, has_selector, role, stack_operator};
use crate::files::{self, Entry, Image};
use crate::model::{Action, Kind, MOST_OPERANDS, Model, Operator, Row};

/// The operands that `why` sees, by their positions. A word that picks the operation is part of the form.
fn edited<'r>(model: &Model, row: &'r Row) -> impl Iterator<Item = usize> + use<'r> {
    let count = if has_selector(model, row) { 0 } else { 2 };
    (0..row.form.operands.len()).filter(|&index| row.form.operands[index].kind != Kind::Ignored).take(count)
}

impl Described {
    /// The entry with 0 for the operands that `why` sees, and those operands.
    fn split(&self, entry: Entry) -> (Entry, [i32; 2]) {
        let Entry::Instruction { row, mut operands } = entry else { return (entry, [0; 2]) };
        let mut seen = [0; 2];
        for (own, index) in seen.iter_mut().zip(edited(self.model, &self.model.rows[row])) {
            *own = std::mem::take(&mut operands[index]);
        }
        (Entry::Instruction { row, operands }, seen)
    }

    /// What each form stands for: the table's rows, and then whatever else the program has.
    fn templates(&self) -> &[Entry] {
        self.templates.get_or_init(|| {
            let rows = self.model.rows.iter().enumerate().flat_map(|(row, own)| {
                let words =
                    if has_selector(self.model, own) { own.form.operands[0].kind.numbers() } else { 0..=0 };
                words.map(move |word| {
                    let mut operands = [0; MOST_OPERANDS];
                    operands[0] = word;
                    Entry::Instruction { row, operands }
                })
            });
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
            edited(self.model, &self.model.rows[*row])
                .zip(statement.operands)
                .for_each(|(index, own)| operands[index] = own);
        }
        entry
    }

    fn form(&self, template: Entry) -> Form {
        let mut fields = [Field::Unused; 2];
        let Entry::Instruction { row, operands } = template else {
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
        let (role, operator) = role(self.model, row, operands[0]);
        let symbol = operator.map_or("", Operator::symbol);
        for (field, index) in fields.iter_mut().zip(edited(self.model, row)) {
            let operand = &row.form.operands[index];
            *field = match (&operand.kind, role) {
                (Kind::Label, _) => Field::Target,
                (Kind::Level, _) => Field::Level,
                (Kind::Number(_), _) if counts_rounds(row, index) => Field::Count,
                (Kind::Number(_), Role::Constant) if constant_operand(self.model, row) == Some(index) => {
                    Field::Constant
                }
                (Kind::Number(range), _) if *range.start() == 0 || !operand.prefix.is_empty() => {
                    Field::Global
                }
                (Kind::Number(_), Role::Constant) => Field::Constant,
                (Kind::Number(_), Role::Load | Role::Store) => Field::Slot,
                (Kind::Number(_), _) => Field::Count,
                _ => Field::Opaque,
            };
        }
        // A second copy of a label would not load.
        let is_offered = row.form.operands.iter().all(|operand| operand.kind != Kind::NewLabel);
        let is_on_stack = stack_operator(self.model, row, operands[0]).is_some();
        let effect = if is_on_stack && row.effect.is_empty() { "a b → value" } else { &row.effect };
        Form { name: &row.form.mnemonic, role, symbol, fields, effect, is_offered }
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

    fn spell(&self, statement: Statement, address: u32) -> String {
        self.spell_entry(self.entry_of(Line::New(statement)), address, &|_| None)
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
        // Whether a distance fits shows only when the code is put together.
        files::encode(self.model, entry.with_distances(self.model, 0, |_, _| 0))
            .filter(|_| is_allowed)
            .map(|_| files::length(self.model, row))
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
