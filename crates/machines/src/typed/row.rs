//! One tolerant rule for a row of any team's table.
//!
//! A row is an optional number, a mnemonic and an operand. Whatever stands before the mnemonic
//! shows the row's [`Style`], which is then taken off the operand.

use pilha_base::text::{Cursor, Word};

use super::field::{Field, starts_comment};
use super::style::{Style, take_field_name};
use super::table::Operation;

pub struct Row<'a> {
    /// The text before the number, which all rows of one table share.
    pub opening: &'a str,
    pub number: Option<Word<'a>>,
    pub labels: Vec<Word<'a>>,
    /// `None` for a line of labels, rules or comments.
    pub mnemonic: Option<Word<'a>>,
    pub operand: Field<'a>,
}

/// Takes punctuation up to the next name or number.
fn take_punctuation<'a>(line: &mut Cursor<'a>) -> &'a str {
    line.take_while(|character| !character.is_alphanumeric() && character != '_').text
}

fn comes_to_mnemonic(mut line: Cursor<'_>) -> bool {
    take_punctuation(&mut line);
    Operation::spelled(line.take_name().text).is_some()
}

fn text_before<'a>(line: Cursor<'a>, word: Word<'_>) -> &'a str {
    &line.rest()[..word.span.start as usize - line.offset()]
}

/// Takes the line up to its first number, unless a mnemonic or a comment comes first.
fn take_number<'a>(line: &mut Cursor<'a>) -> Option<Word<'a>> {
    loop {
        // `#1 ALI 4` is a numbered row, but `# 1 ALI 4` is one that was commented out.
        let punctuation = take_punctuation(line);
        let digits = line.take_while(|character| character.is_ascii_digit());
        if starts_comment(punctuation) && (punctuation.trim_start() != "#" || digits.text.is_empty()) {
            return None;
        }
        if !digits.text.is_empty() {
            return Some(digits);
        }
        let word = line.take_name();
        if word.text.is_empty() || Operation::spelled(word.text).is_some() {
            return None;
        }
    }
}

impl<'a> Row<'a> {
    pub fn split(line: Cursor<'a>) -> Row<'a> {
        Row::numbered(line).unwrap_or_else(|| Row::unnumbered(line))
    }

    pub fn operation(&self) -> Option<Operation> {
        Operation::spelled(self.mnemonic?.text).map(|(operation, _)| operation)
    }

    fn numbered(whole: Cursor<'a>) -> Option<Row<'a>> {
        let mut line = whole;
        let number = take_number(&mut line)?;
        let separator = take_punctuation(&mut line);
        let has_names = !comes_to_mnemonic(line) && take_field_name(&mut line);
        take_punctuation(&mut line);
        let mnemonic = line.take_name();
        if starts_comment(separator) || !mnemonic.is_name() {
            return None;
        }
        let style = Style { before: text_before(whole, mnemonic), separator, has_names };
        Some(Row {
            opening: text_before(whole, number).trim(),
            number: Some(number),
            labels: Vec::new(),
            mnemonic: Some(mnemonic),
            operand: Field { word: style.operand(mnemonic, line), allows_comment: false },
        })
    }

    fn unnumbered(mut line: Cursor<'a>) -> Row<'a> {
        // In `LDI: 4` and `ADD:` the colon is a separator, but `add:` and `ADD: LDI 4` have a label.
        let is_label = |name: &Word<'_>, mut after: Cursor<'_>| {
            after.skip_blanks();
            Operation::spelled(name.text).is_none()
                || (name.text.contains(char::is_lowercase)
                    && (after.is_empty() || starts_comment(after.rest())))
                || Operation::spelled(after.take_name().text).is_some()
        };
        let mut labels = Vec::new();
        let mut ahead = line;
        while let Some(name) = ahead.label().filter(|name| is_label(name, ahead)) {
            labels.push(name);
            line = ahead;
        }
        let whole = line;
        take_punctuation(&mut line);
        ahead = line;
        let has_names = !comes_to_mnemonic(line) && take_field_name(&mut ahead) && comes_to_mnemonic(ahead);
        if has_names {
            line = ahead;
            take_punctuation(&mut line);
        }
        let mnemonic = line.take_name();
        let separator = if line.peek() == Some('\t') { "\t" } else { " " };
        let style = Style { before: text_before(whole, mnemonic), separator, has_names };
        Row {
            opening: "",
            number: None,
            labels,
            mnemonic: Some(mnemonic).filter(|word| !starts_comment(whole.rest()) && !word.text.is_empty()),
            operand: Field { word: style.operand(mnemonic, line), allows_comment: true },
        }
    }
}
