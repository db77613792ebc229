//! The expressions of `print`, `watch` and conditions, in the spellings of both C and Pascal.

use pilha_base::datum::{Datum, Notation};
use pilha_base::diagnostic::Message;
use pilha_isa::meaning::Relation;

/// This bounds the depth of the recursion too.
const MOST_TOKENS: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Or,
    And,
    Compare(Relation),
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Expression {
    Literal(Datum),
    Name(String),
    Index(Box<[Expression; 2]>),
    Field(Box<Expression>, String),
    Binary(Operator, Box<[Expression; 2]>),
    Not(Box<Expression>),
}

impl Expression {
    pub fn parse(text: &str) -> Result<Expression, Message> {
        let mut tokens = tokens(text)?;
        tokens.reverse();
        let mut parser = Parser(tokens);
        let expression = parser.binary(0)?;
        parser.0.pop().map_or(Ok(expression), |extra| Err(unexpected(Some(extra))))
    }

    pub fn names(&self) -> Vec<&str> {
        match self {
            Expression::Literal(_) => Vec::new(),
            Expression::Name(name) => vec![name],
            Expression::Index(parts) | Expression::Binary(_, parts) => {
                parts.iter().flat_map(Self::names).collect()
            }
            Expression::Not(operand) | Expression::Field(operand, _) => operand.names(),
        }
    }
}

fn is_in_word(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '$' | '.')
}

fn tokens(text: &str) -> Result<Vec<&str>, Message> {
    let (mut tokens, mut rest) = (Vec::new(), text.trim());
    while let Some(first) = rest.chars().next() {
        let length = match first {
            '"' => rest[1..].find('"').ok_or_else(|| unexpected(None))? + 2,
            // A dot inside a number is its decimal point, and any other starts a field.
            _ if is_in_word(first) && !first.is_ascii_digit() => {
                let is_end =
                    |&(at, character): &(usize, char)| !is_in_word(character) || (character == '.' && at > 0);
                rest.char_indices().find(is_end).map_or(rest.len(), |(at, _)| at)
            }
            _ if is_in_word(first) => rest.find(|character| !is_in_word(character)).unwrap_or(rest.len()),
            _ if rest.get(..2).is_some_and(|pair| pair.is_ascii() && operator(pair).is_some()) => 2,
            _ => first.len_utf8(),
        };
        tokens.push(&rest[..length]);
        rest = rest[length..].trim_start();
        if tokens.len() > MOST_TOKENS {
            return Err(Message::new("debug-expression-too-long"));
        }
    }
    Ok(tokens)
}

/// The operator, and how tightly it binds.
fn operator(token: &str) -> Option<(Operator, u8)> {
    Some(match token {
        "||" | "or" => (Operator::Or, 1),
        "&&" | "and" => (Operator::And, 2),
        "==" | "=" => (Operator::Compare(Relation::Equal), 3),
        "!=" | "<>" | "#" => (Operator::Compare(Relation::NotEqual), 3),
        "<" => (Operator::Compare(Relation::Less), 3),
        "<=" => (Operator::Compare(Relation::LessOrEqual), 3),
        ">" => (Operator::Compare(Relation::Greater), 3),
        ">=" => (Operator::Compare(Relation::GreaterOrEqual), 3),
        "+" => (Operator::Add, 4),
        "-" => (Operator::Subtract, 4),
        "*" => (Operator::Multiply, 5),
        "/" => (Operator::Divide, 5),
        "%" => (Operator::Remainder, 5),
        _ => return None,
    })
}

fn unexpected(token: Option<&str>) -> Message {
    token.map_or(Message::new("debug-expression-cut"), |text| {
        Message::new("debug-unexpected").with("text", text)
    })
}

/// The tokens that are left, the next one last.
struct Parser<'a>(Vec<&'a str>);

impl Parser<'_> {
    fn binary(&mut self, looser: u8) -> Result<Expression, Message> {
        let mut left = self.operand()?;
        while let Some((operator, binding)) = self.0.last().and_then(|token| operator(token))
            && binding > looser
        {
            self.0.pop();
            left = Expression::Binary(operator, Box::new([left, self.binary(binding)?]));
        }
        Ok(left)
    }

    fn operand(&mut self) -> Result<Expression, Message> {
        let token = self.0.pop().ok_or_else(|| unexpected(None))?;
        let mut operand = match token {
            "-" => {
                let zero = Expression::Literal(Datum::Integer(0));
                return Ok(Expression::Binary(Operator::Subtract, Box::new([zero, self.operand()?])));
            }
            "!" | "not" => return Ok(Expression::Not(Box::new(self.operand()?))),
            "(" => self.closed_by(")")?,
            "true" | "false" => Expression::Literal(Datum::Boolean(token == "true")),
            _ if token.starts_with('"') => {
                Expression::Literal(Datum::Text(token.trim_matches('"').to_owned()))
            }
            _ if token.starts_with(|first: char| first.is_ascii_digit()) => {
                let real = |real| Datum::Double(real, Notation::PLAIN);
                let number = token.parse().map(Datum::Integer).or_else(|_| token.parse().map(real));
                Expression::Literal(number.map_err(|_| unexpected(Some(token)))?)
            }
            _ if token.starts_with(is_in_word) => Expression::Name(token.to_owned()),
            _ => return Err(unexpected(Some(token))),
        };
        while let Some(token) = self.0.pop_if(|token| *token == "[" || token.starts_with('.')) {
            operand = match token.strip_prefix('.') {
                Some(field) => Expression::Field(Box::new(operand), field.to_owned()),
                None => Expression::Index(Box::new([operand, self.closed_by("]")?])),
            };
        }
        Ok(operand)
    }

    fn closed_by(&mut self, closer: &str) -> Result<Expression, Message> {
        let inner = self.binary(0)?;
        let token = self.0.pop();
        if token == Some(closer) { Ok(inner) } else { Err(unexpected(token)) }
    }
}
