//! A sound tree to p-code, in the patterns of Wirth's compiler.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings};
use pilha_base::source::Span;
use pilha_isa::meaning::Relation;
use pilha_isa::source_map::{Function, SourceMap, Variable};
use pilha_machines::pl0::builder::{Builder, LINKS, Mnemonic, Operator, Unit};
use pilha_program::{Loaded, Request};

use super::checker::{Meaning, Symbol};
use super::routines::Routines;
use super::tree::{Action, Block, Body, Condition, Declaration, Expression, Statement};
use crate::syntax;
use crate::syntax::{Name, Term};

struct Generator<'a, 'f> {
    code: Builder,
    symbols: &'a [Symbol<'a>],
    findings: &'f mut Findings,
    /// By symbol: a variable's offset, or a procedure's address.
    addresses: Vec<u32>,
    level: u32,
    /// The offset after the current block's variables, and whether `!` has stored there.
    spare: (u32, bool),
    routines: Routines,
    map: SourceMap,
}

pub fn generate(
    program: &Block<'_>,
    symbols: &[Symbol<'_>],
    request: Request,
    findings: &mut Findings,
) -> Loaded {
    let mut generator = Generator {
        code: Builder::new(request),
        symbols,
        findings,
        addresses: vec![0; symbols.len()],
        level: 0,
        spare: (LINKS, false),
        routines: Routines::default(),
        map: SourceMap::default(),
    };
    generator.block(program, None);
    let Generator { mut code, routines, mut map, findings, .. } = generator;
    routines.append(&mut code, &mut map);
    Loaded { source_map: Some(map), ..code.finish(findings) }
}

impl Generator<'_, '_> {
    fn at(&mut self, span: Span) -> &mut Builder {
        self.code.span = span;
        &mut self.code
    }

    fn start_statement(&mut self) -> u32 {
        self.map.start_statement(self.code.address());
        self.code.address()
    }

    /// A block starts with a jump over its procedures. Calls from inside those go through that jump.
    fn block(&mut self, block: &Block<'_>, name: Option<&Name<'_>>) {
        let jump = self.at(block.start).emit(Mnemonic::Jmp, 0, 0);
        name.iter().for_each(|name| self.addresses[name.index()] = jump);
        let variables = self.declarations(&block.declarations);
        self.code.land(jump);
        let start = self.start_statement();
        name.iter().for_each(|name| self.addresses[name.index()] = start);
        self.spare = (LINKS + variables.len() as u32, false);
        self.at(block.opening).emit(Mnemonic::Int, 0, 0);
        self.body(&block.body);
        self.code.set_operand(start, self.spare.0 + u32::from(self.spare.1));
        self.start_statement();
        self.at(block.body.end).emit(Mnemonic::Ret, 0, 0);
        self.map.functions.push(Function {
            name: name.map_or("<main>", |name| name.text).to_owned(),
            span: Some(name.map_or(block.opening, |name| name.span)),
            code: start..self.code.address(),
            level: self.level,
            parameters: 0,
            variables,
        });
    }

    fn declarations(&mut self, declarations: &[Declaration<'_>]) -> Vec<Variable> {
        let mut variables = Vec::new();
        for declaration in declarations {
            match declaration {
                Declaration::Constant(..) => {}
                Declaration::Variable(name) => {
                    let offset = LINKS + variables.len() as u32;
                    self.addresses[name.index()] = offset;
                    variables.push(Variable {
                        name: name.text.to_owned(),
                        span: name.span,
                        offset,
                        is_array: false,
                    });
                }
                Declaration::Procedure(name, block) => {
                    self.level += 1;
                    self.block(block, Some(name));
                    self.level -= 1;
                }
            }
        }
        variables
    }

    fn body(&mut self, body: &Body<'_>) {
        body.statements.iter().for_each(|statement| self.statement(statement));
    }

    fn statement(&mut self, &Statement { ref action, span }: &Statement<'_>) {
        let top = self.start_statement();
        match action {
            Action::Assign(name, value) => {
                self.load(value);
                self.refer(Mnemonic::Sto, name, span);
            }
            Action::Call(name) => self.refer(Mnemonic::Cal, name, span),
            Action::Read(names) => self.read(names, span),
            Action::Write(values) => {
                for value in values {
                    self.load(value);
                    self.write(span);
                }
                self.code.end_line();
            }
            Action::If(branches, otherwise) => self.conditional(branches, otherwise.as_ref()),
            Action::While(condition, body) => {
                let exit = self.jump_unless(condition);
                self.body(body);
                self.at(body.end).emit(Mnemonic::Jmp, 0, top as i32);
                self.code.land(exit);
            }
        }
    }

    fn read(&mut self, names: &[Name<'_>], span: Span) {
        for name in names {
            match self.at(span).input() {
                Unit::Number => self.code.read(),
                Unit::Character => self.routines.read(&mut self.code, self.level),
                Unit::Nothing => {
                    let mistake = Diagnostic::error(Code::NoInput).with("dialect", self.code.dialect());
                    return self.findings.add(mistake.at(span));
                }
            }
            self.refer(Mnemonic::Sto, name, span);
        }
    }

    fn write(&mut self, span: Span) {
        match self.at(span).output() {
            Unit::Number => self.code.write(),
            Unit::Character => self.routines.write(&mut self.code, self.level),
            // Only STO prints there, so the value goes into a variable that nothing else uses.
            Unit::Nothing => {
                self.spare.1 = true;
                self.code.emit(Mnemonic::Sto, 0, self.spare.0 as i32);
            }
        }
    }

    fn conditional(&mut self, branches: &[(Condition<'_>, Body<'_>)], otherwise: Option<&Body<'_>>) {
        let mut exits = Vec::new();
        for (index, (condition, then)) in branches.iter().enumerate() {
            let next = self.jump_unless(condition);
            self.body(then);
            if index + 1 < branches.len() || otherwise.is_some() {
                exits.push(self.at(then.end).emit(Mnemonic::Jmp, 0, 0));
            }
            self.code.land(next);
        }
        otherwise.iter().for_each(|otherwise| self.body(otherwise));
        exits.into_iter().for_each(|exit| self.code.land(exit));
    }

    fn jump_unless(&mut self, condition: &Condition<'_>) -> u32 {
        self.start_statement();
        let (operator, span) = match condition {
            Condition::Odd(value) => {
                self.load(value);
                (Operator::Odd, value.span)
            }
            Condition::Comparison(test) => {
                self.load(&test.left);
                self.load(&test.right);
                (comparison(test.relation), test.span())
            }
        };
        self.at(span).operate(operator);
        self.code.emit(Mnemonic::Jmc, 0, 0)
    }

    /// An instruction whose operands are a name's level and address.
    fn refer(&mut self, mnemonic: Mnemonic, name: &Name<'_>, span: Span) {
        let (level, address) = (self.level - self.symbols[name.index()].level, self.addresses[name.index()]);
        self.at(span).emit(mnemonic, level, address as i32);
    }

    fn load(&mut self, &Expression { ref term, span }: &Expression<'_>) {
        match term {
            Term::Number(value) => self.at(span).literal(*value),
            Term::Operand(name) => match self.symbols[name.index()].meaning {
                Meaning::Constant(value) => self.at(span).literal(value),
                Meaning::Variable | Meaning::Procedure => self.refer(Mnemonic::Lod, name, span),
            },
            Term::Negated(inner) => {
                self.load(inner);
                self.at(span).operate(Operator::Negate);
            }
            Term::Chain(first, rest) => {
                self.load(first);
                for (operator, operand) in rest {
                    self.load(operand);
                    self.at(first.span.to(operand.span)).operate(arithmetic(*operator));
                }
            }
        }
    }
}

fn arithmetic(operator: syntax::Operator) -> Operator {
    match operator {
        syntax::Operator::Add => Operator::Add,
        syntax::Operator::Subtract => Operator::Subtract,
        syntax::Operator::Multiply => Operator::Multiply,
        syntax::Operator::Divide => Operator::Divide,
        syntax::Operator::Remainder => Operator::Remainder,
    }
}

fn comparison(relation: Relation) -> Operator {
    match relation {
        Relation::Equal => Operator::Equal,
        Relation::NotEqual => Operator::NotEqual,
        Relation::Less => Operator::Less,
        Relation::LessOrEqual => Operator::LessOrEqual,
        Relation::Greater => Operator::Greater,
        Relation::GreaterOrEqual => Operator::GreaterOrEqual,
    }
}
