//! Puts the sequences in an order in which the usual way needs few jumps, and gives each jump its index.

use super::operation::{Kind, Operation, Slot};
use super::select::Function;
use crate::job::Failure;

/// A jump costs as much as any operation, so a sequence of at most this many is copied in its place.
const LONGEST_COPIED: usize = 3;
/// A loop of sequences that only jump would be followed for ever. The translator makes none, as it counts steps.
const MOST_HOPS: usize = 8;

/// The operations, and the index at which each entry starts.
pub fn assemble(function: &Function) -> Result<(Vec<Operation>, Vec<u16>), Failure> {
    let sequence = |label: u16| &function.sequences[usize::from(label)];
    let destination = |label: u16| {
        (0..MOST_HOPS).fold(label, |label, _| match sequence(label).operations[..] {
            [Operation { kind: Kind::Jump, target, .. }] => target,
            _ => label,
        })
    };
    let mut order: Vec<u16> =
        function.order.iter().copied().filter(|&label| destination(label) == label).collect();
    order.sort_by_key(|&label| sequence(label).is_cold);
    let (mut code, mut starts) = (Vec::<Operation>::new(), vec![None; function.sequences.len()]);
    for first in order {
        let (mut label, mut copies) = (first, 0);
        if starts[usize::from(first)].is_some() {
            continue;
        }
        loop {
            starts[usize::from(label)].get_or_insert(code.len());
            let start = code.len();
            for &operation in &sequence(label).operations {
                let target = if operation.kind.may_jump() { destination(operation.target) } else { 0 };
                let operation = Operation { target, ..operation };
                match code[start..].last_mut() {
                    Some(last) if let Some(both) = fused(*last, operation) => *last = both,
                    _ => code.push(operation),
                }
            }
            let Some(&Operation { kind: Kind::Jump, target, .. }) = code.last() else { break };
            let (next, is_placed) = (sequence(target), starts[usize::from(target)].is_some());
            let follows = match is_placed {
                true => next.operations.len() <= LONGEST_COPIED && !next.is_cold && copies < 2,
                false => !next.is_cold || sequence(first).is_cold,
            };
            if !follows {
                break;
            }
            code.pop();
            (label, copies) = (target, copies + usize::from(is_placed));
        }
    }
    let index = |label: u16| {
        let start = starts[usize::from(destination(label))].expect("each sequence with operations is placed");
        u16::try_from(start).map_err(|_| Failure::TooLarge)
    };
    for operation in code.iter_mut().filter(|operation| operation.kind.may_jump()) {
        operation.target = index(operation.target)?;
    }
    let entries = function.entries.iter().map(|&label| index(label)).collect::<Result<_, _>>()?;
    Ok((code, entries))
}

/// One operation that does the work of two in a row.
fn fused(first: Operation, second: Operation) -> Option<Operation> {
    let tests_sign =
        second.kind == Kind::JumpIfLessOrEqual && [second.left, second.right] == [Slot::ZERO, first.result];
    (first.kind == Kind::Add && tests_sign).then_some(Operation {
        kind: Kind::CountDown,
        target: second.target,
        ..first
    })
}
