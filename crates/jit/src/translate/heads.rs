//! The heads of loops: what stays in registers around one.
//!
//! A plan is only a guess. What makes the code right is that each backward edge is held against
//! the head's shape, and that a pass in which one did not fit is thrown away.

use std::collections::{BTreeMap, BTreeSet};

use pilha_isa::meaning::Relation;
use pilha_isa::space::{Register, Space};

use super::flow::{Facts, Flow, Frame, Place};
use super::hoisting::{Hoisted, Unchanged};
use super::shape::{Carried, Kind, Shape, ShapeSlot, Source};
use super::{Continues, PASSES_WITH_SLOTS, Translator};
use crate::ir::{BlockId, Guess, Reason};

const MOST_CARRIED_SLOTS: usize = 24;

/// A cell as the backward edges have brought it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Brought {
    kind: Kind,
    is_dirty: bool,
}

/// What earlier passes found out about a loop. Places are named as in a shape.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Plan {
    /// Whether a pass has seen the body yet.
    is_informed: bool,
    varying: [bool; Register::COUNT],
    /// Pointers that do not keep their distance from the top.
    unrelated: [bool; Register::COUNT],
    /// Cells that the body reads before it writes them.
    carried: BTreeMap<Place, Brought>,
    stored: BTreeSet<Place>,
    /// Cells that some backward edge does not have in a register.
    dropped: BTreeSet<Place>,
    pub unchanged: [Unchanged; Space::COUNT],
}

/// A loop as this pass has entered it.
pub struct Head {
    block: BlockId,
    shape: Shape,
    /// The frame at the head, whose windows name the places that the body uses.
    frame: Frame,
    pub hoisted: Hoisted,
    missed: BTreeSet<Place>,
    /// What all backward edges so far have had in registers.
    brought: Option<BTreeMap<Place, Brought>>,
    /// The plan for the next pass.
    revised: Plan,
}

