//! The interpreter's inner loop. At anything unusual it stops before the instruction and says
//! nothing more, so that errors cost it no registers; the careful interpreter takes over there.

use super::concrete_values;
use crate::fault::Cause;
use crate::layout::{Register, Space};
use crate::machine::{Meaning, Switches};
use crate::meaning::{Engine, Service, Transfer};
use crate::state::{Refusal, State, World};

pub trait Sprinter: Send {
    /// Completes up to `steps` ordinary instructions.
    fn sprint(&self, state: &mut State, steps: u64);

    /// Makes every later sprint stop before the instruction at this address, or stop doing so.
    fn set_barrier(&mut self, address: u32, raised: bool);
}

const NO_POSITION: u32 = u32::MAX;

/// The code decoded once, with no gaps, so that the next instruction is always one position on.
pub(super) struct Decoded<M: Meaning> {
    /// `None` is a barrier, which costs the other instructions nothing. The end is one too.
    instructions: Vec<Option<M::Instruction>>,
    behind_barriers: Vec<(usize, M::Instruction)>,
    addresses: Vec<u32>,
    /// By address; `NO_POSITION` where a jump needs care.
    positions: Vec<u32>,
}

impl<M: Meaning> Decoded<M> {
    pub(super) fn new(machine: &M, switches: Switches) -> Self {
        let layout = machine.layout();
        let mut addresses = machine.addresses();
        let decode =
            |&address: &u32| (!machine.has_aside(address)).then(|| machine.fetch(address, switches).0);
        let instructions = addresses.iter().map(decode).chain([None]).collect();
        addresses.push(layout.code.end);
        let targets = layout.targets();
        let mut positions = vec![NO_POSITION; targets.end as usize];
        for (position, address) in addresses.iter().enumerate() {
            if targets.contains(address) {
                positions[*address as usize] = position as u32;
            }
        }
        Decoded { instructions, behind_barriers: Vec::new(), addresses, positions }
    }

    fn position(&self, address: u32) -> Option<usize> {
        let position = *self.positions.get(address as usize)?;
        (position != NO_POSITION).then_some(position as usize)
    }
}

impl<M: Meaning> Sprinter for Decoded<M> {
    fn sprint(&self, state: &mut State, steps: u64) {
        let Some(position) = self.position(state.address) else { return };
        let [stack, frames, globals] = &mut state.private;
        let mut engine = Fast {
            registers: state.registers,
            position,
            positions: &self.positions,
            stack: &mut stack.cells,
            frames: &mut frames.cells,
            globals: &mut globals.cells,
            world: &mut state.world,
        };
        let instructions = &self.instructions[..];
        let mut left = steps;
        while left > 0 {
            let (position, registers) = (engine.position, engine.registers);
            let Some(&Some(instruction)) = instructions.get(position) else { break };
            engine.position += 1;
            if M::execute(&mut engine, instruction).is_err() {
                std::hint::cold_path();
                (engine.position, engine.registers) = (position, registers);
                break;
            }
            left -= 1;
        }
        state.registers = engine.registers;
        state.address = self.addresses[engine.position];
        state.steps += steps - left;
    }

    fn set_barrier(&mut self, address: u32, raised: bool) {
        let Some(position) = self.position(address) else { return };
        if raised {
            self.behind_barriers.extend(self.instructions[position].take().map(|hidden| (position, hidden)));
        } else if let Some(index) = self.behind_barriers.iter().position(|&(at, _)| at == position) {
            self.instructions[position] = Some(self.behind_barriers.swap_remove(index).1);
        }
    }
}

struct Unusual;

struct Fast<'a> {
    registers: [i32; Register::COUNT],
    position: usize,
    positions: &'a [u32],
    stack: &'a mut [u64],
    frames: &'a mut [u64],
    globals: &'a mut [u64],
    world: &'a mut World,
}

impl Fast<'_> {
    #[inline(always)]
    fn cell(&mut self, space: Space, address: u64) -> Result<&mut u64, Unusual> {
        let cells = match space {
            Space::Stack => &mut *self.stack,
            Space::Frames => &mut *self.frames,
            Space::Globals => &mut *self.globals,
            Space::Heap => &mut self.world.heap.cells,
            Space::Marks => &mut self.world.marks.cells,
        };
        cells.get_mut(address as u32 as usize).ok_or(Unusual)
    }
}

impl Engine for Fast<'_> {
    type Stop = Unusual;

    concrete_values!();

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
                self.position = position as usize;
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
        service(self.world, argument).map_err(|_| Unusual)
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
