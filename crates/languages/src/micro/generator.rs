//! A sound tree to µJVM code. Every pattern is the course compiler's, so nothing here may be optimised.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings};
use pilha_base::source::Span;
use pilha_isa::meaning::Relation;
use pilha_isa::source_map;
use pilha_isa::source_map::{SourceMap, Variable};
use pilha_machines::ujvm::builder::{Builder, MOST_GLOBALS, MOST_LOCALS, Operation, Site};
use pilha_program::{Loaded, Request};

use super::checker::{GLOBAL, Meaning, Symbol, constant_value};
use super::flow::can_finish;
use super::tree::{
    Action, Arm, Assignment, Block, Branch, Call, Count, Declaration, Expression, Function, Item, Operand,
    Place, Printed, Role, Statement, Test, Type,
};
use crate::syntax::{Name, Operator, Term};

/// The cells of the data area or of one frame, given out in the order of the text.
#[derive(Default)]
struct Cells {
    count: u32,
    named: Vec<Variable>,
}

struct Generator<'a, 'f> {
    code: Builder,
    symbols: &'a [Symbol<'a>],
    findings: &'f mut Findings,
    /// By symbol: a variable's offset, or a function's address.
    addresses: Vec<i32>,
    globals: Cells,
    locals: Cells,
    map: SourceMap,
}

