//! The comparison with the source, as pilha compiles it.
//!
//! Two compilers' slots, temporaries and jumps differ, but the values that they calculate, compare and store do not.
//! So each run is reduced to those events. Whatever a student's style adds to them, it adds to every repair alike.

use std::hash::BuildHasher;
use std::ops::Range;

use pilha_base::code::Code as DiagnosticCode;
use pilha_base::datum::Datum;
use pilha_base::diagnostic::{Diagnostic, Message, Severity};
use pilha_base::source::Span;
use pilha_exec::run::Settings;
use pilha_program::editing::{Field, Role};
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use crate::answer::Parting;
use crate::code::Code;
use crate::registers::Registers;
use crate::trace::{Input, Node, Trace};

/// The source is followed for so many steps.
const STEPS: u64 = 40_000;
/// So many steps of another compiler's code cover all that is known of the source.
pub const STEPS_TO_COMPARE: u64 = 4 * STEPS;

#[derive(Clone, Copy)]
struct Event {
    /// Equal for the same operation on the same values, after the same amount of output.
    key: u64,
    node: usize,
    is_store: bool,
}

/// A value as every machine would have it.
fn number(code: &Code<'_>, trace: &Trace, value: u64) -> i64 {
    match trace.datum(code, value) {
        Datum::Integer(integer) => integer.into(),
        Datum::Double(double, _) => double as i64,
        Datum::Boolean(truth) => truth.into(),
        Datum::Float(..) | Datum::Text(_) => value as i64,
    }
}

fn events(code: &Code<'_>, trace: &Trace) -> Vec<Event> {
    let (mut events, mut visible, registers) = (Vec::new(), 0, Registers::new(code));
    // The steps that only serve a later event.
    let mut parts = FxHashSet::default();
    for (position, node) in trace.nodes.iter().enumerate() {
        let form = code.form(node.index);
        let value = node.value.map(|value| number(code, trace, value));
        let mut add = |name: &str, values: [Option<i64>; 2]| {
            let key = FxBuildHasher.hash_one((name, values, visible));
            events.push(Event { key, node: position, is_store: name == "store" });
        };
        let [left, right] = operands(code, trace, node);
        let sorted = [left.min(right), left.max(right)];
        match form.role {
            Role::Operator if let Some([quotient, product]) = remainder(code, trace, node) => {
                parts.extend([quotient, product]);
                add("%", operands(code, trace, &trace.nodes[quotient]));
            }
            // A machine whose branches test only a sign compares by subtracting.
            Role::Branch if let Some(difference) = tested_difference(code, trace, node) => {
                parts.insert(difference);
                let [left, right] = operands(code, trace, &trace.nodes[difference]);
                add("compare", [left.min(right), left.max(right)]);
                add("in order", [left, right]);
            }
            Role::Store if registers.is_bookkeeping(node.index) => {}
            Role::Operator => {
                add(form.symbol, if ["+", "*"].contains(&form.symbol) { sorted } else { [left, right] })
            }
            Role::Unary if !form.symbol.is_empty() => add(form.symbol, [left, None]),
            Role::Comparison | Role::Branch if right.is_some() => {
                add("compare", sorted);
                add("in order", [left, right]);
            }
            Role::Store | Role::StoreElement | Role::Increment if !is_reference(code, trace, node) => {
                add("store", [value, None])
            }
            _ => {}
        }
        let printed = &trace.process.printed.bytes[node.printed.clone()];
        visible += printed.iter().filter(|byte| !byte.is_ascii_whitespace()).count();
    }
    events.retain(|event| !parts.contains(&event.node));
    events
}

fn operands(code: &Code<'_>, trace: &Trace, node: &Node) -> [Option<i64>; 2] {
    [0, 1].map(|at| trace.inputs(node).get(at).map(|input| number(code, trace, input.value)))
}

