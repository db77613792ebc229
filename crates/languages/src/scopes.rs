//! Which declaration a name means. Every language declares its names before their use.

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings, Message, closest};
use pilha_base::source::Span;

use super::syntax::{Name, composed};

/// A declared name. `Name::symbol` is its position in the list that [`Scopes::finish`] gives.
pub struct Symbol<'a, T> {
    pub text: &'a str,
    pub span: Span,
    /// How many scopes enclose its own.
    pub level: u32,
    pub meaning: T,
}

struct Undeclared<'a> {
    text: &'a str,
    span: Span,
    similar: Option<&'a str>,
    declared_later: Option<Span>,
}

#[derive(Default)]
struct Scope {
    symbols: Vec<usize>,
    /// How many undeclared names were met before it opened.
    undeclared_before: usize,
}

pub struct Scopes<'a, T> {
    symbols: Vec<Symbol<'a, T>>,
    open: Vec<Scope>,
    /// The symbols of each spelling, innermost last.
    visible: HashMap<Cow<'a, str>, Vec<usize>>,
    /// The same by lower case, if the language falls back on it.
    in_any_case: Option<HashMap<String, Vec<usize>>>,
    /// Names in text that the parser could not read, which may have declared them.
    excused: HashSet<&'a str>,
    undeclared: Vec<Undeclared<'a>>,
    awaited: HashMap<&'a str, Vec<usize>>,
}

impl<'a, T> Scopes<'a, T> {
    pub fn new(excused: HashSet<&'a str>) -> Self {
        Scopes {
            symbols: Vec::new(),
            open: Vec::new(),
            visible: HashMap::new(),
            in_any_case: None,
            excused,
            undeclared: Vec::new(),
            awaited: HashMap::new(),
        }
    }

    /// A name that is not declared then finds the one that differs only in case.
    pub fn forgiving_case(self) -> Self {
        Scopes { in_any_case: Some(HashMap::new()), ..self }
    }

    pub fn open(&mut self) {
        self.open.push(Scope { symbols: Vec::new(), undeclared_before: self.undeclared.len() });
    }

    pub fn close(&mut self) {
        for index in self.open.pop().unwrap_or_default().symbols {
            let text = self.symbols[index].text;
            self.visible.get_mut(&composed(text)).and_then(Vec::pop);
            self.in_any_case.as_mut().and_then(|table| table.get_mut(&text.to_lowercase())?.pop());
        }
    }

    pub fn symbols(&self) -> &[Symbol<'a, T>] {
        &self.symbols
    }

    /// A name that its scope already has is an error, and the new meaning holds from here on.
    pub fn declare(&mut self, name: &Name<'a>, meaning: T, findings: &mut Findings) {
        let (index, level) = (self.symbols.len(), self.open.len().saturating_sub(1) as u32);
        let Some(scope) = self.open.last_mut() else { return };
        let namesakes = self.visible.entry(composed(name.text)).or_default();
        if let Some(first) = namesakes.last().map(|&first| &self.symbols[first])
            && first.level == level
        {
            let mistake = Diagnostic::error(Code::DuplicateName).with("text", name.text).at(name.span);
            findings.add(mistake.related(first.span, Message::new("source-declared-here")));
        }
        namesakes.push(index);
        if let Some(table) = &mut self.in_any_case {
            table.entry(name.text.to_lowercase()).or_default().push(index);
        }
        if let Some(uses) = self.awaited.get_mut(name.text) {
            while let Some(early) = uses.pop_if(|&mut early| early >= scope.undeclared_before) {
                self.undeclared[early].declared_later = Some(name.span);
            }
        }
        scope.symbols.push(index);
        name.symbol.set(index as u32);
        self.symbols.push(Symbol { text: name.text, span: name.span, level, meaning });
    }

    /// The innermost declaration of a name. Finding none is no mistake.
    pub fn find(&self, text: &str) -> Option<&Symbol<'a, T>> {
        Some(&self.symbols[*self.visible.get(&composed(text))?.last()?])
    }

    /// Ties a use to its declaration. A name without one is reported once for each scope.
    pub fn resolve(&mut self, name: &Name<'a>) -> Option<&Symbol<'a, T>> {
        let exact = self.visible.get(&composed(name.text)).and_then(|namesakes| namesakes.last().copied());
        let Some(index) = exact.or_else(|| self.only_one_in_any_case(name.text)) else {
            self.note_undeclared(name);
            return None;
        };
        name.symbol.set(index as u32);
        Some(&self.symbols[index])
    }

    fn only_one_in_any_case(&self, text: &str) -> Option<usize> {
        match *self.in_any_case.as_ref()?.get(&text.to_lowercase())?.as_slice() {
            [.., rival, last] if self.symbols[rival].level == self.symbols[last].level => None,
            [.., last] => Some(last),
            [] => None,
        }
    }

    fn note_undeclared(&mut self, name: &Name<'a>) {
        // Looking for a similar name is costly, and later mistakes are not shown.
        const MOST_SUGGESTIONS: usize = 100;
        let first_in_scope = self.open.last().map_or(0, |scope| scope.undeclared_before);
        let uses = self.awaited.entry(name.text).or_default();
        if self.excused.contains(name.text) || uses.last().is_some_and(|&last| last >= first_in_scope) {
            return;
        }
        uses.push(self.undeclared.len());
        let innermost_first = self.open.iter().rev().flat_map(|scope| &scope.symbols);
        let candidates = innermost_first.map(|&index| self.symbols[index].text);
        let similar = (self.undeclared.len() < MOST_SUGGESTIONS).then(|| closest(name.text, candidates));
        let similar = similar.flatten();
        self.undeclared.push(Undeclared { text: name.text, span: name.span, similar, declared_later: None });
    }

    /// Reports the undeclared names, now that it is known which of them were only used too early.
    pub fn finish(self, findings: &mut Findings) -> Vec<Symbol<'a, T>> {
        for name in self.undeclared {
            let mistake = Diagnostic::error(Code::UndeclaredName).with("text", name.text).at(name.span);
            findings.add(match (name.declared_later, name.similar) {
                (Some(later), _) => mistake
                    .saying("source-used-too-early")
                    .related(later, Message::new("source-declared-here")),
                (None, Some(similar)) => mistake.help(Message::new("did-you-mean").with("name", similar)),
                (None, None) => mistake,
            });
        }
        self.symbols
    }
}

/// A name is used as what it is not. `is` and `wanted` are the catalogue entries of the two kinds.
pub fn misused(name: &Name<'_>, declared: Span, is: &'static str, wanted: &'static str) -> Diagnostic {
    let mistake = Diagnostic::error(Code::MisusedName).with("text", name.text).at(name.span);
    declared_at(mistake.with("actual", Message::new(is)).with("expected", Message::new(wanted)), declared)
}

/// Points at a declaration, unless that is built in and so has no place.
pub fn declared_at(mistake: Diagnostic, declared: Span) -> Diagnostic {
    if declared == Span::default() {
        return mistake;
    }
    mistake.related(declared, Message::new("source-declared-here"))
}
