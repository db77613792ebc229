//! The machines and languages that a front end offers.

use std::iter;

use pilha_base::Catalogues;
use pilha_base::code::Code;
use pilha_base::diagnostic::Diagnostic;

use crate::family::{Choice, Family};
use crate::language::SourceLanguage;
use crate::preset::Preset;

type PresetReader = fn(&str) -> Result<Preset, Box<Diagnostic>>;

/// Gives the one error for a text that is for a machine or in a language which pilha does not run.
pub type Neighbour = fn(&str) -> Option<Diagnostic>;

#[derive(Clone, Default)]
pub struct Registry {
    /// Where a text fits two equally, the earlier one wins.
    pub families: Vec<&'static dyn Family>,
    pub languages: Vec<&'static dyn SourceLanguage>,
    /// Reads a `--preset` value.
    pub presets: Option<PresetReader>,
    /// They are asked first, whatever machine was named, because their texts can load as another machine's.
    pub neighbour_machines: Vec<Neighbour>,
    /// They are asked about a text that did not load, and is no listing.
    pub neighbour_languages: Vec<Neighbour>,
    /// The messages that belong to no one family.
    pub shared_catalogues: Vec<Catalogues>,
}

impl Registry {
    /// Every machine, each followed by its dialects.
    pub fn choices(&self) -> impl Iterator<Item = Choice> {
        self.families.iter().flat_map(|&family| {
            let dialects = iter::once(None).chain(family.dialects().iter().copied().map(Some));
            dialects.map(move |dialect| Choice { family, dialect })
        })
    }

    /// Every value that [`Registry::choice`] accepts.
    pub fn names(&self) -> Vec<String> {
        self.choices().map(|choice| choice.to_string()).collect()
    }

    /// Reads a `-m` value.
    pub fn choice(&self, text: &str) -> Result<Choice, Box<Diagnostic>> {
        let lower = text.trim().to_lowercase();
        let wanted = lower.split_once(':').map_or((&*lower, None), |(name, dialect)| (name, Some(dialect)));
        self.choices().find(|choice| (choice.family.name(), choice.dialect) == wanted).ok_or_else(|| {
            let names = self.names();
            let unknown =
                Diagnostic::error(Code::UnknownMachine).with("text", text).with("names", names.join(", "));
            Box::new(unknown.suggesting(&lower, names.iter().map(String::as_str)))
        })
    }

    pub fn preset(&self, text: &str) -> Result<Preset, Box<Diagnostic>> {
        let read =
            self.presets.ok_or_else(|| Diagnostic::error(Code::UnknownSetting).with("text", "preset"))?;
        read(text)
    }

    /// A registry of nothing but this machine, which a user has described.
    pub fn only(family: &'static dyn Family) -> Registry {
        Registry { families: vec![family], ..Registry::default() }
    }

    /// The name alone does not tell, because a user's description may take that of a built-in machine.
    pub fn has(&self, family: &dyn Family) -> bool {
        self.families
            .iter()
            .any(|&own| own.name() == family.name() && own.users_description() == family.users_description())
    }

    pub fn language_of_extension(&self, extension: Option<&str>) -> Option<&'static dyn SourceLanguage> {
        self.languages.iter().copied().find(|language| language.has_extension(extension))
    }

    pub fn catalogues(&self) -> impl Iterator<Item = Catalogues> {
        self.families.iter().map(|family| family.catalogues()).chain(self.shared_catalogues.iter().copied())
    }
}
