//! The interpreter's inner loop. At anything unusual it bails out: it stops before the instruction and says
//! nothing more, so that errors cost it no registers; the reference interpreter takes over there.

use std::cell::Cell;

use pilha_isa::fault::Cause;
use pilha_isa::meaning::{Block, Engine, Function, Meaning, Service, Transfer, few_rounds};
use pilha_isa::space::{Register, Space};
use pilha_isa::state::{Refusal, State, World};

use crate::concrete_values;
use crate::decoded::{Decoded, NO_POSITION};

pub trait FastInterpreter: Send {
    /// Completes up to `most` ordinary instructions, and may stop anywhere after `enough`.
    fn run(&self, state: &mut State, enough: u64, most: u64);

    /// Makes every later run stop before the instruction at this address, or stop doing so.
    fn set_barrier(&mut self, address: u32, raised: bool);
}

const MOST_STEPS: u64 = 1 << 40;

impl<M: Meaning> Decoded<M> {
    /// The main loop. It counts steps only at jumps, so it stops as soon as the budget might not
    /// last to the code's end. And it makes no calls: one anywhere in it would make the compiler
    /// save all registers at every instruction. Gives the position that it has reached.
    #[inline(never)]
    fn run_without_calls(&self, state: &mut State, mut position: usize, steps: u64) -> usize {
        // What the budget has beyond the code's end. Only a jump changes it.
        let spare_at = |position: usize, steps: u64| steps as i64 - (self.addresses.len() - position) as i64;
        let (mut spare, mask) = (spare_at(position, steps), self.instructions.len() - 1);
        let code = &self.instructions[..=mask];
        let mut engine = Fast::<false>::new(state, &self.positions);
        if spare >= 0 {
            while engine.completes::<M>(&code[position & mask].0) {
                position += 1;
                if let Some(target) = engine.target {
                    (spare, position) = (spare + target as i64 - position as i64, target);
                    if spare < 0 {
                        break;
                    }
                }
            }
        }
        state.registers = engine.registers;
        state.steps += (spare_at(position, steps) - spare) as u64;
        position
    }

    /// Completes up to `steps` of the instructions that `run_without_calls` leaves.
    #[inline(never)]
    fn run_counted(&self, state: &mut State, mut position: usize, steps: u64) -> usize {
        let (mut engine, mut left) = (Fast::<true>::new(state, &self.positions), steps);
        while left > 0
            && let Some(instruction) = self.instructions.get(position)
            && engine.completes::<M>(&instruction.0)
        {
            (position, left) = (engine.target.unwrap_or(position + 1), left - 1);
        }
        state.registers = engine.registers;
        state.steps += steps - left;
        position
    }
}

impl<M: Meaning> FastInterpreter for Decoded<M> {
    fn run(&self, state: &mut State, enough: u64, most: u64) {
        let Some(mut position) = self.position(state.address) else { return };
        // With the code's length to spare, `run_without_calls` gets to `enough` by itself.
        let (length, enough) = (self.addresses.len() as u64, enough.min(MOST_STEPS));
        let (due, goal) = (state.steps + enough, state.steps + most.min(enough + length));
        while state.steps < due {
            position = self.run_without_calls(state, position, goal - state.steps);
            let (stopped, wanted) = (state.steps, due.min(goal).saturating_sub(state.steps));
            position = self.run_counted(
                state,
                position,
                if goal - stopped > length { wanted.min(1) } else { wanted },
            );
            if state.steps == stopped {
                break;
            }
        }
        state.address = self.addresses[position];
    }

    fn set_barrier(&mut self, address: u32, raised: bool) {
        if raised { self.raise_barrier(address) } else { self.lower_barrier(address) }
    }
}

/// The instruction is left to the reference interpreter, and has changed nothing.
pub struct Bailout;

pub struct Fast<'a, const CALLS: bool> {
    /// The instruction has asked for a calculation that is a call, so it must not change anything.
    lacks_result: Cell<bool>,
    pub registers: [i32; Register::COUNT],
    /// The position to which the instruction under way jumps.
    pub target: Option<usize>,
    positions: &'a [u32],
    stack: &'a mut [u64],
    frames: &'a mut [u64],
    globals: &'a mut [u64],
    world: &'a mut World,
}

impl<'a, const CALLS: bool> Fast<'a, CALLS> {
    #[inline(always)]
    pub fn new(state: &'a mut State, positions: &'a [u32]) -> Self {
        let [stack, frames, globals] = state.private.each_mut().map(|memory| &mut memory.cells[..]);
        Fast {
            lacks_result: Cell::new(false),
            registers: state.registers,
            target: None,
            positions,
            stack,
            frames,
            globals,
            world: &mut state.world,
        }
    }

