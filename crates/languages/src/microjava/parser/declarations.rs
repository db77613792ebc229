//! The program, its classes and its methods.

use super::RESERVED;
use super::expressions::{arguments, literal, number, path, separated};
use super::statements::{block, opening_brace, terminated};
use crate::microjava::tree::{
    Access, Class, ClassKind, Declaration, Member, Method, Modifiers, Name, OPEN_MEMBER, Parameter, TypeName,
    Unit, Variables,
};
use crate::syntax::{END, NAME, Parsed, Parser};

const OPENERS: &[&str] = &["const", "final", "class", "enum", "abstract", "interface", "record", "namespace"];

pub fn program<'a>(parser: &mut Parser<'a, '_>) -> Unit<'a> {
    parser.free_declared_words(RESERVED);
    if let Some(span) = parser.first_block_comment() {
        parser.uses("block-comments", span);
    }
    let first = parser.peek();
    let name = parser.expect("program").and_then(|()| parser.name());
    if name.is_err() {
        parser.lose_track();
    }
    let unit = unit(parser, name.unwrap_or_else(|_| Name::new("", first.span)), true);
    if !parser.at(END) {
        if parser.lacking("}") < 0 {
            parser.report_surplus("}", "{");
        } else {
            parser.report(parser.mistake("mj-text-after-end"));
        }
        parser.lose_track();
    }
    unit
}

fn unit<'a>(parser: &mut Parser<'a, '_>, name: Name<'a>, is_program: bool) -> Unit<'a> {
    let mut declarations = Vec::new();
    while !matches!(parser.peek().symbol, "{" | END) && !at_method(parser) && (is_program || !parser.at("}"))
    {
        let start = parser.position();
        let may_be_namespace =
            is_program && matches!(declarations.last(), None | Some(Declaration::Namespace(_)));
        declarations.extend(declaration(parser, may_be_namespace));
        if parser.position() == start {
            parser.skip();
        }
    }
    let methods = if is_program || !parser.at("}") { method_block(parser, None) } else { Vec::new() };
    Unit { name, declarations, methods }
}

fn declaration<'a>(parser: &mut Parser<'a, '_>, may_be_namespace: bool) -> Option<Declaration<'a>> {
    if parser.ahead(1).symbol == NAME && matches!(parser.ahead(2).symbol, NAME | "{" | "extends") {
        parser.correct_keyword(OPENERS);
    }
    let start = parser.position();
    let read = match parser.peek().symbol {
        "const" | "final" => return excusing(parser, constants),
        NAME => return variables(parser, Modifiers::default()).map(Declaration::Variables),
        "namespace" => {
            if !may_be_namespace {
                parser.report(parser.mistake("mj-late-namespace"));
            }
            parser.nested(namespace)
        }
        "enum" => enumeration(parser),
        "class" | "abstract" | "interface" | "record" | "singleton" => class(parser).map(Declaration::Class),
        "}" => {
            parser.skip_stray("{");
            return None;
        }
        _ => return excusing(parser, |parser| Err(parser.expected("source-a-declaration"))),
    };
    if read.is_err() {
        parser.lose_track();
        skip_braces(parser, start);
    }
    read.ok()
}

/// Skips a declaration whose heading is broken, up to the brace that closes it.
fn skip_braces(parser: &mut Parser<'_, '_>, start: usize) {
    parser.skip_to(start, &["{", "}"]);
    let mut depth = 0;
    while !parser.at(END) && (depth > 0 || matches!(parser.peek().symbol, "{" | "}")) {
        match parser.advance().symbol {
            "{" => depth += 1,
            "}" if depth <= 1 => break,
            "}" => depth -= 1,
            _ => {}
        }
    }
    parser.echo();
}

/// Reads up to a semicolon. The names in a broken declaration are no mistakes later.
fn excusing<'a, T>(
    parser: &mut Parser<'a, '_>,
    read: impl FnOnce(&mut Parser<'a, '_>) -> Parsed<T>,
) -> Option<T> {
    let start = parser.position();
    let result = terminated(parser, read);
    if result.is_none() {
        parser.excuse_since(start);
    }
    result
}

