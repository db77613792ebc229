//! Unpacks one student's archives, within limits and never outside their folder.
//!
//! No link is ever made, so no later entry can be led elsewhere: a link to a file becomes a copy of it.

use std::fs::{self, File};
use std::io::{self, BufReader, ErrorKind, Read, Seek, Write};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use flate2::read::MultiGzDecoder;
use pilha_base::diagnostic::Message;

use super::zip::{Entry, Zip, entry_name};
use crate::{Trouble, process, visible};

/// For all the archives of one student together.
const MOST_BYTES: u64 = 256 << 20;
const MOST_FILES: usize = 20_000;
const MOST_LISTED: usize = 5 * MOST_FILES;
const MOST_FOLDERS_DEEP: usize = 40;
const EXTENSIONS: [&str; 9] =
    [".zip", ".tar.gz", ".tgz", ".tar", ".rar", ".7z", ".tar.xz", ".tar.bz2", ".gz"];

/// Why a student's work cannot be laid out.
pub enum Problem {
    /// It costs that student the marks.
    Theirs(Message),
    Ours(Trouble),
}

impl From<Trouble> for Problem {
    fn from(trouble: Trouble) -> Self {
        Problem::Ours(trouble)
    }
}

fn theirs(id: &'static str) -> Problem {
    Problem::Theirs(Message::new(id))
}

/// A name that the system refuses, or that is used twice, is the archive's fault. Any other failure is ours.
fn writing(path: &Path) -> impl Fn(io::Error) -> Problem {
    move |error| match error.kind() {
        ErrorKind::InvalidFilename
        | ErrorKind::InvalidInput
        | ErrorKind::AlreadyExists
        | ErrorKind::IsADirectory
        | ErrorKind::NotADirectory => theirs("archive-damaged"),
        _ => Problem::Ours(Trouble::Write(path.to_owned(), error)),
    }
}

/// The name without its ending, if it is an archive's.
pub fn stem(name: &str) -> Option<&str> {
    EXTENSIONS.iter().find_map(|extension| {
        let (stem, end) = name.split_at_checked(name.len().checked_sub(extension.len())?)?;
        (end.eq_ignore_ascii_case(extension) && !stem.is_empty()).then_some(stem)
    })
}

/// The path below the folder, unless it leaves the folder.
fn inner_path(name: &str) -> Option<PathBuf> {
    let mut path = PathBuf::new();
    for part in name.split('/').filter(|&part| !part.is_empty() && part != ".") {
        // On Windows a colon makes a drive or a stream of it.
        let is_drive = part.contains(':') && (cfg!(windows) || part.len() == 2);
        if is_drive || part == ".." && !path.pop() {
            return None;
        } else if part != ".." {
            path.push(part);
        }
    }
    (!name.starts_with('/')).then_some(path)
}

fn too_many() -> Problem {
    Problem::Theirs(Message::new("archive-too-many").with("limit", MOST_FILES))
}

fn leaves(name: &str) -> Problem {
    Problem::Theirs(Message::new("archive-leaves").with("quote", visible::line(name)))
}

pub struct Unpacker {
    bytes_left: u64,
    files_left: usize,
    /// Every file gets the same, so that `make` takes none for newer than another.
    time: SystemTime,
    /// Each link, and the file that it names.
    links: Vec<(PathBuf, PathBuf)>,
}

impl Unpacker {
    pub fn new() -> Self {
        Unpacker {
            bytes_left: MOST_BYTES,
            files_left: MOST_FILES,
            time: SystemTime::now(),
            links: Vec::new(),
        }
    }

