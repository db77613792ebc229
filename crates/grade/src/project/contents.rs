//! What a student's folder holds: its programs and its makefile.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use pilha_base::diagnostic::Message;
use walkdir::{DirEntry, WalkDir};

use crate::process;
use crate::suite::files::{is_clutter, relative_name};

pub const MAKEFILES: [&str; 3] = ["GNUmakefile", "makefile", "Makefile"];
const DEEPEST_PROGRAM: usize = 4;
/// Build tools keep programs of their own in these.
const TOOL_FOLDERS: [&str; 5] = ["CMakeFiles", "node_modules", "venv", "deps", "incremental"];
const LIBRARIES: [&str; 6] = ["o", "obj", "so", "dll", "dylib", "a"];
const MOST_NAMES: usize = 12;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    /// Machine code for this system.
    Native,
    Script,
    /// Most of these build or test the program.
    ShellScript,
    /// Objects, libraries, and programs for another system.
    OtherCode,
}

/// Each with the time at which it was written.
pub type Programs = BTreeMap<PathBuf, (Kind, Option<SystemTime>)>;

fn first_bytes(path: &Path) -> Vec<u8> {
    let mut start = Vec::new();
    // A file that cannot be read is no program.
    let _ = File::open(path).and_then(|file| file.take(256).read_to_end(&mut start));
    start
}

/// By its first bytes, since archives lose the execute bit or give it to every file.
pub fn kind_of(path: &Path) -> Option<Kind> {
    const CODE: [&[u8]; 3] = [b"\x7fELF", b"\xcf\xfa\xed\xfe", b"MZ\x90"];
    let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    let start = first_bytes(path);
    if process::is_native_code(&start) && !LIBRARIES.contains(&&*extension) {
        Some(Kind::Native)
    } else if CODE.iter().any(|magic| start.starts_with(magic)) {
        Some(Kind::OtherCode)
    } else if process::is_script(&start, &extension) {
        Some(if extension == "sh" { Kind::ShellScript } else { Kind::Script })
    } else {
        None
    }
}

/// The system would look for an interpreter whose name ends in a carriage return.
pub fn has_crlf_shebang(path: &Path) -> bool {
    let start = if path.is_file() { first_bytes(path) } else { Vec::new() };
    let line = start.split(|&byte| byte == b'\n').next().unwrap_or_default();
    line.starts_with(b"#!") && line.ends_with(b"\r")
}

pub fn has_makefile(folder: &Path) -> bool {
    MAKEFILES.iter().any(|name| folder.join(name).is_file())
}

/// Whether there is something in the folder itself to build or to run.
pub fn is_project(folder: &Path) -> bool {
    has_makefile(folder) || has_program(folder)
}

pub fn has_program(folder: &Path) -> bool {
    programs(folder, 1).values().any(|&(kind, _)| kind <= Kind::Script)
}

pub fn files(folder: &Path, depth: usize) -> impl Iterator<Item = DirEntry> {
    let is_own = |entry: &DirEntry| {
        !is_clutter(entry)
            && (entry.depth() == 0 || !TOOL_FOLDERS.iter().any(|name| entry.file_name() == *name))
    };
    let entries = WalkDir::new(folder).max_depth(depth).sort_by_file_name().into_iter().filter_entry(is_own);
    entries.flatten().filter(|entry| entry.path().is_file())
}

fn programs(folder: &Path, depth: usize) -> Programs {
    let describe = |file: DirEntry| {
        let time = file.metadata().ok().and_then(|found| found.modified().ok());
        Some((file.path().to_owned(), (kind_of(file.path())?, time)))
    };
    files(folder, depth).filter_map(describe).collect()
}

pub fn all_programs(folder: &Path) -> Programs {
    programs(folder, DEEPEST_PROGRAM)
}

/// The one program that the build made, or else that the folder holds. Machine code goes before scripts.
pub fn executable(folder: &Path, before_build: Option<&Programs>) -> Result<PathBuf, Message> {
    let mut found = all_programs(folder);
    found.retain(|_, (kind, _)| *kind != Kind::OtherCode);
    let is_new = |path: &PathBuf, now: &_| before_build.is_some_and(|before| before.get(path) != Some(now));
    if found.iter().any(|(path, now)| is_new(path, now)) {
        found.retain(|path, now| is_new(path, now));
    }
    let best = found.values().map(|&(kind, _)| kind).min();
    found.retain(|_, (kind, _)| Some(*kind) == best);
    let mut paths: Vec<PathBuf> = found.into_keys().collect();
    match paths.len() {
        1 => Ok(paths.remove(0)),
        0 => Err(Message::new("executable-none").with("names", listed(folder))),
        _ => Err(Message::new("executable-several").with("names", names(paths.into_iter(), folder))),
    }
}

/// The first of the folder's files, for a message.
pub fn listed(folder: &Path) -> String {
    names(files(folder, DEEPEST_PROGRAM).map(DirEntry::into_path), folder)
}

pub fn names(paths: impl Iterator<Item = PathBuf>, folder: &Path) -> String {
    let mut names: Vec<String> =
        paths.take(MOST_NAMES + 1).map(|path| relative_name(&path, folder)).collect();
    if names.len() > MOST_NAMES {
        names[MOST_NAMES] = "…".to_owned();
    }
    if names.is_empty() { "–".to_owned() } else { names.join(", ") }
}

/// Copies a folder's contents, but not a repository's history. Times are kept, because `make` reads them.
///
/// An error comes with the path that caused it, which tells the student's files from the copy.
pub fn copy(from: &Path, to: &Path) -> Result<(), (PathBuf, io::Error)> {
    // The folder for temporary files may lie inside, and the copy must not be copied again.
    let scratch = to.parent().and_then(|folder| folder.canonicalize().ok());
    let is_scratch = |entry: &DirEntry| {
        entry.file_type().is_dir() && scratch.is_some() && entry.path().canonicalize().ok() == scratch
    };
    let is_wanted =
        |entry: &DirEntry| entry.depth() == 0 || entry.file_name() != ".git" && !is_scratch(entry);
    for entry in WalkDir::new(from).into_iter().filter_entry(is_wanted) {
        let entry = entry.map_err(|error| (error.path().unwrap_or(from).to_owned(), error.into()))?;
        let (path, copy) = (entry.path(), to.join(entry.path().strip_prefix(from).unwrap_or(entry.path())));
        let written = if entry.depth() == 0 || entry.file_type().is_dir() {
            fs::create_dir_all(&copy)
        } else if entry.file_type().is_symlink() {
            process::copy_link(path, &copy, from, to)
        } else if entry.file_type().is_file() {
            copy_file(File::open(path).map_err(|error| (path.to_owned(), error))?, &copy)
        } else {
            Ok(())
        };
        written.map_err(|error| (copy, error))?;
    }
    Ok(())
}

pub fn copy_file(mut original: File, to: &Path) -> io::Result<()> {
    let (found, mut copy) = (original.metadata()?, File::create(to)?);
    io::copy(&mut original, &mut copy)?;
    copy.set_modified(found.modified()?)?;
    if process::may_execute(&found) { process::allow_execution(to) } else { Ok(()) }
}
