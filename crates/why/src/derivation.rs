//! How a value was computed: a tree of its parts, with loops folded, and the decisions that led there.

use std::collections::VecDeque;

use pilha_base::datum::quoted;
use pilha_base::diagnostic::Message;
use pilha_exec::run::{Limit, Outcome, Settings};
use pilha_program::Program;
use pilha_program::editing::Role;

use crate::code::{Code, arity};
use crate::observation::Observation;
use crate::output::{offset_of, position, value_at};
use crate::question::{Place, limited};
use crate::trace::{Input, Node, Trace};

const MOST_PARTS: usize = 20;
const MOST_DECISIONS: usize = 3;
/// Of a loop's earlier values, the last few are shown.
const MOST_EARLIER: usize = 5;

#[derive(Clone, Debug)]
pub struct Derivation {
    /// Which value it is about.
    pub title: Message,
    /// The print, or the instruction that failed. A cell's value has none.
    pub end: Option<Moment>,
    /// Each is followed by its own parts, which are one deeper.
    pub parts: Vec<Part>,
    /// The last few before the value, the latest last.
    pub decisions: Vec<Decision>,
}

/// One execution of an instruction.
#[derive(Clone, Copy, Debug)]
pub struct Moment {
    pub address: u32,
    /// After so many steps, that instruction is next.
    pub step: u64,
}

impl Moment {
    fn of(code: &Code<'_>, node: &Node) -> Self {
        Moment { address: code.addresses[node.index], step: node.step }
    }
}

#[derive(Clone, Debug)]
pub struct Part {
    pub depth: usize,
    pub value: String,
    /// As in `3 * 4`. Empty for a value that was not calculated.
    pub expression: String,
    /// The step that made it, if that is known.
    pub made: Option<Moment>,
    /// That instruction, and the variable through which the value came.
    pub origin: Vec<Message>,
}

#[derive(Clone, Debug)]
pub struct Decision {
    pub made: Moment,
    pub message: Message,
}

/// Runs the program afresh up to a place. There is none to derive if the output has no such place.
pub fn derive(program: &Program, settings: Settings, input: &[u8], place: Place) -> Option<Derivation> {
    let (code, settings) = (Code::new(program), limited(settings));
    match place {
        Place::Cell { cell, step } => {
            let trace = Trace::before(&code, settings, input, step, None);
            let content = trace.content(cell);
            let title =
                Message::new("why-derivation-of-cell").with("value", trace.datum(&code, content.value));
            let derivation = Derivation::new(&code, &trace, title, &[content], content.node.unwrap_or(0));
            Some(Derivation { end: None, ..derivation })
        }
        _ => of_place(&code, settings, input, &Observation::new(&code, settings, input, None).0, place),
    }
}

pub fn of_place(
    code: &Code<'_>,
    settings: Settings,
    input: &[u8],
    run: &Observation,
    place: Place,
) -> Option<Derivation> {
    let text = &run.output;
    let offset = match place {
        Place::Output { line, column } => offset_of(text, line, column)?,
        // The end of an output that was cut off is not the end that the caller has seen.
        Place::FromEnd(_) if run.outcome == Some(Outcome::Limit(Limit::Output)) => return None,
        Place::FromEnd(after) => text.char_indices().nth_back(after)?.0,
        Place::LastOutput => {
            text.rfind(|last: char| last.is_ascii_digit()).or(text.trim_end().len().checked_sub(1))?
        }
        Place::Cell { .. } => return derive(code.program, settings, input, place),
    };
    let offset = text.floor_char_boundary(offset);
    let byte = run.byte_at(offset);
    let trace = Trace::before(code, settings, input, run.step_after_byte(byte), Some(byte));
    of_output(code, &trace, run, offset)
}

