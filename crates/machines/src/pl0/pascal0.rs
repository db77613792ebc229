//! Cells that hold a 32-bit integer or a 32-bit real, as in the handout.

use pilha_base::code::Code;
use pilha_base::datum::Datum;
use pilha_base::diagnostic::Message;
use pilha_base::text::parse_real;
use pilha_isa::fault::{Cause, END_OF_INPUT};
use pilha_isa::meaning::{Binary, Engine, Relation, Unary, from_float, to_float};
use pilha_isa::space::{Size, Space, SpaceLayout};
use pilha_isa::state::{Refusal, State, World};

use super::cells::{Cells, Computed, Done, Kind, operate_on_integers};
use super::frames::print_cell;
use super::single_cells::{self, FIRST_MARK, IN_USE, Order};
use super::single_cells_inline;
use super::table::{Mnemonic, Operator, Statement};
use pilha_base::java_floats;

const INTEGER: i32 = 0;
const REAL: i32 = 1;

const NOT_INTEGER: Cause = Cause::new(Code::TypeMismatch, "pl0-not-integer").cells(&["value"]);
const NOT_ALLOCATED: Cause = Cause::new(Code::BadAddress, "pl0-not-allocated").integers(&["address"]);

pub struct Pascal0;

pub fn real_literal(text: &str) -> Option<u64> {
    parse_real(text)
        .filter(|real: &f32| real.is_finite())
        .map(|real| Binary::Join.apply(from_float(real), REAL as u64))
}

impl Cells for Pascal0 {
    const SPACES: &'static [(Space, SpaceLayout)] = &[
        (Space::Stack, SpaceLayout::stack(Size::Course(500)).counted_from(1)),
        (Space::Heap, SpaceLayout::heap(Size::Open)),
        (Space::Marks, SpaceLayout::heap(Size::Open).of_integers().counted_from(FIRST_MARK as u32)),
    ];

    fn datum(cell: u64) -> Datum {
        if (cell >> 32) as i32 == REAL {
            java_floats::datum(to_float(cell))
        } else {
            Datum::Integer(cell as i32)
        }
    }

    fn boot(world: &mut World) {
        Order::Upwards.boot(world);
    }

    fn makes_only_integers(statement: &Statement) -> bool {
        match statement.mnemonic {
            Mnemonic::Lit | Mnemonic::Lrt => (statement.operand >> 32) as i32 == INTEGER,
            Mnemonic::Opf | Mnemonic::Rer | Mnemonic::Itr => false,
            _ => true,
        }
    }

    fn heap_blocks_total(world: &World) -> u64 {
        Order::Upwards.count_in_use(&world.marks)
    }

    fn heap_blocks(state: &State) -> Vec<(u32, Vec<u64>)> {
        single_cells::blocks(state, Space::Heap)
    }

    #[inline(always)]
    fn integer<E: Engine>(e: &mut E, cell: E::Value) -> Computed<E> {
        e.require(e.has_tag(cell, INTEGER), &NOT_INTEGER, &[cell])?;
        Ok(e.unary(Unary::Low, cell))
    }

    #[inline(always)]
    fn is_zero<E: Engine>(e: &mut E, cell: E::Value) -> E::Value {
        if e.likely(e.has_tag(cell, INTEGER)) {
            e.equals(cell, 0)
        } else {
            e.binary(Binary::CompareFloats(Relation::Equal), cell, e.integer(0))
        }
    }

    #[inline(always)]
    fn operate<E: Engine>(e: &mut E, operator: Operator) -> Done<E> {
        operate_on_integers::<Self, E>(e, operator, false)
    }

    #[inline(always)]
    fn operate_on_reals<E: Engine>(e: &mut E, operator: Operator) -> Done<E> {
        let right = pop_real(e)?;
        let (result, tag) = match operator.kind() {
            Kind::Negate => (e.unary(Unary::FloatNegate, right), REAL),
            Kind::Odd => (
                e.compute(|real, _| u64::from(to_float(real).trunc().abs() % 2.0 == 1.0), right, right),
                INTEGER,
            ),
            Kind::Remainder => {
                let left = pop_real(e)?;
                (e.compute(|left, right| from_float(to_float(left) % to_float(right)), left, right), REAL)
            }
            Kind::Arithmetic(operation) => {
                let left = pop_real(e)?;
                (e.binary(Binary::Float(operation), left, right), REAL)
            }
            Kind::Comparison(relation) => {
                let left = pop_real(e)?;
                (e.binary(Binary::CompareFloats(relation), left, right), INTEGER)
            }
        };
        Self::STACK.push(e, e.tagged(result, tag))
    }

    #[inline(always)]
    fn integer_to_real<E: Engine>(e: &mut E) -> Done<E> {
        let integer = Self::pop_integer(e)?;
        Self::STACK.push(e, e.tagged(e.unary(Unary::IntegerToFloat, integer), REAL))
    }

    #[inline(always)]
    fn real_to_integer<E: Engine>(e: &mut E, _: i32) -> Done<E> {
        let real = pop_real(e)?;
        Self::STACK.push(e, e.unary(Unary::FloatToInteger, real))
    }

    #[inline(always)]
    fn read<E: Engine>(e: &mut E) -> Computed<E> {
        let integer =
            e.serve(|world, _| read_word(world, Self::literal, "bad-input-integer"), e.integer(0))?;
        Ok(e.unary(Unary::Low, integer))
    }

    #[inline(always)]
    fn write<E: Engine>(e: &mut E, cell: E::Value) -> Done<E> {
        let integer = Self::integer(e, cell)?;
        e.serve(print_cell::<Self>, integer).map(drop)
    }

    #[inline(always)]
    fn allocate<E: Engine>(e: &mut E) -> Computed<E> {
        Self::STACK.reserve(e, 1)?;
        let address = single_cells_inline::allocate(e, Order::Upwards)?;
        Ok(Self::single_cell(e, e.unary(Unary::Low, address)))
    }

    #[inline(always)]
    fn free<E: Engine>(e: &mut E, address: E::Value) -> Done<E> {
        single_cells_inline::free(e, Order::Upwards, address)
    }

    #[inline(always)]
    fn load_absolute<E: Engine>(e: &mut E, address: E::Value) -> Computed<E> {
        check_allocated(e, address)?;
        e.load(Space::Heap, address, &NOT_ALLOCATED)
    }

    #[inline(always)]
    fn store_absolute<E: Engine>(e: &mut E, value: E::Value, address: E::Value) -> Done<E> {
        let address = Self::integer(e, address)?;
        Self::follow(e, address, true)?;
        check_allocated(e, address)?;
        e.store(Space::Heap, address, value, &NOT_ALLOCATED)
    }
}

