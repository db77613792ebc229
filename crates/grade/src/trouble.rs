use std::io;
use std::path::{Path, PathBuf};

use pilha_base::diagnostic::Diagnostic;

/// Why the work cannot go on. Nothing that a student's command does is trouble: that is a verdict.
#[derive(Debug)]
pub enum Trouble {
    Read(PathBuf, io::Error),
    Write(PathBuf, io::Error),
    /// A command that is the same for every student does not start.
    Start(PathBuf, io::Error),
    Refused(Box<Diagnostic>),
    Interrupted,
}

impl Trouble {
    pub fn reading(path: &Path) -> impl Fn(io::Error) -> Trouble {
        move |error| Trouble::Read(path.to_owned(), error)
    }

    pub fn writing(path: &Path) -> impl Fn(io::Error) -> Trouble {
        move |error| Trouble::Write(path.to_owned(), error)
    }
}

impl From<Diagnostic> for Trouble {
    fn from(diagnostic: Diagnostic) -> Self {
        Trouble::Refused(Box::new(diagnostic))
    }
}

impl From<Box<Diagnostic>> for Trouble {
    fn from(diagnostic: Box<Diagnostic>) -> Self {
        Trouble::Refused(diagnostic)
    }
}
