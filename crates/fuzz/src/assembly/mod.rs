//! Programs for a machine, derived from the grammar in its folder. Nothing here knows a machine.

mod edges;
mod features;
mod grammar;

use fastrand::Rng;
pub use features::of_run;
pub use grammar::Grammar;
use grammar::{NUMBER, rule_of};

use crate::numbers::{self, below};
use crate::{Draft, tree};

type Node = tree::Node<Choice>;

/// Past this depth, every rule finishes as soon as it can.
const DEEPEST: usize = 7;

/// One decision in a derivation.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Choice {
    /// A rule's alternative, with a child for each hole.
    Alternative(&'static str, usize),
    /// Any number of children of one rule.
    Several(&'static str),
    Number(i32),
}

fn is_of(node: &Node, rule: &str) -> bool {
    matches!(node.kind, Choice::Alternative(own, _) if own == rule)
}

impl Grammar {
    /// `None` if the machine has no grammar, or what every program needs is left out.
    pub fn generate(&self, chance: &mut Rng) -> Option<Node> {
        self.rules.contains_key("program").then(|| self.derive("program", 0, chance))
    }

    fn derive(&self, hole: &'static str, depth: usize, chance: &mut Rng) -> Node {
        let rule = rule_of(hole);
        if hole.ends_with('*') {
            let count = 1 + below(chance, if depth <= 1 { 8 } else { 2 });
            return Node::new(
                Choice::Several(rule),
                (0..count).map(|_| self.derive(rule, depth, chance)).collect::<Vec<_>>(),
            );
        }
        if rule == NUMBER {
            return Node::leaf(Choice::Number(numbers::integer(chance)));
        }
        let index = match depth > 2 + below(chance, DEEPEST - 2) {
            true => {
                let shallowest = self.shallowest(rule);
                shallowest[below(chance, shallowest.len())]
            }
            false => below(chance, self.rules[rule].len()),
        };
        let children = self.rules[rule][index].holes.iter().map(|hole| self.derive(hole, depth + 1, chance));
        Node::new(Choice::Alternative(rule, index), children.collect::<Vec<_>>())
    }

    fn least(&self, hole: &'static str) -> Node {
        match rule_of(hole) {
            rule if hole.ends_with('*') => Node::leaf(Choice::Several(rule)),
            NUMBER => Node::leaf(Choice::Number(1)),
            rule => self.rebuilt(rule, self.shallowest(rule)[0], None),
        }
    }

    /// An alternative whose holes take parts of `donor` where those fit, and else the least there is.
    fn rebuilt(&self, rule: &'static str, index: usize, donor: Option<&Node>) -> Node {
        let mut parts: Vec<&Node> = donor.into_iter().flat_map(|donor| donor.all().skip(1)).collect();
        let fill = |&hole: &&'static str| {
            let fits = |part: &&Node| match part.kind {
                Choice::Alternative(own, _) => own == rule_of(hole) && !hole.ends_with('*'),
                Choice::Several(own) => hole.strip_suffix('*') == Some(own),
                Choice::Number(_) => rule_of(hole) == NUMBER,
            };
            parts.iter().position(fits).map_or_else(|| self.least(hole), |found| parts.remove(found).clone())
        };
        Node::new(
            Choice::Alternative(rule, index),
            self.rules[rule][index].holes.iter().map(fill).collect::<Vec<_>>(),
        )
    }

    pub fn simpler(&self, node: &Node) -> Vec<Node> {
        match node.kind {
            Choice::Number(number) => {
                numbers::simpler(number).map(|number| Node::leaf(Choice::Number(number))).collect()
            }
            Choice::Several(rule) => {
                let unwrapped = node.children.iter().enumerate().flat_map(|(index, child)| {
                    let lists = child.all().filter(|inner| inner.kind == Choice::Several(rule));
                    lists.map(move |inner| node.spliced(index..index + 1, &inner.children))
                });
                node.thinned().into_iter().chain(unwrapped).collect()
            }
            Choice::Alternative(rule, _) => {
                let inner = node.all().skip(1).filter(|inner| is_of(inner, rule)).cloned();
                let others = (0..self.rules[rule].len())
                    .flat_map(|index| [Some(node), None].map(|donor| self.rebuilt(rule, index, donor)));
                inner.chain(others).collect()
            }
        }
    }

    pub(crate) fn draft(&self, tree: &Node) -> Draft {
        let mut draft = Draft::default();
        for line in self.expand(tree, &mut 0).lines().filter(|line| !line.is_empty()) {
            match line.strip_prefix('?') {
                Some(input) => draft.input.extend([input, "\n"]),
                None => draft.text.extend([line, "\n"]),
            }
        }
        draft
    }

    fn expand(&self, node: &Node, labels: &mut usize) -> String {
        let alternative = match node.kind {
            Choice::Number(number) => return number.to_string(),
            Choice::Several(_) => {
                return node.children.iter().map(|child| self.expand(child, labels) + "\n").collect();
            }
            Choice::Alternative(rule, index) => &self.rules[rule][index],
        };
        *labels += usize::from(alternative.text.contains('@'));
        let mut text = alternative.text.replace(" / ", "\n").replace('@', &format!("L{labels}"));
        for (hole, child) in alternative.holes.iter().zip(&node.children) {
            let places = if hole.contains('#') { usize::MAX } else { 1 };
            text = text.replacen(&format!("<{hole}>"), &self.expand(child, labels), places);
        }
        text
    }
}
