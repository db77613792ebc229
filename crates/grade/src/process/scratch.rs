use std::path::{Path, PathBuf};
use std::{fs, io};

use walkdir::WalkDir;

use crate::visible;

/// The folder in which one command at a time runs. Emptying it is cheaper than making another.
pub struct Scratch(PathBuf);

impl Scratch {
    pub(super) fn new(path: PathBuf) -> Self {
        Scratch(path)
    }

    pub fn path(&self) -> &Path {
        &self.0
    }

    /// Makes it exist and be empty. This fails if a command has locked something in it.
    pub fn clear(&self) -> io::Result<()> {
        match fs::symlink_metadata(&self.0) {
            Err(_) => return fs::create_dir_all(&self.0),
            // A link in its place would lead to somebody's files.
            Ok(found) if !found.is_dir() || found.permissions().readonly() => {
                return Err(io::ErrorKind::PermissionDenied.into());
            }
            Ok(_) => {}
        }
        for entry in fs::read_dir(&self.0)? {
            let entry = entry?;
            if entry.file_type()?.is_dir() {
                fs::remove_dir_all(entry.path())?
            } else {
                fs::remove_file(entry.path())?
            }
        }
        Ok(())
    }

    /// The bytes that it takes, where even an empty file takes a block.
    pub(super) fn size(&self) -> u64 {
        const BLOCK: u64 = 4096;
        let entries = WalkDir::new(&self.0).follow_root_links(false).into_iter().flatten();
        entries
            .filter_map(|entry| entry.metadata().ok())
            .fold(0, |sum, file| sum.saturating_add(file.len().max(BLOCK)))
    }

    pub fn names(&self) -> Vec<String> {
        let entries = WalkDir::new(&self.0).min_depth(1).max_depth(1).sort_by_file_name();
        entries.into_iter().flatten().map(|entry| visible::name(entry.file_name())).collect()
    }

    /// Its path differs between runs, and a report must not.
    pub fn remove_from(&self, text: &str) -> String {
        let path = self.0.to_string_lossy();
        text.replace(&format!("{path}{}", std::path::MAIN_SEPARATOR), "").replace(&*path, ".")
    }
}
