//! What a machine is written against. Engines and front ends see nothing else of a machine.

pub mod debug_info;
pub mod fault;
pub mod frame_model;
pub mod inspect;
pub mod layout;
pub mod line_map;
pub mod machine;
pub mod manual;
pub mod meaning;
pub mod source_map;
pub mod space;
pub mod stack;
pub mod state;
pub mod table;
