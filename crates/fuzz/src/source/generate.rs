//! A program's declarations and functions, and what is in scope while they are written.

use fastrand::Rng;

use super::{Kind, Language, Node, assign, block, name, number, spacing, uses};
use crate::numbers::{self, below};

/// Few, so that they often hide each other. Some start like keywords.
const VARIABLES: [&str; 12] = ["a", "b", "c", "d", "x", "y", "z", "n1", "total", "iffy", "done", "sem"];
const ARRAYS: [&str; 3] = ["u", "v", "w"];
const CONSTANTS: [&str; 3] = ["K", "MAX", "N2"];
/// One for each depth of loop.
pub(super) const COUNTERS: [&str; 3] = ["i", "j", "m"];
const INPUT_LINES: usize = 12;
const DEEPEST_PROCEDURE: usize = 3;
/// The global that every recursive call raises and tests, so that recursion ends.
pub(super) const CALLS: &str = "calls";

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Variable,
    Constant,
    /// Only its own loop assigns it.
    Counter,
    Array,
}

#[derive(Clone)]
pub(super) struct Signature {
    pub name: String,
    pub parameters: Vec<Role>,
    pub gives_value: bool,
}

pub(super) struct Generator<'a> {
    pub language: &'a Language,
    without: &'a [&'static str],
    pub chance: &'a mut Rng,
    /// Inner ones last.
    pub names: Vec<(String, Role)>,
    /// Functions that are complete, and those that are being written, the innermost last.
    pub callable: Vec<Signature>,
    pub open: Vec<Signature>,
    /// The loops around the statement being written, and the most that its function has had.
    pub loops: usize,
    pub counters: usize,
    functions: usize,
}

