//! An object put together one instruction at a time, for a compiler.

pub use super::table::Operation;
use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings};
use pilha_base::source::Span;
use pilha_program::Loaded;

use super::dialect::Dialect;
use super::object::{Decoded, Object};
use super::recognition::Doubt;
use super::table::Operand;
use super::{dispatch, names};

pub const MOST_LOCALS: u32 = u8::MAX as u32;
pub const MOST_GLOBALS: u32 = 1 << 16;
pub const LONGEST_NAME: usize = names::LONGEST;
pub const END_OF_NAME: i32 = names::END;
pub const END_OF_TABLE: i32 = dispatch::END_OF_TABLE;

/// An address or another number that may be used before it is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Label(usize);

/// An `enter` whose frame size can still be filled in.
#[derive(Clone, Copy, Debug)]
pub struct Enter(usize);

struct Instruction {
    decoded: Decoded,
    /// Gives the first operand.
    label: Option<Label>,
    name: Vec<u16>,
    span: Span,
}

#[derive(Default)]
struct Definition {
    value: i32,
    is_used: bool,
}

pub struct Builder {
    dialect: Dialect,
    instructions: Vec<Instruction>,
    labels: Vec<Definition>,
    address: u32,
    is_reachable: bool,
    /// How many values the stack holds. The compiler corrects it after calls and where paths meet.
    pub depth: i32,
}

impl Builder {
    pub fn new(dialect: Option<&str>) -> Self {
        let dialect = Dialect::named(dialect).unwrap_or(Dialect::ETF);
        Builder {
            dialect,
            instructions: Vec::new(),
            labels: Vec::new(),
            address: 0,
            is_reachable: true,
            depth: 0,
        }
    }

    pub fn dialect(&self) -> &'static str {
        self.dialect.name
    }

    pub fn has(&self, operation: Operation) -> bool {
        operation.opcode(self.dialect).is_some()
    }

    /// The most fields that the operand of `new` can count.
    pub fn most_fields(&self) -> u32 {
        u32::from(u16::MAX) / self.dialect.units_in_word as u32
    }

    /// The address of the next instruction.
    pub fn address(&self) -> u32 {
        self.address
    }

    /// False only if no run can come to the next instruction.
    pub fn is_reachable(&self) -> bool {
        self.is_reachable
    }

    fn push(&mut self, instruction: Instruction) {
        let operation = instruction.decoded.operation;
        let (taken, given) = operation.row().effect.split_once('→').unwrap_or_default();
        self.depth += given.split_whitespace().count() as i32 - taken.split_whitespace().count() as i32;
        self.is_reachable &= !matches!(operation, Operation::Jmp | Operation::Return | Operation::Trap);
        self.address += instruction.decoded.length();
        self.instructions.push(instruction);
    }

    pub fn emit(&mut self, operation: Operation, span: Span) {
        self.emit_with(operation, 0, span);
    }

    /// Takes the short form, such as `load_2`, where there is one. The operand of `new` counts fields.
    pub fn emit_with(&mut self, operation: Operation, operand: i32, span: Span) {
        use Operation::*;
        let operand =
            if operation == New { operand.wrapping_mul(self.dialect.units_in_word) } else { operand };
        let short = match (operation, operand) {
            (Load, 0..4) => [Load0, Load1, Load2, Load3][operand as usize],
            (Store, 0..4) => [Store0, Store1, Store2, Store3][operand as usize],
            (Const, 0..6) => [Const0, Const1, Const2, Const3, Const4, Const5][operand as usize],
            (Const, -1) => ConstMinus1,
            _ => operation,
        };
        let decoded = Decoded { operation: short, operands: [operand, 0] };
        self.push(Instruction { decoded, label: None, name: Vec::new(), span });
    }

    /// A jump, a call or a `const` whose operand is a label's value. A `jmp` that nothing reaches is left out.
    pub fn refer(&mut self, operation: Operation, label: Label, span: Span) {
        if operation == Operation::Jmp && !self.is_reachable {
            return;
        }
        self.labels[label.0].is_used = true;
        let decoded = Decoded { operation, operands: [0; 2] };
        self.push(Instruction { decoded, label: Some(label), name: Vec::new(), span });
    }

    pub fn invoke(&mut self, name: &str, span: Span) {
        let name: Vec<u16> = name.encode_utf16().collect();
        let decoded = Decoded { operation: Operation::InvokeVirtual, operands: [name.len() as i32, 0] };
        self.push(Instruction { decoded, label: None, name, span });
    }

    pub fn enter(&mut self, parameters: u32, span: Span) -> Enter {
        self.emit_with(Operation::Enter, parameters as i32, span);
        self.depth = 0;
        Enter(self.instructions.len() - 1)
    }

    pub fn set_frame_size(&mut self, enter: Enter, cells: u32) {
        self.instructions[enter.0].decoded.operands[1] = cells as i32;
    }

    pub fn label(&mut self) -> Label {
        self.labels.push(Definition::default());
        Label(self.labels.len() - 1)
    }

    pub fn define(&mut self, label: Label, value: i32) {
        self.labels[label.0].value = value;
    }

    /// Aims a label at the next instruction. All jumps to it have been made.
    pub fn land(&mut self, label: Label) {
        self.define(label, self.address as i32);
        self.is_reachable |= self.labels[label.0].is_used;
    }

    /// The same for a label that later code may go to.
    pub fn start(&mut self, label: Label) {
        self.define(label, self.address as i32);
        self.is_reachable = true;
    }

    pub fn finish(self, entry: u32, data_size: u32, findings: &mut Findings) -> Option<Loaded> {
        let (mut code, mut spans) = (Vec::with_capacity(self.address as usize), Vec::new());
        for Instruction { mut decoded, label, name, span } in self.instructions {
            let address = code.len() as i32;
            if let Some(label) = label {
                decoded.operands[0] = self.labels[label.0].value;
            }
            let origin = if self.dialect.jumps_are_relative { address } else { 0 };
            if decoded.operand(Operand::Target).is_some_and(|target| i16::try_from(target - origin).is_err())
            {
                let mistake = Diagnostic::error(Code::ProgramTooLarge).saying("mj-too-much-code");
                findings.add(mistake.with("size", self.address).with("most", i32::from(i16::MAX)).at(span));
                return None;
            }
            spans.push((address as u32, span));
            decoded.write(&name, self.dialect, &mut code);
        }
        let object = Object { dialect: self.dialect, data_size, entry, code, data: Vec::new() };
        Some(Loaded { spans, ..super::loaded(object, Doubt::default(), findings) })
    }
}
