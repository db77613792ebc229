//! Text, values and diagnostics, which every other crate uses.

pub mod code;
pub mod datum;
pub mod diagnostic;
pub mod java_floats;
pub mod source;
pub mod text;

/// Messages as Fluent text, in English, Portuguese, Italian and Czech.
pub type Catalogues = [&'static str; 4];

/// The catalogues in the calling file's `messages` folder.
#[macro_export]
macro_rules! catalogues {
    () => {
        [
            include_str!("messages/en.ftl"),
            include_str!("messages/pt.ftl"),
            include_str!("messages/it.ftl"),
            include_str!("messages/cs.ftl"),
        ]
    };
}
