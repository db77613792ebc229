//! A command as the user wrote it, and the words that it becomes for one test.

mod adaptation;
mod files;

use std::env;
use std::ffi::{OsStr, OsString};
use std::path::{self, Path, PathBuf};

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, closest};

use crate::process;

const PLACEHOLDERS: [&str; 6] =
    ["{source}", "{program}", "{output}", "{submission}", "{scratch}", "{executable}"];
const SHELL_OPERATORS: [&str; 9] = ["|", "||", "&&", ";", "<", ">", ">>", "2>", "2>&1"];
const SHELLS: [&str; 5] = ["sh", "bash", "dash", "ksh", "zsh"];
const TAKE_A_PATH: [&str; 8] = ["python", "python3", "node", "perl", "ruby", "--project", "-C", "-I"];
const CLASS_PATH_FLAGS: [&str; 3] = ["-cp", "-classpath", "--class-path"];
const SCRIPTS: [&str; 4] = ["sh", "py", "bat", "ps1"];

/// What the placeholders stand for.
#[derive(Clone, Copy)]
pub struct Places<'a> {
    pub program: &'a Path,
    pub output: &'a Path,
    pub submission: &'a Path,
    pub scratch: &'a Path,
    pub executable: &'a Path,
}

/// Whose work is tested.
#[derive(Clone, Debug, Default)]
pub enum Candidate {
    #[default]
    Pilha,
    Compiler(Template),
    Vm(Template),
}

impl Candidate {
    pub fn command(&self) -> Option<&Template> {
        match self {
            Candidate::Compiler(command) | Candidate::Vm(command) => Some(command),
            Candidate::Pilha => None,
        }
    }

    /// This one if it has a command.
    pub fn or<'a>(&'a self, other: &'a Candidate) -> &'a Candidate {
        if self.command().is_some() { self } else { other }
    }
}

#[derive(Clone, Debug)]
struct Word {
    text: String,
    /// The file that it names where pilha was started, which is not where the command runs.
    anchored: Option<PathBuf>,
    /// It follows `sh -c`, so a shell will read it.
    is_script: bool,
}

#[derive(Clone, Debug)]
pub struct Template(Vec<Word>);

impl Template {
    pub fn parse(text: &str, flag: &str) -> Result<Template, Box<Diagnostic>> {
        Template::parse_in(Path::new(""), text, flag)
    }

    /// For a command in a suite, whose relative paths start at the suite's folder.
    pub fn parse_in(base: &Path, text: &str, flag: &str) -> Result<Template, Box<Diagnostic>> {
        let mistake = |id| Diagnostic::error(Code::BadCommand).saying(id).with("flag", flag);
        let texts = split(text).ok_or_else(|| mistake("command-quotes"))?;
        if texts.first().is_none_or(String::is_empty) {
            return Err(mistake("command-empty").into());
        }
        if let Some(operator) = texts.iter().find(|text| is_for_shell(text)) {
            return Err(mistake("command-shell").with("text", operator.as_str()).into());
        }
        if let Some((unknown, meant)) = texts.iter().find_map(|text| misspelt_placeholder(text)) {
            let mistake = mistake("command-placeholder").with("text", unknown);
            return Err(mistake.suggesting(meant, PLACEHOLDERS).into());
        }
        let word = |(index, text): (usize, &String)| Word {
            text: text.clone(),
            anchored: anchor(base, text, &texts[..index]),
            is_script: opens_script(&texts[..index]),
        };
        Ok(Template(texts.iter().enumerate().map(word).collect()))
    }

    pub fn mentions(&self, placeholder: &str) -> bool {
        self.0.iter().any(|word| word.text.contains(placeholder))
    }

    /// Whether the program to start is itself a student's file.
    pub fn starts_submission(&self) -> bool {
        self.0[0].is_students()
    }

    /// Whether it differs from student to student.
    pub fn names_submission(&self) -> bool {
        self.0.iter().any(Word::is_students)
    }

    /// The words, and the files of the teacher's that they name.
    pub fn parts(&self) -> impl Iterator<Item = (&str, Option<&Path>)> {
        self.0.iter().map(|word| (word.text.as_str(), word.anchored.as_deref()))
    }