fn namespace<'a>(parser: &mut Parser<'a, '_>) -> Parsed<Declaration<'a>> {
    parser.eat_as("namespace", "namespace");
    let name = parser.new_name()?;
    opening_brace(parser);
    let unit = unit(parser, name, false);
    parser.close_block();
    Ok(Declaration::Namespace(unit))
}

fn constants<'a>(parser: &mut Parser<'a, '_>) -> Parsed<Declaration<'a>> {
    let keyword = parser.advance();
    parser.uses(if keyword.symbol == "final" { "jku-syntax" } else { "etf-syntax" }, keyword.span);
    let kind = path(parser)?;
    let values = separated(parser, |parser| {
        if parser.previous().symbol == "," {
            parser.uses("etf-syntax", parser.previous().span);
        }
        let name = parser.new_name()?;
        parser.expect("=")?;
        Ok((name, literal(parser)?))
    })?;
    Ok(Declaration::Constants(kind, values))
}

fn enumeration<'a>(parser: &mut Parser<'a, '_>) -> Parsed<Declaration<'a>> {
    parser.eat_as("enum", "enum");
    let name = parser.new_name()?;
    parser.expect("{")?;
    let members = separated(parser, |parser| {
        let name = parser.new_name()?;
        Ok((name, if parser.eat("=") { Some(number(parser)?) } else { None }))
    })?;
    parser.expect("}")?;
    Ok(Declaration::Enumeration(name, members))
}

/// How many pairs of brackets follow, as a use of `syntax`.
fn dimensions(parser: &mut Parser<'_, '_>, syntax: &'static str) -> Parsed<u8> {
    let mut count = 0;
    while count < 2 && parser.eat_as("[", if count == 0 { syntax } else { "matrix" }) {
        if !parser.at("]") && parser.ahead(1).symbol == "]" {
            return Err(
                parser.report(parser.mistake("source-array-size").with("example", "a = new int[10];"))
            );
        }
        parser.expect("]")?;
        count += 1;
    }
    Ok(count)
}

fn type_name<'a>(parser: &mut Parser<'a, '_>) -> Parsed<TypeName<'a>> {
    Ok(TypeName { path: path(parser)?, dimensions: dimensions(parser, "jku-syntax")? })
}

/// How many tokens the type that starts here has.
fn type_length(parser: &Parser<'_, '_>) -> usize {
    let mut length = if parser.ahead(1).symbol == "::" { 3 } else { 1 };
    while length < 7 && parser.ahead(length).symbol == "[" && parser.ahead(length + 1).symbol == "]" {
        length += 2;
    }
    length
}

pub fn at_variables(parser: &Parser<'_, '_>) -> bool {
    let name = parser.ahead(type_length(parser));
    parser.at(NAME) && name.symbol == NAME && !name.starts_line
}

pub fn at_method(parser: &Parser<'_, '_>) -> bool {
    parser.at("void") || (at_variables(parser) && parser.ahead(type_length(parser) + 1).symbol == "(")
}

pub fn variables<'a>(parser: &mut Parser<'a, '_>, modifiers: Modifiers) -> Option<Variables<'a>> {
    excusing(parser, |parser| {
        let kind = type_name(parser)?;
        let names = separated(parser, |parser| {
            let name = parser.new_name()?;
            let dimensions = dimensions(parser, "etf-syntax")?;
            if parser.at("=") {
                let mistake = parser.mistake("source-initialiser").with("language", "MicroJava");
                return Err(parser.report(mistake.with("example", format!("{} = …;", name.text))));
            }
            Ok((name, dimensions))
        })?;
        Ok(Variables { modifiers, kind, names })
    })
}