impl Translator<'_> {
    fn plan(&self) -> &Plan {
        &self.lessons.plans[self.node]
    }

    pub(super) fn varies_in_loop(&self, frame: &Frame, place: Place) -> bool {
        self.plan().stored.contains(&self.shape_place(frame, place)) || self.gains_window(frame, place.space)
    }

    fn gains_window(&self, frame: &Frame, space: Space) -> bool {
        frame.windows[space as usize].is_none()
            && self.pointers.top(space).is_some_and(|top| self.plan().varying[top])
    }

    /// Loads what the loop will read, and writes back and forgets what it will not.
    pub(super) fn prepare_for_loop(&mut self, flow: &mut Flow) -> Continues {
        let (plan, address) = (self.plan().clone(), self.address());
        let mut kept = Vec::new();
        for (&place, brought) in &plan.carried {
            let Some(place) = self.flow_place(&flow.frame, place) else { continue };
            let value = self.read_slot(flow, place)?;
            if self.kind(&flow.facts, value) == Kind::Any && self.job.profile.trusts(Guess::Before(address)) {
                self.expect_kind(flow, value, brought.kind, Reason::Speculation(Guess::Before(address)))?;
            }
            kept.push((place, brought.is_dirty));
        }
        // A constant or a link costs no register, and an inlined return may need it after the loop.
        for slot in
            flow.frame.slots.iter().filter(|_| plan.is_informed && self.lessons.passes < PASSES_WITH_SLOTS)
        {
            let is_free = self.graph.values.bits(slot.value).is_some()
                || self.place_of(&flow.frame, slot.place.space, slot.value).is_some();
            let has_moved = self.pointers.top(slot.place.space).is_some_and(|top| plan.varying[top]);
            let is_touched = self.varies_in_loop(&flow.frame, slot.place)
                || plan.dropped.contains(&self.shape_place(&flow.frame, slot.place));
            kept.extend((is_free && !has_moved && !is_touched).then_some((slot.place, false)));
        }
        self.flush(flow, |slot| !kept.contains(&(slot.place, true)));
        flow.frame.slots.retain(|slot| kept.iter().any(|&(place, _)| place == slot.place));
        flow.begin(address);
        Ok(())
    }

    pub(super) fn enter_loop(&mut self, mut flow: Flow) -> Continues<Flow> {
        let (node, address) = (&self.region.nodes[self.node], self.address());
        let shape = self.loop_shape(&mut flow);
        let hoists = node.dominates_loop && self.job.profile.trusts(Guess::Before(address));
        let before = hoists.then(|| {
            (flow.block, self.exit_at(&flow.frame, address, Reason::Speculation(Guess::Before(address))))
        });
        let facts = if node.dominates_loop { flow.facts.clone() } else { Facts::default() };
        let block = self.new_block();
        self.conform(&mut flow, &shape, block, Reason::Guard)?;
        self.clock += 1;
        let mut flow = self.instantiate(&shape, Source::Parameters(block), facts);
        let (frame, revised) = (flow.frame.clone(), self.plan().clone());
        let head = Head {
            block,
            shape,
            frame,
            hoisted: Hoisted::new(before),
            missed: BTreeSet::new(),
            brought: None,
            revised,
        };
        self.heads[self.node] = Some(head);
        self.settle(&mut flow, address)?;
        Ok(flow)
    }

    /// Also writes back any slot that the shape will not hold dirty, so that hoisted code sees a settled frame.
    fn loop_shape(&mut self, flow: &mut Flow) -> Shape {
        let (plan, has_doubles) = (self.plan().clone(), self.lessons.has_doubles);
        let registers = std::array::from_fn(|index| {
            let (value, top) =
                (flow.frame.registers[index], self.pointers.leader(index).filter(|&top| plan.varying[top]));
            match top.and_then(|top| Some((top, self.distance_from_top(flow, top, value)?))) {
                _ if !plan.varying[index] => Carried::Same(value),
                Some((top, distance)) if !plan.unrelated[index] => Carried::FromTop(top, distance),
                _ => Carried::Passed(Kind::INTEGER),
            }
        });
        let stays = |space: Space| {
            self.region.nodes[self.node].dominates_loop
                && self.pointers.top(space).is_none_or(|top| !plan.varying[top])
        };
        let windows = Space::ALL.map(|space| flow.frame.windows[space as usize].filter(|_| stays(space)));
        let mut slots: Vec<ShapeSlot> = Vec::new();
        for (&place, brought) in &plan.carried {
            let Some(slot) = self.flow_place(&flow.frame, place).and_then(|place| flow.frame.slot(place))
            else {
                continue;
            };
            let is_in_window = self.pointers.top(place.space).is_some_and(|top| plan.varying[top])
                || flow.frame.windows[place.space as usize].is_some();
            let kind =
                self.kind(&flow.facts, slot.value).join(brought.kind, has_doubles).varying(has_doubles);
            let carried =
                if plan.stored.contains(&place) { Carried::Passed(kind) } else { Carried::Same(slot.value) };
            slots.extend((is_in_window || !place.in_window).then_some(ShapeSlot {
                place,
                carried,
                is_dirty: brought.is_dirty,
            }));
        }
        for slot in &flow.frame.slots {
            let place = self.shape_place(&flow.frame, slot.place);
            if !self.gains_window(&flow.frame, place.space)
                && !plan.carried.contains_key(&place)
                && !plan.stored.contains(&place)
            {
                slots.push(ShapeSlot { place, carried: Carried::Same(slot.value), is_dirty: false });
            }
        }
        let dirty: Vec<_> = slots
            .iter()
            .filter(|slot| slot.is_dirty)
            .filter_map(|slot| self.flow_place(&flow.frame, slot.place))
            .collect();
        self.flush(flow, |slot| !dirty.contains(&slot.place));
        Shape { registers, windows, slots, unspent: 0 }
    }

    /// Takes a backward edge, after checking the budget.
    pub(super) fn close_loop(&mut self, mut flow: Flow, node: usize) -> Continues {
        let Some(mut head) = self.heads[node].take() else { return Ok(()) };
        let fits = self.hold_against(&flow, &mut head);
        let (shape, block) = (head.shape.clone(), head.block);
        self.heads[node] = Some(head);
        self.must_repeat |= !fits;
        if !fits {
            return Ok(());
        }
        self.conform(&mut flow, &shape, block, Reason::Guard)?;
        // Checked last, so that its exit has little to write and the check can be the jump itself.
        flow.begin(self.region.nodes[node].address);
        let has_budget = self.values().compare(flow.frame.budget, Relation::GreaterOrEqual, 0);
        self.guard_here(&mut flow, has_budget, Reason::Budget)
    }

    /// Whether the flow fits the head's shape. Either way, notes what it brings for the next plan.
    fn hold_against(&mut self, flow: &Flow, head: &mut Head) -> bool {
        let (mut fits, plan, has_doubles) = (true, &mut head.revised, self.lessons.has_doubles);
        for (index, &value) in flow.frame.registers.iter().enumerate() {
            let flag = match head.shape.registers[index] {
                Carried::Same(same) if same != value => &mut plan.varying[index],
                Carried::FromTop(top, distance)
                    if self.distance_from_top(flow, top, value) != Some(distance) =>
                {
                    &mut plan.unrelated[index]
                }
                _ => continue,
            };
            (*flag, fits) = (true, false);
        }
        let mut brought = BTreeMap::new();
        let wanted: Vec<Place> =
            head.missed.iter().copied().chain(head.shape.slots.iter().map(|slot| slot.place)).collect();
        for place in wanted {
            if let Some(&slot) = self.flow_place(&flow.frame, place).and_then(|place| flow.frame.slot(place))
            {
                brought.insert(
                    place,
                    (
                        slot.value,
                        Brought {
                            kind: self.kind(&flow.facts, slot.value).varying(has_doubles),
                            is_dirty: slot.is_dirty,
                        },
                    ),
                );
            }
        }
        for slot in &head.shape.slots {
            match (slot.carried, brought.get(&slot.place)) {
                (Carried::Same(same), Some(&(value, _))) if same == value => continue,
                (Carried::Passed(kind), Some((_, now))) if kind.join(now.kind, has_doubles) == kind => {
                    continue;
                }
                (_, Some(_)) => plan.stored.insert(slot.place),
                (_, None) => plan.dropped.insert(slot.place),
            };
            fits = false;
        }
        let mut all = head
            .brought
            .take()
            .unwrap_or_else(|| brought.iter().map(|(&place, &(_, now))| (place, now)).collect());
        all.retain(|place, before| {
            let now = brought.get(place).map(|&(_, now)| now);
            now.inspect(|now| {
                *before = Brought {
                    kind: before.kind.join(now.kind, has_doubles),
                    is_dirty: before.is_dirty && now.is_dirty,
                }
            })
            .is_some()
        });
        head.brought = Some(all);
        fits
    }

    /// Makes the plans for the next pass, and asks for one if they differ.
    pub(super) fn revise_plans(&mut self) {
        let mut windows_move = false;
        for (index, head) in std::mem::take(&mut self.heads).into_iter().enumerate() {
            let Some(Head { mut revised, missed, brought, hoisted, .. }) = head else { continue };
            hoisted.revise(&mut revised.unchanged, |space, address| self.is_header(space, address));
            for (place, now) in brought.into_iter().flatten() {
                let has_room = revised.carried.len() < MOST_CARRIED_SLOTS;
                match revised.carried.get_mut(&place) {
                    Some(before) => {
                        *before = Brought {
                            kind: before.kind.join(now.kind, self.lessons.has_doubles),
                            is_dirty: before.is_dirty || now.is_dirty,
                        }
                    }
                    None if has_room && missed.contains(&place) => _ = revised.carried.insert(place, now),
                    None => {}
                }
            }
            revised.carried.retain(|place, _| {
                !revised.dropped.contains(place) && self.lessons.passes < PASSES_WITH_SLOTS
            });
            revised.is_informed = true;
            let plan = &mut self.lessons.plans[index];
            windows_move |= self.pointers.stacks().any(|(_, top)| plan.varying[top] != revised.varying[top]);
            self.must_repeat |= *plan != revised;
            *plan = revised;
        }
        // Places were named by windows that the next pass will not have.
        for plan in self.lessons.plans.iter_mut().filter(|_| windows_move) {
            *plan = Plan { varying: plan.varying, unrelated: plan.unrelated, ..Plan::default() };
        }
    }

    /// The heads of the loops around the current node that this pass has entered, innermost first.
    pub(super) fn loops(&self) -> Vec<usize> {
        let nodes = &self.region.nodes;
        std::iter::successors(nodes[self.node].head, |&head| nodes[head].outer)
            .filter(|&head| self.heads[head].is_some())
            .collect()
    }

    /// A flow's place as a loop's plan names it, unless the flow has moved on to another root.
    fn place_in_loop(&self, head: &Head, frame: &Frame, place: Place) -> Option<Place> {
        let root =
            |frame: &Frame| frame.windows[place.space as usize].map(|window| self.graph.windows[window].root);
        (!place.in_window || root(frame) == root(&head.frame)).then(|| self.shape_place(&head.frame, place))
    }

    pub(super) fn note_miss(&mut self, frame: &Frame, place: Place) {
        let Some(&index) = self.loops().first() else { return };
        let place = self.heads[index].as_ref().and_then(|head| self.place_in_loop(head, frame, place));
        self.heads[index].iter_mut().for_each(|head| head.missed.extend(place));
    }

    pub(super) fn note_store(&mut self, frame: &Frame, place: Place) {
        for index in self.loops() {
            let place = self.heads[index].as_ref().and_then(|head| self.place_in_loop(head, frame, place));
            self.heads[index].iter_mut().for_each(|head| head.revised.stored.extend(place));
        }
    }
}