/// The node that made a value, before any copies of it.
fn maker(trace: &Trace, input: &Input) -> Option<usize> {
    const LONGEST_CHAIN: usize = 16;
    let earlier = |&position: &usize| trace.nodes[position].source?.node;
    std::iter::successors(input.node, earlier).take(LONGEST_CHAIN).last()
}

fn made_by(code: &Code<'_>, trace: &Trace, input: &Input, symbol: &str) -> Option<usize> {
    let form = |position: usize| code.form(trace.nodes[position].index);
    maker(trace, input).filter(|&own| form(own).role == Role::Operator && form(own).symbol == symbol)
}

/// The division and the multiplication of `a - a / b * b`, if the node is its subtraction.
fn remainder(code: &Code<'_>, trace: &Trace, node: &Node) -> Option<[usize; 2]> {
    let inputs = |position: usize| trace.inputs(&trace.nodes[position]);
    let ("-", [dividend, subtracted]) = (code.form(node.index).symbol, trace.inputs(node)) else {
        return None;
    };
    let product = made_by(code, trace, subtracted, "*")?;
    let quotient = inputs(product).iter().find_map(|factor| made_by(code, trace, factor, "/"))?;
    let [divided, divisor] = inputs(quotient) else { return None };
    let has_divisor = inputs(product).iter().any(|factor| factor.value == divisor.value);
    (divided.value == dividend.value && has_divisor).then_some([quotient, product])
}

fn tested_difference(code: &Code<'_>, trace: &Trace, branch: &Node) -> Option<usize> {
    let [tested] = trace.inputs(branch) else { return None };
    made_by(code, trace, tested, "-").filter(|_| !code.form(branch.index).symbol.is_empty())
}

/// Where an array or an object lies is each compiler's own business.
fn is_reference(code: &Code<'_>, trace: &Trace, node: &Node) -> bool {
    let maker = node.source.and_then(|source| maker(trace, &source));
    maker.is_some_and(|maker| code.role(trace.nodes[maker].index) == Role::Allocate)
}

/// For each event, the one among the others that has its key and as many such before it.
fn matches(events: &[Event], others: &[Event]) -> Vec<Option<usize>> {
    let mut waiting: FxHashMap<u64, Vec<usize>> = FxHashMap::default();
    for (position, other) in others.iter().enumerate().rev() {
        waiting.entry(other.key).or_default().push(position);
    }
    events.iter().map(|event| waiting.get_mut(&event.key)?.pop()).collect()
}

pub struct Reference<'a> {
    code: &'a Code<'a>,
    trace: Trace,
    events: Vec<Event>,
    /// How many steps its whole run takes.
    pub steps: u64,
}

/// Where a run leaves its source, and which of its instructions is to blame.
pub struct Departure {
    pub parting: Parting,
    /// Present only if the two have agreed on enough before, so that it is this program's source.
    pub culprit: Option<usize>,
    /// The instructions that ran between the last store on which the two agree and the first wrong value.
    pub near: FxHashSet<usize>,
}

impl<'a> Reference<'a> {
    pub fn new(code: &'a Code<'a>, settings: Settings, input: &[u8], steps: u64) -> Self {
        let trace = Trace::new(code, settings, input, 0..STEPS, None);
        let mut events = events(code, &trace);
        // The routines that the compiler added, and its own variables, are no part of the source.
        events.retain(|event| {
            let index = trace.nodes[event.node].index;
            let is_temporary = code.role(index) == Role::Store && code.variable_name(index).is_none();
            code.program.info().span_at(code.addresses[index]).is_some() && !is_temporary
        });
        Reference { code, trace, events, steps }
    }

    pub fn constants(&self) -> Vec<i32> {
        const MOST: usize = 24;
        let mut seen = FxHashSet::default();
        let all = (0..self.code.len()).filter_map(|index| self.code.operand(index, Field::Constant));
        all.filter(|&constant| seen.insert(constant)).take(MOST).collect()
    }

