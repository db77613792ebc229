//! Who is in a class, as a folder or as the zip that a platform gives, and which files are whose.

use std::collections::BTreeMap;
use std::fs::File;
use std::path::{self, Path, PathBuf};

use pilha_base::code::Code;
use pilha_base::diagnostic::Diagnostic;
use walkdir::WalkDir;

use super::archive;
use super::names::{Canvas, Moodle};
use super::root::is_paperwork;
use super::zip::{Entry, Zip};
use crate::rules::Exceptions;
use crate::suite::files::{is_clutter_name, unreadable};
use crate::{Trouble, visible};

/// What teachers and pilha keep beside the students' work.
const OWN_FILES: [&str; 4] = [".csv", ".jsonl", ".html", "pilha.toml"];

pub(super) enum Source {
    /// A folder or a file.
    Disk(PathBuf),
    /// An entry of the class's zip.
    Zipped(Entry),
}

/// Something that a student handed in, and its path in that student's folder.
pub(super) struct Part {
    pub source: Source,
    pub name: String,
}

#[derive(Default)]
pub struct Submission {
    pub name: String,
    pub exceptions: Exceptions,
    pub(super) parts: Vec<Part>,
    pub(super) is_late: bool,
}

pub struct Class {
    /// In the order of their names.
    pub submissions: Vec<Submission>,
    pub(super) zip: Option<Zip>,
}

/// One name at the top of the class, with all that is below it.
struct Item {
    name: String,
    is_folder: bool,
    parts: Vec<Part>,
}

fn mistake(id: &'static str, class: &Path) -> Diagnostic {
    Diagnostic::error(Code::BadClass).saying(id).with("path", class.display().to_string())
}

/// The suite may be kept among the students' folders.
pub fn find(class: &Path, suite: &Path, warnings: &mut Vec<Diagnostic>) -> Result<Class, Trouble> {
    let (items, zip) = if class.is_file() {
        let file = File::open(class).map_err(Trouble::reading(class))?;
        let (zip, entries) = Zip::open(file, usize::MAX).ok_or_else(|| mistake("class-no-zip", class))?;
        (items_in_zip(entries, warnings), Some(zip))
    } else {
        (items_in_folder(class, suite)?, None)
    };
    let submissions = by_student(items, warnings);
    // Names in two encodings can read the same.
    if let Some([twin, _]) = submissions.windows(2).find(|pair| pair[0].name == pair[1].name) {
        return Err(mistake("class-twins", class).with("name", twin.name.as_str()).into());
    }
    if submissions.is_empty() {
        Err(mistake("class-empty", class).into())
    } else {
        Ok(Class { submissions, zip })
    }
}

fn items_in_folder(class: &Path, suite: &Path) -> Result<Vec<Item>, Trouble> {
    let suite = suite.canonicalize().ok();
    let mut items = Vec::new();
    for entry in WalkDir::new(class).min_depth(1).max_depth(1).sort_by_file_name() {
        let entry = entry.map_err(unreadable(class))?;
        let (path, name) = (entry.path(), visible::name(entry.file_name()));
        if !is_clutter_name(&name) && (suite.is_none() || path.canonicalize().ok() != suite) {
            let source = Source::Disk(path::absolute(path).map_err(Trouble::reading(path))?);
            items.push(Item {
                name,
                is_folder: path.is_dir(),
                parts: vec![Part { source, name: String::new() }],
            });
        }
    }
    Ok(items)
}

fn items_in_zip(entries: Vec<(String, Entry)>, warnings: &mut Vec<Diagnostic>) -> Vec<Item> {
    let mut parts = Vec::new();
    for (name, entry) in entries {
        let name = name.trim_start_matches("./").to_owned();
        if name.starts_with('/') || name.starts_with("../") {
            warnings.push(loose(&name));
        } else {
            parts.push(Part { source: Source::Zipped(entry), name });
        }
    }
    let mut items = grouped(parts);
    // A class that was zipped by hand is inside one folder.
    if let [only] = &mut items[..]
        && only.is_folder
        && Moodle::parse(&only.name).is_none()
        && only.parts.iter().all(|part| could_be_in_class(&part.name))
    {
        items = grouped(std::mem::take(&mut only.parts));
    }
    items
}

