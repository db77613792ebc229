use std::collections::HashMap;

use crate::target::{Code, OPERATORS, RELATIONS, Scope, Storage, Target, Variable};

fn tokens(sketch: &str) -> Vec<&str> {
    let mut tokens = Vec::new();
    for line in sketch.lines().filter(|line| !line.starts_with('#')) {
        let mut rest = line.split("//").next().unwrap_or_default().trim();
        while !rest.is_empty() {
            let word = rest
                .find(|character: char| !character.is_alphanumeric() && !"_.".contains(character))
                .unwrap_or(rest.len());
            let length = match word {
                0 if rest.starts_with('"') => rest[1..].find('"').expect("a string is closed") + 2,
                0 if RELATIONS.contains(&rest.get(..2).unwrap_or_default()) => 2,
                _ => word.max(1),
            };
            tokens.push(&rest[..length]);
            rest = rest[length..].trim_start();
        }
    }
    tokens.reverse();
    tokens
}

struct Expression {
    code: Code,
    is_real: bool,
}

struct Parser<'a, T> {
    /// The next one is last.
    tokens: Vec<&'a str>,
    target: T,
    variables: HashMap<&'a str, Variable>,
    arrays: Vec<Variable>,
    scope: Scope,
    labels: usize,
}

pub fn translate(sketch: &str, target: impl Target) -> Option<String> {
    let mut program = target.start();
    let mut parser = Parser {
        tokens: tokens(sketch),
        target,
        variables: HashMap::new(),
        arrays: Vec::new(),
        scope: Scope::default(),
        labels: 0,
    };
    while let [.., after, _, _] = parser.tokens[..] {
        if after == "(" { program += &parser.function()? } else { parser.declaration(Storage::Global) }
    }
    Some(program)
}

