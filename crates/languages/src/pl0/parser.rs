//! PL/0's parser.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};

use super::tree::{Action, Block, Body, Condition, Declaration, Expression, Statement};
use crate::syntax::{END, NAME, Name, Operand, Parsed, Parser, Reading, Test};

impl<'a> Operand<'a> for Name<'a> {
    fn parse(parser: &mut Parser<'a, '_>) -> Parsed<Self> {
        if parser.at(NAME) { parser.name() } else { Err(parser.expected("source-a-value")) }
    }
}

pub fn program<'a>(mut parser: Parser<'a, '_>) -> Option<Reading<'a, Block<'a>>> {
    if at_spelt(&parser, "program") && parser.ahead(1).symbol == NAME {
        parser.report(parser.lacks(Message::new("source-way-no-header")));
        parser.skip_to(0, &[]);
        parser.eat(";");
    }
    let program = block(&mut parser);
    let last = parser.previous().span;
    if parser.eat(".") {
        if !parser.at(END) {
            let warning = Diagnostic::warning(Code::TextIgnored).at(parser.peek().span);
            parser
                .findings
                .add(warning.related(parser.previous().span, Message::new("source-program-ends-here")));
        }
    } else if parser.at(END) {
        parser.missing(".");
    } else if parser.at(";") && parser.ahead(1).symbol == END {
        parser.report(parser.wrong_symbol("."));
    } else {
        // An `end` too many, or a `begin` too few, has put statements into the wrong procedure.
        parser.lose_track();
        parser.eat(";");
        if parser.lacking("end") < 0 {
            parser.report_surplus("end", "begin");
        } else if !parser.findings.has_errors() {
            let mistake = parser.mistake("source-text-after-end");
            parser.report(mistake.related(last, Message::new("source-program-ends-here")));
        }
    }
    parser.finish(program)
}

fn at_spelt(parser: &Parser<'_, '_>, word: &str) -> bool {
    parser.at(NAME) && parser.spelling(parser.peek()).eq_ignore_ascii_case(word)
}

fn block<'a>(parser: &mut Parser<'a, '_>) -> Block<'a> {
    let start = parser.peek().span;
    let mut declarations = Vec::new();
    loop {
        parser.correct_keyword(&["const", "var", "procedure", "begin"]);
        match parser.peek().symbol {
            "const" | "var" => section(parser, &mut declarations),
            "procedure" => declarations.extend(parser.nested(procedure)),
            _ => break,
        }
    }
    Block { declarations, start, opening: parser.peek().span, body: body(parser) }
}

/// A `const` or a `var` with its list. As in Wirth's compiler, more lists may follow the semicolon.
fn section<'a>(parser: &mut Parser<'a, '_>, declarations: &mut Vec<Declaration<'a>>) {
    let (start, keyword) = (parser.position(), parser.advance());
    let is_constant = keyword.symbol == "const";
    let mut read = |parser: &mut Parser<'a, '_>| loop {
        let name = parser.new_name()?;
        declarations.push(if is_constant {
            parser.assignment_sign("=")?;
            Declaration::Constant(name, parser.integer()?)
        } else {
            Declaration::Variable(name)
        });
        if parser.at(":") {
            return Err(parser.report(parser.lacks(Message::new("source-way-no-type"))));
        }
        if parser.eat(",") {
            continue;
        }
        if parser.at(NAME) && !parser.at_statement() {
            return Err(parser.expected_symbol(","));
        }
        parser.expect(";")?;
        let continues = matches!((is_constant, parser.ahead(1).symbol), (true, "=") | (false, "," | ";"));
        if !(parser.at(NAME) && continues) {
            return Ok(());
        }
    };
    if read(parser).is_err() {
        parser.skip_to(start, &[]);
        parser.excuse_since(start);
        parser.eat(";");
    }
}

