//! Names and types.

use std::collections::{HashMap, HashSet};

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings, Message, Severity};
use pilha_base::source::Span;
use pilha_isa::meaning::Relation;

use super::flow::can_finish;
use super::tree::{
    Action, Arm, Assignment, Call, Declaration, Expression, Function, Item, Operand, Place, Printed, Role,
    Statement, Test, Type,
};
use crate::scopes;
use crate::scopes::{Scopes, declared_at, misused};
use crate::syntax::{Name, Term};

/// The level of a program's own outermost names. The built-in function is outside them.
pub const GLOBAL: u32 = 1;

pub type Symbol<'a> = scopes::Symbol<'a, Meaning<'a>>;

#[derive(Clone, Copy)]
pub enum Meaning<'a> {
    Constant(i32),
    Variable(Type),
    Function(&'a Function<'a>),
    Length,
}

impl Meaning<'_> {
    fn kind(self) -> &'static str {
        match self {
            Meaning::Constant(_) => "source-a-constant",
            Meaning::Variable(Type::Array) => "source-an-array",
            Meaning::Variable(_) => "source-an-integer-variable",
            Meaning::Function(_) | Meaning::Length => "source-a-function",
        }
    }
}

impl Type {
    fn fits(self, other: Type) -> bool {
        self == other || self == Type::Unknown || other == Type::Unknown
    }

    fn title(self) -> Message {
        Message::new(if self == Type::Array { "source-an-array" } else { "source-an-integer" })
    }
}

/// The value of a number or a constant, with any signs and parentheses around it.
pub fn constant_value(expression: &Expression<'_>, symbols: &[Symbol<'_>]) -> Option<i32> {
    match &expression.term {
        Term::Number(number) => Some(*number),
        Term::Negated(inner) => constant_value(inner, symbols).map(i32::wrapping_neg),
        Term::Operand(Operand::Place(place)) => match symbols.get(place.name.index())?.meaning {
            Meaning::Constant(value) => Some(value),
            _ => None,
        },
        _ => None,
    }
}

struct Checker<'a, 'f> {
    scopes: Scopes<'a, Meaning<'a>>,
    findings: &'f mut Findings,
    /// A `para` uses its counter four times, but is wrong only once.
    last_blamed: Option<u32>,
    /// After a syntax error, statements and labels may be missing from the tree.
    is_complete: bool,
}

pub fn check<'a>(
    items: &'a [Item<'a>],
    length: &'static str,
    excused: HashSet<&'a str>,
    findings: &mut Findings,
) -> Vec<Symbol<'a>> {
    let is_complete = !findings.has_errors();
    let mut checker = Checker { scopes: Scopes::new(excused), findings, last_blamed: None, is_complete };
    checker.scopes.open();
    checker.declare(&Name::new(length, Span::default()), Meaning::Length);
    checker.scopes.open();
    for item in items {
        match item {
            Item::Declaration(declaration) => checker.declaration(declaration),
            Item::Function(function) => checker.function(function),
        }
    }
    checker.scopes.finish(checker.findings)
}

