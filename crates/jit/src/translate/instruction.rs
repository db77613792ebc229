//! One instruction's tree of micro-operations.

use pilha_exec::recorder::{End, Fork, MicroOperation, Path, Temporary};
use pilha_exec::reference::Decisions;
use pilha_isa::meaning::{Binary, Block, Transfer, Unary};
use pilha_isa::space::Space;

use super::memory::AccessProfile;
use super::state::PathState;
use super::{Continues, Translator};
use crate::ir::{ExitReason, Statement, Terminator};
use crate::options::Optimisation;
use crate::profile::Site;
use crate::region::sides;
use crate::values::{Expression, Format, Value};

/// An arm that is taken less than once in this many times is cold.
const COLD_SHARE: u64 = 16;
/// A branch whose arms are both taken at least once in this many times is likely to be mispredicted.
const UNPREDICTABLE_SHARE: u64 = 7;

/// The profile counts each cell of a block as an access, so it says nothing of those that follow one.
const UNPROFILED: usize = usize::MAX / 2;

/// How far one path through the tree has come.
#[derive(Clone)]
struct Walk {
    state: PathState,
    temporaries: Vec<Value>,
    decisions: Decisions,
    accesses: usize,
    speculations: usize,
    target: Option<(Transfer, Value)>,
    /// The stacks' tops at the start, from which the profile counts.
    tops: [Option<Value>; Space::COUNT],
}

