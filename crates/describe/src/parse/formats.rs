//! The declarations that say how programs are stored, and the examples.

use pilha_base::code::Code;
use pilha_isa::layout::PastEnd;

use super::scope::{Scope, needs};
use super::tokens::{Class, Parsed, Token, Tokens, mistake};
use crate::model::{Counting, Example, FileFormat};

const MOST_ADDRESSES: i32 = 1 << 20;

/// Reads clauses that commas or lines set apart.
pub fn clauses<'a>(
    tokens: &mut Tokens<'a>,
    mut clause: impl FnMut(&mut Tokens<'a>) -> Parsed<()>,
) -> Parsed<()> {
    tokens.skip_line_ends();
    loop {
        clause(tokens)?;
        tokens.eat(",");
        tokens.skip_line_ends();
        if tokens.is_empty() {
            return Ok(());
        }
    }
}

/// One string or more, each of them a word that a file's name or a line can hold.
pub fn words(tokens: &mut Tokens<'_>, is_allowed: fn(char) -> bool) -> Parsed<Vec<String>> {
    let mut words = Vec::new();
    while words.is_empty() || tokens.peek().class == Class::Text {
        let token = tokens.text()?;
        let word = token.unescaped();
        if word.is_empty() || !word.chars().all(is_allowed) {
            return Err(token.mistake(Code::SyntaxError, "described-bad-word"));
        }
        words.push(word);
    }
    Ok(words)
}

pub fn is_visible(character: char) -> bool {
    !character.is_whitespace() && !character.is_control()
}

impl<'a> Scope<'a> {
    pub fn code(&mut self, tokens: &mut Tokens<'a>) -> Parsed<()> {
        let phrases = ["from", "size", "counts", "starts at", "end faults", "end warns", "end halts"];
        clauses(tokens, |tokens| {
            match tokens.choose(&phrases)? {
                "from" => self.model.code.start = self.constant_within(tokens, 0..=1 << 16)? as u32,
                "size" => {
                    self.model.code.size = Some(self.constant_within(tokens, 1..=MOST_ADDRESSES)? as u32)
                }
                "counts" => {
                    let is_plain = tokens.choose(&["instructions", "numbers", "bytes"])? == "instructions";
                    self.model.code.counting =
                        if is_plain { Counting::Instructions } else { Counting::Units };
                    let fits = match self.model.file {
                        FileFormat::Listing => false,
                        FileFormat::Numbers { .. } => tokens.last.text == "numbers",
                        FileFormat::Binary { .. } => tokens.last.text == "bytes",
                    };
                    if !is_plain && !fits {
                        let file = if tokens.last.text == "bytes" { "file binary" } else { "file numbers" };
                        return Err(needs(tokens.last, file));
                    }
                }
                "starts at" => self.model.code.entry_label = Some(tokens.text()?.unescaped()),
                "end faults" => self.model.code.past_end = PastEnd::Faults,
                "end warns" => self.model.code.past_end = PastEnd::Warns,
                _ => self.model.code.past_end = PastEnd::Finishes,
            }
            if self.model.code.size.is_some() && self.model.file != FileFormat::Listing {
                return Err(needs(tokens.last, "file listing"));
            }
            Ok(())
        })
    }

    /// A listing could never have this text, if a comment's mark is in it.
    pub fn check_is_no_comment(&self, text: &str, place: Token<'_>) -> Parsed<()> {
        match self.model.listing.comments.iter().find(|&mark| text.contains(mark)) {
            Some(mark) => Err(mistake(Code::SyntaxError, "described-starts-comment", mark, place.span)),
            None => Ok(()),
        }
    }

    pub fn listing(&mut self, tokens: &mut Tokens<'a>) -> Parsed<()> {
        let phrases = [
            "separators",
            "ends at",
            "title",
            "any order",
            "ignores rest",
            "bare labels",
            "escapes",
            "opcode",
        ];
        clauses(tokens, |tokens| {
            let rules = &mut self.model.listing;
            match tokens.choose(&phrases)? {
                "title" => rules.titles.push(tokens.text()?.unescaped()),
                "escapes" => rules.has_escapes = true,
                "opcode" if !matches!(self.model.file, FileFormat::Numbers { .. }) => {
                    return Err(needs(tokens.last, "file numbers"));
                }
                "opcode" => {
                    let names = words(tokens, is_visible)?;
                    tokens.expect("=")?;
                    let number = self.constant(tokens)?;
                    self.model.listing.opcodes.extend(names.into_iter().map(|name| (name, number)));
                }
                "separators" => {
                    let first = tokens.peek();
                    let signs = words(tokens, |sign| sign.is_ascii_punctuation())?.concat();
                    let place = Token { span: first.span.to(tokens.last.span), ..first };
                    signs.chars().try_for_each(|sign| self.check_is_no_comment(&sign.to_string(), place))?;
                    self.model.listing.separators = signs;
                }
                "ends at" => rules.last_line = Some(tokens.text()?.unescaped()),
                "any order" if self.model.code.size.is_none() => {
                    return Err(needs(tokens.last, "code size"));
                }
                "any order" => rules.any_order = true,
                "ignores rest" => rules.ignores_rest = true,
                _ => rules.bare_labels = true,
            }
            Ok(())
        })
    }

    pub fn file(&mut self, tokens: &mut Tokens<'a>) -> Parsed<()> {
        self.model.file = match tokens.choose(&["listing", "numbers", "binary"])? {
            "listing" => FileFormat::Listing,
            "numbers" => FileFormat::Numbers { is_counted: tokens.eat(", counted") },
            _ => self.binary(tokens)?,
        };
        Ok(())
    }

    fn binary(&self, tokens: &mut Tokens<'a>) -> Parsed<FileFormat> {
        let (mut widths, mut is_little_endian, mut magic) = (Vec::new(), false, Vec::new());
        while widths.is_empty() || tokens.peek().class == Class::Number {
            widths.push(self.constant_within(tokens, 1..=32)? as u32);
        }
        while tokens.eat(",") {
            match tokens.choose(&["big endian", "little endian", "starts with"])? {
                "starts with" => match tokens.optional_text() {
                    Some(text) => magic = text.unescaped().into_bytes(),
                    None => {
                        while magic.is_empty() || tokens.peek().class == Class::Number {
                            magic.push(self.constant_within(tokens, 0..=255)? as u8);
                        }
                    }
                },
                order => is_little_endian = order == "little endian",
            }
        }
        Ok(FileFormat::Binary { widths, is_little_endian, magic })
    }

    pub fn example(&mut self, tokens: &mut Tokens<'a>) -> Parsed<()> {
        let (span, mut program) = (tokens.last.span, String::new());
        tokens.skip_line_ends();
        while program.is_empty() || tokens.peek().class == Class::Text {
            program += &(tokens.text()?.unescaped().replace(" | ", "\n") + "\n");
            tokens.skip_line_ends();
        }
        let mut example = Example { program, input: String::new(), output: String::new(), fault: None, span };
        let clause = |tokens: &mut Tokens<'a>| {
            match tokens.choose(&["reads", "prints", "faults"])? {
                "reads" => example.input = tokens.text()?.unescaped(),
                "prints" => example.output = tokens.text()?.unescaped(),
                _ => example.fault = Some(tokens.fault_code()?),
            }
            Ok(())
        };
        if !tokens.is_empty() {
            clauses(tokens, clause)?;
        }
        self.model.examples.push(example);
        Ok(())
    }
}
