//! Expressions, conditions and designators.

use pilha_base::source::Span;
use pilha_isa::meaning::Relation;

use super::statements::switch;
use crate::microjava::tree::{
    Condition, Designator, Expression, Literal, Operator, Path, Primitive, Selector, Term, Test,
};
use crate::syntax::{CHARACTER, NAME, NUMBER, Parsed, Parser};

/// The first two are those of a sum.
const OPERATORS: [(&str, Operator); 5] = [
    ("+", Operator::Add),
    ("-", Operator::Subtract),
    ("*", Operator::Multiply),
    ("/", Operator::Divide),
    ("%", Operator::Remainder),
];

pub fn made(term: Term<'_>, span: Span) -> Expression<'_> {
    Expression { term: Box::new(term), span }
}

/// One or more, with commas between them.
pub fn separated<'a, T>(
    parser: &mut Parser<'a, '_>,
    read: fn(&mut Parser<'a, '_>) -> Parsed<T>,
) -> Parsed<Vec<T>> {
    let mut items = vec![read(parser)?];
    while parser.eat(",") {
        items.push(read(parser)?);
    }
    Ok(items)
}

pub fn number(parser: &mut Parser<'_, '_>) -> Parsed<i32> {
    if !parser.at(NUMBER) {
        return Err(parser.expected("source-a-number"));
    }
    parser.integer()
}

pub fn literal(parser: &mut Parser<'_, '_>) -> Parsed<Literal> {
    let token = parser.peek();
    let (kind, value) = match token.symbol {
        NUMBER => return Ok(Literal { kind: Primitive::Int, value: parser.integer()?, span: token.span }),
        "true" | "false" => {
            parser.uses("bool", token.span);
            (Primitive::Bool, i32::from(token.symbol == "true"))
        }
        CHARACTER => {
            let characters: Vec<char> = parser.spelling(token).chars().collect();
            let character = match characters[1..] {
                ['\\', 'n', _] => '\n',
                ['\\', 'r', _] => '\r',
                ['\\', 't', _] => '\t',
                _ => characters[characters.len() - 2],
            };
            if characters.len() > 3 {
                parser.uses("jku-syntax", token.span);
            }
            (Primitive::Char, character as i32)
        }
        _ => return Err(parser.expected("mj-a-literal")),
    };
    parser.skip();
    Ok(Literal { kind, value, span: token.span })
}

pub fn path<'a>(parser: &mut Parser<'a, '_>) -> Parsed<Path<'a>> {
    let name = parser.name()?;
    if parser.eat("::") {
        return Ok(Path { namespace: Some(name), name: parser.name()? });
    }
    Ok(Path { namespace: None, name })
}

/// Whether `.foreach(x =>` is next, which is no part of the designator before it.
pub fn at_foreach(parser: &Parser<'_, '_>) -> bool {
    parser.at(".") && parser.spelling(parser.ahead(1)) == "foreach" && parser.ahead(4).symbol == "=>"
}

pub fn designator<'a>(parser: &mut Parser<'a, '_>) -> Parsed<Designator<'a>> {
    let first = parser.peek();
    let (path, mut selectors) = (path(parser)?, Vec::new());
    loop {
        let selector = if parser.at("[") {
            parser.bracketed("]", |parser| {
                let is_from_end = parser.eat_as("~", "from-end");
                expression(parser).map(if is_from_end { Selector::FromEnd } else { Selector::Index })
            })?
        } else if !at_foreach(parser) && parser.eat(".") {
            Selector::Member(parser.name()?)
        } else {
            return Ok(Designator { path, selectors, span: parser.since(first) });
        };
        selectors.push((selector, parser.since(first)));
    }
}

/// Takes `+=` or one of its kin, as a use of `construct`.
pub fn compound_operator(parser: &mut Parser<'_, '_>, construct: &'static str) -> Option<Operator> {
    let symbol = parser.peek().symbol;
    let &(_, operator) = OPERATORS.iter().find(|(sign, _)| symbol.strip_suffix('=') == Some(sign))?;
    parser.eat_as(symbol, construct);
    Some(operator)
}

