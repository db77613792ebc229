use super::{Kind, Node, Spelling, indented, is_variable, sole_statement, takes_else};

const UC: Spelling = Spelling { new: "new int", length: "len", equal: "==", unequal: "!=", odd: "" };

pub fn program(program: &Node) -> String {
    format!("{}void main() {}\n", sequence(&program.children[1]), braced(&program.children[2]))
}

fn declared(variable: &Node) -> String {
    let brackets = if matches!(variable.kind, Kind::Array(_)) { "[]" } else { "" };
    format!("{}{brackets}", variable.kind.declared().unwrap_or_default())
}

fn sequence(block: &Node) -> String {
    let line = |nodes: &[Node]| match is_variable(&nodes[0]) {
        true => format!("int {};\n", nodes.iter().map(declared).collect::<Vec<_>>().join(", ")),
        false => statement(&nodes[0]) + "\n",
    };
    block.children.chunk_by(|first, second| is_variable(first) && is_variable(second)).map(line).collect()
}

fn braced(block: &Node) -> String {
    if block.children.is_empty() { "{ }".to_owned() } else { format!("{{\n{}}}", indented(&sequence(block))) }
}

/// With the blank or line end that comes before it.
fn body(block: &Node) -> String {
    match sole_statement(block).map(statement) {
        Some(text) if text.contains('\n') => format!("\n{}", indented(&text).trim_end()),
        Some(text) => format!(" {text}"),
        None => format!(" {}", braced(block)),
    }
}

fn statement(node: &Node) -> String {
    let parts = &node.children;
    let part = |index: usize| UC.expression(&parts[index]);
    match &node.kind {
        Kind::Constant(name) => format!("const int {name} = {};", part(0)),
        Kind::Function { name, gives_value } => {
            let parameters: Vec<_> =
                parts[0].children.iter().map(|one| format!("int {}", declared(one))).collect();
            format!(
                "{} {name}({}) {}",
                if *gives_value { "int" } else { "void" },
                parameters.join(", "),
                braced(&parts[1])
            )
        }
        Kind::Block => braced(node),
        Kind::Print => format!("printf({});", UC.list(parts)),
        Kind::Read => format!("scanf({});", part(0)),
        Kind::Return if parts.is_empty() => "return;".to_owned(),
        Kind::Return => format!("return {};", part(0)),
        Kind::If if parts.len() == 2 => format!("if ({}){}", part(0), body(&parts[1])),
        Kind::If => {
            let then =
                if takes_else(&parts[1]) { format!(" {}", braced(&parts[1])) } else { body(&parts[1]) };
            format!(
                "if ({}){then}{}else{}",
                part(0),
                if then.ends_with("\n}") { " " } else { "\n" },
                body(&parts[2])
            )
        }
        Kind::While => format!("while ({}){}", part(0), body(&parts[1])),
        Kind::For => format!("for ({}; {}; {}){}", part(0), part(1), part(2), body(&parts[3])),
        Kind::Switch => {
            let cases: String = parts[1..].iter().map(statement).collect();
            format!("switch ({}) {{\n{}}}", part(0), indented(&cases))
        }
        Kind::Case(label) => {
            let label = label.map_or("default:".to_owned(), |value| format!("case {value}:"));
            // A case needs a statement, and a comment is none.
            let is_bare = parts[0].children.iter().all(|child| matches!(child.kind, Kind::Comment(_)));
            match sequence(&parts[0]) + if is_bare { "{ }\n" } else { "" } {
                text if text.lines().count() == 1 => format!("{label} {text}"),
                text => format!("{label}\n{}", indented(&text)),
            }
        }
        Kind::Empty => ";".to_owned(),
        Kind::Comment(text) => (*text).to_owned(),
        _ => UC.expression(node) + ";",
    }
}
