//! Listings: `[address[:]] [label:] MNEMONIC operands`, one a line.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings};
use pilha_base::source::Span;
use pilha_base::text::{
    Cursor, Labels, Operand as Number, Word, is_double_quote, is_single_quote, parse_integer,
};
use pilha_isa::state::Texts;

use super::encoding::decode;
use super::{Entry, code_lines, origin};
use crate::meaning::parse_value;
use crate::model::{Content, Field, FileFormat, Item, Kind, MOST_OPERANDS, Model, Operand, Statement, Type};
use crate::texts::{DASHES, check_escapes, is_same_word, plain_characters, unescaped};

type Read<T> = Result<T, Box<Diagnostic>>;

pub struct Written<'a> {
    /// Absent for `.word`.
    pub row: Option<usize>,
    pub operands: [Number<'a>; MOST_OPERANDS],
    pub span: Span,
}

pub struct Line<'a> {
    pub address: Option<Word<'a>>,
    pub labels: Vec<Word<'a>>,
    pub instruction: Read<Option<Written<'a>>>,
}

pub struct Reader<'a> {
    model: &'a Model,
    pub texts: Texts,
    defines_labels: bool,
}

/// The longest sum that starts the text, with its length. Its terms may have any run of signs, as in `5+3--2`.
fn leading_sum(text: &str) -> Option<(i64, usize)> {
    let (mut cursor, mut found) = (Cursor::new(text), None);
    loop {
        let signs = cursor.take_while(|sign| sign == '+' || sign == '-' || DASHES.contains(&sign)).text;
        let Some(term) = parse_integer(cursor.take_while(|digit| digit.is_ascii_digit()).text) else {
            return found;
        };
        let is_negative = signs.chars().filter(|&sign| sign != '+').count() % 2 == 1;
        let before: i64 = found.map_or(0, |(total, _)| total);
        found = Some((before.saturating_add(if is_negative { -term } else { term }), cursor.offset()));
    }
}

fn invalid(word: Word<'_>, id: &'static str) -> Diagnostic {
    Diagnostic::error(Code::InvalidOperand).saying(id).with("text", word.text).at(word.span)
}

impl<'a> Reader<'a> {
    pub fn new(model: &'a Model) -> Self {
        Reader { model, texts: model.texts.clone(), defines_labels: model.defines_labels() }
    }

    /// Defines the labels that the instruction itself names, and turns its distances into addresses.
    pub fn settle(
        &mut self,
        written: &mut Written<'a>,
        here: u32,
        labels: &mut Labels<'a>,
        findings: &mut Findings,
    ) {
        let Some(row) = written.row else { return };
        for (number, operand) in written.operands.iter_mut().zip(&self.model.rows[row].form.operands) {
            match (*number, origin(self.model, row, operand, here)) {
                (Number::Label(name), _) if operand.kind == Kind::NewLabel => {
                    labels.define(name, here, findings);
                    *number = Number::Number(self.texts.number(name.text) as i32);
                }
                (Number::Number(distance), Some(origin)) => {
                    *number = Number::Number(origin.wrapping_add(distance))
                }
                _ => {}
            }
        }
    }

    fn skip_separators(&self, line: &mut Cursor<'a>) {
        line.take_while(|character| self.model.listing.separates(character));
    }

