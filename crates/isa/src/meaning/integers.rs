//! Truncating division, which wraps at MIN / -1 on most machines.

use super::{Binary, Engine, Relation};
use crate::fault::DIVISION_BY_ZERO;

#[inline(always)]
pub fn divide<E: Engine>(e: &mut E, left: E::Value, right: E::Value) -> Result<E::Value, E::Stop> {
    let ordinary = is_ordinary(e, left, right)?;
    Ok(if ordinary { e.binary(Binary::Divide, left, right) } else { e.negate(left) })
}

#[inline(always)]
pub fn remainder<E: Engine>(e: &mut E, left: E::Value, right: E::Value) -> Result<E::Value, E::Stop> {
    let ordinary = is_ordinary(e, left, right)?;
    Ok(if ordinary { e.binary(Binary::Remainder, left, right) } else { e.integer(0) })
}

/// False for a divisor of -1. One comparison sets aside both that and 0.
#[inline(always)]
fn is_ordinary<E: Engine>(e: &mut E, dividend: E::Value, divisor: E::Value) -> Result<bool, E::Stop> {
    if e.likely(e.binary(Binary::Below, e.integer(1), e.plus(divisor, 1))) {
        return Ok(true);
    }
    e.require(e.compare(divisor, Relation::NotEqual, 0), &DIVISION_BY_ZERO, &[dividend])?;
    Ok(false)
}
