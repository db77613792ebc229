//! Finds where a new region should start, from the steps that the interpreter has to make.

use std::collections::BTreeMap;

use pilha_isa::meaning::Transfer;

/// How far down the chain of calls a recursion is looked for.
const DEEPEST_RECURSION: usize = 16;
/// A call of fewer steps is not worth entering native code for, so its caller answers for it.
const SHORT_CALL_STEPS: u64 = 400;
/// A loop's head or a recursive function counts for more than a place where the watch happened to begin.
const NATURAL_WEIGHT: u64 = 4;

/// The place that answers for the steps from some moment on.
#[derive(Clone, Copy, Debug)]
struct Blame {
    root: u32,
    weight: u64,
    since: u64,
}

#[derive(Clone, Copy, Debug)]
struct Call {
    callee: u32,
    since: u64,
    /// How many blames there were before it. The last of those is the caller's.
    blames: usize,
}

/// One short watch over the interpreter.
#[derive(Debug, Default)]
pub struct Heat {
    now: u64,
    blames: Vec<Blame>,
    calls: Vec<Call>,
}

impl Heat {
    fn blame(&mut self, root: u32, weight: u64) {
        self.blames.push(Blame { root, weight, since: self.now });
    }

    /// Native code has left, at the cost of this many steps. What follows is the fault of `root`.
    pub fn after_native(&mut self, root: u32, is_natural: bool, cost: u64) {
        self.calls.clear();
        self.blame(root, if is_natural { NATURAL_WEIGHT } else { 1 });
        self.now += cost;
    }

    pub fn step(&mut self, address: u32, transfer: Option<Transfer>, next: u32) {
        if self.blames.is_empty() {
            self.blame(address, 1);
        }
        self.now += 1;
        match transfer {
            Some(Transfer::Jump) if next <= address => self.blame(next, NATURAL_WEIGHT),
            Some(Transfer::Call) => {
                let is_recursive =
                    self.calls.iter().rev().take(DEEPEST_RECURSION).any(|call| call.callee == next);
                self.calls.push(Call { callee: next, since: self.now, blames: self.blames.len() });
                if is_recursive {
                    self.blame(next, NATURAL_WEIGHT);
                }
            }
            Some(Transfer::Return) => match self.calls.pop() {
                Some(call) if self.now - call.since < SHORT_CALL_STEPS => self.blames.truncate(call.blames),
                Some(call) => self.blames.push(Blame { since: self.now, ..self.blames[call.blames - 1] }),
                None => self.blame(next, 1),
            },
            Some(Transfer::Jump) | None => {}
        }
    }

    /// The places that matter, the hottest first.
    pub fn ranking(self) -> Vec<u32> {
        let mut totals = BTreeMap::<u32, u64>::new();
        let ends = self.blames.iter().skip(1).map(|next| next.since).chain([self.now]);
        for (blame, end) in self.blames.iter().zip(ends) {
            *totals.entry(blame.root).or_default() += blame.weight * (end - blame.since);
        }
        let mut roots: Vec<(u32, u64)> = totals.into_iter().collect();
        roots.sort_by_key(|&(_, heat)| std::cmp::Reverse(heat));
        let hottest = roots.first().map_or(0, |&(_, heat)| heat);
        roots.into_iter().take_while(|&(_, heat)| heat * 16 >= hottest).map(|(root, _)| root).collect()
    }
}
