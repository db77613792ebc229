//! A machine joined to every engine, the registry of machines and languages, and loading.

pub mod editing;
mod family;
mod language;
mod load;
mod preset;
mod program;
mod registry;

pub use family::{Choice, Editable, Example, Executable, Family, Loaded, Request};
pub use language::{SourceLanguage, TokenKind};
pub use load::{LARGEST_FILE, LoadOptions, Loading, NamedBytes};
pub use preset::Preset;
pub use program::{MainVariable, Program};
pub use registry::{Neighbour, Registry};
