//! What all dialects share: frames, links and control.

use pilha_base::code::Code;
use pilha_base::datum::Datum;
use pilha_isa::fault::{Cause, STACK_OVERFLOW, STACK_UNDERFLOW};
use pilha_isa::machine::Switches;
use pilha_isa::meaning::{Binary, Engine, Hint, Meaning, Purpose, Relation, Role, Transfer};
use pilha_isa::space::{Register, Space};
use pilha_isa::state::{Refusal, World};

use super::cells::{Cells, Computed, Done, TOP};
use super::table::{Mnemonic, Operator};
use super::{Pl0, pascal0};

pub const BASE: Register = Register(1);

const BAD_VARIABLE: Cause = Cause::new(Code::BadAddress, "pl0-bad-variable");
const BAD_LINK: Cause = Cause::new(Code::BadAddress, "pl0-bad-link").following_link();
const NO_OUTER_FRAME: Cause =
    Cause::new(Code::BadAddress, "pl0-no-outer-frame").integers(&["level"]).following_link();
const BAD_OPERATOR: Cause = Cause::new(Code::BadOperand, "pl0-bad-operator");

/// Deeper levels are not worth spelling out for the native compiler.
const MOST_LEVELS_UNROLLED: i32 = 8;
/// Only a ring of static links is longer, and following one would take minutes.
const MOST_LEVELS: i32 = 1 << 16;

/// A statement with its dialect's choices made. Each OPR is its own action, to save a second dispatch.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Action {
    Literal,
    LoadLocal,
    StoreLocal,
    Load,
    Store,
    StoreAndPrint,
    Call,
    Return,
    Raise,
    Jump,
    JumpIfZero,
    Negate,
    Add,
    Subtract,
    Multiply,
    Divide,
    Odd,
    Remainder,
    Equal,
    NotEqual,
    Less,
    GreaterOrEqual,
    Greater,
    LessOrEqual,
    OnReals,
    BadOperator,
    Read,
    Write,
    WriteAndKeep,
    ReadReal,
    WriteReal,
    RealToInteger,
    IntegerToReal,
    New,
    Delete,
    LoadAbsolute,
    StoreAbsolute,
    LoadComputed,
    StoreComputed,
    StoreComputedAndPrint,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Instruction {
    action: Action,
    /// Only for `OnReals`.
    operator: Operator,
    level: i32,
    /// A call has its return address in the high half.
    operand: u64,
}

fn integer_action(operator: Operator) -> Action {
    use Action::*;
    [
        Negate,
        Add,
        Subtract,
        Multiply,
        Divide,
        Odd,
        Remainder,
        Equal,
        NotEqual,
        Less,
        GreaterOrEqual,
        Greater,
        LessOrEqual,
    ][operator as usize]
}

impl<C: Cells> Meaning for Pl0<C> {
    type Instruction = Instruction;

    const FAULTING: Instruction =
        Instruction { action: Action::BadOperator, operator: Operator::Add, level: 0, operand: 0 };

