//! A loaded program written out again.

use std::collections::BTreeSet;
use std::fmt::Write;

use pilha_isa::machine::Machine;

use super::Described;
use crate::files::Entry;
use crate::meaning::datum;
use crate::model::{Counting, FileFormat, Kind, Type};

impl Described {
    /// `label` gives the name for a target, if it has one.
    pub(super) fn spell_entry(&self, entry: Entry, label: &dyn Fn(u32) -> Option<String>) -> String {
        let (form, operands) = match entry {
            Entry::Instruction { row, operands } => (&self.model.rows[row].form, operands),
            Entry::Unknown(number) => return format!(".word {number}"),
            Entry::Gap => return "(halt)".to_owned(),
        };
        form.spell(|index| {
            let number = operands[index];
            match &form.operands[index].kind {
                Kind::Label => label(number as u32).unwrap_or_else(|| number.to_string()),
                Kind::Named(names) if let Some(name) = names.get(number as usize) => name.clone(),
                Kind::Value(Type::Text) => format!("\"{}\"", self.image.texts.get(number as u32)),
                Kind::Value(kind) => {
                    datum(u64::from(number as u32) | (*kind as u64) << 32, &self.image.texts).to_string()
                }
                _ => number.to_string(),
            }
        })
    }

    fn targets(&self, address: u32) -> Vec<u32> {
        let Entry::Instruction { row, operands } = self.entry(address) else { return Vec::new() };
        let typed = self.model.rows[row].form.operands.iter().zip(operands);
        typed.filter(|(operand, _)| operand.kind == Kind::Label).map(|(_, target)| target as u32).collect()
    }

    pub(super) fn with_labels(&self) -> String {
        let written: BTreeSet<u32> = self.written().collect();
        let targets = written.iter().flat_map(|&address| self.targets(address));
        let labelled: BTreeSet<u32> = targets.filter(|target| written.contains(target)).collect();
        let label = |address| labelled.contains(&address).then(|| format!("L{address}"));
        let mut text = String::new();
        for &address in &written {
            let entry_label =
                self.model.code.entry_label.clone().filter(|_| self.image.entry == Some(address));
            let names: String =
                entry_label.into_iter().chain(label(address)).map(|name| name + ":").collect();
            let instruction = self.spell_entry(self.entry(address), &label);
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
                    crate::files::encode(self.model, self.entry(address)).map_or(0, |own| own.len())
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
