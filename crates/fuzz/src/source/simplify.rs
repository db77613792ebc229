//! What could stand in a node's place. Many proposals are invalid, and the compiler weeds those out.

use super::{Kind, Node, assign, binary, block, number};
use crate::numbers;

/// How many of the program's own numbers are tried in place of a variable or a call.
const MOST_BORROWED_NUMBERS: usize = 6;
/// Leaps are many and seldom land, so they are tried only on what is small already.
const MOST_NODES_FOR_LEAPS: usize = 100;

pub fn simpler(node: &Node, program: &Node) -> Vec<Node> {
    let children = &node.children;
    let thinned_to_some = || node.thinned().into_iter().filter(|rest| !rest.children.is_empty());
    match &node.kind {
        Kind::Program => whole_program(node),
        Kind::Input => node.thinned(),
        Kind::Block => node.thinned().into_iter().chain(unwrapped(node)).collect(),
        Kind::Print => thinned_to_some().collect(),
        Kind::ArrayOf => {
            thinned_to_some().chain([Node::new(Kind::NewArray, [number(children.len() as i32)])]).collect()
        }
        Kind::If if children.len() > 2 => vec![node.spliced(2..3, &[]), node.spliced(1..2, &[])],
        Kind::Switch if children.len() > 2 => {
            let without = (1..children.len()).map(|case| node.spliced(case..case + 1, &[]));
            without.filter(|rest| rest.children[1].kind != Kind::Case(None)).collect()
        }
        Kind::Compare(_) | Kind::Odd => {
            [0, 1].map(|right| super::compare(number(0), "==", number(right))).into()
        }
        Kind::Count(_) => [1, -1].map(|step| Node::new(Kind::Count(step), children.clone())).into(),
        Kind::Number(value) => numbers::simpler(*value).map(number).collect(),
        kind if kind.is_value() => values(node, program),
        _ => Vec::new(),
    }
}

fn values(node: &Node, program: &Node) -> Vec<Node> {
    let mut known: Vec<i32> = evaluate(node).into_iter().chain([0, 1]).collect();
    let most = known.len() + MOST_BORROWED_NUMBERS;
    let assigned = program.all().filter(|other| other.kind == Kind::Assign && other.children[0] == *node);
    let assigned: Vec<&Node> = assigned.map(|assignment| &assignment.children[1]).collect();
    for value in program.children[1..].iter().flat_map(Node::all).filter_map(|other| other.kind.number()) {
        if known.len() < most && !known.contains(&value) {
            known.push(value);
        }
    }
    let (first, borrowed) = known.split_at(most - MOST_BORROWED_NUMBERS);
    let numbers = |values: &[i32]| values.iter().copied().map(number).collect::<Vec<_>>();
    [numbers(first), node.children.clone(), assigned.into_iter().cloned().collect(), numbers(borrowed)]
        .concat()
}

fn evaluate(node: &Node) -> Option<i32> {
    let operand = |index: usize| evaluate(&node.children[index]);
    match node.kind {
        Kind::Number(value) => Some(value),
        Kind::Group => operand(0),
        Kind::Negate => operand(0)?.checked_neg(),
        Kind::Binary('+') => operand(0)?.checked_add(operand(1)?),
        Kind::Binary('-') => operand(0)?.checked_sub(operand(1)?),
        Kind::Binary('*') => operand(0)?.checked_mul(operand(1)?),
        Kind::Binary('/') => operand(0)?.checked_div(operand(1)?),
        Kind::Binary(_) => operand(0)?.checked_rem(operand(1)?),
        _ => None,
    }
    .filter(|&value| value != i32::MIN)
}

/// The block with one statement replaced by a part of it, or by printing a value in it.
fn unwrapped(parent: &Node) -> Vec<Node> {
    let mut proposals = Vec::new();
    for (index, statement) in
        parent.children.iter().enumerate().filter(|(_, child)| child.kind.declared().is_none())
    {
        let mut propose = |others: &[Node]| proposals.push(parent.spliced(index..index + 1, others));
        let start = statement.children.first().filter(|first| first.kind == Kind::Assign).cloned();
        for inner in statement.all().filter(|inner| inner.kind == Kind::Block) {
            propose(&start.iter().chain(&inner.children).cloned().collect::<Vec<_>>());
        }
        let operands = statement.children.iter().flat_map(|part| match part.kind {
            Kind::Compare(_) | Kind::Odd => &part.children[..],
            _ => std::slice::from_ref(part),
        });
        for value in operands.filter(|operand| operand.kind.is_value() && operand.kind.number().is_none()) {
            propose(&[Node::new(Kind::Print, [value.clone()])]);
            for call in value.all() {
                if let Kind::Call(name) = &call.kind {
                    propose(&[Node::new(Kind::Perform(name.clone()), call.children.clone())]);
                }
            }
        }
    }
    proposals
}

/// Changes that must be made in several places at once.
fn whole_program(program: &Node) -> Vec<Node> {
    let mut proposals = Vec::new();
    for function in program.all() {
        let Kind::Function { name, .. } = &function.kind else { continue };
        proposals.extend([
            without_calls(program, name),
            inlined(program, function, name, false),
            inlined(program, function, name, true),
        ]);
        proposals.push(without_result(program, name));
        proposals.extend(
            (0..function.children[0].children.len()).map(|index| without_parameter(program, name, index)),
        );
    }
    proposals.push(without_unused(program));
    if program.children[1..].iter().flat_map(Node::all).count() <= MOST_NODES_FOR_LEAPS {
        proposals.extend(leaps(program).iter().map(without_unused));
    }
    proposals
}

