//! A description as a machine of the registry.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use pilha_base::Catalogues;
use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings, Severity};
use pilha_base::source::Source;
use pilha_base::text::{self, CodePage};
use pilha_isa::manual::Described;
use pilha_program::{Choice, Example, Family, Loaded, Loading, Program, Request};

use crate::escapes::without_controls;
use crate::files::{self, Entry, Image, read_text};
use crate::heading::Heading;
use crate::loaded;
use crate::meaning::Selector;
use crate::model::{Content, FileFormat, Model, Row};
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
    pub example: &'static crate::model::Example,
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
    pub fn read(text: &str, findings: &mut Findings) -> Option<&'static Description> {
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
        pilha_program::Registry::only(self.family())
            .choice(&dialect.map_or(name.to_owned(), |own| format!("{name}:{own}")))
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

    pub(crate) fn parts(&self) -> &Parts {
        self.parts.get_or_init(|| {
            parse(self.text, &mut Findings::default()).expect("a test checks the built-in descriptions")
        })
    }

    fn position(&self, dialect: Option<&str>) -> usize {
        let is_it = |model: &Model| model.dialect.as_ref().map(|(name, _)| name.as_str()) == dialect;
        self.parts().models.iter().position(is_it).unwrap_or(0)
    }

    pub(crate) fn model(&self, dialect: Option<&str>) -> &Model {
        &self.parts().models[self.position(dialect)]
    }

    pub fn claims(&'static self) -> impl Iterator<Item = Claim> {
        self.parts().models.iter().flat_map(move |model| {
            let choice = Choice {
                family: self.family(),
                dialect: model.dialect.as_ref().map(|(name, _)| name.as_str()),
            };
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

    /// Where no dialect is given, the one in which `check` finds least is taken, and the first of several such.
    fn load_program(
        &'static self,
        request: Request,
        findings: &mut Findings,
        read: impl Fn(&'static Model, &mut Findings) -> Option<Image>,
    ) -> Option<Loaded> {
        let models = &self.parts().models;
        let load = |position: usize, findings: &mut Findings| {
            let image = read(&models[position], findings).filter(|_| !findings.has_errors())?;
            Some(loaded::load(&models[position], Some(self.selector(position)), image))
        };
        if request.dialect.is_some() || models.len() == 1 {
            return load(self.position(request.dialect), findings);
        }
        let mut scores = Vec::new();
        for position in 0..models.len() {
            let Some(loaded) = load(position, &mut Findings::default()) else { continue };
            let program = Program::new(self.family(), None, loaded);
            let unknown = program.listing().matches(".word").count();
            let found = program.check();
            let errors = found.iter().filter(|finding| finding.severity == Severity::Error).count();
            let doubts = found.iter().filter(|finding| finding.code != Code::UnreachableCode).count();
            scores.push((
                (unknown + errors, doubts + usize::from(lacks_links(&program)), found.len()),
                position,
            ));
        }
        let Some(&(best, position)) = scores.iter().min() else { return load(0, findings) };
        let name = |position: usize| self.heading().dialects[position];
        if scores.len() > 1 {
            let tied: Vec<_> = scores
                .iter()
                .filter(|own| own.0 == best && own.1 != position)
                .map(|own| name(own.1))
                .collect();
            let id = if tied.is_empty() { "described-dialect-guessed" } else { "described-dialect-tied" };
            let guess = Diagnostic::warning(Code::DialectAssumed).saying(id).with("machine", self.name());
            findings.add(guess.with("dialect", name(position)).with("others", tied.join(", ")));
        }
        load(position, findings)
    }

    fn translation(&self, key: &str, language: &str) -> Option<&str> {
        let translations = self.parts().translations.iter().filter(|own| own.language == language);
        let found = translations.flat_map(|own| &own.texts).find(|(own, _)| own.eq_ignore_ascii_case(key));
        found.map(|(_, text)| text.as_str())
    }

    /// The machine's or a dialect's text in a language, or else as the description has it.
    pub(crate) fn translated(&self, key: &str, original: &str, language: &str) -> String {
        without_controls(self.translation(key, language).unwrap_or(original))
    }

    /// A translation is under the form or the mnemonic, with `:dialect` after it if the dialect rewords the help.
    pub(crate) fn help(&self, model: &Model, row: &Row, language: &str) -> String {
        let pattern = row.form.pattern();
        let alike = self.model(None).rows.iter().filter(|own| own.form.mnemonic == row.form.mnemonic);
        let usual = alike.min_by_key(|own| own.form.pattern() != pattern);
        let suffix = match &model.dialect {
            Some((dialect, _)) if usual.is_some_and(|usual| usual.help != row.help) => format!(":{dialect}"),
            _ => String::new(),
        };
        let mut keys = [&pattern, &row.form.mnemonic].into_iter().map(|name| format!("{name}{suffix}"));
        without_controls(keys.find_map(|key| self.translation(&key, language)).unwrap_or(&row.help))
    }
}

/// The positions in the table of the instructions that an example has.
pub(crate) fn rows_in(model: &Model, example: &crate::model::Example) -> Vec<usize> {
    let Some(image) = read_text(model, &example.program, &mut Findings::default()) else { return Vec::new() };
    let (mut rows, mut index) = (Vec::new(), 0);
    while let Some(&(entry, length)) = image.entries.get(index) {
        if let Entry::Instruction { row, .. } = entry {
            rows.push(row);
        }
        index += length as usize;
    }
    rows
}

/// Whether the main program claims cells, but too few for the links that this dialect gives it.
fn lacks_links(program: &Program) -> bool {
    let machine = program.machine();
    let header =
        machine.layout().frames.filter(|model| model.main_has_header).map(|model| model.first_variable);
    machine
        .frame_size(machine.main_entry())
        .zip(header)
        .is_some_and(|(cells, header)| (1..header).contains(&cells))
}

/// It holds the description by a reference for all time, which the trait's methods do not get of `self`.
pub struct DescribedFamily(&'static Description);

impl Family for DescribedFamily {
    fn name(&self) -> &'static str {
        self.0.name()
    }

    fn users_description(&self) -> Option<&'static str> {
        (!self.0.is_built_in).then_some(self.0.text)
    }

    fn dialects(&self) -> &'static [&'static str] {
        &self.0.heading().dialects
    }

    fn extensions(&self) -> &'static [&'static str] {
        &self.0.heading().extensions
    }

    fn comment(&self) -> (&'static str, &'static str) {
        (self.0.heading().comments.first().copied().unwrap_or(";"), "")
    }

    fn catalogues(&self) -> Catalogues {
        [""; 4]
    }

    fn instructions(&self, dialect: Option<&str>) -> Vec<Described> {
        let described = |row: &'static Row| Described {
            names: row.names().collect(),
            form: row.form.pattern(),
            opcode: row
                .fields
                .first()
                .and_then(|field| if let Content::Fixed(code) = field.content { Some(code) } else { None }),
            effect: &row.effect,
        };
        self.0.model(dialect).rows.iter().map(described).collect()
    }

    fn examples(&self) -> &'static str {
        ""
    }

    fn example(&self, row: &Described, dialect: Option<&str>) -> Option<Example> {
        let model = self.0.model(dialect);
        let row = model.rows.iter().position(|own| own.form.pattern() == row.form)?;
        let mut finishing = model.examples.iter().filter(|example| example.fault.is_none());
        let example = finishing.find(|example| rows_in(model, example).contains(&row))?;
        let dialect = model.dialect.as_ref().map(|(name, _)| name.as_str());
        Some(Example { dialect, program: example.program.clone(), input: &example.input })
    }

    fn fuzz_grammar(&self) -> &'static str {
        self.0.fuzz_grammar.get_or_init(|| loaded::grammar(&self.0.parts().models))
    }

    fn help_entry(&self, row: &Described) -> String {
        format!("{}-op-{}", self.name(), row.form)
    }

    fn own_text(&self, entry: &str, dialect: Option<&str>, language: &str) -> Option<String> {
        let (rest, model) = (entry.strip_prefix(self.name())?, self.0.model(dialect));
        if let Some(form) = rest.strip_prefix("-op-") {
            return Some(self.0.help(
                model,
                model.rows.iter().find(|row| row.form.pattern() == form)?,
                language,
            ));
        }
        match rest.strip_prefix("-about-") {
            Some(name) => {
                Some(self.0.translated(name, &self.0.model(Some(name)).dialect.as_ref()?.1, language))
            }
            None => Some(self.0.translated(self.name(), &model.about, language)),
        }
    }

    fn has_binary_objects(&self) -> bool {
        self.0.heading().is_binary
    }

    /// Without a mark of its own, a binary file is one with bytes that no text has.
    fn is_object(&self, bytes: &[u8]) -> bool {
        if !self.has_binary_objects() {
            return false;
        }
        let is_wide_text = bytes.starts_with(b"\xFF\xFE") || bytes.starts_with(b"\xFE\xFF");
        let is_control = |&byte: &u8| byte < b' ' && !b"\t\n\x0C\r\x1A".contains(&byte);
        !is_wide_text && bytes.iter().any(is_control)
            || matches!(&self.0.model(None).file, FileFormat::Binary { magic, .. } if !magic.is_empty() && bytes.starts_with(magic))
    }

    fn load_object(&self, bytes: &[u8], request: Request, findings: &mut Findings) -> Option<Loaded> {
        self.0.load_program(request, findings, |model, findings| files::load_binary(model, bytes, findings))
    }

    fn fits(&self, text: &str) -> Vec<bool> {
        if !self.0.heading().may_fit(text) {
            return Vec::new();
        }
        let all = self.0.parts().models.iter().map(|model| files::fits(model, text));
        all.max_by_key(|lines| lines.iter().filter(|&&fits| fits).count()).unwrap_or_default()
    }

    fn fits_as_a_whole(&self) -> bool {
        self.0.heading().has_numbers
    }

    fn load_text(&self, text: &str, request: Request, findings: &mut Findings) -> Option<Loaded> {
        self.0.load_program(request, findings, |model, findings| read_text(model, text, findings))
    }
}