fn could_be_in_class(path: &str) -> bool {
    let is_named = Moodle::parse(path).is_some() || Canvas::parse(path).is_some();
    let is_other = is_clutter_name(path) || OWN_FILES.iter().any(|end| path.ends_with(end));
    path.is_empty() || path.contains('/') || is_paperwork(Path::new(path)) || is_named || is_other
}

/// By the first name in each path, which is taken from it.
fn grouped(parts: Vec<Part>) -> Vec<Item> {
    let mut items = BTreeMap::<(String, bool), Vec<Part>>::new();
    for Part { source, name } in parts {
        let (top, rest) = name.split_once('/').unwrap_or((&name, ""));
        if !top.is_empty() && !is_clutter_name(top) {
            let key = (visible::line(top), name.contains('/'));
            items.entry(key).or_default().push(Part { source, name: rest.to_owned() });
        }
    }
    items.into_iter().map(|((name, is_folder), parts)| Item { name, is_folder, parts }).collect()
}

fn loose(name: &str) -> Diagnostic {
    Diagnostic::warning(Code::BadClass).saying("class-loose-file").with("path", visible::line(name))
}

fn by_student(mut items: Vec<Item>, warnings: &mut Vec<Diagnostic>) -> Vec<Submission> {
    let is_moodles = items.iter().any(|item| Moodle::parse(&item.name).is_some());
    // A student's files come before the online text, folders before archives, and a file's last version last.
    items.sort_by_cached_key(|item| {
        let is_text = Moodle::parse(&item.name).is_some_and(|moodle| moodle.kind != "file");
        (is_text, !item.is_folder, Canvas::parse(&item.name).map(|canvas| canvas.file_id))
    });
    let (mut submissions, mut places) = (Vec::<Submission>::new(), BTreeMap::<String, usize>::new());
    for Item { name, is_folder, mut parts } in items {
        let (moodle, canvas) = (Moodle::parse(&name), Canvas::parse(&name).filter(|_| !is_folder));
        let (key, row, file) = match (&moodle, &canvas, archive::stem(&name)) {
            (Some(moodle), ..) => {
                // No name holds a slash, so this key is no other item's.
                let key = format!("/{}", moodle.id);
                if moodle.kind != "file" && places.contains_key(&key) {
                    continue;
                }
                let file = if moodle.file.is_empty() { &name } else { moodle.file };
                (key, if is_folder { name.clone() } else { moodle.folder() }, file)
            }
            (_, Some(canvas), _) => (format!("/{}", canvas.student), canvas.student.clone(), canvas.file),
            _ if is_folder => (format!("{name}/{}", submissions.len()), name.clone(), ""),
            // Beside a folder of its name, or among Moodle's folders, it is what those were unpacked from.
            (_, _, Some(stem)) if !is_moodles && !submissions.iter().any(|other| other.name == stem) => {
                (name.clone(), stem.to_owned(), &*name)
            }
            _ => {
                if !OWN_FILES.iter().any(|end| name.ends_with(end)) {
                    warnings.push(loose(&name));
                }
                continue;
            }
        };
        if !is_folder {
            for part in &mut parts {
                part.name = file.to_owned();
            }
        }
        let place = *places.entry(key).or_insert(submissions.len());
        if place == submissions.len() {
            submissions.push(Submission { name: row, ..Submission::default() });
        }
        submissions[place].parts.append(&mut parts);
        submissions[place].is_late |= canvas.is_some_and(|canvas| canvas.is_late);
    }
    submissions.sort_by(|first, second| first.name.cmp(&second.name));
    submissions
}