/// Takes `map` or `union`, which are names anywhere but between two designators.
pub fn eat_infix(parser: &mut Parser<'_, '_>, word: &str, construct: &'static str) -> bool {
    parser.spelling(parser.peek()) == word && parser.ahead(1).symbol == NAME && parser.eat_as(NAME, construct)
}

pub fn expression<'a>(parser: &mut Parser<'a, '_>) -> Parsed<Expression<'a>> {
    let Condition { mut alternatives, span } = condition(parser)?;
    if let [tests] = &mut alternatives[..]
        && let Some(Test::Truth(value)) = tests.pop()
        && tests.is_empty()
    {
        return Ok(value);
    }
    parser.report(parser.mistake("mj-condition-as-value").at(span));
    Ok(made(Term::Unread, span))
}

/// A value reads as a condition of one test, since only a `?` after it tells the two apart.
pub fn condition<'a>(parser: &mut Parser<'a, '_>) -> Parsed<Condition<'a>> {
    let first = parser.peek();
    let mut alternatives = Vec::new();
    while alternatives.is_empty() || parser.eat_as("||", "logic") {
        let mut tests = vec![test(parser)?];
        while parser.eat_as("&&", "logic") {
            tests.push(test(parser)?);
        }
        alternatives.push(tests);
    }
    let condition = Condition { alternatives, span: parser.since(first) };
    if !parser.eat_as("?", "ternary") {
        return Ok(condition);
    }
    let then = parser.nested(expression)?;
    parser.expect(":")?;
    let otherwise = parser.nested(expression)?;
    Ok(truth_of(made(Term::Choice(condition, then, otherwise), parser.since(first))))
}

pub fn truth_of(value: Expression<'_>) -> Condition<'_> {
    Condition { span: value.span, alternatives: vec![vec![Test::Truth(value)]] }
}

fn test<'a>(parser: &mut Parser<'a, '_>) -> Parsed<Test<'a>> {
    let is_in_condition = matches!(parser.previous().symbol, "(" | "&&" | "||");
    let left = sum(parser)?;
    if parser.eat_as("instanceof", "instanceof") {
        return Ok(Test::Instance(left, path(parser)?));
    }
    let (relation, proper) = match parser.peek().symbol {
        "==" => (Relation::Equal, "=="),
        // Only in a condition is `=` likely to be meant as a comparison.
        "=" if is_in_condition => (Relation::Equal, "=="),
        "!=" | "<>" => (Relation::NotEqual, "!="),
        "<" => (Relation::Less, "<"),
        ">" => (Relation::Greater, ">"),
        "<=" | "=<" => (Relation::LessOrEqual, "<="),
        ">=" | "=>" => (Relation::GreaterOrEqual, ">="),
        _ => return Ok(Test::Truth(left)),
    };
    if !parser.at(proper) {
        parser.report(parser.wrong_symbol(proper));
    }
    parser.skip();
    Ok(Test::Comparison(left, relation, sum(parser)?))
}

fn sum<'a>(parser: &mut Parser<'a, '_>) -> Parsed<Expression<'a>> {
    let sign = parser.peek();
    // The minus negates the first product only.
    let is_negated = parser.eat("-");
    let mut first = product(parser)?;
    if is_negated {
        first = made(Term::Negated(first), parser.since(sign));
    }
    chain(parser, first, product, &OPERATORS[..2])
}

fn product<'a>(parser: &mut Parser<'a, '_>) -> Parsed<Expression<'a>> {
    let first = factor(parser)?;
    chain(parser, first, factor, &OPERATORS[2..])
}

fn chain<'a>(
    parser: &mut Parser<'a, '_>,
    first: Expression<'a>,
    operand: fn(&mut Parser<'a, '_>) -> Parsed<Expression<'a>>,
    operators: &[(&str, Operator)],
) -> Parsed<Expression<'a>> {
    let mut rest = Vec::new();
    while let Some(&(_, operator)) = operators.iter().find(|(symbol, _)| parser.at(symbol)) {
        parser.skip();
        rest.push((operator, operand(parser)?));
    }
    let Some((_, last)) = rest.last() else { return Ok(first) };
    let span = first.span.to(last.span);
    Ok(made(Term::Chain(first, rest), span))
}