#[inline(always)]
fn check_allocated<E: Engine>(e: &mut E, address: E::Value) -> Done<E> {
    // Only an address in the heap has a mark.
    e.reach(Space::Heap, address, &NOT_ALLOCATED)?;
    let mark = e.load(Space::Marks, e.plus(address, FIRST_MARK), &NOT_ALLOCATED)?;
    e.require(e.binary(Binary::And, mark, e.integer(IN_USE)), &NOT_ALLOCATED, &[address])
}

/// An integer is converted where a real is wanted.
#[inline(always)]
fn pop_real<E: Engine>(e: &mut E) -> Computed<E> {
    let cell = Pascal0::STACK.pop(e)?;
    Ok(if e.likely(e.has_tag(cell, REAL)) {
        e.unary(Unary::Low, cell)
    } else {
        e.unary(Unary::IntegerToFloat, cell)
    })
}

#[inline(always)]
pub fn read_real<E: Engine>(e: &mut E) -> Done<E> {
    Pascal0::STACK.reserve(e, 1)?;
    let real = e.serve(|world, _| read_word(world, real_literal, "bad-input-real"), e.integer(0))?;
    Pascal0::STACK.push(e, e.tagged(real, REAL))
}

#[inline(always)]
pub fn write_real<E: Engine>(e: &mut E) -> Done<E> {
    let real = pop_real(e)?;
    e.serve(print_cell::<Pascal0>, e.tagged(real, REAL)).map(drop)
}

fn read_word(
    world: &mut World,
    parse: fn(&str) -> Option<u64>,
    otherwise: &'static str,
) -> Result<u64, Refusal> {
    let word = world.input.word()?.ok_or(&END_OF_INPUT)?;
    let cell = parse(word)
        .ok_or_else(|| Refusal::fault(Code::BadInput, Message::new(otherwise).with("text", word)))?;
    let length = word.len();
    world.input.consume(length);
    Ok(cell)
}
