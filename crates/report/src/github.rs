//! A diagnostic as a workflow command, which GitHub Actions shows beside the file's line.

use pilha_base::diagnostic::{Diagnostic, Message, Severity};

use crate::mapped::MappedLine;
use crate::place::Subject;
use crate::terminal::{help, notes};
use crate::words::{Words, harmless};

pub fn annotation(diagnostic: &Diagnostic, subject: Subject<'_>, words: &Words) -> String {
    let level = if diagnostic.severity == Severity::Note { "notice" } else { diagnostic.severity.name() };
    let mut properties = format!("file={}", property(subject.name));
    if let Some(mapped) = MappedLine::of(diagnostic, subject) {
        properties = format!("file={},line={}", property(mapped.source_name), mapped.line());
    } else if let Some((line, column)) = subject.position(diagnostic) {
        properties += &format!(",line={line},col={column}");
    }
    let at = |address: u32, text: String| {
        format!("{}: {text}", words.say(&Message::new("at-address").with("address", address)))
    };
    let title = words.say(&diagnostic.message);
    let mut lines = vec![diagnostic.address.map_or(title.clone(), |address| at(address, title))];
    lines.extend(diagnostic.involved.iter().map(|(address, message)| at(*address, words.say(message))));
    lines.extend(notes(diagnostic, words));
    lines.extend(help(diagnostic, subject, words));
    format!(
        "::{level} {properties},title={}::{}\n",
        property(diagnostic.code.name()),
        data(&lines.join("\n"))
    )
}

fn data(text: &str) -> String {
    text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")
}

fn property(text: &str) -> String {
    harmless(&data(text)).replace(':', "%3A").replace(',', "%2C")
}
