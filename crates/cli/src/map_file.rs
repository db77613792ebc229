//! Finds `CODE.map` and the source that it names.

use std::fs;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::time::Duration;

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_program::{Loading, NamedBytes};

use crate::files;

/// Files that one compilation, copy or checkout wrote are this close in time, in any order.
const SAME_MOMENT: Duration = Duration::from_secs(10);

/// Gives the program its map, if it has one, and returns the path of the source.
pub fn attach(code: &Path, loading: &mut Loading) -> Option<PathBuf> {
    loading.program.as_ref().filter(|program| program.info().source_map().is_none())?;
    let map_path = code.with_added_extension("map");
    let map = match (!files::is_standard_stream(code) && map_path.is_file()).then(|| read(&map_path)) {
        Some(Err(reason)) => {
            let warning = Diagnostic::warning(Code::BadMap).with("path", map_path.display().to_string());
            loading.diagnostics.push(warning.with("reason", reason));
            return None;
        }
        map => map.and_then(Result::ok),
    };
    let mut source = None;
    loading.attach_map(map.as_ref(), |written| read(source.insert(find_source(code, written)?)));
    loading.program.as_ref()?.mapped_info()?;
    let (source, holder) = (source?, if map.is_some() { &map_path } else { code });
    if let Some(newer) = [code, &source].into_iter().find(|file| is_newer(file, holder)) {
        let warning = Diagnostic::warning(Code::BadMap).saying("map-is-older");
        let (newer, holder) = (newer.display().to_string(), holder.display().to_string());
        loading.diagnostics.push(warning.with("newer", newer).with("path", holder));
    }
    Some(source)
}

fn read(path: &Path) -> Result<NamedBytes, Message> {
    let bytes = files::read(path).map_err(|failure| failure.message)?;
    Ok(NamedBytes { name: path.display().to_string(), bytes })
}

/// A compiler writes the path as it was given, perhaps in another folder or on another system.
fn find_source(code: &Path, written: &str) -> Result<PathBuf, Message> {
    let path = PathBuf::from(written.replace('\\', "/"));
    let folder = code.parent().unwrap_or(Path::new(""));
    let mut candidates = vec![folder.join(&path), path.clone()];
    candidates.extend(path.file_name().map(|name| folder.join(name)));
    if let Ok(full) = std::path::absolute(code) {
        candidates.extend(full.ancestors().skip(2).map(|above| above.join(&path)));
    }
    // Reading a pipe or a device could take for ever.
    let found = candidates.into_iter().find(|own| own.is_file() && !files::is_standard_stream(own));
    found.ok_or_else(|| {
        files::failure(Code::CannotRead, written, &io::Error::from(ErrorKind::NotFound)).message
    })
}

fn is_newer(file: &Path, than: &Path) -> bool {
    let modified = |path: &Path| fs::metadata(path).and_then(|metadata| metadata.modified()).ok();
    let lead = modified(file).zip(modified(than)).and_then(|(own, other)| own.duration_since(other).ok());
    lead.is_some_and(|lead| lead > SAME_MOMENT)
}
