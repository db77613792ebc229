//! Designators: what they name, and how to load and store it.

use pilha_base::code::Code;
use pilha_base::diagnostic::Message;
use pilha_base::source::Span;
use pilha_machines::microjava::builder::Operation;

use super::symbols::{Declared, Meaning};
use super::types::Type;
use super::{Translator, mistake};
use crate::microjava::tree::{Designator, Name, Path, Selector};
use crate::scopes::{declared_at, misused};

#[derive(Clone, Copy)]
pub enum Item<'a> {
    /// The object of a field or of a virtual method is on the stack.
    Named(&'a Name<'a>, Declared),
    /// The array and the index are on the stack.
    Element(Type),
    /// `a.length`, which is on the stack.
    Length(&'a Name<'a>),
    /// `a.map` and its kin, with the type of the elements. The array is on the stack.
    OfArray(&'a Name<'a>, Type),
    /// It has been reported.
    Unknown,
}

impl Item<'_> {
    /// How many values on the stack say where it is.
    pub fn operands(self) -> usize {
        match self {
            Item::Element(_) => 2,
            Item::Named(_, Declared { meaning: Meaning::Field(..), .. }) => 1,
            _ => 0,
        }
    }
}

impl<'a> Translator<'a, '_> {
    pub(super) fn designate(&mut self, designator: &'a Designator<'a>) -> Item<'a> {
        let Path { namespace, name } = &designator.path;
        let mut so_far = namespace.as_ref().map_or(name.span, |namespace| namespace.span.to(name.span));
        let declared = self.resolve(&designator.path);
        let mut item = self.bare(name, declared);
        for (selector, span) in &designator.selectors {
            item = match selector {
                Selector::Member(name) => self.select(item, so_far, name),
                Selector::Index(index) | Selector::FromEnd(index) => {
                    let array = self.load(item, so_far);
                    let element = self.require_array(array, so_far);
                    let is_from_end = matches!(selector, Selector::FromEnd(_));
                    if is_from_end {
                        self.duplicate(1, *span);
                        self.code.emit(Operation::ArrayLength, *span);
                    }
                    self.value_of_type(index, Type::INT);
                    if is_from_end {
                        self.code.emit(Operation::Sub, *span);
                    }
                    Item::Element(element)
                }
            };
            so_far = *span;
        }
        item
    }

    pub(super) fn designate_name(&mut self, name: &'a Name<'a>) -> Item<'a> {
        let declared = self.resolve(&Path { namespace: None, name: name.clone() });
        self.bare(name, declared)
    }

    fn needs_object(&self, meaning: Meaning) -> bool {
        match meaning {
            Meaning::Field(..) => true,
            Meaning::Method(method) => self.methods[method].has_this,
            _ => false,
        }
    }

    fn lacks_object(&mut self, name: &Name<'_>, declared: Declared) -> Item<'a> {
        let mistake = mistake(Code::MisusedName, "mj-needs-object", name.span).with("text", name.text);
        self.report(declared_at(mistake, declared.span));
        Item::Unknown
    }

    /// A name with no dot before it. A member is one of `this`.
    fn bare(&mut self, name: &'a Name<'a>, declared: Option<Declared>) -> Item<'a> {
        let Some(declared) = declared else { return Item::Unknown };
        if self.needs_object(declared.meaning) {
            if !self.body.method.is_some_and(|method| self.methods[method].has_this) {
                return self.lacks_object(name, declared);
            }
            self.load_locals(&[0], name.span);
        }
        self.named(name, declared)
    }

    fn named(&mut self, name: &'a Name<'a>, declared: Declared) -> Item<'a> {
        let is_global = matches!(declared.meaning, Meaning::Global(..));
        if self.body.is_static_block && is_global && declared.owner != self.class {
            self.report(mistake(Code::MisusedName, "mj-not-own-static", name.span).with("text", name.text));
        }
        Item::Named(name, declared)
    }

    fn select(&mut self, owner: Item<'a>, span: Span, name: &'a Name<'a>) -> Item<'a> {
        match owner {
            Item::Named(owner, Declared { meaning: Meaning::Enumeration(index), .. }) => {
                let members = &self.enumerations[index];
                if let Some(&declared) = members.get(name.text) {
                    return Item::Named(name, declared);
                }
                if let Some(mistake) = self.lacks_member(owner.text, name, members.keys()) {
                    self.report(mistake);
                }
                Item::Unknown
            }
            Item::Named(_, Declared { meaning: Meaning::Type(kind), .. }) => match self
                .member_of(kind, span, name)
            {
                Some(declared) if self.needs_object(declared.meaning) => self.lacks_object(name, declared),
                Some(declared) => self.named(name, declared),
                None => Item::Unknown,
            },
            _ => {
                let kind = self.load(owner, span);
                self.select_from_value(kind, span, name)
            }
        }
    }

    fn select_from_value(&mut self, kind: Type, span: Span, name: &'a Name<'a>) -> Item<'a> {
        match (kind.element(), name.text) {
            (Some(Type::UNKNOWN), _) => Item::Unknown,
            (Some(_), "length") => {
                self.uses("length", name.span);
                self.code.emit(Operation::ArrayLength, span.to(name.span));
                Item::Length(name)
            }
            (Some(element), "map" | "findAny" | "findAndReplace") => Item::OfArray(name, element),
            _ => {
                let Some(declared) = self.member_of(kind, span, name) else { return Item::Unknown };
                if !self.needs_object(declared.meaning) {
                    self.code.emit(Operation::Pop, span);
                }
                self.named(name, declared)
            }
        }
    }

    fn member_of(&mut self, kind: Type, span: Span, name: &Name<'a>) -> Option<Declared> {
        let Some(class) = kind.class() else {
            self.report(self.unfitting(kind, Message::new("mj-an-object"), span));
            return None;
        };
        let declared = self.member(class, name.text);
        if let Some(declared) = declared {
            self.require_access(name, declared);
            return Some(declared);
        }
        let names = self.lineage(class).flat_map(|class| self.classes[class].members.keys());
        let mistake = self.lacks_member(self.classes[class].name.text, name, names)?;
        self.report(if self.class == Some(class) {
            mistake.note(Message::new("mj-members-in-order"))
        } else {
            mistake
        });
        None
    }

    pub(super) fn misuse(&mut self, item: Item<'a>, wanted: &'static str, span: Span) {
        let (name, declared, kind) = match item {
            Item::Named(name, declared) => (name, declared.span, declared.meaning.kind()),
            Item::Length(name) => (name, Span::default(), "source-a-constant"),
            Item::OfArray(name, _) => (name, Span::default(), "mj-a-method"),
            Item::Element(Type::UNKNOWN) | Item::Unknown => return,
            Item::Element(kind) => return self.report(self.unfitting(kind, Message::new(wanted), span)),
        };
        let mut mistake = misused(name, declared, kind, wanted);
        if matches!(item, Item::Named(_, Declared { meaning: Meaning::Method(_) | Meaning::Builtin(_), .. }))
        {
            mistake = mistake.help(Message::new("source-call-it").with("text", name.text));
        }
        self.report(mistake);
    }

    pub(super) fn load(&mut self, item: Item<'a>, span: Span) -> Type {
        let (operation, kind, operand) = match item {
            Item::Named(_, declared) => match declared.meaning {
                Meaning::Constant(kind, value) => (Operation::Const, kind, value),
                Meaning::Global(kind, offset) => (Operation::GetStatic, kind, offset),
                Meaning::Local(kind, offset) => (Operation::Load, kind, offset),
                Meaning::Field(kind, offset) => (Operation::GetField, kind, offset),
                _ => return self.no_value(item, span),
            },
            Item::Element(Type::CHAR) => (Operation::ByteLoad, Type::CHAR, 0),
            Item::Element(kind) => (Operation::ArrayLoad, kind, 0),
            Item::Length(_) => return Type::INT,
            Item::OfArray(..) | Item::Unknown => return self.no_value(item, span),
        };
        self.code.emit_with(operation, operand, span);
        kind
    }

    fn no_value(&mut self, item: Item<'a>, span: Span) -> Type {
        self.misuse(item, "source-a-value", span);
        Type::UNKNOWN
    }

    pub(super) fn value_at(&mut self, designator: &'a Designator<'a>) -> Type {
        let item = self.designate(designator);
        self.load(item, designator.span)
    }

    /// A place that can be stored in, and its type.
    pub(super) fn target(&mut self, designator: &'a Designator<'a>) -> (Item<'a>, Type) {
        let item = self.designate(designator);
        self.writable(item, designator.span)
    }

    pub(super) fn writable(&mut self, item: Item<'a>, span: Span) -> (Item<'a>, Type) {
        match item {
            Item::Element(kind) => (item, kind),
            Item::Named(name, Declared { meaning, .. })
                if self.body.read_only.contains(&meaning)
                    && matches!(meaning, Meaning::Global(..) | Meaning::Local(..)) =>
            {
                self.report(mistake(Code::MisusedName, "mj-read-only", span).with("text", name.text));
                (Item::Unknown, Type::UNKNOWN)
            }
            Item::Named(
                _,
                Declared {
                    meaning: Meaning::Global(kind, _) | Meaning::Local(kind, _) | Meaning::Field(kind, _),
                    ..
                },
            ) => (item, kind),
            _ => {
                self.misuse(item, "source-a-variable", span);
                (Item::Unknown, Type::UNKNOWN)
            }
        }
    }

    pub(super) fn store(&mut self, item: Item<'a>, span: Span) {
        let (operation, operand) = match item {
            Item::Named(_, Declared { meaning: Meaning::Global(_, offset), .. }) => {
                (Operation::PutStatic, offset)
            }
            Item::Named(_, Declared { meaning: Meaning::Local(_, offset), .. }) => (Operation::Store, offset),
            Item::Named(_, Declared { meaning: Meaning::Field(_, offset), .. }) => {
                (Operation::PutField, offset)
            }
            Item::Element(Type::CHAR) => (Operation::ByteStore, 0),
            Item::Element(_) => (Operation::ArrayStore, 0),
            _ => return,
        };
        self.code.emit_with(operation, operand, span);
    }
}
