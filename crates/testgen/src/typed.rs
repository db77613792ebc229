use crate::target::{Code, Scope, Storage, Target, Variable};

/// The globals come first, then the variables of `main`, which is the only function, then the arrays.
pub struct Typed;

fn address(variable: Variable, scope: Scope) -> usize {
    match (variable.elements, variable.storage) {
        (Some((first, _)), _) => 1 + scope.globals + scope.variables + first,
        (None, Storage::Global) => 1 + variable.index,
        (None, _) => 1 + scope.globals + variable.index,
    }
}

impl Target for Typed {
    fn number(&self, number: &str) -> Code {
        format!("LDI {number}\n")
    }

    fn real(&self, number: &str) -> Option<Code> {
        Some(format!("LDR {number}\n"))
    }

    fn load(&self, variable: Variable, scope: Scope) -> Option<Code> {
        Some(format!("LDV {}\n", address(variable, scope)))
    }

    fn store(&self, variable: Variable, scope: Scope) -> Option<Code> {
        Some(format!("STR {}\n", address(variable, scope)))
    }

    fn load_element(&self, array: Variable, index: Code, scope: Scope) -> Option<Code> {
        Some(format!("{index}LDI {}\nADD\nLDX\n", address(array, scope)))
    }

    fn store_element(&self, array: Variable, index: Code, value: Code, scope: Scope) -> Option<Code> {
        Some(format!("{value}{index}LDI {}\nADD\nSTX\n", address(array, scope)))
    }

    fn operator(&self, operator: usize) -> Code {
        ["ADD\n", "SUB\n", "MUL\n", "DVI\n", "MOD\n"][operator].to_owned()
    }

    fn real_operator(&self, operator: usize) -> Option<Code> {
        Some(self.operator(operator).replace("DVI", "DIV"))
    }

    fn convert(&self, to_real: bool) -> Option<Code> {
        Some(if to_real { "LDR 1\nMUL\n" } else { "LDI 1\nDVI\n" }.to_owned())
    }

    fn jump(&self, label: &str) -> Code {
        format!("JMP {label}\n")
    }

    fn jump_unless(&self, relation: usize, _: bool, label: &str) -> Code {
        format!("{}\nJMF {label}\n", ["EQL", "DIF", "SMR", "BGE", "BGR", "SME"][relation])
    }

    fn print(&self, value: Code, _: Scope) -> Code {
        value + "WRT\n"
    }

    fn leave(&self, _: Scope) -> Code {
        "STP\n".to_owned()
    }

    fn function(&self, _: &str, body: Code, scope: Scope, _: &[Variable]) -> Option<Code> {
        scope.is_main.then(|| format!("ALI {}\n{body}", scope.globals + scope.variables + scope.elements))
    }
}
