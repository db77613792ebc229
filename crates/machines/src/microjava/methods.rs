//! The methods that the code enters in its tables, found without running it. They give names to
//! people and callees to `check`. No run depends on them.

use std::collections::{BTreeMap, HashMap};

use super::names;
use super::object::Object;
use super::table::Operation;

#[derive(Default)]
pub struct Methods {
    /// The addresses that go by each name, ascending.
    by_name: HashMap<Vec<u16>, Vec<u32>>,
    /// The method that each such `const` pushes the address of.
    pub references: BTreeMap<u32, u32>,
}

/// A `const` that a `putstatic` follows.
struct Initialiser {
    address: u32,
    global: i32,
    value: i32,
}

impl Methods {
    /// Compilers fill a table cell by cell, with a constant each.
    pub fn of(object: &Object) -> Self {
        let pairs = object.instructions().zip(object.instructions().skip(1));
        let initialisers: Vec<_> = pairs
            .map(|((address, first), (_, second))| (address, first.widened(), second))
            .filter(|(_, first, second)| {
                (first.operation, second.operation) == (Operation::Const, Operation::PutStatic)
            })
            .map(|(address, first, second)| Initialiser {
                address,
                global: second.operands[0],
                value: first.operands[0],
            })
            .collect();
        let mut methods = Methods::default();
        for cells in initialisers.chunk_by(|first, second| second.global == first.global + 1) {
            methods.add_entries(cells, object.size());
        }
        for addresses in methods.by_name.values_mut() {
            addresses.sort_unstable();
            addresses.dedup();
        }
        methods
    }

    fn add_entries(&mut self, cells: &[Initialiser], code_size: u32) {
        let (mut name, mut cells) = (Vec::new(), cells.iter());
        while let Some(cell) = cells.next() {
            if names::letter(cell.value).is_some() {
                name.push(cell.value as u16);
                continue;
            }
            let name = std::mem::take(&mut name);
            if cell.value == names::END
                && !name.is_empty()
                && let Some(target) = cells.next().filter(|target| (target.value as u32) < code_size)
            {
                self.by_name.entry(name).or_default().push(target.value as u32);
                self.references.insert(target.address, target.value as u32);
            }
        }
    }

    pub fn named(&self, name: &[u16]) -> &[u32] {
        self.by_name.get(name).map_or(&[], Vec::as_slice)
    }

    /// Each method's name, followed by its address where several share the name.
    pub fn labels(&self) -> BTreeMap<u32, String> {
        let mut labels = Vec::new();
        for (name, addresses) in &self.by_name {
            let name = names::spell(name);
            let label =
                |address| if addresses.len() == 1 { name.clone() } else { format!("{name}_{address}") };
            labels.extend(addresses.iter().map(|&address| (address, label(address))));
        }
        labels.sort();
        labels.into_iter().collect()
    }
}
