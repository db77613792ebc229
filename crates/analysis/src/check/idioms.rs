//! What working compilers do on purpose, though it looks like a mistake. Each rule is as narrow as the idiom allows,
//! and `tests/checking/mutation.rs` shows what it costs.

use std::collections::HashSet;

use pilha_base::code::Code;
use pilha_isa::meaning::Transfer;

use super::fixpoint::{Analysis, Site};
use super::interpreter::Path;
use super::procedures::Procedure;
use super::state::AbstractState;

/// A routine that prints a number is short, in its loops and between them.
const LONGEST_STRETCH: usize = 64;

/// A loop that comes round with another depth.
#[derive(Clone, Copy)]
pub struct UnevenLoop {
    pub head: Site,
    pub jump: u32,
    pub growth: i32,
    /// All its new cells were claimed without a value, as variables are.
    pub is_claimed: bool,
}

impl Analysis<'_> {
    /// The paths through an instruction. Where the last variable lies right under the operands, it may serve as one:
    /// an instruction may add into it, and a function may pop it as its result.
    pub fn paths_allowing_idioms(&mut self, site: Site, before: &AbstractState) -> Vec<Path> {
        let mut paths = self.paths(site, before);
        let Some(model) = self.frames_among_operands() else { return paths };
        let pops_variable = |path: &Path| path.mistakes.iter().any(|found| found.code == Code::PopsVariable);
        if !paths.iter().any(pops_variable) {
            for path in &mut paths {
                if before.depth > before.floor && path.state.depth == before.floor {
                    path.state.updated_in_place = None;
                }
            }
            return paths;
        }
        let last = before.floor - 1;
        if last < model.first_variable {
            return paths;
        }
        let mut lenient = self.paths(site, &AbstractState { floor: last, ..before.clone() });
        lenient.retain(|path| !path.faults());
        if lenient.is_empty() || lenient.iter().any(|path| !path.mistakes.is_empty()) {
            return paths;
        }
        if lenient.iter().all(|path| path.state.depth == before.floor && path.state.top().is_some()) {
            for path in &mut lenient {
                path.state.operands.retain(|&(position, _)| position < last);
                path.state.floor = before.floor;
                path.state.updated_in_place.get_or_insert(site.address);
            }
            return lenient;
        }
        if self.hands_back_variable(site, before) { lenient } else { paths }
    }

    /// Whether the instruction comes between dropping the variables above a result and the return.
    fn hands_back_variable(&self, site: Site, before: &AbstractState) -> bool {
        let previous =
            self.arrivals[&site].from.and_then(|address| self.arrivals.get(&Site { address, ..site }));
        let follows_drop = before.intact > before.depth && before.updated_in_place.is_none();
        // After a call it is arguments that are dropped, and a missing one has cost the result its cell.
        follows_drop
            && previous.is_some_and(|drop| !drop.state.follows_call)
            && self.returns(self.machine.row(site.address).next)
    }

    /// The instructions of the loops that change the depth on purpose: one that stacks digits and the next, which prints
    /// them; or one that claims a cell for each digit and stores it there.
    pub fn deliberate_loops(&self) -> HashSet<u32> {
        let mut loops = self.uneven_loops.clone();
        loops.sort_by_key(|uneven| (uneven.head.procedure, uneven.jump));
        let mut deliberate = HashSet::new();
        for (index, stacking) in loops.iter().enumerate().filter(|(_, uneven)| uneven.growth > 0) {
            if self.fills_claimed_cells(stacking) {
                deliberate.insert(stacking.jump);
            } else if let Some(printing) = loops.get(index + 1)
                && self.prints_what_was_stacked(stacking, printing)
            {
                // A sign may be stacked between the two, on one path only.
                deliberate
                    .extend(self.short_stretch(stacking.jump, printing.head.address).unwrap_or_default());
                deliberate.extend([stacking.jump, printing.jump]);
            }
        }
        deliberate
    }

    fn prints_what_was_stacked(&self, stacking: &UnevenLoop, printing: &UnevenLoop) -> bool {
        let prints = |path: &Path| path.is_served && !path.takes_input;
        printing.head.procedure == stacking.head.procedure
            && printing.growth == -stacking.growth
            && printing.head.address > stacking.jump
            && self.short_stretch(stacking.jump, printing.head.address).is_some()
            && self.paths_in(printing).is_some_and(|paths| paths.iter().any(prints))
    }

    fn fills_claimed_cells(&self, uneven: &UnevenLoop) -> bool {
        let stores_element = |path: &Path| path.variable.is_some_and(|used| used.writes && !used.is_named);
        // A cell that is claimed around a call is one for its result.
        let calls = |path: &Path| matches!(path.transfer, Some((Transfer::Call, _)));
        uneven.is_claimed
            && self
                .paths_in(uneven)
                .is_some_and(|paths| paths.iter().any(stores_element) && !paths.iter().any(calls))
    }

    fn paths_in(&self, uneven: &UnevenLoop) -> Option<Vec<Path>> {
        let body = self.short_stretch(uneven.head.address, uneven.jump)?;
        Some(body.iter().flat_map(|&address| self.paths_from_anywhere(address)).collect())
    }

    fn short_stretch(&self, first: u32, last: u32) -> Option<&[u32]> {
        let [start, end] = [first, last].map(|address| self.addresses.partition_point(|&own| own < address));
        self.addresses.get(start..=end).filter(|stretch| stretch.len() <= LONGEST_STRETCH)
    }

    /// Whether a procedure's static link is meant to be its caller's frame, through which values are passed: every
    /// call has level 0, each caller writes the cells that it reads there, and a later caller reads those that it
    /// writes. A cell that it both reads and writes is more likely an outer variable.
    pub fn passes_through_callers_frame(&self, procedure: &Procedure) -> bool {
        let outer_cells = |writes: bool| -> Option<HashSet<i32>> {
            let uses = procedure.uses.values().filter(|used| used.level > 0 && used.writes == writes);
            uses.map(|used| used.offset.filter(|_| used.level == 1)).collect()
        };
        let (Some(arguments), Some(results)) = (outer_cells(false), outer_cells(true)) else { return false };
        let callers: HashSet<usize> = procedure.callers.keys().map(|caller| caller.procedure).collect();
        let uses = |caller: usize, offset: i32, writes: bool| {
            let mut uses = self.procedures[caller].uses.values();
            uses.any(|used| (used.level, used.offset, used.writes) == (0, Some(offset), writes))
        };
        let first = procedure.first_caller.map(|first| first.procedure);
        let is_written_by_all = |&offset: &i32| callers.iter().all(|&caller| uses(caller, offset, true));
        let is_read_by_later = |&offset: &i32| {
            callers.iter().any(|&caller| Some(caller) != first && uses(caller, offset, false))
        };
        procedure.callers.values().all(|call| call.level == 0)
            && arguments.is_disjoint(&results)
            && arguments.iter().all(is_written_by_all)
            && results.iter().all(is_read_by_later)
    }

    /// Whether a store drops an argument after a call. PL/0 has no instruction that only pops.
    pub fn drops_argument(&self, site: Site) -> bool {
        let Some(used) = self.procedures[site.procedure].uses.get(&site.address) else { return false };
        if !used.writes || used.level > 0 {
            return false;
        }
        let mut arrival = &self.arrivals[&site];
        // Each argument has a store of its own.
        for _ in 0..LONGEST_STRETCH {
            match arrival.from {
                _ if arrival.state.follows_call => return true,
                Some(address) if self.procedures[site.procedure].uses.get(&address) == Some(used) => {
                    arrival = &self.arrivals[&Site { address, ..site }];
                }
                _ => break,
            }
        }
        false
    }
}
