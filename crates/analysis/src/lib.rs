//! The two finders of a compiler's mistakes: the checker, which runs nothing, and the sanitizer.

pub mod check;
pub mod sanitizer;