    pub fn fill(&self, places: Places<'_>) -> Vec<OsString> {
        self.0
            .iter()
            .map(|word| word.anchored.clone().map_or_else(|| word.fill(places), Into::into))
            .collect()
    }

    /// For a command that runs in the student's folder, where relative paths are the student's.
    ///
    /// Only a script that the student lacks is the teacher's: a missing `vm.c` must not find the model answer.
    pub fn fill_in_submission(&self, places: Places<'_>) -> Vec<OsString> {
        let fill = |(index, word): (usize, &Word)| {
            let own = places.submission.join(&word.text);
            let is_script = SCRIPTS.iter().any(|extension| own.extension() == Some(OsStr::new(extension)));
            match &word.anchored {
                Some(shared) if (index == 0 || index == 1 && is_script) && !own.exists() => shared.into(),
                _ if index == 0 && has_folder(&word.text) && !word.text.contains('{') => own.into(),
                _ => word.fill(places),
            }
        };
        self.0.iter().enumerate().map(fill).collect()
    }
}

impl Word {
    fn is_students(&self) -> bool {
        self.text.contains("{submission}") || self.text.contains("{executable}")
    }

    /// One pass, so that a name that looks like a placeholder stays a name.
    fn fill(&self, places: Places<'_>) -> OsString {
        let Places { program, output, submission, scratch, executable } = places;
        let paths = [program, program, output, submission, scratch, executable];
        let mut filled = OsString::new();
        let mut done = 0;
        for (start, _) in self.text.match_indices('{') {
            let Some(known) = PLACEHOLDERS.iter().position(|name| self.text[start..].starts_with(name))
            else {
                continue;
            };
            filled.push(&self.text[done..start]);
            match self.is_script {
                true => filled.push(quoted_after(&self.text[..start], paths[known])),
                false => filled.push(paths[known]),
            }
            done = start + PLACEHOLDERS[known].len();
        }
        filled.push(&self.text[done..]);
        filled
    }
}

fn split(text: &str) -> Option<Vec<String>> {
    // Where `\` separates folders it escapes nothing, so it hides as a character that no argument holds.
    let hidden = if process::BACKSLASH_ESCAPES { text.to_owned() } else { text.replace('\\', "\0") };
    Some(shell_words::split(&hidden).ok()?.iter().map(|word| word.replace('\0', "\\")).collect())
}

fn is_for_shell(word: &str) -> bool {
    SHELL_OPERATORS.contains(&word) || word.starts_with(">{") || word.starts_with("<{")
}

/// Other braces are left alone, since they may be awk's or a shell's.
fn misspelt_placeholder(word: &str) -> Option<(&str, &'static str)> {
    word.match_indices('{').filter(|&(start, _)| !word[..start].ends_with('$')).find_map(|(start, _)| {
        let name = &word[start..=start + word[start..].find('}')?];
        let meant = match name {
            "{src}" | "{file}" => "{source}",
            "{out}" | "{obj}" => "{output}",
            _ => closest(name, PLACEHOLDERS)?,
        };
        (name != meant).then_some((name, meant))
    })
}

fn has_folder(word: &str) -> bool {
    word.contains(path::is_separator)
}

/// A bare word such as `build` or `cvm` may be a subcommand or a value, even beside a file of that name.
fn anchor(base: &Path, word: &str, earlier: &[String]) -> Option<PathBuf> {
    if word.contains('{') || opens_script(earlier) {
        return None;
    }
    let path = base.join(word);
    let is_path = match earlier.last().map(String::as_str) {
        None => has_folder(word),
        Some(flag) if CLASS_PATH_FLAGS.contains(&flag) => {
            let whole = env::split_paths(word).map(|part| path::absolute(base.join(&part)).unwrap_or(part));
            return env::join_paths(whole).ok().map(PathBuf::from);
        }
        Some(previous) => {
            let takes_path = [&SHELLS[..], &TAKE_A_PATH].concat().contains(&previous);
            (takes_path || has_folder(word) || word.contains('.')) && path.exists()
        }
    };
    (is_path && Path::new(word).is_relative()).then(|| path::absolute(path).ok()).flatten()
}

