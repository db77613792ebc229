//! Types, and which fits which.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_base::source::Span;

use super::symbols::Meaning;
use super::{Translator, mistake};
use crate::microjava::tree::{Path, Primitive, TypeName};
use crate::scopes::misused;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Base {
    Int,
    Char,
    Bool,
    Set,
    Null,
    Void,
    /// A position in the list of classes.
    Class(usize),
    /// Of something that has been reported. It fits everything.
    Unknown,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Type {
    base: Base,
    dimensions: u8,
}

impl Type {
    pub const INT: Type = Type::of(Base::Int);
    pub const CHAR: Type = Type::of(Base::Char);
    pub const BOOL: Type = Type::of(Base::Bool);
    pub const SET: Type = Type::of(Base::Set);
    pub const NULL: Type = Type::of(Base::Null);
    pub const VOID: Type = Type::of(Base::Void);
    pub const UNKNOWN: Type = Type::of(Base::Unknown);

    pub const fn of(base: Base) -> Type {
        Type { base, dimensions: 0 }
    }

    pub fn array(self, dimensions: u8) -> Type {
        if self == Type::UNKNOWN {
            self
        } else {
            Type { dimensions: self.dimensions.saturating_add(dimensions), ..self }
        }
    }

    pub fn element(self) -> Option<Type> {
        if self == Type::UNKNOWN {
            return Some(self);
        }
        Some(Type { dimensions: self.dimensions.checked_sub(1)?, ..self })
    }

    pub fn class(self) -> Option<usize> {
        match self {
            Type { base: Base::Class(class), dimensions: 0 } => Some(class),
            _ => None,
        }
    }

    pub fn is_reference(self) -> bool {
        self.dimensions > 0 || matches!(self.base, Base::Set | Base::Null | Base::Class(_))
    }
}

impl From<Primitive> for Type {
    fn from(primitive: Primitive) -> Type {
        match primitive {
            Primitive::Int => Type::INT,
            Primitive::Char => Type::CHAR,
            Primitive::Bool => Type::BOOL,
        }
    }
}

impl<'a> Translator<'a, '_> {
    /// The class, its base, and so on.
    pub(super) fn lineage(&self, class: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(class), |&class| self.classes[class].base)
    }

    pub(super) fn is_subclass(&self, class: usize, of: usize) -> bool {
        self.lineage(class).any(|base| base == of)
            || self.classes[class].interfaces.binary_search(&of).is_ok()
    }

    pub(super) fn fits(&self, actual: Type, wanted: Type) -> bool {
        actual == wanted
            || [actual, wanted].contains(&Type::UNKNOWN)
            || (actual == Type::NULL && wanted.is_reference())
            || actual.class().zip(wanted.class()).is_some_and(|(class, of)| self.is_subclass(class, of))
    }

    /// The one of two types that the other fits. If there is none, the second is reported.
    pub(super) fn common_type(&mut self, first: Type, second: Type, span: Span) -> Type {
        if self.fits(first, second) {
            return second;
        }
        self.require_fit(second, first, span);
        first
    }

    pub(super) fn spelled(&self, kind: Type) -> String {
        let base = match kind.base {
            Base::Int => "int",
            Base::Char => "char",
            Base::Bool => "bool",
            Base::Set => "set",
            Base::Null => "null",
            Base::Void => "void",
            Base::Class(class) => self.classes[class].name.text,
            Base::Unknown => "?",
        };
        base.to_owned() + &"[]".repeat(kind.dimensions.into())
    }

    pub(super) fn title(&self, kind: Type) -> Message {
        Message::new("source-a-symbol").with("symbol", self.spelled(kind))
    }

    pub(super) fn unfitting(&self, actual: Type, expected: Message, span: Span) -> Diagnostic {
        let mistake = mistake(Code::TypeMismatch, "source-type-mismatch", span);
        mistake.with("expected", expected).with("actual", self.title(actual))
    }

    pub(super) fn mismatch(&self, actual: Type, wanted: Type, span: Span) -> Diagnostic {
        let mistake = self.unfitting(actual, self.title(wanted), span);
        match (actual, wanted) {
            (Type::INT, Type::CHAR) | (Type::CHAR, Type::INT) => mistake.help(Message::new("mj-convert")),
            (Type::INT, Type::BOOL) => mistake.help(Message::new("mj-compare-with-zero")),
            _ if actual.element() == Some(wanted) => mistake.help(Message::new("source-take-element")),
            _ => mistake,
        }
    }

    pub(super) fn require_fit(&mut self, actual: Type, wanted: Type, span: Span) {
        if !self.fits(actual, wanted) {
            self.report(self.mismatch(actual, wanted, span));
        }
    }

    pub(super) fn require_array(&mut self, actual: Type, span: Span) -> Type {
        actual.element().unwrap_or_else(|| {
            self.report(self.unfitting(actual, Message::new("source-an-array"), span));
            Type::UNKNOWN
        })
    }

    pub(super) fn type_of(&mut self, path: &'a Path<'a>) -> Type {
        let Some(declared) = self.resolve(path) else { return Type::UNKNOWN };
        match declared.meaning {
            Meaning::Type(kind) => kind,
            Meaning::Enumeration(_) => Type::INT,
            other => {
                self.report(misused(&path.name, declared.span, other.kind(), "mj-a-type"));
                Type::UNKNOWN
            }
        }
    }

    pub(super) fn type_named(&mut self, name: &'a TypeName<'a>) -> Type {
        self.type_of(&name.path).array(name.dimensions)
    }

    /// The class that a path names. Any other type is reported.
    pub(super) fn class_of(&mut self, path: &'a Path<'a>) -> Option<usize> {
        let kind = self.type_of(path);
        if kind.class().is_none() && kind != Type::UNKNOWN {
            self.report(self.unfitting(kind, Message::new("mj-a-class"), path.name.span));
        }
        kind.class()
    }
}
