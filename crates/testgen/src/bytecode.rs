//! The µJVM and MicroJava.

use std::cell::RefCell;

use crate::target::{Code, Scope, Storage, Target, Variable};

/// Beyond any sketch's own globals.
const TABLE: usize = 64;

#[derive(Default)]
pub struct Bytecode {
    pub is_microjava: bool,
    /// Functions whose names end in an odd digit are called through a table.
    pub has_virtual_calls: bool,
    pub methods: RefCell<Code>,
}

impl Bytecode {
    /// `short_forms` counts MicroJava's one-byte forms of the instruction.
    fn instruction(&self, mnemonic: &str, operand: &str, short_forms: usize) -> Code {
        let is_short = self.is_microjava && operand.parse().is_ok_and(|operand: usize| operand < short_forms);
        format!("{mnemonic}{}{operand}\n", if is_short { '_' } else { ' ' })
    }

    fn access(&self, variable: Variable, global: &str, local: &str) -> Option<Code> {
        let (mnemonic, short_forms) =
            if variable.storage == Storage::Global { (global, 0) } else { (local, 4) };
        (!variable.is_real).then(|| self.instruction(mnemonic, &variable.index.to_string(), short_forms))
    }

    fn is_method(&self, name: &str) -> bool {
        self.has_virtual_calls && name.ends_with(['1', '3', '5', '7', '9'])
    }
}

impl Target for Bytecode {
    fn number(&self, number: &str) -> Code {
        self.instruction("const", number, 6)
    }

    fn load(&self, variable: Variable, _: Scope) -> Option<Code> {
        self.access(variable, "getstatic", "load")
    }

    fn store(&self, variable: Variable, _: Scope) -> Option<Code> {
        self.access(variable, "putstatic", "store")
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
        value
            + if self.is_microjava {
                "const_0\nprint\nconst 10\nconst_1\nbprint\n"
            } else {
                "printi\nprints \"\\n\"\n"
            }
    }

    fn call(&self, name: &str, arguments: Vec<Code>, _: Scope) -> Option<Code> {
        let call = if self.is_method(name) {
            format!("const {TABLE}\ninvokevirtual {name}\n")
        } else {
            format!("call _{name}_\n")
        };
        Some(arguments.concat() + &call)
    }

    fn leave(&self, _: Scope) -> Code {
        "exit\nreturn\n".to_owned()
    }

    fn function(&self, name: &str, body: Code, scope: Scope, arrays: &[Variable]) -> Option<Code> {
        let create = |array: &Variable| {
            let kind = if self.is_microjava { " 1" } else { "" };
            Some(format!("const {}\nnewarray{kind}\n{}", array.elements?.1, self.store(*array, scope)?))
        };
        let mut creations: Code =
            arrays.iter().filter(|_| scope.is_main).map(create).collect::<Option<_>>()?;
        let mut methods = self.methods.borrow_mut();
        methods.extend(self.is_method(name).then(|| format!(" {name} _{name}_")));
        creations
            .extend((scope.is_main && !methods.is_empty()).then(|| format!(".table {TABLE}{methods}\n")));
        Some(format!("_{name}_:\nenter {} {}\n{creations}{body}", scope.parameters, scope.variables))
    }
}
