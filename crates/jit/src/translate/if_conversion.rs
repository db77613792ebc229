//! If-conversion: turns a small `if` that goes either way into straight code that selects between values.
//! A processor mispredicts such a branch often, and each time loses more than both arms cost.
//!
//! Both arms then run, so the one that is not taken must have no effect, and cannot count on its condition.
//!
//! - Pure values cannot trap. A division by a variable is a statement, and prevents the conversion.
//! - A load or a store must be at a place, whose bounds were checked before the branch: an arm that opens a
//!   window or uses a computed address prevents it too.
//! - A store writes the old value back unless its arm is taken.
//! - A guard becomes a `PredicatedGuard`, which leaves only if its arm is taken. Its exit is still right,
//!   since the other arm has then changed nothing.

use pilha_isa::meaning::Binary;

use super::Translator;
use super::state::{PathState, Place, PromotedCell};
use crate::ir::{BlockId, Statement, Terminator};
use crate::values::{Expression, Value};

const MOST_OPERATIONS: usize = 14;
/// Each of these costs about three operations.
const MOST_STATEMENTS: usize = 4;

/// How many operations deep a condition is searched for loads, and an address for variables.
const SEARCHED_DEPTH: usize = 4;

/// A branch that could be if-converted.
#[derive(Clone)]
pub struct Candidate {
    pub block: BlockId,
    /// Values from this one on were made in the arms.
    pub first_value: usize,
    /// The variables from which the condition's loads have their addresses.
    pub indexes: Vec<Place>,
}

fn is_harmless(statement: &Statement) -> bool {
    match statement {
        Statement::Load(_, address) | Statement::Store(address, _) => address.index.is_none(),
        other => matches!(other, Statement::Guard { .. } | Statement::PredicatedGuard { .. }),
    }
}

impl Translator<'_> {
    pub(super) fn candidate(&self, state: &PathState, condition: Value) -> Candidate {
        let (values, popped) = (&self.graph.values, self.first_popped(&state.frame));
        let loads =
            state.loaded.iter().filter(|load| values.depends_on(condition, load.value, SEARCHED_DEPTH));
        let is_index = |cell: &&PromotedCell| {
            let payload = match values.expression(cell.value) {
                Expression::Binary(Binary::Join, payload, _) => payload,
                _ => cell.value,
            };
            let root =
                values.split(payload).0.filter(|_| !popped.is_some_and(|first| cell.place.follows(first)));
            root.is_some_and(|root| {
                loads.clone().any(|load| values.depends_on(load.address, root, SEARCHED_DEPTH))
            })
        };
        let indexes = state.frame.cells.iter().filter(is_index).map(|cell| cell.place).collect();
        Candidate { block: state.block, first_value: values.count(), indexes }
    }

    /// Keeps the branch if its arms give an index different values, as the search for an array's least element does.
    /// After a select, the next iteration's load would wait for this one's, where a prediction lets it run ahead.
    pub(super) fn review_candidate(&mut self, states: &[PathState]) {
        let [first, second] = states else { return };
        let arm = first.block.min(second.block);
        let differs = |&place: &Place| {
            let [one, other] = [first, second].map(|state| state.frame.cell(place).map(|cell| cell.value));
            one != other
        };
        if self.candidates.get(&arm).is_some_and(|candidate| candidate.indexes.iter().any(differs)) {
            self.candidates.remove(&arm);
        }
    }

    /// Whether the paths are the two arms of one candidate, and have done nothing that prevents it.
    pub(super) fn may_if_convert(&self, states: &[PathState]) -> bool {
        let [first, second] = states else { return false };
        let (yes, no) = (first.block.min(second.block), first.block.max(second.block));
        let mut statements = [yes, no].into_iter().flat_map(|arm| &self.graph.blocks[arm].statements);
        self.candidates.contains_key(&yes) && no.as_u32() == yes.as_u32() + 1 && statements.all(is_harmless)
    }

    /// If the two blocks are the arms of one candidate and end in jumps, moves their work into the
    /// block that branched. Gives that block, the condition, and the jumps' arguments for true and false.
    pub(super) fn if_convert(&mut self, arms: &[BlockId]) -> Option<(BlockId, Value, [Vec<Value>; 2])> {
        let candidate = self.candidates.get(arms.iter().min()?)?.clone();
        let Terminator::Branch { condition, yes, no, .. } = self.graph.blocks[candidate.block].end else {
            return None;
        };
        let (Terminator::Jump(_, if_true), Terminator::Jump(_, if_false)) =
            (&self.graph.blocks[yes].end, &self.graph.blocks[no].end)
        else {
            return None;
        };
        let statements = || [yes, no].into_iter().flat_map(|arm| &self.graph.blocks[arm].statements);
        let differing = if_true
            .iter()
            .zip(if_false)
            .filter(|(first, second)| first != second)
            .flat_map(|(first, second)| [*first, *second]);
        let is_small = statements().count() <= MOST_STATEMENTS
            && self.operations(differing.collect(), candidate.first_value) <= MOST_OPERATIONS;
        if arms.len() != 2
            || !arms.contains(&yes)
            || !arms.contains(&no)
            || !is_small
            || !statements().all(is_harmless)
        {
            return None;
        }
        let arguments = [if_true.clone(), if_false.clone()];
        for (arm, is_taken) in [(yes, condition), (no, self.values().not(condition))] {
            for statement in std::mem::take(&mut self.graph.blocks[arm].statements) {
                let statements = self.predicate(statement, is_taken);
                self.graph.blocks[candidate.block].statements.extend(statements);
            }
        }
        self.graph.blocks[candidate.block].end = Terminator::Unfinished;
        Some((candidate.block, condition, arguments))
    }

    /// How many new operations these values need, counted no further than matters.
    fn operations(&self, mut pending: Vec<Value>, first_value: usize) -> usize {
        let mut seen = Vec::new();
        while let Some(value) = pending.pop().filter(|_| seen.len() <= MOST_OPERATIONS) {
            let expression = self.graph.values.expression(value);
            if value.0 as usize >= first_value
                && !matches!(expression, Expression::Constant(_) | Expression::Leaf)
                && !seen.contains(&value)
            {
                seen.push(value);
                pending.extend(expression.operands());
            }
        }
        seen.len()
    }

    /// The statement in a form that does nothing unless its arm is the one taken.
    fn predicate(&mut self, statement: Statement, is_taken: Value) -> Vec<Statement> {
        match statement {
            Statement::Guard { condition, expected, exit } => {
                let fails = if expected { self.values().not(condition) } else { condition };
                vec![Statement::PredicatedGuard { fails, is_taken, exit }]
            }
            Statement::PredicatedGuard { fails, is_taken: inner, exit } => {
                vec![Statement::PredicatedGuard {
                    fails,
                    is_taken: self.values().binary(Binary::And, is_taken, inner),
                    exit,
                }]
            }
            Statement::Store(address, value) => {
                let format = self.cell_format(address.space);
                let old = self.leaf(format);
                vec![
                    Statement::Load(old, address),
                    Statement::Store(address, self.values().select(is_taken, value, old, format)),
                ]
            }
            load => {
                debug_assert!(matches!(load, Statement::Load(..)), "{load:?} cannot be predicated");
                vec![load]
            }
        }
    }
}
