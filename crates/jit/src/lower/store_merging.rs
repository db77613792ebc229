//! Stores that follow each other, as those of a recursion's frames do. The processor's rate of stores bounds those.
//!
//! A *pair* is a store, and then one of a constant to the next cell. It becomes one store of a vector if both values
//! are constants, if the second is 0, or if the same vector serves again further on. That writes the same two cells,
//! which both exist, and no other store lies between them. A constant that is left over several times is stored from a
//! register, which makes the instructions shorter.

use cranelift_codegen::ir::{self as clif, InstBuilder, MemFlagsData, types};
use rustc_hash::FxHashMap;

use super::Lowering;
use super::placement::Placed;
use crate::ir::{Address, BlockId, Graph, Statement};
use crate::values::{Format, Value, Values};

/// On other processors Cranelift may have no vectors.
pub const HAS_VECTORS: bool = cfg!(any(target_arch = "x86_64", target_arch = "aarch64"));

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Pair {
    Constants([u64; 2]),
    Mixed(Value, u64),
}

impl Pair {
    fn of(statements: &[Statement], values: &Values) -> Option<Pair> {
        let [Statement::Store(before, first), Statement::Store(address, second), ..] = *statements else {
            return None;
        };
        let second =
            values.bits(second).filter(|_| before == Address { offset: address.offset - 1, ..address })?;
        Some(values.bits(first).map_or(Pair::Mixed(first, second), |first| Pair::Constants([first, second])))
    }
}

#[derive(Default)]
pub struct Pairs {
    /// For each time that a pair is stored, the block. Cold blocks do not count.
    stored_in: FxHashMap<Pair, Vec<BlockId>>,
    /// Where its vector was last made.
    placed: FxHashMap<Pair, Placed>,
}

impl Pairs {
    pub fn find(graph: &Graph) -> Self {
        let mut pairs = Pairs::default();
        for (index, block) in graph.blocks.iter().filter(|(_, block)| !block.is_cold) {
            for pair in block.statements.windows(2).filter_map(|two| Pair::of(two, &graph.values)) {
                pairs.stored_in.entry(pair).or_default().push(index);
            }
        }
        pairs
    }
}

impl Lowering<'_> {
    pub(super) fn merge_stores(&mut self, mut stores: &[Statement]) {
        let (values, mut merged) = (&self.graph.values, Vec::new());
        while let Some(&Statement::Store(address, value)) = stores.first() {
            let pair = Pair::of(stores, values).filter(|&pair| self.is_worth_a_vector(pair));
            merged.push((address, value, pair));
            stores = &stores[if pair.is_some() { 2 } else { 1 }..];
        }
        let mut constants = FxHashMap::default();
        for &(address, value, pair) in &merged {
            let uses = || merged.iter().filter(|&&(_, other, pair)| other == value && pair.is_none()).count();
            if let Some(pair) = pair {
                let vector = self.vector(pair);
                // Cells are aligned only to half of a vector.
                self.write(address, vector, MemFlagsData::new().with_notrap());
            } else if values.bits(value).is_some() && uses() > 1 {
                let format = self.stored_format(address, value);
                let register = *constants.entry((value, format)).or_insert_with(|| {
                    let constant = self.operand(value, format);
                    self.in_register(constant)
                });
                self.write(address, register, MemFlagsData::trusted());
            } else {
                self.store(address, value);
            }
        }
    }

    fn is_worth_a_vector(&self, pair: Pair) -> bool {
        let is_ahead = |&&block: &&BlockId| self.dominators.dominates(self.current, block);
        matches!(pair, Pair::Constants(_) | Pair::Mixed(_, 0))
            || self.recall_vector(pair).is_some()
            || self.pairs.stored_in[&pair].iter().filter(is_ahead).count() > 1
    }

    fn recall_vector(&self, pair: Pair) -> Option<clif::Value> {
        let placed = self.pairs.placed.get(&pair)?;
        self.dominators.dominates(placed.block, self.current).then_some(placed.value)
    }

    fn vector(&mut self, pair: Pair) -> clif::Value {
        if let Some(vector) = self.recall_vector(pair) {
            return vector;
        }
        let placed = match pair {
            Pair::Constants(cells) => {
                let constant =
                    self.cursor.func.dfg.constants.insert(cells.map(u64::to_le_bytes).concat().into());
                self.earliest(&[], |lowering| lowering.cursor.ins().vconst(types::I64X2, constant))
            }
            // A whole cell is right for a space of integers too: the translator stores only low halves there.
            Pair::Mixed(first, second) => {
                let first = self.operand(first, Format::Cell);
                let mut value = self.cursor.ins().scalar_to_vector(types::I64X2, first);
                if second != 0 {
                    let second = self.vector(Pair::Constants([0, second]));
                    value = self.cursor.ins().bor(value, second);
                }
                Placed { value, block: self.current }
            }
        };
        self.pairs.placed.insert(pair, placed);
        placed.value
    }
}