fn class<'a>(parser: &mut Parser<'a, '_>) -> Parsed<Class<'a>> {
    let keyword = parser.advance();
    parser.uses(keyword.symbol, keyword.span);
    let kind = match keyword.symbol {
        "abstract" => parser.expect("class").map(|()| ClassKind::Abstract)?,
        "interface" => ClassKind::Interface,
        "record" => ClassKind::Record,
        "singleton" => ClassKind::Singleton,
        _ => ClassKind::Plain,
    };
    let name = parser.new_name()?;
    let mut class =
        Class { kind, name, base: None, interfaces: Vec::new(), members: Vec::new(), values: None };
    let inherits = matches!(kind, ClassKind::Plain | ClassKind::Abstract);
    if inherits {
        parser.correct_keyword(&["extends", "implements"]);
        if parser.eat_as("extends", "extends") {
            class.base = Some(path(parser)?);
        }
        if parser.eat_as("implements", "implements") {
            class.interfaces = separated(parser, path)?;
        }
    }
    if !parser.at("{") && !parser.peek().starts_line {
        return Err(parser.expected_symbol("{"));
    }
    if kind == ClassKind::Interface {
        class.members = method_block(parser, Some(&class)).into_iter().map(Member::Method).collect();
        return Ok(class);
    }
    opening_brace(parser);
    members(parser, &mut class, inherits);
    parser.close_block();
    if kind == ClassKind::Singleton && parser.at("(") {
        class.values = Some(arguments(parser)?);
    }
    Ok(class)
}

fn members<'a>(parser: &mut Parser<'a, '_>, class: &mut Class<'a>, may_have_methods: bool) {
    let mut has_stray_method = false;
    loop {
        let (start, first) = (parser.position(), parser.peek());
        if matches!(first.symbol, "}" | END) || (OPENERS.contains(&first.symbol) && parser.lacking("}") > 0) {
            return;
        }
        if first.symbol == "{" {
            if !may_have_methods {
                parser.report(parser.mistake("mj-only-fields"));
            }
            parser.uses("methods", first.span);
            let methods = method_block(parser, Some(class));
            return class.members.extend(methods.into_iter().map(Member::Method));
        }
        if first.symbol == "static" && parser.ahead(1).symbol == "{" {
            parser.eat_as("static", "static-blocks");
            class.members.push(Member::Initialiser(first.span, block(parser)));
            continue;
        }
        let modifiers = modifiers(parser, "static", may_have_methods);
        if at_method(parser) || at_constructor(parser, Some(class)) {
            if !has_stray_method {
                parser.report(parser.mistake("mj-method-among-fields"));
            }
            has_stray_method = true;
            let method = method(parser, modifiers, Some(class));
            class.members.extend(method.map(Member::Method));
        } else {
            class.members.extend(variables(parser, modifiers).map(Member::Fields));
        }
        if parser.position() == start {
            parser.skip();
        }
    }
}

/// `static` is a use of the construct `statics`.
fn modifiers(parser: &mut Parser<'_, '_>, statics: &'static str, may_need_access: bool) -> Modifiers {
    let mut modifiers = Modifiers::default();
    let rights = [("public", Access::Public), ("protected", Access::Protected), ("private", Access::Private)];
    match rights.into_iter().find(|(word, _)| parser.at(word)) {
        Some((word, access)) => {
            parser.eat_as(word, "access");
            modifiers.access = access;
        }
        None if may_need_access => parser.uses(OPEN_MEMBER, parser.peek().span),
        None => {}
    }
    modifiers.is_static = parser.eat_as("static", statics);
    modifiers
}

fn method_block<'a>(parser: &mut Parser<'a, '_>, class: Option<&Class<'a>>) -> Vec<Method<'a>> {
    let mut methods = Vec::new();
    opening_brace(parser);
    while !matches!(parser.peek().symbol, "}" | END) {
        if matches!(parser.peek().symbol, "class" | "const" | "enum") && parser.lacking("}") > 0 {
            break;
        }
        let start = parser.position();
        let modifiers = match class {
            Some(class) => modifiers(parser, "static-methods", class.kind != ClassKind::Interface),
            None => Modifiers::default(),
        };
        methods.extend(method(parser, modifiers, class));
        if parser.position() == start {
            parser.skip();
        }
    }
    parser.close_block();
    methods
}

