//! The files that a command names: the student's, and the teacher's.

use std::ffi::OsStr;
use std::path::{self, Path, PathBuf};

use super::{CLASS_PATH_FLAGS, SCRIPTS, Template, Word};

impl Word {
    /// The teacher's file or folder, if it names one that exists.
    fn on_disk(&self) -> Option<PathBuf> {
        let whole = Some(Path::new(&self.text)).filter(|path| path.is_absolute());
        self.anchored.as_deref().or(whole).filter(|path| path.exists()).map(Path::to_owned)
    }

    /// A program that is looked for on the `PATH`.
    fn bare_name(&self) -> Option<PathBuf> {
        (!self.text.contains('{') && !super::has_folder(&self.text)).then(|| PathBuf::from(&self.text))
    }
}

impl Template {
    /// The paths below `{submission}` that it names as whole words. A class path or a pattern is none.
    pub fn student_files(&self) -> impl Iterator<Item = &str> {
        let is_optional = |index: usize| index > 0 && CLASS_PATH_FLAGS.contains(&&*self.0[index - 1].text);
        let words =
            self.0.iter().enumerate().filter(move |&(index, word)| !word.is_script && !is_optional(index));
        let names = words
            .filter_map(|(_, word)| word.text.strip_prefix("{submission}")?.strip_prefix(path::is_separator));
        names.filter(|name| !name.contains(['{', '*', ':', ';']))
    }

    /// Every path below `{submission}` that it holds, also in a script or a class path.
    pub fn paths_in_submission(&self) -> impl Iterator<Item = &str> {
        let rests = self.0.iter().flat_map(|word| word.text.split("{submission}").skip(1));
        let paths = rests.filter_map(|rest| rest.strip_prefix(path::is_separator));
        paths
            .filter_map(|path| path.split([' ', '\'', '"', ':', ';', '*', '{']).next())
            .filter(|path| !path.is_empty())
    }

    /// The words that could be paths below the folder where it runs.
    pub fn relative_words(&self) -> impl Iterator<Item = &str> {
        let words = self.0.iter().flat_map(|word| word.text.split(|own| word.is_script && own == ' '));
        let earlier = std::iter::once("").chain(words.clone());
        // What follows `-o` is still to be made.
        let inputs = words.zip(earlier).filter(|&(_, earlier)| earlier != "-o").map(|(word, _)| word);
        inputs.filter(|word| {
            word.contains(char::is_alphabetic) && !word.starts_with(['-', '/']) && !word.contains(['{', ':'])
        })
    }

    /// The program, and the teacher's files that it names.
    pub fn teachers_files(&self) -> Vec<PathBuf> {
        self.0[0].bare_name().into_iter().chain(self.0.iter().filter_map(Word::on_disk)).collect()
    }

    /// The same for a build, in which only the first word or a script after it can be the teacher's.
    pub fn teachers_files_in_build(&self) -> Vec<PathBuf> {
        let is_script = |path: &PathBuf| SCRIPTS.iter().any(|own| path.extension() == Some(OsStr::new(own)));
        let script = self.0.get(1).and_then(Word::on_disk).filter(is_script);
        [self.0[0].bare_name(), self.0[0].on_disk(), script].into_iter().flatten().collect()
    }
}
