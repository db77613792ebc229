//! Reads assembly, or a listing, as instructions whose operands are not resolved yet.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings};
use pilha_base::source::Span;
use pilha_base::text::{Cursor, Operand, Word};
use pilha_isa::space::DEFAULT_HEAP_CELLS;

use super::dispatch::{END_OF_TABLE, MOST_GLOBALS};
use super::names;
use super::table::{INSTRUCTIONS, Operand as Shape, Operation};
use crate::bytecode::lexer::{Kind, Token};
use crate::bytecode::reader::{Reader, operand_bits};
use crate::bytecode::strings::unescape;
use crate::bytecode::{big_endian, lexer};

const FIELDS: [&str; 3] = ["codeSize", "dataSize", "mainPC"];
const TABLE: &str = ".table";
pub const DATA: &str = ".data";

type Read<T = ()> = Result<T, Box<Diagnostic>>;

/// How a jump's number is meant.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Written {
    /// It is a label, or no jump.
    Plainly,
    /// As the operand itself, whose meaning depends on the dialect.
    Bare,
    /// As in `7 (=54)`, of which the address is kept.
    WithDistance,
}

pub struct Item<'a> {
    pub operation: Operation,
    pub operands: [Operand<'a>; 2],
    pub written: Written,
    pub name: Vec<u16>,
    pub address: u32,
    pub span: Span,
}

pub struct Parsed<'a, 'f> {
    pub reader: Reader<'a, 'f>,
    /// The header's fields, where the text gives them, in the order of the object file.
    pub header: [Option<(Span, u32)>; 3],
    pub items: Vec<Item<'a>>,
    /// The globals' first values, and the directive that gives the last of them.
    pub data: Vec<i32>,
    pub data_span: Option<Span>,
}

/// The index of the header's field that a word such as `mainPC=17` starts with.
fn field(word: &str) -> Option<usize> {
    let name = word.split('=').next()?;
    FIELDS.iter().position(|field| field.eq_ignore_ascii_case(name))
}

/// The `program` that opens a text in the MicroJava language. Pascal's has a semicolon after its name.
pub fn source_keyword(text: &str) -> Option<Span> {
    const ENOUGH_BYTES: usize = 16 << 10;
    let start = &text[..text.floor_char_boundary(ENOUGH_BYTES)];
    let tokens = lexer::tokens(Cursor::new(start), &mut Findings::default());
    let [keyword, name, next, ..] = &tokens[..] else { return None };
    let is_pascal = name.word.text.contains([';', '(']) || next.word.text.starts_with([';', '(']);
    (keyword.word.text == "program" && name.word.is_name() && !is_pascal && start.contains('{'))
        .then_some(keyword.word.span)
}

/// Source is claimed too, so that it is refused as what it is and not compiled as another language.
pub fn fits(text: &str) -> Vec<bool> {
    if source_keyword(text).is_some()
        || text.trim_start().split_once('=').is_some_and(|(name, _)| field(name.trim_end()) == Some(0))
    {
        return vec![true; text.lines().count()];
    }
    lexer::fits(text, |word| match Operation::loosely_named(word) {
        Some(operation) => Some(operation.row().operands.len()),
        None => (field(word).is_some() || [TABLE, DATA].iter().any(|own| word.eq_ignore_ascii_case(own)))
            .then_some(usize::MAX),
    })
}

pub fn parse<'a, 'f>(text: &'a str, findings: &'f mut Findings) -> Parsed<'a, 'f> {
    let reader = Reader::new(Cursor::new(text), false, findings);
    let mut parsed =
        Parsed { reader, header: [None; 3], items: Vec::new(), data: Vec::new(), data_span: None };
    while let Some(word) = parsed.reader.name() {
        let read = match (Operation::loosely_named(word.text), field(word.text)) {
            (Some(operation), _) => parsed.instruction(word, operation),
            (_, Some(index)) => parsed.header_field(word, index),
            _ if word.text.eq_ignore_ascii_case(TABLE) => parsed.table(word),
            _ if word.text.eq_ignore_ascii_case(DATA) => parsed.data(word),
            _ => Err(word.unknown_mnemonic(INSTRUCTIONS.iter().map(|row| row.mnemonic())).into()),
        };
        parsed.reader.recover(read);
    }
    parsed
}

