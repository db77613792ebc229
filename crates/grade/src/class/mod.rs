//! Grading a class. Results go to a journal as they come and reports are read from it, so memory
//! does not grow with the class.

mod archive;
pub mod causes;
pub mod csv;
mod delivery;
pub mod fingerprint;
pub mod html;
pub mod journal;
pub mod marks;
pub mod names;
mod root;
pub mod roster;
mod workspace;
mod zip;

use std::fs;
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

use archive::Problem;
pub use delivery::{Class, Submission, find};
use journal::{Journal, Record};
use pilha_base::diagnostic::Message;
use root::Signs;

use crate::causes::Effort;
use crate::examiner::{Desk, Examiner};
use crate::process::Scratch;
use crate::project::Project;
use crate::results::TestResult;
use crate::suite::Test;
use crate::suite::files::relative_name;
use crate::{Trouble, work};

/// Grades each submission and adds it to the journal.
///
/// One student's tests run in turn, since a compiler may keep a work file in its own folder.
pub fn grade(
    class: &Class,
    submissions: &[&Submission],
    tests: &[Test],
    examiner: &Examiner,
    journal: &mut Journal,
    mut on_graded: impl FnMut(&Record),
) -> Result<(), Trouble> {
    let new_worker =
        || Worker { class, tests, examiner, desk: examiner.desk(), space: examiner.supervisor.scratch() };
    work::in_parallel(
        submissions.len(),
        examiner.jobs,
        new_worker,
        |worker, index| worker.grade(submissions[index]),
        |_, record| {
            journal.add(&record)?;
            on_graded(&record);
            Ok(ControlFlow::Continue(()))
        },
    )
}

struct Worker<'a> {
    class: &'a Class,
    tests: &'a [Test],
    examiner: &'a Examiner,
    desk: Desk<'a>,
    /// Holds the copy of one student's work.
    space: Scratch,
}

impl Worker<'_> {
    fn grade(&mut self, submission: &Submission) -> Result<Record, Trouble> {
        let files = fingerprint::of_submission(submission);
        let top = self.empty_folder(&submission.name)?;
        let mut notes = Vec::from_iter(submission.is_late.then(|| Message::new("submission-late")));
        let signs = Signs::new(self.examiner, self.tests, &submission.exceptions);
        let mut tests = match workspace::lay_out(self.class, submission, &signs, &top, &mut notes) {
            Ok(folders) => self.build_and_test(submission, folders, &top, &mut notes)?,
            Err(Problem::Theirs(message)) => self.desk.fail_all(self.tests, message),
            Err(Problem::Ours(trouble)) => return Err(trouble),
        };
        self.desk.rule_out_full_disk(&tests)?;
        for test in tests.iter_mut().filter(|test| !test.details.is_empty()) {
            test.details = self.space.remove_from(&test.details);
        }
        self.desk.explain(self.tests, &mut tests, Effort::in_class(self.tests.len()))?;
        let notes = notes.iter().map(|note| self.desk.in_words(note)).collect();
        Ok(Record { submission: submission.name.clone(), files, tests, notes })
    }

    /// It has the submission's name, which a teacher's script may use, unless the system refuses that name.
    fn empty_folder(&mut self, name: &str) -> Result<PathBuf, Trouble> {
        self.examiner.supervisor.renew(&mut self.space)?;
        let named = self.space.path().join(name);
        if named.parent() == Some(self.space.path()) && fs::create_dir(&named).is_ok() {
            return Ok(named);
        }
        let plain = self.space.path().join("submission");
        fs::create_dir(&plain).map_err(Trouble::writing(&plain))?;
        Ok(plain)
    }

    fn build_and_test(
        &mut self,
        submission: &Submission,
        folders: Vec<PathBuf>,
        top: &Path,
        notes: &mut Vec<Message>,
    ) -> Result<Vec<TestResult>, Trouble> {
        let last = folders.len().saturating_sub(1);
        for (index, folder) in folders.into_iter().enumerate() {
            let project = Project::of_copy(folder, submission.exceptions.clone());
            let failed = self.desk.build(&project, self.tests)?;
            if failed.is_some() && index < last {
                continue;
            }
            if project.folder != top {
                notes
                    .push(Message::new("submission-below").with("path", relative_name(&project.folder, top)));
            }
            let results = match failed {
                Some(failed) => Ok(failed),
                None => self.tests.iter().map(|test| self.desk.examine(test, &project)).collect(),
            };
            notes.extend(project.learnt());
            return results;
        }
        Ok(Vec::new())
    }
}
