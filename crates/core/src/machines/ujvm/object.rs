//! The object file: an 18-byte header, the code, then the strings.

use super::table::{Decoded, Dialect};
use crate::diagnostic::{Diagnostic, Findings};
use crate::layout::DEFAULT_HEAP_CELLS;
use crate::machine::Request;

const HEADER_BYTES: usize = 18;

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

/// Text can start with `UP` too, but a size's first byte is no printable character.
pub fn recognises(bytes: &[u8]) -> bool {
    let is_binary = |byte: &u8| byte.is_ascii_control() && !byte.is_ascii_whitespace();
    (bytes.starts_with(b"UP") || bytes.starts_with(b"UC"))
        && (bytes.len() == 2 || bytes.iter().take(HEADER_BYTES).any(is_binary) || bytes[2] == 0xFF)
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
        let Some((header, body)) = file.split_first_chunk::<HEADER_BYTES>() else {
            return Err(Box::new(
                Diagnostic::error("truncated-object").saying("ujvm-short-header").with("size", file.len()),
            ));
        };
        let field = |offset: usize| i32::from_be_bytes([0, 1, 2, 3].map(|index| header[offset + index]));
        let within = |offset: usize, name: &str, least: u32, most: u32| {
            let value = field(offset);
            u32::try_from(value).ok().filter(|value| (least..=most).contains(value)).ok_or_else(|| {
                let mistake = Diagnostic::error("bad-header")
                    .saying("ujvm-bad-header")
                    .with("field", name)
                    .with("offset", offset);
                Box::new(mistake.with("value", value).with("least", least).with("most", most))
            })
        };
        let size = within(2, "codeSize", 1, i32::MAX as u32)?;
        let Some(body) = body.get(..size as usize) else {
            let swapped = size.swap_bytes() as usize == body.len();
            let mistake = Diagnostic::error("truncated-object").saying(if swapped {
                "ujvm-little-endian"
            } else {
                "ujvm-truncated"
            });
            return Err(Box::new(
                mistake.with("claimed", size).with("actual", body.len()).with("end", file.len()),
            ));
        };
        let data_size = within(6, "dataSize", 0, DEFAULT_HEAP_CELLS)?;
        let strings_start = within(14, "strzStart", 0, size)?;
        // The course's VM ignores this field, so a compiler without strings may leave it 0.
        let strings_start = if strings_start == 0 { size } else { strings_start };
        let entry = within(10, "mainPC", 0, strings_start - 1)?;
        let magic = [header[0], header[1]];
        let dialect = numbering(magic, Some(body[entry as usize]));
        Ok(Object { magic, dialect, data_size, entry, strings_start, bytes: body.to_vec() })
    }

    pub fn write(&self) -> Vec<u8> {
        let fields = [self.bytes.len() as u32, self.data_size, self.entry, self.strings_start];
        self.magic
            .into_iter()
            .chain(fields.into_iter().flat_map(u32::to_be_bytes))
            .chain(self.bytes.iter().copied())
            .collect()
    }

    /// The course's VM never looks past the size in the header, so such a file still runs.
    pub fn warn_of_trailing_bytes(&self, file: &[u8], findings: &mut Findings) {
        let end = HEADER_BYTES + self.bytes.len();
        if file.len() > end {
            let warning = Diagnostic::warning("trailing-bytes").saying("ujvm-trailing-bytes");
            findings.add(warning.with("count", file.len() - end).with("end", end));
        }
    }

    pub fn warn_if_overruled(&self, request: Request, findings: &mut Findings) {
        if let Some(chosen) = request.dialect.filter(|&chosen| chosen != self.dialect.name) {
            let warning = Diagnostic::warning("dialect-ignored").saying("ujvm-dialect-ignored");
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
