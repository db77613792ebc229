//! The map that a student's compiler writes beside its code. Nothing that it says makes us open a file.

use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};

use pilha_program::{LARGEST_FILE, Loading, NamedBytes};

use crate::suite::Test;
use crate::visible;

/// A warning quotes a row that is damaged, so a link must not lead out of the student's folder.
fn find(code: &Path, folder: &Path) -> Option<PathBuf> {
    let path = code.with_added_extension("map");
    let is_file = path.symlink_metadata().ok()?.is_file();
    (is_file && path.canonicalize().ok()?.starts_with(folder.canonicalize().ok()?)).then_some(path)
}

/// Where a compiler writes to a fixed path, the last test's map must not pass for this one's.
pub fn remove(code: &Path, folder: &Path) {
    if let Some(path) = find(code, folder) {
        let _ = fs::remove_file(path);
    }
}

pub fn read(code: &Path, folder: &Path) -> Option<NamedBytes> {
    let (path, mut bytes) = (find(code, folder)?, Vec::new());
    File::open(&path).ok()?.take(LARGEST_FILE as u64 + 1).read_to_end(&mut bytes).ok()?;
    Some(NamedBytes { name: visible::name(path.file_name()?), bytes })
}

/// The source is the test's program, whatever the map names.
pub fn attach(loading: &mut Loading, map: Option<NamedBytes>, test: &Test) {
    let source =
        |_: &str| Ok(NamedBytes { name: visible::name(&test.file_name), bytes: test.program.clone() });
    loading.attach_map(map.as_ref(), source);
}
