//! The debug session that the terminal, the editor and the browser all drive. It knows no machine.
//!
//! A host [starts](Session::start) a move and [resumes](Session::resume) it with budgets until it
//! stops, feeding input and taking output on the way. Then it asks for the [`View`].

mod breakpoints;
mod evaluate;
mod expression;
mod history;
mod inspect;
mod motion;
mod places;
mod preview;
mod scene;
mod session;
mod transcript;
mod view;

pub use breakpoints::{Breakpoint, Trigger};
pub use inspect::{Activation, Block, Cells, Inspect, Items, Link, Role, Shape};
pub use motion::{Direction, Grain, Move, Progress, Stop};
pub use places::{parse_address, unknown};
pub use preview::Preview;
pub use scene::{Frame, Scene, Slot};
pub use session::Session;
pub use view::{Excerpt, Extent, View};