    fn word(&self, line: &mut Cursor<'a>) -> Option<Word<'a>> {
        self.skip_separators(line);
        Some(line.take_while(|character| !self.model.listing.separates(character)))
            .filter(|word| !word.text.is_empty())
    }

    fn rows_named(&self, word: &'a str) -> impl Iterator<Item = usize> + use<'a> {
        let rows = &self.model.rows;
        (0..rows.len()).filter(move |&row| rows[row].names().any(|name| is_same_word(name, word)))
    }

    pub fn line(&mut self, mut line: Cursor<'a>) -> Line<'a> {
        let mut labels: Vec<Word<'a>> = std::iter::from_fn(|| line.label()).collect();
        self.skip_separators(&mut line);
        let mut ahead = line;
        let address = Some(ahead.take_name()).filter(Word::is_integer);
        if address.is_some() {
            line = ahead;
            line.take_while(|character| character == ':' || self.model.listing.separates(character));
            labels.extend(std::iter::from_fn(|| line.label()));
        }
        let mut first = self.word(&mut line);
        if let Some(label) = first.filter(|word| self.model.listing.bare_labels && word.is_name())
            && self.rows_named(label.text).next().is_none()
            && self.word(&mut { line }).is_none_or(|next| self.rows_named(next.text).next().is_some())
        {
            labels.push(label);
            first = self.word(&mut line);
        }
        let instruction = match (first, address) {
            (Some(mnemonic), _) => self.instruction(mnemonic, line).map(Some),
            (None, Some(alone)) if labels.is_empty() => Err(Box::new(alone.unexpected())),
            (None, _) => Ok(None),
        };
        Line { address, labels, instruction }
    }

    /// The first form that fits. Of the mistakes, the one that is found furthest along the line is the likeliest.
    fn instruction(&mut self, mnemonic: Word<'a>, mut line: Cursor<'a>) -> Read<Written<'a>> {
        if mnemonic.text == ".word" && self.model.file != FileFormat::Listing {
            let word = self.word(&mut line).ok_or_else(|| mnemonic.missing_operand(".word n".to_owned()))?;
            let operands = [Number::Number(word.integer()?); MOST_OPERANDS];
            return Ok(Written { row: None, operands, span: mnemonic.span.to(word.span) });
        }
        let mut likeliest: Option<Box<Diagnostic>> = None;
        for row in self.rows_named(mnemonic.text) {
            let start = |mistake: &Diagnostic| mistake.span.map(|span| span.start);
            match self.operands(row, mnemonic, line) {
                Ok(written) => return Ok(written),
                Err(mistake) if likeliest.as_ref().is_none_or(|other| start(&mistake) > start(other)) => {
                    likeliest = Some(mistake);
                }
                Err(_) => {}
            }
        }
        self.by_numbers(mnemonic, line).unwrap_or_else(|| {
            let names = self.model.rows.iter().flat_map(|row| row.names());
            Err(likeliest.unwrap_or_else(|| Box::new(mnemonic.unknown_mnemonic(names))))
        })
    }

    /// A line that has a word in place of the instruction's first number, and then all its other numbers.
    fn by_numbers(&self, mnemonic: Word<'a>, mut line: Cursor<'a>) -> Option<Read<Written<'a>>> {
        let model = self.model;
        if !matches!(model.file, FileFormat::Numbers { .. }) {
            return None;
        }
        let opcode = model.listing.opcodes.iter().rfind(|(name, _)| is_same_word(name, mnemonic.text));
        let named = self.rows_named(mnemonic.text).next().map(|row| &model.rows[row].fields[..]);
        let (mut numbers, mut span) = match (opcode, named) {
            (Some(&(_, first)), _) | (_, Some(&[Field { content: Content::Fixed(first), .. }, ..])) => {
                (vec![first], mnemonic.span)
            }
            _ => return None,
        };
        while let Some(word) = self.word(&mut line) {
            match word.integer() {
                Ok(number) => numbers.push(number),
                Err(mistake) => return opcode.map(|_| Err(mistake)),
            }
            span = span.to(word.span);
        }
        let is_meant = |row| opcode.is_some() || self.rows_named(mnemonic.text).any(|own| own == row);
        match decode(model, &numbers) {
            (Entry::Instruction { row, operands }, length) if length == numbers.len() && is_meant(row) => {
                Some(Ok(Written { row: Some(row), operands: operands.map(Number::Number), span }))
            }
            _ if opcode.is_some() || named.is_some_and(|fields| fields.len() == numbers.len()) => {
                let numbers: Vec<String> = numbers.iter().map(i32::to_string).collect();
                let mistake = invalid(Word { span, ..mnemonic }, "described-other-numbers");
                Some(Err(Box::new(mistake.with("numbers", numbers.join(" ")))))
            }
            _ => None,
        }
    }

    fn operands(&mut self, row: usize, mnemonic: Word<'a>, mut line: Cursor<'a>) -> Read<Written<'a>> {
        let (form, ignores_rest) = (&self.model.rows[row].form, self.model.listing.ignores_rest);
        let mut written =
            Written { row: Some(row), operands: [Number::Number(0); MOST_OPERANDS], span: mnemonic.span };
        for (position, item) in form.items.iter().enumerate() {
            let is_last = position + 1 == form.items.len();
            let kind = if let Item::Operand(index) = item { Some(&form.operands[*index].kind) } else { None };
            let word = match kind {
                Some(Kind::Value(Type::Text)) => Some(self.string(&mut line, is_last)?),
                // It may have a decimal comma.
                Some(Kind::Value(Type::Real)) if is_last => {
                    self.skip_separators(&mut line);
                    let real = line
                        .take_while(|character| character == ',' || !self.model.listing.separates(character));
                    Some(real).filter(|real| !real.text.is_empty())
                }
                _ => self.word(&mut line),
            };
            let Some(mut word) = word else {
                if kind == Some(&Kind::Ignored) {
                    continue;
                }
                return Err(Box::new(mnemonic.missing_operand(form.pattern())));
            };
            if is_last
                && ignores_rest
                && matches!(kind, Some(Kind::Number(_)))
                && let Some((_, length)) = leading_sum(word.text)
            {
                word = Cursor::from(word).take(length);
            }
            match item {
                Item::Word(own) if word.text.to_lowercase() == *own => {}
                Item::Word(_) => {
                    return Err(Box::new(invalid(word, "described-other-form").with("form", form.pattern())));
                }
                Item::Operand(index) => {
                    written.operands[*index] = self.operand(&form.operands[*index], word, row)?
                }
            }
            written.span = mnemonic.span.to(word.span);
        }
        written.span.end += u32::from(line.rest().starts_with([')', ']']));
        match self.word(&mut line) {
            Some(extra) if !ignores_rest => Err(Box::new(extra.unexpected())),
            _ => Ok(written),
        }
    }

