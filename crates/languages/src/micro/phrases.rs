//! The operands and simple statements that uC and uPortugol write alike but for their keywords.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};

use super::tree::{Action, Assignment, Call, Declaration, Expression, Operand, Place, Printed, Statement};
use crate::syntax;
use crate::syntax::{NAME, Parsed, Parser, STRING, Term};

impl<'a> syntax::Operand<'a> for Operand<'a> {
    fn parse(parser: &mut Parser<'a, '_>) -> Parsed<Self> {
        if parser.at(NAME)
            && matches!(parser.ahead(1).symbol, "int" | "inteiro")
            && !parser.ahead(1).starts_line
        {
            parser.correct_keyword(parser.grammar.keywords);
        }
        match parser.peek().symbol {
            "new" => new_array(parser, "int"),
            "novo" => new_array(parser, "inteiro"),
            NAME if parser.ahead(1).symbol == "(" => call(parser).map(Operand::Call),
            NAME => place(parser).map(Operand::Place),
            _ => Err(parser.expected("source-a-value")),
        }
    }
}

fn new_array<'a>(parser: &mut Parser<'a, '_>, element: &'static str) -> Parsed<Operand<'a>> {
    parser.advance();
    if parser.at(NAME) {
        parser.report(parser.lacks(Message::new("source-way-type").with("text", element)));
        parser.read_as(element);
    }
    parser.expect(element)?;
    match parser.peek().symbol {
        "{" => parser.bracketed("}", |parser| list(parser, Parser::integer)).map(Operand::ArrayOf),
        "[" => parser.bracketed("]", Parser::expression).map(|length| Operand::NewArray(Box::new(length))),
        _ => Err(parser.expected_symbol("[")),
    }
}

/// One or more items with commas between them.
pub fn list<'a, 'f, T>(
    parser: &mut Parser<'a, 'f>,
    item: fn(&mut Parser<'a, 'f>) -> Parsed<T>,
) -> Parsed<Vec<T>> {
    let mut items = vec![item(parser)?];
    while parser.eat(",") {
        items.push(item(parser)?);
    }
    if matches!(parser.peek().symbol, NAME | STRING | syntax::NUMBER) && !parser.at_statement() {
        return Err(parser.expected_symbol(","));
    }
    Ok(items)
}

fn call<'a>(parser: &mut Parser<'a, '_>) -> Parsed<Call<'a>> {
    let name = parser.name()?;
    let arguments = parser.bracketed(")", |parser| {
        if parser.at(")") { Ok(Vec::new()) } else { list(parser, Parser::expression) }
    })?;
    Ok(Call { name, arguments })
}

pub fn place<'a>(parser: &mut Parser<'a, '_>) -> Parsed<Place<'a>> {
    let (first, name) = (parser.peek(), parser.name()?);
    let index =
        parser.at("[").then(|| parser.bracketed("]", Parser::expression).map(Box::new)).transpose()?;
    Ok(Place { name, index, span: parser.since(first) })
}

