//! Blocks and statements.

use pilha_base::source::Span;

use super::declarations::{at_method, at_variables, variables};
use super::expressions::{
    arguments, at_foreach, compound_operator, condition, designator, eat_infix, expression, made, number,
    separated, super_call, truth_of,
};
use crate::microjava::tree::{
    Action, Arm, Block, Condition, Designator, Destructuring, Loop, Modifiers, Operator, Statement, Switch,
    Term,
};
use crate::syntax::{END, NAME, Parsed, Parser};

/// Names that no program declares, and that are no misspelt keywords either.
const PREDECLARED: &[&str] = &["int", "char", "bool", "set", "add", "addAll", "len", "chr", "ord", "this"];

/// Reads up to a semicolon, or skips there after a mistake.
pub fn terminated<'a, T>(
    parser: &mut Parser<'a, '_>,
    read: impl FnOnce(&mut Parser<'a, '_>) -> Parsed<T>,
) -> Option<T> {
    let start = parser.position();
    let result = read(parser).and_then(|inside| {
        // Whatever starts the next line is not part of this one.
        if !parser.at(";") && parser.peek().starts_line {
            parser.missing(";");
            return Ok(inside);
        }
        parser.expect(";").map(|()| inside)
    });
    if result.is_err() {
        parser.skip_statement(start);
        parser.eat(";");
    }
    result.ok()
}

/// Opens a block, with its brace or without.
pub fn opening_brace(parser: &mut Parser<'_, '_>) {
    if !parser.eat("{") {
        parser.missing("{");
        parser.supply("{");
    }
    parser.open_block(parser.previous(), "}");
}

pub fn block<'a>(parser: &mut Parser<'a, '_>) -> Block<'a> {
    opening_brace(parser);
    let mut statements = sequence(parser);
    while matches!(parser.peek().symbol, "case" | "default") && parser.lacking("}") <= 0 {
        parser.report(parser.mistake("source-stray-word").with("opener", "switch"));
        parser.skip_to(parser.position(), &[":"]);
        parser.eat(":");
        statements.extend(sequence(parser));
    }
    parser.close_block();
    Block { statements, end: parser.previous().span }
}

/// Statements up to a closing brace or a `case`.
fn sequence<'a>(parser: &mut Parser<'a, '_>) -> Vec<Statement<'a>> {
    let mut statements = Vec::new();
    loop {
        correct_word(parser);
        match parser.peek().symbol {
            "}" | "case" | "default" | END => return statements,
            _ if at_method(parser) && parser.lacking("}") > 0 => return statements,
            "else" => {
                // Where a brace is missing or too many, that is the mistake.
                if parser.lacking("}") == 0 {
                    parser.report(parser.mistake("source-stray-else"));
                }
                parser.skip();
            }
            _ => statements.push(statement(parser)),
        }
    }
}

fn correct_word(parser: &mut Parser<'_, '_>) {
    if !matches!(parser.ahead(1).symbol, "." | "::" | ":" | "%=") && !parser.at_word(PREDECLARED) {
        parser.correct_keyword(parser.grammar.landmarks);
    }
}

fn statement<'a>(parser: &mut Parser<'a, '_>) -> Statement<'a> {
    let (start, first) = (parser.position(), parser.peek());
    let action = match first.symbol {
        ";" => {
            parser.eat_as(";", "jku-syntax");
            None
        }
        "{" => parser.nested(|parser| Ok(Action::Block(block(parser).statements))).ok(),
        "if" => Some(conditional(parser)),
        "while" | "for" => Some(loop_testing_first(parser)),
        "do" => Some(do_loop(parser)),
        "foreach" => foreach(parser),
        "switch" => {
            parser.uses("switch", first.span);
            parser.nested(|parser| Ok(Action::Switch(Box::new(switch(parser))))).ok()
        }
        NAME if parser.ahead(1).symbol == ":" => {
            let label = parser.name().map(Action::Label).ok();
            parser.eat_as(":", "goto");
            label
        }
        NAME if at_variables(parser) => {
            parser.report(parser.mistake("mj-late-declaration"));
            variables(parser, Modifiers::default());
            parser.excuse_since(start);
            None
        }
        _ => terminated(parser, plain_statement),
    };
    Statement { action: action.unwrap_or(Action::Nothing), span: parser.since(first) }
}

/// What an `if` or a loop controls. It is one level deeper, with or without braces.
fn body<'a>(parser: &mut Parser<'a, '_>) -> Statement<'a> {
    let first = parser.peek();
    let read = parser.nested(|parser| {
        correct_word(parser);
        if matches!(parser.peek().symbol, "}" | "else" | END) {
            return Err(parser.expected("source-a-statement"));
        }
        if parser.at("{") {
            return Ok(Action::Block(block(parser).statements));
        }
        let mut statements = vec![statement(parser)];
        while let Some(Statement { action: Action::Label(_), .. }) = statements.last() {
            statements.push(body(parser));
        }
        Ok(Action::Block(statements))
    });
    Statement { action: read.unwrap_or(Action::Nothing), span: parser.since(first) }
}

