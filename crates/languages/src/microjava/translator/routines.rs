//! The code that the compiler adds after the program's own: for sets, for `instanceof`, and to start the run.
//!
//! A set is an array. Element 0 counts the members, which follow it in the order in which they were added.

use pilha_base::source::Span;
use pilha_isa::source_map::Function;
use pilha_machines::microjava::builder::{END_OF_NAME, END_OF_TABLE, Label, Operation};

use super::Translator;
use super::arrays::Turn;
use super::symbols::Body;
use super::types::Type;
use crate::microjava::tree::ClassKind;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Routine {
    /// Takes a set and a value. A full set stays as it is.
    Add,
    /// Takes a set and an array.
    AddAll,
    /// Takes the set that receives, and two others.
    Union,
    /// Takes a set and a width.
    PrintSet,
    /// Takes an object, and gives 1 if it is of this class or of a subclass.
    Instance(usize),
}

const NOWHERE: Span = Span { start: 0, end: 0 };

impl Translator<'_, '_> {
    pub(super) fn call_routine(&mut self, routine: Routine, span: Span) {
        let label = *self.routines.entry(routine).or_insert_with(|| self.code.label());
        self.code.refer(Operation::Call, label, span);
    }

    /// Gives the address at which the run starts.
    pub(super) fn routines_and_entry(&mut self, span: Span) -> u32 {
        let mut instances = vec![Vec::new(); self.classes.len()];
        for (class, info) in self.classes.iter().enumerate().filter(|(_, info)| info.kind == ClassKind::Plain)
        {
            let kinds = self.lineage(class).chain(info.interfaces.iter().copied());
            for kind in kinds.filter(|&kind| self.routines.contains_key(&Routine::Instance(kind))) {
                instances[kind].extend(info.table);
            }
        }
        // A routine calls only those that are before it in the order, and so are taken after it.
        while let Some((routine, label)) = self.routines.pop_last() {
            let (name, parameters) = match routine {
                Routine::Add => ("<add>", 2),
                Routine::AddAll => ("<addAll>", 2),
                Routine::Union => ("<union>", 3),
                Routine::PrintSet => ("<print>", 2),
                Routine::Instance(_) => ("<instanceof>", 1),
            };
            self.body = Body { cells: parameters, frame_size: parameters, ..Body::default() };
            self.function(label, name.to_owned(), None, parameters, |this| {
                match routine {
                    Routine::Add => this.add_to_set(),
                    Routine::AddAll => this.each_index(1, 0, NOWHERE, Self::add_element),
                    Routine::Union => {
                        this.each_member(1, Self::add_element);
                        this.each_member(2, Self::add_element);
                    }
                    Routine::PrintSet => this.each_member(0, Self::print_member),
                    Routine::Instance(class) => this.is_among(&instances[class]),
                }
                this.leave(NOWHERE);
            });
        }
        self.entry(span)
    }

    /// Leaves the index after the last member of the set in that cell.
    fn end_of_set(&mut self, set: i32) {
        self.load_locals(&[set], NOWHERE);
        self.constant(0, NOWHERE);
        self.code.emit(Operation::ArrayLoad, NOWHERE);
        self.constant(1, NOWHERE);
        self.code.emit(Operation::Add, NOWHERE);
    }

    fn each_member(&mut self, set: i32, body: impl FnOnce(&mut Self, Turn)) {
        self.count_up(set, 1, NOWHERE, |this| this.end_of_set(set), body);
    }

    fn add_element(&mut self, turn: Turn) {
        self.load_locals(&[0], NOWHERE);
        self.load_element(turn, Type::INT, NOWHERE);
        self.call_routine(Routine::Add, NOWHERE);
    }