fn at_constructor(parser: &Parser<'_, '_>, class: Option<&Class<'_>>) -> bool {
    let is_named = |class: &Class<'_>| class.name.text == parser.spelling(parser.peek());
    class.is_some_and(is_named) && parser.ahead(1).symbol == "("
}

fn method<'a>(
    parser: &mut Parser<'a, '_>,
    modifiers: Modifiers,
    class: Option<&Class<'a>>,
) -> Option<Method<'a>> {
    let start = parser.position();
    let is_abstract = class.is_some() && parser.eat_as("abstract", "abstract");
    let is_constructor = at_constructor(parser, class);
    if !is_constructor && at_variables(parser) && !at_method(parser) {
        parser.report(parser.mistake("mj-variable-among-methods"));
        variables(parser, modifiers);
        parser.excuse_since(start);
        return None;
    }
    let Ok((result, name)) = result_and_name(parser, is_constructor) else {
        parser.lose_track();
        parser.skip_statement(start);
        if parser.at("{") {
            block(parser);
        }
        parser.eat(";");
        return None;
    };
    let parameters = parameters(parser);
    let is_header_sound = parameters.is_ok();
    if !is_header_sound {
        parser.skip_to(start, &[")"]);
        parser.eat(")");
        parser.excuse_since(start);
    }
    let parameters = parameters.unwrap_or_default();
    let is_in_interface = class.is_some_and(|class| class.kind == ClassKind::Interface);
    if is_constructor {
        parser.uses(if parameters.is_empty() { "constructor" } else { "constructor-args" }, name.span);
    } else if class.is_none() && name.text != "main" {
        parser.uses("functions", name.span);
    }
    let mut method = Method {
        modifiers,
        is_constructor,
        result,
        name,
        parameters,
        is_header_sound,
        variables: Vec::new(),
        body: None,
    };
    if is_abstract || (is_in_interface && parser.at(";")) {
        if parser.expect(";").is_ok() {
            return Some(method);
        }
    } else if is_in_interface {
        parser.uses("default-methods", method.name.span);
    } else if parser.at(";") {
        parser.report(parser.mistake("mj-no-body"));
        parser.skip();
        return None;
    }
    while parser.at(NAME) && (at_variables(parser) || parser.lacking("}") >= 0) {
        method.variables.extend(variables(parser, Modifiers::default()));
    }
    method.body = Some(block(parser));
    Some(method)
}

fn result_and_name<'a>(
    parser: &mut Parser<'a, '_>,
    is_constructor: bool,
) -> Parsed<(Option<TypeName<'a>>, Name<'a>)> {
    if is_constructor || parser.eat("void") {
        return Ok((None, parser.new_name()?));
    }
    if !parser.at(NAME) || parser.ahead(1).symbol == "(" {
        return Err(parser.expected("mj-a-method-heading"));
    }
    Ok((Some(type_name(parser)?), parser.new_name()?))
}

fn parameters<'a>(parser: &mut Parser<'a, '_>) -> Parsed<Vec<Parameter<'a>>> {
    parser.expect("(")?;
    let parameters = if parser.at(")") { Vec::new() } else { separated(parser, parameter)? };
    parser.expect(")")?;
    Ok(parameters)
}

fn parameter<'a>(parser: &mut Parser<'a, '_>) -> Parsed<Parameter<'a>> {
    let kind = type_name(parser)?;
    let takes_rest = parser.eat_as("...", "varargs");
    let name = parser.new_name()?;
    let dimensions = if takes_rest { 1 } else { dimensions(parser, "etf-syntax")? };
    if takes_rest && !parser.at(")") {
        return Err(parser.expected_symbol(")"));
    }
    let default = if parser.eat_as("=", "default-args") { Some(literal(parser)?) } else { None };
    Ok(Parameter { kind, name, dimensions, default, takes_rest })
}
