//! A tree as text. Every operator has blanks around it and every inner minus its brackets, until
//! `spacing` changes that.

pub mod pl0;
pub mod uc;
pub mod uportugol;

use super::{Kind, Node};

/// The words in which the languages' expressions differ.
#[derive(Clone, Copy)]
struct Spelling {
    new: &'static str,
    length: &'static str,
    equal: &'static str,
    unequal: &'static str,
    odd: &'static str,
}

const SUM: u8 = 0;
const PRODUCT: u8 = 1;
const ATOM: u8 = 2;

impl Spelling {
    fn list(self, nodes: &[Node]) -> String {
        nodes.iter().map(|node| self.expression(node)).collect::<Vec<_>>().join(", ")
    }

    fn expression(self, node: &Node) -> String {
        self.operand(node, SUM, true)
    }

    /// In brackets if it binds less than `least`, or has a sign and does not lead its expression.
    fn operand(self, node: &Node, least: u8, leads: bool) -> String {
        let parts = &node.children;
        let binding = match node.kind {
            Kind::Binary('+' | '-') => SUM,
            Kind::Binary(_) => PRODUCT,
            _ => ATOM,
        };
        if binding < least || !leads && matches!(node.kind, Kind::Negate | Kind::Number(..0)) {
            return format!("({})", self.expression(node));
        }
        match &node.kind {
            Kind::Number(number) => number.to_string(),
            Kind::Name(name) => name.clone(),
            Kind::Text(text) => format!("\"{text}\""),
            Kind::Element(name) => format!("{name}[{}]", self.list(parts)),
            Kind::Length(name) => format!("{}({name})", self.length),
            Kind::Call(name) | Kind::Perform(name) => format!("{name}({})", self.list(parts)),
            Kind::Group => format!("({})", self.list(parts)),
            Kind::Negate => format!("-{}", self.operand(&parts[0], ATOM, false)),
            Kind::NewArray => format!("{}[{}]", self.new, self.list(parts)),
            Kind::ArrayOf => format!("{} {{{}}}", self.new, self.list(parts)),
            Kind::Odd => format!("{} {}", self.odd, self.list(parts)),
            Kind::Binary(operator) => {
                format!(
                    "{} {operator} {}",
                    self.operand(&parts[0], binding, leads),
                    self.operand(&parts[1], binding + 1, false)
                )
            }
            Kind::Compare(relation) => {
                let relation = match *relation {
                    "==" => self.equal,
                    "!=" => self.unequal,
                    other => other,
                };
                format!("{} {relation} {}", self.expression(&parts[0]), self.expression(&parts[1]))
            }
            Kind::Assign => format!("{} = {}", self.expression(&parts[0]), self.expression(&parts[1])),
            other => unreachable!("{other:?} is no expression"),
        }
    }
}

fn indented(text: &str) -> String {
    text.lines().map(|line| format!("  {line}\n")).collect()
}

fn has_other_spellings(program: &Node) -> bool {
    program.children[1].children.iter().any(|node| node.kind == Kind::OtherSpellings)
}

/// The statement that can be a body by itself, without braces or `begin`.
fn sole_statement(block: &Node) -> Option<&Node> {
    match &block.children[..] {
        [only] if !matches!(only.kind, Kind::Comment(_) | Kind::Block) && only.kind.declared().is_none() => {
            Some(only)
        }
        _ => None,
    }
}

/// Whether an `else` after this body, written bare, would go to an `if` inside it.
fn takes_else(block: &Node) -> bool {
    sole_statement(block).is_some_and(|statement| match (&statement.kind, &statement.children[..]) {
        (Kind::If, [_, _]) => true,
        (Kind::If | Kind::While | Kind::For, [.., body]) => takes_else(body),
        _ => false,
    })
}

fn is_variable(node: &Node) -> bool {
    matches!(node.kind, Kind::Variable(_) | Kind::Array(_))
}
