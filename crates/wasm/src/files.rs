//! What a file that the user opens is.

use pilha_base::text::{self, CodePage};
use pilha_describe::Description;
use pilha_program::{LARGEST_FILE, LoadOptions, Loading};
use serde::Serialize;

use crate::REGISTRY;
use crate::document::options;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub enum FileKind {
    /// For a machine, though perhaps with mistakes.
    Code,
    /// In a language that pilha compiles.
    Source,
    Description,
    Map,
    Input,
    Expected,
    Unknown,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Identity {
    kind: FileKind,
    /// As the loaders read it, in its own machine's code page. A binary file has none.
    text: Option<String>,
    /// It is for the machine of the description that was given: it loads there, or nowhere.
    is_described: bool,
}

pub fn identify(name: &str, description: Option<&str>, bytes: &[u8]) -> Identity {
    let options = options(name);
    let choice = description.and_then(|text| Description::load(text.as_bytes()).0?.choice(None).ok());
    let described =
        choice.map(|choice| REGISTRY.load(bytes, LoadOptions { machine: Some(choice), ..options }));
    let usual = REGISTRY.load(bytes, options);
    let fits_none = usual.program.is_none() && usual.language.is_none();
    let is_described = description.is_some()
        && (fits_none || described.as_ref().is_some_and(|loading| loading.program.is_some()));
    let loading = described.filter(|loading| loading.program.is_some()).unwrap_or(usual);
    let text = text_of(&loading, bytes);
    // Compilers write `a.out` too, but a column of numbers is more likely data than CVM's words.
    let is_program =
        loading.program.is_some() && text.as_ref().is_none_or(|own| own.contains(char::is_alphabetic));
    let kind = match options.extension.map(str::to_lowercase).as_deref() {
        Some("machine") if text.is_some() => FileKind::Description,
        Some("map") if text.is_some() => FileKind::Map,
        Some("in") if text.is_some() && !is_program => FileKind::Input,
        Some("out" | "expected") if text.is_some() && !is_program => FileKind::Expected,
        _ if loading.language.is_some() => FileKind::Source,
        _ if loading.choice.is_some() => FileKind::Code,
        _ => FileKind::Unknown,
    };
    // A loader drops what it takes for a title, and a map or an output can pass for a listing.
    let is_loaded = matches!(kind, FileKind::Code | FileKind::Source) && loading.program.is_some();
    let loaded = loading.source.as_ref().filter(|_| is_loaded).map(|source| source.text().to_owned());
    Identity { kind, text: loaded.or(text), is_described }
}

fn text_of(loading: &Loading, bytes: &[u8]) -> Option<String> {
    let is_object =
        loading.program.is_some() || REGISTRY.families.iter().any(|family| family.is_object(bytes));
    if bytes.len() > LARGEST_FILE || loading.source.is_none() && is_object {
        return None;
    }
    text::decode(bytes, loading.choice.map_or(CodePage::Western, |choice| choice.family.code_page())).ok()
}
