//! Classes and their kin: fields, inheritance, and the lists from which their tables are made.

use std::collections::HashMap;

use pilha_base::code::Code;
use pilha_base::diagnostic::Message;
use pilha_base::source::Span;
use pilha_isa::source_map;
use pilha_machines::microjava::builder::{LONGEST_NAME, MOST_GLOBALS, Operation};

use super::declarations::variable;
use super::symbols::{ClassInfo, Meaning, Members};
use super::types::{Base, Type};
use super::{Translator, mistake};
use crate::microjava::tree::{Access, Class, ClassKind, Expression, Member, Name, Path, Variables};
use crate::scopes::declared_at;
use crate::syntax::DEEPEST_NESTING;

/// An entry has a cell for each character of the name, one for the name's end, and one for the address.
fn entry_cells(name: &str) -> u32 {
    name.encode_utf16().count() as u32 + 2
}

fn field_count(class: &Class<'_>) -> u32 {
    let count = |member: &Member<'_>| match member {
        Member::Fields(fields) if !fields.modifiers.is_static => fields.names.len() as u32,
        _ => 0,
    };
    class.members.iter().map(count).sum()
}

impl<'a> Translator<'a, '_> {
    pub(super) fn class(&mut self, tree: &'a Class<'a>) {
        let class = self.classes.len();
        let has_table = self.code.has(Operation::InvokeVirtual)
            && !matches!(tree.kind, ClassKind::Record | ClassKind::Singleton);
        self.classes.push(ClassInfo {
            name: &tree.name,
            kind: tree.kind,
            base: None,
            depth: 0,
            interfaces: Vec::new(),
            members: Members::new(),
            cells: 1,
            constructors: Vec::new(),
            has_constructors: tree
                .members
                .iter()
                .any(|member| matches!(member, Member::Method(own) if own.is_constructor)),
            virtuals: Vec::new(),
            slots: HashMap::new(),
            table: has_table.then(|| self.code.label()),
        });
        let (name, tag) = (tree.name.text.to_owned(), (!has_table).then_some(-1 - class as i32));
        self.map.classes.push(source_map::Class { name, base: None, tag, cells: 1, fields: Vec::new() });
        self.take_table_cells(has_table.into(), tree.name.span);
        let kind = Type::of(Base::Class(class));
        if tree.kind != ClassKind::Singleton {
            self.declare(&tree.name, Meaning::Type(kind), Access::Public);
        }
        if let Some(base) = &tree.base {
            self.extend(class, base);
        }
        for interface in &tree.interfaces {
            self.implement(class, interface);
        }
        self.classes[class].interfaces.sort_unstable();
        self.classes[class].interfaces.dedup();
        // A static block comes before the fields and may make an object, so its size must be known already.
        let mut offset = self.classes[class].cells;
        self.classes[class].cells += field_count(tree);
        self.class = Some(class);
        self.scopes.open();
        for member in &tree.members {
            match member {
                Member::Fields(fields) if fields.modifiers.is_static => self.globals(fields),
                Member::Fields(fields) => self.fields(class, fields, &mut offset),
                Member::Initialiser(keyword, block) => self.static_block(*keyword, block),
                Member::Method(method) => self.method(method),
            }
        }
        self.scopes.close();
        self.class = None;
        (self.map.classes[class].base, self.map.classes[class].cells) =
            (self.classes[class].base, self.classes[class].cells);
        match tree.kind {
            ClassKind::Plain => self.require_bodies(class),
            ClassKind::Singleton => self.singleton(class, tree.values.as_deref()),
            _ => {}
        }
    }

    /// Whether there was room. This also bounds the work of copying what a class inherits.
    fn take_table_cells(&mut self, cells: u32, span: Span) -> bool {
        let had_room = self.globals + self.table_cells <= MOST_GLOBALS;
        if had_room {
            self.table_cells += cells;
        }
        let has_room = self.globals + self.table_cells <= MOST_GLOBALS;
        if had_room && !has_room {
            self.too_many("mj-too-many-globals", MOST_GLOBALS, span);
        }
        self.is_complete &= has_room;
        has_room
    }

    fn extend(&mut self, class: usize, path: &'a Path<'a>) {
        let Some(base) = self.class_of(path) else {
            // What it would have inherited must not be reported as missing.
            self.is_complete = false;
            return;
        };
        let refuse = |id| mistake(Code::MisusedName, id, path.name.span).with("text", path.name.text);
        if base == class {
            return self.report(refuse("mj-extends-itself"));
        }
        if self.classes[base].kind == ClassKind::Record {
            return self.report(refuse("mj-extends-record"));
        }
        if self.classes[base].depth == DEEPEST_NESTING {
            self.is_complete = false;
            return self.too_many("mj-too-many-bases", DEEPEST_NESTING as u32, path.name.span);
        }
        if self.classes[base].kind == ClassKind::Interface {
            self.uses("default-methods", path.name.span);
        }
        self.classes[class].base = Some(base);
        self.classes[class].depth = self.classes[base].depth + 1;
        self.classes[class].cells = self.classes[base].cells;
        self.inherit(class, base, path.name.span);
    }

    fn implement(&mut self, class: usize, path: &'a Path<'a>) {
        let Some(interface) = self.class_of(path) else { return };
        if self.classes[interface].kind != ClassKind::Interface {
            let actual = Type::of(Base::Class(interface));
            return self.report(self.unfitting(actual, Message::new("mj-an-interface"), path.name.span));
        }
        self.classes[class].interfaces.push(interface);
        self.inherit(class, interface, path.name.span);
    }

    fn inherit(&mut self, class: usize, from: usize, span: Span) {
        if !self.take_table_cells(self.classes[from].interfaces.len() as u32, span) {
            return;
        }
        let interfaces = self.classes[from].interfaces.clone();
        self.classes[class].interfaces.extend(interfaces);
        for method in self.classes[from].virtuals.clone() {
            let name = self.methods[method].tree.name.text;
            match self.classes[class].slots.get(name) {
                Some(&slot) => self.require_same_signature(self.classes[class].virtuals[slot], method, span),
                None => self.add_slot(class, method, span),
            }
        }
    }

    fn add_slot(&mut self, class: usize, method: usize, span: Span) {
        let name = self.methods[method].tree.name.text;
        if self.take_table_cells(entry_cells(name), span) {
            let class = &mut self.classes[class];
            class.slots.insert(name, class.virtuals.len());
            class.virtuals.push(method);
        }
    }

    /// Enters a method that the class itself declares.
    pub(super) fn add_virtual(&mut self, class: usize, method: usize) {
        let name = &self.methods[method].tree.name;
        if !self.code.has(Operation::InvokeVirtual) {
            self.lacks_tables(name.span);
        }
        if name.text.encode_utf16().count() > LONGEST_NAME {
            return self.too_many("mj-name-too-long", LONGEST_NAME as u32, name.span);
        }
        let Some(&slot) = self.classes[class].slots.get(name.text) else {
            return self.add_slot(class, method, name.span);
        };
        let overridden = std::mem::replace(&mut self.classes[class].virtuals[slot], method);
        // A second method of that name in the class itself is reported as such.
        if !self.classes[class].members.contains_key(name.text) {
            self.require_same_signature(method, overridden, name.span);
        }
    }

    pub(super) fn lacks_tables(&mut self, span: Span) {
        self.report(
            mistake(Code::NotInLanguage, "mj-no-virtual-calls", span).with("dialect", self.code.dialect()),
        );
    }

    fn require_same_signature(&mut self, method: usize, model: usize, span: Span) {
        let (own, model) = (&self.methods[method], &self.methods[model]);
        let is_known = [own, model].iter().all(|method| {
            method.tree.is_header_sound
                && method.result != Type::UNKNOWN
                && !method.parameters.contains(&Type::UNKNOWN)
        });
        if is_known && (own.result != model.result || own.parameters != model.parameters) {
            let name = &model.tree.name;
            let parameters: Vec<String> = model.parameters.iter().map(|&kind| self.spelled(kind)).collect();
            let signature =
                format!("{} {}({})", self.spelled(model.result), name.text, parameters.join(", "));
            let mistake = mistake(Code::TypeMismatch, "mj-other-signature", span).with("text", name.text);
            self.report(declared_at(mistake.with("example", signature), name.span));
        }
    }

    fn require_bodies(&mut self, class: usize) {
        let class = &self.classes[class];
        let methods = class.virtuals.iter().map(|&method| self.methods[method].tree);
        for method in methods.filter(|method| method.body.is_none() && self.is_complete) {
            let mistake = mistake(Code::UndeclaredName, "mj-method-not-defined", class.name.span);
            let mistake = mistake.with("name", class.name.text).with("text", method.name.text);
            self.findings.add(declared_at(mistake, method.name.span));
        }
    }

    fn fields(&mut self, class: usize, fields: &'a Variables<'a>, offset: &mut u32) {
        let base = self.type_named(&fields.kind);
        for (name, dimensions) in &fields.names {
            if *offset == self.code.most_fields() {
                self.too_many("mj-too-many-fields", *offset, name.span);
            }
            let kind = base.array(*dimensions);
            self.map.classes[class].fields.push(variable(name, kind, *offset as i32));
            self.declare(name, Meaning::Field(kind, *offset as i32), fields.modifiers.access);
            *offset += 1;
        }
    }

    /// Leaves a new object on the stack, whose constructor has not run.
    pub(super) fn allocate(&mut self, class: usize, span: Span) {
        self.code.emit_with(Operation::New, self.classes[class].cells as i32, span);
        self.duplicate(1, span);
        match self.classes[class].table {
            Some(table) => self.code.refer(Operation::Const, table, span),
            // Only the debuggers read it, to name the fields.
            None => self.constant(self.map.classes[class].tag.unwrap_or_default(), span),
        }
        self.code.emit_with(Operation::PutField, 0, span);
    }

    fn singleton(&mut self, class: usize, values: Option<&'a [Expression<'a>]>) {
        let name: &Name<'a> = self.classes[class].name;
        let mut fields: Vec<(i32, Type)> = Vec::new();
        for member in self.classes[class].members.values() {
            if let Meaning::Field(kind, offset) = member.meaning {
                fields.push((offset, kind));
            }
        }
        fields.sort_by_key(|&(offset, _)| offset);
        if let Some(values) = values.filter(|values| values.len() != fields.len() && self.is_complete) {
            self.wrong_count(name, fields.len(), values.len(), Span::default());
        }
        let global = self.global(name, Type::of(Base::Class(class)), Access::Public);
        self.initialiser(name.text, name.span, name.span, |this| {
            this.start_statement();
            this.allocate(class, name.span);
            this.code.emit_with(Operation::PutStatic, global, name.span);
            for (value, (offset, kind)) in values.unwrap_or_default().iter().zip(fields) {
                this.code.emit_with(Operation::GetStatic, global, value.span);
                this.value_of_type(value, kind);
                this.code.emit_with(Operation::PutField, offset, value.span);
            }
        });
    }
}
