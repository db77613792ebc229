//! Assembly, or a listing, to an object.

use std::collections::BTreeMap;

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings};
use pilha_base::source::Span;
use pilha_base::text::{Operand, Word};
use pilha_program::Request;

use super::listing_reader::{self, Header, Parts};
use super::object::{self, Object};
use super::table::{Decoded, Dialect, INSTRUCTIONS, Operand as Shape, Operation};
use crate::bytecode::ENTRY_LABEL;
use crate::bytecode::lexer::{Kind, Token};
use crate::bytecode::reader::{Reader, operand_bits};
use crate::bytecode::strings::unescape;

const LARGEST_ADDRESS: i32 = u16::MAX as i32;

pub struct Assembled {
    pub object: Object,
    pub spans: Vec<(u32, Span)>,
    pub labels: BTreeMap<u32, String>,
}

struct Item<'a> {
    operation: Operation,
    operands: [Operand<'a>; 2],
    string: Option<Vec<u8>>,
    address: u32,
    span: Span,
}

struct Assembler<'a, 'f> {
    reader: Reader<'a, 'f>,
    header: Header,
    items: Vec<Item<'a>>,
    /// Bytes that `.strings` puts after the code.
    string_area: Vec<u8>,
}

pub fn assemble(text: &str, request: Request, findings: &mut Findings) -> Assembled {
    let parts = listing_reader::split(text, findings);
    let has_addresses = listing_reader::is_listing(text) || parts.entry_mark.is_some();
    let reader = Reader::new(parts.code, has_addresses, findings);
    let mut assembler =
        Assembler { reader, header: parts.header, items: Vec::new(), string_area: Vec::new() };
    while let Some(name) = assembler.reader.name() {
        let read = match Operation::named(name.text) {
            Some(operation) => assembler.instruction(name, operation),
            None => assembler.directive(name),
        };
        assembler.reader.recover(read);
    }
    assembler.finish(&parts, request)
}

