//! The reference interpreter, with a mark on every value. It has all the rules, and makes all the reports.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Argument, Message};
use pilha_exec::reference::{Completed, Reference, describe_fault};
use pilha_isa::fault::Cause;
use pilha_isa::machine::Machine;
use pilha_isa::meaning::{Engine, Hint, Purpose, Role, Service, Transfer};
use pilha_isa::space::{Register, Space};
use pilha_isa::state::{Refusal, State, World};

use super::marked::{Marked, marked_values};
use super::shadow::{Cell, Mark, Shadow, Use};

const LOOP_WORK: usize = 1 << 12;

pub struct FullPath<'a> {
    reference: Reference<'a>,
    shadow: &'a mut Shadow,
    here: u32,
    purpose: Purpose,
    transfer: Option<Transfer>,
    accepted_tags: Option<u8>,
    /// The frame that static links have led to, and whether they went past the outermost.
    outer: Option<(i32, bool)>,
}

impl<'a> FullPath<'a> {
    pub fn new(reference: Reference<'a>, shadow: &'a mut Shadow) -> Self {
        let here = reference.state.address;
        FullPath {
            reference,
            shadow,
            here,
            purpose: Purpose::Bookkeeping,
            transfer: None,
            accepted_tags: None,
            outer: None,
        }
    }

    pub fn complete(self) -> Completed {
        if let Some(transfer) = self.transfer {
            self.shadow.transferred(
                transfer,
                self.reference.state.registers,
                self.reference.registers(),
                self.here,
            );
        }
        self.shadow.previous = self.here;
        self.reference.complete()
    }

    /// The first free cell of the stack.
    fn free(&self) -> i32 {
        self.reference.register(self.shadow.stack.pointer).wrapping_add(self.shadow.stack.to_free)
    }

    fn blaming<T>(&mut self, value: Marked, result: Result<T, Refusal>) -> Result<T, Refusal> {
        if result.is_err() {
            self.shadow.culprit = value.mark;
        }
        result
    }

    fn uses(&mut self, value: Marked) -> Result<(), Refusal> {
        if value.mark.is(Mark::UNWRITTEN) {
            self.shadow.report_value(Code::UninitializedValue, value.mark)
        } else {
            Ok(())
        }
    }

    #[inline(never)]
    fn check_place(
        &mut self,
        space: Space,
        address: Marked,
        purpose: Purpose,
        writes: bool,
    ) -> Result<(), Refusal> {
        if !matches!(purpose, Purpose::Variable | Purpose::Element) {
            return Ok(());
        }
        self.uses(address)?;
        let at = address.bits as i32;
        if let Some(model) = self.shadow.frames_apart
            && let Some(frame_pointer) = model.frame_pointer()
        {
            let top = self.reference.register(model.stack.pointer);
            if space == model.stack.space && at >= top {
                self.shadow.local_beyond(&model, at, self.reference.register(frame_pointer), top)?;
            }
        } else if self.shadow.frames_among_operands.is_some() {
            let free = self.free();
            if let Some((frame, is_too_deep)) = self.outer {
                self.shadow.outer_variable(at, frame, is_too_deep, purpose)?;
            }
            if (at >= free && !writes) || at < self.shadow.stack.floor {
                self.shadow.variable_beyond(at, free)?;
            }
        }
        Ok(())
    }
}

#[cold]
fn fault(machine: &dyn Machine, state: &State, cause: &'static Cause, values: &[Marked]) -> Refusal {
    describe_fault(machine, state, cause, &values.iter().map(|value| value.bits).collect::<Vec<_>>())
}

impl Shadow {
    #[cold]
    fn wrong_type(
        &mut self,
        machine: &dyn Machine,
        state: &State,
        cell: Cell,
        tags: u8,
        value: Marked,
    ) -> Result<(), Refusal> {
        let declared = Argument::Unknown(machine.datum(u64::from(tags.ilog2()) << 32, state).type_name());
        let message = Message::new("wrong-cell-type").with("value", machine.datum(value.bits, state));
        let involved = [(Some(cell.since), "cell-allocated"), (value.mark.maker(), "value-made")];
        self.report(Code::WrongCellType, message.with("cell", declared), &involved)
    }
}

