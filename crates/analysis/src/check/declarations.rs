//! The types of declared variables. Each has every type that is stored in it anywhere in the program.

use std::collections::{BTreeMap, HashMap};
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Declaration {
    pub end: i32,
    /// The type of its first value, as a bit.
    pub tag: u8,
    pub accepted_tags: u8,
    pub address: u32,
}

#[derive(Debug, Default)]
pub struct Declarations {
    /// By their first position.
    declared: BTreeMap<i32, Declaration>,
    stored: HashMap<i32, u8>,
    /// The types that may be in any variable.
    anywhere: u8,
    /// A variable has gained a type, so what was concluded from its old ones is void.
    pub has_changed: bool,
}

impl Declarations {
    pub fn declare(&mut self, start: i32, new: Declaration) {
        let last = self.declared.range(..new.end).next_back().filter(|(_, old)| old.end > start);
        match last {
            None => _ = self.declared.insert(start, new),
            Some((&first, old)) if (first, old.end, old.tag) == (start, new.end, new.tag) => {}
            // Two paths declare these cells differently.
            Some(_) => self.store_anywhere(u8::MAX),
        }
    }

    pub fn at(&self, position: i32) -> Option<Declaration> {
        let (_, declaration) = self.declared.range(..=position).next_back()?;
        Some(*declaration).filter(|declaration| position < declaration.end)
    }

    pub fn tags(&self, position: i32) -> u8 {
        let stored = self.stored.get(&position).copied().unwrap_or(0);
        self.at(position).map_or(u8::MAX, |declaration| declaration.tag | stored | self.anywhere)
    }

    pub fn store(&mut self, positions: Range<i32>, tags: u8) {
        const MOST_TRACKED: usize = 64;
        if positions.len() > MOST_TRACKED {
            return self.store_anywhere(tags);
        }
        for position in positions {
            if tags & !self.tags(position) != 0 {
                self.has_changed = true;
            }
            *self.stored.entry(position).or_default() |= tags;
        }
    }

    pub fn store_anywhere(&mut self, tags: u8) {
        if tags & !self.anywhere != 0 && !self.declared.is_empty() {
            self.has_changed = true;
        }
        self.anywhere |= tags;
    }
}
