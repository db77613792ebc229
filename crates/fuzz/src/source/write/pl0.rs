use super::{Kind, Node, Spelling, has_other_spellings, indented, sole_statement, takes_else};
use crate::source::{assign, block, number};

const WIRTH: Spelling = Spelling { new: "", length: "", equal: "=", unequal: "#", odd: "odd" };
const OTHER: Spelling = Spelling { unequal: "<>", odd: "ODD", ..WIRTH };
/// A compound statement this short stays on one line.
const SHORT: usize = 50;

/// Whether keywords are capitals, with `READ`, `WRITE` and `<>` for Wirth's signs.
#[derive(Clone, Copy)]
struct Writer(bool);

pub fn program(program: &Node) -> String {
    let whole = [&program.children[1].children[..], &program.children[2].children].concat();
    Writer(has_other_spellings(program)).scope(&whole, false) + ".\n"
}

/// A procedure's variables hold whatever the stack held, so each gets a value before anything reads it.
fn initialised(variables: &[&str], statements: Vec<Node>) -> Vec<Node> {
    let is_plain =
        |statement: &&Node| statement.kind == Kind::Assign && statement.children[1].kind.number().is_some();
    let is_set = |variable: &str| {
        statements
            .iter()
            .take_while(is_plain)
            .any(|first| matches!(&first.children[0].kind, Kind::Name(name) if name == variable))
    };
    let zeros: Vec<_> = variables
        .iter()
        .filter(|variable| !is_set(variable))
        .map(|variable| assign(variable, number(0)))
        .collect();
    [zeros, statements].concat()
}

impl Writer {
    fn word(self, word: &str) -> String {
        if self.0 { word.to_uppercase() } else { word.to_owned() }
    }

    fn expression(self, node: &Node) -> String {
        if self.0 { OTHER } else { WIRTH }.expression(node)
    }

    fn scope(self, nodes: &[Node], is_procedure: bool) -> String {
        let (mut constants, mut variables, mut procedures, mut statements) =
            (Vec::new(), Vec::new(), String::new(), Vec::new());
        for node in nodes {
            match &node.kind {
                Kind::Constant(name) => {
                    constants.push(format!("{name} = {}", self.expression(&node.children[0])))
                }
                Kind::Variable(name) => variables.push(name.as_str()),
                Kind::Function { name, .. } => {
                    let body = self.scope(&node.children[1].children, true) + ";";
                    procedures += &format!("{} {name};\n{}", self.word("procedure"), indented(&body));
                }
                Kind::OtherSpellings => {}
                _ => statements.push(node.clone()),
            }
        }
        let line = |keyword, list: String| {
            if list.is_empty() { list } else { format!("{} {list};\n", self.word(keyword)) }
        };
        let declarations =
            line("const", constants.join(", ")) + &line("var", variables.join(", ")) + &procedures;
        if is_procedure {
            let all = || nodes.iter().flat_map(Node::all);
            variables.retain(|variable| {
                all().any(|node| matches!(&node.kind, Kind::Name(name) if name == variable))
            });
            statements = initialised(&variables, statements);
        }
        let body = block(statements);
        // Without a `begin`, a first statement could be read as one more declaration.
        match sole_statement(&body).filter(|only| is_procedure && only.kind != Kind::Empty) {
            Some(only) => declarations + &self.statement(only),
            None => declarations + &self.compound(&body),
        }
    }

    fn compound(self, block: &Node) -> String {
        let statements: Vec<_> = block.children.iter().map(|statement| self.statement(statement)).collect();
        let (begin, end) = (self.word("begin"), self.word("end"));
        match statements.join("; ") {
            line if line.is_empty() => format!("{begin} {end}"),
            line if line.len() <= SHORT && !line.contains('\n') => format!("{begin} {line} {end}"),
            _ => format!("{begin}\n{}{end}", indented(&statements.join(";\n"))),
        }
    }

    /// With the blank or line end that comes before it.
    fn body(self, block: &Node, must_close: bool) -> String {
        match sole_statement(block).filter(|_| !must_close).map(|only| self.statement(only)) {
            Some(text) if text.contains('\n') => format!("\n{}", indented(&text).trim_end()),
            Some(text) => format!(" {text}"),
            None => format!(" {}", self.compound(block)),
        }
    }

    fn statement(self, node: &Node) -> String {
        let parts = &node.children;
        let part = |index: usize| self.expression(&parts[index]);
        match &node.kind {
            Kind::Assign => format!("{} := {}", part(0), part(1)),
            Kind::Print => format!("{} {}", if self.0 { "WRITE" } else { "!" }, part(0)),
            Kind::Read => format!("{} {}", if self.0 { "READ" } else { "?" }, part(0)),
            Kind::Perform(name) => format!("{} {name}", self.word("call")),
            Kind::If => {
                let then = self.body(&parts[1], parts.len() > 2 && takes_else(&parts[1]));
                let otherwise =
                    parts.get(2).map(|block| format!("\n{}{}", self.word("else"), self.body(block, false)));
                format!(
                    "{} {} {}{then}{}",
                    self.word("if"),
                    part(0),
                    self.word("then"),
                    otherwise.unwrap_or_default()
                )
            }
            Kind::While => format!(
                "{} {} {}{}",
                self.word("while"),
                part(0),
                self.word("do"),
                self.body(&parts[1], false)
            ),
            Kind::Comment(text) => (*text).to_owned(),
            _ if node.kind == Kind::Empty => String::new(),
            _ => self.compound(node),
        }
    }
}
