//! All that is known of the document without running it.

use pilha_base::code::Code;
use pilha_base::diagnostic::Diagnostic;
use pilha_base::source::Source;
use pilha_report::{Style, Words, help, render};
use serde::Serialize;

use crate::colours::{self, Colour, Position};
use crate::document::Document;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Analysis {
    /// The `-m` value that was chosen or recognised.
    machine: Option<String>,
    source_language: Option<&'static str>,
    can_print_stores: bool,
    /// What the editor shows of an object file.
    disassembly: Option<String>,
    colours: Vec<Colour>,
    problems: Vec<Problem>,
    /// Present if the program is valid.
    listing: Option<Listing>,
}

#[derive(Serialize)]
struct Listing {
    text: String,
    colours: Vec<Colour>,
    /// For each line of the text, its address and its line in the editor.
    rows: Vec<(u32, Option<usize>)>,
}

#[derive(Serialize)]
pub struct Problem {
    severity: &'static str,
    title: String,
    /// As the command line prints it, up to its help.
    full: String,
    /// That help, which the page puts first.
    advice: Option<String>,
    range: Option<(Position, Position)>,
}

impl Problem {
    pub fn new(diagnostic: &Diagnostic, document: &Document, words: &Words) -> Self {
        let span = document.subject().span(diagnostic).or_else(|| document.span_at(diagnostic.address?));
        let printed = render(diagnostic, document.subject(), words, Style::Plain);
        let level = words.plain("level-help");
        let advice = help(diagnostic, document.subject(), words).map(|text| format!("{level}: {text}"));
        let help_at = advice.as_ref().and(printed.rfind(&format!("= {level}: ")));
        Problem {
            severity: diagnostic.severity.name(),
            title: words.say(&diagnostic.message),
            full: printed[..help_at.unwrap_or(printed.len())].trim_end().to_owned(),
            advice,
            range: span
                .zip(document.text())
                .map(|(span, text)| (Position::of(span.start, text), Position::of(span.end, text))),
        }
    }
}

impl Analysis {
    pub fn new(document: &Document, words: &Words) -> Self {
        let loading = &document.loading;
        // The checker reports each unset operand that a path reaches.
        let of_loading = loading.diagnostics.iter().filter(|found| found.code != Code::UnsetOperand);
        let diagnostics = of_loading.chain(&document.findings);
        let family = loading.choice.map(|choice| choice.family.name().to_owned());
        Analysis {
            machine: document.program().map(|program| program.machine_name()).or(family),
            source_language: loading.language.map(|language| language.name()),
            can_print_stores: document.program().is_some_and(|own| own.machine().heeds_print_stores()),
            disassembly: document
                .disassembly
                .as_ref()
                .and(document.text())
                .map(|text| text.text().to_owned()),
            colours: colours::of_text(document.shown()),
            problems: diagnostics.map(|diagnostic| Problem::new(diagnostic, document, words)).collect(),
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
            rows: addresses.iter().map(|&address| (address, document.line_at(address))).collect(),
        })
    }
}
