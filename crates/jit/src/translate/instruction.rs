//! One instruction's tree of micro-operations, and the edges that leave it.

use pilha_exec::recorder::{End, Fork, MicroOperation, Path, Temporary};
use pilha_exec::reference::Decisions;
use pilha_isa::meaning::{Binary, Relation, Transfer, Unary};
use pilha_isa::space::Space;

use super::choices::Candidate;
use super::flow::Flow;
use super::memory::Expectation;
use super::{Continues, Translator};
use crate::ir::{Reason, Statement, Terminator};
use crate::profile::Site;
use crate::region::sides;
use crate::values::{Expression, Format, Value};

/// More targets than this are searched by halves, not one by one.
const LONGEST_CHAIN: usize = 4;
/// An arm that is taken less than once in this many times is cold.
const COLD_SHARE: u64 = 16;
/// A branch whose arms are both taken at least once in this many times is likely to be mispredicted.
const UNPREDICTABLE_SHARE: u64 = 7;

/// How far one way through the tree has come.
#[derive(Clone)]
struct Walk {
    flow: Flow,
    temporaries: Vec<Value>,
    decisions: Decisions,
    accesses: usize,
    steadies: usize,
    target: Option<(Transfer, Value)>,
    /// The stacks' tops at the start, from which the profile counts.
    tops: [Option<Value>; Space::COUNT],
}

