//! What an instruction is for, told from the shape of its statements. Nothing that a run does depends on it.

use pilha_isa::meaning::Relation;
use pilha_program::editing::Role;

use crate::model::{Action, Expression, Kind, Model, Operand, Operator, Place, Row, Statement};

/// Whether a statement can only fault.
fn is_check(model: &Model, statement: &Statement) -> bool {
    match statement {
        Statement::Require(..) => true,
        Statement::Evaluate(Expression::Call(routine, _)) => {
            model.routines[*routine].statements.iter().all(|own| matches!(own, Statement::Require(..)))
        }
        _ => false,
    }
}

/// The statements without their checks. For a body that only runs a routine without parameters, they are the routine's.
fn essence<'m>(model: &'m Model, statements: &'m [Statement]) -> Vec<&'m Statement> {
    let statements: Vec<_> = statements.iter().filter(|own| !is_check(model, own)).collect();
    match statements[..] {
        [Statement::Evaluate(Expression::Call(routine, arguments))] if arguments.is_empty() => {
            essence(model, &model.routines[*routine].statements)
        }
        _ => statements,
    }
}

/// Whether the only operand is a word that picks the operation, as in `CALL add`.
pub fn has_selector(model: &Model, row: &Row) -> bool {
    matches!(&row.form.operands[..], [Operand { kind: Kind::Named(_), .. }])
        && selected(model, &row.body.statements, 0).is_some()
}

/// The statements that run for this value of the first local, if all that they do is to compare it with constants.
fn selected<'m>(model: &'m Model, statements: &'m [Statement], value: i32) -> Option<&'m [Statement]> {
    match essence(model, statements)[..] {
        [Statement::Evaluate(Expression::Call(routine, arguments))]
            if matches!(arguments[..], [Expression::Get(Place::Local(0))]) =>
        {
            selected(model, &model.routines[*routine].statements, value)
        }
        [Statement::If(arms, otherwise)] => {
            for (condition, statements) in arms {
                let Expression::Binary { operator: Operator::Compare(Relation::Equal), sides, .. } =
                    condition
                else {
                    return None;
                };
                let [Expression::Get(Place::Local(0)), Expression::Constant(_, own)] = **sides else {
                    return None;
                };
                if own == value {
                    return Some(statements);
                }
            }
            Some(otherwise)
        }
        _ => None,
    }
}

/// The value without a routine around it, such as one that checks or cuts its width.
fn unwrapped(value: &Expression) -> &Expression {
    match value {
        Expression::Call(_, arguments) if let [only @ Expression::Binary { .. }] = &arguments[..] => only,
        _ => value,
    }
}

/// The operator of an instruction that pops two values and pushes what one operator makes of them.
pub fn stack_operator(model: &Model, row: &Row, first_operand: i32) -> Option<Operator> {
    let chosen = selected(model, &row.body.statements, first_operand).filter(|_| has_selector(model, row));
    let statements = essence(model, chosen.unwrap_or(&row.body.statements));
    let Statement::Push(value) = statements.last()? else { return None };
    let Expression::Binary { operator, sides, .. } = unwrapped(value) else { return None };
    let named = statements.iter().filter(|own| matches!(own, Statement::Assign(_, Expression::Pop))).count();
    let direct = sides.iter().filter(|side| matches!(side, Expression::Pop)).count();
    (named + direct == 2).then_some(*operator)
}

/// The operand that the instruction does no more than push or store.
pub fn constant_operand(model: &Model, row: &Row) -> Option<usize> {
    match essence(model, &row.body.statements)[..] {
        [
            Statement::Push(Expression::Get(Place::Local(local)))
            | Statement::Assign(Place::Cell { .. } | Place::Register(_), Expression::Get(Place::Local(local))),
        ] => Some(*local).filter(|&local| local < row.form.operands.len()),
        _ => None,
    }
}

/// Whether an operand says how many rounds a loop makes, as the size of a value does.
pub fn counts_rounds(row: &Row, operand: usize) -> bool {
    fn mentions(value: &Expression, operand: usize) -> bool {
        match value {
            Expression::Get(Place::Local(local)) => *local == operand,
            Expression::Binary { sides, .. } => sides.iter().any(|side| mentions(side, operand)),
            _ => false,
        }
    }
    row.body.statements.iter().any(|statement| {
        matches!(statement, Statement::For { first, last, .. } if mentions(first, operand) || mentions(last, operand))
    })
}

/// With its operator or relation, if it has one.
pub fn role(model: &Model, row: &Row, first_operand: i32) -> (Role, Option<Operator>) {
    let does = |action| row.body.does.has(action);
    let (before, after) = row.effect.split_once('→').unwrap_or_default();
    let counts = (before.split_whitespace().count(), after.split_whitespace().count());
    let operator_of = |value| {
        if let Expression::Binary { operator, .. } = *unwrapped(value) { Some(operator) } else { None }
    };
    let role = match (stack_operator(model, row, first_operand), &essence(model, &row.body.statements)[..]) {
        (operator @ Some(Operator::Compare(_)), _) => return (Role::Comparison, operator),
        (operator @ Some(_), _) => return (Role::Operator, operator),
        _ if has_selector(model, row) => Role::Other,
        _ if does(Action::Calls) => Role::Call,
        _ if does(Action::Returns) || does(Action::Halts) => Role::Return,
        (_, [Statement::If(arms, _)]) if does(Action::Jumps) || does(Action::UsesAddress) => {
            return (Role::Branch, operator_of(&arms[0].0));
        }
        (_, [.., Statement::If(arms, otherwise)]) if does(Action::Jumps) && otherwise.is_empty() => {
            return (Role::Branch, operator_of(&arms[0].0));
        }
        _ if does(Action::Jumps) => Role::Jump,
        _ if does(Action::Reads) => Role::Read,
        _ if does(Action::Prints) => Role::Print,
        _ if does(Action::SetsBase) => Role::Enter,
        _ if does(Action::SetsTop) => Role::Reserve,
        _ if constant_operand(model, row).is_some() => Role::Constant,
        (_, [Statement::Assign(Place::Cell { .. }, value)])
            if counts == (0, 0) && operator_of(value).is_some() =>
        {
            return (Role::Operator, operator_of(value));
        }
        _ => match counts {
            (0, 1) if !row.form.operands.is_empty() => Role::Load,
            (1, 0) if !row.form.operands.is_empty() => Role::Store,
            (1, 1) if does(Action::IndexesStack) => Role::LoadElement,
            (2, 0) if does(Action::IndexesStack) => Role::StoreElement,
            (1, 1) => Role::Unary,
            // A value of several cells has no fixed effect.
            _ if row.effect.is_empty() && does(Action::PushesOrPops) && does(Action::StoresVariable) => {
                Role::Store
            }
            _ if row.effect.is_empty() && does(Action::PushesOrPops) && does(Action::LoadsVariable) => {
                Role::Load
            }
            _ => Role::Other,
        },
    };
    (role, None)
}
