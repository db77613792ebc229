//! The fast interpreter with marks. It knows only the ordinary cases of the rules in `full_path`, and leaves every
//! other instruction to that, undone.

use pilha_exec::decoded::Decoded;
use pilha_exec::fast::{Bailout, Fast};
use pilha_isa::fault::Cause;
use pilha_isa::meaning::{Engine, Hint, MOST_ROUNDS, Meaning, Purpose, Role, Service, Transfer};
use pilha_isa::space::{Register, Space};
use pilha_isa::stack::Stack;
use pilha_isa::state::{Refusal, State, World};

use super::marked::{Marked, marked_values};
use super::shadow::{Cell, Mark, Shadow, Use};

/// What a store replaced.
#[derive(Clone, Copy)]
pub struct Undo {
    space: Space,
    address: u32,
    bits: u64,
    cell: Cell,
}

struct FastPath<'a> {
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

#[inline(never)]
pub fn run<M: Meaning>(code: &Decoded<M>, state: &mut State, shadow: &mut Shadow, steps: u64) {
    let (here, mut left) = (state.address, steps);
    let Some(mut position) = code.position(here) else { return };
    let fast = Fast::new(state, code.positions());
    let mut engine = FastPath {
        fast,
        shadow,
        here,
        purpose: Purpose::Bookkeeping,
        transfer: None,
        outer: None,
        last_store: None,
    };
    while left > 0 {
        let registers = engine.fast.registers;
        (engine.purpose, engine.transfer, engine.outer) = (Purpose::Bookkeeping, None, None);
        (engine.fast.target, engine.last_store) = (None, None);
        if M::execute(&mut engine, code.instruction(position)).is_err() {
            std::hint::cold_path();
            engine.fast.registers = registers;
            break;
        }
        if let Some(transfer @ (Transfer::Call | Transfer::Return)) = engine.transfer {
            engine.shadow.transferred(transfer, registers, engine.fast.registers, engine.here);
        }
        engine.shadow.earlier_stores.clear();
        engine.shadow.previous = engine.here;
        position = engine.fast.target.unwrap_or(position + 1);
        engine.here = code.address(position);
        left -= 1;
    }
    (state.address, state.registers) = (engine.here, engine.fast.registers);
    state.steps += steps - left;
    while let Some(Undo { space, address, bits, cell }) = shadow.earlier_stores.pop() {
        state.memory_mut(space).cells[address as usize] = bits;
        shadow.cells[space as usize][address as usize] = cell;
    }
}

impl FastPath<'_> {
    /// The way out after a store, which the instruction must then take back.
    #[inline(always)]
    fn bail_out(&mut self) -> Bailout {
        std::hint::cold_path();
        if let Some(undo) = self.last_store.take() {
            remember(self.shadow, undo);
        }
        Bailout
    }

    #[inline(always)]
    fn bail_out_unless(&mut self, is_ordinary: bool) -> Result<(), Bailout> {
        if is_ordinary { Ok(()) } else { Err(self.bail_out()) }
    }

    #[inline(always)]
    fn uses(&mut self, value: Marked) -> Result<(), Bailout> {
        self.bail_out_unless(!value.mark.is(Mark::UNWRITTEN))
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
    ) -> Result<(u64, Cell), Bailout> {
        let (at, purpose) = (address.bits as i32, self.purpose);
        if matches!(purpose, Purpose::Variable | Purpose::Element) {
            self.uses(address)?;
            if space == Space::Stack {
                self.bail_out_unless(at < self.free() && at >= self.shadow.stack.floor)?;
            } else if let Some(model) = &self.shadow.frames_apart
                && space == model.stack.space
            {
                self.bail_out_unless(at < self.register(model.stack.pointer))?;
            }
            if let Some((frame, is_too_deep)) = self.outer {
                let is_inside = !is_too_deep && self.shadow.frame_passed(at, frame, purpose).is_none();
                self.bail_out_unless(is_inside)?;
            }
        }
        match (self.fast.load(space, address.bits, outside), self.shadow.cell(space, at)) {
            (Ok(bits), Some(&mut cell)) => Ok((bits, cell)),
            _ => Err(self.bail_out()),
        }
    }
}

