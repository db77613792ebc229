use pilha_base::code::Code;
use pilha_isa::fault::{Cause, DIVISION_BY_ZERO};
use pilha_isa::machine::Switches;
use pilha_isa::meaning::{
    Arithmetic, Binary, Engine, Hint, Meaning, Purpose, Relation, Unary, divide, remainder,
};
use pilha_isa::space::{Register, Space};
use pilha_isa::stack::Stack;

use super::table::{Instruction, Operation};
use super::{Typed, services};

pub const STACK: Stack = Stack { overflow: &OVERFLOW, ..Stack::topped(Space::Stack, Register(0), 1) };

/// A cell's tag. Each type's first value, which allocation gives, has the payload 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Integer,
    Real,
    Text,
    Boolean,
}

impl Type {
    pub fn of(cell: u64) -> Type {
        [Type::Integer, Type::Real, Type::Text, Type::Boolean][(cell >> 32) as usize & 3]
    }

    /// What a variable of this type is meant to hold. An integer in a real's cell is fine.
    const fn accepted_tags(self) -> u8 {
        1 << self as u8 | (matches!(self, Type::Real) as u8) << Type::Integer as u8
    }
}

const OVERFLOW: Cause = Cause::new(Code::StackOverflow, "typed-overflow");
const BAD_ADDRESS: Cause = Cause::new(Code::BadAddress, "typed-bad-address").integers(&["address", "top"]);
const FEW_CELLS: Cause = Cause::new(Code::BadAddress, "typed-few-cells").integers(&["count", "top"]);
const NEGATIVE_COUNT: Cause = Cause::new(Code::BadOperand, "typed-negative-count");
const BAD_READ_TYPE: Cause = Cause::new(Code::BadOperand, "typed-bad-read-type");
const NOT_NUMBER: Cause = Cause::new(Code::TypeMismatch, "typed-not-number").cells(&["value"]);
const NOT_BOOLEAN: Cause = Cause::new(Code::TypeMismatch, "typed-not-boolean").cells(&["value"]);
const NOT_ADDRESS: Cause = Cause::new(Code::TypeMismatch, "typed-not-address").cells(&["value"]);
const INCOMPARABLE: Cause = Cause::new(Code::TypeMismatch, "typed-incomparable").cells(&["left", "right"]);

impl Meaning for Typed {
    type Instruction = Instruction;

    const FAULTING: Instruction = Instruction { operation: Operation::Read, operand: 0 };

