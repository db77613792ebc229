//! An operand's field, as a number or word or as a string, and strings back to text.

use pilha_base::text::{Cursor, Word, is_double_quote, is_single_quote, parse_real};

use super::style::BARS;

/// What a spreadsheet makes of a quoted string's quotes. Anything may stand between two of these.
const TRIPLE_QUOTE: &str = "\"\"\"";

#[derive(Clone, Copy)]
pub struct Field<'a> {
    /// With a bare string's trailing blanks.
    pub word: Word<'a>,
    pub allows_comment: bool,
}

pub fn is_quote(character: char) -> bool {
    is_double_quote(character) || is_single_quote(character)
}

pub fn starts_comment(text: &str) -> bool {
    let text = text.trim_start();
    text.starts_with('#') || text.starts_with("//")
}

fn is_terminator(character: char) -> bool {
    matches!(character, ';' | ',') || BARS.contains(&character)
}

/// Text that [`Field::string`] reads back as exactly this string.
pub fn quote(string: &str) -> String {
    let may_end_early = string.contains(is_double_quote) && (string.contains('#') || string.contains("//"));
    let quote = if may_end_early || string.starts_with("\"\"") { TRIPLE_QUOTE } else { "\"" };
    format!("{quote}{string}{quote}")
}

impl<'a> Field<'a> {
    pub fn trimmed(self) -> Word<'a> {
        Cursor::from(self.word).trimmed()
    }

    /// The operand where it is no string: without quotes, blanks, empty cells and a comment.
    pub fn plain(self) -> Word<'a> {
        let mut field = Cursor::from(self.word);
        field.cut_comment(&["#", "//"]);
        let is_padding = |character: char| character.is_whitespace() || is_quote(character);
        field.take_while(is_padding);
        let is_closing =
            |character| is_padding(character) || is_terminator(character) || ")]}".contains(character);
        field.take(field.rest().trim_end_matches(is_closing).len())
    }

    pub fn carries_nothing(self) -> bool {
        let text = self.plain().text;
        ["", "-", "null", "none", "nil"].iter().any(|blank| blank.eq_ignore_ascii_case(text))
            || parse_real(text) == Some(0.0_f32)
    }

    /// The mark that ends the field, as in `1;ALI;4;`.
    pub fn terminator(self) -> Option<char> {
        self.trimmed().text.chars().next_back().filter(|&last| is_terminator(last))
    }

    /// The operand as a string, or `None` if its opening quote is never closed.
    /// `terminator` is the mark that ends the table's other rows.
    pub fn string(self, terminator: Option<char>) -> Option<&'a str> {
        let text = match terminator.and_then(|mark| self.word.text.trim_end().strip_suffix(mark)) {
            Some(column) if terminator.is_some_and(|mark| BARS.contains(&mark)) => column.trim_end(),
            inside => inside.unwrap_or(self.word.text),
        };
        let mut quoted = text.trim().chars();
        match quoted.next().filter(|&first| is_quote(first)) {
            Some(open) => {
                between(text.trim(), TRIPLE_QUOTE).or_else(|| self.up_to_closing(open, quoted.as_str()))
            }
            None => Some(self.without_comment(text)),
        }
    }

    fn without_comment(self, bare: &'a str) -> &'a str {
        let comment = [" #", "\t#", " //", "\t//"].iter().filter_map(|marker| bare.find(marker)).min();
        comment.filter(|_| self.allows_comment).map_or(bare, |start| bare[..start].trim_end())
    }

    /// Teams escape nothing, so a quote closes the string only where the field ends.
    fn up_to_closing(self, open: char, inside: &'a str) -> Option<&'a str> {
        let closes = if is_double_quote(open) { is_double_quote } else { is_single_quote };
        let quotes = || inside.match_indices(closes).map(|(end, quote)| (end, &inside[end + quote.len()..]));
        let ends_field = |after: &str| after.chars().all(|next| next.is_whitespace() || is_terminator(next));
        let last = quotes().next_back().filter(|(_, after)| ends_field(after));
        let commented = quotes().find(|(_, after)| starts_comment(after));
        let is_spaced = commented.is_some_and(|(_, after)| after.starts_with(char::is_whitespace));
        let (end, _) = if self.allows_comment && is_spaced { commented } else { last.or(commented) }?;
        // A table that quotes every field puts its own quotes around the string's.
        Some(between(&inside[..end], "\"").filter(|_| is_single_quote(open)).unwrap_or(&inside[..end]))
    }
}

fn between<'a>(text: &'a str, quote: &str) -> Option<&'a str> {
    text.strip_prefix(quote)?.strip_suffix(quote)
}