    /// The kind is told by the first bytes, since students rename archives.
    pub fn unpack(&mut self, archive: &Path, into: &Path) -> Result<(), Problem> {
        let mut file = File::open(archive).map_err(Trouble::reading(archive))?;
        let mut start = Vec::new();
        (&file)
            .take(512)
            .read_to_end(&mut start)
            .and_then(|_| file.rewind())
            .map_err(Trouble::reading(archive))?;
        self.links.clear();
        if start.starts_with(b"PK") {
            // A repository's history is listed too, but is not unpacked and does not count.
            let (zip, entries) = Zip::open(file, MOST_LISTED).ok_or_else(|| theirs("archive-damaged"))?;
            if entries.len() == MOST_LISTED {
                return Err(too_many());
            }
            for (name, entry) in entries {
                self.add_zipped(&zip, entry, &name, into)?;
            }
        } else if start.starts_with(b"\x1f\x8b") {
            self.add_tar(MultiGzDecoder::new(file), into)?;
        } else if start.get(257..262) == Some(b"ustar") {
            self.add_tar(BufReader::new(file), into)?;
        } else {
            let others: [&[u8]; 4] = [b"Rar!", b"7z", b"\xfd7zXZ", b"BZh"];
            let is_other = others.iter().any(|magic| start.starts_with(magic));
            return Err(theirs(if is_other { "archive-unknown" } else { "archive-damaged" }));
        }
        self.copy_links()
    }

    pub fn add_zipped(&mut self, zip: &Zip, entry: Entry, name: &str, into: &Path) -> Result<(), Problem> {
        let Some(path) = self.place(name, into)? else { return Ok(()) };
        if name.ends_with('/') || path == into {
            return fs::create_dir_all(&path).map_err(writing(&path));
        } else if entry.is_encrypted {
            return Err(theirs("archive-encrypted"));
        } else if !entry.has_known_method() {
            return Err(theirs("archive-unknown"));
        }
        let mut contents = zip.contents(entry).ok_or_else(|| theirs("archive-damaged"))?;
        if !entry.is_link {
            return self.add_file(&mut contents, &path, entry.mode);
        }
        let mut target = Vec::new();
        contents.take(4096).read_to_end(&mut target).map_err(|_| theirs("archive-damaged"))?;
        self.add_link(name, &format!("{name}/../"), &entry_name(&target), into)
    }

    fn add_tar(&mut self, reader: impl Read, into: &Path) -> Result<(), Problem> {
        // Headers and the entries that are passed over are read too, and must also have an end.
        let mut tar = tar::Archive::new(reader.take(2 * MOST_BYTES));
        for entry in tar.entries().map_err(|_| theirs("archive-damaged"))? {
            let mut entry = entry.map_err(|_| theirs("archive-damaged"))?;
            let (name, kind) = (entry_name(&entry.path_bytes()), entry.header().entry_type());
            let Some(path) = self.place(&name, into)? else { continue };
            if let Some(target) = entry.link_name_bytes().filter(|_| kind.is_symlink() || kind.is_hard_link())
            {
                let start = if kind.is_symlink() { format!("{name}/../") } else { String::new() };
                self.add_link(&name, &start, &entry_name(&target), into)?;
            } else if kind.is_dir() {
                fs::create_dir_all(&path).map_err(writing(&path))?;
            } else if kind.is_file() {
                let (mode, size, before) =
                    (entry.header().mode().unwrap_or(0), entry.size(), self.bytes_left);
                self.add_file(&mut entry, &path, mode)?;
                if before - self.bytes_left != size {
                    return Err(theirs("archive-damaged"));
                }
            }
        }
        // A gzip stream's checksum is at its very end.
        io::copy(&mut tar.into_inner(), &mut io::sink()).map(drop).map_err(|_| theirs("archive-damaged"))
    }

    /// Where an entry goes, unless it is a file manager's or a repository's history.
    fn place(&mut self, name: &str, into: &Path) -> Result<Option<PathBuf>, Problem> {
        let path = inner_path(name).ok_or_else(|| leaves(name))?;
        if path.iter().any(|part| part == "__MACOSX" || part == ".git") {
            return Ok(None);
        }
        if path.iter().count() > MOST_FOLDERS_DEEP {
            return Err(theirs("archive-too-deep"));
        }
        self.files_left = self.files_left.checked_sub(1).ok_or_else(too_many)?;
        Ok(Some(into.join(path)))
    }

    /// The link's `target` is relative to `start`.
    fn add_link(&mut self, name: &str, start: &str, target: &str, into: &Path) -> Result<(), Problem> {
        let inner = inner_path(&format!("{start}{target}")).filter(|_| !target.starts_with('/'));
        let (Some(link), Some(inner)) = (inner_path(name), inner) else {
            return Err(leaves(&format!("{name} -> {target}")));
        };
        self.links.push((into.join(link), into.join(inner)));
        Ok(())
    }

