//! Walks the tokens of assembly or a listing, keeping its labels and checking its addresses.

use std::iter::Peekable;
use std::vec::IntoIter;

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings, Message};
use pilha_base::source::Span;
use pilha_base::text::{Cursor, Labels, Word};

use super::lexer::{self, Kind, Token};

pub struct Reader<'a, 'f> {
    tokens: Peekable<IntoIter<Token<'a>>>,
    pub findings: &'f mut Findings,
    pub labels: Labels<'a>,
    /// The address of the next instruction.
    pub address: u32,
    /// After one mistake the later addresses are all off, and would bury the real ones.
    pub checks_addresses: bool,
    /// The text is a listing, so a number alone on a line is an address and no stray operand.
    pub has_addresses: bool,
}

impl<'a, 'f> Reader<'a, 'f> {
    pub fn new(text: Cursor<'a>, has_addresses: bool, findings: &'f mut Findings) -> Self {
        Reader {
            tokens: lexer::tokens(text, findings).into_iter().peekable(),
            findings,
            labels: Labels::case_sensitive(),
            address: 0,
            checks_addresses: true,
            has_addresses,
        }
    }

    /// The next mnemonic or directive, after the labels and addresses before it.
    pub fn name(&mut self) -> Option<Word<'a>> {
        loop {
            let Token { kind, word, starts_line } = self.tokens.next()?;
            let read = match kind {
                Kind::Name => return Some(word),
                Kind::Label => {
                    self.labels.define(word, self.address, self.findings);
                    Ok(())
                }
                Kind::Address | Kind::Number if starts_line => self.check_address(word),
                _ => Err(word.unexpected().into()),
            };
            self.recover(read);
        }
    }

    /// Reports a mistake, and skips the rest of its line.
    pub fn recover(&mut self, read: Result<(), Box<Diagnostic>>) {
        if let Err(mistake) = read {
            self.findings.add(*mistake);
            self.checks_addresses = false;
            while self.on_line(|_| true).is_some() {}
        }
    }

    /// The next token, if it is on the same line and wanted.
    pub fn on_line(&mut self, is_wanted: impl Fn(&Token<'a>) -> bool) -> Option<Token<'a>> {
        self.tokens.next_if(|token| !token.starts_line && is_wanted(token))
    }

    /// An operand may be on a later line, but a name there must be one that `is_label` accepts.
    pub fn operand(&mut self, is_label: impl Fn(&str) -> bool) -> Option<Token<'a>> {
        self.tokens.next_if(|token| match token.kind {
            Kind::Label | Kind::Address => false,
            Kind::Name if token.starts_line => is_label(token.word.text),
            _ => true,
        })
    }

    /// The address at which the program starts, which `span` names.
    pub fn check_entry(&mut self, (span, entry): (Span, u32)) -> u32 {
        if entry >= self.address && self.checks_addresses {
            self.findings.add(Diagnostic::error(Code::BadEntry).with("address", entry).at(span));
        }
        entry
    }

    fn check_address(&mut self, word: Word<'a>) -> Result<(), Box<Diagnostic>> {
        let given = word.integer()? as u32;
        // In scans of a handout an address may stand alone, a line away from its instruction.
        let has_instruction = self.tokens.peek().is_some_and(|next| !next.starts_line);
        self.has_addresses |= has_instruction || given == 0;
        if !self.has_addresses {
            return Err(word.unexpected().into());
        }
        if self.checks_addresses && has_instruction && given != self.address {
            self.findings.add(wrong_address(word.span, given, self.address));
            self.checks_addresses = false;
        }
        Ok(())
    }
}

/// The bits of an operand of so many bytes. Listings show a narrow one as signed or as unsigned.
pub fn operand_bits(word: Word<'_>, width: usize) -> Result<i32, Box<Diagnostic>> {
    let bits = 8 * width as u32;
    let most = if width == 4 { i32::MAX.into() } else { (1 << bits) - 1 };
    Ok((word.integer_within(-(1 << (bits - 1))..=most)? & ((1 << bits) - 1)) as i32)
}

pub fn wrong_address(span: Span, given: u32, actual: u32) -> Diagnostic {
    let mistake = Diagnostic::error(Code::WrongAddress).with("given", given).with("actual", actual).at(span);
    mistake.help(Message::new("bytecode-use-labels"))
}
