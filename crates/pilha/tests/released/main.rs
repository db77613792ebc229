//! The two promises: what was written against a release still works, and what it stored still opens.
//!
//! Only the public library and the binary are used. README.md says where the samples come from.

mod commands;
mod likeness;
mod release;
mod stored;

// Frozen, so no later style or deprecation applies to it.
#[rustfmt::skip]
#[allow(deprecated, clippy::all)]
#[path = "v1/library.rs"]
mod library_v1;

const RELEASES: [release::Release; 1] = [release::Release("v1")];
