//! Names: PL/0 has only one type.

use std::collections::HashSet;

use pilha_base::diagnostic::Findings;

use super::tree::{Action, Block, Body, Condition, Declaration, Expression};
use crate::scopes;
use crate::scopes::{Scopes, misused};
use crate::syntax::{Name, Term};

pub type Symbol<'a> = scopes::Symbol<'a, Meaning>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    Constant(i32),
    Variable,
    Procedure,
}

impl Meaning {
    fn kind(self) -> &'static str {
        match self {
            Meaning::Constant(_) => "source-a-constant",
            Meaning::Variable => "source-a-variable",
            Meaning::Procedure => "source-a-procedure",
        }
    }
}

struct Checker<'a, 'f> {
    scopes: Scopes<'a, Meaning>,
    findings: &'f mut Findings,
}

pub fn check<'a>(program: &Block<'a>, excused: HashSet<&'a str>, findings: &mut Findings) -> Vec<Symbol<'a>> {
    let mut checker = Checker { scopes: Scopes::new(excused).forgiving_case(), findings };
    checker.block(program);
    checker.scopes.finish(checker.findings)
}

impl<'a> Checker<'a, '_> {
    fn block(&mut self, block: &Block<'a>) {
        self.scopes.open();
        for declaration in &block.declarations {
            let (name, meaning) = match declaration {
                Declaration::Constant(name, value) => (name, Meaning::Constant(*value)),
                Declaration::Variable(name) => (name, Meaning::Variable),
                Declaration::Procedure(name, _) => (name, Meaning::Procedure),
            };
            self.scopes.declare(name, meaning, self.findings);
            if let Declaration::Procedure(_, inner) = declaration {
                self.block(inner);
            }
        }
        self.body(&block.body);
        self.scopes.close();
    }

    fn body(&mut self, body: &Body<'a>) {
        for statement in &body.statements {
            match &statement.action {
                Action::Assign(name, value) => {
                    self.require(name, Some(Meaning::Variable));
                    self.expression(value);
                }
                Action::Call(name) => self.require(name, Some(Meaning::Procedure)),
                Action::Read(names) => {
                    names.iter().for_each(|name| self.require(name, Some(Meaning::Variable)))
                }
                Action::Write(values) => values.iter().for_each(|value| self.expression(value)),
                Action::If(branches, otherwise) => {
                    branches.iter().for_each(|(condition, then)| self.guarded(condition, then));
                    otherwise.iter().for_each(|otherwise| self.body(otherwise));
                }
                Action::While(condition, body) => self.guarded(condition, body),
            }
        }
    }

    fn guarded(&mut self, condition: &Condition<'a>, body: &Body<'a>) {
        match condition {
            Condition::Odd(value) => self.expression(value),
            Condition::Comparison(test) => {
                self.expression(&test.left);
                self.expression(&test.right);
            }
        }
        self.body(body);
    }

    fn expression(&mut self, expression: &Expression<'a>) {
        match &expression.term {
            Term::Number(_) => {}
            Term::Operand(name) => self.require(name, None),
            Term::Negated(inner) => self.expression(inner),
            Term::Chain(first, rest) => {
                self.expression(first);
                rest.iter().for_each(|(_, operand)| self.expression(operand));
            }
        }
    }

    /// The name must have this meaning, or with none given, stand for a value.
    fn require(&mut self, name: &Name<'a>, wanted: Option<Meaning>) {
        let Some(symbol) = self.scopes.resolve(name) else { return };
        if wanted.map_or(symbol.meaning == Meaning::Procedure, |wanted| symbol.meaning != wanted) {
            let wanted = wanted.map_or("source-a-value", Meaning::kind);
            self.findings.add(misused(name, symbol.span, symbol.meaning.kind(), wanted));
        }
    }
}
