//! The declarations of a machine's state: values, registers, memories, the stack and the frames.

use pilha_base::code::Code;
use pilha_isa::frame_model::{Base, LinkRole, Opener};
use pilha_isa::space::{Register, Size, Space};
use pilha_isa::stack::Stack;

use super::formats::clauses;
use super::scope::{Meaning, Scope, needs};
use super::tokens::{Class, Parsed, Tokens};
use crate::model::{BASE, Frame, Home, Memory, NamedRegister, TOP, Type};

const MOST_REGISTERS: usize = 32;
const MOST_CELLS: i32 = 1 << 24;
const MOST_LEVELS: u32 = 256;
const FARTHEST_LINK: i32 = 64;
/// The spaces for the memories that hold no stack, in their order.
const SPACES: [Space; 3] = [Space::Globals, Space::Frames, Space::Heap];

/// The registers that engines must find in fixed places.
#[derive(Default)]
pub struct Pointers {
    top: Option<usize>,
    base: Option<usize>,
}

impl<'a> Scope<'a> {
    pub fn values(&mut self, tokens: &mut Tokens<'a>) -> Parsed<()> {
        loop {
            let name = tokens.choose(&Type::NAMES.map(|(name, _)| name))?;
            self.model.types.extend(Type::named(name).filter(|&kind| kind != Type::Int));
            if !tokens.eat(",") {
                return Ok(());
            }
        }
    }

    pub fn declare_constant(&mut self, tokens: &mut Tokens<'a>) -> Parsed<()> {
        let name = tokens.name()?;
        tokens.expect("=")?;
        let value = self.constant(tokens)?;
        self.declare(name, Meaning::Constant(value))
    }

    pub fn declare_names(&mut self, tokens: &mut Tokens<'a>) -> Parsed<()> {
        let name = tokens.name()?;
        tokens.expect("=")?;
        let mut words = Vec::new();
        while matches!(tokens.peek().class, Class::Name | Class::Text) {
            words.push(tokens.take().unescaped());
            tokens.eat(",");
            tokens.skip_line_ends();
        }
        if words.is_empty() {
            return Err(tokens.expected("described-a-name"));
        }
        self.declare(name, Meaning::Names(words))
    }

    pub fn declare_register(&mut self, tokens: &mut Tokens<'a>) -> Parsed<()> {
        let name = tokens.name()?;
        if self.model.registers.len() == MOST_REGISTERS {
            return Err(name.beyond("described-too-many", MOST_REGISTERS));
        }
        self.declare(name, Meaning::Register(self.model.registers.len()))?;
        let initial = if tokens.eat("=") { self.constant(tokens)? } else { 0 };
        self.model.registers.push(NamedRegister { name: name.text.to_owned(), initial, home: Home::Cell(0) });
        Ok(())
    }

    pub fn declare_memory(
        &mut self,
        tokens: &mut Tokens<'a>,
        is_bank: bool,
        stack: Option<&str>,
    ) -> Parsed<()> {
        let name = tokens.name()?;
        tokens.expect("[")?;
        let holds_stack = stack == Some(name.text);
        let size = match holds_stack {
            true if tokens.is_at("]") => Size::Open,
            true => Size::Enforced(self.constant_within(tokens, 1..=MOST_CELLS)? as u32),
            false => Size::Fixed(self.constant_within(tokens, 1..=MOST_CELLS)? as u32),
        };
        tokens.expect("]")?;
        let taken = self.model.memories.iter().filter(|memory| memory.space != Space::Stack).count();
        let space = if holds_stack { Some(Space::Stack) } else { SPACES.get(taken).copied() };
        let space = space.ok_or_else(|| name.beyond("described-too-many", SPACES.len()))?;
        self.declare(name, Meaning::Memory(self.model.memories.len()))?;
        self.model.memories.push(Memory { name: name.text.to_owned(), size, space, is_bank });
        Ok(())
    }

    fn cells_of(&self, memory: usize) -> i32 {
        match self.model.memories[memory].size {
            Size::Fixed(cells) | Size::Enforced(cells) | Size::Course(cells) => cells as i32,
            Size::Open => 1 << 16,
        }
    }

    fn constant_cell(&self, tokens: &mut Tokens<'a>) -> Parsed<(Space, i32)> {
        let memory = self.memory(tokens)?;
        tokens.expect("[")?;
        let address = self.constant_within(tokens, 0..=self.cells_of(memory) - 1)?;
        tokens.expect("]")?;
        Ok((self.model.memories[memory].space, address))
    }

    pub fn initial(&mut self, tokens: &mut Tokens<'a>) -> Parsed<()> {
        let (space, address) = self.constant_cell(tokens)?;
        tokens.expect("=")?;
        let value = self.constant(tokens)?;
        self.model.initial_cells.push((space, address, value));
        Ok(())
    }

    pub fn counter(&mut self, tokens: &mut Tokens<'a>) -> Parsed<()> {
        let name = tokens.peek();
        let (space, address) = self.constant_cell(tokens)?;
        if space == Space::Stack {
            return Err(name.mistake(Code::MisusedName, "described-is-the-stack"));
        }
        self.model.counter = Some((space, address));
        Ok(())
    }

