//! Programs like a course's exercises, in which a mistake can be planted at any use of a construct.
//!
//! One seed gives the same program as a sketch and as uC. The sketch stands for a student's compiler: it has other
//! slots, stores through a temporary, exchanges the arms of each `if`, and tests once more before each loop.

use fastrand::Rng;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mistake {
    Relation,
    Operator,
    Order,
    Slot,
    Constant,
}

pub const MISTAKES: [Mistake; 5] =
    [Mistake::Relation, Mistake::Operator, Mistake::Order, Mistake::Slot, Mistake::Constant];

const VARIABLES: [&str; 5] = ["a", "b", "c", "d", "e"];
/// Each stands beside its negation.
const RELATIONS: [&str; 6] = ["<", ">=", ">", "<=", "==", "!="];
const OPERATORS: [&str; 5] = ["+", "-", "*", "/", "%"];

/// A place for a mistake, with the construct that stands there.
pub type Use = (Mistake, String);

pub struct Writer<'a> {
    chance: Rng,
    seed: usize,
    is_sketch: bool,
    has_functions: bool,
    planted: &'a [usize],
    uses: Vec<Use>,
}

/// The sketch with mistakes at these of its uses, and all its uses.
pub fn sketch(seed: u64, has_functions: bool, planted: &[usize]) -> (String, Vec<Use>) {
    let mut writer = Writer::new(seed, true, has_functions, planted);
    (writer.program(), writer.uses)
}

pub fn source(seed: u64, has_functions: bool) -> String {
    Writer::new(seed, false, has_functions, &[]).program()
}

impl<'a> Writer<'a> {
    fn new(seed: u64, is_sketch: bool, has_functions: bool, planted: &'a [usize]) -> Self {
        Writer {
            chance: Rng::with_seed(seed),
            seed: seed as usize,
            is_sketch,
            has_functions,
            planted,
            uses: Vec::new(),
        }
    }

    fn is_wrong(&mut self, mistake: Mistake, construct: &str) -> bool {
        self.uses.push((mistake, construct.to_owned()));
        self.planted.contains(&(self.uses.len() - 1))
    }

    /// One of the choices, or at a planted use another one, which is the same throughout the program.
    fn choice(&mut self, mistake: Mistake, choices: &[&'static str], right: usize) -> &'static str {
        let shift =
            if self.is_wrong(mistake, choices[right]) { 1 + self.seed / 5 % (choices.len() - 1) } else { 0 };
        choices[(right + shift) % choices.len()]
    }

    fn constant(&mut self, value: usize) -> String {
        let wrong = [value + 1, value - 1, 2 * value][self.seed / 5 % 3];
        if self.is_wrong(Mistake::Constant, &value.to_string()) { wrong } else { value }.to_string()
    }

    fn variable(&mut self) -> String {
        let right = self.chance.usize(..VARIABLES.len());
        let neighbour = if right == 0 { 1 } else { right - 1 };
        VARIABLES[if self.is_wrong(Mistake::Slot, VARIABLES[right]) { neighbour } else { right }].to_owned()
    }

    fn operation(&mut self, left: String, operator: usize, right: String) -> String {
        let is_exchanged =
            !"+*".contains(OPERATORS[operator]) && self.is_wrong(Mistake::Order, OPERATORS[operator]);
        let (left, right) = if is_exchanged { (right, left) } else { (left, right) };
        format!("({left} {} {right})", self.choice(Mistake::Operator, &OPERATORS, operator))
    }

    fn expression(&mut self, depth: usize) -> String {
        if depth == 0 {
            return self.variable();
        }
        let (left, operator) = (self.expression(depth - 1), [0, 0, 1, 1, 1, 2, 3, 4][self.chance.usize(..8)]);
        let value = self.chance.usize(2..10);
        let right = if operator >= 2 || self.chance.bool() { self.constant(value) } else { self.variable() };
        self.operation(left, operator, right)
    }

    fn assignment(&mut self) -> String {
        let (target, depth) = (VARIABLES[self.chance.usize(..VARIABLES.len())], self.chance.usize(1..=2));
        let mut value = self.expression(depth);
        if self.chance.usize(..5) == 0 && self.has_functions {
            value = format!("f({value}, {})", self.variable());
        }
        if self.is_sketch {
            format!("t = {value}; {target} = t;\n")
        } else {
            format!("{target} = {value};\n")
        }
    }

    fn print(&mut self, value: &str) -> String {
        if self.is_sketch {
            format!("printf(\"%d\\n\", {value});\n")
        } else {
            format!("printf({value}, \"\\n\");\n")
        }
    }

    fn statement(&mut self, may_loop: bool) -> String {
        match self.chance.usize(..if may_loop { 8 } else { 6 }) {
            0..=2 => self.assignment(),
            3 => {
                let value = self.expression(1);
                self.print(&value)
            }
            4..=5 => {
                let (left, right, relation) =
                    (self.variable(), self.variable(), self.chance.usize(..RELATIONS.len()));
                let relation =
                    self.choice(Mistake::Relation, &RELATIONS, relation ^ usize::from(self.is_sketch));
                let (yes, no) = (self.assignment(), self.assignment());
                let (first, second) = if self.is_sketch { (no, yes) } else { (yes, no) };
                format!("if ({left} {relation} {right}) {{\n{first}}} else {{\n{second}}}\n")
            }
            _ => {
                let (relation, bound) = ([0, 3][self.chance.usize(..2)], self.chance.usize(2..6));
                let (relation, bound) =
                    (self.choice(Mistake::Relation, &RELATIONS, relation), self.constant(bound));
                let body = self.statement(false) + &self.assignment();
                let repeated = format!("while (i {relation} {bound}) {{\n{body}i = i + 1;\n}}\n");
                if self.is_sketch {
                    format!("i = 0; if (i == 0) {{ {repeated} }}\n")
                } else {
                    format!("i = 0;\n{repeated}")
                }
            }
        }
    }

    fn program(&mut self) -> String {
        let mut text = String::new();
        if self.has_functions {
            let difference = self.operation("p".to_owned(), 1, "q".to_owned());
            let divisor = self.constant(2);
            text +=
                &format!("int f(int p, int q) {{\nreturn {};\n}}\n", self.operation(difference, 3, divisor));
        }
        text += if self.is_sketch {
            "int main() { int t, a, b, c, d, e, i;\n"
        } else {
            "void main() {\nint i, e, d, c, b, a;\n"
        };
        for name in VARIABLES {
            let value = self.chance.usize(2..60);
            text += &format!("{name} = {};\n", self.constant(value));
        }
        for _ in 0..8 {
            text += &self.statement(true);
        }
        for name in &VARIABLES[..3] {
            text += &self.print(name);
        }
        text + "}\n"
    }
}
