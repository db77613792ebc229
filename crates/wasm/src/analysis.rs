//! All that is known of the document without running it.

use pilha_base::code::Code;
use pilha_base::source::Source;
use pilha_report::{Subject, Words};
use serde::Serialize;

use crate::colours::{self, Colour};
use crate::document::Document;
use crate::problem::Problem;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Analysis {
    /// The `-m` value that was chosen or recognised.
    machine: Option<String>,
    source_language: Option<&'static str>,
    /// Of that language's files.
    source_extension: Option<&'static str>,
    /// What opens and closes a comment in the machine's assembly.
    comment: Option<(&'static str, &'static str)>,
    can_print_stores: bool,
    /// What the editor shows of an object file.
    disassembly: Option<String>,
    colours: Vec<Colour>,
    /// Of the source that is beside the code.
    source_colours: Vec<Colour>,
    problems: Vec<Problem>,
    /// Present if the program is valid.
    listing: Option<Listing>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct Listing {
    text: String,
    colours: Vec<Colour>,
    /// One for each line of the text.
    rows: Vec<Place>,
}

/// An instruction's address, its line in the editor, and its line in the source that a map names.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Place(u32, Option<usize>, Option<usize>);

impl Place {
    pub fn of(address: u32, document: &Document) -> Self {
        Place(address, document.line_at(address), document.source_line_at(address))
    }

    /// Where no map gives the source's line, this one is taken.
    pub fn or_source_line(self, line: Option<usize>) -> Self {
        Place(self.0, self.1, self.2.or(line))
    }
}

impl Analysis {
    pub fn new(document: &Document, words: &Words) -> Self {
        let loading = &document.loading;
        // The checker reports each unset operand that a path reaches.
        let of_loading = loading.diagnostics.iter().filter(|found| found.code != Code::UnsetOperand);
        let own = of_loading.chain(&document.findings).map(|own| Problem::new(own, document, words));
        let of_description = document.bad_description.iter().flat_map(|file| {
            let subject = Subject::new(&file.name, &file.loading);
            file.loading.diagnostics.iter().map(move |own| Problem::elsewhere(own, subject, words))
        });
        let family = loading.choice.map(|choice| choice.family);
        Analysis {
            machine: (document.program().map(|program| program.machine_name()))
                .or(family.map(|family| family.name().to_owned())),
            source_language: loading.language.map(|language| language.name()),
            source_extension: loading.language.map(|language| language.extension()),
            comment: family.map(|family| family.comment()),
            can_print_stores: document.program().is_some_and(|own| own.machine().heeds_print_stores()),
            disassembly: document
                .disassembly
                .as_ref()
                .and(document.text())
                .map(|text| text.text().to_owned()),
            colours: colours::of_text(document.shown()),
            source_colours: document
                .compiled_source()
                .map_or(Vec::new(), |own| colours::of_text(&own.loading)),
            problems: of_description.chain(own).collect(),
            listing: Listing::new(document),
        }
    }
}

impl Listing {
    fn new(document: &Document) -> Option<Self> {
        let machine = document.program()?.machine();
        let addresses = machine.addresses();
        // A string operand must not break its row in two.
        let line = |&address: &u32| machine.listed(address).replace('\n', "\\n").replace('\r', "\\r");
        let text = Source::new(addresses.iter().map(line).collect::<Vec<_>>().join("\n"));
        Some(Listing {
            colours: colours::of_assembly(&text, &document.loading),
            text: text.text().to_owned(),
            rows: addresses.iter().map(|&address| Place::of(address, document)).collect(),
        })
    }
}
