//! *Facts* remove guards that repeat an earlier test.
//!
//! A fact is about SSA values, and holds wherever the test that gave it dominates. So a join keeps only the
//! facts of all its paths, and a loop's head keeps those from before the loop only if it dominates the loop.
//! No fact crosses a back edge, where leaves get new values.

use pilha_isa::meaning::{Binary, Relation};

use super::path_ranges::PathRanges;
use crate::values::{Expression, Value, Values};

/// Values that guards and branches have pinned to constants, or bounded. Values never change, so neither do these.
#[derive(Clone, Debug, Default)]
pub struct Facts {
    pinned: Vec<(Value, Value)>,
    pub ranges: PathRanges,
}

impl Facts {
    /// Forgetting one only repeats a check.
    const MOST: usize = 96;

    pub fn resolve(&self, value: Value, values: &mut Values) -> Value {
        if values.bits(value).is_some() {
            return value;
        }
        let (inner, agrees) = values.polarity(value);
        match self.pinned.iter().rev().find(|&&(known, _)| known == inner) {
            Some(&(_, constant)) if agrees => constant,
            Some(&(_, constant)) => values.not(constant),
            None => match values.expression(value) {
                Expression::Binary(Binary::Compare(Relation::Equal), left, right)
                    if let Some(&(_, constant)) = self.pinned.iter().find(|fact| fact.0 == left) =>
                {
                    values.binary(Binary::Compare(Relation::Equal), constant, right)
                }
                _ => match self.ranges.decide(inner, values) {
                    Some(constant) => values.integer(if agrees { constant } else { (constant == 0).into() }),
                    None => value,
                },
            },
        }
    }

    pub fn learn(&mut self, condition: Value, holds: bool, values: &mut Values) {
        let (inner, agrees) = values.polarity(condition);
        let holds = holds == agrees;
        if self.pinned.len() >= Self::MOST {
            self.pinned.drain(..Self::MOST / 4);
        }
        match values.expression(inner) {
            Expression::Binary(Binary::Compare(Relation::Equal), left, right)
                if holds && values.bits(right).is_some() =>
            {
                self.pinned.push((left, right))
            }
            _ if holds && !values.is_truth(inner) => {}
            _ => self.pinned.push((inner, values.integer(holds.into()))),
        }
    }

    /// The latest values known to be below a bound, each with its bound.
    pub fn bounds(&self, values: &Values) -> Vec<(Value, Value)> {
        let bound = |&(fact, truth): &(Value, Value)| match values.expression(fact) {
            Expression::Binary(Binary::Below, index, count) if values.bits(truth) == Some(1) => {
                Some((index, count))
            }
            _ => None,
        };
        self.pinned.iter().rev().filter_map(bound).take(4).collect()
    }

    /// The latest orders that are known, each as `left < right + slack`, where nothing wraps.
    pub fn orders(&self, values: &Values) -> Vec<(Value, Value, i32)> {
        let order = |&(fact, truth): &(Value, Value)| match (values.expression(fact), values.bits(truth)?) {
            (Expression::Binary(Binary::Compare(Relation::Less), left, right), 1) => Some((left, right, 0)),
            (Expression::Binary(Binary::Compare(Relation::Less), left, right), 0) => Some((right, left, 1)),
            (Expression::Binary(Binary::Compare(Relation::LessOrEqual), left, right), 1) => {
                Some((left, right, 1))
            }
            (Expression::Binary(Binary::Compare(Relation::LessOrEqual), left, right), 0) => {
                Some((right, left, 0))
            }
            _ => None,
        };
        self.pinned.iter().rev().filter_map(order).take(8).collect()
    }

    pub fn keep_shared(&mut self, other: &Facts) {
        self.ranges.keep_shared(&other.ranges);
        let same = self.pinned.iter().zip(&other.pinned).take_while(|(mine, theirs)| mine == theirs).count();
        let mut kept = same;
        for index in same..self.pinned.len() {
            if other.pinned.contains(&self.pinned[index]) {
                self.pinned[kept] = self.pinned[index];
                kept += 1;
            }
        }
        self.pinned.truncate(kept);
    }
}
