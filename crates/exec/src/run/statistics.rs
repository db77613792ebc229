use std::collections::BTreeMap;

use pilha_isa::meaning::Transfer;
use pilha_isa::space::Space;

use super::Run;

/// Counts and peaks, gathered from reference steps.
#[derive(Clone, Debug, Default)]
pub struct Statistics {
    /// How often each address ran.
    executed: Vec<u64>,
    pub calls: u64,
    depth: u64,
    pub deepest_call: u64,
    /// The most cells that each space held at once.
    pub peaks: [u64; Space::COUNT],
}

impl Statistics {
    /// Counts the step that was just completed at `address`.
    pub fn count(&mut self, run: &Run, address: u32) {
        let machine = run.machine();
        let layout = machine.layout();
        self.executed.resize(layout.code.end as usize, 0);
        self.executed[address as usize] += 1;
        match run.effects.transfer {
            Some(Transfer::Call) => {
                self.calls += 1;
                self.depth += 1;
                self.deepest_call = self.deepest_call.max(self.depth);
            }
            Some(Transfer::Return) => self.depth = self.depth.saturating_sub(1),
            Some(Transfer::Jump) | None => {}
        }
        self.hold(layout.stack.space, run.stack().len() as u64);
        self.hold(Space::Heap, machine.heap_in_use(&run.state));
        for (register, &pointer) in layout.registers.iter().zip(&run.state.registers) {
            if let Some(space) = register.points_into.filter(|&space| space != layout.stack.space) {
                self.hold(space, pointer.max(0) as u64);
            }
        }
    }

    fn hold(&mut self, space: Space, cells: u64) {
        self.peaks[space as usize] = self.peaks[space as usize].max(cells);
    }

    /// How often each mnemonic ran, the most frequent first.
    pub fn by_mnemonic(&self, run: &Run) -> Vec<(String, u64)> {
        let mut counts = BTreeMap::<String, u64>::new();
        for (address, &count) in self.executed.iter().enumerate().filter(|&(_, &count)| count > 0) {
            let text = run.machine().row(address as u32).text;
            *counts.entry(text.split_whitespace().next().unwrap_or_default().to_owned()).or_default() +=
                count;
        }
        let mut counts: Vec<_> = counts.into_iter().collect();
        counts.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
        counts
    }
}