    fn fetch(&self, address: u32, switches: Switches) -> (Instruction, u32) {
        let (dialect, statement) = (self.listing.dialect, self.statement(address));
        let prints = switches.print_stores || dialect.prints_stores;
        let operator = dialect.operator(statement);
        let action = match statement.mnemonic {
            Mnemonic::Lit | Mnemonic::Lrt => Action::Literal,
            Mnemonic::Opr => operator.map_or(Action::BadOperator, integer_action),
            Mnemonic::Opf => operator.map_or(Action::BadOperator, |_| Action::OnReals),
            Mnemonic::Lod | Mnemonic::Lor if statement.level <= 0 => Action::LoadLocal,
            Mnemonic::Lod | Mnemonic::Lor => Action::Load,
            Mnemonic::Sto | Mnemonic::Str if prints => Action::StoreAndPrint,
            Mnemonic::Sto | Mnemonic::Str if statement.level <= 0 => Action::StoreLocal,
            Mnemonic::Sto | Mnemonic::Str => Action::Store,
            Mnemonic::Cal => Action::Call,
            Mnemonic::Ret => Action::Return,
            Mnemonic::Int => Action::Raise,
            Mnemonic::Jmp => Action::Jump,
            Mnemonic::Jmc => Action::JumpIfZero,
            Mnemonic::Rea => Action::Read,
            Mnemonic::Wri if dialect.write_pops => Action::Write,
            Mnemonic::Wri => Action::WriteAndKeep,
            Mnemonic::Rer => Action::ReadReal,
            Mnemonic::Wrr => Action::WriteReal,
            Mnemonic::Rti => Action::RealToInteger,
            Mnemonic::Itr => Action::IntegerToReal,
            Mnemonic::New => Action::New,
            Mnemonic::Del => Action::Delete,
            Mnemonic::Lda => Action::LoadAbsolute,
            Mnemonic::Sta => Action::StoreAbsolute,
            Mnemonic::Pld => Action::LoadComputed,
            Mnemonic::Pst if prints => Action::StoreComputedAndPrint,
            Mnemonic::Pst => Action::StoreComputed,
        };
        let return_address =
            if statement.mnemonic == Mnemonic::Cal { u64::from(address + 1) << 32 } else { 0 };
        let operator = operator.unwrap_or(Operator::Add);
        (
            Instruction {
                action,
                operator,
                level: statement.level,
                operand: statement.operand | return_address,
            },
            address + 1,
        )
    }

    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    fn execute<E: Engine>(e: &mut E, instruction: &Instruction) -> Done<E> {
        let Instruction { action, operator, level, operand } = instruction;
        let number = || *operand as i32;
        match action {
            Action::Literal => C::STACK.push(e, e.constant(*operand)),
            Action::LoadLocal => load::<C, E>(e, e.plus(e.get(BASE), number()), Purpose::Variable),
            Action::StoreLocal => store::<C, E>(e, e.plus(e.get(BASE), number()), Purpose::Variable, false),
            Action::Load => {
                let frame = base::<C, E>(e, *level)?;
                load::<C, E>(e, e.plus(frame, number()), Purpose::Variable)
            }
            Action::Store | Action::StoreAndPrint => {
                let frame = base::<C, E>(e, *level)?;
                store::<C, E>(
                    e,
                    e.plus(frame, number()),
                    Purpose::Variable,
                    matches!(action, Action::StoreAndPrint),
                )
            }
            Action::LoadComputed => {
                let address = pop_variable::<C, E>(e)?;
                load::<C, E>(e, address, Purpose::Element)
            }
            Action::StoreComputed | Action::StoreComputedAndPrint => {
                let address = pop_variable::<C, E>(e)?;
                store::<C, E>(e, address, Purpose::Element, matches!(action, Action::StoreComputedAndPrint))
            }
            Action::Call => call::<C, E>(e, *level, number(), (*operand >> 32) as i32),
            Action::Return => leave::<C, E>(e),
            Action::Raise => raise::<C, E>(e, number()),
            Action::Jump => e.jump(number()),
            Action::JumpIfZero => {
                let cell = C::STACK.pop(e)?;
                let is_zero = C::is_zero(e, cell);
                e.jump_if(is_zero, number())
            }
            Action::Negate => C::operate(e, Operator::Negate),
            Action::Add => C::operate(e, Operator::Add),
            Action::Subtract => C::operate(e, Operator::Subtract),
            Action::Multiply => C::operate(e, Operator::Multiply),
            Action::Divide => C::operate(e, Operator::Divide),
            Action::Odd => C::operate(e, Operator::Odd),
            Action::Remainder => C::operate(e, Operator::Remainder),
            Action::Equal => C::operate(e, Operator::Equal),
            Action::NotEqual => C::operate(e, Operator::NotEqual),
            Action::Less => C::operate(e, Operator::Less),
            Action::GreaterOrEqual => C::operate(e, Operator::GreaterOrEqual),
            Action::Greater => C::operate(e, Operator::Greater),
            Action::LessOrEqual => C::operate(e, Operator::LessOrEqual),
            Action::OnReals => C::operate_on_reals(e, *operator),
            Action::BadOperator => Err(e.fault(&BAD_OPERATOR, &[])),
            Action::Read => {
                C::STACK.reserve(e, 1)?;
                let cell = C::read(e)?;
                C::STACK.push(e, cell)
            }
            Action::Write | Action::WriteAndKeep => {
                let cell = C::STACK.pop(e)?;
                C::STACK.raise(e, matches!(action, Action::WriteAndKeep).into());
                C::write(e, cell)
            }
            // The reader lets these two into no other dialect.
            Action::ReadReal => pascal0::read_real(e),
            Action::WriteReal => pascal0::write_real(e),
            Action::RealToInteger => C::real_to_integer(e, number()),
            Action::IntegerToReal => C::integer_to_real(e),
            Action::New => {
                let address = C::allocate(e)?;
                C::STACK.push(e, address)
            }
            Action::Delete => {
                let address = C::pop_integer(e)?;
                C::free(e, address)?;
                e.hint(Hint::Freed { space: C::HEAP, address })
            }
            Action::LoadAbsolute => {
                let address = C::pop_integer(e)?;
                C::follow(e, address, false)?;
                let cell = C::load_absolute(e, address)?;
                C::STACK.push(e, cell)
            }
            Action::StoreAbsolute => {
                let (deeper, top) = C::STACK.pop_pair(e)?;
                C::store_absolute(e, deeper, top)
            }
        }
    }
}

#[inline(always)]
fn link<C: Cells, E: Engine>(e: &mut E, frame: E::Value, offset: i32) -> Computed<E> {
    let cell = e.load(Space::Stack, e.plus(frame, offset), &BAD_LINK)?;
    C::integer(e, cell)
}

