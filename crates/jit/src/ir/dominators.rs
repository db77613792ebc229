//! The graph's dominator tree and loops, which say where a computed value can be reused.

use cranelift_entity::SecondaryMap;

use super::{BlockId, Graph};

type ByBlock<T> = SecondaryMap<BlockId, T>;

pub struct Dominators {
    /// The reachable blocks, each after those that dominate it.
    pub order: Vec<BlockId>,
    /// Each block's position in a walk of the tree, and the position after its last descendant.
    spans: ByBlock<(usize, usize)>,
    /// The preheader of the innermost loop around each block.
    pub preheaders: ByBlock<Option<BlockId>>,
    /// The head of that loop.
    pub heads: ByBlock<Option<BlockId>>,
}

impl Dominators {
    pub fn new(graph: &Graph) -> Self {
        let order = reverse_postorder(graph);
        let mut predecessors = ByBlock::<Vec<BlockId>>::new();
        for &block in &order {
            for next in graph.blocks[block].end.successors() {
                predecessors[next].push(block);
            }
        }
        let parents = parents(&order, &predecessors);
        let mut sizes = ByBlock::with_default(1);
        for &block in order.iter().rev() {
            if let Some(parent) = parents[block] {
                sizes[parent] += sizes[block];
            }
        }
        let (mut spans, mut next_free, mut next_root) = (ByBlock::new(), ByBlock::new(), 0);
        for &block in &order {
            let free = parents[block].map_or(&mut next_root, |parent| &mut next_free[parent]);
            let start = *free;
            *free += sizes[block];
            (spans[block], next_free[block]) = ((start, start + sizes[block]), start + 1);
        }
        let mut dominators = Dominators { order, spans, preheaders: ByBlock::new(), heads: ByBlock::new() };
        dominators.find_loops(&predecessors, &parents);
        dominators
    }

    pub fn dominates(&self, first: BlockId, second: BlockId) -> bool {
        (self.spans[first].0..self.spans[first].1).contains(&self.spans[second].0)
    }

    fn find_loops(&mut self, predecessors: &ByBlock<Vec<BlockId>>, parents: &ByBlock<Option<BlockId>>) {
        for &head in &self.order {
            let (mut pending, outside): (Vec<BlockId>, Vec<BlockId>) =
                predecessors[head].iter().partition(|&&source| self.dominates(head, source));
            let preheader = parents[head].filter(|_| outside.len() == 1);
            while let Some(block) = pending.pop() {
                if self.heads[block] == Some(head) {
                    continue;
                }
                (self.heads[block], self.preheaders[block]) = (Some(head), preheader);
                if block != head {
                    pending.extend(&predecessors[block]);
                }
            }
        }
    }
}

fn reverse_postorder(graph: &Graph) -> Vec<BlockId> {
    let (mut order, mut seen) = (Vec::new(), ByBlock::<bool>::new());
    for &(_, entry) in &graph.entries {
        let mut path = vec![(entry, 0)];
        while let Some((block, done)) = path.pop() {
            let Some(next) = graph.blocks[block].end.successors().nth(done) else {
                order.push(block);
                continue;
            };
            path.push((block, done + 1));
            if !seen[next] {
                seen[next] = true;
                path.push((next, 0));
            }
        }
    }
    order.reverse();
    order
}

/// Cooper, Harvey and Kennedy's iteration. A block that two entries reach separately has no parent.
fn parents(order: &[BlockId], predecessors: &ByBlock<Vec<BlockId>>) -> ByBlock<Option<BlockId>> {
    // Ranks count from 1, so that 0 stands for the function's start above all entries.
    let mut ranks = ByBlock::new();
    for (index, &block) in order.iter().enumerate() {
        ranks[block] = index + 1;
    }
    let mut above: Vec<Option<usize>> = vec![None; order.len() + 1];
    let mut has_changed = true;
    while has_changed {
        has_changed = false;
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
            if above[ranks[block]] != parent {
                above[ranks[block]] = parent;
                has_changed = true;
            }
        }
    }
    let mut parents = ByBlock::new();
    for &block in order {
        parents[block] = above[ranks[block]].and_then(|rank| Some(order[rank.checked_sub(1)?]));
    }
    parents
}
