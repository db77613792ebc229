//! Conditions, as jumps. `&&` and `||` stop as soon as the answer is known.

use pilha_base::code::Code;
use pilha_base::diagnostic::Message;
use pilha_base::source::Span;
use pilha_isa::meaning::Relation;
use pilha_machines::microjava::builder::{Label, Operation};

use super::routines::Routine;
use super::types::Type;
use super::{Translator, mistake};
use crate::microjava::tree::{Condition, Expression, Path, Term, Test};

/// The jump that is taken if the relation holds, and the one that is taken if not.
fn jumps(relation: Relation) -> (Operation, Operation) {
    match relation {
        Relation::Equal => (Operation::Jeq, Operation::Jne),
        Relation::NotEqual => (Operation::Jne, Operation::Jeq),
        Relation::Less => (Operation::Jlt, Operation::Jge),
        Relation::LessOrEqual => (Operation::Jle, Operation::Jgt),
        Relation::Greater => (Operation::Jgt, Operation::Jle),
        Relation::GreaterOrEqual => (Operation::Jge, Operation::Jlt),
    }
}

/// Whether it is `true`, or a comparison of literals such as `1 == 1`, which makes a loop endless.
pub fn always_holds(condition: &Condition<'_>) -> bool {
    let literal = |side: &Expression<'_>| match *side.term {
        Term::Literal(literal) => Some((Type::from(literal.kind), literal.value)),
        _ => None,
    };
    let [tests] = &condition.alternatives[..] else { return false };
    match &tests[..] {
        [Test::Truth(value)] => literal(value) == Some((Type::BOOL, 1)),
        [Test::Comparison(left, relation, right)] => match (literal(left), literal(right)) {
            (Some((Type::INT, left)), Some((Type::INT, right))) => relation.holds(left, right),
            _ => false,
        },
        _ => false,
    }
}

impl<'a> Translator<'a, '_> {
    /// Goes on if the condition holds, and otherwise to a new label.
    pub(super) fn jump_unless(&mut self, condition: &'a Condition<'a>) -> Label {
        let fails = self.code.label();
        self.branch(condition, fails);
        fails
    }

    pub(super) fn branch(&mut self, condition: &'a Condition<'a>, fails: Label) {
        let Some((last, others)) = condition.alternatives.split_last() else { return };
        let holds = self.code.label();
        for tests in others {
            let next = self.code.label();
            for (index, test) in tests.iter().enumerate() {
                let (relation, span) = self.operands_of(test);
                let (if_so, if_not) = jumps(relation);
                if index + 1 == tests.len() {
                    self.code.refer(if_so, holds, span);
                } else {
                    self.code.refer(if_not, next, span);
                }
            }
            self.code.land(next);
        }
        for test in last {
            let (relation, span) = self.operands_of(test);
            self.code.refer(jumps(relation).1, fails, span);
        }
        self.code.land(holds);
    }

    /// Leaves two values, which stand in the relation if the test holds.
    fn operands_of(&mut self, test: &'a Test<'a>) -> (Relation, Span) {
        let span = match test {
            Test::Comparison(left, relation, right) => {
                let span = left.span.to(right.span);
                let (first, second) = (self.value(left), self.value(right));
                let kind = self.common_type(first, second, right.span);
                if kind.is_reference() && !matches!(relation, Relation::Equal | Relation::NotEqual) {
                    self.report(
                        mistake(Code::TypeMismatch, "mj-ordered-references", span)
                            .with("actual", self.title(kind)),
                    );
                }
                return (*relation, span);
            }
            Test::Truth(value) => {
                self.value_of_type(value, Type::BOOL);
                value.span
            }
            Test::Instance(object, class) => {
                self.instance_test(object, class);
                object.span.to(class.name.span)
            }
        };
        self.constant(0, span);
        (Relation::NotEqual, span)
    }

    fn instance_test(&mut self, object: &'a Expression<'a>, path: &'a Path<'a>) {
        let (kind, span) = (self.value(object), object.span.to(path.name.span));
        let has_table = |class: usize| self.classes[class].table.is_some();
        if !self.code.has(Operation::InvokeVirtual) {
            return self.lacks_tables(span);
        }
        if !kind.class().is_some_and(has_table) && ![Type::NULL, Type::UNKNOWN].contains(&kind) {
            self.report(self.unfitting(kind, Message::new("mj-an-object-of-a-class"), object.span));
        }
        if let Some(class) = self.class_of(path) {
            self.call_routine(Routine::Instance(class), span);
        }
    }
}
