//! Loops and `switch`: the statements that `break`, `continue` and `yield` leave.

use std::collections::HashMap;

use pilha_base::code::Code;
use pilha_base::diagnostic::Message;
use pilha_base::source::Span;
use pilha_machines::microjava::builder::{Label, Operation};

use super::conditions::always_holds;
use super::statements::end_of;
use super::symbols::Exit;
use super::types::Type;
use super::{Translator, mistake};
use crate::microjava::tree::{Designator, Loop, Name, Statement, Switch};

impl<'a> Translator<'a, '_> {
    fn exit_at(&self, label: Label) -> Option<Exit> {
        Some(Exit { label, depth: self.body.depth })
    }

    fn loop_body(&mut self, body: &'a Statement<'a>, next: Label, end: Label) {
        let outer = (self.body.break_to, self.body.continue_to);
        (self.body.break_to, self.body.continue_to) = (self.exit_at(end), self.exit_at(next));
        self.statement(body);
        (self.body.break_to, self.body.continue_to) = outer;
    }

    /// In both kinds of loop the step comes last: after the body of a `for`, and after a true test of a `do`.
    pub(super) fn repeat(&mut self, repeated: &'a Loop<'a>, span: Span) {
        let [top, next, end] = [(); 3].map(|()| self.code.label());
        let test = |this: &mut Self| {
            if let Some(condition) = repeated.condition.as_ref().filter(|condition| !always_holds(condition))
            {
                this.start_statement();
                this.branch(condition, end);
            }
        };
        self.statements(&repeated.start);
        self.code.start(top);
        if repeated.tests_first {
            test(self);
        }
        self.loop_body(&repeated.body, next, end);
        self.code.land(next);
        if !repeated.tests_first {
            test(self);
        }
        self.statements(&repeated.step);
        self.code.refer(Operation::Jmp, top, end_of(span));
        self.code.land(end);
    }

    pub(super) fn foreach(
        &mut self,
        variable: &'a Name<'a>,
        array: &'a Designator<'a>,
        body: &'a Statement<'a>,
    ) {
        let (cell, element) = self.keep_array(array);
        self.each_index(cell, 0, array.span, |this, turn| {
            this.start_statement();
            this.with_element(variable, turn, element, |this| this.loop_body(body, turn.next, turn.end));
        });
    }

    pub(super) fn switch_statement(&mut self, switch: &'a Switch<'a>) {
        let (end, outer) = (self.code.label(), self.body.break_to);
        let arms = self.dispatch(switch, end);
        self.body.break_to = self.exit_at(end);
        self.arms(switch, arms);
        self.body.break_to = outer;
        self.code.land(end);
    }

    pub(super) fn switch_expression(&mut self, switch: &'a Switch<'a>, span: Span) -> Type {
        let [end, without_value] = [(); 2].map(|()| self.code.label());
        let (outer_depth, depth) = (self.body.depth, self.code.depth);
        let arms = self.dispatch(switch, without_value);
        let outer = self.body.yield_to.replace((Exit { label: end, depth }, None));
        self.body.depth = depth;
        self.arms(switch, arms);
        self.body.depth = outer_depth;
        let kind = std::mem::replace(&mut self.body.yield_to, outer).and_then(|(_, kind)| kind);
        self.code.land(without_value);
        if self.code.is_reachable() {
            self.trap(switch.end);
        }
        self.code.land(end);
        if kind.is_none() && self.is_complete {
            self.report(mistake(Code::TypeMismatch, "mj-no-yield", span));
        }
        kind.unwrap_or(Type::UNKNOWN)
    }

    /// Jumps to the arm that is chosen, or to `otherwise`. Gives the label of each arm.
    fn dispatch(&mut self, switch: &'a Switch<'a>, mut otherwise: Label) -> Vec<Label> {
        self.value_of_type(&switch.selector, Type::INT);
        let selector = self.keep(switch.selector.span);
        let (mut labels, mut seen) = (Vec::new(), HashMap::new());
        for arm in &switch.arms {
            if let Some(first) = seen.insert(arm.value, arm.span).filter(|_| self.is_complete) {
                let text = arm.value.map_or("default".to_owned(), |value| format!("case {value}"));
                let mistake = mistake(Code::DuplicateCase, "mj-case-twice", arm.span).with("text", text);
                self.report(mistake.related(first, Message::new("source-declared-here")));
            }
            let label = self.code.label();
            labels.push(label);
            let Some(value) = arm.value else {
                otherwise = label;
                continue;
            };
            self.load_locals(&[selector], arm.span);
            self.constant(value, arm.span);
            self.code.refer(Operation::Jeq, label, arm.span);
        }
        self.code.refer(Operation::Jmp, otherwise, switch.selector.span);
        self.body.cells -= 1;
        labels
    }

    fn arms(&mut self, switch: &'a Switch<'a>, labels: Vec<Label>) {
        for (arm, label) in switch.arms.iter().zip(labels) {
            self.code.land(label);
            self.statements(&arm.statements);
        }
    }
}
