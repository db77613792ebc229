//! An instruction's heading: its written form, its numbers in a file, and its help.

use pilha_base::code::Code;
use pilha_base::diagnostic::Message;
use pilha_base::text::parse_integer;

use super::body::Reader;
use super::formats::{is_visible, words};
use super::scope::{Meaning, Scope, needs};
use super::tokens::{Class, Parsed, Token, Tokens};
use crate::model::{Content, Field, FileFormat, Form, Item, Kind, MOST_OPERANDS, Operand, Origin, Row, Type};
use crate::texts::is_same_word;

const MOST_INSTRUCTIONS: usize = 1024;
const MOST_FIELDS: usize = 16;

/// An instruction whose statements are not read yet, since a dialect may still replace them.
pub struct Heading<'a> {
    written: Token<'a>,
    section: usize,
    form: Form,
    aliases: Vec<String>,
    fields: Vec<Field>,
    help: String,
    statements: Tokens<'a>,
}

fn has_same_kinds(one: &Form, other: &Form) -> bool {
    one.operands.iter().map(|own| &own.kind).eq(other.operands.iter().map(|own| &own.kind))
}

/// Whether every number that `narrow` has in a field also fits `wide`'s.
fn covers((wide, wide_form): (&Field, &Form), (narrow, narrow_form): (&Field, &Form)) -> bool {
    let numbers = |field: &Field, form: &Form| match field.content {
        Content::Fixed(number) => number..=number,
        Content::Operand(index) => form.operands[index].kind.numbers(),
        Content::Ignored => i32::MIN..=i32::MAX,
    };
    let (all, some) = (numbers(wide, wide_form), numbers(narrow, narrow_form));
    wide.bits == narrow.bits && all.contains(some.start()) && all.contains(some.end())
}

fn is_written_alike(one: &Form, other: &Form) -> bool {
    let prefixes =
        |form: &Form| form.operands.iter().map(|operand| operand.prefix.clone()).collect::<Vec<_>>();
    is_same_word(&one.mnemonic, &other.mnemonic)
        && one.items == other.items
        && prefixes(one) == prefixes(other)
}

impl<'a> Scope<'a> {
    /// In a dialect, what the heading leaves out stays as it was.
    pub fn heading(
        &self,
        tokens: &mut Tokens<'a>,
        section: usize,
        headings: &mut Vec<Heading<'a>>,
    ) -> Parsed<()> {
        let written = tokens.text()?;
        let form = self.form(written)?;
        let aliases = if tokens.eat("also") { words(tokens, is_visible)? } else { Vec::new() };
        let fields = if tokens.eat("=") { self.fields(tokens, &form)? } else { Vec::new() };
        tokens.skip_line_ends();
        let help = tokens.optional_text().map(|help| help.unescaped()).unwrap_or_default();
        tokens.skip_line_ends();
        let new = Heading { written, section, form, aliases, fields, help, statements: *tokens };
        // Forms that differ only in their operands' kinds are two instructions, but a dialect may change a kind.
        let alike = headings.iter_mut().filter(|old| is_written_alike(&old.form, &new.form));
        let replaced = alike
            .filter(|old| old.section != section || has_same_kinds(&old.form, &new.form))
            .min_by_key(|old| !has_same_kinds(&old.form, &new.form));
        let Some(old) = replaced else {
            if headings.len() == MOST_INSTRUCTIONS {
                return Err(written.beyond("described-too-many", MOST_INSTRUCTIONS));
            }
            headings.push(new);
            return Ok(());
        };
        if old.section == section {
            let twice = written.mistake(Code::DuplicateName, "described-twice");
            return Err(Box::new(twice.related(old.written.span, Message::new("first-defined-here"))));
        }
        *old = Heading {
            aliases: if new.aliases.is_empty() { std::mem::take(&mut old.aliases) } else { new.aliases },
            fields: if new.fields.is_empty() { std::mem::take(&mut old.fields) } else { new.fields },
            help: if new.help.is_empty() { std::mem::take(&mut old.help) } else { new.help },
            statements: if new.statements.is_empty() { old.statements } else { new.statements },
            ..new
        };
        Ok(())
    }

