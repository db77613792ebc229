//! Chaitin's coalescing: the two slots of a move become one, unless they *interfere*, which is when one is
//! written while the other holds a different value that is still needed. Slots are plenty, so nothing is spilled.

use cranelift_entity::EntityRef;

use super::operation::{Kind, Operation, Slot};
use super::select::Function;
use crate::ir::ExitId;

/// A set of the slots that moves connect, by their index among those.
#[derive(Clone, PartialEq)]
struct Set(Vec<u64>);

impl Set {
    fn contains(&self, index: usize) -> bool {
        self.0[index / 64] >> (index % 64) & 1 != 0
    }

    fn insert(&mut self, index: usize) {
        self.0[index / 64] |= 1 << (index % 64);
    }

    fn remove(&mut self, index: usize) {
        self.0[index / 64] &= !(1 << (index % 64));
    }

    fn add(&mut self, other: &Set) {
        self.0.iter_mut().zip(&other.0).for_each(|(own, other)| *own |= other);
    }
}

struct Liveness<'a> {
    function: &'a Function,
    /// By slot, its index in a set, if a move connects it.
    indices: Vec<Option<usize>>,
    empty: Set,
    /// By label, what is needed at the sequence's start.
    at_start: Vec<Set>,
}

impl Liveness<'_> {
    fn index(&self, slot: Slot) -> Option<usize> {
        self.indices[usize::from(slot.0)]
    }

    /// Walks a sequence backwards, and shows each operation with what is needed after it.
    fn walk(&self, label: u16, mut visit: impl FnMut(&Operation, &Set)) -> Set {
        let mut live = self.empty.clone();
        for operation in self.function.sequences[usize::from(label)].operations.iter().rev() {
            visit(operation, &live);
            if let Some(result) = self.index(operation.result) {
                live.remove(result);
            }
            // An operation that jumps has not written its result.
            if operation.kind.may_jump() {
                live.add(&self.at_start[usize::from(operation.target)]);
            }
            let exit = (operation.kind == Kind::Exit).then(|| ExitId::new(operation.number as usize));
            let fields = exit.into_iter().flat_map(|exit| self.function.exit_maps[exit].fields);
            for slot in operation.operands().into_iter().chain(fields.map(|(slot, _)| slot)) {
                if let Some(operand) = self.index(slot) {
                    live.insert(operand);
                }
            }
        }
        live
    }

    fn reach_fixpoint(&mut self) {
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            for &label in self.function.order.iter().rev() {
                let live = self.walk(label, |_, _| {});
                has_changed |= live != self.at_start[usize::from(label)];
                self.at_start[usize::from(label)] = live;
            }
        }
    }

    /// By slot that moves connect, those that are needed where it is written.
    fn interference(&self, count: usize) -> Vec<Set> {
        let mut rows = vec![self.empty.clone(); count];
        for &label in &self.function.order {
            self.walk(label, |operation, live| {
                let Some(result) = self.index(operation.result) else { return };
                // A move's source holds the same value, so this is no reason to keep them apart.
                let source = self.index(operation.left).filter(|_| operation.kind == Kind::Move);
                let exempt = source.filter(|&source| !rows[result].contains(source));
                rows[result].add(live);
                if let Some(source) = exempt {
                    rows[result].remove(source);
                }
            });
        }
        rows
    }
}

/// The moves between variables, those that probably run most often first: later blocks hold the back edges.
fn moves(function: &Function) -> Vec<[Slot; 2]> {
    let mut sequences: Vec<_> =
        function.order.iter().rev().map(|&label| &function.sequences[usize::from(label)]).collect();
    sequences.sort_by_key(|sequence| sequence.is_cold);
    let operations = sequences.into_iter().flat_map(|sequence| &sequence.operations);
    operations
        .filter(|operation| operation.kind == Kind::Move && operation.left.is_variable())
        .map(|operation| [operation.result, operation.left])
        .collect()
}

pub fn coalesce(function: &mut Function) {
    let (moves, mut connected, mut indices) = (moves(function), Vec::new(), vec![None; function.slots]);
    for &slot in moves.iter().flatten() {
        indices[usize::from(slot.0)].get_or_insert_with(|| {
            connected.push(slot);
            connected.len() - 1
        });
    }
    let empty = Set(vec![0; connected.len().div_ceil(64)]);
    let mut liveness =
        Liveness { function, indices, at_start: vec![empty.clone(); function.sequences.len()], empty };
    liveness.reach_fixpoint();
    let (mut rows, indices) = (liveness.interference(connected.len()), liveness.indices);

    // Each group of merged slots is named by one of them, whose row holds what any of them interferes with.
    let mut groups: Vec<usize> = (0..connected.len()).collect();
    let mut members: Vec<Vec<usize>> = groups.iter().map(|&index| vec![index]).collect();
    for ends in moves {
        let [Some(kept), Some(merged)] =
            ends.map(|slot| indices[usize::from(slot.0)].map(|index| groups[index]))
        else {
            unreachable!("a move connects its slots")
        };
        let harms =
            |writer: usize, other: usize| members[other].iter().any(|&member| rows[writer].contains(member));
        if kept == merged || harms(kept, merged) || harms(merged, kept) {
            continue;
        }
        let row = rows[merged].clone();
        rows[kept].add(&row);
        for member in std::mem::take(&mut members[merged]) {
            groups[member] = kept;
            members[kept].push(member);
        }
    }

    let rename = |slot: &mut Slot| {
        *slot = indices[usize::from(slot.0)].map_or(*slot, |index| connected[groups[index]])
    };
    for sequence in &mut function.sequences {
        for Operation { result, left, right, third, .. } in &mut sequence.operations {
            [result, left, right, third].into_iter().for_each(rename);
        }
        sequence
            .operations
            .retain(|operation| operation.kind != Kind::Move || operation.result != operation.left);
    }
    for map in function.exit_maps.values_mut() {
        map.fields.iter_mut().for_each(|(slot, _)| rename(slot));
    }
}
