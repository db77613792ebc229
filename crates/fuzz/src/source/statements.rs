//! Statements that end: each loop has a counter of its own, and recursion has a global one.

use super::generate::{CALLS, COUNTERS, Generator, Role, Signature};
use super::{Kind, Node, PRAGMA, assign, binary, block, compare, name, number};

const TEXTS: [&str; 11] = [
    "",
    " ",
    "x = ",
    "a\\tb",
    "\\n\\n",
    "one\\rtwo",
    "/* no comment */",
    "if (a) { b; } // 'c'",
    "  Mixed Case,  two blanks ",
    "ação",
    "a text that is longer than any buffer that somebody thought was surely long enough for it",
];

impl Generator<'_> {
    /// One statement, with any that prepare or observe it.
    pub fn statements(&mut self, depth: usize) -> Vec<Node> {
        let made = self.allowed(|this| {
            Some(match this.below(if depth == 0 { 15 } else { 27 }) {
                0..=3 => {
                    let size = 1 + this.below(3);
                    let value = this.value(size);
                    block([this.print(value)])
                }
                4..=7 => {
                    let (place, value) = (this.place()?, this.value(2));
                    block(
                        [Node::new(Kind::Assign, [place.clone(), value])]
                            .into_iter()
                            .chain(this.maybe_print(place))
                            .collect::<Vec<_>>(),
                    )
                }
                8 => {
                    let place = this.place().filter(|_| this.has("read"))?;
                    block([Node::new(Kind::Read, [place.clone()]), this.print(place)])
                }
                9..=10 => {
                    let function = this.pick(&this.callable.clone())?;
                    block([this.observed_call(&function)])
                }
                11 => block([this.recursion()?]),
                12 => block(this.array_change()?),
                13 => block([this.aside()?]),
                14 => block([this.text()?]),
                15..=18 => block([this.choice(depth - 1)]),
                19..=22 => block(this.repetition(depth - 1)?),
                23..=24 => block(this.switch(depth - 1)?),
                25 => block([this.early_return()?]),
                _ => block([this.nested(depth - 1)]),
            })
        });
        made.children
    }

    fn nested(&mut self, depth: usize) -> Node {
        let count = [0, 1, 1, 1, 1, 1, 2, 2, 2, 3][self.below(10)];
        block((0..count).flat_map(|_| self.statements(depth)).collect::<Vec<_>>())
    }

    pub fn print(&mut self, value: Node) -> Node {
        if self.language.is_nested {
            return Node::new(Kind::Print, [value]);
        }
        let mut items = vec![value];
        if self.one_in(5) {
            items.extend([Node::leaf(Kind::Text(" ")), self.value(1)]);
        }
        items.push(Node::leaf(Kind::Text("\\n")));
        Node::new(Kind::Print, items)
    }

    fn maybe_print(&mut self, value: Node) -> Option<Node> {
        self.one_in(2).then(|| self.print(value))
    }

    fn text(&mut self) -> Option<Node> {
        let text = self.pick(&TEXTS).filter(|_| !self.language.is_nested)?;
        Some(Node::new(
            Kind::Print,
            [Node::leaf(Kind::Text(text)), self.value(0), Node::leaf(Kind::Text("\\n"))],
        ))
    }

    /// Indices elsewhere count on a longer array, so a very short one is replaced at once.
    fn array_change(&mut self) -> Option<Vec<Node>> {
        let array = self.some(&[Role::Array])?;
        let short = match self.below(6) {
            0 => Node::new(Kind::NewArray, [number(self.chance.i32(0..2))]),
            1 => Node::new(Kind::ArrayOf, [number(self.integer())]),
            _ => return Some(vec![assign(&array, self.array())]),
        };
        let length = self.print(Node::leaf(Kind::Length(array.clone())));
        Some(vec![assign(&array, short), length, assign(&array, self.new_array())])
    }

    /// Something that must change nothing.
    fn aside(&mut self) -> Option<Node> {
        Some(Node::leaf(match self.below(5) {
            0 => self.has("pragmas").then_some(Kind::Comment(PRAGMA))?,
            1 => self.has("empty-statements").then_some(Kind::Empty)?,
            _ => Kind::Comment(self.pick(self.language.comments)?),
        }))
    }

    /// A result is mostly printed, and sometimes dropped.
    pub fn observed_call(&mut self, function: &Signature) -> Node {
        let (name, arguments) = (function.name.clone(), self.arguments(function, 1));
        if !function.gives_value || self.one_in(4) {
            return Node::new(Kind::Perform(name), arguments);
        }
        // A call in the middle of a sum finds out what the function leaves on the stack.
        let call = Node::new(Kind::Call(name), arguments);
        let value = if self.one_in(2) { call } else { binary(self.value(0), '-', call) };
        self.print(value)
    }

    fn recursion(&mut self) -> Option<Node> {
        let function = self.pick(&self.open.clone())?;
        let body = block([assign(CALLS, binary(name(CALLS), '+', number(1))), self.observed_call(&function)]);
        Some(Node::new(Kind::If, [compare(name(CALLS), "<", number(self.chance.i32(1..7))), body]))
    }

    fn return_value(&mut self) -> Node {
        Node::new(Kind::Return, [self.value(2)])
    }

    fn early_return(&mut self) -> Option<Node> {
        // Leaving the main block hides the rest of the program, so that is rare.
        if self.language.is_nested || self.open.is_empty() && !self.one_in(6) {
            return None;
        }
        let gives_value = self.open.last().is_some_and(|function| function.gives_value);
        let leave = if gives_value { self.return_value() } else { Node::leaf(Kind::Return) };
        Some(Node::new(Kind::If, [self.test(), block([leave])]))
    }

    pub fn last_return(&mut self) -> Node {
        if !self.has("else") || !self.one_in(4) {
            return self.return_value();
        }
        Node::new(Kind::If, [self.test(), block([self.return_value()]), block([self.return_value()])])
    }

    fn choice(&mut self, depth: usize) -> Node {
        // A choice right inside another makes a dangling `else`, or a chain of them.
        let branch = |this: &mut Self| {
            if depth > 0 && this.one_in(4) { block([this.choice(depth - 1)]) } else { this.nested(depth) }
        };
        let mut parts = vec![self.test(), branch(self)];
        if self.has("else") && self.one_in(2) {
            parts.push(branch(self));
        }
        Node::new(Kind::If, parts)
    }

    fn repetition(&mut self, depth: usize) -> Option<Vec<Node>> {
        let form = self
            .pick(&["while", "for", "for", "repeat"])
            .filter(|form| self.has(form) && self.loops < COUNTERS.len())?;
        let counter = COUNTERS[self.loops].to_owned();
        self.loops += 1;
        self.counters = self.counters.max(self.loops);
        self.names.push((counter.clone(), Role::Counter));
        let mut body = self.nested(depth);
        body.children.extend(self.maybe_print(name(&counter)));
        self.names.pop();
        self.loops -= 1;

        let (first, step) = (self.chance.i32(-1..4), [1_i32, 1, 1, 2, 3, -1, -1, -2][self.below(8)]);
        let last = first + step.signum() * self.chance.i32(-1..5);
        let bound = if self.one_in(4) { binary(number(last - 1), '+', number(1)) } else { number(last) };
        let (start, relations) = (
            assign(&counter, number(first)),
            if step > 0 { ["<", "<=", ">", ">="] } else { [">", ">=", "<", "<="] },
        );
        let advance =
            assign(&counter, binary(name(&counter), if step > 0 { '+' } else { '-' }, number(step.abs())));
        let test = compare(
            name(&counter),
            relations[self.below(2) + if form == "repeat" { 2 } else { 0 }],
            bound.clone(),
        );
        let mut statements = match form {
            "for" if self.language.counts => self.count(start, bound, step, body),
            "for" => vec![Node::new(Kind::For, [start, test, advance, body])],
            _ => {
                body.children.push(advance);
                vec![start, Node::new(if form == "while" { Kind::While } else { Kind::Repeat }, [test, body])]
            }
        };
        statements.extend(self.maybe_print(name(&counter)));
        Some(statements)
    }

    /// The bound of `para` is evaluated at every turn, which shows only if the body moves it.
    fn count(&mut self, start: Node, bound: Node, step: i32, mut body: Node) -> Vec<Node> {
        let Some(variable) = self.some(&[Role::Variable]).filter(|_| self.one_in(4)) else {
            return vec![Node::new(Kind::Count(step), [start, bound, body])];
        };
        body.children
            .push(assign(&variable, binary(bound.clone(), if step > 0 { '-' } else { '+' }, number(2))));
        vec![assign(&variable, bound), Node::new(Kind::Count(step), [start, name(&variable), body])]
    }

    fn switch(&mut self, depth: usize) -> Option<Vec<Node>> {
        let place = self.place().filter(|_| self.has("switch"))?;
        let mut labels = Vec::new();
        for _ in 0..=self.below(4) {
            let label = self.integer();
            if !labels.contains(&label) {
                labels.push(label);
            }
        }
        let chosen = self.pick(&labels).filter(|_| !self.one_in(3));
        let default = self.one_in(2).then_some(None);
        let mut parts = vec![place.clone()];
        for (index, label) in (0..).zip(labels.iter().copied().map(Some).chain(default)) {
            let mut body = if self.one_in(2) { self.nested(depth) } else { block([]) };
            // A case that changes what is switched on must not lead into the next one.
            if self.one_in(6) {
                body.children.push(Node::new(Kind::Assign, [place.clone(), number(self.pick(&labels)?)]));
            }
            body.children.push(self.print(number(index)));
            parts.push(Node::new(Kind::Case(label), [body]));
        }
        let choose = chosen.map(|label| Node::new(Kind::Assign, [place, number(label)]));
        Some(choose.into_iter().chain([Node::new(Kind::Switch, parts)]).collect())
    }
}
