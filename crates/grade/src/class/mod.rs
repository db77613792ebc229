//! Grading a class. Results go to a journal as they come and reports are read from it, so memory
//! does not grow with the class.

pub mod csv;
pub mod fingerprint;
pub mod html;
pub mod journal;
pub mod marks;

use std::ops::ControlFlow;
use std::path::{self, Path, PathBuf};

use journal::{Journal, Record};
use pilha_base::code::Code;
use pilha_base::diagnostic::Diagnostic;
use walkdir::WalkDir;

use crate::examiner::{Desk, Examiner};
use crate::project::Project;
use crate::rules::Exceptions;
use crate::suite::Test;
use crate::suite::files::{is_clutter, unreadable};
use crate::{Trouble, visible, work};

const ARCHIVES: [&str; 6] = ["zip", "rar", "7z", "tar", "gz", "tgz"];

pub struct Submission {
    pub name: String,
    pub folder: PathBuf,
    pub exceptions: Exceptions,
}

/// The folders of a class, in the order of their names. The suite may be kept among them.
pub fn find(class: &Path, suite: &Path, warnings: &mut Vec<Diagnostic>) -> Result<Vec<Submission>, Trouble> {
    let mistake = |id| Diagnostic::error(Code::BadClass).saying(id).with("path", class.display().to_string());
    if class.is_file() {
        return Err(mistake("not-a-folder").into());
    }
    let suite = suite.canonicalize().ok();
    let mut submissions = Vec::new();
    for entry in WalkDir::new(class).min_depth(1).max_depth(1).sort_by_file_name() {
        let entry = entry.map_err(unreadable(class))?;
        let (path, name) = (entry.path(), visible::name(entry.file_name()));
        if is_clutter(&entry) {
            continue;
        } else if path.is_dir() && path.canonicalize().ok() != suite {
            submissions.push(Submission {
                name,
                folder: path::absolute(path).map_err(Trouble::reading(path))?,
                exceptions: Exceptions::default(),
            });
        } else if path
            .extension()
            .is_some_and(|own| ARCHIVES.iter().any(|known| own.eq_ignore_ascii_case(known)))
        {
            warnings.push(Diagnostic::warning(Code::BadClass).saying("class-archive").with("path", name));
        }
    }
    submissions.sort_by(|first, second| first.name.cmp(&second.name));
    // Names in two encodings can read the same.
    if let Some([twin, _]) = submissions.windows(2).find(|pair| pair[0].name == pair[1].name) {
        return Err(mistake("class-twins").with("name", twin.name.as_str()).into());
    }
    if submissions.is_empty() { Err(mistake("class-empty").into()) } else { Ok(submissions) }
}

/// Grades each submission and adds it to the journal.
///
/// One student's tests run in turn, since a compiler may keep a work file in its own folder.
pub fn grade(
    submissions: &[&Submission],
    tests: &[Test],
    examiner: &Examiner,
    journal: &mut Journal,
    mut on_graded: impl FnMut(&Record),
) -> Result<(), Trouble> {
    let grade_one = |desk: &mut Desk<'_>, index: usize| {
        let Submission { name, folder, exceptions } = submissions[index];
        let project = Project::new(folder.clone(), exceptions.clone());
        let tests = match desk.build(&project, tests)? {
            Some(failed) => failed,
            None => tests.iter().map(|test| desk.examine(test, &project)).collect::<Result<_, _>>()?,
        };
        Ok(Record {
            submission: name.clone(),
            files: fingerprint::of_folder(folder, exceptions),
            tests,
            notes: desk.learnt(&project),
        })
    };
    work::in_parallel(
        submissions.len(),
        examiner.jobs,
        || examiner.desk(),
        grade_one,
        |_, record| {
            journal.add(&record)?;
            on_graded(&record);
            Ok(ControlFlow::Continue(()))
        },
    )
}
