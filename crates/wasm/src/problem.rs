//! A diagnostic as the page shows it.

use pilha_base::diagnostic::Diagnostic;
use pilha_report::{Style, Subject, Words, help, render};
use serde::Serialize;

use crate::colours::Position;
use crate::document::Document;
use crate::wording;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Problem {
    #[cfg_attr(test, ts(type = r#""error" | "warning" | "note""#))]
    severity: &'static str,
    title: String,
    /// As the command line prints it, up to its help.
    full: String,
    /// That help, which the page puts first.
    advice: Option<String>,
    /// The machines that it advises to choose.
    machines: Vec<String>,
    /// In the editor.
    range: Option<(Position, Position)>,
}

impl Problem {
    pub fn new(diagnostic: &Diagnostic, document: &Document, words: &Words) -> Self {
        let span = document.subject().span(diagnostic).or_else(|| document.span_at(diagnostic.address?));
        let range = span
            .zip(document.text())
            .map(|(span, text)| (Position::of(span.start, text), Position::of(span.end, text)));
        Problem { range, ..Problem::elsewhere(diagnostic, document.subject(), words) }
    }

    /// Of a file that is not in the editor.
    pub fn elsewhere(diagnostic: &Diagnostic, subject: Subject<'_>, words: &Words) -> Self {
        let printed = render(diagnostic, subject, words, Style::Plain);
        let (level, help) = (words.plain("level-help"), help(diagnostic, subject, words));
        let help_at = help.as_ref().and(printed.rfind(&format!("= {level}: ")));
        let mut full = printed[..help_at.unwrap_or(printed.len())].trim_end().to_owned();
        let mut machines: Vec<String> = help.iter().flat_map(|text| wording::machines_in(text)).collect();
        for message in std::iter::once(&diagnostic.message).chain(&diagnostic.notes) {
            let original = words.say(message);
            machines.extend(wording::machines_in(&original).filter(|_| help.is_none()));
            full = full.replacen(&original, &wording::say(message, words), 1);
        }
        let advice = help.map(|text| match &diagnostic.help {
            Some(own) => wording::reworded(text, own, true, words),
            None => wording::reworded(text, &diagnostic.message, true, words),
        });
        Problem {
            severity: diagnostic.severity.name(),
            title: wording::say(&diagnostic.message, words),
            full,
            advice: advice.filter(|text| !text.is_empty()).map(|text| format!("{level}: {text}")),
            machines,
            range: None,
        }
    }
}
