//! The object file: an 18-byte header, the code, then the strings.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings};
use pilha_program::Request;

use super::table::{Decoded, Dialect};
use crate::bytecode::header;
use crate::bytecode::header::Format;

pub const FORMAT: Format = Format {
    bytes: 18,
    truncated: "ujvm-truncated",
    bad_field: "ujvm-bad-header",
    trailing_bytes: "ujvm-trailing-bytes",
};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Object {
    pub magic: [u8; 2],
    pub dialect: Dialect,
    pub data_size: u32,
    pub entry: u32,
    pub strings_start: u32,
    /// The code and the strings.
    pub bytes: Vec<u8>,
}

pub fn recognises(bytes: &[u8]) -> bool {
    FORMAT.recognises(Dialect::UP.magic, bytes) || FORMAT.recognises(Dialect::UC.magic, bytes)
}

/// Some compilers write the handout's magic with the shipped tools' opcodes.
pub fn numbering(magic: [u8; 2], byte_at_entry: Option<u8>) -> Dialect {
    if magic == Dialect::UC.magic || byte_at_entry == Some(Dialect::UC.enter) {
        Dialect::UC
    } else {
        Dialect::UP
    }
}

impl Object {
    pub fn read(file: &[u8]) -> Result<Object, Box<Diagnostic>> {
        let header = FORMAT.read(file)?;
        let (body, size) = (header.body, header.body.len() as u32);
        let strings_start = header.field(14, "strzStart", 0, size)?;
        // The course's VM ignores this field, so a compiler without strings may leave it 0.
        let strings_start = if strings_start == 0 { size } else { strings_start };
        let entry = header.field(10, "mainPC", 0, strings_start - 1)?;
        let magic = [file[0], file[1]];
        let dialect = numbering(magic, Some(body[entry as usize]));
        Ok(Object { magic, dialect, data_size: header.data_size, entry, strings_start, bytes: body.to_vec() })
    }

    pub fn write(&self) -> Vec<u8> {
        header::write(self.magic, &[self.data_size, self.entry, self.strings_start], &self.bytes)
    }

    pub fn warn_if_overruled(&self, request: Request, findings: &mut Findings) {
        if let Some(chosen) = request.dialect.filter(|&chosen| chosen != self.dialect.name) {
            let warning = Diagnostic::warning(Code::DialectIgnored).saying("ujvm-dialect-ignored");
            findings.add(warning.with("chosen", chosen).with("actual", self.dialect.name));
        }
    }

    pub fn decode(&self, address: u32) -> Decoded {
        Decoded::read(&self.bytes[address as usize..self.strings_start as usize], self.dialect)
    }

    pub fn after(&self, address: u32) -> u32 {
        address + self.decode(address).operation.length()
    }
}
