//! How a VM prints the values of a run.

use std::collections::{BTreeMap, BTreeSet};

use pilha_base::diagnostic::Message;

use super::line::{Line, Shape};
use super::{Disagreement, Sample};

/// A value in pilha's own output.
struct Wanted<'a> {
    value: i128,
    position: Option<i128>,
    line: &'a str,
}

fn wanted_in(text: &str) -> impl Iterator<Item = Wanted<'_>> {
    Line::all(text).filter_map(|line| {
        let (&value, before) = line.numbers.split_last()?;
        Some(Wanted { value, position: before.last().copied(), line: line.text })
    })
}

/// Where a kind of line says which position its value has.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Position {
    Slot(usize),
    /// As a distance from the top, such as `sp - 1`, which the samples have shown to be right.
    FromTop(usize),
    /// On a line of its own, or among other values. The samples have shown it to be right.
    Nearby,
}

/// One kind of line that holds a value.
struct Pattern {
    slot: usize,
    /// The ways of giving a position that fit every sample. Absent if no sample had a position.
    positions: Option<BTreeSet<Position>>,
    example: String,
}

struct Found<'a> {
    value: i128,
    /// `None` where any position is right, and `Some(None)` where the line gives none.
    position: Option<Option<i128>>,
    line: &'a str,
}

#[derive(Default)]
pub struct RunLayout {
    patterns: BTreeMap<Shape, Pattern>,
    /// The lines that hold no value: banners, rulers, counts and logs.
    other_lines: BTreeSet<Shape>,
    /// Present if several values share a line. A value is then known by the token before it.
    tokens: Option<Tokens>,
    /// How many lines that look like values come before and after every program's own, as in a dump of registers.
    leading: usize,
    trailing: usize,
}

#[derive(Default)]
struct Tokens {
    before_values: BTreeSet<String>,
    /// The token before, and the text after, each number that was no value.
    around_others: BTreeSet<(String, String)>,
    around_values: BTreeSet<(String, String)>,
}

fn surroundings(line: &Line<'_>, slot: usize) -> (String, String) {
    (line.token_before(slot).to_owned(), line.shape[slot + 1].clone())
}

impl RunLayout {
    /// Each value of a sample is one that the VM has no other reason to print.
    pub fn learn(samples: &[Sample]) -> Option<RunLayout> {
        let mut layout = RunLayout::default();
        let (silent, printing): (Vec<_>, Vec<_>) =
            samples.iter().partition(|sample| sample.expected.is_empty());
        let anyway: BTreeSet<Shape> =
            silent.iter().flat_map(|sample| Line::all(&sample.actual)).map(|line| line.shape).collect();
        let (mut tokens, mut shares_lines) = (Tokens::default(), false);
        for sample in &printing {
            shares_lines |= layout.learn_sample(sample, &anyway, &mut tokens);
        }
        layout.other_lines.extend(anyway);
        layout.other_lines.retain(|shape| !layout.patterns.contains_key(shape));
        layout.tokens = shares_lines.then_some(tokens);
        if layout.patterns.is_empty() {
            return None;
        }
        // Only what a program without output shows is passed over, so a bug's extra value is never learnt.
        let extra = silent.first().map_or(0, |sample| layout.read(&sample.actual).len());
        if extra > 0 {
            let sample = printing.first()?;
            let wanted: Vec<_> = wanted_in(&sample.expected).map(|wanted| wanted.value).collect();
            let found: Vec<_> = layout.read(&sample.actual).iter().map(|found| found.value).collect();
            let fits = |&leading: &usize| found.get(leading..).is_some_and(|rest| rest.starts_with(&wanted));
            layout.leading = (0..=extra).find(fits)?;
            layout.trailing = extra - layout.leading;
        }
        Some(layout)
    }

    /// Says whether a line held several values.
    fn learn_sample(&mut self, sample: &Sample, anyway: &BTreeSet<Shape>, tokens: &mut Tokens) -> bool {
        let lines: Vec<Line<'_>> = Line::all(&sample.actual).collect();
        let mut places = Vec::new();
        let mut rank = 0;
        for wanted in wanted_in(&sample.expected) {
            rank = if wanted.position.is_some() { rank + 1 } else { 0 };
            let holders: Vec<(usize, usize)> = (lines.iter().enumerate())
                .filter_map(|(index, line)| Some((index, line.slot_of(wanted.value)?)))
                .collect();
            // A trace or a dump also shows the value, but in lines that are printed anyway.
            let own = holders.iter().rfind(|&&(index, _)| !anyway.contains(&lines[index].shape));
            places.extend(own.or(holders.first()).map(|&(index, slot)| (index, slot, wanted.position, rank)));
        }
        let values_in = |line: usize| places.iter().filter(|place| place.0 == line).count();
        for &(index, slot, position, rank) in &places {
            let line = &lines[index];
            let pattern = self.patterns.entry(line.shape.clone()).or_insert_with(|| Pattern {
                slot,
                positions: None,
                example: line.text.split_whitespace().collect::<Vec<_>>().join(" "),
            });
            let Some(position) = position else { continue };
            let mut fitting = positions_in(line, position, rank);
            let mut neighbours = index.saturating_sub(1)..lines.len().min(index + 2);
            if neighbours.any(|near| values_in(near) != 1 && lines[near].slot_of(position).is_some()) {
                fitting.insert(Position::Nearby);
            }
            pattern.positions.get_or_insert(fitting.clone()).retain(|way| fitting.contains(way));
        }
        for (index, line) in lines.iter().enumerate() {
            if values_in(index) == 0 {
                self.other_lines.insert(line.shape.clone());
                continue;
            }
            for slot in 0..line.numbers.len() {
                if places.iter().any(|place| (place.0, place.1) == (index, slot)) {
                    tokens.before_values.insert(line.token_before(slot).to_owned());
                    tokens.around_values.insert(surroundings(line, slot));
                } else {
                    tokens.around_others.insert(surroundings(line, slot));
                }
            }
        }
        (0..lines.len()).any(|line| values_in(line) > 1)
    }

