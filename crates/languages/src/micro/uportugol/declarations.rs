//! The algorithm, its constants, variables and procedures.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};

use super::statements::{declare, enclosed};
use crate::micro::phrases::{constant, list, terminated};
use crate::micro::tree::{Block, Declaration, Function, Item, Role, Type};
use crate::syntax::{END, NAME, NUMBER, Name, Parsed, Parser, Reading, Token};

pub fn program<'a>(mut parser: Parser<'a, '_>) -> Option<Reading<'a, Vec<Item<'a>>>> {
    if is_bare_statements(&parser) {
        parser.report(parser.mistake("source-bare-statements"));
        return None;
    }
    let name = title(&mut parser).unwrap_or_else(|| Name::new("", parser.peek().span));
    let mut items = Vec::new();
    loop {
        parser.correct_keyword(&["constante", "variavel", "procedimento", "inicio"]);
        match parser.peek().symbol {
            "constante" | "variavel" => {
                items.extend(declaration(&mut parser).into_iter().map(Item::Declaration))
            }
            "procedimento" => items.extend(procedure(&mut parser).map(Item::Function)),
            "inicio" | END => break,
            _ if parser.lacking("fim") < 0 && parser.at_statement() => break,
            _ => {
                let start = parser.position();
                parser.expected("source-a-declaration");
                while !matches!(
                    parser.peek().symbol,
                    "constante" | "variavel" | "procedimento" | "inicio" | END
                ) {
                    parser.advance();
                }
                parser.excuse_since(start);
                parser.echo();
            }
        }
    }
    // Without its `inicio`, this may be the rest of a procedure that has a `fim` too many.
    if !parser.at("inicio") && items.iter().any(|item| matches!(item, Item::Function(_))) {
        parser.lose_track();
    }
    let (opening, body) = (parser.peek().span, body(&mut parser));
    let (role, parameters) = (Role::Algorithm, Vec::new());
    items.push(Item::Function(Function {
        name,
        role,
        parameters,
        is_header_sound: true,
        result: None,
        opening,
        body,
    }));
    if !parser.at(END) {
        let start = parser.position();
        let mistake = parser.mistake("source-text-after-end");
        // After another mistake, a procedure's body may have been taken for the algorithm's.
        if !parser.findings.has_errors() {
            parser.report(mistake.related(parser.previous().span, Message::new("source-program-ends-here")));
        }
        while parser.advance().symbol != END {}
        parser.excuse_since(start);
    }
    parser.finish(items)
}

/// Whether the text is statements or declarations, with nothing of the program around them.
fn is_bare_statements(parser: &Parser<'_, '_>) -> bool {
    let mut tokens = (0..).map(|distance| parser.ahead(distance)).take_while(|token| token.symbol != END);
    let is_frame = |token: Token| {
        let word = parser.spelling(token).to_lowercase();
        ["algoritmo", "inicio", "início", "fim"].contains(&word.as_str())
    };
    parser.at_statement() && !tokens.any(is_frame)
}

fn title<'a>(parser: &mut Parser<'a, '_>) -> Option<Name<'a>> {
    parser.expect("algoritmo").ok()?;
    if parser.previous().symbol != "algoritmo" {
        return None;
    }
    let name = parser.name().ok();
    while name.is_none() && !parser.peek().starts_line && !parser.at_statement() {
        parser.advance();
    }
    name
}

/// A `constante` or a `variavel` line.
pub fn declaration<'a>(parser: &mut Parser<'a, '_>) -> Vec<Declaration<'a>> {
    let declared = terminated(parser, |parser| {
        if parser.advance().symbol == "constante" {
            return constant(parser).map(|constant| vec![constant]);
        }
        let names = list(parser, Parser::new_name)?;
        refuse_initialiser(parser, &names[0])?;
        parser.expect(":")?;
        let kind = type_name(parser, &names[0])?;
        refuse_initialiser(parser, &names[0])?;
        Ok(names.into_iter().map(|name| Declaration::Variable(name, kind)).collect())
    });
    declared.unwrap_or_default()
}

