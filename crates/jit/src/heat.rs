//! Finds where a new region should start, from the steps that the interpreter has to make.

use std::collections::BTreeMap;

use pilha_core::meaning::Transfer;

/// How far down the chain of calls a recursion is looked for.
const DEEPEST_RECURSION: usize = 16;

/// The place that answers for the steps being made.
#[derive(Clone, Copy, Debug)]
struct Blamed {
    root: u32,
    /// A loop's head or a recursive function counts for more than a place where the watch happened to begin.
    weight: u64,
}

/// One short watch over the interpreter.
#[derive(Debug, Default)]
pub struct Heat {
    blamed: Option<Blamed>,
    /// Each call under way: its callee, and what was blamed in the caller.
    calls: Vec<(u32, Option<Blamed>)>,
    /// The last loop or region that was blamed, and how many steps it has been since the totals were updated.
    pending: u64,
    totals: BTreeMap<u32, u64>,
}

impl Heat {
    fn switch(&mut self, blamed: Option<Blamed>) {
        if let Some(old) = std::mem::replace(&mut self.blamed, blamed) {
            *self.totals.entry(old.root).or_default() += old.weight * std::mem::take(&mut self.pending);
        }
    }

    /// Native code has left. What follows is the fault of `root`, if of anything.
    pub fn after_native(&mut self, root: Option<u32>, cost: u64) {
        self.calls.clear();
        self.switch(root.map(|root| Blamed { root, weight: 4 }));
        self.pending = cost;
    }

    pub fn step(&mut self, address: u32, transfer: Option<Transfer>, next: u32) {
        self.blamed.get_or_insert(Blamed { root: address, weight: 1 });
        self.pending += 1;
        match transfer {
            Some(Transfer::Jump) if next <= address => self.switch(Some(Blamed { root: next, weight: 4 })),
            Some(Transfer::Call) => {
                let is_recursive =
                    self.calls.iter().rev().take(DEEPEST_RECURSION).any(|&(callee, _)| callee == next);
                self.calls.push((next, self.blamed));
                if is_recursive {
                    self.switch(Some(Blamed { root: next, weight: 4 }));
                }
            }
            Some(Transfer::Return) => {
                let caller = self.calls.pop().and_then(|(_, blamed)| blamed);
                self.switch(caller);
            }
            Some(Transfer::Jump) | None => {}
        }
    }

    /// The hottest first.
    pub fn ranking(mut self) -> Vec<u32> {
        self.switch(None);
        let mut roots: Vec<(u32, u64)> = self.totals.into_iter().collect();
        roots.sort_by_key(|&(_, heat)| std::cmp::Reverse(heat));
        let hottest = roots.first().map_or(0, |&(_, heat)| heat);
        roots.into_iter().take_while(|&(_, heat)| heat * 16 >= hottest).map(|(root, _)| root).collect()
    }
}
