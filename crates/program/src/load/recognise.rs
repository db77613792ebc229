//! Which machine or language a text is for.

use std::cell::LazyCell;

use pilha_base::diagnostic::Diagnostic;

use crate::family::{Choice, Family};
use crate::language::SourceLanguage;
use crate::registry::Registry;

/// The user's choice, completed by a first line such as `; pilha: pl0:web`.
pub fn choose(
    registry: &Registry,
    text: &str,
    given: Option<Choice>,
) -> Result<Option<Choice>, Box<Diagnostic>> {
    let first_line = text.trim_start().lines().next().unwrap_or_default();
    let comment = first_line.trim_start_matches([';', '#', '/', '*']);
    let named = comment.trim_start().strip_prefix("pilha:").filter(|_| comment.len() < first_line.len());
    let Some(name) = named.and_then(|rest| rest.split([' ', '\t', '*']).find(|word| !word.is_empty())) else {
        return Ok(given);
    };
    let in_file = registry.choice(name);
    Ok(Some(match (given, in_file) {
        (None, in_file) => in_file?,
        (Some(Choice { family, dialect: None }), Ok(in_file)) if family.name() == in_file.family.name() => {
            // The given one may be a description that has the name of a built-in machine.
            Choice { family, dialect: in_file.dialect.filter(|dialect| family.dialects().contains(dialect)) }
        }
        (Some(given), _) => given,
    }))
}

/// The language of a text that is source. Its opening decides, or else its words, if no machine reads it.
pub fn language_of(
    registry: &Registry,
    text: &str,
    extension: Option<&str>,
    machine: Option<Choice>,
) -> Option<&'static dyn SourceLanguage> {
    let is_allowed = |language: &&dyn SourceLanguage| {
        machine.is_none_or(|choice| choice.family.name() == language.family().name())
    };
    by_opening(registry, text, extension).or_else(|| {
        let likeliest = by_vocabulary(registry, text, extension).filter(is_allowed);
        likeliest.filter(|_| recognise(registry, text, extension).is_none())
    })
}

/// The machine that can read the most lines, if those are a fair share of the text.
pub fn recognise(registry: &Registry, text: &str, extension: Option<&str>) -> Option<&'static dyn Family> {
    // The longer sample is for a text that opens with a long comment.
    const SAMPLE_BYTES: [usize; 2] = [16 << 10, 1 << 20];
    let best_for = |sample: &str| {
        let scored = registry.families.iter().rev().filter_map(|&family| {
            let lines = family.fits(sample);
            let fitting = lines.iter().filter(|&&fits| fits).count();
            let hinted = extension
                .is_some_and(|given| family.extensions().iter().any(|own| own.eq_ignore_ascii_case(given)));
            (fitting > 0 && fitting * 3 >= lines.len())
                .then_some(((fitting, family.fits_as_a_whole(), hinted), family))
        });
        scored.max_by_key(|&(score, _)| score).map(|(_, family)| family)
    };
    let text = text.trim_start();
    let [short, long] = SAMPLE_BYTES.map(|bytes| &text[..text.floor_char_boundary(bytes)]);
    best_for(short).or_else(|| (short.len() < long.len()).then(|| best_for(long))?)
}

/// A machine that takes the text for one of its programs, in every line and as a whole.
pub fn surely_for(registry: &Registry, text: &str) -> Option<&'static dyn Family> {
    let fits = |lines: Vec<bool>| !lines.is_empty() && !lines.contains(&false);
    registry.families.iter().copied().find(|family| family.fits_as_a_whole() && fits(family.fits(text)))
}

/// The language whose programs start as this text does, and as no machine's text can.
fn by_opening(
    registry: &Registry,
    text: &str,
    extension: Option<&str>,
) -> Option<&'static dyn SourceLanguage> {
    let opened = registry.languages.iter().find(|language| language.opens(text))?;
    // A mistake in the first line can make one language start like another.
    let hinted = registry.languages.iter().find(|other| {
        other.has_extension(extension)
            && !opened.has_extension(extension)
            && other.keywords_in(text) > opened.keywords_in(text)
    });
    Some(*hinted.unwrap_or(opened))
}

/// The likeliest language of a text that no machine reads and that starts like no program.
fn by_vocabulary(
    registry: &Registry,
    text: &str,
    extension: Option<&str>,
) -> Option<&'static dyn SourceLanguage> {
    const KEYWORDS_WITHOUT_HINT: usize = 4;
    // English prose has many of the keywords too, but its lines seldom end in a semicolon.
    let has_statements = text.contains(";\n");
    let scored = registry.languages.iter().filter_map(|&language| {
        // Counting them is most of the work, and a listing seldom needs it.
        let (is_hinted, keywords) =
            (language.has_extension(extension), LazyCell::new(|| language.keywords_in(text)));
        let is_likely = if is_hinted {
            *keywords > 0 || !language.family().extensions().contains(&language.extension())
        } else {
            (has_statements && *keywords >= KEYWORDS_WITHOUT_HINT) || language.resembles(text)
        };
        is_likely.then(|| ((is_hinted, *keywords), language))
    });
    scored.max_by_key(|&(score, _)| score).map(|(_, language)| language)
}
