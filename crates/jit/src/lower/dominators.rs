//! The graph's dominator tree and loops, which say where a computed value can be reused.

use crate::ir::{BlockId, Graph};

pub struct Dominators {
    /// The reachable blocks, each after those that dominate it.
    pub order: Vec<BlockId>,
    /// Each block's position in a walk of the tree, and the position after its last descendant.
    spans: Vec<(usize, usize)>,
    /// The block before the innermost loop around each block.
    pub before_loop: Vec<Option<BlockId>>,
}

impl Dominators {
    pub fn new(graph: &Graph) -> Self {
        let order = reverse_postorder(graph);
        let mut predecessors = vec![Vec::new(); graph.blocks.len()];
        order.iter().for_each(|&block| {
            graph.blocks[block].end.successors().for_each(|next| predecessors[next].push(block))
        });
        let parents = parents(&order, &predecessors);
        let mut sizes = vec![1; graph.blocks.len()];
        order
            .iter()
            .rev()
            .for_each(|&block| parents[block].into_iter().for_each(|parent| sizes[parent] += sizes[block]));
        let (mut spans, mut next_free, mut next_root) = (vec![(0, 0); sizes.len()], vec![0; sizes.len()], 0);
        for &block in &order {
            let free = parents[block].map_or(&mut next_root, |parent| &mut next_free[parent]);
            let start = std::mem::replace(free, *free + sizes[block]);
            (spans[block], next_free[block]) = ((start, start + sizes[block]), start + 1);
        }
        let mut dominators = Dominators { order, spans, before_loop: vec![None; sizes.len()] };
        dominators.find_loops(&predecessors, &parents);
        dominators
    }

    pub fn dominates(&self, first: BlockId, second: BlockId) -> bool {
        (self.spans[first].0..self.spans[first].1).contains(&self.spans[second].0)
    }

    fn find_loops(&mut self, predecessors: &[Vec<BlockId>], parents: &[Option<BlockId>]) {
        let mut visitor = vec![None; predecessors.len()];
        for &head in &self.order {
            let (mut pending, outside): (Vec<BlockId>, Vec<BlockId>) =
                predecessors[head].iter().partition(|&&source| self.dominates(head, source));
            let before = parents[head].filter(|_| outside.len() == 1);
            while let Some(block) = pending.pop() {
                if visitor[block].replace(head) != Some(head) {
                    self.before_loop[block] = before;
                    pending.extend(predecessors[block].iter().filter(|_| block != head));
                }
            }
        }
    }
}

fn reverse_postorder(graph: &Graph) -> Vec<BlockId> {
    let (mut order, mut seen) = (Vec::new(), vec![false; graph.blocks.len()]);
    for &(_, entry) in &graph.entries {
        let mut path = vec![(entry, 0)];
        while let Some((block, done)) = path.pop() {
            match graph.blocks[block].end.successors().nth(done) {
                Some(next) => path.extend(
                    [(block, done + 1)]
                        .into_iter()
                        .chain((!std::mem::replace(&mut seen[next], true)).then_some((next, 0))),
                ),
                None => order.push(block),
            }
        }
    }
    order.reverse();
    order
}

/// Cooper, Harvey and Kennedy's iteration. A block that two entries reach separately has no parent.
fn parents(order: &[BlockId], predecessors: &[Vec<BlockId>]) -> Vec<Option<BlockId>> {
    // Ranks count from 1, so that 0 stands for the function's start above all entries.
    let mut ranks = vec![0; predecessors.len()];
    order.iter().enumerate().for_each(|(index, &block)| ranks[block] = index + 1);
    let mut above: Vec<Option<usize>> = vec![None; order.len() + 1];
    let mut has_changed = true;
    while std::mem::take(&mut has_changed) {
        for &block in order {
            let common = |mut first: usize, mut second: usize| {
                while first != second {
                    (first, second) = (first.min(second), above[first.max(second)].unwrap_or(0));
                }
                first
            };
            let parent = predecessors[block]
                .iter()
                .map(|&source| ranks[source])
                .filter(|&rank| above[rank].is_some())
                .reduce(common)
                .or(Some(0));
            has_changed |= std::mem::replace(&mut above[ranks[block]], parent) != parent;
        }
    }
    ranks.iter().map(|&rank| Some(order[above[rank]?.checked_sub(1)?])).collect()
}
