//! What could stand in a node's place, the boldest first.

use super::{Kind, Language, Node};
use crate::numbers;

/// How many of a sort's simplest forms are tried in the place of any other.
const PLAIN_FORMS: usize = 2;

fn sort_of(node: &Node) -> Option<usize> {
    if let Kind::Form { sort, .. } = node.kind { Some(sort) } else { None }
}

impl Language {
    pub fn simpler(&self, node: &Node) -> Vec<Node> {
        match node.kind {
            Kind::Program => Vec::new(),
            Kind::Input => node.thinned(),
            Kind::Number(number) => {
                let smaller = numbers::simpler(number).filter(|&smaller| smaller >= 0 || number < 0);
                smaller.map(|number| Node::leaf(Kind::Number(number))).collect()
            }
            Kind::Statements => {
                let mut proposals = node.thinned();
                for (index, statement) in node.children.iter().enumerate() {
                    let bodies = statement.children.iter().filter(|child| child.kind == Kind::Statements);
                    proposals.extend(bodies.map(|body| node.spliced(index..index + 1, &body.children)));
                }
                proposals
            }
            Kind::Form { sort, form } => self.simpler_forms(node, sort, form),
        }
    }

    fn simpler_forms(&self, node: &Node, sort: usize, form: usize) -> Vec<Node> {
        let mut proposals = vec![self.filled(sort, 0, &mut Vec::new())];
        proposals.extend(node.all().skip(1).filter(|inner| sort_of(inner) == Some(sort)).cloned());
        let forms = &self.forms.sorts[sort].forms;
        for other in 0..form {
            let is_akin = forms[other].constructs().any(|own| forms[form].constructs().next() == Some(own));
            // A form with a context could bring a call into the method that it calls.
            if (other < PLAIN_FORMS || is_akin) && forms[other].contexts().next().is_none() {
                proposals.push(self.filled(
                    sort,
                    other,
                    &mut node.children.iter().chain(node.all().skip(1)).collect(),
                ));
            }
        }
        proposals
    }

    /// A form whose holes hold the first fitting `spares`, or else the simplest of their sorts.
    fn filled(&self, sort: usize, form: usize, spares: &mut Vec<&Node>) -> Node {
        let mut children = Vec::new();
        for hole in self.forms.sorts[sort].forms[form].holes() {
            let wanted = self.forms.sort_of(hole).filter(|_| hole != "setup");
            let fits = |spare: &&Node| match wanted {
                Some(_) => sort_of(spare) == wanted,
                None => spare.kind == Kind::Statements && hole != "number",
            };
            children.push(match (spares.iter().position(fits), wanted) {
                (Some(index), _) => spares.remove(index).clone(),
                (None, Some(sort)) => self.filled(sort, 0, &mut Vec::new()),
                (None, None) if hole == "number" => Node::leaf(Kind::Number(1)),
                (None, None) => Node::leaf(Kind::Statements),
            });
        }
        Node::new(Kind::Form { sort, form }, children)
    }
}
