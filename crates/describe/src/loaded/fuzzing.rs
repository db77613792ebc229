//! The grammar from which `pilha fuzz` makes programs for a described machine. `fuzz::assembly::grammar` has its format.
//!
//! A program is one of the description's examples with other constants, input, operators and relations. So it has
//! whatever the machine needs at a program's start and end, which no statement tells.

use std::fmt::Write;

use pilha_base::diagnostic::Findings;
use pilha_program::editing::Role;

use super::Described;
use super::roles::{constant_operand, has_selector, role};
use crate::files::{self, Entry};
use crate::model::{Example, Kind, Model, Operator, Row};

/// Reading a grammar takes time with the square of its rules.
const MOST_RULES: usize = 500;
/// It stands for `<number>` until the text is known to have none of the grammar's own signs.
const HOLE: &str = "\0";

pub fn grammar(models: &'static [Model]) -> String {
    let mut text = String::new();
    for model in models {
        let dialect = model.dialect.as_ref().map_or(String::new(), |(name, _)| format!(" {name}"));
        let mut rules = 0;
        for example in model.examples.iter().filter(|example| example.fault.is_none()) {
            let Some(lines) = lines(model, example).filter(|lines| rules + lines.len() <= MOST_RULES) else {
                continue;
            };
            let mut program = Vec::new();
            for alternatives in lines {
                if let [only] = &alternatives[..] {
                    program.push(only.clone());
                    continue;
                }
                rules += 1;
                let _ = writeln!(text, "line{rules}{dialect} = {}", alternatives.join(" | "));
                program.push(format!("<line{rules}>"));
            }
            let _ = writeln!(text, "program{dialect} = {}", program.join(" / "));
        }
    }
    text.replace(HOLE, "<number>")
}

/// For each line of the program and then of its input, what may stand there. A grammar cannot hold every text.
fn lines(model: &'static Model, example: &Example) -> Option<Vec<Vec<String>>> {
    let mut findings = Findings::default();
    let image =
        files::read_text(model, &example.program, &mut findings).filter(|_| !findings.has_errors())?;
    let mut lines = Described::new(model, None, image).alternatives()?;
    for line in example.input.lines() {
        let other = line.trim().parse::<i32>().is_ok().then(|| format!("?{HOLE}"));
        lines.push([format!("?{line}")].into_iter().chain(other).collect());
    }
    let is_plain = |text: &String| {
        let padded = format!(" {text} ");
        !text.contains(['<', '>', '@', '\n', '\r']) && !padded.contains(" | ") && !padded.contains(" / ")
    };
    let has_hole = example.program.contains(HOLE) || example.input.contains(HOLE);
    (!has_hole && lines.iter().flatten().all(is_plain)).then_some(lines)
}

/// Rows of one class can stand for each other. Truths are kept apart from numbers, since few VMs define `5 and 3`.
fn class<'m>(model: &Model, row: &'m Row) -> Option<(Role, bool, Vec<&'m Kind>)> {
    let (role, operator) = Some(role(model, row, 0)).filter(|_| !has_selector(model, row))?;
    let on_truths = matches!(operator?, Operator::And | Operator::Or);
    Some((role, on_truths, row.form.operands.iter().map(|operand| &operand.kind).collect()))
}

impl Described {
    fn alternatives(&self) -> Option<Vec<Vec<String>>> {
        let (model, labelled, mut lines) = (self.model, self.labelled(), Vec::new());
        let label = |address| labelled.contains(&address).then(|| format!("L{address}"));
        let classes: Vec<_> = model.rows.iter().map(|row| class(model, row)).collect();
        for here in self.written() {
            let Entry::Instruction { row, operands } = self.entry(here) else { return None };
            let follows_gap = here > model.code.start && self.entry(here - 1) == Entry::Gap;
            let names: String =
                self.entry_label(here).into_iter().chain(label(here)).map(|name| name + ": ").collect();
            // After a blank, a label is not taken for a mnemonic.
            let start = if follows_gap { format!("{here}: {names}") } else { String::new() };
            if !follows_gap && !names.is_empty() {
                lines.push(vec![format!(" {}", names.trim_end())]);
            }
            let spelled = |row: usize, changed: Option<(usize, String)>| {
                let operand = |index| match &changed {
                    Some((own, text)) if *own == index => text.clone(),
                    _ => self.spell_operand(row, index, operands[index], here, &label),
                };
                start.clone() + &model.rows[row].form.spell(operand)
            };
            let alike = (0..model.rows.len())
                .filter(|&other| other == row || (classes[row].is_some() && classes[other] == classes[row]));
            let mut alternatives: Vec<String> = alike.map(|other| spelled(other, None)).collect();
            if let Some(index) = constant_operand(model, &model.rows[row])
                && let Kind::Number(range) = &model.rows[row].form.operands[index].kind
            {
                let numbers = match (*range.start(), *range.end()) {
                    (i32::MIN, i32::MAX) => vec![HOLE.to_owned(); 2],
                    (least, most) => [least, most, least.midpoint(most)].map(|own| own.to_string()).into(),
                };
                alternatives.extend(numbers.into_iter().map(|number| spelled(row, Some((index, number)))));
            }
            lines.push(alternatives);
        }
        lines.iter().flatten().all(|line| !line.starts_with('?')).then_some(lines)
    }
}
