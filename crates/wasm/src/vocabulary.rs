//! What the page shows before it has a program: its labels, and the machines to choose from.

use std::collections::BTreeMap;

use pilha_report::Words;
use serde::Serialize;

use crate::REGISTRY;

#[derive(Serialize)]
pub struct Vocabulary {
    /// The catalogues' `page-` entries, without that prefix.
    labels: BTreeMap<&'static str, String>,
    machines: Vec<Machine>,
}

#[derive(Serialize)]
struct Machine {
    /// A `-m` value.
    name: String,
    about: String,
}

impl Vocabulary {
    pub fn new(words: &Words) -> Self {
        let ids =
            words.catalogues().iter().flat_map(|text| text.lines()).filter_map(|line| line.split(' ').next());
        let labels = ids.filter_map(|id| Some((id.strip_prefix("page-")?, words.plain(id))));
        let machine = |choice: pilha_program::Choice| {
            let name = choice.to_string();
            let id = match name.split_once(':') {
                Some((family, dialect)) => format!("{family}-about-{dialect}"),
                None => format!("{name}-about"),
            };
            Machine { about: words.about(choice, &id), name }
        };
        Vocabulary { labels: labels.collect(), machines: REGISTRY.choices().map(machine).collect() }
    }
}