    /// After the entries, since a link may come before its file.
    pub fn copy_links(&mut self) -> Result<(), Problem> {
        for (link, target) in std::mem::take(&mut self.links) {
            if let Ok(found) = fs::metadata(&target)
                && found.is_file()
                && link != target
            {
                let mode = if process::may_execute(&found) { 0o755 } else { 0 };
                self.add_file(&mut File::open(&target).map_err(Trouble::reading(&target))?, &link, mode)?;
            }
        }
        Ok(())
    }

    /// Counts the bytes as they come, because an entry's stated size may be a lie.
    fn add_file(&mut self, contents: &mut dyn Read, path: &Path, mode: u32) -> Result<(), Problem> {
        fs::create_dir_all(path.parent().unwrap_or(path)).map_err(writing(path))?;
        let mut file = File::create(path).map_err(writing(path))?;
        let mut chunk = [0; 16 << 10];
        loop {
            let length = contents.read(&mut chunk).map_err(|_| theirs("archive-damaged"))?;
            if length == 0 {
                break;
            }
            let too_large =
                || Problem::Theirs(Message::new("archive-too-large").with("limit", MOST_BYTES >> 20));
            self.bytes_left = self.bytes_left.checked_sub(length as u64).ok_or_else(too_large)?;
            file.write_all(&chunk[..length]).map_err(writing(path))?;
        }
        file.set_modified(self.time).map_err(writing(path))?;
        if mode & 0o100 != 0 { process::allow_execution(path).map_err(writing(path)) } else { Ok(()) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn tar_of(entries: &[(&str, tar::EntryType, &str)]) -> Vec<u8> {
        let mut tar = tar::Builder::new(Vec::new());
        for &(name, kind, text) in entries {
            let mut header = tar::Header::new_ustar();
            header.as_old_mut().name[..name.len()].copy_from_slice(name.as_bytes());
            header.set_entry_type(kind);
            let contents = if kind.is_file() { text } else { "" };
            if !kind.is_file() {
                header.set_link_name(text).unwrap();
            }
            header.set_size(contents.len() as u64);
            header.set_cksum();
            tar.append(&header, contents.as_bytes()).unwrap();
        }
        tar.into_inner().unwrap()
    }

    /// The text of `b`, or the id of the problem.
    fn unpacked(mut unpacker: Unpacker, bytes: &[u8]) -> String {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join("archive"), bytes).unwrap();
        let outcome = unpacker.unpack(&folder.path().join("archive"), &folder.path().join("in"));
        assert!(fs::read_dir(folder.path()).unwrap().count() <= 2);
        match outcome {
            Ok(()) => fs::read_to_string(folder.path().join("in/b")).unwrap(),
            Err(Problem::Theirs(message)) => message.id.to_owned(),
            Err(Problem::Ours(trouble)) => panic!("{trouble:?}"),
        }
    }

    #[test]
    fn a_tar_stays_in_its_folder_and_within_the_limits() {
        use tar::EntryType::{Link, Regular, Symlink};
        let sound = tar_of(&[("b", Symlink, "d/a"), ("./d/a", Regular, "text")]);
        assert_eq!(unpacked(Unpacker::new(), &sound), "text");
        let mut gzip = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
        gzip.write_all(&sound).unwrap();
        let gzip = gzip.finish().unwrap();
        assert_eq!(unpacked(Unpacker::new(), &gzip), "text");
        assert_eq!(unpacked(Unpacker::new(), &gzip[..gzip.len() - 3]), "archive-damaged");
        assert_eq!(unpacked(Unpacker::new(), &sound[..1026]), "archive-damaged");
        assert_eq!(unpacked(Unpacker { bytes_left: 7, ..Unpacker::new() }, &sound), "archive-too-large");
        assert_eq!(unpacked(Unpacker { files_left: 1, ..Unpacker::new() }, &sound), "archive-too-many");
        for entry in [
            ("../b", Regular, ""),
            ("d\\..\\..\\b", Regular, ""),
            ("b", Symlink, ".."),
            ("b", Link, "../archive"),
        ] {
            assert_eq!(unpacked(Unpacker::new(), &tar_of(&[entry])), "archive-leaves", "{entry:?}");
        }
    }
}
