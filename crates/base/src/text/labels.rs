use std::collections::{BTreeMap, HashMap};

use super::Word;
use crate::code::Code;
use crate::diagnostic::{Diagnostic, Findings, Message};
use crate::source::Span;

/// An operand whose value may have to wait until every label is known.
#[derive(Clone, Copy, Debug)]
pub enum Operand<'a> {
    Number(i32),
    Label(Word<'a>),
}

impl<'a> Operand<'a> {
    /// A jump's target: a label or an address.
    pub fn target(word: Word<'a>) -> Result<Self, Box<Diagnostic>> {
        match word.text {
            _ if word.is_name() => Ok(Operand::Label(word)),
            "?" => Err(Box::new(Diagnostic::error(Code::UnpatchedJump).at(word.span))),
            _ => word.integer().map(Operand::Number),
        }
    }
}

/// The labels of one assembly text.
#[derive(Debug)]
pub struct Labels<'a> {
    in_order: Vec<(Word<'a>, u32)>,
    index: HashMap<&'a str, usize>,
    /// By lower-case name, where case is free.
    folded: Option<HashMap<String, usize>>,
}

impl<'a> Labels<'a> {
    pub fn case_sensitive() -> Self {
        Labels { in_order: Vec::new(), index: HashMap::new(), folded: None }
    }

    /// An exact match still wins, because a compiler names labels after its language's `f` and `F`.
    pub fn ignoring_case() -> Self {
        Labels { folded: Some(HashMap::new()), ..Self::case_sensitive() }
    }

    pub fn define(&mut self, name: Word<'a>, address: u32, findings: &mut Findings) {
        let position = *self.index.entry(name.text).or_insert(self.in_order.len());
        if let Some(folded) = &mut self.folded {
            folded.entry(name.text.to_lowercase()).or_insert(position);
        }
        match self.in_order.get(position) {
            Some((first, _)) => findings.add(
                Diagnostic::error(Code::DuplicateLabel)
                    .with("text", name.text)
                    .at(name.span)
                    .related(first.span, Message::new("first-defined-here")),
            ),
            None => self.in_order.push((name, address)),
        }
    }

    pub fn find(&self, name: &str) -> Option<(Span, u32)> {
        let position = self.index.get(name).or_else(|| self.folded.as_ref()?.get(&name.to_lowercase()))?;
        let (word, address) = self.in_order[*position];
        Some((word.span, address))
    }

    /// The operand's value, or 0 after reporting a missing label.
    pub fn resolve(&self, operand: Operand<'_>, findings: &mut Findings) -> i32 {
        let word = match operand {
            Operand::Number(number) => return number,
            Operand::Label(word) => word,
        };
        let found = self.find(word.text);
        if found.is_none() {
            findings.add_error_with(|| {
                let names = self.in_order.iter().map(|(name, _)| name.text);
                Diagnostic::error(Code::MissingLabel)
                    .with("text", word.text)
                    .at(word.span)
                    .suggesting(word.text, names)
            });
        }
        found.map_or(0, |(_, address)| address as i32)
    }

    /// The first name of each address.
    pub fn into_names(self) -> BTreeMap<u32, String> {
        self.in_order.into_iter().rev().map(|(name, address)| (address, name.text.to_owned())).collect()
    }
}
