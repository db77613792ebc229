//! Expressions, by precedence climbing.

use pilha_base::code::Code;
use pilha_isa::frame_model::{Base, LinkRole};
use pilha_isa::meaning::Relation;
use pilha_isa::space::Space;

use super::body::Reader;
use super::scope::{Meaning, RESERVED, needs};
use super::tokens::{Class, Parsed, Token};
use crate::model::{Action, Expression, Operator, Place, Reading, Type};

const NOT: u8 = 3;
const COMPARISON: u8 = 4;
const SIGN: u8 = 7;

const OPERATORS: [(&str, Operator, u8); 20] = [
    ("or", Operator::Or, 1),
    ("and", Operator::And, 2),
    ("=", Operator::Compare(Relation::Equal), COMPARISON),
    ("<>", Operator::Compare(Relation::NotEqual), COMPARISON),
    ("<", Operator::Compare(Relation::Less), COMPARISON),
    ("<=", Operator::Compare(Relation::LessOrEqual), COMPARISON),
    (">", Operator::Compare(Relation::Greater), COMPARISON),
    (">=", Operator::Compare(Relation::GreaterOrEqual), COMPARISON),
    ("+", Operator::Add, 5),
    ("-", Operator::Subtract, 5),
    ("bitor", Operator::BitOr, 5),
    ("bitxor", Operator::BitXor, 5),
    ("*", Operator::Multiply, 6),
    ("/", Operator::RealDivide, 6),
    ("div", Operator::Divide, 6),
    ("mod", Operator::Remainder, 6),
    ("bitand", Operator::BitAnd, 6),
    ("shl", Operator::ShiftLeft, 6),
    ("shr", Operator::ShiftRight, 6),
    ("^", Operator::Power, 8),
];

/// Marks the operators of an expression, but not those in an address or an argument.
fn check_overflow(expression: &mut Expression) {
    match expression {
        Expression::Binary { is_checked, sides, .. } => {
            *is_checked = true;
            sides.iter_mut().for_each(check_overflow);
        }
        Expression::Negate(inner) => {
            let inner = std::mem::replace(&mut **inner, Expression::Here);
            let sides = Box::new([Expression::Constant(Type::Int, 0), inner]);
            *expression = Expression::Binary { operator: Operator::Subtract, is_checked: true, sides };
            check_overflow(expression);
        }
        _ => {}
    }
}

