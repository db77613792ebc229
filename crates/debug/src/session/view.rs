//! The state at one step, in the same shape for every machine and of bounded size.

use pilha_base::datum::Datum;
use pilha_base::diagnostic::Message;
use pilha_isa::inspect::{Block, Cells};
use pilha_isa::space::{Cell, Space};

use super::Session;
use crate::scene::{Frame, Scene, Slot};

/// The most that a view holds of each kind.
#[derive(Clone, Copy, Debug)]
pub struct Extent {
    pub frames: usize,
    pub blocks: usize,
    /// Of the stack, the globals, one frame or one block.
    pub cells: usize,
}

/// Some items of a list.
#[derive(Clone, Debug, PartialEq)]
pub struct Excerpt<T> {
    pub shown: Vec<T>,
    pub total: usize,
    /// There are more than `total`, which would have taken long to count.
    pub is_uncounted: bool,
}

impl<T> Excerpt<T> {
    fn of<I>(mut items: impl Iterator<Item = I>, most: usize, show: impl Fn(I) -> T) -> Self {
        const MOST_COUNTED: usize = 5000;
        let shown: Vec<T> = items.by_ref().take(most).map(show).collect();
        let total = match items.size_hint() {
            (left, Some(at_most)) if left == at_most => {
                return Excerpt { total: shown.len() + left, shown, is_uncounted: false };
            }
            _ => shown.len() + items.by_ref().take(MOST_COUNTED).count(),
        };
        Excerpt { shown, total, is_uncounted: items.next().is_some() }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RegisterView {
    pub name: &'static str,
    pub value: i32,
    /// The last step changed it.
    pub changed: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct View {
    pub step: u64,
    pub address: u32,
    pub registers: Vec<RegisterView>,
    /// Innermost first.
    pub frames: Excerpt<(Frame, Excerpt<Slot>)>,
    /// The expression stack, top first.
    pub stack: Excerpt<Slot>,
    pub globals: Excerpt<Slot>,
    pub blocks: Excerpt<(Block, Excerpt<Slot>)>,
    /// What the last step read.
    pub reads: Excerpt<Cell>,
    /// What the last step wrote, each with its old value.
    pub writes: Excerpt<(Cell, Datum)>,
    pub sentence: Message,
}

impl Scene<'_> {
    /// The first elements or fields of a block.
    pub fn elements(self, block: &Block, most: usize) -> Excerpt<Slot> {
        Excerpt::of(0..block.length(), most, |index| self.element_of(block, index))
    }
}

impl Session {
    /// It takes `&mut` only to try the next instruction, and leaves the state as it was.
    pub fn view(&mut self, extent: Extent) -> View {
        let sentence = self.sentence();
        let (scene, last) = (self.scene(), self.last_step());
        let (machine, state) = (scene.machine, scene.state);
        let slots = |cells: &Cells, frame: Option<&Frame>| {
            Excerpt::of(cells.iter(), extent.cells, |cell| scene.slot(cell, frame))
        };
        let registers = machine.layout().registers.iter().enumerate().map(|(index, register)| RegisterView {
            name: register.name,
            value: state.registers[index],
            changed: last.is_some_and(|record| record.registers_before[index] != state.registers[index]),
        });
        // The marks are the allocator's own business.
        let reads = last.iter().flat_map(|record| &record.reads).filter(|cell| cell.space != Space::Marks);
        let writes =
            last.iter().flat_map(|record| &record.writes).filter(|(cell, _)| cell.space != Space::Marks);
        View {
            step: state.steps,
            address: state.address,
            registers: registers.collect(),
            frames: Excerpt::of(scene.frames(), extent.frames, |frame| {
                let slots = slots(&frame.activation.cells, Some(&frame));
                (frame, slots)
            }),
            stack: Excerpt::of(scene.operands().iter().rev(), extent.cells, |cell| scene.slot(cell, None)),
            globals: slots(&scene.globals(), None),
            blocks: Excerpt::of(machine.blocks(state), extent.blocks, |block| {
                let slots = scene.elements(&block, extent.cells);
                (block, slots)
            }),
            reads: Excerpt::of(reads, extent.cells, |&cell| cell),
            writes: Excerpt::of(writes, extent.cells, |&(cell, old)| (cell, machine.datum(old, state))),
            sentence,
        }
    }
}
