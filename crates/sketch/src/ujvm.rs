use crate::target::{Code, Scope, Storage, Target, Variable};

pub struct Ujvm;

fn access(variable: Variable, global: &str, local: &str) -> Option<Code> {
    let mnemonic = if variable.storage == Storage::Global { global } else { local };
    (!variable.is_real).then(|| format!("{mnemonic} {}\n", variable.index))
}

impl Target for Ujvm {
    fn number(&self, number: &str) -> Code {
        format!("const {number}\n")
    }

    fn load(&self, variable: Variable, _: Scope) -> Option<Code> {
        access(variable, "getstatic", "load")
    }

    fn store(&self, variable: Variable, _: Scope) -> Option<Code> {
        access(variable, "putstatic", "store")
    }

    fn load_element(&self, array: Variable, index: Code, scope: Scope) -> Option<Code> {
        Some(self.load(array, scope)? + &index + "aload\n")
    }

    fn store_element(&self, array: Variable, index: Code, value: Code, scope: Scope) -> Option<Code> {
        Some(self.load(array, scope)? + &index + &value + "astore\n")
    }

    fn operator(&self, operator: usize) -> Code {
        ["add\n", "sub\n", "mul\n", "div\n", "rem\n"][operator].to_owned()
    }

    fn jump(&self, label: &str) -> Code {
        format!("jmp {label}\n")
    }

    fn jump_unless(&self, relation: usize, _: bool, label: &str) -> Code {
        format!("{} {label}\n", ["jne", "jeq", "jge", "jlt", "jle", "jgt"][relation])
    }

    fn print(&self, value: Code, _: Scope) -> Code {
        value + "printi\nprints \"\\n\"\n"
    }

    fn call(&self, name: &str, arguments: Vec<Code>, _: Scope) -> Option<Code> {
        Some(format!("{}call _{name}_\n", arguments.concat()))
    }

    fn leave(&self, _: Scope) -> Code {
        "exit\nreturn\n".to_owned()
    }

    fn function(&self, name: &str, body: Code, scope: Scope, arrays: &[Variable]) -> Option<Code> {
        let create = |array: &Variable| {
            Some(format!("const {}\nnewarray\n{}", array.elements?.1, self.store(*array, scope)?))
        };
        let creations: Code = arrays.iter().filter(|_| scope.is_main).map(create).collect::<Option<_>>()?;
        Some(format!("_{name}_:\nenter {} {}\n{creations}{body}", scope.parameters, scope.variables))
    }
}
