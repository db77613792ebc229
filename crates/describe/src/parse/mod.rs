//! From a description's text to a model for each of its dialects.
//!
//! A dialect is the declarations before the first `dialect` line, followed by its own, where a later one replaces an
//! earlier one of the same name. Each dialect is read and checked as a whole.

mod body;
mod effect;
mod expressions;
mod formats;
mod instructions;
mod scope;
mod state;
mod tokens;

use std::collections::HashMap;

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings, Message};
use pilha_base::source::Span;
use scope::{Meaning, Scope};
use tokens::{Parsed, Token, Tokens};

use crate::model::Model;

const LARGEST_DESCRIPTION: usize = 128 << 10;
const VERSION: i32 = 1;
const MOST_DIALECTS: usize = 16;

/// In the order in which they are read, so that a text may have them in any order.
const KEYWORDS: [&str; 22] = [
    "machine",
    "values",
    "names",
    "constant",
    "register",
    "registers",
    "memory",
    "define",
    "stack",
    "frame",
    "counter",
    "initial",
    "file",
    "code",
    "comment",
    "listing",
    "extension",
    "example",
    "instruction",
    "remove",
    "dialect",
    "translation",
];

pub struct Translation {
    pub language: String,
    /// A mnemonic, a dialect's name or the machine's, with its text.
    pub texts: Vec<(String, String)>,
}

pub struct Parts {
    /// The default dialect is first.
    pub models: Vec<Model>,
    pub translations: Vec<Translation>,
}

#[derive(Clone, Copy)]
struct Declaration<'a> {
    keyword: &'static str,
    /// What follows the keyword.
    tokens: Tokens<'a>,
    /// 0 for the common part, and then a number for each dialect.
    section: usize,
}

impl<'a> Declaration<'a> {
    /// A dialect's declaration replaces an earlier one with the same key.
    fn key(&self) -> Option<&'a str> {
        match self.keyword {
            "constant" | "names" | "register" | "registers" | "memory" | "define" => {
                Some(self.tokens.peek().text)
            }
            "machine" | "values" | "stack" | "frame" | "counter" | "file" | "comment" | "extension" => {
                Some("")
            }
            _ => None,
        }
    }
}

struct Section<'a> {
    dialect: Option<(String, String)>,
    declarations: Vec<Declaration<'a>>,
}

pub fn parse(text: &str, findings: &mut Findings) -> Option<Parts> {
    if text.len() > LARGEST_DESCRIPTION {
        let mistake = Diagnostic::error(Code::FileTooLarge).saying("described-too-large");
        findings.add(mistake.with("limit", LARGEST_DESCRIPTION >> 10));
        return None;
    }
    // The version is read first, since a later one may have signs that this one does not know.
    let mut lexical = Findings::default();
    let lines = tokens::declarations(text, &mut lexical);
    findings.keep(version(text, lines.first()))?;
    lexical.into_list().into_iter().for_each(|mistake| findings.add(mistake));
    let mut sections = vec![Section { dialect: None, declarations: Vec::new() }];
    let mut translations = Vec::new();
    for line in &lines[1..] {
        findings.keep(sort(Tokens::new(text, line), &mut sections, &mut translations));
    }
    let mut models = Vec::new();
    let skipped = usize::from(sections.len() > 1);
    for section in sections.into_iter().skip(skipped) {
        if findings.has_errors() {
            return None;
        }
        models.push(model(section, lines[0][0], findings));
    }
    (!findings.has_errors()).then_some(Parts { models, translations })
}

fn version(text: &str, first: Option<&Vec<Token<'_>>>) -> Parsed<()> {
    let mut tokens = match first {
        Some(line) if line[0].text == "version" => Tokens::new(text, line),
        _ => {
            let span = first.map_or(Span::default(), |line| line[0].span);
            return Err(tokens::mistake(Code::SyntaxError, "described-no-version", "", span));
        }
    };
    tokens.take();
    if tokens.integer()? != VERSION {
        return Err(tokens.last.mistake(Code::NotInLanguage, "described-other-version"));
    }
    tokens.finish()
}

