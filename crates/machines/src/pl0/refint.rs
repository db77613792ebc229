//! Cells that are plain 32-bit words, as in the course's C interpreter. A real takes two.

use pilha_base::code::Code;
use pilha_base::datum::Datum;
use pilha_isa::fault::Cause;
use pilha_isa::meaning::{Arithmetic, Binary, Engine, Relation, Unary, from_integer};
use pilha_isa::space::{Size, SizedBy, Space, SpaceLayout};
use pilha_isa::state::{Refusal, State, World};

use super::cells::{Cells, Computed, Done, Kind, operate_on_integers};
use super::single_cells::{self, FIRST_MARK, Order};
use super::single_cells_inline;
use super::table::Operator;

const BAD_ADDRESS: Cause = Cause::new(Code::BadAddress, "pl0-bad-absolute");
const REAL_BY_ZERO: Cause = Cause::new(Code::DivisionByZero, "pl0-real-by-zero");

/// The NaN that x86 makes. A program can see a real's bits, and they must not depend on the host.
const NOT_A_NUMBER: u64 = 0xFFF8 << 48;

const MEMORY: SpaceLayout = SpaceLayout {
    sized_by: SizedBy::Both,
    ..SpaceLayout::stack(Size::Enforced(2000)).counted_from(1).of_integers()
};

pub struct Refint;

impl Cells for Refint {
    const SPACES: &'static [(Space, SpaceLayout)] =
        &[(Space::Stack, MEMORY), (Space::Marks, MEMORY.counted_from(MEMORY.first + FIRST_MARK as u32))];
    const HEAP: Space = Space::Stack;
    const REFUSES_BASE_ZERO: bool = true;

    fn datum(cell: u64) -> Datum {
        Datum::Integer(cell as i32)
    }

    fn boot(world: &mut World) {
        Order::Downwards.boot(world);
    }

    fn heap_blocks_total(world: &World) -> u64 {
        Order::Downwards.count_in_use(&world.marks)
    }

    fn heap_blocks(state: &State) -> Vec<(u32, Vec<u64>)> {
        single_cells::blocks(state, Space::Stack)
    }

    #[inline(always)]
    fn integer<E: Engine>(_: &mut E, cell: E::Value) -> Computed<E> {
        Ok(cell)
    }

    #[inline(always)]
    fn is_zero<E: Engine>(e: &mut E, cell: E::Value) -> E::Value {
        e.equals(cell, 0)
    }

    #[inline(always)]
    fn operate<E: Engine>(e: &mut E, operator: Operator) -> Done<E> {
        operate_on_integers::<Self, E>(e, operator, true)
    }

    #[inline(always)]
    fn operate_on_reals<E: Engine>(e: &mut E, operator: Operator) -> Done<E> {
        let right = pop_real(e)?;
        match operator.kind() {
            Kind::Comparison(relation) => {
                let left = pop_real(e)?;
                Self::STACK.push(e, e.binary(Binary::CompareDoubles(relation), left, right))
            }
            Kind::Arithmetic(operation) => {
                let left = pop_real(e)?;
                if operation == Arithmetic::Divide {
                    e.require(
                        e.binary(Binary::CompareDoubles(Relation::NotEqual), right, e.constant(0)),
                        &REAL_BY_ZERO,
                        &[],
                    )?;
                }
                push_real(e, e.binary(Binary::Double(operation), left, right))
            }
            // The dialect has neither odd nor remainder of reals.
            Kind::Negate | Kind::Odd | Kind::Remainder => push_real(e, e.unary(Unary::DoubleNegate, right)),
        }
    }

    #[inline(always)]
    fn integer_to_real<E: Engine>(e: &mut E) -> Done<E> {
        let integer = Self::STACK.pop(e)?;
        Self::STACK.reserve(e, 2)?;
        push_real(e, e.unary(Unary::IntegerToDouble, integer))
    }

    /// What does not fit becomes MIN, as C's cast does on x86.
    #[inline(always)]
    fn real_to_integer<E: Engine>(e: &mut E, _: i32) -> Done<E> {
        let real = pop_real(e)?;
        let fits =
            e.binary(Binary::CompareDoubles(Relation::Less), real, e.constant(2_147_483_648_f64.to_bits()));
        let integer =
            if e.likely(fits) { e.unary(Unary::DoubleToInteger, real) } else { e.integer(i32::MIN) };
        Self::STACK.push(e, integer)
    }

    #[inline(always)]
    fn read<E: Engine>(e: &mut E) -> Computed<E> {
        e.serve(read_line, e.integer(0))
    }

    #[inline(always)]
    fn write<E: Engine>(e: &mut E, cell: E::Value) -> Done<E> {
        e.serve(|world, cell| world.output.print(&[cell as u8]).map(|()| 0), cell).map(drop)
    }

    #[inline(always)]
    fn allocate<E: Engine>(e: &mut E) -> Computed<E> {
        Self::STACK.reserve(e, 1)?;
        let address = single_cells_inline::allocate(e, Order::Downwards)?;
        Ok(Self::single_cell(e, address))
    }

    #[inline(always)]
    fn free<E: Engine>(e: &mut E, address: E::Value) -> Done<E> {
        single_cells_inline::free(e, Order::Downwards, address)
    }

    #[inline(always)]
    fn load_absolute<E: Engine>(e: &mut E, address: E::Value) -> Computed<E> {
        e.load(Space::Stack, address, &BAD_ADDRESS)
    }

    #[inline(always)]
    fn store_absolute<E: Engine>(e: &mut E, value: E::Value, address: E::Value) -> Done<E> {
        Self::follow(e, address, true)?;
        e.store(Space::Stack, address, value, &BAD_ADDRESS)
    }
}

#[inline(always)]
fn pop_real<E: Engine>(e: &mut E) -> Computed<E> {
    let (low, high) = Refint::STACK.pop_pair(e)?;
    Ok(e.binary(Binary::Join, low, high))
}

#[inline(always)]
fn push_real<E: Engine>(e: &mut E, real: E::Value) -> Done<E> {
    let is_number = e.likely(e.binary(Binary::CompareDoubles(Relation::Equal), real, real));
    let real = if is_number { real } else { e.constant(NOT_A_NUMBER) };
    Refint::STACK.push(e, e.unary(Unary::Low, real))?;
    Refint::STACK.push(e, e.unary(Unary::High, real))
}

/// Reads as C's `atoi` does: the digits that start the line, wrapped to 32 bits.
fn read_line(world: &mut World, _: u64) -> Result<u64, Refusal> {
    let line = world.input.line()?.unwrap_or_default().trim_start();
    let unsigned = line.strip_prefix(['-', '+']).unwrap_or(line);
    let digits = &unsigned[..unsigned.bytes().take_while(u8::is_ascii_digit).count()];
    let size =
        digits.bytes().fold(0_i32, |size, digit| size.wrapping_mul(10).wrapping_add((digit - b'0').into()));
    let number = if line.starts_with('-') { size.wrapping_neg() } else { size };
    if digits.is_empty() {
        world.warn_read_as_zero()?;
    }
    world.input.consume_line();
    Ok(from_integer(number))
}
