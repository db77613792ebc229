//! What the µJVM and its ancestor MicroJava have in common: two stacks, frames, arrays, the shape of
//! an object file and the syntax of assembly.

pub mod editing;
pub mod frames;
pub mod header;
pub mod lexer;
pub mod lint;
pub mod meaning;
pub mod reader;
pub mod strings;

use std::collections::BTreeMap;

use meaning::{FREE, STACK};
use pilha_base::Catalogues;
use pilha_base::text::CodePage;
use pilha_isa::layout::{Layout, PastEnd};
use pilha_isa::space::{RegisterLayout, Size, Space, SpaceLayout};
use pilha_isa::state::State;

pub static CATALOGUES: Catalogues = pilha_base::catalogues!();
pub const ENTRY_LABEL: &str = "_main_";

/// `frame_cells` is the size of the frame stack in the course's VM.
pub fn layout(code_size: u32, entry: u32, data_size: u32, frame_cells: u32) -> Layout {
    let register = |name, initial, points_into| RegisterLayout { name, initial, points_into };
    let stack = |cells| SpaceLayout::stack(Size::Course(cells)).of_integers();
    let globals = SpaceLayout::stack(Size::Fixed(data_size)).of_integers();
    Layout {
        code: 0..code_size,
        entry,
        past_end: PastEnd::Faults,
        ends_at_start: false,
        registers: vec![
            register("ESP", 0, Some(Space::Stack)),
            register("SP", 0, Some(Space::Frames)),
            register("FP", 0, Some(Space::Frames)),
            register("FREE", 1, None),
        ],
        spaces: Layout::spaces(&[
            (Space::Stack, stack(30).named("estack", "bytecode-space-expressions")),
            (Space::Frames, stack(frame_cells).named("pstack", "bytecode-space-frames")),
            (Space::Globals, globals.named("data", "bytecode-space-globals")),
            (Space::Heap, SpaceLayout::heap(Size::Course(100_000)).of_integers()),
        ]),
        stack: STACK,
        forgets_popped: true,
        frames: Some(frames::MODEL),
        code_page: CodePage::Western,
    }
}

pub fn heap_in_use(state: &State) -> u64 {
    (state.register(FREE) - 1) as u64
}

/// The number that these bytes spell, most significant first.
pub fn big_endian(bytes: &[u8]) -> i32 {
    bytes.iter().fold(0, |high, &byte| high << 8 | i32::from(byte))
}

/// Names for the entry and for each target, given with whether it is called, where an instruction starts.
pub fn labels(
    targets: impl Iterator<Item = (u32, bool)>,
    entry: u32,
    addresses: &[u32],
) -> BTreeMap<u32, String> {
    let mut labels = BTreeMap::new();
    for (target, is_called) in targets {
        if is_called || !labels.contains_key(&target) {
            labels.insert(target, format!("{}{target}", if is_called { 'F' } else { 'L' }));
        }
    }
    labels.insert(entry, ENTRY_LABEL.to_owned());
    labels.retain(|address, _| addresses.binary_search(address).is_ok());
    labels
}