    pub fn remove(&self, tokens: &mut Tokens<'a>, headings: &mut Vec<Heading<'a>>) -> Parsed<()> {
        loop {
            let (name, before) = (tokens.text()?, headings.len());
            headings.retain(|heading| !is_same_word(&heading.form.mnemonic, name.text));
            if headings.len() == before {
                let unknown = name.mistake(Code::UnknownMnemonic, "unknown-mnemonic");
                return Err(Box::new(
                    unknown.suggesting(name.text, headings.iter().map(|own| &*own.form.mnemonic)),
                ));
            }
            if tokens.peek().class != Class::Text {
                return tokens.finish();
            }
        }
    }

    pub fn row(&mut self, heading: Heading<'a>) -> Parsed<()> {
        let Heading { written, form, aliases, fields, help, mut statements, .. } = heading;
        self.check_fields(written, &form, &fields)?;
        let names: Vec<&str> = form.operands.iter().map(|operand| &*operand.name).collect();
        let on_one_line = statements.on_one_line();
        let (body, effect) = Reader::instruction(self, &mut statements, &names, written)?;
        self.model.rows.push(Row { form, aliases, fields, help, body, effect, written: on_one_line });
        Ok(())
    }

    fn form(&self, written: Token<'_>) -> Parsed<Form> {
        let bad = || written.mistake(Code::SyntaxError, "described-bad-form");
        let separates = |character| self.model.listing.separates(character);
        let text = written.unescaped();
        if text.contains(char::is_control) {
            return Err(bad());
        }
        let (mut form, mut rest) = (Form::default(), text.trim());
        loop {
            let (before, operand) =
                rest.split_once('{').map_or((rest, None), |(before, after)| (before, Some(after)));
            let runs_on = !form.operands.is_empty() && !rest.is_empty() && !before.starts_with(separates);
            if before.contains('}') || runs_on {
                return Err(bad());
            }
            self.check_is_no_comment(before, written)?;
            form.between.push(before.to_owned());
            let mut words: Vec<&str> = before.split(separates).collect();
            let prefix = if operand.is_some() { words.pop().unwrap_or_default() } else { "" };
            for word in words.into_iter().filter(|word| !word.is_empty()) {
                if form.mnemonic.is_empty() {
                    form.mnemonic = word.to_owned();
                } else {
                    form.items.push(Item::Word(word.to_lowercase()));
                }
            }
            if form.mnemonic.starts_with(|first: char| first.is_ascii_digit()) || form.mnemonic.is_empty() {
                return Err(bad());
            }
            let Some(operand) = operand else { return Ok(form) };
            let (inside, after) = operand.split_once('}').ok_or_else(bad)?;
            if form.operands.len() == MOST_OPERANDS {
                return Err(written.beyond("described-too-many-operands", MOST_OPERANDS));
            }
            let operand = self.operand(inside, prefix, written)?;
            if operand.kind != Kind::Ignored && form.operands.iter().any(|other| other.name == operand.name) {
                return Err(
                    Token { text: &operand.name, ..written }.mistake(Code::DuplicateName, "described-twice")
                );
            }
            form.items.push(Item::Operand(form.operands.len()));
            form.operands.push(operand);
            rest = after;
        }
    }

