//! Finds where a new region should start, from the steps that the interpreter has to make.

use std::collections::BTreeMap;

use pilha_isa::meaning::Transfer;

/// How far down the chain of calls a recursion is looked for.
const DEEPEST_RECURSION: usize = 16;
/// A call of fewer steps is not worth entering native code for, so it is attributed to its caller.
const SHORT_CALL_STEPS: u64 = 400;
/// A loop's head or a recursive function counts for more than a place where profiling happened to begin.
const NATURAL_WEIGHT: u64 = 4;

/// The place to which the steps from some moment on are attributed.
#[derive(Clone, Copy, Debug)]
struct Attribution {
    root: u32,
    weight: u64,
    since: u64,
}

#[derive(Clone, Copy, Debug)]
struct Call {
    callee: u32,
    since: u64,
    /// How many attributions there were before it. The last of those is the caller's.
    attributions: usize,
}

/// Which places caused the steps of one profiling window.
#[derive(Debug, Default)]
pub struct Hotness {
    now: u64,
    attributions: Vec<Attribution>,
    calls: Vec<Call>,
}

impl Hotness {
    fn attribute(&mut self, root: u32, weight: u64) {
        self.attributions.push(Attribution { root, weight, since: self.now });
    }

    /// Native code has left, at the cost of this many steps. What follows is attributed to `root`.
    pub fn after_native(&mut self, root: u32, is_natural: bool, cost: u64) {
        self.calls.clear();
        self.attribute(root, if is_natural { NATURAL_WEIGHT } else { 1 });
        self.now += cost;
    }

    pub fn step(&mut self, address: u32, transfer: Option<Transfer>, next: u32) {
        if self.attributions.is_empty() {
            self.attribute(address, 1);
        }
        self.now += 1;
        match transfer {
            Some(Transfer::Jump) if next <= address => self.attribute(next, NATURAL_WEIGHT),
            Some(Transfer::Call) => {
                let is_recursive =
                    self.calls.iter().rev().take(DEEPEST_RECURSION).any(|call| call.callee == next);
                self.calls.push(Call {
                    callee: next,
                    since: self.now,
                    attributions: self.attributions.len(),
                });
                if is_recursive {
                    self.attribute(next, NATURAL_WEIGHT);
                }
            }
            Some(Transfer::Return) => match self.calls.pop() {
                Some(call) if self.now - call.since < SHORT_CALL_STEPS => {
                    self.attributions.truncate(call.attributions)
                }
                Some(call) => self
                    .attributions
                    .push(Attribution { since: self.now, ..self.attributions[call.attributions - 1] }),
                None => self.attribute(next, 1),
            },
            Some(Transfer::Jump) | None => {}
        }
    }

    /// The places that matter, the hottest first.
    pub fn ranking(self) -> Vec<u32> {
        let mut totals = BTreeMap::<u32, u64>::new();
        let ends = self.attributions.iter().skip(1).map(|next| next.since).chain([self.now]);
        for (attribution, end) in self.attributions.iter().zip(ends) {
            *totals.entry(attribution.root).or_default() += attribution.weight * (end - attribution.since);
        }
        let mut roots: Vec<(u32, u64)> = totals.into_iter().collect();
        roots.sort_by_key(|&(_, hotness)| std::cmp::Reverse(hotness));
        let hottest = roots.first().map_or(0, |&(_, hotness)| hotness);
        roots.into_iter().take_while(|&(_, hotness)| hotness * 16 >= hottest).map(|(root, _)| root).collect()
    }
}