impl<'a> Parsed<'a, '_> {
    fn header_field(&mut self, word: Word<'a>, index: usize) -> Read {
        let mut rest = Cursor::from(word);
        rest.take_name();
        // There may be blanks on either side of the sign.
        while rest.eat("=") || rest.is_empty() {
            if rest.is_empty() {
                let next = self.reader.on_line(|token| token.kind != Kind::String);
                rest = next.ok_or_else(|| word.missing_operand(format!("{}=N", FIELDS[index])))?.word.into();
            }
        }
        let value = rest.trimmed();
        self.header[index] = Some((value.span, value.integer_within(0..=DEFAULT_HEAP_CELLS.into())? as u32));
        Ok(())
    }

    /// Makes room for an instruction, whose operands are then filled in.
    fn item(&mut self, operation: Operation, span: Span) -> Item<'a> {
        let address = self.reader.address;
        self.reader.address += operation.length();
        Item {
            operation,
            operands: [Operand::Number(0); 2],
            written: Written::Plainly,
            name: Vec::new(),
            address,
            span,
        }
    }

    fn instruction(&mut self, mnemonic: Word<'a>, operation: Operation) -> Read {
        let mut item = self.item(operation, mnemonic.span);
        for (index, &shape) in operation.row().operands.iter().enumerate() {
            let token = self
                .reader
                .operand(|name| shape == Shape::Target && Operation::loosely_named(name).is_none());
            let token = token.ok_or_else(|| mnemonic.missing_operand(operation.row().form()))?;
            item.span = item.span.to(token.word.span);
            item.operands[index] = match (shape, token.kind) {
                (Shape::Name, _) => {
                    item.name = name(token)?;
                    self.reader.address += 4 * item.name.len() as u32;
                    Operand::Number(item.name.len() as i32)
                }
                (Shape::Word, Kind::String) => Operand::Number(character(token.word)?),
                (_, Kind::String) => return Err(token.word.unexpected().into()),
                (Shape::Target, Kind::Number) => {
                    Operand::Number(self.numbered_target(token.word, &mut item)?)
                }
                (Shape::Target, _) | (Shape::Word, Kind::Name) => Operand::target(token.word)?,
                _ => Operand::Number(operand_bits(token.word, shape.width())?),
            };
        }
        self.items.push(item);
        Ok(())
    }

    fn numbered_target(&mut self, number: Word<'a>, item: &mut Item<'a>) -> Read<i32> {
        let bits = operand_bits(number, Shape::Target.width())?;
        let Some(Token { word, .. }) = self.reader.on_line(|token| token.word.text.starts_with("(=")) else {
            item.written = Written::Bare;
            return Ok(bits);
        };
        let digits = word.text[2..].strip_suffix(')').ok_or_else(|| word.unexpected())?;
        let (given, target) =
            (Word { text: digits, ..word }.integer()?, item.address as i32 + i32::from(bits as i16));
        if given != target && self.reader.checks_addresses {
            let mistake =
                Diagnostic::error(Code::WrongAddress).saying("microjava-wrong-distance").at(word.span);
            return Err(mistake.with("text", number.text).with("target", target).into());
        }
        (item.written, item.span) = (Written::WithDistance, item.span.to(word.span));
        Ok(target)
    }

    /// `.data GLOBAL VALUE …` gives globals their first values. A string is packed as `sprint` reads it.
    fn data(&mut self, directive: Word<'a>) -> Read {
        let lacking = || directive.missing_operand(format!("{DATA} s w …"));
        let first = self.reader.on_line(|_| true).ok_or_else(lacking)?.word;
        let mut words = Vec::new();
        while let Some(Token { kind, word, .. }) = self.reader.on_line(|_| true) {
            if kind == Kind::String {
                let mut bytes = unescape(word.text);
                bytes.resize((bytes.len() + 1).next_multiple_of(4), 0);
                words.extend(bytes.chunks(4).map(big_endian));
            } else {
                words.push(operand_bits(word, Shape::Word.width())?);
            }
        }
        if words.is_empty() {
            return Err(lacking().into());
        }
        let start = first.integer_within(0..=i64::from(DEFAULT_HEAP_CELLS) - words.len() as i64)? as usize;
        let end = start + words.len();
        if end > self.data.len() {
            self.data.resize(end, 0);
            self.data_span = Some(directive.span.to(first.span));
        }
        self.data[start..end].copy_from_slice(&words);
        Ok(())
    }

    /// `.table GLOBAL NAME LABEL …` stands for the instructions that fill a table of methods.
    fn table(&mut self, directive: Word<'a>) -> Read {
        let lacking = || directive.missing_operand(format!("{TABLE} s name label …"));
        let first = self.reader.on_line(|_| true).ok_or_else(lacking)?.word;
        let (mut cells, mut span) = (Vec::new(), directive.span.to(first.span));
        while let Some(method) = self.reader.on_line(|_| true) {
            let label = self.reader.on_line(|_| true).ok_or_else(lacking)?.word;
            cells.extend(name(method)?.into_iter().map(i32::from).chain([names::END]).map(Operand::Number));
            cells.push(Operand::target(label)?);
            span = span.to(label.span);
        }
        cells.push(Operand::Number(END_OF_TABLE));
        let first = first.integer_within(0..=i64::from(MOST_GLOBALS) - cells.len() as i64)? as i32;
        for (global, value) in (first..).zip(cells) {
            for (operation, operand) in
                [(Operation::Const, value), (Operation::PutStatic, Operand::Number(global))]
            {
                let item = self.item(operation, span);
                self.items.push(Item { operands: [operand, Operand::Number(0)], ..item });
            }
        }
        Ok(())
    }
}

fn invalid(word: Word<'_>, id: &'static str) -> Diagnostic {
    Diagnostic::error(Code::InvalidOperand).saying(id).with("text", word.text).at(word.span)
}

fn name(Token { word, .. }: Token<'_>) -> Read<Vec<u16>> {
    names::read(word.text)
        .ok_or_else(|| invalid(word, "microjava-bad-name").with("most", names::LONGEST).into())
}

/// The code of a string's only character.
fn character(word: Word<'_>) -> Read<i32> {
    let bytes = unescape(word.text);
    match (&bytes[..], String::from_utf8_lossy(&bytes).parse::<char>()) {
        (&[byte], _) => Ok(byte.into()),
        (_, Ok(character)) => Ok(character as i32),
        _ => Err(invalid(word, "microjava-bad-character").into()),
    }
}
