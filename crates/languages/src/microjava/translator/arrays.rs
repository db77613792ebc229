//! Making arrays, and the constructs that go through all of an array's elements.

use pilha_base::code::Code;
use pilha_base::source::Span;
use pilha_machines::microjava::builder::{Label, Operation};

use super::designators::Item;
use super::symbols::{Declared, Meaning};
use super::types::Type;
use super::{Translator, mistake};
use crate::microjava::tree::{Designator, Destructuring, Expression, Name, Path, Term};

/// One turn of a loop over an array. `array` and `index` are cells of the frame.
#[derive(Clone, Copy)]
pub struct Turn {
    pub array: i32,
    pub index: i32,
    pub next: Label,
    pub end: Label,
}

impl<'a> Translator<'a, '_> {
    pub(super) fn allocate_array(&mut self, element: Type, span: Span) {
        self.code.emit_with(Operation::NewArray, (element != Type::CHAR).into(), span);
    }

    /// Stores the values in the array that is on the stack, and leaves it there.
    pub(super) fn fill(&mut self, element: Type, values: &'a [Expression<'a>]) {
        for (index, value) in (0..).zip(values) {
            self.duplicate(1, value.span);
            self.constant(index, value.span);
            self.value_of_type(value, element);
            self.store(Item::Element(element), value.span);
        }
    }

    pub(super) fn new_array(
        &mut self,
        path: &'a Path<'a>,
        sizes: &'a [Expression<'a>],
        values: Option<&'a [Expression<'a>]>,
        span: Span,
    ) -> Type {
        let element = self.type_of(path);
        for size in sizes {
            self.value_of_type(size, Type::INT);
        }
        if sizes.len() == 2 {
            self.matrix(element, span);
            return element.array(2);
        }
        if element == Type::SET && values.is_none() {
            // Element 0 counts the members.
            self.constant(1, span);
            self.code.emit(Operation::Add, span);
            self.allocate_array(Type::INT, span);
            return Type::SET;
        }
        if let Some(values) = values {
            match *sizes[0].term {
                Term::Literal(size) if size.value as usize == values.len() => {}
                Term::Literal(size) => {
                    let mistake = mistake(Code::WrongArgumentCount, "mj-wrong-element-count", span);
                    self.report(mistake.with("expected", size.value).with("actual", values.len()));
                }
                _ => {
                    self.duplicate(1, span);
                    self.constant(values.len() as i32, span);
                    self.trap_unless(Operation::Jeq, span);
                }
            }
        }
        self.allocate_array(element, span);
        self.fill(element, values.unwrap_or_default());
        element.array(1)
    }

    /// The numbers of rows and of columns are on the stack.
    fn matrix(&mut self, element: Type, span: Span) {
        let columns = self.keep(span);
        self.allocate_array(element.array(1), span);
        let rows = self.keep(span);
        self.each_index(rows, 0, span, |this, turn| {
            this.load_locals(&[rows, turn.index, columns], span);
            this.allocate_array(element, span);
            this.code.emit(Operation::ArrayStore, span);
        });
        self.load_locals(&[rows], span);
    }

    /// A loop from the index `first` to the end of the array in that cell.
    pub(super) fn each_index(
        &mut self,
        array: i32,
        first: i32,
        span: Span,
        body: impl FnOnce(&mut Self, Turn),
    ) {
        let length = |this: &mut Self| {
            this.load_locals(&[array], span);
            this.code.emit(Operation::ArrayLength, span);
        };
        self.count_up(array, first, span, length, body);
    }

    /// The same, up to but not including the value that `limit` leaves.
    pub(super) fn count_up(
        &mut self,
        array: i32,
        first: i32,
        span: Span,
        limit: impl FnOnce(&mut Self),
        body: impl FnOnce(&mut Self, Turn),
    ) {
        self.constant(first, span);
        let (index, top) = (self.keep(span), self.code.label());
        self.code.start(top);
        self.load_locals(&[index], span);
        limit(self);
        let turn = Turn { array, index, end: self.jump_ahead(Operation::Jge, span), next: self.code.label() };
        body(self, turn);
        self.code.land(turn.next);
        if self.code.is_reachable() {
            self.load_locals(&[index], span);
            self.constant(1, span);
            self.code.emit(Operation::Add, span);
            self.code.emit_with(Operation::Store, index, span);
            self.code.refer(Operation::Jmp, top, span);
        }
        self.code.land(turn.end);
    }

    pub(super) fn load_element(&mut self, turn: Turn, element: Type, span: Span) {
        self.load_locals(&[turn.array, turn.index], span);
        self.load(Item::Element(element), span);
    }

    /// Gives the variable this turn's element, and keeps it from being changed in `inside`.
    pub(super) fn with_element<T>(
        &mut self,
        variable: &'a Name<'a>,
        turn: Turn,
        element: Type,
        inside: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let item = self.designate_name(variable);
        let (item, kind) = self.writable(item, variable.span);
        if !self.fits(element, kind) {
            self.report(self.mismatch(kind, element, variable.span));
        }
        self.load_element(turn, element, variable.span);
        self.store(item, variable.span);
        let outer = self.body.read_only.len();
        if let Item::Named(_, declared) = item {
            self.body.read_only.push(declared.meaning);
        }
        let result = inside(self);
        self.body.read_only.truncate(outer);
        result
    }

    /// Evaluates an array into a cell of its own, and gives that with the type of the elements.
    pub(super) fn keep_array(&mut self, array: &'a Designator<'a>) -> (i32, Type) {
        let kind = self.value_at(array);
        (self.keep(array.span), self.require_array(kind, array.span))
    }

    pub(super) fn map_sum(
        &mut self,
        function: &'a Designator<'a>,
        array: &'a Designator<'a>,
        span: Span,
    ) -> Type {
        let item = self.designate(function);
        let Item::Named(name, Declared { meaning: Meaning::Method(method), .. }) = item else {
            self.misuse(item, "mj-a-method", function.span);
            return Type::INT;
        };
        let info = &self.methods[method];
        let (label, has_this) = (info.label, info.has_this);
        if info.result != Type::INT || info.parameters != [Type::INT] {
            self.report(mistake(Code::TypeMismatch, "mj-map-needs", function.span).with("text", name.text));
        }
        let object = has_this.then(|| self.keep(span));
        let kind = self.value_at(array);
        self.require_fit(kind, Type::INT.array(1), array.span);
        let array = self.keep(span);
        self.constant(0, span);
        self.each_index(array, 0, span, |this, turn| {
            this.load_locals(object.as_slice(), span);
            this.load_element(turn, Type::INT, span);
            if let Some(object) = object {
                this.load_locals(&[object], span);
                this.code.emit_with(Operation::GetField, 0, span);
                this.code.invoke(name.text, span);
            } else {
                this.code.refer(Operation::Call, label, span);
            }
            this.code.emit(Operation::Add, span);
        });
        Type::INT
    }

    /// `map`, `findAny` or `findAndReplace` on the array that is on the stack.
    pub(super) fn array_method(
        &mut self,
        name: &Name<'a>,
        element: Type,
        arguments: &'a [Expression<'a>],
        span: Span,
    ) -> Type {
        let array = self.keep(span);
        let (construct, example) = match name.text {
            "map" => ("array-map", "a.map(x => x + 1)"),
            "findAny" => ("array-findAny", "a.findAny(7)"),
            _ => ("array-findAndReplace", "a.findAndReplace(7, x => x + 1)"),
        };
        self.uses(construct, name.span);
        let terms: Vec<&Term<'a>> = arguments.iter().map(|argument| &*argument.term).collect();
        match (name.text, &terms[..]) {
            ("findAny", [_]) => {
                self.value_of_type(&arguments[0], element);
                self.find_any(array, element, span);
                return Type::BOOL;
            }
            ("map", [Term::Arrow(variable, value)]) => {
                self.copy(array, element, None, (variable, value), span)
            }
            ("findAndReplace", [_, Term::Arrow(variable, value)]) => {
                self.value_of_type(&arguments[0], element);
                let sought = self.keep(span);
                self.copy(array, element, Some(sought), (variable, value), span);
            }
            _ => {
                let mistake = mistake(Code::WrongArgumentCount, "mj-array-method-form", span);
                self.report(mistake.with("text", name.text).with("example", example));
            }
        }
        element.array(1)
    }

    /// The value that is sought is on the stack.
    fn find_any(&mut self, array: i32, element: Type, span: Span) {
        let (sought, found) = (self.keep(span), self.code.label());
        self.each_index(array, 0, span, |this, turn| {
            this.load_element(turn, element, span);
            this.load_locals(&[sought], span);
            this.code.refer(Operation::Jeq, found, span);
        });
        self.constant(0, span);
        let end = self.jump_ahead(Operation::Jmp, span);
        self.code.land(found);
        self.constant(1, span);
        self.code.land(end);
    }

    /// A new array of the arrow's values. With `sought`, the elements that differ from it are kept.
    fn copy(
        &mut self,
        array: i32,
        element: Type,
        sought: Option<i32>,
        arrow: (&'a Name<'a>, &'a Expression<'a>),
        span: Span,
    ) {
        self.load_locals(&[array], span);
        self.code.emit(Operation::ArrayLength, span);
        self.allocate_array(element, span);
        let copy = self.keep(span);
        self.each_index(array, 0, span, |this, turn| {
            if let Some(sought) = sought {
                this.load_locals(&[copy, turn.index], span);
                this.load_element(turn, element, span);
                this.store(Item::Element(element), span);
                this.load_element(turn, element, span);
                this.load_locals(&[sought], span);
                this.code.refer(Operation::Jne, turn.next, span);
            }
            this.with_element(arrow.0, turn, element, |this| {
                this.load_locals(&[copy, turn.index], span);
                this.value_of_type(arrow.1, element);
                this.store(Item::Element(element), span);
            });
        });
        self.load_locals(&[copy], span);
    }

    pub(super) fn destructure(&mut self, statement: &'a Destructuring<'a>, span: Span) {
        let (array, element) = self.keep_array(&statement.array);
        let count = statement.places.len() as i32;
        self.load_locals(&[array], span);
        self.code.emit(Operation::ArrayLength, span);
        self.constant(count, span);
        self.trap_unless(Operation::Jge, span);
        for (index, place) in (0..).zip(&statement.places) {
            let Some(place) = place else { continue };
            let (item, kind) = self.target(place);
            if !self.fits(element, kind) {
                self.report(self.mismatch(kind, element, place.span));
            }
            self.load_locals(&[array], place.span);
            self.constant(index, place.span);
            self.load(Item::Element(element), place.span);
            self.store(item, place.span);
        }
        let Some(rest) = &statement.rest else { return };
        let (receiver, wanted) = self.keep_array(rest);
        if !self.fits(element, wanted) {
            self.report(self.mismatch(wanted.array(1), element.array(1), rest.span));
        }
        self.each_index(array, count, rest.span, |this, turn| {
            this.load_locals(&[receiver, turn.index], rest.span);
            this.constant(count, rest.span);
            this.code.emit(Operation::Sub, rest.span);
            this.load_element(turn, element, rest.span);
            this.store(Item::Element(element), rest.span);
        });
    }
}
