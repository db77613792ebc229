//! A description as a machine of the registry.

use pilha_base::Catalogues;
use pilha_base::diagnostic::Findings;
use pilha_isa::manual::Described;
use pilha_program::{Example, Family, Loaded, Request};

use super::Description;
use crate::files::{self, read_text, rows_in};
use crate::loaded;
use crate::model::{Content, FileFormat, Model, Row};

/// It holds the description by a reference for all time, which the trait's methods do not get of `self`.
pub struct DescribedFamily(pub &'static Description);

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
        let dialect = model.dialect_name();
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
        let has_mark = |model: &Model| match &model.file {
            FileFormat::Binary { magic, .. } => !magic.is_empty() && bytes.starts_with(magic),
            _ => false,
        };
        (!is_wide_text && bytes.iter().any(is_control)) || self.0.parts().models.iter().any(has_mark)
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
