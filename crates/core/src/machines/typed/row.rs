//! One tolerant rule for a row of any team's table.
//!
//! A row is an optional number, a mnemonic and an operand. Whatever stands before the mnemonic
//! shows the row's style: its brackets, its separator, and whether fields have names. The same
//! style is then taken off the operand.

use super::table::Operation;
use crate::text::{Cursor, Word, is_double_quote, is_single_quote};

pub struct Row<'a> {
    pub number: Option<Word<'a>>,
    pub labels: Vec<Word<'a>>,
    /// `None` for a line of labels, rules or comments.
    pub mnemonic: Option<Word<'a>>,
    /// The operand's field, with a bare string's trailing blanks.
    operand: Word<'a>,
    allows_comment: bool,
}

fn is_quote(character: char) -> bool {
    is_double_quote(character) || is_single_quote(character)
}

/// Takes punctuation up to the next name or number.
fn take_punctuation<'a>(line: &mut Cursor<'a>) -> &'a str {
    line.take_while(|character| !character.is_alphanumeric() && character != '_').text
}

/// Takes a field's name, with its `=` or `:` and the blank after, if one comes next.
fn take_field_name(line: &mut Cursor<'_>) -> bool {
    let mut ahead = *line;
    ahead.take_while(|character| character == ' ' || is_quote(character));
    let name = ahead.take_name();
    ahead.take_while(|character| character == ' ' || is_quote(character));
    let found = name.is_name() && (ahead.eat("=") || ahead.eat(":"));
    if found {
        ahead.eat(" ");
        *line = ahead;
    }
    found
}

fn starts_comment(text: &str) -> bool {
    let text = text.trim_start();
    text.starts_with('#') || text.starts_with("//")
}

impl<'a> Row<'a> {
    pub fn split(line: Cursor<'a>) -> Row<'a> {
        Row::numbered(line).unwrap_or_else(|| Row::unnumbered(line))
    }

    /// A row whose first number comes before its first mnemonic.
    fn numbered(mut line: Cursor<'a>) -> Option<Row<'a>> {
        let start = line;
        let number = loop {
            // `#1 ALI 4` is a numbered row, but `# 1 ALI 4` is one that was commented out.
            let punctuation = take_punctuation(&mut line);
            if starts_comment(punctuation) && punctuation.trim_start() != "#" {
                return None;
            }
            let digits = line.take_while(|character| character.is_ascii_digit());
            if !digits.text.is_empty() {
                break digits;
            }
            let word = line.take_name();
            if word.text.is_empty() || Operation::named(word.text).is_some() || starts_comment(punctuation) {
                return None;
            }
            let next = { line }.take_while(|character| character != '=' && !character.is_alphanumeric()).text;
            let names_field = line.rest()[next.len()..].starts_with('=') || next.contains(':');
            // Without a field's name, `LDK 4` is a misspelt instruction and `Instruction 4` a number.
            if !names_field && word.text.len() <= 3 && !line.rest().contains(char::is_alphabetic) {
                return None;
            }
        };
        let opening = &start.rest()[..number.span.start as usize - start.offset()];
        let mut separator = take_punctuation(&mut line);
        let is_mnemonic = Operation::named({ line }.take_name().text).is_some();
        let has_names = !is_mnemonic && take_field_name(&mut line);
        take_punctuation(&mut line);
        let mnemonic = line.take_name();
        if starts_comment(separator) || !mnemonic.is_name() {
            return None;
        }
        separator = separator.trim_matches(is_quote);
        let operand = operand_field(line, opening, separator, has_names);
        Some(Row {
            number: Some(number),
            labels: Vec::new(),
            mnemonic: Some(mnemonic),
            operand,
            allows_comment: false,
        })
    }

    fn unnumbered(mut line: Cursor<'a>) -> Row<'a> {
        let is_label = |name: &Word<'_>, after: Cursor<'_>| {
            let next = { after }.field().and_then(|word| Operation::named(word.text));
            Operation::named(name.text).is_none() || next.is_some() || after.trimmed().text.is_empty()
        };
        let mut labels = Vec::new();
        let mut ahead = line;
        while let Some(name) = ahead.label().filter(|name| is_label(name, ahead)) {
            labels.push(name);
            line = ahead;
        }
        let is_comment = starts_comment(line.rest());
        let opening = take_punctuation(&mut line);
        let mnemonic = Some(line.take_name()).filter(|word| !is_comment && !word.text.is_empty());
        let separator = line.rest().trim_start_matches(is_quote).trim_start_matches(' ');
        let separator = ["- ", "\t", ",", ";", ":", "|"]
            .into_iter()
            .find(|known| separator.starts_with(known))
            .unwrap_or(" ");
        Row {
            number: None,
            labels,
            mnemonic,
            operand: operand_field(line, opening, separator, false),
            allows_comment: true,
        }
    }

    /// The operand where it is no string: without quotes, blanks, empty cells and a comment.
    pub fn plain_operand(&self) -> Word<'a> {
        let mut field = Cursor::from(self.operand);
        field.cut_comment(&["#", "//"]);
        let is_padding = |character: char| character.is_whitespace() || is_quote(character);
        field.take_while(is_padding);
        field.take(
            field
                .rest()
                .trim_end_matches(|character| is_padding(character) || matches!(character, ';' | ','))
                .len(),
        )
    }

    /// The operand as a string, or `None` if its opening quote is never closed.
    pub fn string_operand(&self) -> Option<&'a str> {
        let text = self.operand.text;
        let quoted = text.trim_start();
        let Some(open) = quoted.chars().next().filter(|&first| is_quote(first)) else {
            let comment = [" #", "\t#", " //", "\t//"]
                .iter()
                .filter_map(|marker| text.find(marker))
                .min()
                .filter(|_| self.allows_comment);
            return Some(comment.map_or(text, |start| text[..start].trim_end()));
        };
        let inside = &quoted[open.len_utf8()..];
        let closes = |character: char| {
            if is_double_quote(open) { is_double_quote(character) } else { is_single_quote(character) }
        };
        let ends_field = |after: &str| after.trim_start_matches([' ', '\t', ';', ',']).is_empty();
        let candidates =
            || inside.match_indices(closes).map(|(end, quote)| (end, &inside[end + quote.len()..]));
        let last = candidates().next_back().filter(|(_, after)| ends_field(after));
        let (end, _) = last.or_else(|| candidates().find(|(_, after)| starts_comment(after)))?;
        let string = &inside[..end];
        // A table that quotes every field, or a spreadsheet, puts its own quotes around the string's.
        let inner = if is_single_quote(open) { "\"" } else { "\"\"" };
        Some(string.strip_prefix(inner).and_then(|rest| rest.strip_suffix(inner)).unwrap_or(string))
    }

    pub fn operand_word(&self) -> Word<'a> {
        Cursor::from(self.operand).trimmed()
    }
}

