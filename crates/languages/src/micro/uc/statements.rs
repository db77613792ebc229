//! Blocks and the statements that have them.

use pilha_base::diagnostic::Message;
use pilha_base::source::Span;

use super::declarations::{self, at_function, correct_type};
use crate::micro::phrases::{assignment, place, simple_statement, terminated, value_of};
use crate::micro::tree::{Action, Arm, Block, Branch, Count, Statement, Test};
use crate::syntax::{DIRECTIVE, END, NAME, Parsed, Parser, Token};

/// A function is one scope, so the statements join those around the braces. Returns the closing brace.
pub fn block<'a>(parser: &mut Parser<'a, '_>, statements: &mut Vec<Statement<'a>>) -> Span {
    if !parser.at("{") && parser.lacking("}") >= 0 {
        return body_without_braces(parser, statements);
    }
    let brace = opening_brace(parser);
    parser.open_block(brace, "}");
    loop {
        sequence(parser, statements, false);
        if !matches!(parser.peek().symbol, "case" | "default") || parser.ends_at_foreign_word("switch") {
            break;
        }
        parser.skip_to(parser.position(), &[":"]);
        parser.eat(":");
    }
    parser.close_block();
    parser.previous().span
}

/// The text has no `}` to spare, so both braces are missing. That is one mistake.
fn body_without_braces<'a>(parser: &mut Parser<'a, '_>, statements: &mut Vec<Statement<'a>>) -> Span {
    let end = parser.previous().span.end;
    parser.report(parser.mistake("source-no-braces").at(Span { start: end, end }));
    // While a block lacks its end, the next function ends it.
    parser.supply("{");
    sequence(parser, statements, false);
    parser.supply("}");
    parser.previous().span
}

fn opening_brace(parser: &mut Parser<'_, '_>) -> Token {
    if !parser.eat("{") {
        parser.missing("{");
        parser.supply("{");
    }
    parser.previous()
}

/// Statements up to a closing brace or a label.
fn sequence<'a>(parser: &mut Parser<'a, '_>, statements: &mut Vec<Statement<'a>>, is_arm: bool) {
    loop {
        correct_word(parser);
        match parser.peek().symbol {
            "}" | "case" | "default" | END => return,
            _ if at_function(parser) && parser.lacking("}") > 0 => return,
            "int" | "void" | "const" if !is_arm => declaration(parser, statements),
            NAME if is_arm && parser.at_word(&["break"]) && parser.ahead(1).symbol == ";" => {
                terminated(parser, |parser| -> Parsed<()> {
                    Err(parser.report(parser.lacks(Message::new("source-way-break-in-switch"))))
                });
            }
            "else" => {
                // Where a brace is missing or too many, that is the mistake.
                if parser.lacking("}") == 0 {
                    parser.report(parser.mistake("source-stray-else"));
                }
                parser.advance();
            }
            _ => statement(parser, statements),
        }
    }
}

fn correct_word(parser: &mut Parser<'_, '_>) {
    correct_type(parser);
    parser.correct_keyword(parser.grammar.landmarks);
}

fn declaration<'a>(parser: &mut Parser<'a, '_>, statements: &mut Vec<Statement<'a>>) {
    let (start, span) = (parser.position(), parser.peek().span);
    let declared = if at_function(parser) {
        parser.report(parser.mistake("source-nested-function"));
        parser.nested(|parser| Ok(declarations::function(parser))).ok();
        parser.excuse_name_at(start + 1);
        Vec::new()
    } else if parser.at("const") {
        Vec::from_iter(declarations::constant_declaration(parser, false))
    } else {
        declarations::variables(parser)
    };
    statements.extend(declared.into_iter().map(|one| Statement { action: Action::Declare(one), span }));
}

fn statement<'a>(parser: &mut Parser<'a, '_>, statements: &mut Vec<Statement<'a>>) {
    let first = parser.peek();
    let action = match first.symbol {
        ";" => return parser.skip(),
        "{" => parser.nested(|parser| Ok(block(parser, statements))).ok().and(None),
        "if" => Some(conditional(parser)),
        "while" => Some(Action::While(Box::new(guard(parser)), body(parser))),
        "for" => counted_loop(parser, statements),
        "switch" => parser.nested(|parser| Ok(switch(parser))).ok(),
        "int" | "void" | "const" => {
            parser.report(parser.mistake("source-declaration-as-body"));
            return declaration(parser, statements);
        }
        DIRECTIVE => return declarations::skip_directive(parser),
        NAME if parser.at_word(&["do"]) && parser.ahead(1).symbol == "{" => {
            return do_loop(parser, statements);
        }
        _ => return statements.extend(simple_statement(parser)),
    };
    statements.extend(action.map(|action| Statement { action, span: first.span }));
}

/// What an `if` or a loop controls. It is one level deeper, with or without braces.
fn body<'a>(parser: &mut Parser<'a, '_>) -> Block<'a> {
    let mut statements = Vec::new();
    let read = parser.nested(|parser| {
        correct_word(parser);
        match parser.peek().symbol {
            "{" => return Ok(block(parser, &mut statements)),
            "}" | "else" | END => return Err(parser.expected("source-a-statement")),
            _ => statement(parser, &mut statements),
        }
        Ok(parser.previous().span)
    });
    Block { statements, end: read.unwrap_or_default() }
}

