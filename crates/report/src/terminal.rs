//! A diagnostic as rustc would print it.

use annotate_snippets::{AnnotationKind, Element, Group, Level, Origin, Renderer};
use pilha_base::diagnostic::{Diagnostic, Message, Severity};

use crate::excerpt::{LINES_BEFORE_INSTRUCTION, listing_excerpt, source_excerpts};
use crate::place::Subject;
use crate::words::{Words, harmless};
use crate::{calls, mapped};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Plain,
    Coloured,
}

pub fn render(diagnostic: &Diagnostic, subject: Subject<'_>, words: &Words, style: Style) -> String {
    let level = |level: Level<'static>, id| level.with_name(words.plain(id));
    let severity = match diagnostic.severity {
        Severity::Error => level(Level::ERROR, "level-error"),
        Severity::Warning => level(Level::WARNING, "level-warning"),
        Severity::Note => level(Level::NOTE, "level-note"),
    };
    let title = severity.primary_title(words.say(&diagnostic.message)).id(diagnostic.code.name());
    let mut notes = notes(diagnostic, words);
    notes.extend((!diagnostic.calls.is_empty()).then(|| calls::describe(&diagnostic.calls, subject, words)));
    let group = Group::with_title(title)
        .elements(mapped::excerpts(diagnostic, subject, words))
        .elements(excerpts(diagnostic, subject, words))
        .elements(notes.into_iter().map(|note| level(Level::NOTE, "level-note").message(note)))
        .elements(
            help(diagnostic, subject, words).map(|help| level(Level::HELP, "level-help").message(help)),
        );
    let renderer = if style == Style::Coloured { Renderer::styled() } else { Renderer::plain() };
    (renderer.render(&[group]) + "\n").split_inclusive('\n').filter(|line| !is_empty_heading(line)).collect()
}

/// The renderer heads a shortened excerpt with `:::` and no path, perhaps between colour codes.
fn is_empty_heading(line: &str) -> bool {
    line.trim_matches(|character| " \n\x1b[0123456789;m".contains(character)) == ":::"
}

pub fn notes(diagnostic: &Diagnostic, words: &Words) -> Vec<String> {
    diagnostic.notes.iter().map(|note| words.say(note)).collect()
}

/// A fault's `.help` is for whoever wrote the compiler, and its `.source-help` for whoever wrote the source.
pub fn help(diagnostic: &Diagnostic, subject: Subject<'_>, words: &Words) -> Option<String> {
    let attribute = |name| words.part(&diagnostic.message, Some(name));
    match &diagnostic.help {
        Some(help) => Some(words.say(help)),
        None if subject.is_compiled() => attribute("source-help").or_else(|| attribute("help")),
        None => attribute("help"),
    }
}

fn excerpts<'a>(diagnostic: &Diagnostic, subject: Subject<'a>, words: &Words) -> Vec<Element<'a>> {
    let label = words.part(&diagnostic.message, Some("label"));
    let name = harmless(subject.name);
    match (subject.source.zip(subject.span(diagnostic)), subject.program.zip(diagnostic.address)) {
        (Some((source, span)), _) => {
            let running_at = diagnostic.address.filter(|_| diagnostic.span.is_none());
            let label = match running_at.map(|address| words.say(&whereabouts(address, subject))) {
                Some(address) => Some(label.map_or(address.clone(), |label| format!("{label} ({address})"))),
                None => label,
            };
            let mut places = vec![(span, AnnotationKind::Primary, label)];
            places.extend(
                diagnostic
                    .related
                    .iter()
                    .map(|(span, message)| (*span, AnnotationKind::Context, Some(words.say(message)))),
            );
            places.extend(diagnostic.involved.iter().filter_map(|(address, message)| {
                let label =
                    format!("{} ({})", words.say(message), words.say(&whereabouts(*address, subject)));
                Some((subject.span_at(*address)?, AnnotationKind::Context, Some(label)))
            }));
            let before =
                if running_at.is_some() && !subject.is_compiled() { LINES_BEFORE_INSTRUCTION } else { 0 };
            source_excerpts(source, &name, places, before)
        }
        (None, Some((program, address))) => {
            let place = words.say(&Message::new("listing-of").with("path", name).with("address", address));
            let involved =
                diagnostic.involved.iter().map(|(at, message)| (*at, words.say(message))).collect();
            vec![
                listing_excerpt(program, address, label, involved).into(),
                Level::NOTE.with_name(words.plain("level-note")).message(place).into(),
            ]
        }
        (None, None) if name.is_empty() => Vec::new(),
        (None, None) => vec![Origin::path(name).into()],
    }
}

fn whereabouts(address: u32, subject: Subject<'_>) -> Message {
    match subject.function_at(address) {
        Some(function) => Message::new("source-at-address").with("text", function).with("address", address),
        None => Message::new("at-address").with("address", address),
    }
}
