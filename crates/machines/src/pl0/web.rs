//! Cells that are JavaScript numbers, as in the course's browser interpreter.

use pilha_base::code::Code;
use pilha_base::datum::Datum;
use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_base::text::{is_double_quote, parse_real};
use pilha_isa::fault::{Cause, DIVISION_BY_ZERO, END_OF_INPUT};
use pilha_isa::meaning::{Arithmetic, Binary, Engine, FIRST_BOXED, Function, Relation, Role, Unary};
use pilha_isa::space::{Size, Space, SpaceLayout};
use pilha_isa::stack::Stack;
use pilha_isa::state::{Refusal, State, Texts, World};

use super::cells::{Cells, Computed, Done, Kind, TOP};
use super::spelling::{self, Numeral};
use super::table::Operator;
use super::{decimal, javascript_numbers, web_heap};

const BAD_ADDRESS: Cause = Cause::new(Code::BadAddress, "pl0-bad-web-address");
const NOT_WHOLE: Cause = Cause::new(Code::BadAddress, "pl0-not-whole").cells(&["value"]);
const BAD_CHARACTER: Cause = Cause::new(Code::BadOperand, "pl0-bad-character").cells(&["value"]);
const BAD_RTI: Cause = Cause::new(Code::BadOperand, "pl0-bad-rti");

pub struct Web;

