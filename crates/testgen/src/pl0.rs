use crate::target::{Code, Scope, Storage, Target, Variable};

/// The globals and arrays are in the outermost frame. A caller pushes a cell for the result and
/// then the arguments, which the callee reaches at negative offsets.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pl0 {
    Pascal0,
    Refint,
    Web,
}

/// For the dialects whose WRI prints one character.
pub const PRINT_DIGITS: &str = "
int print_digits(int n) {
    if (n < 0) { putchar(45); n = 0 - n; }
    if (n > 9) { n = n + print_digits(n / 10); }
    putchar(48 + n % 10);
}";

const LINKS: usize = 3;

/// The level and the offset.
fn place(variable: Variable, scope: Scope) -> (usize, isize) {
    let global_level = usize::from(!scope.is_main);
    let (level, offset) = match (variable.elements, variable.storage) {
        (Some((first, _)), _) => (global_level, scope.globals + first),
        (None, Storage::Global) => (global_level, variable.index),
        (None, Storage::Parameter) => return (0, variable.index as isize - scope.parameters as isize),
        (None, Storage::Local) if scope.is_main => (0, scope.globals + scope.elements + variable.index),
        (None, Storage::Local) => (0, variable.index - scope.parameters),
    };
    (level, (LINKS + offset) as isize)
}

impl Pl0 {
    fn access(self, mnemonic: &str, variable: Variable, scope: Scope) -> Option<Code> {
        let (level, offset) = place(variable, scope);
        (!variable.is_real || self == Pl0::Pascal0).then(|| format!("{mnemonic} {level} {offset}\n"))
    }

    fn on_reals(self, code: Code) -> Option<Code> {
        (self == Pl0::Pascal0).then_some(code)
    }
}

fn element(array: Variable, index: &str, scope: Scope) -> Code {
    let (level, offset) = place(array, scope);
    format!("LIT 0 {level}\n{index}LIT 0 {offset}\nOPR 0 2\n")
}

impl Target for Pl0 {
    fn start(&self) -> Code {
        self.jump("main")
    }

    fn number(&self, number: &str) -> Code {
        format!("LIT 0 {number}\n")
    }

    fn real(&self, number: &str) -> Option<Code> {
        self.on_reals(format!("LRT 0 {number}\n"))
    }

    fn load(&self, variable: Variable, scope: Scope) -> Option<Code> {
        self.access("LOD", variable, scope)
    }

    fn store(&self, variable: Variable, scope: Scope) -> Option<Code> {
        self.access("STO", variable, scope)
    }

    fn load_element(&self, array: Variable, index: Code, scope: Scope) -> Option<Code> {
        Some(element(array, &index, scope) + "PLD 0 0\n")
    }

    fn store_element(&self, array: Variable, index: Code, value: Code, scope: Scope) -> Option<Code> {
        Some(value + &element(array, &index, scope) + "PST 0 0\n")
    }

    fn operator(&self, operator: usize) -> Code {
        format!("OPR 0 {}\n", if operator == 4 && *self == Pl0::Pascal0 { 7 } else { 2 + operator })
    }

    fn real_operator(&self, operator: usize) -> Option<Code> {
        self.on_reals(self.operator(operator).replace("OPR", "OPF"))
    }

    fn convert(&self, to_real: bool) -> Option<Code> {
        self.on_reals(if to_real { "ITR 0 0\n" } else { "RTI 0 0\n" }.to_owned())
    }

    fn jump(&self, label: &str) -> Code {
        format!("JMP 0 {label}\n")
    }

    fn jump_unless(&self, relation: usize, on_reals: bool, label: &str) -> Code {
        format!("{} 0 {}\nJMC 0 {label}\n", if on_reals { "OPF" } else { "OPR" }, 8 + relation)
    }

    fn put_character(&self) -> Code {
        "WRI 0 0\n".to_owned()
    }

    fn print(&self, value: Code, scope: Scope) -> Code {
        match self {
            Pl0::Pascal0 => value + "WRI 0 0\n",
            Pl0::Refint | Pl0::Web => {
                self.call("print_digits", vec![value], scope).unwrap_or_default()
                    + "INT 0 -1\nLIT 0 10\nWRI 0 0\n"
            }
        }
    }

    fn call(&self, name: &str, arguments: Vec<Code>, scope: Scope) -> Option<Code> {
        Some(format!(
            "INT 0 1\n{}CAL {} {name}\nINT 0 -{}\n",
            arguments.concat(),
            usize::from(!scope.is_main),
            arguments.len()
        ))
    }

    fn leave(&self, scope: Scope) -> Code {
        if scope.is_main {
            "RET 0 0\n".to_owned()
        } else {
            format!("STO 0 -{}\nRET 0 0\n", scope.parameters + 1)
        }
    }

    fn function(&self, name: &str, body: Code, scope: Scope, _: &[Variable]) -> Option<Code> {
        let outermost = if scope.is_main { scope.globals + scope.elements } else { 0 };
        Some(format!("{name}:\nINT 0 {}\n{body}", LINKS + outermost + scope.variables - scope.parameters))
    }
}