fn procedure<'a>(parser: &mut Parser<'a, '_>) -> Parsed<Declaration<'a>> {
    let (start, keyword) = (parser.position(), parser.advance());
    let name = parser.new_name();
    if parser.at("(") {
        parser.report(parser.lacks(Message::new("source-way-no-arguments")));
        while !matches!(parser.peek().symbol, "begin" | END) && parser.advance().symbol != ")" {}
        parser.excuse_since(start);
    }
    if name.is_err() || parser.expect(";").is_err() {
        parser.skip_to(start, &[]);
        parser.excuse_since(start);
        parser.eat(";");
    }
    let header = parser.since(keyword);
    let block = Block { start: header, ..block(parser) };
    if parser.at(".") && parser.ahead(1).symbol != END {
        parser.report(parser.wrong_symbol(";"));
        parser.advance();
    } else if parser.at(".") {
        parser.report(parser.mistake("source-no-main-block"));
    } else if parser.expect(";").is_err() {
        parser.skip_to(parser.position(), &[]);
        parser.eat(";");
    }
    Ok(Declaration::Procedure(name?, block))
}

/// One statement. A `begin` here is at the level of the word that controls it.
fn body<'a>(parser: &mut Parser<'a, '_>) -> Body<'a> {
    let mut statements = Vec::new();
    parser.correct_keyword(&["begin"]);
    if parser.at("begin") {
        compound(parser, &mut statements)
    } else {
        statement(parser, &mut statements)
    }
    Body { statements, end: parser.previous().span }
}

fn inner_body<'a>(parser: &mut Parser<'a, '_>) -> Body<'a> {
    parser.nested(|parser| Ok(body(parser))).unwrap_or_default()
}

fn compound<'a>(parser: &mut Parser<'a, '_>, statements: &mut Vec<Statement<'a>>) {
    let opener = parser.advance();
    parser.open_block(opener, "end");
    loop {
        let start = parser.position();
        statement(parser, statements);
        parser.correct_keyword(&["end", "else"]);
        match parser.peek().symbol {
            ";" => parser.skip(),
            "end" | END => break,
            "." if parser.ahead(1).symbol == END || parser.lacking("end") > 0 => break,
            "const" | "var" | "procedure" if parser.lacking("end") > 0 => break,
            _ => recover_separator(parser, start),
        }
    }
    parser.close_block();
}

/// Something other than `;` or `end` follows the statement that began at `start`.
fn recover_separator(parser: &mut Parser<'_, '_>, start: usize) {
    match parser.peek().symbol {
        "else" => {
            parser.report(parser.mistake("source-semicolon-before-else"));
            parser.skip();
        }
        "." => {
            parser.report(parser.wrong_symbol(";"));
            parser.skip();
        }
        "const" | "var" | "procedure" => {
            let first = parser.position();
            parser.report(parser.mistake("source-late-declaration"));
            parser.skip_to(first, &[]);
            parser.excuse_since(first);
        }
        _ if parser.position() == start || parser.expect(";").is_err() => {
            parser.expected("source-a-statement");
            parser.skip_statement(start);
        }
        _ => {}
    }
}

fn statement<'a>(parser: &mut Parser<'a, '_>, statements: &mut Vec<Statement<'a>>) {
    if !at_spelt(parser, "read") && !at_spelt(parser, "write") {
        parser.correct_keyword(&["call", "begin", "end", "if", "while", "else"]);
    }
    let (start, first) = (parser.position(), parser.peek());
    let action = match first.symbol {
        "begin" => {
            let _ = parser.nested(|parser| {
                compound(parser, statements);
                Ok(())
            });
            return;
        }
        "if" => Ok(conditional(parser)),
        "while" => Ok(Action::While(Box::new(guard(parser, "do")), inner_body(parser))),
        NAME | "call" | "?" | "!" => simple_action(parser),
        ";" | "end" | "else" | "." | "const" | "var" | "procedure" | END => return,
        _ => Err(parser.expected("source-a-statement")),
    };
    match action {
        Ok(action) => statements.push(Statement { action, span: parser.since(first) }),
        Err(_) => parser.skip_statement(start),
    }
}