pub fn generate(
    items: &[Item<'_>],
    symbols: &[Symbol<'_>],
    request: Request,
    findings: &mut Findings,
) -> Loaded {
    let mut generator = Generator {
        code: Builder::new(request),
        symbols,
        findings,
        addresses: vec![0; symbols.len()],
        globals: Cells::default(),
        locals: Cells::default(),
        map: SourceMap::default(),
    };
    let mut entry = 0;
    for item in items {
        match item {
            Item::Declaration(declaration) => generator.declare(declaration),
            Item::Function(function) => {
                if function.role != Role::Plain {
                    entry = generator.code.address();
                }
                generator.function(function);
            }
        }
    }
    let Generator { code, globals, map, findings, .. } = generator;
    let source_map = Some(SourceMap { globals: globals.named, ..map });
    Loaded { source_map, ..code.finish(entry, globals.count, findings) }
}

impl Generator<'_, '_> {
    fn emit(&mut self, operation: Operation, span: Span) {
        self.code.emit(operation, 0, span);
    }

    fn start_statement(&mut self) -> i32 {
        self.map.start_statement(self.code.address());
        self.code.address() as i32
    }

    fn is_global(&self, name: &Name<'_>) -> bool {
        self.symbols[name.index()].level == GLOBAL
    }

    fn take_cell(&mut self, is_global: bool, span: Span) -> i32 {
        let (cells, most, id) = if is_global {
            (&mut self.globals, MOST_GLOBALS, "source-too-many-globals")
        } else {
            (&mut self.locals, MOST_LOCALS, "source-too-many-locals")
        };
        if cells.count == most {
            self.findings
                .add(Diagnostic::error(Code::ProgramTooLarge).saying(id).with("most", most).at(span));
        }
        cells.count += 1;
        cells.count as i32 - 1
    }

    fn declare(&mut self, declaration: &Declaration<'_>) {
        if let Declaration::Variable(name, kind) = declaration {
            self.variable(name, *kind);
        }
    }

    fn variable(&mut self, name: &Name<'_>, kind: Type) {
        let is_global = self.is_global(name);
        let offset = self.take_cell(is_global, name.span);
        self.addresses[name.index()] = offset;
        let (name, span, is_array) = (name.text.to_owned(), name.span, kind == Type::Array);
        let cells = if is_global { &mut self.globals } else { &mut self.locals };
        cells.named.push(Variable { name, span, offset: offset as u32, is_array });
    }

    fn function(&mut self, function: &Function<'_>) {
        let start = self.start_statement();
        if function.role != Role::Algorithm {
            self.addresses[function.name.index()] = start;
        }
        function.parameters.iter().for_each(|(name, kind)| self.variable(name, *kind));
        let enter = self.code.emit(Operation::Enter, function.parameters.len() as i32, function.opening);
        self.statements(&function.body.statements);
        if function.result.is_none() {
            self.start_statement();
            self.leave(function.body.end);
        } else if self.code.is_for_shipped_tools() || can_finish(&function.body.statements, &|_| None) {
            self.start_statement();
            self.code.emit(Operation::Trap, 1, function.body.end);
        }
        let locals = std::mem::take(&mut self.locals);
        self.code.set_frame_size(enter, locals.count);
        self.map.functions.push(source_map::Function {
            name: function.name.text.to_owned(),
            span: Some(function.name.span),
            code: start as u32..self.code.address(),
            level: 0,
            parameters: function.parameters.len(),
            variables: locals.named,
        });
    }

    fn leave(&mut self, span: Span) {
        self.emit(Operation::Exit, span);
        self.emit(Operation::Return, span);
    }

    fn statements(&mut self, statements: &[Statement<'_>]) {
        statements.iter().for_each(|statement| self.statement(statement));
    }

    fn statement(&mut self, &Statement { ref action, span }: &Statement<'_>) {
        let top = self.code.address() as i32;
        if !matches!(action, Action::Declare(_)) {
            self.start_statement();
        }
        match action {
            Action::Declare(declaration) => self.declare(declaration),
            Action::Assign(assignment) => self.assign(assignment),
            Action::Call(call) => {
                if self.call(call, span) {
                    self.emit(Operation::Pop, span);
                }
            }
            Action::Return(value) => {
                value.iter().for_each(|value| self.load(value));
                self.leave(span);
            }
            Action::Print(items) => items.iter().for_each(|item| self.print(item)),
            Action::Read(place) => {
                self.reach(place);
                self.emit(Operation::ScanI, span);
                self.store(place);
            }
            Action::If(branches, otherwise) => self.conditional(branches, otherwise.as_ref()),
            Action::While(test, body) => {
                let exit = self.jump_unless(test, 0);
                self.loop_body(body, top, exit);
            }
            Action::For(count, body) => self.counted_loop(count, body),
            Action::Repeat(body, test) => {
                self.statements(&body.statements);
                self.jump_unless(test, top);
            }
            Action::Switch(selector, arms, otherwise) => self.switch(selector, arms, otherwise.as_ref()),
        }
    }

    fn print(&mut self, item: &Printed<'_>) {
        match item {
            Printed::Text(text, span) => self.code.print(text.as_bytes(), *span),
            Printed::Value(value) => {
                self.load(value);
                self.emit(Operation::PrintI, value.span);
            }
        }
    }

    fn conditional(&mut self, branches: &[Branch<'_>], otherwise: Option<&Block<'_>>) {
        let mut exits = Vec::new();
        for (index, branch) in branches.iter().enumerate() {
            let next = self.jump_unless(&branch.test, 0);
            self.statements(&branch.body.statements);
            let has_else = index + 1 < branches.len() || otherwise.is_some();
            exits.push(has_else.then(|| self.code.emit(Operation::Jmp, 0, branch.body.end)));
            self.code.land(next);
        }
        otherwise.iter().for_each(|block| self.statements(&block.statements));
        for (branch, exit) in branches.iter().zip(exits).rev() {
            exit.into_iter().for_each(|exit| self.code.land(exit));
            self.statements(&branch.sequel);
        }
    }

    /// The course's compiler has one pass, so the step's code lies before the body's, as its text does.
    fn counted_loop(&mut self, count: &Count<'_>, body: &Block<'_>) {
        self.assign(&count.start);
        let top = self.code.address() as i32;
        let exit = self.jump_unless(&count.test, 0);
        let to_body = self.code.emit(Operation::Jmp, 0, count.test.span());
        let step = self.start_statement();
        self.assign(&count.step);
        self.code.emit(Operation::Jmp, top, count.step.value.span);
        self.code.land(to_body);
        self.loop_body(body, step, exit);
    }

    fn loop_body(&mut self, body: &Block<'_>, again: i32, exit: Site) {
        self.statements(&body.statements);
        self.code.emit(Operation::Jmp, again, body.end);
        self.code.land(exit);
    }

    fn switch(&mut self, selector: &Expression<'_>, arms: &[Arm<'_>], otherwise: Option<&Block<'_>>) {
        self.load(selector);
        let copy = self.take_cell(false, selector.span);
        self.code.emit(Operation::Store, copy, selector.span);
        let mut exits = Vec::new();
        for arm in arms {
            self.start_statement();
            self.code.emit(Operation::Load, copy, arm.label);
            self.code.emit(Operation::Const, arm.value, arm.label);
            let next = self.code.emit(Operation::Jne, 0, arm.label);
            self.statements(&arm.body.statements);
            exits.push(self.code.emit(Operation::Jmp, 0, arm.body.end));
            self.code.land(next);
        }
        otherwise.iter().for_each(|block| self.statements(&block.statements));
        exits.into_iter().for_each(|exit| self.code.land(exit));
    }

    fn jump_unless(&mut self, test: &Test<'_>, target: i32) -> Site {
        self.start_statement();
        self.load(&test.left);
        self.load(&test.right);
        let opposite = match test.relation {
            Relation::Equal => Operation::Jne,
            Relation::NotEqual => Operation::Jeq,
            Relation::Less => Operation::Jge,
            Relation::LessOrEqual => Operation::Jgt,
            Relation::Greater => Operation::Jle,
            Relation::GreaterOrEqual => Operation::Jlt,
        };
        self.code.emit(opposite, target, test.span())
    }

    fn assign(&mut self, assignment: &Assignment<'_>) {
        self.reach(&assignment.place);
        self.load(&assignment.value);
        self.store(&assignment.place);
    }

    /// Pushes an element's array and index. A plain variable needs nothing.
    fn reach(&mut self, place: &Place<'_>) {
        if let Some(index) = &place.index {
            self.access(&place.name, Operation::GetStatic, Operation::Load);
            self.load(index);
        }
    }

    fn store(&mut self, place: &Place<'_>) {
        match place.index {
            Some(_) => self.emit(Operation::ArrayStore, place.span),
            None => self.access(&place.name, Operation::PutStatic, Operation::Store),
        }
    }

    fn access(&mut self, name: &Name<'_>, global: Operation, local: Operation) {
        let operation = if self.is_global(name) { global } else { local };
        self.code.emit(operation, self.addresses[name.index()], name.span);
    }

    fn load(&mut self, expression: &Expression<'_>) {
        let span = expression.span;
        match (&expression.term, constant_value(expression, self.symbols)) {
            (&Term::Number(value), _) | (_, Some(value)) => _ = self.code.emit(Operation::Const, value, span),
            (Term::Negated(inner), _) => {
                self.load(inner);
                self.emit(Operation::Neg, span);
            }
            (Term::Chain(first, rest), _) => {
                self.load(first);
                for (operator, operand) in rest {
                    self.load(operand);
                    self.emit(operation(*operator), first.span.to(operand.span));
                }
            }
            (Term::Operand(operand), _) => self.operand(operand, span),
        }
    }

    fn operand(&mut self, operand: &Operand<'_>, span: Span) {
        match operand {
            Operand::Place(place) if place.index.is_some() => {
                self.reach(place);
                self.emit(Operation::ArrayLoad, place.span);
            }
            Operand::Place(place) => self.access(&place.name, Operation::GetStatic, Operation::Load),
            Operand::Call(call) => _ = self.call(call, span),
            Operand::NewArray(length) => {
                self.load(length);
                self.emit(Operation::NewArray, span);
            }
            Operand::ArrayOf(values) => self.array_of(values, span),
        }
    }

    /// The machine cannot duplicate a value, so the array waits in a local of its own.
    fn array_of(&mut self, values: &[i32], span: Span) {
        let array = self.take_cell(false, span);
        self.code.emit(Operation::Const, values.len() as i32, span);
        self.emit(Operation::NewArray, span);
        self.code.emit(Operation::Store, array, span);
        self.code.emit(Operation::Load, array, span);
        for (index, &value) in (0..).zip(values) {
            self.code.emit(Operation::Load, array, span);
            self.code.emit(Operation::Const, index, span);
            self.code.emit(Operation::Const, value, span);
            self.emit(Operation::ArrayStore, span);
        }
    }

    /// Returns whether the call leaves a result.
    fn call(&mut self, call: &Call<'_>, span: Span) -> bool {
        call.arguments.iter().for_each(|argument| self.load(argument));
        let Meaning::Function(function) = self.symbols[call.name.index()].meaning else {
            self.emit(Operation::ArrayLength, span);
            return true;
        };
        self.code.emit(Operation::Call, self.addresses[call.name.index()], span);
        function.result.is_some()
    }
}

fn operation(operator: Operator) -> Operation {
    match operator {
        Operator::Add => Operation::Add,
        Operator::Subtract => Operation::Sub,
        Operator::Multiply => Operation::Mul,
        Operator::Divide => Operation::Div,
        Operator::Remainder => Operation::Rem,
    }
}
