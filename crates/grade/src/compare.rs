//! Whether two outputs agree, and where they first do not.

use std::ops::Range;

use pilha_base::text::{CodePage, sniff_encoding};
use pilha_why::output::Mismatch;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Method {
    /// Every character counts, but not the kind of line end, nor whether the last line has one.
    #[default]
    Exact,
    /// Words count, and the blanks between them do not.
    Tokens,
    /// Only numbers count.
    Numbers,
    /// Every character but blanks and line ends.
    Nonblank,
    /// The values, in whichever layout a VM has. Where none is known, this is `Numbers`.
    Values,
    /// The main block's variables at the end, in place of the output. A compiler's own may follow them.
    Variables,
}

impl Method {
    pub const NAMES: [&str; 6] = ["exact", "tokens", "numbers", "nonblank", "values", "variables"];

    pub fn named(name: &str) -> Option<Method> {
        let index = Self::NAMES.iter().position(|known| known.eq_ignore_ascii_case(name))?;
        use Method::*;
        Some([Exact, Tokens, Numbers, Nonblank, Values, Variables][index])
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Comparison {
    pub method: Method,
    /// For an expected real: absolute up to 1, and relative above.
    pub tolerance: Option<f64>,
}

/// Output as text with `\n` for every line end. Unlike a program's text, it keeps odd characters.
pub fn decode(bytes: &[u8], code_page: CodePage) -> String {
    // Without its mark, UTF-16 cannot be told from a stray zero that a program printed.
    let text = match sniff_encoding(bytes) {
        (Some(wide), mark @ 1..) => wide.decode_without_bom_handling(&bytes[mark..]).0,
        (_, mark) => code_page.decode(&bytes[mark..]),
    };
    if !text.contains('\r') {
        return text.into_owned();
    }
    text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n")
}

impl Comparison {
    /// A tolerance alone asks for tokens, since exact text has no numbers.
    pub fn new(method: Option<Method>, tolerance: Option<f64>) -> Self {
        let implied = if tolerance.is_some() { Method::Tokens } else { Method::Exact };
        Comparison { method: method.unwrap_or(implied), tolerance }
    }

    pub fn first_mismatch(self, expected: &str, actual: &str) -> Option<Mismatch> {
        self.walk(expected, actual).0
    }

    /// Where the part of `actual` ends that agrees with the start of `expected`.
    pub fn end_of_agreement(self, expected: &str, actual: &str) -> usize {
        self.walk(expected, actual).1
    }

    fn walk(self, expected: &str, actual: &str) -> (Option<Mismatch>, usize) {
        let next = match self.method {
            Method::Exact => {
                let mismatch = first_different_character(expected, actual);
                return (mismatch, mismatch.map_or(actual.len(), |mismatch| mismatch.actual));
            }
            Method::Tokens => next_word,
            Method::Numbers | Method::Values => next_number,
            Method::Nonblank => next_character,
            Method::Variables => next_value,
        };
        let mut after = (0, 0);
        loop {
            match (next(expected, after.0), next(actual, after.1)) {
                (None, None) => return (None, after.1),
                (None, Some(_)) if self.method == Method::Variables => return (None, after.1),
                (Some(wanted), Some(found))
                    if self.agree(&expected[wanted.clone()], &actual[found.clone()]) =>
                {
                    after = (wanted.end, found.end)
                }
                (wanted, found) => {
                    let mismatch = Mismatch {
                        expected: wanted.map_or(expected.len(), |token| token.start),
                        actual: found.map_or(actual.len(), |token| token.start),
                    };
                    return (Some(mismatch), after.1);
                }
            }
        }
    }

    fn agree(self, expected: &str, actual: &str) -> bool {
        if expected == actual {
            return true;
        }
        if self.method == Method::Nonblank || self.method == Method::Tokens && self.tolerance.is_none() {
            return false;
        }
        if let (Ok(expected), Ok(actual)) = (expected.parse::<i128>(), actual.parse::<i128>()) {
            return expected == actual;
        }
        // An expected integer is exact under any tolerance.
        let tolerance = self.tolerance.filter(|_| expected.parse::<i128>().is_err()).unwrap_or(0.0);
        let real = |token: &str| token.replace(',', ".").parse::<f64>().ok();
        real(expected).zip(real(actual)).is_some_and(|(expected, actual)| {
            let allowed = if expected.is_finite() { tolerance * expected.abs().max(1.0) } else { 0.0 };
            expected == actual || (expected - actual).abs() <= allowed * (1.0 + 1e-9)
        })
    }
}

fn first_different_character(expected: &str, actual: &str) -> Option<Mismatch> {
    if expected.strip_suffix('\n').unwrap_or(expected) == actual.strip_suffix('\n').unwrap_or(actual) {
        return None;
    }
    let shared = expected.bytes().zip(actual.bytes()).take_while(|(left, right)| left == right).count();
    let start = expected.floor_char_boundary(shared);
    // One text may lack its last line end, which is not what is wrong with it.
    let past_line_end = |text: &str, other: &str| {
        let skips = start == other.len() && !other.is_empty() && !other.ends_with('\n');
        start + usize::from(skips && text[start..].starts_with('\n'))
    };
    Some(Mismatch { expected: past_line_end(expected, actual), actual: past_line_end(actual, expected) })
}

fn next_character(text: &str, from: usize) -> Option<Range<usize>> {
    let (offset, character) =
        text[from..].char_indices().find(|(_, character)| !character.is_whitespace())?;
    Some(from + offset..from + offset + character.len_utf8())
}

fn next_word(text: &str, from: usize) -> Option<Range<usize>> {
    let start = from + text[from..].find(|character: char| !character.is_whitespace())?;
    Some(start..text[start..].find(char::is_whitespace).map_or(text.len(), |length| start + length))
}

/// The next word that is no part of a `name =`. A listing has no names, so only the order of variables counts.
fn next_value(text: &str, mut from: usize) -> Option<Range<usize>> {
    loop {
        let word = next_word(text, from)?;
        let start = text[word.clone()].rfind('=').map_or(word.start, |sign| word.start + sign + 1);
        if start < word.end && !text[word.end..].trim_start().starts_with('=') {
            return Some(start..word.end);
        }
        from = word.end;
    }
}

/// Digits that end a name, as in `R1`, are no number.
fn next_number(text: &str, mut from: usize) -> Option<Range<usize>> {
    let digits = |at: usize| text[at..].bytes().take_while(u8::is_ascii_digit).count();
    let ends_word = |at: usize| text[..at].ends_with(|last: char| last.is_alphanumeric() || last == '_');
    let extended = |end: usize, marks: &[&str]| {
        let mark = marks.iter().find(|&mark| text[end..].starts_with(mark) && digits(end + mark.len()) > 0);
        mark.map_or(end, |mark| end + mark.len() + digits(end + mark.len()))
    };
    loop {
        let start = from + text[from..].find(|character: char| character.is_ascii_digit())?;
        from = start + digits(start);
        if !ends_word(start) {
            let is_negative = text[..start].ends_with('-') && !ends_word(start - 1);
            let end = extended(extended(from, &["."]), &["e", "E", "e-", "E-", "e+", "E+"]);
            return Some(start - usize::from(is_negative)..end);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn agree(method: &str, tolerance: Option<f64>, expected: &str, actual: &str) -> bool {
        let text = |text: &str| decode(text.as_bytes(), CodePage::Western);
        Comparison::new(Method::named(method), tolerance)
            .first_mismatch(&text(expected), &text(actual))
            .is_none()
    }

    #[test]
    fn exact_forgives_only_line_ends() {
        assert!(agree("exact", None, "\u{feff}a\r\nb", "a\nb\n"));
        assert!(agree("exact", None, "a\rb\r", "a\r\r\nb"));
        for actual in ["a \nb\n", "a\nb\n\n", "A\nb\n", "a\n", "", "a\0\nb\n"] {
            assert!(!agree("exact", None, "a\nb\n", actual), "{actual:?}");
        }
    }

    #[test]
    fn a_difference_starts_at_a_whole_character() {
        assert_eq!(first_different_character("aé", "aè"), Some(Mismatch { expected: 1, actual: 1 }));
        assert_eq!(first_different_character("1", "1\n2\n"), Some(Mismatch { expected: 1, actual: 2 }));
    }

    #[test]
    fn a_tolerance_is_for_reals_only() {
        assert!(agree("tokens", None, "x = 1\n", " x\t=\n1"));
        assert!(!agree("tokens", None, "3.0", "3"));
        assert!(agree("", Some(1e-4), "x 0.33333334 1.0E7 3", "x 0,3333 10000001 3.0"));
        for (expected, actual) in [("1000000", "1000001"), ("0.5", "0.51"), ("Infinity", "1"), ("1.0", "NaN")]
        {
            assert!(!agree("tokens", Some(1e-4), expected, actual), "{expected} and {actual}");
        }
    }

    #[test]
    fn nonblank_forgives_any_spacing_and_nothing_else() {
        assert!(agree("nonblank", None, "    1    2é\n", "12\r\n é"));
        for actual in ["1 2", "1 2 é 3", "2 1 é", "1 2 É"] {
            assert!(!agree("nonblank", None, "1 2 é", actual), "{actual:?}");
        }
    }

    #[test]
    fn numbers_are_found_in_any_layout() {
        assert!(agree("numbers", None, "-5\n[1] 7\n2.5e3", "R12 = -5.\nstack[01]: 7, 2500"));
        for actual in ["5 7", "-5", "-5 7 0", "-57"] {
            assert!(!agree("numbers", None, "-5 7", actual), "{actual:?}");
        }
    }
}
