//! Declaring names, and finding them again.

use std::collections::HashMap;

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_base::source::Span;
use pilha_isa::source_map::Variable;

use super::symbols::{Builtin, Declared, Meaning, Members};
use super::types::Type;
use super::{Translator, mistake};
use crate::microjava::tree::{Access, Declaration, Name, Path, Unit, Variables};
use crate::scopes::declared_at;

/// Each with the construct that it belongs to, if a preset can lack it.
const PREDECLARED: [(&str, Meaning, Option<&str>); 11] = [
    ("int", Meaning::Type(Type::INT), None),
    ("char", Meaning::Type(Type::CHAR), None),
    ("bool", Meaning::Type(Type::BOOL), Some("bool")),
    ("set", Meaning::Type(Type::SET), Some("set")),
    ("null", Meaning::Constant(Type::NULL, 0), None),
    ("eol", Meaning::Constant(Type::CHAR, 10), Some("etf-syntax")),
    ("chr", Meaning::Builtin(Builtin::Chr), Some("builtins")),
    ("ord", Meaning::Builtin(Builtin::Ord), Some("builtins")),
    ("len", Meaning::Builtin(Builtin::Len), Some("builtins")),
    ("add", Meaning::Builtin(Builtin::Add), Some("set")),
    ("addAll", Meaning::Builtin(Builtin::AddAll), Some("set")),
];

pub fn declared_twice(name: &Name<'_>, first: Span) -> Diagnostic {
    declared_at(Diagnostic::error(Code::DuplicateName).with("text", name.text).at(name.span), first)
}

pub fn variable(name: &Name<'_>, kind: Type, offset: i32) -> Variable {
    Variable {
        name: name.text.to_owned(),
        span: name.span,
        offset: offset as u32,
        is_array: kind.is_reference(),
    }
}

fn public(meaning: Meaning, span: Span) -> Declared {
    Declared { meaning, span, access: Access::Public, owner: None }
}

