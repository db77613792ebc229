//! Calls of methods, of constructors and of what is built in.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_base::source::Span;
use pilha_machines::microjava::builder::Operation;

use super::designators::Item;
use super::routines::Routine;
use super::symbols::{Builtin, Declared, Meaning, MethodInfo};
use super::types::{Base, Type};
use super::{Translator, mistake};
use crate::microjava::tree::{ClassKind, Designator, Expression, Name, Path};
use crate::scopes::declared_at;

impl<'a> Translator<'a, '_> {
    pub(super) fn call(
        &mut self,
        callee: &'a Designator<'a>,
        arguments: &'a [Expression<'a>],
        span: Span,
    ) -> Type {
        match self.designate(callee) {
            Item::Named(name, Declared { meaning: Meaning::Method(method), .. }) => {
                if self.methods[method].has_this {
                    self.virtual_call(method, name, arguments, span);
                } else {
                    self.arguments(method, name, arguments);
                    self.code.refer(Operation::Call, self.methods[method].label, span);
                }
                self.methods[method].result
            }
            Item::Named(name, Declared { meaning: Meaning::Builtin(builtin), .. }) => {
                self.builtin(builtin, name, arguments, span)
            }
            Item::OfArray(name, element) => self.array_method(name, element, arguments, span),
            other => {
                self.misuse(other, "mj-a-method", callee.span);
                self.values(arguments);
                Type::UNKNOWN
            }
        }
    }

    fn values(&mut self, arguments: &'a [Expression<'a>]) -> Vec<Type> {
        arguments.iter().map(|argument| self.value(argument)).collect()
    }

    /// The object is on the stack. It is evaluated once, since the arguments may change the place that it came from.
    fn virtual_call(&mut self, method: usize, name: &Name<'a>, arguments: &'a [Expression<'a>], span: Span) {
        self.duplicate(1, span);
        if !arguments.is_empty() || !self.methods[method].parameters.is_empty() {
            let object = self.keep(span);
            self.arguments(method, name, arguments);
            self.load_locals(&[object], span);
        }
        self.code.emit_with(Operation::GetField, 0, span);
        self.code.invoke(name.text, span);
    }

    pub(super) fn wrong_count(&mut self, name: &Name<'_>, expected: usize, actual: usize, declared: Span) {
        let mistake = Diagnostic::error(Code::WrongArgumentCount).with("text", name.text).at(name.span);
        self.report(declared_at(mistake.with("expected", expected).with("actual", actual), declared));
    }

    /// Leaves a value for each parameter but `this`.
    fn arguments(&mut self, method: usize, name: &Name<'_>, arguments: &'a [Expression<'a>]) {
        let tree = self.methods[method].tree;
        let takes_rest = tree.parameters.last().is_some_and(|last| last.takes_rest);
        let fixed = &tree.parameters[..tree.parameters.len() - usize::from(takes_rest)];
        let is_count_right = match fixed.get(arguments.len()) {
            Some(first_missing) => first_missing.default.is_some(),
            None => takes_rest || arguments.len() == fixed.len(),
        };
        if !is_count_right || !tree.is_header_sound || self.is_too_wide(method) {
            if tree.is_header_sound && !is_count_right {
                self.wrong_count(name, fixed.len(), arguments.len(), tree.name.span);
            }
            self.values(arguments);
            return;
        }
        for (index, parameter) in fixed.iter().enumerate() {
            let Some(argument) = arguments.get(index) else {
                self.constant(parameter.default.map_or(0, |literal| literal.value), name.span);
                continue;
            };
            let (actual, wanted) = (self.value(argument), self.methods[method].parameters[index]);
            if !self.fits(actual, wanted) {
                self.report(declared_at(self.mismatch(actual, wanted, argument.span), parameter.name.span));
            }
        }
        if takes_rest {
            let rest = arguments.get(fixed.len()..).unwrap_or_default();
            let element = self.methods[method].parameters[fixed.len()].element().unwrap_or(Type::UNKNOWN);
            self.constant(rest.len() as i32, name.span);
            self.allocate_array(element, name.span);
            self.fill(element, rest);
        }
    }

    /// It has been reported for its frame, and supplying its defaults at each call would take quadratic time.
    fn is_too_wide(&self, method: usize) -> bool {
        self.methods[method].parameters.len() > usize::from(u8::MAX)
    }

    fn builtin(
        &mut self,
        builtin: Builtin,
        name: &Name<'a>,
        arguments: &'a [Expression<'a>],
        span: Span,
    ) -> Type {
        let (parameters, result) = match builtin {
            Builtin::Chr => (vec![Type::INT], Type::CHAR),
            Builtin::Ord => (vec![Type::CHAR], Type::INT),
            Builtin::Len => (vec![Type::UNKNOWN], Type::INT),
            Builtin::Add => (vec![Type::SET, Type::INT], Type::VOID),
            Builtin::AddAll => (vec![Type::SET, Type::INT.array(1)], Type::VOID),
        };
        let kinds = self.values(arguments);
        if kinds.len() != parameters.len() {
            self.wrong_count(name, parameters.len(), kinds.len(), Span::default());
            return result;
        }
        for ((argument, &actual), wanted) in arguments.iter().zip(&kinds).zip(parameters) {
            self.require_fit(actual, wanted, argument.span);
        }
        match builtin {
            Builtin::Chr | Builtin::Ord => {}
            Builtin::Len => {
                self.require_array(kinds[0], arguments[0].span);
                self.code.emit(Operation::ArrayLength, span);
            }
            Builtin::Add => self.call_routine(Routine::Add, span),
            Builtin::AddAll => self.call_routine(Routine::AddAll, span),
        }
        result
    }

    pub(super) fn new_object(
        &mut self,
        path: &'a Path<'a>,
        arguments: &'a [Expression<'a>],
        span: Span,
    ) -> Type {
        let Some(class) = self.class_of(path) else {
            self.values(arguments);
            return Type::UNKNOWN;
        };
        if matches!(self.classes[class].kind, ClassKind::Abstract | ClassKind::Interface) {
            let mistake =
                mistake(Code::MisusedName, "mj-new-abstract", path.name.span).with("text", path.name.text);
            self.report(declared_at(mistake, self.classes[class].name.span));
        }
        self.allocate(class, span);
        if !self.classes[class].constructors.is_empty() {
            self.duplicate(1, span);
        }
        self.construct(class, &path.name, arguments, span);
        Type::of(Base::Class(class))
    }

    /// If the class has constructors, the object is on the stack, and the one that fits takes it.
    fn construct(&mut self, class: usize, name: &Name<'_>, arguments: &'a [Expression<'a>], span: Span) {
        let chosen = match self.classes[class].constructors[..] {
            // They are all further down, and the object must not silently go without one.
            [] if self.classes[class].has_constructors => {
                let kinds = self.values(arguments);
                self.constructor_for(class, &kinds, span);
                return;
            }
            [] => {
                if !self.values(arguments).is_empty() && self.is_complete {
                    self.wrong_count(name, 0, arguments.len(), self.classes[class].name.span);
                }
                return;
            }
            [only] => {
                self.arguments(only, name, arguments);
                only
            }
            _ => {
                let kinds = self.values(arguments);
                let Some(chosen) = self.constructor_for(class, &kinds, span) else { return };
                chosen
            }
        };
        let MethodInfo { tree, label, .. } = self.methods[chosen];
        let access = tree.modifiers.access;
        self.require_access(
            name,
            Declared { meaning: Meaning::Method(chosen), span: tree.name.span, access, owner: Some(class) },
        );
        self.code.refer(Operation::Call, label, span);
    }

    /// Of those that the arguments fit, the one whose parameters fit all the others'.
    fn constructor_for(&mut self, class: usize, kinds: &[Type], span: Span) -> Option<usize> {
        let takes = |method: usize, kinds: &[Type]| {
            let parameters = &self.methods[method].parameters;
            parameters.len() == kinds.len()
                && kinds.iter().zip(parameters).all(|(&kind, &wanted)| self.fits(kind, wanted))
        };
        let is_narrower = |method: usize, other: usize| takes(other, &self.methods[method].parameters);
        let fitting: Vec<usize> =
            self.classes[class].constructors.iter().copied().filter(|&method| takes(method, kinds)).collect();
        let best =
            fitting.iter().copied().reduce(|best, other| if is_narrower(best, other) { best } else { other });
        let chosen = best.filter(|&best| fitting.iter().all(|&other| is_narrower(best, other)));
        if chosen.is_none() && self.is_complete && !kinds.contains(&Type::UNKNOWN) {
            let id = if fitting.is_empty() { "mj-no-constructor" } else { "mj-several-constructors" };
            let types: Vec<String> = kinds.iter().map(|&kind| self.spelled(kind)).collect();
            let mistake = mistake(Code::TypeMismatch, id, span).with("name", self.classes[class].name.text);
            let mut mistake = mistake.with("text", types.join(", "));
            if fitting.is_empty() && self.class == Some(class) {
                mistake = mistake.note(Message::new("mj-members-in-order"));
            }
            self.report(mistake);
        }
        chosen
    }

    /// Calls the base's version of the method or the constructor that it stands in.
    pub(super) fn super_call(&mut self, arguments: &'a [Expression<'a>], span: Span) -> Type {
        let name = Name::new("super", span);
        let own = self
            .body
            .method
            .map(|method| &self.methods[method])
            .filter(|own| own.has_this)
            .map(|own| own.tree);
        if let Some((own, base)) = own.zip(self.class.and_then(|class| self.classes[class].base)) {
            if own.is_constructor {
                if !self.classes[base].constructors.is_empty() {
                    self.load_locals(&[0], span);
                }
                self.construct(base, &name, arguments, span);
                return Type::VOID;
            }
            let overridden =
                self.classes[base].slots.get(own.name.text).map(|&slot| self.classes[base].virtuals[slot]);
            if let Some(method) = overridden.filter(|&method| self.methods[method].tree.body.is_some()) {
                self.load_locals(&[0], span);
                self.arguments(method, &name, arguments);
                self.code.refer(Operation::Call, self.methods[method].label, span);
                return self.methods[method].result;
            }
        }
        self.values(arguments);
        if self.is_complete {
            self.report(mistake(Code::MisusedName, "mj-no-super", span));
        }
        Type::UNKNOWN
    }
}