impl Cells for Web {
    const STACK: Stack = Stack::topped(Space::Stack, TOP, 0);
    const SPACES: &'static [(Space, SpaceLayout)] = &[
        (Space::Stack, SpaceLayout::stack(Size::Course(1024))),
        (Space::Heap, SpaceLayout::heap(Size::Enforced(250))),
    ];
    const ENDS_AT_BASE_ZERO: bool = true;
    const WARNS_OF_LINKS: bool = true;

    fn literal(text: &str) -> Option<u64> {
        Numeral::parse(text)
            .map(Numeral::cell)
            .or_else(|| parse_real(text).filter(|real: &f64| real.is_finite()).map(f64::to_bits))
    }

    fn literal_text(cell: u64, texts: &Texts) -> String {
        if let Datum::Text(text) = Self::datum_among(cell, texts) {
            let quote = if text.contains(is_double_quote) { '\'' } else { '"' };
            return format!("{quote}{text}{quote}");
        }
        let spelled = Numeral::of_cell(cell).filter(|_| cell >= FIRST_BOXED);
        spelled.map_or_else(|| Self::datum(cell).to_string(), |numeral| numeral.to_string())
    }

    fn datum(cell: u64) -> Datum {
        javascript_numbers::datum(spelling::number(cell))
    }

    fn datum_among(cell: u64, texts: &Texts) -> Datum {
        match spelling::string_number(cell) {
            Some(number) => Datum::Text(texts.get(number).to_owned()),
            None => Self::datum(cell),
        }
    }

    fn boot(world: &mut World) {
        web_heap::boot(&mut world.heap);
    }

    fn heap_blocks(state: &State) -> Vec<(u32, Vec<u64>)> {
        let cells = |block: web_heap::Block| {
            (block.data..block.data + block.size)
                .map(|address| state.cell(Space::Heap, address as i32))
                .collect()
        };
        web_heap::blocks(&state.world.heap)
            .filter(|block| block.in_use)
            .map(|block| (block.data as u32, cells(block)))
            .collect()
    }

    fn heap_blocks_total(world: &World) -> u64 {
        web_heap::blocks(&world.heap).filter(|block| block.in_use).map(|block| block.size as u64).sum()
    }

    #[inline(always)]
    fn integer<E: Engine>(e: &mut E, cell: E::Value) -> Computed<E> {
        let number = number(e, cell);
        let (integer, is_exact) = narrowed(e, number);
        e.require(is_exact, &NOT_WHOLE, &[cell])?;
        Ok(integer)
    }

    #[inline(always)]
    fn cell<E: Engine>(e: &E, integer: E::Value) -> E::Value {
        e.unary(Unary::IntegerToDouble, integer)
    }

    #[inline(always)]
    fn stored<E: Engine>(e: &mut E, cell: E::Value) -> E::Value {
        if is_plain(e, cell) { cell } else { e.compute(|cell, _| spelling::stored(cell), cell, cell) }
    }

    #[inline(always)]
    fn is_zero<E: Engine>(e: &mut E, cell: E::Value) -> E::Value {
        let number = number(e, cell);
        compare(e, number, Relation::Equal, 0.0)
    }

    #[inline(always)]
    fn operate<E: Engine>(e: &mut E, operator: Operator) -> Done<E> {
        let right = pop_number(e)?;
        let result = match operator.kind() {
            Kind::Negate => e.unary(Unary::DoubleNegate, right),
            Kind::Odd => {
                let (integer, is_exact) = narrowed(e, right);
                if e.likely(is_exact) {
                    Self::cell(e, e.binary(Binary::And, integer, e.integer(1)))
                } else {
                    e.compute(|number, _| (f64::from_bits(number).abs() % 2.0).to_bits(), right, right)
                }
            }
            Kind::Remainder => {
                let left = pop_dividend(e, right)?;
                whole_remainder(e, left, right)
            }
            Kind::Arithmetic(Arithmetic::Divide) => {
                let left = pop_dividend(e, right)?;
                e.unary(Unary::DoubleTruncate, e.binary(Binary::Double(Arithmetic::Divide), left, right))
            }
            Kind::Arithmetic(operation) => {
                let left = pop_number(e)?;
                e.binary(Binary::Double(operation), left, right)
            }
            Kind::Comparison(relation) => {
                let left = pop_number(e)?;
                Self::cell(e, e.binary(Binary::CompareDoubles(relation), left, right))
            }
        };
        Self::STACK.push(e, result)
    }

    #[inline(always)]
    fn operate_on_reals<E: Engine>(e: &mut E, operator: Operator) -> Done<E> {
        let (exponent, mantissa) = Self::STACK.pop_pair(e)?;
        let right = e.compute(decimal::join, exponent, mantissa);
        let calculation: Function = match operator.kind() {
            Kind::Negate => return push_real(e, e.compute(decimal::negate, right, right)),
            Kind::Odd => return Self::STACK.push(e, e.compute(decimal::whole_is_odd, right, right)),
            Kind::Comparison(relation) => {
                let left = pop_real(e)?;
                return Self::STACK.push(
                    e,
                    Self::cell(e, compare(e, e.compute(decimal::order, left, right), relation, 0.0)),
                );
            }
            Kind::Remainder => decimal::remainder,
            Kind::Arithmetic(Arithmetic::Add) => decimal::add,
            Kind::Arithmetic(Arithmetic::Subtract) => decimal::subtract,
            Kind::Arithmetic(Arithmetic::Multiply) => decimal::multiply,
            Kind::Arithmetic(Arithmetic::Divide) => decimal::divide,
        };
        let left = pop_real(e)?;
        if matches!(operator, Operator::Divide | Operator::Remainder) {
            let divisor = number(e, mantissa);
            if !e.likely(compare(e, divisor, Relation::NotEqual, 0.0)) {
                e.serve(warn_of_zero_divisor, divisor)?;
            }
        }
        push_real(e, e.compute(calculation, left, right))
    }

    #[inline(always)]
    fn integer_to_real<E: Engine>(e: &mut E) -> Done<E> {
        let (whole, fraction) = Self::STACK.pop_pair(e)?;
        push_real(e, e.compute(decimal::from_halves, whole, fraction))
    }

    #[inline(always)]
    fn real_to_integer<E: Engine>(e: &mut E, operand: i32) -> Done<E> {
        if !matches!(operand, 0 | 1) {
            return Err(e.fault(&BAD_RTI, &[]));
        }
        let real = pop_real(e)?;
        Self::STACK.push(e, e.compute(decimal::whole_cell, real, real))?;
        if operand == 0 { Self::STACK.push(e, e.compute(decimal::fraction_cell, real, real)) } else { Ok(()) }
    }

    #[inline(always)]
    fn read<E: Engine>(e: &mut E) -> Computed<E> {
        let code = e.serve(read_character, e.integer(0))?;
        Ok(Self::cell(e, code))
    }

    #[inline(always)]
    fn write<E: Engine>(e: &mut E, cell: E::Value) -> Done<E> {
        let code = number(e, cell);
        let is_character = e.binary(
            Binary::And,
            compare(e, code, Relation::GreaterOrEqual, 0.0),
            compare(e, code, Relation::LessOrEqual, 255.0),
        );
        e.require(is_character, &BAD_CHARACTER, &[cell])?;
        e.serve(write_character, e.unary(Unary::DoubleToInteger, code)).map(drop)
    }

    #[inline(always)]
    fn allocate<E: Engine>(e: &mut E) -> Computed<E> {
        let size = pop_number(e)?;
        let address = e.serve(web_heap::allocate, size)?;
        let (cells, header) = (e.unary(Unary::DoubleToInteger, size), web_heap::HEADER as i32);
        Ok(e.annotate(Self::cell(e, address), Role::Block { space: Space::Heap, address, cells, header }))
    }

    #[inline(always)]
    fn free<E: Engine>(e: &mut E, address: E::Value) -> Done<E> {
        e.serve(web_heap::free, address).map(drop)
    }

    #[inline(always)]
    fn heap_address<E: Engine>(e: &mut E, cell: E::Value) -> Computed<E> {
        let address = Self::integer(e, cell)?;
        if e.likely(e.compare(address, Relation::GreaterOrEqual, 0)) {
            return Ok(address);
        }
        let wrapped = e.serve(wrap_address, address)?;
        Ok(e.unary(Unary::Low, wrapped))
    }

    #[inline(always)]
    fn load_absolute<E: Engine>(e: &mut E, address: E::Value) -> Computed<E> {
        e.load(Space::Heap, address, &BAD_ADDRESS)
    }

    #[inline(always)]
    fn store_absolute<E: Engine>(e: &mut E, address: E::Value, value: E::Value) -> Done<E> {
        let (address, value) = (Self::heap_address(e, address)?, number(e, value));
        Self::follow(e, address, true)?;
        e.store(Space::Heap, address, value, &BAD_ADDRESS)
    }
}