/// A name that can follow `-m`.
fn short_name(tokens: &mut Tokens<'_>) -> Parsed<String> {
    let name = tokens.hyphenated()?;
    let is_plain = |byte: u8| byte.is_ascii_lowercase() || byte.is_ascii_digit() || b"-_".contains(&byte);
    if !name.text.bytes().all(is_plain) {
        return Err(name.mistake(Code::SyntaxError, "described-bad-name"));
    }
    Ok(name.text.to_owned())
}

fn sort<'a>(
    mut tokens: Tokens<'a>,
    sections: &mut Vec<Section<'a>>,
    translations: &mut Vec<Translation>,
) -> Parsed<()> {
    let unknown = |mistake: Box<Diagnostic>| Box::new(mistake.saying("described-unknown-declaration"));
    let keyword = tokens.choose(&KEYWORDS).map_err(unknown)?;
    match keyword {
        "dialect" => sections.push(dialect(tokens, sections)?),
        "translation" => translations.push(translation(tokens)?),
        "machine" if sections.len() > 1 => {
            return Err(tokens.last.mistake(Code::DuplicateName, "described-twice"));
        }
        _ => {
            let new = Declaration { keyword, tokens, section: sections.len() - 1 };
            let declarations = &mut sections[new.section].declarations;
            if keyword == "example" {
                // A dialect with examples of its own inherits none.
                declarations.retain(|old| old.keyword != keyword || old.section == new.section);
            }
            let is_same = |old: &&mut Declaration<'_>| {
                old.keyword == keyword && new.key().is_some() && old.key() == new.key()
            };
            match declarations.iter_mut().find(is_same) {
                Some(old) if old.section == new.section => {
                    let place =
                        |tokens: Tokens<'a>| if new.key() == Some("") { tokens.last } else { tokens.peek() };
                    let twice = place(tokens).mistake(Code::DuplicateName, "described-twice");
                    return Err(Box::new(
                        twice.related(place(old.tokens).span, Message::new("first-defined-here")),
                    ));
                }
                Some(old) => *old = new,
                None => declarations.push(new),
            }
        }
    }
    Ok(())
}

