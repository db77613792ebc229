//! Mistakes in operands that the meaning lets pass.

use pilha_base::code::Code;
use pilha_base::diagnostic::Diagnostic;

pub fn enter(parameters: i32, cells: i32) -> Option<Diagnostic> {
    (parameters > cells).then(|| {
        let mistake = Diagnostic::warning(Code::OutsideFrame).saying("bytecode-parameters-beyond-frame");
        mistake.with("parameters", parameters).with("cells", cells)
    })
}

/// The courses' VMs read every operand as signed.
pub fn unsigned_operand(value: i32, width: usize) -> Option<Diagnostic> {
    let most = i32::MAX >> (32 - 8 * width);
    (value > most).then(|| {
        let warning = Diagnostic::warning(Code::CourseLimit).saying("bytecode-signed-operand");
        warning.with("value", value).with("most", most)
    })
}
