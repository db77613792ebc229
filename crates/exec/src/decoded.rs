//! The code decoded once, for the fast interpreter, the debugger's and the sanitizer's.

use std::collections::HashMap;

use pilha_isa::machine::Switches;
use pilha_isa::meaning::Meaning;

/// An address at which the table has no instruction, so that a jump there is left to the reference interpreter.
pub const NO_POSITION: u32 = u32::MAX;

/// With a size that is a power of two, finding one is a shift.
#[derive(Clone, Copy)]
#[repr(align(16))]
pub(crate) struct Padded<I>(pub I);

/// The instructions have no gaps between them, so that the next one is always one position on.
pub struct Decoded<M: Meaning> {
    /// A barrier is an instruction that always faults, which costs the others nothing. Barriers
    /// also fill it up to a power of two, so that a mask stands in for the check of its bounds.
    pub(crate) instructions: Vec<Padded<M::Instruction>>,
    behind_barriers: HashMap<usize, M::Instruction>,
    /// By position, with the code's end last.
    pub(crate) addresses: Vec<u32>,
    /// By address.
    pub(crate) positions: Vec<u32>,
}

impl<M: Meaning> Decoded<M> {
    /// An instruction that has a directive becomes a barrier.
    pub fn new(machine: &M, switches: Switches) -> Self {
        let layout = machine.layout();
        let mut addresses = machine.addresses();
        let decode = |&address: &u32| {
            if machine.has_directive(address) { M::FAULTING } else { machine.fetch(address, switches).0 }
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

    #[inline(always)]
    pub fn position(&self, address: u32) -> Option<usize> {
        let position = *self.positions.get(address as usize)?;
        (position != NO_POSITION).then_some(position as usize)
    }

    #[inline(always)]
    pub fn positions(&self) -> &[u32] {
        &self.positions
    }

    /// A loop never gets beyond the code's end, since a barrier stands there.
    #[inline(always)]
    pub fn instruction(&self, position: usize) -> &M::Instruction {
        &self.instructions[position].0
    }

    #[inline(always)]
    pub fn address(&self, position: usize) -> u32 {
        self.addresses[position]
    }

    pub(crate) fn raise_barrier(&mut self, address: u32) {
        let Some(position) = self.position(address) else { return };
        let hidden = std::mem::replace(&mut self.instructions[position].0, M::FAULTING);
        self.behind_barriers.entry(position).or_insert(hidden);
    }

    pub(crate) fn lower_barrier(&mut self, address: u32) {
        let Some(position) = self.position(address) else { return };
        if let Some(hidden) = self.behind_barriers.remove(&position) {
            self.instructions[position] = Padded(hidden);
        }
    }
}
