//! What all dialects do with frames: links, variables, calls and returns.

use pilha_base::code::Code;
use pilha_base::datum::Datum;
use pilha_base::diagnostic::Diagnostic;
use pilha_isa::fault::{Cause, STACK_OVERFLOW, STACK_UNDERFLOW};
use pilha_isa::meaning::{Binary, Engine, Hint, Purpose, Relation, Role, Transfer};
use pilha_isa::space::{Register, Space};
use pilha_isa::state::{Refusal, World};

use super::cells::{Cells, Computed, Done, TOP};

pub const BASE: Register = Register(1);

const BAD_VARIABLE: Cause = Cause::new(Code::BadAddress, "pl0-bad-variable");
const BAD_LINK: Cause = Cause::new(Code::BadAddress, "pl0-bad-link").following_link();
const NO_OUTER_FRAME: Cause =
    Cause::new(Code::BadAddress, "pl0-no-outer-frame").integers(&["level"]).following_link();

/// Deeper levels are not worth spelling out for the native compiler.
const MOST_LEVELS_UNROLLED: i32 = 16;
/// Programs seldom compute a level beyond these, so the checker need not try each.
const USUAL_LEVELS: i32 = 4;
/// Only a ring of static links is longer, and following one would take minutes.
const MOST_LEVELS: i32 = 1 << 16;

#[inline(always)]
fn link<C: Cells, E: Engine>(e: &mut E, frame: E::Value, offset: i32) -> Computed<E> {
    let cell = e.load(Space::Stack, e.plus(frame, offset), &BAD_LINK)?;
    C::integer(e, cell)
}

/// One step along the static links. Only the first may start from base 0, as in the courses' VMs.
#[inline(always)]
fn outer<C: Cells, E: Engine>(e: &mut E, frame: E::Value, is_first: bool, level: E::Value) -> Computed<E> {
    if !is_first && !C::REFUSES_BASE_ZERO {
        e.require(e.compare(frame, Relation::NotEqual, 0), &NO_OUTER_FRAME, &[level])?;
    }
    let cell = e.load(Space::Stack, frame, &BAD_LINK)?;
    let outer = C::static_link(e, cell)?;
    let outer = e.speculate(outer);
    if C::REFUSES_BASE_ZERO {
        e.require(e.compare(outer, Relation::NotEqual, 0), &NO_OUTER_FRAME, &[level])?;
    }
    Ok(e.annotate(outer, Role::OuterFrame { of: frame }))
}

/// The base of the frame that is `level` static links away.
#[cfg_attr(not(target_family = "wasm"), inline(always))]
pub fn base<C: Cells, E: Engine>(e: &mut E, level: i32) -> Computed<E> {
    if level > MOST_LEVELS_UNROLLED {
        e.loop_count(e.integer(level))?;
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

/// The address that PLD and PST take from the stack as a level and an offset, and that offset.
#[inline(always)]
pub fn pop_variable<C: Cells, E: Engine>(e: &mut E) -> Result<(E::Value, E::Value), E::Stop> {
    let offset = C::pop_integer(e)?;
    let level = C::pop_integer(e)?;
    let mut frame = e.get(BASE);
    for step in 0..MOST_LEVELS_UNROLLED / 2 {
        let is_there = e.compare(level, Relation::LessOrEqual, step);
        let stops = if step < USUAL_LEVELS { e.branch(is_there) } else { e.likely(is_there) };
        if stops {
            return Ok((e.binary(Binary::Add, frame, offset), offset));
        }
        frame = outer::<C, E>(e, frame, step == 0, level)?;
    }
    let level = e.loop_count(level)?;
    let frame = base::<C, E>(e, level)?;
    Ok((e.binary(Binary::Add, frame, offset), offset))
}

#[inline(always)]
pub fn load<C: Cells, E: Engine>(e: &mut E, address: E::Value, purpose: Purpose) -> Done<E> {
    e.hint(Hint::Access(purpose))?;
    let cell = e.load(Space::Stack, address, &BAD_VARIABLE)?;
    C::STACK.push(e, cell)
}

#[cfg_attr(not(target_family = "wasm"), inline(always))]
pub fn store<C: Cells, E: Engine>(e: &mut E, address: E::Value, purpose: Purpose, prints: bool) -> Done<E> {
    let cell = C::STACK.pop(e)?;
    let cell = C::stored(e, cell);
    if prints {
        e.reach(Space::Stack, address, &BAD_VARIABLE)?;
        e.serve(print_cell::<C>, cell)?;
    }
    e.hint(Hint::Access(purpose))?;
    e.store(Space::Stack, address, cell, &BAD_VARIABLE)
}

/// Comes before the store, so it first makes sure that the store cannot fault.
#[inline(always)]
pub fn warn_of_link<C: Cells, E: Engine>(e: &mut E, address: E::Value, offset: E::Value) -> Done<E> {
    fn warn(world: &mut World, offset: u64) -> Result<u64, Refusal> {
        let warning = |_: &World| {
            Diagnostic::warning(Code::LinkOverwritten)
                .saying("pl0-link-written")
                .with("offset", offset as i32)
        };
        world.warn_once(Code::LinkOverwritten, warning).map(|()| 0)
    }
    C::STACK.expect(e, 1)?;
    e.reach(Space::Stack, address, &BAD_VARIABLE)?;
    e.serve(warn, offset).map(drop)
}

pub fn print_cell<C: Cells>(world: &mut World, cell: u64) -> Result<u64, Refusal> {
    match C::datum_among(cell, &world.texts) {
        Datum::Integer(integer) => world.output.print_integer(integer, b"\n"),
        other => world.output.print_line(other),
    }
    .map(|()| 0)
}

/// The three links go just above the top, where the callee's INT claims them.
#[inline(always)]
pub fn call<C: Cells, E: Engine>(e: &mut E, level: i32, target: i32, return_address: i32) -> Done<E> {
    e.go(Transfer::Call, e.integer(target))?;
    C::STACK.reserve(e, 3)?;
    let links = [base::<C, E>(e, level)?, e.get(BASE), e.integer(return_address)];
    for (offset, link) in (1..).zip(links) {
        e.store(Space::Stack, C::STACK.above_top(e, offset), link, &STACK_OVERFLOW)?;
    }
    e.set(BASE, C::STACK.above_top(e, 1));
    Ok(())
}

#[inline(always)]
pub fn leave<C: Cells, E: Engine>(e: &mut E) -> Done<E> {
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
pub fn raise<C: Cells, E: Engine>(e: &mut E, cells: i32) -> Done<E> {
    // No stack is this large, and the sum with the top must not wrap.
    C::STACK.raise(e, cells.clamp(-1 << 30, 1 << 30));
    if cells > 0 {
        e.reach(Space::Stack, e.get(TOP), &STACK_OVERFLOW)?;
    } else if C::ENDS_AT_BASE_ZERO {
        e.require(e.compare(e.get(TOP), Relation::GreaterOrEqual, -1), &STACK_UNDERFLOW, &[])?;
    }
    e.hint(Hint::Moved(cells))
}
