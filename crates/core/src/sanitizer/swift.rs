//! The fast interpreter with marks. It knows only the ordinary cases of the rules in `engine`, and leaves every
//! other instruction to that, undone.

use super::marked::{Marked, marked_values};
use super::shadow::{Cell, Mark, Shadow, Use};
use crate::engines::{Fast, Unusual};
use crate::fault::Cause;
use crate::layout::{Convention, Register, Space};
use crate::machine::Meaning;
use crate::meaning::{Engine, Hint, Purpose, Role, Service, Stack, Transfer};
use crate::state::{Refusal, State, World};

/// What a store replaced.
#[derive(Clone, Copy)]
pub struct Undo {
    space: Space,
    address: u32,
    bits: u64,
    cell: Cell,
}

struct Swift<'a> {
    fast: Fast<'a, true>,
    shadow: &'a mut Shadow,
    here: u32,
    purpose: Purpose,
    transfer: Option<Transfer>,
    /// The frame that static links have led to, and whether they went past the outermost.
    outer: Option<(i32, bool)>,
    /// Most instructions store once and last, and then the compiler drops this. Earlier stores are in the shadow.
    last_store: Option<Undo>,
}

/// One instruction can mark a million cells, and the host must still get to look at its clock.
const MOST_WORK: usize = 1 << 16;

/// `code` has each instruction by address with the address after it, and `targets` maps a jump's target to itself.
#[inline(never)]
pub fn sprint<M: Meaning>(
    code: &[(M::Instruction, u32)],
    targets: &[u32],
    state: &mut State,
    shadow: &mut Shadow,
    steps: u64,
) {
    let (here, mut left) = (state.address, steps);
    let fast = Fast::new(state, targets);
    let mut engine = Swift {
        fast,
        shadow,
        here,
        purpose: Purpose::Bookkeeping,
        transfer: None,
        outer: None,
        last_store: None,
    };
    while left > 0
        && let Some((instruction, next)) = code.get(engine.here as usize)
    {
        let registers = engine.fast.registers;
        (engine.purpose, engine.transfer, engine.outer) = (Purpose::Bookkeeping, None, None);
        (engine.fast.target, engine.last_store) = (None, None);
        if M::execute(&mut engine, instruction).is_err() {
            std::hint::cold_path();
            engine.fast.registers = registers;
            break;
        }
        if let Some(transfer @ (Transfer::Call | Transfer::Return)) = engine.transfer {
            engine.shadow.transferred(transfer, registers, engine.fast.registers, engine.here);
        }
        engine.shadow.earlier_stores.clear();
        engine.shadow.previous = engine.here;
        engine.here = engine.fast.target.map_or(*next, |target| target as u32);
        left -= 1;
    }
    (state.address, state.registers) = (engine.here, engine.fast.registers);
    state.steps += steps - left;
    while let Some(Undo { space, address, bits, cell }) = shadow.earlier_stores.pop() {
        state.memory_mut(space).cells[address as usize] = bits;
        shadow.cells[space as usize][address as usize] = cell;
    }
}

impl Swift<'_> {
    /// The way out after a store, which the instruction must then take back.
    #[inline(always)]
    fn unusual(&mut self) -> Unusual {
        std::hint::cold_path();
        if let Some(undo) = self.last_store.take() {
            remember(self.shadow, undo);
        }
        Unusual
    }

    #[inline(always)]
    fn insist(&mut self, is_ordinary: bool) -> Result<(), Unusual> {
        if is_ordinary { Ok(()) } else { Err(self.unusual()) }
    }

    #[inline(always)]
    fn uses(&mut self, value: Marked) -> Result<(), Unusual> {
        self.insist(!value.mark.is(Mark::UNWRITTEN))
    }

    /// An index that is not a constant would force the whole engine into memory, at a third of the speed.
    #[inline(always)]
    fn register(&self, register: Register) -> i32 {
        let [first, second, third, fourth] = self.fast.registers;
        match register.0 {
            0 => first,
            1 => second,
            2 => third,
            _ => fourth,
        }
    }

    #[inline(always)]
    fn free(&self) -> i32 {
        self.register(self.shadow.stack.pointer).wrapping_add(self.shadow.stack.to_free)
    }

    /// A cell's value and its shadow, if its place is an ordinary one.
    #[inline(always)]
    fn look(
        &mut self,
        space: Space,
        address: Marked,
        outside: &'static Cause,
    ) -> Result<(u64, Cell), Unusual> {
        let (at, purpose) = (address.bits as i32, self.purpose);
        if matches!(purpose, Purpose::Variable | Purpose::Element) {
            self.uses(address)?;
            if space == Space::Stack {
                self.insist(at < self.free() && at >= self.shadow.stack.floor)?;
            } else if let (Space::Frames, Convention::Apart { top, .. }) = (space, self.shadow.convention) {
                self.insist(at < self.register(top))?;
            }
            if let Some((frame, is_too_deep)) = self.outer {
                let is_inside = !is_too_deep && self.shadow.frame_passed(at, frame, purpose).is_none();
                self.insist(is_inside)?;
            }
        }
        match (self.fast.load(space, address.bits, outside), self.shadow.cell(space, at)) {
            (Ok(bits), Some(&mut cell)) => Ok((bits, cell)),
            _ => Err(self.unusual()),
        }
    }
}