/// The rest of the line after the mnemonic, without the row's style.
fn operand_field<'a>(mut line: Cursor<'a>, opening: &str, separator: &str, has_names: bool) -> Word<'a> {
    for open in opening.chars() {
        let Some((_, close)) = [('(', ')'), ('[', ']'), ('{', '}'), ('<', '>'), ('|', '|'), ('│', '│')]
            .into_iter()
            .find(|pair| pair.0 == open)
        else {
            continue;
        };
        if let Some(inside) = line.rest().trim_end_matches([' ', '\t', ',', ';']).strip_suffix(close) {
            let is_padded = open == close || opening.contains(&format!("{open} "));
            line.truncate(if is_padded { inside.trim_end().len() } else { inside.len() });
        }
    }
    let mut ahead = line;
    if is_quote(ahead.take_character().text.chars().next().unwrap_or(' '))
        && ahead.peek().is_none_or(|next| !next.is_alphanumeric())
    {
        line = ahead;
    }
    take_separator(&mut line, separator);
    if has_names && take_field_name(&mut line) {
        unwrap_object(&mut line);
    }
    line.take(line.rest().trim_end_matches('\t').len())
}

fn take_separator(line: &mut Cursor<'_>, separator: &str) {
    if separator.contains('\t') && line.peek() == Some('\t') {
        line.take_while(|character| character == '\t');
        return;
    }
    if separator.trim().len() == separator.len() && line.eat(separator) {
        return;
    }
    line.skip_blanks();
    let is_dash = |character: char| matches!(character, '-' | '–' | '—');
    let mut ahead = *line;
    let mark = ahead.take_character().text;
    let is_separator = matches!(mark, "," | ";" | ":" | "|" | "│")
        || (mark.starts_with(is_dash)
            && ahead.peek().is_none_or(char::is_whitespace)
            && separator.contains(is_dash));
    if is_separator {
        ahead.skip_blanks();
        *line = ahead;
    }
}

/// Java prints a wrapped operand as `Item{obj=1, type=1}`; the value is its first field.
fn unwrap_object(line: &mut Cursor<'_>) {
    let mut inside = *line;
    inside.take_name();
    if !(inside.eat("{") || inside.eat("[") || inside.eat("(")) || !take_field_name(&mut inside) {
        return;
    }
    let fields = inside.rest().trim_end();
    let Some(fields) = fields.strip_suffix(['}', ']', ')']) else { return };
    let last_field =
        fields.rfind(',').filter(|&comma| take_field_name(&mut Cursor::new(&fields[comma + 1..])));
    inside.truncate(last_field.unwrap_or(fields.len()));
    *line = inside;
}