    fn fetch(&self, address: u32, _: Switches) -> (Instruction, u32) {
        (self.at(address).0, address + 1)
    }

    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    fn execute<E: Engine>(
        e: &mut E,
        Instruction { operation, operand }: &Instruction,
    ) -> Result<(), E::Stop> {
        match operation {
            Operation::Add => calculate(e, Binary::Add, Arithmetic::Add),
            Operation::Subtract => calculate(e, Binary::Subtract, Arithmetic::Subtract),
            Operation::Multiply => calculate(e, Binary::Multiply, Arithmetic::Multiply),
            Operation::Divide => {
                let (left, right) = STACK.pop_pair(e)?;
                let (left, right) = real_division_operands(e, left, right)?;
                push(e, Type::Real, e.binary(Binary::Float(Arithmetic::Divide), left, right))
            }
            Operation::DivideWhole => {
                let (left, right) = STACK.pop_pair(e)?;
                let quotient = if both_integers(e, left, right) {
                    divide(e, left, right)?
                } else {
                    let (left, right) = real_division_operands(e, left, right)?;
                    e.unary(Unary::FloatToInteger, e.binary(Binary::Float(Arithmetic::Divide), left, right))
                };
                push(e, Type::Integer, quotient)
            }
            Operation::Remainder => {
                let (left, right) = STACK.pop_pair(e)?;
                if both_integers(e, left, right) {
                    let rest = remainder(e, left, right)?;
                    return push(e, Type::Integer, rest);
                }
                let (left, right) = real_division_operands(e, left, right)?;
                push(e, Type::Real, e.compute(services::real_remainder, left, right))
            }
            Operation::Power => {
                let (base, exponent) = STACK.pop_pair(e)?;
                if both_integers(e, base, exponent)
                    && e.likely(e.compare(exponent, Relation::GreaterOrEqual, 0))
                {
                    return push(e, Type::Integer, e.compute(services::integer_power, base, exponent));
                }
                let (base, exponent) = (real(e, base)?, real(e, exponent)?);
                push(e, Type::Real, e.compute(services::real_power, base, exponent))
            }
            Operation::AllocateBooleans => allocate(e, Type::Boolean, *operand),
            Operation::AllocateIntegers => allocate(e, Type::Integer, *operand),
            Operation::AllocateReals => allocate(e, Type::Real, *operand),
            Operation::AllocateTexts => allocate(e, Type::Text, *operand),
            Operation::LoadBoolean => push(e, Type::Boolean, e.integer(*operand)),
            Operation::LoadInteger => push(e, Type::Integer, e.integer(*operand)),
            Operation::LoadReal => push(e, Type::Real, e.integer(*operand)),
            Operation::LoadText => push(e, Type::Text, e.integer(*operand)),
            Operation::LoadVariable => load(e, e.integer(*operand)),
            Operation::Store => store(e, e.integer(*operand)),
            Operation::LoadIndirect => {
                let address = pop_as(e, Type::Integer, &NOT_ADDRESS)?;
                load(e, address)
            }
            Operation::StoreIndirect => {
                let address = pop_as(e, Type::Integer, &NOT_ADDRESS)?;
                store(e, address)
            }
            Operation::StoreConstant => {
                check_count(e, *operand)?;
                let value = STACK.pop(e)?;
                let top = e.get(STACK.pointer);
                e.require(
                    e.compare(top, Relation::GreaterOrEqual, *operand),
                    &FEW_CELLS,
                    &[e.integer(*operand), top],
                )?;
                e.fill(&STACK, *operand, value)
            }
            Operation::And => combine(e, Binary::And),
            Operation::Or => combine(e, Binary::Or),
            Operation::Not => {
                let truth = pop_as(e, Type::Boolean, &NOT_BOOLEAN)?;
                push(e, Type::Boolean, e.equals(truth, 0))
            }
            Operation::GreaterOrEqual => compare(e, Relation::GreaterOrEqual),
            Operation::Greater => compare(e, Relation::Greater),
            Operation::Different => compare(e, Relation::NotEqual),
            Operation::Equal => compare(e, Relation::Equal),
            Operation::LessOrEqual => compare(e, Relation::LessOrEqual),
            Operation::Less => compare(e, Relation::Less),
            Operation::JumpIfFalse => jump_on(e, Relation::Equal, *operand),
            Operation::JumpIfTrue => jump_on(e, Relation::NotEqual, *operand),
            Operation::Jump => e.jump(*operand),
            Operation::Stop => e.halt(),
            Operation::Read => match *operand {
                1 => read(e, Type::Integer),
                2 => read(e, Type::Real),
                3 => read(e, Type::Text),
                4 => read(e, Type::Boolean),
                _ => Err(e.fault(&BAD_READ_TYPE, &[])),
            },
            Operation::Write => {
                let value = STACK.pop(e)?;
                e.serve(services::write, value).map(drop)
            }
        }
    }
}

#[cfg_attr(not(target_family = "wasm"), inline(always))]
fn push<E: Engine>(e: &mut E, kind: Type, payload: E::Value) -> Result<(), E::Stop> {
    STACK.push(e, e.tagged(payload, kind as i32))
}

#[inline(always)]
fn is<E: Engine>(e: &mut E, cell: E::Value, kind: Type) -> bool {
    e.likely(e.has_tag(cell, kind as i32))
}

#[cfg_attr(not(target_family = "wasm"), inline(always))]
fn pop_as<E: Engine>(e: &mut E, kind: Type, otherwise: &'static Cause) -> Result<E::Value, E::Stop> {
    let cell = STACK.pop(e)?;
    e.require(e.has_tag(cell, kind as i32), otherwise, &[cell])?;
    Ok(e.unary(Unary::Low, cell))
}

#[inline(always)]
fn both_integers<E: Engine>(e: &mut E, left: E::Value, right: E::Value) -> bool {
    is(e, left, Type::Integer) && is(e, right, Type::Integer)
}

#[cfg_attr(not(target_family = "wasm"), inline(always))]
fn real<E: Engine>(e: &mut E, cell: E::Value) -> Result<E::Value, E::Stop> {
    if is(e, cell, Type::Integer) {
        return Ok(e.unary(Unary::IntegerToFloat, cell));
    }
    e.require(e.has_tag(cell, Type::Real as i32), &NOT_NUMBER, &[cell])?;
    Ok(e.unary(Unary::Low, cell))
}

#[inline(always)]
fn real_division_operands<E: Engine>(
    e: &mut E,
    left: E::Value,
    right: E::Value,
) -> Result<(E::Value, E::Value), E::Stop> {
    let (dividend, divisor) = (real(e, left)?, real(e, right)?);
    e.require(
        e.binary(Binary::CompareFloats(Relation::NotEqual), divisor, e.integer(0)),
        &DIVISION_BY_ZERO,
        &[left],
    )?;
    Ok((dividend, divisor))
}

