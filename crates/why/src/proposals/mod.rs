//! The edits that are worth trying at an instruction, with how likely a compiler is to need each.
//!
//! A cost grows with the number of its kind's edits at one place, since the more of them are tried, the likelier
//! one is right by luck.

mod insertions;
mod moves;
mod registers;
mod replacements;
mod shape;

use std::ops::Range;

pub use moves::FURTHEST;
use pilha_program::editing::Statement;
pub use shape::Shape;

use crate::code::Code;
use crate::edit::{Change, Edit, Kind, Side};

/// The costs of the edits in each round of the search.
pub const LIKELY: Range<f32> = 0.0..7.1;
pub const POSSIBLE: Range<f32> = LIKELY.end..9.6;
pub const UNLIKELY: Range<f32> = POSSIBLE.end..f32::MAX;

/// What an edit costs less if it makes its statement leave the stack as it found it, and more if it ends that.
const BALANCE: f32 = 1.5;
/// What an edit costs more at an instruction that only moves a value between registers and the stack.
const BOOKKEEPING: f32 = 4.0;

/// What the first wrong value suggests for a constant.
#[derive(Clone, Default)]
pub struct Hints {
    pub constants: Vec<i32>,
    pub differences: Vec<i32>,
    /// The source's constants.
    pub known: Vec<i32>,
}

pub fn edits_at(code: &Code<'_>, shape: &Shape, hints: &Hints, site: usize, costs: Range<f32>) -> Vec<Edit> {
    let mut proposer = Proposer { code, shape, hints, site, costs, edits: Vec::new() };
    proposer.replacements();
    proposer.deletions();
    proposer.insertions();
    proposer.moves();
    proposer.register_sequences();
    // Of equal edits the cheapest stays.
    let mut edits = proposer.edits;
    edits.sort_by(|left, right| left.cost.total_cmp(&right.cost));
    let mut seen = rustc_hash::FxHashSet::default();
    edits.retain(|edit| seen.insert((edit.site, edit.change.clone())));
    edits
}

struct Proposer<'a> {
    code: &'a Code<'a>,
    shape: &'a Shape,
    hints: &'a Hints,
    site: usize,
    costs: Range<f32>,
    edits: Vec<Edit>,
}

impl Proposer<'_> {
    fn propose(&mut self, site: usize, kind: Kind, cost: f32, change: impl FnOnce() -> Change) {
        let is_added = matches!(kind, Kind::Missing | Kind::MissingJump | Kind::OperandOrder);
        let cost =
            cost + if !is_added && self.shape.registers.is_bookkeeping(site) { BOOKKEEPING } else { 0.0 };
        if self.costs.contains(&cost) {
            self.edits.push(Edit { site, kind, change: change(), cost, is_fitted: false });
        }
    }

    fn replace(&mut self, kind: Kind, cost: f32, count: usize, with: &[Statement]) {
        let run = self.site..self.site + count;
        if with != &self.code.statements[run.clone()] {
            let effects = self.shape.effect_of_new(with).zip(self.shape.effect_of(run));
            let cost = cost + self.balance(self.site, effects.map(|(new, old)| new.saturating_sub(old)));
            self.propose(self.site, kind, cost, || Change::Replace { count, with: with.to_vec() });
        }
    }

    /// Code that is missing after an instruction is looked for there, unless only jumps lead to the gap.
    fn insert(&mut self, kind: Kind, cost: f32, side: Side, new: &[Statement]) {
        let (next, change) = (self.site + usize::from(side == Side::After), self.shape.effect_of_new(new));
        // A gap between two statements may belong to either.
        let balance = self.balance(self.site, change).min(self.balance(next, change));
        self.propose(self.site, kind, cost + balance, || Change::Insert { side, new: new.to_vec() });
    }

    /// What it costs to change the depth that the statement around an instruction leaves.
    fn balance(&self, index: usize, change: Option<i32>) -> f32 {
        match (self.shape.surplus_at(index), change) {
            (None, _) | (_, None) | (Some(0), Some(0)) => 0.0,
            (Some(0), _) => BALANCE,
            (Some(surplus), Some(change)) if surplus.signum() == -change.signum() => -BALANCE,
            _ => BALANCE / 2.0,
        }
    }

    /// A statement that goes to the instruction at an index.
    fn going_to(&self, form: usize, target: usize) -> Statement {
        Statement { form, operands: [self.code.addresses[target] as i32, 0] }
    }
}

fn plain(form: usize) -> Statement {
    Statement { form, operands: [0; 2] }
}