    #[inline(always)]
    fn completes<M: Meaning>(&mut self, instruction: &M::Instruction) -> bool {
        let registers = self.registers;
        self.target = None;
        self.lacks_result.set(false);
        if M::execute(self, instruction).is_err() || self.lacks_result.get() {
            std::hint::cold_path();
            self.registers = registers;
            return false;
        }
        true
    }

    #[inline(always)]
    fn cells(&mut self, space: Space) -> &mut [u64] {
        match space {
            Space::Stack => &mut *self.stack,
            Space::Frames => &mut *self.frames,
            Space::Globals => &mut *self.globals,
            Space::Heap => &mut self.world.heap.cells,
            Space::Marks => &mut self.world.marks.cells,
        }
    }

    #[inline(always)]
    fn cell(&mut self, space: Space, address: u64) -> Result<&mut u64, Bailout> {
        let lacks_result = self.lacks_result.get();
        self.cells(space).get_mut(address as u32 as usize).filter(|_| !lacks_result).ok_or(Bailout)
    }
}

impl<const CALLS: bool> Engine for Fast<'_, CALLS> {
    type Stop = Bailout;

    concrete_values!();

    #[inline(always)]
    fn compute(&self, function: Function, left: u64, right: u64) -> u64 {
        self.lacks_result.set(!CALLS);
        if CALLS { function(left, right) } else { 0 }
    }

    #[inline(always)]
    fn reach(&mut self, space: Space, address: u64, _: &'static Cause) -> Result<(), Bailout> {
        self.cell(space, address).map(drop)
    }

    #[inline(always)]
    fn load(&mut self, space: Space, address: u64, _: &'static Cause) -> Result<u64, Bailout> {
        self.cell(space, address).copied()
    }

    #[inline(always)]
    fn store(&mut self, space: Space, address: u64, value: u64, _: &'static Cause) -> Result<(), Bailout> {
        *self.cell(space, address)? = value;
        Ok(())
    }

    #[inline(always)]
    fn loop_count(&mut self, count: u64) -> Result<i32, Bailout> {
        self.before_call()?;
        few_rounds(count).ok_or(Bailout)
    }

    #[inline(always)]
    fn fill_block(&mut self, block: Block<u64>, value: u64, _: &'static Cause) -> Result<(), Bailout> {
        let (first, count) = (block.first as u32 as usize, self.loop_count(block.count)?.max(0) as usize);
        let cells = self.cells(block.space).get_mut(first..).and_then(|cells| cells.get_mut(..count));
        cells.ok_or(Bailout)?.fill(value);
        Ok(())
    }

    #[inline(always)]
    fn branch(&mut self, condition: u64) -> bool {
        condition != 0
    }

    #[inline(always)]
    fn likely(&mut self, condition: u64) -> bool {
        if condition == 0 {
            std::hint::cold_path();
        }
        condition != 0
    }

    #[inline(always)]
    fn speculate(&mut self, value: u64) -> u64 {
        value
    }

    #[inline(always)]
    fn go(&mut self, _: Transfer, target: u64) -> Result<(), Bailout> {
        match self.positions.get(target as u32 as usize) {
            None | Some(&NO_POSITION) => Err(Bailout),
            Some(&position) => {
                self.target = Some(position as usize);
                Ok(())
            }
        }
    }

    #[inline(always)]
    fn halt(&mut self) -> Result<(), Bailout> {
        Err(Bailout)
    }

    #[inline(always)]
    fn fault(&mut self, _: &'static Cause, _: &[u64]) -> Bailout {
        Bailout
    }

    #[inline(always)]
    fn serve(&mut self, service: Service, argument: u64) -> Result<u64, Bailout> {
        if CALLS { service(self.world, argument).map_err(|_| Bailout) } else { Err(Bailout) }
    }

    #[inline(always)]
    fn before_call(&mut self) -> Result<(), Bailout> {
        if CALLS { Ok(()) } else { Err(Bailout) }
    }

    #[inline(always)]
    fn concretize(&mut self, _: u64) -> Result<u64, Bailout> {
        Err(Bailout)
    }

    #[inline(always)]
    fn host(&mut self, _: impl FnOnce(&mut World) -> Result<(), Refusal>) -> Result<(), Bailout> {
        Err(Bailout)
    }
}