    /// How many of the source's instructions do something that a run does not, and how many of the run's do the reverse.
    pub fn distance(&self, code: &Code<'_>, trace: &Trace) -> (usize, usize) {
        let own = events(code, trace);
        let unmatched = |events: &[Event], others: &[Event], trace: &Trace| {
            let lonely = events.iter().zip(matches(events, others)).filter(|(_, partner)| partner.is_none());
            lonely.map(|(event, _)| trace.nodes[event.node].index).collect::<FxHashSet<_>>().len()
        };
        let added = if self.trace.end.is_some() { unmatched(&own, &self.events, trace) } else { 0 };
        (unmatched(&self.events, &own, &self.trace), added)
    }

    fn span(&self, node: usize) -> Option<Span> {
        self.code.program.info().span_at(self.code.addresses[self.trace.nodes[node].index])
    }

    fn line(&self, node: usize) -> Option<usize> {
        Some(self.code.program.info().source.as_ref()?.line_of(self.span(node)?.start))
    }

    /// The line whose work an instruction of a run does, by the events nearest to it.
    pub fn line_of(&self, code: &Code<'_>, trace: &Trace, index: usize) -> Option<usize> {
        let own = events(code, trace);
        let partners = matches(&own, &self.events);
        let position = trace.nodes.iter().position(|node| node.index == index)?;
        let later = own.partition_point(|event| event.node < position);
        // A jump ends a statement, and other instructions lead up to theirs. Only a print has no event.
        let mut ahead = trace.nodes[position..].iter().enumerate();
        let printer = ahead.find(|(_, node)| !node.printed.is_empty()).map(|(offset, _)| position + offset);
        let (reached, node) = match printer {
            _ if code.role(index) == Role::Jump => {
                (position, self.events[partners[..later].iter().rev().find_map(|&partner| partner)?].node)
            }
            Some(printer) if own.get(later).is_none_or(|event| printer < event.node) => {
                (printer, self.printer_after(visible_before(trace, printer))?)
            }
            _ => (later..own.len()).find_map(|at| Some((own[at].node, self.events[partners[at]?].node)))?,
        };
        // That may lie inside a call, and the instruction then belongs to the line that makes the call.
        let depth = open_calls(code, trace, position..reached).len();
        let callers = open_calls(self.code, &self.trace, 0..node);
        let caller = callers.len().checked_sub(depth).and_then(|level| callers.get(level));
        caller.and_then(|&call| self.line(call)).or_else(|| self.line(node))
    }

    /// The node that prints the next visible character after so many.
    fn printer_after(&self, visible: usize) -> Option<usize> {
        let bytes = self.trace.process.printed.bytes.iter().enumerate();
        let printer =
            self.trace.printer_of(bytes.filter(|(_, byte)| !byte.is_ascii_whitespace()).nth(visible)?.0)?;
        // A routine that the compiler added prints for the statement that called it.
        (0..=printer).rev().find(|&node| self.span(node).is_some())
    }

