//! The Tiny Machine, in the manner of Louden's compilers: the last value is in R0, and earlier ones are in the frame.
//!
//! The target writes steps of a stack machine. `assemble` follows the depth of that stack, and resolves the labels.

use std::collections::HashMap;

use crate::target::{Code, Scope, Storage, Target, Variable};

const MEMORY: usize = 1024;
const CODE: usize = 1024;
/// The cells that the outermost variables may take. Frames grow down towards them from the memory's end.
const MOST_GLOBALS: usize = MEMORY / 2;
/// A frame has the caller's base and the return address, and then its variables.
const LINKS: usize = 2;

pub struct Tiny;

/// R5 is always 0, and R6 is the frame's base.
fn place(variable: Variable, scope: Scope) -> Option<String> {
    (!variable.is_real && scope.globals + scope.elements <= MOST_GLOBALS).then(|| {
        match (variable.elements, variable.storage) {
            (Some((first, _)), _) => format!("{}(0)", scope.globals + first),
            (None, Storage::Global) => format!("{}(5)", variable.index),
            (None, _) => format!("-{}(6)", LINKS + variable.index),
        }
    })
}

impl Target for Tiny {
    fn start(&self) -> Code {
        "LD 6,0(0)\nST 0,0(0)\nLDA 7,@main\n".to_owned()
    }

    fn number(&self, number: &str) -> Code {
        format!("push\nLDC 0,{number}(0)\n")
    }

    fn load(&self, variable: Variable, scope: Scope) -> Option<Code> {
        Some(format!("push\nLD 0,{}\n", place(variable, scope)?))
    }

    fn store(&self, variable: Variable, scope: Scope) -> Option<Code> {
        Some(format!("ST 0,{}\ndrop\n", place(variable, scope)?))
    }

    fn load_element(&self, array: Variable, index: Code, scope: Scope) -> Option<Code> {
        Some(format!("{index}LD 0,{}\n", place(array, scope)?))
    }

    fn store_element(&self, array: Variable, index: Code, value: Code, scope: Scope) -> Option<Code> {
        Some(format!("{value}{index}pop\nST 1,{}\ndrop\n", place(array, scope)?))
    }

    fn operator(&self, operator: usize) -> Code {
        format!("pop\n{} 0,1,0\n", ["ADD", "SUB", "MUL", "DIV", "DIV 2,1,0\nMUL 0,2,0\nSUB"][operator])
    }

    fn jump(&self, label: &str) -> Code {
        format!("LDA 7,@{label}\n")
    }

    fn jump_unless(&self, relation: usize, _: bool, label: &str) -> Code {
        format!("pop\nSUB 0,1,0\n{} 0,@{label}\ndrop\n", ["JNE", "JEQ", "JGE", "JLT", "JLE", "JGT"][relation])
    }

    fn print(&self, value: Code, _: Scope) -> Code {
        value + "OUT 0,0,0\ndrop\n"
    }

    /// The two links wait among the operands, so that the arguments land where the callee has its parameters.
    fn call(&self, name: &str, arguments: Vec<Code>, _: Scope) -> Option<Code> {
        Some(format!("links\n{}call {} {name}\n", arguments.concat(), arguments.len()))
    }

    fn leave(&self, scope: Scope) -> Code {
        if scope.is_main { "HALT 0,0,0\ndrop\n" } else { "LD 7,-1(6)\ndrop\n" }.to_owned()
    }

    fn function(&self, name: &str, body: Code, scope: Scope, _: &[Variable]) -> Option<Code> {
        Some(format!("{name}:\nframe {}\nST 0,-1(6)\n{body}", LINKS + scope.variables))
    }
}

/// Gives nothing if the code does not fit the machine.
pub fn assemble(steps: &str) -> Option<String> {
    let (mut code, mut labels) = (Vec::<String>::new(), HashMap::new());
    // The cells in use below the base, and whether R0 holds one more value.
    let (mut cells, mut is_held) = (0, false);
    for step in steps.lines() {
        let words: Vec<&str> = step.split(' ').collect();
        if matches!(words[0], "push" | "links" | "call") && std::mem::take(&mut is_held) {
            code.push(format!("ST 0,-{cells}(6)"));
            cells += 1;
        }
        match words[..] {
            ["push"] => is_held = true,
            ["drop"] => is_held = false,
            ["pop"] => {
                cells -= 1;
                code.push(format!("LD 1,-{cells}(6)"));
            }
            ["frame", size] => cells = size.parse().ok()?,
            ["links"] => cells += LINKS,
            ["call", arguments, name] => {
                (cells, is_held) = (cells - LINKS - arguments.parse::<usize>().ok()?, true);
                let call =
                    format!("ST 6,-{cells}(6)\nLDA 6,-{cells}(6)\nLDA 0,1(7)\nLDA 7,@{name}\nLD 6,0(6)");
                code.extend(call.lines().map(str::to_owned));
            }
            [label] if let Some(name) = label.strip_suffix(':') => drop(labels.insert(name, code.len())),
            _ => code.push(step.to_owned()),
        }
    }
    let line = |(address, text): (usize, &String)| match text.split_once('@') {
        Some((start, label)) => {
            format!("{address}: {start}{}(7)\n", labels[label] as isize - address as isize - 1)
        }
        None => format!("{address}: {text}\n"),
    };
    (code.len() <= CODE).then(|| code.iter().enumerate().map(line).collect())
}
