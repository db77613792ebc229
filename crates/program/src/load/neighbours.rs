//! One error for a text that is something else than a program which pilha runs, in place of one for each line.

use std::collections::HashSet;
use std::sync::Arc;

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message, Severity};
use pilha_base::source::{Source, Span};
use pilha_base::text::{Cursor, Word};

use super::recognise::recognise;
use super::{LoadOptions, Loading};
use crate::language::{SourceLanguage, TokenKind};
use crate::registry::Registry;

/// What a text is shows well before this.
const SAMPLE_BYTES: usize = 32 << 10;

pub fn load_or_name(
    registry: &Registry,
    text: String,
    options: LoadOptions<'_>,
    load: impl FnOnce(String) -> Loading,
) -> Loading {
    let sample = sample_of(&text).to_owned();
    let refuse = |diagnostic| Loading {
        source: Some(Arc::new(Source::new(sample.clone()))),
        ..Loading::refused(diagnostic, options.machine)
    };
    if let Some(refusal) = registry.neighbour_machines.iter().find_map(|name| name(&sample)) {
        return refuse(refusal);
    }
    let mut loading = load(text);
    let mixed = || registry.languages.iter().find_map(|&language| source_with_listing(language, &sample));
    if loading.program.is_some() {
        // Source above a listing passes for titles, which the second reading drops.
        let was_repaired = loading.source.as_ref().is_some_and(|source| !source.text().starts_with(&sample));
        if was_repaired && let Some(mixed) = mixed() {
            let message = Message { id: "source-above-listing", ..mixed.message };
            loading.diagnostics.push(Diagnostic::new(Severity::Warning, Code::TextIgnored, message));
        }
        return loading;
    }
    let foreign = || {
        let is_listing =
            loading.language.is_none() && recognise(registry, &sample, options.extension).is_some();
        registry.neighbour_languages.iter().filter(|_| !is_listing).find_map(|name| name(&sample))
    };
    mixed().or_else(foreign).map_or(loading, refuse)
}

/// The whole lines at the start.
fn sample_of(text: &str) -> &str {
    if text.len() <= SAMPLE_BYTES {
        return text;
    }
    let start = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
    start.rsplit_once('\n').map_or(start, |(lines, _)| lines)
}

/// A handout's example, pasted whole: source, and above or below it the code that it compiles to.
fn source_with_listing(language: &dyn SourceLanguage, text: &str) -> Option<Diagnostic> {
    // Source has lines such as `return` too, but not so many different ones.
    const LEAST_MNEMONICS: usize = 4;
    const OPENING_BYTES: usize = 200;
    let tokens = language.tokens(text);
    let comments: Vec<Span> =
        tokens.iter().filter(|(_, kind)| *kind == TokenKind::Comment).map(|&(span, _)| span).collect();
    let is_commented = |line: &Word<'_>| {
        let next = comments.partition_point(|comment| comment.end <= line.span.start);
        comments.get(next).is_some_and(|comment| comment.start <= line.span.start)
    };
    let (mut source, mut listing, mut mnemonics) = (None, None, HashSet::new());
    for line in Cursor::lines(text).map(Cursor::trimmed).filter(|line| !line.text.is_empty()) {
        if is_commented(&line) {
            continue;
        }
        if !line.text.contains([';', '(', '=', '{']) && language.family().fits(line.text) == [true] {
            // A column's title fits too, but has no number.
            listing =
                listing.or(line.text.contains(|digit: char| digit.is_ascii_digit()).then_some(line.span));
            mnemonics.extend(
                line.text.split(|letter: char| !letter.is_alphabetic()).find(|word| !word.is_empty()),
            );
        } else if source.is_none() {
            let rest = &text[line.span.start as usize..];
            source = language.opens(&rest[..rest.floor_char_boundary(OPENING_BYTES)]).then_some(line.span);
        }
    }
    if mnemonics.len() < LEAST_MNEMONICS {
        return None;
    }
    let mistake = Diagnostic::error(Code::UnknownFormat).saying("source-with-listing").at(source?);
    let mistake = mistake.with("language", language.name()).with("machine", language.family().name());
    Some(mistake.related(listing?, Message::new("listing-starts-here")))
}
