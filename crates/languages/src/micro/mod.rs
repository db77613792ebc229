//! uC and uPortugol, the µJVM's languages: two parsers over one tree, one checker and one generator.

mod checker;
mod flow;
mod generator;
mod phrases;
mod tree;
mod uc;
mod uportugol;

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings};
use pilha_machines::ujvm;
use pilha_program::{Loaded, Request};

use super::syntax::{Grammar, NAME, Parser, Reading};
use crate::compiler::Compiler;

pub static UC: Compiler = Compiler {
    extension: "uc",
    family: &ujvm::UjvmFamily,
    grammar: &uc::GRAMMAR,
    fixes_spacing: true,
    opens: |symbols| {
        matches!(symbols, ["const", "int", NAME] | ["int" | "void", NAME, ";" | "," | "(" | "[" | "="])
    },
    compile: compile_uc,
};

pub static UPORTUGOL: Compiler = Compiler {
    extension: "up",
    family: &ujvm::UjvmFamily,
    grammar: &uportugol::GRAMMAR,
    fixes_spacing: true,
    opens: |symbols| symbols[0] == "algoritmo" && symbols[1] != ":",
    compile: |text, request, findings| compile(&uportugol::SYNTAX, text, request, findings),
};

/// What the shared parts need to know of one of the two languages.
struct Syntax {
    grammar: &'static Grammar,
    parse: for<'a, 'f> fn(Parser<'a, 'f>) -> Option<Reading<'a, Vec<tree::Item<'a>>>>,
    /// The built-in function that gives an array's length.
    length: &'static str,
}

fn compile(syntax: &Syntax, text: &str, request: Request, findings: &mut Findings) -> Option<Loaded> {
    let Reading { tree, excused } = (syntax.parse)(Parser::new(text, syntax.grammar, findings))?;
    let symbols = checker::check(&tree, syntax.length, excused, findings);
    (!findings.has_errors()).then(|| generator::generate(&tree, &symbols, request, findings))
}

/// The VM that the course ships with uC cannot load the default dialect.
fn compile_uc(text: &str, request: Request, findings: &mut Findings) -> Option<Loaded> {
    let loaded = compile(&uc::SYNTAX, text, request, findings)?;
    if request.building && !request.named {
        findings.add(Diagnostic::warning(Code::DialectAssumed).saying("ujvm-dialect-assumed").at_address(0));
    }
    Some(loaded)
}
