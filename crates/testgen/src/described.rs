//! The stack machines that ship as descriptions. They have no reals, and PM/0 has no arrays.

use crate::target::{Code, Scope, Storage, Target, Variable};

/// Where a variable is: among the main program's cells, or so far from the current frame's base.
enum Place {
    Outermost(usize),
    Local(isize),
}

/// A frame has its result, its arguments, `below` links, its base, `above` links, and its other variables.
fn place(variable: Variable, scope: Scope, below: isize, above: isize) -> Option<Place> {
    let from_parameters = variable.index as isize - scope.parameters as isize;
    (!variable.is_real).then_some(match (variable.elements, variable.storage) {
        (Some((first, _)), _) => Place::Outermost(scope.globals + first),
        (None, Storage::Global) => Place::Outermost(variable.index),
        (None, Storage::Local) if scope.is_main => {
            Place::Outermost(scope.globals + scope.elements + variable.index)
        }
        (None, Storage::Parameter) => Place::Local(from_parameters - below),
        (None, Storage::Local) => Place::Local(from_parameters + above),
    })
}

fn cells(scope: Scope) -> usize {
    scope.variables - scope.parameters + if scope.is_main { scope.globals + scope.elements } else { 0 }
}

/// MEPA has no remainder and no indexing, so two cells before the variables hold their operands.
const SCRATCH: usize = 2;

pub struct Mepa;

impl Mepa {
    fn access(mnemonic: &str, variable: Variable, scope: Scope) -> Option<Code> {
        Some(match place(variable, scope, 3, 0)? {
            Place::Outermost(offset) => format!("{mnemonic} 0,{}\n", SCRATCH + offset),
            Place::Local(offset) => format!("{mnemonic} 1,{offset}\n"),
        })
    }

    fn address(array: Variable, index: &str, scope: Scope) -> Option<Code> {
        Some(format!("{}{index}SOMA\nARMZ 0,0\n", Mepa::access("CREN", array, scope)?))
    }
}

impl Target for Mepa {
    fn start(&self) -> Code {
        "INPP\nDSVS main\n".to_owned()
    }

    fn number(&self, number: &str) -> Code {
        format!("CRCT {number}\n")
    }

    fn load(&self, variable: Variable, scope: Scope) -> Option<Code> {
        Mepa::access("CRVL", variable, scope)
    }

    fn store(&self, variable: Variable, scope: Scope) -> Option<Code> {
        Mepa::access("ARMZ", variable, scope)
    }

    fn load_element(&self, array: Variable, index: Code, scope: Scope) -> Option<Code> {
        Some(Mepa::address(array, &index, scope)? + "CRVI 0,0\n")
    }

    fn store_element(&self, array: Variable, index: Code, value: Code, scope: Scope) -> Option<Code> {
        Some(value + &Mepa::address(array, &index, scope)? + "ARMI 0,0\n")
    }

    fn operator(&self, operator: usize) -> Code {
        let remainder = "ARMZ 0,1\nARMZ 0,0\nCRVL 0,0\nCRVL 0,0\nCRVL 0,1\nDIVI\nCRVL 0,1\nMULT\nSUBT";
        format!("{}\n", ["SOMA", "SUBT", "MULT", "DIVI", remainder][operator])
    }

    fn jump(&self, label: &str) -> Code {
        format!("DSVS {label}\n")
    }

    fn jump_unless(&self, relation: usize, _: bool, label: &str) -> Code {
        format!("{}\nDSVF {label}\n", ["CMIG", "CMDG", "CMME", "CMAG", "CMMA", "CMEG"][relation])
    }

    fn print(&self, value: Code, _: Scope) -> Code {
        value + "IMPR\n"
    }

    fn call(&self, name: &str, arguments: Vec<Code>, scope: Scope) -> Option<Code> {
        Some(format!("AMEM 1\n{}CHPR {name},{}\n", arguments.concat(), usize::from(!scope.is_main)))
    }

    fn leave(&self, scope: Scope) -> Code {
        if scope.is_main {
            return "PARA\n".to_owned();
        }
        format!("ARMZ 1,-{}\nDMEM {}\nRTPR 1,{}\n", scope.parameters + 4, cells(scope), scope.parameters)
    }

    fn function(&self, name: &str, body: Code, scope: Scope, _: &[Variable]) -> Option<Code> {
        let (enter, scratch) = if scope.is_main { ("", SCRATCH) } else { ("ENPR 1\n", 0) };
        Some(format!("{name}:\n{enter}AMEM {}\n{body}", scratch + cells(scope)))
    }
}

pub struct Pm0;

impl Pm0 {
    const LINKS: usize = 3;

    fn access(mnemonic: &str, variable: Variable, scope: Scope) -> Option<Code> {
        Some(match place(variable, scope, 0, Pm0::LINKS as isize)? {
            Place::Outermost(offset) => {
                format!("{mnemonic} {} {}\n", usize::from(!scope.is_main), Pm0::LINKS + offset)
            }
            Place::Local(offset) => format!("{mnemonic} 0 {offset}\n"),
        })
    }
}

impl Target for Pm0 {
    fn start(&self) -> Code {
        self.jump("main")
    }

    fn number(&self, number: &str) -> Code {
        format!("LIT 0 {number}\n")
    }

    fn load(&self, variable: Variable, scope: Scope) -> Option<Code> {
        Pm0::access("LOD", variable, scope)
    }

    fn store(&self, variable: Variable, scope: Scope) -> Option<Code> {
        Pm0::access("STO", variable, scope)
    }

    fn operator(&self, operator: usize) -> Code {
        format!("{}\n", ["ADD", "SUB", "MUL", "DIV", "MOD"][operator])
    }

    fn jump(&self, label: &str) -> Code {
        format!("JMP 0 {label}\n")
    }

    fn jump_unless(&self, relation: usize, _: bool, label: &str) -> Code {
        format!("{}\nJPC 0 {label}\n", ["EQL", "NEQ", "LSS", "GEQ", "GTR", "LEQ"][relation])
    }

    fn print(&self, value: Code, _: Scope) -> Code {
        value + "WRITE\n"
    }

    fn call(&self, name: &str, arguments: Vec<Code>, scope: Scope) -> Option<Code> {
        let level = usize::from(!scope.is_main);
        Some(format!("INC 0 1\n{}CAL {level} {name}\nINC 0 -{}\n", arguments.concat(), arguments.len()))
    }

    fn leave(&self, scope: Scope) -> Code {
        if scope.is_main { "HALT\n".to_owned() } else { format!("STO 0 -{}\nRTN\n", scope.parameters + 1) }
    }

    fn function(&self, name: &str, body: Code, scope: Scope, _: &[Variable]) -> Option<Code> {
        Some(format!("{name}:\nINC 0 {}\n{body}", Pm0::LINKS + cells(scope)))
    }
}