#[inline(never)]
fn remember(shadow: &mut Shadow, undo: Undo) {
    shadow.earlier_stores.push(undo);
}

impl Engine for Swift<'_> {
    type Stop = Unusual;

    marked_values!(fast);

    #[inline(always)]
    fn reach(&mut self, space: Space, address: Marked, outside: &'static Cause) -> Result<(), Unusual> {
        let exists = self.fast.reach(space, address.bits, outside).is_ok();
        self.insist(exists)
    }

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn load(&mut self, space: Space, address: Marked, outside: &'static Cause) -> Result<Marked, Unusual> {
        let (bits, Cell { mark, used_as, .. }) = self.look(space, address, outside)?;
        if std::mem::replace(&mut self.purpose, Purpose::Bookkeeping) == Purpose::Pop && space == Space::Stack
        {
            self.insist(matches!(used_as, Use::Plain | Use::Spent))?;
            if let Some(cell) = self.shadow.cell(space, address.bits as i32) {
                (cell.used_as, cell.since) = (Use::Spent, self.here);
            }
        }
        Ok(Marked { bits, mark })
    }

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn store(
        &mut self,
        space: Space,
        address: Marked,
        value: Marked,
        outside: &'static Cause,
    ) -> Result<(), Unusual> {
        let (bits, before) = self.look(space, address, outside)?;
        let purpose = std::mem::replace(&mut self.purpose, Purpose::Bookkeeping);
        self.insist(!value.mark.is(Mark::DERIVED | Mark::UNWRITTEN))?;
        let mut cell = Cell { mark: value.stored(self.here), used_as: Use::Plain, since: self.here };
        match (before.used_as, purpose) {
            (Use::Plain | Use::Spent, _) => {}
            (Use::Declared(tags), Purpose::Variable) if value.has_tag_among(tags) => {
                cell = Cell { mark: cell.mark, ..before }
            }
            (Use::Block, Purpose::Pointee) => cell = Cell { mark: cell.mark, ..before },
            _ => return Err(self.unusual()),
        }
        if self.transfer == Some(Transfer::Call) {
            cell = Cell::linked(self.here, purpose);
        }
        let undo = Undo { space, address: address.bits as u32, bits, cell: before };
        if let Some(earlier) = self.last_store.replace(undo) {
            remember(self.shadow, earlier);
        }
        if let Some(shadow) = self.shadow.cell(space, address.bits as i32) {
            *shadow = cell;
        }
        self.fast.store(space, address.bits, value.bits, outside)
    }

    #[inline(always)]
    fn fill(&mut self, _: &Stack, _: i32, _: Marked) -> Result<(), Unusual> {
        Err(self.unusual())
    }

    #[inline(always)]
    fn go(&mut self, transfer: Transfer, target: Marked) -> Result<(), Unusual> {
        let is_sound = transfer != Transfer::Return
            || target.mark.is(Mark::RETURN_ADDRESS) && self.shadow.loose.is_empty();
        let arrives = self.fast.go(transfer, target.bits).is_ok();
        self.transfer = Some(transfer);
        self.insist(is_sound && arrives)
    }

    #[inline(always)]
    fn halt(&mut self) -> Result<(), Unusual> {
        Err(self.unusual())
    }

    #[inline(always)]
    fn fault(&mut self, _: &'static Cause, _: &[Marked]) -> Unusual {
        self.unusual()
    }

    #[inline(always)]
    fn serve(&mut self, _: Service, _: Marked) -> Result<Marked, Unusual> {
        Err(self.unusual())
    }

    #[inline(always)]
    fn known(&mut self, _: Marked) -> Result<u64, Unusual> {
        Err(self.unusual())
    }

    #[inline(always)]
    fn host(&mut self, _: impl FnOnce(&mut World) -> Result<(), Refusal>) -> Result<(), Unusual> {
        Err(self.unusual())
    }

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn hint(&mut self, hint: Hint<Marked>) -> Result<(), Unusual> {
        let is_ordinary = match hint {
            Hint::Access(purpose) => {
                self.purpose = purpose;
                true
            }
            Hint::Moved(_) if self.shadow.work > MOST_WORK => false,
            Hint::Moved(cells) => {
                self.shadow.moved(self.free(), cells, self.here);
                true
            }
            Hint::Entered { .. } | Hint::Exits => true,
            Hint::Dereferences(value) => value.mark.is(Mark::REFERENCE),
            Hint::Selects { object, field } => self.shadow.select(object.mark, field).is_ok(),
            Hint::Follows { space, address, writes } => {
                self.purpose = Purpose::Pointee;
                !address.mark.is(Mark::UNWRITTEN)
                    && self.shadow.follow(space, address.bits as i32, address.mark, writes).is_ok()
            }
            Hint::Declares { .. } | Hint::Freed { .. } => false,
        };
        self.insist(is_ordinary)
    }
}
