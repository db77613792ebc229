//! The lines of a file or a listing that a diagnostic shows.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::ops::{Range, RangeInclusive};

use annotate_snippets::{Annotation, AnnotationKind, Element, Origin, Snippet};
use pilha_base::source::{Source, Span};
use pilha_program::Program;

/// An instruction's operands were pushed just before it, so those lines are part of its story.
pub const LINES_BEFORE_INSTRUCTION: usize = 3;
/// Places further apart than this get an excerpt each.
const LONGEST_EXCERPT: usize = 12;
/// Even then, places this close share one.
const NEAR_LINES: usize = 3;
/// Of a longer stretch of one line, only so many bytes at each end are shown.
const LONGEST_STRETCH: usize = 1000;
const KEPT: usize = 40;
const CUT: &str = "…";

pub type Place = (Span, AnnotationKind, Option<String>);

/// The first place gives the diagnostic's position.
pub fn source_excerpts<'a>(
    source: &'a Source,
    name: &str,
    places: Vec<Place>,
    before: usize,
) -> Vec<Element<'a>> {
    let lines =
        |span: Span| source.line_of(span.start)..=source.line_of(span.end.saturating_sub(1).max(span.start));
    let excerpt = |shown, places| excerpt(source, name, shown, places, before == 0);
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
        return groups.into_iter().flat_map(|(shown, group)| excerpt(shown, group)).collect();
    }
    let is_blank = |line: usize| source.text()[source.line(line).range()].trim().is_empty();
    let first = (first.saturating_sub(before).max(1)..first).find(|&line| !is_blank(line)).unwrap_or(first);
    excerpt(first..=last, places)
}

fn excerpt<'a>(
    source: &'a Source,
    name: &str,
    shown: RangeInclusive<usize>,
    places: Vec<Place>,
    is_folded: bool,
) -> Vec<Element<'a>> {
    let whole = source.line(*shown.start()).to(source.line(*shown.end()));
    let text = &source.text()[whole.range()];
    let offset = |position: u32| (position.min(whole.end) - whole.start) as usize;
    let marks: Vec<usize> = places.iter().flat_map(|(span, ..)| [span.start, span.end].map(offset)).collect();
    let cuts = cuts(text, &marks);
    let moved = |mark: usize| {
        mark - cuts.iter().filter(|cut| cut.end <= mark).map(|cut| cut.len() - CUT.len()).sum::<usize>()
    };
    let annotations = places.into_iter().map(|(span, kind, label)| {
        kind.span(moved(offset(span.start))..moved(offset(span.end))).label(label)
    });
    let snippet = |text: Cow<'a, str>| {
        Snippet::source(text).line_start(*shown.start()).fold(is_folded).annotations(annotations)
    };
    if cuts.is_empty() {
        return vec![snippet(text.into()).path(name.to_owned()).into()];
    }
    let starts = std::iter::once(0).chain(cuts.iter().map(|cut| cut.end));
    let ends = cuts.iter().map(|cut| cut.start).chain([text.len()]);
    let kept: Vec<&str> = starts.zip(ends).map(|(start, end)| &text[start..end]).collect();
    // The renderer would count the column in the shortened line.
    let position = whole.start + marks[0] as u32;
    let line = source.line_of(position);
    let column = source.text()[source.line(line).start as usize..position as usize].chars().count() + 1;
    vec![
        Origin::path(name.to_owned()).line(line).char_column(column).into(),
        snippet(kept.join(CUT).into()).into(),
    ]
}

/// The long stretches that hold no mark and no line's end. The renderer needs twenty bytes for each byte.
fn cuts(text: &str, marks: &[usize]) -> Vec<Range<usize>> {
    let mut stops: Vec<usize> = text.match_indices('\n').map(|(offset, _)| offset).collect();
    stops.extend(marks.iter().chain(&[0, text.len()]));
    stops.sort_unstable();
    let long = stops.array_windows().filter(|[start, end]| end - start > LONGEST_STRETCH);
    long.map(|[start, end]| text.ceil_char_boundary(start + KEPT)..text.floor_char_boundary(end - KEPT))
        .collect()
}

/// The lines of the listing that lead up to an address, and the others involved, for a file that has no text.
pub fn listing_excerpt<'a>(
    program: &Program,
    address: u32,
    label: Option<String>,
    involved: Vec<(u32, String)>,
) -> Snippet<'a, Annotation<'a>> {
    let machine = program.machine();
    let before = program.addresses().partition_point(|&start| start < address);
    let mut leading =
        program.addresses()[before.saturating_sub(LINES_BEFORE_INSTRUCTION + 1)..before].to_vec();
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
