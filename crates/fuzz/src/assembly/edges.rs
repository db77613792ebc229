//! The programs of the rule `edge`, which are few enough to try them all.

use fastrand::Rng;

use super::grammar::rule_of;
use super::{Choice, Grammar, Node};

const EDGE: &str = "edge";
/// A prime above any grammar's count, so that its multiples reach every program once.
const STRIDE: u64 = 1_000_003;

impl Grammar {
    /// The one at this position in an order that the seed decides, or `None` after the last.
    pub fn edge(&self, seed: u64, position: u64) -> Option<Node> {
        let count = self.derivations(EDGE);
        if position >= count {
            return None;
        }
        Some(self.nth(EDGE, (Rng::with_seed(seed).u64(..count) + position * STRIDE) % count))
    }

    fn derivations(&self, rule: &str) -> u64 {
        let alternatives = self.rules.get(rule).into_iter().flatten();
        alternatives.map(|alternative| self.fillings(&alternative.holes)).sum()
    }

    fn fillings(&self, holes: &[&'static str]) -> u64 {
        holes.iter().map(|hole| self.derivations(rule_of(hole))).product()
    }

    fn nth(&self, rule: &'static str, mut rank: u64) -> Node {
        for (index, alternative) in self.rules[rule].iter().enumerate() {
            let count = self.fillings(&alternative.holes);
            if rank >= count {
                rank -= count;
                continue;
            }
            let mut children = Vec::new();
            for inner in alternative.holes.iter().map(|hole| rule_of(hole)) {
                let choices = self.derivations(inner);
                children.push(self.nth(inner, rank % choices));
                rank /= choices;
            }
            return Node::new(Choice::Alternative(rule, index), children);
        }
        unreachable!("a rank is below the count of its rule's derivations")
    }
}
