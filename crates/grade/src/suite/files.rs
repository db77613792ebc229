//! Which files of a folder are programs, and which go with them.

use std::collections::{BTreeMap, HashMap};
use std::path::{Path, PathBuf};

use pilha_base::code::Code;
use pilha_base::diagnostic::Diagnostic;
use walkdir::{DirEntry, WalkDir};

use crate::rules::Rules;
use crate::{Trouble, visible};

/// In order of preference: `.out` may be left over from somebody's run.
const ANSWERS: [&str; 2] = ["ans", "out"];
const INPUT: &str = "in";
/// Notes, listings for reading, scripts, and what editors and file managers leave.
const OTHER_EXTENSIONS: [&str; 18] = [
    "md", "toml", "lst", "list", "stack", "bak", "swp", "orig", "ini", "db", "pdf", "zip", "sh", "bat",
    "csv", "jsonl", "map", "machine",
];
const OTHER_STEMS: [&str; 5] = ["readme", "leiame", "license", "licence", "makefile"];

pub struct Entry {
    /// Its path in the suite, without the extension unless another program has the same stem.
    pub name: String,
    pub program: PathBuf,
    pub input: Option<PathBuf>,
    pub answer: Option<PathBuf>,
    pub rules: Rules,
}

pub(crate) fn is_clutter(entry: &DirEntry) -> bool {
    entry.depth() > 0 && is_clutter_name(&entry.file_name().to_string_lossy())
}

pub(crate) fn is_clutter_name(name: &str) -> bool {
    name.starts_with('.')
        || name.ends_with('~')
        || name.starts_with("~$")
        || ["__MACOSX", "Thumbs.db", "desktop.ini"].contains(&name)
}

pub(crate) fn unreadable(folder: &Path) -> impl Fn(walkdir::Error) -> Trouble {
    move |error| {
        let path = error.path().unwrap_or(folder).to_owned();
        let description = error.to_string();
        Trouble::Read(path, error.into_io_error().unwrap_or_else(|| std::io::Error::other(description)))
    }
}

/// A path below a folder, written with `/` on every system.
pub fn relative_name(path: &Path, folder: &Path) -> String {
    path.strip_prefix(folder).unwrap_or(path).iter().map(visible::name).collect::<Vec<_>>().join("/")
}

/// A name's stem and extension.
pub fn split_extension(name: &str) -> (&str, &str) {
    name.rsplit_once('.').filter(|(_, extension)| !extension.contains('/')).unwrap_or((name, ""))
}

/// The files that go with programs, by their names in lower case, and whether a program has each.
#[derive(Default)]
struct Companions(BTreeMap<String, Vec<(PathBuf, bool)>>);

impl Companions {
    /// Finds `a.in` or `a.uc.in` for `a.uc`. Case decides only between files that differ in nothing else.
    fn claim(&mut self, name: &str, extension: &str) -> Option<PathBuf> {
        [name, split_extension(name).0].into_iter().find_map(|stem| {
            let files = self.0.get_mut(&format!("{stem}.{extension}").to_lowercase())?;
            let start = format!("{}.", stem.rsplit('/').next().unwrap_or(stem));
            let same_case = files.iter().position(|(path, _)| {
                path.file_name().is_some_and(|own| visible::name(own).starts_with(&start))
            });
            let (path, is_claimed) = &mut files[same_case.unwrap_or(0)];
            *is_claimed = true;
            Some(path.clone())
        })
    }
}

/// The programs in a folder and its subfolders, in the order of their names, but for those without rules.
pub fn find<Stop: From<Trouble>>(
    folder: &Path,
    mut rules_for: impl FnMut(&Path) -> Result<Option<Rules>, Stop>,
    warnings: &mut Vec<Diagnostic>,
) -> Result<Vec<Entry>, Stop> {
    if folder.is_file() {
        let mistake = Diagnostic::error(Code::BadSuite).saying("not-a-folder");
        return Err(Trouble::from(mistake.with("path", folder.display().to_string())).into());
    }
    let (mut programs, mut companions) = (Vec::new(), Companions::default());
    for file in WalkDir::new(folder)
        .follow_links(true)
        .sort_by_file_name()
        .into_iter()
        .filter_entry(|entry| !is_clutter(entry))
    {
        let file = file.map_err(unreadable(folder))?;
        if !file.file_type().is_file() {
            continue;
        }
        let name = relative_name(file.path(), folder);
        let lower = name.to_lowercase();
        // Notepad adds `.txt` to a name that it does not know.
        let meant = lower.strip_suffix(".txt").unwrap_or(&lower);
        let (stem, extension) = split_extension(meant);
        if extension == INPUT || ANSWERS.contains(&extension) {
            companions.0.entry(meant.to_owned()).or_default().push((file.into_path(), false));
        } else if !OTHER_EXTENSIONS.contains(&extension)
            && !OTHER_STEMS.contains(&stem.rsplit('/').next().unwrap_or(stem))
        {
            programs.push((name, rules_for(file.path())?, file.into_path()));
        }
    }
    let mut namesakes = HashMap::<String, usize>::new();
    for (name, ..) in programs.iter().filter(|(_, rules, _)| rules.is_some()) {
        *namesakes.entry(split_extension(name).0.to_owned()).or_default() += 1;
    }
    let entry = |(name, rules, program): (String, Option<Rules>, PathBuf)| {
        let [preferred, other] = ANSWERS.map(|extension| companions.claim(&name, extension));
        let (input, rules) = (companions.claim(&name, INPUT), rules?);
        let stem = split_extension(&name).0;
        if namesakes[stem] > 1 {
            warnings.push(
                Diagnostic::warning(Code::BadSuite).saying("suite-namesake").with("path", name.as_str()),
            );
        }
        let name = if namesakes[stem] > 1 { name.clone() } else { stem.to_owned() };
        Some(Entry { name, program, input, answer: preferred.or(other), rules })
    };
    let mut entries: Vec<Entry> = programs.into_iter().filter_map(entry).collect();
    entries.sort_by(|first, second| first.name.cmp(&second.name));
    warnings.extend(companions.0.into_values().flatten().filter(|(_, is_claimed)| !is_claimed).map(
        |(path, _)| {
            Diagnostic::warning(Code::BadSuite)
                .saying("suite-orphan")
                .with("path", path.display().to_string())
        },
    ));
    Ok(entries)
}