/// A statement that a semicolon ends.
fn plain_statement<'a>(parser: &mut Parser<'a, '_>) -> Parsed<Action<'a>> {
    if parser.eat_as("break", "break") {
        Ok(Action::Break)
    } else if parser.eat_as("continue", "continue") {
        Ok(Action::Continue)
    } else if parser.eat_as("goto", "goto") {
        Ok(Action::Goto(parser.name()?))
    } else if parser.eat("yield") {
        Ok(Action::Yield(expression(parser)?))
    } else if parser.eat("return") {
        Ok(Action::Return(if matches!(parser.peek().symbol, ";" | "}") {
            None
        } else {
            Some(expression(parser)?)
        }))
    } else if parser.eat("read") {
        parenthesised(parser, designator).map(Action::Read)
    } else if parser.eat("print") {
        parenthesised(parser, |parser| {
            let value = expression(parser)?;
            Ok(Action::Print(value, if parser.eat(",") { Some(number(parser)?) } else { None }))
        })
    } else {
        simple(parser).map(|statement| statement.action)
    }
}

fn parenthesised<'a, T>(
    parser: &mut Parser<'a, '_>,
    read: impl FnOnce(&mut Parser<'a, '_>) -> Parsed<T>,
) -> Parsed<T> {
    if !parser.eat("(") {
        return Err(parser.expected_symbol("("));
    }
    let inside = read(parser)?;
    parser.expect(")").map(|()| inside)
}

/// A statement that can also stand in a loop's heading.
fn simple<'a>(parser: &mut Parser<'a, '_>) -> Parsed<Statement<'a>> {
    let first = parser.peek();
    let action = match first.symbol {
        "[" => destructuring(parser)?,
        "super" => Action::Evaluate(made(super_call(parser)?, parser.since(first))),
        NAME if at_variables(parser) => return Err(parser.report(parser.mistake("mj-late-declaration"))),
        NAME => {
            let target = designator(parser)?;
            after_designator(parser, target)?
        }
        _ => return Err(parser.expected("source-a-statement")),
    };
    Ok(Statement { action, span: parser.since(first) })
}

fn after_designator<'a>(parser: &mut Parser<'a, '_>, target: Designator<'a>) -> Parsed<Action<'a>> {
    if let Some(operator) = compound_operator(parser, "compound-assign") {
        return Ok(Action::Update(target, operator, expression(parser)?));
    }
    for (symbol, operator) in [("++", Operator::Add), ("--", Operator::Subtract)] {
        if parser.eat_as(symbol, "increment") {
            return Ok(Action::Step(target, operator));
        }
    }
    if parser.at("(") {
        let (start, arguments) = (target.span, arguments(parser)?);
        return Ok(Action::Evaluate(made(Term::Call(target, arguments), start.to(parser.previous().span))));
    }
    if at_foreach(parser) {
        parser.skip();
        parser.eat_as(NAME, "foreach-arrow");
        return parenthesised(parser, |parser| {
            let variable = parser.name()?;
            parser.skip();
            Ok(Action::Foreach(variable, target, Box::new(body(parser))))
        });
    }
    if parser.at(";") && target.selectors.is_empty() {
        let mistake = parser.mistake("source-name-alone").with("text", target.path.name.text);
        return Err(parser.report(mistake.at(target.span)));
    }
    parser.assignment_sign("=")?;
    let value = expression(parser)?;
    match *value.term {
        Term::Designator(left) if eat_infix(parser, "union", "set") => {
            Ok(Action::Union(Box::new([target, left, designator(parser)?])))
        }
        _ => Ok(Action::Assign(target, value)),
    }
}

fn destructuring<'a>(parser: &mut Parser<'a, '_>) -> Parsed<Action<'a>> {
    parser.eat_as("[", "destructuring");
    let (mut places, mut rest) = (Vec::new(), None);
    loop {
        if parser.eat_as("*", "destructuring-rest") {
            rest = Some(designator(parser)?);
            break;
        }
        places.push(if parser.at(NAME) { Some(designator(parser)?) } else { None });
        if !parser.eat(",") {
            break;
        }
    }
    parser.expect("]")?;
    parser.expect("=")?;
    Ok(Action::Destructure(Box::new(Destructuring { places, rest, array: designator(parser)? })))
}

/// A keyword and its parentheses. After a mistake it skips to the statement that they control.
fn heading<'a, T>(
    parser: &mut Parser<'a, '_>,
    read: impl FnOnce(&mut Parser<'a, '_>) -> Parsed<T>,
) -> Option<T> {
    let (start, keyword) = (parser.position(), parser.advance());
    let result = parenthesised(parser, read);
    if result.is_ok() {
        return result.ok();
    }
    let mut depth = parser.parentheses_open_since(start);
    loop {
        parser.skip_to(start, &["(", ")"]);
        match parser.peek().symbol {
            "(" => depth += 1,
            ")" => depth -= 1,
            ";" if keyword.symbol == "for" && !parser.ahead(1).starts_line => {}
            _ => break,
        }
        if parser.advance().symbol == ")" && depth <= 0 {
            break;
        }
    }
    if keyword.symbol == "for" {
        parser.excuse_since(start);
    }
    None
}

