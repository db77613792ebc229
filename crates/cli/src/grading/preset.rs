//! Which of a suite's programs a preset has.

use std::path::Path;

use pilha_base::code::Code;
use pilha_program::{LoadOptions, Preset};

use crate::{REGISTRY, files};

/// Whether the program is in the preset's language, and has a construct that the preset lacks.
pub fn leaves_out(preset: Preset, program: &Path) -> bool {
    let extension = program.extension().and_then(|extension| extension.to_str());
    if !extension.is_some_and(|extension| extension.eq_ignore_ascii_case(preset.extension)) {
        return false;
    }
    // A file that cannot be read stays, to be reported with the others.
    let Ok(bytes) = files::read(program) else { return false };
    let foreign = |preset| {
        let loading = REGISTRY.load(&bytes, LoadOptions { extension, preset, ..LoadOptions::default() });
        loading.diagnostics.iter().filter(|found| found.code == Code::NotInLanguage).count()
    };
    // What no year has, such as `!`, is a mistake that every compiler must refuse.
    foreign(Some(preset)) > foreign(None)
}
