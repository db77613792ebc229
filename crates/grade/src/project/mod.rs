//! One student's work: its folder, the teacher's exceptions for it, and what has been found out about it.

pub mod contents;

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use pilha_base::diagnostic::Message;

use crate::process::Scratch;
use crate::rules::Exceptions;
use crate::values::Layout;

pub struct Project {
    pub folder: PathBuf,
    pub exceptions: Exceptions,
    /// The folder is pilha's own copy, which commands may change.
    pub(crate) is_copy: bool,
    /// Otherwise, the copy for commands that run in the folder. They hold its lock, and so run in turn.
    pub(crate) copy: Mutex<Option<Scratch>>,
    /// The programs that the folder held before the build.
    pub(crate) before_build: OnceLock<contents::Programs>,
    executable: OnceLock<Result<PathBuf, Message>>,
    /// By the command and the machine that they were learnt with.
    pub(crate) layouts: Mutex<Vec<(String, Arc<Layout>)>>,
}

pub(crate) fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Project {
    pub fn new(folder: PathBuf, exceptions: Exceptions) -> Self {
        Project {
            folder,
            exceptions,
            is_copy: false,
            copy: Mutex::default(),
            before_build: OnceLock::new(),
            executable: OnceLock::new(),
            layouts: Mutex::default(),
        }
    }

    pub(crate) fn of_copy(folder: PathBuf, exceptions: Exceptions) -> Self {
        Project { is_copy: true, ..Project::new(folder, exceptions) }
    }

    /// What `{executable}` stands for, or why it stands for nothing.
    pub(crate) fn executable(&self) -> Result<&Path, &Message> {
        let find = || contents::executable(&self.folder, self.before_build.get());
        self.executable.get_or_init(find).as_deref()
    }

    /// What has been learnt of its layouts, in an order that the number of jobs does not change.
    pub fn learnt(&self) -> Vec<Message> {
        let mut layouts = locked(&self.layouts);
        layouts.sort_by(|first, second| first.0.cmp(&second.0));
        let mut messages: Vec<Message> = layouts.iter().map(|(_, layout)| layout.description()).collect();
        messages.dedup();
        messages
    }
}