#[inline(never)]
fn remember(shadow: &mut Shadow, undo: Undo) {
    shadow.earlier_stores.push(undo);
}

impl Engine for FastPath<'_> {
    type Stop = Bailout;

    marked_values!(fast);

    #[inline(always)]
    fn reach(&mut self, space: Space, address: Marked, outside: &'static Cause) -> Result<(), Bailout> {
        let exists = self.fast.reach(space, address.bits, outside).is_ok();
        self.bail_out_unless(exists)
    }

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn load(&mut self, space: Space, address: Marked, outside: &'static Cause) -> Result<Marked, Bailout> {
        let (bits, Cell { mark, used_as, .. }) = self.look(space, address, outside)?;
        if std::mem::replace(&mut self.purpose, Purpose::Bookkeeping) == Purpose::Pop && space == Space::Stack
        {
            self.bail_out_unless(matches!(used_as, Use::Plain | Use::Spent))?;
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
    ) -> Result<(), Bailout> {
        let (bits, before) = self.look(space, address, outside)?;
        let purpose = std::mem::replace(&mut self.purpose, Purpose::Bookkeeping);
        self.bail_out_unless(!value.mark.is(Mark::DERIVED | Mark::UNWRITTEN))?;
        let mut cell = Cell { mark: value.stored(self.here), used_as: Use::Plain, since: self.here };
        match (before.used_as, purpose) {
            (Use::Plain | Use::Spent, _) => {}
            (Use::Declared(tags), Purpose::Variable) if value.has_tag_among(tags) => {
                cell = Cell { mark: cell.mark, ..before }
            }
            (Use::Block, Purpose::Pointee) => cell = Cell { mark: cell.mark, ..before },
            _ => return Err(self.bail_out()),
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
    fn fill(&mut self, _: &Stack, _: i32, _: Marked) -> Result<(), Bailout> {
        Err(self.bail_out())
    }

    #[inline(always)]
    fn go(&mut self, transfer: Transfer, target: Marked) -> Result<(), Bailout> {
        let is_sound = transfer != Transfer::Return
            || target.mark.is(Mark::RETURN_ADDRESS) && self.shadow.unclaimed.is_empty();
        let arrives = self.fast.go(transfer, target.bits).is_ok();
        self.transfer = Some(transfer);
        self.bail_out_unless(is_sound && arrives)
    }

    #[inline(always)]
    fn halt(&mut self) -> Result<(), Bailout> {
        Err(self.bail_out())
    }

    #[inline(always)]
    fn fault(&mut self, _: &'static Cause, _: &[Marked]) -> Bailout {
        self.bail_out()
    }

    #[inline(always)]
    fn serve(&mut self, _: Service, _: Marked) -> Result<Marked, Bailout> {
        Err(self.bail_out())
    }

    #[inline(always)]
    fn loop_count(&mut self, count: Marked) -> Result<i32, Bailout> {
        self.bail_out_unless(count.bits as i32 <= MOST_ROUNDS)?;
        Ok(count.bits as i32)
    }

    #[inline(always)]
    fn concretize(&mut self, _: Marked) -> Result<u64, Bailout> {
        Err(self.bail_out())
    }

    #[inline(always)]
    fn host(&mut self, _: impl FnOnce(&mut World) -> Result<(), Refusal>) -> Result<(), Bailout> {
        Err(self.bail_out())
    }

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn hint(&mut self, hint: Hint<Marked>) -> Result<(), Bailout> {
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
            Hint::Indexes { array, as_bytes } => array.mark.is(Mark::BYTES) == as_bytes,
            Hint::Selects { object, field } => self.shadow.select(object.mark, field).is_ok(),
            Hint::Follows { space, address, writes } => {
                self.purpose = Purpose::Pointee;
                !address.mark.is(Mark::UNWRITTEN)
                    && self.shadow.follow(space, address.bits as i32, address.mark, writes).is_ok()
            }
            Hint::Declares { .. } | Hint::Freed { .. } => false,
        };
        self.bail_out_unless(is_ordinary)
    }
}
