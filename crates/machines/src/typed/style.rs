//! A row's punctuation, and how to take it off the operand.

use pilha_base::text::{Cursor, Word};

use super::field::is_quote;
use super::table::Operation;

const BRACKETS: [(char, char); 4] = [('(', ')'), ('[', ']'), ('{', '}'), ('<', '>')];
pub const BARS: [char; 2] = ['|', '│'];

pub struct Style<'a> {
    /// All that stands before the mnemonic.
    pub before: &'a str,
    /// What follows the row's number.
    pub separator: &'a str,
    pub has_names: bool,
}

/// Takes a field's name, with its `=` or `:` and the blank after, if one comes next.
pub fn take_field_name(line: &mut Cursor<'_>) -> bool {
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

impl Style<'_> {
    /// The operand's field in what follows the mnemonic, with a bare string's trailing blanks.
    pub fn operand<'a>(&self, mnemonic: Word<'_>, mut line: Cursor<'a>) -> Word<'a> {
        self.drop_closing(&mut line);
        if self.before.ends_with(is_quote) && line.peek().is_some_and(is_quote) {
            line.take_character();
        }
        let is_string = matches!(Operation::spelled(mnemonic.text), Some((Operation::LoadText, _)));
        match line.rest().trim_end().strip_prefix('(').and_then(|rest| rest.strip_suffix(')')) {
            Some(argument) => {
                line.eat("(");
                line.truncate(argument.len());
            }
            None => self.take_separator(&mut line, is_string),
        }
        if self.has_names && take_field_name(&mut line) {
            unwrap_object(&mut line);
        }
        line.take(line.rest().trim_end_matches('\t').len())
    }

    /// Drops the bar that ends the row, and the brackets that are still open at the mnemonic.
    fn drop_closing(&self, line: &mut Cursor<'_>) {
        if self.before.trim_start().starts_with(BARS)
            && let Some(inside) = line.rest().trim_end().strip_suffix(BARS)
        {
            // Columns are padded to one width, but named fields with one blank.
            let inside =
                if self.has_names { inside.strip_suffix(' ').unwrap_or(inside) } else { inside.trim_end() };
            line.truncate(inside.len());
        }
        let mut open = Vec::new();
        for (index, character) in self.before.char_indices() {
            match BRACKETS.iter().find(|(opening, _)| *opening == character) {
                Some(&(_, closing)) => open.push((closing, self.before[index + 1..].starts_with(' '))),
                None => drop(open.pop_if(|(closing, _)| *closing == character)),
            }
        }
        let mut inside = line.rest();
        for (closing, is_padded) in open {
            // A list's first row opens the list too, and each row but its last ends in a comma.
            inside = inside.trim_end_matches([' ', '\t', ',', ';']);
            if let Some(rest) = inside.strip_suffix(closing) {
                inside = rest.strip_suffix(' ').filter(|_| is_padded).unwrap_or(rest);
                line.truncate(inside.len());
            }
        }
    }

    fn take_separator(&self, line: &mut Cursor<'_>, is_string: bool) {
        let separator = self.separator.trim_matches(is_quote);
        if separator.contains('\t') && separator.trim().is_empty() && line.peek() == Some('\t') {
            line.take_while(|character| character == '\t');
            return;
        }
        // Where no blank pads the separator, one after it belongs to the string.
        if !separator.is_empty() && separator.trim() == separator && line.eat(separator) {
            return;
        }
        let touches_mnemonic = line.take_while(char::is_whitespace).text.is_empty();
        let mut ahead = *line;
        let is_repeated = !separator.trim().is_empty() && ahead.eat(separator.trim());
        let mark = if is_repeated { separator.trim() } else { ahead.take_character().text };
        let is_padded = ahead.peek().is_none_or(char::is_whitespace);
        ahead.skip_blanks();
        let is_bare_string = is_string && !ahead.peek().is_some_and(is_quote);
        let separates = match mark {
            // `1 - LDI -5` has a sign there, and `1. LDR .5` a point.
            "-" | "–" | "—" | "." if is_repeated => is_padded,
            _ if is_repeated => true,
            // A mark that stands apart may start the operand instead, as in `LDS : ` and `LDR ,5`.
            "," | ";" | ":" | "=" | "|" | "│" => touches_mnemonic || (is_padded && !is_bare_string),
            "-" => is_padded && !is_bare_string && self.before.trim().is_empty(),
            _ => false,
        };
        if separates {
            *line = ahead;
        }
    }
}

/// Java prints a wrapped operand as `Item{obj=1, type=1}`; the value is its first field.
fn unwrap_object(line: &mut Cursor<'_>) {
    let mut inside = *line;
    inside.take_name();
    if !(inside.eat("{") || inside.eat("[") || inside.eat("(")) || !take_field_name(&mut inside) {
        return;
    }
    let Some(fields) = inside.rest().trim_end().strip_suffix(['}', ']', ')']) else { return };
    let last_field =
        fields.rfind(',').filter(|&comma| take_field_name(&mut Cursor::new(&fields[comma + 1..])));
    inside.truncate(last_field.unwrap_or(fields.len()));
    *line = inside;
}