fn refuse_initialiser(parser: &mut Parser<'_, '_>, name: &Name<'_>) -> Parsed<()> {
    if !parser.at("=") {
        return Ok(());
    }
    let example = format!("variavel {0}: inteiro; {0} = …;", name.text);
    let mistake =
        Diagnostic::error(Code::NotInLanguage).saying("source-initialiser").with("example", example);
    Err(parser.report(mistake.with("language", parser.grammar.name).at(parser.peek().span)))
}

fn type_name(parser: &mut Parser<'_, '_>, of: &Name<'_>) -> Parsed<Type> {
    parser.correct_keyword(&["inteiro"]);
    if parser.at(NAME) && !parser.peek().starts_line {
        return Err(parser.report(parser.lacks(Message::new("source-way-type").with("text", "inteiro"))));
    }
    parser.expect("inteiro")?;
    if !parser.eat("[") {
        return Ok(Type::Integer);
    }
    if matches!(parser.peek().symbol, NAME | NUMBER) {
        let size = parser.spelling(parser.peek());
        let example = format!("variavel {0}: inteiro[]; {0} = novo inteiro[{size}];", of.text);
        return Err(parser.report(parser.mistake("source-array-size").with("example", example)));
    }
    parser.expect("]").map(|()| Type::Array)
}

pub fn procedure<'a>(parser: &mut Parser<'a, '_>) -> Option<Function<'a>> {
    let (start, keyword) = (parser.position(), parser.advance());
    let name = parser.new_name().ok();
    let mut parameters = Vec::new();
    let result = name.as_ref().and_then(|name| signature(parser, name, &mut parameters).ok());
    let opening = parser.since(keyword);
    if result.is_none() {
        while !parser.at(END)
            && !(parser.at_statement() && (parser.peek().starts_line || parser.at("inicio")))
        {
            parser.advance();
        }
        parser.excuse_since(start);
    }
    let (is_header_sound, result) = (result.is_some(), result.unwrap_or(Some(Type::Unknown)));
    let body = body(parser);
    Some(Function { name: name?, role: Role::Plain, parameters, is_header_sound, result, opening, body })
}

/// Reads the parameters, and gives the result's type.
fn signature<'a>(
    parser: &mut Parser<'a, '_>,
    name: &Name<'a>,
    parameters: &mut Vec<(Name<'a>, Type)>,
) -> Parsed<Option<Type>> {
    if !parser.eat("(") {
        return Err(parser.expected_symbol("("));
    }
    while !parser.at(")") && (parameters.is_empty() || parser.eat(",")) {
        let parameter = parser.new_name()?;
        parser.expect(":")?;
        let kind = type_name(parser, &parameter)?;
        parameters.push((parameter, kind));
    }
    parser.expect(")")?;
    let result = parser.eat(":").then(|| type_name(parser, name)).transpose()?;
    if parser.at(";") || !parser.at_statement() {
        return Err(parser.expected_symbol("inicio"));
    }
    Ok(result)
}

fn body<'a>(parser: &mut Parser<'a, '_>) -> Block<'a> {
    let mut early = Vec::new();
    parser.correct_keyword(&["inicio", "variavel"]);
    let has_opener = parser.lacking("fim") >= 0;
    if has_opener && parser.at("variavel") {
        parser.report(parser.mistake("source-variables-before-start"));
        while matches!(parser.peek().symbol, "variavel" | "constante") {
            declare(parser, &mut early);
        }
    }
    if !parser.eat("inicio") {
        parser.expected_symbol("inicio");
        parser.supply("inicio");
    }
    let opener = Token { symbol: "inicio", ..parser.previous() };
    let mut body = enclosed(parser, opener, "fim");
    body.statements.splice(..0, early);
    body
}
