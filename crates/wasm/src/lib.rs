//! The toolchain behind the playground. The page sends a request and draws the answer; it knows no machine.
//!
//! A request is one line of JSON, followed by the bytes of a file or of input if it needs any.
//!
//! It is internal and changes freely; the `pilha` crate holds the promised interface.

mod analysis;
mod colours;
mod debugger;
mod derivation;
mod document;
#[cfg(target_arch = "wasm32")]
mod exports;
mod files;
mod heap;
mod inquiry;
mod keyboard;
mod manual;
mod playground;
mod problem;
mod protocol;
mod references;
mod sanitizer;
mod vocabulary;
mod wording;

use std::sync::LazyLock;

use pilha_program::Registry;
pub use playground::Playground;

/// The machines and languages on offer.
static REGISTRY: LazyLock<Registry> = LazyLock::new(pilha_languages::registry);
