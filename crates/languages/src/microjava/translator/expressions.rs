//! Expressions. Each leaves one value on the stack, and gives its type.

use pilha_base::code::Code;
use pilha_base::source::Span;
use pilha_machines::microjava::builder::Operation;

use super::designators::Item;
use super::types::Type;
use super::{Translator, mistake};
use crate::microjava::tree::{Condition, Designator, Expression, Operator, Term};

pub fn operation(operator: Operator) -> Operation {
    match operator {
        Operator::Add => Operation::Add,
        Operator::Subtract => Operation::Sub,
        Operator::Multiply => Operation::Mul,
        Operator::Divide => Operation::Div,
        Operator::Remainder => Operation::Rem,
    }
}

impl<'a> Translator<'a, '_> {
    pub(super) fn value_of_type(&mut self, expression: &'a Expression<'a>, wanted: Type) {
        let actual = self.value(expression);
        self.require_fit(actual, wanted, expression.span);
    }

    pub(super) fn value(&mut self, expression: &'a Expression<'a>) -> Type {
        let kind = self.evaluate(expression);
        if kind != Type::VOID {
            return kind;
        }
        let name = match &*expression.term {
            Term::Call(method, _) => method.last_name().text,
            _ => "super",
        };
        self.report(mistake(Code::TypeMismatch, "source-no-result", expression.span).with("text", name));
        Type::UNKNOWN
    }

    /// A call of a method without a result leaves nothing.
    pub(super) fn evaluate(&mut self, expression: &'a Expression<'a>) -> Type {
        let (span, depth, cells) = (expression.span, self.code.depth, self.body.cells);
        let kind = match &*expression.term {
            Term::Unread => Type::UNKNOWN,
            Term::Literal(literal) => {
                self.constant(literal.value, span);
                literal.kind.into()
            }
            Term::Designator(designator) => self.value_at(designator),
            Term::Call(method, arguments) => self.call(method, arguments, span),
            Term::Super(arguments) => self.super_call(arguments, span),
            Term::NewObject(class, arguments) => self.new_object(class, arguments, span),
            Term::NewArray(element, sizes, values) => self.new_array(element, sizes, values.as_deref(), span),
            Term::Negated(inner) => {
                self.value_of_type(inner, Type::INT);
                self.code.emit(Operation::Neg, span);
                Type::INT
            }
            Term::Chain(first, rest) => self.chain(first, rest),
            Term::Choice(condition, then, otherwise) => self.choice(condition, then, otherwise),
            Term::Switch(switch) => self.switch_expression(switch, span),
            Term::Update(target, operator, value) => {
                let item = self.updated_value(target, *operator, Some(value), span);
                let result = self.keep(span);
                self.load_locals(&[result], span);
                self.store(item, span);
                self.load_locals(&[result], span);
                Type::INT
            }
            Term::MapSum(function, array) => self.map_sum(function, array, span),
            Term::Arrow(..) => {
                self.report(mistake(Code::SyntaxError, "mj-misplaced-arrow", span));
                Type::UNKNOWN
            }
        };
        (self.code.depth, self.body.cells) = (depth + i32::from(kind != Type::VOID), cells);
        kind
    }

    fn chain(&mut self, first: &'a Expression<'a>, rest: &'a [(Operator, Expression<'a>)]) -> Type {
        let mut kinds = vec![(self.value(first), first.span)];
        for (operator, operand) in rest {
            kinds.push((self.value(operand), operand.span));
            self.code.emit(operation(*operator), first.span.to(operand.span));
        }
        if let Some(&(_, span)) = kinds.iter().find(|(kind, _)| *kind == Type::INT.array(1)) {
            self.report(mistake(Code::TypeMismatch, "mj-no-vector-operations", span));
            return Type::UNKNOWN;
        }
        for (kind, span) in kinds {
            self.require_fit(kind, Type::INT, span);
        }
        Type::INT
    }

    fn choice(
        &mut self,
        condition: &'a Condition<'a>,
        then: &'a Expression<'a>,
        otherwise: &'a Expression<'a>,
    ) -> Type {
        let second = self.jump_unless(condition);
        let first_type = self.value(then);
        let end = self.jump_ahead(Operation::Jmp, then.span);
        self.code.land(second);
        self.code.depth -= 1;
        let second_type = self.value(otherwise);
        self.code.land(end);
        self.common_type(first_type, second_type, otherwise.span)
    }

    /// Leaves the place and its new value on the stack. Without an operand, the amount is 1.
    pub(super) fn updated_value(
        &mut self,
        target: &'a Designator<'a>,
        operator: Operator,
        operand: Option<&'a Expression<'a>>,
        span: Span,
    ) -> Item<'a> {
        let (item, kind) = self.target(target);
        self.require_fit(kind, Type::INT, target.span);
        self.duplicate(item.operands(), target.span);
        self.load(item, target.span);
        match operand {
            Some(operand) => self.value_of_type(operand, Type::INT),
            None => self.constant(1, span),
        }
        self.code.emit(operation(operator), span);
        item
    }
}
