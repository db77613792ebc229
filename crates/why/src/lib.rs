//! From a wrong result to the instruction that caused it. It knows no machine, does no I/O and reads no clock.
//!
//! ```text
//! observation -> trace -> proposals -> trials -> ranking -> answer
//!                     \-> derivation, and the comparison with the source
//! ```
//!
//! It is internal and changes freely; the `pilha` crate holds the promised interface.

mod answer;
mod budget;
mod code;
mod derivation;
mod edit;
mod explain;
mod observation;
pub mod output;
mod proposals;
mod question;
mod ranking;
mod registers;
mod runner;
mod search;
mod source;
mod suspects;
mod trace;
mod transfer;
mod trials;
mod writing;

pub use answer::{Answer, Cause, Outcome, Parting, Pattern, Repair, Suspect};
pub use derivation::{Decision, Derivation, Moment, Part, derive};
pub use edit::Kind;
pub use explain::why;
pub use question::{DEFAULT_BUDGET, DEFAULT_MAX_STEPS, Expected, Place, Question};
pub use transfer::{Effect, Transfer, transfer};
pub use writing::written_like;
