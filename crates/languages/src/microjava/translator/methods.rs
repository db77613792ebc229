//! Methods, constructors and initialisers: their headings and their frames.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_base::source::Span;
use pilha_isa::source_map::Function;
use pilha_machines::microjava::builder::{Label, Operation};

use super::declarations::{declared_twice, variable};
use super::symbols::{Body, Meaning, MethodInfo};
use super::types::{Base, Type};
use super::{Translator, mistake};
use crate::microjava::tree::{Block, ClassKind, Method, Name};

/// Each `new` looks through them all.
const MOST_CONSTRUCTORS: u32 = 256;

impl<'a> Translator<'a, '_> {
    pub(super) fn method(&mut self, tree: &'a Method<'a>) {
        let method = self.methods.len();
        let result = tree.result.as_ref().map_or(Type::VOID, |result| self.type_named(result));
        let parameters = self.parameter_types(tree);
        let has_this = self.class.is_some() && (tree.is_constructor || !tree.modifiers.is_static);
        let (label, address) = (self.code.label(), self.code.address());
        self.methods.push(MethodInfo { tree, result, parameters, has_this, label, address });
        match self.class {
            Some(class) if tree.is_constructor => self.add_constructor(class, method),
            Some(class) if has_this => self.add_virtual(class, method),
            None if self.namespace.is_none() && tree.name.text == "main" => self.main = Some(method),
            _ => {}
        }
        if !tree.is_constructor {
            self.declare(&tree.name, Meaning::Method(method), tree.modifiers.access);
        }
        let may_be_abstract =
            |class: usize| matches!(self.classes[class].kind, ClassKind::Abstract | ClassKind::Interface);
        if tree.body.is_none()
            && (tree.is_constructor || !has_this || !self.class.is_some_and(may_be_abstract))
        {
            self.is_complete = false;
            self.report(
                mistake(Code::SyntaxError, "mj-misplaced-abstract", tree.name.span)
                    .with("text", tree.name.text),
            );
        }
        self.scopes.open();
        self.body = Body { method: Some(method), ..Body::default() };
        self.frame(method);
        self.scopes.close();
    }

    fn parameter_types(&mut self, tree: &'a Method<'a>) -> Vec<Type> {
        let (mut types, mut has_default) = (Vec::new(), false);
        for parameter in &tree.parameters {
            let kind = self.type_named(&parameter.kind).array(parameter.dimensions);
            match parameter.default {
                Some(literal) => self.require_fit(literal.kind.into(), kind, literal.span),
                None if has_default => {
                    self.report(mistake(Code::SyntaxError, "mj-default-not-last", parameter.name.span))
                }
                None => {}
            }
            has_default = parameter.default.is_some();
            types.push(kind);
        }
        types
    }

    fn add_constructor(&mut self, class: usize, method: usize) {
        let (own, others) = (&self.methods[method], &self.classes[class].constructors);
        let twin =
            others.iter().map(|&other| &self.methods[other]).find(|other| other.parameters == own.parameters);
        if let Some(twin) = twin.filter(|_| self.is_complete) {
            self.report(declared_twice(&own.tree.name, twin.tree.name.span));
        } else if others.len() as u32 == MOST_CONSTRUCTORS {
            self.too_many("mj-too-many-constructors", MOST_CONSTRUCTORS, own.tree.name.span);
        } else {
            self.classes[class].constructors.push(method);
        }
    }

    fn local(&mut self, name: &Name<'a>, kind: Type) {
        let offset = self.take_local(name.span);
        self.body.variables.push(variable(name, kind, offset));
        self.scopes.declare(name, Meaning::Local(kind, offset), self.findings);
    }

    fn frame(&mut self, method: usize) {
        let MethodInfo { tree, result, has_this, label, .. } = self.methods[method];
        if let Some(class) = self.class.filter(|_| has_this) {
            self.local(&Name::new("this", tree.name.span), Type::of(Base::Class(class)));
        }
        for (parameter, kind) in tree.parameters.iter().zip(self.methods[method].parameters.clone()) {
            self.local(&parameter.name, kind);
        }
        let parameters = self.body.cells;
        for variables in &tree.variables {
            let base = self.type_named(&variables.kind);
            for (name, dimensions) in &variables.names {
                self.local(name, base.array(*dimensions));
            }
        }
        let Some(block) = &tree.body else { return };
        let owners = self.namespace.into_iter().chain(self.class.map(|class| self.classes[class].name.text));
        let name = owners.chain([tree.name.text]).collect::<Vec<_>>().join(".");
        self.function(label, name, Some(tree.name.span), parameters, |this| {
            this.statements(&block.statements);
            if !this.code.is_reachable() {
                return;
            }
            this.start_statement();
            if result == Type::VOID {
                return this.leave(block.end);
            }
            this.code.emit_with(Operation::Trap, 1, block.end);
            if this.is_complete {
                let warning =
                    Diagnostic::warning(Code::MissingReturn).saying("source-can-end-without-result");
                let warning = warning.with("text", tree.name.text).at(block.end);
                this.report(warning.related(tree.name.span, Message::new("source-promises-result")));
            }
        });
    }

    /// Code with a frame, which `self.body` describes. A routine that the compiler adds has no `span`.
    pub(super) fn function(
        &mut self,
        label: Label,
        name: String,
        span: Option<Span>,
        parameters: u32,
        inside: impl FnOnce(&mut Self),
    ) {
        let start = self.code.address();
        self.code.start(label);
        self.start_statement();
        let enter = self.code.enter(parameters, span.unwrap_or_default());
        inside(self);
        self.check_gotos();
        let body = std::mem::take(&mut self.body);
        self.code.set_frame_size(enter, body.frame_size);
        let (code, parameters) = (start..self.code.address(), parameters as usize);
        self.map.functions.push(Function {
            name,
            span,
            code,
            level: 0,
            parameters,
            variables: body.variables,
        });
    }

    pub(super) fn leave(&mut self, span: Span) {
        self.code.emit(Operation::Exit, span);
        self.code.emit(Operation::Return, span);
    }

    /// Code that runs before `main`.
    pub(super) fn initialiser(
        &mut self,
        owner: &str,
        start: Span,
        end: Span,
        inside: impl FnOnce(&mut Self),
    ) {
        let label = self.code.label();
        self.initialisers.push(label);
        self.body = Body::default();
        self.function(label, format!("<{owner}>"), Some(start), 0, |this| {
            inside(this);
            this.leave(end);
        });
    }

    pub(super) fn static_block(&mut self, keyword: Span, block: &'a Block<'a>) {
        let owner = self.class.map_or("", |class| self.classes[class].name.text);
        self.initialiser(owner, keyword, block.end, |this| {
            this.body.is_static_block = true;
            this.statements(&block.statements);
        });
    }
}
