//! The rules for blocks that a program allocates and frees, and for objects.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_isa::meaning::Role;
use pilha_isa::space::Space;
use pilha_isa::state::Refusal;

use super::Mode;
use super::marked::Marked;
use super::shadow::{Block, Cell, Mark, Shadow, Use};

impl Shadow {
    /// Notes a new block, object or array, and gives the mark of a reference to it.
    pub(super) fn created(&mut self, role: Role<Marked>, here: u32) -> Mark {
        match role {
            Role::Block { space, address, cells, header } => {
                self.allocate(space, address.bits as i32, cells.bits as i32, header, here)
            }
            Role::Object { fields } => _ = self.fields.insert(here, fields),
            Role::Bytes => return Mark::made_at(here).with(Mark::REFERENCE | Mark::BYTES),
            Role::Reference | Role::OuterFrame { .. } => {}
        }
        Mark::made_at(here).with(Mark::REFERENCE)
    }

    /// A negative address says that nothing was allocated.
    fn allocate(&mut self, space: Space, address: i32, cells: i32, header: i32, here: u32) {
        if address < 0 {
            return;
        }
        let cells = cells.max(1);
        let unwritten = Mark::made_at(here).with(Mark::UNWRITTEN);
        let fresh = Cell { mark: unwritten, used_as: Use::Block, since: here };
        self.reach(space, address.saturating_add(cells));
        self.range(space, address, address.saturating_add(cells)).fill(fresh);
        self.range(space, address - header, address).fill(Cell {
            mark: Mark::made_at(here),
            used_as: Use::Header,
            since: here,
        });
        self.blocks.insert(address, Block { cells, header, allocated_at: here });
    }

    /// A block may lie where the program has not been yet.
    fn reach(&mut self, space: Space, end: i32) {
        let cells = &mut self.cells[space as usize];
        cells.resize(cells.len().max(end as usize), Cell::default());
    }

    pub(super) fn free(&mut self, space: Space, address: i32, here: u32) {
        let Some(Block { cells, header, allocated_at }) = self.blocks.remove(&address) else { return };
        self.freed.insert((address, allocated_at), here);
        for cell in self.range(space, address - header, address.saturating_add(cells)) {
            *cell = Cell { mark: Mark::made_at(allocated_at), used_as: Use::Freed, since: here };
        }
    }

    pub(super) fn follow(
        &mut self,
        space: Space,
        address: i32,
        pointer: Mark,
        writes: bool,
    ) -> Result<(), Refusal> {
        let Some(&mut cell) = self.cell(space, address) else { return Ok(()) };
        let made = (pointer.maker(), "value-made");
        let (code, involved) = match cell.used_as {
            Use::Freed => (
                Code::UseAfterFree,
                [(Some(cell.since), "block-freed"), (cell.mark.maker(), "block-allocated")],
            ),
            // The cell is in use again, but the pointer is from another allocation.
            Use::Block if pointer.is(Mark::REFERENCE) && pointer.maker() != Some(cell.since) => {
                let freed_at = pointer.maker().and_then(|maker| self.freed.get(&(address, maker)).copied());
                (Code::UseAfterFree, [(freed_at, "block-freed"), (pointer.maker(), "block-allocated")])
            }
            Use::Header if writes => (Code::HeaderOverwritten, [(Some(cell.since), "block-allocated"), made]),
            Use::Plain if space != self.stack.space => {
                let before = self.blocks.range(..address).next_back();
                (
                    Code::OutsideBlock,
                    [(before.map(|(_, block)| block.allocated_at), "sanitizer-block-before"), made],
                )
            }
            _ => return Ok(()),
        };
        self.report(code, Message::new(code.name()).with("address", address), &involved)
    }

    pub(super) fn select(&mut self, object: Mark, field: i32) -> Result<(), Refusal> {
        let maker = object.maker();
        if !object.is(Mark::REFERENCE) {
            return self.report(Code::NotAnArray, Message::new("not-an-object"), &[(maker, "value-made")]);
        }
        match maker.and_then(|maker| self.fields.get(&maker)) {
            Some(&fields) if field >= fields => {
                let message = Message::new("outside-object").with("field", field).with("fields", fields);
                self.report(Code::OutsideBlock, message, &[(maker, "object-made")])
            }
            _ => Ok(()),
        }
    }

    /// Judges an access to an element by the kind of its array.
    pub(super) fn index(&mut self, array: Mark, as_bytes: bool) -> Result<(), Refusal> {
        if array.is(Mark::BYTES) == as_bytes {
            return Ok(());
        }
        let id = if as_bytes { "byte-in-word-array" } else { "word-in-byte-array" };
        self.report(Code::WrongElementSize, Message::new(id), &[(array.maker(), "array-made")])
    }

    /// The report for a program that ends with blocks still allocated.
    pub fn leaks(&self) -> Option<Diagnostic> {
        const MOST_NAMED: usize = 8;
        let mut sites: Vec<u32> = self.blocks.values().map(|block| block.allocated_at).collect();
        sites.sort_unstable();
        let mut groups = sites.chunk_by(|first, second| first == second).take(MOST_NAMED);
        let first = groups.next().filter(|_| self.mode == Mode::Report)?;
        let leak = Diagnostic::error(Code::MemoryLeak).with("count", sites.len()).with("own", first.len());
        Some(groups.fold(leak.at_address(first[0]), |leak, group| {
            leak.involving(group[0], Message::new("sanitizer-leaked").with("own", group.len()))
        }))
    }
}
