//! From what the search found to what the user is told.

use std::collections::BTreeSet;

use pilha_base::code::Code as DiagnosticCode;
use pilha_base::diagnostic::{Diagnostic, Message, Severity};
use pilha_program::editing::{Role, Statement};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::answer::{Cause, Pattern, Repair, Suspect};
use crate::code::Code;
use crate::derivation::{calculation, decision};
use crate::edit::{Change, Edit, Kind, Side};
use crate::search::{Attempt, Repaired};
use crate::trace::Trace;

/// So many of a repair's other places are shown.
const MOST_PLACES: usize = 4;
/// An endless loop is looked for among so many of the trace's last steps.
const LAST_STEPS: usize = 3000;

/// The code, and its run up to the wrong result.
pub struct Accuser<'a> {
    pub code: &'a Code<'a>,
    pub trace: &'a Trace,
}

impl Accuser<'_> {
    pub fn of_repair(&self, repaired: &Repaired) -> Suspect {
        let Repaired { first, further, weight, .. } = repaired;
        let (change, text) = self.change(&first.edits[0]);
        let others = first.edits[1..].iter().map(|edit| edit.site).chain(further.iter().copied());
        let others: BTreeSet<u32> = others.map(|site| self.code.addresses[site]).collect();
        let others: Vec<String> = others.iter().map(u32::to_string).collect();
        let result = match (others.is_empty(), further.is_empty()) {
            (true, _) => Message::new("why-repair"),
            (false, true) => Message::new("why-repair-like").with("places", others.join(", ")),
            (false, false) => Message::new("why-repair-further").with("places", others.join(", ")),
        };
        let mut suspect = self.of_edit(first, result.with("change", change));
        for &site in further.iter().take(MOST_PLACES) {
            suspect.diagnostic.involved.push((self.code.addresses[site], Message::new("why-place-further")));
        }
        if repaired.is_unusual() {
            suspect.diagnostic.notes.push(Message::new("why-may-be-luck"));
        }
        if weight.is_flawed {
            suspect.diagnostic.notes.push(Message::new("why-still-flawed"));
        }
        let text = if others.is_empty() { text } else { format!("{text} (and at {})", others.join(", ")) };
        let edit = &first.edits[0];
        let likeness = Pattern::likeness_of(edit, self.code);
        let pattern =
            (!edit.is_fitted).then(|| Pattern { cause: suspect.cause.clone(), likeness, cost: edit.cost });
        suspect.repair = Some(Repair { text, program: repaired.program.clone(), pattern });
        suspect
    }

    /// `line` is the first that is still wrong after the edit.
    pub fn of_improvement(&self, attempt: &Attempt, line: usize) -> Suspect {
        let (change, _) = self.change(&attempt.edits[0]);
        let id = if attempt.edits.len() > 1 { "why-improves-like" } else { "why-improves" };
        self.of_edit(attempt, Message::new(id).with("change", change).with("line", line))
    }

    fn of_edit(&self, attempt: &Attempt, result: Message) -> Suspect {
        let edit = &attempt.edits[0];
        let mut suspect = self.suspect(edit.site, self.cause(edit), result);
        let diagnostic = &mut suspect.diagnostic;
        if let Change::Move { to, side, .. } = edit.change {
            let id = if side == Side::After { "why-place-after" } else { "why-place-before" };
            diagnostic.involved.push((self.code.addresses[to], Message::new(id)));
        }
        for other in attempt.edits[1..].iter().take(MOST_PLACES) {
            diagnostic.involved.push((self.code.addresses[other.site], Message::new("why-place-like")));
        }
        let at_work = if edit.kind == Kind::OperandOrder { edit.consumer() } else { edit.site };
        diagnostic.notes.splice(0..0, self.values(at_work));
        suspect
    }

    fn suspect(&self, index: usize, cause: Cause, reason: Message) -> Suspect {
        let address = self.code.addresses[index];
        let title = Message::new("why-suspect")
            .with("kind", Message::new(cause.kind.entry()))
            .with("instruction", self.code.text(index))
            .with("address", address);
        let message = Message { id: "why-suspect-because", ..title.clone() }.with("reason", reason.clone());
        let diagnostic = Diagnostic::new(Severity::Note, DiagnosticCode::WrongResult, title)
            .at_address(address)
            .help(reason);
        Suspect { address, source_line: None, cause, message, diagnostic, repair: None }
    }

    /// What an instruction last did before the wrong result.
    fn values(&self, index: usize) -> Option<Message> {
        let position = self.trace.nodes.iter().rposition(|node| node.index == index)?;
        let value = || Some(self.trace.datum(self.code, self.trace.nodes[position].value?));
        let message = match self.code.role(index) {
            Role::Branch => {
                return Some(
                    Message::new("why-last-time").with("what", decision(self.code, self.trace, position)),
                );
            }
            Role::Operator | Role::Comparison | Role::Unary => Message::new("why-last-calculated")
                .with("calculation", calculation(self.code, self.trace, position)),
            Role::Load | Role::LoadElement => Message::new("why-last-loaded"),
            Role::Store | Role::StoreElement => Message::new("why-last-stored"),
            _ => return None,
        };
        Some(message.with("value", value()?).with("instruction", self.code.text(index)))
    }

    /// The edit as a sentence, and for scripts.
    fn change(&self, edit: &Edit) -> (Message, String) {
        let code = self.code;
        let address = code.addresses[edit.site];
        let spelled = |new: &[Statement], at: u32| {
            new.iter()
                .map(|&statement| code.program.machine().spell(statement, at))
                .collect::<Vec<_>>()
                .join("; ")
        };
        let old = |count: usize| {
            (edit.site..edit.site + count).map(|index| code.text(index)).collect::<Vec<_>>().join("; ")
        };
        let (message, text) = match edit.change {
            Change::Replace { count, ref with } if with.is_empty() => {
                (Message::new("why-delete").with("text", old(count)), format!("delete {}", old(count)))
            }
            Change::Replace { count, ref with } => {
                let new = spelled(with, address);
                (Message::new("why-replace").with("text", old(count)).with("instruction", new.as_str()), new)
            }
            Change::Insert { side: Side::Before, ref new } => {
                let new = spelled(new, address);
                (
                    Message::new("why-insert-before").with("text", new.as_str()),
                    format!("insert {new} before {address}"),
                )
            }
            Change::Insert { side: Side::After, ref new } => {
                let new = spelled(new, code.addresses[edit.site + 1]);
                (
                    Message::new("why-insert-after").with("text", new.as_str()),
                    format!("insert {new} after {address}"),
                )
            }
            Change::Move { count, side, to } => {
                let (id, word) = if side == Side::After {
                    ("why-move-after", "after")
                } else {
                    ("why-move-before", "before")
                };
                let message = Message::new(id).with("text", old(count)).with("instruction", code.text(to));
                (
                    message.with("to", code.addresses[to]),
                    format!("move {} {word} {}", old(count), code.addresses[to]),
                )
            }
        };
        (message.with("address", address), text)
    }

    pub fn cause(&self, edit: &Edit) -> Cause {
        let name = |statement: &Statement| {
            let form = &self.code.forms[statement.form];
            let is_shared =
                self.code.forms.iter().any(|other| other.name == form.name && other.symbol != form.symbol);
            if is_shared {
                format!("{} {}", form.name, form.symbol).trim().to_owned()
            } else {
                form.name.to_owned()
            }
        };
        let names = |run: &[Statement]| run.iter().map(name).collect::<Vec<_>>().join("; ");
        let (old, new) = edit.old_and_new(self.code);
        let detail = match (names(old), names(new)) {
            _ if edit.kind == Kind::OperandOrder => name(&self.code.statements[edit.consumer()]),
            (old, new) if old.is_empty() || old == new => new,
            (old, new) if new.is_empty() => old,
            (old, new) => format!("{old} → {new}"),
        };
        Cause { kind: edit.kind, detail }
    }

    /// The instructions that `check` and the sanitizer blame for a fault, and then the one that faulted.
    pub fn of_fault(&self, ending: &[Diagnostic]) -> Vec<Suspect> {
        let Some((fault, findings)) = ending.split_first() else { return Vec::new() };
        let found = findings.iter().filter_map(|finding| Some((finding.address?, finding.message.clone())));
        let places = found
            .chain(fault.address.map(|address| (address, fault.message.clone())))
            .chain(fault.involved.clone());
        let accuse = |(address, reason)| {
            let cause = Cause { kind: Kind::Fault, detail: fault.code.name().to_owned() };
            Some(self.suspect(self.code.index_of(address)?, cause, reason))
        };
        places.filter_map(accuse).collect()
    }

    pub fn of_value(&self, index: usize, parting: Message) -> Suspect {
        let cause = Cause { kind: Kind::Value, detail: self.code.form(index).name.to_owned() };
        let mut suspect = self.suspect(index, cause, parting);
        suspect.diagnostic.notes.extend(self.values(index));
        suspect
    }

    /// The jump back of the loop in which the trace ends, and whether its tests ever see other values.
    pub fn last_loop(&self) -> Option<(usize, bool)> {
        let nodes = &self.trace.nodes[self.trace.nodes.len().saturating_sub(LAST_STEPS)..];
        let goes_back = |index: usize| {
            matches!(self.code.role(index), Role::Jump | Role::Branch)
                && self.code.target(index).is_some_and(|target| target <= self.code.addresses[index])
        };
        let jumps: FxHashSet<usize> =
            nodes.iter().filter(|node| node.jumps && goes_back(node.index)).map(|node| node.index).collect();
        // Between the turns of a loop that does not end, every value that decides anything is the same.
        let decides = self.trace.slice(|_, node| self.code.role(node.index) == Role::Branch);
        let (mut first_values, mut varies) = (FxHashMap::default(), false);
        for (node, _) in
            nodes.iter().zip(&decides[decides.len() - nodes.len()..]).filter(|(_, decides)| **decides)
        {
            varies |= self.code.role(node.index) == Role::Read;
            varies |= *first_values.entry(node.index).or_insert(node.value) != node.value;
        }
        let jump = jumps.into_iter().max()?;
        // A turn that is seen only once shows nothing.
        Some((jump, varies || nodes.iter().filter(|node| node.index == jump).count() < 3))
    }

    pub fn of_loop(&self, jump: usize) -> Suspect {
        let cause = Cause { kind: Kind::EndlessLoop, detail: self.code.form(jump).name.to_owned() };
        let has_test = self
            .trace
            .nodes
            .iter()
            .rev()
            .take(LAST_STEPS)
            .any(|node| self.code.role(node.index) == Role::Branch);
        self.suspect(
            jump,
            cause,
            Message::new(if has_test { "why-loop-unchanging" } else { "why-loop-untested" }),
        )
    }
}
