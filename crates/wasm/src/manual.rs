//! What a machine's instructions do: all of them, or the one at an address.

use pilha_base::diagnostic::Message;
use pilha_isa::manual::Described;
use pilha_program::editing::{Form, Role};
use pilha_program::{Choice, Program, Registry};
use pilha_report::{Words, explain};
use serde::Serialize;

use crate::document::Document;
use crate::vocabulary::MachineEntry;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Help {
    mnemonic: &'static str,
    form: String,
    effect: String,
    text: String,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Manual {
    /// The machine, and then its dialects.
    machines: Vec<MachineEntry>,
    instructions: Vec<Help>,
}

impl Manual {
    pub fn new(document: &Document, words: &Words) -> Option<Self> {
        let choice = document.loading.choice.or(document.machine)?;
        let rows = choice.family.instructions(choice.dialect);
        Some(Manual {
            machines: MachineEntry::all(&Registry::only(choice.family), words),
            instructions: rows.into_iter().map(|row| Help::of_row(row, choice, words)).collect(),
        })
    }
}

impl Help {
    fn of_row(row: Described, choice: Choice, words: &Words) -> Self {
        let entry = choice.family.help_entry(&row);
        let sentences =
            std::iter::once(words.about(choice, &entry)).chain(words.about_dialects(choice, &entry));
        let text = sentences.collect::<Vec<_>>().join(" ");
        Help { mnemonic: row.names[0], form: row.form, effect: words.stack_effect(row.effect), text }
    }

    pub fn at(address: u32, program: &Program, words: &Words) -> Option<Self> {
        let (machine, choice) = (program.machine(), program.choice());
        let row = machine.layout().code.contains(&address).then(|| machine.row(address))?;
        let described = explain::named(row.text.split_whitespace().next()?, choice)?;
        let help = Help { effect: words.stack_effect(row.effect), ..Help::of_row(described, choice, words) };
        Some(match chosen_operation(address, program) {
            Some(operation) => Help { form: row.text, text: words.say(&operation), ..help },
            None => help,
        })
    }
}

/// What an instruction does whose operand picks one of many operations, as that of PL/0's OPR does.
fn chosen_operation(address: u32, program: &Program) -> Option<Message> {
    program.addresses().binary_search(&address).ok()?;
    let forms = program.machine().forms();
    let own = forms.get(program.machine().statement_at(address).form)?;
    let operators = forms.iter().filter(|form| form.name == own.name && form.role == Role::Operator);
    (operators.count() > 1).then(|| operation(own))?
}

fn operation(form: &Form) -> Option<Message> {
    let id = match (form.role, form.symbol.trim()) {
        (Role::Operator, "+") => "playground-adds",
        (Role::Operator, "-") => "playground-subtracts",
        (Role::Operator, "*") => "playground-multiplies",
        (Role::Operator, "/") => "playground-divides",
        (Role::Operator, "%") => "playground-remainder",
        (Role::Comparison, _) => "playground-compares",
        (Role::Unary, "-") => "playground-negates",
        (Role::Unary, "odd") => "playground-odd",
        (Role::Return, _) => "playground-returns",
        (Role::Print, _) if form.effect == "→" => "playground-ends-line",
        (Role::Print, _) => "playground-prints",
        (Role::Read, _) => "playground-reads",
        _ => return None,
    };
    let relations = [("==", "="), ("!=", "≠"), ("<=", "≤"), (">=", "≥")];
    let sign = relations.iter().find(|(written, _)| *written == form.symbol).map_or(form.symbol, |own| own.1);
    Some(Message::new(id).with("relation", sign))
}
