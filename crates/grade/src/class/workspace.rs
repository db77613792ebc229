//! Lays out a copy of one student's work, ready to build. The teacher's originals are only read.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use pilha_base::diagnostic::Message;

use super::archive::{self, Problem, Unpacker};
use super::delivery::{Class, Source, Submission};
use super::root::{self, Signs};
use crate::project::contents::{self, Kind};
use crate::suite::files::relative_name;
use crate::{Trouble, process, visible};

/// How many archives may lie one inside another, without the class's own.
const DEEPEST_ARCHIVE: usize = 3;
const DEEPEST_FILE: usize = 12;

/// Gives the folders that may be the project, to be built in turn until one builds.
pub fn lay_out(
    class: &Class,
    submission: &Submission,
    signs: &Signs,
    top: &Path,
    notes: &mut Vec<Message>,
) -> Result<Vec<PathBuf>, Problem> {
    let mut unpacker = Unpacker::new();
    copy_parts(class, submission, top, &mut unpacker)?;
    let chosen = submission.exceptions.project.as_ref().map(|inner| top.join(inner));
    let projects = || match &chosen {
        Some(chosen) => Vec::from_iter(chosen.is_dir().then(|| chosen.clone())),
        None => signs.projects_in(top),
    };
    let (mut failed, mut depth) = (Vec::new(), 0);
    // An archive inside a project is the project's own business.
    while projects().is_empty() && unpack_all(top, depth, &mut unpacker, &mut failed, notes)? {
        depth += 1;
    }
    let is_empty = contents::files(top, DEEPEST_FILE).all(|file| root::is_paperwork(file.path()));
    let mut found = projects();
    if found.is_empty() && is_empty && signs.is_used {
        let nothing = || Message::new("submission-empty").with("names", contents::listed(top));
        return Err(Problem::Theirs(failed.into_iter().next().unwrap_or_else(nothing)));
    }
    notes.append(&mut failed);
    if let Some(chosen) = chosen.filter(|_| found.is_empty()) {
        let message = Message::new("submission-lacks").with("path", relative_name(&chosen, top));
        return Err(Problem::Theirs(message.with("names", contents::listed(top))));
    }
    if found.len() > 1 {
        let names = contents::names(found.into_iter(), top);
        return Err(Problem::Theirs(Message::new("submission-several").with("names", names)));
    }
    if found.is_empty() {
        // A teacher's script may expect the one folder that is there, so the top is tried first.
        if depth == 0 {
            found.push(top.to_owned());
        }
        if depth > 0 || signs.always_builds {
            found.push(root::below_wrappings(top));
        }
        found.dedup();
    }
    mend_programs(top)?;
    Ok(found)
}

fn copy_parts(
    class: &Class,
    submission: &Submission,
    top: &Path,
    unpacker: &mut Unpacker,
) -> Result<(), Problem> {
    let in_class = |problem| naming(problem, &submission.name);
    for part in &submission.parts {
        match (&part.source, &class.zip) {
            (Source::Disk(folder), _) if folder.is_dir() => {
                contents::copy(folder, top).map_err(|(path, error)| match path.starts_with(top) {
                    true => Trouble::Write(path, error),
                    false => Trouble::Read(path, error),
                })?
            }
            (Source::Disk(file), _) => {
                let (original, copy) =
                    (File::open(file).map_err(Trouble::reading(file))?, top.join(&part.name));
                contents::copy_file(original, &copy).map_err(Trouble::writing(&copy))?;
            }
            (&Source::Zipped(entry), Some(zip)) => {
                unpacker.add_zipped(zip, entry, &part.name, top).map_err(in_class)?
            }
            (Source::Zipped(..), None) => {}
        }
    }
    unpacker.copy_links().map_err(in_class)
}

fn naming(problem: Problem, archive: &str) -> Problem {
    match problem {
        Problem::Theirs(message) => Problem::Theirs(message.with("path", archive)),
        ours => ours,
    }
}

/// Puts a folder in the place of each archive, and says whether there was any. One that fails leaves nothing.
fn unpack_all(
    top: &Path,
    depth: usize,
    unpacker: &mut Unpacker,
    failed: &mut Vec<Message>,
    notes: &mut Vec<Message>,
) -> Result<bool, Trouble> {
    let mut has_any = false;
    for file in contents::files(top, DEEPEST_FILE).collect::<Vec<_>>() {
        let (path, name) = (file.path(), visible::name(file.file_name()));
        let Some(stem) = archive::stem(&name) else { continue };
        let mut into = path.with_file_name(stem);
        while into.symlink_metadata().is_ok() {
            into.as_mut_os_string().push("_");
        }
        let outcome = match depth {
            DEEPEST_ARCHIVE.. => Err(Problem::Theirs(Message::new("archive-too-deep"))),
            _ => unpacker.unpack(path, &into),
        };
        let shown = relative_name(path, top);
        match outcome.map_err(|problem| naming(problem, &shown)) {
            Ok(()) => notes.push(Message::new("submission-unpacked").with("path", shown)),
            Err(Problem::Ours(trouble)) => return Err(trouble),
            Err(Problem::Theirs(message)) => {
                failed.push(message);
                // There may be nothing yet to remove.
                let _ = fs::remove_dir_all(&into);
            }
        }
        fs::remove_file(path).map_err(Trouble::writing(path))?;
        has_any = true;
    }
    Ok(has_any)
}

/// Gives back the execute bit, and makes compiled files old, so that a build replaces them from the sources.
fn mend_programs(top: &Path) -> Result<(), Trouble> {
    const LONG_AGO: Duration = Duration::from_secs(86_400 * 3653);
    for file in contents::files(top, DEEPEST_FILE).filter(|file| !file.path_is_symlink()) {
        let path = file.path();
        let Some(kind) = contents::kind_of(path) else { continue };
        if matches!(kind, Kind::Native | Kind::OtherCode) {
            let opened = File::options().write(true).open(path);
            opened
                .and_then(|file| file.set_modified(SystemTime::UNIX_EPOCH + LONG_AGO))
                .map_err(Trouble::writing(path))?;
        }
        process::allow_execution(path).map_err(Trouble::writing(path))?;
    }
    Ok(())
}
