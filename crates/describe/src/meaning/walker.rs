//! Carries out an instruction's statements on an engine. What depends only on the operands is decided here, so an
//! engine sees no more than it would of a machine in Rust.

use pilha_isa::meaning::{Binary, Engine, Hint, Relation, Unary};

use super::value::{Done, Got, Value, Walker};
use super::{Instruction, services};
use crate::model::{Body, Expression, Kind, Model, Part, Place, Reading, Statement, Type};

/// How many rounds of a loop on a computed value native code can make.
const RECORDED_ROUNDS: i32 = 2;

#[inline(never)]
pub fn run<E: Engine>(e: &mut E, model: &'static Model, instruction: &Instruction) -> Done<E> {
    let row = &model.rows[usize::from(instruction.row)];
    let mut walker = Walker::new(e, model, instruction);
    for (operand, &number) in row.form.operands.iter().zip(&instruction.numbers) {
        let kind = if let Kind::Value(kind) = operand.kind { kind } else { Type::Int };
        walker.locals.push(walker.constant(kind, number));
    }
    walker.body(&row.body)?;
    walker.commit()
}

impl<E: Engine> Walker<'_, E> {
    /// All that can still be refused comes before the first change: the end, the jump, and one write to the output.
    fn commit(&mut self) -> Done<E> {
        self.settle_raise()?;
        if self.halts {
            self.e.halt()?;
        } else if let Some((transfer, target)) = self.transfer {
            self.e.go(transfer, target.bits)?;
        }
        self.write_output()?;
        if let Some(bytes) = self.consumed {
            self.e.serve(services::consume, bytes)?;
        }
        for store in &self.stores {
            let cell = self.pack(store.value);
            self.e.hint(Hint::Access(store.purpose))?;
            self.e.store(store.space, store.address.bits, cell, store.outside)?;
        }
        Ok(())
    }

    /// A value's cell, with what [`services::print`] needs besides the tag.
    pub fn printable(&self, (value, is_character): (Value<E::Value>, bool), ending: u8) -> E::Value {
        let flags = if is_character { services::AS_CHARACTER } else { 0 }
            | i32::from(ending) << services::ENDING_SHIFT;
        let high = match value.kind() {
            Some(kind) => self.e.integer(self.stored_type(kind) as i32 | flags),
            None => self.e.plus(self.e.unary(Unary::High, value.bits), flags),
        };
        self.e.binary(Binary::Join, value.bits, high)
    }

    /// The byte of a string that the description itself contains, if it has just one.
    fn single_byte(&self, value: Value<E::Value>) -> Option<u8> {
        match self
            .model
            .texts
            .get(value.known().filter(|_| value.kind() == Some(Type::Text))? as u32)
            .as_bytes()
        {
            &[byte] if byte != 0 => Some(byte),
            _ => None,
        }
    }

    fn write_output(&mut self) -> Done<E> {
        let cell = match self.printed[..] {
            [] => return Ok(()),
            [only] => self.printable(only, 0),
            [first, (last, _)] if let Some(ending) = self.single_byte(last) => self.printable(first, ending),
            _ => {
                let mut cells = Vec::new();
                for &part in &self.printed {
                    cells.push(self.e.concretize(self.printable(part, 0))?);
                }
                return self.e.host(move |world| {
                    let text: String =
                        cells.iter().map(|&cell| services::spell(cell, &world.texts)).collect();
                    world.output.print(text.as_bytes())
                });
            }
        };
        self.e.serve(services::print, cell).map(drop)
    }

    /// Its parameters are the last locals. The others start as 0.
    fn body(&mut self, body: &'static Body) -> Got<E> {
        let (first, zero) = (self.locals.len() - body.parameters, self.integer(0));
        let outer = std::mem::replace(&mut self.first_local, first);
        self.locals.resize(first + body.locals, zero);
        self.statements(&body.statements)?;
        let result = body.result.map_or(zero, |local| self.locals[first + local]);
        self.locals.truncate(first);
        self.first_local = outer;
        Ok(result)
    }

    fn statements(&mut self, statements: &'static [Statement]) -> Done<E> {
        for statement in statements {
            if self.halts {
                break;
            }
            self.count_statement()?;
            self.statement(statement)?;
        }
        Ok(())
    }

    fn statement(&mut self, statement: &'static Statement) -> Done<E> {
        match statement {
            Statement::Assign(place, value) => {
                let value = self.evaluate(value)?;
                self.assign(place, value)?;
            }
            Statement::Push(value) => {
                let value = self.evaluate(value)?;
                self.push(value)?;
            }
            Statement::Evaluate(expression) => drop(self.evaluate(expression)?),
            Statement::If(arms, otherwise) => {
                for (condition, statements) in arms {
                    let truth = self.condition(condition)?;
                    if self.decide(truth)? {
                        return self.statements(statements);
                    }
                }
                self.statements(otherwise)?;
            }
            Statement::For { local, first, last, step, body } => {
                let (first, last) = (self.number(first)?, self.number(last)?);
                let distance =
                    if *step > 0 { self.subtract(last, first) } else { self.subtract(first, last) };
                let rounds = self.count(self.plus(distance, 1))?;
                let first = self.refined(first);
                self.open_loops += 1;
                for round in 0..rounds {
                    self.count_statement()?;
                    self.locals[self.first_local + local] = self.plus(first, round * step);
                    self.statements(body)?;
                    if self.halts {
                        break;
                    }
                }
                self.open_loops -= 1;
            }
            Statement::While(condition, body) => self.repeat(condition, body)?,
            Statement::Require(condition, cause, text) => {
                let truth = self.condition(condition)?;
                // One that its operands settle must leave no step, or the instruction would match no shortcut.
                if truth.known().is_none_or(|truth| truth == 0) {
                    self.require(truth, cause, &[self.e.constant(Type::Text.cell(*text))])?;
                }
            }
            Statement::Go(transfer, target) => self.transfer = Some((*transfer, self.number(target)?)),
            Statement::Print(parts) => {
                for part in parts {
                    let part = self.part(part)?;
                    self.printed.push(part);
                }
            }
            Statement::Halt => self.halts = true,
        }
        Ok(())
    }

    /// How many rounds a loop makes. Small computed counts are told apart by tests, which native code can follow.
    pub fn count(&mut self, count: Value<E::Value>) -> Result<i32, E::Stop> {
        if let Some(known) = count.known() {
            return Ok(known);
        }
        for small in 1..=RECORDED_ROUNDS {
            self.count_fork()?;
            if self.e.likely(self.e.equals(count.bits, small)) {
                return Ok(self.learn(count, small));
            }
        }
        self.concretize(count).map(|number| self.learn(count, number))
    }

    fn repeat(&mut self, condition: &'static Expression, body: &'static [Statement]) -> Done<E> {
        let mut decisions = 0;
        while !self.halts {
            self.count_statement()?;
            let truth = self.condition(condition)?;
            decisions += i32::from(truth.known().is_none());
            let goes_on = if decisions > RECORDED_ROUNDS + 1 {
                self.concretize(truth)? != 0
            } else {
                self.decide(truth)?
            };
            if !goes_on {
                break;
            }
            self.statements(body)?;
        }
        Ok(())
    }

    fn assign(&mut self, place: &'static Place, value: Value<E::Value>) -> Done<E> {
        match place {
            Place::Local(local) => {
                self.locals[self.first_local + local] = value;
                Ok(())
            }
            Place::Register(home) => self.set(*home, value),
            Place::Cell { memory, address, is_variable } => {
                let address = self.address(address)?;
                self.write_cell(&self.model.memories[*memory], address, *is_variable, value)
            }
        }
    }

    fn number(&mut self, expression: &'static Expression) -> Got<E> {
        let value = self.evaluate(expression)?;
        self.expect(value, Type::Int)
    }

    fn address(&mut self, expression: &'static Expression) -> Got<E> {
        let was_in_address = std::mem::replace(&mut self.is_in_address, true);
        let address = self.number(expression);
        self.is_in_address = was_in_address;
        address
    }

    fn part(&mut self, (value, is_character): &'static Part) -> Result<(Value<E::Value>, bool), E::Stop> {
        Ok((if *is_character { self.number(value)? } else { self.evaluate(value)? }, *is_character))
    }

    fn condition(&mut self, expression: &'static Expression) -> Got<E> {
        let value = self.evaluate(expression)?;
        self.truth(value)
    }

    fn evaluate(&mut self, expression: &'static Expression) -> Got<E> {
        match expression {
            Expression::Constant(kind, payload) => Ok(self.constant(*kind, *payload)),
            Expression::Get(Place::Local(local)) => Ok(self.refined(self.locals[self.first_local + local])),
            Expression::Get(Place::Register(home)) => {
                let value = self.get(*home)?;
                Ok(if self.is_stack_pointer(*home) { value } else { self.as_base(value) })
            }
            Expression::Get(Place::Cell { memory, address, is_variable }) => {
                let address = self.address(address)?;
                let memory = &self.model.memories[*memory];
                let value = self.read_cell(memory, address, *is_variable)?;
                Ok(if self.holds_bases(memory) { self.as_base(value) } else { value })
            }
            Expression::Here => Ok(self.integer(self.instruction.here as i32)),
            Expression::Next => Ok(self.integer(self.instruction.next as i32)),
            Expression::Pop => self.pop(),
            Expression::Peek(depth) => self.number(depth).and_then(|depth| self.peek(depth)),
            Expression::Outer(levels) => self.number(levels).and_then(|levels| self.outer(levels)),
            Expression::Negate(inner) => self.evaluate(inner).and_then(|value| self.negate(value)),
            Expression::Not(inner) => {
                self.condition(inner).map(|truth| self.compare(truth, Relation::Equal, 0))
            }
            Expression::Binary { operator, is_checked, sides } => {
                let (left, right) = (self.evaluate(&sides[0])?, self.evaluate(&sides[1])?);
                self.operate(*operator, *is_checked, left, right)
            }
            Expression::Is(inner, kind) => self.evaluate(inner).map(|value| self.type_test(value, *kind)),
            Expression::Convert(inner, kind) => {
                self.evaluate(inner).and_then(|value| self.convert(value, *kind))
            }
            Expression::Join(parts) => parts.iter().try_fold(self.constant(Type::Text, 0), |text, part| {
                let part = self.part(part)?;
                self.append(text, part)
            }),
            Expression::Length(text) => self.evaluate(text).and_then(|text| self.length(text)),
            Expression::CodeAt(sides) => {
                let (text, position) = (self.evaluate(&sides[0])?, self.number(&sides[1])?);
                self.code_at(text, position)
            }
            Expression::Read(reading) => self.read(*reading),
            Expression::Call(routine, arguments) => {
                for argument in arguments {
                    let value = self.evaluate(argument)?;
                    self.locals.push(value);
                }
                self.body(&self.model.routines[*routine])
            }
        }
    }

    /// A fault may still follow, and only the reference interpreter allows one after a service.
    fn read(&mut self, reading: Reading) -> Got<E> {
        self.leave_to_reference()?;
        let offset = self.consumed.unwrap_or(self.e.integer(0));
        let answer = self.e.serve(services::reader(reading), offset)?;
        self.consumed = Some(self.e.unary(Unary::High, answer));
        let kind = if let Reading::Word(kind) | Reading::Line(kind) = reading { kind } else { Type::Int };
        Ok(self.fresh(kind, self.e.unary(Unary::Low, answer)))
    }
}
