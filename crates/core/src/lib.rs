//! The machines, the compilers and the interpreter. This crate does no I/O and reads no clock.
//!
//! It is internal and changes freely; the `pilha` crate holds the promised interface.

pub mod check;
pub mod debug;
pub mod diagnostic;
pub mod engines;
pub mod fault;
pub mod languages;
pub mod layout;
pub mod load;
pub mod machine;
pub mod machines;
pub mod manual;
pub mod meaning;
pub mod program;
pub mod run;
pub mod sanitizer;
pub mod source_map;
pub mod state;
pub mod text;
