//! Checks a tree and generates its code, in one walk. After a mistake the walk goes on, and the code is dropped.
//!
//! The code has no `dup_x1` or `dup_x2`, which only the later of ETF's VMs have.

mod arrays;
mod calls;
mod classes;
mod conditions;
mod declarations;
mod designators;
mod expressions;
mod loops;
mod methods;
mod routines;
mod statements;
mod symbols;
mod types;

use std::cell::Cell;
use std::collections::{BTreeMap, HashMap, HashSet};

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings};
use pilha_base::source::Span;
use pilha_isa::source_map::SourceMap;
use pilha_machines::microjava::builder::{Builder, Label, MOST_GLOBALS, MOST_LOCALS, Operation};
use pilha_program::Loaded;
use routines::Routine;
use symbols::{Body, ClassInfo, Meaning, Members, MethodInfo};

use super::tree::Unit;
use crate::scopes::Scopes;

struct Translator<'a, 'f> {
    code: Builder,
    findings: &'f mut Findings,
    constructs: &'f mut Vec<(&'static str, Span)>,
    /// After a syntax error, declarations and statements may be missing from the tree.
    is_complete: bool,
    scopes: Scopes<'a, Meaning>,
    classes: Vec<ClassInfo<'a>>,
    methods: Vec<MethodInfo<'a>>,
    enumerations: Vec<Members<'a>>,
    namespaces: HashMap<&'a str, (Span, Members<'a>)>,
    /// The namespace, the class and the method that the walk is in.
    namespace: Option<&'a str>,
    class: Option<usize>,
    body: Body<'a>,
    globals: u32,
    /// The cells that the classes' tables will take after the globals.
    table_cells: u32,
    /// The static blocks and the singletons' initialisers, which run before `main`.
    initialisers: Vec<Label>,
    routines: BTreeMap<Routine, Label>,
    main: Option<usize>,
    unknown_members: Cell<usize>,
    map: SourceMap,
}

/// The code of a program, which is sound if no error was found.
pub struct Translation {
    code: Builder,
    entry: u32,
    globals: u32,
    map: SourceMap,
}

impl Translation {
    pub fn finish(self, findings: &mut Findings) -> Option<Loaded> {
        Some(Loaded { source_map: Some(self.map), ..self.code.finish(self.entry, self.globals, findings)? })
    }
}

pub fn translate<'a>(
    program: &'a Unit<'a>,
    excused: HashSet<&'a str>,
    code: Builder,
    constructs: &mut Vec<(&'static str, Span)>,
    findings: &mut Findings,
) -> Translation {
    let mut translator = Translator {
        code,
        is_complete: !findings.has_errors(),
        findings,
        constructs,
        scopes: Scopes::new(excused),
        classes: Vec::new(),
        methods: Vec::new(),
        enumerations: Vec::new(),
        namespaces: HashMap::new(),
        namespace: None,
        class: None,
        body: Body::default(),
        globals: 0,
        table_cells: 0,
        initialisers: Vec::new(),
        routines: BTreeMap::new(),
        main: None,
        unknown_members: Cell::new(0),
        map: SourceMap::default(),
    };
    translator.scopes.open();
    translator.predeclare();
    translator.unit(program);
    translator.require_main(program);
    let entry =
        if translator.findings.has_errors() { 0 } else { translator.routines_and_entry(program.name.span) };
    let Translator { code, globals, map, scopes, findings, .. } = translator;
    scopes.finish(findings);
    Translation { code, entry, globals, map }
}

fn mistake(code: Code, id: &'static str, span: Span) -> Diagnostic {
    Diagnostic::error(code).saying(id).at(span)
}

impl Translator<'_, '_> {
    fn report(&mut self, mistake: Diagnostic) {
        self.findings.add(mistake);
    }

    fn uses(&mut self, construct: &'static str, span: Span) {
        self.constructs.push((construct, span));
    }

    fn too_many(&mut self, id: &'static str, most: u32, span: Span) {
        self.report(mistake(Code::ProgramTooLarge, id, span).with("most", most));
    }

    fn start_statement(&mut self) {
        self.map.start_statement(self.code.address());
    }

    fn constant(&mut self, value: i32, span: Span) {
        self.code.emit_with(Operation::Const, value, span);
    }

    fn take_global(&mut self, span: Span) -> i32 {
        if self.globals + self.table_cells == MOST_GLOBALS {
            self.too_many("mj-too-many-globals", MOST_GLOBALS, span);
        }
        self.globals += 1;
        self.globals as i32 - 1
    }

    /// A cell of the frame, which is free again after the statement that takes it.
    fn take_local(&mut self, span: Span) -> i32 {
        if self.body.cells == MOST_LOCALS && self.body.frame_size == MOST_LOCALS {
            self.too_many("mj-too-many-locals", MOST_LOCALS, span);
        }
        self.body.cells += 1;
        self.body.frame_size = self.body.frame_size.max(self.body.cells);
        self.body.cells as i32 - 1
    }

    /// Moves the top of the stack to a cell of its own.
    fn keep(&mut self, span: Span) -> i32 {
        let cell = self.take_local(span);
        self.code.emit_with(Operation::Store, cell, span);
        cell
    }

    fn load_locals(&mut self, cells: &[i32], span: Span) {
        for &cell in cells {
            self.code.emit_with(Operation::Load, cell, span);
        }
    }

    /// Copies the top `count` values, of which there are at most two.
    fn duplicate(&mut self, count: usize, span: Span) {
        if count > 0 && self.code.has(Operation::Dup) {
            return self.code.emit(if count == 1 { Operation::Dup } else { Operation::Dup2 }, span);
        }
        let mut cells: Vec<i32> = (0..count).map(|_| self.keep(span)).collect();
        cells.reverse();
        self.load_locals(&cells.repeat(2), span);
        self.body.cells -= count as u32;
    }

    /// Jumps to a new label if the two values on the stack stand in the jump's relation.
    fn jump_ahead(&mut self, jump: Operation, span: Span) -> Label {
        let label = self.code.label();
        self.code.refer(jump, label, span);
        label
    }

    /// Stops the run unless the two values on the stack stand in the jump's relation.
    fn trap_unless(&mut self, jump: Operation, span: Span) {
        let sound = self.jump_ahead(jump, span);
        self.trap(span);
        self.code.land(sound);
    }

    /// `trap 1` is taken: it says that a method ended without its result.
    fn trap(&mut self, span: Span) {
        self.code.emit_with(Operation::Trap, 2, span);
    }
}
