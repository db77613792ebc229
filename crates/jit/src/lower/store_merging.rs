//! Stores that follow each other, as those of a recursion's frames do. The processor's rate of stores bounds those.
//!
//! Constants for two neighbouring cells become one store of a vector. It writes the same two cells, which both exist,
//! and no other store lies between them. A constant that is left over several times is stored from a register, which
//! makes the instructions shorter.

use cranelift_codegen::ir::{self as clif, InstBuilder, MemFlagsData, types};
use rustc_hash::FxHashMap;

use super::Lowering;
use crate::ir::{Address, Statement};
use crate::values::{Format, Value};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Stored {
    Variable(Value),
    Constant(Value, Format),
    Pair([u64; 2]),
}

impl Lowering<'_> {
    pub(super) fn merge_stores(&mut self, stores: &[Statement]) {
        let merged = self.pair_constants(stores);
        let mut registers = FxHashMap::default();
        for &(address, stored) in &merged {
            match stored {
                Stored::Pair(cells) => {
                    let vector = *registers.entry(stored).or_insert_with(|| self.vector(cells));
                    // Cells are aligned only to half of a vector.
                    self.write(address, vector, MemFlagsData::new().with_notrap());
                }
                Stored::Constant(value, format)
                    if merged.iter().filter(|other| other.1 == stored).count() > 1 =>
                {
                    let register = *registers.entry(stored).or_insert_with(|| {
                        let constant = self.operand(value, format);
                        self.in_register(constant)
                    });
                    self.write(address, register, MemFlagsData::trusted());
                }
                Stored::Constant(value, _) | Stored::Variable(value) => self.store(address, value),
            }
        }
    }

    fn pair_constants(&self, stores: &[Statement]) -> Vec<(Address, Stored)> {
        let (mut merged, values) = (Vec::with_capacity(stores.len()), &self.graph.values);
        for &statement in stores {
            let Statement::Store(address, value) = statement else { unreachable!("only stores are merged") };
            match (merged.last_mut(), values.bits(value)) {
                (Some((before, stored)), Some(second))
                    if *before == (Address { offset: address.offset - 1, ..address })
                        && let Stored::Constant(first, _) = *stored
                        && let Some(first) = values.bits(first) =>
                {
                    *stored = Stored::Pair([first, second])
                }
                (_, Some(_)) => {
                    merged.push((address, Stored::Constant(value, self.stored_format(address, value))))
                }
                (_, None) => merged.push((address, Stored::Variable(value))),
            }
        }
        merged
    }

    fn vector(&mut self, cells: [u64; 2]) -> clif::Value {
        let constant = self.cursor.func.dfg.constants.insert(cells.map(u64::to_le_bytes).concat().into());
        self.cursor.ins().vconst(types::I64X2, constant)
    }
}