#[cfg_attr(not(target_family = "wasm"), inline(always))]
fn calculate<E: Engine>(e: &mut E, on_integers: Binary, on_reals: Arithmetic) -> Result<(), E::Stop> {
    let (left, right) = STACK.pop_pair(e)?;
    if both_integers(e, left, right) {
        return push(e, Type::Integer, e.binary(on_integers, left, right));
    }
    let (left, right) = (real(e, left)?, real(e, right)?);
    push(e, Type::Real, e.binary(Binary::Float(on_reals), left, right))
}

#[cfg_attr(not(target_family = "wasm"), inline(always))]
fn compare<E: Engine>(e: &mut E, relation: Relation) -> Result<(), E::Stop> {
    let (left, right) = STACK.pop_pair(e)?;
    let by_payload = both_integers(e, left, right)
        || (matches!(relation, Relation::Equal | Relation::NotEqual)
            && are_alike_but_no_numbers(e, left, right)?);
    if by_payload {
        return push(e, Type::Boolean, e.binary(Binary::Compare(relation), left, right));
    }
    let (left, right) = (real(e, left)?, real(e, right)?);
    push(e, Type::Boolean, e.binary(Binary::CompareFloats(relation), left, right))
}

/// True for two strings or two booleans, false for two numbers, and a fault for a mixture.
#[inline(always)]
fn are_alike_but_no_numbers<E: Engine>(e: &mut E, left: E::Value, right: E::Value) -> Result<bool, E::Stop> {
    let (left_tag, right_tag) = (e.unary(Unary::High, left), e.unary(Unary::High, right));
    if e.likely(e.compare(
        e.binary(Binary::Or, left_tag, right_tag),
        Relation::LessOrEqual,
        Type::Real as i32,
    )) {
        return Ok(false);
    }
    e.require(
        e.binary(Binary::Compare(Relation::Equal), left_tag, right_tag),
        &INCOMPARABLE,
        &[left, right],
    )?;
    Ok(true)
}

#[inline(always)]
fn combine<E: Engine>(e: &mut E, operation: Binary) -> Result<(), E::Stop> {
    STACK.expect(e, 2)?;
    let right = pop_as(e, Type::Boolean, &NOT_BOOLEAN)?;
    let left = pop_as(e, Type::Boolean, &NOT_BOOLEAN)?;
    push(e, Type::Boolean, e.binary(operation, left, right))
}

#[inline(always)]
fn jump_on<E: Engine>(e: &mut E, to_false: Relation, target: i32) -> Result<(), E::Stop> {
    let truth = pop_as(e, Type::Boolean, &NOT_BOOLEAN)?;
    e.jump_if(e.compare(truth, to_false, 0), target)
}

#[inline(always)]
fn check_address<E: Engine>(e: &mut E, address: E::Value) -> Result<(), E::Stop> {
    let top = e.get(STACK.pointer);
    e.require(e.binary(Binary::Below, e.plus(address, -1), top), &BAD_ADDRESS, &[address, top])
}

#[inline(always)]
fn load<E: Engine>(e: &mut E, address: E::Value) -> Result<(), E::Stop> {
    check_address(e, address)?;
    e.hint(Hint::Access(Purpose::Variable))?;
    let value = e.load(Space::Stack, address, &OVERFLOW)?;
    STACK.push(e, value)
}

#[inline(always)]
fn store<E: Engine>(e: &mut E, address: E::Value) -> Result<(), E::Stop> {
    let value = STACK.pop(e)?;
    check_address(e, address)?;
    e.hint(Hint::Access(Purpose::Variable))?;
    e.store(Space::Stack, address, value, &OVERFLOW)
}

#[inline(always)]
fn check_count<E: Engine>(e: &mut E, count: i32) -> Result<(), E::Stop> {
    if count < 0 { Err(e.fault(&NEGATIVE_COUNT, &[])) } else { Ok(()) }
}

#[inline(always)]
fn allocate<E: Engine>(e: &mut E, kind: Type, count: i32) -> Result<(), E::Stop> {
    check_count(e, count)?;
    // No stack is this large, and the sum with the top must not wrap.
    e.reach(Space::Stack, STACK.above_top(e, count.min(1 << 30)), &OVERFLOW)?;
    STACK.raise(e, count);
    e.hint(Hint::Declares { accepted_tags: kind.accepted_tags() })?;
    e.fill(&STACK, count, e.tagged(e.integer(0), kind as i32))
}

#[inline(always)]
fn read<E: Engine>(e: &mut E, kind: Type) -> Result<(), E::Stop> {
    STACK.reserve(e, 1)?;
    let payload = e.serve(services::read, e.tagged(e.integer(0), kind as i32))?;
    push(e, kind, payload)
}
