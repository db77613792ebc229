//! From a statement to its action, and what each action does.

use pilha_base::code::Code;
use pilha_isa::fault::Cause;
use pilha_isa::machine::Switches;
use pilha_isa::meaning::{Binary, Engine, Hint, Meaning, Purpose};

use super::cells::{Cells, Done};
use super::frames::{BASE, base, call, leave, load, pop_variable, raise, store, warn_of_link};
use super::table::{Mnemonic, Operator};
use super::textbook::{self, IoOperation};
use super::{LINKS, Pl0, pascal0};

const BAD_OPERATOR: Cause = Cause::new(Code::BadOperand, "pl0-bad-operator");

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
    SignedOdd,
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
    PrintNumber,
    PrintNewline,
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
        let warns = C::WARNS_OF_LINKS && statement.operand < LINKS as u64;
        let action = match statement.mnemonic {
            Mnemonic::Lit | Mnemonic::Lrt => Action::Literal,
            Mnemonic::Opr => match (dialect.io_operation(statement), operator) {
                (Some(IoOperation::PrintNumber), _) => Action::PrintNumber,
                (Some(IoOperation::PrintNewline), _) => Action::PrintNewline,
                (Some(IoOperation::Read), _) => Action::Read,
                (None, Some(Operator::Odd)) if dialect.is_textbook => Action::SignedOdd,
                (None, Some(operator)) => integer_action(operator),
                (None, None) => Action::BadOperator,
            },
            Mnemonic::Opf => operator.map_or(Action::BadOperator, |_| Action::OnReals),
            Mnemonic::Lod | Mnemonic::Lor if statement.level <= 0 => Action::LoadLocal,
            Mnemonic::Lod | Mnemonic::Lor => Action::Load,
            Mnemonic::Sto | Mnemonic::Str if prints => Action::StoreAndPrint,
            Mnemonic::Sto | Mnemonic::Str if statement.level <= 0 && !warns => Action::StoreLocal,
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
                if C::WARNS_OF_LINKS && *operand < LINKS as u64 {
                    warn_of_link::<C, E>(e, e.plus(frame, number()), e.integer(number()))?;
                }
                store::<C, E>(
                    e,
                    e.plus(frame, number()),
                    Purpose::Variable,
                    matches!(action, Action::StoreAndPrint),
                )
            }
            Action::LoadComputed => {
                let (address, _) = pop_variable::<C, E>(e)?;
                load::<C, E>(e, address, Purpose::Element)
            }
            Action::StoreComputed | Action::StoreComputedAndPrint => {
                let (address, offset) = pop_variable::<C, E>(e)?;
                if C::WARNS_OF_LINKS && !e.likely(e.binary(Binary::Below, e.integer(LINKS - 1), offset)) {
                    warn_of_link::<C, E>(e, address, offset)?;
                }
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
            // Only dialects with the cells of `pascal0` have these five.
            Action::SignedOdd => textbook::signed_odd(e),
            Action::PrintNumber => textbook::print_number(e),
            Action::PrintNewline => textbook::print_newline(e),
            Action::ReadReal => pascal0::read_real(e),
            Action::WriteReal => pascal0::write_real(e),
            Action::RealToInteger => C::real_to_integer(e, number()),
            Action::IntegerToReal => C::integer_to_real(e),
            Action::New => {
                let address = C::allocate(e)?;
                C::STACK.push(e, address)
            }
            Action::Delete => {
                let cell = C::STACK.pop(e)?;
                let address = C::heap_address(e, cell)?;
                C::free(e, address)?;
                e.hint(Hint::Freed { space: C::HEAP, address })
            }
            Action::LoadAbsolute => {
                let cell = C::STACK.pop(e)?;
                let address = C::heap_address(e, cell)?;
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
