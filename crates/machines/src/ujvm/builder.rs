//! An object put together one instruction at a time, for a compiler.

pub use super::table::Operation;
use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings};
use pilha_base::source::Span;
use pilha_program::{Loaded, Request};

use super::object::Object;
use super::table::{Decoded, Dialect, Operand};

pub const MOST_LOCALS: u32 = u8::MAX as u32;
pub const MOST_GLOBALS: u32 = 1 << 16;
const LARGEST_ADDRESS: u32 = u16::MAX as u32;

/// An instruction whose operands can still be filled in.
#[derive(Clone, Copy, Debug)]
pub struct Site(usize);

pub struct Builder {
    dialect: Dialect,
    instructions: Vec<Decoded>,
    spans: Vec<(u32, Span)>,
    /// Until the code is complete, `prints` holds an offset into these.
    strings: Vec<u8>,
    address: u32,
}

impl Builder {
    pub fn new(request: Request) -> Self {
        let dialect = request.dialect.and_then(|name| Dialect::named(name.as_bytes())).unwrap_or(Dialect::UP);
        Builder { dialect, instructions: Vec::new(), spans: Vec::new(), strings: Vec::new(), address: 0 }
    }

    /// Whether the code is for the tools that the course ships, not for its handout.
    pub fn is_for_shipped_tools(&self) -> bool {
        self.dialect == Dialect::UC
    }

    /// The address of the next instruction.
    pub fn address(&self) -> u32 {
        self.address
    }

    pub fn emit(&mut self, operation: Operation, operand: i32, span: Span) -> Site {
        self.instructions.push(Decoded { operation, operands: [operand, 0] });
        self.spans.push((self.address, span));
        self.address += operation.length();
        Site(self.instructions.len() - 1)
    }

    /// Each string is stored once for each use, in order.
    pub fn print(&mut self, string: &[u8], span: Span) {
        self.emit(Operation::PrintS, self.strings.len() as i32, span);
        self.strings.extend(string.iter().chain(&[0]));
    }

    /// Aims a jump at the next instruction.
    pub fn land(&mut self, jump: Site) {
        self.instructions[jump.0].operands[0] = self.address as i32;
    }

    pub fn set_frame_size(&mut self, enter: Site, cells: u32) {
        self.instructions[enter.0].operands[1] = cells as i32;
    }

    pub fn finish(mut self, entry: u32, data_size: u32, findings: &mut Findings) -> Loaded {
        let strings_start = self.address;
        let mut bytes = Vec::with_capacity(strings_start as usize + self.strings.len());
        for instruction in &mut self.instructions {
            if instruction.operation == Operation::PrintS {
                instruction.operands[0] += strings_start as i32;
            }
            instruction.write(self.dialect, &mut bytes);
        }
        bytes.append(&mut self.strings);
        self.check_addresses(bytes.len(), findings);
        let (magic, dialect) = (self.dialect.magic, self.dialect);
        let object = Object { magic, dialect, data_size, entry, strings_start, bytes };
        Loaded { spans: self.spans, ..super::loaded(object) }
    }

    fn check_addresses(&self, size: usize, findings: &mut Findings) {
        let is_out_of_reach = |instruction: &Decoded| {
            let address = instruction.operand(Operand::Target).or(instruction.operand(Operand::String));
            address.is_some_and(|address| address > LARGEST_ADDRESS)
        };
        if let Some(index) = self.instructions.iter().position(is_out_of_reach) {
            let mistake = Diagnostic::error(Code::ProgramTooLarge).saying("source-too-much-code");
            findings.add(mistake.with("size", size).with("most", LARGEST_ADDRESS).at(self.spans[index].1));
        }
    }
}