fn factor<'a>(parser: &mut Parser<'a, '_>) -> Parsed<Expression<'a>> {
    let first = parser.peek();
    let term = match first.symbol {
        NUMBER | CHARACTER | "true" | "false" => Term::Literal(literal(parser)?),
        "(" => *parser.bracketed(")", expression)?.term,
        "new" => creation(parser)?,
        "super" => super_call(parser)?,
        "switch" => {
            parser.uses("switch-yield", first.span);
            Term::Switch(parser.nested(|parser| Ok(switch(parser)))?)
        }
        NAME => named(parser)?,
        _ => return Err(parser.expected("source-a-value")),
    };
    Ok(made(term, parser.since(first)))
}

fn named<'a>(parser: &mut Parser<'a, '_>) -> Parsed<Term<'a>> {
    let target = designator(parser)?;
    if parser.at("(") {
        return Ok(Term::Call(target, arguments(parser)?));
    }
    if let Some(operator) = compound_operator(parser, "assign-expression") {
        return Ok(Term::Update(target, operator, parser.nested(expression)?));
    }
    if eat_infix(parser, "map", "map-sum") {
        return Ok(Term::MapSum(target, designator(parser)?));
    }
    Ok(Term::Designator(target))
}

pub fn super_call<'a>(parser: &mut Parser<'a, '_>) -> Parsed<Term<'a>> {
    parser.eat_as("super", "super");
    if !parser.at("(") {
        return Err(parser.expected_symbol("("));
    }
    Ok(Term::Super(arguments(parser)?))
}

/// From the opening parenthesis on.
pub fn arguments<'a>(parser: &mut Parser<'a, '_>) -> Parsed<Vec<Expression<'a>>> {
    parser.bracketed(")", |parser| if parser.at(")") { Ok(Vec::new()) } else { separated(parser, argument) })
}

fn argument<'a>(parser: &mut Parser<'a, '_>) -> Parsed<Expression<'a>> {
    let first = parser.peek();
    if parser.ahead(1).symbol != "=>" {
        return expression(parser);
    }
    let variable = parser.name()?;
    parser.skip();
    Ok(made(Term::Arrow(variable, expression(parser)?), parser.since(first)))
}

fn creation<'a>(parser: &mut Parser<'a, '_>) -> Parsed<Term<'a>> {
    parser.skip();
    let (kind, next) = (path(parser)?, parser.peek());
    if next.symbol == "(" {
        parser.uses("new-parens", next.span);
        return Ok(Term::NewObject(kind, arguments(parser)?));
    }
    if next.symbol != "[" {
        parser.uses("new-plain", kind.name.span);
        return Ok(Term::NewObject(kind, Vec::new()));
    }
    let (mut sizes, mut elements) = (vec![parser.bracketed("]", expression)?], None);
    if parser.at("[") {
        parser.uses("matrix", parser.peek().span);
        sizes.push(parser.bracketed("]", expression)?);
    } else if parser.at("{") {
        parser.uses("array-init", parser.peek().span);
        let list = |parser: &mut Parser<'a, '_>| {
            if parser.at("}") { Ok(Vec::new()) } else { separated(parser, expression) }
        };
        elements = Some(parser.nested(|parser| {
            parser.skip();
            let elements = list(parser)?;
            parser.expect("}").map(|()| elements)
        })?);
    }
    Ok(Term::NewArray(kind, sizes, elements))
}
