//! The debug session that the terminal, the editor and the browser all drive. It knows no machine.
//!
//! A host [starts](Session::start) a move and [resumes](Session::resume) it with budgets until it
//! stops, feeding input and taking output on the way. Then it asks for the [`View`].

mod evaluate;
mod expression;
mod history;
mod interpreter;
mod journal;
mod objects;
mod places;
mod scene;
mod session;
mod transcript;

pub use history::{Accelerator, Interpreters};
pub use interpreter::Debuggable;
pub use journal::Journal;
pub use places::{Trigger, parse_address, unknown};
pub use scene::{Frame, Scene, Slot};
pub use session::{Breakpoint, Direction, Excerpt, Extent, Grain, Move, Progress, Session, Stop, View};
