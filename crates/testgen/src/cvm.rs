use crate::target::{Code, Scope, Storage, Target, Variable};

/// Globals are R0 to R9 and a function's variables R10 to R28, which a caller saves on the stack.
pub struct Cvm;

const FIRST_LOCAL: usize = 10;
const RESULT: usize = 29;

fn register(variable: Variable) -> Option<usize> {
    let (first, end) =
        if variable.storage == Storage::Global { (0, FIRST_LOCAL) } else { (FIRST_LOCAL, RESULT) };
    Some(first + variable.index).filter(|&register| register < end && !variable.is_real)
}

fn each(mnemonic: &str, variables: impl Iterator<Item = usize>) -> Code {
    variables.map(|index| format!("{mnemonic} R{}\n", FIRST_LOCAL + index)).collect()
}

impl Target for Cvm {
    fn number(&self, number: &str) -> Code {
        format!("MOV R31 {number}\nPUSH R31\n")
    }

    fn load(&self, variable: Variable, _: Scope) -> Option<Code> {
        Some(format!("PUSH R{}\n", register(variable)?))
    }

    fn store(&self, variable: Variable, _: Scope) -> Option<Code> {
        Some(format!("POP R{}\n", register(variable)?))
    }

    fn operator(&self, operator: usize) -> Code {
        let remainder = "DIV R30 R31\nPOP R29\nMUL R29 R31\nPOP R31\nSUB";
        format!("POP R31\nPOP R30\n{} R30 R31\n", ["ADD", "SUB", "MUL", "DIV", remainder][operator])
    }

    fn jump(&self, label: &str) -> Code {
        format!("JMP {label}\n")
    }

    fn jump_unless(&self, relation: usize, _: bool, label: &str) -> Code {
        let (mnemonic, difference) = (["JZ", "JNEG", "JPOS"][relation / 2], self.operator(1));
        match relation % 2 {
            0 => format!("{difference}{mnemonic} {label}_holds\nJMP {label}\n{label}_holds:\n"),
            _ => format!("{difference}{mnemonic} {label}\n"),
        }
    }

    fn print(&self, value: Code, _: Scope) -> Code {
        value + "POP R31\nDISPLAY R31\n"
    }

    fn call(&self, name: &str, arguments: Vec<Code>, scope: Scope) -> Option<Code> {
        let (save, restore) = (each("PUSH", 0..scope.variables), each("POP", (0..scope.variables).rev()));
        Some(format!(
            "{save}{}{}CALL {name}\n{restore}PUSH R{RESULT}\n",
            arguments.concat(),
            each("POP", (0..arguments.len()).rev())
        ))
    }

    fn leave(&self, scope: Scope) -> Code {
        format!("POP R{RESULT}\n{}\n", if scope.is_main { "HALT" } else { "RET" })
    }

    fn function(&self, name: &str, body: Code, _: Scope, _: &[Variable]) -> Option<Code> {
        Some(format!("{name}:\n{body}"))
    }
}
