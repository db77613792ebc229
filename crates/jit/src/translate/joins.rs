//! Where forward paths meet, and where native code is entered.

use pilha_isa::meaning::{Binary, Relation};
use pilha_isa::space::{Register, Space};

use super::duplication::Lineage;
use super::facts::Facts;
use super::signature::{Binding, CellType, Signature, SignatureCell, Source};
use super::state::PathState;
use super::{Continues, PathEnded, Translator};
use crate::interval::Interval;
use crate::ir::{ExitReason, Speculation};
use crate::values::Value;

impl Translator<'_> {
    /// The paths with which the current node starts. Only tail duplication makes several.
    pub(super) fn merge_predecessors(&mut self) -> Vec<PathState> {
        let (node, address) = (&self.region.nodes[self.node], self.address());
        let mut states = std::mem::take(&mut self.incoming[self.node]);
        // At a loop, an entry adapts to what the paths inside know, rather than make them forget it.
        let adapts = node.is_entry
            && node.is_head
            && !states.is_empty()
            && self.job.profile.trusts(Speculation::Entry(address));
        if node.is_entry && !adapts {
            let mut state = self.entry();
            if self.speculate_tops(&mut state, self.node).is_ok()
                && self.normalise(&mut state, address).is_ok()
            {
                states.push(state);
            }
        }
        for state in &mut states {
            state.begin(address);
        }
        if node.is_head {
            return self.merge_at_head(states, adapts).into_iter().collect();
        }
        self.group_paths(states).into_iter().filter_map(|group| self.join(group).ok()).collect()
    }

    fn merge_at_head(&mut self, mut states: Vec<PathState>, adapts: bool) -> Continues<PathState> {
        // Each path stores its own frames, which the join would only pass on to be stored.
        if states.len() > 1 && self.region.nodes[self.node].is_in_recursion {
            states.retain_mut(|state| self.prepare_for_loop(state).is_ok());
        }
        let mut state = self.join(states)?;
        self.prepare_for_loop(&mut state)?;
        if adapts {
            state = self.merge_entry(state)?;
        }
        self.enter_loop(state)
    }

    fn join(&mut self, mut states: Vec<PathState>) -> Continues<PathState> {
        if states.len() <= 1 {
            return states.pop().ok_or(PathEnded);
        }
        self.review_candidate(&states);
        let (signature, lineage) = (self.common_signature(&states), Lineage::of_join(&states));
        let (mut facts, mut loaded) = (states[0].facts.clone(), states[0].loaded.clone());
        let (block, arms) = (self.new_block(), states.iter().map(|state| state.block).collect::<Vec<_>>());
        for mut state in states {
            for cell in state.frame.cells.iter().filter(|cell| cell.is_dirty) {
                let place = self.signature_place(&state.frame, cell.place);
                if signature.cells.iter().all(|kept| kept.place != place) {
                    self.note_partial(&state, cell);
                }
            }
            facts.keep_shared(&state.facts);
            loaded.retain(|known| state.loaded.contains(known));
            let _ = self.jump_to(&mut state, &signature, block, ExitReason::Guard);
        }
        let source = match self.if_convert(&arms) {
            Some((block, condition, [yes, no])) => {
                Source::Selects { block, condition, pairs: yes.into_iter().zip(no).collect() }
            }
            None => Source::Parameters(block),
        };
        let mut state = PathState { loaded, lineage, ..self.instantiate(&signature, source, facts) };
        self.normalise(&mut state, self.address())?;
        state.begin(self.address());
        Ok(state)
    }

    fn common_signature(&mut self, states: &[PathState]) -> Signature {
        let first = &states[0].frame;
        let mut registers = [Binding::Parameter(CellType::INTEGER); Register::COUNT];
        for index in 0..Register::COUNT {
            let values: Vec<Value> = states.iter().map(|state| state.frame.registers[index]).collect();
            registers[index] = self
                .shared(states, &values, &registers, self.pointers.top_for(index))
                .unwrap_or(registers[index]);
        }
        let stays = |space: Space| {
            self.pointers.top(space).is_none_or(|top| matches!(registers[top], Binding::Same(_)))
        };
        let same_window = |space: Space| {
            first.windows[space as usize].filter(|&window| {
                states.iter().all(|state| state.frame.windows[space as usize] == Some(window))
            })
        };
        let windows = Space::ALL.map(|space| same_window(space).filter(|_| stays(space)));
        // A constant top that becomes a variable takes its window over cells that had constant addresses.
        let gains_window = Space::ALL.map(|space| {
            !stays(space) && states.iter().any(|state| state.frame.windows[space as usize].is_none())
        });
        let mut cells = Vec::new();
        for cell in
            first.cells.iter().filter(|cell| cell.place.in_window || !gains_window[cell.place.space as usize])
        {
            let place = self.signature_place(first, cell.place);
            let held: Option<Vec<_>> = states
                .iter()
                .map(|state| state.frame.cell(self.path_place(&state.frame, place)?).copied())
                .collect();
            let Some(held) = held else { continue };
            let values: Vec<Value> = held.iter().map(|cell| cell.value).collect();
            let binding = self
                .shared(states, &values, &registers, self.pointers.top(place.space))
                .unwrap_or_else(|| {
                    let has_doubles = self.fixpoint.has_doubles;
                    let types =
                        states.iter().zip(&values).map(|(state, &value)| self.cell_type(&state.facts, value));
                    Binding::Parameter(
                        types
                            .reduce(|all, cell_type| all.join(cell_type, has_doubles))
                            .map_or(CellType::Any, |cell_type| cell_type.varying(has_doubles)),
                    )
                });
            let ranges =
                states.iter().zip(&values).map(|(state, &value)| self.payload_range(state, value, binding));
            let range = ranges.reduce(Interval::hull).unwrap_or(Interval::ANY);
            cells.push(SignatureCell {
                place,
                binding,
                range,
                is_dirty: held.iter().any(|cell| cell.is_dirty),
            });
        }
        Signature { registers, windows, cells, uncharged_steps: -self.graph.values.split(first.budget).1 }
    }

    /// How one value of each path can be carried without a parameter.
    fn shared(
        &self,
        states: &[PathState],
        values: &[Value],
        registers: &[Binding],
        top: Option<usize>,
    ) -> Option<Binding> {
        let from_top = || {
            let top = top.filter(|&top| matches!(registers[top], Binding::Parameter(_)))?;
            let mut distances =
                states.iter().zip(values).map(|(state, &value)| self.distance_from_top(state, top, value));
            let distance = distances.next()??;
            distances.all(|other| other == Some(distance)).then_some(Binding::FromTop(top, distance))
        };
        values.iter().all(|&value| value == values[0]).then_some(Binding::Same(values[0])).or_else(from_top)
    }

    pub(super) fn distance_from_top(&self, state: &PathState, top: usize, value: Value) -> Option<i32> {
        self.graph
            .values
            .distance(state.frame.registers[top], value)
            .filter(|_| self.graph.values.format(value).is_narrow())
    }

    /// Joins an entry with the path from inside, by guarding all that the latter knows.
    fn merge_entry(&mut self, mut inside: PathState) -> Continues<PathState> {
        let (address, reason) = (self.address(), ExitReason::Speculation(Speculation::Entry(self.address())));
        let mut outside = self.entry();
        let mut registers = [Binding::Parameter(CellType::INTEGER); Register::COUNT];
        let mut fits = true;
        for (index, &value) in inside.frame.registers.iter().enumerate() {
            let from_top = self
                .pointers
                .top_for(index)
                .and_then(|top| Some((top, self.distance_from_top(&inside, top, value)?)));
            let (binding, expected) = if self.graph.values.bits(value).is_some() {
                (Binding::Same(value), value)
            } else if let Some((top, distance)) = from_top {
                (Binding::FromTop(top, distance), self.values().plus(outside.frame.registers[top], distance))
            } else {
                continue;
            };
            let is_expected = self.values().binary(
                Binary::Compare(Relation::Equal),
                outside.frame.registers[index],
                expected,
            );
            if fits && self.guard_here(&mut outside, is_expected, reason).is_err() {
                fits = false;
            }
            (registers[index], outside.frame.registers[index]) = (binding, expected);
        }
        let mut cells = Vec::new();
        for cell in &inside.frame.cells {
            let binding = match self.graph.values.bits(cell.value) {
                Some(_) if !self.varies_in_loop(&inside.frame, cell.place) => Binding::Same(cell.value),
                _ => Binding::Parameter(
                    self.cell_type(&inside.facts, cell.value).varying(self.fixpoint.has_doubles),
                ),
            };
            cells.push(SignatureCell {
                place: self.signature_place(&inside.frame, cell.place),
                binding,
                range: self.range_at_head(&inside, cell, binding),
                is_dirty: cell.is_dirty,
            });
        }
        let signature = Signature { registers, windows: [None; Space::COUNT], cells, uncharged_steps: 0 };
        let block = self.new_block();
        if fits {
            self.open_windows(&mut outside, address, |_| true);
            let _ = self.jump_to(&mut outside, &signature, block, reason);
        }
        let _ = self.jump_to(&mut inside, &signature, block, reason);
        Ok(self.instantiate(&signature, Source::Parameters(block), Facts::default()))
    }
}