    /// A line of each kind, as the VM printed it.
    pub fn patterns(&self) -> String {
        const MOST_SHOWN: usize = 4;
        let examples =
            self.patterns.values().take(MOST_SHOWN).map(|pattern| format!("`{}`", pattern.example));
        examples.collect::<Vec<_>>().join(", ")
    }

    fn read<'a>(&self, text: &'a str) -> Vec<Found<'a>> {
        let mut found = Vec::new();
        for line in Line::all(text).filter(|line| !self.other_lines.contains(&line.shape)) {
            if let Some(tokens) = &self.tokens {
                let mut rows = self.patterns.values().filter_map(|pattern| pattern.positions.as_ref());
                let position = if rows.any(|ways| !ways.is_empty()) { None } else { Some(None) };
                let slots = (0..line.numbers.len()).filter(|&slot| tokens.is_value(&line, slot));
                found.extend(slots.map(|slot| Found {
                    value: line.numbers[slot],
                    position,
                    line: line.text,
                }));
            } else if let Some(pattern) = self.patterns.get(&line.shape) {
                let position = match pattern.positions.as_ref().and_then(BTreeSet::first) {
                    Some(&Position::Slot(slot)) => Some(Some(line.numbers[slot])),
                    Some(Position::FromTop(_) | Position::Nearby) => None,
                    None => Some(None),
                };
                found.push(Found { value: line.numbers[pattern.slot], position, line: line.text });
            }
        }
        found
    }

    /// The lines that no sample had, which are the VM's own words about this program.
    pub fn remarks<'a>(&self, text: &'a str) -> Vec<&'a str> {
        let is_known = |line: &Line<'_>| {
            self.patterns.contains_key(&line.shape) || self.other_lines.contains(&line.shape)
        };
        let has_words = |line: &Line<'_>| line.text.contains(char::is_alphabetic);
        Line::all(text).filter(|line| !is_known(line) && has_words(line)).map(|line| line.text).collect()
    }

    /// A VM that `has_stopped` at a fault may leave out what it prints at a normal end.
    pub fn first_disagreement<'a>(
        &self,
        expected: &'a str,
        actual: &'a str,
        has_stopped: bool,
    ) -> Option<Disagreement<'a>> {
        let wanted: Vec<Wanted<'_>> = wanted_in(expected).collect();
        let found = self.read(actual);
        let mut found = found.get(self.leading..).unwrap_or_default();
        if !has_stopped || found.len() >= wanted.len() + self.trailing {
            found = &found[..found.len().saturating_sub(self.trailing)];
        }
        (0..wanted.len().max(found.len())).find_map(|index| {
            let (one, other) = (wanted.get(index), found.get(index));
            let message = match (one, other) {
                (Some(one), Some(other)) => difference(one, other)?.with("number", index + 1),
                (Some(_), None) => {
                    Message::new("values-missing").with("count", found.len()).with("most", wanted.len())
                }
                (None, _) => {
                    Message::new("values-extra").with("count", found.len()).with("most", wanted.len())
                }
            };
            let (expected, actual) = (one.map(|one| one.line), other.map(|other| other.line));
            Some(Disagreement { message, expected, actual })
        })
    }
}

fn difference(wanted: &Wanted<'_>, found: &Found<'_>) -> Option<Message> {
    if wanted.value != found.value {
        let message = Message::new("values-wrong").with("expected", wanted.value.to_string());
        return Some(message.with("actual", found.value.to_string()));
    }
    let position = wanted.position?;
    (found.position? != Some(position))
        .then(|| Message::new("values-position").with("expected", position.to_string()))
}

/// The ways in which a line gives this position, whose value is the `rank`th from the top.
fn positions_in(line: &Line<'_>, position: i128, rank: i128) -> BTreeSet<Position> {
    let mut ways = BTreeSet::new();
    for (slot, &number) in line.numbers.iter().enumerate() {
        if number == position {
            ways.insert(Position::Slot(slot));
        }
        let gap = &line.shape[slot];
        let is_subtracted = gap.strip_suffix('-').is_some_and(|name| name.ends_with(char::is_alphabetic));
        let distance = if is_subtracted { number } else { -number };
        // The top is `sp - 1` or `top - 0`.
        if distance == rank || distance == rank - 1 {
            ways.insert(Position::FromTop(slot));
        }
    }
    ways
}

impl Tokens {
    fn is_value(&self, line: &Line<'_>, slot: usize) -> bool {
        let around = surroundings(line, slot);
        self.around_values.contains(&around)
            || self.before_values.contains(&around.0) && !self.around_others.contains(&around)
    }
}