#[inline(always)]
fn is_plain<E: Engine>(e: &mut E, cell: E::Value) -> bool {
    e.likely(e.equals(e.unary(Unary::IsBoxed, cell), 0))
}

/// The cell without its spelling.
#[inline(always)]
fn number<E: Engine>(e: &mut E, cell: E::Value) -> E::Value {
    if is_plain(e, cell) { cell } else { e.compute(|cell, _| spelling::number(cell).to_bits(), cell, cell) }
}

#[cfg_attr(not(target_family = "wasm"), inline(always))]
fn pop_number<E: Engine>(e: &mut E) -> Computed<E> {
    let cell = Web::STACK.pop(e)?;
    Ok(number(e, cell))
}

#[inline(always)]
fn compare<E: Engine>(e: &E, number: E::Value, relation: Relation, other: f64) -> E::Value {
    e.binary(Binary::CompareDoubles(relation), number, e.constant(other.to_bits()))
}

/// The number as a 32-bit integer, and whether that lost nothing.
#[inline(always)]
fn narrowed<E: Engine>(e: &E, number: E::Value) -> (E::Value, E::Value) {
    let integer = e.unary(Unary::DoubleToInteger, number);
    (integer, e.binary(Binary::CompareDoubles(Relation::Equal), Web::cell(e, integer), number))
}

#[inline(always)]
fn pop_dividend<E: Engine>(e: &mut E, divisor: E::Value) -> Computed<E> {
    let dividend = pop_number(e)?;
    e.require(compare(e, divisor, Relation::NotEqual, 0.0), &DIVISION_BY_ZERO, &[dividend])?;
    Ok(dividend)
}

/// The remainder of doubles is slow, so small whole numbers take that of integers.
#[inline(always)]
fn whole_remainder<E: Engine>(e: &mut E, left: E::Value, right: E::Value) -> E::Value {
    let ((dividend, left_is_exact), (divisor, right_is_exact)) = (narrowed(e, left), narrowed(e, right));
    if e.likely(left_is_exact)
        && e.likely(right_is_exact)
        && e.likely(e.binary(Binary::Below, e.integer(1), e.plus(divisor, 1)))
    {
        return Web::cell(e, e.binary(Binary::Remainder, dividend, divisor));
    }
    e.compute(|left, right| (f64::from_bits(left) % f64::from_bits(right)).trunc().to_bits(), left, right)
}

#[inline(always)]
fn pop_real<E: Engine>(e: &mut E) -> Computed<E> {
    let (exponent, mantissa) = Web::STACK.pop_pair(e)?;
    Ok(e.compute(decimal::join, exponent, mantissa))
}

#[inline(always)]
fn push_real<E: Engine>(e: &mut E, packed: E::Value) -> Done<E> {
    Web::STACK.push(e, e.compute(decimal::exponent_cell, packed, packed))?;
    Web::STACK.push(e, e.compute(decimal::mantissa_cell, packed, packed))
}

fn warn_of_zero_divisor(world: &mut World, _: u64) -> Result<u64, Refusal> {
    let warning = |_: &World| Diagnostic::warning(Code::RealDivisionByZero).saying("pl0-not-finite");
    world.warn_once(Code::RealDivisionByZero, warning).map(|()| 0)
}

/// A negative address counts back from the heap's end.
fn wrap_address(world: &mut World, address: u64) -> Result<u64, Refusal> {
    let address = address as i32;
    let Some(wrapped) = world.heap.limit().checked_add_signed(address) else {
        return Err(Refusal::Outside(Space::Heap, address, &BAD_ADDRESS));
    };
    let warning = |_: &World| {
        let warning = Diagnostic::warning(Code::BadAddress).saying("pl0-negative-address");
        warning.with("address", address).with("cell", wrapped)
    };
    world.warn_once(Code::BadAddress, warning).map(|()| wrapped.into())
}

fn read_character(world: &mut World, _: u64) -> Result<u64, Refusal> {
    let character = world.input.character()?.ok_or(&END_OF_INPUT)?;
    if u8::try_from(character).is_err() {
        let message = Message::new("pl0-wide-character").with("text", character.to_string());
        return Err(Refusal::fault(Code::BadInput, message));
    }
    world.input.consume(character.len_utf8());
    Ok(character.into())
}

/// A backslash waits for the next character, because with `n` it makes a newline.
fn write_character(world: &mut World, code: u64) -> Result<u64, Refusal> {
    let mut buffer = [b'\\'; 3];
    let length = char::from(code as u8).encode_utf8(&mut buffer[1..]).len();
    let bytes = match (world.output.held, code as u8) {
        (Some(_), b'n') => b"\n",
        (Some(_), b'\\') => &buffer[..1],
        (Some(_), _) => &buffer[..=length],
        (None, b'\\') => &[],
        (None, _) => &buffer[1..=length],
    };
    world.output.print(bytes)?;
    world.output.held = (code as u8 == b'\\').then_some(b'\\');
    Ok(0)
}
