//! Makes a tree smaller, one node at a time, for as long as it still shows the bug.

use std::collections::HashSet;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::ops::ControlFlow;

use crate::Draft;
use crate::tree::Node;

/// Every accepted step lowers this, so shrinking ends.
fn weight(draft: &Draft) -> (usize, usize, usize, &str, &str) {
    let Draft { text, input, styles } = draft;
    (*styles, text.lines().count(), text.len() + input.len(), text, input)
}

type Simpler<'a, Kind> = dyn Fn(&Node<Kind>, &Node<Kind>) -> Vec<Node<Kind>> + 'a;

struct Shrinker<'a, Kind> {
    tree: Node<Kind>,
    best: Draft,
    /// Asking the student's command is the slow part, so nothing is asked twice.
    tried: HashSet<u64>,
    simpler: &'a Simpler<'a, Kind>,
    write: &'a dyn Fn(&Node<Kind>) -> Option<Draft>,
    keeps: &'a mut dyn FnMut(&Node<Kind>) -> ControlFlow<(), bool>,
}

/// `simpler` is given a node and the root, and proposes what could stand in the node's place.
/// The result is the last tree that `keeps` accepted.
pub fn shrink<Kind: Clone>(
    tree: Node<Kind>,
    simpler: impl Fn(&Node<Kind>, &Node<Kind>) -> Vec<Node<Kind>>,
    write: impl Fn(&Node<Kind>) -> Option<Draft>,
    keeps: &mut dyn FnMut(&Node<Kind>) -> ControlFlow<(), bool>,
) {
    let best = write(&tree).unwrap_or_default();
    let mut shrinker =
        Shrinker { tree, best, tried: HashSet::new(), simpler: &simpler, write: &write, keeps };
    while shrinker.sweep() == ControlFlow::Continue(true) {}
}

fn at<'a, Kind>(tree: &'a mut Node<Kind>, path: &[usize]) -> &'a mut Node<Kind> {
    path.iter().fold(tree, |node, &index| &mut node.children[index])
}

impl<Kind: Clone> Shrinker<'_, Kind> {
    /// Level by level, so that no time goes into details of a part that can go altogether.
    fn sweep(&mut self) -> ControlFlow<(), bool> {
        let mut has_shrunk = false;
        let mut waiting = std::collections::VecDeque::from([Vec::new()]);
        while let Some(path) = waiting.pop_front() {
            if self.simplify(&path)? {
                has_shrunk = true;
            }
            let children = at(&mut self.tree, &path).children.len();
            waiting.extend((0..children).map(|index| [&path[..], &[index]].concat()));
        }
        ControlFlow::Continue(has_shrunk)
    }

    fn simplify(&mut self, path: &[usize]) -> ControlFlow<(), bool> {
        let (mut has_shrunk, mut position) = (false, 0);
        'renewed: loop {
            let node = at(&mut self.tree, path).clone();
            // Those before the last success have just failed. The next sweep comes back to them.
            for (index, proposal) in (self.simpler)(&node, &self.tree).into_iter().enumerate().skip(position)
            {
                *at(&mut self.tree, path) = proposal;
                let verdict = self.consider();
                if verdict == ControlFlow::Continue(true) {
                    (has_shrunk, position) = (true, index / 2);
                    continue 'renewed;
                }
                *at(&mut self.tree, path) = node.clone();
                verdict?;
            }
            return ControlFlow::Continue(has_shrunk);
        }
    }

    fn consider(&mut self) -> ControlFlow<(), bool> {
        let Some(draft) = (self.write)(&self.tree).filter(|draft| weight(draft) < weight(&self.best)) else {
            return ControlFlow::Continue(false);
        };
        let mut hasher = DefaultHasher::new();
        draft.hash(&mut hasher);
        let is_kept = self.tried.insert(hasher.finish()) && (self.keeps)(&self.tree)?;
        if is_kept {
            self.best = draft;
        }
        ControlFlow::Continue(is_kept)
    }
}