impl<'a, T: Target> Parser<'a, T> {
    fn next(&mut self) -> &'a str {
        self.tokens.pop().expect("the sketch goes on")
    }

    fn eat(&mut self, token: &str) -> bool {
        self.tokens.pop_if(|next| *next == token).is_some()
    }

    fn expect(&mut self, token: &str) {
        assert_eq!(self.next(), token);
    }

    fn label(&mut self) -> String {
        self.labels += 1;
        format!("L{}", self.labels)
    }

    fn declare(&mut self, storage: Storage, is_real: bool) {
        let name = self.next();
        let count =
            if storage == Storage::Global { &mut self.scope.globals } else { &mut self.scope.variables };
        let mut variable =
            Variable { storage, index: std::mem::replace(count, *count + 1), is_real, elements: None };
        if self.eat("[") {
            let length = self.next().parse().expect("an array has a length");
            variable.elements = Some((self.scope.elements, length));
            self.scope.elements += length;
            self.arrays.push(variable);
            self.expect("]");
        }
        self.variables.insert(name, variable);
    }

    fn declaration(&mut self, storage: Storage) {
        let is_real = self.next() == "float";
        while !self.eat(";") {
            self.declare(storage, is_real);
            self.eat(",");
        }
    }

    fn function(&mut self) -> Option<Code> {
        let (_, name, _) = (self.next(), self.next(), self.next());
        let globals = self.variables.clone();
        self.scope = Scope { is_main: name == "main", parameters: 0, variables: 0, ..self.scope };
        while !self.eat(")") {
            self.expect("int");
            self.declare(Storage::Parameter, false);
            self.eat(",");
        }
        self.scope.parameters = self.scope.variables;
        let code = if self.eat(";") {
            Code::new()
        } else {
            let body = self.block()? + &self.target.number("0") + &self.target.leave(self.scope);
            self.target.function(name, body, self.scope, &self.arrays)?
        };
        self.variables = globals;
        Some(code)
    }

    fn block(&mut self) -> Option<Code> {
        self.expect("{");
        while matches!(self.tokens.last(), Some(&("int" | "float"))) {
            self.declaration(Storage::Local);
        }
        let mut code = Code::new();
        while !self.eat("}") {
            code += &self.statement()?;
        }
        Some(code)
    }

    fn statement(&mut self) -> Option<Code> {
        let code = match self.next() {
            "if" => {
                let (otherwise, end) = (self.label(), self.label());
                let then = self.condition(&otherwise)? + &self.block()?;
                return Some(match self.eat("else") {
                    true => {
                        format!("{then}{}{otherwise}:\n{}{end}:\n", self.target.jump(&end), self.block()?)
                    }
                    false => format!("{then}{otherwise}:\n"),
                });
            }
            "while" => {
                let (start, end) = (self.label(), self.label());
                return Some(format!(
                    "{start}:\n{}{}{}{end}:\n",
                    self.condition(&end)?,
                    self.block()?,
                    self.target.jump(&start)
                ));
            }
            "return" => self.converted(false)? + &self.target.leave(self.scope),
            "putchar" => self.converted(false)? + &self.target.put_character(),
            "printf" => {
                ["(", "\"%d\\n\"", ","].into_iter().for_each(|token| self.expect(token));
                let value = self.converted(false)?;
                self.expect(")");
                self.target.print(value, self.scope)
            }
            name => {
                let (variable, index) = (self.variables[name], self.index());
                self.expect("=");
                let value = self.converted(variable.is_real)?;
                match index {
                    Some(index) => self.target.store_element(variable, index?, value, self.scope)?,
                    None => value + &self.target.store(variable, self.scope)?,
                }
            }
        };
        self.expect(";");
        Some(code)
    }

    fn index(&mut self) -> Option<Option<Code>> {
        self.eat("[").then(|| {
            let index = self.converted(false)?;
            self.expect("]");
            Some(index)
        })
    }

    fn condition(&mut self, otherwise: &str) -> Option<Code> {
        self.expect("(");
        let (left, relation, right) = (self.expression(0)?, self.next(), self.expression(0)?);
        self.expect(")");
        let relation = RELATIONS.iter().position(|&known| known == relation).expect("a condition compares");
        Some(
            left.code
                + &right.code
                + &self.target.jump_unless(relation, left.is_real || right.is_real, otherwise),
        )
    }

    fn converted(&mut self, to_real: bool) -> Option<Code> {
        let Expression { code, is_real } = self.expression(0)?;
        Some(if is_real == to_real { code } else { code + &self.target.convert(to_real)? })
    }

    /// Level 0 is a sum, 1 a product and 2 an operand.
    fn expression(&mut self, level: usize) -> Option<Expression> {
        let Some(operators) = [0..2, 2..5].get(level).cloned() else { return self.operand() };
        let mut left = self.expression(level + 1)?;
        while let Some(operator) = operators.clone().find(|&operator| self.eat(OPERATORS[operator])) {
            let right = self.expression(level + 1)?;
            let is_real = left.is_real || right.is_real;
            let operation =
                if is_real { self.target.real_operator(operator)? } else { self.target.operator(operator) };
            left = Expression { code: left.code + &right.code + &operation, is_real };
        }
        Some(left)
    }

    fn operand(&mut self) -> Option<Expression> {
        let token = self.next();
        let integer = |code| Some(Expression { code, is_real: false });
        if token == "(" {
            let inner = self.expression(0)?;
            self.expect(")");
            return Some(inner);
        }
        if token.starts_with(|first: char| first.is_ascii_digit()) {
            return match token.strip_suffix('f') {
                Some(real) => Some(Expression { code: self.target.real(real)?, is_real: true }),
                None => integer(self.target.number(token)),
            };
        }
        if self.eat("(") {
            let mut arguments = Vec::new();
            while !self.eat(")") {
                arguments.push(self.converted(false)?);
                self.eat(",");
            }
            return integer(self.target.call(token, arguments, self.scope)?);
        }
        let variable = self.variables[token];
        match self.index() {
            Some(index) => integer(self.target.load_element(variable, index?, self.scope)?),
            None => {
                Some(Expression { code: self.target.load(variable, self.scope)?, is_real: variable.is_real })
            }
        }
    }
}
