use super::{Kind, Node, Spelling, has_other_spellings, indented, is_variable};

const UP: Spelling = Spelling { new: "novo inteiro", length: "tamanho", equal: "==", unequal: "!=", odd: "" };
const ACCENTED: [(&str, &str); 6] = [
    ("inicio", "início"),
    ("entao", "então"),
    ("senao", "senão"),
    ("faca", "faça"),
    ("ate", "até"),
    ("variavel", "variável"),
];

/// Whether keywords have their accents, and closing words the optional semicolon.
#[derive(Clone, Copy)]
struct Writer(bool);

pub fn program(program: &Node) -> String {
    let writer = Writer(has_other_spellings(program));
    format!(
        "algoritmo teste\n{}{}\n",
        writer.sequence(&program.children[1]),
        writer.body(&program.children[2])
    )
}

fn type_of(variable: &Node) -> &'static str {
    if matches!(variable.kind, Kind::Array(_)) { "inteiro[]" } else { "inteiro" }
}

impl Writer {
    fn word(self, plain: &'static str) -> &'static str {
        ACCENTED.iter().find(|&&(known, _)| self.0 && known == plain).map_or(plain, |&(_, accented)| accented)
    }

    fn body(self, block: &Node) -> String {
        self.after("inicio", block) + "fim"
    }

    fn sequence(self, block: &Node) -> String {
        let lines = |nodes: &[Node]| match nodes[0].kind {
            Kind::Variable(_) | Kind::Array(_) => {
                let names: Vec<_> = nodes.iter().filter_map(|node| node.kind.declared()).collect();
                format!("{} {}: {};\n", self.word("variavel"), names.join(", "), type_of(&nodes[0]))
            }
            Kind::Block => self.sequence(&nodes[0]),
            Kind::OtherSpellings => String::new(),
            _ => self.statement(&nodes[0]) + "\n",
        };
        let share_line = |first: &Node, second: &Node| {
            is_variable(first) && is_variable(second) && type_of(first) == type_of(second)
        };
        block.children.chunk_by(share_line).map(lines).collect()
    }

    /// One short statement stays on its keyword's line, and so does what follows it.
    fn after(self, keyword: &'static str, block: &Node) -> String {
        match self.sequence(block) {
            text if text.lines().count() == 1 => format!("{} {} ", self.word(keyword), text.trim_end()),
            text => format!("{}\n{}", self.word(keyword), indented(&text)),
        }
    }

    fn statement(self, node: &Node) -> String {
        let parts = &node.children;
        let part = |index: usize| UP.expression(&parts[index]);
        let end = if self.0 { ";" } else { "" };
        match &node.kind {
            Kind::Constant(name) => format!("constante {name} = {};", part(0)),
            Kind::Function { name, gives_value } => {
                let parameter =
                    |one: &Node| format!("{}: {}", one.kind.declared().unwrap_or_default(), type_of(one));
                let parameters = parts[0].children.iter().map(parameter).collect::<Vec<_>>().join(", ");
                let result = if *gives_value { ": inteiro" } else { "" };
                format!("procedimento {name}({parameters}){result}\n{}", self.body(&parts[1]))
            }
            Kind::Print => format!("escreva({});", UP.list(parts)),
            Kind::Read => format!("leia({});", part(0)),
            Kind::Return if parts.is_empty() => "retorne;".to_owned(),
            Kind::Return => format!("retorne {};", part(0)),
            Kind::If => {
                let otherwise = parts.get(2).map(|block| self.after("senao", block)).unwrap_or_default();
                format!("se {} {}{otherwise}fimse{end}", part(0), self.after("entao", &parts[1]))
            }
            Kind::While => format!("enquanto {} {}fimenquanto{end}", part(0), self.after("faca", &parts[1])),
            Kind::Repeat => format!("{}{} {};", self.after("repita", &parts[1]), self.word("ate"), part(0)),
            Kind::Count(step) => {
                let step = if *step == 1 { String::new() } else { format!(" passo {step}") };
                format!(
                    "para {} {} {}{step} {}fimpara{end}",
                    part(0),
                    self.word("ate"),
                    part(1),
                    self.after("faca", &parts[2])
                )
            }
            Kind::Switch => {
                let cases: String =
                    parts[1..].iter().map(|case| self.statement(case).trim_end().to_owned() + "\n").collect();
                format!("caso {}\n{}fimcaso{end}", part(0), indented(&cases))
            }
            Kind::Case(Some(value)) => format!("seja {value} {}", self.after("faca", &parts[0])),
            Kind::Case(None) => self.after("outrocaso:", &parts[0]),
            Kind::Comment(text) => (*text).to_owned(),
            _ => UP.expression(node) + ";",
        }
    }
}
