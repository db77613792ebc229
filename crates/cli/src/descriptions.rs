//! A `-m` value, which may name a description's file.

use std::ffi::OsString;
use std::path::Path;

use pilha_base::diagnostic::Diagnostic;
use pilha_describe::Description;
use pilha_program::Choice;

use crate::{REGISTRY, files};

pub fn is_file(name: &str) -> bool {
    name.to_lowercase().ends_with(".machine")
}

/// The name or the path, and any dialect. A path may have colons of its own.
pub fn split(value: &str) -> (&str, Option<&str>) {
    value
        .rsplit_once(':')
        .filter(|_| !is_file(value))
        .map_or((value, None), |(name, dialect)| (name, Some(dialect)))
}

/// A `-m` value for a process whose relative paths would start elsewhere than in `folder`.
pub fn rooted(value: &str, folder: &Path) -> OsString {
    if is_file(split(value).0) { folder.join(value).into() } else { value.into() }
}

/// Reads a `-m` value. A description's path counts from `folder`.
pub fn choice(value: &str, folder: &Path) -> Result<Choice, Box<Diagnostic>> {
    let (name, dialect) = split(value);
    if !is_file(name) {
        return REGISTRY.choice(value);
    }
    let path = folder.join(name);
    Description::choice_in(&files::read(&path)?, &path.display().to_string(), dialect)
}
