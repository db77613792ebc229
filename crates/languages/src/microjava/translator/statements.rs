//! Statements other than loops and `switch`.

use pilha_base::code::Code;
use pilha_base::diagnostic::Message;
use pilha_base::source::Span;
use pilha_machines::microjava::builder::{Label, Operation};

use super::routines::Routine;
use super::symbols::{Exit, Site};
use super::types::Type;
use super::{Translator, mistake};
use crate::microjava::tree::{Action, Condition, Designator, Expression, Name, Statement};
use crate::scopes::declared_at;

/// What `print` pads an int or a bool to, as in most compilers. A char is not padded.
const USUAL_WIDTH: i32 = 5;

impl<'a> Translator<'a, '_> {
    pub(super) fn statements(&mut self, statements: &'a [Statement<'a>]) {
        for statement in statements {
            self.statement(statement);
        }
    }

    pub(super) fn statement(&mut self, statement: &'a Statement<'a>) {
        let (span, cells) = (statement.span, self.body.cells);
        self.code.depth = self.body.depth;
        if !matches!(statement.action, Action::Nothing | Action::Block(_) | Action::Label(_)) {
            self.start_statement();
        }
        match &statement.action {
            Action::Nothing => {}
            Action::Block(statements) => self.statements(statements),
            Action::Assign(target, value) => {
                let (item, kind) = self.target(target);
                self.value_of_type(value, kind);
                self.store(item, target.span);
            }
            Action::Update(target, operator, value) => {
                let item = self.updated_value(target, *operator, Some(value), span);
                self.store(item, target.span);
            }
            Action::Step(target, operator) => {
                let item = self.updated_value(target, *operator, None, span);
                self.store(item, target.span);
            }
            Action::Union(sets) => self.union(sets, span),
            Action::Destructure(destructuring) => self.destructure(destructuring, span),
            Action::Evaluate(call) => {
                if self.evaluate(call) != Type::VOID {
                    self.code.emit(Operation::Pop, span);
                }
            }
            Action::Read(target) => self.read(target, span),
            Action::Print(value, width) => self.print(value, *width, span),
            Action::If(branches, otherwise) => self.conditional(branches, otherwise.as_deref()),
            Action::Loop(repeated) => self.repeat(repeated, span),
            Action::Foreach(variable, array, body) => self.foreach(variable, array, body),
            Action::Switch(switch) => self.switch_statement(switch),
            Action::Break => self.exit(self.body.break_to, "mj-misplaced-break", span),
            Action::Continue => self.exit(self.body.continue_to, "mj-misplaced-continue", span),
            Action::Return(value) => self.result(value.as_ref(), span),
            Action::Yield(value) => self.give(value, span),
            Action::Label(name) => self.define_label(name),
            Action::Goto(name) => {
                let (label, site) = (self.label_named(name), self.site(name));
                self.body.gotos.push(site);
                self.code.refer(Operation::Jmp, label, span);
            }
        }
        (self.code.depth, self.body.cells) = (self.body.depth, cells);
    }

    fn union(&mut self, sets: &'a [Designator<'a>; 3], span: Span) {
        for set in sets {
            let kind = self.value_at(set);
            self.require_fit(kind, Type::SET, set.span);
        }
        self.call_routine(Routine::Union, span);
    }

    fn require_printable(&mut self, kind: Type, span: Span) {
        if ![Type::INT, Type::CHAR, Type::BOOL, Type::UNKNOWN].contains(&kind) {
            self.report(self.unfitting(kind, Message::new("mj-a-simple-value"), span));
        }
    }

    fn read(&mut self, target: &'a Designator<'a>, span: Span) {
        let (item, kind) = self.target(target);
        self.require_printable(kind, target.span);
        self.code.emit(if kind == Type::CHAR { Operation::ByteRead } else { Operation::Read }, span);
        self.store(item, target.span);
    }

    fn print(&mut self, value: &'a Expression<'a>, width: Option<i32>, span: Span) {
        let kind = self.value(value);
        let usual = if [Type::CHAR, Type::SET].contains(&kind) { 0 } else { USUAL_WIDTH };
        self.constant(width.unwrap_or(usual), span);
        if kind == Type::SET {
            return self.call_routine(Routine::PrintSet, span);
        }
        self.require_printable(kind, value.span);
        self.code.emit(if kind == Type::CHAR { Operation::BytePrint } else { Operation::Print }, span);
    }

    fn conditional(
        &mut self,
        branches: &'a [(Condition<'a>, Statement<'a>)],
        otherwise: Option<&'a Statement<'a>>,
    ) {
        let end = self.code.label();
        for (index, (condition, body)) in branches.iter().enumerate() {
            self.start_statement();
            let next = self.jump_unless(condition);
            self.statement(body);
            if index + 1 < branches.len() || otherwise.is_some() {
                self.code.refer(Operation::Jmp, end, end_of(body.span));
            }
            self.code.land(next);
        }
        if let Some(otherwise) = otherwise {
            self.statement(otherwise);
        }
        self.code.land(end);
    }

    /// Leaving a `switch` expression by any way but `yield` abandons the operands around it.
    fn drop_operands(&mut self, depth: i32, span: Span) {
        // Deeper stacks overflow in the courses' VMs, and popping them at every exit would take quadratic time.
        const MOST_DROPPED: i32 = 1000;
        let count = self.body.depth - depth;
        if count > MOST_DROPPED {
            return self.too_many("mj-too-many-operands", MOST_DROPPED as u32, span);
        }
        for _ in 0..count {
            self.code.emit(Operation::Pop, span);
        }
    }

    fn exit(&mut self, exit: Option<Exit>, misplaced: &'static str, span: Span) {
        let Some(exit) = exit else { return self.report(mistake(Code::SyntaxError, misplaced, span)) };
        self.drop_operands(exit.depth, span);
        self.code.refer(Operation::Jmp, exit.label, span);
    }

    fn give(&mut self, value: &'a Expression<'a>, span: Span) {
        let kind = self.value(value);
        let Some((exit, so_far)) = self.body.yield_to else {
            return self.report(mistake(Code::SyntaxError, "mj-misplaced-yield", span));
        };
        let kind = so_far.map_or(kind, |so_far| self.common_type(so_far, kind, value.span));
        self.body.yield_to = Some((exit, Some(kind)));
        self.code.refer(Operation::Jmp, exit.label, span);
    }

    fn result(&mut self, value: Option<&'a Expression<'a>>, span: Span) {
        let Some(method) = self.body.method else {
            return self.report(mistake(Code::BadReturn, "mj-misplaced-return", span));
        };
        let (name, wanted) = (&self.methods[method].tree.name, self.methods[method].result);
        let refusal = |id| declared_at(mistake(Code::BadReturn, id, span).with("text", name.text), name.span);
        self.drop_operands(0, span);
        match value {
            Some(value) if wanted == Type::VOID => {
                self.evaluate(value);
                self.report(refusal("source-needless-result"));
            }
            Some(value) => self.value_of_type(value, wanted),
            None if wanted != Type::VOID => self.report(refusal("source-result-needed")),
            None => {}
        }
        self.leave(span);
    }

    fn site(&self, name: &'a Name<'a>) -> Site<'a> {
        Site { name, within: self.body.yield_to.map(|(exit, _)| exit.label) }
    }

    fn label_named(&mut self, name: &Name<'a>) -> Label {
        self.body.labels.entry(name.text).or_insert_with(|| (self.code.label(), None)).0
    }

    fn define_label(&mut self, name: &'a Name<'a>) {
        let (label, site) = (self.label_named(name), self.site(name));
        self.code.start(label);
        if let Some((_, Some(first))) = self.body.labels.insert(name.text, (label, Some(site))) {
            let mistake = mistake(Code::DuplicateLabel, "mj-label-twice", name.span).with("text", name.text);
            self.report(declared_at(mistake, first.name.span));
        }
    }

    pub(super) fn check_gotos(&mut self) {
        for goto in &self.body.gotos {
            let id = match self.body.labels.get(goto.name.text) {
                Some((_, Some(label))) if label.within == goto.within => continue,
                Some((_, Some(_))) => "mj-goto-across-switch",
                _ => "mj-no-label",
            };
            self.findings.add(mistake(Code::MissingLabel, id, goto.name.span).with("text", goto.name.text));
        }
    }
}

/// The jump after a statement belongs to its last line.
pub fn end_of(statement: Span) -> Span {
    Span { start: statement.end, end: statement.end }
}
