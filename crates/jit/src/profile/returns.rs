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
    unwindings: u64,
    /// The steps that the last of those took.
    steps: u32,
}

#[derive(Debug, Default)]
pub struct Returns {
    now: Moment,
    sites: FxHashMap<u32, ReturnSite>,
}

impl Returns {
    /// Notes a step that has led to `next`.
    pub fn note(&mut self, transfer: Option<Transfer>, next: u32) {
        self.now.step = self.now.step.wrapping_add(1);
        match transfer {
            Some(Transfer::Call) => self.now.depth = self.now.depth.wrapping_add(1),
            Some(Transfer::Return) => {
                self.now.depth = self.now.depth.wrapping_sub(1);
                self.sites.entry(next).or_default().note(self.now);
            }
            Some(Transfer::Jump) | None => {}
        }
    }

    /// The steps from one return to this address to the next, if three quarters of them were part of an unwinding.
    pub fn unwinding_steps(&self, address: u32) -> Option<u32> {
        self.sites.get(&address).filter(|site| 4 * site.unwindings > 3 * site.returns).map(|site| site.steps)
    }
}

impl ReturnSite {
    fn note(&mut self, now: Moment) {
        let last = std::mem::replace(&mut self.last, now);
        let steps = now.step.wrapping_sub(last.step);
        self.returns += 1;
        if steps <= MOST_STEPS_BETWEEN && last.depth.wrapping_sub(now.depth) == 1 {
            (self.unwindings, self.steps) = (self.unwindings + 1, steps);
        }
    }
}
