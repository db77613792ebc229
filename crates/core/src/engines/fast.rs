//! The interpreter's inner loop. At anything unusual it stops before the instruction and says
//! nothing more, so that errors cost it no registers; the careful interpreter takes over there.

use std::cell::Cell;
use std::collections::HashMap;

use super::concrete_values;
use crate::fault::Cause;
use crate::layout::{Register, Space};
use crate::machine::{Meaning, Switches};
use crate::meaning::{Engine, Function, Service, Transfer};
use crate::state::{Refusal, State, World};

pub trait Sprinter: Send {
    /// Completes up to `most` ordinary instructions, and may stop anywhere after `enough`.
    fn sprint(&self, state: &mut State, enough: u64, most: u64);

    /// Makes every later sprint stop before the instruction at this address, or stop doing so.
    fn set_barrier(&mut self, address: u32, raised: bool);
}

pub(crate) const NO_POSITION: u32 = u32::MAX;
const MOST_STEPS: u64 = 1 << 40;

/// With a size that is a power of two, finding one is a shift.
#[derive(Clone, Copy)]
#[repr(align(16))]
struct Padded<I>(I);

/// The code decoded once, with no gaps, so that the next instruction is always one position on.
pub(super) struct Decoded<M: Meaning> {
    /// A barrier is an instruction that always faults, which costs the others nothing. Barriers
    /// also fill it up to a power of two, so that a mask stands in for the check of its bounds.
    instructions: Vec<Padded<M::Instruction>>,
    behind_barriers: HashMap<usize, M::Instruction>,
    addresses: Vec<u32>,
    /// By address; `NO_POSITION` where a jump needs care.
    positions: Vec<u32>,
}

impl<M: Meaning> Decoded<M> {
    pub(super) fn new(machine: &M, switches: Switches) -> Self {
        let layout = machine.layout();
        let mut addresses = machine.addresses();
        let decode = |&address: &u32| {
            if machine.has_aside(address) { M::FAULTING } else { machine.fetch(address, switches).0 }
        };
        let mut instructions: Vec<_> = addresses.iter().map(decode).map(Padded).collect();
        instructions.resize((instructions.len() + 1).next_power_of_two(), Padded(M::FAULTING));
        addresses.push(layout.code.end);
        let targets = layout.targets();
        let mut positions = vec![NO_POSITION; targets.end as usize];
        for (position, address) in addresses.iter().enumerate() {
            if targets.contains(address) {
                positions[*address as usize] = position as u32;
            }
        }
        Decoded { instructions, behind_barriers: HashMap::new(), addresses, positions }
    }

    fn position(&self, address: u32) -> Option<usize> {
        let position = *self.positions.get(address as usize)?;
        (position != NO_POSITION).then_some(position as usize)
    }

    /// The main loop. It counts steps only at jumps, so it stops as soon as the budget might not
    /// last to the code's end. And it makes no calls: one anywhere in it would make the compiler
    /// save all registers at every instruction. Gives the position that it has reached.
    #[inline(never)]
    fn dash(&self, state: &mut State, mut position: usize, steps: u64) -> usize {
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

    /// Completes up to `steps` of the instructions that `dash` leaves.
    #[inline(never)]
    fn walk(&self, state: &mut State, mut position: usize, steps: u64) -> usize {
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

impl<M: Meaning> Sprinter for Decoded<M> {
    fn sprint(&self, state: &mut State, enough: u64, most: u64) {
        let Some(mut position) = self.position(state.address) else { return };
        // With the code's length to spare, `dash` gets to `enough` by itself.
        let (length, enough) = (self.addresses.len() as u64, enough.min(MOST_STEPS));
        let (due, goal) = (state.steps + enough, state.steps + most.min(enough + length));
        while state.steps < due {
            position = self.dash(state, position, goal - state.steps);
            let (stopped, wanted) = (state.steps, due.min(goal).saturating_sub(state.steps));
            position =
                self.walk(state, position, if goal - stopped > length { wanted.min(1) } else { wanted });
            if state.steps == stopped {
                break;
            }
        }
        state.address = self.addresses[position];
    }

    fn set_barrier(&mut self, address: u32, raised: bool) {
        let Some(position) = self.position(address) else { return };
        let Some(Padded(instruction)) = self.instructions.get_mut(position) else { return };
        if raised {
            self.behind_barriers.entry(position).or_insert(std::mem::replace(instruction, M::FAULTING));
        } else if let Some(hidden) = self.behind_barriers.remove(&position) {
            *instruction = hidden;
        }
    }
}

pub(crate) struct Unusual;

pub(crate) struct Fast<'a, const CALLS: bool> {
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
    fn cell(&mut self, space: Space, address: u64) -> Result<&mut u64, Unusual> {
        let cells = match space {
            Space::Stack => &mut *self.stack,
            Space::Frames => &mut *self.frames,
            Space::Globals => &mut *self.globals,
            Space::Heap => &mut self.world.heap.cells,
            Space::Marks => &mut self.world.marks.cells,
        };
        cells.get_mut(address as u32 as usize).filter(|_| !self.lacks_result.get()).ok_or(Unusual)
    }
}

impl<const CALLS: bool> Engine for Fast<'_, CALLS> {
    type Stop = Unusual;

    concrete_values!();

    #[inline(always)]
    fn compute(&self, function: Function, left: u64, right: u64) -> u64 {
        self.lacks_result.set(!CALLS);
        if CALLS { function(left, right) } else { 0 }
    }

    #[inline(always)]
    fn reach(&mut self, space: Space, address: u64, _: &'static Cause) -> Result<(), Unusual> {
        self.cell(space, address).map(drop)
    }

    #[inline(always)]
    fn load(&mut self, space: Space, address: u64, _: &'static Cause) -> Result<u64, Unusual> {
        self.cell(space, address).copied()
    }

    #[inline(always)]
    fn store(&mut self, space: Space, address: u64, value: u64, _: &'static Cause) -> Result<(), Unusual> {
        *self.cell(space, address)? = value;
        Ok(())
    }

    #[inline(always)]
    fn branch(&mut self, condition: u64) -> bool {
        condition != 0
    }

    #[inline(always)]
    fn guess(&mut self, condition: u64) -> bool {
        if condition == 0 {
            std::hint::cold_path();
        }
        condition != 0
    }

    #[inline(always)]
    fn steady(&mut self, value: u64) -> u64 {
        value
    }

    #[inline(always)]
    fn go(&mut self, _: Transfer, target: u64) -> Result<(), Unusual> {
        match self.positions.get(target as u32 as usize) {
            None | Some(&NO_POSITION) => Err(Unusual),
            Some(&position) => {
                self.target = Some(position as usize);
                Ok(())
            }
        }
    }

    #[inline(always)]
    fn halt(&mut self) -> Result<(), Unusual> {
        Err(Unusual)
    }

    #[inline(always)]
    fn fault(&mut self, _: &'static Cause, _: &[u64]) -> Unusual {
        Unusual
    }

    #[inline(always)]
    fn serve(&mut self, service: Service, argument: u64) -> Result<u64, Unusual> {
        if CALLS { service(self.world, argument).map_err(|_| Unusual) } else { Err(Unusual) }
    }

    #[inline(always)]
    fn known(&mut self, _: u64) -> Result<u64, Unusual> {
        Err(Unusual)
    }

    #[inline(always)]
    fn host(&mut self, _: impl FnOnce(&mut World) -> Result<(), Refusal>) -> Result<(), Unusual> {
        Err(Unusual)
    }
}