pub fn of_output(code: &Code<'_>, trace: &Trace, run: &Observation, offset: usize) -> Option<Derivation> {
    let printer = trace.printer_of(run.byte_at(offset))?;
    let (node, output) = (&trace.nodes[printer], &run.output);
    let own = run.text_range(node.printed.clone());
    let (line, column) = position(output, value_at(output, offset, false).start.max(own.start).min(offset));
    let printed = &output[own];
    let title = Message::new("why-derivation-of-output")
        .with("text", if printed.trim().is_empty() { printed } else { printed.trim() })
        .with("line", line)
        .with("column", column)
        .with("instruction", code.text(node.index))
        .with("address", code.addresses[node.index]);
    // What a print takes after its value is a width.
    let value = node.source.or(trace.inputs(node).first().copied());
    Some(Derivation::new(code, trace, title, value.as_slice(), printer))
}

/// The operands of the instruction at which the trace ends.
pub fn of_last_step(code: &Code<'_>, trace: &Trace) -> Option<Derivation> {
    let node = trace.nodes.last()?;
    // What an access reads after its operands is the array's length.
    let form = code.form(node.index);
    let is_access = matches!(form.role, Role::LoadElement | Role::StoreElement);
    let count = arity(form).filter(|_| is_access).map_or(3, |(taken, _)| taken as usize);
    let operands: Vec<Input> = trace.inputs(node).iter().copied().take(count).collect();
    let id = if operands.is_empty() { "why-derivation-of-failure" } else { "why-derivation-of-operands" };
    let title = Message::new(id)
        .with("instruction", code.text(node.index))
        .with("address", code.addresses[node.index]);
    let derivation = Derivation::new(code, trace, title, &operands, trace.nodes.len() - 1);
    (!derivation.parts.is_empty() || !derivation.decisions.is_empty()).then_some(derivation)
}

impl Derivation {
    fn new(code: &Code<'_>, trace: &Trace, title: Message, roots: &[Input], end: usize) -> Self {
        let tree = Tree { code, trace };
        let (parts, decisions) = (tree.parts(roots), tree.decisions(end));
        Derivation { title, end: trace.nodes.get(end).map(|node| Moment::of(code, node)), parts, decisions }
    }
}

struct Tree<'a> {
    code: &'a Code<'a>,
    trace: &'a Trace,
}