impl<'a> Assembler<'a, '_> {
    /// These say what the course's syntax cannot, so that any object can be written as assembly.
    fn directive(&mut self, name: Word<'a>) -> Result<(), Box<Diagnostic>> {
        let field = match name.text.to_ascii_lowercase().as_str() {
            ".magic" => Some("marcador"),
            ".data" => Some("dataSize"),
            ".entry" => Some("mainPC"),
            ".strings" => None,
            _ => return Err(name.unknown_mnemonic(INSTRUCTIONS.iter().map(|row| row.mnemonic())).into()),
        };
        let value = self.reader.on_line(|_| true);
        let value = value.ok_or_else(|| name.missing_operand(format!("{} …", name.text)))?.word;
        match field {
            Some(field) => self.header.set(field, value, self.reader.findings),
            None => self.string_area.extend(unescape(value.text)),
        }
        Ok(())
    }

    fn instruction(&mut self, mnemonic: Word<'a>, operation: Operation) -> Result<(), Box<Diagnostic>> {
        let row = operation.row();
        let mut item = Item {
            operation,
            operands: [Operand::Number(0); 2],
            string: None,
            address: self.reader.address,
            span: mnemonic.span,
        };
        self.reader.address += operation.length();
        for (index, &shape) in row.operands.iter().enumerate() {
            let token =
                self.reader.operand(|name| shape == Shape::Target && Operation::named(name).is_none());
            let Token { kind, word, .. } = token.ok_or_else(|| mnemonic.missing_operand(row.form()))?;
            item.span = item.span.to(word.span);
            match (shape, kind) {
                (Shape::String, Kind::String) => item.string = Some(unescape(word.text)),
                (Shape::String, Kind::Name | Kind::Other) => {
                    return Err(mnemonic.missing_operand(row.form()).into());
                }
                (Shape::Target, Kind::Name | Kind::Other) => item.operands[index] = Operand::target(word)?,
                (_, Kind::String) => return Err(word.unexpected().into()),
                _ => item.operands[index] = Operand::Number(operand_bits(word, shape.width())?),
            }
        }
        self.items.push(item);
        Ok(())
    }

    fn finish(mut self, parts: &Parts<'_>, request: Request) -> Assembled {
        let strings_start = self.reader.address;
        let mut strings = vec![0; strings_start as usize];
        if self.reader.checks_addresses {
            listing_reader::write_strings(
                &parts.strings,
                self.header.size.map(|(_, size)| size),
                &mut strings,
                self.reader.findings,
            );
        }
        strings.append(&mut self.string_area);
        let mut instructions = Vec::with_capacity(self.items.len());
        for item in &self.items {
            let mut operands =
                item.operands.map(|operand| self.reader.labels.resolve(operand, self.reader.findings));
            if let Some(string) = &item.string {
                operands[0] = strings.len() as i32;
                strings.extend(string.iter().chain(&[0]));
            }
            if item.operation != Operation::Const && operands[0] > LARGEST_ADDRESS {
                let mistake = Diagnostic::error(Code::ProgramTooLarge).saying("ujvm-address-too-large");
                self.reader
                    .findings
                    .add(mistake.with("address", operands[0]).with("most", LARGEST_ADDRESS).at(item.span));
            }
            instructions.push(Decoded { operation: item.operation, operands });
        }
        let entry = self.entry(parts);
        let dialect = self.dialect(request);
        let mut bytes = Vec::with_capacity(strings.len());
        instructions.iter().for_each(|instruction| instruction.write(dialect, &mut bytes));
        let strings = &strings[strings_start as usize..];
        let strings_start = bytes.len() as u32;
        bytes.extend_from_slice(strings);
        let magic = self.header.magic.unwrap_or(dialect.magic);
        let dialect = if self.reader.findings.has_errors() {
            dialect
        } else {
            object::numbering(magic, bytes.get(entry as usize).copied())
        };
        let data_size = self.header.data_size.unwrap_or_else(|| globals_used(&instructions));
        let object = Object { magic, dialect, data_size, entry, strings_start, bytes };
        self.check_size(&object);
        let spans = self.items.iter().map(|item| (item.address, item.span)).collect();
        Assembled { object, spans, labels: self.reader.labels.into_names() }
    }

    fn entry(&mut self, parts: &Parts<'_>) -> u32 {
        let marked = || {
            let mark = parts.entry_mark?;
            let (before, after) =
                self.items.split_at(self.items.partition_point(|item| item.span.start < mark));
            // In scans of the handout the mark may also slip below its line.
            let opening = after
                .first()
                .into_iter()
                .chain(before.last())
                .find(|item| item.operation == Operation::Enter);
            opening.or(after.first()).map(|item| (item.span, item.address))
        };
        let entry = self.header.entry.or_else(|| self.reader.labels.find(ENTRY_LABEL)).or_else(marked);
        entry.map_or(0, |entry| self.reader.check_entry(entry))
    }

    fn dialect(&mut self, request: Request) -> Dialect {
        let chosen = request.dialect.and_then(|name| Dialect::named(name.as_bytes()));
        if self.header.magic == Some(Dialect::UC.magic) {
            return Dialect::UC;
        }
        let depends = self
            .items
            .iter()
            .find(|item| Dialect::UP.opcode(item.operation) != Dialect::UC.opcode(item.operation));
        if let Some(item) =
            depends.filter(|_| request.building && !request.named && self.header.magic.is_none())
        {
            self.reader.findings.add(
                Diagnostic::warning(Code::DialectAssumed)
                    .saying("ujvm-dialect-assumed")
                    .at(item.span)
                    .at_address(item.address),
            );
        }
        chosen.unwrap_or(Dialect::UP)
    }

    fn check_size(&mut self, object: &Object) {
        if let Some((span, claimed)) = self.header.size
            && claimed as usize != object.bytes.len()
            && !self.reader.findings.has_errors()
        {
            let mistake =
                Diagnostic::error(Code::BadHeader).saying("ujvm-wrong-size").with("claimed", claimed);
            self.reader.findings.add(mistake.with("actual", object.bytes.len()).at(span));
        }
    }
}

/// The highest global used, plus one.
pub fn globals_used(instructions: &[Decoded]) -> u32 {
    instructions
        .iter()
        .filter_map(|instruction| instruction.operand(Shape::Global))
        .max()
        .map_or(0, |highest| highest + 1)
}
