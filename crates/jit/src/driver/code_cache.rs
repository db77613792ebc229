//! The compiled regions in use: where each is entered, and how well it has done.

use std::collections::HashMap;

use pilha_isa::space::Space;
use pilha_isa::state::State;

use super::ROUND_TRIP_STEPS;
use crate::compiler::Compiled;
use crate::host::Host;
use crate::ir::{ExitReason, Speculation};
use crate::job::Job;
use crate::profile::Profile;

/// After this many runs of a region, its average is trusted.
const TRIAL_RUNS: u64 = 64;

pub struct Installed {
    pub compiled: Compiled,
    /// The number of its compilation.
    pub number: u64,
    pub root: u32,
    /// The profile's version that it was compiled from.
    version: u64,
    /// How many entries still lead to it.
    live_entries: usize,
    runs: u64,
    steps: u64,
    /// Side exits that a better compilation might avoid.
    failures: u64,
    /// Those of them that the profile does not show by itself.
    failed_windows: u64,
    failed_speculations: HashMap<Speculation, u64>,
}

pub struct CodeCache {
    regions: Vec<Option<Installed>>,
    /// By address: one more than the index of a region, and the index of its entry. Zeros cost no memory.
    entries: Vec<[u32; 2]>,
}

impl CodeCache {
    pub fn new(addresses: usize) -> Self {
        CodeCache { regions: Vec::new(), entries: vec![[0; 2]; addresses] }
    }

    /// The region that can be entered at an address, and the index of that entry.
    #[inline(always)]
    pub fn at(&mut self, address: u32) -> Option<(&mut Installed, u32)> {
        let &[index, entry] = self.entries.get(address as usize)?;
        Some((self.regions[(index as usize).checked_sub(1)?].as_mut()?, entry))
    }

    pub fn regions(&self) -> impl Iterator<Item = &Installed> {
        self.regions.iter().flatten()
    }

    pub fn install(&mut self, host: &mut impl Host, job: &Job, compiled: Compiled) {
        for (entry, &address) in compiled.entries.iter().enumerate() {
            self.remove_entry(host, address);
            self.entries[address as usize] = [self.regions.len() as u32 + 1, entry as u32];
            host.set_barrier(address, true);
        }
        self.regions.push(Some(Installed {
            live_entries: compiled.entries.len(),
            compiled,
            number: job.number,
            root: job.root,
            version: job.profile.version,
            runs: 0,
            steps: 0,
            failures: 0,
            failed_windows: 0,
            failed_speculations: HashMap::new(),
        }));
    }

    /// Also frees the region, if this was its last entry.
    pub fn remove_entry(&mut self, host: &mut impl Host, address: u32) {
        let [index @ (1..), _] = std::mem::take(&mut self.entries[address as usize]) else { return };
        host.set_barrier(address, false);
        let place = &mut self.regions[index as usize - 1];
        let Some(region) = place else { return };
        region.live_entries -= 1;
        if region.live_entries == 0 {
            *place = None;
        }
    }
}

impl Installed {
    #[inline(always)]
    pub fn count_run(&mut self, steps: u64, reason: ExitReason) {
        self.runs += 1;
        self.steps += steps;
        match reason {
            ExitReason::Budget | ExitReason::Boundary | ExitReason::Return => return,
            ExitReason::Guard => {}
            ExitReason::Window => self.failed_windows += 1,
            ExitReason::Speculation(speculation) => {
                *self.failed_speculations.entry(speculation).or_default() += 1
            }
        }
        self.failures += 1;
    }

    /// Whether its runs are so short that the interpreter would be faster.
    pub fn is_unprofitable(&self) -> bool {
        self.runs >= TRIAL_RUNS && self.steps < self.runs * ROUND_TRIP_STEPS
    }

    /// Passes its failures on to the profile. Returns whether compiling it again could give something better.
    pub fn review(&mut self, profile: &mut Profile, state: &State) -> bool {
        let Compiled { lengths, addresses, is_full, left_out, .. } = &self.compiled;
        if !is_full && left_out.iter().any(|&address| profile.count(address) > 0) {
            return true;
        }
        if self.failures == 0 {
            return false;
        }
        let has_grown = |space: Space| state.memory(space).cells.len() != lengths[space as usize] as usize;
        if Space::ALL.into_iter().any(has_grown) {
            return true;
        }
        let is_frequent = |failures: u64| failures >= TRIAL_RUNS / 8 && failures * 8 >= self.runs;
        let mut assumes_less = false;
        if is_frequent(self.failed_windows) && !profile.wants_narrow_windows {
            profile.wants_narrow_windows = true;
            assumes_less = true;
        }
        for (speculation, failures) in self.failed_speculations.drain() {
            if is_frequent(failures) {
                assumes_less = assumes_less || profile.trusts(speculation);
                profile.note_failure(speculation);
            }
        }
        let has_changed =
            |&address: &u32| profile.site(address).is_some_and(|site| site.changed > self.version);
        assumes_less || addresses.iter().any(has_changed)
    }
}