impl Tree<'_> {
    /// Breadth first, so that what is cut off is what lies furthest from the value.
    fn parts(&self, roots: &[Input]) -> Vec<Part> {
        let mut queue: VecDeque<(Vec<usize>, Input)> =
            roots.iter().enumerate().map(|(order, &root)| (vec![order], root)).collect();
        let (mut parts, mut expanded) = (Vec::new(), Vec::<usize>::new());
        while let Some((path, input)) = queue.pop_front() {
            let (maker, mut origin) = self.origin(input);
            let mut expression = String::new();
            if let Some(maker) = maker.filter(|&maker| !self.operands(maker).is_empty()) {
                let index = self.trace.nodes[maker].index;
                expression = calculation(self.code, self.trace, maker);
                if expanded.iter().any(|&other| self.trace.nodes[other].index == index) {
                    origin.extend(self.earlier_turns(maker));
                } else if parts.len() + queue.len() < MOST_PARTS {
                    expanded.push(maker);
                    let operands = self.operands(maker).iter().enumerate();
                    queue.extend(operands.map(|(order, &operand)| ([&path[..], &[order]].concat(), operand)));
                }
            }
            let value = quoted(&self.trace.datum(self.code, input.value));
            let made = maker.map(|maker| Moment::of(self.code, &self.trace.nodes[maker]));
            parts.push((path.clone(), Part { depth: path.len() - 1, value, expression, made, origin }));
        }
        parts.sort_by(|left, right| left.0.cmp(&right.0));
        parts.into_iter().map(|(_, part)| part).collect()
    }

    fn operands(&self, position: usize) -> &[Input] {
        let node = &self.trace.nodes[position];
        match self.code.role(node.index) {
            Role::Operator | Role::Comparison | Role::Unary | Role::Increment => self.trace.inputs(node),
            _ => &[],
        }
    }

    /// Follows a value back through its copies to the node that made it.
    fn origin(&self, mut input: Input) -> (Option<usize>, Vec<Message>) {
        let at = |id, index: usize| {
            Message::new(id)
                .with("instruction", self.code.text(index))
                .with("address", self.code.addresses[index])
        };
        let (mut load, mut store) = (None, None);
        while let Some(node) = input.node.map(|position| &self.trace.nodes[position])
            && let Some(source) = node.source
        {
            match self.code.role(node.index) {
                Role::Load | Role::LoadElement => load = load.or(Some(node.index)),
                Role::Store | Role::StoreElement | Role::Enter => store = store.or(Some(node.index)),
                _ => {}
            }
            input = source;
        }
        let made = match input.node.map(|position| self.trace.nodes[position].index) {
            Some(index) if matches!(self.code.role(index), Role::Enter | Role::Reserve) => {
                at("why-part-initial", index)
            }
            Some(index) => at("why-part-made", index),
            None if self.trace.first_step > 0 => {
                Message::new("why-part-earlier").with("steps", self.trace.first_step)
            }
            None => Message::new("why-part-unset"),
        };
        let loaded = load.map(|index| match self.code.variable_name(index) {
            Some(name) => at("why-part-named", index).with("name", name),
            None => at("why-part-loaded", index),
        });
        let stored = store.map(|index| at("why-part-stored", index));
        (input.node, [Some(made), stored, loaded].into_iter().flatten().collect())
    }

    /// What the node's instruction gave before, in place of those turns' own trees.
    fn earlier_turns(&self, position: usize) -> Option<Message> {
        let index = self.trace.nodes[position].index;
        let turns = self.trace.nodes[..position].iter().filter(|node| node.index == index);
        let values: Vec<u64> = turns.filter_map(|node| node.value).collect();
        let last = &values[values.len().saturating_sub(MOST_EARLIER)..];
        let mut shown: Vec<String> =
            last.iter().map(|&value| quoted(&self.trace.datum(self.code, value))).collect();
        if values.len() > last.len() {
            shown.insert(0, "…".to_owned());
        }
        (!values.is_empty()).then(|| Message::new("why-part-folded").with("values", shown.join(", ")))
    }

    fn decisions(&self, end: usize) -> Vec<Decision> {
        let mut decisions = Vec::<Decision>::new();
        for (position, node) in self.trace.nodes[..end].iter().enumerate().rev() {
            let made = Moment::of(self.code, node);
            if self.code.role(node.index) == Role::Branch
                && decisions.iter().all(|known| known.made.address != made.address)
            {
                decisions.insert(0, Decision { made, message: decision(self.code, self.trace, position) });
            }
            if decisions.len() == MOST_DECISIONS {
                break;
            }
        }
        decisions
    }
}

/// A node's operands around its operator, as in `3 * 4`.
pub fn calculation(code: &Code<'_>, trace: &Trace, position: usize) -> String {
    let node = &trace.nodes[position];
    let form = code.form(node.index);
    let shown = |input: &Input| quoted(&trace.datum(code, input.value));
    match (form.role, trace.inputs(node)) {
        (Role::Increment, [old]) => format!("{} + {}", shown(old), code.statements[node.index].operands[1]),
        (Role::Branch, [only]) if !form.symbol.is_empty() => format!("{} {} 0", shown(only), form.symbol),
        (Role::Branch, [only]) => {
            match only.node.filter(|&test| code.role(trace.nodes[test].index) == Role::Comparison) {
                Some(test) => calculation(code, trace, test),
                None => shown(only),
            }
        }
        (_, [only, ..]) if form.symbol.is_empty() => format!("{}({})", form.name, shown(only)),
        (_, [only]) => format!("{}({})", form.symbol.trim(), shown(only)),
        (_, [left, right, ..]) => format!("{} {} {}", shown(left), form.symbol, shown(right)),
        _ => String::new(),
    }
}

/// What a branch tested, and what it did.
pub fn decision(code: &Code<'_>, trace: &Trace, position: usize) -> Message {
    let node = &trace.nodes[position];
    Message::new(if node.jumps { "why-jumped" } else { "why-did-not-jump" })
        .with("instruction", code.text(node.index))
        .with("address", code.addresses[node.index])
        .with("test", calculation(code, trace, position))
}
