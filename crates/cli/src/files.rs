//! Reading with a limit, and writing all or nothing.

use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, Read, Write};
use std::path::Path;

use pilha_base::code::Code;
use pilha_base::diagnostic::{Argument, Diagnostic, Message};
use pilha_program::LARGEST_FILE;

pub fn is_standard_stream(path: &Path) -> bool {
    path.as_os_str() == "-"
}

pub fn failure(code: Code, path: impl Into<Argument>, error: &io::Error) -> Diagnostic {
    let reason: Argument = match error.kind() {
        ErrorKind::NotFound | ErrorKind::NotADirectory => Message::new("reason-not-found").into(),
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => {
            Message::new("reason-permission").into()
        }
        ErrorKind::IsADirectory => Message::new("reason-folder").into(),
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => Message::new("reason-full").into(),
        _ => error.to_string().into(),
    };
    Diagnostic::error(code).with("path", path).with("reason", reason)
}

fn failure_at(code: Code, path: &Path, error: &io::Error) -> Box<Diagnostic> {
    Box::new(failure(code, path.display().to_string(), error))
}

pub fn open(path: &Path) -> Result<Box<dyn Read + Send>, Box<Diagnostic>> {
    if is_standard_stream(path) {
        return Ok(Box::new(io::stdin()));
    }
    let file = if path.is_dir() { Err(ErrorKind::IsADirectory.into()) } else { File::open(path) };
    Ok(Box::new(file.map_err(|error| failure_at(Code::CannotRead, path, &error))?))
}

/// At most one byte more than the largest program, which is enough for the loader to refuse it.
pub fn read(path: &Path) -> Result<Vec<u8>, Box<Diagnostic>> {
    let mut bytes = Vec::with_capacity(4096);
    open(path)?
        .take(LARGEST_FILE as u64 + 1)
        .read_to_end(&mut bytes)
        .map_err(|error| failure_at(Code::CannotRead, path, &error))?;
    Ok(bytes)
}

/// Refuses to write to a file that the command reads.
pub fn check_distinct(written: &Path, flag: &str, read: &Path) -> Result<(), Box<Diagnostic>> {
    match (fs::canonicalize(written), fs::canonicalize(read)) {
        (Ok(first), Ok(second)) if first == second && first.is_file() => {
            Err(Diagnostic::error(Code::WouldOverwrite)
                .with("path", written.display().to_string())
                .with("flag", flag)
                .into())
        }
        _ => Ok(()),
    }
}

/// Replaces the file in one step, so that a failure leaves what was there.
pub fn write(path: &Path, bytes: &[u8]) -> Result<(), Box<Diagnostic>> {
    write_with(path, |out| out.write_all(bytes))
}

/// The same, for what is too large to hold.
pub fn write_with(
    path: &Path,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<(), Box<Diagnostic>> {
    replace(path, write).map_err(|error| failure_at(Code::CannotWrite, path, &error))
}

/// Refuses a name that writing is sure to fail on.
pub fn check_place(path: &Path) -> Result<(), Box<Diagnostic>> {
    let error = match path.parent().filter(|folder| !folder.as_os_str().is_empty()) {
        _ if path.is_dir() => ErrorKind::IsADirectory,
        Some(folder) if !folder.is_dir() => ErrorKind::NotFound,
        _ => return Ok(()),
    };
    Err(failure_at(Code::CannotWrite, path, &error.into()))
}

/// A device, a pipe or an open descriptor cannot be replaced, only written to.
pub fn is_replaceable(path: &Path) -> bool {
    let is_descriptor = path.starts_with("/dev/fd") || path.parent() == Some(Path::new("/dev"));
    // On Windows `NUL` and `CON` have no metadata, but their full names start so.
    let is_device = std::path::absolute(path).is_ok_and(|full| full.to_string_lossy().starts_with(r"\\.\"));
    !is_standard_stream(path)
        && !is_device
        && fs::metadata(path).map_or(true, |existing| existing.is_file() && !is_descriptor)
}

fn replace(path: &Path, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let fill = |file: &File| {
        let mut buffered = BufWriter::new(file);
        write(&mut buffered).and_then(|()| buffered.flush())
    };
    if !is_replaceable(path) {
        return fill(&File::options().append(true).open(path)?);
    }
    let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    // Created like any other file, so that it gets the usual permissions rather than a temporary file's.
    let create = |name: &Path| File::create_new(name);
    let draft =
        tempfile::Builder::new().prefix(".pilha").make_in(target.parent().unwrap_or(&target), create)?;
    fill(draft.as_file())?;
    if let Ok(existing) = fs::metadata(path) {
        draft.as_file().set_permissions(existing.permissions())?;
    }
    draft.persist(&target).map(drop).map_err(|failed| failed.error)
}