impl<'a> Translator<'a> {
    pub(super) fn site(&self) -> Option<&'a Site> {
        self.job.profile.site(self.address())
    }

    pub(super) fn instruction(&mut self, mut state: PathState) {
        state.begin(self.address());
        if self.fixpoint.interpreted.contains(&self.address()) {
            self.bail_out(&mut state, ExitReason::Guard);
            return;
        }
        let tops = Space::ALL.map(|space| self.pointers.top(space).map(|top| state.frame.registers[top]));
        let walk = Walk {
            state,
            temporaries: Vec::with_capacity(32),
            decisions: Decisions::default(),
            accesses: 0,
            speculations: 0,
            target: None,
            tops,
        };
        let _ = self.path(walk, &self.region.nodes[self.node].recording.root);
    }

    fn path(&mut self, mut walk: Walk, path: &Path) -> Continues {
        for &operation in &path.operations {
            let value = self.operation(&mut walk, operation)?;
            let value = value
                .map_or(self.graph.budget, |value| walk.state.facts.resolve(value, &mut self.graph.values));
            walk.temporaries.push(value);
        }
        match &path.end {
            End::Completes => self.complete(walk.state, walk.target),
            End::Bailout => Err(self.bail_out(&mut walk.state, ExitReason::Guard)),
            End::Fork(fork) => self.fork(walk, fork),
        }
    }

    fn operation(&mut self, walk: &mut Walk, operation: MicroOperation) -> Continues<Option<Value>> {
        let Walk { state, temporaries, .. } = walk;
        let of = |temporary: Temporary| temporaries[temporary.0];
        let block_of = |block: Block<Temporary>| Block {
            space: block.space,
            first: of(block.first),
            count: of(block.count),
        };
        if let Some(pointer) = self.access_frame_pointer(state, operation, of)? {
            walk.accesses += 1;
            return Ok(Some(pointer));
        }
        Ok(Some(match operation {
            MicroOperation::Constant(bits) => self.values().constant(bits),
            MicroOperation::Unary(operation, value) => {
                if operation == Unary::IsBoxed && !self.fixpoint.has_doubles {
                    self.fixpoint.has_doubles = true;
                    self.must_repeat = true;
                }
                self.values().unary(operation, of(value))
            }
            MicroOperation::Binary(operation @ (Binary::Divide | Binary::Remainder), left, right) => {
                self.divide(state, operation, of(left), of(right))?
            }
            MicroOperation::Binary(operation, left, right) => {
                self.values().binary(operation, of(left), of(right))
            }
            MicroOperation::Compute(function, left, right) => {
                match self.graph.values.bits(of(left)).zip(self.graph.values.bits(of(right))) {
                    Some((left, right)) => self.values().constant(function(left, right)),
                    None => {
                        let result = self.leaf(Format::Cell);
                        self.emit(state, Statement::Compute(result, function, of(left), of(right)));
                        result
                    }
                }
            }

            MicroOperation::Get(register) => state.frame.registers[register.0],
            MicroOperation::Set(register, value) => {
                state.frame.registers[register.0] = self.values().low(of(value));
                return Ok(None);
            }
            MicroOperation::Reach(space, address)
            | MicroOperation::Load(space, address)
            | MicroOperation::Store(space, address, _) => {
                let addresses = self.site().and_then(|site| site.addresses(walk.decisions, walk.accesses));
                let (address, expected) = (
                    self.values().low(of(address)),
                    AccessProfile { addresses, top: walk.tops[space as usize] },
                );
                walk.accesses += 1;
                return match operation {
                    MicroOperation::Load(..) => self.load(state, space, address, expected).map(Some),
                    MicroOperation::Store(.., value) => {
                        self.store(state, space, address, of(value), expected).map(|()| None)
                    }
                    _ => self.reach(state, space, address, expected).map(|()| None),
                };
            }
            MicroOperation::Fill(block, value) => {
                walk.accesses = UNPROFILED;
                return self.fill(state, block_of(block), of(value)).map(|()| None);
            }
            MicroOperation::Copy(source, block) => {
                walk.accesses = UNPROFILED;
                let source = Block { space: source.space, first: source.first, ..block };
                return self.copy(state, block_of(source), block_of(block)).map(|()| None);
            }
            MicroOperation::Speculate(value) => {
                let site = self.site().filter(|_| self.job.allows(Optimisation::Speculation));
                let seen = site.map(|site| site.speculated(walk.decisions, walk.speculations));
                walk.speculations += 1;
                self.speculate(state, of(value), seen.unwrap_or_default(), walk.tops[Space::Stack as usize])?
            }
            MicroOperation::Go(transfer, target) => {
                walk.target = Some((transfer, self.values().low(of(target))));
                let is_wild =
                    self.graph.values.bits(of(target)).is_some_and(|target| {
                        !self.job.machine.layout().targets().contains(&(target as u32))
                    });
                return if is_wild { Err(self.bail_out(state, ExitReason::Guard)) } else { Ok(None) };
            }
            MicroOperation::Serve(service, argument) => {
                let (exit, result) = (self.rollback(state, ExitReason::Guard)?, self.leaf(Format::Cell));
                self.emit(state, Statement::Serve { result, service, argument: of(argument), exit });
                state.commit();
                state.loaded.retain(|known| !known.space.is_open_to_services());
                for space in Space::ALL.into_iter().filter(|space| space.is_open_to_services()) {
                    self.note_clobber(space, None);
                }
                result
            }
        }))
    }

    /// The meaning has ruled out the divisors that trap. Saying so again is free, and safe if it has not.
    fn divide(
        &mut self,
        state: &mut PathState,
        operation: Binary,
        left: Value,
        right: Value,
    ) -> Continues<Value> {
        let (one, shifted) = (self.values().integer(1), self.values().plus(right, 1));
        let is_ordinary = self.values().binary(Binary::Below, one, shifted);
        self.guard(state, is_ordinary)?;
        if let Some(divisor) = self.graph.values.as_integer(right) {
            // A shift rounds down, which is the same if the path knows that nothing is left over.
            if operation == Binary::Divide
                && self.job.allows(Optimisation::Peepholes)
                && let Some(is_exact) = self.values().divisibility(left, right)
                && let is_exact = state.facts.resolve(is_exact, self.values())
                && self.graph.values.bits(is_exact) == Some(1)
            {
                let bits = self.values().integer(divisor.ilog2() as i32);
                return Ok(self.values().binary(Binary::ShiftRight, left, bits));
            }
            return Ok(self.values().binary(operation, left, right));
        }
        let (result, left, right) =
            (self.leaf(Format::Integer), self.values().low(left), self.values().low(right));
        self.emit(state, Statement::Divide(result, operation, left, right));
        self.values().note_division(result, Expression::Binary(operation, left, right));
        Ok(result)
    }

    fn fork(&mut self, mut walk: Walk, fork: &Fork) -> Continues {
        let condition = walk.state.facts.resolve(walk.temporaries[fork.condition.0], self.values());
        let condition = match self.follows_ranges() {
            true => walk.state.facts.ranges.without_offset(condition, &mut self.graph.values),
            false => condition,
        };
        let answer =
            match (self.graph.values.bits(condition), sides(self.job, fork, walk.decisions, self.site())) {
                (Some(bits), _) => bits != 0,
                (None, [false, false]) => return Err(self.bail_out(&mut walk.state, ExitReason::Guard)),
                (None, [true, true]) => {
                    let counts = [true, false].map(|answer| {
                        self.site().map_or(0, |site| site.count_after(walk.decisions.then(answer)))
                    });
                    let no = self.branch(&mut walk.state, condition, counts);
                    // The usual cases of a service have no profile. The arm that calls it after all is the rare one.
                    if counts == [0; 2] && fork.yes.calls_service() != fork.no.calls_service() {
                        let arm = if fork.yes.calls_service() { walk.state.block } else { no.block };
                        self.graph.blocks[arm].is_cold = true;
                    }
                    let other = Walk {
                        state: no,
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
                    let stricter = fork.is_likely.then(|| self.widen_overflow_check(expected)).flatten();
                    self.guard(&mut walk.state, stricter.unwrap_or(expected))?;
                    answer
                }
            };
        walk.decisions = walk.decisions.then(answer);
        self.path(walk, if answer { &fork.yes } else { &fork.no })
    }

    /// Splits the path. It goes on where the condition holds, and the result where it does not.
    pub(super) fn branch(&mut self, state: &mut PathState, condition: Value, counts: [u32; 2]) -> PathState {
        let (yes, no) = (self.new_block(), self.new_block());
        let [if_true, if_false] = counts.map(u64::from);
        let is_rarer = |share: u64| [if_true, if_false].map(|count| (count + 1) * share < if_true + if_false);
        [self.graph.blocks[yes].is_cold, self.graph.blocks[no].is_cold] = is_rarer(COLD_SHARE);
        // A prediction lets the processor run ahead of a slow condition, and a select would wait for it.
        if counts != [0; 2]
            && self.job.allows(Optimisation::IfConversion)
            && is_rarer(UNPREDICTABLE_SHARE) == [false; 2]
            && !self.graph.values.has_long_latency(condition, 3)
        {
            self.candidates.insert(yes, self.candidate(state, condition));
        }
        self.graph.blocks[state.block].end = match self.graph.values.polarity(condition) {
            (condition, true) => {
                Terminator::Branch { condition, yes, no, yes_is_likely: if_true >= if_false }
            }
            (condition, false) => {
                Terminator::Branch { condition, yes: no, no: yes, yes_is_likely: if_true < if_false }
            }
        };
        (state.block, state.exit) = (yes, None);
        let mut other = PathState { block: no, ..state.clone() };
        let [likelihood, opposite] =
            [if_true, if_false].map(|count| (count + 1) as f32 / (if_true + if_false + 2) as f32);
        state.lineage.share *= likelihood;
        other.lineage.share *= opposite;
        self.learn(state, condition, true);
        self.learn(&mut other, condition, false);
        other
    }
}
