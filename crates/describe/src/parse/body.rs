//! The statements of instructions and routines.

use pilha_base::code::Code;
use pilha_isa::frame_model::Base;
use pilha_isa::meaning::Transfer;
use pilha_isa::space::Space;

use super::KEYWORDS;
use super::effect::Effect;
use super::scope::{Meaning, RESERVED, Scope, needs};
use super::tokens::{Class, Parsed, Token, Tokens};
use crate::causes;
use crate::model::{Action, BASE, Body, Expression, Home, Part, Place, Statement, TOP, Type};

/// It counts blocks, brackets, operators and routines together, and so bounds the recursion of the interpreter too.
pub const MOST_DEPTH: usize = 64;
const MOST_PATHS: u64 = 1 << 20;
const MOST_LOCALS: usize = 64;

pub struct Reader<'r, 'a> {
    pub scope: &'r mut Scope<'a>,
    pub tokens: &'r mut Tokens<'a>,
    pub locals: Vec<String>,
    pub body: Body,
    /// The depth at which the body itself starts, and the present one.
    pub outer_depth: usize,
    pub depth: usize,
    pub effect: Effect,
}

impl<'r, 'a> Reader<'r, 'a> {
    fn new(scope: &'r mut Scope<'a>, tokens: &'r mut Tokens<'a>, locals: Vec<String>, depth: usize) -> Self {
        let body = Body { parameters: locals.len(), paths: 1, ..Body::default() };
        Reader { scope, tokens, locals, body, outer_depth: depth, depth, effect: Effect::default() }
    }

    pub fn instruction(
        scope: &'r mut Scope<'a>,
        tokens: &'r mut Tokens<'a>,
        operands: &[&str],
        name: Token<'_>,
    ) -> Parsed<(Body, String)> {
        let mut reader =
            Reader::new(scope, tokens, operands.iter().map(|&name| name.to_owned()).collect(), 0);
        reader.body.statements = reader.statements()?;
        let mut effect = std::mem::take(&mut reader.effect);
        let body = reader.finish(name)?;
        effect.is_unknown |= body.does.has(Action::SetsTop) || scope.model.stack.is_none();
        Ok((body, effect.spell()))
    }

    /// Gives the routine's index, after reading it if it is still unread.
    pub fn routine(scope: &mut Scope<'a>, name: Token<'a>, depth: usize) -> Parsed<usize> {
        let mut tokens = match scope.names.get(name.text) {
            Some(&Meaning::Routine(index)) => return Ok(index),
            Some(&Meaning::Unread(tokens)) => tokens,
            Some(Meaning::BeingRead) => return Err(name.mistake(Code::MisusedName, "described-recursion")),
            _ => return Err(name.mistake(Code::MisusedName, "described-broken-routine")),
        };
        scope.names.insert(name.text, Meaning::BeingRead);
        let body = Reader::new(scope, &mut tokens, Vec::new(), depth).definition(name);
        let index = scope.model.routines.len();
        scope.names.insert(name.text, if body.is_ok() { Meaning::Routine(index) } else { Meaning::Broken });
        scope.model.routines.push(body?);
        Ok(index)
    }

    fn definition(mut self, name: Token<'_>) -> Parsed<Body> {
        if self.tokens.eat("(") && !self.tokens.eat(")") {
            loop {
                let parameter = self.tokens.name()?;
                if self.locals.iter().any(|other| other == parameter.text) {
                    return Err(parameter.mistake(Code::DuplicateName, "described-twice"));
                }
                self.local(parameter)?;
                if self.tokens.choose(&[",", ")"])? == ")" {
                    break;
                }
            }
        }
        self.body.parameters = self.locals.len();
        self.body.statements = if self.tokens.eat("=") {
            let value = self.expression()?;
            vec![Statement::Assign(Place::Local(self.local(Token { text: "result", ..name })?), value)]
        } else {
            self.statements()?
        };
        self.finish(name)
    }

    fn finish(mut self, name: Token<'_>) -> Parsed<Body> {
        self.tokens.finish()?;
        if self.body.paths > MOST_PATHS {
            return Err(name.beyond("described-too-many-paths", MOST_PATHS as usize));
        }
        self.body.locals = self.locals.len();
        self.body.result = self.locals.iter().position(|local| local == "result");
        Ok(self.body)
    }

    /// The local with this name, which is made if there is none.
    fn local(&mut self, name: Token<'_>) -> Parsed<usize> {
        if let Some(index) = self.locals.iter().position(|local| local == name.text) {
            return Ok(index);
        }
        self.scope.check_is_free(name)?;
        if self.locals.len() == MOST_LOCALS {
            return Err(name.beyond("described-too-many", MOST_LOCALS));
        }
        self.locals.push(name.text.to_owned());
        Ok(self.locals.len() - 1)
    }

