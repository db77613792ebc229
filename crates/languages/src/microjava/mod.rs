//! MicroJava: the union of ETF Belgrade's years and JKU Linz's two courses.

mod parser;
mod presets;
mod translator;
mod tree;

use pilha_base::Catalogues;
use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings};
use pilha_machines::microjava::MicroJavaFamily;
use pilha_machines::microjava::builder::Builder;
use pilha_program::{Loaded, Request};
pub use presets::{all as all_presets, read as read_preset};

use crate::compiler::Compiler;
use crate::syntax::{NAME, Parser};

/// The messages that only MicroJava has.
pub static CATALOGUES: Catalogues = pilha_base::catalogues!();

pub static MICROJAVA: Compiler = Compiler {
    extension: "mj",
    family: &MicroJavaFamily,
    grammar: &parser::GRAMMAR,
    // Each compiler has its own default widths for `print`.
    fixes_spacing: false,
    // Pascal's heading has `;` or `(` after the name.
    opens: |[first, _, third]| {
        first == "program" && (matches!(third, "{" | NAME) || third.starts_with(char::is_alphabetic))
    },
    compile,
};

fn compile(text: &str, request: Request, findings: &mut Findings) -> Option<Loaded> {
    let mut parser = Parser::new(text, &parser::GRAMMAR, findings);
    let tree = parser::program(&mut parser);
    let mut constructs = std::mem::take(&mut parser.constructs);
    let reading = parser.finish(tree)?;
    let dialect = request.dialect.or(request.preset.map(|preset| preset.dialect));
    let translation = translator::translate(
        &reading.tree,
        reading.excused,
        Builder::new(dialect),
        &mut constructs,
        findings,
    );
    if let Some(preset) = request.preset {
        presets::refuse_others(preset, &mut constructs, findings);
    }
    let jku_syntax = constructs.iter().find(|(construct, _)| *construct == "jku-syntax");
    if let Some(&(_, span)) = jku_syntax.filter(|_| request.building && dialect.is_none()) {
        findings.add(Diagnostic::warning(Code::DialectAssumed).saying("mj-dialect-assumed").at(span));
    }
    if findings.has_errors() {
        return None;
    }
    translation.finish(findings)
}