impl<'a> Reader<'_, 'a> {
    pub fn expression(&mut self) -> Parsed<Expression> {
        self.binding(0)
    }

    /// An expression whose operators all bind more tightly than `level`.
    fn binding(&mut self, level: u8) -> Parsed<Expression> {
        let depth = self.depth;
        self.descend(1)?;
        let mut left = self.prefixed()?;
        let mut has_compared = false;
        loop {
            if level < COMPARISON && self.tokens.eat("is") {
                self.descend(1)?;
                left = Expression::Is(Box::new(left), self.value_type()?);
                continue;
            }
            let found = OPERATORS.iter().find(|&&(word, _, own)| own > level && self.tokens.is_at(word));
            let Some(&(_, operator, own)) = found else { break };
            let sign = self.tokens.take();
            if own == COMPARISON && std::mem::replace(&mut has_compared, true) {
                return Err(sign.mistake(Code::SyntaxError, "described-chained"));
            }
            if operator == Operator::RealDivide && !self.scope.model.has_type(Type::Real) {
                return Err(sign.mistake(Code::TypeMismatch, "described-real-division"));
            }
            self.descend(1)?;
            let right = self.binding(if operator == Operator::Power { SIGN } else { own })?;
            left = Expression::Binary { operator, is_checked: false, sides: Box::new([left, right]) };
        }
        self.depth = depth;
        Ok(left)
    }

    fn prefixed(&mut self) -> Parsed<Expression> {
        if self.tokens.eat("not") {
            return Ok(Expression::Not(Box::new(self.binding(NOT)?)));
        }
        // The least integer has no positive twin to negate.
        if self.tokens.eat("- 2147483648") {
            return Ok(Expression::Constant(Type::Int, i32::MIN));
        }
        if self.tokens.eat("-") {
            return Ok(Expression::Negate(Box::new(self.binding(SIGN)?)));
        }
        self.primary(true)
    }

    fn value_type(&mut self) -> Parsed<Type> {
        let kind = Type::named(self.tokens.choose(&Type::NAMES.map(|(name, _)| name))?).unwrap_or(Type::Int);
        self.scope.needs_type(self.tokens.last, kind)?;
        Ok(kind)
    }

    fn bracketed(&mut self) -> Parsed<Box<Expression>> {
        self.tokens.expect("(")?;
        let inner = self.expression()?;
        self.tokens.expect(")")?;
        Ok(Box::new(inner))
    }

    pub fn primary(&mut self, needs_value: bool) -> Parsed<Expression> {
        let token = self.tokens.peek();
        match token.class {
            Class::Number if token.text.contains('.') => {
                self.scope.needs_type(token, Type::Real)?;
                let real: f32 = token.text.parse().map_err(|_| self.tokens.expected("described-a-number"))?;
                self.tokens.take();
                Ok(Expression::Constant(Type::Real, real.to_bits() as i32))
            }
            Class::Number => Ok(Expression::Constant(Type::Int, self.tokens.integer()?)),
            Class::Text => {
                self.scope.needs_type(token, Type::Text)?;
                self.tokens.take();
                Ok(self.text(token))
            }
            Class::Symbol if token.text == "(" => Ok(*self.bracketed()?),
            Class::Name if token.text == "var" => Ok(Expression::Get(self.place(false)?)),
            Class::Name if RESERVED.contains(&token.text) => self.built_in(),
            Class::Name => self.named(token, needs_value),
            Class::Symbol | Class::LineEnd => Err(self.tokens.expected("described-a-value")),
        }
    }

    fn built_in(&mut self) -> Parsed<Expression> {
        let before = *self.tokens;
        let word = self.tokens.take();
        Ok(match word.text {
            "true" | "false" => Expression::Constant(Type::Bool, (word.text == "true").into()),
            "here" | "next" => {
                self.body.does.add(Action::UsesAddress);
                if word.text == "here" { Expression::Here } else { Expression::Next }
            }
            "pop" => {
                self.uses_stack()?;
                self.effect.pop();
                Expression::Pop
            }
            "peek" if self.scope.model.stack.is_none() => return Err(needs(word, "stack")),
            "peek" => {
                self.effect.is_unknown = true;
                Expression::Peek(self.bracketed()?)
            }
            "outer" => {
                let has_chain = self.scope.model.frame.as_ref().is_some_and(|frame| {
                    matches!(frame.base, Base::Register(_) | Base::Display { space: Space::Marks, .. })
                        && frame.links.iter().any(|&(role, _)| role == LinkRole::StaticLink)
                });
                if !has_chain {
                    return Err(needs(word, "frame base …, static link at …"));
                }
                self.body.does.add(Action::IndexesStack);
                Expression::Outer(self.bracketed()?)
            }
            "checked" => {
                let mut inner = *self.bracketed()?;
                check_overflow(&mut inner);
                inner
            }
            "int" => Expression::Convert(self.bracketed()?, Type::Int),
            "real" => {
                self.scope.needs_type(word, Type::Real)?;
                Expression::Convert(self.bracketed()?, Type::Real)
            }
            "string" => {
                self.scope.needs_type(word, Type::Text)?;
                self.tokens.expect("(")?;
                let parts = self.parts()?;
                self.tokens.expect(")")?;
                Expression::Join(parts)
            }
            "read" => Expression::Read(self.reading()?),
            _ => return Err(before.expected("described-a-value")),
        })
    }

    fn reading(&mut self) -> Parsed<Reading> {
        self.body.does.add(Action::Reads);
        let mut ahead = *self.tokens;
        let phrase = ahead.choose(&["int", "real", "string", "bool", "char", "ahead", "line of"])?;
        if Type::named(phrase).is_some() {
            return Ok(Reading::Word(self.value_type()?));
        }
        *self.tokens = ahead;
        Ok(match phrase {
            "char" => Reading::Character,
            "ahead" => Reading::Ahead,
            _ => Reading::Line(self.value_type()?),
        })
    }

    fn named(&mut self, name: Token<'a>, needs_value: bool) -> Parsed<Expression> {
        if let Some(local) = self.locals.iter().position(|local| local == name.text) {
            self.tokens.take();
            if !needs_value {
                return Err(self.tokens.expected_one_of(&[":="]));
            }
            return Ok(Expression::Get(Place::Local(local)));
        }
        match self.scope.names.get(name.text) {
            None if matches!(name.text, "length" | "code") && self.is_before_bracket() => {
                self.of_string(name)
            }
            None => {
                Err(self.scope.undeclared(name, &self.locals.iter().map(String::as_str).collect::<Vec<_>>()))
            }
            Some(Meaning::Register(_) | Meaning::Memory(_)) => Ok(Expression::Get(self.place(false)?)),
            Some(Meaning::Constant(_) | Meaning::Names(_)) => {
                Ok(Expression::Constant(Type::Int, self.scope.constant(self.tokens)?))
            }
            Some(_) => self.call(name, needs_value),
        }
    }

    fn is_before_bracket(&self) -> bool {
        let mut ahead = *self.tokens;
        ahead.take();
        ahead.is_at("(")
    }

    /// `length(s)` or `code(s, i)`. Their names are not reserved, since a machine may well have a `code` of its own.
    fn of_string(&mut self, name: Token<'_>) -> Parsed<Expression> {
        self.scope.needs_type(name, Type::Text)?;
        self.tokens.take();
        if name.text == "length" {
            return Ok(Expression::Length(self.bracketed()?));
        }
        self.tokens.expect("(")?;
        let text = self.expression()?;
        self.tokens.expect(",")?;
        let position = self.expression()?;
        self.tokens.expect(")")?;
        Ok(Expression::CodeAt(Box::new([text, position])))
    }

    fn call(&mut self, name: Token<'a>, needs_value: bool) -> Parsed<Expression> {
        self.tokens.take();
        let mut arguments = Vec::new();
        if self.tokens.eat("(") && !self.tokens.eat(")") {
            arguments.push(self.expression()?);
            while self.tokens.choose(&[",", ")"])? == "," {
                arguments.push(self.expression()?);
            }
        }
        self.descend(1)?;
        let index = Reader::routine(self.scope, name, self.depth)?;
        let routine = &self.scope.model.routines[index];
        if routine.parameters != arguments.len() {
            let mistake = name.mistake(Code::WrongArgumentCount, "described-argument-count");
            return Err(Box::new(
                mistake.with("expected", routine.parameters).with("given", arguments.len()),
            ));
        }
        if needs_value && routine.result.is_none() {
            return Err(name.mistake(Code::MisusedName, "described-no-result"));
        }
        self.body.does.add_all(routine.does);
        self.body.paths = self.body.paths.saturating_mul(routine.paths);
        self.effect.is_unknown |= routine.does.has(Action::PushesOrPops);
        let levels = routine.depth;
        self.descend(levels)?;
        self.depth -= levels + 1;
        Ok(Expression::Call(index, arguments))
    }
}
