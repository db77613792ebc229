//! Puts a region's nodes in order and finds its loops.

use rustc_hash::FxHashSet;

use super::Node;

/// The root must be first.
pub fn arrange(mut nodes: Vec<Node>) -> Vec<Node> {
    let start = outermost_start(&nodes);
    (nodes[0].is_entry, nodes[start].is_entry) = (true, true);
    starting_at(nodes, start)
}

/// For nodes that were arranged, and then had others added.
pub fn rearrange(nodes: Vec<Node>) -> Vec<Node> {
    starting_at(nodes, 0)
}

fn starting_at(nodes: Vec<Node>, start: usize) -> Vec<Node> {
    let order = reverse_postorder(&nodes, start);
    debug_assert_eq!(order.len(), nodes.len(), "every node is reachable from the start");
    let mut rank = vec![0; nodes.len()];
    for (position, &node) in order.iter().enumerate() {
        rank[node] = position;
    }
    let mut ranked: Vec<(usize, Node)> = rank.iter().copied().zip(nodes).collect();
    ranked.sort_by_key(|&(rank, _)| rank);
    let mut nodes: Vec<Node> = ranked.into_iter().map(|(_, node)| node).collect();
    for (_, target) in nodes.iter_mut().flat_map(|node| &mut node.successors) {
        *target = rank[*target];
    }

    let predecessors = predecessors(&nodes);
    let mut entries: FxHashSet<u32> =
        nodes.iter().filter(|node| node.is_entry).map(|node| node.address).collect();
    for (index, node) in nodes.iter_mut().enumerate() {
        node.is_head = predecessors[index].iter().any(|&source| source >= index);
        node.is_join = predecessors[index].len() > 1;
        // An address has one entry, however many copies it has.
        if node.is_head && node.depth == 0 && entries.insert(node.address) {
            node.is_entry = true;
        }
        (node.dominates_loop, node.head, node.outer) = (false, None, None);
    }
    for index in 0..nodes.len() {
        let continues =
            || index > 0 && predecessors[index].iter().all(|&source| nodes[source].is_in_recursion);
        nodes[index].is_in_recursion =
            nodes[index].starts_recursion || (!nodes[index].is_head && continues());
    }
    mark_loops(&mut nodes, &predecessors);
    nodes
}

fn predecessors(nodes: &[Node]) -> Vec<Vec<usize>> {
    let mut predecessors = vec![Vec::new(); nodes.len()];
    for (index, node) in nodes.iter().enumerate() {
        for &(_, target) in &node.successors {
            predecessors[target].push(index);
        }
    }
    predecessors
}

/// Everything from which `targets` can be reached through nodes that are `open`, and the targets.
fn reaching(
    predecessors: &[Vec<usize>],
    targets: impl Iterator<Item = usize>,
    open: impl Fn(usize) -> bool,
) -> Vec<usize> {
    let (mut seen, mut found, mut pending) =
        (vec![false; predecessors.len()], Vec::new(), targets.collect::<Vec<_>>());
    while let Some(node) = pending.pop() {
        if open(node) && !seen[node] {
            seen[node] = true;
            found.push(node);
            pending.extend(&predecessors[node]);
        }
    }
    found
}

/// The root is usually an inner loop. Starting at the outermost loop around it nests them as written.
fn outermost_start(nodes: &[Node]) -> usize {
    let predecessors = predecessors(nodes);
    let starts_loop = |&index: &usize| {
        let jumps_back =
            |&source: &usize| !nodes[source].is_inlined && nodes[source].address >= nodes[index].address;
        let is_copy_of_root = index != 0 && nodes[index].address == nodes[0].address;
        nodes[index].depth == 0 && !is_copy_of_root && predecessors[index].iter().any(jumps_back)
    };
    reaching(&predecessors, [0].into_iter(), |_| true)
        .into_iter()
        .filter(starts_loop)
        .min_by_key(|&index| nodes[index].address)
        .unwrap_or(0)
}

fn reverse_postorder(nodes: &[Node], start: usize) -> Vec<usize> {
    let (mut order, mut seen, mut path) = (Vec::new(), vec![false; nodes.len()], vec![(start, 0)]);
    seen[start] = true;
    while let Some((node, done)) = path.pop() {
        // The last successor is visited first, so that the result follows the addresses.
        match nodes[node].successors.iter().rev().nth(done) {
            Some(&(_, next)) => {
                path.push((node, done + 1));
                if !seen[next] {
                    seen[next] = true;
                    path.push((next, 0));
                }
            }
            None => order.push(node),
        }
    }
    order.reverse();
    order
}

fn mark_loops(nodes: &mut [Node], predecessors: &[Vec<usize>]) {
    for head in 0..nodes.len() {
        if !nodes[head].is_head {
            continue;
        }
        let ends = predecessors[head].iter().copied().filter(|&source| source > head);
        let body = reaching(predecessors, ends, |node| node > head);
        let has_side_entry =
            |&node: &usize| nodes[node].is_entry || predecessors[node].iter().any(|&source| source < head);
        nodes[head].dominates_loop = !body.iter().any(has_side_entry);
        nodes[head].outer = nodes[head].head;
        for node in body.into_iter().chain([head]) {
            nodes[node].head = Some(head);
        }
    }
}

pub fn longest_path(nodes: &[Node]) -> u32 {
    let mut lengths = vec![1; nodes.len()];
    for (index, node) in nodes.iter().enumerate() {
        for &(_, target) in node.successors.iter().filter(|&&(_, target)| target > index) {
            lengths[target] = lengths[target].max(lengths[index] + 1);
        }
    }
    lengths.into_iter().max().unwrap_or(0)
}