    fn operand(&self, inside: &str, prefix: &str, written: Token<'_>) -> Parsed<Operand> {
        let (name, kind) = inside.split_once(':').unwrap_or((inside, "int"));
        let (name, kind) = (Token { text: name.trim(), ..written }, Token { text: kind.trim(), ..written });
        let is_name = name.text.chars().all(|letter| letter.is_alphanumeric() || letter == '_');
        if !is_name || !name.text.starts_with(|first: char| !first.is_ascii_digit()) {
            return Err(written.mistake(Code::SyntaxError, "described-bad-form"));
        }
        self.check_is_free(name)?;
        let bound = |text: &str| i32::try_from(parse_integer(text.trim())?).ok();
        let bounds = kind.text.split_once("..").and_then(|(least, most)| bound(least).zip(bound(most)));
        let origins = [("label from here", Origin::Here), ("label from next", Origin::Next)];
        let origin = origins.into_iter().find(|&(own, _)| own == kind.text).map(|(_, origin)| origin);
        let kind = match (kind.text, Type::named(kind.text), bounds, self.names.get(kind.text)) {
            _ if name.text == "_" => Kind::Ignored,
            ("int", ..) => Kind::Number(i32::MIN..=i32::MAX),
            (text, ..) if text == "label" || origin.is_some() => Kind::Label,
            ("new label", ..) => Kind::NewLabel,
            ("level", ..) => Kind::Level,
            (_, Some(value), ..) => self.needs_type(kind, value).map(|()| Kind::Value(value))?,
            (_, _, Some((least, most)), _) if least <= most => Kind::Number(least..=most),
            (.., Some(Meaning::Names(words))) => Kind::Named(words.clone()),
            _ => return Err(kind.mistake(Code::UndeclaredName, "described-unknown-kind")),
        };
        Ok(Operand { name: name.text.to_owned(), kind, origin, prefix: prefix.to_owned() })
    }

    fn fields(&self, tokens: &mut Tokens<'a>, form: &Form) -> Parsed<Vec<Field>> {
        let widths = match &self.model.file {
            FileFormat::Listing => return Err(needs(tokens.last, "file numbers")),
            FileFormat::Numbers { .. } => &[32][..],
            FileFormat::Binary { widths, .. } => widths,
        };
        let mut fields = Vec::new();
        while fields.is_empty() || !matches!(tokens.peek().class, Class::Text | Class::LineEnd) {
            if fields.len() == MOST_FIELDS {
                return Err(tokens.peek().beyond("described-too-many", MOST_FIELDS));
            }
            let content = if tokens.eat("_") {
                Content::Ignored
            } else if let Some(index) = form.operands.iter().position(|operand| tokens.is_at(&operand.name)) {
                tokens.take();
                Content::Operand(index)
            } else {
                Content::Fixed(self.constant(tokens)?)
            };
            let usual = widths[fields.len().min(widths.len() - 1)];
            let bits = if tokens.eat(":") { self.constant_within(tokens, 1..=32)? as u32 } else { usual };
            fields.push(Field { content, bits });
        }
        Ok(fields)
    }

    fn check_fields(&self, written: Token<'_>, form: &Form, fields: &[Field]) -> Parsed<()> {
        let mistake = |id| Err(written.mistake(Code::SyntaxError, id));
        if self.model.file == FileFormat::Listing {
            return Ok(());
        }
        let is_stored = |(index, operand): (usize, &Operand)| {
            let count = fields.iter().filter(|field| field.content == Content::Operand(index)).count();
            operand.kind == Kind::Ignored
                || (count == 1 && !matches!(operand.kind, Kind::Value(Type::Text) | Kind::NewLabel))
        };
        if fields.is_empty() || !form.operands.iter().enumerate().all(is_stored) {
            return mistake("described-lacks-numbers");
        }
        if let FileFormat::Binary { is_little_endian, .. } = self.model.file {
            let is_cut = |field: &Field| is_little_endian && !field.bits.is_multiple_of(8);
            let overflows = |field: &Field| matches!(field.content, Content::Fixed(value) if field.bits < 32 && value as u32 >> field.bits != 0);
            let bits: u32 = fields.iter().map(|field| field.bits).sum();
            if !bits.is_multiple_of(8) || fields.iter().any(|field| is_cut(field) || overflows(field)) {
                return mistake("described-bad-widths");
            }
        }
        let is_hidden_by = |earlier: &&Row| {
            let mut pairs = earlier.fields.iter().zip(fields);
            earlier.fields.len() <= fields.len()
                && pairs.all(|(wide, own)| covers((wide, &earlier.form), (own, form)))
        };
        match self.model.rows.iter().find(is_hidden_by) {
            Some(earlier) => {
                let hidden = written.mistake(Code::DuplicateName, "described-same-numbers");
                Err(Box::new(hidden.with("other", earlier.form.pattern())))
            }
            None => Ok(()),
        }
    }
}
