//! A description, and what the rest of pilha may ask of it.

mod analyses;
mod dialects;
mod family;
mod handout;
mod heading;
mod translations;

use std::collections::HashMap;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use family::DescribedFamily;
use heading::Heading;
use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings};
use pilha_base::source::Source;
use pilha_base::text::{self, CodePage, sheet};
use pilha_program::{Choice, Family, Loading, Program, Registry};

use crate::files::read_text;
use crate::loaded;
use crate::meaning::Selector;
use crate::model::{Example, Model};
use crate::parse::{Parts, parse};

/// A checked description, which lives as long as the process does.
pub struct Description {
    text: &'static str,
    is_built_in: bool,
    family: OnceLock<DescribedFamily>,
    heading: OnceLock<Heading>,
    parts: OnceLock<Parts>,
    selectors: OnceLock<Vec<OnceLock<Selector>>>,
    fuzz_grammar: OnceLock<String>,
}

/// An example that a description states, with what it must do.
pub struct Claim {
    pub choice: Choice,
    pub example: &'static Example,
}

impl Description {
    /// It is parsed only when one of its programs is met.
    pub(crate) const fn built_in(text: &'static str) -> Self {
        Description {
            text,
            is_built_in: true,
            family: OnceLock::new(),
            heading: OnceLock::new(),
            parts: OnceLock::new(),
            selectors: OnceLock::new(),
            fuzz_grammar: OnceLock::new(),
        }
    }

    /// One copy of each distinct text is kept. Gives nothing only after it has added an error.
    fn read(text: &str, findings: &mut Findings) -> Option<&'static Description> {
        static KEPT: Mutex<Option<HashMap<&'static str, &'static Description>>> = Mutex::new(None);
        let mut kept = KEPT.lock().unwrap_or_else(PoisonError::into_inner);
        let kept = kept.get_or_insert_default();
        if let Some(&known) = kept.get(text) {
            return Some(known);
        }
        let parts = parse(text, findings)?;
        let text: &'static str = text.to_owned().leak();
        let description =
            Description { is_built_in: false, parts: OnceLock::from(parts), ..Description::built_in(text) };
        let description: &'static Description = Box::leak(Box::new(description));
        kept.insert(text, description);
        Some(description)
    }

    /// From a file's bytes. Its diagnostics come with the text that they point into.
    pub fn load(bytes: &[u8]) -> (Option<&'static Description>, Loading) {
        let Ok(text) = text::decode(bytes, CodePage::Western) else {
            return (
                None,
                Loading::refused(Diagnostic::error(Code::NotAProgram).saying("described-not-text"), None),
            );
        };
        let text = sheet::without_fences(&text).unwrap_or(text);
        let mut findings = Findings::default();
        let description = Description::read(&text, &mut findings);
        let source = Some(Arc::new(Source::new(text)));
        (description, Loading { diagnostics: findings.into_list(), source, ..Loading::default() })
    }

    /// The machine in a file, or else one error that names the file and the line of its first mistake.
    pub fn choice_in(bytes: &[u8], path: &str, dialect: Option<&str>) -> Result<Choice, Box<Diagnostic>> {
        let (description, Loading { diagnostics, source, .. }) = Description::load(bytes);
        if let Some(description) = description {
            return description.choice(dialect);
        }
        let first = &diagnostics[0];
        let line = source.zip(first.span).map_or(1, |(source, span)| source.line_of(span.start));
        let mistake = Diagnostic::error(first.code).saying("described-in-file").with("line", line);
        Err(Box::new(mistake.with("path", path).with("mistake", first.message.clone())))
    }

    pub fn text(&self) -> &'static str {
        self.text
    }

    /// The `-m` value for one of its dialects, or for the machine as a whole.
    pub fn choice(&'static self, dialect: Option<&str>) -> Result<Choice, Box<Diagnostic>> {
        let name = self.name();
        Registry::only(self.family()).choice(&dialect.map_or(name.to_owned(), |own| format!("{name}:{own}")))
    }

    pub(crate) fn family(&'static self) -> &'static dyn Family {
        self.family.get_or_init(|| DescribedFamily(self))
    }

    fn heading(&'static self) -> &'static Heading {
        self.heading.get_or_init(|| {
            if self.is_built_in { Heading::scan(self.text) } else { Heading::of_models(&self.parts().models) }
        })
    }

    pub fn name(&'static self) -> &'static str {
        self.heading().name
    }

    fn parts(&self) -> &Parts {
        self.parts.get_or_init(|| {
            parse(self.text, &mut Findings::default()).expect("a test checks the built-in descriptions")
        })
    }

    fn position(&self, dialect: Option<&str>) -> usize {
        let is_it = |model: &Model| model.dialect_name() == dialect;
        self.parts().models.iter().position(is_it).unwrap_or(0)
    }

    fn model(&self, dialect: Option<&str>) -> &Model {
        &self.parts().models[self.position(dialect)]
    }

    pub fn claims(&'static self) -> impl Iterator<Item = Claim> {
        self.parts().models.iter().flat_map(move |model| {
            let choice = Choice { family: self.family(), dialect: model.dialect_name() };
            model.examples.iter().map(move |example| Claim { choice, example })
        })
    }

    fn selector(&self, position: usize) -> &Selector {
        let models = &self.parts().models;
        let all = self.selectors.get_or_init(|| models.iter().map(|_| OnceLock::new()).collect());
        all[position].get_or_init(|| Selector::new(&models[position]))
    }

    /// For tests: the program without any shortcut, and how many of its instructions would have one, of how many.
    pub fn load_plainly(
        &'static self,
        text: &str,
        dialect: Option<&str>,
    ) -> Option<(Program, (usize, usize))> {
        let (model, selector) = (self.model(dialect), self.selector(self.position(dialect)));
        let image = || read_text(model, text, &mut Findings::default());
        let shortcuts = loaded::Described::new(model, Some(selector), image()?).shortcuts();
        Some((Program::new(self.family(), None, loaded::load(model, None, image()?)), shortcuts))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{BUILT_IN, TWINS};

    #[test]
    fn a_scan_finds_what_the_parser_does() {
        for description in BUILT_IN.iter().chain(&TWINS) {
            let mut findings = Findings::default();
            let parsed = Description::read(description.text(), &mut findings);
            assert_eq!(findings.into_list(), []);
            assert_eq!(
                Heading::scan(description.text()),
                Heading::of_models(&parsed.unwrap().parts().models)
            );
        }
    }
}
