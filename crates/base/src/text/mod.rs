//! Text as people save it, and the small tools that every loader reads it with.

mod cursor;
mod decode;
mod labels;
mod number;
pub mod sheet;

pub use cursor::{Cursor, Word, is_double_quote, is_single_quote};
pub use decode::{CodePage, NotText, decode, push_as_typed, sniff_encoding};
pub use labels::{Labels, Operand};
pub use number::{parse_integer, parse_real};
