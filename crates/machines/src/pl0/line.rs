//! One line of a listing.

use pilha_base::text::{Cursor, Word, is_double_quote, is_single_quote};

/// A line cut into its parts.
#[derive(Default)]
pub struct Line<'a> {
    pub number: Option<Word<'a>>,
    pub labels: Vec<Word<'a>>,
    /// The mnemonic and its operands.
    pub fields: Vec<Word<'a>>,
    pub directive: Option<Cursor<'a>>,
    /// Commas separate its fields, so none is a decimal comma.
    has_commas: bool,
}

/// The character of a literal such as `'a'` that starts the text, and the literal's length.
pub fn quoted_character(text: &str) -> Option<(char, usize)> {
    let mut characters = text.chars();
    let (open, character, close) = (characters.next()?, characters.next()?, characters.next()?);
    let is_quoted = (is_single_quote(open) && is_single_quote(close))
        || (is_double_quote(open) && is_double_quote(close));
    is_quoted.then(|| (character, text.len() - characters.as_str().len()))
}

/// What is inside the quotes of a literal such as `"two words"` that starts the text, and the literal's length.
pub fn quoted_string(text: &str) -> Option<(&str, usize)> {
    let mut characters = text.chars();
    let open = characters.next().filter(|&open| is_double_quote(open) || is_single_quote(open))?;
    let closes = if is_double_quote(open) { is_double_quote } else { is_single_quote };
    let (inside, after) = characters.as_str().split_once(closes)?;
    Some((inside, text.len() - after.len()))
}

impl<'a> Line<'a> {
    pub fn all(text: &'a str) -> impl Iterator<Item = Self> {
        Cursor::lines(text).map(Line::split)
    }

    pub fn split(mut text: Cursor<'a>) -> Self {
        let mut line = Line::default();
        let separates = |character: char| character.is_whitespace() || character == ',';
        loop {
            if text.take_while(separates).text.contains(',') {
                line.has_commas = true;
            }
            let is_comment = text.eat(";") || text.eat("#") || text.eat("//");
            if is_comment || text.is_empty() || text.peek() == Some('&') {
                text.skip_blanks();
                line.directive = Some(text).filter(|text| text.peek() == Some('&'));
                return line;
            }
            if line.fields.is_empty() && line.take_prefix(&mut text) {
                continue;
            }
            let quoted = quoted_character(text.rest()).map(|(_, length)| length);
            let quoted = quoted.or_else(|| Some(line.string_operand(text.rest())?.1));
            let length = quoted.unwrap_or_else(|| {
                let ends = |&(index, character): &(usize, char)| {
                    separates(character)
                        || matches!(character, ';' | '#')
                        || text.rest()[index..].starts_with("//")
                };
                text.rest().char_indices().find(ends).map_or(text.rest().len(), |(index, _)| index)
            });
            let length = length + line.decimals(&text.rest()[length..]);
            line.fields.push(text.take(length));
        }
    }

    /// Only LIT takes a string. Quotes anywhere else may be a spreadsheet's.
    fn string_operand(&self, text: &'a str) -> Option<(&'a str, usize)> {
        match self.fields[..] {
            [name] | [name, _] if name.text.eq_ignore_ascii_case("LIT") => quoted_string(text),
            _ => None,
        }
    }

    /// The length of what follows a literal's whole part, as in `LRT 0 2,5`, which a Czech locale prints.
    fn decimals(&self, after: &str) -> usize {
        let is_literal =
            |name: &Word<'_>| ["LIT", "LRT"].iter().any(|own| own.eq_ignore_ascii_case(name.text));
        let digits =
            after.strip_prefix(',').map_or(0, |rest| rest.bytes().take_while(u8::is_ascii_digit).count());
        match &self.fields[..] {
            [name, _] if is_literal(name) && digits > 0 && !self.has_commas => digits + 1,
            _ => 0,
        }
    }

    /// Takes a label, or the number that a mnemonic or a label follows.
    fn take_prefix(&mut self, text: &mut Cursor<'a>) -> bool {
        let mut ahead = *text;
        if ahead.eat("[") {
            ahead.skip_blanks();
        }
        let digits = ahead.take_while(|character| character.is_ascii_digit());
        ahead.take_while(|character| character.is_whitespace() || ",:.)]".contains(character));
        if !digits.text.is_empty()
            && self.number.is_none()
            && ahead.peek().is_some_and(|next| next.is_alphabetic() || next == '@')
        {
            self.number = Some(digits);
            *text = ahead;
        } else if text.eat("@") {
            self.labels.push(
                text.take_while(|character| !character.is_whitespace() && !",:;#/".contains(character)),
            );
            text.eat(":");
        } else if let Some(name) = text.label() {
            self.labels.push(name);
        } else {
            return false;
        }
        true
    }
}