fn dialect<'a>(mut tokens: Tokens<'a>, sections: &[Section<'a>]) -> Parsed<Section<'a>> {
    let named = |name: &str| {
        sections.iter().find(|section| section.dialect.as_ref().is_some_and(|own| own.0 == name))
    };
    let written = { tokens }.hyphenated()?;
    let name = short_name(&mut tokens)?;
    if named(&name).is_some() {
        return Err(written.mistake(Code::DuplicateName, "described-twice"));
    }
    if sections.len() > MOST_DIALECTS {
        return Err(written.beyond("described-too-many", MOST_DIALECTS));
    }
    let mut parent = &sections[0];
    if tokens.eat("like") {
        let other = tokens.hyphenated()?;
        parent =
            named(other.text).ok_or_else(|| other.mistake(Code::UndeclaredName, "described-undeclared"))?;
    }
    let about = tokens.optional_text().map(|about| about.unescaped()).unwrap_or_default();
    tokens.finish()?;
    Ok(Section { dialect: Some((name, about)), declarations: parent.declarations.clone() })
}

fn translation(mut tokens: Tokens<'_>) -> Parsed<Translation> {
    let language = tokens.choose(&["en", "pt", "it", "cs"])?.to_owned();
    let mut texts = Vec::new();
    tokens.skip_line_ends();
    while !tokens.is_empty() {
        let key = tokens.optional_text().map_or_else(|| tokens.hyphenated(), Ok)?;
        texts.push((key.unescaped(), tokens.text()?.unescaped()));
        tokens.skip_line_ends();
    }
    Ok(Translation { language, texts })
}

/// Puts each constant after the one that gives its value. Those in a circle are left to be found undeclared.
fn order_constants(constants: &mut [Declaration<'_>]) {
    let mut waiting: HashMap<_, _> = constants.iter().map(|own| (own.tokens.peek().text, *own)).collect();
    let mut ordered = Vec::new();
    for constant in &*constants {
        let (start, mut name) = (ordered.len(), constant.tokens.peek().text);
        while let Some(needed) = waiting.remove(name) {
            ordered.push(needed);
            let mut tokens = needed.tokens;
            tokens.take();
            name = if tokens.eat("=") { tokens.peek().text } else { "" };
        }
        ordered[start..].reverse();
    }
    // The lengths are equal, since `sort` has left one declaration of each name.
    constants.copy_from_slice(&ordered);
}

fn model(section: Section<'_>, first: Token<'_>, findings: &mut Findings) -> Model {
    let Section { dialect, mut declarations } = section;
    let rank = |keyword| match keyword {
        "registers" => KEYWORDS.iter().position(|&own| own == "memory"),
        "remove" => KEYWORDS.iter().position(|&own| own == "instruction"),
        _ => KEYWORDS.iter().position(|&own| own == keyword),
    };
    declarations.sort_by_key(|declaration| rank(declaration.keyword));
    let constants = declarations.chunk_by_mut(|one, other| one.keyword == other.keyword);
    constants.filter(|group| group[0].keyword == "constant").for_each(order_constants);
    let stack = declarations.iter().find(|own| own.keyword == "stack").map(|own| own.tokens.peek().text);
    let mut scope = Scope::default();
    scope.model.dialect = dialect;
    scope.model.texts.number("");
    scope.model.listing.comments = vec![";".to_owned()];
    let (mut pointers, mut headings, mut routines) = (state::Pointers::default(), Vec::new(), Vec::new());
    for Declaration { keyword, mut tokens, section } in declarations {
        let tokens = &mut tokens;
        if !matches!(keyword, "machine" | "example" | "instruction" | "remove") {
            scope.model.written += &format!("{}\n", tokens.written_from(tokens.last));
        }
        let read = match keyword {
            "machine" => short_name(tokens).map(|name| {
                scope.model.name = name;
                scope.model.about = tokens.optional_text().map(|about| about.unescaped()).unwrap_or_default();
            }),
            "values" => scope.values(tokens),
            "constant" => scope.declare_constant(tokens),
            "names" => scope.declare_names(tokens),
            "register" => scope.declare_register(tokens),
            "registers" | "memory" => scope.declare_memory(tokens, keyword == "registers", stack),
            "define" => tokens.name().and_then(|name| {
                scope.declare(name, Meaning::Unread(*tokens))?;
                routines.push(name);
                Ok(())
            }),
            "stack" => scope.stack(tokens, &mut pointers),
            "frame" => scope.frame(tokens, &mut pointers),
            "counter" => scope.counter(tokens),
            "initial" => scope.initial(tokens),
            "file" => scope.file(tokens),
            "code" => scope.code(tokens),
            "listing" => scope.listing(tokens),
            "comment" => {
                formats::words(tokens, formats::is_visible).map(|marks| scope.model.listing.comments = marks)
            }
            "extension" => formats::words(tokens, char::is_alphanumeric)
                .map(|endings| scope.model.listing.extensions = endings),
            "example" => scope.example(tokens),
            "instruction" => scope.heading(tokens, section, &mut headings),
            _ => scope.remove(tokens, &mut headings),
        };
        let has_statements = matches!(keyword, "define" | "instruction");
        findings.keep(read.and_then(|()| if has_statements { Ok(()) } else { tokens.finish() }));
        // Every later use of a name whose declaration is wrong would be one more error.
        if findings.has_errors() && keyword != "instruction" {
            return scope.model;
        }
    }
    scope.place_registers(&pointers);
    for name in routines {
        if matches!(scope.names.get(name.text), Some(Meaning::Unread(_))) {
            findings.keep(body::Reader::routine(&mut scope, name, 0));
        }
        if matches!(scope.names.get(name.text), Some(Meaning::Broken)) {
            return scope.model;
        }
    }
    for heading in headings {
        findings.keep(scope.row(heading));
    }
    let lacks = [(scope.model.name.is_empty(), "machine"), (scope.model.rows.is_empty(), "instruction")];
    if let Some((_, keyword)) =
        lacks.into_iter().find(|&(is_missing, _)| is_missing && !findings.has_errors())
    {
        findings.add(*tokens::mistake(Code::SyntaxError, "described-lacks", keyword, first.span));
    }
    scope.model
}
