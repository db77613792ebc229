//! Register code as text.

use std::fmt::Write;

use super::Code;
use super::operation::{Kind, Slot};

impl Code {
    pub(super) fn print(&self) -> String {
        let mut text = format!("entries at {:?}\n", self.entries);
        for (index, operation) in self.operations.iter().enumerate() {
            let mut operands: Vec<String> = operation.operands().map(|slot| self.name(slot)).into();
            while operands.pop_if(|last| last == "0").is_some() {}
            let _ = write!(text, "{index:4}  ");
            if operation.result != Slot::ZERO {
                let _ = write!(text, "{} = ", self.name(operation.result));
            }
            let _ = write!(text, "{:?} {}", operation.kind, operands.join(", "));
            if operation.number != 0 || operation.kind == Kind::Exit {
                let _ = write!(text, " [{}]", operation.number);
            }
            if operation.kind.may_jump() {
                let _ = write!(text, " -> {}", operation.target);
            }
            text.push('\n');
        }
        text
    }

    fn name(&self, slot: Slot) -> String {
        match slot {
            Slot::ZERO => "0".to_owned(),
            Slot::BUDGET => "budget".to_owned(),
            Slot(number @ Slot::FIRST_VARIABLE..) => format!("s{}", number - Slot::FIRST_VARIABLE),
            Slot(number @ Slot::FIRST_CONSTANT..) => {
                match self.constants[usize::from(number - Slot::FIRST_CONSTANT)] {
                    bits if bits >> 32 == 0 => (bits as i32).to_string(),
                    bits => format!("{bits:#x}"),
                }
            }
            Slot(number) => format!("register{}", number - Slot::BUDGET.0 - 1),
        }
    }
}
