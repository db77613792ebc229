//! The commonest effects of instructions, in Rust. One is used only where `selection` finds it equal to the description,
//! so each must do its steps in the walker's order, and must not look at its arguments' values.

use pilha_isa::fault::{STACK_OVERFLOW, STACK_UNDERFLOW};
use pilha_isa::meaning::Relation::{Equal, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual};
use pilha_isa::meaning::{Binary, Engine, Hint, Purpose, Relation, Role, Transfer, divide, remainder};
use pilha_isa::space::Space;
use pilha_isa::stack::Stack;

use super::Instruction;
use super::operators::{check_overflow, divide_checked};
use super::value::Done;
use crate::causes::{BAD_ADDRESS, BAD_LINK, BAD_REGISTER};
use crate::model::{BASE, TOP};

type Computed<E> = Result<<E as Engine>::Value, <E as Engine>::Stop>;

/// Defines the enum, the list of its variants, and `execute`. In a row, `$e` is the engine and `$i` the instruction.
macro_rules! shortcuts {
    ($e:ident, $i:ident, $a:ident, $b:ident, $c:ident; $($name:ident => $effect:expr,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Shortcut { None, $($name),* }

        pub const ALL: &[Shortcut] = &[$(Shortcut::$name),*];

        #[cfg_attr(not(target_family = "wasm"), inline(always))]
        pub fn execute<E: Engine>($e: &mut E, $i: &Instruction, walk: impl FnOnce(&Instruction, &mut E) -> Done<E>) -> Done<E> {
            let [$a, $b, $c, _] = &$i.numbers;
            match $i.shortcut {
                Shortcut::None => walk($i, $e),
                $(Shortcut::$name => $effect,)*
            }
        }
    };
}

shortcuts! { e, i, a, b, c;
    Nothing => Ok(()),
    Halt => e.halt(),
    Jump => e.jump(*a),
    PushConstant => stack(i).push(e, e.integer(*a)),
    Raise => {
        stack(i).raise(e, *a);
        e.reach(Space::Stack, stack(i).above_top(e, 0), &STACK_OVERFLOW)?;
        e.hint(Hint::Moved(*a))
    },
    Lower => {
        stack(i).raise(e, *a);
        e.require(e.compare(e.get(TOP), GreaterOrEqual, i.floor - i32::from(i.to_free)), &STACK_UNDERFLOW, &[])?;
        e.hint(Hint::Moved(*a))
    },

    PushLocal => push_variable(e, i, e.plus(e.get(BASE), *a)),
    PopLocal => {
        let value = stack(i).pop(e)?;
        store_variable(e, e.plus(e.get(BASE), *a), value)
    },
    PushOuter => {
        let frame = outer(e, *b)?;
        push_variable(e, i, e.plus(frame, *a))
    },
    PopOuter => {
        let (value, frame) = (stack(i).pop(e)?, outer(e, *b)?);
        store_variable(e, e.plus(frame, *a), value)
    },
    PushAbsolute => push_variable(e, i, e.integer(*a)),
    PopAbsolute => {
        let value = stack(i).pop(e)?;
        store_variable(e, e.integer(*a), value)
    },
    PushIndexed => {
        let base = base(e, *b)?;
        push_variable(e, i, e.plus(base, *a))
    },
    PopIndexed => {
        let (value, base) = (stack(i).pop(e)?, base(e, *b)?);
        store_variable(e, e.plus(base, *a), value)
    },

    Add => on_stack(e, i, Binary::Add),
    Subtract => on_stack(e, i, Binary::Subtract),
    Multiply => on_stack(e, i, Binary::Multiply),
    Divide => {
        let (left, right) = stack(i).pop_pair(e)?;
        let quotient = divide(e, left, right)?;
        stack(i).push(e, quotient)
    },
    Remainder => {
        let (left, right) = stack(i).pop_pair(e)?;
        let rest = remainder(e, left, right)?;
        stack(i).push(e, rest)
    },
    SubtractFrom => {
        let value = stack(i).pop(e)?;
        stack(i).push(e, e.binary(Binary::Subtract, e.integer(*a), value))
    },
    IsEqual => on_stack(e, i, Binary::Compare(Equal)),
    IsNotEqual => on_stack(e, i, Binary::Compare(NotEqual)),
    IsLess => on_stack(e, i, Binary::Compare(Less)),
    IsLessOrEqual => on_stack(e, i, Binary::Compare(LessOrEqual)),
    IsGreater => on_stack(e, i, Binary::Compare(Greater)),
    IsGreaterOrEqual => on_stack(e, i, Binary::Compare(GreaterOrEqual)),
    PopAndJumpIfEqual => pop_and_jump(e, i, Equal, *b, *a),
    PopAndJumpIfNotEqual => pop_and_jump(e, i, NotEqual, *b, *a),
    PopAndJumpIfLess => pop_and_jump(e, i, Less, *b, *a),
    PopAndJumpIfGreater => pop_and_jump(e, i, Greater, *b, *a),
    PushAndCall => {
        e.reach(Space::Stack, stack(i).above_top(e, 1), &STACK_OVERFLOW)?;
        e.go(Transfer::Call, e.integer(*a))?;
        stack(i).push(e, e.integer(*b))
    },
    PopAndReturn => {
        let target = stack(i).pop(e)?;
        e.go(Transfer::Return, target)
    },

    PushRegister => {
        let value = register(e, *a)?;
        stack(i).push(e, value)
    },
    PopRegister => {
        let value = stack(i).pop(e)?;
        set_register(e, *a, value)
    },
    SetRegister => set_register(e, *a, e.integer(*b)),
    PushCheckedSum => push_checked(e, i, Binary::Add, Binary::AddOverflows),
    PushCheckedDifference => push_checked(e, i, Binary::Subtract, Binary::SubtractOverflows),
    PushCheckedProduct => push_checked(e, i, Binary::Multiply, Binary::MultiplyOverflows),
    PushCheckedQuotient => {
        let (left, right) = (register(e, *a)?, register(e, *b)?);
        let quotient = divide_checked(e, left, right)?;
        stack(i).push(e, quotient)
    },

    AddRegisters => on_registers(e, i, Binary::Add),
    SubtractRegisters => on_registers(e, i, Binary::Subtract),
    MultiplyRegisters => on_registers(e, i, Binary::Multiply),
    DivideRegisters => {
        let (left, right) = (register(e, *b)?, register(e, *c)?);
        let quotient = divide_checked(e, left, right)?;
        set_register(e, *a, quotient)
    },
    AddToRegister => {
        let value = register(e, *b)?;
        set_register(e, *a, e.plus(value, *c))
    },
    LoadRegister => {
        let value = load_indexed(e, *b, *c)?;
        set_register(e, *a, value)
    },
    StoreRegister => {
        let (value, base) = (register(e, *a)?, base(e, *b)?);
        e.store(Space::Frames, e.plus(base, *c), value, &BAD_ADDRESS)
    },
    JumpIndirect => {
        let target = load_indexed(e, *b, *c)?;
        e.go(Transfer::Jump, target)
    },
    JumpIfEqual => test_register(e, i, Equal),
    JumpIfNotEqual => test_register(e, i, NotEqual),
    JumpIfLess => test_register(e, i, Less),
    JumpIfLessOrEqual => test_register(e, i, LessOrEqual),
    JumpIfGreater => test_register(e, i, Greater),
    JumpIfGreaterOrEqual => test_register(e, i, GreaterOrEqual),
}

#[inline(always)]
fn stack(i: &Instruction) -> Stack {
    Stack { to_free: i.to_free.into(), floor: i.floor, ..Stack::counted(Space::Stack, TOP) }
}

#[inline(always)]
fn register<E: Engine>(e: &mut E, number: i32) -> Computed<E> {
    e.load(Space::Globals, e.integer(number), &BAD_REGISTER)
}

#[inline(always)]
fn base<E: Engine>(e: &mut E, number: i32) -> Computed<E> {
    let value = register(e, number)?;
    Ok(e.speculate(value))
}

#[inline(always)]
fn set_register<E: Engine>(e: &mut E, number: i32, value: E::Value) -> Done<E> {
    e.store(Space::Globals, e.integer(number), value, &BAD_REGISTER)
}

#[inline(always)]
fn load_indexed<E: Engine>(e: &mut E, number: i32, offset: i32) -> Computed<E> {
    let base = base(e, number)?;
    e.load(Space::Frames, e.plus(base, offset), &BAD_ADDRESS)
}

#[inline(always)]
fn outer<E: Engine>(e: &mut E, link: i32) -> Computed<E> {
    let frame = e.get(BASE);
    let outer = e.load(Space::Stack, e.plus(frame, link), &BAD_LINK)?;
    let outer = e.speculate(outer);
    Ok(e.annotate(outer, Role::OuterFrame { of: frame }))
}

#[inline(always)]
fn push_variable<E: Engine>(e: &mut E, i: &Instruction, address: E::Value) -> Done<E> {
    e.hint(Hint::Access(Purpose::Variable))?;
    let value = e.load(Space::Stack, address, &BAD_ADDRESS)?;
    stack(i).push(e, value)
}

#[inline(always)]
fn store_variable<E: Engine>(e: &mut E, address: E::Value, value: E::Value) -> Done<E> {
    e.hint(Hint::Access(Purpose::Variable))?;
    e.store(Space::Stack, address, value, &BAD_ADDRESS)
}

#[inline(always)]
fn on_stack<E: Engine>(e: &mut E, i: &Instruction, operation: Binary) -> Done<E> {
    let (left, right) = stack(i).pop_pair(e)?;
    stack(i).push(e, e.binary(operation, left, right))
}

#[inline(always)]
fn pop_and_jump<E: Engine>(
    e: &mut E,
    i: &Instruction,
    relation: Relation,
    other: i32,
    target: i32,
) -> Done<E> {
    let value = stack(i).pop(e)?;
    e.jump_if(e.compare(value, relation, other), target)
}

#[inline(always)]
fn push_checked<E: Engine>(e: &mut E, i: &Instruction, operation: Binary, overflows: Binary) -> Done<E> {
    let (left, right) = (register(e, i.numbers[0])?, register(e, i.numbers[1])?);
    check_overflow(e, overflows, left, right)?;
    stack(i).push(e, e.binary(operation, left, right))
}

#[inline(always)]
fn on_registers<E: Engine>(e: &mut E, i: &Instruction, operation: Binary) -> Done<E> {
    let (left, right) = (register(e, i.numbers[1])?, register(e, i.numbers[2])?);
    set_register(e, i.numbers[0], e.binary(operation, left, right))
}

#[inline(always)]
fn test_register<E: Engine>(e: &mut E, i: &Instruction, relation: Relation) -> Done<E> {
    let value = register(e, i.numbers[1])?;
    e.jump_if(e.compare(value, relation, 0), i.numbers[0])
}
