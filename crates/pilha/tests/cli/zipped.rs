//! Writes a zip, for tests and the benchmark.

use std::io::Write;

use flate2::Compression;
use flate2::write::DeflateEncoder;
use rawzip::{CompressionMethod, ZipArchiveWriter};

/// Contents that start with `-> ` make a link. A name may have `^` for a `.` that the writer would tidy away.
pub fn zipped(entries: &[(&str, &[u8])]) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut zip = ZipArchiveWriter::new(&mut bytes);
    for &(name, contents) in entries {
        let (contents, mode) =
            contents.strip_prefix(b"-> ").map_or((contents, 0o100644), |to| (to, 0o120777));
        let file = zip.new_file(name).compression_method(CompressionMethod::DEFLATE).unix_permissions(mode);
        let (mut entry, settings) = file.start().unwrap();
        let mut writer = settings.wrap(DeflateEncoder::new(&mut entry, Compression::default()));
        writer.write_all(contents).unwrap();
        let (encoder, descriptor) = writer.finish().unwrap();
        encoder.finish().unwrap();
        entry.finish(descriptor).unwrap();
    }
    zip.finish().unwrap();
    for &(name, _) in entries.iter().filter(|(name, _)| name.contains('^')) {
        while let Some(start) = bytes.windows(name.len()).position(|found| found == name.as_bytes()) {
            bytes[start..start + name.len()].copy_from_slice(name.replace('^', ".").as_bytes());
        }
    }
    bytes
}
