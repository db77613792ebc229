//! A state as a person sees it: frames, and cells that have names.

use pilha_base::datum::Datum;
use pilha_isa::debug_info::DebugInfo;
use pilha_isa::frame_model::LinkRole;
use pilha_isa::inspect::{Activation, Block, Cells, Inspect, Names, activations};
use pilha_isa::source_map::{Function, Variable};
use pilha_isa::space::Cell;
use pilha_isa::state::State;

#[derive(Clone, Copy)]
pub struct Scene<'a> {
    pub machine: &'a dyn Inspect,
    pub info: &'a DebugInfo,
    pub state: &'a State,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame {
    pub activation: Activation,
    /// The next instruction, or in an outer frame the call under way.
    pub address: u32,
}

/// A cell with its meaning.
#[derive(Clone, Debug, PartialEq)]
pub struct Slot {
    pub cell: Cell,
    /// An expression for it: a variable's name, `local[1]`, or the cell's own name.
    pub name: String,
    pub role: Option<LinkRole>,
    pub value: Datum,
    /// The base of the frame that a link leads to.
    pub frame: Option<i32>,
    /// The block that an array variable refers to.
    pub block: Option<Block>,
}

impl<'a> Scene<'a> {
    /// Innermost first, and never none.
    pub fn frames(self) -> impl Iterator<Item = Frame> + 'a {
        let mut address = self.state.address;
        activations(self.machine, self.state).map(move |activation| {
            let caller = activation.call.unwrap_or(address);
            Frame { activation, address: std::mem::replace(&mut address, caller) }
        })
    }

    pub fn function(self, frame: &Frame) -> Option<&'a Function> {
        self.info.function_at(frame.address).or_else(|| self.info.function_at(frame.activation.entry))
    }

    pub fn frame_name(self, frame: &Frame) -> String {
        match (self.function(frame), frame.activation.call) {
            (Some(function), _) => function.name.clone(),
            (None, Some(call)) => (self.machine.callee_name(call))
                .or_else(|| self.code_name(frame.activation.entry))
                .unwrap_or_else(|| format!("@{}", frame.activation.entry)),
            (None, None) => self.code_name(frame.activation.entry).unwrap_or_else(|| "<main>".to_owned()),
        }
    }

    /// The function or the label that starts at an address.
    pub fn code_name(self, address: u32) -> Option<String> {
        let function = self.info.function_at(address).filter(|function| function.code.start == address);
        function.map(|function| function.name.as_str()).or(self.info.label_at(address)).map(str::to_owned)
    }

    /// The instruction's text, unless the address is past the code.
    pub fn instruction(self, address: u32) -> Option<String> {
        self.machine.layout().code.contains(&address).then(|| self.machine.row(address).text)
    }

    /// The address of the next instruction, then the machine's own registers.
    pub fn registers(self) -> impl Iterator<Item = (&'static str, i32)> + 'a {
        let names = self.machine.layout().registers.iter().map(|register| register.name);
        std::iter::once(("PC", self.state.address as i32)).chain(names.zip(self.state.registers))
    }

    pub fn operands(self) -> Cells {
        self.machine.operands(self.state)
    }

    pub fn globals(self) -> Cells {
        self.machine.globals(self.state)
    }

    pub fn datum(self, cell: Cell) -> Datum {
        self.machine.datum(self.state.cell(cell.space, cell.address), self.state)
    }

    /// Its name in a trace, such as `heap[3]`.
    pub fn cell_name(self, cell: Cell) -> String {
        format!("{}[{}]", self.machine.layout().space(cell.space).name, cell.address)
    }

    pub fn block(self, reference: &Datum) -> Option<Block> {
        self.machine.block(whole(reference)?, self.state)
    }

    /// An element or a field, whose index is below the block's length.
    pub fn element_of(self, block: &Block, index: usize) -> Slot {
        let slot = self.slot(block.cell_of(index), None);
        let field = self.field_at(block, index).filter(|field| field.is_array);
        let referred = field.and_then(|_| self.block(&slot.value));
        Slot { value: block.element_in(index, slot.value), block: referred, ..slot }
    }

    /// A cell of this frame, or with no frame, any other cell.
    pub fn slot(self, cell: Cell, frame: Option<&Frame>) -> Slot {
        let link =
            frame.and_then(|frame| frame.activation.links.iter().find(|link| link.address == cell.address));
        let offset = frame.and_then(|frame| cell.address.checked_sub(frame.activation.base?));
        let variable = match frame {
            Some(frame) => self.function(frame).and_then(|function| at_offset(&function.variables, offset?)),
            None => self.global_at(cell),
        };
        // A map may call the main program's variables globals.
        let variable = variable.or_else(|| self.info.line_map.as_ref().and_then(|_| self.global_at(cell)));
        let name = match (variable, offset.filter(|_| link.is_none())) {
            (Some(variable), _) => variable.name.clone(),
            (None, Some(offset)) => format!("local[{offset}]"),
            (None, None) => self.cell_name(cell),
        };
        let value = self.datum(cell);
        let block = variable.filter(|variable| variable.is_array).and_then(|_| self.block(&value));
        Slot {
            cell,
            name,
            role: link.map(|link| link.role),
            value,
            frame: link.and_then(|link| link.frame),
            block,
        }
    }

    /// A variable of the data area, or of a main program whose frame is at the stack's bottom.
    fn global_at(self, cell: Cell) -> Option<&'a Variable> {
        let (map, stack) = (self.info.source_map()?, self.machine.layout().stack);
        match cell.space {
            _ if !self.globals().contains(cell) => None,
            space if space == stack.space => {
                let (main, offset) =
                    (map.functions.iter().find(|main| main.level == 0), cell.address - stack.floor);
                main.and_then(|main| at_offset(&main.variables, offset))
                    .or_else(|| at_offset(&map.globals, offset))
            }
            _ => at_offset(&map.globals, cell.address),
        }
    }

    /// The frame whose link or variable this is.
    pub fn owner(self, cell: Cell) -> Option<Frame> {
        let is_above = |cells: &Cells| cells.space == cell.space && cells.addresses.start > cell.address;
        let nearest = self.frames().find(|frame| !is_above(&frame.activation.cells));
        nearest.filter(|frame| frame.activation.cells.contains(cell))
    }

    /// The best name for any cell. `local[1]` would mislead in an outer frame.
    pub fn name_of(self, cell: Cell) -> String {
        let innermost = self.frames().next();
        let owner = self
            .owner(cell)
            .filter(|owner| self.function(owner).is_some() || Some(owner) == innermost.as_ref());
        self.slot(cell, owner.as_ref()).name
    }
}

impl Names for Scene<'_> {
    fn name_of(&self, cell: Cell) -> String {
        Scene::name_of(*self, cell)
    }

    fn code_name(&self, address: u32) -> Option<String> {
        Scene::code_name(*self, address)
    }
}

fn at_offset(variables: &[Variable], offset: i32) -> Option<&Variable> {
    variables.iter().find(|variable| variable.offset.cast_signed() == offset)
}

pub(crate) fn whole(datum: &Datum) -> Option<i32> {
    match *datum {
        Datum::Integer(integer) => Some(integer),
        Datum::Double(number, _) if f64::from(number as i32) == number => Some(number as i32),
        _ => None,
    }
}
