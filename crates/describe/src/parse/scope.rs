//! The names of one dialect, while its model is being made.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_base::source::Span;

use super::tokens::{Class, Parsed, Token, Tokens};
use crate::model::{Model, Type};
use crate::texts::is_same_word;

pub const RESERVED: [&str; 44] = [
    "and", "bitand", "bitor", "bitxor", "bool", "call", "char", "checked", "div", "do", "downto", "elif",
    "else", "end", "false", "fault", "for", "goto", "halt", "here", "if", "int", "is", "mod", "next", "not",
    "or", "outer", "peek", "pop", "print", "push", "read", "real", "require", "return", "shl", "shr",
    "string", "then", "to", "true", "var", "while",
];

#[derive(Clone)]
pub enum Meaning<'a> {
    Constant(i32),
    Register(usize),
    Memory(usize),
    Names(Vec<String>),
    /// A routine is read when it is first used, so that the order of the declarations is free.
    Unread(Tokens<'a>),
    BeingRead,
    Routine(usize),
    /// Its mistake is already reported.
    Broken,
}

#[derive(Default)]
pub struct Scope<'a> {
    pub model: Model,
    pub names: HashMap<&'a str, Meaning<'a>>,
    declared_at: HashMap<&'a str, Span>,
}

impl<'a> Scope<'a> {
    pub fn check_is_free(&self, name: Token<'_>) -> Parsed<()> {
        if RESERVED.contains(&name.text) {
            return Err(name.mistake(Code::MisusedName, "described-reserved"));
        }
        if let Some(&other) = self.declared_at.get(name.text) {
            let twice = name.mistake(Code::DuplicateName, "described-twice");
            return Err(Box::new(twice.related(other, Message::new("described-also-declared"))));
        }
        Ok(())
    }

    pub fn declare(&mut self, name: Token<'a>, meaning: Meaning<'a>) -> Parsed<()> {
        self.check_is_free(name)?;
        self.names.insert(name.text, meaning);
        self.declared_at.insert(name.text, name.span);
        Ok(())
    }

    pub fn undeclared(&self, name: Token<'_>, locals: &[&str]) -> Box<Diagnostic> {
        let mut known: Vec<&str> = self.names.keys().copied().collect();
        known.sort_unstable();
        let unknown = name.mistake(Code::UndeclaredName, "described-undeclared");
        Box::new(unknown.suggesting(name.text, locals.iter().copied().chain(known).chain(RESERVED)))
    }

    /// A number, the name of a constant, or a word of a list, as in `register.LB`.
    pub fn constant(&self, tokens: &mut Tokens<'_>) -> Parsed<i32> {
        if tokens.peek().class != Class::Name {
            return tokens.integer();
        }
        let name = tokens.take();
        match self.names.get(name.text) {
            Some(&Meaning::Constant(value)) => Ok(value),
            Some(Meaning::Names(words)) if tokens.eat(".") => {
                let word = tokens.optional_text().map_or_else(|| tokens.name(), Ok)?;
                let position = words.iter().position(|own| is_same_word(own, &word.unescaped()));
                let unknown = || word.mistake(Code::UndeclaredName, "described-other-name");
                Ok(position.ok_or_else(|| unknown().with("names", words.join(", ")))? as i32)
            }
            Some(_) => Err(name.mistake(Code::MisusedName, "described-not-constant")),
            None => Err(self.undeclared(name, &[])),
        }
    }

    pub fn constant_within(&self, tokens: &mut Tokens<'_>, range: RangeInclusive<i32>) -> Parsed<i32> {
        let value = self.constant(tokens)?;
        if range.contains(&value) {
            return Ok(value);
        }
        let mistake =
            Diagnostic::error(Code::NumberOutOfRange).with("text", value.to_string()).at(tokens.last.span);
        Err(Box::new(mistake.with("least", *range.start()).with("most", *range.end())))
    }

    pub fn needs_type(&self, token: Token<'_>, kind: Type) -> Parsed<()> {
        if self.model.has_type(kind) {
            Ok(())
        } else {
            Err(needs(token, &format!("values int, {}", kind.name())))
        }
    }

    pub fn register(&self, tokens: &mut Tokens<'_>) -> Parsed<usize> {
        let name = tokens.name()?;
        match self.names.get(name.text) {
            Some(&Meaning::Register(index)) => Ok(index),
            Some(_) => Err(name.mistake(Code::MisusedName, "described-not-register")),
            None => Err(self.undeclared(name, &[])),
        }
    }

    pub fn memory(&self, tokens: &mut Tokens<'_>) -> Parsed<usize> {
        let name = tokens.name()?;
        match self.names.get(name.text) {
            Some(&Meaning::Memory(index)) => Ok(index),
            Some(_) => Err(name.mistake(Code::MisusedName, "described-not-memory")),
            None => Err(self.undeclared(name, &[])),
        }
    }
}

/// Something is used that needs a declaration which the description lacks.
pub fn needs(token: Token<'_>, declaration: &str) -> Box<Diagnostic> {
    Box::new(token.mistake(Code::UndeclaredName, "described-needs").with("declaration", declaration))
}
