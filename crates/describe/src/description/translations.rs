//! A description's texts in the user's language.

use std::collections::HashSet;

use super::Description;
use crate::model::{Model, Row};
use crate::texts::{is_same_word, without_controls};

impl Description {
    fn translation(&self, key: &str, language: &str) -> Option<&str> {
        let translations = self.parts().translations.iter().filter(|own| own.language == language);
        let found = translations.flat_map(|own| &own.texts).find(|(own, _)| is_same_word(own, key));
        found.map(|(_, text)| text.as_str())
    }

    /// The machine's or a dialect's text in a language, or else as the description has it.
    pub(super) fn translated(&self, key: &str, original: &str, language: &str) -> String {
        without_controls(self.translation(key, language).unwrap_or(original))
    }

    /// A translation is under the form or the mnemonic, with `:dialect` after it if the dialect rewords the help.
    pub(super) fn help(&self, model: &Model, row: &Row, language: &str) -> String {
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

    /// The keys of translations that no dialect has a text for, which are most likely misspelt.
    pub(super) fn unused_translations(&self) -> Vec<&str> {
        let mut known = HashSet::new();
        for model in &self.parts().models {
            let names = model.rows.iter().flat_map(|row| [row.form.pattern(), row.form.mnemonic.clone()]);
            for name in names {
                known.extend(model.dialect_name().map(|dialect| format!("{name}:{dialect}").to_lowercase()));
                known.insert(name.to_lowercase());
            }
            known.extend(model.dialect_name().into_iter().chain([&*model.name]).map(str::to_owned));
        }
        let keys = self.parts().translations.iter().flat_map(|own| &own.texts).map(|(key, _)| key.as_str());
        // Inserting also keeps a key from being named once for each language.
        keys.filter(|key| known.insert(key.to_lowercase())).collect()
    }
}
