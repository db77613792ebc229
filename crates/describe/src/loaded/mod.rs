//! A program loaded for a described machine. All described machines share this one type, and so one copy of each engine.

mod editing;
mod fuzzing;
mod inspect;
mod layout;
mod roles;
mod text;

use std::collections::{HashMap, HashSet};
use std::sync::OnceLock;

pub use fuzzing::grammar;
use pilha_base::datum::Datum;
use pilha_isa::layout::Layout;
use pilha_isa::machine::{Machine, Row, Switches, sweep};
use pilha_isa::meaning::{Engine, Meaning, from_integer};
use pilha_isa::state::State;
use pilha_program::Loaded;

use crate::files::{Entry, Image};
use crate::meaning::{self, Instruction, Outline, Selector};
use crate::model::{self, Action, Kind, Model};

/// Walking a meaning takes about as long as this many steps with a shortcut.
const WALKED_STEP: usize = 40;

pub struct Described {
    model: &'static Model,
    selector: Option<&'static Selector>,
    image: Image,
    /// By address from the code's start.
    instructions: Vec<Instruction>,
    layout: Layout,
    step_cost: u64,
    /// Made when `why` first asks for its forms.
    templates: OnceLock<Vec<Entry>>,
    /// The addresses that the main program reaches without a call. Made when a backtrace first needs them.
    main_code: OnceLock<HashSet<u32>>,
}

/// Without a selector no instruction gets a shortcut.
pub fn load(model: &'static Model, selector: Option<&'static Selector>, mut image: Image) -> Loaded {
    let (spans, labels) = (std::mem::take(&mut image.spans), std::mem::take(&mut image.labels));
    let dialect = model.dialect_name();
    Loaded { dialect, spans, labels, ..Loaded::new(Described::new(model, selector, image)) }
}

impl Described {
    pub fn new(model: &'static Model, selector: Option<&'static Selector>, image: Image) -> Self {
        let mut chosen = HashMap::new();
        let mut prepare = |(here, &(entry, length)): (u32, &(Entry, u32))| match entry {
            Entry::Unknown(_) => Instruction::UNKNOWN,
            Entry::Gap => Instruction::HALT,
            Entry::Instruction { row, mut operands } => {
                let typed = operands.iter_mut().zip(&model.rows[row].form.operands);
                typed
                    .filter(|(_, own)| own.kind == Kind::NewLabel)
                    .for_each(|(number, _)| *number = here as i32);
                let uses_address = model.rows[row].body.does.has(Action::UsesAddress);
                let (here, next) = if uses_address { (here, here + length) } else { (0, 0) };
                let walked = Instruction::walked(model, row, operands, here, next);
                *chosen
                    .entry(walked)
                    .or_insert_with(|| selector.and_then(|own| own.choose(&walked)).unwrap_or(walked))
            }
        };
        let instructions: Vec<_> = (model.code.start..).zip(&image.entries).map(&mut prepare).collect();
        let walked = instructions.iter().filter(|instruction| !instruction.has_shortcut()).count();
        let step_cost = 1 + (WALKED_STEP * walked / instructions.len().max(1)) as u64;
        let layout = layout::without_frames(model, &image);
        let mut described = Described {
            model,
            selector,
            image,
            instructions,
            layout,
            step_cost,
            templates: OnceLock::new(),
            main_code: OnceLock::new(),
        };
        described.layout.frames = described.frame_model();
        described
    }

    /// The share of its instructions that have a shortcut, as a count and the total.
    pub fn shortcuts(&self) -> (usize, usize) {
        let addresses = self.addresses();
        (
            addresses.iter().filter(|&&address| self.instruction(address).has_shortcut()).count(),
            addresses.len(),
        )
    }

    fn index(&self, address: u32) -> usize {
        address.wrapping_sub(self.model.code.start) as usize
    }

    /// Any address outside the listing is a gap.
    fn entry(&self, address: u32) -> Entry {
        self.image.entries.get(self.index(address)).map_or(Entry::Gap, |&(entry, _)| entry)
    }

    fn after(&self, address: u32) -> u32 {
        address.saturating_add(self.image.entries.get(self.index(address)).map_or(1, |&(_, length)| length))
    }

    fn instruction(&self, address: u32) -> Instruction {
        self.instructions.get(self.index(address)).copied().unwrap_or(Instruction::HALT)
    }

    fn row_at(&self, address: u32) -> Option<&'static model::Row> {
        if let Entry::Instruction { row, .. } = self.entry(address) {
            Some(&self.model.rows[row])
        } else {
            None
        }
    }

    fn does(&self, address: u32, action: Action) -> bool {
        self.row_at(address).is_some_and(|row| row.body.does.has(action))
    }

    fn outline(&self, address: u32) -> Outline {
        meaning::outline(&self.instruction(address))
    }

    /// The addresses that the listing sets.
    fn written(&self) -> impl Iterator<Item = u32> {
        self.addresses().into_iter().filter(|&address| self.entry(address) != Entry::Gap)
    }
}

impl Meaning for Described {
    type Instruction = Instruction;

    const FAULTING: Instruction = Instruction::UNKNOWN;

    fn fetch(&self, address: u32, _: Switches) -> (Instruction, u32) {
        (self.instruction(address), self.after(address))
    }

    #[inline(always)]
    fn execute<E: Engine>(e: &mut E, instruction: &Instruction) -> Result<(), E::Stop> {
        instruction.execute(e)
    }
}

impl Machine for Described {
    fn layout(&self) -> &Layout {
        &self.layout
    }

    fn step_cost(&self) -> u64 {
        self.step_cost
    }

    fn boot(&self, state: &mut State) {
        state.world.texts = self.image.texts.clone();
        for &(space, address, value) in &self.model.initial_cells {
            let memory = state.memory_mut(space);
            memory.grow_quietly(address as usize + 1);
            // `--stack-size` may have taken the cell away.
            if let Some(cell) = memory.cells.get_mut(address as usize) {
                *cell = from_integer(value);
            }
        }
    }

    fn row(&self, address: u32) -> Row {
        let effect = self.row_at(address).map_or("", |row| &row.effect);
        Row {
            text: self.spell_entry(self.entry(address), address, &|_| None),
            next: self.after(address),
            effect,
        }
    }

    fn listed(&self, address: u32) -> String {
        format!("{address:3}: {}", self.row(address).text)
    }

    fn listing(&self) -> String {
        self.written().map(|address| self.listed(address) + "\n").collect()
    }

    fn assembly(&self) -> String {
        self.with_labels()
    }

    fn object(&self) -> Vec<u8> {
        self.file()
    }

    fn datum(&self, cell: u64, state: &State) -> Datum {
        meaning::datum(cell, &state.world.texts)
    }

    fn addresses(&self) -> Vec<u32> {
        // Of the gaps after the listing only the first counts. It ends any run that comes to it.
        let end = self.layout.code.end.min(self.layout.code.start + self.image.entries.len() as u32 + 1);
        sweep(self.layout.code.start, end, |address| self.after(address))
    }
}