impl<'a> Translator<'a> {
    fn site(&self) -> Option<&'a Site> {
        self.job.profile.site(self.address())
    }

    pub(super) fn instruction(&mut self, mut flow: Flow) {
        flow.begin(self.address());
        if self.lessons.interpreted.contains(&self.address()) {
            self.give_up(&mut flow, Reason::Guard);
            return;
        }
        let tops = Space::ALL.map(|space| self.pointers.top(space).map(|top| flow.frame.registers[top]));
        let walk = Walk {
            flow,
            temporaries: Vec::with_capacity(32),
            decisions: Decisions::default(),
            accesses: 0,
            steadies: 0,
            target: None,
            tops,
        };
        let _ = self.path(walk, &self.region.nodes[self.node].recording.root);
    }

    fn path(&mut self, mut walk: Walk, path: &Path) -> Continues {
        for &operation in &path.operations {
            let value = self.operation(&mut walk, operation)?;
            let value = value
                .map_or(self.graph.budget, |value| walk.flow.facts.resolve(value, &mut self.graph.values));
            walk.temporaries.push(value);
        }
        match &path.end {
            End::Completes => self.complete(walk),
            End::Bailout => Err(self.give_up(&mut walk.flow, Reason::Guard)),
            End::Fork(fork) => self.fork(walk, fork),
        }
    }

    fn operation(&mut self, walk: &mut Walk, operation: MicroOperation) -> Continues<Option<Value>> {
        let Walk { flow, temporaries, .. } = walk;
        let of = |temporary: Temporary| temporaries[temporary.0];
        Ok(Some(match operation {
            MicroOperation::Constant(bits) => self.values().constant(bits),
            MicroOperation::Unary(operation, value) => {
                self.must_repeat |=
                    operation == Unary::IsBoxed && !std::mem::replace(&mut self.lessons.has_doubles, true);
                self.values().unary(operation, of(value))
            }
            MicroOperation::Binary(operation @ (Binary::Divide | Binary::Remainder), left, right) => {
                self.divide(flow, operation, of(left), of(right))?
            }
            MicroOperation::Binary(operation, left, right) => {
                self.values().binary(operation, of(left), of(right))
            }
            MicroOperation::Compute(function, left, right) => {
                match self.graph.values.bits(of(left)).zip(self.graph.values.bits(of(right))) {
                    Some((left, right)) => self.values().constant(function(left, right)),
                    None => {
                        let result = self.leaf(Format::Cell);
                        self.emit(flow, Statement::Compute(result, function, of(left), of(right)));
                        result
                    }
                }
            }

            MicroOperation::Get(register) => flow.frame.registers[register.0],
            MicroOperation::Set(register, value) => {
                flow.frame.registers[register.0] = self.values().low(of(value));
                return Ok(None);
            }
            MicroOperation::Reach(space, address)
            | MicroOperation::Load(space, address)
            | MicroOperation::Store(space, address, _) => {
                let footprint = self.site().and_then(|site| site.footprint(walk.decisions, walk.accesses));
                let (address, expected) = (
                    self.values().low(of(address)),
                    Expectation { footprint, top: walk.tops[space as usize] },
                );
                walk.accesses += 1;
                return match operation {
                    MicroOperation::Load(..) => self.load(flow, space, address, expected).map(Some),
                    MicroOperation::Store(.., value) => {
                        self.store(flow, space, address, of(value), expected).map(|()| None)
                    }
                    _ => self.reach(flow, space, address, expected).map(|()| None),
                };
            }
            MicroOperation::Speculate(value) => {
                let usual = self.site().and_then(|site| site.speculate(walk.decisions, walk.steadies));
                walk.steadies += 1;
                self.speculate(flow, of(value), usual)?
            }
            MicroOperation::Go(transfer, target) => {
                walk.target = Some((transfer, self.values().low(of(target))));
                let is_wild =
                    self.graph.values.bits(of(target)).is_some_and(|target| {
                        !self.job.machine.layout().targets().contains(&(target as u32))
                    });
                return if is_wild { Err(self.give_up(flow, Reason::Guard)) } else { Ok(None) };
            }
            MicroOperation::Serve(service, argument) => {
                let (exit, result) = (self.rollback(flow, Reason::Guard)?, self.leaf(Format::Cell));
                self.emit(flow, Statement::Serve { result, service, argument: of(argument), exit });
                flow.commit();
                flow.loaded.retain(|known| !known.space.is_open_to_services());
                Space::ALL
                    .into_iter()
                    .filter(|space| space.is_open_to_services())
                    .for_each(|space| self.note_clobber(space, None));
                result
            }
        }))
    }

    /// The meaning has ruled out the divisors that trap. Saying so again is free, and safe if it has not.
    fn divide(&mut self, flow: &mut Flow, operation: Binary, left: Value, right: Value) -> Continues<Value> {
        let (one, shifted) = (self.values().integer(1), self.values().plus(right, 1));
        let is_ordinary = self.values().binary(Binary::Below, one, shifted);
        self.guard(flow, is_ordinary)?;
        if self.graph.values.bits(right).is_some() {
            return Ok(self.values().binary(operation, left, right));
        }
        let (result, left, right) =
            (self.leaf(Format::Integer), self.values().low(left), self.values().low(right));
        self.emit(flow, Statement::Divide(result, operation, left, right));
        self.values().note_division(result, Expression::Binary(operation, left, right));
        Ok(result)
    }

    fn speculate(&mut self, flow: &mut Flow, value: Value, usual: Option<u64>) -> Continues<Value> {
        let is_placed =
            self.pointers.stacks().any(|(space, _)| self.place_of(&flow.frame, space, value).is_some());
        let Some(usual) = usual.filter(|_| !is_placed && self.graph.values.format(value) == Format::Integer)
        else {
            return Ok(value);
        };
        let is_usual = self.values().equals(value, usual as i32);
        self.guard(flow, is_usual)?;
        Ok(self.values().integer(usual as i32))
    }

    fn fork(&mut self, mut walk: Walk, fork: &Fork) -> Continues {
        let condition = walk.flow.facts.resolve(walk.temporaries[fork.condition.0], self.values());
        let answer = match (self.graph.values.bits(condition), sides(fork, walk.decisions, self.site())) {
            (Some(bits), _) => bits != 0,
            (None, [false, false]) => return Err(self.give_up(&mut walk.flow, Reason::Guard)),
            (None, [true, true]) => {
                let counts = [true, false].map(|answer| {
                    self.site().map_or(0, |site| site.count_after(walk.decisions.then(answer)))
                });
                let no = self.branch(&mut walk.flow, condition, counts);
                let other = Walk {
                    flow: no,
                    decisions: walk.decisions.then(false),
                    temporaries: walk.temporaries.clone(),
                    ..walk
                };
                let _ = self.path(other, &fork.no);
                true
            }
            (None, [answer, _]) => {
                let expected = if answer { condition } else { self.values().not(condition) };
                // The program's own comparisons stay exact, since it may dwell on a value such as "infinity".
                let is_check = matches!(if answer { &fork.no.end } else { &fork.yes.end }, End::Bailout);
                let stricter = is_check.then(|| self.with_margin(expected)).flatten();
                self.guard(&mut walk.flow, stricter.unwrap_or(expected))?;
                answer
            }
        };
        walk.decisions = walk.decisions.then(answer);
        self.path(walk, if answer { &fork.yes } else { &fork.no })
    }

    /// Splits the flow. It goes on where the condition holds, and the result where it does not.
    fn branch(&mut self, flow: &mut Flow, condition: Value, counts: [u32; 2]) -> Flow {
        let (yes, no) = (self.new_block(), self.new_block());
        let [if_true, if_false] = counts.map(u64::from);
        let is_rarer = |share: u64| [if_true, if_false].map(|count| (count + 1) * share < if_true + if_false);
        [self.graph.blocks[yes].is_cold, self.graph.blocks[no].is_cold] = is_rarer(COLD_SHARE);
        // A prediction lets the processor run ahead of a slow condition, and a choice would wait for it.
        if counts != [0; 2]
            && is_rarer(UNPREDICTABLE_SHARE) == [false; 2]
            && !self.graph.values.comes_late(condition, 3)
        {
            self.candidates
                .insert(yes, Candidate { block: flow.block, first_value: self.graph.values.count() });
        }
        self.graph.blocks[flow.block].end = match self.graph.values.polarity(condition) {
            (condition, true) => {
                Terminator::Branch { condition, yes, no, yes_is_likely: if_true >= if_false }
            }
            (condition, false) => {
                Terminator::Branch { condition, yes: no, no: yes, yes_is_likely: if_true < if_false }
            }
        };
        (flow.block, flow.exit) = (yes, None);
        let mut other = Flow { block: no, ..flow.clone() };
        flow.facts.learn(condition, true, self.values());
        other.facts.learn(condition, false, self.values());
        other
    }

    fn complete(&mut self, walk: Walk) -> Continues {
        let Walk { mut flow, target, .. } = walk;
        let node = &self.region.nodes[self.node];
        flow.frame.budget = self.values().plus(flow.frame.budget, -1);
        self.forget_popped(&mut flow.frame);
        // A comparison that a jump has popped stays above the top, and by now its result is known.
        for slot in flow.frame.slots.iter_mut().filter(|slot| slot.is_dirty) {
            if self.graph.values.is_truth(slot.value) {
                slot.value = flow.facts.resolve(slot.value, &mut self.graph.values);
            }
        }
        let Some((transfer, target)) = target else { return self.go_to(flow, node.recording.next, false) };
        if let Some(address) = self.graph.values.bits(target) {
            return self.go_to(flow, address as u32, false);
        }
        let mut known: Vec<u32> = node.successors.iter().map(|&(address, _)| address).collect();
        if let [only] = known[..]
            && (node.is_inlined || transfer != Transfer::Return)
        {
            let is_expected = self.values().equals(target, only as i32);
            self.guard(&mut flow, is_expected)?;
            return self.go_to(flow, only, false);
        }
        known.sort_unstable();
        self.dispatch(flow, target, &mut known, transfer == Transfer::Return)
    }

    /// Finds a computed target among those that the region has.
    fn dispatch(&mut self, mut flow: Flow, target: Value, known: &mut [u32], returns: bool) -> Continues {
        if known.len() > LONGEST_CHAIN {
            let (lower, upper) = known.split_at_mut(known.len() / 2);
            let is_lower = self.values().compare(target, Relation::Less, upper[0] as i32);
            let other = self.branch(&mut flow, is_lower, [0, 0]);
            let _ = self.dispatch(other, target, upper, returns);
            return self.dispatch(flow, target, lower, returns);
        }
        let counts = self.site().map_or(&[][..], |site| &site.targets);
        known.sort_by_key(|&address| {
            std::cmp::Reverse(counts.iter().find(|seen| seen.0 == address).map(|seen| seen.1))
        });
        for &address in &*known {
            let is_there = self.values().equals(target, address as i32);
            let other = self.branch(&mut flow, is_there, [0, 0]);
            let _ = self.go_to(std::mem::replace(&mut flow, other), address, returns);
        }
        if !returns {
            return Err(self.give_up(&mut flow, Reason::Guard));
        }
        let targets = self.job.machine.layout().targets();
        let (index, count) = (
            self.values().plus(target, -(targets.start as i32)),
            self.values().integer(targets.len() as i32),
        );
        let is_valid = self.values().binary(Binary::Below, index, count);
        self.guard_here(&mut flow, is_valid, Reason::Guard)?;
        self.graph.blocks[flow.block].end = Terminator::Exit(self.exit(&flow.frame, target, Reason::Return));
        Ok(())
    }

    fn go_to(&mut self, mut flow: Flow, address: u32, has_returned: bool) -> Continues {
        let successor = self.region.nodes[self.node].successors.iter().find(|&&(known, _)| known == address);
        let Some(&(_, node)) = successor.filter(|&&(_, node)| node > self.node || self.heads[node].is_some())
        else {
            self.graph.blocks[flow.block].end =
                Terminator::Exit(self.exit_at(&flow.frame, address, Reason::Boundary));
            return Ok(());
        };
        flow.begin(address);
        if has_returned {
            self.guess_tops(&mut flow, address)?;
        }
        self.settle(&mut flow, address)?;
        if self.job.profile.is_cramped && self.region.nodes[self.node].successors.len() > 1 {
            // A window that ends at each branch covers only the path that is really taken.
            self.open_windows(&mut flow, address, |_| true);
        }
        if node <= self.node {
            flow.begin(address);
            return self.close_loop(flow, node);
        }
        self.arrivals[node].push(flow);
        Ok(())
    }
}
