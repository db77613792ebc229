//! Where forward paths meet, and where native code is entered.

use pilha_isa::meaning::{Binary, Relation};
use pilha_isa::space::{Register, Space};

use super::flow::{Facts, Flow};
use super::shape::{Carried, Kind, Shape, ShapeSlot, Source};
use super::{Continues, Left, Translator};
use crate::ir::{Guess, Reason};
use crate::values::Value;

impl Translator<'_> {
    /// The one flow with which the current node starts.
    pub(super) fn gather(&mut self) -> Continues<Flow> {
        let (node, address) = (&self.region.nodes[self.node], self.address());
        let mut flows = std::mem::take(&mut self.arrivals[self.node]);
        // At a loop, a way in adapts to what the paths inside know, rather than make them forget it.
        let adapts = node.is_entry
            && node.is_head
            && !flows.is_empty()
            && self.job.profile.trusts(Guess::WayIn(address));
        if node.is_entry && !adapts {
            let mut flow = self.way_in();
            let settled = self.guess_tops(&mut flow, address).and_then(|()| self.settle(&mut flow, address));
            flows.extend(settled.map(|()| flow));
        }
        flows.iter_mut().for_each(|flow| flow.begin(address));
        let mut flow = self.join(flows)?;
        if !node.is_head {
            return Ok(flow);
        }
        self.prepare_for_loop(&mut flow)?;
        if adapts {
            flow = self.admit_way_in(flow)?;
        }
        self.enter_loop(flow)
    }

    fn join(&mut self, mut flows: Vec<Flow>) -> Continues<Flow> {
        if flows.len() <= 1 {
            return flows.pop().ok_or(Left);
        }
        let shape = self.common_shape(&flows);
        let (mut facts, mut loaded) = (flows[0].facts.clone(), flows[0].loaded.clone());
        let (block, arms) = (self.new_block(), flows.iter().map(|flow| flow.block).collect::<Vec<_>>());
        for mut flow in flows {
            facts.keep_shared(&flow.facts);
            loaded.retain(|known| flow.loaded.contains(known));
            let _ = self.conform(&mut flow, &shape, block, Reason::Guard);
        }
        let source = match self.straighten(&arms) {
            Some((block, condition, [yes, no])) => {
                Source::Choices { block, condition, pairs: yes.into_iter().zip(no).collect() }
            }
            None => Source::Parameters(block),
        };
        let mut flow = Flow { loaded, ..self.instantiate(&shape, source, facts) };
        self.settle(&mut flow, self.address())?;
        flow.begin(self.address());
        Ok(flow)
    }

    fn common_shape(&mut self, flows: &[Flow]) -> Shape {
        let first = &flows[0].frame;
        let mut registers = [Carried::Passed(Kind::INTEGER); Register::COUNT];
        for index in 0..Register::COUNT {
            let values: Vec<Value> = flows.iter().map(|flow| flow.frame.registers[index]).collect();
            registers[index] = self
                .shared(flows, &values, &registers, self.pointers.leader(index))
                .unwrap_or(registers[index]);
        }
        let stays = |space: Space| {
            self.pointers.top(space).is_none_or(|top| matches!(registers[top], Carried::Same(_)))
        };
        let same_window = |space: Space| {
            first.windows[space as usize]
                .filter(|&window| flows.iter().all(|flow| flow.frame.windows[space as usize] == Some(window)))
        };
        let windows = Space::ALL.map(|space| same_window(space).filter(|_| stays(space)));
        // A constant top that becomes a variable takes its window over cells that had constant addresses.
        let gains_window = Space::ALL.map(|space| {
            !stays(space) && flows.iter().any(|flow| flow.frame.windows[space as usize].is_none())
        });
        let mut slots = Vec::new();
        for slot in
            first.slots.iter().filter(|slot| slot.place.in_window || !gains_window[slot.place.space as usize])
        {
            let place = self.shape_place(first, slot.place);
            let held: Option<Vec<_>> = flows
                .iter()
                .map(|flow| flow.frame.slot(self.flow_place(&flow.frame, place)?).copied())
                .collect();
            let Some(held) = held else { continue };
            let values: Vec<Value> = held.iter().map(|slot| slot.value).collect();
            let carried = self
                .shared(flows, &values, &registers, self.pointers.top(place.space))
                .unwrap_or_else(|| {
                    let has_doubles = self.lessons.has_doubles;
                    let kinds = flows.iter().zip(&values).map(|(flow, &value)| self.kind(&flow.facts, value));
                    Carried::Passed(
                        kinds
                            .reduce(|all, kind| all.join(kind, has_doubles))
                            .map_or(Kind::Any, |kind| kind.varying(has_doubles)),
                    )
                });
            slots.push(ShapeSlot { place, carried, is_dirty: held.iter().any(|slot| slot.is_dirty) });
        }
        Shape { registers, windows, slots, unspent: -self.graph.values.split(first.budget).1 }
    }

    /// How one value of each flow can be carried without a parameter.
    fn shared(
        &self,
        flows: &[Flow],
        values: &[Value],
        registers: &[Carried],
        top: Option<usize>,
    ) -> Option<Carried> {
        let from_top = || {
            let top = top.filter(|&top| matches!(registers[top], Carried::Passed(_)))?;
            let mut distances =
                flows.iter().zip(values).map(|(flow, &value)| self.distance_from_top(flow, top, value));
            let distance = distances.next()??;
            distances.all(|other| other == Some(distance)).then_some(Carried::FromTop(top, distance))
        };
        values.iter().all(|&value| value == values[0]).then_some(Carried::Same(values[0])).or_else(from_top)
    }

    pub(super) fn distance_from_top(&self, flow: &Flow, top: usize, value: Value) -> Option<i32> {
        self.graph
            .values
            .distance(flow.frame.registers[top], value)
            .filter(|_| self.graph.values.format(value).is_narrow())
    }

    /// Joins a way in with the flow from inside, by guarding all that the latter knows.
    fn admit_way_in(&mut self, mut inside: Flow) -> Continues<Flow> {
        let (address, reason) = (self.address(), Reason::Speculation(Guess::WayIn(self.address())));
        let mut outside = self.way_in();
        let mut registers = [Carried::Passed(Kind::INTEGER); Register::COUNT];
        let mut fits = Ok(());
        for (index, &value) in inside.frame.registers.iter().enumerate() {
            let from_top = self
                .pointers
                .leader(index)
                .and_then(|top| Some((top, self.distance_from_top(&inside, top, value)?)));
            let (carried, expected) = match from_top {
                _ if self.graph.values.bits(value).is_some() => (Carried::Same(value), value),
                Some((top, distance)) => (
                    Carried::FromTop(top, distance),
                    self.values().plus(outside.frame.registers[top], distance),
                ),
                None => continue,
            };
            let is_expected = self.values().binary(
                Binary::Compare(Relation::Equal),
                outside.frame.registers[index],
                expected,
            );
            fits = fits.and_then(|()| self.guard_here(&mut outside, is_expected, reason));
            (registers[index], outside.frame.registers[index]) = (carried, expected);
        }
        let mut slots = Vec::new();
        for slot in &inside.frame.slots {
            let carried = match self.graph.values.bits(slot.value) {
                Some(_) if !self.varies_in_loop(&inside.frame, slot.place) => Carried::Same(slot.value),
                _ => Carried::Passed(self.kind(&inside.facts, slot.value).varying(self.lessons.has_doubles)),
            };
            slots.push(ShapeSlot {
                place: self.shape_place(&inside.frame, slot.place),
                carried,
                is_dirty: slot.is_dirty,
            });
        }
        let shape = Shape { registers, windows: [None; Space::COUNT], slots, unspent: 0 };
        let block = self.new_block();
        if fits.is_ok() {
            self.open_windows(&mut outside, address, |_| true);
            let _ = self.conform(&mut outside, &shape, block, reason);
        }
        let _ = self.conform(&mut inside, &shape, block, reason);
        Ok(self.instantiate(&shape, Source::Parameters(block), Facts::default()))
    }
}
