//! The edits that are worth trying at an instruction, with how likely a compiler is to need each.
//!
//! A cost grows with the number of its kind's edits at one place, since the more of them are tried, the likelier
//! one is right by luck.

mod insertions;
mod moves;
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
        if self.costs.contains(&cost) {
            self.edits.push(Edit { site, kind, change: change(), cost, is_fitted: false });
        }
    }

    fn replace(&mut self, kind: Kind, cost: f32, count: usize, with: &[Statement]) {
        if with != &self.code.statements[self.site..self.site + count] {
            self.propose(self.site, kind, cost, || Change::Replace { count, with: with.to_vec() });
        }
    }

    /// Code that is missing after an instruction is looked for there, unless only jumps lead to the gap.
    fn insert(&mut self, kind: Kind, cost: f32, side: Side, new: &[Statement]) {
        self.propose(self.site, kind, cost, || Change::Insert { side, new: new.to_vec() });
    }

    /// A statement that goes to the instruction at an index.
    fn going_to(&self, form: usize, target: usize) -> Statement {
        Statement { form, operands: [self.code.addresses[target] as i32, 0] }
    }
}

fn plain(form: usize) -> Statement {
    Statement { form, operands: [0; 2] }
}
