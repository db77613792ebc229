//! Cells that are JavaScript numbers, as in the course's browser interpreter. `web_numbers` has their form.

use pilha_base::code::Code;
use pilha_base::datum::Datum;
use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_base::text::{is_double_quote, parse_real};
use pilha_isa::fault::{Cause, END_OF_INPUT};
use pilha_isa::meaning::{Arithmetic, Binary, Engine, FIRST_BOXED, Function, Relation, Role, Unary};
use pilha_isa::space::{Size, Space, SpaceLayout};
use pilha_isa::stack::Stack;
use pilha_isa::state::{Refusal, State, Texts, World};

use super::cells::{Cells, Computed, Done, Kind, TOP};
use super::spelling::{self, Numeral};
use super::table::Operator;
use super::web_numbers::{self, Number, is_integer, is_plain};
use super::{decimal, javascript_numbers, web_heap, web_heap_inline};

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
        (Space::Marks, SpaceLayout::heap(Size::Fixed(1)).of_integers()),
    ];
    const ENDS_AT_BASE_ZERO: bool = true;
    const WARNS_OF_LINKS: bool = true;

    fn literal(text: &str) -> Option<u64> {
        Numeral::parse(text)
            .map(Numeral::cell)
            .or_else(|| parse_real(text).filter(|real: &f64| real.is_finite()).map(web_numbers::cell))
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
        javascript_numbers::datum(web_numbers::number(cell))
    }

    fn datum_among(cell: u64, texts: &Texts) -> Datum {
        match spelling::string_number(cell) {
            Some(number) => Datum::Text(texts.get(number).to_owned()),
            None => Self::datum(cell),
        }
    }

    fn boot(world: &mut World) {
        web_heap::boot(world);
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
        if is_integer(e, cell) {
            return Ok(e.unary(Unary::Low, cell));
        }
        let plain = e.compute(plain_cell, cell, cell);
        e.require(e.has_tag(plain, 0), &NOT_WHOLE, &[cell])?;
        Ok(e.unary(Unary::Low, plain))
    }

    /// Native code follows only integers, or its paths would double with each level.
    #[inline(always)]
    fn static_link<E: Engine>(e: &mut E, cell: E::Value) -> Computed<E> {
        if is_integer(e, cell) {
            return Ok(e.unary(Unary::Low, cell));
        }
        e.loop_count(e.integer(0))?;
        Self::integer(e, cell)
    }

    #[inline(always)]
    fn stored<E: Engine>(e: &mut E, cell: E::Value) -> E::Value {
        if is_integer(e, cell) || is_plain(e, cell) {
            cell
        } else {
            e.compute(|cell, _| spelling::stored(cell), cell, cell)
        }
    }

    #[inline(always)]
    fn is_zero<E: Engine>(e: &mut E, cell: E::Value) -> E::Value {
        Number::of(e, cell).compare(e, Relation::Equal, 0)
    }

    #[inline(always)]
    fn operate<E: Engine>(e: &mut E, operator: Operator) -> Done<E> {
        let right = Self::STACK.pop(e)?;
        let result = match operator.kind() {
            Kind::Negate => {
                let number = Number::of(e, right);
                web_numbers::negate(e, number)
            }
            Kind::Odd => {
                let number = Number::of(e, right);
                web_numbers::odd(e, number)
            }
            kind => {
                let left = Self::STACK.pop(e)?;
                web_numbers::combine(e, kind, left, right)?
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
                return Self::STACK
                    .push(e, Number::Double(e.compute(decimal::order, left, right)).compare(e, relation, 0));
            }
            Kind::Remainder => decimal::remainder,
            Kind::Arithmetic(Arithmetic::Add) => decimal::add,
            Kind::Arithmetic(Arithmetic::Subtract) => decimal::subtract,
            Kind::Arithmetic(Arithmetic::Multiply) => decimal::multiply,
            Kind::Arithmetic(Arithmetic::Divide) => decimal::divide,
        };
        let left = pop_real(e)?;
        if matches!(operator, Operator::Divide | Operator::Remainder) {
            let is_zero = Self::is_zero(e, mantissa);
            if !e.likely(e.equals(is_zero, 0)) {
                e.serve(warn_of_zero_divisor, mantissa)?;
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
        Ok(e.unary(Unary::Low, code))
    }

    #[inline(always)]
    fn write<E: Engine>(e: &mut E, cell: E::Value) -> Done<E> {
        let code = Number::of(e, cell);
        let is_character = e.binary(
            Binary::And,
            code.compare(e, Relation::GreaterOrEqual, 0),
            code.compare(e, Relation::LessOrEqual, 255),
        );
        e.require(is_character, &BAD_CHARACTER, &[cell])?;
        let code = match code {
            Number::Integer(integer) => integer,
            Number::Double(double) => e.unary(Unary::DoubleToInteger, double),
        };
        e.serve(write_character, code).map(drop)
    }

    #[inline(always)]
    fn allocate<E: Engine>(e: &mut E) -> Computed<E> {
        let size = Self::STACK.pop(e)?;
        let is_plain = is_integer(e, size);
        let size = if is_plain { size } else { e.compute(plain_cell, size, size) };
        let address = match is_plain && e.inlines_services() {
            true => web_heap_inline::allocate(e, size)?,
            false => e.serve(web_heap::allocate, size)?,
        };
        let (address, cells) = (e.unary(Unary::Low, address), e.unary(Unary::Low, size));
        Ok(e.annotate(
            address,
            Role::Block { space: Space::Heap, address, cells, header: web_heap::HEADER as i32 },
        ))
    }

    #[inline(always)]
    fn free<E: Engine>(e: &mut E, address: E::Value) -> Done<E> {
        match e.inlines_services() {
            true => web_heap_inline::free(e, address),
            false => e.serve(web_heap::free, address).map(drop),
        }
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
        let address = Self::heap_address(e, address)?;
        let value = if is_integer(e, value) || is_plain(e, value) {
            value
        } else {
            e.compute(plain_cell, value, value)
        };
        Self::follow(e, address, true)?;
        e.store(Space::Heap, address, value, &BAD_ADDRESS)
    }
}

/// The cell without its spelling, and as an integer if it is one. A string becomes NaN.
fn plain_cell(cell: u64, _: u64) -> u64 {
    web_numbers::cell(web_numbers::number(cell))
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