fn unread<'a>(span: Span) -> Condition<'a> {
    truth_of(made(Term::Unread, span))
}

fn conditional<'a>(parser: &mut Parser<'a, '_>) -> Action<'a> {
    let mut branches = Vec::new();
    loop {
        let keyword = parser.peek().span;
        parser.uses("if", keyword);
        branches.push((heading(parser, condition).unwrap_or_else(|| unread(keyword)), body(parser)));
        if !matches!(parser.ahead(1).symbol, "." | "::" | ":" | "%=") {
            parser.correct_keyword(&["else"]);
        }
        let has_else = parser.eat("else");
        if !has_else || !parser.at("if") {
            return Action::If(branches, has_else.then(|| Box::new(body(parser))));
        }
    }
}

fn loop_testing_first<'a>(parser: &mut Parser<'a, '_>) -> Action<'a> {
    let keyword = parser.peek();
    parser.uses(keyword.symbol, keyword.span);
    let parts = heading(parser, |parser| {
        if keyword.symbol == "while" {
            return Ok((Vec::new(), Some(condition(parser)?), Vec::new()));
        }
        let start = statements_before(parser, ";")?;
        parser.expect(";")?;
        let test = if parser.at(";") { None } else { Some(condition(parser)?) };
        parser.expect(";")?;
        Ok((start, test, statements_before(parser, ")")?))
    });
    let (start, condition, step) =
        parts.unwrap_or_else(|| (Vec::new(), Some(unread(keyword.span)), Vec::new()));
    Action::Loop(Box::new(Loop { tests_first: true, start, condition, step, body: body(parser) }))
}

fn statements_before<'a>(parser: &mut Parser<'a, '_>, end: &str) -> Parsed<Vec<Statement<'a>>> {
    let statements = if parser.at(end) { Vec::new() } else { separated(parser, simple)? };
    if let Some(second) = statements.get(1) {
        parser.uses("for-lists", second.span);
    }
    Ok(statements)
}

fn do_loop<'a>(parser: &mut Parser<'a, '_>) -> Action<'a> {
    let keyword = parser.peek().span;
    parser.eat_as("do", "do-while");
    let body = body(parser);
    let parts = terminated(parser, |parser| {
        parser.correct_keyword(&["while"]);
        if !parser.eat("while") {
            return Err(parser.expected_symbol("while"));
        }
        parenthesised(parser, |parser| {
            if parser.at(")") {
                parser.uses("do-while-step", parser.peek().span);
                return Ok((None, Vec::new()));
            }
            let test = condition(parser)?;
            let step = if parser.eat_as(",", "do-while-step") { vec![simple(parser)?] } else { Vec::new() };
            Ok((Some(test), step))
        })
    });
    let (condition, step) = parts.unwrap_or_else(|| (Some(unread(keyword)), Vec::new()));
    Action::Loop(Box::new(Loop { tests_first: false, start: Vec::new(), condition, step, body }))
}

fn foreach<'a>(parser: &mut Parser<'a, '_>) -> Option<Action<'a>> {
    parser.uses("foreach-colon", parser.peek().span);
    let parts = heading(parser, |parser| {
        let variable = parser.name()?;
        parser.expect(":")?;
        Ok((variable, designator(parser)?))
    });
    let body = body(parser);
    parts.map(|(variable, array)| Action::Foreach(variable, array, Box::new(body)))
}

pub fn switch<'a>(parser: &mut Parser<'a, '_>) -> Switch<'a> {
    let keyword = parser.peek().span;
    let selector = heading(parser, expression).unwrap_or_else(|| made(Term::Unread, keyword));
    opening_brace(parser);
    correct_word(parser);
    if !matches!(parser.peek().symbol, "case" | "default" | "}") {
        parser.expected_symbol("case");
        sequence(parser);
    }
    let mut arms = Vec::new();
    while matches!(parser.peek().symbol, "case" | "default") {
        let (start, word) = (parser.position(), parser.peek());
        let value = if parser.eat_as("default", "default") {
            Ok(None)
        } else {
            parser.skip();
            number(parser).map(Some)
        };
        let span = parser.since(word);
        if value.and_then(|_| parser.expect(":")).is_err() {
            parser.skip_to(start, &[":"]);
            parser.eat(":");
        }
        arms.push(Arm { value: value.unwrap_or_default(), span, statements: sequence(parser) });
    }
    parser.close_block();
    Switch { selector, arms, end: parser.previous().span }
}
