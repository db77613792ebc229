//! A zip file, whose entries several threads can read at once.

use std::fs::File;
use std::io::Read;

use flate2::read::DeflateDecoder;
use pilha_base::text::CodePage;
use rawzip::{CompressionMethod, FileReader, RECOMMENDED_BUFFER_SIZE, ZipArchive, ZipArchiveEntryWayfinder};

use crate::compare;

pub struct Zip(ZipArchive<FileReader>);

#[derive(Clone, Copy)]
pub struct Entry {
    place: ZipArchiveEntryWayfinder,
    method: CompressionMethod,
    pub is_encrypted: bool,
    pub is_link: bool,
    pub mode: u32,
    pub checksum: u32,
}

impl Entry {
    pub fn has_known_method(&self) -> bool {
        [CompressionMethod::STORE, CompressionMethod::DEFLATE].contains(&self.method)
    }
}

/// An entry's name. Old archivers do not write UTF-8, and those of Windows may write backslashes.
pub fn entry_name(bytes: &[u8]) -> String {
    compare::decode(bytes, CodePage::Western).replace('\\', "/")
}

impl Zip {
    /// Also gives at most so many of its entries, with their names. A damaged file gives `None`.
    pub fn open(file: File, most: usize) -> Option<(Zip, Vec<(String, Entry)>)> {
        let mut buffer = vec![0; RECOMMENDED_BUFFER_SIZE];
        let archive = ZipArchive::from_file(file, &mut buffer).ok()?;
        let (mut records, mut entries) = (archive.entries(&mut buffer), Vec::new());
        while let Some(record) = records.next_entry().ok()?.filter(|_| entries.len() < most) {
            let entry = Entry {
                place: record.wayfinder(),
                method: record.compression_method(),
                is_encrypted: record.flags().is_encrypted(),
                is_link: record.mode().is_symlink(),
                mode: record.mode().permissions(),
                checksum: record.crc32(),
            };
            entries.push((entry_name(record.file_path().as_ref()), entry));
        }
        Some((Zip(archive), entries))
    }

    /// Reading fails at the end if the checksum is wrong.
    pub fn contents(&self, entry: Entry) -> Option<Box<dyn Read + '_>> {
        let found = self.0.get_entry(entry.place).ok()?;
        Some(match entry.method == CompressionMethod::DEFLATE {
            true => Box::new(found.verifying_reader(DeflateDecoder::new(found.reader()))),
            false => Box::new(found.verifying_reader(found.reader())),
        })
    }
}
