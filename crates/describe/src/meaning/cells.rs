//! The walker's registers, memories and stack. A load sees the instruction's own stores, which are still waiting.

use pilha_isa::fault::{Cause, STACK_OVERFLOW, STACK_UNDERFLOW};
use pilha_isa::frame_model::{Base, LinkRole};
use pilha_isa::meaning::{Binary, Engine, Hint, Purpose, Relation, Role, Transfer};
use pilha_isa::space::Space;

use super::value::{Done, Got, Store, Value, Walker};
use crate::causes::{BAD_ADDRESS, BAD_LINK, BAD_REGISTER};
use crate::model::{Action, BASE, Home, Memory, TOP, Type};

/// With more stores waiting, a load finds its own in a table instead of comparing with each.
const MOST_COMPARED_STORES: usize = 32;

impl<E: Engine> Walker<'_, E> {
    pub fn get(&mut self, home: Home) -> Got<E> {
        match home {
            Home::Cell(address) => {
                let value =
                    self.load(Space::Marks, self.integer(address), Purpose::Bookkeeping, &BAD_REGISTER)?;
                Ok(value.with_kind(Some(Type::Int)))
            }
            Home::Register(register) => {
                let value =
                    self.registers[register.0].unwrap_or_else(|| self.fresh(Type::Int, self.e.get(register)));
                Ok(*self.registers[register.0].insert(value))
            }
        }
    }

    pub fn set(&mut self, home: Home, value: Value<E::Value>) -> Done<E> {
        let value = self.expect(value, Type::Int)?;
        match home {
            Home::Cell(address) => {
                self.store(Space::Marks, self.integer(address), value, Purpose::Bookkeeping, &BAD_REGISTER)
            }
            Home::Register(TOP) if self.model.stack.is_some() => self.set_top(value),
            Home::Register(register) => {
                self.e.set(register, value.bits);
                self.registers[register.0] = Some(value);
                Ok(())
            }
        }
    }

    fn top(&mut self) -> Got<E> {
        self.get(Home::Register(TOP))
    }

    fn move_top(&mut self, top: Value<E::Value>) {
        self.e.set(TOP, top.bits);
        self.registers[TOP.0] = Some(top);
    }

    /// Tells the tools what the last raise of the top was. Handouts write a push as `s := s + 1; M[s] := k`, in either
    /// order, so cells that the instruction also writes are pushed. Any others are claimed for variables.
    pub fn settle_raise(&mut self) -> Done<E> {
        let cells = std::mem::take(&mut self.raised);
        if cells == 0 {
            return Ok(());
        }
        let top = self.top()?;
        let free = self.plus(top, self.model.stack_or_empty().to_free);
        let is_new = |store: &Store<E::Value>| {
            let depth = free.distance_from(&store.address);
            store.space == Space::Stack
                && !store.is_fill
                && depth.is_some_and(|depth| (1..=cells).contains(&depth))
        };
        let written = self.stores.iter().filter(|store| is_new(store)).count();
        // The call of a closure leaves its static link where it is.
        let is_call = written > 0 && matches!(self.transfer, Some((Transfer::Call, _)));
        if written < cells as usize && !is_call {
            return self.e.hint(Hint::Moved(cells));
        }
        self.stores.iter_mut().filter(|store| is_new(store)).for_each(|store| store.purpose = Purpose::Push);
        Ok(())
    }

    fn set_top(&mut self, top: Value<E::Value>) -> Done<E> {
        self.settle_raise()?;
        let (stack, moved) = (self.model.stack_or_empty(), top.distance_from(&self.top()?));
        if moved.is_some_and(|cells| cells > 0) {
            self.e.reach(Space::Stack, self.plus(top, stack.to_free - 1).bits, &STACK_OVERFLOW)?;
        } else {
            let is_inside = self.compare(top, Relation::GreaterOrEqual, stack.floor - stack.to_free);
            self.require(is_inside, &STACK_UNDERFLOW, &[])?;
        }
        self.move_top(top);
        // No stack is this large, and the tools add the distance to addresses.
        match moved.filter(|cells| cells.unsigned_abs() < 1 << 29) {
            Some(cells @ 1..) => self.raised = cells,
            Some(cells) => self.e.hint(Hint::Moved(cells))?,
            None => {}
        }
        Ok(())
    }

    pub fn push(&mut self, value: Value<E::Value>) -> Done<E> {
        self.settle_raise()?;
        let top = self.top()?;
        let address = self.plus(top, self.model.stack_or_empty().to_free);
        self.store(Space::Stack, address, value, Purpose::Push, &STACK_OVERFLOW)?;
        self.move_top(self.plus(top, 1));
        Ok(())
    }

    pub fn pop(&mut self) -> Got<E> {
        self.settle_raise()?;
        let top = self.top()?;
        let value = self.stack_cell(top, Purpose::Pop)?;
        self.move_top(self.plus(top, -1));
        Ok(value)
    }

    pub fn peek(&mut self, depth: Value<E::Value>) -> Got<E> {
        let is_below_top = self.compare(depth, Relation::GreaterOrEqual, 0);
        self.require(is_below_top, &STACK_UNDERFLOW, &[])?;
        let top = self.top()?;
        let lower = self.subtract(top, depth);
        self.stack_cell(lower, Purpose::Bookkeeping)
    }

    /// The cell that would be the top one if the pointer had this value.
    fn stack_cell(&mut self, pointer: Value<E::Value>, purpose: Purpose) -> Got<E> {
        let stack = self.model.stack_or_empty();
        let address = self.plus(pointer, stack.to_free - 1);
        if stack.floor != 0 {
            self.e.reach(Space::Stack, self.plus(address, -stack.floor).bits, &STACK_UNDERFLOW)?;
        }
        self.load(Space::Stack, address, purpose, &STACK_UNDERFLOW)
    }

    /// The base of the frame that is so many static links away.
    pub fn outer(&mut self, levels: Value<E::Value>) -> Got<E> {
        let frames = self.model.frame.as_ref().expect("the parser refuses `outer` without a frame");
        let link = frames.links.iter().find(|link| link.0 == LinkRole::StaticLink).map_or(0, |link| link.1);
        let mut frame =
            self.get(if self.model.has_frame_pointer() { Home::Register(BASE) } else { Home::Cell(0) })?;
        for _ in 0..self.count(levels)? {
            self.count_statement()?;
            let cell = self.load(Space::Stack, self.plus(frame, link), Purpose::Bookkeeping, &BAD_LINK)?;
            let outer = self.expect(cell, Type::Int)?;
            let bits = self.e.speculate(outer.bits);
            frame = outer.with_bits(self.e.annotate(bits, Role::OuterFrame { of: frame.bits }));
        }
        Ok(frame)
    }

    /// Native code follows these by itself.
    pub fn is_stack_pointer(&self, home: Home) -> bool {
        let base = self.model.base();
        matches!(home, Home::Register(own) if (own == TOP && self.model.stack.is_some()) || base == Some(Base::Register(own)))
    }

    pub fn holds_bases(&self, memory: &Memory) -> bool {
        let base = self.model.base();
        memory.is_bank || matches!(base, Some(Base::Display { space, .. }) if space == memory.space)
    }

    /// A register in an address is mostly a frame's base, which a loop leaves alone. If native code assumes its value,
    /// the variables have constant addresses, and can stay in the host's registers.
    pub fn as_base(&mut self, value: Value<E::Value>) -> Value<E::Value> {
        if self.is_in_address && value.known().is_none() {
            value.with_bits(self.e.speculate(value.bits))
        } else {
            value
        }
    }

    fn access(&self, memory: &Memory, is_variable: bool) -> (Purpose, &'static Cause) {
        let keeps_frames =
            [Action::Calls, Action::Returns, Action::SetsBase].iter().any(|&action| self.does(action));
        let purpose = match memory.space {
            Space::Stack if is_variable => Purpose::Variable,
            Space::Stack if !keeps_frames => Purpose::Pointee,
            _ => Purpose::Bookkeeping,
        };
        (purpose, if memory.is_bank { &BAD_REGISTER } else { &BAD_ADDRESS })
    }

    fn is_counter(&mut self, space: Space, address: Value<E::Value>) -> Result<bool, E::Stop> {
        let Some((_, counter)) = self.model.counter.filter(|&(own, _)| own == space) else {
            return Ok(false);
        };
        let is_it = self.compare(address, Relation::Equal, counter);
        self.decide(is_it)
    }

    pub fn read_cell(&mut self, memory: &Memory, address: Value<E::Value>, is_variable: bool) -> Got<E> {
        if self.is_counter(memory.space, address)? {
            return Ok(self
                .transfer
                .map_or(self.integer(self.instruction.next as i32), |(_, target)| target));
        }
        let (purpose, outside) = self.access(memory, is_variable);
        self.load(memory.space, address, purpose, outside)
    }

    pub fn write_cell(
        &mut self,
        memory: &Memory,
        address: Value<E::Value>,
        is_variable: bool,
        value: Value<E::Value>,
    ) -> Done<E> {
        if self.is_counter(memory.space, address)? {
            self.transfer = Some((Transfer::Jump, self.expect(value, Type::Int)?));
            return Ok(());
        }
        let (purpose, outside) = self.access(memory, is_variable);
        self.store(memory.space, address, value, purpose, outside)
    }

    fn store(
        &mut self,
        space: Space,
        address: Value<E::Value>,
        value: Value<E::Value>,
        purpose: Purpose,
        outside: &'static Cause,
    ) -> Done<E> {
        self.e.reach(space, address.bits, outside)?;
        let is_fill = self.open_loops > 0 && value.known().is_some();
        self.stores.push(Store { space, address, value, purpose, is_fill, outside });
        Ok(())
    }

    fn load(
        &mut self,
        space: Space,
        address: Value<E::Value>,
        purpose: Purpose,
        outside: &'static Cause,
    ) -> Got<E> {
        if let Some(index) = self.waiting_store(space, address)? {
            return Ok(self.stores[index].value);
        }
        self.e.hint(Hint::Access(purpose))?;
        let cell = self.e.load(space, address.bits, outside)?;
        Ok(self.unpack(cell))
    }

    /// The last store of this instruction to the cell.
    fn waiting_store(&mut self, space: Space, address: Value<E::Value>) -> Result<Option<usize>, E::Stop> {
        if self.stores.len() > MOST_COMPARED_STORES {
            return self.look_up_store(space, address);
        }
        // The last store that is surely to this cell, and whether all the later ones are to others.
        let (mut found, mut others_differ) = (None, None);
        for (index, store) in self.stores.iter().enumerate().rev().filter(|(_, store)| store.space == space) {
            match store.address.distance_from(&address) {
                Some(0) => {
                    found = Some(index);
                    break;
                }
                Some(_) => {}
                None => {
                    let differs =
                        self.e.binary(Binary::Compare(Relation::NotEqual), store.address.bits, address.bits);
                    others_differ =
                        Some(others_differ.map_or(differs, |all| self.e.binary(Binary::And, all, differs)));
                }
            }
        }
        let Some(others_differ) = others_differ else { return Ok(found) };
        self.count_guard()?;
        if self.e.likely(others_differ) { Ok(found) } else { self.look_up_store(space, address) }
    }

    fn look_up_store(&mut self, space: Space, address: Value<E::Value>) -> Result<Option<usize>, E::Stop> {
        let (mut last_stores, entered) = self.store_index.take().unwrap_or_default();
        for index in entered..self.stores.len() {
            let cell = (self.stores[index].space, self.concretize(self.stores[index].address)?);
            last_stores.insert(cell, index);
        }
        let found = last_stores.get(&(space, self.concretize(address)?)).copied();
        self.store_index = Some((last_stores, self.stores.len()));
        Ok(found)
    }
}
