//! Lists of statements, and the statements that have them.

use pilha_base::code::Code;
use pilha_base::diagnostic::Diagnostic;
use pilha_isa::meaning::Relation;

use super::declarations::{declaration, procedure};
use crate::micro::phrases::{place, simple_statement, terminated, value_of};
use crate::micro::tree::{Action, Arm, Assignment, Block, Branch, Count, Expression, Place, Statement, Test};
use crate::syntax::{END, Name, Operator, Parsed, Parser, Term, Token};

/// The word that opens the block which `word` closes or continues.
fn opener_of(word: &str) -> Option<&'static str> {
    Some(match word {
        "fim" => "inicio",
        "senao" | "fimse" => "se",
        "fimenquanto" => "enquanto",
        "fimpara" => "para",
        "ate" => "repita",
        "seja" | "outrocaso" | "fimcaso" => "caso",
        _ => return None,
    })
}

/// Statements up to one of `ends`, or to where the innermost block should have ended.
fn sequence<'a>(parser: &mut Parser<'a, '_>, ends: &[&str]) -> Block<'a> {
    let mut statements = Vec::new();
    loop {
        parser.correct_keyword(parser.grammar.landmarks);
        join_closer(parser);
        let symbol = parser.peek().symbol;
        match opener_of(symbol) {
            _ if symbol == END || ends.contains(&symbol) => break,
            Some(opener) if parser.ends_at_foreign_word(opener) => break,
            Some(_) => skip_rest_of_stray(parser),
            None if matches!(symbol, "procedimento" | "inicio") && parser.lacks_an_end() => break,
            None => statement(parser, &mut statements),
        }
    }
    Block { statements, end: parser.peek().span }
}

/// `fim se` is `fimse` in other kinds of Portugol.
fn join_closer(parser: &mut Parser<'_, '_>) {
    let (first, second) = (parser.peek(), parser.ahead(1));
    let pair =
        parser.grammar.pairs.iter().find(|(opener, closer)| *opener == second.symbol && closer.len() > 3);
    if let Some(&(_, closer)) = pair.filter(|_| first.symbol == "fim" && !second.starts_line) {
        let (span, text) = (first.span.to(second.span), format!("fim {}", second.symbol));
        parser.report(parser.wrong_symbol(closer).with("text", text).at(span));
        parser.read_as(";");
        parser.advance();
        parser.read_as(closer);
    }
}

fn skip_rest_of_stray(parser: &mut Parser<'_, '_>) {
    if matches!(parser.previous().symbol, "ate" | "seja" | "outrocaso") {
        parser.skip_to(parser.position() - 1, &["faca", ":"]);
    }
    let _ = parser.eat(";") || parser.eat("faca") || parser.eat(":");
}

/// The statements after `opener`, and their closing word.
pub fn enclosed<'a>(parser: &mut Parser<'a, '_>, opener: Token, closer: &'static str) -> Block<'a> {
    parser.open_block(opener, closer);
    let block = sequence(parser, &[closer]);
    close(parser);
    block
}

fn close(parser: &mut Parser<'_, '_>) {
    if parser.close_block() && !matches!(parser.previous().symbol, "fim" | "ate") {
        parser.eat(";");
    }
}

pub fn declare<'a>(parser: &mut Parser<'a, '_>, statements: &mut Vec<Statement<'a>>) {
    let span = parser.peek().span;
    statements
        .extend(declaration(parser).into_iter().map(|one| Statement { action: Action::Declare(one), span }));
}

fn statement<'a>(parser: &mut Parser<'a, '_>, statements: &mut Vec<Statement<'a>>) {
    let first = parser.peek();
    let read = match first.symbol {
        "variavel" | "constante" => return declare(parser, statements),
        "se" => conditional,
        "enquanto" => while_loop,
        "para" => counted_loop,
        "repita" => repeat_loop,
        "caso" => selection,
        "procedimento" | "inicio" => return misplaced_body(parser, statements),
        _ => return statements.extend(simple_statement(parser)),
    };
    let action = parser.nested(|parser| Ok(read(parser)));
    statements.extend(action.ok().map(|action| Statement { action, span: first.span }));
}

/// A procedure inside another, or Pascal's `inicio … fim` around a few statements.
fn misplaced_body<'a>(parser: &mut Parser<'a, '_>, statements: &mut Vec<Statement<'a>>) {
    let _ = parser.nested(|parser| {
        if parser.at("inicio") {
            parser.expected("source-a-statement");
            let opener = parser.advance();
            statements.append(&mut enclosed(parser, opener, "fim").statements);
        } else {
            parser.report(parser.mistake("source-nested-function"));
            parser.excuse_name_at(parser.position() + 1);
            procedure(parser);
        }
        Ok(())
    });
}

/// A keyword, what `read` takes, and the word `last`. After a mistake it skips to the statements.
fn header<'a, 'f, T>(
    parser: &mut Parser<'a, 'f>,
    read: fn(&mut Parser<'a, 'f>) -> Parsed<T>,
    last: &'static str,
) -> Option<T> {
    let start = parser.position();
    parser.advance();
    let result = read(parser).and_then(|inside| parser.expect(last).map(|()| inside));
    if result.is_err() {
        parser.skip_to(start, &["entao", "faca", ":"]);
        while parser.at("ate") && !parser.peek().starts_line {
            parser.advance();
            parser.skip_to(start, &["faca"]);
        }
        let _ = parser.eat("entao") || parser.eat("faca") || parser.eat(":");
    }
    result.ok()
}

