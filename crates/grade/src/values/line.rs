//! A line of output as its numbers and the text between them.

/// The text around a line's numbers. Lines that one `printf` wrote have the same.
pub type Shape = Vec<String>;

pub struct Line<'a> {
    pub text: &'a str,
    /// One more than the numbers. Padding is left out: blanks, and the repeats of a sign such as `-----`.
    pub shape: Shape,
    pub numbers: Vec<i128>,
}

impl<'a> Line<'a> {
    /// The lines that are not blank.
    pub fn all(text: &'a str) -> impl Iterator<Item = Line<'a>> {
        text.lines().filter(|line| !line.trim().is_empty()).map(Line::new)
    }

    fn new(text: &'a str) -> Self {
        let mut line = Line { text, shape: Vec::new(), numbers: Vec::new() };
        let mut rest = text;
        while let Some(start) = rest.find(|character: char| character.is_ascii_digit()) {
            let (mut before, (magnitude, after)) = (&rest[..start], leading_number(&rest[start..]));
            // In `3-5` the sign only separates.
            let is_signed = before.ends_with(['-', '+']) && (before.len() > 1 || line.numbers.is_empty());
            line.numbers.push(if is_signed && before.ends_with('-') { -magnitude } else { magnitude });
            if is_signed {
                before = &before[..before.len() - 1];
            }
            line.shape.push(without_padding(before));
            rest = after;
        }
        line.shape.push(without_padding(rest));
        line
    }

    pub fn slot_of(&self, number: i128) -> Option<usize> {
        self.numbers.iter().position(|&own| own == number)
    }

    pub fn letters(&self) -> String {
        self.text.chars().filter(|character| character.is_alphabetic()).flat_map(char::to_uppercase).collect()
    }

    /// The word or sign before a number, which is empty at the line's start and after another number.
    pub fn token_before(&self, slot: usize) -> &str {
        let gap = &self.shape[slot];
        let word = gap.trim_end_matches(char::is_alphabetic).len();
        &gap[if word < gap.len() { word } else { gap.floor_char_boundary(gap.len().saturating_sub(1)) }..]
    }
}

fn leading_number(text: &str) -> (i128, &str) {
    let hexadecimal =
        text.strip_prefix("0x").filter(|rest| rest.starts_with(|c: char| c.is_ascii_hexdigit()));
    let (digits, radix) = hexadecimal.map_or((text, 10), |digits| (digits, 16));
    let end = digits.find(|character: char| !character.is_digit(radix)).unwrap_or(digits.len());
    (i128::from_str_radix(&digits[..end], radix).unwrap_or(i128::MAX), &digits[end..])
}

fn without_padding(text: &str) -> String {
    let mut kept = String::new();
    for character in text.chars() {
        let is_repeat = !character.is_alphabetic() && kept.ends_with(character);
        if !character.is_whitespace() && !character.is_control() && !is_repeat {
            kept.push(character);
        }
    }
    kept
}

/// Takes out the sequences that colour a terminal or clear it.
pub fn without_escapes(text: &str) -> String {
    let mut pieces = text.split('\x1b');
    let mut kept = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let last = match piece.as_bytes().first() {
            Some(b'[') => piece[1..].find(|character| ('@'..='~').contains(&character)).map(|end| end + 1),
            Some(b']') => piece.find('\x07').or(Some(piece.len())),
            Some(b'(' | b')') => Some(1),
            _ => Some(0),
        };
        kept += &piece[piece.ceil_char_boundary(last.map_or(0, |last| last + 1).min(piece.len()))..];
    }
    kept
}
