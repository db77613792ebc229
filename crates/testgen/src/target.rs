/// Lines of assembly, each with its end.
pub type Code = String;

pub const OPERATORS: [&str; 5] = ["+", "-", "*", "/", "%"];
pub const RELATIONS: [&str; 6] = ["==", "!=", "<", ">=", ">", "<="];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Storage {
    Global,
    Parameter,
    Local,
}

#[derive(Clone, Copy, Debug)]
pub struct Variable {
    pub storage: Storage,
    /// Among the globals, or among the function's parameters and locals.
    pub index: usize,
    pub is_real: bool,
    /// An array's first element among all the arrays' elements, and its length.
    pub elements: Option<(usize, usize)>,
}

/// The function being translated.
#[derive(Clone, Copy, Debug, Default)]
pub struct Scope {
    pub is_main: bool,
    pub parameters: usize,
    /// Parameters included.
    pub variables: usize,
    pub globals: usize,
    pub elements: usize,
}

/// One machine's way to write each construct. `None` is for what the machine lacks.
///
/// Operators and relations are given as indices into [`OPERATORS`] and [`RELATIONS`].
pub trait Target {
    fn number(&self, number: &str) -> Code;
    fn load(&self, variable: Variable, scope: Scope) -> Option<Code>;
    fn store(&self, variable: Variable, scope: Scope) -> Option<Code>;
    fn operator(&self, operator: usize) -> Code;
    fn jump(&self, label: &str) -> Code;
    fn jump_unless(&self, relation: usize, on_reals: bool, label: &str) -> Code;
    fn print(&self, value: Code, scope: Scope) -> Code;
    /// Pops the result.
    fn leave(&self, scope: Scope) -> Code;
    fn function(&self, name: &str, body: Code, scope: Scope, arrays: &[Variable]) -> Option<Code>;

    fn start(&self) -> Code {
        Code::new()
    }

    fn load_element(&self, _array: Variable, _index: Code, _scope: Scope) -> Option<Code> {
        None
    }

    fn store_element(&self, _array: Variable, _index: Code, _value: Code, _scope: Scope) -> Option<Code> {
        None
    }

    fn call(&self, _name: &str, _arguments: Vec<Code>, _scope: Scope) -> Option<Code> {
        None
    }

    fn real(&self, _number: &str) -> Option<Code> {
        None
    }

    fn real_operator(&self, _operator: usize) -> Option<Code> {
        None
    }

    fn convert(&self, _to_real: bool) -> Option<Code> {
        None
    }

    /// Prints the character whose code is on top.
    fn put_character(&self) -> Code {
        Code::new()
    }
}