    /// In quotes, or else bare: one word, or all the rest of the line if it is the last operand.
    fn string(&self, line: &mut Cursor<'a>, is_last: bool) -> Read<Word<'a>> {
        self.skip_separators(line);
        let is_quote = match line.peek() {
            Some(first) if is_double_quote(first) => is_double_quote,
            Some(first) if is_single_quote(first) => is_single_quote,
            _ if is_last => return Ok(line.take(line.rest().trim_end().len())),
            _ => return Ok(line.take_while(|character| !self.model.listing.separates(character))),
        };
        let opening = line.take_character();
        let signs = plain_characters(line.rest(), self.model.listing.has_escapes);
        let mut quotes = signs.filter(|&(_, sign)| is_quote(sign)).map(|(offset, _)| offset);
        let end = if is_last { quotes.last() } else { quotes.next() };
        let text =
            line.take(end.ok_or_else(|| Diagnostic::error(Code::UnclosedString).at(opening.span))?).text;
        Ok(Word { text, span: opening.span.to(line.take_character().span) })
    }

    fn operand(&mut self, operand: &Operand, whole: Word<'a>, row: usize) -> Read<Number<'a>> {
        let other_form = || {
            Box::new(invalid(whole, "described-other-form").with("form", self.model.rows[row].form.pattern()))
        };
        let (prefix, text) = whole.text.split_at_checked(operand.prefix.len()).ok_or_else(other_form)?;
        if !is_same_word(prefix, &operand.prefix) {
            return Err(other_form());
        }
        let word = Word { text, ..whole };
        let within = |least: i32, most: i32| match leading_sum(text) {
            Some((total, length)) if length == text.len() => {
                Word { text: &total.to_string(), ..word }.integer_within(least.into()..=most.into())
            }
            _ => word.integer_within(least.into()..=most.into()),
        };
        Ok(Number::Number(match &operand.kind {
            Kind::Ignored => 0,
            Kind::Label if !self.defines_labels => return Number::target(word),
            Kind::Label | Kind::NewLabel => return Ok(Number::Label(word)),
            Kind::Value(Type::Text) if self.model.listing.has_escapes => {
                check_escapes(word)?;
                self.texts.number(&unescaped(text)) as i32
            }
            Kind::Level => within(0, i32::MAX)? as i32,
            Kind::Number(range) => within(*range.start(), *range.end())? as i32,
            Kind::Named(names) if word.is_integer() => within(0, names.len() as i32 - 1)? as i32,
            Kind::Named(names) => match names.iter().position(|name| is_same_word(name, text)) {
                Some(position) => position as i32,
                None => {
                    return Err(Box::new(
                        invalid(word, "described-other-name").with("names", names.join(", ")),
                    ));
                }
            },
            Kind::Value(Type::Bool) => parse_value(Type::Bool, text, &mut self.texts)
                .ok_or_else(|| invalid(word, "described-other-name").with("names", "true, false"))?,
            Kind::Value(kind) => {
                parse_value(*kind, text, &mut self.texts).ok_or_else(|| invalid(word, "expected-real"))?
            }
        }))
    }
}

/// A machine with files of numbers may share most mnemonics with another, so its listing must have its plain halt.
pub fn fits(model: &Model, text: &str) -> Vec<bool> {
    let mut reader = Reader::new(model);
    let lines = code_lines(model, text).filter_map(|line| reader.line(line).instruction.transpose());
    let rows: Vec<Option<Option<usize>>> = lines.map(|line| line.ok().map(|written| written.row)).collect();
    let halts = |&row: &usize| matches!(model.rows[row].body.statements[..], [Statement::Halt]);
    if matches!(model.file, FileFormat::Numbers { .. }) && !rows.iter().flatten().flatten().any(halts) {
        return Vec::new();
    }
    rows.iter().map(Option::is_some).collect()
}
