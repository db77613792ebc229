//! Telling source from a machine's own text, and one language from another.

use std::collections::HashSet;

use super::syntax::{DIRECTIVE, END, Lexer, NUMBER, Token};
use super::{LANGUAGES, SourceLanguage};
use crate::diagnostic::Findings;

impl SourceLanguage {
    fn first_tokens(&self, text: &str, count: usize) -> Vec<Token> {
        let mut findings = Findings::default();
        let tokens = Lexer::new(text, self.grammar, &mut findings);
        tokens.filter(|token| token.symbol != DIRECTIVE).take(count).collect()
    }

    fn is_hinted(&self, extension: Option<&str>) -> bool {
        extension.is_some_and(|given| given.eq_ignore_ascii_case(self.extension))
    }

    /// How many different keywords the start of the text has. Rows of bare numbers are a listing, not source.
    fn keywords_in(&self, text: &str) -> usize {
        const ENOUGH_TOKENS: usize = 2000;
        let tokens = self.first_tokens(text, ENOUGH_TOKENS);
        if tokens.windows(3).any(|row| row.iter().all(|token| token.symbol == NUMBER)) {
            return 0;
        }
        let keywords = tokens.iter().filter(|token| token.is_keyword());
        keywords.map(|token| token.symbol).collect::<HashSet<_>>().len()
    }
}

/// The language whose programs start as this text does, and as no machine's text can.
pub fn by_opening(text: &str, extension: Option<&str>) -> Option<&'static SourceLanguage> {
    let opened = LANGUAGES.iter().find(|language| {
        let tokens = language.first_tokens(text, 3);
        (language.opens)([0, 1, 2].map(|index| tokens.get(index).map_or(END, |token| token.symbol)))
    })?;
    // A mistake in the first line can make one language start like another.
    let hinted = LANGUAGES.iter().find(|other| {
        other.is_hinted(extension)
            && !opened.is_hinted(extension)
            && other.keywords_in(text) > opened.keywords_in(text)
    });
    Some(hinted.unwrap_or(opened))
}

/// The likeliest language of a text that no machine reads and that starts like no program.
pub fn by_vocabulary(text: &str, extension: Option<&str>) -> Option<&'static SourceLanguage> {
    const KEYWORDS_WITHOUT_HINT: usize = 4;
    // English prose has many of the keywords too, but its lines seldom end in a semicolon.
    let has_statements = text.contains(";\n");
    let scored = LANGUAGES.iter().filter_map(|&language| {
        let (is_hinted, keywords) = (language.is_hinted(extension), language.keywords_in(text));
        let is_likely = if is_hinted {
            keywords > 0 || !language.family.extensions.contains(&language.extension)
        } else {
            keywords >= KEYWORDS_WITHOUT_HINT && has_statements
        };
        is_likely.then_some(((is_hinted, keywords), language))
    });
    scored.max_by_key(|&(score, _)| score).map(|(_, language)| language)
}