impl<'a> Checker<'a, '_> {
    fn report(&mut self, mistake: Diagnostic) {
        let start = mistake.span.map(|span| span.start);
        if std::mem::replace(&mut self.last_blamed, start) != start {
            self.findings.add(mistake);
        }
    }

    fn declare(&mut self, name: &Name<'a>, meaning: Meaning<'a>) {
        self.scopes.declare(name, meaning, self.findings);
    }

    fn resolve(&mut self, name: &Name<'a>) -> Option<(Meaning<'a>, Span)> {
        self.scopes.resolve(name).map(|symbol| (symbol.meaning, symbol.span))
    }

    fn declaration(&mut self, declaration: &Declaration<'a>) {
        match declaration {
            Declaration::Constant(name, value) => self.declare(name, Meaning::Constant(*value)),
            Declaration::Variable(name, kind) => self.declare(name, Meaning::Variable(*kind)),
        }
    }

    fn function(&mut self, function: &'a Function<'a>) {
        if function.role != Role::Algorithm {
            self.declare(&function.name, Meaning::Function(function));
        }
        self.scopes.open();
        for (name, kind) in &function.parameters {
            self.declare(
                name,
                Meaning::Variable(if function.is_header_sound { *kind } else { Type::Unknown }),
            );
        }
        self.statements(&function.body.statements, function);
        self.scopes.close();
        // The course's compiler accepts this, and leaves it to `trap 1`.
        if self.is_complete
            && function.result.is_some()
            && can_finish(&function.body.statements, &|test| self.known_result(test))
        {
            let warning = Diagnostic::warning(Code::MissingReturn).saying("source-can-end-without-result");
            let warning = warning.with("text", function.name.text).at(function.body.end);
            self.findings.add(warning.related(function.name.span, Message::new("source-promises-result")));
        }
    }

    /// `while (1 == 1)` is the only way to write a loop that only a `return` leaves.
    fn known_result(&self, test: &Test<'_>) -> Option<bool> {
        let value = |side| constant_value(side, self.scopes.symbols());
        Some(test.relation.holds(value(&test.left)?, value(&test.right)?))
    }

    fn statements(&mut self, statements: &[Statement<'a>], function: &Function<'a>) {
        statements.iter().for_each(|statement| self.statement(statement, function));
    }

    fn statement(&mut self, statement: &Statement<'a>, function: &Function<'a>) {
        match &statement.action {
            Action::Declare(declaration) => self.declaration(declaration),
            Action::Assign(assignment) => self.assignment(assignment),
            Action::Call(call) => _ = self.call(call),
            Action::Return(value) => self.result(value.as_ref(), statement.span, function),
            Action::Print(items) => items.iter().for_each(|item| self.printed(item)),
            Action::Read(place) => {
                let kind = self.place(place, true);
                self.warn_if_array(kind, place.span);
            }
            Action::If(branches, otherwise) => {
                for branch in branches {
                    self.test(&branch.test);
                    self.statements(&branch.body.statements, function);
                }
                otherwise.iter().for_each(|block| self.statements(&block.statements, function));
                branches.iter().rev().for_each(|branch| self.statements(&branch.sequel, function));
            }
            Action::While(test, body) => {
                self.test(test);
                self.statements(&body.statements, function);
            }
            Action::For(count, body) => {
                self.assignment(&count.start);
                self.test(&count.test);
                self.assignment(&count.step);
                self.statements(&body.statements, function);
            }
            Action::Repeat(body, test) => {
                self.statements(&body.statements, function);
                self.test(test);
            }
            Action::Switch(selector, arms, otherwise) => {
                self.require(Type::Integer, selector);
                self.labels(arms);
                let blocks = arms.iter().map(|arm| &arm.body).chain(otherwise);
                blocks.for_each(|block| self.statements(&block.statements, function));
            }
        }
    }

    fn labels(&mut self, arms: &[Arm<'a>]) {
        let mut seen = HashMap::new();
        for arm in arms.iter().filter(|_| self.is_complete) {
            let first = *seen.entry(arm.value).or_insert(arm.label);
            if first != arm.label {
                let warning = Diagnostic::warning(Code::DuplicateCase).with("value", arm.value).at(arm.label);
                self.findings.add(warning.related(first, Message::new("source-first-case")));
            }
        }
    }

    fn printed(&mut self, item: &Printed<'a>) {
        if let Printed::Value(value) = item {
            let kind = self.expression(value);
            self.warn_if_array(kind, value.span);
        }
    }

    /// The course's compiler lets a program print or read an array's address.
    fn warn_if_array(&mut self, kind: Type, span: Span) {
        if kind == Type::Array {
            self.report(
                Diagnostic::new(Severity::Warning, Code::TypeMismatch, Message::new("source-whole-array"))
                    .at(span),
            );
        }
    }

    fn result(&mut self, value: Option<&Expression<'a>>, span: Span, function: &Function<'a>) {
        let mistake = |id| {
            let mistake = Diagnostic::error(Code::BadReturn).saying(id).with("text", function.name.text);
            declared_at(mistake.at(span), function.name.span)
        };
        match (value, function.result) {
            (Some(value), Some(kind)) => self.require(kind, value),
            (Some(value), None) => {
                self.expression(value);
                self.report(mistake("source-needless-result"));
            }
            (None, Some(Type::Integer | Type::Array)) => self.report(mistake("source-result-needed")),
            (None, _) => {}
        }
    }

    fn assignment(&mut self, assignment: &Assignment<'a>) {
        let kind = self.place(&assignment.place, true);
        self.require(kind, &assignment.value);
    }

    fn test(&mut self, test: &Test<'a>) {
        if matches!(test.relation, Relation::Equal | Relation::NotEqual) {
            let kind = self.expression(&test.left);
            self.require(kind, &test.right);
        } else {
            self.require(Type::Integer, &test.left);
            self.require(Type::Integer, &test.right);
        }
    }

    fn require(&mut self, wanted: Type, expression: &Expression<'a>) {
        let actual = self.expression(expression);
        if !actual.fits(wanted) {
            self.mismatch(wanted, actual, expression.span, None);
        }
    }

    fn mismatch(&mut self, wanted: Type, actual: Type, span: Span, parameter: Option<Span>) {
        let mistake = Diagnostic::error(Code::TypeMismatch).saying("source-type-mismatch").at(span);
        let help = if actual == Type::Array { "source-take-element" } else { "source-give-array" };
        let mistake = mistake.with("expected", wanted.title()).with("actual", actual.title());
        self.report(declared_at(mistake.help(Message::new(help)), parameter.unwrap_or_default()));
    }

    fn expression(&mut self, expression: &Expression<'a>) -> Type {
        match &expression.term {
            Term::Number(_) => {}
            Term::Negated(inner) => self.require(Type::Integer, inner),
            Term::Chain(first, rest) => {
                self.require(Type::Integer, first);
                rest.iter().for_each(|(_, operand)| self.require(Type::Integer, operand));
            }
            Term::Operand(Operand::Place(place)) => return self.place(place, false),
            Term::Operand(Operand::Call(call)) => {
                return self.call(call).unwrap_or_else(|| self.no_result(call));
            }
            Term::Operand(Operand::NewArray(length)) => {
                self.require(Type::Integer, length);
                return Type::Array;
            }
            Term::Operand(Operand::ArrayOf(_)) => return Type::Array,
        }
        Type::Integer
    }

    fn no_result(&mut self, call: &Call<'a>) -> Type {
        let mistake =
            Diagnostic::error(Code::TypeMismatch).saying("source-no-result").with("text", call.name.text);
        self.report(declared_at(mistake.at(call.name.span), self.scopes.symbols()[call.name.index()].span));
        Type::Unknown
    }

    fn place(&mut self, place: &Place<'a>, is_written: bool) -> Type {
        let resolved = self.resolve(&place.name);
        place.index.iter().for_each(|index| self.require(Type::Integer, index));
        let Some((meaning, declared)) = resolved else { return Type::Unknown };
        let wanted = match (meaning, place.index.is_some()) {
            (Meaning::Variable(Type::Array | Type::Unknown), true) => return Type::Integer,
            (_, true) => "source-an-array",
            (Meaning::Variable(kind), false) => return kind,
            (Meaning::Constant(_), false) if !is_written => return Type::Integer,
            _ if is_written => "source-a-variable",
            _ => "source-a-value",
        };
        self.misuse(&place.name, meaning, declared, wanted);
        Type::Unknown
    }

    fn misuse(&mut self, name: &Name<'a>, meaning: Meaning<'a>, declared: Span, wanted: &'static str) {
        let mut mistake = misused(name, declared, meaning.kind(), wanted);
        if wanted == "source-a-value" {
            mistake = mistake.help(Message::new("source-call-it").with("text", name.text));
        }
        self.report(mistake);
    }

    /// The type of its result, if it has one.
    fn call(&mut self, call: &Call<'a>) -> Option<Type> {
        let resolved = self.resolve(&call.name);
        let kinds: Vec<Type> = call.arguments.iter().map(|argument| self.expression(argument)).collect();
        match resolved {
            Some((Meaning::Function(function), declared)) => {
                if function.is_header_sound {
                    let parameters = function.parameters.iter().map(|(name, kind)| (*kind, Some(name.span)));
                    self.arguments(call, &kinds, parameters, declared);
                }
                return function.result;
            }
            Some((Meaning::Length, declared)) => {
                self.arguments(call, &kinds, [(Type::Array, None)].into_iter(), declared);
                return Some(Type::Integer);
            }
            Some((other, declared)) => self.misuse(&call.name, other, declared, "source-a-function"),
            None => {}
        }
        Some(Type::Unknown)
    }

    fn arguments(
        &mut self,
        call: &Call<'a>,
        kinds: &[Type],
        parameters: impl ExactSizeIterator<Item = (Type, Option<Span>)>,
        declared: Span,
    ) {
        if parameters.len() != kinds.len() {
            let mistake = Diagnostic::error(Code::WrongArgumentCount).with("text", call.name.text);
            let mistake = mistake.with("expected", parameters.len()).with("actual", kinds.len());
            return self.report(declared_at(mistake.at(call.name.span), declared));
        }
        for ((argument, &actual), (wanted, parameter)) in call.arguments.iter().zip(kinds).zip(parameters) {
            if !actual.fits(wanted) {
                self.mismatch(wanted, actual, argument.span, parameter);
            }
        }
    }
}
