//! Assembly, or a listing, to an object.

use std::collections::BTreeMap;
use std::iter::Peekable;
use std::vec::IntoIter;

use super::lexer::{self, Kind, Token};
use super::listing_reader::{self, Header, Parts};
use super::object::{self, Object};
use super::strings::unescape;
use super::table::{Decoded, Dialect, INSTRUCTIONS, Operand as Shape, Operation};
use crate::diagnostic::{Diagnostic, Findings};
use crate::machine::Request;
use crate::text::{Labels, Operand, Span, Word};

pub const ENTRY_LABEL: &str = "_main_";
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
    tokens: Peekable<IntoIter<Token<'a>>>,
    findings: &'f mut Findings,
    header: Header,
    labels: Labels<'a>,
    items: Vec<Item<'a>>,
    /// Bytes that `.strings` puts after the code.
    string_area: Vec<u8>,
    address: u32,
    /// After one mistake the later addresses are all off, and would bury the real ones.
    checks_addresses: bool,
    /// The text is a listing, so a number alone on a line is an address and no stray operand.
    has_addresses: bool,
}

pub fn assemble(text: &str, request: Request, findings: &mut Findings) -> Assembled {
    let parts = listing_reader::split(text, findings);
    let mut assembler = Assembler {
        tokens: lexer::tokens(parts.code, findings).into_iter().peekable(),
        findings,
        header: parts.header,
        labels: Labels::case_sensitive(),
        items: Vec::new(),
        string_area: Vec::new(),
        address: 0,
        checks_addresses: true,
        has_addresses: listing_reader::is_listing(text) || parts.entry_mark.is_some(),
    };
    while let Some(token) = assembler.tokens.next() {
        if let Err(mistake) = assembler.read(token) {
            assembler.findings.add(*mistake);
            assembler.checks_addresses = false;
            while assembler.tokens.next_if(|token| !token.starts_line).is_some() {}
        }
    }
    assembler.finish(&parts, request)
}

impl<'a> Assembler<'a, '_> {
    fn read(&mut self, token: Token<'a>) -> Result<(), Box<Diagnostic>> {
        let word = token.word;
        match token.kind {
            Kind::Label => self.labels.define(word, self.address, self.findings),
            Kind::Address | Kind::Number if token.starts_line => {
                let given = word.integer()? as u32;
                // In scans of the handout an address may stand alone, a line away from its instruction.
                let has_instruction = self.tokens.peek().is_some_and(|next| !next.starts_line);
                self.has_addresses |= has_instruction || given == 0;
                if !self.has_addresses {
                    return Err(word.unexpected().into());
                }
                if self.checks_addresses && has_instruction && given != self.address {
                    self.findings.add(listing_reader::wrong_address(word.span, given, self.address));
                    self.checks_addresses = false;
                }
            }
            Kind::Name => match Operation::named(word.text) {
                Some(operation) => self.instruction(word, operation)?,
                None => self.directive(word)?,
            },
            _ => return Err(word.unexpected().into()),
        }
        Ok(())
    }

    /// These say what the course's syntax cannot, so that any object can be written as assembly.
    fn directive(&mut self, name: Word<'a>) -> Result<(), Box<Diagnostic>> {
        let field = match name.text.to_ascii_lowercase().as_str() {
            ".magic" => Some("marcador"),
            ".data" => Some("dataSize"),
            ".entry" => Some("mainPC"),
            ".strings" => None,
            _ => return Err(name.unknown_mnemonic(INSTRUCTIONS.iter().map(|row| row.mnemonic)).into()),
        };
        let value = self.tokens.next_if(|token| !token.starts_line);
        let value = value.ok_or_else(|| name.missing_operand(format!("{} …", name.text)))?.word;
        match field {
            Some(field) => self.header.set(field, value, self.findings),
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
            address: self.address,
            span: mnemonic.span,
        };
        self.address += operation.length();
        for (index, &shape) in row.operands.iter().enumerate() {
            let token = self.tokens.next_if(|token| match token.kind {
                Kind::Label | Kind::Address => false,
                Kind::Name if token.starts_line => {
                    shape == Shape::Target && Operation::named(token.word.text).is_none()
                }
                _ => true,
            });
            let Token { kind, word, .. } = token.ok_or_else(|| mnemonic.missing_operand(row.form()))?;
            item.span = item.span.to(word.span);
            // Negative operands are how the course's listing shows those above the signed range.
            let bits = 8 * shape.width() as u32;
            let range = if shape == Shape::Word {
                i32::MIN.into()..=i32::MAX.into()
            } else {
                -(1 << (bits - 1))..=(1 << bits) - 1
            };
            match (shape, kind) {
                (Shape::String, Kind::String) => item.string = Some(unescape(word.text)),
                (Shape::String, Kind::Name | Kind::Other) => {
                    return Err(mnemonic.missing_operand(row.form()).into());
                }
                (Shape::Target, Kind::Name | Kind::Other) => item.operands[index] = Operand::target(word)?,
                (_, Kind::String) => return Err(word.unexpected().into()),
                _ => {
                    item.operands[index] =
                        Operand::Number((word.integer_within(range)? & ((1 << bits) - 1)) as i32)
                }
            }
        }
        self.items.push(item);
        Ok(())
    }

    fn finish(mut self, parts: &Parts<'_>, request: Request) -> Assembled {
        let strings_start = self.address;
        let mut strings = vec![0; strings_start as usize];
        if self.checks_addresses {
            listing_reader::write_strings(
                &parts.strings,
                self.header.size.map(|(_, size)| size),
                &mut strings,
                self.findings,
            );
        }
        strings.append(&mut self.string_area);
        let mut instructions = Vec::with_capacity(self.items.len());
        for item in &self.items {
            let mut operands = item.operands.map(|operand| self.labels.resolve(operand, self.findings));
            if let Some(string) = &item.string {
                operands[0] = strings.len() as i32;
                strings.extend(string.iter().chain(&[0]));
            }
            if item.operation != Operation::Const && operands[0] > LARGEST_ADDRESS {
                let mistake = Diagnostic::error("program-too-large").saying("ujvm-address-too-large");
                self.findings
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
        let dialect = if self.findings.has_errors() {
            dialect
        } else {
            object::numbering(magic, bytes.get(entry as usize).copied())
        };
        let data_size = self.header.data_size.unwrap_or_else(|| globals_used(&instructions));
        let object = Object { magic, dialect, data_size, entry, strings_start, bytes };
        self.check_size(&object);
        let spans = self.items.iter().map(|item| (item.address, item.span)).collect();
        Assembled { object, spans, labels: self.labels.into_names() }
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
        let Some((span, entry)) = self.header.entry.or_else(|| self.labels.find(ENTRY_LABEL)).or_else(marked)
        else {
            return 0;
        };
        if entry >= self.address && self.checks_addresses {
            self.findings.add(Diagnostic::error("bad-entry").with("address", entry).at(span));
        }
        entry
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
            self.findings.add(
                Diagnostic::warning("dialect-assumed")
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
            && !self.findings.has_errors()
        {
            let mistake = Diagnostic::error("bad-header").saying("ujvm-wrong-size").with("claimed", claimed);
            self.findings.add(mistake.with("actual", object.bytes.len()).at(span));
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