/// Changes whose single steps would each make the program longer.
fn leaps(program: &Node) -> Vec<Node> {
    let print = |value: &Node| Node::new(Kind::Print, [value.clone()]);
    let as_main = |statement: Node| program.spliced(2..3, &[block([statement])]);
    let leap = |node: &Node| match (&node.kind, &node.children[..]) {
        (Kind::Compare(_) | Kind::Odd, _) => {
            Some(as_main(Node::new(Kind::If, [node.clone(), block([print(&number(0))])])))
        }
        (Kind::Binary(_) | Kind::Negate | Kind::Call(_) | Kind::Number(_), _) => Some(as_main(print(node))),
        (Kind::Perform(_), [.., left, right]) => {
            Some(as_main(print(&binary(left.clone(), '-', right.clone()))))
        }
        (Kind::Assign, [place, value]) => Some(program.clone().rewritten(&mut |parent| {
            parent.children.retain(|child| {
                child.kind != Kind::Assign || child.children[0] != *place || parent.kind != Kind::Block
            });
            // What is assigned, read or switched on must stay a place.
            let places = usize::from(matches!(parent.kind, Kind::Assign | Kind::Read | Kind::Switch));
            parent
                .children
                .iter_mut()
                .skip(places)
                .filter(|child| *child == place)
                .for_each(|child| *child = value.clone());
        })),
        _ => None,
    };
    program.children[1..].iter().flat_map(Node::all).filter_map(leap).collect()
}

fn is_call_of(node: &Node, function: &str) -> bool {
    matches!(&node.kind, Kind::Call(name) | Kind::Perform(name) if name == function)
}

fn without_calls(program: &Node, function: &str) -> Node {
    program.clone().rewritten(&mut |node| {
        if matches!(&node.kind, Kind::Call(name) if name == function) {
            *node = number(1);
        }
        node.children.retain(|child| {
            child.kind.declared() != Some(function)
                && !(matches!(child.kind, Kind::Perform(_)) && is_call_of(child, function))
        });
    })
}

fn without_parameter(program: &Node, function: &str, index: usize) -> Node {
    program.clone().rewritten(&mut |node| {
        if is_call_of(node, function) && index < node.children.len() {
            node.children.remove(index);
        } else if node.kind.declared() == Some(function) {
            node.children[0].children.remove(index);
        }
    })
}

fn without_result(program: &Node, function: &str) -> Node {
    program.clone().rewritten(&mut |node| {
        if node.kind.declared() == Some(function) {
            node.kind = Kind::Function { name: function.to_owned(), gives_value: false };
            node.children[1] = node.children[1]
                .clone()
                .rewritten(&mut |inner| inner.children.retain(|child| child.kind != Kind::Return));
        }
    })
}

/// The function's statements in place of each call as a statement, or of the whole main block.
/// Its declarations go where it stood.
fn inlined(program: &Node, function: &Node, name: &str, replaces_main: bool) -> Node {
    let parameters = &function.children[0].children;
    let body = function.children[1].clone().rewritten(&mut |node| {
        if node.kind == Kind::Return {
            node.kind = if node.children.is_empty() { Kind::Block } else { Kind::Print };
        }
    });
    let (declarations, statements): (Vec<_>, Vec<_>) =
        parameters.iter().chain(&body.children).cloned().partition(|child| child.kind.declared().is_some());
    let expansion = |call: &Node| {
        let passed = parameters
            .iter()
            .zip(&call.children)
            .filter_map(|(parameter, argument)| Some(assign(parameter.kind.declared()?, argument.clone())));
        block(passed.chain(statements.iter().cloned()).collect::<Vec<_>>())
    };
    let mut changed = program.clone();
    if replaces_main {
        let call = program.children[2].all().chain(program.all()).find(|node| is_call_of(node, name));
        changed.children[2] = expansion(call.unwrap_or(&block([])));
    }
    changed.rewritten(&mut |node| {
        if matches!(node.kind, Kind::Perform(_)) && is_call_of(node, name) {
            *node = expansion(node);
        } else if let Some(index) = node.children.iter().position(|child| child.kind.declared() == Some(name))
        {
            let is_new = |declaration: &&Node| {
                node.children.iter().all(|other| other.kind.declared() != declaration.kind.declared())
            };
            *node = node
                .spliced(index..index + 1, &declarations.iter().filter(is_new).cloned().collect::<Vec<_>>());
        }
    })
}

pub(super) fn without_unused(program: &Node) -> Node {
    let mentions = |node: &Node, name: &str| {
        matches!(&node.kind, Kind::Name(own) | Kind::Element(own) | Kind::Length(own) if own == name)
            || is_call_of(node, name)
    };
    let is_unused = |node: &Node| {
        node.kind.declared().is_some_and(|name| !program.all().any(|other| mentions(other, name)))
    };
    program.clone().rewritten(&mut |node| node.children.retain(|child| !is_unused(child)))
}
