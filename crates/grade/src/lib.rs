//! Tests a student's compiler or VM against a suite, and grades a class. It knows no machine.
//!
//! ```text
//! folder -> suite (tests) -> examiner (foreign commands, our runs) -> results -> formats | class
//! ```
//!
//! It is internal and changes freely; the `pilha` crate holds the promised interface.

pub mod causes;
pub mod class;
pub mod command;
pub mod compare;
mod crash;
pub mod diagnosis;
mod difference;
pub mod examiner;
mod execution;
pub mod formats;
mod judge;
pub mod preparation;
pub mod process;
pub mod project;
pub mod results;
pub mod rules;
pub mod suite;
mod trouble;
mod values;
pub mod visible;
pub mod work;

pub use trouble::Trouble;