pub fn value_of(place: Place<'_>) -> Expression<'_> {
    Expression { span: place.span, term: Term::Operand(Operand::Place(place)) }
}

pub fn assignment<'a>(parser: &mut Parser<'a, '_>) -> Parsed<Assignment<'a>> {
    let place = place(parser)?;
    parser.assignment_sign("=")?;
    Ok(Assignment { place, value: parser.expression()? })
}

/// `NAME = 3`, after its keywords.
pub fn constant<'a>(parser: &mut Parser<'a, '_>) -> Parsed<Declaration<'a>> {
    let name = parser.new_name()?;
    parser.assignment_sign("=")?;
    Ok(Declaration::Constant(name, parser.integer()?))
}

/// Reads up to a semicolon. After a mistake it skips there, and gives nothing.
pub fn terminated<'a, 'f, T>(
    parser: &mut Parser<'a, 'f>,
    read: impl FnOnce(&mut Parser<'a, 'f>) -> Parsed<T>,
) -> Option<T> {
    let start = parser.position();
    let result = read(parser).and_then(|value| parser.expect(";").map(|()| value));
    if result.is_err() {
        parser.skip_statement(start);
        parser.eat(";");
    }
    result.ok()
}

/// A statement that has no blocks.
pub fn simple_statement<'a>(parser: &mut Parser<'a, '_>) -> Option<Statement<'a>> {
    let first = parser.peek();
    terminated(parser, |parser| Ok(Statement { action: simple_action(parser)?, span: parser.since(first) }))
}

fn simple_action<'a>(parser: &mut Parser<'a, '_>) -> Parsed<Action<'a>> {
    let is_alone =
        parser.ahead(1).symbol == ";" || parser.ahead(1).starts_line && parser.ahead(1).symbol != "=";
    match parser.peek().symbol {
        "return" | "retorne" => {
            parser.advance();
            let is_value = parser.at(NAME) && parser.ahead(1).symbol != "=";
            let is_bare = parser.at(";") || (parser.at_statement() && !is_value);
            Ok(Action::Return((!is_bare).then(|| parser.expression()).transpose()?))
        }
        "printf" | "escreva" => in_parentheses(parser, printed_items).map(Action::Print),
        "scanf" | "leia" => in_parentheses(parser, place_to_read).map(Action::Read),
        NAME if parser.ahead(1).symbol == "(" => call(parser).map(Action::Call),
        NAME if is_alone && parser.at_word(&["break", "interrompa", "pare"]) => {
            Err(parser.report(parser.lacks(Message::new("source-way-break"))))
        }
        NAME if is_alone && parser.at_word(&["continue"]) => {
            Err(parser.report(parser.lacks(Message::new("source-way-continue"))))
        }
        NAME if parser.ahead(1).symbol == ";" => Err(parser.report(parser.mistake("source-name-alone"))),
        NAME => assignment(parser).map(Action::Assign),
        _ => Err(parser.expected("source-a-statement")),
    }
}

/// A keyword and what stands in parentheses after it.
fn in_parentheses<'a, 'f, T>(
    parser: &mut Parser<'a, 'f>,
    read: fn(&mut Parser<'a, 'f>) -> Parsed<T>,
) -> Parsed<T> {
    parser.advance();
    if !parser.eat("(") {
        return Err(parser.expected_symbol("("));
    }
    let inside = read(parser)?;
    parser.expect(")").map(|()| inside)
}

fn place_to_read<'a>(parser: &mut Parser<'a, '_>) -> Parsed<Place<'a>> {
    let keyword = parser.before_previous().symbol;
    let only_one = |parser: &mut Parser<'a, '_>| {
        let mistake = parser.mistake("source-reads-one").with("keyword", keyword);
        Err(parser.report(mistake))
    };
    if parser.at(STRING) {
        return only_one(parser);
    }
    let place = place(parser)?;
    if parser.at(",") { only_one(parser) } else { Ok(place) }
}

fn printed_items<'a>(parser: &mut Parser<'a, '_>) -> Parsed<Vec<Printed<'a>>> {
    let keyword = parser.before_previous().symbol;
    let items = list(parser, |parser| {
        if !parser.at(STRING) {
            let value = parser.expression()?;
            // Those who write uPortugol also write their fractions so.
            if parser.grammar.keywords.contains(&"escreva") && parser.at_decimal_comma() {
                let span = parser.previous().span.to(parser.ahead(1).span);
                let warning = Diagnostic::warning(Code::NotInLanguage).saying("source-comma-in-list");
                parser.findings.add(warning.with("language", parser.grammar.name).at(span));
            }
            return Ok(Printed::Value(value));
        }
        let token = parser.advance();
        Ok(Printed::Text(unescape(parser.spelling(token)), token.span))
    })?;
    // The course's compiler takes this and prints the `%d`, so it is no error.
    if let [Printed::Text(text, span), Printed::Value(_), ..] = &items[..]
        && let Some(format) = format_in(text)
    {
        let warning = Diagnostic::warning(Code::NotInLanguage).saying("source-format-string").at(*span);
        parser.findings.add(warning.with("text", format).with("keyword", keyword));
    }
    Ok(items)
}

/// The first thing in a text that C's `printf` would replace with an integer.
fn format_in(text: &str) -> Option<&str> {
    text.match_indices('%').find_map(|(start, _)| {
        let after = text[start + 1..].trim_start_matches(|flag| matches!(flag, '0'..='9' | '-' | '.' | 'l'));
        after
            .starts_with(['d', 'i', 'u', 'x', 'c', 's', 'f'])
            .then(|| &text[start..=text.len() - after.len()])
    })
}

/// A string without its quotes. As in the course's compiler, any other escaped character stands for itself.
fn unescape(quoted: &str) -> String {
    let mut characters = quoted.chars();
    let _quotes = (characters.next(), characters.next_back());
    let mut text = String::with_capacity(quoted.len());
    while let Some(character) = characters.next() {
        text.push(match (character == '\\').then(|| characters.next()).flatten() {
            Some('n') => '\n',
            Some('r') => '\r',
            Some('t') => '\t',
            escaped => escaped.unwrap_or(character),
        });
    }
    text
}
