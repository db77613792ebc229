//! Where a recursion unwinds: a return to some address soon follows one to the same address from a call deeper.

use pilha_isa::meaning::Transfer;
use rustc_hash::FxHashMap;

const MOST_STEPS_BETWEEN: u32 = 40;

/// A point in the profiled steps. Only differences within one profiling window mean anything.
#[derive(Clone, Copy, Debug, Default)]
struct Moment {
    step: u32,
    depth: u32,
}

#[derive(Debug, Default)]
struct ReturnSite {
    last: Moment,
    returns: u64,
}

#[derive(Debug, Default)]
pub struct Returns {
    now: Moment,
    sites: FxHashMap<u32, ReturnSite>,
    /// By the address, and the steps between the two returns.
    unwindings: FxHashMap<(u32, u32), u64>,
}

impl Returns {
    /// Notes a step that has led to `next`.
    pub fn note(&mut self, transfer: Option<Transfer>, next: u32) {
        self.now.step = self.now.step.wrapping_add(1);
        match transfer {
            Some(Transfer::Call) => self.now.depth = self.now.depth.wrapping_add(1),
            Some(Transfer::Return) => {
                self.now.depth = self.now.depth.wrapping_sub(1);
                self.note_return(next);
            }
            Some(Transfer::Jump) | None => {}
        }
    }

    /// Whether three quarters of the returns to an address came just so many steps after one from a call deeper.
    pub fn unwind(&self, address: u32, steps: u32) -> bool {
        let site = self.sites.get(&address).zip(self.unwindings.get(&(address, steps)));
        site.is_some_and(|(site, unwindings)| 4 * unwindings > 3 * site.returns)
    }

    fn note_return(&mut self, address: u32) {
        let site = self.sites.entry(address).or_default();
        let last = std::mem::replace(&mut site.last, self.now);
        site.returns += 1;
        let steps = self.now.step.wrapping_sub(last.step);
        if steps <= MOST_STEPS_BETWEEN && last.depth.wrapping_sub(self.now.depth) == 1 {
            *self.unwindings.entry((address, steps)).or_default() += 1;
        }
    }
}