impl Engine for FullPath<'_> {
    type Stop = Refusal;

    marked_values!(reference);

    fn reach(&mut self, space: Space, address: Marked, outside: &'static Cause) -> Result<(), Refusal> {
        let reached = self.reference.reach(space, address.bits, outside);
        self.blaming(address, reached)
    }

    #[inline(never)]
    fn load(&mut self, space: Space, address: Marked, outside: &'static Cause) -> Result<Marked, Refusal> {
        let purpose = std::mem::replace(&mut self.purpose, Purpose::Bookkeeping);
        let loaded = self.reference.load(space, address.bits, outside);
        let bits = self.blaming(address, loaded)?;
        self.check_place(space, address, purpose, false)?;
        let Some(cell) = self.shadow.cell(space, address.bits as i32) else { return Ok(Marked::plain(bits)) };
        let before = *cell;
        if purpose == Purpose::Pop && space == Space::Stack {
            match before.used_as {
                Use::Link | Use::Declared(_) => self.shadow.pops_variable(before)?,
                _ => (cell.used_as, cell.since) = (Use::Spent, self.here),
            }
        }
        Ok(Marked { bits, mark: before.mark })
    }

    #[inline(never)]
    fn store(
        &mut self,
        space: Space,
        address: Marked,
        value: Marked,
        outside: &'static Cause,
    ) -> Result<(), Refusal> {
        let purpose = std::mem::replace(&mut self.purpose, Purpose::Bookkeeping);
        let (at, here) = (address.bits as i32, self.here);
        let exists = (at as u32 as usize) < self.reference.state.memory(space).cells.len();
        let Some(&mut before) = self.shadow.cell(space, at).filter(|_| exists) else {
            self.shadow.culprit = address.mark;
            return Err(Refusal::Outside(space, at, outside));
        };
        self.check_place(space, address, purpose, true)?;
        if value.mark.is(Mark::DERIVED) {
            self.uses(value)?;
        }
        let mark = value.stored(here);
        let mut cell = Cell { mark, used_as: Use::Plain, since: here };
        let is_call = self.transfer == Some(Transfer::Call);
        match before.used_as {
            Use::Plain | Use::Spent => {}
            Use::Declared(accepted_tags) => {
                if !value.has_tag_among(accepted_tags) {
                    self.shadow.wrong_type(
                        self.reference.machine,
                        self.reference.state,
                        before,
                        accepted_tags,
                        value,
                    )?;
                }
                cell = Cell { mark, ..before };
            }
            _ if self.shadow.overwrite(space, at, before, purpose)? => cell = Cell { mark, ..before },
            _ => {}
        }
        if is_call {
            cell = Cell::linked(here, purpose);
        } else if let Some(accepted_tags) = self.accepted_tags {
            cell.used_as = Use::Declared(accepted_tags);
        } else if matches!(purpose, Purpose::Variable | Purpose::Element)
            && space == Space::Stack
            && at >= self.free()
            && cell.used_as == Use::Plain
        {
            cell.used_as = Use::Unclaimed;
            self.shadow.note_unclaimed(at);
        }
        self.shadow.cells[space as usize][at as u32 as usize] = cell;
        self.reference.store(space, address.bits, value.bits, outside)
    }

    fn require(
        &mut self,
        condition: Marked,
        cause: &'static Cause,
        values: &[Marked],
    ) -> Result<(), Refusal> {
        if self.likely(condition) {
            return Ok(());
        }
        self.shadow.culprit = condition.mark;
        Err(self.fault(cause, values))
    }

    #[inline(never)]
    fn go(&mut self, transfer: Transfer, target: Marked) -> Result<(), Refusal> {
        let gone = self.reference.go(transfer, target.bits);
        self.blaming(target, gone)?;
        self.transfer = Some(transfer);
        if transfer == Transfer::Return {
            if !target.mark.is(Mark::RETURN_ADDRESS) && !self.reference.halts() {
                self.shadow.report_value(Code::NoReturnAddress, target.mark)?;
            }
            if !self.shadow.unclaimed.is_empty() {
                self.shadow
                    .leave_unclaimed_cells(self.reference.state.register(self.shadow.stack.pointer))?;
            }
        }
        Ok(())
    }

    fn halt(&mut self) -> Result<(), Refusal> {
        self.shadow.leave_unclaimed_cells(self.reference.register(self.shadow.stack.pointer))?;
        self.reference.halt()
    }

    fn fault(&mut self, cause: &'static Cause, values: &[Marked]) -> Refusal {
        fault(self.reference.machine, self.reference.state, cause, values)
    }

    fn serve(&mut self, service: Service, argument: Marked) -> Result<Marked, Refusal> {
        self.uses(argument)?;
        let served = self.reference.serve(service, argument.bits);
        self.blaming(argument, served).map(Marked::plain)
    }

    fn concretize(&mut self, value: Marked) -> Result<u64, Refusal> {
        // Such an instruction loops, perhaps over a million cells.
        self.shadow.work += LOOP_WORK;
        self.reference.concretize(value.bits)
    }

    fn host(&mut self, action: impl FnOnce(&mut World) -> Result<(), Refusal>) -> Result<(), Refusal> {
        self.reference.host(action)
    }

    #[inline(never)]
    fn hint(&mut self, hint: Hint<Marked>) -> Result<(), Refusal> {
        match hint {
            Hint::Access(purpose) => self.purpose = purpose,
            Hint::Moved(cells) => self.shadow.moved(self.free(), cells, self.here),
            Hint::Declares { accepted_tags } => self.accepted_tags = Some(accepted_tags),
            Hint::Entered { .. } | Hint::Exits => {}
            Hint::Dereferences(value) if value.mark.is(Mark::REFERENCE) => {}
            Hint::Dereferences(value) => self.shadow.report_value(Code::NotAnArray, value.mark)?,
            Hint::Indexes { array, as_bytes } => self.shadow.index(array.mark, as_bytes)?,
            Hint::Selects { object, field } => self.shadow.select(object.mark, field)?,
            Hint::Follows { space, address, writes } => {
                self.uses(address)?;
                self.purpose = Purpose::Pointee;
                self.shadow.follow(space, address.bits as i32, address.mark, writes)?;
            }
            Hint::Freed { space, address } => self.shadow.free(space, address.bits as i32, self.here),
        }
        Ok(())
    }
}
