//! An object file's header: two bytes of magic, then 32-bit fields, of which the first is the body's size.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings};
use pilha_isa::space::DEFAULT_HEAP_CELLS;

use super::big_endian;

/// A header's length, and the catalogue entries that describe it where it is wrong.
pub struct Format {
    pub bytes: usize,
    pub truncated: &'static str,
    pub bad_field: &'static str,
    pub trailing_bytes: &'static str,
}

/// A file whose sizes are sound.
pub struct Header<'a> {
    format: &'a Format,
    file: &'a [u8],
    pub body: &'a [u8],
    pub data_size: u32,
}

impl Format {
    /// Text can start with the magic too, but a size's first byte is no printable character.
    pub fn recognises(&self, magic: [u8; 2], bytes: &[u8]) -> bool {
        let is_binary = |byte: &u8| byte.is_ascii_control() && !byte.is_ascii_whitespace();
        bytes.starts_with(&magic)
            && (bytes.len() == 2 || bytes.iter().take(self.bytes).any(is_binary) || bytes[2] == 0xFF)
    }

    pub fn read<'a>(&'a self, file: &'a [u8]) -> Result<Header<'a>, Box<Diagnostic>> {
        let truncated = |id| Diagnostic::error(Code::TruncatedObject).saying(id).with("end", file.len());
        let Some(rest) = file.get(self.bytes..) else {
            return Err(truncated("bytecode-short-header").with("header", self.bytes).into());
        };
        let mut header = Header { format: self, file, body: rest, data_size: 0 };
        let size = header.field(2, "codeSize", 1, i32::MAX as u32)?;
        header.body = rest.get(..size as usize).ok_or_else(|| {
            let is_swapped = size.swap_bytes() as usize == rest.len();
            let mistake = truncated(if is_swapped { "bytecode-little-endian" } else { self.truncated });
            mistake.with("claimed", size).with("actual", rest.len())
        })?;
        header.data_size = header.field(6, "dataSize", 0, DEFAULT_HEAP_CELLS)?;
        Ok(header)
    }

    /// The course's VM never looks past the size in the header, so such a file still runs.
    pub fn warn_of_trailing_bytes(&self, file: &[u8], body: &[u8], findings: &mut Findings) {
        let end = self.bytes + body.len();
        if file.len() > end {
            let warning = Diagnostic::warning(Code::TrailingBytes).saying(self.trailing_bytes);
            findings.add(warning.with("count", file.len() - end).with("end", end));
        }
    }
}

impl Header<'_> {
    pub fn field(&self, offset: usize, name: &str, least: u32, most: u32) -> Result<u32, Box<Diagnostic>> {
        let value = big_endian(&self.file[offset..offset + 4]);
        u32::try_from(value).ok().filter(|value| (least..=most).contains(value)).ok_or_else(|| {
            let mistake = Diagnostic::error(Code::BadHeader).saying(self.format.bad_field);
            let mistake = mistake.with("field", name).with("offset", offset).with("value", value);
            Box::new(mistake.with("least", least).with("most", most))
        })
    }
}

/// `fields` are those after the size.
pub fn write(magic: [u8; 2], fields: &[u32], body: &[u8]) -> Vec<u8> {
    let fields = [body.len() as u32].into_iter().chain(fields.iter().copied());
    magic.into_iter().chain(fields.flat_map(u32::to_be_bytes)).chain(body.iter().copied()).collect()
}