    /// `trace` ends at the first wrong result. Events that even the `repaired` run lacks are a matter of style.
    pub fn departure(
        &self,
        code: &Code<'_>,
        trace: &Trace,
        repaired: Option<(&Code<'_>, &Trace)>,
    ) -> Option<Departure> {
        if trace.first_step > 0 || trace.nodes.is_empty() {
            return None;
        }
        let own = events(code, trace);
        let partners = matches(&self.events, &own);
        let needed = repaired.map(|(code, trace)| matches(&self.events, &events(code, trace)));
        let visible = visible_before(trace, trace.nodes.len() - 1);
        let printer = self.printer_after(visible);
        let is_missing = |&position: &usize| {
            let event = self.events[position];
            let is_needed = match &needed {
                Some(needed) => needed[position].is_some(),
                // One compiler may clear a variable that another leaves to the machine.
                None => self.trace.nodes[event.node].value != Some(0),
            };
            event.is_store && partners[position].is_none() && is_needed
        };
        let end = self.events.partition_point(|event| printer.is_none_or(|printer| event.node < printer));
        let missing = (0..end).find(is_missing);
        let agreed = &partners[..missing.unwrap_or(end)];
        let last_agreed = agreed
            .iter()
            .zip(&self.events)
            .filter(|(_, event)| event.is_store)
            .filter_map(|pair| *pair.0)
            .max();
        let own_partners = matches(&own, &self.events);
        let mut strays =
            (last_agreed.map_or(0, |last| last + 1)..own.len()).filter(|&at| own_partners[at].is_none());
        let (node, message, counterpart) = match missing {
            Some(missing) => {
                let counterpart = strays.clone().find(|&at| own[at].is_store).map(|at| own[at].node);
                let node = self.events[missing].node;
                (node, self.describe_store(node, code, trace, counterpart), counterpart)
            }
            None => (printer?, Message::new("why-parting-print"), None),
        };
        let (line, index) = (self.line(node)?, self.trace.nodes[node].index);
        let turn = self.trace.nodes[..=node].iter().filter(|earlier| earlier.index == index).count();
        let place = Message::new(if turn > 1 { "why-line-turn" } else { "why-line" })
            .with("line", line)
            .with("turn", turn);
        let diagnostic =
            Diagnostic::new(Severity::Note, DiagnosticCode::WrongResult, message.with("place", place));
        let parting = Parting { source_line: line, diagnostic: diagnostic.at(self.span(node)?) };
        // The first calculation behind the wrong value that the source does not make.
        let wrong = counterpart.unwrap_or(trace.nodes.len() - 1);
        let feeds = trace.slice(|position, _| position == wrong);
        let first_stray = strays.find(|&at| feeds[own[at].node]);
        let culprit = first_stray.map(|at| trace.nodes[own[at].node].index);
        let first = last_agreed.map_or(0, |last| own[last].node + 1);
        let near = trace.nodes[first.min(wrong)..=wrong].iter().map(|node| node.index).collect();
        Some(Departure { parting, near, culprit: culprit.filter(|_| self.is_source_of(code, agreed)) })
    }

    fn describe_store(
        &self,
        node: usize,
        code: &Code<'_>,
        trace: &Trace,
        counterpart: Option<usize>,
    ) -> Message {
        let own = &self.trace.nodes[node];
        let target = match self.code.variable_name(own.index) {
            Some(name) => Message::new("why-variable").with("name", name),
            None => Message::new("why-element"),
        };
        let message = match counterpart.map(|counterpart| &trace.nodes[counterpart]) {
            Some(other) => Message::new("why-parting-store")
                .with("actual", trace.datum(code, other.value.unwrap_or(0)))
                .with("address", code.addresses[other.index]),
            None => Message::new("why-parting-no-store"),
        };
        message.with("target", target).with("value", self.trace.datum(self.code, own.value.unwrap_or(0)))
    }

    /// Unrelated programs agree on a few small values too, but do not share nearly all their constants as well.
    fn is_source_of(&self, code: &Code<'_>, agreed: &[Option<usize>]) -> bool {
        const LEAST_AGREED: usize = 4;
        let own: FxHashSet<i32> =
            (0..code.len()).filter_map(|index| code.operand(index, Field::Constant)).collect();
        let constants = self.constants();
        let shared = constants.iter().filter(|constant| own.contains(constant)).count();
        let matched = agreed.iter().flatten().count();
        matched >= LEAST_AGREED && 2 * matched >= agreed.len() && 4 * shared >= 3 * constants.len()
    }
}

/// The calls among these nodes that have not returned by their end, the outermost first.
fn open_calls(code: &Code<'_>, trace: &Trace, nodes: Range<usize>) -> Vec<usize> {
    let mut calls = Vec::new();
    for position in nodes {
        match code.role(trace.nodes[position].index) {
            Role::Call => calls.push(position),
            Role::Return => _ = calls.pop(),
            _ => {}
        }
    }
    calls
}

fn visible_before(trace: &Trace, node: usize) -> usize {
    let bytes = &trace.process.printed.bytes[..trace.nodes[node].printed.start];
    bytes.iter().filter(|byte| !byte.is_ascii_whitespace()).count()
}
