//! A diagnostic as rustc would print it.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use annotate_snippets::{Annotation, AnnotationKind, Element, Group, Level, Origin, Renderer, Snippet};
use pilha_core::diagnostic::{Diagnostic, Message, Severity};
use pilha_core::languages;
use pilha_core::program::Program;
use pilha_core::text::{Source, Span};

use crate::calls;
use crate::place::Subject;
use crate::words::{Words, harmless};

/// An instruction's operands were pushed just before it, so those lines are part of its story.
const LINES_BEFORE_INSTRUCTION: usize = 3;
/// Places further apart than this get an excerpt each.
const LONGEST_EXCERPT: usize = 12;
/// Even then, places this close share one.
const NEAR_LINES: usize = 3;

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
    let title = severity.primary_title(words.say(&diagnostic.message)).id(diagnostic.code);
    let mut notes = notes(diagnostic, words);
    notes.extend((!diagnostic.calls.is_empty()).then(|| calls::describe(&diagnostic.calls, subject, words)));
    let group = Group::with_title(title)
        .elements(excerpts(diagnostic, subject, words))
        .elements(notes.into_iter().map(|note| level(Level::NOTE, "level-note").message(note)))
        .elements(
            help(diagnostic, subject, words).map(|help| level(Level::HELP, "level-help").message(help)),
        );
    let renderer = if style == Style::Coloured { Renderer::styled() } else { Renderer::plain() };
    renderer.render(&[group]) + "\n"
}

pub fn notes(diagnostic: &Diagnostic, words: &Words) -> Vec<String> {
    diagnostic.notes.iter().map(|note| words.say(note)).collect()
}

pub fn help(diagnostic: &Diagnostic, subject: Subject<'_>, words: &Words) -> Option<String> {
    let for_source = languages::advice(&diagnostic.message).filter(|_| subject.is_compiled());
    diagnostic
        .help
        .as_ref()
        .or(for_source.as_ref())
        .map(|help| words.say(help))
        .or_else(|| words.part(&diagnostic.message, Some("help")))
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
            source_excerpts(source, places, before)
                .into_iter()
                .map(|excerpt| excerpt.path(name.clone()).into())
                .collect()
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

type Place = (Span, AnnotationKind, Option<String>);

fn source_excerpts(source: &Source, places: Vec<Place>, before: usize) -> Vec<Snippet<'_, Annotation<'_>>> {
    let lines =
        |span: Span| source.line_of(span.start)..=source.line_of(span.end.saturating_sub(1).max(span.start));
    let excerpt = |shown: RangeInclusive<usize>, places: Vec<Place>| {
        let text = source.line(*shown.start()).to(source.line(*shown.end()));
        let offset = |position: u32| (position.min(text.end) - text.start) as usize;
        let annotations = places
            .into_iter()
            .map(|(span, kind, label)| kind.span(offset(span.start)..offset(span.end)).label(label));
        Snippet::source(&source.text()[text.range()])
            .line_start(*shown.start())
            .fold(before == 0)
            .annotations(annotations)
    };
    let first = places.iter().map(|place| *lines(place.0).start()).min().unwrap_or(1);
    let last = places.iter().map(|place| *lines(place.0).end()).max().unwrap_or(1);
    if last - first > LONGEST_EXCERPT {
        // The first place's excerpt comes first, because its heading gives the diagnostic's position.
        let mut groups: Vec<(RangeInclusive<usize>, Vec<Place>)> = Vec::new();
        for place in places {
            let own = lines(place.0);
            let is_near = |shown: &RangeInclusive<usize>| {
                *own.start() <= shown.end() + NEAR_LINES && *shown.start() <= own.end() + NEAR_LINES
            };
            match groups.iter_mut().find(|(shown, _)| is_near(shown)) {
                Some((shown, group)) => {
                    *shown = *shown.start().min(own.start())..=*shown.end().max(own.end());
                    group.push(place);
                }
                None => groups.push((own, vec![place])),
            }
        }
        return groups.into_iter().map(|(shown, group)| excerpt(shown, group)).collect();
    }
    let is_blank = |line: usize| source.text()[source.line(line).range()].trim().is_empty();
    let first = (first.saturating_sub(before).max(1)..first).find(|&line| !is_blank(line)).unwrap_or(first);
    vec![excerpt(first..=last, places)]
}

/// The lines of the listing that lead up to an address, and the others involved, for a file that has no text.
fn listing_excerpt<'a>(
    program: &Program,
    address: u32,
    label: Option<String>,
    involved: Vec<(u32, String)>,
) -> Snippet<'a, Annotation<'a>> {
    let machine = program.machine();
    let mut leading = machine.addresses();
    leading.truncate(leading.partition_point(|&start| start < address));
    leading.extend(Some(address).filter(|address| machine.layout().code.contains(address)));
    let mut shown: BTreeSet<u32> = leading.iter().rev().take(LINES_BEFORE_INSTRUCTION + 1).copied().collect();
    shown.extend(involved.iter().map(|&(address, _)| address));
    let (mut text, mut annotations, mut expected) = (String::new(), Vec::new(), None);
    for at in shown {
        let row = machine.row(at);
        text += expected.map_or("", |next| if next < at { "\n…\n" } else { "\n" });
        text += &machine.listed(at);
        expected = Some(row.next);
        let marked = text.len().saturating_sub(row.text.len())..text.len();
        if Some(&at) == leading.last() {
            annotations.push(AnnotationKind::Primary.span(marked.clone()).label(label.clone()));
        }
        let own = involved.iter().filter(|(address, _)| *address == at);
        annotations
            .extend(own.map(|(_, label)| AnnotationKind::Context.span(marked.clone()).label(label.clone())));
    }
    Snippet::source(text).line_numbering(false).fold(false).annotations(annotations)
}
