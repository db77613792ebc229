//! Programs in the source languages: one tree, one generator, and a writer for each language.

mod expressions;
mod features;
mod generate;
mod simplify;
mod spacing;
mod statements;
mod write;

pub use features::{features, without};
pub use generate::generate;
pub use simplify::simpler;

use crate::{Draft, tree};

type Node = tree::Node<Kind>;

/// What a node is. Its children are in brackets.
#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    /// [input, block of declarations, main block]
    Program,
    /// [numbers]
    Input,
    /// [declarations and statements]
    Block,
    /// Among the declarations, it asks for the language's less usual spellings.
    OtherSpellings,
    /// Among the declarations, it asks for one of the styles in `spacing`.
    Spacing(&'static str),
    /// [number]
    Constant(String),
    Variable(String),
    Array(String),
    /// [block of parameters, block]
    Function {
        name: String,
        gives_value: bool,
    },

    /// [place, value]
    Assign,
    /// [items]
    Print,
    /// [place]
    Read,
    /// A call as a statement. [arguments]
    Perform(String),
    /// [value, if any]
    Return,
    /// [test, block, block for `else` if any]
    If,
    /// [test, block]
    While,
    /// [test, block]
    Repeat,
    /// [assignment, test, assignment, block]
    For,
    /// uPortugol's `para` with its step. [assignment, bound, block]
    Count(i32),
    /// [place, cases]
    Switch,
    /// `None` is the default. [block]
    Case(Option<i32>),
    Empty,
    Comment(&'static str),

    /// As C spells it. [left, right]
    Compare(&'static str),
    /// [value]
    Odd,

    Number(i32),
    Name(String),
    /// [index]
    Element(String),
    Length(String),
    /// [value]
    Negate,
    /// [left, right]
    Binary(char),
    /// Brackets that nothing needs. [value]
    Group,
    /// [arguments]
    Call(String),
    /// [length]
    NewArray,
    /// [numbers]
    ArrayOf,
    Text(&'static str),
}

pub struct Language {
    /// The value of `--language`, and the extension.
    pub name: &'static str,
    /// What it has that `--without` can leave out.
    pub constructs: &'static [&'static str],
    /// It has nested procedures, where the others have parameters, results and strings.
    is_nested: bool,
    /// It has `para`, where uC has `for`.
    counts: bool,
    comments: &'static [&'static str],
    write: fn(&Node) -> String,
    /// Whether the language settles what a program with this output must print.
    pub(crate) is_defined: fn(&[u8]) -> bool,
}

const C_COMMENTS: &[&str] =
    &["/* a note */", "/* outer /* inner */ still outer */", "/** \"2 * 3 / 4 **/", "/**/"];

pub static LANGUAGES: [Language; 3] = [
    Language {
        name: "uc",
        constructs: &[
            "arrays",
            "array-literals",
            "comments",
            "constants",
            "else",
            "empty-statements",
            "for",
            "functions",
            "negation",
            "pragmas",
            "read",
            "remainder",
            "switch",
            "while",
            "accents",
            spacing::INNER_SIGNS,
            spacing::LOOSE,
            spacing::TIGHT,
        ],
        is_nested: false,
        counts: false,
        comments: C_COMMENTS,
        write: write::uc::program,
        is_defined: |_| true,
    },
    Language {
        name: "up",
        constructs: &[
            "arrays",
            "array-literals",
            "comments",
            "constants",
            "else",
            "for",
            "functions",
            "negation",
            "read",
            "remainder",
            "repeat",
            "spellings",
            "switch",
            "while",
            "accents",
            spacing::INNER_SIGNS,
            spacing::LOOSE,
            spacing::TIGHT,
        ],
        is_nested: false,
        counts: true,
        comments: C_COMMENTS,
        write: write::uportugol::program,
        is_defined: |_| true,
    },
    Language {
        name: "pl0",
        constructs: &[
            "comments",
            "constants",
            "else",
            "empty-statements",
            "functions",
            "negation",
            "odd",
            "read",
            "spellings",
            "while",
            // Wirth's grammar has a sign only at the start of an expression.
            spacing::LOOSE,
            spacing::TIGHT,
        ],
        is_nested: true,
        counts: false,
        comments: &["(* a note *)", "{ another }", "(** 2 * (3) **)"],
        write: write::pl0::program,
        // Where cells are floats, the digits of a huge number depend on the routine that prints them.
        is_defined: |output| String::from_utf8_lossy(output).lines().all(|line| line.parse::<i32>().is_ok()),
    },
];

const PRAGMA: &str = "$d";

impl Language {
    pub(crate) fn draft(&self, program: &Node, without: &[&str]) -> Option<Draft> {
        let lines = program.children[0].children.iter().filter(|_| uses(program, &["read"]));
        let input = lines.filter_map(|line| Some(format!("{}\n", line.kind.number()?))).collect();
        if uses(program, without) || !program.all().all(|node| self.is_settled(node)) {
            return None;
        }
        let mut plain = program.clone();
        plain.children[1].children.retain(|node| !matches!(node.kind, Kind::Spacing(_)));
        let mut draft = Draft { text: (self.write)(&plain), input, styles: 0 };
        for style in spacing::STYLES.into_iter().filter(|style| uses(program, &[style])) {
            draft.text = spacing::respaced(&draft.text, style, self.comments);
            draft.styles += 1;
        }
        Some(draft)
    }

    /// False for what pilha accepts but a right compiler may refuse. Only shrinking proposes such things.
    fn is_settled(&self, node: &Node) -> bool {
        match node.kind {
            Kind::Constant(_) if self.is_nested => matches!(node.children[0].kind, Kind::Number(0..)),
            Kind::Function { gives_value: true, .. } => always_returns(&node.children[1]),
            _ => true,
        }
    }
}

fn always_returns(statement: &Node) -> bool {
    match (&statement.kind, &statement.children[..]) {
        (Kind::Return, _) => true,
        (Kind::Block, [.., last]) => always_returns(last),
        (Kind::If, [_, then, otherwise]) => always_returns(then) && always_returns(otherwise),
        _ => false,
    }
}

impl Kind {
    fn number(&self) -> Option<i32> {
        if let Kind::Number(number) = *self { Some(number) } else { None }
    }

    /// The name that it declares.
    fn declared(&self) -> Option<&str> {
        match self {
            Kind::Constant(name) | Kind::Variable(name) | Kind::Array(name) | Kind::Function { name, .. } => {
                Some(name)
            }
            _ => None,
        }
    }

    fn is_value(&self) -> bool {
        use Kind::*;
        matches!(
            self,
            Number(_)
                | Name(_)
                | Element(_)
                | Length(_)
                | Negate
                | Binary(_)
                | Group
                | Call(_)
                | NewArray
                | ArrayOf
        )
    }
}

fn construct(node: &Node) -> Option<&'static str> {
    Some(match node.kind {
        Kind::Array(_) | Kind::NewArray => "arrays",
        Kind::ArrayOf => "array-literals",
        Kind::Comment(PRAGMA) => "pragmas",
        Kind::Comment(_) => "comments",
        Kind::Constant(_) => "constants",
        Kind::If if node.children.len() > 2 => "else",
        Kind::Empty => "empty-statements",
        Kind::For | Kind::Count(_) => "for",
        Kind::Function { .. } => "functions",
        Kind::Negate | Kind::Number(..0) => "negation",
        Kind::Odd => "odd",
        Kind::Read => "read",
        Kind::Binary('%') => "remainder",
        Kind::Repeat => "repeat",
        Kind::OtherSpellings => "spellings",
        Kind::Spacing(style) => style,
        Kind::Switch => "switch",
        Kind::While => "while",
        Kind::Text(text) if !text.is_ascii() => "accents",
        _ => return None,
    })
}

pub(crate) fn uses(node: &Node, constructs: &[&str]) -> bool {
    node.kind != Kind::Input
        && !constructs.is_empty()
        && (construct(node).is_some_and(|own| constructs.contains(&own))
            || node.children.iter().any(|child| uses(child, constructs)))
}

fn number(value: i32) -> Node {
    Node::leaf(Kind::Number(value))
}

fn name(name: &str) -> Node {
    Node::leaf(Kind::Name(name.to_owned()))
}

fn binary(left: Node, operator: char, right: Node) -> Node {
    Node::new(Kind::Binary(operator), [left, right])
}

fn compare(left: Node, relation: &'static str, right: Node) -> Node {
    Node::new(Kind::Compare(relation), [left, right])
}

fn assign(variable: &str, value: Node) -> Node {
    Node::new(Kind::Assign, [name(variable), value])
}

fn block(children: impl Into<Vec<Node>>) -> Node {
    Node::new(Kind::Block, children)
}
