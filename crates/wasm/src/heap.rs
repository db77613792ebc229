//! Which blocks to draw of a heap that has too many. No machine collects garbage, so the first ones are seldom in use.

use std::collections::{BTreeMap, VecDeque};

use pilha_debug::{Excerpt, Extent, Scene, Slot, View};
use pilha_isa::inspect::Block;

/// Takes the blocks that are nearest to the stack, the frames and the globals. The first blocks fill the rest.
pub fn prefer_reached(
    view: &mut View,
    scene: Scene<'_>,
    extent: Extent,
    mut mark: impl FnMut(&mut Excerpt<Slot>),
) {
    if view.blocks.total == view.blocks.shown.len() {
        return;
    }
    let frames = view.frames.shown.iter().map(|(_, slots)| slots);
    let mut waiting: VecDeque<Block> =
        [&view.stack, &view.globals].into_iter().chain(frames).flat_map(referred).collect();
    let mut first = std::mem::take(&mut view.blocks.shown).into_iter().map(|(block, _)| block);
    let mut chosen = BTreeMap::new();
    while chosen.len() < extent.blocks
        && let Some(block) = waiting.pop_front().or_else(|| first.next())
    {
        chosen.entry(block.reference).or_insert_with(|| {
            let mut slots = scene.elements(&block, extent.cells);
            mark(&mut slots);
            waiting.extend(referred(&slots));
            (block, slots)
        });
    }
    view.blocks.shown = chosen.into_values().collect();
}

fn referred(slots: &Excerpt<Slot>) -> impl Iterator<Item = Block> {
    slots.shown.iter().filter_map(|slot| slot.block.clone())
}