impl<'a> Translator<'a, '_> {
    pub(super) fn predeclare(&mut self) {
        for (name, meaning, _) in PREDECLARED {
            self.scopes.declare(&Name::new(name, Span::default()), meaning, self.findings);
        }
    }

    /// Declares a name that is not local, also as a member of the class or the namespace around it.
    pub(super) fn declare(&mut self, name: &Name<'a>, meaning: Meaning, access: Access) {
        self.scopes.declare(name, meaning, self.findings);
        let declared = Declared { meaning, span: name.span, access, owner: self.class };
        if let Some(class) = self.class {
            self.classes[class].members.insert(name.text, declared);
        } else if let Some((_, members)) = self.namespace.and_then(|name| self.namespaces.get_mut(name)) {
            members.insert(name.text, declared);
        }
    }

    pub(super) fn unit(&mut self, unit: &'a Unit<'a>) {
        self.scopes.open();
        for declaration in &unit.declarations {
            self.declaration(declaration);
        }
        for method in &unit.methods {
            self.method(method);
        }
        self.scopes.close();
    }

    fn declaration(&mut self, declaration: &'a Declaration<'a>) {
        match declaration {
            Declaration::Namespace(unit) => {
                if let Some((first, _)) =
                    self.namespaces.insert(unit.name.text, (unit.name.span, Members::new()))
                {
                    self.report(declared_twice(&unit.name, first));
                }
                let outer = self.namespace.replace(unit.name.text);
                self.unit(unit);
                self.namespace = outer;
            }
            Declaration::Constants(path, values) => {
                let kind = self.type_of(path);
                for (name, literal) in values {
                    self.require_fit(literal.kind.into(), kind, literal.span);
                    self.declare(name, Meaning::Constant(kind, literal.value), Access::Public);
                }
            }
            Declaration::Variables(variables) => self.globals(variables),
            Declaration::Enumeration(name, members) => self.enumeration(name, members),
            Declaration::Class(class) => self.class(class),
        }
    }

    pub(super) fn globals(&mut self, variables: &'a Variables<'a>) {
        let base = self.type_named(&variables.kind);
        for (name, dimensions) in &variables.names {
            self.global(name, base.array(*dimensions), variables.modifiers.access);
        }
    }

    pub(super) fn global(&mut self, name: &Name<'a>, kind: Type, access: Access) -> i32 {
        let offset = self.take_global(name.span);
        self.map.globals.push(variable(name, kind, offset));
        self.declare(name, Meaning::Global(kind, offset), access);
        offset
    }

    fn enumeration(&mut self, name: &Name<'a>, constants: &'a [(Name<'a>, Option<i32>)]) {
        let (mut members, mut taken, mut next) = (Members::new(), HashMap::new(), 0);
        for (constant, given) in constants {
            let value = given.unwrap_or(next);
            next = value.wrapping_add(1);
            if let Some(first) =
                members.insert(constant.text, public(Meaning::Constant(Type::INT, value), constant.span))
            {
                self.report(declared_twice(constant, first.span));
            } else if let Some(first) = taken.insert(value, constant) {
                let mistake =
                    mistake(Code::DuplicateCase, "mj-enum-value-twice", constant.span).with("value", value);
                self.report(declared_at(
                    mistake.with("text", constant.text).with("name", first.text),
                    first.span,
                ));
            }
        }
        self.enumerations.push(members);
        self.declare(name, Meaning::Enumeration(self.enumerations.len() - 1), Access::Public);
    }

    /// A class's own or inherited member.
    pub(super) fn member(&self, class: usize, name: &str) -> Option<Declared> {
        let declared = self.lineage(class).find_map(|class| self.classes[class].members.get(name).copied());
        declared.or_else(|| {
            // Only an interface that it implements has it.
            let class = &self.classes[class];
            let method = class.virtuals[*class.slots.get(name)?];
            Some(public(Meaning::Method(method), self.methods[method].tree.name.span))
        })
    }

    /// Says that `owner` has no such member, unless a syntax error may have hidden it.
    pub(super) fn lacks_member<'m>(
        &self,
        owner: &str,
        name: &Name<'_>,
        members: impl Iterator<Item = &'m &'m str>,
    ) -> Option<Diagnostic> {
        // Looking for a similar name is costly, and later mistakes are not shown.
        const MOST_SUGGESTIONS: usize = 100;
        let is_shown = self.unknown_members.get() < MOST_SUGGESTIONS;
        self.unknown_members.set(self.unknown_members.get() + 1);
        let mut names: Vec<&str> = if is_shown { members.copied().collect() } else { Vec::new() };
        names.sort_unstable();
        let mistake = mistake(Code::UndeclaredName, "mj-no-member", name.span).with("name", owner);
        self.is_complete.then(|| mistake.with("text", name.text).suggesting(name.text, names))
    }

    pub(super) fn require_access(&mut self, name: &Name<'_>, declared: Declared) {
        let Some(owner) = declared.owner else { return };
        let id = match declared.access {
            Access::Private if self.class != Some(owner) => "mj-private",
            Access::Protected if !self.class.is_some_and(|class| self.is_subclass(class, owner)) => {
                "mj-protected"
            }
            _ => return,
        };
        let mistake = mistake(Code::MisusedName, id, name.span).with("text", name.text);
        self.report(declared_at(mistake.with("name", self.classes[owner].name.text), declared.span));
    }

    /// Looks among the locals, then the class's members with the inherited ones, and then further out.
    pub(super) fn resolve(&mut self, path: &Path<'a>) -> Option<Declared> {
        let name = &path.name;
        if let Some(namespace) = &path.namespace {
            return self.in_namespace(namespace, name);
        }
        let innermost = self.scopes.find(name.text).map(|symbol| symbol.meaning);
        if !matches!(innermost, Some(Meaning::Local(..)))
            && let Some(member) = self.class.and_then(|class| self.member(class, name.text))
        {
            self.require_access(name, member);
            return Some(member);
        }
        if innermost.is_none() && matches!(name.text, "string" | "String") {
            self.report(mistake(Code::NotInLanguage, "mj-no-strings", name.span));
            return None;
        }
        let declared = self.scopes.resolve(name).map(|symbol| public(symbol.meaning, symbol.span))?;
        if declared.span == Span::default()
            && let Some(&(_, _, Some(construct))) = PREDECLARED.iter().find(|row| row.0 == name.text)
        {
            self.uses(construct, name.span);
        }
        Some(declared)
    }

    fn in_namespace(&mut self, namespace: &Name<'a>, name: &Name<'a>) -> Option<Declared> {
        let Some((_, members)) = self.namespaces.get(namespace.text) else {
            self.report(
                mistake(Code::UndeclaredName, "mj-no-namespace", namespace.span).with("text", namespace.text),
            );
            return None;
        };
        let declared = members.get(name.text).copied();
        if declared.is_none()
            && let Some(mistake) = self.lacks_member(namespace.text, name, members.keys())
        {
            self.report(mistake);
        }
        declared
    }

    pub(super) fn require_main(&mut self, program: &Unit<'a>) {
        match self.main.map(|main| self.methods[main].tree) {
            Some(main) if main.result.is_some() || !main.parameters.is_empty() => {
                self.report(Diagnostic::error(Code::BadMain).at(main.name.span));
            }
            None if self.is_complete => {
                let mistake = Diagnostic::error(Code::MissingMain).at(program.name.span);
                self.report(mistake.help(Message::new("mj-where-main-is")));
            }
            _ => {}
        }
    }
}