    pub fn stack(&mut self, tokens: &mut Tokens<'a>, pointers: &mut Pointers) -> Parsed<()> {
        let memory = self.memory(tokens)?;
        tokens.expect(",")?;
        let to_free = i32::from(tokens.choose(&["top", "free"])? == "top");
        let pointer = self.register(tokens)?;
        let floor = self.model.registers[pointer].initial.saturating_add(to_free);
        if !(0..self.cells_of(memory)).contains(&floor) {
            return Err(tokens.last.mistake(Code::NumberOutOfRange, "described-stack-outside"));
        }
        pointers.top = Some(pointer);
        self.model.stack = Some(Stack { to_free, floor, ..Stack::counted(Space::Stack, TOP) });
        Ok(())
    }

    pub fn frame(&mut self, tokens: &mut Tokens<'a>, pointers: &mut Pointers) -> Parsed<()> {
        let keyword = tokens.last;
        if self.model.stack.is_none() {
            return Err(needs(keyword, "stack"));
        }
        let (opener, links) = (Opener::Call, Vec::new());
        let mut frame = Frame { base: Base::None, opener, links, first_variable: 0, main_has_header: true };
        clauses(tokens, |tokens| self.frame_clause(tokens, &mut frame, pointers))?;
        frame.links.sort_by_key(|&(_, offset)| offset);
        if !frame.links.iter().any(|&(role, _)| role == LinkRole::ReturnAddress) {
            return Err(needs(keyword, "return address at"));
        }
        let end_of_links = frame.links.last().map_or(0, |&(_, offset)| offset + 1);
        frame.first_variable = frame.first_variable.max(end_of_links);
        if frame.base == Base::None {
            frame.opener = Opener::Callee;
        }
        frame.main_has_header &= frame.opener == Opener::Call;
        // The rules for a base in a register take it to be the first cell that the call writes. Any other base is
        // kept in a cell, where it is a display of one level.
        if matches!(frame.base, Base::Register(_)) && (frame.opener == Opener::Callee || frame.links[0].1 < 0)
        {
            frame.base = Base::Display { space: Space::Marks, levels: 1 };
        }
        self.model.frame = Some(frame);
        Ok(())
    }

    fn frame_clause(
        &self,
        tokens: &mut Tokens<'a>,
        frame: &mut Frame,
        pointers: &mut Pointers,
    ) -> Parsed<()> {
        let phrases = [
            "base",
            "display",
            "static link at",
            "dynamic link at",
            "return address at",
            "variables at",
            "opened by callee",
            "main without links",
        ];
        let mut link = |role, tokens: &mut Tokens<'a>| {
            let offset = self.constant_within(tokens, -FARTHEST_LINK..=FARTHEST_LINK)?;
            if frame.links.iter().any(|&(other, at)| other == role || at == offset) {
                return Err(tokens.last.mistake(Code::DuplicateName, "described-twice"));
            }
            frame.links.push((role, offset));
            Ok(())
        };
        match tokens.choose(&phrases)? {
            "static link at" => link(LinkRole::StaticLink, tokens)?,
            "dynamic link at" => link(LinkRole::DynamicLink, tokens)?,
            "return address at" => link(LinkRole::ReturnAddress, tokens)?,
            "variables at" => frame.first_variable = self.constant_within(tokens, 0..=FARTHEST_LINK)?,
            "opened by callee" => frame.opener = Opener::Callee,
            "main without links" => frame.main_has_header = false,
            "base" => {
                pointers.base = Some(self.register(tokens)?);
                if pointers.base == pointers.top {
                    return Err(tokens.last.mistake(Code::MisusedName, "described-is-the-stack"));
                }
                frame.base = Base::Register(BASE);
            }
            _ => {
                let Memory { size: Size::Fixed(cells), space, .. } =
                    self.model.memories[self.memory(tokens)?]
                else {
                    return Err(tokens.last.mistake(Code::MisusedName, "described-is-the-stack"));
                };
                frame.base = Base::Display { space, levels: cells.min(MOST_LEVELS) as i32 };
                pointers.base = None;
            }
        }
        Ok(())
    }

    /// The top and the base come first, so they get [`TOP`] and [`BASE`], or the base gets the first cell.
    pub fn place_registers(&mut self, pointers: &Pointers) {
        let model = &mut self.model;
        let available = Register::COUNT - usize::from(model.stack.is_none());
        let has_frame_pointer = model.has_frame_pointer();
        let mut order: Vec<usize> = (0..model.registers.len()).collect();
        order.sort_by_key(|&index| (Some(index) != pointers.top, Some(index) != pointers.base));
        let (mut registers, mut cells) = (0, 0);
        for index in order {
            if registers == available || (Some(index) == pointers.base && !has_frame_pointer) {
                model.registers[index].home = Home::Cell(cells);
                model.initial_cells.push((Space::Marks, cells, model.registers[index].initial));
                cells += 1;
            } else {
                model.registers[index].home = Home::Register(Register(registers));
                registers += 1;
            }
        }
    }
}
