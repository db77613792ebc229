//! Makes a tree smaller, one node at a time, for as long as it still shows the bug.

use std::collections::HashSet;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::ops::ControlFlow;

use crate::Draft;
use crate::tree::Node;

/// Every accepted step lowers this, so shrinking ends.
fn weight(draft: &Draft) -> (usize, usize, &str, &str) {
    (draft.text.lines().count(), draft.text.len() + draft.input.len(), &draft.text, &draft.input)
}

type Simpler<'a, Kind> = dyn Fn(&Node<Kind>, &Node<Kind>) -> Vec<Node<Kind>> + 'a;

struct Shrinker<'a, Kind> {
    tree: Node<Kind>,
    best: Draft,
    /// Asking the student's command is the slow part, so nothing is asked twice.
    tried: HashSet<u64>,
    simpler: &'a Simpler<'a, Kind>,
    write: &'a dyn Fn(&Node<Kind>) -> Option<Draft>,
    keeps: &'a mut dyn FnMut(&Draft) -> ControlFlow<(), bool>,
}

/// `simpler` is given a node and the root, and proposes what could stand in the node's place.
pub fn shrink<Kind: Clone>(
    tree: Node<Kind>,
    simpler: impl Fn(&Node<Kind>, &Node<Kind>) -> Vec<Node<Kind>>,
    write: impl Fn(&Node<Kind>) -> Option<Draft>,
    keeps: &mut dyn FnMut(&Draft) -> ControlFlow<(), bool>,
) -> Node<Kind> {
    let best = write(&tree).unwrap_or_default();
    let mut shrinker =
        Shrinker { tree, best, tried: HashSet::new(), simpler: &simpler, write: &write, keeps };
    while shrinker.sweep() == ControlFlow::Continue(true) {}
    shrinker.tree
}

/// Takes out runs of neighbouring lines. The result is the last draft that was kept.
pub fn drop_lines(draft: &Draft, keeps: &mut dyn FnMut(&Draft) -> ControlFlow<(), bool>) {
    const LONGEST_RUN: usize = 6;
    let without_runs = |list: &Node<_>, _: &Node<_>| {
        let count = list.children.len();
        let runs =
            (1..=LONGEST_RUN).rev().flat_map(|length| (length..=count).map(move |end| end - length..end));
        runs.map(|run| list.spliced(run, &[])).collect()
    };
    let write = |list: &Node<&str>| {
        Some(Draft { text: list.children.iter().map(|line| line.kind).collect(), input: draft.input.clone() })
    };
    shrink(
        Node::new("", draft.text.split_inclusive('\n').map(Node::leaf).collect::<Vec<_>>()),
        without_runs,
        write,
        keeps,
    );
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
        let is_kept = self.tried.insert(hasher.finish()) && (self.keeps)(&draft)?;
        if is_kept {
            self.best = draft;
        }
        ControlFlow::Continue(is_kept)
    }
}
