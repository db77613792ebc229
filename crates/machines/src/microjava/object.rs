//! The object file: a 14-byte header, then the code, and in one dialect the globals.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings};
use pilha_isa::machine::sweep;

use super::dialect::Dialect;
use super::names;
use super::table::{Operand, Operation};
use crate::bytecode::header::Format;
use crate::bytecode::{big_endian, header};

const MAGIC: [u8; 2] = *b"MJ";
const UNSET_BYTE: i32 = 0xFF;
pub const FORMAT: Format = Format {
    bytes: 14,
    truncated: "microjava-truncated",
    bad_field: "microjava-bad-header",
    trailing_bytes: "microjava-trailing-bytes",
};

pub fn recognises(bytes: &[u8]) -> bool {
    FORMAT.recognises(MAGIC, bytes)
}

/// The file does not say its dialect; `dialect` is how it is read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Object {
    pub dialect: Dialect,
    pub data_size: u32,
    pub entry: u32,
    pub code: Vec<u8>,
    /// The first values of the globals. Those beyond its end start as 0.
    pub data: Vec<i32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Decoded {
    pub operation: Operation,
    /// A target is an address here, in every dialect. A name is its number of characters.
    pub operands: [i32; 2],
}

impl Object {
    pub fn read(file: &[u8]) -> Result<Object, Box<Diagnostic>> {
        let header = FORMAT.read(file)?;
        let entry = header.field(10, "mainPC", 0, header.body.len() as u32 - 1)?;
        Ok(Object {
            dialect: Dialect::ETF,
            data_size: header.data_size,
            entry,
            code: header.body.to_vec(),
            data: Vec::new(),
        })
    }

    /// What the file that it was read from has after the code.
    pub fn tail<'a>(&self, file: &'a [u8]) -> &'a [u8] {
        &file[FORMAT.bytes + self.code.len()..]
    }

    /// Reads the rest of the file, once the dialect is known.
    pub fn read_tail(&mut self, file: &[u8], findings: &mut Findings) -> Result<(), Box<Diagnostic>> {
        let size = if self.dialect.has_data { 4 * self.data_size as usize } else { 0 };
        let Some(data) = self.tail(file).get(..size) else {
            let mistake = Diagnostic::error(Code::TruncatedObject).saying("microjava-truncated-data");
            let mistake = mistake.with("end", file.len()).with("claimed", size);
            return Err(mistake.with("actual", self.tail(file).len()).into());
        };
        self.data = data.chunks_exact(4).map(big_endian).collect();
        FORMAT.warn_of_trailing_bytes(file, &file[FORMAT.bytes..][..self.code.len() + size], findings);
        Ok(())
    }

    pub fn write(&self) -> Vec<u8> {
        let mut file = header::write(MAGIC, &[self.data_size, self.entry], &self.code);
        if self.dialect.has_data {
            let words = self.data.iter().copied().chain(std::iter::repeat(0));
            file.extend(words.take(self.data_size as usize).flat_map(i32::to_be_bytes));
        }
        file
    }

    pub fn size(&self) -> u32 {
        self.code.len() as u32
    }

    pub fn decode(&self, address: u32) -> Decoded {
        let code = &self.code[address as usize..];
        let operation = Operation::of(code[0], self.dialect);
        let raw = |operation| Decoded { operation, operands: [code[0].into(), 0] };
        let mut operands = [0; 2];
        let Some(mut rest) = code.get(1..operation.length() as usize) else { return raw(Operation::Cut) };
        for (value, &operand) in operands.iter_mut().zip(operation.row().operands) {
            let Some((bytes, after)) = rest.split_at_checked(operand.width()) else { return raw(operation) };
            let bits = big_endian(bytes);
            *value = match operand {
                Operand::Step => (bits as i8).into(),
                Operand::Target if self.dialect.jumps_are_relative => address as i32 + i32::from(bits as i16),
                Operand::Name => match names::length(&code[1..]) {
                    Some(length) => length as i32,
                    None => return raw(Operation::Nameless),
                },
                _ => bits,
            };
            rest = after;
        }
        Decoded { operation, operands }
    }

    pub fn after(&self, address: u32) -> u32 {
        address + self.decode(address).length()
    }

    pub fn addresses(&self) -> Vec<u32> {
        sweep(0, self.size(), |address| self.after(address))
    }

    /// The instructions with their addresses, when the code is read from its beginning.
    pub fn instructions(&self) -> impl Iterator<Item = (u32, Decoded)> + Clone {
        let at = |address: u32| (address < self.size()).then(|| (address, self.decode(address)));
        std::iter::successors(at(0), move |(address, decoded)| at(address + decoded.length()))
    }

    /// The name after the `invokevirtual` at this address.
    pub fn name_at(&self, address: u32) -> Vec<u16> {
        names::characters(&self.code[address as usize + 1..]).collect()
    }
}

