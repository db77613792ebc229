/// A tree of any kind of node. One shape for all programs lets one shrinker serve them.
#[derive(Clone, Debug, PartialEq)]
pub struct Node<Kind> {
    pub kind: Kind,
    pub children: Vec<Node<Kind>>,
}

impl<Kind: Clone> Node<Kind> {
    pub fn new(kind: Kind, children: impl Into<Vec<Self>>) -> Self {
        Node { kind, children: children.into() }
    }

    pub fn leaf(kind: Kind) -> Self {
        Node { kind, children: Vec::new() }
    }

    /// Itself and all below it, parents first.
    pub fn all(&self) -> impl Iterator<Item = &Self> {
        let mut waiting = vec![self];
        std::iter::from_fn(move || {
            let node = waiting.pop()?;
            waiting.extend(node.children.iter().rev());
            Some(node)
        })
    }

    /// Changes every node, children first.
    pub fn rewritten(mut self, change: &mut impl FnMut(&mut Self)) -> Self {
        self.children = self.children.into_iter().map(|child| child.rewritten(change)).collect();
        change(&mut self);
        self
    }

    /// Itself with others in place of some children.
    pub fn spliced(&self, range: std::ops::Range<usize>, others: &[Self]) -> Self {
        Node::new(
            self.kind.clone(),
            [&self.children[..range.start], others, &self.children[range.end..]].concat(),
        )
    }

    /// Itself without all its children, then without each half, and so on down to each one.
    pub fn thinned(&self) -> Vec<Self> {
        let count = self.children.len();
        let sizes = std::iter::successors(Some(count).filter(|&count| count > 0), |&size| {
            (size > 1).then(|| size.div_ceil(2))
        });
        let without = |size: usize| {
            (0..count).step_by(size).map(move |start| self.spliced(start..count.min(start + size), &[]))
        };
        sizes.flat_map(without).collect()
    }
}
