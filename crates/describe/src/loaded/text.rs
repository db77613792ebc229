//! A loaded program written out again.

use std::collections::BTreeSet;
use std::fmt::Write;

use pilha_isa::machine::Machine;

use super::Described;
use crate::files::{self, Entry};
use crate::meaning::datum;
use crate::model::{Counting, FileFormat, Kind, Type};
use crate::texts::{escaped, is_same_word};

type Labelling<'a> = &'a dyn Fn(u32) -> Option<String>;

impl Described {
    /// `label` gives the name for a target, if it has one.
    pub(super) fn spell_entry(&self, entry: Entry, here: u32, label: Labelling<'_>) -> String {
        match entry {
            Entry::Instruction { row, operands } => self.model.rows[row]
                .form
                .spell(|index| self.spell_operand(row, index, operands[index], here, label)),
            Entry::Unknown(number) => format!(".word {number}"),
            Entry::Gap => "(halt)".to_owned(),
        }
    }

    pub(super) fn spell_operand(
        &self,
        row: usize,
        index: usize,
        number: i32,
        here: u32,
        label: Labelling<'_>,
    ) -> String {
        let (operand, texts) = (&self.model.rows[row].form.operands[index], &self.image.texts);
        match &operand.kind {
            Kind::Label => {
                let name =
                    self.label_defined_at(number as u32).map(str::to_owned).or_else(|| label(number as u32));
                let origin = files::origin(self.model, row, operand, here).unwrap_or(0);
                name.unwrap_or_else(|| number.wrapping_sub(origin).to_string())
            }
            Kind::NewLabel => texts.get(number as u32).to_owned(),
            Kind::Named(names) if let Some(name) = names.get(number as usize) => name.clone(),
            Kind::Value(Type::Text) if self.model.listing.has_escapes => {
                format!("\"{}\"", escaped(texts.get(number as u32)))
            }
            Kind::Value(Type::Text) => format!("\"{}\"", texts.get(number as u32)),
            Kind::Value(kind) => datum(kind.cell(number as u32), texts).to_string(),
            _ => number.to_string(),
        }
    }

    fn label_defined_at(&self, address: u32) -> Option<&str> {
        let Entry::Instruction { row, operands } = self.entry(address) else { return None };
        let index = self.model.rows[row].form.operands.iter().position(|own| own.kind == Kind::NewLabel)?;
        Some(self.image.texts.get(operands[index] as u32))
    }

    /// The addresses that jumps go to, and that no instruction names.
    pub(super) fn labelled(&self) -> BTreeSet<u32> {
        let written: BTreeSet<u32> = self.written().collect();
        let targets = written.iter().flat_map(|&address| self.targets(address));
        targets
            .filter(|target| written.contains(target) && self.label_defined_at(*target).is_none())
            .collect()
    }

    /// The label of the first instruction to run, where a listing must write it.
    pub(super) fn entry_label(&self, address: u32) -> Option<String> {
        let is_defined =
            |name: &String| self.label_defined_at(address).is_some_and(|own| is_same_word(own, name));
        self.model
            .code
            .entry_label
            .clone()
            .filter(|name| self.image.entry == Some(address) && !is_defined(name))
    }

    fn targets(&self, address: u32) -> Vec<u32> {
        let Entry::Instruction { row, operands } = self.entry(address) else { return Vec::new() };
        let typed = self.model.rows[row].form.operands.iter().zip(operands);
        typed.filter(|(operand, _)| operand.kind == Kind::Label).map(|(_, target)| target as u32).collect()
    }

    pub(super) fn with_labels(&self) -> String {
        let labelled = self.labelled();
        let label = |address| labelled.contains(&address).then(|| format!("L{address}"));
        let mut text = String::new();
        for address in self.written() {
            let names: String =
                self.entry_label(address).into_iter().chain(label(address)).map(|name| name + ":").collect();
            let instruction = self.spell_entry(self.entry(address), address, &label);
            let _ = match (self.model.listing.any_order, names.is_empty()) {
                (true, _) => writeln!(text, "{address:3}: {names} {instruction}"),
                (false, true) => writeln!(text, "    {instruction}"),
                (false, false) => writeln!(text, "{names} {instruction}"),
            };
        }
        text
    }

    pub(super) fn file(&self) -> Vec<u8> {
        let units = &self.image.units;
        let is_counted = match &self.model.file {
            FileFormat::Listing if self.model.listing.any_order || self.model.code.start > 0 => {
                return self.listing().into_bytes();
            }
            FileFormat::Listing => return self.with_labels().into_bytes(),
            FileFormat::Binary { magic, .. } => {
                return magic.iter().copied().chain(units.iter().map(|&byte| byte as u8)).collect();
            }
            FileFormat::Numbers { is_counted } => *is_counted,
        };
        // A file with a count has one number a line, and any other one instruction a line.
        let mut text = if is_counted { format!("{}\n", units.len()) } else { String::new() };
        let mut rest = &units[..];
        for address in self.addresses() {
            let length = match self.model.code.counting {
                Counting::Units => (self.after(address) - address) as usize,
                Counting::Instructions => {
                    files::encode(self.model, self.entry(address)).map_or(0, |own| own.len())
                }
            };
            let (own, later) = rest.split_at(length.min(rest.len()));
            text +=
                &own.iter().map(i32::to_string).collect::<Vec<_>>().join(if is_counted { "\n" } else { " " });
            text.push('\n');
            rest = later;
        }
        text.into_bytes()
    }
}
