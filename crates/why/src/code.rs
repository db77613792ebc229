//! A program's instructions by their index, as its machine describes them.

use std::cell::OnceCell;

use pilha_program::Program;
use pilha_program::editing::{Field, Form, Line, Role, Statement};

pub struct Code<'a> {
    pub program: &'a Program,
    pub forms: Vec<Form>,
    pub statements: Vec<Statement>,
    /// By index, with the code's end last.
    pub addresses: Vec<u32>,
    is_fixed: OnceCell<bool>,
}

impl<'a> Code<'a> {
    pub fn new(program: &'a Program) -> Self {
        let machine = program.machine();
        let mut addresses = machine.addresses();
        let statements = addresses.iter().map(|&address| machine.statement_at(address)).collect();
        addresses.push(machine.layout().code.end);
        Code { program, forms: machine.forms(), statements, addresses, is_fixed: OnceCell::new() }
    }

    pub fn len(&self) -> usize {
        self.statements.len()
    }

    /// Whether no instruction can move, as where jumps calculate their targets from their own addresses.
    pub fn is_fixed(&self) -> bool {
        *self.is_fixed.get_or_init(|| {
            let lines: Vec<Line> = self.addresses[..self.len()].iter().copied().map(Line::Kept).collect();
            let last = self.addresses[self.len().saturating_sub(1)];
            self.program.machine().rebuilt(&lines, &|address| address + u32::from(address == last)).is_none()
        })
    }

    /// The instruction that starts at an address.
    pub fn index_of(&self, address: u32) -> Option<usize> {
        self.addresses[..self.len()].binary_search(&address).ok()
    }

    pub fn form(&self, index: usize) -> &Form {
        &self.forms[self.statements[index].form]
    }

    pub fn role(&self, index: usize) -> Role {
        self.form(index).role
    }

    pub fn operand(&self, index: usize, field: Field) -> Option<i32> {
        let position = self.form(index).fields.iter().position(|&own| own == field)?;
        Some(self.statements[index].operands[position])
    }

    pub fn target(&self, index: usize) -> Option<u32> {
        self.operand(index, Field::Target).map(|target| target as u32)
    }

    pub fn text(&self, index: usize) -> String {
        self.program.machine().row(self.addresses[index]).text
    }

    /// The forms that an edit may bring in, with their indices.
    pub fn offered(&self) -> impl Iterator<Item = (usize, &Form)> {
        self.forms
            .iter()
            .enumerate()
            .filter(|(_, form)| form.is_offered && !form.fields.contains(&Field::Opaque))
    }

    /// The name that the source gives to the variable of a load or a store.
    pub fn variable_name(&self, index: usize) -> Option<&'a str> {
        let map = self.program.mapped_info().unwrap_or(self.program.info()).source_map()?;
        let (variables, offset) = match self.operand(index, Field::Global) {
            Some(global) => (&map.globals, global),
            None => {
                let own = map.function_at(self.addresses[index])?;
                let level = own.level.checked_sub(self.operand(index, Field::Level).unwrap_or(0) as u32)?;
                // A procedure's code follows that of the procedures inside it.
                let mut later = map.functions.iter().filter(|function| function.code.end >= own.code.end);
                (
                    &later.find(|function| function.level == level)?.variables,
                    self.operand(index, Field::Slot)?,
                )
            }
        };
        variables
            .iter()
            .find(|variable| variable.offset as i32 == offset)
            .map(|variable| variable.name.as_str())
    }
}

/// How many values a form takes from the stack and leaves there, where that is fixed.
pub fn arity(form: &Form) -> Option<(i32, i32)> {
    let (taken, left) = form.effect.split_once('→').filter(|_| !form.effect.contains('…'))?;
    Some((taken.split_whitespace().count() as i32, left.split_whitespace().count() as i32))
}
