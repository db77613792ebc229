//! A test's own command, fitted to a student's.

use super::{CLASS_PATH_FLAGS, Template, Word, has_folder};

impl Template {
    /// A test's own command, for a student whose command is `given` in the place of the suite's `usual` one.
    ///
    /// If it only exchanges words of the usual one, such as `esegui` for `stampa`, the same is done to the given
    /// one. Otherwise its `{executable}` becomes the words that start the given one.
    pub fn adapted(&self, usual: Option<&Template>, given: &Template) -> Template {
        let usual = usual.filter(|usual| usual.0.len() == self.0.len()).map_or(&[][..], |usual| &usual.0);
        let changes: Vec<_> = usual.iter().zip(&self.0).filter(|(old, new)| old.text != new.text).collect();
        let holds = |word: &Word, old: &Word| word.text.split(' ').any(|part| part == old.text);
        if !usual.is_empty() && changes.iter().all(|(old, _)| given.0.iter().any(|word| holds(word, old))) {
            let mut words = given.0.clone();
            for word in &mut words {
                let change = |part| changes.iter().find(|(old, _)| old.text == part);
                if let Some((_, new)) = change(word.text.clone()) {
                    *word = (*new).clone();
                } else if word.is_script {
                    let part = |part: &str| {
                        change(part.to_owned()).map_or(part.to_owned(), |(_, new)| new.text.clone())
                    };
                    word.text = word.text.split(' ').map(part).collect::<Vec<_>>().join(" ");
                }
            }
            return Template(words);
        }
        if self.0[0].text != "{executable}" || given.0.iter().any(|word| word.is_script) {
            return self.clone();
        }
        let is_file = |word: &Word| word.anchored.is_some() || word.is_students() || has_folder(&word.text);
        let is_test = |word: &Word| !word.is_students() && word.text.contains('{');
        let arguments = given.0.iter().position(is_test).unwrap_or(given.0.len());
        let last = given.0[..arguments].iter().rposition(is_file).unwrap_or(0);
        // A class path is followed by the class.
        let is_class_path = last > 0 && CLASS_PATH_FLAGS.contains(&&*given.0[last - 1].text);
        let start = given.0.iter().take(last + 1 + usize::from(is_class_path));
        Template(start.chain(&self.0[1..]).cloned().collect())
    }
}