fn guard<'a>(parser: &mut Parser<'a, '_>, last: &'static str) -> Test<'a> {
    let keyword = parser.peek();
    header(parser, Parser::test, last).unwrap_or_else(|| Test::unread(keyword.span))
}

/// Each `senao se` has a `fimse` of its own, but the chain is read in a loop, as in uC.
fn conditional<'a>(parser: &mut Parser<'a, '_>) -> Action<'a> {
    let mut branches = Vec::new();
    let otherwise = loop {
        parser.open_block(parser.peek(), "fimse");
        let test = guard(parser, "entao");
        branches.push(Branch { test, body: sequence(parser, &["senao", "fimse"]), sequel: Vec::new() });
        if !parser.eat("senao") {
            break None;
        }
        if !parser.at("se") {
            break Some(sequence(parser, &["fimse"]));
        }
    };
    for branch in branches.iter_mut().skip(1).rev() {
        close(parser);
        branch.sequel = sequence(parser, &["fimse"]).statements;
    }
    close(parser);
    Action::If(branches, otherwise)
}

fn while_loop<'a>(parser: &mut Parser<'a, '_>) -> Action<'a> {
    let keyword = parser.peek();
    Action::While(Box::new(guard(parser, "faca")), enclosed(parser, keyword, "fimenquanto"))
}

fn counted_loop<'a>(parser: &mut Parser<'a, '_>) -> Action<'a> {
    let keyword = parser.peek();
    let count = header(parser, count, "faca");
    let body = enclosed(parser, keyword, "fimpara");
    match count {
        Some(count) => Action::For(count, body),
        None => Action::While(Box::new(Test::unread(keyword.span)), body),
    }
}

/// `i = a ate b passo n` is uC's `i = a; i <= b; i = i + n`.
fn count<'a>(parser: &mut Parser<'a, '_>) -> Parsed<Box<Count<'a>>> {
    let name: Name<'a> = parser.name()?;
    let counter = || Place { name: name.clone(), index: None, span: name.span };
    parser.assignment_sign("=")?;
    let start = Assignment { place: counter(), value: parser.expression()? };
    parser.expect("ate")?;
    let bound = parser.expression()?;
    parser.correct_keyword(&["passo"]);
    let keyword = parser.peek();
    let (amount, span) =
        if parser.eat("passo") { (parser.integer()?, parser.since(keyword)) } else { (1, name.span) };
    if amount == 0 {
        parser.findings.add(Diagnostic::warning(Code::ZeroStep).at(span));
    }
    let relation = if amount < 0 { Relation::GreaterOrEqual } else { Relation::LessOrEqual };
    let increase = vec![(Operator::Add, Expression { term: Term::Number(amount), span })];
    let next =
        Expression { term: Term::Chain(Box::new(value_of(counter())), increase), span: name.span.to(span) };
    let test = Test { left: value_of(counter()), relation, right: bound };
    Ok(Box::new(Count { start, test, step: Assignment { place: counter(), value: next } }))
}

fn repeat_loop<'a>(parser: &mut Parser<'a, '_>) -> Action<'a> {
    let keyword = parser.advance();
    let body = enclosed(parser, keyword, "ate");
    let test = (parser.previous().symbol == "ate").then(|| terminated(parser, Parser::test)).flatten();
    Action::Repeat(body, Box::new(test.unwrap_or_else(|| Test::unread(keyword.span))))
}

fn selection<'a>(parser: &mut Parser<'a, '_>) -> Action<'a> {
    const ENDS: [&str; 3] = ["seja", "outrocaso", "fimcaso"];
    let (start, keyword) = (parser.position(), parser.advance());
    parser.open_block(keyword, "fimcaso");
    let selector = place(parser).map(value_of).unwrap_or_else(|_| Test::unread(keyword.span).left);
    parser.correct_keyword(&ENDS);
    if !ENDS.contains(&parser.peek().symbol) {
        if matches!(parser.peek().symbol, "+" | "-" | "*" | "/" | "%" | "(") {
            parser.report(parser.mistake("source-selector"));
        }
        parser.expected_symbol("seja");
        parser.skip_to(start, &[]);
        parser.eat(";");
        sequence(parser, &ENDS);
    }
    let (mut arms, mut otherwise) = (Vec::new(), None);
    while matches!(parser.peek().symbol, "seja" | "outrocaso") {
        let first = parser.peek();
        if otherwise.is_some() {
            parser.report(parser.mistake("source-arm-after-default").with("keyword", "outrocaso"));
        }
        if first.symbol == "seja" {
            let value = header(parser, Parser::integer, "faca").unwrap_or(0);
            let label = parser.since(first);
            let body = Block { statements: sequence(parser, &ENDS).statements, end: parser.previous().span };
            arms.push(Arm { value, label, body });
        } else {
            header(parser, |_| Ok(()), ":");
            otherwise = Some(sequence(parser, &ENDS));
        }
    }
    close(parser);
    Action::Switch(selector, arms, otherwise)
}
