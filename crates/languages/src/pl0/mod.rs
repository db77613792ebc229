//! Wirth's PL/0, with input and output.

mod checker;
mod generator;
mod parser;
mod routines;
mod tree;

use pilha_base::diagnostic::Findings;
use pilha_machines::pl0;
use pilha_program::{Loaded, Request};

use super::syntax::{Ancestor, END, Grammar, NAME, NUMBER, Parser, Reading};
use crate::compiler::Compiler;

pub static PL0: Compiler = Compiler {
    extension: "pl0",
    family: &pl0::Pl0Family,
    grammar: &GRAMMAR,
    fixes_spacing: true,
    opens: |symbols| match symbols {
        ["var" | "procedure", NAME, _] | ["const", NAME, "=" | ":="] | [".", END, _] => true,
        ["begin" | "if" | "while", next, _] => next != ":",
        ["!", NUMBER | "(" | "-" | "+", _] => true,
        _ => false,
    },
    compile,
};

static GRAMMAR: Grammar = Grammar {
    name: "PL/0",
    ancestor: Ancestor::Pascal,
    // `read` and `write` are not reserved, because Wirth's programs may have them as names.
    keywords: &[
        "const",
        "var",
        "procedure",
        "call",
        "begin",
        "end",
        "if",
        "then",
        "else",
        "while",
        "do",
        "odd",
    ],
    spellings: &[("[", "<="), ("]", ">="), ("{", "<="), ("}", ">=")],
    false_friends: &[("function", "procedure"), ("int", "var"), ("proc", "procedure")],
    landmarks: &["const", "var", "procedure", "call", "begin", "end", "if", "else", "while", "!", "?", "."],
    pairs: &[("begin", "end")],
    function_words: &["procedure"],
    assign: ":=",
    equal: "=",
    unequal: "#",
    constant: "const n = 10;",
    both: "if a < b then if b < c then …",
    either: "if a < b then … else if b < c then …",
};

fn compile(text: &str, request: Request, findings: &mut Findings) -> Option<Loaded> {
    let Reading { tree, excused } = parser::program(Parser::new(text, &GRAMMAR, findings))?;
    let symbols = checker::check(&tree, excused, findings);
    (!findings.has_errors()).then(|| generator::generate(&tree, &symbols, request, findings))
}
