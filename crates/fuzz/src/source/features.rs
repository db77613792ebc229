//! The features of a source program: its constructs, and the kinds of its numbers.

use super::simplify::without_unused;
use super::{Kind, Node, number};
use crate::feature::{Feature, Features, classes};

pub fn features(program: &Node) -> Features {
    program.children[1..].iter().flat_map(Node::all).flat_map(own).collect()
}

/// The program with 1 for each value, and nothing for each statement, that has one of these features.
/// It may not be valid.
pub fn without(program: &Node, unwanted: &Features) -> Node {
    let is_unwanted = |node: &Node| own(node).iter().any(|feature| unwanted.contains(feature));
    // Children come first, so a loop outlives a part of its body.
    let mut pruned = program.clone().rewritten(&mut |node| {
        if node.kind.is_value() && is_unwanted(node) {
            *node = number(1);
        } else if node.kind == Kind::Block {
            node.children.retain(|child| child.kind.declared().is_some() || !child.all().any(is_unwanted));
        }
    });
    pruned.children[0] = program.children[0].clone();
    without_unused(&pruned)
}

fn own(node: &Node) -> Vec<Feature> {
    let subject = match &node.kind {
        Kind::Number(number) => {
            return classes(*number).into_iter().map(|class| Feature::result("", class)).collect();
        }
        Kind::If if node.children.len() > 2 => "Else".to_owned(),
        Kind::Return if node.children.is_empty() => "BareReturn".to_owned(),
        Kind::Case(None) => "Default".to_owned(),
        Kind::Count(step) => {
            return vec![Feature::new("Count", ""), Feature::new("Count", step.to_string())];
        }
        kind @ (Kind::Binary(_) | Kind::Compare(_) | Kind::Comment(_) | Kind::Text(_) | Kind::Spacing(_)) => {
            format!("{kind:?}")
        }
        // The variant's name, without the names that it holds.
        kind => format!("{kind:?}").chars().take_while(char::is_ascii_alphabetic).collect(),
    };
    vec![Feature::new(subject, "")]
}