fn opens_script(earlier: &[String]) -> bool {
    let is_shell = |word: &String| {
        Path::new(word).file_stem().is_some_and(|name| SHELLS.iter().any(|shell| name == *shell))
    };
    let is_flag = |word: &String| word.starts_with('-') && !word.starts_with("--") && word.ends_with('c');
    earlier.last().is_some_and(is_flag)
        && earlier.iter().rfind(|word| !word.starts_with('-')).is_some_and(is_shell)
}

/// The path as a shell reads it back unchanged, whichever quotes the script has left open.
fn quoted_after(script: &str, path: &Path) -> String {
    let mut open = None;
    let mut characters = script.chars();
    while let Some(character) = characters.next() {
        match (character, open) {
            ('\\', None | Some('"')) => drop(characters.next()),
            ('\'' | '"', None) => open = Some(character),
            _ if open == Some(character) => open = None,
            _ => {}
        }
    }
    let quote = open.map(String::from).unwrap_or_default();
    format!("{quote}{}{quote}", shell_words::quote(&path.to_string_lossy()))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn filled(command: &str, submission: &str) -> Vec<OsString> {
        let (program, submission) = (Path::new("a.uc"), Path::new(submission));
        let (output, nothing) = (Path::new("a.obj"), Path::new(""));
        let places = Places { program, output, submission, scratch: nothing, executable: nothing };
        Template::parse(command, "--vm").unwrap().fill(places)
    }

    #[test]
    fn a_name_stays_one_word_and_is_not_filled_again() {
        let words = filled("{submission}/cc 'a b' --out={output} {print}", "x {source}; y");
        assert_eq!(words, ["x {source}; y/cc", "a b", "--out=a.obj", "{print}"]);
    }

    #[test]
    fn a_shell_reads_a_name_back_unchanged() {
        let name = "d'a \"b\" $(c) `e`";
        let words = filled(r#"bash -ec "echo {submission} '{submission}' "'"{submission}"'"#, name);
        assert_eq!(shell_words::split(words[2].to_str().unwrap()).unwrap(), ["echo", name, name, name]);
    }

    #[test]
    fn only_what_is_written_as_a_path_is_found_from_here() {
        let here = env::current_dir().unwrap();
        let class_path = env::join_paths(["src", "lib"]).unwrap().into_string().unwrap();
        let words = filled(&format!("cc src -m src Cargo.toml ./src new.obj -cp '{class_path}'"), "");
        assert_eq!(words[..4], ["cc", "src", "-m", "src"]);
        assert_eq!(words[4..7], [here.join("Cargo.toml"), here.join("src"), "new.obj".into()]);
        assert_eq!(words[8], env::join_paths([here.join("src"), here.join("lib")]).unwrap());
    }

    #[test]
    fn a_tests_own_command_follows_a_students_exception() {
        let parse = |text| Template::parse(text, "vm").unwrap();
        let (usual, own) = (parse("{executable} esegui {program}"), parse("{executable} stampa {program}"));
        for (given, adapted) in [
            ("{executable} {program} esegui", "{executable} {program} stampa"),
            ("sh -c 'yes | {executable} esegui {program}'", "sh -c yes | {executable} stampa {program}"),
            ("python3 {submission}/vm.py run {program}", "python3 {submission}/vm.py stampa {program}"),
            ("vm {program}", "vm stampa {program}"),
        ] {
            let command = own.adapted(Some(&usual), &parse(given));
            assert_eq!(command.parts().map(|(word, _)| word).collect::<Vec<_>>().join(" "), adapted);
        }
    }

    #[test]
    fn mistakes_are_named() {
        for (command, id) in [
            ("", "command-empty"),
            ("cc 'a", "command-quotes"),
            ("cc {source} > {output}", "command-shell"),
            ("cc {soruce}", "command-placeholder"),
        ] {
            assert_eq!(Template::parse(command, "--vm").unwrap_err().message.id, id);
        }
    }
}
