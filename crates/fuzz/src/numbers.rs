//! The integers that programs hold.

use fastrand::Rng;

/// Around the sizes of a byte, two bytes, a float's digits and a word.
const EDGES: [i32; 14] = [
    127,
    128,
    255,
    256,
    1000,
    32_767,
    32_768,
    65_535,
    65_536,
    100_000,
    16_777_217,
    1 << 30,
    i32::MAX - 1,
    i32::MAX,
];

/// By `u32`, because a range of `usize` gives other values on a 32-bit computer.
pub fn below(chance: &mut Rng, count: usize) -> usize {
    chance.u32(..count as u32) as usize
}

/// Mostly small, so that two are often equal and a product seldom overflows.
pub fn integer(chance: &mut Rng) -> i32 {
    let size = match chance.u8(..10) {
        0..=4 => chance.i32(0..4),
        5..=6 => chance.i32(4..13),
        7..=8 => chance.i32(13..100),
        _ => EDGES[below(chance, EDGES.len())],
    };
    if chance.u8(..4) == 0 { -size } else { size }
}

pub fn simpler(number: i32) -> impl Iterator<Item = i32> {
    let plain = [0, 1, -1, 2, 3, number.saturating_neg(), number / 10, number / 2];
    let edges = EDGES.into_iter().filter(move |edge| edge.unsigned_abs() < number.unsigned_abs());
    plain.into_iter().chain(edges.map(move |edge| edge * number.signum()))
}