pub fn generate(language: &Language, without: &[&'static str], chance: &mut Rng) -> Node {
    let (names, callable, open) = Default::default();
    Generator { language, without, chance, names, callable, open, loops: 0, counters: 0, functions: 0 }
        .program()
}

impl Generator<'_> {
    pub fn below(&mut self, count: usize) -> usize {
        below(self.chance, count)
    }

    pub fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == 0
    }

    pub fn pick<T: Clone>(&mut self, choices: &[T]) -> Option<T> {
        (!choices.is_empty()).then(|| choices[self.below(choices.len())].clone())
    }

    pub fn has(&self, construct: &str) -> bool {
        self.language.constructs.contains(&construct) && !self.without.contains(&construct)
    }

    /// Tries until `make` gives something that is not left out.
    pub fn allowed(&mut self, mut make: impl FnMut(&mut Self) -> Option<Node>) -> Node {
        loop {
            if let Some(node) = make(self).filter(|node| !uses(node, self.without)) {
                return node;
            }
        }
    }

    pub fn integer(&mut self) -> i32 {
        let integer = numbers::integer(self.chance);
        if self.has("negation") { integer } else { integer.abs() }
    }

    /// The names in one of these roles that no inner name hides.
    pub fn visible(&self, roles: &[Role]) -> Vec<String> {
        let is_hidden =
            |index: usize| self.names[index + 1..].iter().any(|(inner, _)| *inner == self.names[index].0);
        let indices =
            (0..self.names.len()).filter(|&index| roles.contains(&self.names[index].1) && !is_hidden(index));
        indices.map(|index| self.names[index].0.clone()).collect()
    }

    pub fn some(&mut self, roles: &[Role]) -> Option<String> {
        let names = self.visible(roles);
        self.pick(&names)
    }

    fn program(mut self) -> Node {
        let input: Vec<_> = (0..INPUT_LINES).map(|_| number(numbers::integer(self.chance))).collect();
        let mut globals = Vec::new();
        if self.has("spellings") && self.one_in(6) {
            globals.push(Node::leaf(Kind::OtherSpellings));
        }
        globals.extend(self.spacing());
        globals.extend(self.constants(0));
        globals.extend(self.variables(0, 1));
        let mut main = self.initial_values(&globals);
        globals.push(Node::leaf(Kind::Variable(CALLS.to_owned())));
        globals.extend(self.functions());
        let mut locals =
            if self.language.is_nested { Vec::new() } else { self.variables(self.names.len(), 0) };
        // A local that hides a global array would take its place in the main block's first lines.
        locals.retain(|local| {
            !matches!(&local.kind, Kind::Array(_)) || globals.iter().all(|global| global.kind != local.kind)
        });
        main.extend(self.initial_values(&locals));
        main.extend(self.body(0, 6));
        locals.extend(self.counter_declarations());
        if self.language.is_nested {
            globals.append(&mut locals);
        }
        Node::new(
            Kind::Program,
            [Node::new(Kind::Input, input), block(globals), block([locals, main].concat())],
        )
    }

    fn spacing(&mut self) -> Vec<Node> {
        let blanks = [Some(spacing::TIGHT), Some(spacing::LOOSE), None, None, None][self.below(5)];
        let signs = self.one_in(4).then_some(spacing::INNER_SIGNS);
        let styles = blanks.into_iter().chain(signs).filter(|style| self.has(style));
        styles.map(|style| Node::leaf(Kind::Spacing(style))).collect()
    }

    /// Declares up to `count` names that the scope, which starts at `scope`, does not have yet.
    fn declare(&mut self, pool: &[&str], role: Role, count: usize, scope: usize) -> Vec<String> {
        let mut declared = Vec::new();
        for _ in 0..count {
            let name = pool[self.below(pool.len())].to_owned();
            if self.names[scope..].iter().all(|(taken, _)| *taken != name) {
                self.names.push((name.clone(), role));
                declared.push(name);
            }
        }
        declared
    }

    fn constants(&mut self, scope: usize) -> Vec<Node> {
        let count = if self.has("constants") { self.below(3) } else { 0 };
        let names = self.declare(&CONSTANTS, Role::Constant, count, scope);
        // Wirth's constants have no sign.
        let value =
            |this: &mut Self| if this.language.is_nested { this.integer().abs() } else { this.integer() };
        names.into_iter().map(|name| Node::new(Kind::Constant(name), [number(value(self))])).collect()
    }

    fn variables(&mut self, scope: usize, least: usize) -> Vec<Node> {
        // Unused ones in front push the others' addresses past what a short field holds.
        let padding = match self.one_in(40) {
            true if scope == 0 => self.below(300),
            true => self.below(40),
            false => 0,
        };
        let mut declarations: Vec<_> =
            (0..padding).map(|index| Node::leaf(Kind::Variable(format!("t{index}")))).collect();
        let (integers, arrays) = (least + self.below(6), if self.has("arrays") { self.below(3) } else { 0 });
        let integers =
            self.declare(&VARIABLES, Role::Variable, integers, scope).into_iter().map(Kind::Variable);
        let arrays = self.declare(&ARRAYS, Role::Array, arrays, scope).into_iter().map(Kind::Array);
        let mut kinds: Vec<_> = integers.chain(arrays).collect();
        let turn = self.below(kinds.len().max(1));
        kinds.rotate_left(turn);
        declarations.extend(kinds.into_iter().map(Node::leaf));
        declarations
    }

    fn initial_values(&mut self, declarations: &[Node]) -> Vec<Node> {
        let initial = |declaration: &Node| match &declaration.kind {
            Kind::Variable(name) if VARIABLES.contains(&name.as_str()) && !self.one_in(5) => {
                Some(assign(name, number(self.integer())))
            }
            Kind::Array(name) => Some(assign(name, self.new_array())),
            _ => None,
        };
        declarations.iter().filter_map(initial).collect()
    }

    fn counter_declarations(&mut self) -> Vec<Node> {
        COUNTERS[..std::mem::take(&mut self.counters)]
            .iter()
            .map(|&name| Node::leaf(Kind::Variable(name.to_owned())))
            .collect()
    }

    fn functions(&mut self) -> Vec<Node> {
        let most = match self.open.len() {
            _ if !self.has("functions") => 0,
            0 => 3,
            depth if self.language.is_nested && depth < DEEPEST_PROCEDURE => 2 / depth,
            _ => 0,
        };
        (0..self.below(most + 1)).map(|_| self.function()).collect()
    }

    fn function(&mut self) -> Node {
        let (scope, earlier, is_nested) = (self.names.len(), self.callable.len(), self.language.is_nested);
        self.functions += 1;
        let mut parameters = Vec::new();
        for _ in 0..if is_nested { 0 } else { [0, 1, 1, 2, 2, 3, 6][self.below(7)] } {
            match self.has("arrays") && self.one_in(5) {
                true => parameters
                    .extend(self.declare(&ARRAYS, Role::Array, 1, scope).into_iter().map(Kind::Array)),
                false => parameters.extend(
                    self.declare(&VARIABLES, Role::Variable, 1, scope).into_iter().map(Kind::Variable),
                ),
            }
        }
        let signature = Signature {
            name: format!("{}{}", if is_nested { "p" } else { "f" }, self.functions),
            parameters: self.names[scope..].iter().map(|&(_, role)| role).collect(),
            gives_value: !is_nested && !self.one_in(3),
        };
        self.open.push(signature.clone());
        // Only uC keeps its constants at the top of the program.
        let mut declarations =
            if is_nested || self.language.counts { self.constants(scope) } else { Vec::new() };
        declarations.extend(self.variables(scope, 0));
        let mut statements = self.initial_values(&declarations);
        let inner = self.functions();
        statements.extend(self.body(earlier, 3));
        if signature.gives_value {
            statements.push(self.last_return());
        }
        let body = [declarations, self.counter_declarations(), inner, statements].concat();
        self.open.pop();
        self.names.truncate(scope);
        self.callable.truncate(earlier);
        self.callable.push(signature.clone());
        let parameters: Vec<_> = parameters.into_iter().map(Node::leaf).collect();
        Node::new(
            Kind::Function { name: signature.name, gives_value: signature.gives_value },
            [block(parameters), block(body)],
        )
    }

    /// Statements, a call of each function from `first_own` on, and a look at what they left behind.
    fn body(&mut self, first_own: usize, most: usize) -> Vec<Node> {
        let mut statements = Vec::new();
        for index in 0..=self.below(most) {
            if !self.language.is_nested && self.one_in(12) {
                let late = format!("late{index}");
                statements.extend([Node::leaf(Kind::Variable(late.clone())), assign(&late, self.value(1))]);
                self.names.push((late, Role::Variable));
            }
            statements.extend(self.statements(2));
        }
        let own = self.callable[first_own..].to_vec();
        statements.extend(own.iter().map(|signature| self.observed_call(signature)));
        for variable in self.visible(&[Role::Variable]) {
            if self.open.is_empty() || self.one_in(3) {
                statements.push(self.print(name(&variable)));
            }
        }
        statements
    }
}