/// One step along the static links. Only the first may start from base 0, as in the courses' VMs.
#[inline(always)]
fn outer<C: Cells, E: Engine>(e: &mut E, frame: E::Value, is_first: bool, level: E::Value) -> Computed<E> {
    if !is_first {
        e.require(e.compare(frame, Relation::NotEqual, 0), &NO_OUTER_FRAME, &[level])?;
    }
    let outer = link::<C, E>(e, frame, 0)?;
    let outer = e.speculate(outer);
    Ok(e.annotate(outer, Role::OuterFrame { of: frame }))
}

/// The base of the frame that is `level` static links away.
#[cfg_attr(not(target_family = "wasm"), inline(always))]
fn base<C: Cells, E: Engine>(e: &mut E, level: i32) -> Computed<E> {
    if level > MOST_LEVELS_UNROLLED {
        e.concretize(e.integer(level))?;
        if level > MOST_LEVELS {
            return Err(e.fault(&NO_OUTER_FRAME, &[e.integer(level)]));
        }
    }
    let mut frame = e.get(BASE);
    for step in 0..level {
        frame = outer::<C, E>(e, frame, step == 0, e.integer(level))?;
    }
    Ok(frame)
}

/// The address that PLD and PST take from the stack as a level and an offset.
#[inline(always)]
fn pop_variable<C: Cells, E: Engine>(e: &mut E) -> Computed<E> {
    let offset = C::pop_integer(e)?;
    let level = C::pop_integer(e)?;
    let mut frame = e.get(BASE);
    for step in 0..MOST_LEVELS_UNROLLED / 2 {
        if e.branch(e.compare(level, Relation::LessOrEqual, step)) {
            return Ok(e.binary(Binary::Add, frame, offset));
        }
        frame = outer::<C, E>(e, frame, step == 0, level)?;
    }
    let level = e.concretize(level)? as i32;
    let frame = base::<C, E>(e, level)?;
    Ok(e.binary(Binary::Add, frame, offset))
}

#[inline(always)]
fn load<C: Cells, E: Engine>(e: &mut E, address: E::Value, purpose: Purpose) -> Done<E> {
    e.hint(Hint::Access(purpose))?;
    let cell = e.load(Space::Stack, address, &BAD_VARIABLE)?;
    C::STACK.push(e, cell)
}

#[cfg_attr(not(target_family = "wasm"), inline(always))]
fn store<C: Cells, E: Engine>(e: &mut E, address: E::Value, purpose: Purpose, prints: bool) -> Done<E> {
    let cell = C::STACK.pop(e)?;
    let cell = C::stored(e, cell);
    if prints {
        e.reach(Space::Stack, address, &BAD_VARIABLE)?;
        e.serve(print_cell::<C>, cell)?;
    }
    e.hint(Hint::Access(purpose))?;
    e.store(Space::Stack, address, cell, &BAD_VARIABLE)
}

pub fn print_cell<C: Cells>(world: &mut World, cell: u64) -> Result<u64, Refusal> {
    match C::datum(cell) {
        Datum::Integer(integer) => world.output.print_integer(integer, b"\n"),
        other => world.output.print_line(other),
    }
    .map(|()| 0)
}

/// The three links go just above the top, where the callee's INT claims them.
#[inline(always)]
fn call<C: Cells, E: Engine>(e: &mut E, level: i32, target: i32, return_address: i32) -> Done<E> {
    e.go(Transfer::Call, e.integer(target))?;
    C::STACK.reserve(e, 3)?;
    let links = [base::<C, E>(e, level)?, e.get(BASE), e.integer(return_address)];
    for (offset, link) in (1..).zip(links) {
        e.store(Space::Stack, C::STACK.above_top(e, offset), C::cell(e, link), &STACK_OVERFLOW)?;
    }
    e.set(BASE, C::STACK.above_top(e, 1));
    Ok(())
}

#[inline(always)]
fn leave<C: Cells, E: Engine>(e: &mut E) -> Done<E> {
    let frame = e.get(BASE);
    if C::ENDS_AT_BASE_ZERO && !e.likely(e.compare(frame, Relation::NotEqual, 0)) {
        return e.halt();
    }
    let (caller, return_address) = (link::<C, E>(e, frame, 1)?, link::<C, E>(e, frame, 2)?);
    e.set(TOP, e.plus(frame, -1));
    e.set(BASE, caller);
    e.go(Transfer::Return, return_address)
}

/// Only the web interpreter minds a top below the stack; elsewhere the next push or pop faults.
#[inline(always)]
fn raise<C: Cells, E: Engine>(e: &mut E, cells: i32) -> Done<E> {
    // No stack is this large, and the sum with the top must not wrap.
    C::STACK.raise(e, cells.clamp(-1 << 30, 1 << 30));
    if cells > 0 {
        e.reach(Space::Stack, e.get(TOP), &STACK_OVERFLOW)?;
    } else if C::ENDS_AT_BASE_ZERO {
        e.require(e.compare(e.get(TOP), Relation::GreaterOrEqual, -1), &STACK_UNDERFLOW, &[])?;
    }
    e.hint(Hint::Moved(cells))
}