    fn add_to_set(&mut self) {
        let (set, value, done) = (0, 1, self.code.label());
        self.each_member(set, |this, turn| {
            this.load_element(turn, Type::INT, NOWHERE);
            this.load_locals(&[value], NOWHERE);
            this.code.refer(Operation::Jeq, done, NOWHERE);
        });
        self.end_of_set(set);
        let place = self.keep(NOWHERE);
        self.load_locals(&[place, set], NOWHERE);
        self.code.emit(Operation::ArrayLength, NOWHERE);
        self.code.refer(Operation::Jge, done, NOWHERE);
        self.load_locals(&[set, place, value], NOWHERE);
        self.code.emit(Operation::ArrayStore, NOWHERE);
        self.load_locals(&[set], NOWHERE);
        self.constant(0, NOWHERE);
        self.load_locals(&[place], NOWHERE);
        self.code.emit(Operation::ArrayStore, NOWHERE);
        self.code.land(done);
    }

    /// With a blank after it.
    fn print_member(&mut self, turn: Turn) {
        self.load_element(turn, Type::INT, NOWHERE);
        self.load_locals(&[1], NOWHERE);
        self.code.emit(Operation::Print, NOWHERE);
        self.constant(' ' as i32, NOWHERE);
        self.constant(0, NOWHERE);
        self.code.emit(Operation::BytePrint, NOWHERE);
    }

    fn is_among(&mut self, tables: &[Label]) {
        self.load_locals(&[0], NOWHERE);
        self.constant(0, NOWHERE);
        let (no, yes) = (self.jump_ahead(Operation::Jeq, NOWHERE), self.code.label());
        // Past this size the program is refused anyway, since no jump reaches that far.
        for &table in tables.iter().take(if self.code.address() < 1 << 20 { usize::MAX } else { 0 }) {
            self.load_locals(&[0], NOWHERE);
            self.code.emit_with(Operation::GetField, 0, NOWHERE);
            self.code.refer(Operation::Const, table, NOWHERE);
            self.code.refer(Operation::Jeq, yes, NOWHERE);
        }
        self.code.land(no);
        self.constant(0, NOWHERE);
        let end = self.jump_ahead(Operation::Jmp, NOWHERE);
        self.code.land(yes);
        if self.code.is_reachable() {
            self.constant(1, NOWHERE);
        }
        self.code.land(end);
    }

    /// The tables are filled and the initialisers run outside `main`, which may call itself.
    fn entry(&mut self, span: Span) -> u32 {
        let Some(main) = self.main else { return 0 };
        let has_table = |class: usize| {
            self.classes[class].kind == ClassKind::Plain && self.classes[class].table.is_some()
        };
        let classes: Vec<usize> = (0..self.classes.len()).filter(|&class| has_table(class)).collect();
        if classes.is_empty() && self.initialisers.is_empty() {
            return self.methods[main].address;
        }
        let (start, label) = (self.code.address(), self.code.label());
        self.code.start(label);
        self.start_statement();
        for class in classes {
            self.fill_table(class, span);
        }
        for initialiser in std::mem::take(&mut self.initialisers) {
            self.code.refer(Operation::Call, initialiser, span);
        }
        self.code.refer(Operation::Jmp, self.methods[main].label, span);
        let (name, code) = ("<start>".to_owned(), start..self.code.address());
        self.map.functions.push(Function {
            name,
            span: None,
            code,
            level: 0,
            parameters: 0,
            variables: Vec::new(),
        });
        start
    }

    fn fill_table(&mut self, class: usize, span: Span) {
        let mut cells = Vec::new();
        for &method in &self.classes[class].virtuals {
            let method = &self.methods[method];
            cells.extend(method.tree.name.text.encode_utf16().map(i32::from));
            cells.extend([END_OF_NAME, method.address as i32]);
        }
        cells.push(END_OF_TABLE);
        if let Some(table) = self.classes[class].table {
            self.code.define(table, self.globals as i32);
            self.map.classes[class].tag = Some(self.globals as i32);
        }
        for cell in cells {
            self.constant(cell, span);
            self.code.emit_with(Operation::PutStatic, self.globals as i32, span);
            self.globals += 1;
        }
    }
}