fn simple_action<'a>(parser: &mut Parser<'a, '_>) -> Parsed<Action<'a>> {
    let next = parser.ahead(1).symbol;
    let is_word = |parser: &Parser<'_, '_>, word| at_spelt(parser, word) && !matches!(next, ":=" | "=");
    if parser.eat("call") {
        let name = parser.name()?;
        if parser.at("(") {
            return Err(parser.report(parser.lacks(Message::new("source-way-no-arguments"))));
        }
        Ok(Action::Call(name))
    } else if parser.at("!") || is_word(parser, "write") {
        parser.advance();
        if at_list(parser) { parser.bracketed(")", values) } else { values(parser) }.map(Action::Write)
    } else if parser.at("?") || is_word(parser, "read") {
        parser.advance();
        if parser.at("(") { parser.bracketed(")", names) } else { names(parser) }.map(Action::Read)
    } else if parser.at_word(&["writeln", "print", "WRITELN", "PRINT"]) && next != ":=" {
        Err(parser.report(parser.wrong_symbol("!")))
    } else if parser.at_word(&["for", "repeat", "FOR", "REPEAT"]) && next != ":=" {
        Err(parser.report(parser.lacks(Message::new("source-way-do"))))
    } else if matches!(next, ";" | "end" | "else" | "." | "(") {
        Err(parser.report(parser.mistake("source-call-left-out")))
    } else {
        let name = parser.name()?;
        parser.assignment_sign(":=")?;
        Ok(Action::Assign(name, parser.expression()?))
    }
}

/// Whether the parenthesis here holds several values, and so is no part of an expression.
fn at_list(parser: &Parser<'_, '_>) -> bool {
    // In tokens. The bound keeps the reading linear where no parenthesis is closed.
    const LONGEST_FIRST_VALUE: usize = 1000;
    let mut depth = 0;
    for token in (0..LONGEST_FIRST_VALUE).map(|distance| parser.ahead(distance)) {
        depth += i32::from(token.symbol == "(") - i32::from(token.symbol == ")");
        if depth <= 0 || token.is_keyword() || matches!(token.symbol, ";" | "!" | END) {
            break;
        }
        if token.symbol == "," {
            return depth == 1;
        }
    }
    false
}

fn list<'a, 'f, T>(
    parser: &mut Parser<'a, 'f>,
    item: fn(&mut Parser<'a, 'f>) -> Parsed<T>,
) -> Parsed<Vec<T>> {
    let mut items = vec![item(parser)?];
    while parser.eat(",") {
        items.push(item(parser)?);
    }
    Ok(items)
}

fn names<'a>(parser: &mut Parser<'a, '_>) -> Parsed<Vec<Name<'a>>> {
    list(parser, Parser::name)
}

fn values<'a>(parser: &mut Parser<'a, '_>) -> Parsed<Vec<Expression<'a>>> {
    list(parser, Parser::expression)
}

fn conditional<'a>(parser: &mut Parser<'a, '_>) -> Action<'a> {
    let mut branches = Vec::new();
    loop {
        let (condition, then) = (guard(parser, "then"), inner_body(parser));
        let has_else = parser.eat("else");
        branches.push((condition, Body { end: parser.previous().span, ..then }));
        if !has_else || !parser.at("if") {
            return Action::If(branches, has_else.then(|| inner_body(parser)));
        }
    }
}

/// A keyword, its condition, and the word `last`. After a mistake it skips to the statement.
fn guard<'a>(parser: &mut Parser<'a, '_>, last: &'static str) -> Condition<'a> {
    let (start, keyword) = (parser.position(), parser.advance());
    let condition = if parser.eat("odd") {
        parser.expression().map(Condition::Odd)
    } else {
        parser.test().map(Condition::Comparison)
    };
    condition.and_then(|condition| parser.expect(last).map(|()| condition)).unwrap_or_else(|_| {
        parser.skip_to(start, &["then", "do"]);
        let _ = parser.eat("then") || parser.eat("do");
        Condition::Comparison(Test::unread(keyword.span))
    })
}
