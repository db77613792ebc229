//! What the page shows before it has a program: its labels, and the machines and presets to choose from.

use std::collections::BTreeMap;

use pilha_program::{Choice, Registry};
use pilha_report::Words;
use serde::Serialize;

use crate::{REGISTRY, wording};

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Vocabulary {
    /// The catalogues' `page-` entries, without that prefix.
    labels: BTreeMap<&'static str, String>,
    machines: Vec<MachineEntry>,
    /// Each after the extension of its language's files.
    presets: Vec<(&'static str, String)>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct MachineEntry {
    /// A `-m` value.
    name: String,
    about: String,
}

impl MachineEntry {
    pub fn all(registry: &Registry, words: &Words) -> Vec<Self> {
        let entry = |choice: Choice| {
            let family = choice.family.name();
            let id = choice.dialect.map_or(format!("{family}-about"), |own| format!("{family}-about-{own}"));
            MachineEntry { name: choice.to_string(), about: words.about(choice, &id) }
        };
        registry.choices().map(entry).collect()
    }
}

impl Vocabulary {
    pub fn new(words: &Words) -> Self {
        let ids = wording::entries(words).filter(|id| !wording::is_stand_in(id));
        Vocabulary {
            labels: ids.filter_map(|id| Some((id.strip_prefix("page-")?, words.plain(id)))).collect(),
            machines: MachineEntry::all(&REGISTRY, words),
            presets: pilha_languages::all_presets()
                .map(|preset| (preset.extension, preset.title()))
                .collect(),
        }
    }
}