    pub fn descend(&mut self, levels: usize) -> Parsed<()> {
        self.depth += levels;
        self.body.depth = self.body.depth.max(self.depth - self.outer_depth);
        if self.depth <= MOST_DEPTH {
            return Ok(());
        }
        Err(Box::new(
            self.tokens.last.mistake(Code::NestingTooDeep, "described-too-deep").with("limit", MOST_DEPTH),
        ))
    }

    pub fn uses_stack(&mut self) -> Parsed<()> {
        self.body.does.add(Action::PushesOrPops);
        self.effect.is_unknown |= self.effect.open_blocks > 0;
        if self.scope.model.stack.is_some() { Ok(()) } else { Err(needs(self.tokens.last, "stack")) }
    }

    fn statements(&mut self) -> Parsed<Vec<Statement>> {
        let mut statements = Vec::new();
        let is_over = |tokens: &Tokens<'_>| {
            tokens.is_empty() || ["end", "else", "elif"].iter().any(|word| tokens.is_at(word))
        };
        self.tokens.skip_line_ends();
        while !is_over(self.tokens) {
            statements.push(self.statement()?);
            if !is_over(self.tokens) && !self.tokens.is_at(";") {
                return Err(self.tokens.expected("described-the-end"));
            }
            self.tokens.skip_line_ends();
        }
        Ok(statements)
    }

    /// Gives the statements, and how many paths lead through them.
    fn block(&mut self) -> Parsed<(Vec<Statement>, u64)> {
        self.descend(1)?;
        self.effect.open_blocks += 1;
        let before = std::mem::replace(&mut self.body.paths, 1);
        let statements = self.statements()?;
        self.effect.open_blocks -= 1;
        self.depth -= 1;
        Ok((statements, std::mem::replace(&mut self.body.paths, before)))
    }

    fn close(&mut self, opening: Token<'_>, paths: u64) -> Parsed<()> {
        self.body.paths = self.body.paths.saturating_mul(paths);
        if self.tokens.eat("end") {
            Ok(())
        } else {
            Err(opening.mistake(Code::UnclosedBlock, "described-unclosed"))
        }
    }

    fn statement(&mut self) -> Parsed<Statement> {
        let first = self.tokens.peek();
        if first.class != Class::Name {
            return Err(self.tokens.expected("described-a-statement"));
        }
        let keywords =
            ["push", "if", "for", "while", "require", "fault", "goto", "call", "return", "print", "halt"];
        if !keywords.contains(&first.text) {
            return self.assignment_or_call();
        }
        match self.tokens.take().text {
            "push" => self.push(),
            "if" => self.conditional(first),
            "for" => self.counted_loop(first),
            "while" => {
                self.effect.open_blocks += 1;
                let condition = self.expression()?;
                self.effect.open_blocks -= 1;
                self.tokens.expect("do")?;
                let (body, paths) = self.block()?;
                self.close(first, paths)?;
                Ok(Statement::While(condition, body))
            }
            "require" => {
                let start = self.tokens.peek().span;
                let condition = self.expression()?;
                let written = &self.tokens.source[start.to(self.tokens.last.span).range()];
                self.tokens.expect("else")?;
                self.fault(condition, Some(written))
            }
            "fault" => self.fault(Expression::Constant(Type::Bool, 0), None),
            "goto" => self.go(Transfer::Jump, Action::Jumps),
            "call" => self.go(Transfer::Call, Action::Calls),
            "return" => self.go(Transfer::Return, Action::Returns),
            "print" => self.print(),
            _ => {
                self.body.does.add(Action::Halts);
                Ok(Statement::Halt)
            }
        }
    }

    fn push(&mut self) -> Parsed<Statement> {
        self.uses_stack()?;
        let start = self.tokens.peek().span;
        let value = self.expression()?;
        self.effect.push(&self.tokens.source[start.to(self.tokens.last.span).range()]);
        Ok(Statement::Push(value))
    }

    fn go(&mut self, transfer: Transfer, action: Action) -> Parsed<Statement> {
        self.body.does.add(action);
        Ok(Statement::Go(transfer, self.expression()?))
    }

    fn fault(&mut self, condition: Expression, written: Option<&str>) -> Parsed<Statement> {
        let code = self.tokens.fault_code()?;
        let words = self.tokens.optional_text().map(|words| words.unescaped());
        let cause = causes::declared(code, words.is_some() || written.is_none());
        let text = words.as_deref().or(written).unwrap_or(code.name());
        Ok(Statement::Require(condition, cause, self.scope.model.texts.number(text)))
    }

    fn print(&mut self) -> Parsed<Statement> {
        self.body.does.add(Action::Prints);
        Ok(Statement::Print(self.parts()?))
    }

    pub fn parts(&mut self) -> Parsed<Vec<Part>> {
        let mut parts = Vec::new();
        while parts.is_empty() || self.tokens.eat(",") {
            let is_character = self.tokens.eat("char");
            parts.push(match self.tokens.optional_text() {
                Some(text) => (self.text(text), false),
                None => (self.expression()?, is_character),
            });
        }
        Ok(parts)
    }

    pub fn text(&mut self, text: Token<'_>) -> Expression {
        Expression::Constant(Type::Text, self.scope.model.texts.number(&text.unescaped()) as i32)
    }

    fn conditional(&mut self, opening: Token<'_>) -> Parsed<Statement> {
        let (mut arms, mut paths) = (Vec::new(), 0_u64);
        while arms.is_empty() || self.tokens.eat("elif") {
            self.effect.open_blocks += usize::from(!arms.is_empty());
            let condition = self.expression()?;
            self.effect.open_blocks -= usize::from(!arms.is_empty());
            self.tokens.expect("then")?;
            let (statements, own) = self.block()?;
            arms.push((condition, statements));
            paths = paths.saturating_add(own);
        }
        let (otherwise, own) = if self.tokens.eat("else") { self.block()? } else { (Vec::new(), 1) };
        self.close(opening, paths.saturating_add(own))?;
        Ok(Statement::If(arms, otherwise))
    }

    fn counted_loop(&mut self, opening: Token<'_>) -> Parsed<Statement> {
        let name = self.tokens.name()?;
        self.tokens.expect(":=")?;
        let first = self.expression()?;
        let step = if self.tokens.choose(&["to", "downto"])? == "to" { 1 } else { -1 };
        let last = self.expression()?;
        self.tokens.expect("do")?;
        let local = self.local(name)?;
        let (body, paths) = self.block()?;
        self.close(opening, paths)?;
        Ok(Statement::For { local, first, last, step, body })
    }

    fn assignment_or_call(&mut self) -> Parsed<Statement> {
        let name = self.tokens.peek();
        let mut ahead = *self.tokens;
        ahead.take();
        let place = match self.scope.names.get(name.text) {
            Some(Meaning::Register(_) | Meaning::Memory(_)) => Some(self.place(true)?),
            None if name.text == "var" => Some(self.place(true)?),
            None if name.text != "pop" && (ahead.is_at(":=") || ahead.is_at("=")) => {
                self.tokens.take();
                None
            }
            Some(Meaning::Constant(_) | Meaning::Names(_)) => {
                return Err(name.mistake(Code::MisusedName, "described-not-register"));
            }
            None if RESERVED.contains(&name.text) && !matches!(name.text, "pop" | "read") => {
                return Err(self.tokens.expected("described-a-statement"));
            }
            None if KEYWORDS.contains(&name.text) && ahead.peek().class != Class::Symbol => {
                return Err(name.mistake(Code::SyntaxError, "described-indented"));
            }
            _ => return Ok(Statement::Evaluate(self.primary(false)?)),
        };
        self.tokens.expect(":=")?;
        let value = self.expression()?;
        if place.is_none() {
            let is_new = !self.locals.iter().any(|local| local == name.text);
            self.effect.assign(name.text, is_new, matches!(value, Expression::Pop));
        }
        // A new local is made only now, so that its own value cannot mention it.
        let place = match place {
            Some(place) => place,
            None => Place::Local(self.local(name)?),
        };
        Ok(Statement::Assign(place, value))
    }

    /// A register, or a cell with or without `var`.
    pub fn place(&mut self, is_written: bool) -> Parsed<Place> {
        let base = self.scope.model.base();
        if let Some(&Meaning::Register(index)) = self.scope.names.get(self.tokens.peek().text) {
            self.tokens.take();
            let home = self.scope.model.registers[index].home;
            let is_base = match base {
                Some(Base::Register(_)) => home == Home::Register(BASE),
                Some(Base::Display { space: Space::Marks, .. }) => home == Home::Cell(0),
                _ => false,
            };
            if is_written && is_base {
                self.body.does.add(Action::SetsBase);
            }
            if is_written && home == Home::Register(TOP) && self.scope.model.stack.is_some() {
                self.body.does.add(Action::SetsTop);
            }
            return Ok(Place::Register(home));
        }
        let is_variable = self.tokens.eat("var");
        let memory = self.scope.memory(self.tokens)?;
        self.tokens.expect("[")?;
        let address = Box::new(self.expression()?);
        self.tokens.expect("]")?;
        let space = self.scope.model.memories[memory].space;
        let holds_counter = self.scope.model.counter.is_some_and(|(own, _)| own == space);
        let is_display = matches!(base, Some(Base::Display { space: own, .. }) if own == space);
        let actions = [
            (space == Space::Stack, Action::IndexesStack),
            (holds_counter, Action::UsesAddress),
            (is_display && is_written, Action::SetsBase),
            (is_variable && is_written, Action::StoresVariable),
            (is_variable && !is_written, Action::LoadsVariable),
        ];
        for (_, action) in actions.into_iter().filter(|&(applies, _)| applies) {
            self.body.does.add(action);
        }
        Ok(Place::Cell { memory, address, is_variable })
    }
}
