//! NEW and DEL of `pascal0` and `refint`, which native code does itself unless NEW has to search.
//!
//! `single_cells` says what is right, and the tests of the engines hold this against it. What would fault is left
//! to the reference interpreter.

use pilha_isa::fault::HEAP_EXHAUSTED;
use pilha_isa::meaning::{Binary, Engine, Relation, Service};
use pilha_isa::space::Space;

use super::cells::{Computed, Done, expect};
use super::single_cells::{CURSOR, FIRST_MARK, FRESH, IN_USE, LIST, Order, RELEASED};

#[inline(always)]
pub fn allocate<E: Engine>(e: &mut E, order: Order) -> Computed<E> {
    let service: Service = match order {
        Order::Upwards => |world, _| Order::Upwards.allocate(world),
        Order::Downwards => |world, _| Order::Downwards.allocate(world),
    };
    if !e.inlines_services() {
        return e.serve(service, e.integer(0));
    }
    let released = read(e, e.integer(RELEASED))?;
    // These branches have no profile, so each asks for what a long run mostly does: it uses cells again.
    let is_fresh = !e.branch(e.compare(released, Relation::NotEqual, 0));
    let pointer = e.integer(if is_fresh { FRESH } else { CURSOR });
    let address = read(e, pointer)?;
    let place = mark_address(e, address)?;
    let mark = read(e, place)?;
    if !is_fresh && e.branch(e.binary(Binary::And, mark, e.integer(IN_USE))) {
        return e.serve(service, e.integer(0));
    }
    match order {
        Order::Upwards => e.store(Space::Heap, address, e.integer(0), &HEAP_EXHAUSTED)?,
        Order::Downwards if is_fresh => expect(e, e.compare(address, Relation::NotEqual, 0))?,
        Order::Downwards => {}
    }
    write(e, place, e.plus(mark, IN_USE))?;
    write(e, pointer, e.plus(address, order.step()))?;
    if !is_fresh {
        write(e, e.integer(RELEASED), e.plus(released, -1))?;
    }
    Ok(address)
}

#[inline(always)]
pub fn free<E: Engine>(e: &mut E, order: Order, address: E::Value) -> Done<E> {
    if !e.inlines_services() {
        let service: Service = match order {
            Order::Upwards => |world, address| Order::Upwards.free(world, address),
            Order::Downwards => |world, address| Order::Downwards.free(world, address),
        };
        return e.serve(service, address).map(drop);
    }
    let place = mark_address(e, address)?;
    let (mark, released) = (read(e, place)?, read(e, e.integer(RELEASED))?);
    expect(e, e.binary(Binary::And, mark, e.integer(IN_USE)))?;
    let is_earlier =
        Binary::Compare(if order == Order::Upwards { Relation::Less } else { Relation::Greater });
    let cursor = read(e, e.integer(CURSOR))?;
    if e.branch(e.equals(released, 0)) || e.branch(e.binary(is_earlier, address, cursor)) {
        write(e, e.integer(CURSOR), address)?;
    }
    let mut link = e.plus(mark, -IN_USE);
    if !e.branch(e.compare(link, Relation::NotEqual, 0)) {
        link = read(e, e.integer(LIST))?;
        write(e, e.integer(LIST), e.binary(Binary::Add, place, place))?;
    }
    write(e, place, link)?;
    write(e, e.integer(RELEASED), e.plus(released, 1))
}

/// It is none of the allocator's own cells. Native code makes this check and that of the bounds in one.
fn mark_address<E: Engine>(e: &mut E, address: E::Value) -> Computed<E> {
    expect(e, e.binary(Binary::Below, address, e.integer(i32::MAX - FIRST_MARK)))?;
    Ok(e.plus(address, FIRST_MARK))
}

fn read<E: Engine>(e: &mut E, address: E::Value) -> Computed<E> {
    e.load(Space::Marks, address, &HEAP_EXHAUSTED)
}

fn write<E: Engine>(e: &mut E, address: E::Value, value: E::Value) -> Done<E> {
    e.store(Space::Marks, address, value, &HEAP_EXHAUSTED)
}
