//! Constants, variables and functions.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message, closest};

use super::statements::block;
use crate::micro::phrases::{constant, terminated};
use crate::micro::tree::{Block, Declaration, Function, Item, Role, Type};
use crate::syntax::{DIRECTIVE, END, NAME, NUMBER, Name, Parsed, Parser, Reading};

const OTHER_TYPES: [&str; 11] =
    ["char", "float", "double", "long", "short", "unsigned", "signed", "bool", "boolean", "string", "String"];

pub fn unit<'a>(mut parser: Parser<'a, '_>) -> Option<Reading<'a, Vec<Item<'a>>>> {
    let mut items = Vec::new();
    let mut takes_constants = true;
    while !parser.at(END) {
        correct_type(&mut parser);
        takes_constants &= !matches!(parser.peek().symbol, "int" | "void");
        match parser.peek().symbol {
            "const" => {
                items.extend(constant_declaration(&mut parser, takes_constants).map(Item::Declaration))
            }
            "int" | "void" if at_function(&parser) => items.extend(function(&mut parser).map(Item::Function)),
            "int" | "void" => items.extend(variables(&mut parser).into_iter().map(Item::Declaration)),
            DIRECTIVE => skip_directive(&mut parser),
            "}" => parser.skip_stray("{"),
            _ => skip_outside_text(&mut parser, &items),
        }
    }
    if !parser.findings.has_errors() && functions(&items).all(|function| function.role != Role::Main) {
        let mistake = Diagnostic::error(Code::MissingMain);
        let similar = functions(&items).find(|function| closest(function.name.text, ["main"]).is_some());
        parser.findings.add(match similar {
            Some(meant) => {
                mistake.at(meant.name.span).help(Message::new("did-you-mean").with("name", "main"))
            }
            None => mistake,
        });
    }
    parser.finish(items)
}

fn functions<'i, 'a>(items: &'i [Item<'a>]) -> impl Iterator<Item = &'i Function<'a>> {
    items.iter().filter_map(|item| match item {
        Item::Function(function) => Some(function),
        Item::Declaration(_) => None,
    })
}

pub fn skip_directive(parser: &mut Parser<'_, '_>) {
    parser.expected("source-a-declaration");
    let directive = parser.advance();
    parser.excuse_words_of(directive);
    parser.resume();
}

/// Statements outside any function are one mistake, however many follow.
fn skip_outside_text(parser: &mut Parser<'_, '_>, items: &[Item<'_>]) {
    let start = parser.position();
    // The search is cut short, to stay linear in a file of many variables and many mistakes.
    let last_brace =
        functions(&items[items.len().saturating_sub(32)..]).last().map(|function| function.body.end);
    if parser.at_statement()
        && !(parser.ahead(1).symbol == "(" && parser.at(NAME) && parser.peek().indent == 0)
    {
        let mistake = parser.mistake("source-outside-function");
        let closed = Message::new("source-function-ends-here");
        parser.report(match last_brace {
            Some(brace) => mistake.related(brace, closed),
            None => mistake,
        });
    } else {
        parser.expected("source-a-declaration");
    }
    parser.advance();
    let mut depth = 0_i64;
    while !parser.at(END) {
        let is_type = matches!(parser.peek().symbol, "int" | "void" | "const") && parser.peek().starts_line;
        if is_type && (at_function(parser) || (depth <= 0 && parser.peek().indent == 0)) {
            break;
        }
        depth += i64::from(parser.at("{")) - i64::from(parser.advance().symbol == "}");
    }
    parser.excuse_since(start);
}

/// Reads C's other types, and a misspelt one, as `int`.
pub fn correct_type(parser: &mut Parser<'_, '_>) {
    if !matches!(parser.ahead(1).symbol, NAME | "int") {
        return;
    }
    if parser.at_word(&OTHER_TYPES) {
        parser.report(parser.lacks(Message::new("source-way-type").with("text", "int")));
        while parser.at_word(&OTHER_TYPES) && matches!(parser.ahead(2).symbol, NAME | "int") {
            parser.advance();
        }
        parser.read_as("int");
    }
    parser.correct_keyword(&["int", "void", "const"]);
}

pub fn at_function(parser: &Parser<'_, '_>) -> bool {
    let symbols = [2, 3, 4].map(|distance| parser.ahead(distance).symbol);
    matches!(parser.peek().symbol, "int" | "void") && matches!(symbols, ["(", ..] | ["[", "]", "("])
}

pub fn constant_declaration<'a>(parser: &mut Parser<'a, '_>, is_in_place: bool) -> Option<Declaration<'a>> {
    if !is_in_place {
        parser.report(parser.mistake("source-late-constant"));
    }
    terminated(parser, |parser| {
        parser.advance();
        correct_type(parser);
        if !parser.eat("int") {
            parser.missing("int");
        }
        constant(parser)
    })
}

/// `x` or `v[]`.
fn declarator<'a>(parser: &mut Parser<'a, '_>) -> Parsed<(Name<'a>, Type)> {
    if parser.at("*") || parser.at("&") {
        return Err(parser.report(parser.lacks(Message::new("source-way-pointer"))));
    }
    if parser.at("[") {
        return Err(parser.report(parser.mistake("source-brackets-first")));
    }
    let name = parser.new_name()?;
    if !parser.eat("[") {
        return Ok((name, Type::Integer));
    }
    if matches!(parser.peek().symbol, NAME | NUMBER) {
        let example = format!("int {0}[]; {0} = new int[{1}];", name.text, parser.spelling(parser.peek()));
        return Err(parser.report(parser.mistake("source-array-size").with("example", example)));
    }
    parser.expect("]").map(|()| (name, Type::Array))
}

