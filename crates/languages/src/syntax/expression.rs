//! Arithmetic and comparisons, which the languages share but for their operands.

use std::cell::Cell;

use pilha_base::diagnostic::Message;
use pilha_base::source::Span;
use pilha_isa::meaning::Relation;

use super::Ancestor;
use super::lexer::{END, NUMBER, Token};
use super::parser::{Parsed, Parser, Reported};

#[derive(Clone, Debug)]
pub struct Name<'a> {
    pub text: &'a str,
    pub span: Span,
    /// Which declaration it means. The checker fills it in.
    pub symbol: Cell<u32>,
}

impl<'a> Name<'a> {
    pub fn new(text: &'a str, span: Span) -> Self {
        Name { text, span, symbol: Cell::new(u32::MAX) }
    }

    pub fn index(&self) -> usize {
        self.symbol.get() as usize
    }
}

/// What a language has in its expressions besides numbers.
pub trait Operand<'a>: Sized {
    fn parse(parser: &mut Parser<'a, '_>) -> Parsed<Self>;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
}

#[derive(Debug)]
pub struct Expression<O> {
    pub term: Term<O>,
    pub span: Span,
}

#[derive(Debug)]
pub enum Term<O> {
    Number(i32),
    Operand(O),
    Negated(Box<Expression<O>>),
    /// Operators of one precedence, from the left. It is flat, so that no length of it needs recursion.
    Chain(Box<Expression<O>>, Vec<(Operator, Expression<O>)>),
}

#[derive(Debug)]
pub struct Test<O> {
    pub left: Expression<O>,
    pub relation: Relation,
    pub right: Expression<O>,
}

impl<O> Test<O> {
    /// Stands for a test that could not be read, so that what it guards is still checked.
    pub fn unread(span: Span) -> Self {
        let zero = || Expression { term: Term::Number(0), span };
        Test { left: zero(), relation: Relation::Equal, right: zero() }
    }

    pub fn span(&self) -> Span {
        self.left.span.to(self.right.span)
    }
}