/// A keyword and its parentheses. After a mistake it skips to the statement that they control.
fn header<'a, 'f, T>(parser: &mut Parser<'a, 'f>, read: fn(&mut Parser<'a, 'f>) -> Parsed<T>) -> Option<T> {
    let (start, keyword) = (parser.position(), parser.advance());
    let opened = if parser.eat("(") { Ok(()) } else { Err(parser.expected_symbol("(")) };
    let result = opened.and_then(|()| read(parser)).and_then(|inside| parser.expect(")").map(|()| inside));
    if result.is_err() {
        skip_header(parser, start, keyword);
    }
    result.ok()
}

fn skip_header(parser: &mut Parser<'_, '_>, start: usize, keyword: Token) {
    let mut depth = parser.parentheses_open_since(start);
    loop {
        parser.skip_to(start, &["(", ")"]);
        match parser.peek().symbol {
            "(" => depth += 1,
            ")" => depth -= 1,
            ";" if keyword.symbol == "for" && !parser.ahead(1).starts_line => {}
            _ => break,
        }
        parser.advance();
        let continues = parser.peek().is_relation() || matches!(parser.peek().symbol, "&&" | "||" | ")");
        if depth <= 0 && parser.previous().symbol == ")" && !continues {
            break;
        }
    }
    if keyword.symbol == "for" {
        parser.excuse_since(start);
    }
}

fn guard<'a>(parser: &mut Parser<'a, '_>) -> Test<'a> {
    let keyword = parser.peek();
    let test = header(parser, Parser::test).unwrap_or_else(|| Test::unread(keyword.span));
    // `if (a < b) && (b < c)`
    if matches!(parser.peek().symbol, "&&" | "||") {
        let start = parser.position();
        parser.expected("source-a-statement");
        skip_header(parser, start, keyword);
    }
    test
}

fn conditional<'a>(parser: &mut Parser<'a, '_>) -> Action<'a> {
    let mut branches = Vec::new();
    loop {
        let (test, mut then) = (guard(parser), body(parser));
        parser.correct_keyword(&["else"]);
        if parser.at_word(&["elif", "elseif", "elsif"]) {
            parser.report(parser.wrong_symbol("else if"));
            branches.push(Branch { test, body: then, sequel: Vec::new() });
            continue;
        }
        let has_else = parser.eat("else");
        then.end = parser.previous().span;
        branches.push(Branch { test, body: then, sequel: Vec::new() });
        if !has_else || !parser.at("if") {
            return Action::If(branches, has_else.then(|| body(parser)));
        }
    }
}

fn counted_loop<'a>(parser: &mut Parser<'a, '_>, statements: &mut Vec<Statement<'a>>) -> Option<Action<'a>> {
    let count = header(parser, count);
    let mut body = body(parser);
    if count.is_none() {
        statements.append(&mut body.statements);
    }
    Some(Action::For(count?, body))
}

fn count<'a>(parser: &mut Parser<'a, '_>) -> Parsed<Box<Count<'a>>> {
    if parser.at("int") {
        return Err(parser.report(parser.mistake("source-declaration-in-for")));
    }
    let start = assignment(parser)?;
    parser.expect(";")?;
    let test = parser.test()?;
    parser.expect(";")?;
    Ok(Box::new(Count { start, test, step: assignment(parser)? }))
}

/// C's `do … while` is one mistake. Its `while (…);` then reads as a loop of its own.
fn do_loop<'a>(parser: &mut Parser<'a, '_>, statements: &mut Vec<Statement<'a>>) {
    parser.report(parser.lacks(Message::new("source-way-do")));
    parser.advance();
    statements.append(&mut body(parser).statements);
}

fn switch<'a>(parser: &mut Parser<'a, '_>) -> Action<'a> {
    let keyword = parser.peek();
    let selector = header(parser, |parser| {
        let selector = place(parser)?;
        if matches!(parser.peek().symbol, "+" | "-" | "*" | "/" | "%" | "(") {
            return Err(parser.report(parser.mistake("source-selector")));
        }
        Ok(value_of(selector))
    });
    let brace = opening_brace(parser);
    parser.open_block(Token { symbol: "switch", ..brace }, "}");
    let (mut arms, mut otherwise) = (Vec::new(), None);
    correct_word(parser);
    if !parser.at("case") {
        parser.expected_symbol("case");
        sequence(parser, &mut Vec::new(), true);
    }
    while matches!(parser.peek().symbol, "case" | "default") {
        if otherwise.is_some() {
            parser.report(parser.mistake("source-arm-after-default").with("keyword", "default"));
        }
        let is_default = parser.at("default");
        let arm = arm(parser);
        if is_default { otherwise = Some(arm.body) } else { arms.push(arm) }
    }
    parser.close_block();
    Action::Switch(selector.unwrap_or_else(|| Test::unread(keyword.span).left), arms, otherwise)
}

fn arm<'a>(parser: &mut Parser<'a, '_>) -> Arm<'a> {
    let (start, keyword) = (parser.position(), parser.advance());
    let value = if keyword.symbol == "case" { parser.integer() } else { Ok(0) };
    let label = parser.since(keyword);
    if value.and_then(|_| parser.expect(":")).is_err() {
        parser.skip_to(start, &[":"]);
        parser.eat(":");
    }
    if keyword.symbol == "case" && matches!(parser.peek().symbol, "case" | "default" | "}") {
        parser.resume();
        parser.report(parser.mistake("source-empty-arm").at(label));
    }
    let mut statements = Vec::new();
    sequence(parser, &mut statements, true);
    Arm { value: value.unwrap_or(0), label, body: Block { statements, end: parser.previous().span } }
}