/// The variables before a mistake are kept, and the names after it are excused.
pub fn variables<'a>(parser: &mut Parser<'a, '_>) -> Vec<Declaration<'a>> {
    let mut variables = Vec::new();
    let read = terminated(parser, |parser| {
        if parser.at("void") {
            parser.report(parser.mistake("source-void-variable"));
        }
        parser.advance();
        loop {
            let (name, kind) = declarator(parser)?;
            let example = parser.at("=").then(|| match kind {
                Type::Array => format!("int {0}[]; {0} = new int {{1, 2, 3}};", name.text),
                _ => format!("int {0}; {0} = …;", name.text),
            });
            variables.push(Declaration::Variable(name, kind));
            if let Some(example) = example {
                return Err(parser.report(initialiser(parser, example)));
            }
            if !parser.eat(",") {
                return Ok(());
            }
        }
    });
    if let (None, Some(Declaration::Variable(_, kind))) = (read, variables.last_mut()) {
        *kind = Type::Unknown;
    }
    variables
}

fn initialiser(parser: &Parser<'_, '_>, example: String) -> Diagnostic {
    let mistake = Diagnostic::error(Code::NotInLanguage).saying("source-initialiser");
    mistake.with("language", parser.grammar.name).with("example", example).at(parser.peek().span)
}

pub fn function<'a>(parser: &mut Parser<'a, '_>) -> Option<Function<'a>> {
    let (start, first) = (parser.position(), parser.advance());
    let mut parameters = Vec::new();
    let named = declarator(parser).ok();
    let is_header_sound = named.is_some() && parameter_list(parser, &mut parameters).is_ok();
    if !is_header_sound {
        while !matches!(parser.peek().symbol, "{" | "}" | ";" | END) {
            parser.advance();
        }
        parser.excuse_since(start);
    }
    let opening = parser.since(first);
    let is_prototype = parser.at(";") && parser.ahead(1).symbol != "{";
    if is_prototype {
        if is_header_sound {
            parser.report(parser.mistake("source-prototype"));
        }
        parser.excuse_since(start);
        parser.advance();
        return None;
    }
    if parser.at(";") {
        parser.expected_symbol("{");
        parser.advance();
    }
    let mut body = Block::default();
    body.end = block(parser, &mut body.statements);
    let (name, kind) = named?;
    let result = (first.symbol == "int").then_some(kind);
    let role = if name.text == "main" { Role::Main } else { Role::Plain };
    if role == Role::Main && (result.is_some() || !parameters.is_empty()) {
        parser.findings.add(Diagnostic::error(Code::BadMain).at(opening));
    }
    Some(Function { name, role, parameters, is_header_sound, result, opening, body })
}

fn parameter_list<'a>(parser: &mut Parser<'a, '_>, parameters: &mut Vec<(Name<'a>, Type)>) -> Parsed<()> {
    parser.expect("(")?;
    if parser.at("void") && parser.ahead(1).symbol == ")" {
        parser.report(parser.lacks(Message::new("source-way-no-parameters")).with("text", "(void)"));
        parser.advance();
    }
    while !matches!(parser.peek().symbol, ")" | "{") {
        if !parameters.is_empty() {
            parser.expect(",")?;
        }
        correct_type(parser);
        if !parser.eat("int") {
            return Err(parser.expected_symbol("int"));
        }
        parameters.push(declarator(parser)?);
    }
    parser.expect(")")
}