impl<'a> Parser<'a, '_> {
    pub fn expression<O: Operand<'a>>(&mut self) -> Parsed<Expression<O>> {
        let sign = self.peek();
        // A leading minus takes the whole product, unless it is part of a number.
        let is_negated = !self.at_negative_number() && self.eat("-");
        let product = self.product()?;
        let first = if is_negated { self.negated(sign, product) } else { product };
        self.chain(first, Self::product, &[("+", Operator::Add), ("-", Operator::Subtract)])
    }

    fn product<O: Operand<'a>>(&mut self) -> Parsed<Expression<O>> {
        const OPERATORS: [(&str, Operator); 3] =
            [("*", Operator::Multiply), ("/", Operator::Divide), ("%", Operator::Remainder)];
        let first = self.atom()?;
        let has_remainder = self.grammar.ancestor == Ancestor::C;
        self.chain(first, Self::atom, if has_remainder { &OPERATORS } else { &OPERATORS[..2] })
    }

    fn chain<O>(
        &mut self,
        first: Expression<O>,
        operand: fn(&mut Self) -> Parsed<Expression<O>>,
        operators: &[(&str, Operator)],
    ) -> Parsed<Expression<O>> {
        let mut rest = Vec::new();
        while let Some(&(_, operator)) = operators.iter().find(|(symbol, _)| self.eat(symbol)) {
            rest.push((operator, operand(self)?));
        }
        let Some((_, last)) = rest.last() else { return Ok(first) };
        Ok(Expression { span: first.span.to(last.span), term: Term::Chain(Box::new(first), rest) })
    }

    fn negated<O>(&self, sign: Token, operand: Expression<O>) -> Expression<O> {
        Expression { span: self.since(sign), term: Term::Negated(Box::new(operand)) }
    }

    /// The course's compiler reads `-2` as one number. Wirth's negates 2, which cannot give the least integer.
    fn at_negative_number(&self) -> bool {
        let digits = self.ahead(1);
        self.at("-")
            && digits.symbol == NUMBER
            && (self.spelling(digits) == "2147483648"
                || (self.grammar.ancestor == Ancestor::C && self.peek().touches(digits)))
    }

    fn atom<O: Operand<'a>>(&mut self) -> Parsed<Expression<O>> {
        if self.grammar.ancestor == Ancestor::Pascal {
            self.eat("+");
        }
        let first = self.peek();
        let term = if self.at(NUMBER) || self.at_negative_number() {
            Term::Number(self.integer()?)
        } else if self.eat("-") {
            // `-(…)` is one level, which the parenthesis counts.
            Term::Negated(Box::new(if self.at("(") { self.atom() } else { self.nested(Self::atom) }?))
        } else if self.at("(") {
            self.bracketed(")", Self::expression)?.term
        } else {
            Term::Operand(O::parse(self)?)
        };
        Ok(Expression { term, span: self.since(first) })
    }

    /// Reads what stands between the next token and `closer`, one level deeper.
    pub fn bracketed<T>(&mut self, closer: &'static str, read: fn(&mut Self) -> Parsed<T>) -> Parsed<T> {
        self.nested(|parser| {
            parser.advance();
            let inside = read(parser)?;
            parser.expect(closer).map(|()| inside)
        })
    }

    /// A comparison, which may stand in parentheses.
    pub fn test<O: Operand<'a>>(&mut self) -> Parsed<Test<O>> {
        if self.at_word(&["nao", "não", "not"]) {
            return Err(self.report(self.lacks(Message::new("source-way-not"))));
        }
        let parentheses = self.parentheses_around_relation();
        self.position += parentheses;
        let left = self.expression()?;
        let relation = self.relation(left.span)?;
        let right = self.expression()?;
        (0..parentheses).try_for_each(|_| self.expect(")"))?;
        Ok(Test { left, relation, right })
    }

    /// How many of the parentheses that open here are still open at the relation.
    fn parentheses_around_relation(&mut self) -> usize {
        if self.position < self.searched {
            return 0;
        }
        let tokens = &self.tokens[self.position..];
        let leading = tokens.iter().take_while(|token| token.symbol == "(").count();
        let (mut depth, mut least) = (leading, leading);
        for (position, token) in (self.position + leading..).zip(&tokens[leading..]) {
            self.searched = position;
            match token.symbol {
                _ if least == 0 || token.is_relation() => return least,
                "(" => depth += 1,
                ")" => (depth, least) = (depth - 1, least.min(depth - 1)),
                "new" | "novo" | "int" | "inteiro" => {}
                ";" | END => break,
                _ if token.is_keyword() => break,
                _ => {}
            }
        }
        0
    }

    fn relation(&mut self, left: Span) -> Parsed<Relation> {
        let (symbol, grammar) = (self.peek().symbol, self.grammar);
        let (relation, proper) = match symbol {
            "=" | "==" | ":=" => (Relation::Equal, grammar.equal),
            "!=" => (Relation::NotEqual, symbol),
            "#" | "<>" if grammar.ancestor == Ancestor::Pascal => (Relation::NotEqual, symbol),
            "#" | "<>" => (Relation::NotEqual, grammar.unequal),
            "<" => (Relation::Less, symbol),
            ">" => (Relation::Greater, symbol),
            "<=" | "=<" => (Relation::LessOrEqual, "<="),
            ">=" | "=>" => (Relation::GreaterOrEqual, ">="),
            _ => return Err(self.no_relation(left)),
        };
        if symbol != proper {
            self.report(self.wrong_symbol(proper));
        }
        self.advance();
        Ok(relation)
    }

    fn no_relation(&mut self, value: Span) -> Reported {
        if !matches!(self.peek().symbol, ")" | ";") && !self.peek().is_keyword() {
            return self.expected("source-a-relation");
        }
        let mistake = self.mistake("source-no-comparison").with("symbol", self.grammar.unequal);
        self.report(mistake.at(value))
    }
}