impl Decoded {
    pub fn length(self) -> u32 {
        self.operation.length() + 4 * self.operand(Operand::Name).unwrap_or(0) as u32
    }

    /// Its first operand, if that is of this kind.
    pub fn operand(self, kind: Operand) -> Option<i32> {
        (self.operation.row().operands.first() == Some(&kind)).then_some(self.operands[0])
    }

    /// The same instruction in its general form, such as `load 2` for `load_2`.
    pub fn widened(self) -> Decoded {
        self.operation
            .widened()
            .map_or(self, |(operation, operand)| Decoded { operation, operands: [operand, 0] })
    }

    /// Whether an operand that counts or addresses something is -1, as ETF's symbol table has it until it is set.
    pub fn has_unset_operand(self, dialect: Dialect) -> bool {
        let is_unset = |(&operand, value): (&Operand, i32)| match operand {
            Operand::Byte => value == UNSET_BYTE,
            // A jump that was never patched has the operand 0.
            Operand::Target if self.operation != Operation::Call => false,
            Operand::Target if dialect.jumps_are_relative => value == -1,
            Operand::Short | Operand::Global | Operand::Target => value == u16::MAX.into(),
            Operand::Step | Operand::Word | Operand::Name => false,
        };
        self.operation.is_instruction()
            && !matches!(self.operation, Operation::Trap | Operation::NewArray)
            && self.operation.row().operands.iter().zip(self.operands).any(is_unset)
    }

    /// How many values an `enter` pops. The course's VM pops none for a count of -1.
    pub fn parameters(self) -> i32 {
        if self.operands[0] == UNSET_BYTE { 0 } else { self.operands[0] }
    }

    /// The field that it reads or writes.
    pub fn field(self) -> Option<i32> {
        matches!(self.operation, Operation::GetField | Operation::PutField).then_some(self.operands[0])
    }

    /// The operand of a `new`.
    pub fn object_size(self) -> Option<i32> {
        (self.operation == Operation::New).then_some(self.operands[0])
    }

    pub fn write(self, name: &[u16], dialect: Dialect, code: &mut Vec<u8>) {
        let address = code.len() as i32;
        code.extend(self.operation.opcode(dialect));
        code.extend(name.iter().flat_map(|&character| u32::from(character).to_be_bytes()));
        for (&value, &operand) in self.operands.iter().zip(self.operation.row().operands) {
            let bits = match operand {
                Operand::Target if dialect.jumps_are_relative => value.wrapping_sub(address),
                Operand::Name => names::END,
                _ => value,
            };
            code.extend_from_slice(&bits.to_be_bytes()[4 - operand.width()..]);
        }
    }
}

/// The highest global used, plus one.
pub fn globals_used(instructions: impl Iterator<Item = Decoded>) -> u32 {
    let globals = instructions.filter_map(|instruction| instruction.operand(Operand::Global));
    globals.max().map_or(0, |highest| highest as u32 + 1)
}
