//! The interpreters, the recorder, and a run that can be paused. None knows a machine.

mod concrete;
pub mod decoded;
pub mod fast;
pub mod interpretable;
pub mod paths;
pub mod recorder;
pub mod reference;
pub mod run;
