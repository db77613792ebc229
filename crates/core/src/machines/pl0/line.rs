//! One line of a listing.

use crate::text::{Cursor, Word, is_double_quote, is_single_quote};

/// A line cut into its parts.
pub struct Line<'a> {
    pub number: Option<Word<'a>>,
    pub labels: Vec<Word<'a>>,
    /// The mnemonic and its operands.
    pub fields: Vec<Word<'a>>,
    pub directive: Option<Cursor<'a>>,
}

/// The character of a literal such as `'a'` that starts the text, and the literal's length.
pub fn quoted_character(text: &str) -> Option<(char, usize)> {
    let mut characters = text.chars();
    let (open, character, close) = (characters.next()?, characters.next()?, characters.next()?);
    let is_quoted = (is_single_quote(open) && is_single_quote(close))
        || (is_double_quote(open) && is_double_quote(close));
    is_quoted.then(|| (character, text.len() - characters.as_str().len()))
}

impl<'a> Line<'a> {
    pub fn split(mut text: Cursor<'a>) -> Self {
        let mut line = Line { number: None, labels: Vec::new(), fields: Vec::new(), directive: None };
        let separates = |character: char| character.is_whitespace() || character == ',';
        loop {
            text.take_while(separates);
            let is_comment = text.eat(";") || text.eat("#") || text.eat("//");
            if is_comment || text.is_empty() || text.peek() == Some('&') {
                text.skip_blanks();
                line.directive = Some(text).filter(|text| text.peek() == Some('&'));
                return line;
            }
            if line.fields.is_empty() && line.take_prefix(&mut text) {
                continue;
            }
            let length = quoted_character(text.rest()).map(|(_, length)| length).unwrap_or_else(|| {
                let ends = |&(index, character): &(usize, char)| {
                    separates(character)
                        || matches!(character, ';' | '#')
                        || text.rest()[index..].starts_with("//")
                };
                text.rest().char_indices().find(ends).map_or(text.rest().len(), |(index, _)| index)
            });
            line.fields.push(text.take(length));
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
